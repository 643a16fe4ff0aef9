"""The curve of a controlled circulator: a straight control line up to a knee, and then the pump's limit.

The fit works in scaled variables: q = flow and p = Δp, each over its largest reading.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.polynomial.polynomial import polyval

from labreport.hydraulics.curve import Curve
from labreport.numerics import Array
from labreport.numerics.regression import deviation, least_squares, powers

Mode = Literal["constant_dp", "proportional_dp"]

REACH = 1.1  # times the largest flow: so far the curve is continued, since the limit may set in at any flow
_LINE_TERMS: dict[Mode, int] = {"constant_dp": 1, "proportional_dp": 2}
_SAME_SETTING = 0.015  # of the largest flow
_MOST_KNEES = 24  # places that are tried
_CUBIC_FROM = 6  # settings on the limit
_PENALTY = 7.0  # in variances: what a further parameter must take off the sum of squares
_LEAST_SCATTER = 0.002
# Where one setting alone lies on the limit, its slope is taken to lie between these, in knee Δp per flow.
_LIMIT_SLOPES = (0.5, 4.0)
_LEAST_KNEE_RANGE = 0.3  # of the gap between the readings on either side
_NEXT_TERM = 2.0  # the standard uncertainty of the first term that the limit's polynomial lacks
_NODES = 81  # of each part


class ControlledCurve(Curve):
    """A curve that says nothing beyond `REACH`, so that no operating point is found there."""

    @cached_property
    def runout(self) -> float:
        reach = REACH * self.known[1]
        return reach if self.at(reach) >= 0 else self.flow_at(0.0)


@dataclass(frozen=True, eq=False)
class ControlFit:
    """A fit with a given split of the rows between the control line and the limit."""

    mode: Mode
    flow: Array
    dp: Array
    on_limit: np.ndarray  # for each row
    limit_terms: int  # of the limit's polynomial; 0 where the readings do not reach the limit
    shape_error: float = 0.0  # of what the readings cannot show of the limit, in standard uncertainties

    @cached_property
    def scales(self) -> tuple[float, float]:
        return float(self.flow.max()), float(self.dp.max())

    @cached_property
    def q(self) -> Array:
        return self.flow / self.scales[0]

    @cached_property
    def p(self) -> Array:
        return self.dp / self.scales[1]

    @cached_property
    def line(self) -> Array:
        """The control line's coefficients, by ascending power of q."""
        return self._polynomial(~self.on_limit, _LINE_TERMS[self.mode])

    @cached_property
    def limit(self) -> Array:
        """The limit's coefficients, by ascending power of q."""
        fitted, q = self._polynomial(self.on_limit, self.limit_terms), self.q[self.on_limit]
        if self.limit_terms == 1:
            knee, setting = self._guessed_knee(float(q.mean()), fitted[0]), q.mean()
            slope = (fitted[0] - polyval(knee, self.line)) / (setting - knee)
            return np.array([fitted[0] - slope * setting, slope])
        # The next power of q, less the part of it that the fit would take up.
        taken_up = least_squares(powers(q, tuple(range(self.limit_terms))), q**self.limit_terms).parameters
        next_term = self.shape_error * _NEXT_TERM * np.append(-taken_up, 1.0)
        return np.asarray(np.append(fitted, 0.0) + next_term)

    @cached_property
    def knee(self) -> float | None:
        """The q at which the limit cuts the line, near the rows on either side; None if it does not."""
        if not self.limit_terms:
            return None
        last, first = self.q[~self.on_limit].max(), self.q[self.on_limit].min()
        margin = (first - last) / 2 + _SAME_SETTING
        q = np.linspace(max(last - margin, _SAME_SETTING), min(first + margin, 1.0), _NODES)
        gap = polyval(q, self.limit) - polyval(q, self.line)
        (drops,) = np.nonzero((gap[:-1] > 0) & (gap[1:] <= 0))
        if not len(drops):
            return None
        at = drops[-1]
        return float(q[at] + (q[at + 1] - q[at]) * gap[at] / (gap[at] - gap[at + 1]))

    @cached_property
    def curve(self) -> Curve:
        q = np.linspace(0.0, self.knee or REACH, _NODES)
        p = polyval(q, self.line)
        if self.knee:
            beyond = np.linspace(self.knee, REACH, _NODES)[1:]
            q, p = np.append(q, beyond), np.append(p, polyval(beyond, self.limit))
        flow_scale, dp_scale = self.scales
        return ControlledCurve(q * flow_scale, np.asarray(p * dp_scale), (float(self.flow.min()), flow_scale))

    @cached_property
    def residuals(self) -> Array:
        return self.dp - self.curve.at(self.flow)

    @property
    def dof(self) -> int:
        return len(self.flow) - _LINE_TERMS[self.mode] - self.limit_terms

    @property
    def scatter(self) -> float:
        return deviation(self.residuals, self.dof)

    def error_modes(self) -> Iterator[Array]:
        """Yield the independent patterns of errors in Δp, each of length 1, that move the fit."""
        for rows, terms in ((~self.on_limit, _LINE_TERMS[self.mode]), (self.on_limit, self.limit_terms)):
            if terms:
                basis, _ = np.linalg.qr(powers(self.q, tuple(range(terms))) * rows[:, None])
                yield from basis.T

    def through(self, flow: Array, dp: Array, shape_error: float) -> ControlFit:
        """Return the fit of the same form through slightly different readings."""
        return replace(self, flow=flow, dp=dp, shape_error=shape_error)

    def _polynomial(self, rows: np.ndarray, terms: int) -> Array:
        return least_squares(powers(self.q[rows], tuple(range(terms))), self.p[rows]).parameters

    def _guessed_knee(self, q: float, p: float) -> float:
        """Return the middle of the range in which the knee can lie, given one point of the limit."""
        last = float(self.q[~self.on_limit].max())
        top = float(polyval(last, self.line))
        drop, rise = float(polyval(q, self.line)) - p, max(float(self.line[1:].sum()), 0.0)
        drop = max(drop, _LEAST_SCATTER)
        early, late = (q - drop / (rise + slope * max(top, _LEAST_SCATTER) / q) for slope in _LIMIT_SLOPES)
        early, late = max(early, last), max(late, last + _LEAST_KNEE_RANGE * (q - last))
        return (early + late) / 2 + self.shape_error * (late - early) / 2


