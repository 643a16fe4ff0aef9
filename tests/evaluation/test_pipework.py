import math

import numpy as np
import pytest

import labreport
from labreport.evaluation.results.serialize import to_json
from tests.support import BAR, LPM, ROOT, codes, evaluated

GPM, FOOT, GRAVITY = 3.785411784e-3 / 60, 0.3048, 9.80665


def only_run(text):
    return to_json(evaluated(text))["measurements"][0]


def dp_at(points, flow):
    return np.interp(flow, [point["flow"] for point in points], [point["dp"] for point in points])


def on_parabola(system, rig=""):
    """P1 = 0.5 − 0.00005 Q², in l/min and bar."""
    return f"""
        units: {{flow: l/min, dp: bar}}
        fluid: {{density: 1000 kg/m³, viscosity: 1 mPa·s}}
        {rig}
        measurements:
          - pumps: {{P1: 2400}}
            readings: {{flow: [0, 20, 40, 60, 80], dp: [0.5, 0.48, 0.42, 0.32, 0.18]}}
            system: {system}
        """


def edur(material="galvanised"):
    return only_run(f"""
        units: {{flow: m³/h, head: m}}
        measurements:
          - pumps: {{P1: 2900}}
            readings: {{flow: [0, 10, 20, 30], head: [14.28, 13.88, 12.68, 10.68]}}
            system:
              static: 10 m
              pipes:
                - {{length: 50 m, dn: 80, material: {material}, fittings: {{bend_90: 4, gate_valve: 2}}}}
        """)


def test_edur_worksheet():
    """25 m³/h, 1.4 m/s, 59.2 m, 1.78 m. The pump, 14.28 − 0.004 Q², gives 10 m + 1.78 m at that flow."""
    run = edur()
    (pipe,) = run["system"]["pipes"]["parts"]
    assert run["operating_point"]["flow"] * 3600 == pytest.approx(25, abs=0.1)
    assert pipe["velocity"] == pytest.approx(1.4, abs=0.05)
    assert pipe["total_length"] == pytest.approx(59.2)
    assert pipe["loss"] / (998.2 * GRAVITY) == pytest.approx(1.78, abs=0.02)
    assert pipe["wider"] is None
    assert run["system"]["points"] == run["system"]["calculated"]
    assert (run["system"]["x"], run["system"]["x_mean"], run["system"]["table"]) == ([], None, [])


@pytest.mark.parametrize(
    ("material", "factor"),
    [("new_steel", 0.85), ("copper", 0.7), ("plastic", 0.7), ("old_steel", 1.25), ("encrusted", 1.7)],
)
def test_materials_multiply_the_loss_of_galvanised_steel(material, factor):
    system = edur(material)["system"]
    loss = dp_at(system["calculated"], 25 / 3600) - system["static"]
    assert loss / (998.2 * GRAVITY) == pytest.approx(1.78 * factor, rel=0.012)


PUMP = "{flow: [0, 150, 200, 300], head: [380, 330.5, 296, 200]}"


@pytest.mark.parametrize(("static", "flow"), [(265, 200), (275, 190.6)])
@pytest.mark.parametrize("measured", [True, False])
def test_hydraulic_institute(static, flow, measured):
    """Engineering Data Library: 200 gpm at 296 ft; with 275 ft of static head, 190.6 gpm."""
    run = only_run(f"""
        units: {{flow: gpm, head: ft}}
        rig: {{pumps: {{P1: {{curve: {{speed: 3500, points: {PUMP}}}}}}}}}
        measurements:
          - pumps: {{P1: 3500}}
            {f"readings: {PUMP}" if measured else ""}
            system:
              static: {static} ft
              pipes: [{{length: 1255 ft, diameter: 4.026 in, friction_factor: 0.02, zeta: 3.79}}]
        """)
    assert run["operating_point"]["flow"] / GPM == pytest.approx(flow, abs=0.15)
    assert run["operating_point"]["head"] / FOOT == pytest.approx(
        380 - 0.06 * flow - 0.0018 * flow**2, abs=0.1
    )
    assert run["system"]["pipes"]["at_kind"] == ("operating" if measured else "predicted")


def test_colebrook():
    """Re 10⁵ and ε/D 10⁻⁴ give f = 0.018514. Without a pump, the pipe is worked out at 2 m/s."""
    run = only_run("""
        units: {flow: l/min, dp: bar}
        fluid: {density: 1000 kg/m³, viscosity: 1 mPa·s}
        measurements:
          - pumps: {P1: 2400}
            system: {pipes: [{length: 10 m, diameter: 50 mm, roughness: 0.005 mm}]}
        """)
    (pipe,) = run["system"]["pipes"]["parts"]
    assert pipe["reynolds"] == pytest.approx(1e5)
    assert pipe["friction_factor"] == pytest.approx(0.018514, abs=5e-7)
    assert pipe["loss"] == pytest.approx(0.018514 * 200 * 2000, rel=1e-4)
    assert run["operating_point"] is None


def test_a_device_and_a_static_part():
    """The system 0.2 + 0.0001 Q² meets the pump at √2000 = 44.7 l/min."""
    run = only_run(on_parabola("{static: 0.2 bar, pipes: [{flow: 50 l/min, loss: 0.25 bar}]}"))
    assert run["operating_point"]["flow"] / LPM == pytest.approx(math.sqrt(2000), rel=2e-4)


