"""The rows above a table's numbers: titles, headers in one or several rows, and units."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from labreport.core.names import normalize_name
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.tables.grid import Grid, Row, RowBand, letter
from labreport.protocol.tables.headers import Header, bare_unit, read_header
from labreport.protocol.tables.typed import TypedColumn
from labreport.protocol.values.numerals import is_blank, is_number
from labreport.protocol.values.spelling import unit_named
from labreport.protocol.yaml.nodes import Scalar

WIDEST = 1000  # columns that are looked at
_LABVIEW_SETTINGS = 20  # lines above the headers, which describe the channels
_UNSPLIT = re.compile(r"[-−+\d][-−+\d.,;| \teE]*")  # numbers that were split at the wrong sign, and no header
_OWN_UNITS = ("V", "mV", "A", "mA", "N", "kg", "Wh", "kWh")  # count beside other units, or alone


def names_columns(cells: Row) -> bool:
    """Tell whether a row holds the headers of at least two known columns."""
    words = [cell for cell in cells[:WIDEST] if cell and not cell[0].isdigit() and cell[0] != "-"]
    return len(words) > 1 and len({read_header(word).name for word in words} - {None}) > 1


def is_heading(cells: Row) -> bool:
    if any(map(is_number, cells[:WIDEST])):
        return names_columns(cells) and sum(map(is_number, cells)) < 2
    return not all(is_blank(cell) or _UNSPLIT.fullmatch(cell) for cell in cells)


def bands_of(grid: Grid) -> list[RowBand]:
    if grid.bands is None:
        filled = (row for row, cells in enumerate(grid.rows) if not all(map(_is_rule, cells)))
        bands = [RowBand([], [])]
        for row in filled:
            heading = is_heading(grid.rows[row])
            if heading and bands[-1].numbers:
                bands.append(RowBand([], []))
            (bands[-1].words if heading else bands[-1].numbers).append(row)
        grid.bands = bands
    return grid.bands


def _is_rule(cell: str) -> bool:
    return not cell or (len(cell) > 2 and not cell.strip("-=:+_| "))


def read_heading(grid: Grid, band: Sequence[int]) -> list[TypedColumn]:
    """Return every column with its header and unit, from the rows of `band`."""
    rows = [row for row in band[-6:] if sum(map(bool, grid.rows[row])) > 1 or _is_units(grid.rows[row])]
    unit_rows = [row for row in rows if _is_units(grid.rows[row])]
    named = [row for row in rows if row not in unit_rows]
    while any(names_columns(grid.rows[row]) for row in named[:-1]) and not _continues(grid, named):
        named.pop()  # a label between the headers and the numbers
    unit_rows = [row for row in unit_rows if not named or row >= named[-1] - 1]
    columns = [_column(grid, named[-2:], unit_rows, column) for column in range(min(grid.width, WIDEST))]
    if named and grid.text(named[-1], 0) == "X_Value":
        _add_labview_units(grid, named[-1], columns)
    return columns


def _add_labview_units(grid: Grid, header_row: int, columns: list[TypedColumn]) -> None:
    """Take the units from a LabVIEW log's line Y_Unit_Label. Its default, Volts, is no unit of a reading."""
    above = range(header_row, max(header_row - _LABVIEW_SETTINGS, -1), -1)
    for row in [row for row in above if grid.text(row, 0) == "Y_Unit_Label"][:1]:
        for index, column in enumerate(columns):
            if not column.unit and unit_named(grid.text(row, index)):
                column.unit = grid.text(row, index)


def _continues(grid: Grid, named: list[int]) -> bool:
    return any(read_header(cell).name for cell in grid.rows[named[-1]][:WIDEST] if cell)


def _is_units(cells: Row) -> bool:
    filled = [cell for cell in cells[:WIDEST] if not is_blank(cell)]
    units = sum(bare_unit(cell) is not None for cell in filled)
    of_formulas = sum(cell in _OWN_UNITS for cell in filled)
    has_units = units > 0 or 0 < of_formulas == len(filled)
    return has_units and 2 * (units + of_formulas) >= len(filled) and not names_columns(cells)


