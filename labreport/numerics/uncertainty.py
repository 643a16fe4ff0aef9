"""First-order propagation of uncertainty (JCGM 100, 5.1) through any function, of numbers or of curves.

An uncertain value carries one variant for each independent source of error: what it would be if that source
were off by `STEP` standard uncertainties. A function applied to the variants gives the result's variants, so
inputs that share a source are correlated, and results are deterministic.

>>> gauge = Source("dp", "1")
>>> a = Uncertain.measured(5.0, {gauge: 0.3})
>>> b = Uncertain.measured(2.0, {gauge: 0.3, Source("scatter", "1"): 0.4})
>>> round(standard_uncertainty(propagate(lambda x, y: x - y, a, b)), 6)  # the gauge's error cancels
0.4
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar, overload

import numpy as np

from labreport.core.doubts import Doubt, DoubtedCell, Input, doubted_cells, inputs_of
from labreport.numerics import Array

STEP = 1e-4
# Student's t for 95 % by degrees of freedom (JCGM 100, table G.2). From 60 on it is the customary k = 2.
_DOF = np.array([60, 30, 20, 15, 10, 8, 7, 6, 5, 4, 3, 2.5, 2, 1.5, 1])
_STUDENT = np.array(
    [2.0, 2.042, 2.086, 2.131, 2.228, 2.306, 2.365, 2.447, 2.571, 2.776, 3.182, 3.575, 4.303, 6.017, 12.706]
)
_INVERSE_DOF, _LOG_STUDENT = 1 / _DOF, np.log(_STUDENT)

T_co = TypeVar("T_co", covariant=True)
R = TypeVar("R")


class Source(NamedTuple):
    """An independent cause of error: an instrument's column name or `scatter`, in one run."""

    name: str
    run: str
    part: str = ""
    # How well its size is known: infinite for a given limit, and 0 for a guess, which supports no U.
    dof: float = math.inf
    # Sources whose sizes come from one estimate of a scatter name it here, and share its degrees of freedom.
    estimate: str = ""


@dataclass(frozen=True, eq=False)
class Uncertain(Generic[T_co]):
    value: T_co
    variants: Mapping[Source, T_co] = field(default_factory=dict, repr=False)
    # Passed on to all that follows from it.
    _inputs: frozenset[Input] = field(default=frozenset(), repr=False)

    @staticmethod
    def measured(value: R, errors: Mapping[Source, Any]) -> Uncertain[R]:
        """Return a number or array with the signed effect of one standard uncertainty of each source."""
        return Uncertain(value, {source: value + STEP * error for source, error in errors.items()})

    def map(self, function: Callable[[T_co], R]) -> Uncertain[R]:
        value = function(self.value)
        return Uncertain(
            value, {source: function(one) for source, one in self.variants.items()}, self._inputs
        )

    @property
    def doubted(self) -> frozenset[DoubtedCell]:
        """The outliers that it rests on."""
        return frozenset(doubted_cells(self))

    def doubting(self, cells: Iterable[DoubtedCell]) -> Uncertain[T_co]:
        """Return the same value, marked as resting on these outliers too."""
        doubts = {Doubt("outlier", cell.measurement, cell) for cell in cells}
        return resting_on(self, Input(None, "outliers", doubts=doubts)) if doubts else self


def resting_on(result: Uncertain[R], *others: object) -> Uncertain[R]:
    """Return the same value, resting also on these inputs, and on what these other results rest on."""
    return Uncertain(result.value, result.variants, inputs_of(result, *others))


def propagate(function: Callable[..., R], *inputs: Uncertain[Any]) -> Uncertain[R]:
    """Apply `function` to the inputs' values, and again for each source of error."""
    sources = dict.fromkeys(source for given in inputs for source in given.variants)
    arguments = [[given.variants.get(source, given.value) for source in sources] for given in inputs]
    return Uncertain(
        function(*(given.value for given in inputs)),
        {source: function(*varied) for source, *varied in zip(sources, *arguments, strict=True)},
        frozenset().union(*(given._inputs for given in inputs)),
    )


def drop_if_none(result: Uncertain[R | None]) -> Uncertain[R] | None:
    """Return None for a result that does not exist, such as the crossing of curves that do not meet."""
    if result.value is None:
        return None
    variants = {source: item for source, item in result.variants.items() if item is not None}
    return Uncertain(result.value, variants, result._inputs)


