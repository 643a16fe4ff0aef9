"""A run's readings with their uncertainty, brought to one speed, and the curve through them."""

from dataclasses import dataclass, replace

import numpy as np

from labreport.evaluation.controlled_curve import control_fit, controlled_curve
from labreport.evaluation.curve import pump_curve
from labreport.evaluation.doubts import scaling_inputs
from labreport.evaluation.instruments import column_error_limit, column_with_errors, values, values_or_nan
from labreport.evaluation.off_curve_rows import rows_below_range, standing_rows
from labreport.evaluation.outliers import doubted, find_control_suspects, find_suspects
from labreport.evaluation.results.points import flow_and_dp
from labreport.evaluation.results.power import POWER_KINDS
from labreport.evaluation.results.single import PumpCurve, Readings, Scatter, Suspect
from labreport.evaluation.results.table import column, result_table, table_like
from labreport.evaluation.row_errors import column_with_row_errors, limit_rounding, without_repeats
from labreport.evaluation.scatter import Observed, pooled_scatters
from labreport.evaluation.typed_cells import source_columns, typed_step
from labreport.hydraulics.control import ControlFit
from labreport.hydraulics.fit import Fit, fit_curve
from labreport.hydraulics.head import specific_weight
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain, resting_on
from labreport.protocol.model import Measurement, Protocol, Table

ZERO_OFFSET = 0.03  # a flow this far below zero, as a share of the largest, is a shut valve's
_MISFIT = 0.03  # a scatter at right angles to the curve above this says more about the model than the gauge


@dataclass(frozen=True, eq=False)
class _Fitted:
    """A run before its scatter is settled. The readings have their instruments' errors and a bare table."""

    measurement: Measurement
    table: Table
    readings: Readings
    fit: Fit | None
    control: ControlFit | None = None  # in place of `fit`


def take_all_readings(protocol: Protocol) -> dict[str, tuple[Readings, PumpCurve | None]]:
    """Return the readings and the curve of each run that has readings, by its id.

    Excluded rows stay in the table and leave the fit. So do those that are no points of the curve.
    Outliers stay in both.
    """
    tables = ((measurement, measurement.readings) for measurement in protocol.measurements)
    runs = [_fitted(protocol, run, table) for run, table in tables if table and not table.frame.empty]
    scatters = pooled_scatters([_observed(run) for run in runs])
    return {run.measurement.id: _with_uncertainty(run, scatters[run.measurement.id]) for run in runs}


def zero_offsets(table: Table) -> np.ndarray:
    """Return which rows have a flow just below zero, which counts as zero."""
    flow = values(table, "flow")
    return np.asarray((flow < 0) & (flow >= -ZERO_OFFSET * flow.max()))


def _fitted(protocol: Protocol, measurement: Measurement, table: Table) -> _Fitted:
    flow, dp = (column_with_errors(protocol, measurement, table, name) for name in ("flow", "dp"))
    flow, row_flow = without_repeats(flow), column_with_row_errors(protocol, measurement, table, "flow")
    if (shut := zero_offsets(table)).any():
        flow, row_flow = (read.map(lambda rows: np.where(shut, 0.0, rows)) for read in (flow, row_flow))
    used = ~table.frame.index.isin(list(measurement.exclude))
    used &= ~standing_rows(measurement, table) & ~rows_below_range(protocol, measurement, table)
    frame = result_table({"excluded": ~used}, table.frame.index, (measurement.id, "readings"))
    readings = Readings(frame, flow, dp, speed_ratio(measurement, table), _row_flow=row_flow)
    control = control_fit(measurement, flow.value[used], dp.value[used], typed_step(table))
    if control or measurement.control:
        readings = replace(readings, speed_ratio=np.ones(len(used)))
        suspects = find_control_suspects(protocol, table, readings, control) if control else ()
        return _Fitted(measurement, table, _with_suspects(readings, measurement, suspects), None, control)
    fit_flow, fit_dp = readings.fit_flow.value[used], readings.fit_dp.value[used]
    limit = float(column_error_limit(protocol, table, "dp").max())
    fit = fit_curve(fit_flow, fit_dp, measurement.fit, typed_step(table), limit)
    suspects = find_suspects(protocol, table, readings)
    return _Fitted(measurement, table, _with_suspects(readings, measurement, suspects), fit)


def _with_suspects(readings: Readings, measurement: Measurement, suspects: tuple[Suspect, ...]) -> Readings:
    cells = doubted(measurement.id, suspects)
    flow, dp = readings.flow.doubting(cells), readings.dp.doubting(cells)
    return replace(readings, flow=flow, dp=dp, suspects=suspects)


