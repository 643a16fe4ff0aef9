"""The made-up readings of a new protocol, by which the loader tells that they were never replaced."""

from labreport.protocol.model import Table

FLOW = ("0", "15", "30", "45", "60")
DP = ("0.50", "0.48", "0.43", "0.34", "0.21")


def are_starter_values(table: Table) -> bool:
    """Tell whether a table still holds every made-up row, with or without further ones."""
    flow, dp = table.column("flow"), table.column("dp", "head")
    if flow is None or dp is None or len(table.rows) > 4 * len(FLOW):
        return False
    rows = {(float(flow.cells[row]), dp.cells.get(row)) for row in flow.cells}
    return rows >= {(float(q), p) for q, p in zip(FLOW, DP, strict=True)}
