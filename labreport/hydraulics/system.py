"""System curves from pairs of flow and Δp: the loss grows with the square of flow."""

import numpy as np

from labreport.hydraulics.curve import Curve
from labreport.numerics import Array

# In flows of the pairs. Straight lines between them meet the parabola to 0.004 %.
_NODES = np.append(0.0, np.geomspace(0.01, 100.0, 801))


def system_constants(flow: Array, loss: Array) -> Array:
    """Return x = V̇²/Δp in (m³/s)²/Pa for each pair, which fixes a parabola through the origin.

    >>> system_constants(np.array([80.0, 55.0]), np.array([0.1, 0.05])).round()  # 2005 report, run 1
    array([64000., 60500.])
    """
    return flow**2 / loss


def mean_constant(constants: Array) -> float:
    """Return the x of the curve whose flow is the mean of the pairs' flows at every Δp: (mean of √x)².

    >>> mean_constant(np.array([100.0, 400.0]))
    225.0
    """
    return float(np.sqrt(constants).mean() ** 2)


def fit_system(flow: Array, dp: Array) -> tuple[float, float]:
    """Return Δp_static and 1/x of the straight line that least squares lay through Δp over V̇².

    >>> np.round(fit_system(np.array([1.0, 2.0, 3.0]), np.array([6.0, 12.0, 22.0])), 9)
    array([4., 2.])
    """
    squares = flow**2
    centred = squares - squares.mean()
    resistance = float(centred @ (dp - dp.mean()) / (centred @ centred)) if np.ptp(squares) else 0.0
    return float(dp.mean() - resistance * squares.mean()), resistance


def system_flow(constant: float, loss: Array) -> Array:
    """Return V̇ = √(x · Δp), where Δp is the part above the static pressure."""
    return np.sqrt(constant * loss)


def system_curve(constant: float, static: float, largest_flow: float) -> Curve:
    """Return Δp = Δp_static + V̇²/x, known up to the largest flow of the pairs."""
    flow = _NODES * largest_flow
    return Curve(flow, static + flow**2 / constant, known=(0.0, largest_flow))
