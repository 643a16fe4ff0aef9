"""Checks, once all is read, that the names in formulas, instruments and diagrams stand for something."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.core.columns import COLUMNS, column_type
from labreport.protocol.formulas.definitions import FLUID_NAMES, RESULTS, Definitions
from labreport.protocol.formulas.functions import looked_up
from labreport.protocol.formulas.lines import check_lines
from labreport.protocol.formulas.model import Formula
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.load_context import LoadContext
from labreport.protocol.model import Diagram, Measurement, OwnTable, Protocol, Rig, Table
from labreport.protocol.sections.formulas import unknown_name
from labreport.protocol.tables.headers import split_label


def check_references(protocol: Protocol, reader: LoadContext) -> None:
    """Refuse names that lead to nothing.

    A plan has no columns yet, so any name in its formulas may still become one.
    """
    formulas = list(_formulas(protocol))
    tables = [table for run in protocol.measurements for table in run.tables]
    headers = list(reader.headers)
    headers += [header for run in protocol.measurements for names in run.planned.values() for header in names]
    labels = {split_label(header)[0] for header in headers} - {""}
    labels |= {name for table in tables for name in table.calculation.variables}
    known = {*labels, *COLUMNS, *RESULTS, *FLUID_NAMES, *protocol.rig.instruments, *_lookups(protocol)}
    known |= {formula.name for formula in formulas} | protocol.rig.constants.keys()
    known |= {name for run in protocol.measurements for name in run.constants}
    known |= {prefix + name for name in protocol.results for prefix in ("", "results.")}
    own = {name for t in protocol.tables.values() if t.readings for name in t.readings.calculation.variables}
    for formula in formulas:
        for name, span in formula.reads.items():
            is_open = _is_planned(protocol, name) if "." in name else not tables or column_type(name)
            if name not in known and name not in own and not is_open:
                reader.refuse(formula.refusal(unknown_name(name, span, known)))
    read = {name for f in formulas for name in (f.name, *f.reads)} | labels | own
    read |= {name for table in protocol.tables.values() for f in table.formulas.values() for name in f.reads}
    read |= {split_label(header)[0] for table in protocol.tables.values() for header in table.planned}
    for name, instrument in protocol.rig.instruments.items():
        if name not in COLUMNS and name not in read:
            options = [*COLUMNS, *sorted(n for n in read - COLUMNS.keys() if "." not in n)]
            guess = closest(name, options)
            reader.refuse(InputError(instrument.location, "unknown_key", guess, key=name, options=options))
    for diagram in protocol.diagrams.values():
        with reader.collecting():
            _check_diagram(diagram, protocol, labels | {formula.name for formula in formulas})
            check_lines(protocol, diagram)


def with_calibrations_marked(protocol: Protocol) -> dict[str, OwnTable]:
    """Mark the tables that a column is looked up in. A named result reads its value off the students' own."""
    formulas = [*_formulas(protocol), *(f for t in protocol.tables.values() for f in t.formulas.values())]
    calibrations = {name for formula in formulas for name in looked_up(formula.tree)}
    return {name: replace(t, is_calibration=name in calibrations) for name, t in protocol.tables.items()}


def _formulas(protocol: Protocol) -> Iterator[Formula]:
    holders: list[Rig | Measurement] = [protocol.rig, *protocol.measurements]
    return (formula for holder in holders for formula in holder.formulas.values())


def _lookups(protocol: Protocol) -> set[str]:
    return Definitions(tables=protocol.tables).table_columns()


def _is_planned(protocol: Protocol, column: str) -> bool:
    table = protocol.tables.get(column.rpartition(".")[0])
    return table is not None and table.readings is None


def _check_diagram(diagram: Diagram, protocol: Protocol, anywhere: set[str]) -> None:
    tables: list[Table | None]
    if diagram.tables:
        tables = [protocol.tables[name].readings for name in diagram.tables]
        names = {formula for name in diagram.tables for formula in protocol.tables[name].formulas}
        if not all(tables):  # one that is still to be measured may bring any column
            return
    else:
        runs = [run for run in protocol.measurements if run.id in (diagram.measurements or [run.id])]
        tables = [run.readings for run in runs]
        names = {*RESULTS, *(() if diagram.measurements else anywhere)}
    if not any(tables):
        return
    names |= {name for table in tables if table for name in table.calculation.variables}
    for key, name in [("x", diagram.x), *(("y", y) for y in diagram.y), *(("y2", y) for y in diagram.y2)]:
        if name and name not in names:
            options = sorted(names)
            guess = closest(name, options)
            raise InputError(diagram.keys[key], "unknown_diagram_column", guess, typed=name, options=options)
