"""Finds readings that lie far off a smooth curve through the others, by Bayesian comparison of models.

The readings are explained by a mixture of Gaussian models: each is a kind of curve with one size of scatter.
Against "all readings are sound" stand "this one is a slip" and "these two are slips". Leaving readings out
of a Gaussian model has a closed form (Rasmussen and Williams, Gaussian Processes for Machine Learning, 5.4.2),
so all candidates are weighed at once and two slips cannot mask each other.
"""

from dataclasses import dataclass

import numpy as np

from labreport.numerics import Array
from labreport.numerics.curve_priors import Models, models_at

FEWEST = 4  # readings at different places
MOST = 5  # slips in one table; more than that is scatter
# The prior odds that a given reading is a slip. They are set so that honest tables are seldom blamed,
# and fall in proportion in a table of more than ten rows.
SLIP_ODDS = 0.08
SECOND_SLIP_ODDS = 0.002  # that one more given reading is a slip too
_LONG = 30  # in a longer table each candidate is compared with this many of the readings
_GAP = 4.0  # a reading this many times the next one is no measure of the table's size
_SLIP_SIZE = 0.3  # the median size of a slip of no particular kind, as a share of the table's size
_DECIMAL_SHARE = 0.1  # of all slips, for each direction in which the decimal point may move
_RIVAL = 0.25  # another reading is named too if it is at least this likely to be the slip, relative to the first


@dataclass(frozen=True)
class Outlier:
    index: int
    expected: float  # from the other readings
    spread: float  # the standard deviation with which they predict a reading there
    rival: int | None = None  # a reading that could be the slip instead


def find_outliers(x: Array, y: Array, floor: Array, step: float = 0.0, falling: bool = False) -> list[Outlier]:
    """Return the readings that are probably slips, and off by more than `floor`.

    `step` is the last digit of y. `falling` says that y is expected to fall with x like a pump's curve.

    >>> x, y = np.arange(7.0), np.array([50, 49, 46, 14, 34, 25, 14.0])
    >>> [(found.index, round(found.expected)) for found in find_outliers(x, y, np.full(7, 2.0))]
    [(3, 41)]
    """
    table = _Table(x, y, floor, step, falling)
    if len(np.unique(x)) < FEWEST or not y.any():
        return []
    return _in_short_table(table) if len(x) <= _LONG else _in_long_table(table)


def typical_size(values: Array) -> float:
    """Return the largest magnitude, leaving out a few that are several times the rest.

    >>> typical_size(np.array([0.5, 4.8, 4.6, 0.42, 0.38, 0.32]))
    0.5
    """
    sizes = np.sort(np.abs(values))[::-1][: min((len(values) + 1) // 2, MOST + 1)]
    gaps = np.flatnonzero((sizes[:-1] > _GAP * sizes[1:]) & (sizes[1:] > 0))
    return float(sizes[gaps[-1] + 1 if len(gaps) else 0])


@dataclass(frozen=True)
class _Table:
    x: Array
    y: Array
    floor: Array
    step: float
    falling: bool

    def weigh(self, rows: np.ndarray, trusted: np.ndarray | None = None) -> "_Evidence":
        """Weigh these rows, in variables that are scaled by the trusted ones."""
        x, y = self.x[rows], self.y[rows]
        trusted = rows if trusted is None else trusted
        size = typical_size(self.y[trusted]) or float(np.abs(y).max()) or 1.0
        place = (x - x.min()) / (np.ptp(x) or 1.0)
        return _Evidence(models_at(place, self.step / size, self.falling), y / size, size)

    def test(self, row: int, others: np.ndarray, odds: float) -> Outlier | None:
        """Compare one reading with others that are taken to be sound."""
        evidence = self.weigh(np.append(others, row), others)
        expected, spread = evidence.prediction(-1)
        likely = evidence.one_slip[-1] + np.log(odds) > 0
        return Outlier(row, expected, spread) if likely and abs(self.y[row] - expected) > self.floor[row] else None


class _Evidence:
    """How much better the readings are explained with one or two slips than with none: log Bayes factors."""

    def __init__(self, models: Models, y: Array, size: float) -> None:
        self._y, self._size = y, size
        self._precision = np.linalg.inv(models.covariance)
        self._pull = np.einsum("mij,mj->mi", self._precision, y - models.mean)
        misfit = np.einsum("mi,mi->m", self._pull, y - models.mean)
        fit = models.log_weight - (misfit + np.linalg.slogdet(models.covariance).logabsdet) / 2
        self._fit = fit - _log_sum(fit)
        self._own = np.einsum("mii->mi", self._precision)
        self._deviation = self._pull / self._own  # from what the other readings predict
        self._without = self._fit[:, None] + (self._pull * self._deviation - np.log(self._own / 2 / np.pi)) / 2
        self.one_slip = _log_sum(self._without + _log_slip_density(y, self._deviation, 1 / self._own))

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
        factors[first, second] = _log_sum(total)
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


def _log_sum(logs: Array) -> Array:
    """Return log Σ exp over the models."""
    top = logs.max(axis=0)
    return np.asarray(top + np.log(np.exp(logs - top).sum(axis=0)))


def _slip_odds(count: int) -> float:
    return SLIP_ODDS * min(10 / count, 1.0)


def _in_short_table(table: _Table) -> list[Outlier]:
    """Take out the likeliest slips until the rest is sound, and then test each of them against that rest."""
    count = len(table.x)
    kept, most = np.arange(count), min(MOST, max((count - 2) // 2, 1))
    taken: dict[int, int | None] = {}
    while len(taken) < most:
        odds = SECOND_SLIP_ODDS if taken else _slip_odds(count)
        evidence = table.weigh(kept)
        one = evidence.one_slip + np.log(odds)
        two = evidence.two_slips() + np.log(odds * SECOND_SLIP_ODDS)
        if len(taken) + 2 <= most and two.max() > max(one.max(), 0):
            taken |= {int(kept[place]): None for place in np.unravel_index(np.argmax(two), two.shape)}
        elif _log_sum(one) > 0:
            second, first = np.argsort(one)[-2:]
            close = one[second] - one[first] > np.log(_RIVAL)
            taken[int(kept[first])] = int(kept[second]) if close else None
        else:
            break
        kept = np.setdiff1d(kept, list(taken))
    found = (table.test(row, kept, 1.0) for row in taken)
    return [
        Outlier(item.index, item.expected, item.spread, taken[item.index] if len(taken) == 1 else None)
        for item in found
        if item
    ]


def _in_long_table(table: _Table) -> list[Outlier]:
    """Test the readings that lie furthest from a running median against near and far readings."""
    order = np.argsort(table.x, kind="stable")
    y, count = table.y[order], len(order)
    padded = np.pad(y, 3, mode="reflect")
    median = np.median(np.lib.stride_tricks.sliding_window_view(padded, 7), axis=1)
    excess = np.abs(y - median) - table.floor[order] / 2
    candidates = [int(place) for place in np.argsort(-excess, kind="stable")[:MOST] if excess[place] > 0]
    sound = np.setdiff1d(np.arange(count), candidates)
    far = sound[np.linspace(0, len(sound) - 1, _LONG // 2).round().astype(int)]
    found = []
    for place in candidates:
        near = sound[np.argsort(np.abs(sound - place), kind="stable")[: _LONG // 2]]
        found.append(table.test(int(order[place]), order[np.union1d(near, far)], _slip_odds(count)))
    return [item for item in found if item]
