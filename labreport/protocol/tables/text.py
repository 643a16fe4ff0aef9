"""Tables in plain text: CSV, TSV, aligned columns, or pasted from a spreadsheet."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from labreport.core.errors import Location
from labreport.protocol import limits
from labreport.protocol.input_error import InputError
from labreport.protocol.tables.body import TableRegion
from labreport.protocol.tables.grid import Grid
from labreport.protocol.tables.layout import TableHints, failure_rank, find_blocks
from labreport.protocol.tables.splitting import Splitter, splitters

_COMMENT = re.compile(r'\s*"?(?:#(?!N/?[AV]|[A-Z/0]+[!?])|//)')  # not #N/A or #DIV/0!
_TRAILING_COMMENT = re.compile(r"(?<=\d)[ \t]+#\s[^\t;]*$")
_WORDS = re.compile(r"^\W*[^\W\d_]")  # a line that begins with a word
_SAMPLE_LINES, _SAMPLE_SIZE = 300, 20_000


class TextTable:
    """Text that holds a table, or several."""

    def __init__(self, text: str, start: Location, at: Location) -> None:
        _check_size(text, at)
        self.lines, self._start = text.split("\n"), start
        self._grid: Grid | None = None  # as it was last split with success

    def blocks(self, hints: TableHints, at: Location) -> list[TableRegion]:
        """Return the tables in the text.

        Where the whole text cannot be split one way, try the wanted rows and their headers alone.
        """
        try:
            found = self._blocks(hints, at)
        except InputError:
            if hints.rows and (alone := self._blocks_alone(hints, at)):
                return alone
            raise
        return (hints.rows and _is_ragged(found) and self._blocks_alone(hints, at)) or found

    def _blocks_alone(self, hints: TableHints, at: Location) -> list[TableRegion]:
        kept = set(hints.within(list(range(len(self.lines)))))
        row = min(kept, default=0)
        while row > 0 and not _WORDS.search(self.lines[row - 1]):  # the rows of the same table above them
            row -= 1
        while row > 0 and _WORDS.search(self.lines[row - 1]):
            kept.add(row := row - 1)
        lines = [line if index in kept else "" for index, line in enumerate(self.lines)]
        try:
            found = TextTable("\n".join(lines), self._start, at)._blocks(hints, at)
        except InputError:
            return []
        return [] if _is_ragged(found) else found

    def _blocks(self, hints: TableHints, at: Location) -> list[TableRegion]:
        failures = [InputError(at, "no_header")]
        for grid in self._grids(hints, at, failures):
            try:
                found = find_blocks(grid, hints, at)
            except InputError as refusal:
                failures.insert(-1, refusal)
            else:
                self._grid = grid
                return found
        raise max(failures, key=failure_rank)

    def _grids(self, hints: TableHints, at: Location, failures: list[InputError]) -> Iterator[Grid]:
        """Try each way of splitting. Of a long text, split the whole only where its start shows a table."""
        if self._grid:
            yield self._grid
        head = _sample(self.lines[: _SAMPLE_LINES * 10])
        for hide in (_without_comments, _without_comment_signs)[: 1 + any("#" in line for line in head)]:
            for split in splitters(hide(head)):
                try:
                    if head != self.lines:
                        find_blocks(_grid(hide(head), split, self._start), replace(hints, rows=()), at)
                except InputError as refusal:
                    failures.insert(-1, refusal)
                else:
                    yield _grid(hide(self.lines), split, self._start)


def _is_ragged(blocks: list[TableRegion]) -> bool:
    return any(block.grid.ragged.intersection(block.rows) for block in blocks)


def _check_size(text: str, at: Location) -> None:
    most, lines = limits.ROWS + limits.OTHER_ROWS, text.count("\n")
    if lines > 3 * most or (lines > most and len(re.findall(r"\n[^\n\d]*\d", text)) > most):
        raise InputError(at, "too_many_rows", limit=limits.ROWS)
    if len(text) > limits.CELLS and _count_cells(text) > limits.CELLS:
        raise InputError(at, "too_many_cells", limit=limits.CELLS)
    if any(len(line) > limits.ROWS and _count_cells(line) > limits.ROWS for line in text.split("\n")):
        raise InputError(at, "too_many_rows", limit=limits.ROWS)


def _count_cells(text: str) -> int:
    """Return about how many cells text has, without splitting it."""
    delimited = max(map(text.count, "\t;|"))
    spaced = sum(text.count(f"{digit} ") for digit in "0123456789") if " " in text else 0
    return max(delimited or text.count(","), spaced)


def _sample(lines: list[str]) -> list[str]:
    """Return the start of the first lines."""
    filled = [index for index, line in enumerate(lines) if line]
    head = lines[: filled[_SAMPLE_LINES]] if len(filled) > _SAMPLE_LINES else lines
    width = max(_SAMPLE_SIZE // max(min(len(filled), _SAMPLE_LINES), 1), 2000)
    return [line[:width] for line in head]


def _without_comments(lines: list[str]) -> list[str]:
    return [
        line
        if "#" not in line and "//" not in line
        else ""
        if _COMMENT.match(line)
        else _TRAILING_COMMENT.sub("", line)
        for line in lines
    ]


def _without_comment_signs(lines: list[str]) -> list[str]:
    """Remove the `#` before a header.

    Some programs write the header as a comment, and some people head a column with `#`.
    """
    shown = _without_comments(lines)
    first = next((index for index, line in enumerate(shown) if line.strip()), len(lines))
    return [line.replace("#", " ", 1) for line in lines[:first]] + shown[first:]


def _grid(lines: list[str], split: Splitter, start: Location) -> Grid:
    rows, ragged, separator, may_be_shifted = split(lines)
    place: Callable[[int, int], tuple[int, int]] = partial(_place, lines, rows, start, {})
    return Grid(start.file, rows, place, ragged, separator=separator, may_be_shifted=may_be_shifted)


def _place(
    lines: list[str],
    rows: list[list[str]],
    start: Location,
    known: dict[int, list[int]],
    row: int,
    column: int,
) -> tuple[int, int]:
    if row not in known:
        known[row], offset = [], 0
        for cell in rows[row]:
            offset = max(lines[row].find(cell, offset), offset)
            known[row].append(offset)
            offset += len(cell)
    offsets = known[row]
    return (start.line or 1) + row, (start.column or 1) + (offsets[column] if column < len(offsets) else 0)
