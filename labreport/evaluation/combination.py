"""What the single pumps' curves predict for a combination, and how the readings compare."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from labreport.evaluation.agreement import TOLERANCE, deviation_columns, judge
from labreport.evaluation.doubts import setting_inputs
from labreport.evaluation.instruments import MODEL
from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.combination import ReferenceCurve, Theory
from labreport.evaluation.results.points import as_read, sample
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.results.table import ResultTable, column, result_table, table_like, with_columns
from labreport.hydraulics.combine import parallel, parallel_band, series, series_band
from labreport.hydraulics.curve import Curve, crossing
from labreport.numerics import Array
from labreport.numerics.uncertainty import STEP, Source, Uncertain, propagate, resting_on
from labreport.protocol.model import Arrangement, Protocol, Rig

_VISIBLE_RANGE = 0.01  # of the operating point's flow
_COMPARISON = (
    "flow", "dp", "ideal", "predicted", "dp_low", "dp_high", "deviation", "u_deviation", "U_deviation",
    "limit", "beyond", "excluded",
)  # fmt: skip

Band = tuple[Curve, Curve]


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Add how far the predicted operating point may move within the band."""
    return [
        replace(run, theory=replace(run.theory, flow_range=_flow_range(run.theory, run.system.line.value)))
        if run.theory and run.system
        else run
        for run in runs
    ]


def combined(
    bases: Sequence[ReferenceCurve], arrangement: Arrangement, rig: Rig, ideal: bool = False
) -> Uncertain[Curve]:
    """Return the pumps' joint curve. In the `ideal` one, a pump that cannot contribute counts as zero."""
    lines = [basis.line for basis in bases]
    if len(lines) == 1:
        return lines[0]
    if arrangement == "series":
        return propagate(lambda *curves: series(curves, ideal), *lines)
    one_way = [ideal or held for held in check_valves(bases, rig)]
    return propagate(lambda *curves: parallel(curves, one_way), *lines)


def check_valves(bases: Sequence[ReferenceCurve], rig: Rig) -> list[bool]:
    return [rig.pumps[basis.pump].check_valve for basis in bases]


def theory_of(run: Run, bases: Sequence[ReferenceCurve], arrangement: Arrangement, rig: Rig) -> Theory:
    """Return the theory; its operating points are set once the system curve is known."""
    setting = setting_inputs(run.id)
    predicted = resting_on(combined(bases, arrangement, rig), setting)
    alike = all(basis.line is bases[0].line for basis in bases)  # then none overruns another
    ideal = predicted if alike else resting_on(combined(bases, arrangement, rig, ideal=True), setting)
    curves = [basis.line.value for basis in bases]
    band = series_band(curves) if arrangement == "series" else parallel_band(curves, check_valves(bases, rig))
    tolerance = TOLERANCE * predicted.value.peak[1]
    line, ideal_points = _with_band(predicted, band, run.id), sample(ideal)
    flow, points = ideal_points["flow"].to_numpy(), sample(line)
    differs = bool(np.abs(ideal.value.at(flow) - predicted.value.at(flow)).max() > tolerance)
    low, high = _edges(predicted.value, band, points["flow"].to_numpy())
    comparison = result_table({name: [] for name in _COMPARISON}, rows_of=(run.id, "readings"))
    agreement = None
    if run.readings:
        comparison = _compare(run.readings, ideal.value, predicted, band, tolerance)
        agreement = judge(comparison, run.readings.trusted, tolerance)
    return Theory(
        tuple(bases),
        ideal_points,
        with_columns(points, _band_columns(low, high, line)),
        differs_from_ideal=differs,
        operating_point=None,
        ideal_operating_point=None,
        comparison=comparison,
        tolerance=tolerance,
        agreement=agreement,
        line=line,
        ideal_line=ideal,
        band=band,
        banded=differs or bool((high - low).max() > tolerance),
        reverse_flow=differs and arrangement == "parallel",
    )


def _band_columns(low: Array, high: Array, line: Uncertain[Curve]) -> dict[str, object]:
    return {"dp_low": column(low, "pressure", line), "dp_high": column(high, "pressure", line)}


def _edges(predicted: Curve, band: Band, flow: Array) -> tuple[Array, Array]:
    dp = np.array([curve.at(flow) for curve in (predicted, *band)])
    return dp.min(axis=0), dp.max(axis=0)


def _with_band(predicted: Uncertain[Curve], band: Band, run: str) -> Uncertain[Curve]:
    """Count the band's wider side as an error limit. A curve from data sheets keeps having no uncertainty."""
    if not predicted.variants:
        return predicted
    curve = predicted.value
    low, high = _edges(curve, band, curve.flow)
    error = np.maximum(curve.dp - low, high - curve.dp) / np.sqrt(3)
    variant = {Source(MODEL, run, "band"): Curve(curve.flow, curve.dp + STEP * error, curve.known)}
    return replace(predicted, variants={**predicted.variants, **variant})


def _compare(
    readings: Readings, ideal: Curve, predicted: Uncertain[Curve], band: Band, tolerance: float
) -> ResultTable:
    flow, dp = readings.fit_flow, readings.fit_dp
    expected = propagate(Curve.at, predicted, flow)
    low, high = _edges(predicted.value, band, flow.value)
    deviation = propagate(np.subtract, dp, expected)
    ideal_dp = np.maximum(ideal.at(flow.value), np.minimum(expected.value, 0.0))
    table = {
        **as_read(flow, dp),
        "ideal": column(ideal_dp, "pressure", expected),
        "predicted": column(expected.value, "pressure", expected),
        **_band_columns(low, high, predicted),
        **deviation_columns(deviation, tolerance, expected.value - low, high - expected.value),
        "excluded": readings.excluded,
    }
    return table_like(readings.table, table)


def _flow_range(theory: Theory, system: Curve) -> tuple[float, float] | None:
    low, high = (crossing(edge, system) or 0.0 for edge in theory.band)
    point = theory.operating_point
    if point is None or not theory.banded or high - low <= _VISIBLE_RANGE * point.flow:
        return None
    return min(low, point.flow), max(high, point.flow)
