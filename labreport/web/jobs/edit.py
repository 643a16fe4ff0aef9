"""The answer to an edit: the marks, the tasks, and one measurement's diagram, schematic and figures."""

from dataclasses import asdict, replace

from labreport.charts import run_chart, to_svg
from labreport.charts.chart import Chart
from labreport.charts.power import build_charts as power_charts
from labreport.charts.suction import suction_test_chart
from labreport.core.errors import ProtocolError
from labreport.core.findings import Finding, by_severity
from labreport.core.result_value import ResultValue
from labreport.evaluation.exercise.judging import TASK_CODES
from labreport.evaluation.placeholders import Placeholders
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.value_names import ValueNames
from labreport.i18n.wording import Wording
from labreport.protocol.display import Display
from labreport.protocol.tables.workbook import is_workbook
from labreport.schematic import Schematic, draw
from labreport.web.draft.facts import facts_of
from labreport.web.draft.form import Form, Table
from labreport.web.draft.from_form import written
from labreport.web.draft.source import DraftSource
from labreport.web.jobs import marks, own_marks
from labreport.web.jobs.lenient import load_leniently, marked
from labreport.web.jobs.messages import Download, Edit
from labreport.web.jobs.served_plan import shown_results
from labreport.web.jobs.sketch import sketch
from labreport.web.jobs.table_view import table_view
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
        found += own_marks.placed(_findings(results, draft.form, found, words), loaded, source.main)
        found += list(own_marks.of_undrawn_diagrams(results, draft.form, found, words))
        if misspelt := list(Placeholders(results, Display(results.protocol)).unknown()):
            found += marked(
                ProtocolError(misspelt), DraftSource(loaded.files, source.main), loaded.form, words
            )
        if request.table is not None or not draft.form.runs:
            view = table_view(results, request.table or "", request.width)
        elif request.run < len(results.measurements) and request.run not in loaded.unusable:
            view = _view(results, results.measurements[request.run], request.width)
    if request.facts:
        facts = facts_of(DraftSource(written(source, opened, draft.form), source.main), draft.form)
        is_drawn = loaded.protocol and (draft.form.runs or loaded.protocol.rig.piping)
        facts["schematic"] = (
            _schematic(draw(loaded.protocol, words)) if loaded.protocol and is_drawn else None
        )
    listed = [asdict(mark) for mark in by_severity(found)]
    return as_json({"marks": listed, "view": view, "facts": facts, "exercise": tasks})


def placeholders(request: Download) -> Reply:
    from labreport.writers.export import placeholder_list

    draft, words = request.draft, Wording(request.language)
    source = DraftSource(draft.sources(), draft.main)
    protocol = load_leniently(source, draft.opened, draft.form, words, request.exercise).protocol
    if protocol is None:
        return as_json([])
    results = shown_results(protocol, request.served)
    labels = {named.name: named.label(words) for named in ValueNames(results).listed(all_rows=False)}
    entries = []
    for name, text in placeholder_list(results):
        label = labels.get(name) or words(f"web.reference.{name.partition('.')[0]}")
        entries.append(("{{ " + name + " }}", f"{label}: {text}" if text else label))
    return as_json(entries)


def _without_workbooks(opened: Form, source: DraftSource) -> Form:
    """Return the opened form without its tables, if it has a spreadsheet.

    Reading a spreadsheet starts a process. Let its cells count as edited, so that the form's are taken.
    """
    if not any(map(is_workbook, source.files.values())):
        return opened
    unread = {"readings": Table(locked=True), "points": Table(locked=True)}
    return opened.model_copy(update={"runs": [run.model_copy(update=unread) for run in opened.runs]})


def _findings(
    results: Results, form: Form, errors: list[marks.Mark], words: Wording
) -> list[tuple[Finding, marks.Mark]]:
    """Return the findings with their marks.

    A row that was left out for a mistake in it is marked once, for the mistake. The tasks have a tab.
    """
    measurements = {run.id: run.measurement for run in results.measurements}
    mistaken = {path[:4] for error in errors for path in error.paths}
    findings = (finding for finding in results.findings if finding.code not in TASK_CODES.values())
    found = []
    for finding in findings:
        mark = marks.of_finding(finding, measurements.get(finding.measurement or ""), form, words)
        if not (mark.code == "skipped-row" and mistaken.intersection(mark.paths)):
            found.append((finding, mark))
    return found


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
        "schematic": _schematic(schematic),
        "arrangement": run.arrangement,
        "figures": _figures(run, show),
        "suction": _suction_view(results, run, show, width),
    }


def _schematic(drawn: Schematic) -> dict[str, object]:
    return {"svg": drawn.svg, "key": drawn.key, "legend": drawn.legend}


def _suction_view(results: Results, run: Run, show: Display, width: float) -> dict[str, object] | None:
    """Return a suction test's diagram, and its NPSH3 in words."""
    if (test := run.suction_test) is None:
        return None
    chart = replace(suction_test_chart(results, run, test, show), width=width)
    if test.npsh3 is None:
        figure = {"label": show.words("web.figure.npsh3"), "values": [show.words("web.figure.no_drop")]}
        return {"diagram": to_svg(chart), "figures": [figure]}
    return {"diagram": to_svg(chart), "figures": [_figure(show, "npsh3", test.npsh3)]}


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
    figures = []
    if point := run.operating_point if run.curve else run.predicted_point:
        figures.append(_figure(show, "point" if run.curve else "predicted", point.flow, point.dp))
    if shutoff := run.curve and run.curve.shutoff:
        figures.append(_figure(show, "shutoff", shutoff.dp))
    if best := run.power and run.power.best:
        figures.append(_figure(show, "best", best.efficiency.value, best.duty.point.flow))
    return figures


def _figure(show: Display, key: str, *values: ResultValue) -> dict[str, object]:
    label = show.words(f"web.figure.{key}")
    if values[-1].extrapolated:
        label = show.words("web.figure.extrapolated", label=label)
    if any(value.doubts for value in values):
        label = show.words("web.figure.doubted", label=label)
    return {"label": label, "values": [show(value) for value in values]}