def _column(grid: Grid, named: list[int], unit_rows: list[int], column: int) -> TypedColumn:
    below = next((text for row in unit_rows if not is_blank(text := grid.text(row, column))), "")
    unit = below if bare_unit(below) is None else bare_unit(below) or ""
    unit = "" if is_blank(unit) else unit
    texts = [grid.text(row, column) for row in named]
    header = read_header(texts[-1], unit) if texts else Header("", None, unit)
    if len(texts) == 2 and texts[0]:
        upper = read_header(texts[0], unit) if names_columns(grid.rows[named[0]]) else None
        joined = read_header(" ".join(dict.fromkeys(texts)), unit)
        header = next((found for found in (joined, header, upper) if found and found.name), header)
        header = header._replace(unit=header.unit or (upper.unit if upper else ""))
    cell = grid.cell([0, *unit_rows, *named][-1], column).part(header.text)
    return TypedColumn(cell, header.name, header.unit, letter=letter(column))


def assign(columns: list[TypedColumn], wanted: Mapping[str, int], exclusive: bool) -> list[TypedColumn]:
    """Give the wanted columns their names, which no other column keeps. If `exclusive`, none keeps any."""
    names = {column: name for name, column in wanted.items()}
    return [
        replace(
            column,
            name=names.get(index, None if exclusive or column.name in wanted else column.name),
            assigned=index in names,
        )
        for index, column in enumerate(columns)
    ]


def find_column(grid: Grid, typed: Scalar, name: str, headings: Sequence[int]) -> tuple[int, int | None]:
    """Return the column that a letter, number or header names, and that header's row.

    `headings` has the nearest row first.
    """
    width = min(grid.width, WIDEST)
    if re.fullmatch("[0-9]{1,4}", typed.text) and 0 < int(typed.text) <= width:
        return int(typed.text) - 1, None
    letters = {letter(column): column for column in range(width)}
    by_letter = letters.get(typed.text.upper())
    rows = [row for row in headings if not _is_units(grid.rows[row])]
    unit_rows = [row for row in headings if row not in rows]
    found = _by_header(grid, rows, typed.text, exactly=by_letter is not None)
    if not found and by_letter is None:  # a column may be headed by its unit alone
        found = _by_header(grid, unit_rows, typed.text, exactly=True)
    if len(found) > 1:
        first, second = (f"{grid.text(row, column)} ({letter(column)})" for row, column in found[:2])
        values = {"name": name, "first": first, "second": second, "letter": letter(found[0][1])}
        raise InputError(typed.location, "two_columns_in_grid", None, **values)
    if found and by_letter not in (None, found[0][1]) and typed.text.isupper():
        number, other = letters[typed.text] + 1, found[0][1] + 1
        raise InputError(typed.location, "letter_or_header", typed=typed.text, number=number, other=other)
    if found:
        return found[0][1], found[0][0]
    if by_letter is None:
        headers = max(([cell for cell in grid.rows[row] if cell] for row in headings), key=len, default=[])
        raise InputError(
            typed.location, "unknown_column", closest(typed.text, headers), typed=typed.text, options=headers
        )
    return by_letter, None


def _by_header(grid: Grid, rows: list[int], typed: str, exactly: bool) -> list[tuple[int, int]]:
    """Find the cells that a typed header means.

    Prefer the whole header, then the header without its unit, then a part of it.
    """
    label = re.compile(rf"{re.escape(typed)}\s*(?:[(\[/,]|in\b|$)", re.IGNORECASE if len(typed) > 2 else 0)
    part = re.compile(rf".*\b{re.escape(typed)}(?!\w)", re.IGNORECASE)

    def whole(cell: str) -> bool:
        return cell == typed or (len(typed) > 2 and normalize_name(cell) == normalize_name(typed))

    tests: list[Callable[[str], object]] = [whole, label.match]
    tests += [] if exactly else [part.match]
    for test in tests:
        for row in rows:
            cells = grid.rows[row][:WIDEST]
            found = [(row, column) for column, cell in enumerate(cells) if cell and test(cell[:200])]
            if found and sum(map(bool, cells)) > 1:
                return found
    return []
