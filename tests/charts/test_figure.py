import io
import subprocess
import sys

import pytest
from matplotlib.figure import Figure

from labreport.charts import charts, plot
from labreport.charts.chart import Axis, Chart, Line, Panel
from labreport.charts.figure import draw_chart
from labreport.protocol.display import Display
from tests.charts.cases import CASES, ODD_NAME, READINGS, runs
from tests.support import evaluated

POWERED = runs(READINGS.replace("}", ", shaft_power in W: [30, 36, 42, 47]}"))


def readings(ax):
    return next(line for line in ax.lines if line.get_linestyle() == "None")


def test_a_figure_holds_the_readings_in_the_units_of_the_report():
    (ax,) = plot(evaluated(CASES["smallest"]), "single").axes
    assert list(readings(ax).get_xdata()) == pytest.approx([0, 20, 40, 60])
    assert list(readings(ax).get_ydata()) == pytest.approx([0.50, 0.45, 0.36, 0.22])
    assert ax.get_xlabel().endswith("in l/min") and ax.get_ylabel() == "Pressure rise Δp in bar"
    assert [text.get_text() for text in ax.get_legend().get_texts()] == ["Readings", "Fitted curve"]


def test_stacked_panels_divide_a_single_axes_and_leave_its_neighbour_alone():
    figure = Figure()
    left, right = figure.subplots(1, 2)
    space, neighbour = left.get_position(), right.get_position().bounds
    assert plot(evaluated(POWERED), "power-1", left) is figure
    panels = [ax for ax in figure.axes if ax is not right]
    assert len(panels) == 3 and right.get_position().bounds == neighbour
    assert (panels[0].get_position().y1, panels[2].get_position().y0) == pytest.approx((space.y1, space.y0))
    assert list(readings(panels[1]).get_ydata()) == pytest.approx([30, 36, 42, 47])


def test_each_panel_takes_one_of_several_axes():
    results, axes = evaluated(POWERED), Figure().subplots(3)
    plot(results, "power-1", axes)
    assert [ax.get_ylabel().rpartition(" ")[2] for ax in axes] == ["bar", "W", "%"]
    with pytest.raises(ValueError, match="3 panels"):
        plot(results, "power-1", axes[:2])


def test_an_unknown_key_lists_the_known_ones():
    with pytest.raises(KeyError, match="single, power-1"):
        plot(evaluated(POWERED), "power")


def test_every_kind_of_chart_is_drawn(berlin):
    for chart in {chart.kind: chart for chart in charts(berlin, Display(berlin.protocol))}.values():
        assert draw_chart(chart).axes[0].lines, chart.key


def test_names_stay_text_and_german_numbers_get_a_comma():
    panel = Panel(Axis(r"$\nope$"), (Line([0, 1], [1, 0], ODD_NAME),))
    figure = draw_chart(Chart("key", "", "", (), (panel,), Axis("V̇"), "de"))
    figure.savefig(io.BytesIO(), dpi=20)
    assert "0,2" in [text.get_text() for text in figure.axes[0].get_xticklabels()]
    assert len(figure.axes[0].get_legend().get_texts()) == 1


def test_pyplot_is_left_alone():
    code = (
        "import sys; from tests.support import evaluated; from labreport.charts import plot; "
        f"plot(evaluated({CASES['smallest']!r}), 'single'); sys.exit('matplotlib.pyplot' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
