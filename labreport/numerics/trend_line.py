"""Least-squares polynomials and power laws through any pairs of values."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from labreport.numerics import Array
from labreport.numerics.regression import deviation, least_squares, powers
from labreport.numerics.uncertainty import STEP, Source, Uncertain, propagate

TrendModel = Literal["linear", "quadratic", "cubic", "power"]
PARAMETERS: dict[TrendModel, int] = {"linear": 2, "quadratic": 3, "cubic": 4, "power": 2}


@dataclass(frozen=True, eq=False)
class TrendLine:
    """y = a₀ + a₁ x + …, or y = a x^b. The power law is a straight line through the logarithms."""

    model: TrendModel
    # Of a polynomial in (x − centre) / width, which keeps the fit well conditioned.
    parameters: Uncertain[Array]
    centre: float
    width: float
    r_squared: float | None  # of the logarithms, for a power law; None if all y are equal
    scatter: float | None  # the standard deviation of y about the curve; None if it must pass through all

    def at(self, x: Array) -> Uncertain[Array]:
        is_power = self.model == "power"
        design = _design(np.log(x) if is_power else x, self.centre, self.width, self.model)
        return self.parameters.map(lambda given: np.exp(design @ given) if is_power else design @ given)

    def coefficients(self) -> Uncertain[Array]:
        """Return a₀, a₁, … of a polynomial, or a and b of a power law."""
        count = PARAMETERS[self.model]
        expansion = np.zeros((count, count))  # by the binomial theorem
        for k in range(count):
            expansion[: k + 1, k] = [math.comb(k, j) * (-self.centre) ** (k - j) for j in range(k + 1)]
        expansion /= self.width ** np.arange(count)
        plain = self.parameters.map(lambda given: expansion @ given)
        return plain.map(lambda ab: np.array([np.exp(ab[0]), ab[1]])) if self.model == "power" else plain


def fit_trend(x: Uncertain[Array], y: Uncertain[Array], model: TrendModel, name: str) -> TrendLine | None:
    """Fit a model, or return None if there are too few different x. A power law needs positive values.

    The parameters carry the errors of x and y, and the scatter, whose sources are called after `name`.

    >>> line = fit_trend(Uncertain(np.array([1.0, 2, 4])), Uncertain(np.array([3.0, 12, 48])), "power", "")
    >>> line.coefficients().value.round(9).tolist()
    [3.0, 2.0]
    """
    count = PARAMETERS[model]
    across, up = (x.map(np.log), y.map(np.log)) if model == "power" else (x, y)
    if len(np.unique(across.value)) < count or np.ptp(across.value) <= 1e-9 * np.abs(across.value).max():
        return None
    centre, width = float(across.value.mean()), float(np.ptp(across.value))
    solution = least_squares(_design(across.value, centre, width, model), up.value)
    fitted = propagate(lambda a, b: least_squares(_design(a, centre, width, model), b).parameters, across, up)
    scatter = {
        Source("scatter", name, str(number), solution.dof): fitted.value + STEP * error
        for number, error in enumerate(solution.errors)
    }
    parameters = Uncertain(fitted.value, {**fitted.variants, **scatter}, fitted._inputs)
    total = float(np.square(up.value - up.value.mean()).sum())
    varies = np.ptp(up.value) > 1e-12 * np.abs(up.value).max()
    r_squared = 1 - float(solution.residuals @ solution.residuals) / total if varies else None
    residuals = y.value - np.exp(up.value - solution.residuals) if model == "power" else solution.residuals
    spread = deviation(residuals, solution.dof) if solution.dof > 0 else None
    return TrendLine(model, parameters, centre, width, r_squared, spread)


def _design(x: Array, centre: float, width: float, model: TrendModel) -> Array:
    return powers((x - centre) / width, tuple(range(PARAMETERS[model])))
