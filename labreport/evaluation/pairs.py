"""A run's system pairs, their errors, and whether they lie on one parabola."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from labreport.evaluation.results.single import Scatter
from labreport.evaluation.results.system import Disagreement
from labreport.numerics import Array
from labreport.numerics.regression import t_limit
from labreport.protocol.model import Table

_USUAL_SCATTER, _USUAL_DOF = 0.007, 2  # of the pump's peak: what is assumed before any reading
_FALSE_ALARMS = 0.02  # the share of honest sets of pairs that may be said to disagree
_LEAST_DIFFERENCE = 0.1  # in 1/x, which is 5 % in flow


@dataclass(frozen=True, eq=False)
class SystemPairs:
    table: Table
    static: float
    rows: np.ndarray  # their numbers
    flow: Array
    dp: Array
    speed_ratio: Array  # the run's speed over the pair's
    u_flow: Array  # from instruments and rounding
    u_dp: Array

    @property
    def resistance(self) -> Array:
        """1/x of each pair."""
        return (self.dp - self.static) / self.flow**2

    def part(self, chosen: Sequence[int] | np.ndarray) -> SystemPairs:
        names = ("rows", "flow", "dp", "speed_ratio", "u_flow", "u_dp")
        return replace(self, **{name: getattr(self, name)[chosen] for name in names})

    def without(self, index: int) -> SystemPairs:
        return self.part(np.arange(len(self.flow)) != index)


@dataclass(frozen=True)
class PairNoise:
    """How far an honest pair may lie off the system curve."""

    top: float  # the largest Δp
    scatter: Scatter | None  # of the pump curve's readings

    def of(self, pairs: SystemPairs, resistance: float) -> tuple[Array, int]:
        """Return the variance of each pair's Δp about a curve with this 1/x, and its degrees of freedom."""
        own_dof, own = (min(self.scatter.dof, 30.0), self.scatter.size) if self.scatter else (0.0, 0.0)
        dof = _USUAL_DOF + own_dof
        estimated = (_USUAL_DOF * (_USUAL_SCATTER * self.top) ** 2 + own_dof * own**2) / dof
        flow_error = np.hypot(pairs.u_flow, _USUAL_SCATTER * pairs.flow.max())
        variance = estimated + pairs.u_dp**2 + (2 * resistance * pairs.flow * flow_error) ** 2
        # Only the scatter's share of the variance is estimated (Welch and Satterthwaite).
        share = float(np.mean(estimated / variance))
        return variance, round(min(dof / share**2, 200))

    @staticmethod
    def limit(variance: Array, dof: int, count: int, expected: Array) -> Array:
        """Return how far one of `count` pairs may miss a loss: Student's t, corrected after Bonferroni."""
        factor = t_limit(_FALSE_ALARMS / (count if count > 2 else 1), dof)
        return np.maximum(factor * np.sqrt(variance), _LEAST_DIFFERENCE * expected)


def find_disagreement(pairs: SystemPairs, noise: PairNoise) -> Disagreement | None:
    """Compare each pair with the system curve through the others. Their errors are taken as independent."""
    count, resistance = len(pairs.flow), pairs.resistance
    if count < 2:
        return None
    dp_variance, dof = noise.of(pairs, float(np.median(resistance)))
    weight = pairs.flow**4 / dp_variance
    others_weight = np.maximum(weight.sum() - weight, 1e-12 * weight)
    others = ((weight * resistance).sum() - weight * resistance) / others_weight
    limit = noise.limit(1 / weight + 1 / others_weight, dof, count, others)
    worst = int(np.argmax(np.abs(resistance - others) / limit))
    if abs(resistance[worst] - others[worst]) <= limit[worst]:
        return None
    square = float(pairs.flow[worst] ** 2)
    expected = pairs.static + float(others[worst]) * square
    return Disagreement(int(pairs.rows[worst]), expected, float(limit[worst]) * square)
