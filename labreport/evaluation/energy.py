"""Throttling against speed control: as measured, and as predicted over the load profile."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from labreport.core.result_value import ResultValue
from labreport.core.units import Unit
from labreport.evaluation.power.curves import PerformanceCurves
from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.base import result
from labreport.evaluation.results.control import Energy, SpeedControl, SpeedRow
from labreport.evaluation.results.power import ELECTRICAL, SHAFT
from labreport.evaluation.results.run import Run
from labreport.evaluation.run_speed import speed_of
from labreport.evaluation.speed.prediction import ControlPrediction, Setpoint, speed_result
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain, propagate
from labreport.protocol.model import LoadProfile, Protocol
from labreport.protocol.values.any_unit import any_unit

HOUR, KILOWATT_HOUR = 3600.0, 3.6e6
_POWERS = (ELECTRICAL, SHAFT)  # the first is the one that is paid for
_MOST_ROWS = 40  # of a longer table, evenly spaced ones are compared


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Compare each speed-controlled run with a throttled one, and add each single pump's energy."""
    runs = [replace(run, speed_control=_speed_control(run, runs, protocol)) for run in runs]
    if (duty := protocol.evaluation.duty) is None:
        return runs
    energies = {run.id: energy for run in runs if (energy := _energy(run, runs, duty, protocol))}
    rivals = [run for run in runs if run.id in energies]
    for run in rivals:
        is_fastest = all(_speed(other) <= _speed(run) for other in rivals if _same_pump(run, other))
        energies[run.id] = replace(energies[run.id], preferred=is_fastest)
    return [replace(run, energy=energies.get(run.id)) for run in runs]


def _same_pump(run: Run, other: Run) -> bool:
    own, others = run.measurement, other.measurement
    return own.pumps.keys() == others.pumps.keys() and own.impellers == others.impellers


def _speed(run: Run) -> float:
    return next(iter(run.measurement.pumps.values())) or 0.0


def _fixed_speed_curves(run: Run) -> PerformanceCurves | None:
    """Return the curves of a single pump that runs at one speed."""
    if len(run.measurement.pumps) != 1 or run._is_controlled or not run._pump_line:
        return None
    return PerformanceCurves.of(run._pump_line, run.power)


def _prediction(run: Run, powers: Sequence[str], system: Run, protocol: Protocol) -> ControlPrediction | None:
    """Return the prediction from a run's curves, with the first of `powers` that it has."""
    curves, unit = _fixed_speed_curves(run), run.measurement.speed_unit
    power = next((name for name in powers if curves and name in curves.inputs), None)
    if not (curves and power and system.system):
        return None
    return ControlPrediction(run.id, curves, power, system.system.line, speed_of(run, unit, protocol), unit)


def _energy(run: Run, runs: Sequence[Run], duty: LoadProfile, protocol: Protocol) -> Energy | None:
    """Return the energy over the profile. A run without a system takes that of its speed-controlled one."""
    slowed = (other for other in runs if other.measurement.control == "speed" and _same_pump(run, other))
    system = next((other for other in (run, *slowed) if other.system), run)
    prediction = _prediction(run, _POWERS, system, protocol)
    if prediction is None:
        return None
    setpoints = [prediction.at(Uncertain(load.flow)) for load in duty.loads]
    points = tuple(
        replace(setpoint.point, hours=result(load.duration / HOUR, "number"))
        for setpoint, load in zip(setpoints, duty.loads, strict=True)
    )
    largest = result(prediction.full_flow, "flow") if prediction.full_flow else None
    return _with_sums(
        Energy(prediction.power, system.id, points, prediction.table(), largest), setpoints, duty
    )


def _with_sums(energy: Energy, setpoints: Sequence[Setpoint], duty: LoadProfile) -> Energy:
    throttled = _over_profile([setpoint.throttled for setpoint in setpoints], duty)
    controlled = _over_profile([setpoint.controlled for setpoint in setpoints], duty)
    if not (throttled and controlled and throttled.value):
        return energy
    saved = propagate(np.subtract, throttled, controlled)
    is_beyond = any(point.saved_power.extrapolated for point in energy.points if point.saved_power)

    def joules(found: Uncertain[float]) -> ResultValue:
        return result(found, "other", extrapolated=is_beyond, unit=any_unit("kWh"))

    def cost(found: Uncertain[float]) -> ResultValue | None:
        if (price := duty.price) is None:
            return None
        money = found.map(lambda value: value / KILOWATT_HOUR * price)
        return result(money, "number", extrapolated=is_beyond, unit=Unit(duty.currency, "number", 1.0))

    return replace(
        energy,
        throttled=joules(throttled),
        controlled=joules(controlled),
        saved=joules(saved),
        saved_share=result(propagate(np.divide, saved, throttled), "fraction", extrapolated=is_beyond),
        throttled_cost=cost(throttled),
        controlled_cost=cost(controlled),
        saved_cost=cost(saved),
    )


def _over_profile(powers: Sequence[Uncertain[float] | None], duty: LoadProfile) -> Uncertain[float] | None:
    known = [power for power in powers if power]
    if len(known) < len(powers):
        return None
    durations = np.array([load.duration for load in duty.loads])
    return propagate(lambda *watts: float(durations @ watts), *known)


def _speed_control(run: Run, runs: Sequence[Run], protocol: Protocol) -> SpeedControl | None:
    """Compare the rows with the fastest run of the same pump that has the same kind of power."""
    if run.measurement.control != "speed" or not (run.readings and run.power):
        return None
    powers = [name for name in _POWERS if name in run.power.inputs]
    others = sorted((other for other in runs if _same_pump(run, other)), key=_speed, reverse=True)
    found = (_prediction(other, powers, run, protocol) for other in others)
    if not (prediction := next(filter(None, found), None)):
        return None
    places = np.flatnonzero(~run.readings.excluded & (run.readings.flow.value > 0))
    if len(places) > _MOST_ROWS:
        places = places[np.linspace(0, len(places) - 1, _MOST_ROWS).round().astype(int)]
    rows = tuple(_speed_row(run, int(place), prediction) for place in places)
    return SpeedControl(prediction.run, prediction.power, rows, prediction.table())


def _speed_row(run: Run, place: int, prediction: ControlPrediction) -> SpeedRow:
    assert run.readings and run.power

    def cell(column: Uncertain[Array]) -> Uncertain[float] | None:
        found = column.map(lambda rows: float(rows[place]))
        return None if math.isnan(found.value) else found

    flow = run.readings.row_flow.map(lambda rows: float(rows[place]))
    power = cell(run.power.inputs[prediction.power].rows)
    speed = cell(Uncertain(run.readings.table["speed"].to_numpy(dtype=float)))
    # These rows test the affinity laws, so a wide range of speed is no reason for doubt.
    predicted = prediction.at(flow, doubts_scaling=False)
    throttled = predicted.point.throttled_power
    saved = None
    if power and predicted.throttled and throttled is not None:
        difference = propagate(np.subtract, predicted.throttled, power)
        saved = result(difference, "power", extrapolated=throttled.extrapolated)
    return SpeedRow(
        int(run.readings.table.index[place]),
        result(flow, "flow"),
        speed_result(speed, run.measurement.speed_unit) if speed else None,
        result(power, "power") if power else None,
        throttled,
        saved,
        predicted.point.speed,
        predicted.point.controlled_power,
    )
