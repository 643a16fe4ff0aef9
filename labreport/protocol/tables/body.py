"""Tells a table's readings from the labels between and the notes below them."""

import re
from dataclasses import dataclass, field
from itertools import groupby

from labreport.protocol.tables.grid import Grid
from labreport.protocol.tables.typed import TypedColumn
from labreport.protocol.values.numerals import is_blank, is_number

_WORD = re.compile(r"[^\W\d_]{3}")
_SUMMARY = re.compile(r"[Øø⌀∅Σ]|mittel|durchschnitt|sum(me)?\b|gesamt|mean|average|avg|total|st[dv]", re.I)
# Where every row has a label, only these whole words count, since `mittel` or `Stufe 2` may be a reading's.
_ONLY_A_SUMMARY = re.compile(
    r"(?:[Øø⌀∅Σ]|mittelwerte?|durchschnitt|standardabweichung|summe|gesamt|sum|mean|average|total):?", re.I
)


@dataclass
class TableRegion:
    """A table in a grid."""

    grid: Grid
    columns: list[TypedColumn]  # all of the grid's
    rows: list[int]  # its data rows
    remarks: list[int] = field(default_factory=list)  # rows below it that hold a number, but no reading


def has_digit(text: str) -> bool:
    """Tell whether a cell is a number or an attempt at one."""
    return text[:1].isdigit() or is_number(text)


def split_body(grid: Grid, columns: list[TypedColumn], body: list[int]) -> list[TableRegion]:
    """Split the rows below one heading wherever words take the place of the readings."""
    judge = _Judge(grid, [index for index, column in enumerate(columns) if column.holds_readings], body)
    blocks: list[TableRegion] = []
    for is_label, group in groupby(body, judge.is_label):
        rows, remarks = [] if is_label else list(group), []
        while rows and judge.is_remark(rows[-1]):
            remarks.append(rows.pop())
        if any(map(judge.has_reading, rows)):
            blocks.append(TableRegion(grid, columns, rows))
        if blocks:
            blocks[-1].remarks += filter(judge.has_reading, reversed(remarks))
    return blocks


class _Judge:
    def __init__(self, grid: Grid, essential: list[int], body: list[int]) -> None:
        self._grid, self._essential, self._body = grid, essential, body
        self._first = next(filter(self.has_reading, body), 0)

    def has_reading(self, row: int) -> bool:
        return any(has_digit(self._grid.text(row, column)) for column in self._essential)

    def is_label(self, row: int) -> bool:
        return not self.has_reading(row) and any(self._is_word(row, column) for column in self._essential)

    def is_remark(self, row: int) -> bool:
        """Tell whether a row at the table's end is a note, as in `Temperatur;20` or `Mittelwert;40;0,3`."""
        set_apart = not all(any(self._grid.rows[above]) for above in range(max(self._first, row - 5), row))
        if not self.has_reading(row):
            return set_apart or not any(self._grid.text(row, column) for column in self._essential)
        column, text = next((column, cell) for column, cell in enumerate(self._grid.rows[row]) if cell)
        if column in self._essential:
            return self._is_word(row, column) or bool(_SUMMARY.match(text))
        if self._is_word(self._first, column):
            return bool(_ONLY_A_SUMMARY.fullmatch(text)) and self._occurs_once(text, column)
        return bool(_SUMMARY.match(text) or (set_apart and self._is_word(row, column)))

    def _occurs_once(self, text: str, column: int) -> bool:
        return sum(self._grid.text(row, column) == text for row in self._body) == 1

    def _is_word(self, row: int, column: int) -> bool:
        text = self._grid.text(row, column)
        return bool(_WORD.match(text)) and not is_blank(text)
