"""Readings that lie far off the curve of the others: a leave-one-out test."""

from dataclasses import dataclass

import numpy as np

from labreport.numerics import Array
from labreport.numerics.regression import least_squares, powers, t_two_sided_p

MOST = 5  # in one run; more than that is scatter, not slips
# Parabola, cubic, and flat-then-steep, each with the factor by which it must beat the parabola's scatter.
_MODELS = (((0, 1, 2), 1.0), ((0, 1, 2, 3), 1.5), ((0, 1, 2, 8), 2.0))
_CHANCE_IF_IMPOSSIBLE = 0.15
_STRAY_FLOW = 2.5  # times the next largest


@dataclass(frozen=True)
class Outlier:
    index: int
    expected: float  # Δp at its flow, from the other readings
    limit: float  # the smallest deviation that would count


@dataclass(frozen=True)
class _Suspect:
    index: int
    deviation: float
    scatter: float  # of the others
    spread: float  # by which leaving it out widens the scatter at its flow
    dof: int


def find_outliers(flow: Array, dp: Array, floor: Array, chance: float) -> list[Outlier]:
    """Return readings off by more than `floor`, where scatter does that in less than `chance` of all runs.

    >>> flow, dp = np.arange(7.0), np.array([50, 49, 46, 14, 34, 25, 14.0])
    >>> [(found.index, round(found.expected)) for found in find_outliers(flow, dp, np.full(7, 2.0), 0.01)]
    [(3, 41)]
    """
    kept = np.arange(len(flow))
    found: list[Outlier] = []
    while len(found) < MOST and len(np.unique(flow[kept])) >= 5:
        worst = _stray_flow(flow[kept], dp[kept]) or _stray_dp(flow[kept], dp[kept], floor[kept], chance)
        if worst is None:
            break
        found.append(Outlier(int(kept[worst.index]), worst.expected, worst.limit))
        kept = np.delete(kept, worst.index)
    return found


def _stray_dp(flow: Array, dp: Array, floor: Array, chance: float) -> Outlier | None:
    q = flow / np.abs(flow).max()
    suspects = [
        (_suspect(powers(q, exponents), dp), handicap)
        for exponents, handicap in _MODELS
        if len(exponents) == 3 or len(np.unique(q)) >= len(exponents) + 3
    ]
    suspect = min(suspects, key=lambda pair: pair[0].scatter * pair[1])[0]
    limit = float(floor[suspect.index]) * suspect.spread**0.5
    t = abs(suspect.deviation) / max(suspect.scatter * suspect.spread, 1e-300)
    if _no_pump_does_that(suspect.index, flow, dp, limit):
        chance = max(chance, _CHANCE_IF_IMPOSSIBLE)
    if abs(suspect.deviation) <= limit or t_two_sided_p(t, suspect.dof) * len(q) >= chance:
        return None
    return Outlier(suspect.index, float(dp[suspect.index]) - suspect.deviation, limit)


def _no_pump_does_that(index: int, flow: Array, dp: Array, limit: float) -> bool:
    """Whether a reading is three times any other, or far out of the falling order. Few rows then suffice."""
    others = np.delete(dp, index)
    lower_flow, higher_flow = dp[flow < flow[index]], dp[flow > flow[index]]
    return bool(
        dp[index] > 3 * others.max() > 0
        or (len(lower_flow) and dp[index] - lower_flow.max() > 2 * limit)
        or higher_flow.max(initial=-np.inf) - dp[index] > 2 * limit
    )


def _suspect(design: Array, dp: Array) -> _Suspect:
    """Return the reading whose absence lets the others fit best, by the closed form of the hat matrix."""
    basis = np.linalg.qr(design).Q
    residuals = dp - basis @ (basis.T @ dp)
    slack = np.maximum(1 - np.square(basis).sum(axis=1), 1e-12)
    index = int(np.argmax(residuals**2 / slack))
    dof = len(dp) - design.shape[1] - 1
    rest = max(float(residuals @ residuals - residuals[index] ** 2 / slack[index]), 0.0)
    deviation = float(residuals[index] / slack[index])
    return _Suspect(index, deviation, (rest / dof) ** 0.5, float(slack[index]) ** -0.5, dof)


def _stray_flow(flow: Array, dp: Array) -> Outlier | None:
    """Find a flow far past the others' run-out. It has too much leverage for the test on Δp."""
    index = int(np.argmax(flow))
    others = np.delete(flow, index)
    if others.max() <= 0 or flow[index] < _STRAY_FLOW * others.max():
        return None
    start, slope = least_squares(powers(others / others.max(), (0, 1)), np.delete(dp, index)).parameters
    expected = float(start + slope * flow[index] / others.max())
    return Outlier(index, expected, float(start) / 2) if dp[index] - expected > start / 2 > 0 else None
