"""Errors and findings as marks on the form's fields."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from labreport.core.errors import Problem
from labreport.core.findings import PLACE, Finding
from labreport.i18n.columns import column_label
from labreport.i18n.wording import Notice, Wording
from labreport.protocol.model import Measurement
from labreport.protocol.schema import definition
from labreport.protocol.table_kinds import table_of
from labreport.protocol.tables.headers import split_label
from labreport.web.draft.field_locations import RUN_FIELDS
from labreport.web.draft.form import FIELDS, TABLE, Form, Path, Table, Tree
from labreport.web.draft.tables import name_of

UNFINISHED = ("no_flow_column", "no_rise_column", "no_readings")  # as every table is while it is begun
_RISES = ("dp", "head", "p_out")
_KEY = re.compile(r"\w+")
# By the reason of a problem, those of its values that are keys or columns.
_HOLD_KEYS = {
    "missing_key": ("key",), "exclusive": ("first", "second"), "no_unit": ("name",), "two_columns": ("name",),
    "unknown_diagram_column": ("typed",), "formula_needs_unit": ("name",),
}  # fmt: skip
# A step of a path in the form, and the record under which its fields are labelled.
_RECORDS = {
    "diagrams": "diagram", "pipes": "pipe", "images": "image", "curve": "curve", "guarantee": "guarantee",
}  # fmt: skip
_NAMED_KEY = re.compile(r"\b([a-z]+(?:\.[a-z_]{2,})+)\b|[“„`]([a-z_]+)[”“`]")


@dataclass(frozen=True)
class Mark:
    code: str
    severity: str
    message: str
    paths: tuple[Path, ...] = ()  # the fields in doubt
    run: int | None = None  # its place in the form
    blocks: bool = False  # no report can be built with it
    targets: tuple[Path, ...] = ()  # other fields, which the advice asks to fill in
    pointer: str = ""  # a formula, and below it a line that points at the mistake


def of_problem(problem: Problem, path: Path, words: Wording) -> Mark:
    """Return the mark for a problem.

    Where the loader's advice is about YAML or the command line, the page has its own.
    """
    unfinished = problem.reason in UNFINISHED and "more" not in path
    key, fix = f"web.problem.{'unfinished' if unfinished else problem.reason}", f"web.fix.{problem.reason}"
    told, lines = problem.fix.partition("\n")[0], problem.lines  # these point into a formula, or offer YAML
    values = _worded_values(problem, path, words)
    seen = words(key, **values) if key in words else problem.message
    if fix in words:
        message = " ".join(filter(None, (seen, problem.guess, words(fix, **values))))
    else:
        message = seen if key in words else f"{seen} {told}".strip()
    run = int(path[1]) if path[:1] == ("runs",) else None
    targets = () if unfinished else _targets(told, run)
    severity, pointer = "note" if unfinished else "error", lines if lines.endswith("^") else ""
    paths = (path,) if path else ()
    return Mark(problem.reason, severity, message, paths, run, True, targets, pointer)


def _worded_values(problem: Problem, path: Path, words: Wording) -> dict[str, str]:
    """Return the values of a problem's message, with the page's labels in place of keys."""
    records = (_RECORDS.get(str(step), step) for step in reversed(path))
    record = next((name for name in records if name in _RECORDS.values()), "any")
    values = dict(problem._values)
    for name in _HOLD_KEYS.get(problem.reason, ()):
        values[name] = _KEY.sub(lambda key: _label(f"{record}.{key[0]}", words), values[name])
    return values


def of_empty_constants(form: Form, words: Wording) -> Iterator[Mark]:
    """Yield a mark for each empty constant.

    The loader takes an empty constant for none. On the page it is a field that waits for its value.
    """
    holders: list[tuple[Path, Tree]] = [(("more", "rig"), form.more.get("rig") or {})]
    holders += [(("runs", place, "more"), run.more) for place, run in enumerate(form.runs)]
    tables = form.more.get("tables")
    holders += (
        [(("more", "tables", name), tables[name]) for name in tables] if isinstance(tables, dict) else []
    )
    for path, holder in holders:
        constants = holder.get("constants") if isinstance(holder, dict) else None
        for name, value in constants.items() if isinstance(constants, dict) else ():
            if not value:
                run = int(path[1]) if path[0] == "runs" else None
                message = words("web.problem.empty_constant")
                yield Mark("empty_constant", "error", message, ((*path, "constants", name),), run, True)


def of_finding(finding: Finding, measurement: Measurement | None, form: Form, words: Wording) -> Mark:
    """Return the mark for a finding. Its advice names the page's fields in place of keys."""
    advice = finding.remedy.partition("\n")[0]  # further lines are YAML
    message = f"{finding.text} {_with_labels(advice, words)}".strip()
    run = next((place for place, run in enumerate(form.runs) if run.id == finding.measurement), None)
    fields = _fields(finding, measurement, form, run) if run is not None and measurement else []
    paths = tuple(("runs", run or 0, *rest) for rest in fields)
    return Mark(finding.code, finding.severity, message, paths, run, targets=_targets(advice, run))


