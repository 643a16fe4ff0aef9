"""The measured system curve against the one calculated from the pipes."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.charts import curves, parts
from labreport.charts.chart import INK, Chart, Guide, Line, Panel
from labreport.charts.palette import PREDICTED, Look, run_look
from labreport.evaluation.results.pipework import Pipework
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.system import SystemCurve
from labreport.protocol.display import Display


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    for run in results.measurements:
        if run.pipework and run.system and run.system.mean:
            yield _system_chart(results, run, run.system, run.pipework, show)


def _system_chart(
    results: Results, run: Run, system: SystemCurve, pipework: Pipework, show: Display
) -> Chart:
    look, words = run_look(results, run), show.words
    calculated = parts.curve_line(pipework.points, words("pipework.chart.calculated"), PREDICTED)
    series = [
        *curves.system_series(system, words("pipework.chart.measured"), Look(shape="diamond")),
        replace(calculated, dash="long", frames="none", role="predicted"),
        Line([pipework.at.flow], [pipework.at.dp], role="predicted"),  # keeps the calculated curve in view
    ]
    if system.static:
        series.append(Guide(y=system.static, label=words("pipework.chart.static"), colour=INK, role="system"))
    if (pump := run._pump_points) is not None:
        series.append(parts.curve_line(pump, parts.pump_names(run, show), look.colour))
    if found := curves.labelled_operating_point(run, show):
        series.append(parts.operating_spot(*found, colour=look.colour))
    caption = words("pipework.chart.caption", runs=parts.run_name(run, show))
    panel = Panel(parts.dp_axis(show), tuple(series), 68)
    return parts.flow_chart(show, parts.chart_key("pipes", run.id), "pipes", caption, [run], panel)
