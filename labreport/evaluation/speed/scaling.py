"""Runs brought to the speeds of `evaluation.speeds`, and to the diameters of `evaluation.impellers`."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from labreport.evaluation.curve import sample_full_curve
from labreport.evaluation.doubts import scaling_inputs, trimming_inputs
from labreport.evaluation.power.chain import at_speed
from labreport.evaluation.power.curves import PerformanceCurves
from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.power import SHAFT, Estimate, Scaled
from labreport.evaluation.results.run import Run
from labreport.evaluation.run_speed import speed_of
from labreport.evaluation.speed.comparing import SAME_SPEED
from labreport.hydraulics.similarity import IMPELLER_LAWS, UNCHANGED, Similarity, same_impeller
from labreport.numerics.uncertainty import Uncertain, propagate, resting_on
from labreport.protocol.model import Protocol

_SAME_SYSTEM = 0.1  # system curves that differ by less than this share of Δp are one system's


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Scale every run to every speed and impeller, and mark the predictions from the nearest measurement."""
    settings = protocol.evaluation
    targets = [(_to_speed, speed) for speed in settings.speeds]
    targets += [(_to_impeller, diameter) for diameter in settings.impellers]
    scaled: dict[str, list[Scaled]] = defaultdict(list)
    for convert, target in targets:
        found = [(run, item) for run in runs if (item := convert(run, target, protocol))]
        preferred: list[Run] = []
        for run, item in sorted(found, key=lambda pair: _rank(*pair)):
            measured = tuple(other.id for other in runs if _is_measured_at(other, run, item, protocol))
            is_preferred = item.preferred and not any(_covers(other, run, item) for other in preferred)
            if is_preferred and run.id not in measured:  # else it would hide the prediction to compare with
                preferred.append(run)
            others = tuple(id for id in measured if id != run.id)
            scaled[run.id].append(replace(item, preferred=is_preferred, measured=others))
    return [replace(run, scaled=tuple(scaled[run.id])) if run.id in scaled else run for run in runs]


def _to_speed(run: Run, target: float, protocol: Protocol) -> Scaled | None:
    """Return the run's prediction for another speed.

    One for its own speed is never preferred, so the report does not print it, but a text may quote it.
    """
    unit = protocol.evaluation.speed_unit
    speed = speed_of(run, unit, protocol)
    if not speed or not (run._pump_line or run.readings):
        return None
    is_own_speed = math.isclose(speed.value, target)
    origin = _origin(run, speed.value, target)
    ratio = resting_on(speed.map(lambda own: target / own), scaling_inputs(run.id, target / origin))
    scaled = _converted(run, ratio, UNCHANGED, protocol)
    return replace(scaled, speed=target, origin=origin, speed_unit=unit, preferred=not is_own_speed)


def _to_impeller(run: Run, target: float, protocol: Protocol) -> Scaled | None:
    """Return the run's prediction for another diameter, if its pumps share one diameter and one law."""
    own = run.measurement.impeller
    laws = {protocol.rig.pumps[name].law for name in run.measurement.pumps}
    if not own or len(laws) != 1 or same_impeller(own, target) or not (run._pump_line or run.readings):
        return None
    if run._is_controlled:
        return None
    (law,) = laws
    # A run without readings has borrowed its curves, perhaps from yet another impeller.
    origins = [basis.impeller_from or own for basis in run._bases if not run.readings]
    origin = max(origins, key=lambda size: abs(math.log(target / size)), default=own)
    assumed = trimming_inputs(run.id, Similarity(1.0, target / origin, IMPELLER_LAWS[law]))
    similarity = Similarity(1.0, target / own, IMPELLER_LAWS[law])
    scaled = _converted(run, resting_on(Uncertain(1.0), assumed), similarity, protocol)
    return replace(scaled, impeller=target, impeller_from=origin, law=law)


