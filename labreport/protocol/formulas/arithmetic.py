"""Works out a formula's tree on whole columns, in coherent SI."""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from labreport.core.units import Unit, from_coherent, to_coherent
from labreport.hydraulics import GRAVITY
from labreport.numerics import Array
from labreport.protocol.formulas.functions import METER_LAWS
from labreport.protocol.formulas.tree import Bare, Call, Name, Number, Power, Product, Span, Sum, Tree

_CANCELLED = 1e-13  # a sum that is this small beside its terms is floating-point error
_LARGEST = 1e100
_PLAIN: dict[str, Callable[[Any], Any]] = {
    "abs": np.abs, "exp": np.exp, "sin": np.sin, "cos": np.cos, "tan": np.tan,
}  # fmt: skip


class Fault(NamedTuple):
    """A part of a formula that has no value in some rows, though its inputs have."""

    span: Span
    reason: str  # an entry under `errors.fault`
    rows: NDArray[np.intp]  # their positions in the columns


def typed_to_coherent(number: Any, unit: Unit) -> Any:
    return to_coherent(number * unit.factor + unit.offset, unit)


def calibration_points(xs: Array, ys: Array) -> tuple[Array, Array]:
    """Return a calibration's complete rows in the order of x. Repeated readings at one x are averaged."""
    xs, ys = np.broadcast_arrays(np.atleast_1d(xs), ys)
    known = ~np.isnan(xs + ys)
    distinct, group = np.unique(xs[known], return_inverse=True)
    return distinct, np.bincount(group, ys[known]) / np.bincount(group)


class Arithmetic:
    """Evaluates trees. Where a part has no value it gives NaN, and is recorded in `faults`.

    With `clamp`, a negative number under a root counts as zero and a calibration is continued past its ends.
    That serves to see how far a result can move when an input at the edge of its range is off by its error.
    """

    def __init__(self, values: Mapping[str, Any], density: Any, clamp: bool = False) -> None:
        self.values, self.density, self.clamp = values, density, clamp
        self.faults: list[Fault] = []
        self.averaged: dict[Span, tuple[Call, Array]] = {}  # each `mean` with its arguments' values
        self.shifts: Mapping[Span, Array] = {}  # errors to add to those means

    def evaluate(self, tree: Tree) -> Array:
        with np.errstate(all="ignore"):
            return np.asarray(self._value(tree), dtype=float)

    def _value(self, tree: Tree) -> Any:
        match tree:
            case Number():
                return np.float64(typed_to_coherent(float(tree.digits), tree.unit))
            case Name():
                return np.asarray(self.values[tree.name], dtype=float)
            case Bare():
                stored = from_coherent(self._value(tree.value), tree.unit)
                return (stored - tree.unit.offset) / tree.unit.factor
            case Sum():
                result = self._sum(tree)
            case Product():
                result = self._product(tree)
            case Power():
                result = self._power(tree)
            case Call():
                result = self._call(tree, [self._value(argument) for argument in tree.arguments])
        return self._without(result, np.abs(result) > _LARGEST, tree, "overflow")

    def _without(self, value: Any, undefined: Any, tree: Tree, reason: str) -> Any:
        if not undefined.any():
            return value
        self.faults.append(Fault(tree.span, reason, np.flatnonzero(undefined)))
        return np.where(undefined, np.nan, value)

    def _sum(self, tree: Sum) -> Any:
        terms = [sign * self._value(term) for sign, term in zip(tree.signs, tree.terms, strict=True)]
        total = reduce(np.add, terms)
        return np.where(np.abs(total) <= _CANCELLED * reduce(np.maximum, map(np.abs, terms)), 0.0, total)

    def _product(self, tree: Product) -> Any:
        result = self._value(tree.factors[0])
        for divides, factor in zip(tree.divides[1:], tree.factors[1:], strict=True):
            value = self._value(factor)
            if divides:
                result = result / self._without(value, (value == 0) & ~np.isnan(result), factor, "division")
            else:
                result = result * value
            result = self._without(result, np.abs(result) > _LARGEST, tree, "overflow")
        return result + 0.0  # never -0

    def _power(self, tree: Power) -> Any:
        base, exponent = self._value(tree.base), self._value(tree.exponent)
        base = self._not_negative(base, (base < 0) & (exponent % 1 > 0), tree.base)
        base = self._without(base, (base == 0) & (exponent < 0), tree.base, "division")
        return np.where(np.isnan(base + exponent), np.nan, base**exponent)

    def _not_negative(self, value: Any, negative: Any, tree: Tree) -> Any:
        return np.where(negative, 0.0, value) if self.clamp else self._without(value, negative, tree, "root")

    def _call(self, call: Call, arguments: list[Any]) -> Any:
        name, first = call.function, arguments[0]
        if name in _PLAIN:
            return _PLAIN[name](first)
        if name == "sqrt":
            return np.sqrt(self._not_negative(first, first < 0, call.arguments[0]))
        if name in ("ln", "log10"):
            positive = self._without(first, first <= 0, call.arguments[0], "logarithm")
            return np.log(positive) if name == "ln" else np.log10(positive)
        if name == "mean":  # of the readings that were taken
            taken = np.array(np.broadcast_arrays(*arguments))
            self.averaged[call.span] = call, taken
            return np.nansum(taken, axis=0) / (~np.isnan(taken)).sum(axis=0) + self.shifts.get(call.span, 0.0)
        if name in ("min", "max"):
            return reduce(np.minimum if name == "min" else np.maximum, arguments)
        return self._lookup(call, *arguments) if name == "lookup" else self._meter(call, arguments)

    def _meter(self, call: Call, arguments: list[Any]) -> Any:
        law = METER_LAWS[call.function]
        values = dict(zip(law.parameters, arguments, strict=True))
        if call.function != "u_tube":
            reading, value = next(iter(values.items()))
            values[reading] = self._not_negative(value, value < 0, call.arguments[0])
        if call.function == "orifice":
            odd = (values["d"] >= values["D"]) | (values["d"] <= 0)
            values["d"] = self._without(values["d"], odd, call.arguments[2], "throat")
        if call.function == "v_notch":
            odd = (values["angle"] <= 0) | (values["angle"] >= np.pi)
            values["angle"] = self._without(values["angle"], odd, call.arguments[1], "angle")
        inner = Arithmetic(values | {"rho": self.density, "g": GRAVITY, "pi": np.pi}, self.density)
        result = inner.evaluate(law.tree)
        self.faults += [fault._replace(span=call.span) for fault in inner.faults]
        return result

    def _lookup(self, call: Call, x: Any, xs: Array, ys: Array) -> Any:
        xs, ys = calibration_points(xs, ys)
        if len(xs) < 2:
            return self._without(x, ~np.isnan(x), call, "calibration")
        if not self.clamp:
            margin = 1e-9 * (xs[-1] - xs[0])
            x = self._without(x, (x < xs[0] - margin) | (x > xs[-1] + margin), call.arguments[0], "outside")
        left = np.clip(np.searchsorted(xs, x) - 1, 0, len(xs) - 2)
        return ys[left] + (x - xs[left]) / (xs[left + 1] - xs[left]) * (ys[left + 1] - ys[left])
