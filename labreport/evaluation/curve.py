"""The pump curve through readings or a data sheet's points, with its uncertainty."""

from dataclasses import replace

import numpy as np
import pandas as pd

from labreport.core.doubts import Input, doubted_cells
from labreport.evaluation.instruments import MODEL
from labreport.evaluation.results.base import result
from labreport.evaluation.results.points import Point, beyond_readings, on_curve, sample
from labreport.evaluation.results.single import PumpCurve, Scatter
from labreport.evaluation.results.table import ResultTable, column, result_table
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.fit import Fit
from labreport.hydraulics.model_error import FARTHEST_RUNOUT, shape_variants
from labreport.numerics import Array
from labreport.numerics.uncertainty import (
    Source,
    Uncertain,
    coverage_factor,
    expanded_uncertainty,
    resting_on,
)

_REAL_HUMP = 0.005  # its height over shut-off
_SUPPORT_POINTS = 9


def pump_curve(
    fit: Fit, flow: Uncertain[Array], dp: Uncertain[Array], run: str | None, scatter: Scatter | None
) -> PumpCurve:
    """Return the fitted curve with its uncertainty.

    Instruments' errors move it as a whole. Only the scatter's part shrinks with more rows.
    """
    variants = {
        source: _moved(fit.curve, flow, dp, source)
        for source in dict.fromkeys((*flow.variants, *dp.variants))
    }
    if run is not None and scatter is not None:
        by_scatter = fit.variants_for(scatter.size)
        by_shape = shape_variants(fit, by_scatter, float(coverage_factor(max(scatter.dof, 1))))
        variants |= {scatter.source(run, f"fit {number}"): curve for number, curve in enumerate(by_scatter)}
        variants |= {Source(MODEL, run, part): curve for part, curve in by_shape.items()}
    line = resting_on(Uncertain(fit.curve, variants), flow, dp, Input(run, "curve"), Input(run, "circuit"))
    shutoff = _shutoff(line) if fit.falls else None
    equation = fit.equation
    if equation and not shutoff:  # or else the equation would state it
        equation = replace(equation, valid=fit.curve.known)
    return PumpCurve(
        fit.model,
        equation,
        None if equation else _support(line),
        result(fit.rms, "pressure", line),
        scatter.size if scatter and scatter.dof else None,
        shutoff=shutoff,
        runout=_runout(line) if fit.falls else None,
        hump=_hump(fit, line),
        points=sample_full_curve(line) if shutoff else sample(line, *fit.curve.known),
        line=line,
        distance=fit.distance,
        reading_scatter=scatter,
        _falls=fit.falls,
        _settings=fit.settings,
        _flow_scatter=fit.flow_per_scatter * scatter.size if scatter else 0.0,
    )


def sample_full_curve(line: Uncertain[Curve]) -> ResultTable:
    """Return a falling curve's points from shut-off to run-out, or to the last reading beyond it."""
    return sample(line, 0.0, max(min(line.value.runout, 10 * line.value.known[1]), line.value.known[1]))


def _moved(curve: Curve, flow: Uncertain[Array], dp: Uncertain[Array], source: Source) -> Curve:
    """Shift each node as one source of error shifts the readings around it."""
    order = np.argsort(flow.value)

    def shift(read: Uncertain[Array]) -> Array:
        errors = read.variants.get(source, read.value) - read.value
        return np.asarray(np.interp(curve.flow, flow.value[order], errors[order]))

    sideways, upwards = shift(flow), shift(dp)
    # The curve has a corner at shut-off. That node keeps its flow, and moves by the slope to its right.
    zero = min(int(np.argmin(np.abs(curve.flow))), len(curve.flow) - 2)
    if abs(curve.flow[zero]) < 1e-3 * curve.known[1]:
        slope = np.diff(curve.dp[zero : zero + 2])[0] / np.diff(curve.flow[zero : zero + 2])[0]
        upwards[zero] -= slope * sideways[zero]
        sideways[zero] = 0.0
    return Curve(curve.flow + sideways, curve.dp + upwards, curve.known)


def _is_guess(end: Uncertain[float]) -> bool:
    """Whether an extrapolated end of the curve is smaller than its own expanded uncertainty.

    Beside an outlier that is the outlier's doing, and the value is kept with its mark.
    """
    return (expanded_uncertainty(end) or 0.0) > abs(end.value) and not doubted_cells(end)


def _shutoff(line: Uncertain[Curve]) -> Point | None:
    if beyond_readings(line.value, 0.0) and _is_guess(line.map(lambda curve: curve.shutoff)):
        return None
    return on_curve(line, Uncertain(0.0))


def _runout(line: Uncertain[Curve]) -> Point | None:
    flow = line.map(lambda curve: curve.runout)
    if flow.value > FARTHEST_RUNOUT * line.value.known[1]:
        return None
    if beyond_readings(line.value, flow.value) and _is_guess(flow):
        return None
    return Point.of(flow, Uncertain(0.0), beyond_readings(line.value, flow.value))


def _hump(fit: Fit, line: Uncertain[Curve]) -> Point | None:
    flow, dp = fit.curve.peak
    real = fit.falls and flow > fit.curve.known[0] and dp - fit.curve.shutoff > _REAL_HUMP * dp
    return on_curve(line, Uncertain(flow)) if real else None


def _support(line: Uncertain[Curve]) -> pd.DataFrame:
    curve = line.value
    nodes = np.flatnonzero(~curve.extrapolated(curve.flow))
    chosen = (
        nodes[np.linspace(0, len(nodes) - 1, _SUPPORT_POINTS).round().astype(int)] if len(nodes) else nodes
    )
    return result_table(
        {"flow": column(curve.flow[chosen], "flow"), "dp": column(curve.dp[chosen], "pressure", line)}
    )
