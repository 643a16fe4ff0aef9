import re
from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pytest
from matplotlib.transforms import Bbox

import labreport
from labreport.charts import charts, run_chart, to_svg
from labreport.charts.chart import Line, Markers, Spot
from labreport.charts.vector import text_metrics
from labreport.charts.vector.label_placement import along
from labreport.charts.vector.layout import lay_out
from labreport.protocol.display import Display
from tests.charts.cases import CASES
from tests.support import BAR, LPM, ROOT, evaluated


@cache
def results_of(case):
    return evaluated(CASES[case])


@cache
def by_key(results):
    return {chart.key: chart for chart in charts(results, Display(results.protocol))}


def series(chart, kind, label=""):
    return [item for item in chart.panels[0].series if isinstance(item, kind) and label in item.label]


def assert_tidy(chart):
    """Every text lies on the page, and covers neither another text nor a line or marker."""
    scene = lay_out(chart)
    boxes = [(text.text, Bbox(extent(text_metrics.outline(text).vertices))) for text in scene.texts]
    data = [mark for mark in scene.marks if mark.stroke and (mark.width > 0.5 or mark.fill)]
    points = np.vstack([along(mark.path) for mark in data])
    for name, box in boxes:
        assert box.x0 >= 0 and box.y0 >= 0 and box.x1 <= scene.width and box.y1 <= scene.height, name
        assert not box.count_contains(points), name
    for (first, one), (second, other) in combinations(boxes, 2):
        assert not one.padded(-0.5).overlaps(other), (first, second)  # an italic may lean over its neighbour


def extent(vertices):
    return [vertices.min(axis=0), vertices.max(axis=0)]


def test_the_reference_campaign_has_its_charts(berlin):
    assert set(by_key(berlin)) >= {
        "single", "combination-3", "combination-4", "combination-5", "combination-6", "backflow-5",
        "resistance-6", "implied-P1-P2-2000", "characteristic-P3-2200", "sketch-operating-point",
        "sketch-parallel", "sketch-series", "sketch-backflow", "sketch-resistance", "sketch-affinity",
    }  # fmt: skip
    assert by_key(berlin)["single"].runs == ("1", "2")


def test_the_reference_charts_lose_no_label(berlin):
    for chart in by_key(berlin).values():
        written = " ".join(text.text for text in lay_out(chart).texts)
        wanted = [item.tag for item in series(chart, Line)] + [item.text for item in series(chart, Spot)]
        assert all(text.replace("\n", " ") in written for text in wanted), chart.key


@pytest.mark.parametrize("case", CASES)
def test_unlike_protocols_give_tidy_charts_with_safe_keys(case):
    results = results_of(case)
    show = Display(results.protocol)
    found = charts(results, show)
    assert len({chart.key.lower() for chart in found}) == len(found) > 0
    for chart in (*found, *(run_chart(results, run, show) for run in results.measurements)):
        assert re.fullmatch(r"[a-z][\w-]{0,120}", chart.key, re.ASCII)
        assert "None" not in chart.caption and "nan" not in to_svg(chart)
        assert_tidy(chart)


@pytest.mark.parametrize("path", sorted((ROOT / "protocols").glob("*.yaml")), ids=lambda path: path.stem)
def test_every_example_has_tidy_charts_in_both_languages(path):
    results = labreport.evaluate(labreport.load(path))
    for language in ("de", "en"):
        for chart in charts(results, Display(replace(results.protocol, language=language))):
            assert_tidy(chart)


def test_backflow_and_resistance_show_the_values_worked_out_from_the_2005_readings(berlin):
    (backflow,) = series(by_key(berlin)["backflow-5"], Markers, "Rückflusskennlinie")
    assert (backflow.x[0] / LPM, backflow.y[0] / BAR) == (pytest.approx(-25, abs=2), pytest.approx(0.36))
    (resistance,) = series(by_key(berlin)["resistance-6"], Markers, "Widerstandskennlinie")
    assert resistance.y[-1] / BAR == pytest.approx(-0.085, abs=0.015)
    (onset,) = series(by_key(berlin)["resistance-6"], Spot, "Beginn")
    assert 48 <= onset.x / LPM <= 53


def test_a_pump_keeps_its_colour(berlin):
    keys = ("single", "combination-5", "backflow-5", "resistance-6", "characteristic-P3-2200")
    colours = [{line.colour for line in series(by_key(berlin)[key], Line, "P3 bei")} for key in keys]
    assert len(colours[0]) == 1 and all(found == colours[0] for found in colours)
    assert series(by_key(berlin)["single"], Line, "P1 bei")[0].colour not in colours[0]


def test_the_smallest_protocol_has_one_chart_that_claims_no_system_curve():
    (chart,) = by_key(results_of("smallest")).values()
    assert chart.caption.startswith("Pump curve (")


def test_head_is_shown_where_it_was_typed():
    chart = by_key(results_of("static-head"))["single"]
    assert chart.panels[0].y.label == "Head H in ft"
    assert series(chart, Markers)[0].y[0] / chart.panels[0].y.factor == pytest.approx(380)


def test_many_single_runs_are_shared_out_and_differ_without_colour():
    singles = [chart for chart in by_key(results_of("many")).values() if chart.kind == "single"]
    assert [chart.runs for chart in singles] == [("1", "2", "3"), ("4", "5", "6", "7")]
    for chart in singles:
        assert len({markers.shape for markers in series(chart, Markers, " at ")}) == len(chart.runs)


def test_runs_on_one_system_share_its_curve(berlin):
    assert [line.label for line in series(by_key(results_of("many"))["single"], Line, "System")] == [
        "System curve"
    ]
    assert len(series(by_key(berlin)["single"], Line, "Anlagenkennlinie")) == 2


def test_a_prediction_is_called_one_and_has_no_readings():
    chart = by_key(results_of("prediction"))["combination-4"]
    assert "predicted" in chart.caption and series(chart, Spot, "Predicted operating point")
    assert all(markers.hollow for markers in series(chart, Markers))


def test_an_excluded_reading_stays_and_is_marked():
    (markers,) = series(by_key(results_of("si"))["single"], Markers)
    assert list(markers.excluded) == [0, 0, 0, 1, 0]


def test_a_suspect_reading_is_named_at_its_place():
    (spot,) = (spot for spot in series(by_key(results_of("slip"))["single"], Spot) if spot.text)
    assert (spot.text, spot.x / LPM, spot.y / BAR) == (
        "row 4 is suspect",
        pytest.approx(30),
        pytest.approx(0.54),
    )


def test_a_predicted_resistance_cancels_the_other_pump_at_the_joint_runout():
    chart = by_key(results_of("prediction"))["resistance-4"]
    (loss,) = series(chart, Line, "Resistance curve of C (predicted)")
    (other,) = series(chart, Line, "A at")
    assert loss.y[-1] == pytest.approx(-np.interp(loss.x[-1], other.x, other.y), rel=0.01)


def test_no_backflow_is_drawn_through_a_check_valve():
    chart = by_key(results_of("check-valve"))["backflow-3"]
    assert all(min(line.x) >= 0 for line in series(chart, Line))
    assert "Onset of backflow" not in to_svg(chart) and "backflow" not in chart.caption.lower()


def test_a_run_just_begun_takes_its_axes_from_the_other_runs():
    results = results_of("begun")
    chart = run_chart(results, results.run("1"), Display(results.protocol))
    assert max(chart.x.include) / LPM == pytest.approx(40)
