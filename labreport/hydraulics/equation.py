"""A fitted curve's equation, and the digits that it needs in print."""

from dataclasses import dataclass

import numpy as np

from labreport.numerics import Array

Terms = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Equation:
    """Δp = Σ coefficient · V̇^exponent. Outside `valid`, a range of flow, the curve goes on straight."""

    terms: Terms  # coefficient and exponent
    valid: tuple[float, float]

    def printed(self, flow_unit: float = 1.0, dp_unit: float = 1.0) -> Terms:
        """Return the terms in other units, with the fewest digits (four at least) that keep 0.05 % of Δp.

        >>> Equation(((50_000.0, 0), (-1.8e10, 2)), (0.0, 1e-3)).printed(1 / 60_000, 1e5)  # l/min, bar
        ((0.5, 0), (-5e-05, 2))
        """
        exact = tuple((factor * flow_unit**power / dp_unit, power) for factor, power in self.terms)
        flow = np.linspace(*self.valid, 21) / flow_unit
        dp = evaluate(exact, flow)
        scale = np.abs(dp).max()
        needed = [term for term in exact if np.abs(evaluate((term,), flow)).max() > 1e-7 * scale] or exact[:1]
        for digits in range(4, 16):
            terms = tuple((float(f"{factor:.{digits}g}"), power) for factor, power in needed)
            if np.abs(evaluate(terms, flow) - dp).max() <= 5e-4 * scale:
                break
        return terms


def evaluate(terms: Terms, flow: Array) -> Array:
    return np.asarray(sum(factor * flow**power for factor, power in terms))
