"""`ResultValue`: a number with all that is needed to print it honestly."""

from __future__ import annotations

from typing import Literal

from labreport.core.doubts import Doubt, Input, doubts_of, warning_codes
from labreport.core.units import Kind, Unit

# A `pressure` is a Δp, which the report may print as a head. A `head` is in m.
ResultKind = Kind | Literal["head", "diameter", "system_constant", "specific_speed"]


class ResultValue(float):
    """A result in SI units. It is a `float`, and arithmetic on it gives a plain one.

    >>> flow = ResultValue(0.002, "flow", u=1e-5, U=2e-5)
    >>> flow * 1000, (-flow).U, flow.warnings
    (2.0, 2e-05, ())
    """

    kind: ResultKind  # chooses the unit that it is printed in
    u: float | None  # the standard uncertainty; None where it is unknown
    U: float | None  # the expanded one, for 95 %
    extrapolated: bool
    _unit: Unit | None  # in place of the kind's: that of an own column, or of a drive's setting
    _inputs: frozenset[Input]

    def __new__(
        cls,
        value: float,
        kind: ResultKind = "number",
        u: float | None = None,
        U: float | None = None,
        extrapolated: bool = False,
        unit: Unit | None = None,
        inputs: frozenset[Input] = frozenset(),
    ) -> ResultValue:
        result = super().__new__(cls, value)
        result.kind, result.u, result.U, result.extrapolated = kind, u, U, extrapolated
        result._unit, result._inputs = unit, inputs
        return result

    @property
    def value(self) -> float:
        return float(self)

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        """The cells and the findings that put it in doubt."""
        return doubts_of(self)

    @property
    def warnings(self) -> tuple[str, ...]:
        """The codes of those findings."""
        return warning_codes(self.doubts)

    def __neg__(self) -> ResultValue:
        return multiplied(self, -1.0)

    def __abs__(self) -> ResultValue:
        return -self if self < 0 else self


def multiplied(result: ResultValue, factor: float, kind: ResultKind | None = None) -> ResultValue:
    """Return a result times an exact factor, with its uncertainty and doubts."""
    u, U = (None if spread is None else spread * abs(factor) for spread in (result.u, result.U))
    value, kind = float(result) * factor, kind or result.kind
    return ResultValue(value, kind, u, U, result.extrapolated, result._unit, result._inputs)
