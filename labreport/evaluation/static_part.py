"""Decides whether a run's system pairs call for a static part, and fits it with its uncertainty."""

import math
from dataclasses import dataclass

import numpy as np

from labreport.evaluation.pairs import PairNoise, SystemPairs, find_disagreement
from labreport.evaluation.readings import with_scatter
from labreport.evaluation.results.single import SCATTER
from labreport.evaluation.results.system import Disagreement
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.system import fit_system, system_curve
from labreport.numerics import Array
from labreport.numerics.regression import t_limit
from labreport.numerics.uncertainty import Source, Uncertain, propagate

FEWEST_PAIRS = 3  # two pairs lie on a curve with some static part, whatever their errors
_FALSE_FITS = 0.01  # the share of systems without a static part that may be given one
_LEAST_STATIC = 0.03  # of the pairs' largest Δp; a smaller one hardly moves the operating point
_LEAST_SPREAD = 0.05  # the flows' standard deviation over the largest; less is one setting, read repeatedly
_SLIP_FACTOR = 6  # by which a pair with a shifted decimal point exceeds all the others
_MOST_LEFT_OUT = 12  # pairs that are each tried as the odd one
_BORROWED_DOF = 3  # the most that the pump curve's scatter counts beside the pairs' own


@dataclass(frozen=True, eq=False)
class StaticFit:
    """What a fitted static part makes of the pairs."""

    odd: Disagreement | None  # the pair that lies off the curve of the others
    others: Curve


class _Line:
    """Δp = static + resistance · V̇² through the pairs, by least squares."""

    def __init__(self, pairs: SystemPairs, noise: PairNoise) -> None:
        self.pairs, self.noise = pairs, noise
        self.static, self.resistance = fit_system(pairs.flow, pairs.dp)
        squares, count = pairs.flow**2, len(pairs.flow)
        centred = squares - squares.mean()
        spread = float(centred @ centred) or math.inf
        self.residuals = pairs.dp - self.static - self.resistance * squares
        self.freedom = np.maximum(1 - 1 / count - centred**2 / spread, 1e-12)  # 1 − leverage
        self.static_weights = 1 / count - squares.mean() * centred / spread
        self.variance, self.dof = noise.of(pairs, max(self.resistance, 0.0))

    def rejects_zero(self) -> bool:
        """Test the static part by Student's t. An error of the gauge's zero looks the same, and counts."""
        pairs, own_dof = self.pairs, len(self.pairs.flow) - 2
        if self.resistance <= 0 or pairs.flow.std() < _LEAST_SPREAD * pairs.flow.max():
            return False
        pooled = (self.dof + np.sum(self.residuals**2 / self.variance)) / (self.dof + own_dof)
        u = math.sqrt(pooled * (self.static_weights**2 @ self.variance) + np.median(pairs.u_dp) ** 2)
        limit = max(t_limit(_FALSE_FITS, self.dof + own_dof) * u, _LEAST_STATIC * pairs.dp.max())
        return bool(abs(self.static) > limit)

    def furthest(self) -> int:
        """Return the position of the pair without which the others fit best."""
        return int(np.argmax(self.residuals**2 / self.freedom))

    def disagreement(self) -> Disagreement | None:
        """Compare the furthest pair with the curve through the others."""
        pairs, index = self.pairs, self.furthest()
        if len(pairs.flow) < FEWEST_PAIRS or self.freedom[index] < 1e-9:
            return None
        others = _Line(pairs.without(index), self.noise)
        loss = others.resistance * pairs.flow[index] ** 2
        own, _ = self.noise.of(pairs.part([index]), max(others.resistance, 0.0))
        variance = own[0] + others.variance.mean() * (1 / self.freedom[index] - 1)
        limit = self.noise.limit(np.array([variance]), others.dof, len(pairs.flow), np.array([loss]))[0]
        if abs(pairs.dp[index] - others.static - loss) <= limit:
            return None
        return Disagreement(int(pairs.rows[index]), float(others.static + loss), float(limit))


def find_static_fit(pairs: SystemPairs, noise: PairNoise, asked: bool) -> StaticFit | None:
    """Return None where the pairs are to be averaged: they allow a static part of zero, or all but one do."""
    if not asked and (len(pairs.flow) < FEWEST_PAIRS or _has_slip(pairs)):
        return None
    line = _Line(pairs, noise)
    if line.resistance <= 0:
        return None
    odd = line.disagreement()
    others = _Line(pairs.without(line.furthest()), noise) if odd else line
    if not asked:
        if odd and _rest_needs_none(line):
            return None
        if not (line.rejects_zero() or others.rejects_zero()):
            return None
    sound = others if others.resistance > 0 else line
    return StaticFit(odd, system_curve(1 / sound.resistance, sound.static, float(pairs.flow.max())))


def _has_slip(pairs: SystemPairs) -> bool:
    """Tell whether one pair lies so far out that it alone would set the curve."""
    ranked = (np.sort(column) for column in (pairs.flow, pairs.dp))
    return any(column[-1] > _SLIP_FACTOR * column[-2] for column in ranked)


def _rest_needs_none(line: _Line) -> bool:
    """Tell whether all pairs but one lie on a parabola through the origin."""
    count = len(line.pairs.flow)
    rests = map(line.pairs.without, range(count) if count <= _MOST_LEFT_OUT else [line.furthest()])
    return any(
        not find_disagreement(rest, line.noise) and not _Line(rest, line.noise).rejects_zero()
        for rest in rests
    )


def fitted_parameters(
    flow: Uncertain[Array], dp: Uncertain[Array], flow_rounding: float, source: Source, scatter: float
) -> Uncertain[Array]:
    """Return the static part and 1/x, with the instruments' errors and those that each pair has by itself.

    `scatter` is that of a Δp as known from elsewhere. Pairs that scatter more about their curve raise it.
    """
    static, resistance = fit_system(flow.value, dp.value)
    squares, own_dof = flow.value**2, len(flow.value) - 2
    residuals = dp.value - static - resistance * squares
    by_flow = 2 * resistance * math.sqrt(squares.mean()) * flow_rounding
    errors = [(source, scatter), (Source("rounding", source.run, "pair flow"), by_flow)]
    known = scatter**2 + by_flow**2
    if own_dof and residuals @ residuals > own_dof * known:
        borrowed = min(source.dof, _BORROWED_DOF) if source.dof < math.inf else 0
        dof = borrowed + own_dof
        size = math.sqrt((borrowed * known + residuals @ residuals) / dof)
        errors = [(Source(SCATTER, source.run, "pair", dof, f"{source.run} pairs"), size)]
    # Of all that the pairs' own errors do, only their level and their tilt move the fit.
    modes, _ = np.linalg.qr(np.column_stack((np.ones(len(squares)), squares / squares.max())))
    for origin, size in errors:
        for name, mode in zip(("level", "tilt"), modes.T, strict=True):
            dp = with_scatter(dp, origin._replace(part=f"{origin.part} {name}"), size * mode)
    return propagate(lambda flows, dps: np.array(fit_system(flows, dps)), flow, dp)
