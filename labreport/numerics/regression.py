"""Linear least squares with the parameters' uncertainty (JCGM 100, H.3), and Student's distribution."""

import math
from dataclasses import dataclass

import numpy as np

from labreport.numerics import Array


@dataclass(frozen=True, eq=False)
class Solution:
    parameters: Array
    residuals: Array
    freedom: int  # readings less parameters
    # One row for each independent error of the parameters: errorsᵀ · errors is their covariance.
    errors: Array


def powers(x: Array, exponents: tuple[float, ...]) -> Array:
    """Return the design matrix with one column x^exponent for each exponent."""
    return np.asarray(x[:, None] ** np.array(exponents))


def least_squares(design: Array, values: Array) -> Solution:
    """Fit values ≈ design · parameters. With no freedom left, the errors are unknown and have no rows.

    >>> least_squares(powers(np.arange(3.0), (0, 1)), np.array([1.0, 3.0, 5.0])).parameters.round(9)
    array([1., 2.])
    """
    left, singular, right = np.linalg.svd(design, full_matrices=False)
    rank = int((singular > 1e-10 * singular[0]).sum())
    inverse = right[:rank] / singular[:rank, None]
    parameters = (left[:, :rank].T @ values) @ inverse
    residuals = values - design @ parameters
    freedom = len(values) - design.shape[1]
    errors = deviation(residuals, freedom) * inverse if freedom > 0 else inverse[:0]
    return Solution(parameters, residuals, freedom, errors)


def deviation(residuals: Array, freedom: int) -> float:
    """Return the standard deviation of residuals; 0 with no freedom."""
    return math.sqrt(float(residuals @ residuals) / freedom) if freedom > 0 else 0.0


def student_tails(t: float, freedom: int) -> float:
    """Return the chance that Student's variable exceeds ±t (Abramowitz and Stegun, 26.7.3 and 26.7.4).

    Above 1000 degrees of freedom that of 1000 is returned, which is slightly larger.

    >>> round(student_tails(2.57, 5), 3), round(student_tails(2.23, 10), 3)  # JCGM 100, table G.2
    (0.05, 0.05)
    """
    freedom = min(freedom, 1000)
    angle = math.atan(abs(t) / math.sqrt(freedom))
    odd = freedom % 2
    term, series = math.cos(angle) if odd else 1.0, 0.0
    for power in range(odd, freedom - 1, 2):
        series += term
        term *= math.cos(angle) ** 2 * (power + 1) / (power + 2)
    inside = math.sin(angle) * series
    return max(1 - (2 / math.pi * (angle + inside) if odd else inside), 0.0)
