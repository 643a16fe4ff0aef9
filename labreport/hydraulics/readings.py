"""Flow and pressure rise from what the instruments show."""

import math

import numpy as np

from labreport.hydraulics import GRAVITY
from labreport.numerics import Array


def timed_flow(volume: Array, time: Array) -> Array:
    """Return V̇ = V/t. A time of 0 stands for shut-off.

    >>> timed_flow(np.array([0.01, 0.01]), np.array([20.0, 0.0])).tolist()
    [0.0005, 0.0]
    """
    return np.asarray(np.divide(volume, time, out=np.zeros_like(volume), where=time != 0))


def velocity(flow: Array, diameter: float) -> Array:
    """Return the mean velocity v = 4 V̇ / (π d²)."""
    return flow / (math.pi / 4 * diameter**2)


def total_rise(
    gauges: Array, density: Array, height: Array | float, v_in: Array | float, v_out: Array | float
) -> Array:
    """Return Δp = (p_out − p_in) + ρ g z + ρ (v_out² − v_in²) / 2, as in ISO 9906.

    >>> total_rise(np.array([20_000.0]), np.array([1000.0]), 0.1, 1.0, 3.0).round().tolist()
    [24981.0]
    """
    return gauges + density * (GRAVITY * height + (v_out**2 - v_in**2) / 2)
