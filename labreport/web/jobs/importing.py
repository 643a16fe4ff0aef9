"""Splits a pasted text or a dropped file into tables, for the preview in which columns are assigned."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from labreport.core.errors import Location
from labreport.core.units import Unit
from labreport.protocol.input_error import InputError
from labreport.protocol.model import SourceFile
from labreport.protocol.tables import workbook
from labreport.protocol.tables.body import TableRegion
from labreport.protocol.tables.grid import Grid, HoursMinutes, Native
from labreport.protocol.tables.headers import bare_unit, read_header
from labreport.protocol.tables.heading import bands_of, read_heading
from labreport.protocol.tables.layout import TableHints, find_blocks
from labreport.protocol.tables.shown_units import shown_units
from labreport.protocol.tables.splitting import splitters
from labreport.protocol.tables.text import TextTable
from labreport.protocol.tables.typed import TypedColumn
from labreport.protocol.values.numerals import is_blank, is_number
from labreport.protocol.values.spelling import unit_named
from labreport.protocol.yaml import decode
from labreport.web import limits
from labreport.web.draft.tables import shortened_number
from labreport.web.jobs.messages import TableFile
from labreport.web.reply import Reply, RequestError, as_json

_MOST_TABLES = 20
_THREE_DECIMALS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


def tables_in(request: TableFile) -> Reply:
    """Answer with every table in the file. Unlike the loader, this needs no header that it knows."""
    at = Location(request.name)
    if request.cells:
        blocks = _blocks_in_cells(_grid("", request.cells), at)
    elif workbook.is_workbook(request.data):
        sheets = workbook.read_sheets(SourceFile(request.name, "table", request.data), at)
        visible_first = sorted(sheets.items(), key=lambda named: named[1].hidden)
        grids = [
            _grid(name, _shown_rows(rows, marks or {}))
            for name, (rows, _, marks) in visible_first
            if not isinstance(rows, str)
        ]
        blocks = [block for grid in grids for block in _known_blocks(grid, at) or _any_blocks(grid)]
    else:
        blocks = _blocks_in_text(decode(request.data, request.name), at)
    if not blocks:
        raise RequestError(422, "no_table")
    shown = [block for block in blocks if len(block.rows) <= limits.PREVIEW_ROWS]
    if not shown:
        raise RequestError(413, "rows", rows=limits.ROWS)
    return as_json({"tables": [_table(block) for block in shown[:_MOST_TABLES]]})


def _blocks_in_cells(grid: Grid, at: Location) -> list[TableRegion]:
    """Return the tables in the clipboard's cells. Below a plain heading, empty rows keep their places."""
    known = _known_blocks(grid, at)
    numbers = [row for row, cells in enumerate(grid.rows) if any(map(is_number, cells))]
    words = [
        row for row, cells in enumerate(grid.rows) if row not in numbers and not all(map(is_blank, cells))
    ]
    heading = [row for row in words if numbers and row < numbers[0]]
    is_plain = bool(heading) and (heading == words or grid.width == 1)
    if not is_plain or any(block.grid.sideways for block in known):
        return known or _any_blocks(grid)
    columns = read_heading(grid, heading) if grid.width > 1 else [_only_column(grid, heading)]
    return [TableRegion(grid, columns, list(range(heading[-1] + 1, len(grid.rows))))]


def _only_column(grid: Grid, heading: list[int]) -> TypedColumn:
    """Read the header of a single column, which the loader would take for a title."""
    unit = bare_unit(grid.text(heading[-1], 0))
    row = heading[-2] if unit and len(heading) > 1 else heading[-1]
    header = read_header(grid.text(row, 0), unit or "")
    return TypedColumn(grid.cell(row, 0), header.name, header.unit)


def _blocks_in_text(text: str, at: Location) -> list[TableRegion]:
    table = TextTable(text, Location("", 1, 1), at)
    with suppress(InputError):
        return table.blocks(TableHints(), at)
    for split in splitters(table.lines[: limits.PREVIEW_ROWS]):
        rows, ragged, *_ = split(table.lines)
        blocks = _any_blocks(_grid("", rows))
        if blocks and not any(ragged.intersection(block.rows) for block in blocks):
            return blocks
    return []


def _grid(name: str, rows: list[list[str]]) -> Grid:
    return Grid(name, rows, lambda row, column: (row + 1, column + 1))


def _shown_rows(rows: list[list[str]], marks: dict[tuple[int, int], str]) -> list[list[str]]:
    return [[] if marks.get((index, 0)) == "hidden" else cells for index, cells in enumerate(rows)]


def _known_blocks(grid: Grid, at: Location) -> list[TableRegion]:
    try:
        return find_blocks(grid, TableHints(), at)
    except InputError:
        return []


def _any_blocks(grid: Grid) -> list[TableRegion]:
    """Return each run of rows with numbers in two columns or more, the longest first."""
    bands = [
        band for band in bands_of(grid) if any(sum(map(bool, grid.rows[row])) > 1 for row in band.numbers)
    ]
    bands = sorted(bands, key=lambda band: -len(band.numbers))[:_MOST_TABLES]
    return [TableRegion(grid, read_heading(grid, band.words), band.numbers) for band in bands]


def _table(block: TableRegion) -> dict[str, object]:
    grid, columns, cells = block.grid, [], []
    for place, column in enumerate(block.columns):
        stored = [grid.text(row, place) for row in block.rows]
        texts = list(_cells(stored))
        if not column.unit and len(shown := shown_units(stored)) == 1:
            column = replace(column, unit=shown[0])
        if any(texts):
            unit = column.unit if isinstance(column.unit, Unit) else unit_named(column.unit)
            symbol = unit.symbol if unit else column.unit
            columns.append({"header": column.header.text, "name": column.name or "", "unit": symbol})
            cells.append(texts)
    most = limits.COLUMNS
    return {"sheet": grid.file, "columns": columns[:most], "rows": list(zip(*cells[:most], strict=True))}


def _cells(texts: list[str]) -> Iterator[str]:
    """Yield a spreadsheet's cells as text for the form.

    In Pa or 1/min the text 245.125 has thousands, so a spreadsheet's number gets a fourth decimal.
    """
    large = any(isinstance(text, Native) and abs(float(text)) >= 10 for text in texts)
    for text in texts:
        ambiguous = large and isinstance(text, Native) and _THREE_DECIMALS.fullmatch(text)
        if isinstance(text, Native):
            text = shortened_number(text)
        if isinstance(text, HoursMinutes) and re.fullmatch(r"\d\d:\d\d:00", text):
            text = text.removesuffix(":00")  # as the sheet shows it
        yield "" if is_blank(text) else f"{text}0" if ambiguous else str(text)
