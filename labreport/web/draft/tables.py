"""A protocol's tables as grids of text, and back."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from labreport.core.columns import column_type
from labreport.core.units import Unit
from labreport.protocol.formulas.definitions import Definitions
from labreport.protocol.input_error import InputError, SkipSection
from labreport.protocol.tables import inline, sources
from labreport.protocol.tables.headers import read_header, split_label
from labreport.protocol.tables.typed import TypedColumn, has_flow, has_rise, is_essential
from labreport.protocol.values.lists import list_parses
from labreport.protocol.values.numerals import is_blank, numeral
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml.nodes import Items, Node, Pairs, Scalar
from labreport.protocol.yaml.writer import InlineList, InlineMap, Value
from labreport.protocol.yaml_patch import pairs_of
from labreport.web import limits
from labreport.web.draft.form import Column, Row, Table
from labreport.web.draft.source import place_of

NO_READING = "-"
_COMPUTED_DIGITS = 14  # nobody types so many
_SHOWN_DIGITS = 6


class TableRows(list[Value]):
    """A table as it is written: for each row, its cells by their headers."""


def read_grid(node: Node | None, scope: ParseContext) -> Table:
    """Return the table that a node holds or names, as the page shows it."""
    table = grid(typed_columns(node, scope) if node else [])
    return table.model_copy(update={"kept": place_of(node)}) if node and table.locked else table


def typed_columns(node: Node, scope: ParseContext) -> list[TypedColumn] | None:
    """Return a table's cells as the loader splits them, ignored columns too. None if it cannot."""
    try:
        if isinstance(node, Scalar) and not inline.is_unfilled(node):
            table = sources.from_text(node, scope)
        elif isinstance(node, Pairs) and has_file_key(node):
            table = sources.from_file(node, scope)
        else:
            columns = _by_rows(node, scope) if isinstance(node, Items) else _by_columns(node, scope)
            return None if columns is None else inline.naming_of(scope).named(columns)
    except (InputError, SkipSection):
        return None
    return [*table.columns, *table.spare()]


def has_file_key(node: Node) -> bool:
    return isinstance(node, Pairs) and any(key.text.lower() in ("file", "datei") for key, _ in node.pairs)


def _by_columns(node: Node, scope: ParseContext) -> list[TypedColumn] | None:
    used = []
    if isinstance(node, Pairs) and not inline.is_unfilled(node):
        try:
            used = inline.from_columns(node, scope).columns
        except InputError:  # it may only lack a column still
            used = inline.from_columns(node, replace(scope, in_own_table=True)).columns
    length, cells = len(used[0].cells) if used else 0, {id(column.header): column.cells for column in used}
    columns = []
    for key, value in pairs_of(node):
        column = replace(_column(key), cells=cells.get(id(key), []))
        if not any(cell.text for cell in column.cells) and not inline.is_unfilled(value):
            options = list_parses(value)
            column.cells = next((found for found in options if len(found) == length), options[0])
        columns.append(column)
    return columns


def _by_rows(node: Items, scope: ParseContext) -> list[TypedColumn] | None:
    """Return the columns of a table that is typed row by row.

    Unlike the loader, this also reads a table that still lacks a column.
    """
    columns: dict[str, TypedColumn] = {}
    rows = inline.rows_by_header(node, scope)
    for _, cells in rows:
        for text, (header, _) in cells.items():
            columns.setdefault(text, _column(header))
    found: dict[str, list[Scalar]] = {text: [] for text in columns}
    for row, cells in rows:
        for text in columns:
            cell = cells[text][1] if text in cells else Scalar(row.file, row.line, row.column)
            if not isinstance(cell, Scalar):
                return None
            found[text].append(cell)
    return [replace(column, cells=found[text]) for text, column in columns.items()]


def _column(header: Scalar) -> TypedColumn:
    _, name, unit = read_header(header.text)
    return TypedColumn(header, name, unit)


def grid(columns: list[TypedColumn] | None) -> Table:
    length = max((len(column.cells) for column in columns or ()), default=0)
    if columns is None or length > limits.ROWS or len(columns) > limits.COLUMNS:
        return Table(locked=True)
    texts = [
        [_text(cell) for cell in column.cells] + [""] * (length - len(column.cells)) for column in columns
    ]
    rows = [Row(cells=list(cells)) for cells in zip(*texts, strict=True)]
    return Table(columns=list(_distinct(map(_described, columns))), rows=rows)


