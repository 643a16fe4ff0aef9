"""A measured pump curve against the maker's data sheet."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from labreport.charts import curves, parts
from labreport.charts.chart import GREY, INK, Chart, Markers, Panel, Series
from labreport.charts.palette import SHAPES, Look, run_look
from labreport.charts.single import MOST_RUNS
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    by_pump: dict[str, list[Run]] = {}
    for run in results.measurements:
        if run.sheet:
            by_pump.setdefault(run.sheet.basis.pump, []).append(run)
    for pump, own in by_pump.items():
        for runs in (own[start : start + MOST_RUNS] for start in range(0, len(own), MOST_RUNS)):
            caption = show.words("datasheet.chart.caption", pump=pump, runs=parts.run_names(runs, show))
            panel = Panel(parts.dp_axis(show), tuple(_sheet_series(results, runs, show)), 68)
            key = parts.chart_key("data-sheet", runs[0].id)
            yield parts.flow_chart(show, key, "data-sheet", caption, runs, panel)


def _sheet_series(results: Results, runs: Sequence[Run], show: Display) -> Iterator[Series]:
    own = run_look(results, runs[0])
    shapes = [own.shape, *(shape for shape in SHAPES if shape != own.shape)]
    for run, shape in zip(runs, shapes, strict=False):
        assert run.sheet
        name = parts.run_label(run, show)
        yield from curves.measured_series(run, curves.readings_name(run, name, show), Look(own.colour, shape))
    for run in runs:
        assert run.sheet
        label = show.words(
            "datasheet.chart.scaled" if run.sheet.basis.scaled_from else "datasheet.chart.sheet"
        )
        label = show.with_impeller(label, run.sheet.basis.impeller_from and run.sheet.basis.impeller)
        line = curves.reference_line(run.sheet.basis, label, GREY if run.sheet.basis.is_converted else INK)
        yield replace(line, dash="dashed")
        yield Markers(run.sheet.given["flow"], run.sheet.given["dp"], label, line.colour, "cross")
