"""The point of the combined curve at which the weaker pump's contribution passes through zero."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.combination import ReferenceCurve, WeakerPump
from labreport.evaluation.results.points import Point, on_curve
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.unequal_pumps.strength import UNEQUAL, strength
from labreport.hydraulics.curve import Curve, crossing
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain, drop_if_none, propagate
from labreport.protocol.model import Protocol


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Add on which side of the onset each operating point lies."""
    return [
        replace(run, backflow=_with_side(run.backflow, run), resistance=_with_side(run.resistance, run))
        if run.backflow or run.resistance
        else run
        for run in runs
    ]


def _with_side(weaker: WeakerPump | None, run: Run) -> WeakerPump | None:
    point = run._point
    if not (weaker and weaker.onset and point):
        return weaker
    # Both flows share the flow meter's error and the curves', so the larger uncertainty stands for both.
    if abs(point.flow - weaker.onset.flow) < max(weaker.onset.U_flow or 0.0, point.U_flow or 0.0):
        return replace(weaker, at_operating_point="close")
    helps = (point.flow > weaker.onset.flow) == (run.arrangement == "parallel")
    return replace(weaker, at_operating_point="helps" if helps else "idles")


def measured_onset(
    run: Run,
    readings: Readings,
    share: Uncertain[Array],
    negative: np.ndarray,
    rest: Uncertain[Curve],
    reached: float | None,
) -> Point | None:
    """Return where the readings' share changes sign, unless the pump alone was read to deliver more."""
    flow, dp, in_parallel = readings.fit_flow, readings.fit_dp, run.arrangement == "parallel"
    trusted = np.flatnonzero(readings.trusted)
    order = trusted[np.lexsort((-dp.value[trusted], flow.value[trusted]))]
    before = negative[order] if in_parallel else ~negative[order]  # the onset, by ascending flow
    changes = np.flatnonzero(before[:-1] & ~before[1:])
    if not len(changes):
        return None
    rows = order[changes[0] : changes[-1] + 2]
    onset = None
    # In parallel the combined curve has a step at the onset, which a fitted curve smooths away.
    if not in_parallel and run.curve and run.curve.falls and not readings.suspects:
        start, stop = flow.value[rows[[0, -1]]].tolist()
        met = propagate(lambda both, others: crossing(both, others, start, stop), run.curve.line, rest)
        onset = on_curve(run.curve.line, found) if (found := drop_if_none(met)) else None
    if onset is None:
        flow_0, dp_0 = (propagate(lambda x, y: _intercept(x[rows], y[rows]), share, it) for it in (flow, dp))
        onset = Point.of(flow_0, dp_0)
    too_early = reached and (onset.dp if in_parallel else onset.flow) < (1 - UNEQUAL) * reached
    return None if too_early or not math.isfinite(onset.flow) else onset


def _intercept(x: Array, y: Array) -> float:
    """Return y at x = 0 on the straight line that fits best; through two points, that is interpolation."""
    spread = x - x.mean()
    return float(y.mean() - x.mean() * (spread @ y) / (spread @ spread)) if spread.any() else math.nan


def predicted_onset(
    weaker: WeakerPump, run: Run, own: ReferenceCurve, rest: Uncertain[Curve]
) -> Point | None:
    """Return the onset by the single curves, unless the readings pass that flow and keep their sign."""
    in_parallel = run.arrangement == "parallel"
    lift = max((weaker.reached or 0.0) - strength(own.line.value, in_parallel), 0.0)
    end = own.line.map(lambda curve: strength(curve, in_parallel) + lift)
    other = propagate(Curve.flow_at if in_parallel else Curve.at, rest, end)
    flow, dp = (other, end) if in_parallel else (end, other)
    if flow.value <= 0 or dp.value <= 0:
        return None
    if run.readings and weaker.check_valve != "holds" and not weaker.worst:
        read = run.readings.fit_flow.value[run.readings.trusted]
        if len(read) and 1.001 * read.min() < flow.value < 0.999 * read.max():
            return None
    return Point.of(flow, dp, extrapolated=True)
