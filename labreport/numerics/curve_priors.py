"""What smooth curves and their scatter are expected to look like, as a mixture of Gaussian models.

x runs from 0 to 1, and the largest reading is about 1. Every curve is a parabola plus one further feature.
"""

from dataclasses import dataclass, replace

import numpy as np

from labreport.numerics import Array

# The standard deviation of a reading, and the share of tables that have it.
_SCATTERS = {
    0.003: 0.15,
    0.006: 0.32,
    0.01: 0.28,
    0.016: 0.17,
    0.028: 0.05,
    0.05: 0.02,
    0.1: 0.007,
    0.2: 0.003,
}
_NOISY_X, _X_SCATTER = 0.4, 1.3  # the share of tables in which x scatters too, and by how much more than y


@dataclass(frozen=True)
class _Kind:
    """A kind of curve: level + rise · x + bow · x (1 − x) + twist · x (1 − x) (1 − 2x) − end · e(x).

    e(x) is 0 up to `onset`, and then grows to 1 with the power `power`. Each factor is given by its mean and
    its standard deviation.
    """

    weight: float
    level: tuple[float, float] = (0.97, 0.1)
    rise: tuple[float, float] = (-0.74, 0.23)
    bow: tuple[float, float] = (0.6, 0.5)
    twist: tuple[float, float] = (0.0, 0.06)
    end: tuple[float, float] = (0.0, 0.0)
    power: int = 2
    onset: float = 0.0
    wave: float = 0.0  # the height of smooth waves
    kinks: float = 0.0  # the size of sudden changes of slope anywhere


_ANY_PARABOLA = _Kind(0.6, level=(0.5, 0.6), rise=(0.0, 0.8), bow=(0.0, 0.7))
_ANY = (
    _ANY_PARABOLA,
    replace(_ANY_PARABOLA, weight=0.25, twist=(0.0, 0.4)),
    replace(_ANY_PARABOLA, weight=0.1, wave=0.05),
    replace(_ANY_PARABOLA, weight=0.05, kinks=1.0),
)
_FLAT_THEN_STEEP = _Kind(0.1, rise=(-0.08, 0.12), bow=(0.03, 0.15), end=(0.6, 0.27))
_KNEE = _Kind(
    0.004, rise=(-0.05, 0.12), bow=(0.05, 0.12), end=(0.6, 0.25), power=1, kinks=0.4
)  # of a controlled pump
_FALLING = (
    _Kind(0.55),
    _Kind(0.15, bow=(0.45, 0.35), twist=(-0.65, 0.33)),  # a saddle
    replace(_FLAT_THEN_STEEP, weight=0.1, power=4),
    replace(_FLAT_THEN_STEEP, weight=0.05, power=6),
    replace(_FLAT_THEN_STEEP, weight=0.01, power=10),
    *(replace(_KNEE, onset=onset) for onset in (0.35, 0.47, 0.58, 0.68, 0.78)),
    _Kind(0.05, wave=0.04),
    _Kind(0.04, kinks=1.0),
    _Kind(0.05, level=(0.25, 0.25), rise=(0.75, 0.25), bow=(0.0, 0.6)),  # recorded the wrong way round
    replace(_ANY_PARABOLA, weight=0.04, twist=(0.0, 0.4)),
)


@dataclass(frozen=True, eq=False)
class Models:
    """The first axis counts the models, the others the readings."""

    log_weight: Array
    mean: Array
    covariance: Array


def models_at(x: Array, step: float, falling: bool) -> Models:
    """Return the models of readings at these places, rounded to `step`."""
    kinds = _FALLING if falling else _ANY
    means, covariances, slopes = (
        np.array(part) for part in zip(*(_moments(kind, x) for kind in kinds), strict=True)
    )
    # The axes are the kind of curve, whether x scatters, the size of the scatter, and the readings.
    growth = np.stack((np.ones_like(slopes), 1 + (_X_SCATTER * slopes) ** 2), axis=1)
    variance = growth[:, :, None, :] * np.square(list(_SCATTERS))[:, None] + step**2 / 12
    covariance = covariances[:, None, None] + variance[..., None] * np.eye(len(x))
    weight = np.einsum(
        "i,j,k->ijk", [kind.weight for kind in kinds], [1 - _NOISY_X, _NOISY_X], list(_SCATTERS.values())
    )
    return Models(
        np.log(weight).ravel(),
        np.repeat(means, weight[0].size, axis=0),
        covariance.reshape(-1, len(x), len(x)),
    )


def _moments(kind: _Kind, x: Array) -> tuple[Array, Array, Array]:
    """Return a kind's mean, its covariance, and its typical slope."""
    factors, deviations = np.array((kind.level, kind.rise, kind.bow, kind.twist, kind.end)).T
    past = np.maximum(x - kind.onset, 0) / (1 - kind.onset)
    end_slope = kind.power * past ** (kind.power - 1) * (past > 0) / (1 - kind.onset)
    terms = np.array((x**0, x, x * (1 - x), x * (1 - x) * (1 - 2 * x), -(past**kind.power))).T
    slopes = np.array((0 * x, x**0, 1 - 2 * x, 1 - 6 * x * (1 - x), -end_slope)).T
    low, high = np.minimum(x[:, None], x), np.maximum(x[:, None], x)
    covariance = (
        (terms * deviations**2) @ terms.T
        + kind.wave**2 * np.exp(-(((high - low) / 0.22) ** 2) / 2)
        + kind.kinks**2 * low**2 * (3 * high - low) / 6  # an integrated random walk
    )
    return terms @ factors, covariance, np.hypot(slopes @ factors, kind.rise[1])
