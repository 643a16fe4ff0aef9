"""Whether a series of values changes by more than its uncertainties and its scatter explain.

Two tests can show a drift. Any change counts that exceeds what the instruments' accuracy allows. But a rig
keeps its instruments, so that most of their error is the same each year. A loss that matters therefore also
counts if it exceeds the scatter from term to term, by a one-sided t-test.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from labreport.i18n.scale import COVERAGE
from labreport.numerics import Array
from labreport.numerics.regression import deviation, t_two_sided_p
from labreport.numerics.uncertainty import coverage_factor

TERM = 90  # days; campaigns of one term share their gauges' errors
_CHANCE = 0.002  # that scatter alone passes for a slope beyond the accuracy; and as much again for a step
_CONSISTENT = 1.5  # scatter over uncertainty, up to which the uncertainties are believed
_LEAST = 0.01  # of the mean; a smaller change matters to nobody
_LEAST_LOSS = 0.03  # of the mean; a smaller one must exceed the instruments' accuracy
_LEAST_RISE = 0.02  # of the last value before it; a smaller one suggests no repair
_REPEATABILITY = 0.003  # of the mean: the least scatter from term to term that is believed
_WANDERING = 0.2  # of the instruments' uncertainty: that least scatter, where it is larger
_LEAST_T = 3.5  # for a loss; so a long series keeps most of its false alarms for the other tests
_FEWEST_TERMS = 3  # that show a scatter
_TERMS_AFTER = 4  # after a rise, that help to judge the fall before it


class _Limits(NamedTuple):
    """What a change of one shape must exceed."""

    least: float  # standard uncertainties, to be beyond the instruments' accuracy
    certain: float  # and those beyond which the scatter need not prove it too, where that accuracy is known
    loss_chance: float  # that scatter alone passes for a loss
    repaired_chance: float  # or for a loss with a rise after it


_SLOPE = _Limits(2.0, 3.3, 0.016, 0.015)
_STEP = _Limits(3.0, 3.8, 0.002, 0.001)  # a step is the best of many tries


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
    by_scatter_alone: bool = False  # a drift whose uncertainty takes the instruments' errors as constant


class Rise(NamedTuple):
    """A rise after a fall, as a repair gives."""

    between: tuple[float, float]  # days
    size: float


class Period(NamedTuple):
    """The time from one repair to the next."""

    rows: slice
    change: Change | None
    rise: Rise | None = None  # that ends it, where no repair is on record


class _Term(NamedTuple):
    """The campaigns of one term, as one value."""

    row: int  # of the first
    day: float
    last_day: float
    value: float
    u: float


class _Loss(NamedTuple):
    """A loss that a rise ends."""

    change: Change
    chance: float  # its p-value, Bonferroni-corrected


class _Scatter(NamedTuple):
    """The standard deviation from term to term."""

    value: float
    dof: int

    def chance_of(self, size: float, weight: float) -> float:
        """Return the one-sided p-value of a sum of terms, whose weights have this norm."""
        t = abs(size) / (weight * self.value) if self.value else 0.0
        return t_two_sided_p(t, self.dof) / 2 if self.dof and t > _LEAST_T else 1.0


def periods_of(
    days: Array, values: Array, u: Array, u_is_complete: bool, repairs: Sequence[float] = ()
) -> list[Period]:
    """Split a series at the days of repairs, and at each rise after a fall, and judge every part.

    The other arguments are as for `change_of`. A campaign on the day of a repair counts as after it.
    Where a part proves no loss by itself, the level after its repair may help to.
    """
    logged = [_terms(days, values, u, rows) for rows in between_repairs(days, repairs)]
    parts = [part for terms in logged for part in _split_at_rises(terms, len(logged))]
    judged = sum(len(terms) >= _FEWEST_TERMS for terms, _ in parts) or 1
    periods = []
    for (terms, repaired), (later, _) in pairwise([*parts, ([], None)]):
        change = _best_change(terms, u_is_complete, judged)
        if later and not (change and change.is_drift and change.size < 0):
            loss = repaired or _repaired_loss(terms, later, 1)
            change = loss.change if loss else change
        rows = slice(terms[0].row, later[0].row if later else len(days))
        rise = None
        if repaired and change:
            rise = Rise((terms[-1].last_day, later[0].day), later[0].value - change.start - change.size)
        periods.append(Period(rows, change, rise))
    return periods


def change_of(days: Array, values: Array, u: Array, u_is_complete: bool) -> Change | None:
    """Return the drift that fits best, or else the slope; None where nothing can be judged.

    `days` ascend. `u` is 0 where unknown, and complete where it covers the instruments' errors.
    """
    return _best_change(_terms(days, values, u, slice(0, len(days))), u_is_complete, 1)


def between_repairs(days: Array, repairs: Sequence[float]) -> list[slice]:
    """Return the rows from each repair to the next, where there are any."""
    edges = sorted({0, *np.searchsorted(days, repairs).tolist(), len(days)})
    return [slice(start, stop) for start, stop in pairwise(edges)]


def term_rows(days: Array, rows: slice) -> Iterator[slice]:
    """Yield the rows of each term: a campaign, and all that follow it within `TERM` days."""
    start = rows.start
    while start < rows.stop:
        stop = min(int(np.searchsorted(days, days[start] + TERM, side="right")), rows.stop)
        yield slice(start, stop)
        start = stop


def _terms(days: Array, values: Array, u: Array, rows: slice) -> list[_Term]:
    return [
        _Term(it.start, days[it.start], days[it.stop - 1], _midmean(values[it]), float(np.median(u[it])))
        for it in term_rows(days, rows)
    ]


def _midmean(values: Array) -> float:
    """Return the mean without the lowest and the highest quarter; of up to four values, the median."""
    dropped = (len(values) + 1) // 4
    return float(np.sort(values)[dropped : len(values) - dropped].mean())


def _columns(terms: Sequence[_Term]) -> tuple[Array, Array, Array]:
    days, values, u = np.array([(term.day, term.value, term.u) for term in terms]).T
    return days, values, u


def _shapes(days: Array) -> Iterator[tuple[Array, bool]]:
    """Yield the slope and then every step, each from 0 to 1, with whether it is a step."""
    yield (days - days[0]) / np.ptp(days), False
    if len(days) >= _FEWEST_TERMS:
        yield from ((1.0 * (days >= day), True) for day in days[1:])


def _best_change(terms: Sequence[_Term], u_is_complete: bool, periods: int) -> Change | None:
    """Return the change of one of several periods, which share the chance of a false alarm."""
    if len(terms) < (2 if u_is_complete else _FEWEST_TERMS):
        return None
    tried = []
    for shape, is_step in _shapes(_columns(terms)[0]):
        tries = periods * (len(terms) - 1 if is_step else 1)
        change = _fit(shape, terms, u_is_complete, is_step, tries)
        tried.append(change if change.is_drift else _tested_as_loss(change, shape, terms, tries))
    return min((change for change in tried if change.is_drift), key=_misfit, default=tried[0])


def _misfit(change: Change) -> float:
    """A step has one more free parameter, its date, so it must fit clearly better."""
    return change.residual * (1 + 0.5 * change.is_step)


def _weights(shape: Array) -> Array:
    """Return the weight of each value in the least-squares slope."""
    centred = shape - shape.mean()
    return np.asarray(centred / (centred @ centred))


def _fit(shape: Array, terms: Sequence[_Term], u_is_complete: bool, is_step: bool, tries: int) -> Change:
    """Fit values ≈ start + size · shape. It is a drift if it exceeds the instruments' accuracy."""
    days, values, u = _columns(terms)
    weights = _weights(shape)
    size, dof = float(weights @ values), len(values) - 2
    start = float(values.mean() - size * shape.mean())
    scatter = deviation(values - start - size * shape, dof)
    stated = math.hypot(*(weights * u))  # the size's standard uncertainty, from the values' own
    observed = scatter * math.hypot(*weights)  # and from their scatter
    limits = _STEP if is_step else _SLOPE
    t = size / observed if observed else math.inf
    p_value = t_two_sided_p(t, dof) * tries if dof else 1.0  # Bonferroni-corrected
    believed = u_is_complete and observed <= _CONSISTENT * stated
    certain = believed and abs(size) > limits.certain * max(stated, observed)
    least = max(limits.least * stated, _LEAST * abs(values.mean()))
    between = (float(days[shape == 0][-1]), float(days[shape == 1][0]))
    is_drift = bool(abs(size) > least and (p_value < _CHANCE or certain))
    expanded = max(COVERAGE * stated, float(coverage_factor(dof)) * observed if dof else 0.0)
    return Change(is_step, between, start, size, max(stated, observed), expanded, is_drift, scatter)


