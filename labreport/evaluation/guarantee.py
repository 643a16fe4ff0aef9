"""A measured pump curve against the guarantee point and its tolerance cross, after the method of ISO 9906."""

from __future__ import annotations

import math
import operator
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import pandas as pd

from labreport.core.result_value import ResultKind, ResultValue
from labreport.evaluation.curve import sample_full_curve
from labreport.evaluation.doubts import scaling_inputs
from labreport.evaluation.power.curves import efficiency_at
from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.base import result
from labreport.evaluation.results.guarantee import SLACK, Acceptance, Criterion
from labreport.evaluation.results.points import flow_and_dp, on_curve
from labreport.evaluation.results.power import SHAFT
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.table import table_like
from labreport.evaluation.run_speed import speed_of
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.guarantee import flow_at_level, flow_on_ray
from labreport.hydraulics.similarity import Similarity
from labreport.numerics.uncertainty import (
    Uncertain,
    drop_if_none,
    expanded_uncertainty,
    propagate,
    resting_on,
)
from labreport.protocol.model import Guarantee, Protocol, Pump, Tolerance

SPEED_RANGE = 0.25  # a run further from the guaranteed speed counts only if none is nearer


class _Limits(NamedTuple):
    guaranteed: ResultValue
    low: ResultValue
    high: ResultValue | None


def guaranteed_pump(run: Run, protocol: Protocol) -> Pump | None:
    """Return the pump of a single run with a measured curve, if it has a guarantee for that impeller."""
    if len(run.measurement.pumps) != 1 or not (run.curve and run._has_own_curve):
        return None
    pump = protocol.rig.pumps[next(iter(run.measurement.pumps))]
    return pump if pump.guarantee and run.measurement.impeller == pump.impeller else None


def guaranteed_speed(pump: Pump) -> float | None:
    """Return the guarantee's speed; where it gives none, the pump's only one or that of its data sheet."""
    only = pump.speeds[0] if len(pump.speeds) == 1 else None
    return (pump.guarantee and pump.guarantee.speed) or only or (pump.curve and pump.curve.speed) or None


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Hold each single run to its pump's guarantee."""
    found = [_acceptance(run, protocol) for run in runs]
    nearest: dict[str, float] = {}
    for item in filter(None, found):
        nearest[item.pump] = min(nearest.get(item.pump, math.inf), _distance(item))
    return [
        replace(run, acceptance=replace(item, counts=_counts(item, nearest[item.pump]))) if item else run
        for run, item in zip(runs, found, strict=True)
    ]


def _distance(acceptance: Acceptance) -> float:
    return abs(acceptance.speed_ratio - 1)


def _counts(acceptance: Acceptance, nearest: float) -> bool:
    return _distance(acceptance) <= max(SPEED_RANGE, nearest) + 1e-9


def _acceptance(run: Run, protocol: Protocol) -> Acceptance | None:
    pump = guaranteed_pump(run, protocol)
    ratio = _speed_ratio(run, pump, protocol) if pump else None
    if not (pump and pump.guarantee and run.curve and ratio):
        return None
    guarantee = pump.guarantee
    ratio = resting_on(ratio, scaling_inputs(run.id, ratio.value))
    line = propagate(Curve.scaled, run.curve.line, ratio)
    ray = drop_if_none(line.map(lambda curve: flow_on_ray(curve, guarantee.flow, guarantee.dp)))
    return Acceptance(
        pump.name,
        guarantee,
        guaranteed_speed(pump),
        pump.speed_unit,
        ratio.value,
        sample_full_curve(line),
        _readings(run, Similarity(ratio.value)),
        _flow_bar(line, guarantee) if guarantee.flow_tolerance or not guarantee.head_tolerance else None,
        _head_bar(line, guarantee) if guarantee.head_tolerance or not guarantee.flow_tolerance else None,
        on_curve(line, ray) if ray else None,
        _efficiency(run, guarantee, propagate(operator.truediv, ray, ratio)) if ray else None,
        _efficiency_points(run, Similarity(ratio.value)),
    )


