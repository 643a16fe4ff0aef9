"""Finds the table in a grid: below any title, above any notes, upright or on its side."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from labreport.core.errors import Location
from labreport.protocol import limits
from labreport.protocol.input_error import InputError
from labreport.protocol.tables.body import TableRegion, has_digit, split_body
from labreport.protocol.tables.grid import Grid, RowBand, letter
from labreport.protocol.tables.heading import WIDEST, assign, bands_of, find_column, read_heading
from labreport.protocol.tables.naming import Naming
from labreport.protocol.tables.typed import TypedColumn, is_essential
from labreport.protocol.yaml.nodes import Scalar

_MOST_BANDS = 1000


@dataclass(frozen=True)
class TableHints:
    """What the protocol says about a file."""

    rows: Sequence[range] = ()
    columns: Mapping[str, Scalar] = field(default_factory=dict)
    naming: Naming = field(default_factory=Naming)

    def within(self, rows: list[int]) -> list[int]:
        """Return those of these ascending rows, counted from 0, that are to be read."""
        parts = [
            rows[bisect_left(rows, span.start - 1) : bisect_left(rows, span.stop - 1)] for span in self.rows
        ]
        return sorted(set().union(*parts)) if self.rows else rows


def find_blocks(grid: Grid, hints: TableHints, at: Location) -> list[TableRegion]:
    """Return every table that has readings. If there is none, say what is missing."""
    try:
        return _upright(grid, hints, at)
    except InputError as upright:
        kept = hints.within(sorted(row for band in bands_of(grid) for row in (*band.words, *band.numbers)))
        if not 1 < len(kept) <= WIDEST or len(kept) * grid.width > limits.CELLS:
            raise
        try:
            return _upright(grid.turned(kept), replace(hints, rows=()), at)
        except InputError as sideways:
            raise max(upright, sideways, key=failure_rank) from None


def failure_rank(refusal: InputError) -> tuple[int, int]:
    """Rank failed attempts by how much of a table they saw."""
    headers = refusal.values.get("headers", refusal.values.get("options"))
    rank = {"no_header": 0, "empty_rows": 0, "unknown_column": 1, "no_flow_column": 1, "no_rise_column": 2}
    rank["formula_lacks_column"] = 1
    words = [header for header in headers if not has_digit(header)] if isinstance(headers, list) else []
    return rank.get(refusal.reason, 3), len(words)


def _upright(grid: Grid, hints: TableHints, at: Location) -> list[TableRegion]:
    """Return the tables whose headers stand above their numbers.

    Rows of words that name the columns begin a table; labels lie inside the one above.
    """
    bands = _relevant(grid, hints, at)
    wanted, header_rows = _wanted(grid, [row for band in bands for row in band.words], hints)
    bands = _from_named_header(grid, bands, header_rows)
    tables: list[tuple[list[TypedColumn], list[int]]] = []
    failures = [InputError(at, "no_header")]
    is_open = False  # whether the last table may still go on
    for words, numbers in bands:
        columns = _headed(grid, words, numbers, wanted, hints.naming)
        if hints.naming.is_complete(columns) and not (tables and _is_label(columns)):
            tables.append((columns, list(numbers)))
            is_open = True
        elif is_open and not (hints.rows and _heads_another(columns, tables[-1][0])):
            tables[-1][1].extend(hints.within(words) + numbers)
        elif any(column.header.text for column in columns):
            refusal = hints.naming.missing_column(columns, grid.cell(words[-1], 0).location)
            if tables and numbers:
                raise refusal
            failures.append(refusal)
            is_open = False
    blocks = [block for columns, body in tables for block in split_body(grid, columns, body)]
    if not blocks:
        raise InputError(at, "no_readings") if tables else max(failures, key=failure_rank)
    return blocks


def _relevant(grid: Grid, hints: TableHints, at: Location) -> list[RowBand]:
    """Return the bands that `rows` covers, and the words above them that may be the headers."""
    bands = [band for band in bands_of(grid) if band.numbers]
    if not hints.rows:
        return _few(bands, at)
    covered = [RowBand(band.words, hints.within(band.numbers)) for band in bands]
    used = [index for index, band in enumerate(covered) if band.numbers]
    if not used:
        typed = ", ".join(f"{span[0]}-{span[-1]}" for span in hints.rows)
        raise InputError(at, "empty_rows", rows=typed, last=bands[-1].numbers[-1] + 1 if bands else 0)
    above = [band for band in covered[: used[0]] if _could_head(grid, band)][-3:]
    return above + _few(covered[used[0] : used[-1] + 1], at)


def _few(bands: list[RowBand], at: Location) -> list[RowBand]:
    if len(bands) > _MOST_BANDS:
        raise InputError(at, "no_header")
    return bands


def _could_head(grid: Grid, band: RowBand) -> bool:
    return any(sum(map(bool, grid.rows[row])) > 1 for row in band.words[-6:])


def _wanted(grid: Grid, headings: list[int], hints: TableHints) -> tuple[dict[str, int], dict[int, int]]:
    """Return the columns that the key `columns` names, and for those named by header, that header's row."""
    start = min((span[0] for span in hints.rows), default=0)
    nearest = sorted(headings, key=lambda row: (row > start + 3, abs(row - start)))[:30]
    wanted: dict[str, int] = {}
    header_rows: dict[int, int] = {}
    for name, typed in hints.columns.items():
        column, row = find_column(grid, typed, name, nearest)
        if other := next((other for other in wanted if wanted[other] == column), None):
            raise InputError(typed.location, "column_twice", letter=letter(column), first=other, second=name)
        wanted[name] = column
        header_rows |= {} if row is None else {column: row}
    return wanted, header_rows


def _from_named_header(grid: Grid, bands: list[RowBand], header_rows: Mapping[int, int]) -> list[RowBand]:
    """Drop the bands above the first that has the headers which `columns` names, such as a log's settings."""
    for index, band in enumerate(bands):
        headers = ((column, grid.text(row, column)) for column, row in header_rows.items())
        if all(any(grid.text(row, column) == text for row in band.words) for column, text in headers):
            return bands[index:]
    return bands


def _headed(
    grid: Grid, words: list[int], numbers: list[int], wanted: dict[str, int], naming: Naming
) -> list[TypedColumn]:
    """Return a table's columns with their headers.

    A column without numbers, such as one for Δp that is still to be worked out, yields to others.
    """
    columns = read_heading(grid, words)
    if wanted:
        alone = assign(columns, wanted, exclusive=True)
        columns = alone if naming.is_complete(alone) else assign(columns, wanted, exclusive=False)
    columns = naming.named(columns)
    for index, column in enumerate(columns):
        if numbers and column.name and column.name not in wanted:
            empty = not any(has_digit(grid.text(row, index)) for row in numbers)
            if empty and (naming.is_own_table or naming.is_complete(columns[:index] + columns[index + 1 :])):
                column.name = None
    return columns


def _heads_another(columns: list[TypedColumn], above: list[TypedColumn]) -> bool:
    """Tell a table's headers from a label within the table above: they have units, or fill its columns."""
    below = [new for new, old in zip(columns, above, strict=True) if old.holds_readings]
    filled = [column for column in columns if column.header.text]
    return all(column.header.text for column in below) or sum(bool(column.unit) for column in filled) > 1


def _is_label(columns: list[TypedColumn]) -> bool:
    return not all(column.header.text for column in columns if is_essential(column.name))
