"""Notes on what was left out of a table, or assumed for it."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

import numpy as np

from labreport.core.errors import Location
from labreport.i18n.wording import Wording
from labreport.protocol.input_error import shortened
from labreport.protocol.model import Table
from labreport.protocol.tables.ambiguity import Ambiguity, note_ambiguity
from labreport.protocol.tables.cells import Numbers
from labreport.protocol.tables.efficiencies import is_efficiency
from labreport.protocol.tables.naming import Naming
from labreport.protocol.tables.spans import spans
from labreport.protocol.tables.typed import TypedTable
from labreport.protocol.values.any_unit import any_unit
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.values.spelling import unit_if_kind, unit_named

_LEAST_SETTING = 1.5  # %
_MOST_HEADERS = 12
_MOST_ROW_NOTES = 3  # more skipped rows than these share one note


def note_assumptions(table: Table, scope: ParseContext) -> None:
    reader, calculation = scope.reader, table.calculation
    if table.from_gauges:
        if ("v_in" in calculation.variables) != ("v_out" in calculation.variables):
            reader.note("gauges-only", "one_velocity", table.location)
        elif "v_in" not in calculation.variables and "height" not in calculation.variables:
            reader.note("gauges-only", "gauges_only", table.location)
    gauges = [
        column
        for column in table.typed_for("dp")
        if column.unit.kind == "pressure" or column.name[:2] == "p_"
    ]
    mixed = len({column.unit.absolute for column in gauges}) > 1
    if scope.barometer is None and (mixed or "@p_atm" in calculation.given):
        reader.note("assumed-barometer", "assumed_barometer", table.location)


def note_fraction_as_percent(columns: Mapping[str, Numbers], scope: ParseContext) -> None:
    """Warn of a speed of 0.8 % in a sheet, where 80 % is probably meant."""
    speed = columns.get("speed")
    if speed and speed.unit.symbol == "%" and np.nanmax(speed.values) <= _LEAST_SETTING:
        for cell in [cell for cell in speed.typed.cells if cell.style == "number" and cell.text][:1]:
            scope.reader.note("unknown-speed", "fraction_as_percent", cell.location, typed=cell.text)


def note_ambiguities(columns: Mapping[str, Numbers], scope: ParseContext) -> None:
    for numbers in columns.values():
        for ambiguity in (*numbers.ambiguities, *_other_unit(numbers), *_row_numbers(numbers)):
            note_ambiguity(ambiguity, numbers.typed, scope)


def note_missing_two_pi(table: Table, scope: ParseContext) -> None:
    """Warn of a power that is a torque times the speed, as if that were the angular velocity."""
    for step in table.calculation.steps.values():
        if step.formula and step.lacks_two_pi:
            name, location = step.formula.name, step.formula.location
            scope.reader.note("ambiguous-number", "lacks_two_pi", location, name=name)
            inputs = table.calculation.needed_for(step.inputs) - {"speed"}
            cells = tuple((row, c.name) for c in table.columns if c.name in inputs for row in c.cells)
            values = {"table": scope.table_name, "column": name}
            scope.reader.notes[-1] = replace(scope.reader.notes[-1], cells=cells, values=values)


def _other_unit(numbers: Numbers) -> Iterator[Ambiguity]:
    """Yield the doubt about a column whose header has one unit, and whose cells show another."""
    other, unit = any_unit(numbers.typed.other_unit), numbers.unit
    if other and other.symbol and not math.isclose(other.factor, unit.factor) and other.symbol != unit.symbol:
        rows = _filled_rows(numbers)
        cell, digits = numbers.typed.cells[rows[-1] - 1], numbers.digits[rows[-1] - 1]
        values = {"value": float(digits) * unit.factor, "other": float(digits) * other.factor}
        yield Ambiguity(
            "ambiguous_unit", rows, cell.location, {"read": unit.symbol, "other": other.symbol}, values
        )


def _row_numbers(numbers: Numbers) -> Iterator[Ambiguity]:
    """Yield the doubt about a first column in rows that have one value more than their header."""
    if beside := numbers.typed.may_be_row_numbers:
        first = numbers.typed.cells[0]
        texts = {"read": first.text, "other": beside.text}
        values = {"value": float(numbers.values[0])}
        yield Ambiguity("ambiguous_columns", _filled_rows(numbers), first.location, texts, values)


def _filled_rows(numbers: Numbers) -> list[int]:
    return [row for row, digits in enumerate(numbers.digits, 1) if digits]


def note_gaps(typed: TypedTable, kept: Collection[int], scope: ParseContext) -> None:
    """Name the cells that a sheet has no value for, in rows that are used without them."""
    by_column = defaultdict(list)
    for cause, row, header, location in typed.gaps:
        if row in kept:
            by_column[cause, header].append((row, location))
    for (cause, header), cells in by_column.items():
        (first, location), rows = cells[0], spans(row for row, _ in cells)
        header = shortened(header, 60)
        scope.reader.note(
            "skipped-row", f"{cause}_cell", location, first, count=len(cells), rows=rows, header=header
        )


def note_rows(key: str, skipped: list[tuple[int, Location]], scope: ParseContext) -> None:
    """Name the rows that are left out for one cause: `skipped`, `power_only`, or a mark of their sheet."""
    if len(skipped) > _MOST_ROW_NOTES:
        row, location = skipped[0]
        scope.reader.note("skipped-row", f"{key}_rows", location, row, rows=spans(row for row, _ in skipped))
        return
    for row, location in skipped:
        scope.reader.note("skipped-row", f"{key}_row", location, row, number=row)


def note_ignored(typed: TypedTable, table: Table, scope: ParseContext, naming: Naming) -> None:
    """Name the columns that are not used, and offer the formula that would give a power from them."""
    ignored = [c for c in typed.ignored if not (naming.in_datasheet and is_efficiency(c.header.text))]
    if not ignored:
        return
    used = {column.header.text for column in typed.columns}
    headers = [c.lettered if c.header.text in used else c.header.text for c in ignored]
    has_power = {"shaft_power", "electrical_power", "torque"} & set(table.frame)
    lines = "" if has_power or naming.in_datasheet else naming.recipe("power", ignored)
    powers = [c.header.text for c in ignored if unit_if_kind(unit_named(str(c.unit)), ["power"])]
    if powers and not (has_power or lines):
        lines = scope.reader.words.remedy("notes.which_power", header=shortened(powers[0], 60))
    quoted = _quoted(list(dict.fromkeys(headers)), scope.reader.words)
    scope.reader.note(
        "ignored-column", "ignored_column", table.location, remedy=lines, count=len(headers), headers=quoted
    )


def _quoted(headers: list[str], words: Wording) -> str:
    shown = [words("notes.quoted", text=shortened(header, 60)) for header in headers[:_MOST_HEADERS]]
    rest = len(headers) - len(shown)
    return words.join([*shown, words("notes.others", count=rest)] if rest else shown)
