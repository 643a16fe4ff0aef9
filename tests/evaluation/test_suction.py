"""Heads are worked out with ρ·g = 998.2 kg/m³ · 9.80665 m/s² = 9789 Pa/m and a vapour pressure of 2339 Pa."""

import numpy as np
import pytest

from labreport.evaluation.results.serialize import to_json
from tests.support import codes, evaluated

TAPS = "rig: {taps: {inlet_diameter: 40 mm, outlet_diameter: 32 mm, height: 0.15 m}}"
P_IN = [-0.20, -0.40, -0.60, -0.70, -0.75, -0.80]
P_OUT = [1.80, 1.60, 1.39, 1.27, 1.13, 0.80]
SHEET = (
    "{speed: 2900, points: {flow in m³/h: [0, 5, 10, 15], head in m: [26, 25, 22, 18], npsh: [-, 2, 3, 5]}}"
)


def suction_test(p_in=P_IN, p_out=P_OUT, flow="12 m³/h", head="test: {barometer: 1005 hPa}", more=""):
    table = f"flow: {flow}, p_in in bar: {p_in}, p_out in bar: {p_out}{more}"
    return f"{head}\n{TAPS}\nunits: {{flow: m³/h}}\nmeasurements:\n  - suction_test: {{{table}}}\n"


def curve(p_in, speed=2900, flow=(0, 5, 10, 15), head="test: {barometer: 1000 hPa}", rig="", more=""):
    p_out = [round(p + 2.5 - 0.003 * q**2, 3) for p, q in zip(p_in, flow, strict=True)]
    return f"""
        {head}
        rig: {{pumps: {{P1: {{curve: {SHEET}}}}}{rig}}}
        measurements:
          - pumps: {{P1: {speed}}}
            readings: {{flow in m³/h: {list(flow)}, p_in in bar: {p_in}, p_out in bar: {p_out}{more}}}
    """


def first(results):
    return to_json(results)["measurements"][0]


def test_npsh3_is_interpolated_where_the_head_has_dropped_by_three_percent():
    results = evaluated(suction_test())
    found = first(results)["suction_test"]
    assert [p["npsh"] for p in found["points"]] == pytest.approx(
        [8.343, 6.3, 4.257, 3.236, 2.725, 2.214], abs=1e-3
    )
    assert [p["head"] for p in found["points"]] == pytest.approx(
        [21.1, 21.1, 21, 20.79, 19.87, 17.01], abs=6e-3
    )
    assert (found["flow"] * 3600, found["reference_head"]) == pytest.approx((12, 21.10), abs=5e-3)
    assert (found["npsh3"], found["thoma_number"]) == pytest.approx((3.05, 0.145), abs=5e-3)
    assert not codes(results)


def test_the_uncertainty_of_npsh3_reaches_both_readings_beside_the_drop():
    found = first(evaluated(suction_test()))["suction_test"]
    assert 0.3 < found["U_npsh3"] < 0.51


def test_the_order_of_the_rows_does_not_matter():
    test = evaluated(suction_test(P_IN[::-1], P_OUT[::-1])).run("1").suction_test
    assert (test.reference_row, test.between, test.npsh3) == (6, (3, 2), pytest.approx(3.05, abs=5e-3))


def test_without_a_drop_there_is_only_a_bound():
    found = first(evaluated(suction_test(P_IN[:4], P_OUT[:4])))["suction_test"]
    assert (found["npsh3"], found["lowest_npsh"]) == (None, pytest.approx(3.236, abs=1e-3))


def test_a_sagging_speed_is_not_taken_for_cavitation():
    text = suction_test(
        [-0.2, -0.4, -0.6], [1.8, 1.6, 1.32], "[12, 12, 11.76]", more=", speed: [2900, 2900, 2842]"
    )
    assert evaluated(text).run("1").suction_test.npsh3 is None


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (suction_test(flow="[12, 12, 13, 13, 13, 13]"), "unsteady-suction-test"),
        (suction_test(p_out=[1.80, 1.50, 1.39, 1.27, 1.13, 0.80]), "unsteady-suction-test"),
        (suction_test(P_IN[:2], P_OUT[:2]), "few-readings"),
        (suction_test([*P_IN[:5], -8.0], [*P_OUT[:5], -6.4]), "implausible-value"),
        (suction_test(P_OUT, P_IN), "implausible-value"),
        (suction_test(head=""), "assumed-barometer"),
    ],
)
def test_a_doubtful_suction_test_has_a_finding(text, code):
    assert codes(evaluated(text)) == [code]


