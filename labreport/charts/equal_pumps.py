"""The curve of one pump that runs of equal pumps imply, against what its single run predicts."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.charts import curves, parts
from labreport.charts.chart import INK, Chart, Panel, Series
from labreport.charts.palette import SHAPES, Look, pump_look
from labreport.evaluation.results.run import ImpliedCurve, Results
from labreport.protocol.display import Display


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    for implied in results.implied:
        pumps = parts.pump_name(show.words.join(implied.pumps), implied.speed, implied.runs[0], show)
        caption = show.words(
            "diagrams.caption.implied", pumps=pumps, runs=parts.run_names(implied.runs, show)
        )
        key = parts.chart_key("implied", *implied.pumps[:3], *parts.speed_part(implied.speed))
        panel = Panel(parts.dp_axis(show), tuple(_series(results, implied, show)), 52)
        yield parts.flow_chart(show, key, "implied", caption, implied.runs, panel)


def _series(results: Results, implied: ImpliedCurve, show: Display) -> Iterator[Series]:
    for number, run in enumerate(implied.runs):
        if run.implied is not None:
            key = f"diagrams.implied.{run.arrangement}"
            label = show.words(key, id=run.id, count=len(run.measurement.pumps), dp=show.dp_symbol)
            markers = parts.reading_markers(run.implied, label, Look(INK, SHAPES[number % len(SHAPES)]))
            yield replace(markers, hollow=number % 2 == 1)
    if basis := implied.basis:
        colour = pump_look(results, basis.pump).colour
        yield parts.curve_band(basis.points, colour)
        yield parts.curve_line(basis.points, curves.reference_name(basis, implied.runs[0], show), colour)
