"""What a protocol's `diagrams` does to the built-in ones, and what a chart leaves out or adds by itself."""

from dataclasses import replace

import numpy as np
import pytest

import labreport
from labreport.charts import charts, describe
from labreport.charts.chart import Axis, Band, Chart, Line, Markers, Panel
from labreport.charts.simplify import without_parts, without_repeated_bands
from labreport.charts.vector.layout import frames_of, lay_out
from labreport.protocol.display import Display
from labreport.protocol.sections.builtin_diagrams import kind_of
from tests.charts.cases import CASES, PAIR, READINGS, runs
from tests.support import BAR, LPM, ROOT, evaluated

GAUGE = "rig: {instruments: {dp: {accuracy: 0.05 bar}}}\n"
WITH_SYSTEM = GAUGE + runs(f"{READINGS}, {PAIR}")
POWERED = runs(READINGS.replace("}", ", shaft_power in W: [30, 36, 42, 47]}"))


def by_key(text, diagrams=""):
    results = evaluated(text + (f"diagrams: {{{diagrams}}}" if diagrams else ""))
    return {chart.key: chart for chart in charts(results, Display(results.protocol))}


def written(chart):
    return " | ".join(text.text for text in lay_out(chart).texts)


def test_a_range_and_a_caption_change_a_built_in_diagram():
    settings = "single: {x_range: [0, 6 m³/h], y_range: [0.1, 0.7], caption: Both pumps}"
    chart = by_key(WITH_SYSTEM, settings)["single"]
    (frame,) = frames_of(chart)
    assert (frame.x_scale.low, frame.x_scale.high / LPM) == pytest.approx((0, 100))
    assert (frame.y_scale.low / BAR, frame.y_scale.high / BAR) == pytest.approx((0.1, 0.7))
    assert chart.caption == "Both pumps"


def test_a_head_is_a_range_for_a_pressure_axis_and_an_open_end_follows_the_data():
    (frame,) = frames_of(by_key(WITH_SYSTEM, "single: {y_range: [2 m, '-']}")["single"])
    assert frame.y_scale.low == pytest.approx(2 * 998.2 * 9.80665, rel=1e-4)
    assert 0.55 <= frame.y_scale.high / BAR <= 0.65


def test_a_range_goes_to_the_panel_that_its_unit_suits():
    chart = by_key(POWERED, "power: {y_range: [0, 100 %]}")["power-1"]
    assert [panel.y.limits for panel in chart.panels] == [None, None, pytest.approx((0, 1))]


@pytest.mark.parametrize(
    ("part", "entry"), [("system", "System curve"), ("error_bars", "uncertainty of a reading")]
)
def test_a_hidden_part_leaves_the_legend_too(part, entry):
    assert entry in written(by_key(WITH_SYSTEM)["single"])
    assert entry not in written(by_key(WITH_SYSTEM, f"single: {{hide: {part}}}")["single"])


def test_the_band_shows_only_while_it_does_not_repeat_the_bars():
    def has_band(hidden):
        return "uncertainty of the curve" in written(
            by_key(WITH_SYSTEM, f"single: {{hide: {hidden}}}")["single"]
        )

    assert [has_band(hidden) for hidden in ("[system]", "[error_bars]", "[error_bars, band]")] == [
        False,
        True,
        False,
    ]


def test_a_band_much_narrower_than_the_bars_stays():
    series = (Band([0, 1], [0.8, 0.8], [1.2, 1.2], role="band"), Markers([0, 1], [1, 1], U_y=[0.5, 0.5]))
    chart = Chart("key", "", "", (), (Panel(Axis(""), series),), Axis(""))
    assert without_repeated_bands(chart).panels[0].series == series


def test_hiding_all_removes_one_diagram_or_its_whole_kind():
    usual = set(by_key(CASES["three"]))
    assert usual - set(by_key(CASES["three"], "combination-3: {hide: all}")) == {"combination-3"}
    assert usual - set(by_key(CASES["three"], "combination: {hide: all}")) == {
        "combination-3",
        "combination-4",
    }


@pytest.mark.parametrize("path", sorted((ROOT / "protocols").glob("*.yaml")), ids=lambda path: path.stem)
def test_the_loader_knows_every_kind_of_diagram(path):
    results = labreport.evaluate(labreport.load(path))
    assert all(kind_of(c.key) for c in charts(results, Display(results.protocol)) if c.kind != "own")


def test_a_slip_is_boxed():
    chart = by_key(CASES["slip"])["single"]
    doubted = [item.doubted for item in chart.panels[0].series if isinstance(item, Markers)]
    assert list(np.flatnonzero(doubted[0])) == [3] and doubted[1] is None
    assert "suspect reading" in written(chart)


@pytest.mark.parametrize(("tolerance", "enlarged"), [("3 %", True), ("20 %", False)])
def test_a_small_tolerance_cross_is_enlarged(tolerance, enlarged):
    point = f"{{flow: 40, dp: 0.355, tolerance: {{flow: {tolerance}, head: {tolerance}}}}}"
    text = f"rig: {{pumps: {{A: {{guarantee: {point}}}}}}}\n" + runs(READINGS)
    detail = by_key(text)["guarantee-1"].detail
    assert (detail is not None) == enlarged
    if enlarged:
        assert 37 < detail.x[0] / LPM < 38.8 and 41.2 < detail.x[1] / LPM < 43


def test_the_description_gives_axes_readings_and_the_operating_point():
    text = describe(by_key(WITH_SYSTEM)["single"])
    assert text.startswith("Diagram: Pressure rise Δp in bar over Flow V̇ in l/min.")
    assert (
        "4 points, from 0.5 bar at 0 l/min to 0.22 bar at 60 l/min" in text and "Operating point: 0.2" in text
    )


def test_the_description_names_a_peak_in_the_language_of_the_chart():
    chart = Chart(
        "key",
        "",
        "",
        (),
        (Panel(Axis("η", 0.01, unit="%"), (Line([0, 1.5, 3], [0, 0.6, 0.4], "P1"),)),),
        Axis("x"),
    )
    assert "Der höchste Wert ist 60 % bei 1,5." in describe(replace(chart, language="de"))


@pytest.mark.parametrize("part", ["predicted", "system"])
def test_a_predicted_operating_point_goes_with_either_of_its_curves(part):
    assert "Predicted operating point" in written(by_key(CASES["prediction"])["single"])
    assert "operating point" not in written(
        by_key(CASES["prediction"], f"single: {{hide: {part}}}")["single"]
    )


def test_the_ideal_curve_can_be_hidden(berlin):
    chart = next(c for c in charts(berlin, Display(berlin.protocol)) if c.key == "combination-5")
    assert "Ideale" in written(chart) and "Ideale" not in written(without_parts(chart, {"ideal"}))
