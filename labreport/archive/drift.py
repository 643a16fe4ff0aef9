"""Whether a series of values changes by more than its uncertainties and its scatter explain."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from labreport.i18n.scale import COVERAGE
from labreport.numerics import Array
from labreport.numerics.regression import deviation, t_two_sided_p
from labreport.numerics.uncertainty import coverage_factor

TERM = 90  # days; campaigns of one term share their gauges' errors
_CHANCE = 0.005  # that scatter alone passes for a slope; and as much again for a step
_CONSISTENT = 1.5  # scatter over uncertainty, up to which the uncertainties are believed
_LEAST = 0.01  # of the mean; a smaller change matters to nobody


class _Limits(NamedTuple):
    """Multiples of the change's standard uncertainty."""

    least: float  # that any drift must exceed
    certain: float  # beyond which the scatter need not prove it too, where the gauges' accuracy is known


_SLOPE, _STEP = _Limits(2.0, 3.3), _Limits(3.0, 3.8)  # a step is the best of many tries


@dataclass(frozen=True, eq=False)
class Change:
    """A steady change from the first term to the last, or a step from one term to the next."""

    is_step: bool
    between: tuple[float, float]  # days
    start: float  # the value before it
    size: float
    u_size: float  # from the uncertainties or the scatter, whichever is larger
    U_size: float  # expanded, for 95 %
    is_drift: bool
    residual: float


def change_of(days: Array, values: Array, u: Array, u_is_complete: bool) -> Change | None:
    """Return the drift that fits best, or else the slope; None where nothing can be judged.

    `days` ascend. `u` is 0 where unknown, and complete where it covers the instruments' errors.
    """
    terms = np.array([(days[rows][0], np.median(values[rows]), np.median(u[rows])) for rows in _terms(days)])
    if len(terms) < (2 if u_is_complete else 3):
        return None
    days, values, u = terms.T
    tried = [_fit((days - days[0]) / np.ptp(days), terms, u_is_complete, is_step=False)]
    if len(terms) > 2:
        tried += [_fit(1.0 * (days >= day), terms, u_is_complete, is_step=True) for day in days[1:]]
    drifts = [change for change in tried if change.is_drift]
    # A step has one more free parameter, its date, so it must fit clearly better.
    return min(drifts, key=lambda change: change.residual * (1 + 0.5 * change.is_step), default=tried[0])


def _terms(days: Array) -> Iterator[slice]:
    """Yield the rows of each term: a campaign, and all that follow it within `TERM` days."""
    start = 0
    while start < len(days):
        stop = int(np.searchsorted(days, days[start] + TERM, side="right"))
        yield slice(start, stop)
        start = stop


def _fit(shape: Array, terms: Array, u_is_complete: bool, is_step: bool) -> Change:
    """Fit values ≈ start + size · shape, where `shape` runs from 0 to 1."""
    days, values, u = terms.T
    centred = shape - shape.mean()
    weights = centred / (centred @ centred)  # of each value in the least-squares slope
    size, dof = float(weights @ values), len(values) - 2
    start = float(values.mean() - size * shape.mean())
    scatter = deviation(values - start - size * shape, dof)
    stated = math.hypot(*(weights * u))  # the size's standard uncertainty, from the values' own
    observed = scatter * math.hypot(*weights)  # and from their scatter
    limits, tries = (_STEP, len(values) - 1) if is_step else (_SLOPE, 1)
    t = size / observed if observed else math.inf
    p_value = t_two_sided_p(t, dof) * tries if dof else 1.0  # Bonferroni-corrected
    believed = u_is_complete and observed <= _CONSISTENT * stated
    certain = believed and abs(size) > limits.certain * max(stated, observed)
    least = max(limits.least * stated, _LEAST * abs(values.mean()))
    between = (float(days[shape == 0][-1]), float(days[shape == 1][0]))
    is_drift = bool(abs(size) > least and (p_value < _CHANCE or certain))
    expanded = max(COVERAGE * stated, float(coverage_factor(dof)) * observed if dof else 0.0)
    return Change(is_step, between, start, size, max(stated, observed), expanded, is_drift, scatter)
