"""Tables written in YAML, as columns or as rows."""

import re

from labreport.core.columns import column_type
from labreport.protocol import limits
from labreport.protocol.fields import entries
from labreport.protocol.input_error import InputError
from labreport.protocol.tables.headers import read_header
from labreport.protocol.tables.naming import Naming
from labreport.protocol.tables.typed import TypedColumn, TypedTable, is_timing
from labreport.protocol.values.lists import ListParse, list_parses, only_parse, shown
from labreport.protocol.values.quantities import ParseContext, scalar
from labreport.protocol.yaml.nodes import Items, Node, Pairs, Scalar, is_empty
from labreport.protocol.yaml.syntax_errors import spaced

_NUMBER = re.compile(r"(?<![\w^-])-?\d(?!/)")
MOST_UNUSED = 12  # columns that are kept as text, for the measurement sheet


def is_unfilled(node: Node) -> bool:
    """Tell whether a table has its headers at most, as in a planned protocol."""
    if isinstance(node, Scalar):
        return is_empty(node) or (
            node.style == "|" and len(node.text) < 500 and not _NUMBER.search(node.text)
        )
    if isinstance(node, Items):
        return all(map(is_unfilled, node.items))
    return all(is_unfilled(value) and not _NUMBER.search(key.text) for key, value in node.pairs)


def planned_headers(node: Node) -> tuple[str, ...]:
    """Return the headers of a table of columns."""
    return tuple(key.text for key, _ in node.pairs) if isinstance(node, Pairs) else ()


def naming_of(scope: ParseContext) -> Naming:
    return Naming(scope.definitions, scope.reader.words, scope.in_own_table, scope.in_datasheet)


def from_columns(node: Pairs, scope: ParseContext) -> TypedTable:
    naming = naming_of(scope)
    pairs = entries(node, scope, "flow", exact=bool(naming.asked_for) or scope.in_own_table)
    values = {id(key): value for key, value in pairs}
    headed = [headed_column(key, scope) for key, _ in pairs]
    filled = [c for c in headed if scope.in_own_table or not is_unfilled(values[id(c.header)])]
    columns, ignored = naming.choose(naming.named(filled), node.location)
    table = TypedTable(columns, ignored, in_lists=True)
    strict = [column for column in columns if not column.optional]
    if scope.in_own_table:
        strict = [column for column in columns if not is_unfilled(values[id(column.header)])]
    options = {id(c): list_parses(values[id(c.header)]) for c in strict}
    varying = [c for c in strict if not holds_for_all(c, values[id(c.header)], options[id(c)], scope)]
    length = _common_length(varying, [options[id(c)] for c in varying]) if varying else 1
    for column in strict:
        fitting = [reading for reading in options[id(column)] if len(reading) == length]
        value = values[id(column.header)]
        column.cells = only_parse(value, fitting) if fitting else options[id(column)][-1] * length
    for column in (column for column in columns if id(column) not in options):
        column.cells = _cells_if_fitting(values[id(column.header)], length)
    texts = ((c.header.text, _cells_if_fitting(values[id(c.header)], length)) for c in ignored[:MOST_UNUSED])
    table.unused = [(header, [cell.text for cell in cells]) for header, cells in texts]
    return table


def holds_for_all(column: TypedColumn, value: Node, readings: list[ListParse], scope: ParseContext) -> bool:
    """Tell whether one value without brackets stands for all rows. Flow and Δp must be given for each."""
    known = column_type(column.name or "")
    may = (
        known is None
        or known.may_be_constant
        or scope.in_own_table
        or (scope.one_flow and known.name == "flow")
    )
    may = may and not (is_timing(column.name) and column.name != "time")
    return may and isinstance(value, Scalar) and len(readings[-1]) == 1


def _cells_if_fitting(value: Node, length: int) -> ListParse:
    """Return the cells of a column that the table can do without; empty ones where they do not fit it."""
    try:
        readings = list_parses(value)
    except InputError:
        readings = []
    if isinstance(value, Items) and all(isinstance(item, Scalar) for item in value.items):
        readings.append([scalar(item) for item in value.items])
    elif isinstance(value, Scalar) and readings and len(readings[-1]) == 1:
        readings.append([value] * length)
    empty = [Scalar(value.file, value.line, value.column)] * length
    return next((reading for reading in readings if len(reading) == length), empty)


def _common_length(columns: list[TypedColumn], options: list[list[ListParse]]) -> int:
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
    naming = naming_of(scope)
    headed = [headed_column(header, scope) for header in headers.values()]
    columns, ignored = naming.choose(naming.named(headed), node.location)

    def cells_of(column: TypedColumn, strict: bool) -> list[Scalar]:
        found = ((row, cells.get(keys[id(column.header)])) for row, cells in rows)
        return [
            scalar(pair[1])
            if pair and (strict or isinstance(pair[1], Scalar))
            else Scalar(row.file, row.line, row.column)
            for row, pair in found
        ]

    for column in columns:
        column.cells = cells_of(column, strict=not column.optional)
    unused = [(c.header.text, [cell.text for cell in cells_of(c, False)]) for c in ignored[:MOST_UNUSED]]
    return TypedTable(columns, ignored, in_lists=True, unused=unused)


def _row(row: Node, first: Node, scope: ParseContext) -> tuple[Node, dict[str, tuple[Scalar, Node]]]:
    """Return a row's cells by their header. Rows may be lists where the first of them holds the headers."""
    if isinstance(row, Items) and isinstance(first, Items):
        headers = [scalar(header) for header in first.items]
        options = [headers] if row is first else [r for r in list_parses(row) if len(r) == len(headers)]
        if not options:
            raise InputError(row.location, "ragged_row")
        return row, {h.text: (h, cell) for h, cell in zip(headers, only_parse(row, options), strict=True)}
    if not isinstance(row, Pairs):
        raise InputError(row.location, "bad_row")
    cells = {key.text: (key, value) for key, value in row.pairs}
    if len(cells) < len(row.pairs):
        entries(row, scope, "flow")
    return row, cells


def headed_column(header: Scalar, scope: ParseContext) -> TypedColumn:
    if spaced(header.text) != header.text:
        raise InputError(
            header.location, "no_space", line=spaced(scope.reader.lines[header.file][header.line - 1])
        )
    scope.reader.headers.add(header.text)
    _, name, unit = read_header(header.text)
    return TypedColumn(header, name, unit)
