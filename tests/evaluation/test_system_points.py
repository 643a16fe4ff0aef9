"""The pump is H = 20 m − 0.125 Q², with Q in m³/h."""

import json

import numpy as np
import pytest

from labreport.core.errors import ProtocolError
from labreport.evaluation.results.serialize import to_json
from labreport.report.context import Context
from labreport.report.document import compose
from labreport.report.topics import system as system_topic
from labreport.writers.html.page import to_html
from tests.evaluation.exact import found
from tests.support import codes, evaluated

M3H, METRE = 1 / 3600, 998.2 * 9.80665
LIFT = (
    "{flow: [8.00, 7.00, 6.00, 5.00, 4.00, 3.00], head: [12.00, 10.13, 8.50, 7.13, 6.00, 5.13]}"  # 4 + Q²/8
)


def run_with(system, language="en"):
    results = evaluated(f"""
        language: {language}
        report: {{include: [theory]}}
        units: {{flow: m³/h, head: m}}
        measurements:
          - readings:
              flow: [0.00, 2.00, 4.00, 6.00, 8.00, 10.00]
              head: [20.00, 19.50, 18.00, 15.50, 12.00, 7.50]
            system: {{{system}}}
    """)
    return results, results.measurements[0]


@pytest.mark.parametrize("asked", ["", "static: fit,"])
def test_points_that_reject_zero_get_a_static_part(asked):
    results, run = run_with(f"{asked} points: {LIFT}")
    assert codes(results) == ["static-fitted"]
    assert run.system.static == pytest.approx(4 * METRE, rel=0.002)
    assert abs(run.system.static - 4 * METRE) < run.system.static.U < 0.05 * METRE
    assert abs(run.operating_point.flow - 8 * M3H) < run.operating_point.U_flow < 0.02 * M3H


def test_two_points_are_averaged_unless_a_fit_is_asked_for():
    points = "points: {flow: [8.00, 4.00], head: [12.00, 6.00]}"
    results, run = run_with(points)
    assert run.system.static == 0 and "static-fitted" not in codes(results)
    assert run.system.mean.x == pytest.approx((8 / 12**0.5 + 4 / 6**0.5) ** 2 / 4 * M3H**2 / METRE, rel=1e-4)
    assert run_with(f"static: fit, {points}")[1].system.static == pytest.approx(4 * METRE, rel=1e-4)


def test_a_given_static_part_is_kept():
    results, run = run_with(f"static: 0 m, points: {LIFT}")
    assert run.system.static == 0 and "static-fitted" not in codes(results) and codes(results, "warning")


@pytest.mark.parametrize("heads", ["12.00, 6.75, 3.00", "12.00, 6.75, 3.02"])
def test_points_on_a_parabola_get_none(heads):
    assert codes(run_with(f"points: {{flow: [8.00, 6.00, 4.00], head: [{heads}]}}")[0]) == []


def test_one_odd_point_makes_no_static_part():
    results, _ = run_with("points: {flow: [8.00, 7.00, 6.00, 4.00], head: [12.00, 9.19, 6.75, 6.00]}")
    assert codes(results) == ["system-points-disagree"] and results.findings[0].values["pair"] == 4


def test_a_slip_is_found_beside_a_static_part():
    results, run = run_with(f"points: {LIFT.replace('8.50', '0.85')}")
    (outlier,) = found(results, "outlier")
    assert outlier.cells == ((3, "head"),) and "8.5" in outlier.text and run.system.static.warnings
    json.dumps(to_json(results), allow_nan=False)


@pytest.mark.parametrize(
    "rest", ["", ", points: {flow: [8], head: [12]}", ", points: {flow: [4, 8], head: [9, 8]}"]
)
def test_a_fit_needs_points_that_rise(rest):
    with pytest.raises(ProtocolError, match="two or more system points"):
        run_with(f"static: fit{rest}")


@pytest.mark.parametrize("language", ["de", "en", "es"])
def test_the_report_shows_the_fit_and_no_mean(language):
    page = to_html(compose(Context(run_with(f"points: {LIFT}", language)[0])))
    assert "system-fit" in page and "system-mean" not in page


def test_the_table_of_constants_has_one_row_for_a_fit_and_its_bounds_differ():
    table = system_topic.section(Context(run_with(f"points: {LIFT}")[0])).blocks[-2]
    ((*_, lower, upper),) = table.rows
    assert 7.9 < float(lower) < 8 < float(upper) < 8.1


