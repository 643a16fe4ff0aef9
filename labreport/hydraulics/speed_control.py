"""The speed at which a pump delivers a flow into an unthrottled system."""

from labreport.hydraulics.curve import Curve, crossing
from labreport.hydraulics.system import system_curve


def similar_flow(pump: Curve, flow: float, dp: float) -> float | None:
    """Return the flow at which the affinity parabola through a point meets the pump's curve.

    The pump passes through the point at `flow / similar_flow` times the speed of its curve.

    >>> import numpy as np
    >>> round(similar_flow(Curve(np.array([0.0, 3.0]), np.array([12.0, 0.0]), (0.0, 3.0)), 1.0, 1.0), 3)
    2.0
    """
    if flow <= 0 or dp <= 0:
        return None
    return crossing(pump, system_curve(flow**2 / dp, 0.0, flow))
