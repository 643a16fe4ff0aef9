"""The answer to an edit: the marks, the tasks, and one measurement's diagram, schematic and figures."""

from dataclasses import asdict, replace

from labreport.charts import run_chart, to_svg
from labreport.charts.chart import Chart
from labreport.charts.power import build_charts as power_charts
from labreport.core.errors import ProtocolError
from labreport.core.findings import by_severity
from labreport.core.result_value import ResultValue
from labreport.evaluation.exercise.judging import TASK_CODES
from labreport.evaluation.placeholders import Placeholders
from labreport.evaluation.results.run import Results, Run
from labreport.i18n.wording import Wording
from labreport.protocol.display import Display
from labreport.protocol.tables.workbook import is_workbook
from labreport.schematic import draw
from labreport.web.draft.facts import facts_of
from labreport.web.draft.form import Form, Table
from labreport.web.draft.from_form import written
from labreport.web.draft.source import DraftSource
from labreport.web.jobs import marks
from labreport.web.jobs.lenient import load_leniently, marked
from labreport.web.jobs.messages import Download, Edit
from labreport.web.jobs.served_plan import shown_results
from labreport.web.jobs.sketch import sketch
from labreport.web.jobs.tasks import tasks_view
from labreport.web.reply import Reply, as_json

_PANEL_SHAPE = 0.62  # height over width
_PANEL_HEIGHTS = (58.0, 88.0)  # mm


def answer(request: Edit) -> Reply:
    draft, words = request.draft, Wording(request.language)
    source = DraftSource(draft.sources(), draft.main)
    opened = _without_workbooks(draft.opened, source)
    loaded = load_leniently(source, opened, draft.form, words, request.exercise)
    found, view, tasks, facts = list(loaded.marks), None, None, None
    if loaded.protocol:
        results = shown_results(loaded.protocol, request.served)
        tasks = tasks_view(results, draft.form, request.served)
        found += _findings(results, draft.form, found, words)
        if misspelt := list(Placeholders(results, Display(results.protocol)).unknown()):
            found += marked(
                ProtocolError(misspelt), DraftSource(loaded.files, source.main), loaded.form, words
            )
        if request.run < len(results.measurements) and request.run not in loaded.unusable:
            view = _view(results, results.measurements[request.run], request.width)
    if request.facts:
        facts = facts_of(DraftSource(written(source, opened, draft.form), source.main), draft.form)
    listed = [asdict(mark) for mark in by_severity(found)]
    return as_json({"marks": listed, "view": view, "facts": facts, "exercise": tasks})


def placeholders(request: Download) -> Reply:
    from labreport.writers.export import placeholder_list

    draft, words = request.draft, Wording(request.language)
    source = DraftSource(draft.sources(), draft.main)
    protocol = load_leniently(source, draft.opened, draft.form, words, request.exercise).protocol
    entries = placeholder_list(shown_results(protocol, request.served)) if protocol else ()
    return as_json([("{{ " + name + " }}", text) for name, text in entries])


def _without_workbooks(opened: Form, source: DraftSource) -> Form:
    """Return the opened form without its tables, if it has a spreadsheet.

    Reading a spreadsheet starts a process. Let its cells count as edited, so that the form's are taken.
    """
    if not any(map(is_workbook, source.files.values())):
        return opened
    unread = {"readings": Table(locked=True), "points": Table(locked=True)}
    return opened.model_copy(update={"runs": [run.model_copy(update=unread) for run in opened.runs]})


def _findings(results: Results, form: Form, errors: list[marks.Mark], words: Wording) -> list[marks.Mark]:
    """Return the marks for the findings.

    A row that was left out for a mistake in it is marked once, for the mistake. The tasks have a tab.
    """
    measurements = {run.id: run.measurement for run in results.measurements}
    mistaken = {path[:4] for error in errors for path in error.paths}
    findings = (finding for finding in results.findings if finding.code not in TASK_CODES.values())
    found = (marks.of_finding(f, measurements.get(f.measurement or ""), form, words) for f in findings)
    return [mark for mark in found if not (mark.code == "skipped-row" and mistaken.intersection(mark.paths))]


def _view(results: Results, run: Run, width: float) -> dict[str, object]:
    show = Display(results.protocol)
    chart = _chart(results, run, show)
    height = min(max(width * _PANEL_SHAPE, _PANEL_HEIGHTS[0]), _PANEL_HEIGHTS[1])
    height = min(height, _PANEL_HEIGHTS[0]) if len(chart.panels) > 1 else height
    chart = replace(chart, width=width, panels=(replace(chart.panels[0], height=height), *chart.panels[1:]))
    schematic = draw(results.protocol, show.words, run.measurement, run.arrangement)
    return {
        "diagram": to_svg(chart),
        "sketch": sketch(chart, _doubted_points(run)),
        "schematic": {"svg": schematic.svg, "key": schematic.key, "legend": schematic.legend},
        "arrangement": run.arrangement,
        "figures": _figures(run, show),
    }


def _chart(results: Results, run: Run, show: Display) -> Chart:
    """Return the measurement's chart, with power and efficiency below it where they were read."""
    chart = run_chart(results, run, show)
    if run.power and run.power.inputs:
        for power in power_charts(replace(results, measurements=(run,)), show):
            return replace(chart, panels=(chart.panels[0], *power.panels[1:]))
    return chart


def _doubted_points(run: Run) -> list[tuple[float, float]]:
    if not run.readings:
        return []
    table = run.readings.table
    return [(table["fit_flow"][one.row], table["fit_dp"][one.row]) for one in run.readings.suspects]


def _figures(run: Run, show: Display) -> list[dict[str, object]]:
    """Return the operating point, the shut-off pressure and the best efficiency, each with its label."""
    figures: list[dict[str, object]] = []

    def add(key: str, *values: ResultValue) -> None:
        label = show.words(f"web.figure.{key}")
        if values[-1].extrapolated:
            label = show.words("web.figure.extrapolated", label=label)
        if any(value.doubts for value in values):
            label = show.words("web.figure.doubted", label=label)
        figures.append({"label": label, "values": [show(value) for value in values]})

    if point := run.operating_point if run.curve else run.predicted_point:
        add("point" if run.curve else "predicted", point.flow, point.dp)
    if shutoff := run.curve and run.curve.shutoff:
        add("shutoff", shutoff.dp)
    if best := run.power and run.power.best:
        add("best", best.efficiency.value, best.duty.point.flow)
    return figures
