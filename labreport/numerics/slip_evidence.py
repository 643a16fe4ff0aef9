"""Bayes factors for "this reading is a slip" and "these two are", against "all readings are sound".

Leaving readings out of a Gaussian model has a closed form (Rasmussen and Williams, Gaussian Processes for
Machine Learning, 5.4.2). So all candidates are weighed at once, and two slips cannot mask each other.
"""

import numpy as np

from labreport.numerics import Array
from labreport.numerics.curve_priors import Models

_SLIP_SIZE = 0.3  # the median size of a slip of no particular kind, as a share of the table's size
_DECIMAL_SHARE = 0.1  # of all slips, for each direction in which the decimal point may move


class Evidence:
    """How much better the readings are explained with one or two slips than with none: log Bayes factors."""

    def __init__(self, models: Models, y: Array, size: float) -> None:
        self._y, self._size = y, size
        self._precision = np.linalg.inv(models.covariance)
        self._pull = np.einsum("mij,mj->mi", self._precision, y - models.mean)
        misfit = np.einsum("mi,mi->m", self._pull, y - models.mean)
        fit = models.log_weight - (misfit + np.linalg.slogdet(models.covariance).logabsdet) / 2
        self._fit = fit - log_sum(fit)
        self._own = np.einsum("mii->mi", self._precision)
        self._deviation = self._pull / self._own  # from what the other readings predict
        self._without = (
            self._fit[:, None] + (self._pull * self._deviation - np.log(self._own / 2 / np.pi)) / 2
        )
        self.one_slip = log_sum(self._without + _log_slip_density(y, self._deviation, 1 / self._own))

    def two_slips(self) -> Array:
        """Return the factors of all pairs as a matrix, of which the part above the diagonal counts."""
        first, second = np.triu_indices(len(self._y), 1)
        a, b, c = self._own[:, first], self._precision[:, first, second], self._own[:, second]
        determinant = np.maximum(a * c - b**2, 1e-12 * a * c)
        total = self._fit[:, None] - np.log(determinant / (2 * np.pi) ** 2) / 2
        for row, other, other_own in ((first, second, c), (second, first, a)):
            deviation = (other_own * self._pull[:, row] - b * self._pull[:, other]) / determinant
            total += self._pull[:, row] * deviation / 2
            total += _log_slip_density(self._y[row], deviation, other_own / determinant)
        factors = np.full((len(self._y),) * 2, -np.inf)
        factors[first, second] = log_sum(total)
        return factors

    def prediction(self, row: int) -> tuple[float, float]:
        """Return the mean and the standard deviation that the other readings give for this one."""
        weights = np.exp(self._without[:, row] - self._without[:, row].max())
        predicted = self._y[row] - self._deviation[:, row]
        mean = np.average(predicted, weights=weights)
        variance = np.average((predicted - mean) ** 2 + 1 / self._own[:, row], weights=weights)
        return float(mean * self._size), float(np.sqrt(variance) * self._size)


def _log_slip_density(typed: Array, deviation: Array, variance: Array) -> Array:
    """Return how likely a slip is to give the typed value: any slip (Cauchy), or a shifted decimal point."""
    density = (1 - 2 * _DECIMAL_SHARE) / (np.pi * _SLIP_SIZE * (1 + (deviation / _SLIP_SIZE) ** 2))
    for factor in (10, 0.1):
        miss = typed * factor - (typed - deviation)
        normal = np.exp(-np.minimum(miss**2 / variance / 2, 50)) / np.sqrt(2 * np.pi * variance)
        density += _DECIMAL_SHARE * factor * normal * (typed != 0)
    return np.asarray(np.log(density))


def log_sum(logs: Array) -> Array:
    """Return log Σ exp over the models."""
    top = logs.max(axis=0)
    return np.asarray(top + np.log(np.exp(logs - top).sum(axis=0)))
