"""Finds the table in a grid: below any title, above any notes, upright or on its side."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from labreport.protocol import limits
from labreport.protocol.refusal import Refusal
from labreport.protocol.syntax.nodes import Scalar
from labreport.protocol.tables.grid import Grid, letter
from labreport.protocol.tables.heading import WIDEST, assign, find_column, is_heading, read_heading
from labreport.protocol.tables.typed import TypedColumn, has_flow, has_rise, is_essential, missing_column
from labreport.protocol.values.numerals import is_blank, is_number
from labreport.text.problems import Location

_WORD = re.compile(r"[^\W\d_]{3}")
_SUMMARY = re.compile(
    r"[Øø⌀∅Σ]|(mittel|durchschnitt|summe?\b|gesamt|mean|average|avg|total|st[dv]|standard)", re.I
)
_MOST_BANDS = 200


@dataclass(frozen=True)
class Help:
    """What the protocol says about a file."""

    rows: Sequence[range] = ()
    columns: Mapping[str, Scalar] = field(default_factory=dict)

    def covers(self, row: int) -> bool:
        return not self.rows or any(row + 1 in span for span in self.rows)


@dataclass
class Block:
    """A table in a grid."""

    grid: Grid
    columns: list[TypedColumn]  # all of the grid's
    rows: list[int]  # its data rows
    remarks: list[int]  # rows below it that hold a number, but no reading


def find_blocks(grid: Grid, help: Help, at: Location) -> list[Block]:
    """Return every table that has readings. If there is none, say what is missing."""
    filled = [row for row, cells in enumerate(grid.rows) if any(cells) and not _is_rule(cells)]
    try:
        return _upright(grid, filled, help, at)
    except Refusal as upright:
        kept = [row for row in filled if help.covers(row)]
        width = max((len(grid.rows[row]) for row in kept), default=0)
        if not 1 < len(kept) <= WIDEST or len(kept) * width > limits.CELLS:
            raise
        turned = grid.turned(kept)
        try:
            return _upright(
                turned, [r for r, cells in enumerate(turned.rows) if any(cells)], Help((), help.columns), at
            )
        except Refusal as sideways:
            raise max(upright, sideways, key=insight) from None


def insight(refusal: Refusal) -> tuple[int, int]:
    """Rank failed attempts by how much of a table they saw."""
    headers = refusal.values.get("headers", refusal.values.get("options"))
    rank = {"no_header": 0, "unknown_column": 1, "no_flow_column": 1, "no_rise_column": 2}
    return rank.get(refusal.reason, 3), len(headers) if isinstance(headers, list) else 0


def _is_rule(cells: list[str]) -> bool:
    return all(not cell or (len(cell) > 2 and not cell.strip("-=:+_| ")) for cell in cells)


def _upright(grid: Grid, filled: list[int], help: Help, at: Location) -> list[Block]:
    runs = [
        (heading, list(rows)) for heading, rows in groupby(filled, lambda row: is_heading(grid.rows[row]))
    ]
    width = min(max((len(grid.rows[row]) for row in filled), default=0), WIDEST)
    if not any(help.covers(row) for heading, rows in runs if not heading for row in rows) and help.rows:
        typed = ", ".join(f"{span[0]}-{span[-1]}" for span in help.rows)
        raise Refusal(at, "empty_rows", rows=typed, last=filled[-1] + 1 if filled else 0)
    wanted = _wanted(grid, [row for heading, rows in runs if heading for row in rows], help, width)
    tables: list[tuple[list[TypedColumn], list[int]]] = []
    failures = [Refusal(at, "no_header")]
    for band, body in _bands(runs):
        columns = (
            _headed(grid, band, body, wanted, width) if len(tables) + len(failures) < _MOST_BANDS else []
        )
        names = {column.name for column in columns}
        if has_flow(names) and has_rise(names) and not (tables and _is_label(columns)):
            tables.append((columns, body))
        elif tables:
            tables[-1][1].extend(band + body)
        elif any(column.header.text for column in columns):
            failures.append(missing_column(columns, grid.cell(band[-1], 0).location))
    blocks = [b for columns, body in tables for b in _blocks(grid, columns, list(filter(help.covers, body)))]
    if not blocks:
        raise Refusal(at, "no_readings") if tables else max(failures, key=insight)
    return blocks


def _bands(runs: list[tuple[bool, list[int]]]) -> Iterator[tuple[list[int], list[int]]]:
    """Yield each run of rows that have numbers, with the rows of words above it."""
    band: list[int] = []
    for heading, rows in runs:
        if heading:
            band = rows
        else:
            yield band, rows


def _wanted(grid: Grid, headings: list[int], help: Help, width: int) -> dict[str, int]:
    start = min((span[0] for span in help.rows), default=0)
    nearest = sorted(headings, key=lambda row: (row > start + 3, abs(row - start)))[:30]
    wanted: dict[str, int] = {}
    for name, typed in help.columns.items():
        column = find_column(grid, typed, name, nearest, width)
        if other := next((other for other in wanted if wanted[other] == column), None):
            raise Refusal(typed.location, "column_twice", letter=letter(column), first=other, second=name)
        wanted[name] = column
    return wanted


def _headed(
    grid: Grid, band: list[int], body: list[int], wanted: dict[str, int], width: int
) -> list[TypedColumn]:
    columns = assign(read_heading(grid, band, width), wanted, has_flow(wanted) and has_rise(wanted))
    for index, column in enumerate(columns):
        if (
            column.name
            and column.name not in wanted
            and not any(_has_digit(grid.text(row, index)) for row in body)
        ):
            column.name = None if _has_rival(column, columns) else column.name
    return columns


def _has_digit(text: str) -> bool:
    return text[:1].isdigit() or is_number(text)


def _has_rival(column: TypedColumn, columns: list[TypedColumn]) -> bool:
    """An empty column, such as one for Δp that is still to be worked out, yields to others that will do."""
    others = {other.name for other in columns if other is not column}
    return has_flow(others) and has_rise(others)


def _is_label(columns: list[TypedColumn]) -> bool:
    return not all(column.header.text for column in columns if is_essential(column.name))


def _blocks(grid: Grid, columns: list[TypedColumn], body: list[int]) -> Iterator[Block]:
    """Split the rows below one heading wherever words take the place of the readings."""
    essential = [index for index, column in enumerate(columns) if is_essential(column.name)]

    def has_number(row: int) -> bool:
        return any(_has_digit(grid.text(row, index)) for index in essential)

    def parts(row: int) -> bool:
        return not has_number(row) and any(_is_word(grid.text(row, index)) for index in essential)

    first: int | None = None
    blocks: list[Block] = []
    for parting, group in groupby(body, parts):
        rows, remarks = list(group), []
        first = rows[0] if first is None and not parting else first
        while (
            not parting and rows and _is_remark(grid, rows[-1], first or 0, essential, has_number(rows[-1]))
        ):
            row = rows.pop()
            remarks += [row] if has_number(row) else []
        if not parting and any(map(has_number, rows)):
            blocks.append(Block(grid, columns, rows, remarks[::-1]))
        elif blocks:
            blocks[-1].remarks += remarks[::-1]
    yield from blocks


def _is_word(text: str) -> bool:
    return bool(_WORD.match(text)) and not is_blank(text)


def _is_remark(grid: Grid, row: int, first: int, essential: list[int], has_number: bool) -> bool:
    """Tell whether a row at the table's end is a note, as in `Temperatur;20` or `Mittelwert;40;0,3`."""
    column, text = next((column, cell) for column, cell in enumerate(grid.rows[row]) if cell)
    if not has_number:
        return not any(grid.text(row, index) for index in essential)
    if _SUMMARY.match(text) and not _is_word(grid.text(first, column)):
        return True
    set_apart = not all(any(grid.rows[above]) for above in range(max(first, row - 5), row))
    return _is_word(text) and (column in essential or (set_apart and not _is_word(grid.text(first, column))))
