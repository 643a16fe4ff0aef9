"""A table's columns with the errors of the instruments that they were read on.

An instrument's error is common to all that a run reads on it, and independent from run to run.
"""

from collections.abc import Iterator

import numpy as np

from labreport.evaluation.doubts import table_input
from labreport.evaluation.formula_cells import instruments_behind
from labreport.evaluation.formula_errors import Propagation
from labreport.evaluation.results.single import ROUNDING, SCATTER
from labreport.evaluation.typed_cells import source_columns
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain, resting_on
from labreport.protocol.model import Instrument, Measurement, Protocol, Table

__all__ = [
    "MODEL",
    "ROUNDING",
    "SCATTER",
    "column_with_errors",
    "error_limit",
    "instruments_of",
    "standard_error",
    "values",
]

MODEL = "model"  # with `SCATTER` and `ROUNDING`, the sources that are no instrument

# An instrument, what it showed, and how much the column changes for one unit more on it.
Sensitivity = tuple[Instrument, Array, Array | float]


def column_with_errors(
    protocol: Protocol, measurement: Measurement, table: Table, column: str
) -> Uncertain[Array]:
    """Return a column of the frame with its instruments' errors."""
    if column in table.computed:
        # The rounding of Δp is part of its scatter.
        formulas = Propagation(protocol, measurement.id, table, standard_error, column != "dp")
        return formulas.column(table.calculation.frame_keys[column]) or Uncertain(values(table, column))
    instruments = instruments_of(protocol, table, column)
    errors = {
        Source(instrument.column, measurement.id): np.nan_to_num(effect * standard_error(instrument, shown))
        for instrument, shown, effect in instruments
        if instrument.accuracy or instrument.resolution
    }
    if column == "dp":
        errors |= _through_velocity_head(protocol, measurement, table)
    typed = (one.name for one in (*source_columns(table, column), *table.typed_for(column)))
    names = (column, *typed, *(instrument.column for instrument, _, _ in instruments))
    read = Uncertain.measured(values(table, column), errors)
    return resting_on(read, table_input(protocol, measurement.id, table, names))


def values_or_nan(table: Table, name: str) -> Array:
    """Return a column that the table may lack."""
    return values(table, name) if name in table.frame else np.full(len(table.frame), np.nan)


def values(table: Table, column: str) -> Array:
    return table.frame[column].to_numpy(dtype=float)


def error_limit(instrument: Instrument, shown: Array) -> Array:
    """Return a in ±a; 0 where the accuracy is not given."""
    accuracy = instrument.accuracy
    return accuracy.absolute + accuracy.relative * np.abs(shown) if accuracy else np.zeros_like(shown)


def column_error_limit(protocol: Protocol, table: Table, name: str) -> Array:
    """Return for each row by how much its instruments' error limits together can move a column."""
    limit = np.zeros(len(table.frame))
    for instrument, shown, effect in instruments_of(protocol, table, name):
        limit += np.nan_to_num(np.abs(effect) * error_limit(instrument, shown))
    return limit


def standard_error(instrument: Instrument, shown: Array) -> Array:
    """Return u from a limit ±a and a resolution d: u² = a²/3 + d²/12 (JCGM 100, 4.3.7 and F.2.2.1)."""
    return np.sqrt(error_limit(instrument, shown) ** 2 / 3 + (instrument.resolution or 0.0) ** 2 / 12)


def instruments_of(protocol: Protocol, table: Table, column: str) -> list[Sensitivity]:
    """Return the declared instruments that a column comes from."""
    if column in table.computed:
        return list(instruments_behind(protocol, table, column))
    instruments = protocol.rig.instruments
    if column == "flow":
        timed = list(_timed(protocol, table))
        if timed or "flow" not in instruments:
            return timed
        flow = values(table, "flow")
        return [(instruments["flow"], flow, 1.0 * (flow != 0))]  # a shut valve passes nothing at all
    if column == "dp":
        names = ("head", "dp") if table.column("head") and not table.column("dp") else ("dp", "head")
        gauge = next((instruments[name] for name in names if name in instruments), None)
        return list(_gauges(protocol, table)) or ([(gauge, values(table, "dp"), 1.0)] if gauge else [])
    if column == "p_in":
        return list(_inlet(protocol, table, 1.0))
    known = column in instruments and column in table.frame
    return [(instruments[column], values(table, column), 1.0)] if known else []


def _timed(protocol: Protocol, table: Table) -> Iterator[Sensitivity]:
    if not table.is_timed:
        return
    flow = values(table, "flow")
    for name, sign in (("volume", 1), ("time", -1)):
        if name in protocol.rig.instruments:
            shown = values(table, name)
            effect = np.divide(sign * flow, shown, out=np.zeros_like(flow), where=shown > 0)
            yield protocol.rig.instruments[name], shown, effect


def _gauges(protocol: Protocol, table: Table) -> Iterator[Sensitivity]:
    if not table.from_gauges:
        return
    instruments = protocol.rig.instruments
    if "p_out" in instruments and "p_out" in table.frame:
        yield instruments["p_out"], values(table, "p_out"), 1.0
    yield from _inlet(protocol, table, -1.0)


def _inlet(protocol: Protocol, table: Table, effect: float) -> Iterator[Sensitivity]:
    """Yield the inlet gauge. `effect` is what a higher inlet pressure does to the column."""
    instruments = protocol.rig.instruments
    names = ("vacuum", "p_in") if table.column("vacuum") else ("p_in", "vacuum")
    inlet = next((name for name in names if name in instruments), None)
    if inlet and "p_in" in table.frame:
        sign = -1.0 if inlet == "vacuum" else 1.0
        yield instruments[inlet], sign * values(table, "p_in"), sign * effect


def _through_velocity_head(protocol: Protocol, measurement: Measurement, table: Table) -> dict[Source, Array]:
    """Return what the flow's errors do to Δp, whose velocity term grows with the square of flow."""
    if not table.from_gauges or not {"v_in", "v_out"} <= set(table.frame):
        return {}
    flow = values(table, "flow")
    twice = values(table, "density") * (values(table, "v_out") ** 2 - values(table, "v_in") ** 2)
    slope = np.nan_to_num(np.divide(twice, flow, out=np.zeros_like(flow), where=flow != 0))
    return {
        Source(instrument.column, measurement.id): np.nan_to_num(
            slope * effect * standard_error(instrument, shown)
        )
        for instrument, shown, effect in instruments_of(protocol, table, "flow")
        if instrument.accuracy or instrument.resolution
    }
