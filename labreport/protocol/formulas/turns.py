"""Tells revolutions from radians. Both are pure numbers to the check of units, and differ by 2π."""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

from labreport.core.units import Unit
from labreport.protocol.formulas.tree import (
    OF_SEVERAL,
    Bare,
    Call,
    FormulaError,
    Name,
    Number,
    Power,
    Product,
    Sum,
    Tree,
)

# A number within 1 % of one of these, or of its inverse, shows that the author converts: 2π, π, and 2π/60.
_CONVERSIONS = (2 * math.pi, math.pi, math.pi / 30)
_TOLERANCE = 0.01


class Angle(NamedTuple):
    """The powers of revolutions and of radians in a quantity."""

    revolutions: float = 0
    radians: float = 0


NO_ANGLE, REVOLUTIONS, RADIANS = Angle(), Angle(revolutions=1), Angle(radians=1)


def angle_of(unit: Unit) -> Angle | None:
    """Return what a unit counts; None for 1/s, in which angular velocities are given too."""
    counted = re.split("[/· ]", unit.symbol)[0]
    if counted in ("rad", "°", "deg"):
        return RADIANS
    if counted in ("rev", "U", "turns", "Hz") or unit.symbol == "1/min":
        return REVOLUTIONS
    return None if unit.kind == "speed" else NO_ANGLE


def turn_factor(found: Angle | None, wanted: Angle | None) -> float:
    """Return the factor that takes a result from revolutions to radians, or back; 1 for anything else."""
    factors = {(REVOLUTIONS, RADIANS): 2 * math.pi, (RADIANS, REVOLUTIONS): 1 / (2 * math.pi)}
    return factors.get((found, wanted), 1.0) if found and wanted else 1.0


class AngleCheck:
    """`angles` has what each name counts, and `constants` the values of those that never vary."""

    def __init__(self, angles: Mapping[str, Angle | None], constants: Mapping[str, float]) -> None:
        self.angles, self.constants = angles, constants

    def angle(self, tree: Tree) -> Angle | None:
        """Return what a formula counts; None where it cannot be told, or the author converts by hand."""
        match tree:
            case Number():
                is_conversion = not tree.unit.symbol and _is_conversion(float(tree.digits))
                return None if is_conversion else angle_of(tree.unit)
            case Name():
                return None if _is_conversion(self.constants.get(tree.name, 1)) else self.angles[tree.name]
            case Bare():
                _check_alike([self.angle(tree.value), angle_of(tree.unit)], tree)
                return NO_ANGLE
            case Sum():
                return self._common(tree.terms, tree)
            case Product():
                return product_angle(
                    [self.angle(f) for f in tree.factors], [-1 if d else 1 for d in tree.divides]
                )
            case Power():
                base = self.angle(tree.base)
                if isinstance(tree.exponent, Number):
                    return product_angle([base], [float(tree.exponent.digits)])
                return NO_ANGLE if base == NO_ANGLE else None
            case Call():
                return self._call(tree)

    def _call(self, call: Call) -> Angle | None:
        if call.function == "sqrt":
            return product_angle([self.angle(call.arguments[0])], [0.5])
        if call.function in ("abs", *OF_SEVERAL):
            return self._common(call.arguments, call)
        if call.function == "lookup":
            self._common(call.arguments[:2], call)
            return self.angle(call.arguments[2])
        return NO_ANGLE

    def _common(self, parts: tuple[Tree, ...], whole: Tree) -> Angle | None:
        angles = [self.angle(part) for part in parts]
        _check_alike(angles, whole)
        counted = set(angles) - {NO_ANGLE} or {NO_ANGLE}
        return counted.pop() if len(counted) == 1 else None


def _check_alike(angles: list[Angle | None], tree: Tree) -> None:
    if REVOLUTIONS in angles and RADIANS in angles:
        raise FormulaError(tree.span, "formula_turns")


def product_angle(angles: list[Angle | None], powers: list[float]) -> Angle | None:
    revolutions = radians = 0.0
    for angle, power in zip(angles, powers, strict=True):
        if angle is None:
            return None
        revolutions, radians = revolutions + power * angle.revolutions, radians + power * angle.radians
    return Angle(revolutions, radians)


def _is_conversion(number: float) -> bool:
    factors = (*_CONVERSIONS, *(1 / factor for factor in _CONVERSIONS))
    return any(math.isclose(number, factor, rel_tol=_TOLERANCE) for factor in factors)
