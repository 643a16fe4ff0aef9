"""A table's columns as they were typed, free of the water's density and of the rig's formulas."""

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np

from labreport.core.columns import column_type
from labreport.core.units import STANDARD_ATMOSPHERE, UNITS, Unit
from labreport.numerics import Array, probability
from labreport.protocol.model import Column, Table

_METRE_OF_HEAD = UNITS["mWS"].factor  # Pa, whatever the fluid
_ON_THE_SCALE = 0.85  # the share of readings that must lie on a gauge's marks
_BY_CHANCE = 0.01  # that so many would, on a finer gauge


@dataclass(frozen=True, eq=False)
class TypedColumn:
    values: Array  # in SI, NaN for an empty cell. Equal cells have equal values in every protocol
    unit: Unit
    factor: float  # SI for one of `unit`
    step: float  # the gauge's, as far as the readings show it
    gives_flow: bool = False


def typed_columns(table: Table, rows: list[int]) -> dict[str, TypedColumn]:
    """Return these rows of each typed column. A head is called `dp`, and a vacuum becomes `p_in`."""
    behind_flow = {column.name for column in table.typed_for("flow")}
    found = {}
    for column in table.columns:
        factor = si_factor(column.unit, column.name)
        values = factor * np.array([float(column.cells.get(row, "nan")) for row in rows])
        if column.unit.absolute:
            values -= STANDARD_ATMOSPHERE
        if column.name == "vacuum":
            values = -values
        step = gauge_step_in_si(column, factor)
        name = {"head": "dp", "vacuum": "p_in"}.get(column.name, column.name)
        found[name] = TypedColumn(values, column.unit, factor, step, column.name in behind_flow)
    return found


def si_factor(unit: Unit, column: str) -> float:
    """Return the SI value of one unit in a column. A length in a column of pressures is a head."""
    known = column_type(column)
    if known and known.is_pressure and unit.kind == "length":
        return unit.factor * _METRE_OF_HEAD
    return unit.factor


def gauge_step_in_si(column: Column, factor: float) -> float:
    return float(factor * gauge_step(column) / 10 ** _decimals(column))


def gauge_step(column: Column) -> float:
    """Return the widest step, in units of the last typed digit, that nearly all readings keep to."""
    scale = 10 ** _decimals(column)
    counts = [round(float(text) * scale) for text in column.cells.values()]
    common = math.gcd(*(count - counts[0] for count in counts)) or 1
    for step in (factor * common for factor in (10, 5, 4, 2)):
        hits = max(Counter(count % step for count in counts).values())
        if hits < _ON_THE_SCALE * len(counts):
            continue
        if probability.binomial_tail(hits - 1, len(counts) - 1, common / step) < _BY_CHANCE:
            return step
    return common


def _decimals(column: Column) -> int:
    return max(len(text.partition(".")[2]) for text in column.cells.values())
