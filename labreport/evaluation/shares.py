"""What each pump of a combination does by the prediction: at the operating point, and along the curve."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from operator import itemgetter

import numpy as np

from labreport.evaluation.agreement import TOLERANCE
from labreport.evaluation.instruments import MODEL
from labreport.evaluation.results.base import result
from labreport.evaluation.results.combination import Overrun, OverrunState, PumpState, Share, Theory
from labreport.evaluation.results.points import Point, beyond_readings
from labreport.hydraulics.combine import Part
from labreport.hydraulics.curve import Curve, crossing
from labreport.numerics import Array
from labreport.numerics.uncertainty import STEP, Source, Uncertain, drop_if_none, propagate

_ZERO = 1e-6  # of a pump's run-out or peak: closer to zero than a polyline can tell


def shares_at_operating_point(theory: Theory, system: Uncertain[Curve], run: str) -> tuple[Share, ...]:
    """Return each pump's flow and Δp where the predicted curve meets the system's."""

    def loads(joint: Part, system_curve: Curve) -> Array:
        found = joint.loads(np.array([crossing(joint.curve, system_curve) or 0.0]))
        return np.array([np.concatenate(found[basis.pump]) for basis in theory.basis])

    table = _estimate(loads, theory, run, system)
    if theory.operating_point is None or table is None:
        return ()
    shares = []
    for place, basis in enumerate(theory.basis):
        flow, dp, loss = (_element(table, (place, column)) for column in range(3))
        own = basis.line.value
        extrapolated = theory.operating_point.extrapolated or beyond_readings(own, flow.value)
        point = Point.of(flow, dp, extrapolated)
        lost = result(loss.map(abs), "pressure", extrapolated=extrapolated) if loss.value else None
        shares.append(Share(basis.pump, point.flow, point.dp, lost, _state(point, own)))
    return tuple(shares)


def _state(point: Point, own: Curve) -> PumpState:
    if abs(point.flow) <= _ZERO * own.runout:
        return "blocked"
    if point.flow < 0:
        return "backflow"
    return "resistance" if point.dp < -_ZERO * own.peak[1] else "delivers"


def overruns(theory: Theory, run: str) -> Iterator[Overrun]:
    """Yield the pumps that are clearly overrun somewhere between shut-off and run-out.

    Every pump's flow grows with the total, so the two ends of the curve tell.
    """
    joint = theory._joint.value
    ends = joint.loads(np.array([0.0, joint.curve.runout]))
    for basis in theory.basis:
        load, peak = ends[basis.pump], basis.line.value.peak[1]
        if load.flow[0] < 0 and load.dp[0] > (1 + TOLERANCE) * peak:
            yield _overrun(basis.pump, "backflow", theory, run)
        if load.dp[1] < -TOLERANCE * peak:
            yield _overrun(basis.pump, "resistance", theory, run)


def _overrun(pump: str, state: OverrunState, theory: Theory, run: str) -> Overrun:
    onset = _estimate(partial(_onset, pump, state), theory, run)
    if onset is None:
        return Overrun(pump, state, None)
    return Overrun(pump, state, Point.of(_element(onset, 0), _element(onset, 1), extrapolated=True))


def _onset(pump: str, state: OverrunState, joint: Part) -> Array | None:
    """Return the point of the joint curve at which the pump's flow or Δp changes its sign."""
    curve = joint.curve
    inside = (curve.flow > 0) & (curve.flow < curve.runout)
    total = np.concatenate(([0.0], curve.flow[inside], [curve.runout]))
    load = joint.loads(total)[pump]
    falling = Curve(total, -load.flow if state == "backflow" else load.dp, curve.known)
    flow = crossing(falling, replace(falling, dp=np.zeros_like(total)), stop=curve.runout)
    return None if flow is None else np.array([flow, curve.at(flow)])


def _estimate(
    function: Callable[..., Array | None], theory: Theory, run: str, *others: Uncertain[Curve]
) -> Uncertain[Array] | None:
    """Apply a function to the joint pumps. The band's wider side counts as an error limit."""
    found = drop_if_none(propagate(function, theory._joint, *others))
    if found is None or not theory._joint.variants:
        return found
    at_edges = (function(edge, *(other.value for other in others)) for edge in theory._edges)
    moves = [np.abs(moved - found.value) for moved in at_edges if moved is not None]
    error = np.max(moves, axis=0, initial=0.0) / np.sqrt(3)
    return replace(found, variants={**found.variants, Source(MODEL, run, "band"): found.value + STEP * error})


def _element(array: Uncertain[Array], index: int | tuple[int, int]) -> Uncertain[float]:
    return array.map(itemgetter(index)).map(float)
