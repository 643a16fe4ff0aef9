"""Sums, means, straight lines and integrals over the rows of each group, with their derivatives.

>>> x, y = np.array([1.0, 2, 3, 1, 2]), np.array([3.0, 5, 7, 1, 2])
>>> aggregate("slope", [y, x], groups=np.array([0, 0, 0, 1, 1]), size=2).value.tolist()
[2.0, 1.0]
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from labreport.numerics import Array

Positions = NDArray[np.intp]

_SAME = 1e-12  # values that differ by a smaller share than this are equal but for floating-point error


@dataclass(frozen=True, eq=False)
class Sample:
    """The rows that count, each with the number of its group."""

    rows: Positions
    groups: Positions
    size: int  # the number of groups

    @cached_property
    def count(self) -> Array:
        return np.bincount(self.groups, minlength=self.size).astype(float)

    def total(self, values: Array) -> Array:
        return np.bincount(self.groups, values, self.size).astype(float)

    def mean(self, values: Array) -> Array:
        return self.total(values) / self.count

    def deviations(self, values: Array) -> Array:
        """Return each value less the mean of its group."""
        return _without_noise(values - self.mean(values)[self.groups], values)


@dataclass(frozen=True, eq=False)
class Aggregated:
    """One value for each group; NaN where its rows give none."""

    sample: Sample
    value: Array
    weights: tuple[Array, ...]  # for each argument, the value's derivative by each row of the sample
    # A mean or a line also tells the rows' standard deviation about it, with its degrees of freedom.
    scatter: Array | None = None
    dof: Array | None = None
    # The independent errors that this scatter causes in the value, per unit of it.
    scatter_effects: Mapping[str, Array] = field(default_factory=dict)


def aggregate(
    function: str, columns: Sequence[Any], groups: Any = 0, size: int = 1, counted: Any = True
) -> Aggregated:
    """Apply one of `AGGREGATES` to each group's rows that are `counted` and have a value in every column."""
    *columns, groups, counted = np.broadcast_arrays(*map(np.atleast_1d, (*columns, groups, counted)))
    rows = np.flatnonzero(counted & np.isfinite(columns).all(axis=0))
    with np.errstate(all="ignore"):
        return AGGREGATES[function](Sample(rows, groups[rows], size), *(column[rows] for column in columns))


def _count(sample: Sample, y: Array) -> Aggregated:
    return Aggregated(sample, sample.count, (np.zeros_like(y),))


def _sum(sample: Sample, y: Array) -> Aggregated:
    return Aggregated(sample, np.where(sample.count > 0, sample.total(y), np.nan), (np.ones_like(y),))


def _mean(sample: Sample, y: Array) -> Aggregated:
    scatter, dof = _scatter(sample, sample.deviations(y), parameters=1)
    weights = 1 / sample.count[sample.groups]
    return Aggregated(sample, sample.mean(y), (weights,), scatter, dof, {"mean": 1 / np.sqrt(sample.count)})


def _std(sample: Sample, y: Array) -> Aggregated:
    """Return the experimental standard deviation, whose own is s/√(2ν) (JCGM 100, E.4.3)."""
    deviations = sample.deviations(y)
    scatter, dof = _scatter(sample, deviations, parameters=1)
    weights = np.nan_to_num(deviations / (dof * scatter)[sample.groups])
    return Aggregated(sample, scatter, (weights,), scatter, dof, {"std": 1 / np.sqrt(2 * dof)})


def _at_max(sample: Sample, x: Array, y: Array) -> Aggregated:
    """Return the x of the first row that has the largest y."""
    largest = np.full(sample.size, -np.inf)
    np.maximum.at(largest, sample.groups, y)
    candidates = np.flatnonzero(y == largest[sample.groups])
    _, first = np.unique(sample.groups[candidates], return_index=True)
    chosen = np.zeros_like(x)
    chosen[candidates[first]] = 1.0
    return Aggregated(sample, _sum(sample, chosen * x).value, (chosen, np.zeros_like(y)))


def _max(sample: Sample, y: Array) -> Aggregated:
    found = _at_max(sample, y, y)
    return Aggregated(sample, found.value, found.weights[:1])


def _min(sample: Sample, y: Array) -> Aggregated:
    found = _at_max(sample, y, -y)
    return Aggregated(sample, found.value, found.weights[:1])


def _slope(sample: Sample, y: Array, x: Array) -> Aggregated:
    return _through_origin(sample, sample.deviations(y), sample.deviations(x), parameters=2)


def _slope0(sample: Sample, y: Array, x: Array) -> Aggregated:
    return _through_origin(sample, y, x, parameters=1)


def _through_origin(sample: Sample, y: Array, x: Array, parameters: int) -> Aggregated:
    squares = sample.total(x * x)
    slope = sample.total(x * y) / squares
    fitted = slope[sample.groups] * x
    weights = (x / squares[sample.groups], (y - 2 * fitted) / squares[sample.groups])
    scatter, dof = _scatter(sample, _without_noise(y - fitted, y), parameters)
    return Aggregated(sample, slope, weights, scatter, dof, {f"tilt {parameters}": 1 / np.sqrt(squares)})


def _intercept(sample: Sample, y: Array, x: Array) -> Aggregated:
    """Return ȳ − b·x̄. It shares the error of the line's tilt with the slope b."""
    line, centre, share = _slope(sample, y, x), sample.mean(x), 1 / sample.count[sample.groups]
    by_y = share - centre[sample.groups] * line.weights[0]
    by_x = -share * line.value[sample.groups] - centre[sample.groups] * line.weights[1]
    effects = {name: -centre * effect for name, effect in line.scatter_effects.items()}
    effects["level"] = 1 / np.sqrt(sample.count)
    value = _without_noise(sample.mean(y) - line.value * centre, sample.mean(y))
    return Aggregated(sample, value, (by_y, by_x), line.scatter, line.dof, effects)


def _integral(sample: Sample, y: Array, x: Array) -> Aggregated:
    """Return the sum of the trapezoids between neighbours, from the least x to the greatest."""
    order = np.lexsort((x, sample.groups))
    are_neighbours = sample.groups[order[:-1]] == sample.groups[order[1:]]
    left, right = order[:-1][are_neighbours], order[1:][are_neighbours]
    width, height = x[right] - x[left], (y[left] + y[right]) / 2
    by_y = (np.bincount(left, width, len(x)) + np.bincount(right, width, len(x))) / 2
    by_x = np.bincount(right, height, len(x)) - np.bincount(left, height, len(x))
    value = np.where(sample.total(by_y) > 0, sample.total(by_y * y), np.nan)
    return Aggregated(sample, value, (by_y, by_x.astype(float)))


def _scatter(sample: Sample, residuals: Array, parameters: int) -> tuple[Array, Array]:
    dof = np.maximum(sample.count - parameters, 0)
    return np.where(dof > 0, np.sqrt(sample.total(residuals**2) / dof), np.nan), dof


def _without_noise(differences: Array, values: Array) -> Array:
    return np.where(np.abs(differences) <= _SAME * np.abs(values), 0.0, differences)


AGGREGATES: Mapping[str, Callable[..., Aggregated]] = {
    "mean": _mean, "sum": _sum, "std": _std, "min": _min, "max": _max, "count": _count, "slope": _slope,
    "intercept": _intercept, "slope0": _slope0, "integral": _integral, "at_max": _at_max,
}  # fmt: skip
