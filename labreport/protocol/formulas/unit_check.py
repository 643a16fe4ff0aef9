"""Checks the units of a formula, and finds the dimension of its result."""

from collections.abc import Mapping
from fractions import Fraction

import numpy as np

from labreport.core.dimensions import PURE, Dimension
from labreport.core.units import Unit
from labreport.protocol.formulas.arithmetic import Arithmetic
from labreport.protocol.formulas.functions import METER_LAWS, OF_PURE_NUMBERS
from labreport.protocol.formulas.tree import (
    Bare,
    Call,
    FormulaError,
    Name,
    Number,
    Power,
    Product,
    Sum,
    Tree,
    names_in,
)
from labreport.protocol.input_error import Term
from labreport.protocol.values.any_unit import usual_unit

_MOST_POWER, _FINEST_POWER = 100, 10_000  # of a base unit


def dimension_name(dimension: Dimension) -> str | Term:
    """Return a dimension as messages name it: by its SI unit."""
    return Term("pure_number") if dimension == PURE else usual_unit(dimension, si=True).symbol


class UnitCheck:
    """`units` has the unit of each name, and `constants` the coherent value of those that never vary."""

    def __init__(self, text: str, units: Mapping[str, Unit], constants: Mapping[str, float]) -> None:
        self.text, self.units, self.constants = text, units, constants

    def dimension(self, tree: Tree) -> Dimension:
        match tree:
            case Number():
                return tree.unit.dimension
            case Name():
                return self.units[tree.name].dimension
            case Bare():
                self._expect(tree.value, tree.unit.dimension, tree.unit.symbol or Term("pure_number"))
                return PURE
            case Sum():
                return self._common(tree.terms)
            case Product():
                result = PURE
                for divides, factor in zip(tree.divides, tree.factors, strict=True):
                    result *= self.dimension(factor) ** (-1 if divides else 1)
                return self._bounded(result, tree)
            case Power():
                return self._bounded(self._power(tree), tree)
            case Call():
                return self._bounded(self._call(tree), tree)

    def _typed(self, tree: Tree) -> str:
        return self.text[tree.span[0] : tree.span[1]]

    def _unit_name(self, tree: Tree, dimension: Dimension) -> str | Term:
        """Return a unit's name for a message. Prefer the unit as it was typed."""
        unit = self.units[tree.name] if isinstance(tree, Name) else getattr(tree, "unit", None)
        return unit.symbol if unit and unit.symbol and dimension != PURE else dimension_name(dimension)

    def _expect(self, tree: Tree, wanted: Dimension, name: str | Term | None = None) -> None:
        found = self.dimension(tree)
        if found != wanted and not _is_zero(tree):
            units = {"found": self._unit_name(tree, found), "wanted": name or dimension_name(wanted)}
            raise FormulaError(tree.span, "formula_argument_unit", None, **units)

    def _common(self, parts: tuple[Tree, ...]) -> Dimension:
        """Return the dimension that all parts have. A bare 0 fits any."""
        first, *others = [part for part in parts if not _is_zero(part)] or parts
        wanted = self.dimension(first)
        for part in others:
            if (found := self.dimension(part)) != wanted:
                units = {"left_unit": self._unit_name(first, wanted), "unit": self._unit_name(part, found)}
                raise FormulaError(part.span, "formula_unlike_units", None, left=self._typed(first), **units)
        return wanted

    def _power(self, tree: Power) -> Dimension:
        base = self.dimension(tree.base)
        self._expect(tree.exponent, PURE)
        if base == PURE:
            return PURE
        fixed = names_in(tree.exponent).keys() <= self.constants.keys()
        exponent = float(Arithmetic(self.constants, np.nan).evaluate(tree.exponent)) if fixed else np.nan
        if not abs(exponent) <= _MOST_POWER:
            raise FormulaError(tree.exponent.span, "formula_exponent", unit=self._unit_name(tree.base, base))
        return base ** Fraction(exponent).limit_denominator(_FINEST_POWER)

    def _call(self, call: Call) -> Dimension:
        name, first = call.function, call.arguments[0]
        if law := METER_LAWS.get(name):
            for argument, wanted in zip(call.arguments, law.parameters.values(), strict=True):
                self._expect(argument, wanted)
            return law.result
        if name in OF_PURE_NUMBERS:
            self._expect(first, PURE)
            return PURE
        if name == "sqrt":
            return self.dimension(first) ** Fraction(1, 2)
        if name == "lookup":
            self._common(call.arguments[:2])
            return self.dimension(call.arguments[2])
        return self._common(call.arguments)

    def _bounded(self, dimension: Dimension, tree: Tree) -> Dimension:
        if any(
            abs(power) > _MOST_POWER or power.denominator > _FINEST_POWER for power in dimension.exponents
        ):
            raise FormulaError(tree.span, "formula_odd_unit")
        return dimension


def _is_zero(tree: Tree) -> bool:
    return isinstance(tree, Number) and not tree.unit.symbol and float(tree.digits) == 0
