"""The typed cells behind a table's values, and the typing errors that they may hold."""

import math
import statistics
import string
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from itertools import islice, pairwise

from labreport.core.columns import column_type
from labreport.evaluation.formula_cells import raw_columns, step_through
from labreport.evaluation.results.single import Typo
from labreport.protocol.model import Column, Table

_REPEATS_AGREE = 0.15  # two columns repeat one reading if they are within this share of each other
_COMPARED_ROWS = 30


def source_columns(table: Table, name: str) -> list[Column]:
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
    columns = source_columns(table, name)
    return math.hypot(*(column.step for column in columns if _kind(column) not in ("volume", "time")))


def _kind(column: Column) -> str:
    known = column_type(column.name)
    return known.name if known else column.name


def _repeats_in_row(table: Table, column: Column, row: int) -> list[float]:
    """Return a row's other readings of the same thing, such as `time2` and `time3` beside `time1`.

    Their columns differ by a number in the name, and agree in most rows.
    """
    stem = column.name.rstrip(string.digits)
    found = []
    for other in table.columns:
        if other is column or other.name.rstrip(string.digits) != stem or other.unit != column.unit:
            continue
        rows = list(islice((both for both in column.cells if both in other.cells), _COMPARED_ROWS))
        pairs = ((float(column.cells[both]), float(other.cells[both])) for both in rows)
        agreeing = sum(math.isclose(own, theirs, rel_tol=_REPEATS_AGREE) for own, theirs in pairs)
        if row in other.cells and agreeing > len(rows) / 2:
            found.append(float(other.cells[row]))
    return found


def plausible_typos(table: Table, column: Column, row: int) -> Iterator[Typo]:
    """Yield the possible typos of a cell, but none that would take it away from the row's repeats."""
    for typo in possible_typos(column, row):
        repeats = _repeats_in_row(table, column, row)
        usual = statistics.median(repeats) if repeats else typo.meant
        if abs(typo.meant - usual) < abs(float(column.cells[row]) - usual):
            yield typo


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
