"""Which charts a report has. A further kind is a function in `BUILDERS`."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from labreport.charts.chart import Chart
from labreport.charts.combination import combination_chart
from labreport.charts.datasheet import datasheet_charts
from labreport.charts.equal_pumps import implied_charts
from labreport.charts.guarantee import guarantee_charts
from labreport.charts.parts import chart_key, largest
from labreport.charts.pipework import pipework_charts
from labreport.charts.power import power_charts
from labreport.charts.single import has_content, is_single, single_chart, single_charts
from labreport.charts.sketches import sketch_charts
from labreport.charts.speed import speed_charts
from labreport.charts.unequal_pumps import characteristic_charts, weaker_chart
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display


def charts(results: Results, show: Display) -> list[Chart]:
    """Return every chart of a report, each with a key of its own."""
    return list(_distinct(chart for builder in BUILDERS for chart in builder(results, show)))


def run_chart(results: Results, run: Run, show: Display) -> Chart:
    """Return the chart of one run alone, whatever it has so far."""
    if is_single(run):
        chart = single_chart(results, [run], show, chart_key("run", run.id))
    else:
        chart = combination_chart(results, run, show)
    return chart if run.curve or run.expected or run.theory else _on_campaign_axes(chart, results)


def _on_campaign_axes(chart: Chart, results: Results) -> Chart:
    """Before there is a curve, take the axes from the other runs, or else from the instruments' ranges."""
    (panel,) = chart.panels
    x, y = (
        replace(axis, include=(0.0, largest(results, name)))
        for axis, name in ((chart.x, "flow"), (panel.y, "dp"))
    )
    return replace(chart, x=x, panels=(replace(panel, y=y),))


def _combination_charts(results: Results, show: Display) -> Iterator[Chart]:
    for run in results.measurements:
        if not is_single(run) and has_content(run):
            yield combination_chart(results, run, show)
        if run.backflow:
            yield weaker_chart(results, run, "backflow", show)
        if run.resistance:
            yield weaker_chart(results, run, "resistance", show)


def _distinct(found: Iterable[Chart]) -> Iterator[Chart]:
    """Number keys that are equal, or differ only in case, which Windows and macOS ignore in file names."""
    taken: set[str] = set()
    for chart in found:
        key, number = chart.key, 1
        while key.lower() in taken:
            number += 1
            key = f"{chart.key}_{number}"
        taken.add(key.lower())
        yield chart if key == chart.key else replace(chart, key=key)


BUILDERS: tuple[Callable[[Results, Display], Iterable[Chart]], ...] = (
    single_charts,
    _combination_charts,
    implied_charts,
    characteristic_charts,
    power_charts,
    speed_charts,
    pipework_charts,
    datasheet_charts,
    guarantee_charts,
    sketch_charts,
)