def test_a_static_part_alone_is_a_level_line():
    run = only_run(on_parabola("{static: {height: 2 m, pressure_difference: 0.123867 bar}}"))
    assert {round(point["dp"]) for point in run["system"]["points"]} == {32000}
    assert run["operating_point"]["flow"] / LPM == pytest.approx(60, rel=2e-4)
    assert run["system"]["calculated"] is None


def test_a_static_part_above_the_pump_gives_no_operating_point():
    results = evaluated(on_parabola("{static: 2 bar, pipes: [{length: 5 m, dn: 25, material: copper}]}"))
    assert codes(results, "warning") == ["no-operating-point"]
    assert results.measurements[0].pipework.at_kind == "typical"


def test_pairs_set_the_operating_point_and_the_calculated_curve_stands_beside_them():
    run = only_run(
        on_parabola("{points: {flow: [60], dp: [0.32]}, pipes: [{flow: 60 l/min, loss: 0.16 bar}]}")
    )
    system = run["system"]
    assert run["operating_point"]["flow"] / LPM == pytest.approx(60, rel=2e-4)
    assert dp_at(system["points"], 30 * LPM) == pytest.approx(0.08 * BAR, rel=5e-3)
    assert dp_at(system["calculated"], 30 * LPM) == pytest.approx(0.04 * BAR, rel=5e-3)
    assert system["pipes"]["loss_ratio"] == pytest.approx(2, rel=2e-4)
    expected = math.sqrt(0.5 / (0.00005 + 0.16 / 3600))
    assert system["pipes"]["operating_point"]["flow"] / LPM == pytest.approx(expected, rel=2e-4)


def test_a_fast_pipe_is_worked_out_one_size_larger():
    """With a fixed friction factor, the loss falls with the fifth power of the bore."""
    run = only_run(on_parabola("{pipes: [{length: 4 m, dn: 20, friction_factor: 0.03}]}"))
    (pipe,) = run["system"]["pipes"]["parts"]
    wider = pipe["wider"]
    assert wider["dn"] == 25
    assert wider["velocity"] == pytest.approx(pipe["velocity"] * 0.8**2)
    assert wider["loss"] == pytest.approx(pipe["loss"] * 0.8**5)
    steepness = 0.03 * 4 / 0.025 * 500 * (LPM / (math.pi / 4 * 0.025**2)) ** 2 / BAR
    expected = math.sqrt(0.5 / (0.00005 + steepness))
    assert wider["operating_point"]["flow"] / LPM == pytest.approx(expected, rel=2e-4)


def test_the_gauges_error_reaches_velocity_and_loss():
    """A gauge's error u moves the flow by u over the difference of the two curves' slopes."""
    rig = "rig: {instruments: {dp: {accuracy: 0.01 bar}}}"
    run = only_run(on_parabola("{pipes: [{length: 4 m, dn: 20, friction_factor: 0.03}]}", rig))
    (pipe,) = run["system"]["pipes"]["parts"]
    share = 0.01 / math.sqrt(3) / (2 * 0.5)  # Q² ∝ the shut-off pressure
    # The readings' rounding to 0.01 bar and the curve's unknown shape add a little.
    assert share < pipe["u_velocity"] / pipe["velocity"] < 1.25 * share
    assert pipe["u_loss"] / pipe["loss"] == pytest.approx(2 * pipe["u_velocity"] / pipe["velocity"], rel=1e-3)
    assert pipe["U_loss"] == pytest.approx(2 * pipe["u_loss"], rel=0.01)


def test_the_lift_station_is_consistent():
    results = labreport.evaluate(labreport.load(ROOT / "protocols" / "lift-station.yaml"))
    assert not results.findings
    for run in results.measurements[1:]:
        parts = sum(part.loss for part in run.pipework.parts)
        assert run.system.static + parts == pytest.approx(run.predicted_point.dp, rel=1e-4)


DEVICE = "static: 0.2 bar, pipes: [{flow: 50, loss: 0.25 bar}]"  # 0.2 + 0.0001 Q²


def test_the_flow_range_moves_the_losses_by_a_tenth_and_leaves_the_static_part():
    """0.5 − 0.00005 Q² = 0.2 + 0.0001 Q² · f, for f = 1.1 and 0.9."""
    (run,) = evaluated(on_parabola(f"{{{DEVICE}}}")).measurements
    expected = [math.sqrt(0.3 / 0.00016), math.sqrt(0.3 / 0.00014)]
    assert [flow / LPM for flow in run.pipework.flow_range] == pytest.approx(expected, rel=1e-3)
    assert run.pipework.loss_ratio is None


def test_the_loss_ratio_leaves_out_the_static_part():
    """At 50 l/min, 0.5 − 0.2 bar are lost where 0.25 bar were calculated."""
    (run,) = evaluated(on_parabola(f"{{{DEVICE}, points: [{{flow: 50, dp: 0.5}}]}}")).measurements
    assert run.pipework.loss_ratio == pytest.approx(1.2, rel=1e-3)