def test_a_flow_that_collapses_after_the_drop_is_no_fault():
    assert not codes(evaluated(suction_test(flow="[12, 12, 12, 12, 12, 9]")))


def test_an_absolute_inlet_pressure_needs_no_barometer():
    text = suction_test([0.805, 0.605, 0.405], [2.8, 2.6, 2.4], head="").replace("in bar", "in bar abs")
    results = evaluated(text)
    assert first(results)["suction_test"]["points"][0]["npsh"] == pytest.approx(8.343, abs=1e-3)
    assert "assumed-barometer" not in codes(results)


def test_the_margin_is_the_available_npsh_less_the_required_one():
    results = evaluated(curve([-0.1, -0.2, -0.3, -0.4]))
    table = results.run("1").suction.table
    assert list(table["npsh"]) == pytest.approx([8.955, 7.934, 6.912, 5.890], abs=1e-3)
    assert list(table["margin"]) == pytest.approx([np.nan, 5.934, 3.912, 0.890], abs=1e-3, nan_ok=True)
    assert "cavitation-risk" not in codes(results)


def test_too_little_npsh_is_one_warning_at_the_worst_row():
    results = evaluated(curve([-0.1, -0.3, -0.7, -0.8]))
    (finding,) = (finding for finding in results.findings if finding.code == "cavitation-risk")
    assert (finding.row, finding.values["required"]) == (4, pytest.approx(5)) and "3 and 4" in finding.text


def test_the_required_npsh_scales_with_the_square_of_the_speed():
    table = evaluated(curve([-0.1] * 4, 2320, (0, 4, 8, 12))).run("1").suction.table
    assert list(table["required"])[1:] == pytest.approx([0.64 * 2, 0.64 * 3, 0.64 * 5])


@pytest.mark.parametrize(("p_in", "warned"), [(-0.4, False), (-0.6, True)])
def test_beyond_the_sheet_only_less_than_its_last_value_is_judged(p_in, warned):
    results = evaluated(curve([-0.1, -0.2, -0.3, p_in], flow=(0, 5, 10, 17)))
    assert ("cavitation-risk" in codes(results)) == warned
    assert first(results)["npsh_margin"]["points"][3]["margin"] == (
        pytest.approx(-1.153, abs=1e-3) if warned else None
    )


def test_hot_water_has_its_own_vapour_pressure_and_density():
    results = evaluated(curve([0.0] * 4, more=", temperature: 80"))  # IAPWS-95: 47 414 Pa and 971.8 kg/m³
    assert first(results)["readings"][0]["npsh"] == pytest.approx((1e5 - 47_414) / 971.8 / 9.80665, rel=3e-4)


def test_a_given_vapour_pressure_goes_before_that_of_water():
    results = evaluated(curve([0.0] * 4, head="fluid: {density: 790 kg/m³, vapour_pressure: 58 hPa}"))
    assert first(results)["readings"][0]["npsh"] == pytest.approx((101_325 - 5800) / 790 / 9.80665)


def test_the_gauge_and_its_height_enter_npsh():
    rig = ", taps: {inlet_height: 0.3 m}, instruments: {p_in: {accuracy: 0.03 bar}}"
    row = first(evaluated(curve([-0.1001, -0.2, -0.3, -0.4], rig=rig)))["readings"][1]
    assert (row["npsh"], row["u_npsh"]) == pytest.approx((8.234, 3000 / 3**0.5 / 9789), rel=0.01)


def test_npsh_is_not_reported_unless_the_protocol_asks_about_suction():
    results = evaluated("""
        measurements:
          - readings: {flow in l/s: [0, 1, 2], p_in in bar: [-0.1, -0.2, -0.3], p_out in bar: [2, 1.7, 1]}
    """)
    assert first(results)["readings"][0]["npsh"] == pytest.approx(9.090, abs=1e-3)
    assert not results.run("1").suction.reported and "assumed-barometer" not in codes(results)
