"""Physical dimensions, by which the units in formulas are checked."""

from dataclasses import dataclass
from fractions import Fraction

BASE_UNITS = ("kg", "m", "s", "A", "K")


@dataclass(frozen=True)
class Dimension:
    """The exponents of `BASE_UNITS`. Angles and revolutions are pure numbers.

    >>> str(dimension(kg=1, m=-1, s=-2) / dimension(kg=1, m=-3))
    'm²/s²'
    """

    exponents: tuple[Fraction, ...] = (Fraction(0),) * len(BASE_UNITS)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(tuple(exponent * power for exponent in self.exponents))

    def __str__(self) -> str:
        pairs = list(zip(BASE_UNITS, self.exponents, strict=True))
        above = [unit + _raised(exponent) for unit, exponent in pairs if exponent > 0]
        below = [unit + _raised(-exponent) for unit, exponent in pairs if exponent < 0]
        if not below:
            return "·".join(above)
        return f"{'·'.join(above) or 1}/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")

    def __repr__(self) -> str:
        return f"Dimension({str(self) or 1})"


def dimension(**exponents: int) -> Dimension:
    return Dimension(tuple(Fraction(exponents.get(unit, 0)) for unit in BASE_UNITS))


def _raised(exponent: Fraction) -> str:
    if exponent.denominator != 1:
        return f"^{float(exponent):g}"
    return "" if exponent == 1 else str(exponent).translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))


PURE = Dimension()