def count_settings(q: Array) -> int:
    """Return how many settings of the throttle these scaled flows stand for."""
    count, start = 0, -math.inf
    for value in np.sort(q).tolist():
        if value - start > _SAME_SETTING:
            count, start = count + 1, value
    return count


def fit_control(flow: Array, dp: Array, mode: Mode, step: float = 0.0) -> ControlFit | None:
    """Fit the control line, and the limit if the readings call for one. `step` is the last digit of Δp.

    >>> fit = fit_control(np.arange(6.0), np.array([4.0, 4, 4, 3, 1, -1]), "constant_dp")
    >>> round(fit.knee * 5, 6)
    2.5
    """
    if not len(flow) or flow.max() <= 0 or dp.max() <= 0 or count_settings(flow / flow.max()) < 2:
        return None
    fits = list(_candidates(flow, dp, mode))
    # One degree of freedom may leave no scatter by chance.
    scatters = [fit.scatter for fit in fits if fit.dof > 1]
    scatter = max(min(scatters, default=0.0), step / math.sqrt(12), _LEAST_SCATTER * dp.max())
    return min(fits, key=lambda fit: np.sum((fit.residuals / scatter) ** 2) + _PENALTY * fit.limit_terms)


def _candidates(flow: Array, dp: Array, mode: Mode) -> Iterator[ControlFit]:
    """Yield the line alone, and each split that gives a knee with a falling limit."""
    q = flow / flow.max()
    yield ControlFit(mode, flow, dp, np.zeros(len(q), dtype=bool), 0)
    ends = np.unique(q)[:-1]
    for end in ends[np.unique(np.linspace(0, len(ends) - 1, _MOST_KNEES).round().astype(int))]:
        on_limit = q > end
        if count_settings(q[~on_limit]) < 2:
            continue
        settings = count_settings(q[on_limit])
        # A pump's limit is bent, so it gets a parabola wherever the readings allow one.
        terms = [min(settings, 3), 4] if settings >= _CUBIC_FROM else [min(settings, 3)]
        for count in terms:
            fit = ControlFit(mode, flow, dp, on_limit, count)
            if fit.knee and polyval(1.0, fit.limit) < polyval(fit.knee, fit.limit):
                yield fit