def _converted(run: Run, ratio: Uncertain[float], impeller: Similarity, protocol: Protocol) -> Scaled:
    """Return a run's converted results, still under its own setting.

    The curve is scaled and intersected again, since with a static head the point itself does not scale.
    """
    line, inputs = run._pump_line, run.power.inputs if run.power else {}
    lines = PerformanceCurves.of(line, run.power).scaled(ratio, impeller) if line else None
    speeds = set(run.measurement.pumps.values())
    speed = speeds.pop() if len(speeds) == 1 else None
    return Scaled(
        speed,
        ratio.value,
        speed,
        at_speed(run.readings, inputs, ratio, impeller) if run.readings else None,
        sample_full_curve(lines.pump) if lines else None,
        lines.points() if lines else None,
        lines.operating(run.system.line) if lines and run.system else None,
        _required_power(run, ratio, impeller, protocol),
        impeller=run.measurement.impeller,
        speed_unit=run.measurement.speed_unit,
    )


def _is_measured_at(other: Run, run: Run, scaled: Scaled, protocol: Protocol) -> bool:
    """Tell whether `other` has readings of what is predicted from `run`."""
    if other._is_controlled or not (other.readings and _is_same_circuit(other, run)):
        return False
    if scaled.impeller_from:
        return _is_same_speed(other, run) and same_impeller(other.measurement.impeller, scaled.impeller)
    speed = speed_of(other, scaled.speed_unit, protocol)
    is_same_size = other.measurement.impellers == run.measurement.impellers
    return bool(is_same_size and speed and scaled.speed and abs(speed.value / scaled.speed - 1) <= SAME_SPEED)


def _is_same_circuit(one: Run, other: Run) -> bool:
    same_pumps = one.measurement.pumps.keys() == other.measurement.pumps.keys()
    return same_pumps and one._connection == other._connection


def _is_same_speed(one: Run, other: Run) -> bool:
    """Tell whether two runs of the same pumps have the same speeds."""
    own, theirs = one.measurement.pumps, other.measurement.pumps
    return all(math.isclose(own[name] or 0, theirs[name] or 0, rel_tol=SAME_SPEED) for name in own)


def _origin(run: Run, speed: float, target: float) -> float:
    """Return the measured speed that a prediction starts from.

    A run without readings has borrowed its curves, perhaps from yet another speed.
    """
    bases = () if run.readings else run._bases
    origins = [basis.scaled_from or speed for basis in bases]
    return max(origins, key=lambda origin: abs(target / origin - 1), default=speed)


def _required_power(
    run: Run, ratio: Uncertain[float], impeller: Similarity, protocol: Protocol
) -> Estimate | None:
    top = run.power.inputs[SHAFT].highest if run.power and run.power.motor else None
    if top is None:
        return None
    reserve = 1 + protocol.evaluation.motor_reserve
    cubed = ratio.map(lambda factor: replace(impeller, speed_ratio=top.speed_ratio * factor).power(1.0))
    return Estimate.of(propagate(lambda power, factor: reserve * power * factor, top.power, cubed), "power")


def _rank(run: Run, scaled: Scaled) -> tuple[bool, float, bool, bool]:
    similarity = scaled.from_origin
    distance = round(abs(math.log(similarity.speed_ratio * similarity.impeller_ratio)), 9)
    return scaled.points is None, distance, run.system is None, run.readings is None


def _covers(nearer: Run, run: Run, scaled: Scaled) -> bool:
    """Whether `nearer` predicts all that `run` does."""
    if not _is_same_circuit(nearer, run):
        return False
    if scaled.impeller_from and not _is_same_speed(nearer, run):
        return False
    if not scaled.impeller_from and nearer.measurement.impellers != run.measurement.impellers:
        return False
    if run.power and run.power.inputs and not (nearer.power and nearer.power.inputs):
        return False
    if not run.system or not nearer.system:
        return not run.system
    own, other = run.system.line.value, nearer.system.line.value
    flow = run.power.operating.point.flow if run.power and run.power.operating else own.known[1]
    gaps = (abs(own.at(at) - other.at(at)) for at in (0.0, flow))
    return max(gaps) <= _SAME_SYSTEM * abs(own.at(flow))
