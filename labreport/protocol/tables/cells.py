"""A typed column's cells as numbers."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from labreport.core.columns import column_type
from labreport.core.units import Unit
from labreport.hydraulics.head import pressure_from_head, specific_weight
from labreport.numerics import Array
from labreport.protocol.input_error import InputError, SkipSection
from labreport.protocol.model import Column
from labreport.protocol.tables.ambiguity import Ambiguity, ColumnMarks, decimal_marks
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
_STORED_TIME = re.compile(r"(\d\d):(\d\d):00|(\d+) s")  # as a sheet's time of day or duration arrives
_WHOLE_MINUTES = re.compile(r"00:(\d\d):00")
_LONGEST_SET_TIME = 300  # s; one time of whole minutes in all rows, up to this, is how long was collected


@dataclass
class Numbers:
    """One column in SI, with NaN for empty cells. Heads are still in metres."""

    typed: TypedColumn
    name: str
    unit: Unit
    values: Array
    heads: Array  # 1 where the value is a head
    digits: list[str]  # of each cell in `unit`, as it is shown; "" for an empty one
    ambiguities: list[Ambiguity] = field(default_factory=list)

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
    plain = [_at_once(column, table, scope) for column in table.columns]
    numerals = [[] if read else _numerals(c, scope) for c, read in zip(table.columns, plain, strict=True)]
    marks = {read[1] for read in plain if read and read[1]}.union(*map(decimal_marks, numerals))
    has_groups = marks == {"."} and any(
        "," in text and _GROUPED.match(text) for column in table.columns for text in texts_of(column.cells)
    )
    columns = []
    for column, read, found in zip(table.columns, plain, numerals, strict=True):
        if read:
            columns.append(read[0])
        elif any(found):
            with scope.reader.collecting():
                numbers = _numbers(column, found, ColumnMarks(found, table, scope, marks, has_groups), scope)
                numbers.ambiguities += _ambiguous_times(column, found)
                columns.append(numbers)
    if scope.reader.refused > refused:
        raise SkipSection
    return columns


def _at_once(column: TypedColumn, table: TypedTable, scope: ParseContext) -> tuple[Numbers, str] | None:
    """Return a long column of bare numbers and its decimal mark; None if it must be read cell by cell."""
    if (plain := plain_numbers(texts_of(column.cells))) is None:
        return None
    first = int(np.argmax(np.abs(np.nan_to_num(plain.values))))
    lowest = int(np.nanargmin(plain.values))
    ends = replace(column, cells=[column.cells[first], column.cells[lowest]])
    found: list[Numeral | None] = [Numeral(plain.digits[index], "") for index in (first, lowest)]
    try:
        checked = _numbers(ends, found, ColumnMarks(found, table, scope), scope)
    except InputError:
        return None
    unit, heads = checked.unit, np.full(len(plain.values), checked.heads[0])
    numbers = Numbers(
        column, checked.name, unit, plain.values * unit.factor + unit.offset, heads, plain.digits
    )
    return numbers, "" if ends.cells[0].style == "number" else plain.mark


def is_readable(column: TypedColumn, table: TypedTable, scope: ParseContext) -> bool:
    """Tell whether a column could be read without a refusal."""
    if _at_once(column, table, scope):
        return True
    try:
        found = [None if is_blank(cell.text) else _numeral(cell, False) for cell in column.cells]
        return any(found) and bool(_numbers(column, found, ColumnMarks(found, table, scope), scope))
    except InputError:
        return False


def _numerals(column: TypedColumn, scope: ParseContext) -> list[Numeral | None]:
    numerals: list[Numeral | None] = []
    errors, timing = 0, _holds_times(column)
    for cell in column.cells:
        try:
            numerals.append(None if is_blank(cell.text) else _numeral(cell, timing))
        except InputError as refusal:
            numerals.append(None)
            if (errors := errors + 1) <= _MOST_ERRORS:
                scope.reader.refuse(refusal)
    return numerals


def _holds_times(column: TypedColumn) -> bool:
    return is_timing(column.name) or column.unit == "s"


def _numeral(cell: Scalar, timing: bool) -> Numeral:
    if timing and (minutes := _minutes_shown(cell)) is not None:
        return Numeral(str(minutes), "s")  # the sheet took a stopwatch's 0:58 for hours and minutes
    if timing and (watch := _STOPWATCH.fullmatch(cell.text)):
        return Numeral(f"{60 * int(watch[1]) + int(watch[2])}{watch[3] or ''}".replace(",", "."), "s")
    if len(cell.text) > 4 and _DATE.match(cell.text):
        raise InputError(cell.location, "date_cell", typed=cell.text)
    found = quantities.read_numeral(cell)
    return Numeral(found.digits, found.unit) if cell.style == "number" else found


def _minutes_shown(cell: Scalar) -> int | None:
    """Return the whole minutes of a time that a sheet shows as h:mm."""
    stored = _STORED_TIME.fullmatch(cell.text) if cell.style == "h:mm" else None
    if stored is None or int(stored[3] or 0) % 60:
        return None
    return int(stored[3]) // 60 if stored[3] else 60 * int(stored[1]) + int(stored[2])


def _ambiguous_times(column: TypedColumn, numerals: list[Numeral | None]) -> list[Ambiguity]:
    """Return the times that may be a stopwatch's minutes and seconds, stored as hours and minutes.

    Those shown as 0:58 are read as 58 s. Those shown as 00:58:00 stay 58 min, and are in doubt if all are so.
    """
    if not _holds_times(column):
        return []
    times = [(row, found.value) for row, found in enumerate(numerals, 1) if found and found.value]
    cells = {row: column.cells[row - 1] for row, _ in times}
    if short := [(row, seconds) for row, seconds in times if _minutes_shown(cells[row]) is not None]:
        times, read = short, short[0][1]
        typed, other = f"{read // 60:.0f}:{read % 60:02.0f}", read * 60
    elif times and all(_WHOLE_MINUTES.fullmatch(cell.text) for cell in cells.values()):
        read = times[0][1]
        typed, other = cells[times[0][0]].text, read / 60
        if read <= _LONGEST_SET_TIME and all(seconds == read for _, seconds in times):
            return []
    else:
        return []
    rows = [row for row, _ in times]
    texts = {"typed": typed, "read": f"{read:g}\u00a0s", "other": f"{other:g}\u00a0s"}
    return [
        Ambiguity("ambiguous_times", rows, cells[rows[0]].location, texts, {"value": read, "other": other})
    ]


def _numbers(
    column: TypedColumn, numerals: list[Numeral | None], marks: ColumnMarks, scope: ParseContext
) -> Numbers:
    name = column.name or ""
    measure, bare = column_measure(name), _bare_unit(column, numerals, scope)
    values, heads = [math.nan] * len(numerals), [False] * len(numerals)
    shown: Unit | None = None
    digits = [""] * len(numerals)
    for index, (found, cell) in enumerate(zip(numerals, column.cells, strict=True)):
        if found is None:
            continue
        unit = quantities.unit_of(found, cell, measure, bare)
        unit = scope.as_gauge(unit) if unit.absolute else unit
        shown = shown or unit
        found = marks.settle(found, unit, cell, index + 1) if found.doubtful else found
        values[index] = value = found.value * unit.factor + unit.offset
        heads[index] = quantities.is_head(unit, measure)
        quantities.check_sign(value, unit, measure, cell)
        if unit is not shown and unit != shown:
            found = _converted(value, unit, shown, measure, cell, scope)
        digits[index] = _shown(found)
    assert shown is not None
    return Numbers(column, name, shown, np.array(values), np.array(heads), digits, marks.ambiguities)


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