def _tested_as_loss(change: Change, shape: Array, terms: Sequence[_Term], tries: int) -> Change:
    """Return the change as a drift if it is a loss that the scatter does not explain."""
    if len(terms) < _FEWEST_TERMS or not _matters(-change.size, terms):
        return change
    dof = len(terms) - 2
    scatter = _scatter_of(change.residual, dof, terms)
    chance = scatter.chance_of(change.size, math.hypot(*_weights(shape)))
    limits = _STEP if change.is_step else _SLOPE
    return _as_drift(change, shape, scatter) if chance * tries < limits.loss_chance else change


def _matters(size: float, terms: Sequence[_Term]) -> bool:
    return bool(size > _LEAST_LOSS * abs(np.mean([term.value for term in terms])))


def _scatter_of(residual: float, dof: int, terms: Sequence[_Term]) -> _Scatter:
    """Return the scatter about a fit. A few terms may agree better by chance than a rig repeats."""
    _, values, u = _columns(terms)
    return _Scatter(max(residual, _REPEATABILITY * abs(values.mean()), _WANDERING * u.mean()), dof)


def _as_drift(change: Change, shape: Array, scatter: _Scatter) -> Change:
    u_size = scatter.value * math.hypot(*_weights(shape))
    expanded = float(coverage_factor(scatter.dof)) * u_size
    return replace(change, u_size=u_size, U_size=expanded, is_drift=True, by_scatter_alone=True)


