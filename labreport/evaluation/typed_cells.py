"""The typed cells behind a table's values, and the typing errors that they may hold."""

import math
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from itertools import pairwise

from labreport.core.columns import column_type
from labreport.evaluation.formula_cells import raw_columns, step_through
from labreport.evaluation.results.single import Typo
from labreport.protocol.model import Column, Table


def typed_behind(table: Table, name: str) -> list[Column]:
    """Return the typed columns from which a column of the frame comes, the one that matters most first."""
    if name in table.computed:
        return raw_columns(table, name)
    if direct := table.column(*(("dp", "head") if name == "dp" else (name,))):
        return [direct]
    parts = {"flow": ("volume", "time"), "dp": ("p_out", "p_in", "vacuum"), "p_in": ("vacuum",)}.get(name, ())
    found = [column for column in table.columns if _kind(column) in parts]
    return sorted(found, key=lambda column: column.name == "volume")


def typed_step(table: Table, name: str = "dp") -> float:
    """Return the place value of the last typed digit. The steps of two gauges add in squares."""
    if name in table.computed:
        return step_through(table, name)
    columns = typed_behind(table, name)
    return math.hypot(*(column.step for column in columns if _kind(column) not in ("volume", "time")))


def _kind(column: Column) -> str:
    known = column_type(column.name)
    return known.name if known else column.name


def possible_typos(column: Column, row: int) -> Iterator[Typo]:
    """Yield what may have been meant by a cell: a shifted decimal point, another sign, two digits swapped."""
    try:
        number = Decimal(column.cells.get(row, ""))
    except InvalidOperation:
        return
    if not number or column.for_all_rows:
        return
    for shift in (-1, 1, -2, 2, -3, 3):
        yield Typo("decimal", float(number.scaleb(shift)))
    yield Typo("sign", float(-number))
    text = list(f"{number:f}")
    digits = [place for place, character in enumerate(text) if character.isdigit()]
    for first, second in pairwise(digits):
        if text[first] != text[second]:
            swapped = text.copy()
            swapped[first], swapped[second] = text[second], text[first]
            yield Typo("swapped", float("".join(swapped)))