def _speed_ratio(run: Run, pump: Pump, protocol: Protocol) -> Uncertain[float] | None:
    """Return the ratio between the guaranteed speed and the run's.

    A speed that is not given is the pump's only one. Among several it could be any.
    """
    speed, target = speed_of(run, pump.speed_unit, protocol), guaranteed_speed(pump)
    if target and (speed or run.measurement.pumps[pump.name]):
        return speed.map(lambda own: target / own) if speed else None
    speeds = {other.pumps.get(pump.name) for other in protocol.measurements} - {None}
    return Uncertain(1.0) if len(speeds) <= 1 and len(pump.speeds) <= 1 else None


def _readings(run: Run, similarity: Similarity) -> pd.DataFrame:
    assert run.readings
    flow, dp = run.readings.fit_flow, run.readings.fit_dp
    table = flow_and_dp(flow.map(similarity.flow), dp.map(similarity.dp))
    return table_like(run.readings.table, {**table, "excluded": run.readings.excluded})


def _flow_bar(line: Uncertain[Curve], guarantee: Guarantee) -> Criterion:
    """Judge the flow at the guaranteed head.

    Without tolerances the point is a minimum, which the falling branch of a hump must reach.
    """
    tolerance = guarantee.flow_tolerance
    near = guarantee.flow if tolerance else line.value.runout
    flow = drop_if_none(line.map(lambda curve: flow_at_level(curve, guarantee.dp, near)))
    limits = _limits(guarantee.flow, guarantee.flow_sides, "flow")
    if flow:
        nearest = min(max(flow.value, limits.low), limits.high or math.inf)
        bar = _criterion(limits, flow, _beyond(line.value, flow.value))
        return replace(bar, spanned=not _beyond(line.value, nearest))
    at_end = line.map(lambda curve: curve.at(limits.low))
    marginal = abs(guarantee.dp - at_end.value) < (expanded_uncertainty(at_end) or 0.0)
    return Criterion(*limits, None, False, marginal, _beyond(line.value, limits.low), _curve=line)


def _head_bar(line: Uncertain[Curve], guarantee: Guarantee) -> Criterion:
    dp = line.map(lambda curve: curve.at(guarantee.flow))
    limits = _limits(guarantee.dp, guarantee.head_sides, "pressure")
    return _criterion(limits, dp, _beyond(line.value, guarantee.flow))


def _efficiency(run: Run, guarantee: Guarantee, flow: Uncertain[float]) -> Criterion | None:
    """Judge the efficiency against the guarantee.

    `flow` is at the run's speed: the affinity laws leave the efficiency as it is.
    """
    efficiency = efficiency_at(run, flow)
    if guarantee.efficiency is None or efficiency is None or not (run.curve and run.power):
        return None
    limits = _limits(guarantee.efficiency, Tolerance(guarantee.efficiency_tolerance), "fraction")._replace(
        high=None
    )
    lines = (run.curve.line, run.power.inputs[SHAFT].line)
    beyond = any(_beyond(line.value, flow.value) for line in lines if line)
    return _criterion(limits, efficiency, beyond)


def _efficiency_points(run: Run, similarity: Similarity) -> pd.DataFrame | None:
    if run.power is None or run.power.points is None:
        return None
    points = run.power.points
    table = {f"{prefix}efficiency": points[f"{prefix}pump_efficiency"] for prefix in ("", "u_", "U_")}
    return pd.DataFrame({"flow": similarity.flow(points["flow"]), **table})


def _beyond(curve: Curve, flow: float) -> bool:
    return bool(curve.extrapolated(flow))


def _limits(guaranteed: float, tolerance: Tolerance, kind: ResultKind) -> _Limits:
    high = result(guaranteed * (1 + tolerance.above), kind) if tolerance.below or tolerance.above else None
    return _Limits(result(guaranteed, kind), result(guaranteed * (1 - tolerance.below), kind), high)


def _criterion(limits: _Limits, found: Uncertain[float], extrapolated: bool) -> Criterion:
    guaranteed, low, high = limits
    value = result(found, guaranteed.kind, extrapolated=extrapolated)
    margin = min(value - low, math.inf if high is None else high - value)
    met = margin >= -SLACK * guaranteed
    return Criterion(guaranteed, low, high, value, met, abs(margin) < (value.U or 0.0), extrapolated)
