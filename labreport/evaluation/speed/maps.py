"""One pump at several speeds: its map, and how well the affinity laws hold."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from labreport.evaluation.agreement import TOLERANCE, deviation_columns, judge, limit_of
from labreport.evaluation.curve import sample_full_curve
from labreport.evaluation.power.curves import PerformanceCurves
from labreport.evaluation.results.power import ELECTRICAL, SHAFT, Comparison, Estimate, PumpMap
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.results.table import table_like
from labreport.evaluation.run_speed import RPM, speed_of
from labreport.hydraulics.affinity import Stage, efficiency_lines, parabola
from labreport.hydraulics.curve import Curve
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain, propagate
from labreport.protocol.model import Protocol

_SAME_SPEED = 0.02  # runs whose speeds differ by less are repeats of each other
_OVERLAP = 0.03  # of the largest flow: so far beyond the scaled readings a row is still compared
_PARABOLAS = (0.25, 0.5, 0.75, 1.0)  # through these shares of the fastest curve's largest flow


@dataclass(frozen=True, eq=False)
class _RunAtSpeed:
    id: str
    speed: Uncertain[float]
    readings: Readings
    lines: PerformanceCurves


def pump_maps(runs: Sequence[Run], protocol: Protocol) -> tuple[PumpMap, ...]:
    """Return a map for each pump that ran alone at two speeds or more. Of repeats, the first counts."""
    by_pump: dict[tuple[str, str], list[_RunAtSpeed]] = defaultdict(list)
    for run in runs:
        if len(run.measurement.pumps) == 1 and run.readings and run.power and run.curve and run.curve.falls:
            unit = RPM if speed_of(run, RPM, protocol) else run.measurement.speed_unit
            speed = speed_of(run, unit, protocol)
            known = by_pump[next(iter(run.measurement.pumps)), unit]
            if speed and all(abs(speed.value / other.speed.value - 1) > _SAME_SPEED for other in known):
                curves = PerformanceCurves.of(run.curve.line, run.power)
                known.append(_RunAtSpeed(run.id, speed, run.readings, curves))
    return tuple(_map(pump, unit, known) for (pump, unit), known in by_pump.items() if len(known) > 1)


def _map(pump: str, unit: str, known: Sequence[_RunAtSpeed]) -> PumpMap:
    first, *others = known
    ascending = sorted(known, key=lambda run: run.speed.value)
    with_line = {name: [run for run in ascending if name in run.lines.inputs] for name in (SHAFT, ELECTRICAL)}
    power = next((name for name, found in with_line.items() if len(found) > 1), None)
    stages = []
    if power:
        for run in with_line[power]:
            stages.append(
                Stage(run.speed.value, run.lines.pump_for_power.value, run.lines.inputs[power].value)
            )
    return PumpMap(
        pump,
        unit,
        {run.id: run.speed.value for run in ascending},
        first.id,
        tuple(_compare(run, first, power) for run in others),
        tuple(_parabolas(ascending[-1].lines.pump.value)),
        power,
        efficiency_lines(stages) if stages else {},
    )


def _parabolas(fastest: Curve) -> Iterator[tuple[Array, Array]]:
    for share in _PARABOLAS:
        flow = share * fastest.known[1]
        if (dp := fastest.at(flow)) > 0.05 * fastest.peak[1]:
            yield parabola(flow, dp, reach=1.04)


def _compare(run: _RunAtSpeed, first: _RunAtSpeed, power: str | None) -> Comparison:
    ratio = propagate(lambda own, other: own / other, run.speed, first.speed)
    scaled = first.lines.scaled(ratio)
    flow, rows = run.readings.fit_flow, _overlap(run.readings, scaled.pump.value)
    deviation = propagate(lambda at, dp, curve: dp - curve.at(at), flow, run.readings.fit_dp, scaled.pump)
    tolerance = TOLERANCE * scaled.pump.value.peak[1]
    table = table_like(run.readings.table, {"flow": flow.value, **deviation_columns(deviation, tolerance)})
    found = judge(table, rows, tolerance)
    more = _power_deviation(run, scaled, power) if power else None
    limit = float(limit_of(more.U, TOLERANCE)) if more else None
    return Comparison(
        run.id,
        run.speed.value,
        ratio.value,
        sample_full_curve(scaled.pump),
        scaled.points(),
        found.gap.flow if found else None,
        Estimate(found.gap.dp, found.gap.dp.u) if found else None,
        tolerance,
        found,
        more,
        int(np.sign(more.value)) if more and limit and abs(more.value) > limit else 0,
        limit,
    )


def _overlap(readings: Readings, curve: Curve) -> np.ndarray:
    (low, high), flow = curve.known, readings.fit_flow.value
    return np.asarray(readings.trusted & (flow >= low - _OVERLAP * high) & (flow <= (1 + _OVERLAP) * high))


def _power_deviation(run: _RunAtSpeed, scaled: PerformanceCurves, name: str) -> Estimate | None:
    """Compare the fitted curves at the flows that were read."""
    if name not in run.lines.inputs or name not in scaled.inputs:
        return None
    own, other = run.lines.inputs[name], scaled.inputs[name]
    in_both = _overlap(run.readings, own.value) & _overlap(run.readings, other.value)
    flow = run.readings.fit_flow.value[in_both]
    if not len(flow):
        return None
    mean_ratio = propagate(lambda a, b: float(np.mean(a.at(flow) / b.at(flow))), own, other)
    return Estimate.of(mean_ratio.map(lambda ratio: ratio - 1), "fraction")
