"""Tables that are pasted into the protocol or lie in a file."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from labreport.core.columns import column_type
from labreport.core.errors import Location
from labreport.core.names import normalize_name
from labreport.core.units import Unit
from labreport.protocol import limits
from labreport.protocol.fields import Fields, entries, known_name, needed, read_names
from labreport.protocol.formulas.parser import NAME
from labreport.protocol.input_error import InputError, SkipSection, closest, listed, shortened
from labreport.protocol.load_context import LoadContext
from labreport.protocol.model import SourceFile
from labreport.protocol.schema import definition
from labreport.protocol.tables import workbook
from labreport.protocol.tables.body import TableRegion
from labreport.protocol.tables.grid import Grid, GridCells, Native, letter
from labreport.protocol.tables.groups import keep_group_column
from labreport.protocol.tables.headers import read_header, split_label
from labreport.protocol.tables.inline import MOST_UNUSED, headed_column, holds_for_all, naming_of
from labreport.protocol.tables.layout import TableHints, failure_rank, find_blocks
from labreport.protocol.tables.naming import Naming
from labreport.protocol.tables.plain_numbers import LEAST_ROWS
from labreport.protocol.tables.shown_units import shown_units, take_shown_unit
from labreport.protocol.tables.spans import read_spans
from labreport.protocol.tables.text import TextTable
from labreport.protocol.tables.typed import TypedColumn, TypedTable
from labreport.protocol.values.lists import is_number
from labreport.protocol.values.measures import COLUMNS, column_measure
from labreport.protocol.values.quantities import ParseContext, read_unit, scalar
from labreport.protocol.yaml.decoding import decode
from labreport.protocol.yaml.nodes import Node, Pairs, Scalar
from labreport.protocol.yaml.syntax_errors import spaced


def from_text(node: Scalar, scope: ParseContext) -> TypedTable:
    """Read a pasted table, or the file that a single line names."""
    line, hints = scope.reader.lines[node.file][node.line - 1], TableHints(naming=naming_of(scope))
    if not node.style and re.match(r"\w{2,}: ?[\[\d]", node.text):
        raise InputError(node.location, "no_space", line=spaced(line))
    if node.style not in ("|", ">") and node.end[0] == node.line and "\n" not in node.text:
        return _table(_blocks_in_file(node, None, hints, scope), node.location, {}, scope)
    if node.style in ("'", '"'):
        text, start = node.text, node.location
    else:
        text, start = _pasted(node, scope.reader.lines[node.file])
    return _table(
        TextTable(text, start, node.location).blocks(hints, node.location), node.location, {}, scope
    )


def _pasted(node: Scalar, lines: list[str]) -> tuple[str, Location]:
    """Take the lines from the file itself, since YAML joins them unless a `|` stands ahead."""
    first = node.line + bool(node.style)
    block = lines[first - 1 : node.end[0] - (node.end[1] == 1)]
    if not node.style:
        block[0] = " " * (node.column - 1) + block[0][node.column - 1 :]
    return "\n".join(block), Location(node.file, first, 1)


def from_file(node: Pairs, scope: ParseContext) -> TypedTable:
    refused = scope.reader.refused
    naming = naming_of(scope)
    beside = _values_beside(node, naming, scope)
    given = {id(column.header) for column in beside}
    fields = Fields(
        replace(node, pairs=[p for p in node.pairs if id(p[0]) not in given]), definition.TABLE_FILE, scope
    )
    rows = fields.read(
        "rows", lambda node: [span for cell in read_names(node)[:1000] for span in read_spans(cell)]
    )
    columns = fields.read("columns", lambda node: _by_column(node, scope)) or {}
    spelt = fields.read("units", lambda node: _by_column(node, scope)) or {}
    units = {name: read_unit(cell.text, column_measure(name), cell) for name, cell in spelt.items()}
    sheet, path = fields.read("sheet", scalar), fields.read("file", scalar)
    fields.require("file")
    if scope.reader.refused > refused:
        raise SkipSection
    blocks = _blocks_in_file(
        needed(path), sheet, TableHints(rows or (), columns, replace(naming, beside=beside)), scope
    )
    return _table(blocks, node.location, units, scope, beside)


def _values_beside(node: Pairs, naming: Naming, scope: ParseContext) -> tuple[TypedColumn, ...]:
    """Return the single values that stand beside `file` and hold for all its rows, such as `volume: 10 l`."""
    columns = []
    for key, value in node.pairs:
        if normalize_name(key.text) not in definition.TABLE_FILE.keys and isinstance(value, Scalar):
            column, (label, unit) = headed_column(key, scope), split_label(key.text)
            if label in naming.asked_for and not column_type(label):
                column = replace(column, name=label, unit=unit)
            if column.name and is_number(value.text) and holds_for_all(column, value, [[value]], scope):
                columns.append(replace(column, cells=[value], assigned=True))
    return tuple(columns)


def _by_column(node: Node, scope: ParseContext) -> dict[str, Scalar]:
    named = {}
    own = naming_of(scope).asked_for
    for key, value in entries(node, scope, "flow", exact=bool(own)):
        is_name = key.text in COLUMNS or key.text in own or (scope.in_own_table and NAME.fullmatch(key.text))
        name = key.text if is_name else read_header(key.text).name
        if name is None:
            guess = closest(key.text, [*COLUMNS, *own])
            raise InputError(key.location, "unknown_key", guess, key=key.text, options=list(COLUMNS))
        named[name] = scalar(value)
    return named


def _blocks_in_file(
    path: Scalar, sheet: Scalar | None, hints: TableHints, scope: ParseContext
) -> list[TableRegion]:
    reader, at = scope.reader, path.location
    file = reader.open(path, "table", scope.base)
    if file.path not in reader.opened:
        reader.opened[file.path] = None  # stays so if the file is refused, which is then said once
        reader.opened[file.path] = (_open_sheets if workbook.is_workbook(file.data) else _open_text)(
            file, at, reader
        )
    opened: TextTable | dict[str, Grid | str] = needed(reader.opened[file.path])
    return (
        opened.blocks(hints, at)
        if isinstance(opened, TextTable)
        else _blocks_in_sheets(opened, sheet, hints, at)
    )


def _open_text(file: SourceFile, at: Location, reader: LoadContext) -> TextTable:
    name = reader.folder.shown(file.path)
    text = decode(file.data, name)
    if not text or text.isspace():
        raise InputError(at, "empty_table_file", path=file.path)
    table = TextTable(text, Location(name, 1, 1), at)
    reader.lines[name] = table.lines
    return table


def _open_sheets(file: SourceFile, at: Location, reader: LoadContext) -> dict[str, Grid | str]:
    sheets = workbook.read_sheets(file, at)
    if any(sheet.marks is None for sheet in sheets.values()):
        reader.note("formats-unread", "formats_unread", at, path=file.path)
    grids: dict[str, Grid | str] = {}
    for name, (rows, hidden, marks) in sheets.items():
        shown = reader.folder.shown(file.path) + (f"[{shortened(name)}]" if len(sheets) > 1 else "")
        if isinstance(rows, str):
            grids |= {} if hidden else {name: rows}
        else:
            grids[name] = Grid(
                shown, rows, lambda row, column: (row + 1, column + 1), marks=marks or {}, hidden=hidden
            )
            reader.lines[shown] = [" | ".join(cells).rstrip("| ") for cells in rows]
    return grids


def _blocks_in_sheets(
    sheets: dict[str, Grid | str], sheet: Scalar | None, hints: TableHints, at: Location
) -> list[TableRegion]:
    """Return the tables of a workbook.

    Without `sheet`, take the one sheet that holds a table. Hidden sheets come last.
    """
    found, failures = {}, []
    for name in [_sheet_name(sheet, list(sheets))] if sheet else sheets:
        grid = sheets[name]
        if isinstance(grid, str):
            raise InputError(at, f"too_many_{grid}", limit=limits.ROWS if grid == "rows" else limits.CELLS)
        try:
            found[name] = find_blocks(grid, hints, at)
        except InputError as refusal:
            failures.append(refusal)
    found = {name: blocks for name, blocks in found.items() if not blocks[0].grid.hidden} or found
    if len(found) > 1:
        raise InputError(at, "which_sheet", options=list(found))
    if not found:
        raise max(failures, key=failure_rank, default=InputError(at, "no_header"))
    return found.popitem()[1]


def _sheet_name(typed: Scalar, names: list[str]) -> str:
    if (
        typed.text not in names
        and re.fullmatch("[0-9]{1,3}", typed.text)
        and 0 < int(typed.text) <= len(names)
    ):
        return names[int(typed.text) - 1]
    return known_name(typed, names, "unknown_sheet")


def _table(
    blocks: list[TableRegion],
    at: Location,
    units: Mapping[str, Unit],
    scope: ParseContext,
    beside: Sequence[TypedColumn] = (),
) -> TypedTable:
    block, grid = blocks[0], blocks[0].grid
    if len(blocks) > 1 and grid.sideways:
        spans = [f"{letter(block.rows[0])}-{letter(block.rows[-1])}" for block in blocks]
        raise InputError(grid.cell(blocks[1].rows[0], 0).location, "two_tables_sideways", spans=spans)
    if len(blocks) > 1:
        rows = [f"{b.grid.place(b.rows[0], 0)[0]}-{b.grid.place(b.rows[-1], 0)[0]}" for b in blocks]
        raise InputError(
            grid.cell(blocks[1].rows[0], 0).location, "two_tables", rows=listed(rows), first=rows[0]
        )
    if len(block.rows) > limits.ROWS:
        raise InputError(at, "too_many_rows", limit=limits.ROWS)
    scope.reader.headers.update(column.header.text for column in block.columns)
    positions = {column.letter: index for index, column in enumerate(block.columns)}
    headed = [keep_group_column(column, scope.group_by) for column in block.columns]
    chosen, ignored = naming_of(scope).choose([*headed, *beside], at)
    table = TypedTable([], ignored, is_in_protocol=grid.file == at.file, separator=grid.separator)
    columns = table.columns
    for column in chosen:
        if not column.letter:
            columns.append(replace(column, cells=[column.cells[0]] * len(block.rows)))
            continue
        index, name = positions[column.letter], column.name or ""
        if ragged := grid.ragged and [row for row in block.rows if grid.is_ragged(row, index)]:
            if column.optional:
                ignored.append(column)
                continue
            raise InputError(grid.cell(ragged[0], index).location, "ragged_row")
        column = replace(column, cells=_cells(block, index, table))
        if stated := units.get(name) or units.get(column_measure(name).name):
            column.unit = stated
        else:
            take_shown_unit(column)
        if grid.may_be_shifted and index == 0 and not (column.assigned or grid.sideways):
            column.may_be_row_numbers = grid.cell(block.rows[0], 1)
        columns.append(column)
    for row in block.remarks[:3]:
        text = shortened(" ".join(filter(None, grid.rows[row])), 60)
        scope.reader.note("skipped-row", "skipped_line", grid.cell(row, 0).location, text=text)
    table.unused = [
        _unused(block, positions[column.letter]) for column in ignored[:MOST_UNUSED] if column.letter
    ]
    letters = {column.letter for column in columns}
    table.spare = lambda: _spare(block, letters)
    return table


def _cells(block: TableRegion, column: int, table: TypedTable) -> Sequence[Scalar]:
    """Return a column's cells. Those that the sheet hides or has no value for are emptied, with a cause."""
    grid = block.grid
    cells = GridCells(grid, block.rows, column)
    if not grid.marks:
        return cells if len(cells) >= LEAST_ROWS else list(cells)
    listed_cells = list(cells)
    for place, row in enumerate(block.rows):
        if cause := "hidden" if grid.is_hidden(row) else grid.marks.get((row, column)):
            table.causes[place + 1], listed_cells[place] = cause, listed_cells[place].part("")
        if cause and cause != "hidden":
            table.gaps.append((cause, place + 1, block.columns[column].lettered, cells[place].location))
    return listed_cells


def _unused(block: TableRegion, index: int) -> tuple[str, list[str]]:
    """Return the header and the texts of a column that is only printed."""
    column, texts = block.columns[index], [block.grid.text(row, index) for row in block.rows]
    if not column.unit and len(shown := shown_units(texts)) == 1:
        column = replace(column, unit=shown[0])
    return column.header_with_unit, [_as_shown(text) for text in texts]


def _as_shown(text: str) -> str:
    """Shorten a number that a spreadsheet worked out."""
    return f"{float(text):.6g}" if isinstance(text, Native) and len(text) > 8 else str(text)


def _spare(block: TableRegion, used: set[str]) -> list[TypedColumn]:
    return [
        replace(column, cells=[block.grid.cell(row, index) for row in block.rows])
        for index, column in enumerate(block.columns)
        if column.letter not in used and column.header.text
    ]
