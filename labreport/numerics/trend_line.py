"""Least-squares polynomials, power laws, exponentials and logarithms through any pairs of values."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from labreport.numerics import Array
from labreport.numerics.regression import deviation, least_squares, powers
from labreport.numerics.uncertainty import STEP, Source, Uncertain, propagate

TrendModel = Literal["linear", "quadratic", "cubic", "power", "proportional", "exponential", "logarithmic"]
# Each model is a polynomial with these exponents, of x or its logarithm, for y or its logarithm.
_EXPONENTS: dict[TrendModel, tuple[int, ...]] = {
    "linear": (0, 1), "quadratic": (0, 1, 2), "cubic": (0, 1, 2, 3), "proportional": (1,), "power": (0, 1),
    "exponential": (0, 1), "logarithmic": (0, 1),
}  # fmt: skip
_LARGEST_LOGARITHM = 200.0  # of the factor a, whose variance must not overflow either
LOG_X, LOG_Y = ("power", "logarithmic"), ("power", "exponential")
PARAMETERS: dict[TrendModel, int] = {model: len(exponents) for model, exponents in _EXPONENTS.items()}


@dataclass(frozen=True, eq=False)
class TrendLine:
    """y = a₀ + a₁ x + …, a x, a x^b, a e^(b x) or a + b ln x."""

    model: TrendModel
    # Of a polynomial in (x − centre) / width, which keeps the fit well conditioned.
    parameters: Uncertain[Array]
    centre: float
    width: float
    r_squared: float | None  # of ln y where that is fitted; None if all y are equal
    scatter: float | None  # the standard deviation of y about the curve; None if it must pass through all

    def at(self, x: Array) -> Uncertain[Array]:
        design = _design(np.log(x) if self.model in LOG_X else x, self.centre, self.width, self.model)
        fitted = self.parameters.map(lambda given: design @ given)
        return fitted.map(np.exp) if self.model in LOG_Y else fitted

    def coefficients(self) -> Uncertain[Array]:
        """Return a₀, a₁, … of a polynomial, or a and b."""
        if self.model == "proportional":
            return self.parameters.map(lambda given: given / self.width)
        count = PARAMETERS[self.model]
        expansion = np.zeros((count, count))  # by the binomial theorem
        for k in range(count):
            expansion[: k + 1, k] = [math.comb(k, j) * (-self.centre) ** (k - j) for j in range(k + 1)]
        expansion /= self.width ** np.arange(count)
        plain = self.parameters.map(lambda given: expansion @ given)
        return plain.map(lambda ab: np.array([np.exp(ab[0]), ab[1]])) if self.model in LOG_Y else plain


def trend_values(model: TrendModel, coefficients: Sequence[float], x: Array) -> Array:
    """Return a model's values from the coefficients that are printed."""
    design = powers(np.log(x) if model in LOG_X else x, _EXPONENTS[model])
    if model in LOG_Y:
        return np.asarray(coefficients[0] * np.exp(coefficients[1] * design[:, 1]))
    return np.asarray(design @ np.asarray(coefficients))


def fit_trend(x: Uncertain[Array], y: Uncertain[Array], model: TrendModel, name: str) -> TrendLine | None:
    """Fit a model, or return None with too few different x, or if its factor would overflow.

    Logarithms need positive values.
    The parameters carry the errors of x and y, and the scatter, whose sources are called after `name`.

    >>> line = fit_trend(Uncertain(np.array([1.0, 2, 4])), Uncertain(np.array([3.0, 12, 48])), "power", "")
    >>> line.coefficients().value.round(9).tolist()
    [3.0, 2.0]
    """
    count = PARAMETERS[model]
    across = x.map(np.log) if model in LOG_X else x
    up = y.map(np.log) if model in LOG_Y else y
    if len(np.unique(across.value)) < count:
        return None
    largest = float(np.abs(across.value).max())
    centre, width = float(across.value.mean()), float(np.ptp(across.value))
    if model == "proportional":
        centre, width = 0.0, largest
    if width <= 1e-9 * largest:
        return None
    solution = least_squares(_design(across.value, centre, width, model), up.value)
    at_zero = solution.parameters[0] - solution.parameters[-1] * centre / width
    if model in LOG_Y and abs(at_zero) > _LARGEST_LOGARITHM:
        return None
    fitted = propagate(lambda a, b: least_squares(_design(a, centre, width, model), b).parameters, across, up)
    scatter = {
        Source("scatter", name, str(number), solution.dof): fitted.value + STEP * error
        for number, error in enumerate(solution.errors)
    }
    parameters = Uncertain(fitted.value, {**fitted.variants, **scatter}, fitted._inputs)
    total = float(np.square(up.value - up.value.mean()).sum())
    varies = np.ptp(up.value) > 1e-12 * np.abs(up.value).max()
    r_squared = 1 - float(solution.residuals @ solution.residuals) / total if varies else None
    residuals = y.value - np.exp(up.value - solution.residuals) if model in LOG_Y else solution.residuals
    spread = deviation(residuals, solution.dof) if solution.dof > 0 else None
    return TrendLine(model, parameters, centre, width, r_squared, spread)


def _design(x: Array, centre: float, width: float, model: TrendModel) -> Array:
    return powers((x - centre) / width, _EXPONENTS[model])
