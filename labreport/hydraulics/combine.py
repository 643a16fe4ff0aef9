"""Pumps in parallel add their flows at equal Δp; pumps in series add their Δp at equal flow."""

from collections.abc import Sequence

import numpy as np

from labreport.hydraulics.curve import Curve
from labreport.hydraulics.reverse_flow import K_RANGE, TYPICAL_K, signed_flow
from labreport.numerics import Array

# Past its run-out a pump's curve is a continuation. The loss that it gives may be off by this share.
LOSS_ALLOWANCE = 0.25
_ABOVE_PEAK = 1 + np.append(1e-9, np.geomspace(1e-4, 100.0, 160))  # the Δp at which reverse flow is traced
_RISE = np.linspace(0.0, 1.0, 21)[:-1]  # the nodes of a hump, as shares of the flow at its top


def total_flow(curves: Sequence[Curve], one_way: Sequence[bool], dp: Array, k: float = TYPICAL_K) -> Array:
    """Return the flow of parallel pumps. A `one_way` pump gives nothing where it would run backwards."""
    flows = (signed_flow(curve, dp, k) for curve in curves)
    parts = [np.maximum(flow, 0) if held else flow for flow, held in zip(flows, one_way, strict=True)]
    return np.asarray(sum(parts))


def parallel(curves: Sequence[Curve], one_way: Sequence[bool], k: float = TYPICAL_K) -> Curve:
    """Return the curve of pumps in parallel; with every pump `one_way`, the textbook's ideal one.

    At Δp = 3 the strong pump here delivers 1, and with k = 2 the weak one lets just as much flow back:

    >>> strong, weak = (Curve(np.array([0.0, top]), np.array([top, 0.0]), (0.0, top)) for top in (4.0, 2.0))
    >>> [round(parallel([strong, weak], [held, held], k=2).shutoff, 3) for held in (True, False)]
    [4.0, 3.0]
    """
    peaks = [curve.peak[1] for curve in curves]
    levels = [curve.dp[curve.flow > 0] for curve in curves]
    levels += [np.array([curve.shutoff for curve in curves]), *(peak * _ABOVE_PEAK for peak in peaks)]
    dp = np.unique(np.concatenate(levels))[::-1]
    dp = dp[dp <= 2 * max(peaks)]
    flow = total_flow(curves, one_way, dp, k)
    distinct = np.append(np.diff(flow) > 1e-13 * np.abs(flow).max(), True)
    tops = [curve.at(max(curve.known[0], curve.peak[0])) for curve in curves]
    # A one-way pump that was read at shut-off is known at any higher Δp too: it gives nothing.
    open_ended = [held and curve.known[0] <= 0 for curve, held in zip(curves, one_way, strict=True)]
    highest = min((top for top, free in zip(tops, open_ended, strict=True) if not free), default=dp[0])
    lowest = max(curve.at(curve.known[1]) for curve in curves)
    start, stop = total_flow(curves, one_way, np.array([highest, lowest]), k).tolist()
    joint = Curve(flow[distinct], dp[distinct], (start, stop))
    return _with_hump(joint, max(curve.shutoff for curve in curves))


def _with_hump(joint: Curve, shutoff: float) -> Curve:
    """Let the curve rise from the pumps' highest shut-off, where falling branches alone begin above it."""
    if joint.shutoff <= shutoff * (1 + 1e-6):
        return joint
    top = int(np.flatnonzero(joint.dp >= joint.shutoff * (1 - 1e-6))[-1])
    if joint.flow[top] <= 0:
        return joint
    rise = joint.dp[top] - (joint.dp[top] - shutoff) * (1 - _RISE) ** 2
    flow = np.append(_RISE * joint.flow[top], joint.flow[top:])
    return Curve(flow, np.append(rise, joint.dp[top:]), joint.known)


def parallel_band(curves: Sequence[Curve], one_way: Sequence[bool]) -> tuple[Curve, Curve]:
    """Return the curves between which that of parallel pumps lies, for any k of `K_RANGE`.

    A pump with a hump that has once dropped out stays out down to its shut-off, so the lower curve has none.
    """
    level = [Curve(curve.flow, np.minimum(curve.dp, curve.shutoff), curve.known) for curve in curves]
    level = [flat if flat.shutoff > 0 else curve for flat, curve in zip(level, curves, strict=True)]
    return parallel(level, one_way, K_RANGE[0]), parallel(curves, one_way, K_RANGE[1])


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
    parts = np.array([curve.at(flow) for curve in curves])
    known = (max(curve.known[0] for curve in curves), min(curve.known[1] for curve in curves))
    return Curve(flow, (np.maximum(parts, 0) if ideal else parts).sum(axis=0), known)


def series_band(curves: Sequence[Curve]) -> tuple[Curve, Curve]:
    """Return the curves between which that of pumps in series lies, with each loss off by `LOSS_ALLOWANCE`.

    >>> strong, weak = (Curve(np.array([0.0, top]), np.array([top, 0.0]), (0.0, top)) for top in (4.0, 2.0))
    >>> [edge.at(3.0) for edge in series_band([strong, weak])]
    [-0.25, 0.25]
    """
    joint = series(curves)
    loss = np.maximum(-np.array([curve.at(joint.flow) for curve in curves]), 0).sum(axis=0)
    low, high = (Curve(joint.flow, joint.dp + sign * LOSS_ALLOWANCE * loss, joint.known) for sign in (-1, 1))
    return low, high
