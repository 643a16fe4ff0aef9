"""What smooth curves and their scatter are expected to look like, as a mixture of Gaussian models.

x runs from 0 to 1, and the largest reading is about 1. Every curve is a parabola plus one further feature.
"""

from dataclasses import dataclass, replace

import numpy as np

from labreport.numerics import Array
from labreport.numerics.shape_model import X_SCATTER_SHARES, X_SCATTERS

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


@dataclass(frozen=True)
class _Kind:
    """A kind of curve: level + rise · x + bow · x (1 − x) + twist · x (1 − x) (1 − 2x) − end · e(x).

    e(x) is 0 up to `onset`, and then grows to 1 with the power `power`. Up to `onset` the curve also loses
    `drop`. Each factor is given by its mean and its standard deviation.
    """

    weight: float
    level: tuple[float, float] = (0.97, 0.1)
    rise: tuple[float, float] = (-0.74, 0.23)
    bow: tuple[float, float] = (0.6, 0.5)
    twist: tuple[float, float] = (0.0, 0.06)
    end: tuple[float, float] = (0.0, 0.0)
    drop: tuple[float, float] = (0.0, 0.0)
    power: float = 2
    drop_power: float = 2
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
# A controlled pump holds its Δp up to a knee. A circulator's curve is cut off early, and less evenly.
_KNEE = _Kind(0.006, rise=(-0.02, 0.06), bow=(0.02, 0.06), end=(0.68, 0.2), power=1.15, kinks=0.2)
_EARLY_KNEE = replace(
    _KNEE, weight=0.012, end=(0.78, 0.2), drop=(-0.015, 0.03), power=1, wave=0.02, kinks=0.4
)
# Unequal pumps in parallel: the curve falls until the weaker one delivers, and starts level again there.
# With a check valve it begins as one pump's parabola, and with backflow about straight.
_KINK = _Kind(0.012, rise=(0.0, 0.04), bow=(0.0, 0.04), end=(0.55, 0.15), power=1.8, wave=0.008)
_BACKFLOW = replace(_KINK, weight=0.015, drop=(0.15, 0.1), drop_power=0.8, power=1.6)
_FALLING = (
    _Kind(0.55),
    _Kind(0.15, bow=(0.45, 0.35), twist=(-0.65, 0.33)),  # a saddle
    replace(_FLAT_THEN_STEEP, weight=0.1, power=4),
    replace(_FLAT_THEN_STEEP, weight=0.05, power=6),
    replace(_FLAT_THEN_STEEP, weight=0.01, power=10),
    *(replace(_KNEE, onset=onset) for onset in (0.35, 0.44, 0.52, 0.6, 0.68, 0.78)),
    *(replace(_EARLY_KNEE, onset=onset) for onset in (0.12, 0.26)),
    replace(_EARLY_KNEE, onset=0.19, drop=(-0.03, 0.03), power=1.3),
    *(replace(_EARLY_KNEE, onset=onset, end=(0.85, 0.15), power=0.8) for onset in (0.15, 0.3)),
    *(replace(_KINK, onset=onset, drop=(0.9 * onset, 0.1)) for onset in (0.2, 0.27, 0.34, 0.4, 0.46)),
    *(replace(_BACKFLOW, onset=onset) for onset in (0.12, 0.25)),
    _Kind(0.01, rise=(0.0, 0.2), bow=(0.0, 0.2), end=(0.8, 0.2), power=0.7),  # steepest at shut-off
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


def models_at(x: Array, step: float, falling: bool, reach: float) -> Models:
    """Return the models of readings at these places, rounded to `step`.

    `reach` is the largest x as read over the span of all. The scatter of x is a share of the former.
    """
    kinds = _FALLING if falling else _ANY
    means, covariances, slopes = (
        np.array(part) for part in zip(*(_moments(kind, x) for kind in kinds), strict=True)
    )
    # The axes are the kind of curve, how much x scatters, the size of the scatter, and the readings.
    growth = 1 + np.square(X_SCATTERS[:, None] * reach * slopes[:, None, :])
    variance = growth[:, :, None, :] * np.square(list(_SCATTERS))[:, None] + step**2 / 12
    covariance = covariances[:, None, None] + variance[..., None] * np.eye(len(x))
    weight = np.einsum(
        "i,j,k->ijk", [kind.weight for kind in kinds], X_SCATTER_SHARES, list(_SCATTERS.values())
    )
    return Models(
        np.log(weight).ravel(),
        np.repeat(means, weight[0].size, axis=0),
        covariance.reshape(-1, len(x), len(x)),
    )


def _moments(kind: _Kind, x: Array) -> tuple[Array, Array, Array]:
    """Return a kind's mean, its covariance, and its typical slope."""
    factors, deviations = np.array((kind.level, kind.rise, kind.bow, kind.twist, kind.end, kind.drop)).T
    past = np.maximum(x - kind.onset, 0) / (1 - kind.onset)
    before = np.minimum(x / kind.onset, 1) ** kind.drop_power if kind.onset else 0 * x
    end_slope = kind.power * np.maximum(past, 0.01) ** (kind.power - 1) * (past > 0) / (1 - kind.onset)
    terms = np.array((x**0, x, x * (1 - x), x * (1 - x) * (1 - 2 * x), -(past**kind.power), -before)).T
    slopes = np.array((0 * x, x**0, 1 - 2 * x, 1 - 6 * x * (1 - x), -end_slope, 0 * x)).T
    low, high = np.minimum(x[:, None], x), np.maximum(x[:, None], x)
    covariance = (
        (terms * deviations**2) @ terms.T
        + kind.wave**2 * np.exp(-(((high - low) / 0.22) ** 2) / 2)
        + kind.kinks**2 * low**2 * (3 * high - low) / 6  # an integrated random walk
    )
    return terms @ factors, covariance, np.hypot(slopes @ factors, kind.rise[1])
