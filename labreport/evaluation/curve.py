"""The pump curve through readings or a data sheet's points, with its uncertainty."""

import numpy as np
import pandas as pd

from labreport.evaluation.instruments import SCATTER, values
from labreport.evaluation.results.points import Point, on_curve, sample
from labreport.evaluation.results.single import PumpCurve
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.fit import Fit, fit_curve
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain
from labreport.protocol.model import DataSheet, FitModel

FARTHEST_RUNOUT = 4.0  # times the largest reading; a run-out beyond that is a guess
_REAL_HUMP = 0.005  # its height over shut-off
_SUPPORT_POINTS = 9


def pump_curve(
    flow: Uncertain[Array], dp: Uncertain[Array], model: FitModel, run: str | None, least_scatter: float = 0.0
) -> PumpCurve | None:
    """Fit a curve. Instruments' errors move it as a whole; only the scatter's part shrinks with more rows."""
    fit = fit_curve(flow.value, dp.value, model, least_scatter)
    if fit is None:
        return None
    variants = {
        source: _moved(fit.curve, flow, dp, source)
        for source in dict.fromkeys((*flow.variants, *dp.variants))
    }
    if run is not None:
        variants |= {Source(SCATTER, run, f"fit {i}"): variant for i, variant in enumerate(fit.variants)}
    line = Uncertain(fit.curve, variants, flow.doubted | dp.doubted)
    return PumpCurve(
        fit.model,
        fit.equation,
        None if fit.equation else _support(fit.curve),
        fit.rms,
        fit.scatter,
        shutoff=on_curve(line, Uncertain(0.0)) if fit.falls else None,
        runout=_runout(line) if fit.falls else None,
        hump=_hump(fit, line),
        points=sample_full_curve(line) if fit.falls else sample(line, *fit.curve.known),
        line=line,
        distance=fit.distance,
    )


def sheet_curve(sheet: DataSheet) -> PumpCurve | None:
    """Fit a data sheet's points, at the sheet's own speed.

    Their scatter says nothing about how far a real pump may differ, so the curve gets no uncertainty.
    """
    flow, dp = (Uncertain(values(sheet.points, column)) for column in ("flow", "dp"))
    return pump_curve(flow, dp, "auto", None)


def sample_full_curve(line: Uncertain[Curve]) -> pd.DataFrame:
    """Return a falling curve's points from shut-off to run-out, or to the last reading beyond it."""
    return sample(line, 0.0, max(min(line.value.runout, 10 * line.value.known[1]), line.value.known[1]))


def _moved(curve: Curve, flow: Uncertain[Array], dp: Uncertain[Array], source: Source) -> Curve:
    """Shift each node as one source of error shifts the readings around it."""
    order = np.argsort(flow.value)

    def shift(column: Uncertain[Array]) -> Array:
        errors = column.variants.get(source, column.value) - column.value
        return np.asarray(np.interp(curve.flow, flow.value[order], errors[order]))

    return Curve(curve.flow + shift(flow), curve.dp + shift(dp), curve.known)


def _runout(line: Uncertain[Curve]) -> Point | None:
    flow = line.map(lambda curve: curve.runout)
    if flow.value > FARTHEST_RUNOUT * line.value.known[1]:
        return None
    return Point.of(flow, Uncertain(0.0), bool(line.value.extrapolated(flow.value)))


def _hump(fit: Fit, line: Uncertain[Curve]) -> Point | None:
    flow, dp = fit.curve.peak
    real = fit.falls and flow > fit.curve.known[0] and dp - fit.curve.shutoff > _REAL_HUMP * dp
    return on_curve(line, Uncertain(flow)) if real else None


def _support(curve: Curve) -> pd.DataFrame:
    nodes = np.flatnonzero(~curve.extrapolated(curve.flow))
    chosen = (
        nodes[np.linspace(0, len(nodes) - 1, _SUPPORT_POINTS).round().astype(int)] if len(nodes) else nodes
    )
    return pd.DataFrame({"flow": curve.flow[chosen], "dp": curve.dp[chosen]})
