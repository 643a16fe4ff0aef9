"""The report on pipes, data sheets and guarantee points, as HTML."""

import re

import numpy as np
import pytest

import labreport
from labreport.charts import charts
from labreport.protocol.display import Display
from labreport.report.context import Context
from labreport.report.document import compose
from labreport.writers.html.page import to_html
from tests.support import BAR, LPM, ROOT, evaluated

READINGS = "readings: {flow: [0, 20, 40, 60, 80], dp: [0.5, 0.48, 0.42, 0.32, 0.18]}"
POWER = READINGS[:-1] + ", shaft_power in W: [25, 30, 35, 40, 45]}"
SHEET = "curve: {speed: 2400, points: {flow: [0, 30, 60], dp: [0.55, 0.5, 0.36]}}"
CROSS = "tolerance: {flow: 8 %, head: 5 %}"
PIPE = "{length: 4 m, dn: 20, material: copper, zeta: 2, fittings: {elbow_90: 2}, name: '<b>$x$ *a*'}"

# A pump's keys, a run's keys, and what the English report must then say.
CASES = {
    "level": ("", f"{READINGS}, system: {{static: 0.3 bar}}", "level line"),
    "fast": ("", f"{READINGS}, system: {{pipes: [{PIPE}]}}", "“&lt;b&gt;$x$ *a*” the velocity"),
    "downhill": ("", f"{READINGS}, system: {{static: {{height: -1 m}}, pipes: [{PIPE}]}}", "−0.09789"),
    "no pump": ("", "system: {pipes: [{length: 9 m, dn: 25}]}", "(assumed)"),
    "laminar": (
        "",
        f"{READINGS}, system: {{pipes: [{{length: 90 m, dn: 4, material: plastic}}]}}",
        "is laminar",
    ),
    "device": ("", f"{READINGS}, system: {{pipes: [{{flow: 50, loss: 0.2 bar}}]}}", "“Device 1” loses"),
    "both": (
        "",
        f"{READINGS}, system: {{points: {{flow: [60], dp: [0.32]}}, pipes: [{PIPE}]}}",
        "Possible causes",
    ),
    "below the sheet": (SHEET, READINGS, "lie below the data sheet"),
    "predicted": (SHEET, f"system: {{pipes: [{PIPE}]}}", "rests on a data sheet"),
    "run-out": (SHEET, "title: Planned", "min (extrapolated)"),
    "minimum": ("guarantee: {flow: 60, dp: 0.3}", READINGS, "counts as a minimum"),
    "one bar": (f"guarantee: {{flow: 20, dp: 0.495, {CROSS}}}", READINGS, "One bar is enough"),
    "too weak": (f"guarantee: {{flow: 20, dp: 0.7, speed: 2500, {CROSS}}}", READINGS, "does not reach"),
    "beyond": (f"guarantee: {{flow: 90, dp: 0.1, {CROSS}}}", READINGS, "is not certain"),
    "efficiency": (
        f"guarantee: {{flow: 60, dp: 0.32, efficiency: 90 %, {CROSS}}}",
        POWER,
        "short of the required",
    ),
    "no power": (
        f"guarantee: {{flow: 60, dp: 0.32, efficiency: 70 %, {CROSS}}}",
        READINGS,
        "cannot be checked",
    ),
    "unmeasured": (f"{SHEET}, guarantee: {{flow: 60, dp: 0.32}}", "title: Planned", "can be held to it"),
}


def printed(results):
    """Return the HTML without its images, having checked that every reference leads somewhere."""
    document = compose(Context(results))
    html = to_html(document)
    assert not [notice for notice in document.report.notices if "discussion" not in notice]
    return re.sub(r'src="data:[^"]*"', "", html)


def campaign(pump, run, language="en"):
    text = f"""
        units: {{flow: l/min, dp: bar}}
        rig: {{pumps: {{P1: {{{pump}}}}}}}
        measurements: [{{pumps: {{P1: 2400}}, {run}}}]
        """
    return evaluated(text, language=language)


@pytest.mark.parametrize("case", CASES)
def test_each_case_is_put_into_words(case):
    pump, run, expected = CASES[case]
    assert expected in printed(campaign(pump, run))


def test_a_shutoff_that_the_sheet_gives_is_not_called_extrapolated():
    assert "bar (extrapolated)" not in printed(campaign(SHEET, "title: Planned"))


def test_without_data_nothing_is_said():
    html = printed(campaign("", READINGS))
    assert not re.search("(?i)guarantee|data sheet|pipe data|Reynolds", html)


@pytest.mark.parametrize(
    ("language", "phrases"),
    [
        ("en", ("P1 meets its guarantee point", "does not show conformity", "DN 100 would give")),
        ("de", ("erfüllt in Messung", "belegt keine Übereinstimmung", "ergäbe DN 100")),
    ],
)
def test_the_lift_station(language, phrases):
    protocol = labreport.load(ROOT / "protocols" / "lift-station.yaml", language=language)
    html = printed(labreport.evaluate(protocol)).replace("\u00a0", " ")
    assert [phrase for phrase in phrases if phrase not in html] == []


def test_the_cross_is_drawn_at_its_tolerances():
    results = campaign(f"guarantee: {{flow: 50, dp: 0.4, {CROSS}}}", READINGS)
    (chart,) = [chart for chart in charts(results, Display(results.protocol)) if chart.kind == "guarantee"]
    level, upright = [line for line in chart.panels[0].series if line.label == "Tolerance cross"]
    assert (np.nanmin(level.x), np.nanmax(level.x)) == pytest.approx((46 * LPM, 54 * LPM))
    assert (np.nanmin(upright.y), np.nanmax(upright.y)) == pytest.approx((0.38 * BAR, 0.42 * BAR))