def worded_notice(notice: str, form: Form, words: Wording) -> str:
    """Return a notice of the report in the page's language, with sections called by their titles."""
    if not isinstance(notice, Notice):
        return notice
    values = dict(notice._values)
    if name := values.get("name"):
        titles = (form.more.get("report") or {}).get("titles") or {}
        standard = f"web.section.{name}"
        values["name"] = titles.get(name) or (words(standard) if standard in words else name)
    own = f"web.notice.{notice._key.rpartition('.')[2]}"
    return words(own if own in words else notice._key, **values)


def _with_labels(advice: str, words: Wording) -> str:
    return PLACE.sub(lambda place: words("notes.quoted", text=_label(place[1], words)), advice)


def _label(place: str, words: Wording) -> str:
    """Return what the page calls a key or a column."""
    *path, name = place.split(".")
    for holder in (*(path[-1:] or ("pump", "measurement", "taps")), "any", "protocol"):
        if f"web.field.{holder}.{name}" in words:
            return words(f"web.field.{holder}.{name}")
    return column_label(name, words)


def _targets(advice: str, run: int | None) -> tuple[Path, ...]:
    """Return the fields of the keys that a message names, such as `rig.taps` or “same_as”."""
    return tuple(dict.fromkeys(_fields_named(advice, run)))


def _fields_named(advice: str, run: int | None) -> Iterator[Path]:
    for dotted, quoted in _NAMED_KEY.findall(advice):
        steps = dotted.split(".")
        if dotted in FIELDS:
            yield "fields", dotted
        elif steps[:2] == ["rig", "pumps"] or quoted in definition.PUMP.keys:
            yield ("pumps",)
        elif steps[0] in definition.PROTOCOL.keys and steps[0] != "measurements":
            yield "more", *steps[:2]
        elif run is not None and "static" in (quoted, steps[-1]):
            yield "runs", run, "static"
        elif run is not None and quoted in definition.MEASUREMENT.keys.keys() - RUN_FIELDS.keys():
            yield "runs", run, "more", quoted


def _fields(finding: Finding, measurement: Measurement, form: Form, run: int) -> list[Path]:
    points, suction = table_of(measurement, "points"), table_of(measurement, "suction_test")
    if suction and finding.location in suction.rows.values():
        step = next(row for row, at in suction.rows.items() if at == finding.location)
        return [("more", "suction_test", TABLE, step - 1)]
    if points and _is_among(finding, measurement):
        row = next((row for row, at in points.rows.items() if at == finding.location), finding.row)
        return _cells(finding, row, "points", form.runs[run].points)
    if finding.row:
        return _cells(finding, finding.row, "readings", form.runs[run].readings)
    key = next((key for key, at in measurement.keys.items() if at == finding.location), "")
    if key in form.runs[run].more and key != "system":
        return [("more", key)]
    return [(RUN_FIELDS[key],)] if key in RUN_FIELDS and key not in ("readings", "id") else []


def _is_among(finding: Finding, measurement: Measurement) -> bool:
    """Tell whether a finding stands among the system's pairs. A skipped pair is not in their table."""
    at, points = finding.location, table_of(measurement, "points")
    if not points or at.file != points.location.file:
        return bool(points and at in points.rows.values())
    above = [
        (key.line or 0, name) for name, key in measurement.keys.items() if (key.line or 0) <= (at.line or 0)
    ]
    return max(above, default=(0, ""))[1] == "system" and at != measurement.keys["system"]


def _cells(finding: Finding, row: int | None, name: str, table: Table) -> list[Path]:
    if row is None or row > len(table.rows):
        return [(name,)]
    if finding.code == "skipped-row":
        return [(name, row - 1)]
    places = {split_label(column.header)[0]: place for place, column in enumerate(table.columns)}
    places |= {name_of(column): place for place, column in enumerate(table.columns)}
    found: list[Path] = []
    for number, column in finding.cells or ((row, "dp"),):
        fitting = [places[name] for name in (column, *(_RISES if column == "dp" else ())) if name in places]
        found.append((name, number - 1, *fitting[:1]))
    return found
