"""From a protocol to its form."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace

from labreport.core.names import normalize_name
from labreport.core.units import NO_UNIT
from labreport.protocol.default_columns import further_columns, gauge_columns
from labreport.protocol.fields import Fields, items, read_names, read_text
from labreport.protocol.folder import joined
from labreport.protocol.formulas.definitions import Definitions
from labreport.protocol.formulas.model import Constant
from labreport.protocol.input_error import InputError
from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Choice
from labreport.protocol.sections.prose import TEXT_FILE
from labreport.protocol.sections.pumps import named_entries
from labreport.protocol.sections.run_settings import Roster, read_open_valves
from labreport.protocol.values.measures import COLUMNS
from labreport.protocol.values.numerals import is_blank
from labreport.protocol.yaml import Node, Pairs, Scalar
from labreport.protocol.yaml_patch import pairs_of
from labreport.web.draft import tables, tree
from labreport.web.draft.exclusions import mark_excluded
from labreport.web.draft.exercise import read_answers
from labreport.web.draft.form import FIELDS, LISTS, UNITS, Column, Form, Pump, Run
from labreport.web.draft.source import DraftSource, child

TABLES = {"readings": "readings", "points": "system.points"}  # a run's attribute to its key
_RUN_KEYS = (
    "id", "title", "time", "remarks", "pumps", "arrangement", "open", "valves", "exclude", *TABLES.values(),
)  # fmt: skip
_PUMP_KEYS = ("make", "type", "same_as")


def read_form(source: DraftSource) -> Form:
    roster = Roster(source.rig, is_sound=True)
    runs = [_run(node, place, source, roster) for place, node in enumerate(source.runs)]
    if not (runs or child(source.root, "tables") or child(source.root, "results")):
        runs = [Run(id="1")]
    usual = usual_columns(runs, source)
    for run in runs:
        scope = source.scope if run.origin is None else source.scope_of(source.runs[run.origin])
        definitions = _with_empty_constants(scope.definitions, source)
        run.readings = tables.completed(run.readings, usual, definitions)
        needed = tables.essential(run.readings.columns or usual, definitions)
        run.points = tables.completed(run.points, needed, definitions)
    known = {normalize_name(key) for key in definition.TEXT.keys}
    texts = (key.text for key, _ in pairs_of(child(source.root, "text")))
    own = [f"text.{name}" for name in texts if normalize_name(name) not in known]
    fields = {key: _field(key, source) for key in (*FIELDS, *own)}
    elsewhere = (*FIELDS, "format", "measurements", "text", "rig" if source.has_rig_file else "rig.pumps")
    more = tree.read_keys(source.root, definition.PROTOCOL, source.scope, elsewhere)
    if "answers" in more:
        more["answers"] = read_answers(source)
    return Form(fields=fields, pumps=_pumps(source, runs), runs=runs, more=more)


def text_file(key: str, source: DraftSource) -> str | None:
    """Return the path of the Markdown file that holds a text section."""
    node = child(source.root, key) if key.startswith("text.") else None
    if isinstance(node, Scalar) and node.style not in ("|", ">") and TEXT_FILE.fullmatch(node.text.strip()):
        with suppress(InputError):
            source.scope.reader.open(node, "text")
            return joined("", node.text, node.location)
    return None


def usual_columns(runs: list[Run], source: DraftSource) -> list[Column]:
    """Return the columns for a new table: those of another run, or else those that the rig's gauges give."""
    definitions = _with_empty_constants(source.scope.definitions, source)
    raw = definitions.raw_inputs()
    for run in runs:
        if tables.is_usable(run.readings.columns, definitions):
            return [column for column in run.readings.columns if column.name or tables.name_of(column) in raw]
    wanted = (*gauge_columns(source.rig, source.scope.units), *further_columns(source.rig))
    return [new_column(name, source) for name in wanted if name not in definitions.constants]


def _with_empty_constants(definitions: Definitions, source: DraftSource) -> Definitions:
    empty = {name: Constant(name, 1.0, NO_UNIT) for name in source.empty_constants()}
    return replace(definitions, constants={**empty, **definitions.constants})


