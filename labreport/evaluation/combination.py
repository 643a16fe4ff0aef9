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
from labreport.evaluation.shares import overruns, shares_at_operating_point
from labreport.hydraulics.combine import BAND, IDEAL, PREDICTED, Branch, Model, Part, combine
from labreport.hydraulics.curve import Curve, crossing
from labreport.hydraulics.nesting import Group, Nesting, shape_of
from labreport.numerics import Array
from labreport.numerics.uncertainty import STEP, Source, Uncertain, propagate, resting_on
from labreport.protocol.model import Protocol, Pump, Rig

_VISIBLE_RANGE = 0.01  # of the operating point's flow
_COMPARISON = (
    "flow", "dp", "ideal", "predicted", "dp_low", "dp_high", "deviation", "u_deviation", "U_deviation",
    "limit", "beyond", "excluded",
)  # fmt: skip

Band = tuple[Curve, Curve]


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Add the pumps' shares, and how far the predicted operating point may move within the band."""
    return [_with_shares(run) for run in runs]


def _with_shares(run: Run) -> Run:
    if not (run.theory and run.theory.operating_point and run.system):
        return run
    shares = shares_at_operating_point(run.theory, run.system.line, run.id)
    flow_range = _flow_range(run.theory, run.system.line.value)
    return replace(run, theory=replace(run.theory, shares=shares, flow_range=flow_range))


def combined(
    nesting: Nesting, bases: Sequence[ReferenceCurve], rig: Rig, model: Model = PREDICTED
) -> Uncertain[Part]:
    """Return the pumps, each in its branch, as one part."""

    def joint(*curves: Curve) -> Part:
        return combine(nesting, _branches(bases, curves, rig), model)

    return propagate(joint, *(basis.line for basis in bases))


def _branches(bases: Sequence[ReferenceCurve], curves: Sequence[Curve], rig: Rig) -> dict[str, Branch]:
    pumps = (rig.pumps[basis.pump] for basis in bases)
    return {
        pump.name: Branch(curve, pump.check_valve, branch_resistance(pump))
        for pump, curve in zip(pumps, curves, strict=True)
    }


def branch_resistance(pump: Pump) -> float:
    """Return the loss of the pump's own pipe over V̇²."""
    return pump.branch_loss.loss / pump.branch_loss.flow**2 if pump.branch_loss else 0.0


def curve_of(joint: Uncertain[Part]) -> Uncertain[Curve]:
    return joint.map(lambda part: part.curve)


def theory_of(run: Run, bases: Sequence[ReferenceCurve], nesting: Group, rig: Rig) -> Theory:
    """Return the theory; its operating points and shares are set once the system curve is known."""
    setting, shape = setting_inputs(run.id), shape_of(nesting)
    joint = resting_on(combined(nesting, bases, rig), setting)
    predicted = ideal = curve_of(joint)
    kinds = {(basis.line, branch_resistance(rig.pumps[basis.pump])) for basis in bases}
    if shape == "mixed" or len(kinds) > 1:  # or else none overruns another
        ideal = resting_on(curve_of(combined(nesting, bases, rig, IDEAL)), setting)
    branches = _branches(bases, [basis.line.value for basis in bases], rig)
    edges = tuple(combine(nesting, branches, model) for model in BAND)
    band = (edges[0].curve, edges[1].curve)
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
    theory = Theory(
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
        reverse_flow=differs and shape == "parallel",
        _parts=(joint, *map(Uncertain, edges)),
    )
    if shape != "mixed":  # there, the weaker pump's own curve tells where it is overrun
        return theory
    found = tuple(overruns(theory, run.id))
    return replace(theory, overruns=found, reverse_flow=any(one.state == "backflow" for one in found))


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
