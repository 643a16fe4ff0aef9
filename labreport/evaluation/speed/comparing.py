"""A run's readings against another run's curves, converted to its speed and impeller."""

import numpy as np

from labreport.evaluation.agreement import TOLERANCE, deviation_columns, judge, limit_of
from labreport.evaluation.curve import sample_full_curve
from labreport.evaluation.power.curves import PerformanceCurves
from labreport.evaluation.results.power import Comparison, Estimate
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.results.table import table_like
from labreport.hydraulics.curve import Curve
from labreport.numerics.uncertainty import Uncertain, propagate

SAME_SPEED = 0.02  # runs whose speeds differ by less are repeats of each other
_OVERLAP = 0.03  # of the largest flow: so far beyond the scaled readings a row is still compared


def is_measured_alone(run: Run) -> bool:
    """Tell whether a run gives the curve of one pump at a fixed speed."""
    if run._is_controlled:
        return False
    return bool(len(run.measurement.pumps) == 1 and run.power and run._has_own_curve)


def measured_curves(run: Run) -> PerformanceCurves:
    assert run.curve
    return PerformanceCurves.of(run.curve.line, run.power)


def compare(
    run: Run, scaled: PerformanceCurves, power: str | None, speed: float | None, ratio: float
) -> Comparison:
    """Judge a run's readings, and its input `power`, by curves that were scaled to its `speed` by `ratio`."""
    assert run.readings
    flow, rows = run.readings.fit_flow, _overlap(run.readings, scaled.pump.value)
    deviation = propagate(lambda at, dp, curve: dp - curve.at(at), flow, run.readings.fit_dp, scaled.pump)
    tolerance = TOLERANCE * scaled.pump.value.peak[1]
    table = table_like(run.readings.table, {"flow": flow.value, **deviation_columns(deviation, tolerance)})
    found = judge(table, rows, tolerance)
    own, other = (curves.inputs.get(power or "") for curves in (measured_curves(run), scaled))
    more = _power_deviation(run.readings, own, other) if own and other else None
    limit = float(limit_of(more.U, TOLERANCE)) if more else None
    return Comparison(
        run.id,
        speed,
        ratio,
        sample_full_curve(scaled.pump),
        scaled.points(),
        found.gap.flow if found else None,
        Estimate(found.gap.dp, found.gap.dp.u) if found else None,
        tolerance,
        found,
        more,
        int(np.sign(more.value)) if more and limit and abs(more.value) > limit else 0,
        limit,
    )


def _overlap(readings: Readings, curve: Curve) -> np.ndarray:
    (low, high), flow = curve.known, readings.fit_flow.value
    return np.asarray(readings.trusted & (flow >= low - _OVERLAP * high) & (flow <= (1 + _OVERLAP) * high))


def _power_deviation(readings: Readings, own: Uncertain[Curve], other: Uncertain[Curve]) -> Estimate | None:
    """Compare the fitted curves at the flows that were read."""
    in_both = _overlap(readings, own.value) & _overlap(readings, other.value)
    flow = readings.fit_flow.value[in_both]
    if not len(flow):
        return None
    mean_ratio = propagate(lambda a, b: float(np.mean(a.at(flow) / b.at(flow))), own, other)
    return Estimate.of(mean_ratio.map(lambda ratio: ratio - 1), "fraction")
