"""A typed column's cells as numbers."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from labreport.core.columns import column_type
from labreport.core.units import Unit
from labreport.hydraulics.head import pressure_from_head, specific_weight
from labreport.numerics import Array
from labreport.protocol.input_error import InputError, SkipSection
from labreport.protocol.model import Column
from labreport.protocol.tables.grid import texts_of
from labreport.protocol.tables.plain_numbers import finest_step, plain_numbers
from labreport.protocol.tables.typed import TypedColumn, TypedTable, is_timing
from labreport.protocol.values import quantities
from labreport.protocol.values.measures import Measure, column_measure
from labreport.protocol.values.numerals import Numeral, is_blank
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml.nodes import Scalar

_MOST_ERRORS = 5  # for one column
_MOST_DIGITS = 6  # that are shown of a number that a program worked out
_DATE = re.compile(
    r"\d{4}-\d\d-\d\d|\d\d?:\d\d:\d\d|\d\d?\. ?(jan|feb|m[aär]|apr|ju|aug|sep|o[ck]t|nov|de)", re.I
)
_STOPWATCH = re.compile(r"(?:00:)?(\d\d?):([0-5]\d)([.,]\d{1,6})?(?: ?min)?")  # minutes and seconds
_GROUPED = re.compile(r"-?\d{1,3}(,\d{3})+(\.\d|,\d{3})")
# In these units a reading may well run into the thousands.
_SMALL_UNITS = (
    "l/h",
    "l/min",
    "ml/s",
    "ml/min",
    "gpm",
    "mbar",
    "hPa",
    "mmHg",
    "mmWS",
    "mmH₂O",
    "mm",
    "W",
    "ml",
)


@dataclass
class Numbers:
    """One column in SI, with NaN for empty cells. Heads are still in metres."""

    typed: TypedColumn
    name: str
    unit: Unit
    values: Array
    heads: Array  # 1 where the value is a head
    digits: list[str]  # of each cell in `unit`, as it is shown; "" for an empty one

    @property
    def measure(self) -> Measure:
        return column_measure(self.name)

    def in_si(self, density: Array) -> Array:
        return np.where(self.heads, pressure_from_head(self.values, density), self.values)

    def column(self, rows: Sequence[int], density: float) -> Column:
        cells = {row: digits for row in rows if (digits := self.digits[row - 1])}
        step = finest_step(list(cells.values())) * self.unit.factor
        if quantities.is_head(self.unit, column_measure(self.name)):
            step *= specific_weight(density)
        once = len(self.typed.cells) > 1 and self.typed.cells[0] is self.typed.cells[-1]
        return Column(
            self.name, self.typed.header.text, self.unit, cells, step, column_type(self.name) is None, once
        )


def _shown(found: Numeral) -> str:
    if len(found.digits) <= 2 * _MOST_DIGITS and "e" not in found.digits:
        return found.digits
    return np.format_float_positional(found.value, _MOST_DIGITS, fractional=False, trim="-")


def read_numbers(table: TypedTable, scope: ParseContext) -> list[Numbers]:
    """Return the columns that hold any number. Every column is checked before a refusal ends the table."""
    refused = scope.reader.refused
    plain = [_at_once(column, scope) for column in table.columns]
    numerals = [[] if read else _numerals(c, scope) for c, read in zip(table.columns, plain, strict=True)]
    marks = {read[1] for read in plain if read and read[1]}.union(*map(_decimal_marks, numerals))
    has_groups = marks == {"."} and any(
        "," in text and _GROUPED.match(text) for column in table.columns for text in texts_of(column.cells)
    )
    columns = []
    for column, read, found in zip(table.columns, plain, numerals, strict=True):
        if read:
            columns.append(read[0])
        elif any(found):
            with scope.reader.collecting():
                columns.append(
                    _numbers(column, found, _Marks(found, marks, table.in_lists, has_groups), scope)
                )
    if scope.reader.refused > refused:
        raise SkipSection
    return columns


def _at_once(column: TypedColumn, scope: ParseContext) -> tuple[Numbers, str] | None:
    """Return a long column of bare numbers and its decimal mark; None if it must be read cell by cell."""
    if (plain := plain_numbers(texts_of(column.cells))) is None:
        return None
    first = int(np.argmax(np.abs(np.nan_to_num(plain.values))))
    lowest = int(np.nanargmin(plain.values))
    ends = replace(column, cells=[column.cells[first], column.cells[lowest]])
    found: list[Numeral | None] = [Numeral(plain.digits[index], "") for index in (first, lowest)]
    try:
        checked = _numbers(ends, found, _Marks(found, set(), in_lists=False), scope)
    except InputError:
        return None
    unit, heads = checked.unit, np.full(len(plain.values), checked.heads[0])
    numbers = Numbers(
        column, checked.name, unit, plain.values * unit.factor + unit.offset, heads, plain.digits
    )
    return numbers, "" if ends.cells[0].style == "number" else plain.mark


def is_readable(column: TypedColumn, table: TypedTable, scope: ParseContext) -> bool:
    """Tell whether a column could be read without a refusal."""
    if _at_once(column, scope):
        return True
    try:
        found = [None if is_blank(cell.text) else _numeral(cell, False) for cell in column.cells]
        return any(found) and bool(_numbers(column, found, _Marks(found, set(), table.in_lists), scope))
    except InputError:
        return False


def _numerals(column: TypedColumn, scope: ParseContext) -> list[Numeral | None]:
    numerals: list[Numeral | None] = []
    errors, timing = 0, is_timing(column.name) or column.unit == "s"
    for cell in column.cells:
        try:
            numerals.append(None if is_blank(cell.text) else _numeral(cell, timing))
        except InputError as refusal:
            numerals.append(None)
            if (errors := errors + 1) <= _MOST_ERRORS:
                scope.reader.refuse(refusal)
    return numerals


def _numeral(cell: Scalar, timing: bool) -> Numeral:
    if timing and (watch := _STOPWATCH.fullmatch(cell.text)):
        return Numeral(f"{60 * int(watch[1]) + int(watch[2])}{watch[3] or ''}".replace(",", "."), "s")
    if len(cell.text) > 4 and _DATE.match(cell.text):
        raise InputError(cell.location, "date_cell", typed=cell.text)
    found = quantities.read_numeral(cell)
    return Numeral(found.digits, "") if cell.style == "number" else found


def _decimal_marks(numerals: list[Numeral | None]) -> set[str]:
    return {found.mark for found in numerals if found and found.mark and not found.doubtful}


class _Marks:
    """Decides for one column whether `1.200` has decimals or thousands, by the numbers around it."""

    def __init__(
        self, numerals: list[Numeral | None], in_table: set[str], in_lists: bool, has_groups: bool = False
    ) -> None:
        self._has_groups = has_groups  # another cell has commas of thousands beyond doubt, as 1,520.5 has
        self._own, self._in_lists = _decimal_marks(numerals), in_lists
        self._decimal = self._own or in_table
        self._has_hundreds = any(found and not found.mark and abs(found.value) >= 100 for found in numerals)

    def settle(self, found: Numeral, unit: Unit, cell: Scalar) -> Numeral:
        if found.mark in self._own:
            return found
        small = unit.symbol.removesuffix(" abs") in _SMALL_UNITS
        if quantities.is_coarse(unit) or (small and self._has_hundreds and abs(found.value) < 100):
            return found.as_thousands()
        if found.mark == "." and self._decimal == {","}:
            if small:
                return found.as_thousands()
            raise InputError(cell.location, "point_among_commas", typed=cell.text)
        if found.mark == "," and self._decimal == {"."} and self._has_groups:
            return found.as_thousands()
        if found.mark == "," and self._decimal == {"."} and (small or not self._in_lists):
            raise InputError(cell.location, "comma_among_points", typed=cell.text)
        return found


def _numbers(
    column: TypedColumn, numerals: list[Numeral | None], marks: _Marks, scope: ParseContext
) -> Numbers:
    name = column.name or ""
    measure, bare = column_measure(name), _bare_unit(column, numerals, scope)
    values, heads = [math.nan] * len(numerals), [False] * len(numerals)
    shown: Unit | None = None
    for index, (found, cell) in enumerate(zip(numerals, column.cells, strict=True)):
        if found is None:
            continue
        unit = quantities.unit_of(found, cell, measure, bare)
        unit = scope.as_gauge(unit) if unit.absolute else unit
        shown = shown or unit
        found = marks.settle(found, unit, cell) if found.doubtful else found
        values[index] = value = found.value * unit.factor + unit.offset
        heads[index] = quantities.is_head(unit, measure)
        quantities.check_sign(value, unit, measure, cell)
        numerals[index] = (
            found if unit is shown or unit == shown else _converted(value, unit, shown, measure, cell, scope)
        )
    assert shown is not None
    return Numbers(
        column,
        name,
        shown,
        np.array(values),
        np.array(heads),
        [_shown(found) if found else "" for found in numerals],
    )


def _bare_unit(column: TypedColumn, numerals: list[Numeral | None], scope: ParseContext) -> Unit | None:
    """Return the header's unit, or that of `units`. Where only zeros are bare, their neighbours' will do."""
    measure, spelt = column_measure(column.name or ""), column.unit
    if isinstance(spelt, Unit):
        return spelt
    if not spelt and not any(found and found.value and not found.unit for found in numerals):
        cells = zip(numerals, column.cells, strict=True)
        own = (
            quantities.read_unit(found.unit, measure, cell) for found, cell in cells if found and found.unit
        )
        return next(own, None) or scope.unit_for(measure)
    return quantities.read_unit(spelt, measure, column.header) if spelt else scope.unit_for(measure)


def _converted(
    value: float, unit: Unit, shown: Unit, measure: Measure, cell: Scalar, scope: ParseContext
) -> Numeral:
    """Return a cell that was typed in a unit of its own in that of its column."""
    if unit.kind != shown.kind or unit.kind == "setting" or unit.dimension != shown.dimension:
        if not measure.kinds or {unit.kind, shown.kind} != {"pressure", "length"}:
            reason = "mixed_speed_units" if "speed" in measure.kinds else "mixed_units"
            raise InputError(cell.location, reason, units=[shown.symbol or "1", unit.symbol or "1"])
        weight = specific_weight(scope.fluid.density)
        value = value * weight if unit.kind == "length" else value / weight
    return Numeral(f"{(value - shown.offset) / shown.factor:.{_MOST_DIGITS}g}", "")
