"""The suction side of a pump: vapour pressure, NPSH and NPSH3, as ISO 9906 defines them."""

import numpy as np
from numpy.typing import ArrayLike

from labreport.hydraulics import GRAVITY
from labreport.numerics import Array

STANDARD_ATMOSPHERE = 101_325.0  # Pa
HEAD_DROP = 0.03  # the share of its head that a pump has lost at NPSH3

_CRITICAL_TEMPERATURE, _CRITICAL_PRESSURE = 647.096, 22.064e6  # K and Pa
_WAGNER = (
    (-7.85951783, 1.0), (1.84408259, 1.5), (-11.7866497, 3.0), (22.6807411, 3.5), (-15.9618719, 4.0),
    (1.80122502, 7.5),
)  # fmt: skip


def vapour_pressure(temperature: ArrayLike) -> Array:
    """Return the vapour pressure of water in Pa, at a temperature in °C.

    The equation is that of Wagner and Pruß, J. Phys. Chem. Ref. Data 22 (1993) 783.

    >>> round(float(vapour_pressure(20)))
    2339
    """
    reduced = (np.asarray(temperature, dtype=float) + 273.15) / _CRITICAL_TEMPERATURE
    exponent = sum(factor * np.maximum(1 - reduced, 0) ** power for factor, power in _WAGNER) / reduced
    return np.asarray(_CRITICAL_PRESSURE * np.exp(exponent))


def npsh(
    p_in: Array,
    p_atm: Array | float,
    p_vapour: Array | float,
    density: Array | float,
    v_in: Array | float = 0.0,
    inlet_height: float = 0.0,
) -> Array:
    """Return NPSH = (p_in + p_atm − p_vapour) / (ρ g) + v_in² / 2g + inlet_height, in m.

    `p_in` is a gauge pressure, and `inlet_height` the gauge's height above the pump's shaft. All are in SI.

    >>> npsh(np.array([-20e3]), 100_500, 2339, 998.2, 2.653).round(2)
    array([8.34])
    """
    return np.asarray(
        (p_in + p_atm - p_vapour) / (density * GRAVITY) + v_in**2 / (2 * GRAVITY) + inlet_height
    )


def drop_start(head: Array) -> int | None:
    """Return the position of the last reading before the head first lies 3 % below the first one.

    The readings are ordered by falling NPSH.

    >>> drop_start(np.array([20.0, 19.9, 19.6, 19.0, 17.0])), drop_start(np.array([20.0, 19.9]))
    (2, None)
    """
    dropped = np.flatnonzero(has_dropped(head))
    return int(dropped[0]) - 1 if len(dropped) and head[0] > 0 else None


def has_dropped(head: Array) -> np.ndarray:
    """Return which heads lie 3 % or more below the first."""
    return np.asarray(head <= (1 - HEAD_DROP) * head[0] * (1 + 1e-12))


def npsh3(npsh: Array, head: Array, start: int) -> float:
    """Return the NPSH at 97 % of the first head, on the straight line from reading `start` to the next.

    >>> round(npsh3(np.array([8.0, 4.0, 3.0]), np.array([20.0, 19.8, 19.0]), 1), 3)
    3.5
    """
    return float(npsh[start] + drop_share(head, start) * (npsh[start + 1] - npsh[start]))


def drop_share(head: Array, start: int) -> float:
    """Return how far from reading `start` to the next the head reaches 97 % of the first, from 0 to 1."""
    return float((head[start] - (1 - HEAD_DROP) * head[0]) / (head[start] - head[start + 1]))
