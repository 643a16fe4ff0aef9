"""Pumps in parallel add their flows at equal Δp; pumps in series add their Δp at equal flow."""

from collections.abc import Sequence

import numpy as np

from labreport.hydraulics.curve import Curve
from labreport.numerics import Array


def total_flow(curves: Sequence[Curve], one_way: Sequence[bool], dp: Array) -> Array:
    """Return the flow of parallel pumps. A `one_way` pump gives nothing where it would run backwards."""
    flows = (curve.flow_at(dp) for curve in curves)
    return np.asarray(
        sum(np.maximum(flow, 0) if held else flow for flow, held in zip(flows, one_way, strict=True))
    )


def parallel(curves: Sequence[Curve], one_way: Sequence[bool]) -> Curve:
    """Return the curve of pumps in parallel; with every pump `one_way`, the textbook's ideal one.

    >>> strong, weak = (Curve(np.array([0.0, top]), np.array([top, 0.0]), (0.0, top)) for top in (4.0, 2.0))
    >>> parallel([strong, weak], [True, True]).shutoff, parallel([strong, weak], [False, False]).shutoff
    (4.0, 3.0)
    """
    levels = [curve.falling_branch[0] for curve in curves]
    dp = np.unique(np.concatenate((*levels, [curve.shutoff for curve in curves])))[::-1]
    flow = total_flow(curves, one_way, dp)
    distinct = np.append(np.diff(flow) > 1e-13 * np.abs(flow).max(), True)
    tops = [curve.dp_at(max(curve.known[0], curve.peak[0])) for curve in curves]
    # A one-way pump that was read at shut-off is known at any higher Δp too: it gives nothing.
    open_ended = [held and curve.known[0] <= 0 for curve, held in zip(curves, one_way, strict=True)]
    highest = min((top for top, free in zip(tops, open_ended, strict=True) if not free), default=np.inf)
    highest = min(highest, dp[0])
    lowest = max(curve.dp_at(curve.known[1]) for curve in curves)
    start, stop = total_flow(curves, one_way, np.array([highest, lowest])).tolist()
    return Curve(flow[distinct], dp[distinct], (start, stop))


def series(curves: Sequence[Curve], ideal: bool = False) -> Curve:
    """Return the curve of pumps in series. In the `ideal` one, a pump past its run-out counts as zero.

    >>> strong, weak = (Curve(np.array([0.0, top]), np.array([top, 0.0]), (0.0, top)) for top in (4.0, 2.0))
    >>> series([strong, weak], ideal=True).runout, series([strong, weak]).runout
    (4.0, 3.0)
    """
    runouts = [curve.runout for curve in curves]
    flow = np.unique(np.concatenate((*(curve.flow for curve in curves), runouts)))
    flow = flow[flow <= max(runouts)] if ideal else flow
    flow = flow[np.append(np.diff(flow) > 1e-9 * max(runouts), True)]
    parts = np.array([curve.dp_at(flow) for curve in curves])
    known = (max(curve.known[0] for curve in curves), min(curve.known[1] for curve in curves))
    return Curve(flow, (np.maximum(parts, 0) if ideal else parts).sum(axis=0), known)