def _text(cell: Scalar) -> str:
    if cell.style == "number":
        return shortened_number(cell.text)
    return "" if is_blank(cell.text) else cell.text


def shortened_number(text: str) -> str:
    """Round a number that a spreadsheet has computed. One that was typed into it stays.

    >>> [shortened_number(text) for text in ("16.6666666666667", "0.30000000000000004", "101325.125")]
    ['16.6667', '0.3', '101325.125']
    """
    digits = text.lower().partition("e")[0].replace(".", "").lstrip("-0")
    if len(digits) < _COMPUTED_DIGITS:
        return text
    value = float(text)
    if abs(value) >= 10 ** (_SHOWN_DIGITS - 1):
        return f"{value:.0f}"
    short = f"{value:.{_SHOWN_DIGITS}g}"
    found = numeral(short)
    return f"{value:.4f}" if found and found.doubtful else short  # 245.125 could have thousands


def _described(column: TypedColumn) -> Column:
    """Keep the header, unless a file's `columns`, `units` or row of units gave it its meaning."""
    unit = column.unit.symbol if isinstance(column.unit, Unit) else column.unit
    if column.name and not column_type(column.name):  # an own column
        label, spelt = split_label(column.header.text)
        unit = unit or (spelt if label == column.name else "")
        named = f"{column.name} in {unit}" if unit else column.name
        return Column(
            header=column.header.text if (label, spelt) == (column.name, unit) else named, unit=unit
        )
    header = read_header(column.header.text)
    if header[1:] == (column.name, unit) or not (column.name or header.name):
        return Column(header=header.text or column.letter, name=column.name or "", unit=unit)
    if column.name:
        return Column(header=f"{column.name} in {unit}" if unit else column.name, name=column.name, unit=unit)
    return Column(header=f"{column.letter}: {header.text} (–)")


def _distinct(columns: Iterator[Column]) -> Iterator[Column]:
    taken = set()
    for place, column in enumerate(columns, 1):
        yield column if column.header not in taken else Column(header=f"{column.header} #{place}")
        taken.add(column.header)


def completed(table: Table, usual: list[Column], definitions: Definitions) -> Table:
    """Give a table that has no flow or no pressure yet the columns to type them in."""
    if table.locked or is_usable(table.columns, definitions):
        return table
    names = set(map(name_of, table.columns))
    added = [column for column in usual if name_of(column) not in names]
    rows = [replace_cells(row, [*row.cells, *[""] * len(added)]) for row in table.rows]
    return Table(columns=[*table.columns, *added], rows=rows)


def is_usable(columns: list[Column], definitions: Definitions) -> bool:
    """Tell whether flow and pressure rise are among the columns, or follow from them."""
    names = definitions.available(map(name_of, columns))
    return has_flow(names) and has_rise(names)


def replace_cells(row: Row, cells: list[str]) -> Row:
    return row.model_copy(update={"cells": cells})


def as_value(table: Table, keeps_empty: bool = False) -> Value | None:
    """Write one row a line: there a cell is never split, whatever commas and spaces it holds."""
    rows = table.filled()
    if not rows:
        return {column.header: InlineList() for column in table.columns} or None
    padded = [[*row.cells, *[""] * len(table.columns)] for row in rows]
    # An own column stays while it is empty, or a formula that reads it would be refused.
    used = [
        place
        for place, column in enumerate(table.columns)
        if keeps_empty or not column.name or any(cells[place] for cells in padded)
    ]
    return TableRows(
        InlineMap({table.columns[place].header: cells[place] or NO_READING for place in used})
        for cells in padded
    )


def name_of(column: Column) -> str:
    """Return the name by which formulas and findings know a column."""
    return column.name or split_label(column.header)[0]


def essential(columns: list[Column], definitions: Definitions) -> list[Column]:
    """Return the columns that give flow and pressure rise."""
    raw = definitions.behind(filter(is_essential, definitions.formulas))
    return [column for column in columns if is_essential(column.name) or name_of(column) in raw]
