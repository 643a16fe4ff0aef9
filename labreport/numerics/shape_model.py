"""What a measured curve of unknown shape may look like: a parabola plus a deviation, read with scatter.

The deviation is a Gaussian process (Rasmussen and Williams, Gaussian Processes for Machine Learning, 2.2). It
is absent, or smooth, or a knee. Its kind and size and the readings' scatter are unknown, so every result is
averaged over them, each weighted by how well it explains the readings (5.2). x runs from 0 to 1 across the
readings, and the largest y is about 1.
"""

import numpy as np

from labreport.numerics import Array

_ANY_SIZE = 3.0  # the standard deviation of the parabola's factors, which leaves them free
# The prior chances of no deviation, a smooth one and a knee. Within a kind, all variants are equally likely.
_EXACT, _SMOOTH, _KNEE = 0.4, 0.35, 0.25
# Smooth deviations (Matérn 3/2), each by its length in x and its standard deviation.
_WAVES = np.array([(0.15, 0.004), (0.15, 0.012), (0.15, 0.04), (0.5, 0.02), (0.5, 0.06), (0.5, 0.2)])
# A knee lies near one of these places. There the slope and the bend change, by these standard deviations.
_KNEES = np.linspace(0.1, 0.9, 9)
_NEAR_KNEE = np.array([-0.033, 0.0, 0.033])
_SLOPE_CHANGE, _BEND_CHANGE = 1.4, 1.0
_KNEE_WAVE = 0  # the smooth deviation that a curve with a knee has as well

# The scatter of y is log-t distributed: usually within a factor of 2 of 0.7 %, but seldom far from that.
_SCATTERS = np.geomspace(1e-4, 0.3, 28)
_USUAL_SCATTER, _SCATTER_FACTOR, _SCATTER_TAILS = 0.007, 2.0, 4
# x scatters less or more than y, each as a share of its largest value, in these shares of all tables.
X_SCATTERS, X_SCATTER_SHARES = np.array([0.3, 1.3]), (0.65, 0.35)
_NEGLIGIBLE = 1e-4  # a posterior weight


def _parabola_factors(x: Array) -> Array:
    """Return one row for each x. The product of two rows is the covariance of the parabola there."""
    return _ANY_SIZE * np.column_stack((np.ones_like(x), x, x * (1 - x)))


def _knee_factors(x: Array) -> Array:
    """Return the knees' counterpart of `_parabola_factors`. A knee changes the shorter side of the curve."""
    side = np.where(_KNEES < 0.5, -1.0, 1.0)[:, None, None]
    past = np.maximum(side * (x[:, None] - _KNEES[:, None, None] - _NEAR_KNEE), 0)
    slopes = _SLOPE_CHANGE / np.sqrt(len(_NEAR_KNEE)) * past
    return np.concatenate((slopes, _BEND_CHANGE * past[..., 1:2] ** 2), axis=2)


def _waves(distance: Array) -> Array:
    length, size = _WAVES.T.reshape(2, -1, *[1] * distance.ndim)
    reach = np.sqrt(3) * distance / length
    return np.asarray(size**2 * (1 + reach) * np.exp(-reach))


def _stack_kinds(parabola: Array, waves: Array, knees: Array) -> Array:
    return np.asarray(parabola + np.concatenate((0 * waves[:1], waves, knees + waves[_KNEE_WAVE])))


def _covariances(first: Array, second: Array) -> Array:
    """Return the covariance of the curve at two lists of places, for each kind of deviation."""
    return _stack_kinds(
        _parabola_factors(first) @ _parabola_factors(second).T,
        _waves(np.abs(first[:, None] - second)),
        _knee_factors(first) @ _knee_factors(second).transpose(0, 2, 1),
    )


def _variances(x: Array) -> Array:
    return _stack_kinds(
        np.square(_parabola_factors(x)).sum(axis=1), _waves(0 * x), np.square(_knee_factors(x)).sum(axis=2)
    )


def _log_prior() -> Array:
    """Return the prior by kind of deviation, how much x scatters, and size of the scatter."""
    kinds = np.concatenate(
        ([_EXACT], np.full(len(_WAVES), _SMOOTH / len(_WAVES)), np.full(len(_KNEES), _KNEE / len(_KNEES)))
    )
    unusual = np.log(_SCATTERS / _USUAL_SCATTER) / np.log(_SCATTER_FACTOR)
    scatters = (1 + unusual**2 / _SCATTER_TAILS) ** (-(_SCATTER_TAILS + 1) / 2)
    return np.asarray(np.log(np.einsum("i,j,k->ijk", kinds, X_SCATTER_SHARES, scatters / scatters.sum())))


class ShapeModel:
    """The model, given readings y at places x.

    `slope` turns a scatter of x, as a share of its largest value, into one of y. `step` is y's last digit.
    The arrays' axes are the kind of deviation, how much x scatters, the scatter's size, and the readings.
    """

    def __init__(self, x: Array, y: Array, slope: Array, step: float = 0.0) -> None:
        self._x = x
        noise = np.hypot(1, X_SCATTERS[:, None] * slope)
        self._variance = _SCATTERS**2 + step**2 / 12
        # In units of the noise, one decomposition serves for every size of the scatter.
        covariance = _covariances(x, x)[:, None] / (noise[:, :, None] * noise[:, None, :])
        spectrum, vectors = np.linalg.eigh(covariance)
        self._vectors = vectors / noise[:, :, None]
        self._inverse = 1 / (np.maximum(spectrum, 0)[:, :, None, :] + self._variance[:, None])
        rotated = (y @ self._vectors)[:, :, None, :]
        self._solved = self._inverse * rotated
        misfit = (self._solved * rotated - np.log(self._inverse)).sum(axis=3)
        log_evidence = _log_prior() - misfit / 2 - np.log(noise).sum(axis=1)[:, None]
        weights = np.exp(log_evidence - log_evidence.max())
        self._weights = weights / weights.sum()
        self._mean_noise = np.square(noise).mean(axis=1)

    @property
    def scatter(self) -> float:
        """The standard deviation of a reading about the true curve, as a mean over the readings."""
        return float(np.sqrt(self._mean_noise @ self._weights.sum(axis=0) @ self._variance))

    @property
    def x_scatter(self) -> float:
        """The standard deviation of a reading's x, as a share of its largest value."""
        return float(np.sqrt(X_SCATTERS**2 @ self._weights.sum(axis=0) @ _SCATTERS**2))

    def predict(self, x: Array) -> tuple[Array, Array]:
        """Return the mean and the variance of the true curve at these places."""
        kinds, noises = np.nonzero(self._weights.sum(axis=2) > _NEGLIGIBLE)
        weights = self._weights[kinds, noises] / self._weights[kinds, noises].sum()
        links = self._vectors[kinds, noises].transpose(0, 2, 1) @ _covariances(self._x, x)[kinds]
        means = self._solved[kinds, noises] @ links
        mean = np.tensordot(weights, means, 2)
        explained = np.einsum("ks,ksn->kn", weights, self._inverse[kinds, noises])
        within = weights.sum(axis=1) @ _variances(x)[kinds]
        within -= np.tensordot(explained, np.square(links), 2)
        means -= mean  # in place: fresh arrays of this size would double the time
        between = np.tensordot(weights, np.square(means, out=means), 2)
        return mean, np.maximum(within, 0) + between
