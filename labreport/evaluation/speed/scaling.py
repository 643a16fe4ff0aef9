"""Runs brought to the speeds of `evaluation.speeds`."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from labreport.evaluation.curve import sample_full_curve
from labreport.evaluation.doubts import scaling_inputs
from labreport.evaluation.power.chain import at_speed
from labreport.evaluation.power.curves import PerformanceCurves
from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.power import SHAFT, Estimate, Scaled
from labreport.evaluation.results.run import Run
from labreport.evaluation.run_speed import speed_of
from labreport.hydraulics.similarity import Similarity
from labreport.numerics.uncertainty import Uncertain, propagate, resting_on
from labreport.protocol.model import Protocol

_SAME_SYSTEM = 0.1  # system curves that differ by less than this share of Δp are one system's


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Scale every run to every speed, and mark the predictions that rest on the nearest measurement."""
    scaled: dict[str, list[Scaled]] = defaultdict(list)
    for target in dict.fromkeys(protocol.evaluation.speeds):
        found = [(run, item) for run in runs if (item := _scaled(run, target, protocol))]
        preferred: list[Run] = []
        for run, item in sorted(found, key=lambda pair: _rank(*pair)):
            covered = any(_covers(other, run) for other in preferred)
            preferred += [] if covered else [run]
            scaled[run.id].append(replace(item, preferred=not covered))
    return [replace(run, scaled=tuple(scaled[run.id])) if run.id in scaled else run for run in runs]


def _scaled(run: Run, target: float, protocol: Protocol) -> Scaled | None:
    """Return the run's prediction for another speed.

    The curve is scaled and intersected again, since with a static head the point itself does not scale.
    """
    speed, line = speed_of(run, protocol.evaluation.speed_unit, protocol), run._pump_line
    if not speed or not (line or run.readings):
        return None
    origin = _origin(run, speed.value, target)
    ratio = resting_on(speed.map(lambda own: target / own), scaling_inputs(run.id, target / origin))
    inputs = run.power.inputs if run.power else {}
    lines = PerformanceCurves.of(line, run.power).scaled(ratio) if line else None
    return Scaled(
        target,
        ratio.value,
        origin,
        at_speed(run.readings, inputs, ratio) if run.readings else None,
        sample_full_curve(lines.pump) if lines else None,
        lines.points() if lines else None,
        lines.operating(run.system.line) if lines and run.system else None,
        _required_power(run, ratio, protocol),
    )


def _origin(run: Run, speed: float, target: float) -> float:
    """Return the measured speed that a prediction starts from.

    A run without readings has borrowed its curves, perhaps from yet another speed.
    """
    bases = () if run.readings else run._bases
    origins = [basis.scaled_from or speed for basis in bases]
    return max(origins, key=lambda origin: abs(target / origin - 1), default=speed)


def _required_power(run: Run, ratio: Uncertain[float], protocol: Protocol) -> Estimate | None:
    top = run.power.inputs[SHAFT].highest if run.power and run.power.motor else None
    if top is None:
        return None
    reserve = 1 + protocol.evaluation.motor_reserve
    cubed = ratio.map(lambda factor: Similarity(top.speed_ratio * factor).power(1.0))
    return Estimate.of(propagate(lambda power, factor: reserve * power * factor, top.power, cubed), "power")


def _rank(run: Run, scaled: Scaled) -> tuple[bool, float, bool, bool]:
    distance = round(abs(math.log(scaled.speed / scaled.origin)), 9)
    return scaled.points is None, distance, run.system is None, run.readings is None


def _covers(nearer: Run, run: Run) -> bool:
    """Whether `nearer` predicts all that `run` does."""
    same_pumps = nearer.measurement.pumps.keys() == run.measurement.pumps.keys()
    if not same_pumps or nearer.arrangement != run.arrangement:
        return False
    if run.power and run.power.inputs and not (nearer.power and nearer.power.inputs):
        return False
    if not run.system or not nearer.system:
        return not run.system
    own, other = run.system.line.value, nearer.system.line.value
    flow = run.power.operating.point.flow if run.power and run.power.operating else own.known[1]
    gaps = (abs(own.at(at) - other.at(at)) for at in (0.0, flow))
    return max(gaps) <= _SAME_SYSTEM * abs(own.at(flow))
