"""The typed cells behind a column that formulas give, and what a change in one of them does."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from labreport.core.columns import column_type
from labreport.evaluation.formula_errors import instrument_of
from labreport.hydraulics.head import specific_weight
from labreport.numerics import Array
from labreport.protocol.formulas.model import DENSITY
from labreport.protocol.formulas.steps import evaluate_step, frame_columns, run_steps, with_fixed_aggregates
from labreport.protocol.model import Column, Instrument, Protocol, Table

_SAMPLE = 200  # rows that are enough to tell a column's typical effect


def raw_columns(table: Table, name: str) -> list[Column]:
    """Return the typed columns that give a column of the frame, the one that moves it most first.

    Those that reach Δp only through the flow, in its velocity term, do not count for Δp.
    """
    columns = [column for column in table.typed_for(name) if not column.for_all_rows]
    own = [column for column in columns if name == "flow" or column not in table.typed_for("flow")]
    given = table.calculation.given

    def influence(column: Column) -> float:
        spread = np.nanmax(given[column.name]) - np.nanmin(given[column.name])
        return -_typical(effect(table, name, column, sampled=True) * spread)

    # A power that follows from an efficiency rests on Δp too, but a slip in that shows in the pump curve.
    of_dp = table.typed_for("dp") if name.endswith("_power") else ()
    return sorted(own or columns, key=lambda column: (column in of_dp, influence(column)))


def effect(table: Table, name: str, column: Column, sampled: bool = False) -> Array:
    """Return the slope of a column of the frame against a typed one, taken over its last digit."""
    calculation, key = with_fixed_aggregates(table.calculation), table.calculation.frame_keys[name]
    rows = slice(None, None, max(len(table.frame) // _SAMPLE, 1) if sampled else 1)
    given = {k: v[rows] if np.ndim(v) and "." not in k else v for k, v in calculation.given.items()}
    needed, ends = calculation.needed_for([key]), []
    typed, known = given[column.name], column_type(column.name)
    half = np.where(
        (typed == 0) & (bool(known and known.role == "flow") or column.unit.kind == "time"),
        0.0,
        column.step / 2,
    )
    for sign in (1, -1):
        values = given | {column.name: typed + sign * half}
        for step_key, step in calculation.steps.items():
            if step_key in needed:
                values[step_key] = evaluate_step(step, values, clamp=True)[0]
        ends.append(values[key])
    return np.asarray(np.nan_to_num((ends[0] - ends[1]) / column.step + np.zeros_like(typed)))


def step_through(table: Table, name: str) -> float:
    """Return what the last typed digits of the raw columns amount to in a column of the frame, typically."""
    steps = [effect(table, name, column, sampled=True) * column.step for column in raw_columns(table, name)]
    return _typical(np.sqrt(np.sum(np.square(steps), axis=0))) if steps else 0.0


def instruments_behind(
    protocol: Protocol, table: Table, name: str
) -> Iterator[tuple[Instrument, Array, Array]]:
    """Yield each declared instrument behind a column of the frame, what it showed, and its effect."""
    of_flow = () if name == "flow" else table.typed_for("flow")
    for column in table.typed_for(name):
        if (instrument := instrument_of(protocol, column.name)) and column not in of_flow:
            yield instrument, table.calculation.given[column.name], effect(table, name, column)
    if (instrument := instrument_of(protocol, name)) and not table.column(name, instrument.column):
        shown = table.frame[name].to_numpy(dtype=float)
        yield instrument, shown, 1.0 * (shown != 0)


def row_with_cell(table: Table, row: int, column: Column, number: float) -> dict[str, float]:
    """Return a row of the frame as it would be with this number in one cell. It may hold NaN."""
    calculation, position = with_fixed_aggregates(table.calculation), table.frame.index.get_loc(row)
    given = {k: v[[position]] if np.ndim(v) and "." not in k else v for k, v in calculation.given.items()}
    change = (number - float(column.cells[row])) * column.unit.factor
    known = column_type(column.name)
    if known and known.is_pressure and column.unit.kind == "length":
        change *= specific_weight(float(given[DENSITY][0]))
    given[column.name] = given[column.name] + change
    one_row = replace(calculation, given=given)
    values = frame_columns(one_row, run_steps(one_row, one_row.frame_keys.values())[0])
    return {name: float(value[0]) for name, value in values.items()}


def _typical(values: Array) -> float:
    moving = np.abs(values[np.isfinite(values) & (values != 0)])
    return float(np.median(moving)) if moving.size else 0.0