def test_a_point_has_the_scatter_that_the_readings_show_in_flow():
    """Flows scatter by 0.05 m³/h. The curve is flat at the point, so U is about 2 · 0.9 · 0.05 m³/h."""
    flow = np.linspace(0, 10, 26)
    noise = np.random.default_rng(1).normal(0, 1, (2, 26))
    read, head = flow + 0.05 * noise[0] * (flow > 0), 20 - flow**2 / 8 + 0.08 * noise[1]
    readings = {"flow": read.round(2).tolist(), "head": head.round(2).tolist()}
    run = {"readings": readings, "system": {"points": {"flow": [4.0], "head": [18.0]}}}
    results = evaluated(json.dumps({"units": {"flow": "m3/h", "head": "m"}, "measurements": [run]}))
    assert results.measurements[0].operating_point.U_flow / M3H == pytest.approx(0.09, rel=0.5)


def test_a_planned_point_is_not_corrected_onto_an_extrapolation():
    """The curve gives 3.5 m at 11.5 m³/h, and 2 m at 12 m³/h."""
    results, _ = run_with("points: {flow: [11.5], head: [38]}")
    assert "outlier" in codes(results)  # 3.8 m would lie on the curve
    results, _ = run_with("points: {flow: [12.0], head: [39]}")
    assert "outlier" not in codes(results)


def test_a_point_beyond_the_readings_is_not_accused():
    results = evaluated("""
        units: {flow: l/min, dp: bar}
        measurements:
          - pumps: {P1: 2000}
            readings:
              flow: [15, 20, 25, 30, 40, 50, 60, 70, 75, 80]
              dp:   [0.43, 0.40, 0.39, 0.37, 0.33, 0.27, 0.24, 0.19, 0.16, 0.13]
            system: {points: {flow: [88, 122], dp: [0.125, 0.2], speed: [2000, 2400]}}
    """)
    assert "outlier" not in codes(results)


@pytest.mark.parametrize(
    ("points", "meant"),
    [
        ("flow in l/min: [8.0], head: [12.0]", "8.0 m³/h"),
        ("flow in l/min: [8.0, 6.0, 4.0], head: [12.0, 6.75, 3.0]", "8.0 m³/h"),
        ("flow in l/min: [8.0, 6.0, 4.0], head: [12.0, 8.5, 6.0]", "8.0 m³/h"),
        ("flow in l/s: [8.0], head: [12.0]", "8.0 m³/h"),
        ("flow: [2.22], head: [12.0]", "2.22 l/s"),
        ("flow: [8.0], dp in mbar: [12.0]", "12.0 m"),
    ],
)
def test_a_point_in_another_unit_is_named(points, meant):
    results, run = run_with(f"points: {{{points}}}")
    (outlier,) = found(results, "outlier")
    assert outlier.values["cause"] == "unit" and f"{meant} in place of" in outlier.text.replace("\u00a0", " ")
    assert run.operating_point.flow.warnings == ("outlier",)


@pytest.mark.parametrize(
    ("flow", "head", "warned"), [(0.3, 2.0, True), (47, 170, True), (6, 10, False), (9, 14, False)]
)
def test_only_a_very_distant_point_is_no_planned_system(flow, head, warned):
    results, _ = run_with(f"points: {{flow: [{flow}], head: [{head}]}}")
    assert ("outlier" in codes(results)) == warned


@pytest.mark.parametrize(
    ("flow", "head", "expected"),
    [
        (8, 39.4, ["point-off-curve"]),  # 12 m in feet: 20 − Q²/8 = 0.616 Q² at 5.2 m³/h, a factor of 1.54
        (7, 13, []),
    ],
)
def test_a_point_that_is_far_off_but_no_known_slip_gets_a_note(flow, head, expected):
    results, _ = run_with(f"points: {{flow: [{flow}], head: [{head}]}}")
    assert codes(results) == expected


@pytest.mark.parametrize(("flow", "head", "column"), [(480, 12.0, "flow"), (8, 700, "head")])
def test_a_very_distant_point_is_doubted_in_the_cell_that_the_pump_cannot_give(flow, head, column):
    (outlier,) = found(run_with(f"points: {{flow: [{flow}], head: [{head}]}}")[0], "outlier")
    assert outlier.cells == ((1, column),)
