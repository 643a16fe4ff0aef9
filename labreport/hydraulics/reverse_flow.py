"""Flow that is forced backwards through a running pump: Δp = Δp₀ · (1 + k · (V̇/V̇₀)²).

Δp₀ is the pump's shut-off and V̇₀ its run-out. Published four-quadrant curves follow this law with k from 1.1
to 2.4. A single curve cannot tell k, so a prediction takes `TYPICAL_K` and allows for all of `K_RANGE`.
"""

import numpy as np

from labreport.hydraulics.curve import Curve
from labreport.numerics import Array

TYPICAL_K = 1.8
K_RANGE = (0.5, 3.0)


def reverse_dp(curve: Curve, flow: Array, k: float = TYPICAL_K) -> Array:
    """Return the Δp that drives this flow backwards through the pump.

    >>> pump = Curve(np.array([0.0, 60.0]), np.array([0.5, 0.0]), (0.0, 60.0))
    >>> reverse_dp(pump, np.array([-30.0]), k=2.0).tolist()
    [0.75]
    """
    return np.asarray(curve.shutoff * (1 + k * (flow / curve.runout) ** 2))


def signed_flow(curve: Curve, dp: Array, k: float = TYPICAL_K) -> Array:
    """Return the pump's flow at each Δp: on its falling branch up to its peak, and backwards above that.

    >>> pump = Curve(np.array([0.0, 60.0]), np.array([0.5, 0.0]), (0.0, 60.0))
    >>> signed_flow(pump, np.array([0.25, 0.75]), k=2.0).tolist()
    [30.0, -30.0]
    """
    peak = curve.peak[1]
    shutoff = curve.shutoff if curve.shutoff > 0 else peak
    backwards = -curve.runout * np.sqrt(np.maximum(dp / shutoff - 1, 0) / k)
    return np.where(dp > peak, backwards, curve.flow_at(np.minimum(dp, peak)))
