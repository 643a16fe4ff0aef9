"""Tells a controlled circulator's readings from those of a pump at one speed."""

import math

import numpy as np

from labreport.hydraulics.control import ControlFit, Mode, count_settings, fit_control
from labreport.numerics import Array
from labreport.numerics.regression import least_squares, powers

# Shares of the largest flow or Δp, unless a unit is given.
_HIGHEST_DP = 2e5  # Pa; no circulator gives more, while large pumps often have flat curves
_FEWEST_SETTINGS, _FEWEST_ON_LINE = 5, 4
_LATEST_START, _SHORTEST_LINE = 0.3, 0.3
_MOST_SCATTER, _COARSEST_STEP = 0.025, 0.05
_LEAST_SCATTER = 0.002
_SHORTEST_LEVEL = 0.5  # many a pump at one speed is nearly level over less
_MOST_FALL, _MOST_RISE = 0.025, 0.04  # of a constant Δp along its line
_SHUTOFF_SHARES = (0.35, 0.78)  # of a proportional line's top; makers use a half, and a hump is flatter
_MOST_BOW = 0.025  # of the line's middle above or below its chord
_SURE = 3.0  # standard uncertainties from which a slope or a bow is real
_SHARP_KNEE = 12.0  # in variances: by so much the knee must fit better than any smooth curve
_SMOOTH_EXPONENTS = ((0, 1, 2), (0, 2, 3), (0, 1, 3), (0, 1, 4), (0, 4), (0, 5), (0, 6), (0, 8))


def detect_control(flow: Array, dp: Array, step: float) -> ControlFit | None:
    """Return the fit of a control mode if the readings plainly show one. `step` is the last digit of Δp."""
    if not len(flow) or flow.max() <= 0 or not 0 < dp.max() <= _HIGHEST_DP:
        return None
    q, p = flow / flow.max(), dp / dp.max()
    is_coarse = step > _COARSEST_STEP * dp.max()
    if is_coarse or count_settings(q) < _FEWEST_SETTINGS or not 0 <= q.min() <= _LATEST_START:
        return None
    # Most pumps are ruled out at once: they have begun to fall by their fourth setting.
    early = p[np.argsort(q)][: max(_FEWEST_ON_LINE, np.count_nonzero(q < _SHORTEST_LINE))]
    if early[-1] < early[0] - 3 * _MOST_SCATTER:
        return None
    modes: tuple[Mode, ...] = ("constant_dp", "proportional_dp")
    for mode in modes:
        fit = fit_control(flow, dp, mode, step)
        if fit and _is_plain(fit, step):
            return fit
    return None


def _is_plain(fit: ControlFit, step: float) -> bool:
    q, p = fit.q[~fit.on_limit], fit.p[~fit.on_limit]
    scatter = max(fit.scatter / fit.scales[1], step / fit.scales[1] / math.sqrt(12), _LEAST_SCATTER)
    if scatter > _MOST_SCATTER or count_settings(q) < _FEWEST_ON_LINE or np.ptp(q) < _SHORTEST_LINE:
        return False
    along = (q - q.min()) / np.ptp(q)
    rise, u_rise = _last_term(along, p, (0, 1), scatter)
    bend, u_bend = _last_term(along, p, (0, 1, 2), scatter)
    if abs(bend) / 4 > _MOST_BOW:
        return False
    if fit.mode == "proportional_dp":
        share = fit.curve.shutoff / fit.curve.at(fit.scales[0] * (fit.knee or 1.0))
        is_bent = abs(bend) > _SURE * u_bend
        return _SHUTOFF_SHARES[0] <= share <= _SHUTOFF_SHARES[1] and not is_bent
    if not -_MOST_FALL <= rise <= _MOST_RISE or np.ptp(q) < _SHORTEST_LEVEL:
        return False
    if fit.knee is None:
        return abs(rise) < _SURE * u_rise and abs(bend) < _SURE * u_bend
    own = float(np.sum(np.square(fit.residuals / fit.scales[1])))
    return _least_smooth_misfit(fit.q, fit.p) - own > _SHARP_KNEE * scatter**2


def _last_term(q: Array, p: Array, exponents: tuple[int, ...], scatter: float) -> tuple[float, float]:
    """Return the highest coefficient of a fitted polynomial, and its standard uncertainty."""
    found = least_squares(powers(q, exponents), p)
    return float(found.parameters[-1]), scatter * float(np.linalg.norm(found.unit_errors[:, -1]))


def _least_smooth_misfit(q: Array, p: Array) -> float:
    """Return the least sum of squares that the usual equations of a pump's curve leave."""
    fits = (least_squares(powers(q, exponents), p) for exponents in _SMOOTH_EXPONENTS)
    return min(float(fit.residuals @ fit.residuals) for fit in fits)