def _observed(run: _Fitted) -> Observed:
    fit, size = run.fit, float(np.abs(run.readings.dp.value).max())
    sound = (
        fit and fit.falls and fit.model != "spline" and fit.distance < _MISFIT and not run.readings.suspects
    )
    any_fit = fit or run.control
    return Observed(
        run.measurement.id,
        (any_fit and any_fit.scatter) or 0.0,
        max(any_fit.dof, 0) if any_fit else 0,
        max(typed_step(run.table), 1e-6 * size),
        size,
        tuple(typed.name for typed in source_columns(run.table, "dp")) if sound else None,
    )


def _with_uncertainty(run: _Fitted, scatter: Scatter) -> tuple[Readings, PumpCurve | None]:
    measurement, readings, curve = run.measurement, run.readings, None
    if run.fit:
        used = ~readings.excluded
        flow, dp = (read.map(lambda rows: rows[used]) for read in (readings.fit_flow, readings.fit_dp))
        drift = readings.speed_ratio[np.argmax(np.abs(readings.speed_ratio - 1))]
        dp = resting_on(dp, scaling_inputs(measurement.id, drift))
        curve = pump_curve(run.fit, flow, dp, measurement.id, scatter)
    if run.control:
        flow, dp = (read.map(lambda rows: rows[~readings.excluded]) for read in (readings.flow, readings.dp))
        curve = controlled_curve(run.control, flow, dp, measurement, scatter)
    if scatter.dof == 0 and readings.dp.variants:
        # A reading by itself is known to its gauge's limit and last digit.
        scatter = replace(scatter, dof=np.inf)
    flow = readings.flow
    dp = with_scatter(readings.dp, scatter.source(measurement.id, "reading"), scatter.size)
    readings = replace(readings, dp=dp, _row_flow=_row_flow(run, scatter))
    weight = specific_weight(values(run.table, "density"))
    unknown = Uncertain(np.full(len(weight), np.nan))
    frame = table_like(
        readings.table,
        {
            **flow_and_dp(flow if run.table.column("flow") else readings.row_flow, dp),
            "head": column(dp.map(lambda rows: rows / weight), "head"),
            **{name: column(unknown, kind) for name, kind in POWER_KINDS.items()},
            "hydraulic_power": column(readings.hydraulic_power, "power"),
            "speed": row_speeds(measurement, run.table),
            "excluded": readings.excluded,
            "fit_flow": column(readings.fit_flow.value, "flow", flow),
            "fit_dp": column(readings.fit_dp.value, "pressure", dp),
        },
    )
    return replace(readings, table=frame), curve


def _row_flow(run: _Fitted, scatter: Scatter) -> Uncertain[Array]:
    """Return the flow with each row's own errors.

    Flows of 10, 20 and 30 may have been set, and not rounded. Rounding would show as scatter about the curve,
    so it counts only as far as that scatter allows.
    """
    flow, dp = run.readings.row_flow, run.readings.dp.value
    if "flow" in run.table.computed or not (scatter.dof and np.ptp(dp)):
        return flow
    return limit_rounding(flow, scatter.size * float(np.ptp(flow.value) / np.ptp(dp)))


def with_scatter(dp: Uncertain[Array], source: Source, scatter: float | Array | None) -> Uncertain[Array]:
    """Add the scatter of a single reading to the instruments' errors."""
    if scatter is None or not np.any(scatter):
        return dp
    variants = {**dp.variants, **Uncertain.measured(dp.value, {source: scatter}).variants}
    return replace(dp, variants=variants)


def row_speeds(measurement: Measurement, table: Table) -> Array:
    """Return each row's speed: as typed, or else the one that the run's pumps share, or NaN."""
    typed = values_or_nan(table, "speed")
    shared = _shared_speed(measurement, table)
    return typed if shared is None else np.where(np.isnan(typed), shared, typed)


def _shared_speed(measurement: Measurement, table: Table) -> float | None:
    """Return the speed of all running pumps, if it is one, and of the kind that the table's column has."""
    speeds = set(measurement.pumps.values())
    typed = table.column("speed")
    comparable = typed is None or (typed.unit.kind == "speed") == (measurement.speed_unit == "1/min")
    return speeds.pop() if len(speeds) == 1 and comparable else None


def speed_ratio(measurement: Measurement, table: Table) -> Array:
    """Return the run's speed over each row's; 1 where either is unknown."""
    speeds = row_speeds(measurement, table)
    known = speeds > 0
    if measurement.control or not known.any():
        return np.ones(len(speeds))
    target = _shared_speed(measurement, table) or float(np.median(speeds[known]))
    return np.divide(target, speeds, out=np.ones(len(speeds)), where=known)
