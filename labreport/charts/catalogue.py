"""Collects a report's charts from each topic's `build_charts`."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from labreport.charts import (
    arrangements,
    combination,
    control,
    datasheet,
    equal_pumps,
    guarantee,
    pipework,
    power,
    single,
    speed,
    suction,
    unequal_pumps,
)
from labreport.charts.chart import Chart
from labreport.charts.measured_points import points_chart, points_charts
from labreport.charts.own_diagrams import own_charts, symbols_with_underscore
from labreport.charts.parts import chart_key
from labreport.charts.settings import with_settings
from labreport.charts.simplify import without_repeated_bands
from labreport.charts.sketches import sketch_charts
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display

BUILDERS: tuple[Callable[[Results, Display], Iterable[Chart]], ...] = (
    single.build_charts, combination.build_charts, equal_pumps.build_charts, unequal_pumps.build_charts,
    pipework.build_charts, power.build_charts, speed.build_charts, datasheet.build_charts,
    control.build_charts,
    guarantee.build_charts, suction.build_charts, sketch_charts,
    arrangements.build_charts,
)  # fmt: skip


def charts(results: Results, show: Display) -> list[Chart]:
    """Return every chart of a report, each with a key of its own.

    An own diagram takes the place of a built-in one that has its key.
    """
    if results._shown == "readings":
        return points_charts(results, show)
    built_in = list(_distinct(chart for builder in BUILDERS for chart in builder(results, show)))
    own = list(own_charts(results, show))
    replaced = {chart.key.lower() for chart in own}
    kept = (chart for chart in with_settings(built_in, show) if chart.key.lower() not in replaced)
    found = _distinct((*map(without_repeated_bands, kept), *own))
    symbols = symbols_with_underscore(results, show)
    return [replace(chart, symbols=symbols) for chart in found]


def run_chart(results: Results, run: Run, show: Display) -> Chart:
    """Return the chart of one run alone, whatever it has so far."""
    if results._shown == "readings":
        chart = points_chart([run], show, chart_key("run", run.id))
        return chart if run.readings else _on_campaign_axes(chart, results)
    if single.is_single(run):
        chart = single.single_chart(results, [run], show, chart_key("run", run.id))
    else:
        chart = combination.combination_chart(results, run, show)
    chart = without_repeated_bands(chart)
    return chart if run.curve or run.expected or run.theory else _on_campaign_axes(chart, results)


def _on_campaign_axes(chart: Chart, results: Results) -> Chart:
    """Return a chart that has no curve yet with the axes of the other runs, or of the instruments' ranges."""
    (panel,) = chart.panels
    x, y = (
        replace(axis, include=(0.0, _largest_reading(results, name)))
        for axis, name in ((chart.x, "flow"), (panel.y, "dp"))
    )
    return replace(chart, x=x, panels=(replace(panel, y=y),))


def _largest_reading(results: Results, column: str) -> float:
    """Return the largest reading of `flow` or `dp`; without any, the end of the instrument's range, or 0."""
    read = [float(getattr(run.readings, column).value.max()) for run in results.measurements if run.readings]
    instrument = results.protocol.rig.instruments.get(column)
    return max(read, default=instrument.range[1] if instrument and instrument.range else 0.0)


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
