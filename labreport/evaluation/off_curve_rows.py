"""Rows that are no points of the pump's curve: the pump stood, or the flow was too small for its meter."""

import numpy as np

from labreport.evaluation.instruments import instruments_of, values
from labreport.evaluation.typed_cells import typed_step
from labreport.hydraulics.fit import fit_curve
from labreport.numerics.outliers import typical_size
from labreport.protocol.model import Instrument, Measurement, Protocol, Table

_NEARLY_NOTHING = 0.04  # of the column's size; a shifted decimal point leaves a tenth
# A row lies below the shut-off if it does so by this many times the scatter, and by this share.
_CLEARLY_BELOW, _LEAST_DROP = 3.5, 0.01
_HIGHEST_SHUTOFF = 2.0  # times the Δp at the first flow that the meter shows; a higher one is a slip


def standing_rows(measurement: Measurement, table: Table) -> np.ndarray:
    """Return which rows show neither flow nor Δp, while the others fall like a pump's curve."""
    flow, dp = values(table, "flow"), values(table, "dp")
    standing = _counted(measurement, table)
    for column in (flow, dp):
        standing &= np.abs(column) <= _NEARLY_NOTHING * typical_size(column)
    running = _counted(measurement, table) & ~standing
    if not (standing.any() and running.any()):
        return np.zeros_like(standing)
    falls = dp[running][flow[running].argmin()] > dp[running][flow[running].argmax()]
    return np.asarray(standing & falls)


def rows_below_range(protocol: Protocol, measurement: Measurement, table: Table) -> np.ndarray:
    """Return in which rows a meter whose range starts above zero shows 0, though Δp has begun to fall."""
    flow, dp = values(table, "flow"), values(table, "dp")
    none = np.zeros(len(flow), dtype=bool)
    if not meter_with_dead_range(protocol, table):
        return none
    running = _counted(measurement, table) & ~standing_rows(measurement, table)
    at_zero, shown = running & (flow == 0), running & (flow > 0)
    fit = fit_curve(flow[shown], dp[shown]) if np.count_nonzero(at_zero) > 1 else None
    if fit is None:
        return none
    shutoff = float(np.quantile(dp[at_zero], 0.9))  # the highest of a few rows, and no stray one of many
    first_shown = fit.curve.at(fit.curve.known[0])
    scatter = max(fit.scatter or 0.0, typed_step(table) / 2)
    margin = max(_CLEARLY_BELOW * scatter, _LEAST_DROP * shutoff)
    if shutoff > _HIGHEST_SHUTOFF * first_shown:
        return none
    return np.asarray(at_zero & (dp < shutoff - margin) & (dp > first_shown - margin))


def meter_with_dead_range(protocol: Protocol, table: Table) -> Instrument | None:
    """Return the flow meter, if its range starts above zero."""
    for instrument, _, _ in instruments_of(protocol, table, "flow"):
        if instrument.column == "flow" and instrument.range and instrument.range[0] > 0:
            return instrument
    return None


def _counted(measurement: Measurement, table: Table) -> np.ndarray:
    return np.asarray(~table.frame.index.isin(list(measurement.exclude)))
