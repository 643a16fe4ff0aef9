"""The key `exclude`, of a measurement or of an own table."""

from contextlib import suppress

from labreport.protocol.fields import Fields, entries, read_names, read_text
from labreport.protocol.input_error import InputError
from labreport.protocol.model import Table
from labreport.protocol.tables.spans import read_spans, spans
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml.nodes import Items, Node, Pairs, Scalar


def excluded_spans(fields: Fields) -> tuple[range, ...]:
    """Return the excluded rows ahead of their table, for its aggregates. This refuses nothing."""
    with suppress(InputError):
        typed = [key for key, _ in fields.pairs("exclude")]
        typed = typed or [name for item in fields.items("exclude") for name in read_names(item)]
        return tuple(span for cell in typed for span in read_spans(cell))
    return ()


def read_excluded(node: Node, readings: Table, scope: ParseContext) -> dict[int, str]:
    """Return the reason for each excluded row."""
    reasons: list[tuple[Scalar, str]]
    if isinstance(node, Pairs) or (isinstance(node, Items) and any(isinstance(i, Pairs) for i in node.items)):
        reasons = [(typed, read_text(reason, scope)) for typed, reason in entries(node, scope, "3")]
    else:
        reasons = [(typed, "") for typed in read_names(node)]
    excluded: dict[int, str] = {}
    rows = {*readings.rows, *(readings.power_only.rows if readings.power_only else ())}
    for typed, reason in reasons:
        for span in read_spans(typed):
            if not all(row in rows or row in readings.skipped for row in (span[0], span[-1])):
                raise InputError(typed.location, "no_such_row", typed=typed.text, rows=spans(rows))
            excluded |= {row: reason for row in span if row in rows}
    if excluded.keys() >= readings.rows.keys():
        raise InputError(node.location, "all_excluded")
    return excluded