def new_column(name: str, source: DraftSource) -> Column:
    """Name the unit in the header, where the key `units` has none."""
    known, gauge = COLUMNS.get(name), source.rig.instruments.get(name)
    if known and source.scope.unit_for(known):
        return Column(header=name, name=name)
    unit = gauge.unit.symbol if gauge and gauge.unit else known.example if known else ""
    return Column(header=f"{name} in {unit}" if unit else name, name=name if known else "", unit=unit)


def _field(key: str, source: DraftSource) -> str:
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


def _text(node: Node | None, source: DraftSource) -> str:
    with suppress(InputError):
        return read_text(node, source.scope) if node else ""
    return ""


def _choice(node: Node | None, choice: Choice) -> str:
    return choice.spellings.get(normalize_name(node.text), "") if isinstance(node, Scalar) else ""


def _pumps(source: DraftSource, runs: list[Run]) -> list[Pump]:
    declared = {key.text: value for key, value in pairs_of(child(source.root, "rig.pumps"))}
    names = list({**declared, **source.rig.pumps}) or list(
        dict.fromkeys(name for run in runs for name in run.pumps)
    )
    spellings, pumps = {normalize_name(name): name for name in names}, []
    for name in names:
        node = declared.get(name)
        make, kind, twin = (_text(child(node, key), source) for key in _PUMP_KEYS)
        twin = spellings.get(normalize_name(twin), "")
        more = tree.read_keys(node, definition.PUMP, source.scope, _PUMP_KEYS)
        pumps.append(Pump(key=name, name=name, make=make, type=kind, same_as=twin, more=more))
    return pumps


def _run(node: Node, place: int, source: DraftSource, roster: Roster) -> Run:
    texts = {key: _text(child(node, key), source) for key in ("id", "title", "time", "remarks")}
    scope = source.scope_of(node)
    grids = {name: tables.read_grid(child(node, key), scope) for name, key in TABLES.items()}
    mark_excluded(child(node, "exclude"), grids["readings"], source.scope)
    arrangement = child(node, "arrangement")
    static, opened = child(node, "system.static"), _open_valves(node, source, roster)
    elsewhere = [*_RUN_KEYS, *(() if isinstance(static, Pairs) else ("system.static",))]
    if grids["readings"].locked:
        elsewhere.remove("exclude")
    return Run.model_validate({
        **texts, **grids,
        "origin": place,
        "id": " ".join(texts["id"].split()) or str(place + 1),
        "pumps": dict(_running(child(node, "pumps"), source, roster)),
        "arrangement": _choice(arrangement, definition.ARRANGEMENT) or _text(arrangement, source),
        "open": None if opened is None else sorted(opened),
        "static": None if isinstance(static, Pairs) else _text(static, source),
        "more": tree.read_keys(node, definition.MEASUREMENT, scope, elsewhere),
    })  # fmt: skip


def _open_valves(node: Node, source: DraftSource, roster: Roster) -> Collection[str] | None:
    """Return the names of the open valves.

    A valve that the rig lacks is shown as it was typed, so that it can be shut.
    """
    refused, opened = source.scope.reader.refused, None
    with suppress(InputError):
        opened = read_open_valves(Fields(node, definition.MEASUREMENT, source.scope), roster)
        if source.scope.reader.refused > refused and (typed := child(node, "open")):
            return {name.text for name in read_names(typed)}
    return opened


def _running(node: Node | None, source: DraftSource, roster: Roster) -> Iterator[tuple[str, str]]:
    if node is None and len(source.rig.pumps) == 1:
        yield next(iter(source.rig.pumps)), ""
    with suppress(InputError):
        for name, value in named_entries(node, source.scope) if node else ():
            speed = _text(value, source)
            if speed in ("", "?") or not (is_blank(speed) or normalize_name(speed) in ("off", "aus", "0")):
                with suppress(InputError):
                    yield roster.pump(name).name, speed.strip("?")
