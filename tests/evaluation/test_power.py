import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.pump_cases import unrounded
from tests.pumps import BEST_EFFICIENCY, BEST_FLOW, LIFT, campaign, first, run
from tests.support import LPM, codes, evaluated

HORSEPOWER = 745.7  # W


def column(results, name):
    return [row[name] for row in first(results)["readings"]]


@pytest.mark.parametrize(
    ("units", "row"), [("l/min, dp: bar", "60, dp: 0.3"), ("m³/h, dp: mbar", "3.6, dp: 300")]
)
def test_sixty_litres_a_minute_at_300_mbar_are_30_watts(units, row):
    results = evaluated(f"units: {{flow: {units}}}\nmeasurements:\n  - readings: [{{flow: {row}}}]")
    assert column(results, "hydraulic_power") == [approx(30)]
    assert [first(results)[key] for key in ("best_efficiency", "motor", "scaled")] == [None] * 3


def test_crane_example_7_34():
    """Crane TP-410: 700 gpm, 428 ft and 62.364 lb/ft³ take 107.1 hp at the shaft where η is 0.707."""
    results = evaluated("""
        fluid: {density: 62.364 lb/ft³}
        units: {flow: gpm, head: ft, shaft_power: hp}
        measurements:
          - readings: [{flow: 700, head: 428, shaft_power: 107.1}]
    """)
    assert column(results, "hydraulic_power")[0] / 0.707 / HORSEPOWER == approx(107.1, abs=0.05)
    assert column(results, "pump_efficiency") == [approx(0.707, abs=0.0005)]


@pytest.mark.parametrize("source", ["shaft_power", "torque"])
def test_best_point_and_specific_speed(source):
    results = campaign(run(columns=[source]), fluid={"density": "1000 kg/m³"})
    best = first(results)["best_efficiency"]
    assert (best["flow"] / LPM, best["dp"]) == approx((BEST_FLOW, 1e5 / 3), rel=1e-3)
    assert best["efficiency"] == approx(BEST_EFFICIENCY, rel=1e-4)
    head = 1e5 / 3 / 9806.65
    assert best["specific_speed"] == approx(2400 * math.sqrt(BEST_FLOW * LPM) / head**0.75, rel=1e-3)
    assert (best["kind"], best["at_edge"], best["overall_efficiency"]) == ("pump", False, None)
    assert column(results, "electrical_power") == [None] * 5
    assert codes(results) == []


def test_electrical_power_alone_gives_only_the_overall_efficiency():
    results = campaign(run(columns=["electrical_power"]), pump={"motor_power": "10 W"})
    assert column(results, "overall_efficiency")[3] == approx(0.32)
    assert column(results, "pump_efficiency") == column(results, "shaft_power") == [None] * 5
    assert first(results)["best_efficiency"]["kind"] == "overall"
    assert first(results)["motor"] is None


@pytest.mark.parametrize("source", ["shaft_power", "electrical_power"])
def test_a_given_motor_efficiency_links_the_two_powers(source):
    row = first(campaign(run(columns=[source]), pump={"motor_efficiency": "60 %"}))["readings"][3]
    names = ("shaft_power", "electrical_power", "pump_efficiency", "overall_efficiency")
    assert [row[name] for name in names] == approx([60, 100, 32 / 60, 0.32])


def test_powers_that_were_both_read_are_not_derived():
    results = campaign(run(columns=["torque", "electrical_power"]), pump={"motor_efficiency": "90 %"})
    assert column(results, "shaft_power") + column(results, "electrical_power") == approx(
        [60] * 5 + [100] * 5
    )


def test_empty_cells_and_excluded_rows_leave_the_fit_and_the_motor():
    table = {"shaft_power": [60, "-", 600, 60, 60]}
    results = campaign(run(table=table, exclude={3: "misread"}))
    assert column(results, "pump_efficiency")[1:3] == [None, approx(28 / 600)]
    assert first(results)["best_efficiency"]["efficiency"] == approx(BEST_EFFICIENCY, rel=1e-4)
    assert first(results)["motor"]["max_shaft_power"] == 60
    assert codes(results, "error", "warning") == []


def test_a_top_beyond_the_readings_is_marked_and_gives_no_specific_speed():
    best = first(campaign(run(flows=(0, 15, 30, 45))))["best_efficiency"]
    assert (best["flow"] / LPM, best["at_edge"], best["specific_speed"]) == (approx(45), True, None)


def test_power_at_the_operating_point():
    """The curves meet at Q² = 2000 (l/min)² and 0.4 bar."""
    point = first(campaign(run(system=LIFT)))["power"]["operating_point"]
    hydraulic = math.sqrt(2000) * LPM * 4e4
    assert (point["hydraulic_power"], point["pump_efficiency"]) == approx(
        (hydraulic, hydraulic / 60), rel=1e-3
    )