def _split_at_rises(terms: list[_Term], periods: int) -> Iterator[tuple[list[_Term], _Loss | None]]:
    """Yield the terms up to each rise after a fall, with that fall; and then the rest, with None."""
    while True:
        places = range(_FEWEST_TERMS, len(terms))
        tried = {at: _repaired_loss(terms[:at], terms[at:], periods * len(places)) for at in places}
        found = {at: loss for at, loss in tried.items() if loss}
        if not found:
            yield terms, None
            return
        at = min(found, key=lambda at: found[at].chance)
        yield terms[:at], found[at]
        terms = terms[at:]


def _repaired_loss(before: list[_Term], later: list[_Term], tries: int) -> _Loss | None:
    """Return a loss that a rise ends; None unless the terms show both.

    The terms after the rise follow a line of their own. It starts where the loss began, or at any level.
    """
    after = later[:_TERMS_AFTER]
    level = min(term.value for term in after[:2])  # one odd year is no repair
    if len(before) < _FEWEST_TERMS or level - before[-1].value < _LEAST_RISE * abs(before[-1].value):
        return None
    days, values, _ = _columns([*before, *after])
    is_after = 1.0 * (days >= after[0].day)
    found = []
    for shape, is_step in _shapes(days[: len(before)]):
        change = _fit(shape, before, False, is_step, tries)
        is_one_odd_year = is_step and shape.sum() < 2
        rise = level - change.start - change.size
        if is_one_odd_year or not _matters(-change.size, before):
            continue
        restored = [np.pad(shape, (0, len(after))), np.ones_like(days)]
        restored += [is_after * (days - after[0].day) / TERM] if len(after) > 1 else []
        fits = [_first_coefficient(it, values, before) for it in (restored, [*restored, is_after])]
        chance, scatter = min(fits)
        chance *= tries * (len(before) - 2 if is_step else 1)
        rise_weight = math.hypot(1, *(1 / len(before) + _weights(shape) * (1 - shape.mean())))
        limits = _STEP if is_step else _SLOPE
        if chance < limits.repaired_chance and rise > COVERAGE * rise_weight * scatter.value:
            found.append(_Loss(_as_drift(change, shape, scatter), chance))
    return min(found, key=lambda loss: _misfit(loss.change), default=None)


def _first_coefficient(
    columns: Sequence[np.ndarray], values: Array, terms: list[_Term]
) -> tuple[float, _Scatter]:
    """Fit by least squares. Return the p-value of the first column's coefficient, and the scatter."""
    design = np.column_stack(columns)
    weights = np.linalg.pinv(design)
    coefficients = weights @ values
    dof = len(values) - len(columns)
    scatter = _scatter_of(deviation(values - design @ coefficients, dof), dof, terms)
    return scatter.chance_of(float(coefficients[0]), math.hypot(*weights[0])), scatter
