"""Where a pump's curve meets the lines through a guarantee point, after the method of ISO 9906."""

import numpy as np

from labreport.hydraulics.curve import Curve, crossing


def flow_at_level(curve: Curve, dp: float, near: float) -> float | None:
    """Return the forward flow at which the curve has this Δp; on a hump, the one nearest to `near`.

    >>> hump = Curve(np.array([0.0, 1.0, 3.0]), np.array([3.0, 4.0, 0.0]), (0.0, 3.0))
    >>> flow_at_level(hump, 3.5, near=0.6), flow_at_level(hump, 3.5, near=2), flow_at_level(hump, 5, near=2)
    (0.5, 1.25, None)
    """
    flow = np.unique(np.append(curve.flow[curve.flow > 0], (0.0, max(curve.runout, 0.0))))
    gap = curve.at(flow) - dp
    at = np.flatnonzero((gap[:-1] > 0) != (gap[1:] > 0))
    if not len(at):
        return None
    found = flow[at] + (flow[at + 1] - flow[at]) * gap[at] / (gap[at] - gap[at + 1])
    return float(found[np.argmin(np.abs(found - near))])


def flow_on_ray(curve: Curve, flow: float, dp: float) -> float | None:
    """Return the flow at which the straight line from the origin through this point cuts the curve.

    >>> flow_on_ray(Curve(np.array([0.0, 6.0]), np.array([6.0, 0.0]), (0.0, 6.0)), flow=1.0, dp=2.0)
    2.0
    """
    return crossing(curve, Curve(np.array([0.0, flow]), np.array([0.0, dp]), (0.0, flow)))
