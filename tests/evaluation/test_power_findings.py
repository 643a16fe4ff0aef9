import pytest
from pytest import approx

from tests.pumps import campaign, first, run
from tests.support import codes, evaluated


def implausible(results):
    return [finding for finding in results.findings if finding.code == "implausible-value"]


@pytest.mark.parametrize(
    ("rated", "reserve", "warned"), [(66, 10, False), (65, 10, True), (70, 20, True), (60, 0, False)]
)
def test_the_motor_needs_its_reserve(rated, reserve, warned):
    results = campaign(
        run(), pump={"motor_power": f"{rated} W"}, evaluation={"motor_reserve": f"{reserve} %"}
    )
    assert first(results)["motor"]["required_power"] == approx(60 * (1 + reserve / 100))
    assert codes(results) == ["motor-overload"] * warned


def test_one_motor_gives_one_warning_at_its_hardest_run():
    results = campaign(run(2300), run(2400), run(2000), pump={"motor_power": "50 W"})
    assert [(finding.code, finding.measurement) for finding in results.findings] == [("motor-overload", "2")]


@pytest.mark.parametrize("language", ["de", "en"])
@pytest.mark.parametrize(
    ("measurement", "keys", "row", "seen"),
    [
        (run(table={"shaft_power": [20] * 5}), {}, 4, "160"),
        (run(columns=[], table={"electrical_power": [30] * 5}), {}, 4, "107"),
        (run(columns=["electrical_power"]), {"pump": {"motor_efficiency": "20 %"}}, 4, "motor_efficiency"),
        (run(table={"electrical_power": [50] * 5}), {}, 1, "120"),
        (run(table={"shaft_power": [60, 60, 0, 60, 60]}), {}, 3, "0\u00a0W"),
        (run(), {"units": {"shaft_power": "kW"}, "pump": {"motor_power": "100 W"}}, None, "kW"),
        (run(columns=[]), {"units": {"flow": "m³/s"}}, None, "700"),
        (run(columns=[]), {"units": {"dp": "mbar"}}, None, "05\u00a0m"),
        (run(columns=[], table={"dp": [500, 480, 420, 320, 180]}), {}, None, "mbar"),
        (run(columns=[], table={"dp": [50000, 48000, 42000, 32000, 18000]}), {}, None, "10\u202f000"),
        (run(columns=[], table={"flow": [0, 0.0003, 0.0006, 0.0009, 0.0012]}), {}, None, "0012"),
        (run(), {"pump": {"impeller": "8 mm"}}, None, "8\u00a0mm"),
        (run(), {"pump": {"impeller": "8 m"}}, None, "8000\u00a0mm"),
    ],
)
def test_a_slip_gives_one_error(measurement, keys, row, seen, language):
    results = campaign(measurement, language=language, **keys)
    (finding,) = implausible(results)
    assert (finding.measurement, finding.row, finding.severity) == ("1", row, "error")
    assert seen in finding.message
    assert "motor-overload" not in codes(results)


def test_diameters_in_the_wrong_unit_show_in_the_velocity():
    results = evaluated("""
        units: {flow: l/min, dp: bar}
        rig: {taps: {inlet_diameter: 3.2 mm, outlet_diameter: 3.2 mm}}
        measurements:
          - readings: {flow: [0, 20, 40, 60], p_in: [0, 0, 0, 0], p_out: [0.5, 0.45, 0.36, 0.22]}
    """)
    assert "124\u00a0m/s" in implausible(results)[0].message


def test_an_excluded_row_raises_no_error():
    assert not implausible(campaign(run(table={"shaft_power": [60, 60, 6, 60, 60]}, exclude={3: "misread"})))


def test_a_slip_in_the_power_is_named_by_its_row():
    (finding,) = campaign(run(table={"shaft_power": [60, 60, 160, 60, 60]})).findings
    assert (finding.code, finding.row, finding.cells) == ("outlier", 3, ((3, "shaft_power"),))


@pytest.mark.parametrize(
    ("flow", "head", "speed", "impeller", "efficiency"),  # at the best point: m³/h, m, 1/min, mm
    [
        (0.012, 0.3, 6000, 9, 0.01),  # a micro pump with its motor
        (0.9, 250, 2900, 73, 0.3),  # a borehole pump of 57 stages
        (0.4, 200, 1450, 110, 0.15),  # a side-channel pump
        (5, 1800, 24000, 140, 0.3),  # a geared high-speed pump
        (1800, 4200, 5800, 380, 0.85),  # a boiler feed pump
        (180_000, 1.2, 64, 4000, 0.8),  # a drainage propeller
        (400_000, 500, 333, 5500, 0.93),  # a storage pump
    ],
)
def test_real_pumps_of_any_size_pass(flow, head, speed, impeller, efficiency):
    shares = [0, 0.4, 0.7, 1, 1.3]
    table = {
        "flow in m³/h": [flow * share for share in shares],
        "head in m": [head * (1.3 - 0.3 * share**2) for share in shares],
        "shaft_power": [flow / 3600 * head * 9789 / efficiency * (0.5 + 0.5 * share) for share in shares],
    }
    assert (
        codes(campaign({"pumps": {"P1": speed}, "readings": table}, pump={"impeller": f"{impeller} mm"}))
        == []
    )
    assert codes(campaign({"pumps": {"P1": "100 %"}, "readings": table})) == []
