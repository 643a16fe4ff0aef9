"""One pump at several speeds: its map, and how well the affinity laws hold."""

import operator
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from labreport.evaluation.power.curves import PerformanceCurves
from labreport.evaluation.results.power import ELECTRICAL, SHAFT, Comparison, PumpMap
from labreport.evaluation.results.run import Run
from labreport.evaluation.run_speed import RPM, speed_of
from labreport.evaluation.speed.comparing import SAME_SPEED, compare, is_measured_alone, measured_curves
from labreport.hydraulics.affinity import Stage, efficiency_lines, parabola
from labreport.hydraulics.curve import Curve
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain, propagate
from labreport.protocol.model import Protocol

_PARABOLAS = (0.25, 0.5, 0.75, 1.0)  # through these shares of the fastest curve's largest flow


@dataclass(frozen=True, eq=False)
class _RunAtSpeed:
    run: Run
    speed: Uncertain[float]
    lines: PerformanceCurves


def pump_maps(runs: Sequence[Run], protocol: Protocol) -> tuple[PumpMap, ...]:
    """Return a map for each pump and impeller at two speeds or more. Of repeats, the first counts."""
    by_pump: dict[tuple[str, str, float | None], list[_RunAtSpeed]] = defaultdict(list)
    for run in runs:
        if is_measured_alone(run):
            unit = RPM if speed_of(run, RPM, protocol) else run.measurement.speed_unit
            speed = speed_of(run, unit, protocol)
            known = by_pump[next(iter(run.measurement.pumps)), unit, run.measurement.impeller]
            if speed and all(abs(speed.value / other.speed.value - 1) > SAME_SPEED for other in known):
                known.append(_RunAtSpeed(run, speed, measured_curves(run)))
    return tuple(_map(pump, unit, known) for (pump, unit, _), known in by_pump.items() if len(known) > 1)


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
        {one.run.id: one.speed.value for one in ascending},
        first.run.id,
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


def _compare(own: _RunAtSpeed, first: _RunAtSpeed, power: str | None) -> Comparison:
    ratio = propagate(operator.truediv, own.speed, first.speed)
    return compare(own.run, first.lines.scaled(ratio), power, own.speed.value, ratio.value)
