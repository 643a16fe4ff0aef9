"""Takes an instructor's reference readings out of a plan before it is passed on to students."""

from labreport.core.names import normalize_name
from labreport.protocol.loading import load_files
from labreport.protocol.model import Column, Measurement, Protocol, Table
from labreport.protocol.table_kinds import IN_SYSTEM, tables_by_kind
from labreport.protocol.tables.headers import split_label
from labreport.protocol.yaml import compose, decode
from labreport.protocol.yaml.writer import InlineList, Value, document, value_of

_FROM_THE_READINGS = ("claimed", "exclude", "remarks", "time")
_ANSWERS = ("summary", "discussion", "conclusion")


def files_for_students(plan: Protocol) -> dict[str, bytes]:
    """Return a plan's files by their path, the protocol first.

    Where the plan says `reference: hidden`, they are those of `files_without_readings`.
    """
    if plan.reference_hidden:
        return files_without_readings(plan)
    return {file.path: file.data for file in plan.files}


def protocol_for_students(plan: Protocol) -> Protocol:
    """Return the plan as it loads from `files_for_students`."""
    if not plan.reference_hidden:
        return plan
    return load_files(files_without_readings(plan), plan.files[0].path, plan.language)


def files_without_readings(plan: Protocol) -> dict[str, bytes]:
    """Return a plan's files with only the headers of its measured tables left.

    Hand results, remarks on measurements, the summary, discussion and conclusion go too, as do comments and
    the files that nothing names any more.
    """
    main = plan.files[0]
    root = _as_mapping(value_of(compose(decode(main.data, main.path), main.path)))
    _drop(root, "reference")
    typed = root[key] if (key := _key(root, "measurements")) else []
    runs = [_as_mapping(run) for run in (typed if isinstance(typed, list) else [typed]) if run != ""]
    for run, measurement in zip(runs, plan.measurements, strict=True):
        _empty_measurement(run, measurement)
    root[key or "measurements"] = list(runs)
    if text := _section(root, "text"):
        _drop(text, *_ANSWERS)
    _drop(root, *([] if text else ["text"]))
    if tables := _section(root, "tables"):
        for name, own in plan.tables.items():
            if not own.is_calibration and (table := _section(tables, name)):
                _empty(table, "readings", own.readings)
    files = {file.path: file.data for file in plan.files} | {main.path: document(root).encode()}
    return {file.path: file.data for file in load_files(files, main.path).files}


def _empty_measurement(run: dict[str, Value], measurement: Measurement) -> None:
    _drop(run, *_FROM_THE_READINGS)
    for kind, table in tables_by_kind(measurement).items():
        _empty((_section(run, "system") or {}) if kind == IN_SYSTEM else run, kind, table)


def _empty(parent: dict[str, Value], name: str, table: Table | None) -> None:
    if table and (key := _key(parent, name)):
        parent[key] = {_header(column, table): InlineList() for column in table.columns}


def _header(column: Column, table: Table) -> str:
    """Keep the symbol by which formulas call a column, and name the unit."""
    label = split_label(column.header)[0]
    name = label if not column.own and label in table.calculation.variables else column.name
    return f"{name} in {column.unit.symbol}" if column.unit.symbol else name


def _as_mapping(value: Value) -> dict[str, Value]:
    """Return a value as one mapping. The loader takes a list of mappings for one mapping."""
    parts = value if isinstance(value, list) else [value]
    return {key: inner for part in parts if isinstance(part, dict) for key, inner in part.items()}


def _section(parent: dict[str, Value], name: str) -> dict[str, Value]:
    if (key := _key(parent, name)) is None:
        return {}
    section = parent[key] = _as_mapping(parent[key])
    return section


def _key(parent: dict[str, Value], name: str) -> str | None:
    return next((key for key in parent if normalize_name(key) == normalize_name(name)), None)


def _drop(parent: dict[str, Value], *names: str) -> None:
    for name in names:
        parent.pop(_key(parent, name) or "", None)