@overload
def standard_uncertainty(result: Uncertain[float]) -> float | None: ...
@overload
def standard_uncertainty(result: Uncertain[Array]) -> Array: ...
def standard_uncertainty(result: Uncertain[Any]) -> float | Array | None:
    """Return the standard uncertainty. With no source of error it is unknown: None, or NaN in an array."""
    is_array = isinstance(result.value, np.ndarray)
    if not result.variants:
        return np.full(result.value.shape, np.nan) if is_array else None
    u = np.sqrt(np.square(np.array(list(result.variants.values())) - result.value).sum(axis=0)) / STEP
    return u if is_array else float(u)


@overload
def expanded_uncertainty(result: Uncertain[float]) -> float | None: ...
@overload
def expanded_uncertainty(result: Uncertain[Array]) -> Array: ...
def expanded_uncertainty(result: Uncertain[Any]) -> float | Array | None:
    """Return U = k·u for 95 % (JCGM 100, G.4). Where the data support none it is None, or NaN in an array.

    With very few degrees of freedom, G.4 would let one more known error narrow the interval. So U is never
    less than what the estimated scatter alone gives.

    >>> mean_of_five = Uncertain.measured(7.0, {Source("scatter", "1", dof=4): 0.1})
    >>> round(expanded_uncertainty(mean_of_five), 3)
    0.278
    """
    if not result.variants:
        return np.full(result.value.shape, np.nan) if isinstance(result.value, np.ndarray) else None
    dof, variances = _variances(result)
    with_and_without_limits = np.array((variances, variances)).swapaxes(0, 1)
    with_and_without_limits[dof == math.inf, 1] = 0.0
    expanded: Array = _expanded(dof, with_and_without_limits).max(axis=0)
    if isinstance(result.value, np.ndarray):
        return expanded
    return None if np.isnan(expanded) else float(expanded)


def effective_dof(result: Uncertain[Any]) -> Array:
    """Return the degrees of freedom by Welch and Satterthwaite: ν = u⁴ / Σ (uᵢ⁴/νᵢ) (JCGM 100, G.2b)."""
    return _effective_dof(*_variances(result)) if result.variants else np.full(np.shape(result.value), np.inf)


def _variances(result: Uncertain[Any]) -> tuple[Array, Array]:
    """Return the degrees of freedom of each independent estimate, and its variance along the first axis."""
    squares = np.square((np.array(list(result.variants.values())) - result.value) / STEP)
    variances: dict[tuple[str, float], Any] = {}
    for source, square in zip(result.variants, squares, strict=True):
        key = (source.estimate or f"{source.name} {source.run}" if source.dof < math.inf else "", source.dof)
        variances[key] = variances[key] + square if key in variances else square
    return np.array([dof for _, dof in variances], dtype=float), np.array(list(variances.values()))


def _effective_dof(dof: Array, variances: Array) -> Array:
    total = variances.sum(axis=0)
    with np.errstate(divide="ignore", invalid="ignore"):
        shares = (np.square(variances / total).T / dof).T
        return np.asarray(1 / np.where(variances > 1e-12 * total, shares, 0.0).sum(axis=0))


def _expanded(dof: Array, variances: Array) -> Array:
    return np.asarray(np.sqrt(variances.sum(axis=0)) * coverage_factor(_effective_dof(dof, variances)))


def coverage_factor(dof: float | Array) -> Array:
    """Return Student's factor for 95 %, and at least 2. With less than one degree of freedom it is NaN.

    >>> coverage_factor(np.array([0, 1, 9, 1000])).round(2).tolist()
    [nan, 12.71, 2.26, 2.0]
    """
    factor = np.exp(np.interp(1 / np.maximum(dof, 1.0), _INVERSE_DOF, _LOG_STUDENT))
    return np.where(np.asarray(dof) > 1 - 1e-9, factor, np.nan)


def dof_for_factor(factor: float) -> float:
    """Return the degrees of freedom at which `coverage_factor` has this value."""
    if factor <= _STUDENT[0]:
        return math.inf
    return float(1 / np.interp(math.log(factor), _LOG_STUDENT, _INVERSE_DOF))


def budget(result: Uncertain[float]) -> dict[str, float]:
    """Return the standard uncertainty that each kind of source contributes, the largest first."""
    variances: dict[str, float] = defaultdict(float)
    for source, variant in result.variants.items():
        variances[source.name] += ((variant - result.value) / STEP) ** 2
    ranked = sorted(variances.items(), key=lambda item: -item[1])
    return {name: math.sqrt(variance) for name, variance in ranked}
