"""Carries what the instructor typed into an earlier review.csv over to the new one."""

import csv
import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from labreport.core.resources import TEMPLATES
from labreport.i18n.wording import Wording
from labreport.review.roster import read_table

# What recognises a group, the surest first. Numbers and paths change with a late hand-in.
_CLUES = (
    ("file", "group", "students"), ("group", "students"), ("file", "students"), ("students",),
    ("group", "authors"), ("file",),
)  # fmt: skip
_NAMING = ("file", "group", "authors", "students")


@dataclass(frozen=True, eq=False)
class _Row:
    names: dict[str, str]  # by column of `_NAMING`
    cells: Sequence[str]
    typed: Sequence[str]  # the mark, and the columns that were added after it

    def clue(self, columns: Sequence[str]) -> tuple[str, ...]:
        return tuple(self.names[column] for column in columns)


def with_typed_marks(new: bytes, earlier: bytes, language: str) -> bytes:
    """Return the new table with the earlier one's marks as typed. One that fits no group keeps its own row.

    Raises `csv.Error` if the earlier table cannot be read, or has no column for marks.
    """
    (old_header, *old_rows), _ = _read(earlier)
    (header, *rows), delimiter = _read(new)
    if not any(cell.strip() for row in old_rows for cell in row.typed):
        return new
    sources = dict(_pairs(rows, old_rows))
    table = [[*header.cells, *old_header.typed[1:]]]
    table += [[*row.cells[:-1], *sources.get(row, row).typed] for row in rows]
    places = _places(header.cells)
    for left in old_rows:
        if left not in sources.values() and any(cell.strip() for cell in left.typed):
            cells = [""] * places["mark"]
            cells[places["status"]] = Wording(language)("marking.earlier_row")
            for name, text in left.names.items():
                cells[places[name]] = text
            table.append([*cells, *left.typed])
    width, stream = max(map(len, table)), io.StringIO()
    csv.writer(stream, delimiter=delimiter).writerows([*row, *[""] * (width - len(row))] for row in table)
    return stream.getvalue().encode("utf-8-sig", errors="replace")


def _read(data: bytes) -> tuple[list[_Row], str]:
    rows, delimiter = read_table(data)
    places = _places(rows[0].cells if rows else ())
    if "mark" not in places:
        raise csv.Error("no column for marks")
    found = []
    for row in rows:
        cells = dict(enumerate(row.cells))
        names = {name: cells.get(places.get(name, -1), "") for name in _NAMING}
        found.append(_Row(names, row.cells, row.cells[places["mark"] :]))
    return found, delimiter


def _places(header: Sequence[str]) -> dict[str, int]:
    """Return the index of each column that matters here, in whichever language the header is."""
    languages = [folder.name for folder in (TEMPLATES / "wording").iterdir()]
    names = (*_NAMING, "status", "mark")
    meanings = {Wording(it)(f"review.column.{name}"): name for it in languages for name in names}
    return {meanings[text]: index for index, text in reversed(list(enumerate(header))) if text in meanings}


def _pairs(rows: Sequence[_Row], old_rows: Sequence[_Row]) -> Iterator[tuple[_Row, _Row]]:
    """Yield each new row with its earlier one, where exactly these two share a clue."""
    new, old = list(rows), list(old_rows)
    for columns in _CLUES:
        for row in list(new):
            clue = row.clue(columns)
            earlier = [it for it in old if it.clue(columns) == clue]
            is_unique = len(earlier) == 1 and sum(it.clue(columns) == clue for it in new) == 1
            if is_unique and any(clue) and not _are_other_students(row, earlier[0]):
                new.remove(row)
                old.remove(earlier[0])
                yield row, earlier[0]


def _are_other_students(row: _Row, earlier: _Row) -> bool:
    """Whether a row of the same path is another class's: nobody of the earlier row is in it."""
    now, then = (set(it.names["authors"].split(", ")) - {""} for it in (row, earlier))
    return bool(now and then) and now.isdisjoint(then) and row.names["group"] != earlier.names["group"]
