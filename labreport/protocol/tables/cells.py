"""A typed column's cells as numbers."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from labreport.hydraulics import GRAVITY, Array
from labreport.protocol.model import Column
from labreport.protocol.refusal import AlreadyRefused, Refusal
from labreport.protocol.syntax.nodes import Scalar
from labreport.protocol.tables.typed import TypedColumn, TypedTable
from labreport.protocol.values import quantities
from labreport.protocol.values.measures import column_measure
from labreport.protocol.values.numerals import Numeral, is_blank
from labreport.protocol.values.quantities import Scope
from labreport.text.units import Unit

_MOST_ERRORS = 5  # for one column


@dataclass
class Numbers:
    """One column in SI, with NaN for empty cells. Heads are still in metres."""

    typed: TypedColumn
    name: str
    unit: Unit
    values: Array
    heads: Array  # 1 where the value is a head
    numerals: list[Numeral | None]  # in `unit`

    def in_si(self, density: Array) -> Array:
        return np.where(self.heads, self.values * density * GRAVITY, self.values)

    def column(self, rows: Sequence[int], density: float) -> Column:
        kept = {row: found for row in rows if (found := self.numerals[row - 1])}
        step = min((found.step for found in set(kept.values())), default=1.0) * self.unit.factor
        head = quantities.is_head(self.unit, column_measure(self.name))
        cells = {row: found.digits for row, found in kept.items()}
        return Column(
            self.name, self.typed.header.text, self.unit, cells, step * (density * GRAVITY if head else 1)
        )


def read_numbers(table: TypedTable, scope: Scope) -> list[Numbers]:
    """Return the columns that hold any number. Every column is checked before a refusal ends the table."""
    refused = scope.reader.refused
    numerals = [_numerals(column, scope) for column in table.columns]
    marks = set().union(*map(_decimal_marks, numerals))
    columns = []
    for column, found in zip(table.columns, numerals, strict=True):
        if any(found):
            with scope.reader.collecting():
                columns.append(_numbers(column, found, marks, table.in_lists, scope))
    if scope.reader.refused > refused:
        raise AlreadyRefused
    return columns


def _numerals(column: TypedColumn, scope: Scope) -> list[Numeral | None]:
    numerals: list[Numeral | None] = []
    errors = 0
    for cell in column.cells:
        try:
            numerals.append(None if is_blank(cell.text) else quantities.read_numeral(cell))
        except Refusal as refusal:
            numerals.append(None)
            if (errors := errors + 1) <= _MOST_ERRORS:
                scope.reader.refuse(refusal)
    return numerals


def _decimal_marks(numerals: list[Numeral | None]) -> set[str]:
    return {found.mark for found in numerals if found and found.mark and not found.doubtful}


def _numbers(
    column: TypedColumn, numerals: list[Numeral | None], marks: set[str], in_lists: bool, scope: Scope
) -> Numbers:
    name = column.name or ""
    measure, own_marks = column_measure(name), _decimal_marks(numerals)
    spelt = column.unit
    bare = spelt if isinstance(spelt, Unit) else spelt and quantities.read_unit(spelt, measure, column.header)
    bare = bare or scope.unit_for(measure)
    values, heads = np.full(len(numerals), math.nan), np.zeros(len(numerals))
    shown: Unit | None = None
    for index, (found, cell) in enumerate(zip(numerals, column.cells, strict=True)):
        if found is None:
            continue
        unit = quantities.unit_of(
            found, cell, measure, bare or (_first_unit(numerals, column) if not found.value else None)
        )
        shown = shown or unit
        if found.doubtful and found.mark not in own_marks:
            if quantities.is_coarse(unit) or (found.mark == "." and (own_marks or marks) == {","}):
                found = found.as_thousands()
            elif found.mark == "," and (own_marks or marks) == {"."} and not in_lists:
                raise Refusal(cell.location, "comma_among_points", typed=cell.text)
        values[index] = value = found.value * unit.factor + unit.offset
        heads[index] = quantities.is_head(unit, measure)
        quantities.check_sign(value, unit, measure, cell)
        numerals[index] = found if unit is shown else _converted(value, unit, shown, cell, scope)
    assert shown is not None
    return Numbers(column, name, shown, values, heads, numerals)


def _first_unit(numerals: list[Numeral | None], column: TypedColumn) -> Unit | None:
    """Return the unit that a bare zero takes from its neighbours."""
    spelt = next((found.unit for found in numerals if found and found.unit), None)
    return quantities.read_unit(spelt, column_measure(column.name or ""), column.header) if spelt else None


def _converted(value: float, unit: Unit, shown: Unit, cell: Scalar, scope: Scope) -> Numeral:
    """Return a cell that was typed in a unit of its own in that of its column."""
    if unit.kind != shown.kind or unit.kind == "setting":
        if {unit.kind, shown.kind} != {"pressure", "length"}:
            raise Refusal(cell.location, "mixed_speed_units", units=[shown.symbol, unit.symbol])
        weight = scope.fluid.density * GRAVITY
        value = value * weight if unit.kind == "length" else value / weight
    return Numeral(f"{(value - shown.offset) / shown.factor:.6g}", "")
