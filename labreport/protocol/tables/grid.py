"""Cells in rows, as a text file, a pasted block or a sheet holds them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import zip_longest
from typing import Any, NamedTuple

from labreport.protocol.yaml.nodes import Scalar

Row = list[str]


class Native(str):
    """A number that a spreadsheet stored as one, so that its point is certainly decimal."""

    __slots__ = ()
    unit = ""  # that its number format shows behind it


@cache
def native_in(unit: str) -> type[Native]:
    """Return the type of numbers that are shown with this unit. It spares a long log an attribute a cell."""
    return type("Native", (Native,), {"__slots__": (), "unit": unit})


class HoursMinutes(str):
    """A time that a spreadsheet stored, and shows as h:mm."""

    __slots__ = ()


class RowBand(NamedTuple):
    """A run of rows that have numbers, and the rows of words above it."""

    words: list[int]
    numbers: list[int]


@dataclass
class Grid:
    file: str
    rows: Sequence[Row]  # row 0 is line 1 of the file or the block
    place: Callable[[int, int], tuple[int, int]]  # from row and column to line and column in the file
    ragged: set[int] = field(default_factory=set)  # rows whose cells may stand in the wrong columns
    sideways: bool = False
    bands: list[RowBand] | None = None  # once they have been found
    marks: dict[tuple[int, int], str] = field(default_factory=dict)  # as a workbook's `Sheet` has them
    hidden: bool = False  # a sheet that its workbook does not show
    separator: str = ""  # between the cells of a text
    may_be_shifted: bool = False  # its rows have a cell more than their header, and begin with whole numbers

    @cached_property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    def text(self, row: int, column: int) -> str:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def cell(self, row: int, column: int) -> Scalar:
        text = self.text(row, column)
        style = "number" if isinstance(text, Native) else "h:mm" if isinstance(text, HoursMinutes) else ""
        return Scalar(self.file, *self.place(row, column), text=text, style=style)

    def turned(self, kept: Sequence[int]) -> Grid:
        """Return these rows as columns."""
        rows = [list(cells) for cells in zip_longest(*(self.rows[row] for row in kept), fillvalue="")]
        ragged = {column for column, row in enumerate(kept) if row in self.ragged}
        columns = {row: column for column, row in enumerate(kept)}
        marks = {
            (c, columns[r]): kind for (r, c), kind in self.marks.items() if r in columns and kind != "hidden"
        }

        def place(row: int, column: int) -> tuple[int, int]:
            return self.place(kept[column], row)

        return Grid(self.file, rows, place, ragged, sideways=True, marks=marks, separator=self.separator)

    def is_hidden(self, row: int) -> bool:
        return self.marks.get((row, 0)) == "hidden"

    def is_ragged(self, row: int, column: int) -> bool:
        return (column if self.sideways else row) in self.ragged


class GridCells(Sequence[Scalar]):
    """Some rows of one column. A cell is located only when it is asked for, which saves much time."""

    def __init__(self, grid: Grid, rows: Sequence[int], column: int) -> None:
        self.grid, self.rows, self.column = grid, rows, column

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return GridCells(self.grid, self.rows[index], self.column)
        return self.grid.cell(self.rows[index], self.column)

    @cached_property
    def texts(self) -> list[str]:
        return [self.grid.text(row, self.column) for row in self.rows]


def texts_of(cells: Sequence[Scalar]) -> list[str]:
    return cells.texts if isinstance(cells, GridCells) else [cell.text for cell in cells]


def letter(column: int) -> str:
    """Return a column's name in a spreadsheet.

    >>> letter(0), letter(26)
    ('A', 'AA')
    """
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
