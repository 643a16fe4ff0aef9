"""NPSH over the flow against the data sheet, and a suction test's head over NPSH."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from labreport.charts import parts
from labreport.charts.chart import GREY, INK, Chart, Guide, Line, Markers, Panel, Series, Spot
from labreport.charts.curves import THIN
from labreport.charts.palette import run_look, speed_looks
from labreport.charts.power import MOST_RUNS
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.suction import SuctionTest
from labreport.hydraulics.suction import HEAD_DROP
from labreport.protocol.display import Display

_MOST_JOINED = 60  # readings; a line through more would only trace their scatter


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    by_pumps: dict[frozenset[str], list[Run]] = {}
    for run in results.measurements:
        if run.suction and run.suction.reported:
            by_pumps.setdefault(frozenset(run.measurement.pumps), []).append(run)
    for own in by_pumps.values():
        for start in range(0, len(own), MOST_RUNS):
            yield _npsh_chart(results, own[start : start + MOST_RUNS], show)
    for run in results.measurements:
        if run.suction_test:
            yield suction_test_chart(results, run, run.suction_test, show)


def _npsh_chart(results: Results, runs: Sequence[Run], show: Display) -> Chart:
    series: list[Series] = []
    sheets: set[object] = set()  # the speeds for which the sheet's curve is drawn
    speeds = {tuple(run.measurement.pumps.values()) for run in runs}
    for run, look in zip(runs, speed_looks(results, runs), strict=True):
        assert run.suction and run.readings
        table, required = run.suction.table, run.suction.required
        label = show.words("suction.chart.available")
        label = f"{label}: {parts.run_label(run, show)}" if len(runs) > 1 else label
        markers = parts.reading_markers(table, label, look, "npsh")
        series.append(
            parts.with_doubts(
                markers, table, parts.doubted_rows(run, run.readings.flow, apart_from=("p_out", "dp", "head"))
            )
        )
        speed = next(iter(run.measurement.pumps.values()), None)
        if required is not None and speed not in sheets:
            sheets.add(speed)
            label = show.words("suction.chart.required")
            tag = show.speed(speed, run.measurement.speed_unit) if speed and len(speeds) > 1 else ""
            series.append(Line(required["flow"], required["npsh"], label, INK, "dashed", THIN, tag=tag))
            series.append(Markers(required["flow"], required["npsh"], label, INK, "cross"))
    key = "suction.chart.caption_sheet" if sheets else "suction.chart.caption"
    caption = show.words(key, runs=parts.run_names(runs, show))
    panel = Panel(replace(parts.axis("NPSH", show.head), symbol=""), tuple(series), 58.0)
    return parts.flow_chart(show, parts.chart_key("npsh", runs[0].id), "npsh", caption, runs, panel)


def suction_test_chart(results: Results, run: Run, test: SuctionTest, show: Display) -> Chart:
    """Return the chart of a suction test: the head over NPSH.

    The head's axis leaves out zero, since a drop of 3 % would hardly show otherwise.
    """
    look, points, counted = run_look(results, run), test.points, test.counted
    label, limit = show.words("diagrams.readings"), (1 - HEAD_DROP) * test.reference_head
    errors = (points["U_npsh"], points["U_head"])
    series: list[Series] = [
        Markers(points["npsh"], points["head"], label, look.colour, look.shape, *errors, points["excluded"]),
        Guide(y=test.reference_head, label=show.words("suction.chart.reference"), colour=GREY, dash="dotted"),
        Guide(y=limit, label=show.words("suction.chart.limit"), colour=INK),
    ]
    if len(counted) <= _MOST_JOINED:
        series.append(Line(counted["npsh"], counted["head"], label, look.colour, width=THIN))
    if test.npsh3 is not None:
        text = parts.value_text(f"NPSH3 = {show(test.npsh3)}", show)
        series.append(Spot(test.npsh3, limit, text, "NPSH3", drop=True))
    span = (0.9 * test.reference_head, 1.02 * test.reference_head)
    y = replace(parts.axis(f"{show.words('diagrams.axis.head')} H", show.head), include=span)
    caption = show.words("suction.chart.test", flow=show.flow(test.flow), runs=parts.run_name(run, show))
    key = parts.chart_key("suction-test", run.id)
    chart = parts.flow_chart(show, key, "suction-test", caption, [run], Panel(y, tuple(series), 62.0))
    return replace(chart, x=replace(parts.axis("NPSH", show.head), symbol=""))
