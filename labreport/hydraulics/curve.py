"""A characteristic curve as a fine polyline, and where two of them meet."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import overload

import numpy as np

from labreport.core.reprs import ShortRepr
from labreport.hydraulics.similarity import Similarity
from labreport.numerics import Array


@dataclass(frozen=True, eq=False)
class Curve(ShortRepr):
    """Δp over strictly ascending flow. Past either end it goes on straight.

    `known` is the range of flow that readings back; the rest is extrapolated.

    >>> line = Curve(np.array([0.0, 2.0]), np.array([4.0, 0.0]), known=(0.0, 2.0))
    >>> line.at(3.0), line.flow_at(1.0), line.scaled(0.5).shutoff
    (-2.0, 1.5, 1.0)
    """

    flow: Array
    dp: Array
    known: tuple[float, float]

    @overload
    def at(self, flow: float) -> float: ...
    @overload
    def at(self, flow: Array) -> Array: ...
    def at(self, flow: float | Array) -> float | Array:
        """Return the curve's value at a flow: Δp in Pa, or watts for a curve of power."""
        return _interpolate(flow, self.flow, self.dp)

    dp_at = at  # the released name

    @overload
    def flow_at(self, dp: float) -> float: ...
    @overload
    def flow_at(self, dp: Array) -> Array: ...
    def flow_at(self, dp: float | Array) -> float | Array:
        """Return a pump's flow at this Δp; of several, the largest, which lies on the falling branch."""
        return _interpolate(dp, *self.falling_branch)

    @cached_property
    def shutoff(self) -> float:
        """Δp at zero flow."""
        return self.at(0.0)

    @cached_property
    def runout(self) -> float:
        """The flow at zero Δp."""
        return self.flow_at(0.0)

    @cached_property
    def peak(self) -> tuple[float, float]:
        """Flow and Δp of the highest point at forward flow."""
        top = int(np.argmax(np.where(self.flow >= 0, self.dp, -np.inf)))
        return (
            (float(self.flow[top]), float(self.dp[top]))
            if self.dp[top] > self.shutoff
            else (0.0, self.shutoff)
        )

    def extrapolated(self, flow: float | Array) -> np.ndarray:
        slack = 1e-6 * abs(self.known[1])
        return np.asarray((flow < self.known[0] - slack) | (flow > self.known[1] + slack))

    def stretched(self, flow_factor: float, dp_factor: float) -> Curve:
        known = (self.known[0] * flow_factor, self.known[1] * flow_factor)
        return Curve(self.flow * flow_factor, self.dp * dp_factor, known)

    def scaled(self, speed_ratio: float) -> Curve:
        """Return the pump's curve at another speed, by the affinity laws V̇ ∝ n and Δp ∝ n²."""
        similarity = Similarity(speed_ratio)
        return self.stretched(similarity.flow(1.0), similarity.dp(1.0))

    @cached_property
    def falling_branch(self) -> tuple[Array, Array]:
        """Ascending Δp with its flow. At the height of a hump the flow jumps."""
        dp, flow = self.dp[::-1], self.flow[::-1]
        if (dp[1:] > dp[:-1]).all():
            return dp.copy(), flow.copy()
        highest = np.maximum.accumulate(dp)
        rises = np.concatenate(([True], dp[1:] > highest[:-1]))
        resumes = np.flatnonzero(rises[1:] & ~rises[:-1]) + 1
        level = highest[resumes - 1]
        share = (level - dp[resumes - 1]) / (dp[resumes] - dp[resumes - 1])
        landing = flow[resumes - 1] + share * (flow[resumes] - flow[resumes - 1])
        at = np.cumsum(rises)[resumes] - 1
        above = level + 1e-6 * (dp[resumes] - level)
        return np.insert(dp[rises], at, above), np.insert(flow[rises], at, landing)


def _interpolate(at: float | Array, x: Array, y: Array) -> float | Array:
    """Interpolate linearly, and extrapolate with the end slopes."""
    if not isinstance(at, np.ndarray):
        right = min(max(int(x.searchsorted(at, "right")), 1), len(x) - 1)
        x0, x1, y0, y1 = x.item(right - 1), x.item(right), y.item(right - 1), y.item(right)
        return float(y0 + (at - x0) * (y1 - y0) / (x1 - x0)) if x1 > x0 else float(y1)
    inside = np.interp(at, x, y)
    if len(x) > 1 and np.count_nonzero(at < x[0]):
        inside = inside + np.minimum(at - x[0], 0) * ((y[1] - y[0]) / (x[1] - x[0]))
    if len(x) > 1 and np.count_nonzero(at > x[-1]):
        inside = inside + np.maximum(at - x[-1], 0) * ((y[-1] - y[-2]) / (x[-1] - x[-2]))
    return inside


def crossing(falling: Curve, other: Curve, start: float = 0.0, stop: float | None = None) -> float | None:
    """Return the largest flow, by default up to run-out, at which `falling` drops below `other`.

    With a pump's and a system's curve this is the stable operating point.
    """
    stop = falling.runout if stop is None else stop
    flow = np.concatenate(([start, stop], falling.flow, other.flow))
    flow.sort(kind="stable")  # which merges sorted parts
    flow = flow[flow.searchsorted(start) : flow.searchsorted(stop, "right")]
    gap = falling.at(flow) - other.at(flow)
    (drops,) = ((gap[:-1] > 0) & (gap[1:] <= 0)).nonzero()
    if not len(drops):
        return None
    last = drops[-1]
    return float(flow[last] + (flow[last + 1] - flow[last]) * gap[last] / (gap[last] - gap[last + 1]))
