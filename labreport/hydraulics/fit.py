"""A smooth pump curve through readings, the same in any unit and row order."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from labreport.hydraulics import selection
from labreport.hydraulics.continuation import Continuation
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.curve_models import Model, Shape
from labreport.hydraulics.equation import Equation, Terms
from labreport.hydraulics.true_curve import TrueCurve
from labreport.numerics import Array
from labreport.numerics.regression import deviation
from labreport.numerics.uncertainty import STEP

_EXACT = 1e-9  # a scatter below this share of Δp is the arithmetic's, not the readings'


@dataclass(frozen=True, eq=False)
class Fit:
    model: Model
    curve: Curve
    equation: Equation | None
    falls: bool  # if not, `curve` covers the readings alone
    rms: float
    scatter: float | None  # the readings' standard deviation in Δp; None with no degree of freedom
    flow_per_scatter: float  # the standard deviation of a flow that goes with a `scatter` of 1
    dof: int
    distance: float  # the scatter at right angles to the curve, as a share of the largest readings
    # Takes a scatter. Returns a variant for each independent error that it leaves in the parameters.
    variants_for: Callable[[float], tuple[Curve, ...]]
    settings: int  # rows that repeat a setting count once
    # Takes flows. Returns the expected square of the true curve's distance from `curve` there.
    squared_error: Callable[[Array], Array]


def fit_curve(
    flow: Array, dp: Array, model: Model | Literal["auto"] = "auto", step: float = 0.0, limit: float = 0.0
) -> Fit | None:
    """Fit Δp over flow. Readings at fewer than two flows give no curve.

    `step` is the last digit of Δp, and `limit` the gauge's error limit. No equation is given up for a misfit
    that is within either.

    >>> fit = fit_curve(np.array([0.0, 19, 83]), np.array([6.1, 5.8, 4]), "quadratic")  # pandapipes, pump P1
    >>> [f"{factor:.6g}" for factor, _ in fit.equation.terms]
    ['6.1', '-0.0129657', '-0.000148621']
    """
    if not len(flow) or flow.max() <= 0 or np.ptp(flow) <= 1e-6 * flow.max():
        return None
    flow_scale, dp_scale = float(flow.max()), float(np.abs(dp).max()) or 1.0
    order = np.lexsort((dp, flow))
    q, p = (flow[order] / flow_scale).round(12), (dp[order] / dp_scale).round(12)
    truth = TrueCurve(q, p, step / dp_scale)
    tolerance = max(step, limit) / dp_scale
    shape = (
        selection.fit_best_model(truth, tolerance) if model == "auto" else selection.fit_model(model, truth)
    )
    falls = _falls(shape)
    onward = Continuation.of(shape, forced=model != "auto")
    trace = onward.trace if falls else shape.trace
    # An upright end is backed down to the lowest reading, even where the curve passes just right of it.
    known = (float(flow.min()), flow_scale * max(1.0, float(shape.trace(shape.parameters)[0][-1])))

    def curve_of(parameters: Array) -> Curve:
        nodes, values = trace(parameters)
        return Curve(nodes * flow_scale, values * dp_scale, known)

    curve = curve_of(shape.parameters)
    residuals = dp - curve.at(flow)
    row_dof = shape.dof + len(flow) - len(truth.q) if shape.dof > 0 else 0
    scatter = max(deviation(residuals, row_dof), shape.deviation * dp_scale)
    scatter = scatter if scatter > _EXACT * dp_scale else 0.0

    def slope_at(flows: Array) -> Array:
        slopes = np.gradient(curve.dp / dp_scale, curve.flow / flow_scale)
        return np.interp(flows, curve.flow, slopes)

    def variants_for(size: float) -> tuple[Curve, ...]:
        # A setting's mean scatters less than a row, and an upright end less sideways than upwards.
        scaled = size * shape.deviation / scatter if scatter > 1e-3 * dp_scale else size / dp_scale
        return tuple(curve_of(shape.parameters + STEP * scaled * error) for error in shape.unit_errors)

    def squared_error(flows: Array) -> Array:
        gap, variance = truth.compare(flows / flow_scale, curve.at(flows) / dp_scale, slope_at(flows))
        return (gap**2 + variance) * dp_scale**2

    return Fit(
        _name(shape),
        curve,
        _equation(onward, curve, falls, flow_scale, dp_scale),
        falls,
        rms=deviation(residuals, len(flow)),
        scatter=scatter if shape.dof > 0 else None,
        flow_per_scatter=truth.flow_scatter * flow_scale / (truth.scatter * dp_scale),
        dof=max(shape.dof, 0),
        distance=deviation(residuals / dp_scale / np.hypot(1, slope_at(flow)), row_dof),
        variants_for=variants_for,
        settings=len(truth.q),
        squared_error=squared_error,
    )


def _name(shape: Shape) -> Model:
    """Name a polynomial by its highest term that is not zero."""
    if shape.model not in ("quadratic", "cubic") or shape.terms is None:
        return shape.model
    degree = max((power for factor, power in shape.terms(shape.parameters) if abs(factor) > 1e-7), default=1)
    return "cubic" if degree > 2 else "quadratic" if degree > 1 else "linear"


def _unscaled(terms: Terms, flow_scale: float, dp_scale: float) -> Terms:
    return tuple((factor * dp_scale / flow_scale**power, power) for factor, power in terms)


def _falls(shape: Shape) -> bool:
    """Whether Δp is positive, and ends below its top after falling over at least a third of the readings."""
    q, p = shape.trace(shape.parameters)
    top = int(np.argmax(p))
    wide = q[-1] - q[top] > (q[-1] - q[0]) / 3 or p[-1] < p[0]
    return bool(p[top] > 0 and p[top] - p[-1] > 2e-3 and wide and q[-1] > 0)


def _equation(
    onward: Continuation, curve: Curve, falls: bool, flow_scale: float, dp_scale: float
) -> Equation | None:
    shape = onward.shape
    if shape.terms is None:
        return None
    terms = _unscaled(shape.terms(shape.parameters), flow_scale, dp_scale)
    start, stop = curve.known
    if falls and len(onward.before):
        start = 0.0
    if falls and len(onward.after):
        stop = max(stop, min(curve.runout, float(onward.after[-1]) * flow_scale))
    return Equation(terms, (start, stop))
