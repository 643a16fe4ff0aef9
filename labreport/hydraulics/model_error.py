"""What a curve's unknown shape adds to its uncertainty, as a few variants of the curve."""

from collections.abc import Sequence

import numpy as np

from labreport.hydraulics.curve import Curve
from labreport.hydraulics.fit import Fit
from labreport.numerics import Array
from labreport.numerics.uncertainty import STEP

FARTHEST_RUNOUT = 4.0  # times the largest reading; a run-out beyond that is a guess
_LEAST_REACH = 1.3  # times the largest reading: so far the error is followed, also past run-out
_NODES_BEYOND = 8  # at which the error is found before the readings, and again after them


def shape_variants(fit: Fit, by_scatter: Sequence[Curve], factor: float) -> dict[str, Curve]:
    """Return a variant each for the start, the middle and the end of the curve.

    The true curve's expected squared distance from the fitted one is known at each flow. The variants carry
    what the scatter's interval, `factor` times the variants `by_scatter`, leaves of it. Their squares add up
    to that, so near flows err together and far ones independently.
    """
    curve, (first, last) = fit.curve, fit.curve.known
    beyond = _flows_beyond(curve) if fit.falls else np.empty(0)
    flow = np.union1d(curve.flow[~curve.extrapolated(curve.flow)][::2], beyond)
    dp = curve.at(flow)
    scatter_variance = sum((np.square((variant.at(flow) - dp) / STEP) for variant in by_scatter), 0 * dp)
    missing = fit.squared_error(flow) - scatter_variance * (factor / 2) ** 2
    error = np.sqrt(np.clip(missing, 0, curve.peak[1] ** 2))

    is_new = np.abs(beyond[:, None] - curve.flow).min(axis=1) > 1e-6 * last
    nodes = np.union1d(curve.flow, beyond[is_new])
    shift, on_curve = STEP * np.interp(nodes, flow, error), curve.at(nodes)
    angle = np.pi * np.clip((nodes - first) / (last - first), 0, 1)
    shares = {"start": np.cos(angle), "middle": np.sin(angle), "end": -np.cos(angle)}
    return {
        part: Curve(nodes, on_curve + shift * np.maximum(share, 0), curve.known)
        for part, share in shares.items()
        if (shift * (share > 1e-9)).any()
    }


def _flows_beyond(curve: Curve) -> Array:
    first, last = curve.known
    stop = min(max(curve.runout, _LEAST_REACH * last), FARTHEST_RUNOUT * last)
    after = np.linspace(last, stop, _NODES_BEYOND + 1)[1:]
    before = np.linspace(0, first, _NODES_BEYOND + 1)[:-1]
    return np.append(before, after) if curve.extrapolated(0.0) else after
