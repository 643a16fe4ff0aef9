"""Which columns a table needs that is still to be measured."""

from collections.abc import Collection
from dataclasses import replace

from labreport.core.columns import COLUMNS, column_type, names_with_role
from labreport.protocol.formulas.definitions import RESULTS, Definitions
from labreport.protocol.model import Measurement, Protocol, Rig
from labreport.protocol.table_kinds import TableKind, table_of
from labreport.protocol.tables.headers import read_header, split_label
from labreport.protocol.tables.typed import has_flow, has_rise


def gauge_columns(rig: Rig, units: Collection[str], measurement: Measurement | None = None) -> list[str]:
    """Return the columns for flow and pressure that formulas, instruments and the key `units` suggest."""
    gauges, definitions = rig.instruments.keys(), _definitions(rig, measurement)
    formulas = definitions.formulas.keys()
    timed = "flow" not in formulas and ("volume" in formulas or ("volume" in gauges and "flow" not in gauges))
    flow = ["volume", "time"] if timed else ["flow"]
    rise = ["head"] if "dp" not in {*units, *gauges} and "head" in {*units, *gauges} else ["dp"]
    if "p_out" in {*gauges, *formulas} and not gauges & {"dp", "head"}:
        rise = ["vacuum" if "vacuum" in {*gauges, *formulas} else "p_in", "p_out"]
    rise = ["dp"] if "dp" in formulas else ["head"] if "head" in formulas else rise
    typed = [
        name
        for name in _typed_for([*flow, *rise], definitions)
        if name in (*flow, *rise) or name not in ("flow", "dp", "head")
    ]
    return list(dict.fromkeys(typed))


def further_columns(rig: Rig, measurement: Measurement | None = None) -> list[str]:
    """Return the columns for speed and power that have instruments, and the formulas' other input."""
    definitions = _definitions(rig, measurement)
    names = [name for name in names_with_role("drive", "record") if name in rig.instruments]
    raw = [name for name in definitions.raw_inputs() if name not in (*RESULTS, "flow", "dp", "head")]
    essential = gauge_columns(rig, (), measurement)
    return [name for name in dict.fromkeys([*_typed_for(names, definitions), *raw]) if name not in essential]


def planned_columns(protocol: Protocol, measurement: Measurement, key: TableKind) -> dict[str, str]:
    """Return the columns to write down, each with its unit's symbol; nothing if no suction test is planned.

    They are those of the table itself, of its empty headers, of a table that another measurement has with the
    same formulas, or else those that the rig suggests.
    """
    columns = _usual_columns(protocol, measurement, key)
    if key == "readings" and measurement.control == "speed" and not measurement.readings:
        return {"speed": _unit(protocol, "speed"), **columns}
    return columns


def _usual_columns(protocol: Protocol, measurement: Measurement, key: TableKind) -> dict[str, str]:
    if key == "suction_test" and not measurement.suction_test and key not in measurement.planned:
        return {}
    alike = [measurement, *(run for run in protocol.measurements if run.formulas == measurement.formulas)]
    for run in alike:
        if table := table_of(run, key):
            return {column.name: column.unit.symbol for column in table.columns}
        if named := _from_headers(protocol, run, run.planned.get(key, ())):
            return named
    if key == "points" and (table := next((run.readings for run in alike if run.readings), None)):
        needed = {*(c.name for c in table.typed_for("flow")), *(c.name for c in table.typed_for("dp"))}
        return {column.name: column.unit.symbol for column in table.columns if column.name in needed}
    shows_head = protocol.units["dp"].kind == "length"
    names = gauge_columns(protocol.rig, ["head" if shows_head else "dp"], measurement)
    if key == "suction_test" and not {"p_in", "vacuum"} & set(names):
        names.append("p_in")
    names += further_columns(protocol.rig, measurement) if key == "readings" else []
    return {name: _unit(protocol, name) for name in names if name in COLUMNS or name not in protocol.results}


def _definitions(rig: Rig, measurement: Measurement | None) -> Definitions:
    definitions = Definitions(rig.constants, rig.formulas, taps=rig.taps)
    return definitions.overlaid(measurement.constants, measurement.formulas) if measurement else definitions


def _typed_for(names: list[str], definitions: Definitions) -> list[str]:
    """Put the raw input of a formula in the place of the column that it gives."""
    raw = definitions.raw_inputs()
    return [
        typed
        for name in names
        for typed in (
            [n for n in raw if n in definitions.behind([name])] if name in definitions.formulas else [name]
        )
    ]


def _from_headers(protocol: Protocol, run: Measurement, headers: tuple[str, ...]) -> dict[str, str]:
    definitions = replace(_definitions(protocol.rig, run), result_names=frozenset(protocol.results))
    raw, columns = definitions.raw_inputs(), {}
    for header in headers:
        (label, unit), known = split_label(header), read_header(header)
        name = label if label in raw else known.name or label
        if name:
            columns[name] = (unit if name == label else "") or known.unit or _unit(protocol, name)
    supplied = definitions.available(columns)
    return columns if has_flow(supplied) and has_rise(supplied) else {}


def _unit(protocol: Protocol, name: str) -> str:
    gauge, known = protocol.rig.instruments.get(name), column_type(name)
    if known is None:
        return gauge.unit.symbol if gauge and gauge.unit else ""
    lender = "dp" if known.is_pressure else name
    unit = protocol.units.get(name) or (gauge and gauge.unit) or protocol.units.get(lender)
    return unit.symbol if unit else known.unit
