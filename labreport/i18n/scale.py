"""Prints a quantity in one unit and language, with its uncertainty."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

from labreport.core.doubts import DOUBTED, MarkedText
from labreport.core.result_value import ResultValue
from labreport.i18n import numbers

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Values = TypeVar("Values", float, "NDArray[np.float64]")


COVERAGE = 2  # the factor k of the expanded uncertainty


NO_BREAK = "\u00a0"


@dataclass(frozen=True)
class Scale:
    """Prints one quantity in one unit."""

    symbol: str
    factor: float
    language: str
    offset: float = 0.0
    decimals: int | None = None  # None: three significant digits

    def convert(self, value: Values) -> Values:
        """Return an SI value or array in this unit."""
        return (value - self.offset) / self.factor

    def number(self, value: float, u: float | None = None, *, U: float | None = None) -> str:
        """Return `77,2`, or `77,2 ± 1,3` with the expanded uncertainty `U` to two digits.

        Given only a standard uncertainty `u`, as schools' templates may do, it takes U = 2u.
        """
        shown = self.convert(float(value))
        expanded = (COVERAGE * (u or 0.0) if U is None else U) / self.factor
        if expanded > 1e-9 * abs(shown):
            decimals = numbers.decimals_for(expanded, 2)
            parts = (numbers.fixed(part, decimals, self.language) for part in (shown, expanded))
            return f"{NO_BREAK}±{NO_BREAK}".join(parts)
        if self.decimals is None:
            return numbers.significant(shown, self.language)
        return numbers.fixed(shown, self.decimals, self.language)

    def __call__(self, value: float, u: float | None = None, *, U: float | None = None) -> str:
        """Return `77,2 l/min`, or with an uncertainty `(77,2 ± 1,3) l/min`. A doubted result gets its ‡."""
        number = self.number(value, u, U=U)
        needs_brackets = "±" in number and self.symbol
        return marked(self._with_unit(f"({number})" if needs_brackets else number), value)

    def stated(self, value: float) -> str:
        """Return a result with its own uncertainty, if it has one."""
        return self(value, U=value.U if isinstance(value, ResultValue) else None)

    def given(self, value: float) -> str:
        """Return a value that the user gave, unrounded and with no trailing zeros: `80 l/min`."""
        return self._with_unit(numbers.plain(self.convert(float(value)), self.language))

    def rounded(self, value: float, digits: int = 3) -> str:
        """Return a limit or share with at most `digits` significant digits: `0,05 bar`."""
        return marked(
            self._with_unit(numbers.plain(self.convert(float(value)), self.language, digits)), value
        )

    def _with_unit(self, number: str) -> str:
        return f"{number}{NO_BREAK}{self.symbol}" if self.symbol else number


def marked(text: str, value: float) -> str:
    """Return a value's text, with ‡ if the value is a result that a finding doubts."""
    doubts = value.doubts if isinstance(value, ResultValue) else ()
    return MarkedText(text + DOUBTED, doubts) if doubts else text
