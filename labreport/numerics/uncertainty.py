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
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar, overload

import numpy as np

from labreport.numerics import Array

STEP = 1e-4

T_co = TypeVar("T_co", covariant=True)
R = TypeVar("R")


class Source(NamedTuple):
    """An independent cause of error: an instrument's column name or `scatter`, in one run."""

    name: str
    run: str
    part: str = ""


@dataclass(frozen=True, eq=False)
class Uncertain(Generic[T_co]):
    value: T_co
    variants: Mapping[Source, T_co] = field(default_factory=dict, repr=False)

    @staticmethod
    def measured(value: R, errors: Mapping[Source, Any]) -> Uncertain[R]:
        """Return a number or array with the signed effect of one standard uncertainty of each source."""
        return Uncertain(value, {source: value + STEP * error for source, error in errors.items()})

    def map(self, function: Callable[[T_co], R]) -> Uncertain[R]:
        return propagate(function, self)


def propagate(function: Callable[..., R], *inputs: Uncertain[Any]) -> Uncertain[R]:
    """Apply `function` to the inputs' values, and again for each source of error."""
    sources = dict.fromkeys(source for given in inputs for source in given.variants)
    return Uncertain(
        function(*(given.value for given in inputs)),
        {
            source: function(*(given.variants.get(source, given.value) for given in inputs))
            for source in sources
        },
    )


def drop_if_none(result: Uncertain[R | None]) -> Uncertain[R] | None:
    """Return None for a result that does not exist, such as the crossing of curves that do not meet."""
    if result.value is None:
        return None
    return Uncertain(result.value, {key: item for key, item in result.variants.items() if item is not None})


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


def budget(result: Uncertain[float]) -> dict[str, float]:
    """Return the standard uncertainty that each kind of source contributes, the largest first."""
    variances: dict[str, float] = defaultdict(float)
    for source, variant in result.variants.items():
        variances[source.name] += ((variant - result.value) / STEP) ** 2
    ranked = sorted(variances.items(), key=lambda item: -item[1])
    return {name: math.sqrt(variance) for name, variance in ranked}