def test_no_power_is_made_up_far_beyond_its_readings():
    results = campaign(run(table={"shaft_power": [60, 60, "-", "-", "-"]}, system=LIFT))
    assert first(results)["power"]["operating_point"]["shaft_power"] is None


def test_a_setting_gives_no_power_from_torque_and_no_specific_speed():
    by_torque = campaign(run(columns=["torque"], pumps={"P1": "80 %"}), pump={"impeller": "80 mm"})
    assert column(by_torque, "shaft_power") == [None] * 5
    assert (codes(by_torque), first(by_torque)["coefficients"]) == (["ignored-column"], None)
    best = first(campaign(run(pumps={"P1": "50 Hz"})))["best_efficiency"]
    assert (best["efficiency"], best["specific_speed"]) == (approx(BEST_EFFICIENCY, rel=1e-4), None)


def test_beside_a_setting_a_column_of_revolutions_counts():
    table = {"speed in rpm": [2400] * 5}
    best = first(campaign(run(columns=["torque"], pumps={"P1": "80 %"}, table=table)))["best_efficiency"]
    assert best["specific_speed"] == approx(first(campaign(run()))["best_efficiency"]["specific_speed"])


def test_a_combination_has_one_efficiency_but_no_motor_and_no_use_for_a_torque():
    both = {"pumps": {"P1": 2400, "P2": 2400}, "arrangement": "series"}
    found = first(campaign(run(**both), pump={"motor_power": "40 W"}))
    assert found["best_efficiency"]["efficiency"] == approx(BEST_EFFICIENCY, rel=1e-4)
    assert found["motor"] is found["best_efficiency"]["specific_speed"] is None
    by_torque = campaign(run(columns=["torque"], **both))
    assert "ignored-column" in codes(by_torque)
    assert first(by_torque)["best_efficiency"] is None


def test_relative_errors_add_in_quadrature_and_do_not_shrink_in_the_fit():
    limits = {"flow": 1, "dp": 2, "torque": 3, "speed": 4}
    instruments = {name: {"accuracy": f"{limit} %"} for name, limit in limits.items()}
    found = first(campaign(unrounded(run(columns=["torque"])), instruments=instruments))
    row, best = found["readings"][3], found["best_efficiency"]
    assert row["u_shaft_power"] / 60 == approx(0.05 / math.sqrt(3), rel=1e-3)
    assert row["u_pump_efficiency"] / row["pump_efficiency"] == approx(math.sqrt(30 / 3) / 100, rel=1e-3)
    assert best["u_efficiency"] / best["efficiency"] == approx(math.sqrt(30 / 3) / 100, rel=1e-2)
    assert best["u_flow"] / best["flow"] == approx(0.01 / math.sqrt(3), rel=0.1)
    specific = math.sqrt((4**2 + 0.5**2 + 1.5**2) / 3) / 100  # n_q ∝ n · Q^0.5 / H^0.75
    assert best["u_specific_speed"] / best["specific_speed"] == approx(specific, rel=0.02)
    assert found["motor"]["u_required_power"] == approx(1.1 * row["u_shaft_power"])


def test_coefficients():
    """With D = 0.25/π m at 2400 rpm the tip moves at 10 m/s, and the impeller's area is 1/(64 π) m²."""
    results = campaign(run(), pump={"impeller": f"{0.25 / math.pi} m"}, fluid={"density": "1000 kg/m³"})
    row = first(results)["coefficients"][3]
    flow = 0.001 * 64 * math.pi / 10
    found = [row[f"{name}_coefficient"] for name in ("flow", "head", "power")]
    assert found == approx([flow, 0.64, flow * 0.64 / (32 / 60)])


@settings(max_examples=15)
@given(st.lists(st.integers(2330, 2470), min_size=5, max_size=5))
def test_a_drifting_speed_leaves_the_best_point_where_it_is(speeds):
    rows = [run(speed, ["torque"])["readings"] for speed in speeds]
    table = {name: [row[name][place] for place, row in enumerate(rows)] for name in ("flow", "dp", "torque")}
    found = first(campaign(run(columns=[], table={**table, "speed": speeds})))
    assert found["best_efficiency"]["flow"] / LPM == approx(BEST_FLOW, rel=1e-3)
    assert found["best_efficiency"]["shaft_power"] == approx(60)
    assert [row["shaft_power"] for row in found["readings"]] == approx([60 * (n / 2400) ** 3 for n in speeds])
