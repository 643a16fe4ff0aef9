"""Excluded rows. The form marks them in their table, and the protocol lists them under `exclude`."""

from contextlib import suppress

from labreport.protocol.fields import read_names, read_text
from labreport.protocol.input_error import InputError
from labreport.protocol.tables.spans import read_spans
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml.nodes import Node
from labreport.protocol.yaml.writer import Value
from labreport.protocol.yaml_patch import pairs_of
from labreport.web.draft.form import TABLE, Table, Tree


def mark_excluded(node: Node | None, table: Table, scope: ParseContext) -> None:
    """Mark the rows that the key `exclude` lists."""
    with suppress(InputError):
        reasons = [(rows, _reason(reason, scope)) for rows, reason in pairs_of(node)]
        for typed, reason in reasons or [(rows, "") for rows in (read_names(node) if node else ())]:
            for span in read_spans(typed):
                for row in table.rows[span.start - 1 : span.stop - 1]:
                    row.excluded = reason


def _reason(node: Node, scope: ParseContext) -> str:
    with suppress(InputError):
        return read_text(node, scope)
    return ""


def excluded_rows(table: Table) -> dict[str, Value]:
    """Return the value of the key `exclude`."""
    return {
        str(number): row.excluded
        for number, row in enumerate(table.rows, 1)
        if row.excluded is not None and any(row.cells)
    }


def with_exclude_keys(more: Tree) -> Tree:
    """Return the protocol's other keys, with an `exclude` in each own table whose rows the page shows."""
    tables = more.get("tables")
    return (
        more | {"tables": {name: _with_exclude(one) for name, one in tables.items()}}
        if isinstance(tables, dict)
        else more
    )


def _with_exclude(own: object) -> object:
    readings = own.get("readings") if isinstance(own, dict) else None
    if not (isinstance(own, dict) and isinstance(readings, dict) and TABLE in readings):
        return own
    rows = excluded_rows(Table.model_validate(readings[TABLE]))
    return own | {"exclude": rows} if rows else own
