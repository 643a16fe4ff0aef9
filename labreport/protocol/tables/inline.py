"""Tables written in YAML, as columns or as rows."""

import re

from labreport.core.columns import COLUMNS
from labreport.protocol import limits
from labreport.protocol.fields import entries
from labreport.protocol.input_error import InputError
from labreport.protocol.tables.headers import read_header
from labreport.protocol.tables.typed import TypedColumn, TypedTable, choose
from labreport.protocol.values.lists import Reading, only_reading, readings_of, shown
from labreport.protocol.values.quantities import ParseContext, scalar
from labreport.protocol.yaml.nodes import Items, Node, Pairs, Scalar, is_empty
from labreport.protocol.yaml.syntax_errors import spaced

_NUMBER = re.compile(r"(?<![\w^-])-?\d(?!/)")
_CONSTANTS = [name for name, column in COLUMNS.items() if column.may_be_constant]


def is_unfilled(node: Node) -> bool:
    """Tell whether a table has its headers at most, as in a planned protocol."""
    if isinstance(node, Scalar):
        return is_empty(node) or (
            node.style == "|" and len(node.text) < 500 and not _NUMBER.search(node.text)
        )
    if isinstance(node, Items):
        return all(map(is_unfilled, node.items))
    return all(is_unfilled(value) and not _NUMBER.search(key.text) for key, value in node.pairs)


def from_columns(node: Pairs, scope: ParseContext) -> TypedTable:
    pairs = entries(node, scope, "flow")
    values = {id(key): value for key, value in pairs}
    headed = [_column(key, scope) for key, _ in pairs]
    columns, ignored = choose([c for c in headed if not is_unfilled(values[id(c.header)])], node.location)
    nodes = [values[id(column.header)] for column in columns]
    options = [readings_of(value) for value in nodes]
    constant = [
        (column.name in _CONSTANTS or (column.name == "flow" and scope.one_flow))
        and isinstance(value, Scalar)
        and len(readings[-1]) == 1
        for column, value, readings in zip(columns, nodes, options, strict=True)
    ]
    varying = [index for index, same in enumerate(constant) if not same]
    length = _common_length([columns[i] for i in varying], [options[i] for i in varying])
    for column, value, readings, same in zip(columns, nodes, options, constant, strict=True):
        fitting = [reading for reading in readings if len(reading) == length]
        column.cells = only_reading(value, fitting) if fitting or not same else readings[-1] * length
    return TypedTable(columns, ignored, in_lists=True)


def _common_length(columns: list[TypedColumn], options: list[list[Reading]]) -> int:
    lengths = set.intersection(*({len(reading) for reading in readings} for readings in options))
    if len(lengths) > 1:
        first, second = (
            ", ".join(
                f"{column.header.text}: {shown(next(r for r in readings if len(r) == length))}"
                for column, readings in zip(columns, options, strict=True)
            )
            for length in sorted(lengths, reverse=True)[:2]
        )
        raise InputError(columns[0].header.location, "two_readings", first=first, second=second)
    if not lengths:
        counts = [
            f"{c.header.text}: {len(readings[0])}" for c, readings in zip(columns, options, strict=True)
        ]
        odd = next(
            (c for c, o in zip(columns, options, strict=True) if len(o[0]) != len(options[0][0])), columns[0]
        )
        raise InputError(odd.header.location, "unequal_columns", counts=counts)
    if (length := lengths.pop()) > limits.ROWS:
        raise InputError(columns[0].header.location, "too_many_rows", limit=limits.ROWS)
    return length


def rows_by_header(node: Items, scope: ParseContext) -> list[tuple[Node, dict[str, tuple[Scalar, Node]]]]:
    rows = [_row(row, node.items[0], scope) for row in node.items if not is_empty(row)]
    return rows[1:] if node.items and isinstance(node.items[0], Items) else rows


def from_rows(node: Items, scope: ParseContext) -> TypedTable:
    rows = rows_by_header(node, scope)
    headers: dict[str, Scalar] = {}
    for _, cells in rows:
        for key, (header, _) in cells.items():
            headers.setdefault(key, header)
    keys = {id(header): key for key, header in headers.items()}
    columns, ignored = choose([_column(header, scope) for header in headers.values()], node.location)
    for column in columns:
        key = keys[id(column.header)]
        column.cells = [
            scalar(cells[key][1]) if key in cells else Scalar(row.file, row.line, row.column)
            for row, cells in rows
        ]
    return TypedTable(columns, ignored, in_lists=True)


def _row(row: Node, first: Node, scope: ParseContext) -> tuple[Node, dict[str, tuple[Scalar, Node]]]:
    """Return a row's cells by their header. Rows may be lists where the first of them holds the headers."""
    if isinstance(row, Items) and isinstance(first, Items):
        headers = [scalar(header) for header in first.items]
        options = [headers] if row is first else [r for r in readings_of(row) if len(r) == len(headers)]
        if not options:
            raise InputError(row.location, "ragged_row")
        return row, {h.text: (h, cell) for h, cell in zip(headers, only_reading(row, options), strict=True)}
    if not isinstance(row, Pairs):
        raise InputError(row.location, "bad_row")
    cells = {key.text: (key, value) for key, value in row.pairs}
    if len(cells) < len(row.pairs):
        entries(row, scope, "flow")
    return row, cells


def _column(header: Scalar, scope: ParseContext) -> TypedColumn:
    if spaced(header.text) != header.text:
        raise InputError(
            header.location, "no_space", line=spaced(scope.reader.lines[header.file][header.line - 1])
        )
    _, name, unit = read_header(header.text)
    return TypedColumn(header, name, unit)
