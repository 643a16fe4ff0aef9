"""The sentences on combinations, power and the guarantee say what their tables show."""

import re

import numpy as np
import pytest
from matplotlib.text import Text

import labreport
from labreport.charts import charts
from labreport.charts.chart import Band, Line
from labreport.protocol.display import Display
from labreport.report.blocks import Formula, Items, Section
from labreport.report.document import tables
from labreport.report.markup import plain
from tests import pump_cases as cases
from tests.report.test_power import blocks_of, text_of
from tests.support import BAR, evaluated

ALL = {name: text for name, text in vars(cases).items() if name.isupper()}


def table(results, key):
    found = tables(results)[key]
    return [[cell.replace("\u00a0", " ") for cell in row] for row in found.plain_rows()]


def chart(results, key):
    return next(chart for chart in charts(results, Display(results.protocol)) if chart.key == key)


@pytest.mark.parametrize("name", ALL)
def test_every_case_is_put_into_german_without_a_hole(name):
    assert not re.search(r"\?\?|\bnan\b|None|[{}]|\(\)", text_of(evaluated(ALL[name], language="de")))


def test_a_deviation_within_the_band_is_significant_and_has_its_limit_printed():
    results = evaluated(cases.THREE_UNEQUAL, language="en")
    limit = f"{results.run('4').theory.agreement.gap.limit / BAR:.3f}"
    assert re.search(
        rf"measurement 4 deviate measurably [^(]*\([^)]*\)[^(]*\(limit {limit[:4]}", text_of(results), re.I
    )
    assert table(results, "predictions")[1][1:3] == ["within the limit", "0 of 6"]
    assert table(results, "predictions")[1][-1] == limit
    assert limit in [row[-1] for row in table(results, "comparison-4")]
    conclusions = [plain(item) for items in blocks_of(results, Items) for item in items.items]
    assert [text for text in conclusions if "No deviation" in text and "4" in text] == []


def test_a_contradicted_check_valve_is_not_said_to_hold():
    text = text_of(evaluated(cases.LEAKING_CHECK_VALVE, language="en"))
    assert "contradict the declared check valve" in text
    assert "nothing flows back" not in text and "not measured" not in text


def test_a_sum_is_called_a_sum_in_the_summary_and_the_section():
    results = evaluated(cases.TWO_BACKWARDS, language="en")
    assert "P2 and P3 together; only this sum is measured" in text_of(results)
    assert "Backflow curve of P2 + P3" in [plain(section.title) for section in blocks_of(results, Section)]


@pytest.mark.parametrize("name", ["EQUAL_MEASURED_APART", "HUMP_IN_PARALLEL", "CHOKED"])
def test_without_backflow_nothing_is_said_of_it(name):
    assert not re.search("(?i)backflow|weaker", text_of(evaluated(ALL[name], language="en")))


def test_a_narrow_miss_is_printed_with_the_digits_that_show_it():
    results = evaluated(cases.NARROW_MISS, language="en")
    *_, (_, _, required, found, deviation, result) = table(results, "guarantee-1")
    assert (required, result[:6]) == ("at least 86", "missed")
    assert float(found.split()[0]) < 86 and deviation.startswith("−0.0")
    assert f"({found}) %, short of the required 86 %" in text_of(results)


def test_the_sample_calculation_of_a_large_power_can_be_followed_to_its_last_digit():
    formulas = (
        "".join(formula.parts) for formula in blocks_of(evaluated(cases.NARROW_MISS, language="en"), Formula)
    )
    text = next(text for text in formulas if text.startswith(r"P_\mathrm{hyd}") and "kPa" in text)
    flow, dp, power = map(float, re.findall(r"\d+\.\d+", text))
    assert flow * dp == pytest.approx(power, abs=0.1)


def test_a_prediction_from_data_sheets_has_three_digits_and_speaks_of_no_measurement():
    results = evaluated(cases.DATA_SHEETS_ALONE, language="en")
    headers, first, *_ = table(results, "hydraulic-power")
    assert (headers[-1][-2:], first[-1]) == ("hp", "140†")  # 104 kW
    assert "measured operating point" not in text_of(results)


def test_a_doubted_power_is_named_beside_what_rests_on_it():
    text = text_of(evaluated(cases.with_power(8, 16.5) + "report: {include: motor}", language="en"))
    assert "A doubtful power reading is left out of this (Measurement 1, row 8)" in text
    assert re.search(r"in doubt \(Measurement 1, row 8\).*rated at \(1\.8", text)


def test_a_falling_last_reading_is_not_said_to_rise():
    assert "still rises" not in text_of(evaluated(cases.POWER_PEAKS, language="en"))


@pytest.mark.parametrize("run", ["5", "6"])
def test_the_ideal_curve_lies_on_no_other_and_the_band_is_drawn(berlin, run):
    series = chart(berlin, f"combination-{run}").panels[0].series
    (ideal,) = [line for line in series if isinstance(line, Line) and line.role == "ideal"]
    (single,) = [line for line in series if isinstance(line, Line) and line.tag == "P1"]
    assert np.nanmin(np.abs(np.interp(single.x, ideal.x, ideal.y) - single.y)) > 0.0005 * BAR
    (band,) = [band for band in series if isinstance(band, Band)]
    assert band.role == "predicted" and np.max(band.high - band.low) > 0.03 * BAR


@pytest.mark.parametrize(
    ("name", "run"), [("TWO_BACKWARDS", 4), ("DATA_SHEETS_ALONE", 2), ("HUMP_IN_PARALLEL", 5)]
)
def test_a_band_over_a_short_stretch_is_drawn_too(name, run):
    figure = labreport.plot(evaluated(ALL[name], language="en"), f"combination-{run}")
    texts = [text.get_text() for text in figure.findobj(Text)]
    assert any(text.startswith("Band of the prediction") for text in texts)
