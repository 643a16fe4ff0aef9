"""Tables in every form: columns, rows, pasted text and files."""

from dataclasses import replace

from labreport.protocol import limits
from labreport.protocol.input_error import InputError, SkipSection
from labreport.protocol.model import Table
from labreport.protocol.starter_values import are_starter_values
from labreport.protocol.tables.frame import build_table
from labreport.protocol.tables.inline import from_columns, from_rows, naming_of
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml.nodes import Items, Node, Pairs, Scalar

__all__ = ["read_own_table", "read_table"]


def is_typed_as_yaml(node: Node) -> bool:
    """Tell a table of columns or rows from one that is pasted, or lies in a file."""
    if isinstance(node, Pairs):
        return not any(key.text.lower() in ("file", "datei") for key, _ in node.pairs)
    return isinstance(node, Items)


def read_table(node: Node, scope: ParseContext) -> Table:
    """Read a table of flow and pressure rise, with the formulas and taps of `scope.definitions`."""
    if scope.reader.rows > limits.TOTAL_ROWS or not scope.definitions.is_sound:
        raise SkipSection
    if isinstance(node, Items):
        typed = from_rows(node, scope)
    elif isinstance(node, Pairs) and is_typed_as_yaml(node):
        typed = from_columns(node, scope)
    else:
        from labreport.protocol.tables.sources import from_file, from_text

        typed = from_text(node, scope) if isinstance(node, Scalar) else from_file(node, scope)
    scope.reader.rows += len(typed.columns[0].cells) if typed.columns else 0
    if scope.reader.rows > limits.TOTAL_ROWS:
        raise InputError(node.location, "too_many_rows_in_all", limit=limits.TOTAL_ROWS)
    table = build_table(typed, node.location, scope, naming_of(scope))
    if are_starter_values(table):
        scope.reader.note("starter-values", "starter_values", table.location)
    return table


def read_own_table(node: Node, scope: ParseContext) -> Table:
    """Read a table of any columns."""
    return read_table(node, replace(scope, in_own_table=True))
