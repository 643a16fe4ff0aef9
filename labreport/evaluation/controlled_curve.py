"""A controlled circulator's curves of Δp and power, with their uncertainty."""

from dataclasses import replace

import numpy as np

from labreport.core.doubts import Input
from labreport.evaluation.instruments import MODEL
from labreport.evaluation.results.base import result
from labreport.evaluation.results.control import Control
from labreport.evaluation.results.points import Point, beyond_readings, on_curve, sample
from labreport.evaluation.results.single import PumpCurve, Scatter
from labreport.hydraulics.control import ControlFit, count_settings, fit_control
from labreport.hydraulics.control_detection import detect_control
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.equation import Equation
from labreport.numerics import Array
from labreport.numerics.interpolation import monotone_cubic
from labreport.numerics.regression import deviation
from labreport.numerics.uncertainty import Source, Uncertain, drop_if_none, propagate, resting_on
from labreport.protocol.model import Measurement

_POWER_NODES, _MOST_POWER_POINTS = 161, 16
_PLATEAU_SETTINGS, _PLATEAU_RISE = 3, 1.2  # so many equal powers, so far above the lowest, are a limit


def control_fit(measurement: Measurement, flow: Array, dp: Array, step: float) -> ControlFit | None:
    """Return the fit of the stated control mode, or of the one that a single pump's readings show."""
    if measurement.control == "constant_dp" or measurement.control == "proportional_dp":
        return fit_control(flow, dp, measurement.control, step)
    if measurement.control or measurement.fit != "auto" or len(measurement.pumps) != 1:
        return None
    return detect_control(flow, dp, step)


def controlled_curve(
    fit: ControlFit, flow: Uncertain[Array], dp: Uncertain[Array], measurement: Measurement, scatter: Scatter
) -> PumpCurve:
    """Return the curve with the instruments' errors, the scatter, and the unknown shape of the limit."""
    run = measurement.id
    modes = enumerate(fit.error_modes())
    errors = {scatter.source(run, f"fit {number}"): scatter.size * mode for number, mode in modes}
    dp = replace(dp, variants={**dp.variants, **Uncertain.measured(dp.value, errors).variants})
    shape_error = Uncertain.measured(0.0, {Source(MODEL, run, "limit"): 1.0})
    fits = propagate(fit.through, flow, dp, shape_error)
    fits = resting_on(fits, Input(run, "curve"), Input(run, "circuit"))
    line = fits.map(lambda one: one.curve)
    knee_flow = drop_if_none(fits.map(lambda one: one.knee and one.knee * one.scales[0]))
    knee = on_curve(line, knee_flow) if knee_flow else None
    at_knee = (knee.flow, knee.dp) if knee else (None, None)
    runout = line.map(lambda curve: curve.runout)
    reaches_zero = fit.curve.at(runout.value) < 1e-9 * fit.scales[1]
    last = fit.curve.known[1]
    return PumpCurve(
        "controlled",
        _line_equation(fit, float(knee.flow) if knee else last),
        None,
        result(deviation(fit.residuals, len(fit.flow)), "pressure", line),
        scatter.size if scatter.dof else None,
        shutoff=on_curve(line, Uncertain(0.0)),
        runout=Point.of(runout, Uncertain(0.0), beyond_readings(fit.curve, runout.value))
        if reaches_zero
        else None,
        hump=None,
        points=sample(line, 0.0, max(runout.value, last) if reaches_zero else last),
        line=line,
        distance=fit.scatter / fit.scales[1],
        reading_scatter=scatter,
        control=Control(fit.mode, bool(measurement.control), *at_knee),
        _falls=True,
        _settings=count_settings(fit.q),
    )


def _line_equation(fit: ControlFit, end: float) -> Equation:
    flow_scale, dp_scale = fit.scales
    terms = ((factor * dp_scale / flow_scale**power, power) for power, factor in enumerate(fit.line.tolist()))
    return Equation(tuple(terms), (0.0, end))


def plateau_start(flow: Array, power: Array) -> float | None:
    """Return the flow from which the power stays at its highest value, as under a motor's power limit."""
    if len(power) <= _PLATEAU_SETTINGS:
        return None
    below = power < power.max()
    if not below.any() or power.max() < _PLATEAU_RISE * power.min():
        return None
    level = flow[flow > flow[below].max()]
    return float(level.min()) if len(np.unique(level)) >= _PLATEAU_SETTINGS else None


def kinked_power_curve(
    flow: Uncertain[Array], power: Uncertain[Array], scatter: Scatter, run: str, name: str
) -> Uncertain[Curve]:
    """Return a curve through the readings of a power that has a knee. It never exceeds them.

    Rows at nearly one flow are averaged. Straight lines between them give the limit of the model's error.
    """
    bins = np.round((flow.value - flow.value.min()) / np.ptp(flow.value) * _MOST_POWER_POINTS)
    _, group, counts = np.unique(bins, return_inverse=True, return_counts=True)
    errors = {
        scatter.source(run, f"{name} {number}"): scatter.size / np.sqrt(count) * (group == number)
        for number, count in enumerate(counts)
    }
    power = replace(power, variants={**power.variants, **Uncertain.measured(power.value, errors).variants})

    def curve(flows: Array, powers: Array, straightness: float) -> Curve:
        x, y = np.bincount(group, flows) / counts, np.bincount(group, powers) / counts
        nodes = np.linspace(x[0], x[-1], _POWER_NODES)
        straight = np.interp(nodes, x, y)
        smooth = monotone_cubic(x, y, nodes) if len(x) > 2 else straight
        known = (float(flows.min()), float(flows.max()))
        return Curve(nodes, smooth + straightness * (straight - smooth), known)

    return propagate(curve, flow, power, Uncertain.measured(0.0, {Source(MODEL, run, name): 1 / np.sqrt(3)}))
