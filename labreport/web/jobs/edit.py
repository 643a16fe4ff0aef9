"""The answer to an edit: the marks, and the diagram, schematic and key figures of one run."""

from dataclasses import asdict, replace

from labreport.charts import run_chart, to_svg
from labreport.core.errors import ProtocolError
from labreport.core.findings import by_severity
from labreport.evaluation import evaluate
from labreport.evaluation.placeholders import Placeholders
from labreport.evaluation.results.run import Results, Run
from labreport.i18n.wording import Wording
from labreport.protocol.display import Display
from labreport.protocol.tables.workbook import is_workbook
from labreport.schematic import draw
from labreport.web.draft.form import Form, Table
from labreport.web.draft.from_form import written
from labreport.web.draft.source import Source
from labreport.web.jobs import marks
from labreport.web.jobs.lenient import load_leniently, marked
from labreport.web.jobs.messages import Download, Edit
from labreport.web.reply import Reply, as_json

_PANEL_SHAPE = 0.62  # height over width
_PANEL_HEIGHTS = (58.0, 88.0)  # mm


def answer(request: Edit) -> Reply:
    draft, words = request.draft, Wording(request.language)
    source = Source(draft.sources(), draft.main)
    opened = _without_workbooks(draft.opened, source)
    loaded = load_leniently(source, opened, draft.form, words)
    found, view = list(loaded.marks), None
    if loaded.protocol:
        results = evaluate(loaded.protocol)
        found += _findings(results, draft.form, found, words)
        if misspelt := list(Placeholders(results, Display(results.protocol)).unknown()):
            files = written(source, opened, draft.form)
            found += marked(ProtocolError(misspelt), Source(files, source.main), draft.form, words)
        if request.run < len(results.measurements) and request.run not in loaded.unusable:
            view = _view(results, results.measurements[request.run], request.width)
    found = by_severity(found)
    return as_json({"marks": [asdict(mark) for mark in found], "view": view})


def placeholders(request: Download) -> Reply:
    from labreport.writers.export import placeholder_list

    draft = request.draft
    source = Source(draft.sources(), draft.main)
    protocol = load_leniently(source, draft.opened, draft.form, Wording(request.language)).protocol
    entries = placeholder_list(evaluate(protocol)) if protocol else ()
    return as_json([("{{ " + name + " }}", text) for name, text in entries])


def _without_workbooks(opened: Form, source: Source) -> Form:
    """Reading a spreadsheet starts a process. Let its cells count as edited, so that the form's are taken."""
    if not any(map(is_workbook, source.files.values())):
        return opened
    unread = {"readings": Table(locked=True), "points": Table(locked=True)}
    return opened.model_copy(update={"runs": [run.model_copy(update=unread) for run in opened.runs]})


def _findings(results: Results, form: Form, errors: list[marks.Mark], words: Wording) -> list[marks.Mark]:
    """A row that was left out for a mistake in it is marked once, for the mistake."""
    measurements = {run.id: run.measurement for run in results.measurements}
    mistaken = {path[:4] for error in errors for path in error.paths}
    found = (
        marks.of_finding(f, measurements.get(f.measurement or ""), form, words) for f in results.findings
    )
    return [mark for mark in found if not (mark.code == "skipped-row" and mistaken.intersection(mark.paths))]


def _view(results: Results, run: Run, width: float) -> dict[str, object]:
    show = Display(results.protocol)
    chart = run_chart(results, run, show)
    height = min(max(width * _PANEL_SHAPE, _PANEL_HEIGHTS[0]), _PANEL_HEIGHTS[1])
    chart = replace(chart, width=width, panels=(replace(chart.panels[0], height=height), *chart.panels[1:]))
    schematic = draw(results.protocol, show.words, run.measurement, run.arrangement)
    return {
        "diagram": to_svg(chart),
        "schematic": {"svg": schematic.svg, "key": schematic.key, "legend": schematic.legend},
        "arrangement": run.arrangement,
        "figures": _figures(run, show),
    }


def _figures(run: Run, show: Display) -> list[dict[str, object]]:
    """Return the operating point and the shut-off pressure, each with its label."""
    figures: list[dict[str, object]] = []

    def add(key: str, values: list[str], extrapolated: bool) -> None:
        label = show.words(f"web.figure.{key}")
        if extrapolated:
            label = show.words("web.figure.extrapolated", label=label)
        figures.append({"label": label, "values": values})

    if point := run.operating_point if run.curve else run.predicted_point:
        values = [show.flow(point.flow, point.u_flow), show.dp(point.dp, point.u_dp)]
        add("point" if run.curve else "predicted", values, point.extrapolated)
    if shutoff := run.curve and run.curve.shutoff:
        add("shutoff", [show.dp(shutoff.dp, shutoff.u_dp)], shutoff.extrapolated)
    return figures
