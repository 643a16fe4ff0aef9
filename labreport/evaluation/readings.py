"""A run's readings with their uncertainty, brought to one speed, and the curve through them."""

import math

import numpy as np
import pandas as pd

from labreport.evaluation.curve import pump_curve
from labreport.evaluation.instruments import SCATTER, measured, typed_step, values
from labreport.evaluation.outliers import find_suspects
from labreport.evaluation.results.points import columns
from labreport.evaluation.results.single import PumpCurve, Readings
from labreport.hydraulics import GRAVITY
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain, propagate
from labreport.protocol.model import Measurement, Protocol, Table

_POWER_COLUMNS = ("shaft_power", "electrical_power", "pump_efficiency", "overall_efficiency")


def take_readings(
    protocol: Protocol, measurement: Measurement, table: Table
) -> tuple[Readings, PumpCurve | None]:
    """Excluded rows stay in the table and leave the fit; outliers stay in both."""
    flow, dp = (measured(protocol, measurement, table, column) for column in ("flow", "dp"))
    ratio = _speed_ratio(measurement, table)
    used = ~table.frame.index.isin(list(measurement.exclude))
    fit_flow, fit_dp = flow.map(lambda typed: typed * ratio), dp.map(lambda typed: typed * ratio**2)
    curve = pump_curve(
        fit_flow.map(lambda rows: rows[used]),
        fit_dp.map(lambda rows: rows[used]),
        measurement.fit,
        measurement.id,
        least_scatter=0.0 if dp.variants else typed_step(table) / math.sqrt(12),
    )
    dp = with_scatter(dp, Source(SCATTER, measurement.id, "reading"), curve.scatter if curve else None)
    density = values(table, "density")
    frame = pd.DataFrame(
        {
            **columns(
                flow=flow,
                dp=dp,
                head=dp.map(lambda rows: rows / (density * GRAVITY)),
                hydraulic_power=propagate(np.multiply, flow, dp),
            ),
            **{prefix + name: np.nan for name in _POWER_COLUMNS for prefix in ("", "u_", "U_")},
            "speed": row_speeds(measurement, table),
            "excluded": ~used,
            "fit_flow": fit_flow.value,
            "fit_dp": fit_dp.value,
        },
        index=table.frame.index,
    )
    suspects = find_suspects(protocol, table, fit_flow.value, fit_dp.value, used)
    return Readings(frame, flow, dp, ratio, suspects), curve


def with_scatter(dp: Uncertain[Array], source: Source, scatter: float | Array | None) -> Uncertain[Array]:
    """Add the scatter of a single reading to the instruments' errors."""
    if scatter is None or not np.any(scatter):
        return dp
    variants = {**dp.variants, **Uncertain.measured(dp.value, {source: scatter}).variants}
    return Uncertain(dp.value, variants, dp.doubted)


def row_speeds(measurement: Measurement, table: Table) -> Array:
    """Return each row's speed: as typed, or else the one that the run's pumps share, or NaN."""
    typed = values(table, "speed") if "speed" in table.frame else np.full(len(table.frame), np.nan)
    shared = _shared_speed(measurement, table)
    return typed if shared is None else np.where(np.isnan(typed), shared, typed)


def _shared_speed(measurement: Measurement, table: Table) -> float | None:
    """Return the speed of all running pumps, if it is one, and of the kind that the table's column has."""
    speeds = set(measurement.pumps.values())
    column = table.column("speed")
    comparable = column is None or (column.unit.kind == "speed") == (measurement.speed_unit == "1/min")
    return speeds.pop() if len(speeds) == 1 and comparable else None


def _speed_ratio(measurement: Measurement, table: Table) -> Array:
    speeds = row_speeds(measurement, table)
    known = speeds > 0
    if not known.any():
        return np.ones(len(speeds))
    target = _shared_speed(measurement, table) or float(np.median(speeds[known]))
    return np.divide(target, speeds, out=np.ones(len(speeds)), where=known)
