"""The readings alone, which is all that a student sees before an exercise is solved."""

from collections.abc import Sequence

from labreport.charts import parts
from labreport.charts.chart import Chart, Markers, Panel
from labreport.charts.palette import nth_look
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display

KIND = "readings"
_MOST_RUNS = 6  # in one diagram


def points_charts(results: Results, show: Display) -> list[Chart]:
    measured = [run for run in results.measurements if run.readings]
    if not measured:
        return []
    groups = parts.split_evenly(measured, _MOST_RUNS)
    keys = (parts.chart_key(KIND, number) if number > 1 else KIND for number in range(1, len(groups) + 1))
    return [points_chart(runs, show, key) for runs, key in zip(groups, keys, strict=True)]


def points_chart(runs: Sequence[Run], show: Display, key: str) -> Chart:
    series = []
    for place, run in enumerate(runs):
        if read := run.readings:
            look, label = nth_look(place), parts.run_label(run, show)
            if len(run.measurement.pumps) > 1:
                label = f"{parts.arrangement_name(run, show)}: {label}"
            series.append(
                Markers(
                    read.flow.value, read.dp.value, label, look.colour, look.shape, excluded=read.excluded
                )
            )
    panel = Panel(parts.dp_axis(show), tuple(series))
    return parts.flow_chart(show, key, KIND, show.words("exercise.report.points_caption"), runs, panel)
