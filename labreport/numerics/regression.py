"""Linear least squares with the parameters' uncertainty (JCGM 100, H.3), and Student's distribution."""

import math
from dataclasses import dataclass

import numpy as np

from labreport.numerics import Array


@dataclass(frozen=True, eq=False)
class Solution:
    parameters: Array
    residuals: Array
    dof: int  # readings less parameters
    unit_errors: Array  # `errors` for readings that scatter by 1

    @property
    def errors(self) -> Array:
        """One row for each independent error of the parameters: errorsᵀ · errors is their covariance."""
        if self.dof <= 0:
            return self.unit_errors[:0]
        return deviation(self.residuals, self.dof) * self.unit_errors


def powers(x: Array, exponents: tuple[float, ...]) -> Array:
    """Return the design matrix with one column x^exponent for each exponent."""
    return np.asarray(x[:, None] ** np.array(exponents))


def least_squares(design: Array, values: Array) -> Solution:
    """Fit values ≈ design · parameters by SVD. With no degree of freedom, the errors have no rows.

    >>> least_squares(powers(np.arange(3.0), (0, 1)), np.array([1.0, 3.0, 5.0])).parameters.round(9)
    array([1., 2.])
    """
    left, singular, right = np.linalg.svd(design, full_matrices=False)
    rank = int((singular > 1e-10 * singular[0]).sum())
    inverse = right[:rank] / singular[:rank, None]  # Σ⁻¹ Vᵀ
    parameters = (left[:, :rank].T @ values) @ inverse
    residuals = values - design @ parameters
    return Solution(parameters, residuals, len(values) - design.shape[1], inverse)


def deviation(residuals: Array, dof: int) -> float:
    """Return the standard deviation of residuals; 0 with no degree of freedom."""
    return math.sqrt(float(residuals @ residuals) / dof) if dof > 0 else 0.0


def t_two_sided_p(t: float, dof: int) -> float:
    """Return the chance that Student's variable exceeds ±t (Abramowitz and Stegun, 26.7.3 and 26.7.4).

    Above 1000 degrees of freedom that of 1000 is returned, which is slightly larger.

    >>> round(t_two_sided_p(2.57, 5), 3), round(t_two_sided_p(2.23, 10), 3)  # JCGM 100, table G.2
    (0.05, 0.05)
    """
    dof = min(dof, 1000)
    angle = math.atan(abs(t) / math.sqrt(dof))
    odd = dof % 2
    term, series = math.cos(angle) if odd else 1.0, 0.0
    for power in range(odd, dof - 1, 2):
        series += term
        term *= math.cos(angle) ** 2 * (power + 1) / (power + 2)
    inside = math.sin(angle) * series
    if odd:
        inside = 2 / math.pi * (angle + inside)
    return max(1 - inside, 0.0)


def t_limit(chance: float, dof: int) -> float:
    """Return the two-sided quantile of Student's t, by bisection on its arc tangent.

    >>> round(t_limit(0.01, 5), 2)  # JCGM 100, table G.2
    4.03
    """
    low, high = 0.0, math.pi / 2
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if t_two_sided_p(math.tan(middle), dof) > chance else (low, middle)
    return math.tan(high)
