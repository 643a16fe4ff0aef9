"""Errors and findings as marks on the form's fields."""

from dataclasses import dataclass

from labreport.core.errors import Problem
from labreport.core.findings import Finding
from labreport.i18n.locale import LANGUAGES
from labreport.i18n.wording import Wording
from labreport.protocol.model import Measurement
from labreport.web.draft.field_locations import RUN_FIELDS
from labreport.web.draft.form import Form, Path, Table

UNFINISHED = ("no_flow_column", "no_rise_column", "no_readings")  # as every table is while it is begun
_RISES = ("dp", "head", "p_out")


@dataclass(frozen=True)
class Mark:
    code: str
    severity: str
    message: str
    paths: tuple[Path, ...] = ()  # the fields in doubt
    run: int | None = None  # its place in the form
    blocks: bool = False  # no report can be built with it


def of_problem(problem: Problem, path: Path, words: Wording) -> Mark:
    """Where the loader's advice is about YAML, the page has its own."""
    key = f"web.problem.{'unfinished' if problem.reason in UNFINISHED else problem.reason}"
    fix = f"web.fix.{problem.reason}"
    message = (
        words(key) if key in words else f"{problem.message} {words(fix) if fix in words else problem.fix}"
    )
    for language in LANGUAGES:
        message = message.replace(Wording(language)("prose.list"), words("web.fix.placeholders"))
    run = int(path[1]) if path[:1] == ("runs",) else None
    severity = "note" if problem.reason in UNFINISHED else "error"
    return Mark(problem.reason, severity, message.strip(), (path,) if path else (), run, blocks=True)


def of_finding(finding: Finding, measurement: Measurement | None, form: Form, words: Wording) -> Mark:
    fix = f"web.fix.{finding.code}"
    message = f"{finding.text} {words(fix)}" if fix in words else finding.message
    run = next((place for place, run in enumerate(form.runs) if run.id == finding.measurement), None)
    if run is None or measurement is None:
        return Mark(finding.code, finding.severity, message)
    paths = tuple(("runs", run, *rest) for rest in _fields(finding, measurement, form, run))
    return Mark(finding.code, finding.severity, message, paths, run)


def _fields(finding: Finding, measurement: Measurement, form: Form, run: int) -> list[Path]:
    points = measurement.system.points if measurement.system else None
    if points and _is_among(finding, measurement):
        row = next((row for row, at in points.rows.items() if at == finding.location), finding.row)
        return _cells(finding, row, "points", form.runs[run].points)
    if finding.row:
        return _cells(finding, finding.row, "readings", form.runs[run].readings)
    key = next((key for key, at in measurement.keys.items() if at == finding.location), "")
    return [(RUN_FIELDS[key],)] if key in RUN_FIELDS and key not in ("readings", "id") else []


def _is_among(finding: Finding, measurement: Measurement) -> bool:
    """Tell whether a finding stands among the system's pairs. A skipped pair is not in their table."""
    at, points = finding.location, measurement.system and measurement.system.points
    if not points or at.file != points.location.file:
        return bool(points and at in points.rows.values())
    above = [
        (key.line or 0, name) for name, key in measurement.keys.items() if (key.line or 0) <= (at.line or 0)
    ]
    return max(above, default=(0, ""))[1] == "system" and at != measurement.keys["system"]


def _cells(finding: Finding, row: int | None, name: str, table: Table) -> list[Path]:
    if row is None or row > len(table.rows):
        return [(name,)]
    names = [column.name for column in table.columns]
    if finding.code == "skipped-row":
        return [(name, row - 1)]
    found: list[Path] = []
    for number, column in finding.cells or ((row, "dp"),):
        fitting = (
            [column] if column in names else [rise for rise in _RISES if rise in names and column == "dp"]
        )
        found.append((name, number - 1, *map(names.index, fitting[:1])))
    return found
