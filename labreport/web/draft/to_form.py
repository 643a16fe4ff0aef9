"""From a protocol to its form."""

from collections.abc import Iterator
from contextlib import suppress

from labreport.core.names import normalize_name
from labreport.protocol.default_columns import further_columns, gauge_columns
from labreport.protocol.fields import Fields, items, read_names, read_text
from labreport.protocol.folder import joined
from labreport.protocol.input_error import InputError
from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Choice
from labreport.protocol.sections.prose import TEXT_FILE
from labreport.protocol.sections.pumps import named_entries
from labreport.protocol.sections.run_settings import Roster, read_open_valves
from labreport.protocol.tables.spans import read_spans
from labreport.protocol.tables.typed import has_flow, has_rise
from labreport.protocol.values.measures import COLUMNS
from labreport.protocol.values.numerals import is_blank
from labreport.protocol.yaml import Node, Pairs, Scalar
from labreport.web.draft import tables
from labreport.web.draft.form import FIELDS, LISTS, TEXTS, UNITS, Column, Form, Pump, Row, Run, Table
from labreport.web.draft.source import Source, child
from labreport.web.draft.yaml_patch import pairs_of

TABLES = {"readings": "readings", "points": "system.points"}  # a run's attribute to its key


def read_form(source: Source) -> Form:
    roster = Roster(source.rig, is_sound=True)
    runs = [_run(node, place, source, roster) for place, node in enumerate(source.runs)] or [Run(id="1")]
    usual = usual_columns(runs, source)
    for run in runs:
        run.readings = tables.completed(run.readings, usual)
        run.points = tables.completed(run.points, tables.essential(run.readings.columns or usual))
    fields = {key: _field(key, source) for key in FIELDS}
    return Form(fields=fields, pumps=_pumps(source, runs), runs=runs)


def text_file(key: str, source: Source) -> str | None:
    """Return the path of the Markdown file that holds a text section."""
    node = child(source.root, key) if key in TEXTS else None
    if isinstance(node, Scalar) and node.style not in ("|", ">") and TEXT_FILE.fullmatch(node.text.strip()):
        with suppress(InputError):
            source.scope.reader.open(node, "text")
            return joined("", node.text, node.location)
    return None


def usual_columns(runs: list[Run], source: Source) -> list[Column]:
    """Return the columns for a new table: those of another run, or else those that the rig's gauges give."""
    for run in runs:
        names = {column.name for column in run.readings.columns}
        if has_flow(names) and has_rise(names):
            return [column for column in run.readings.columns if column.name]
    wanted = (*gauge_columns(source.rig, source.scope.units), *further_columns(source.rig))
    return [new_column(name, source) for name in wanted]


def new_column(name: str, source: Source) -> Column:
    """Name the unit in the header, where the key `units` has none."""
    if source.scope.unit_for(COLUMNS[name]):
        return Column(header=name, name=name)
    gauge = source.rig.instruments.get(name)
    unit = gauge.unit.symbol if gauge and gauge.unit else COLUMNS[name].example
    return Column(header=f"{name} in {unit}", name=name, unit=unit)


def _field(key: str, source: Source) -> str:
    node, reader = child(source.root, key), source.scope.reader
    if path := text_file(key, source):
        with suppress(InputError):
            return reader.text(reader.files[path])
    if key in UNITS:
        unit = source.scope.units.get(key.removeprefix("units."))
        return unit.symbol if unit else ""
    if key == "language":
        return _choice(node, definition.LANGUAGE) or "en"
    if key in LISTS and node:
        return "\n".join(" ".join(_text(item, source).split()) for item in items(node))
    return _text(node, source)


def _text(node: Node | None, source: Source) -> str:
    with suppress(InputError):
        return read_text(node, source.scope) if node else ""
    return ""


def _choice(node: Node | None, choice: Choice) -> str:
    return choice.spellings.get(normalize_name(node.text), "") if isinstance(node, Scalar) else ""


def _pumps(source: Source, runs: list[Run]) -> list[Pump]:
    declared = {key.text: value for key, value in pairs_of(child(source.root, "rig.pumps"))}
    names = list(source.rig.pumps) or list(dict.fromkeys(name for run in runs for name in run.pumps))
    spellings, pumps = {normalize_name(name): name for name in names}, []
    for name in names:
        make, kind, twin = (
            _text(child(declared.get(name), key), source) for key in ("make", "type", "same_as")
        )
        pumps.append(
            Pump(key=name, name=name, make=make, type=kind, same_as=spellings.get(normalize_name(twin), ""))
        )
    return pumps


def _run(node: Node, place: int, source: Source, roster: Roster) -> Run:
    texts = {key: _text(child(node, key), source) for key in ("id", "title", "time", "remarks")}
    found = {name: child(node, key) for name, key in TABLES.items()}
    grids = {
        name: tables.grid(tables.typed_columns(at, source.scope) if at else []) for name, at in found.items()
    }
    _mark_excluded(child(node, "exclude"), grids["readings"], source)
    static, opened = child(node, "system.static"), None
    with suppress(InputError):
        opened = read_open_valves(Fields(node, definition.MEASUREMENT, source.scope), roster)
    return Run.model_validate({
        **texts, **grids,
        "origin": place,
        "id": " ".join(texts["id"].split()) or str(place + 1),
        "pumps": dict(_running(child(node, "pumps"), source, roster)),
        "arrangement": _choice(child(node, "arrangement"), definition.ARRANGEMENT),
        "open": None if opened is None else sorted(opened),
        "static": None if isinstance(static, Pairs) else _text(static, source),
    })  # fmt: skip


def _running(node: Node | None, source: Source, roster: Roster) -> Iterator[tuple[str, str]]:
    if node is None and len(source.rig.pumps) == 1:
        yield next(iter(source.rig.pumps)), ""
    with suppress(InputError):
        for name, value in named_entries(node, source.scope) if node else ():
            speed = _text(value, source)
            if speed in ("", "?") or not (is_blank(speed) or normalize_name(speed) in ("off", "aus", "0")):
                with suppress(InputError):
                    yield roster.pump(name).name, speed.strip("?")


def _mark_excluded(node: Node | None, table: Table, source: Source) -> None:
    with suppress(InputError):
        reasons = [(rows, _text(reason, source)) for rows, reason in pairs_of(node)]
        for typed, reason in reasons or [(rows, "") for rows in (read_names(node) if node else ())]:
            for span in read_spans(typed):
                for row in _rows(table, span):
                    row.excluded = reason


def _rows(table: Table, span: range) -> list[Row]:
    return table.rows[span.start - 1 : span.stop - 1]
