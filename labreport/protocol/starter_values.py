"""The starters' made-up readings, by which the loader tells that they were never replaced."""

import re
from contextlib import suppress
from functools import cache
from itertools import permutations

from labreport.core.resources import STARTERS, starter_names
from labreport.protocol.model import Table

# The last two columns of a table. A starter puts what is set first, and what is read off last.
_COLUMN = r" +[^:\n]+: +\[([-\d., ]+)\].*\n"
_LAST_COLUMNS = re.compile(rf"(?m)^{_COLUMN}{_COLUMN}(?!{_COLUMN})")
_LEAST_ROWS = 5  # fewer could be equal by chance
_MOST_GROWTH = 4  # a much longer table could hold the rows by chance

Rows = frozenset[tuple[float, str]]


def are_starter_values(table: Table) -> bool:
    """Tell whether a table still holds all made-up rows of a starter, with or without further ones."""
    fitting = [rows for rows in _made_up_tables() if len(table.rows) <= _MOST_GROWTH * len(rows)]
    for rows in fitting:
        last_cells = {cell for _, cell in rows}
        if not any(last_cells <= set(column.cells.values()) for column in table.columns):
            continue
        for first, last in permutations(table.columns, 2):
            if rows <= {(float(cell), last.cells.get(row)) for row, cell in first.cells.items()}:
                return True
    return False


@cache
def _made_up_tables() -> list[Rows]:
    tables = []
    for name in starter_names():
        with suppress(OSError, ValueError):  # a damaged starter must not stop every other protocol
            for found in _LAST_COLUMNS.finditer((STARTERS / f"{name}.yaml").read_text(encoding="utf-8")):
                first, last = (re.findall(r"[-\d.]+", cells) for cells in found.group(1, 2))
                tables.append(frozenset(zip(map(float, first), last, strict=False)))
    return [rows for rows in tables if len(rows) >= _LEAST_ROWS]
