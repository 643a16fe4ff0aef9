"""The typed cells behind a table's values, and what a typing error in one of them would do."""

import math
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from itertools import pairwise

from labreport.core.columns import column_type
from labreport.evaluation.results.single import Typo
from labreport.hydraulics.head import specific_weight
from labreport.protocol.model import Column, Table


def typed_behind(table: Table, name: str) -> list[Column]:
    """Return the typed columns from which a column of the frame comes."""
    if direct := table.column(*(("dp", "head") if name == "dp" else (name,))):
        return [direct]
    parts = {"flow": ("volume", "time"), "dp": ("p_out", "p_in", "vacuum"), "p_in": ("vacuum",)}.get(name, ())
    return [column for column in table.columns if _kind(column) in parts]


def typed_step(table: Table, name: str = "dp") -> float:
    """Return the place value of the last typed digit. The steps of two gauges add in squares."""
    columns = typed_behind(table, name)
    return math.hypot(*(column.step for column in columns if _kind(column) not in ("volume", "time")))


def with_cell(table: Table, row: int, column: Column, number: float) -> dict[str, float]:
    """Return a row of the frame as it would be with this number typed into one cell."""
    values = dict(
        zip(map(str, table.frame), table.frame.loc[row].to_numpy(dtype=float).tolist(), strict=True)
    )
    typed, kind = float(column.cells[row]), _kind(column)
    change = (number - typed) * column.unit.factor
    if column.unit.kind == "length" and kind in ("dp", "head", "p_in", "p_out", "vacuum"):
        change *= specific_weight(values["density"])
    if kind in ("flow", "volume", "time"):
        return _at_flow(table, values, _changed_flow(table, row, values, kind, change))
    if kind in ("p_in", "vacuum"):
        change *= -1 if kind == "vacuum" and values["p_in"] * typed <= 0 else 1
        return values | {"p_in": values["p_in"] + change, "dp": values["dp"] - change}
    changed = {"head": ("dp",), "p_out": ("p_out", "dp")}.get(kind, (kind,))
    return values | {name: values[name] + change for name in changed}


def _kind(column: Column) -> str:
    known = column_type(column.name)
    return known.name if known else column.name


def _changed_flow(table: Table, row: int, values: dict[str, float], kind: str, change: float) -> float:
    if kind == "flow":
        return values["flow"] + change
    timings = sum(_kind(column) == "time" and float(column.cells.get(row, 0)) > 0 for column in table.columns)
    volume = values["volume"] + change * (kind == "volume")
    time = values["time"] + change * (kind == "time") / max(timings, 1)
    return volume / time if time > 0 else 0.0


def _at_flow(table: Table, values: dict[str, float], flow: float) -> dict[str, float]:
    """Change the flow, and with it the velocity term of Δp where that follows from the bores."""
    dp = values["dp"]
    if "v_in" in values and values["flow"] and not table.column("dp", "head", "v_in", "v_out"):
        velocity_term = values["density"] * (values["v_out"] ** 2 - values["v_in"] ** 2) / 2
        dp += velocity_term * ((flow / values["flow"]) ** 2 - 1)
    return values | {"flow": flow, "dp": dp}


def possible_typos(column: Column, row: int) -> Iterator[Typo]:
    """Yield what may have been meant by a cell: a shifted decimal point, another sign, two digits swapped."""
    try:
        number = Decimal(column.cells.get(row, ""))
    except InvalidOperation:
        return
    if not number:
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
