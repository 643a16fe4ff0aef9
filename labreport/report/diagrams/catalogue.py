"""Which charts a report has. A further kind is a function in `BUILDERS`."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from labreport.evaluation.results import Results, Run
from labreport.protocol.display import Display
from labreport.report.diagrams.chart import Chart
from labreport.report.diagrams.combination import combination_chart
from labreport.report.diagrams.implied import implied_charts
from labreport.report.diagrams.parts import chart_key
from labreport.report.diagrams.single import has_content, is_single, single_chart, single_charts
from labreport.report.diagrams.sketches import sketch_charts
from labreport.report.diagrams.weaker import characteristic_charts, weaker_chart


def charts(results: Results, show: Display) -> list[Chart]:
    """Return every chart of a report, each with a key of its own."""
    return list(_distinct(chart for builder in BUILDERS for chart in builder(results, show)))


def run_chart(results: Results, run: Run, show: Display) -> Chart:
    """Return the chart of one run alone, whatever it has so far."""
    if is_single(run):
        return single_chart(results, [run], show, chart_key("run", run.id))
    return combination_chart(results, run, show)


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
    sketch_charts,
)
