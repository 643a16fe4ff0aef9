"""One run's chain of power, its best point, its motor and its dimensionless coefficients."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from labreport.evaluation.instruments import MODEL, values
from labreport.evaluation.power.curves import PerformanceCurves, add_model_uncertainty, chain
from labreport.evaluation.power.inputs import take_inputs
from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.base import result
from labreport.evaluation.results.points import flow_and_dp
from labreport.evaluation.results.power import EFFICIENCY_OF, SHAFT, BestPoint, Estimate, InputPower, Motor
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.results.table import ResultTable, column, table_like, with_columns
from labreport.evaluation.run_speed import RPM, row_revolutions, speed_of
from labreport.evaluation.sheet_curves import predicted_powers
from labreport.hydraulics import affinity
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.head import head_from_pressure
from labreport.hydraulics.power import specific_speed
from labreport.hydraulics.similarity import UNCHANGED, Similarity
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain, budget, expanded_uncertainty, propagate
from labreport.protocol.model import Protocol, Pump


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Add each run's power, best point and motor."""
    return [_with_power(run, protocol) for run in runs]


def _with_power(run: Run, protocol: Protocol) -> Run:
    power, line = take_inputs(run, protocol), run._pump_line
    if power.inputs and run.readings and run.curve and run._has_own_curve:
        sound = _may_be_right(run.readings)
        flow, dp = (rows.value[sound] for rows in (run.readings.fit_flow, run.readings.fit_dp))
        misfit = Source(MODEL, run.id, "misfit")
        power = replace(power, pump_line=add_model_uncertainty(run.curve.line, flow, dp, misfit, follow=True))
    if line and not power.inputs:
        power = replace(power, sheet_lines=predicted_powers(run, line, protocol))
    if line and run.system:
        power = replace(power, operating=PerformanceCurves.of(line, power).operating(run.system.line))
    if not run.readings:
        return replace(run, power=power if power.operating else None)
    readings, inputs = run.readings, power.inputs
    power = replace(power, peak_row=_peak_row(readings))
    if inputs:
        powers = {name: given.rows for name, given in inputs.items()}
        table = with_columns(readings.table, chain(readings.hydraulic_power, powers))
        readings = replace(readings, table=_without_impossible(table, readings, inputs))
        power = replace(
            power,
            readings=at_speed(readings, inputs, Uncertain(1.0)),
            points=PerformanceCurves.of(run.curve.line, power).points() if run.curve else None,
            best=_best(run, PerformanceCurves.of(line, power), protocol) if line else None,
            motor=_motor(run, inputs[SHAFT], protocol) if SHAFT in inputs else None,
        )
    corrected = at_speed(readings, inputs, Uncertain(1.0)) if readings.corrected else None
    coefficients = _coefficients(run, inputs, protocol)
    return replace(run, readings=readings, power=power, corrected=corrected, coefficients=coefficients)


def _may_be_right(readings: Readings) -> np.ndarray:
    """Return the trusted rows, and the suspects that a physical cause or another row's slip would clear."""
    cleared = [found.row for found in readings.suspects if found.cause or found.rival]
    return np.asarray(readings.trusted | readings.table.index.isin(cleared))


def doubted_rows(readings: Readings, inputs: Mapping[str, InputPower]) -> np.ndarray:
    """Return which readings have a doubted cell, in flow, Δp or a power."""
    suspects = (*readings.suspects, *(suspect for given in inputs.values() for suspect in given.suspects))
    return np.asarray(readings.table.index.isin([suspect.row for suspect in suspects]))


def _without_impossible(
    table: ResultTable, readings: Readings, inputs: Mapping[str, InputPower]
) -> ResultTable:
    """Leave out an efficiency above 100 % that only follows from a doubted cell."""
    for name in EFFICIENCY_OF.values():
        if (rows := doubted_rows(readings, inputs) & (table[name].to_numpy() > 1)).any():
            table.loc[rows, [name, f"u_{name}", f"U_{name}"]] = np.nan
    return table


def only_pump(run: Run, protocol: Protocol) -> Pump | None:
    names = list(run.measurement.pumps)
    return protocol.rig.pumps[names[0]] if len(names) == 1 else None


def max_power_runs(runs: Iterable[Run]) -> dict[str, Run]:
    """Return for each pump the run with its highest shaft power, which sizes its motor."""
    loaded = [(run.power.motor.max_shaft_power.value, run) for run in runs if run.power and run.power.motor]
    ascending = sorted(loaded, key=lambda pair: pair[0])
    return {next(iter(run.measurement.pumps)): run for _, run in ascending}


def at_speed(
    readings: Readings,
    inputs: Mapping[str, InputPower],
    ratio: Uncertain[float],
    impeller: Similarity = UNCHANGED,
) -> ResultTable:
    """Return the rows at `ratio` times the run's speed, each scaled from the speed at which it was read."""

    def scale(rows: Uncertain[Array], law: Callable[[Similarity, Array], Array]) -> Uncertain[Array]:
        return propagate(
            lambda read, to: law(replace(impeller, speed_ratio=to * readings.speed_ratio), read), rows, ratio
        )

    flow, dp = scale(readings.flow, Similarity.flow), scale(readings.dp, Similarity.dp)
    powers = {name: scale(given.rows, Similarity.power) for name, given in inputs.items()}
    head, read = readings.table["head"].to_numpy(dtype=float), readings.dp.value
    per_pascal = np.divide(head, read, out=np.zeros_like(head), where=read != 0)
    columns = {
        **flow_and_dp(flow, dp),
        "head": column(dp.map(lambda rows: rows * per_pascal), "head"),
        **chain(scale(readings.hydraulic_power, Similarity.power), powers),
        "excluded": readings.excluded,
    }
    return _without_impossible(table_like(readings.table, columns), readings, inputs)


def _peak_row(readings: Readings) -> int | None:
    """Return the row with the highest hydraulic power, of those that are neither excluded nor suspect."""
    counted = np.where(readings.trusted, readings.flow.value * readings.dp.value, 0.0)
    return int(readings.table.index[int(np.argmax(counted))]) if counted.max() > 0 else None


def _best(run: Run, lines: PerformanceCurves, protocol: Protocol) -> BestPoint | None:
    name = next(iter(lines.inputs), None)
    found = lines.best_flow(name) if name and run._has_own_curve else None
    if not name or not found:
        return None
    flow, at_edge = found
    dp = propagate(Curve.at, lines.pump_for_power, flow)
    head = dp.map(lambda value: head_from_pressure(value, protocol.fluid.density))
    low, high = lines.inputs[name].value.known
    spread = expanded_uncertainty(flow) or 0.0
    may_lie_outside = not low + spread < flow.value < high - spread
    # So flat that the top has no uncertainty to give.
    is_level = bool(lines.pump_for_power.variants) and not flow.variants
    speed = speed_of(run, RPM, protocol) if only_pump(run, protocol) else None
    specific = propagate(specific_speed, speed, flow, head) if speed and not at_edge else None
    return BestPoint(
        replace(lines, pump=lines.pump_for_power).duty(flow),
        "pump" if name == SHAFT else "overall",
        at_edge,
        not at_edge and (is_level or may_lie_outside),
        result(head, "head"),
        speed.value if speed else None,
        Estimate.of(specific, "specific_speed") if specific else None,
        budget(lines.at(flow)[EFFICIENCY_OF[name]]),
    )


def _motor(run: Run, shaft: InputPower, protocol: Protocol) -> Motor | None:
    """Return the motor's required power.

    The motor has to deliver what was read, at the speed at which it was read.
    """
    pump, top = only_pump(run, protocol), shaft.highest
    if not pump or not top:
        return None
    required = top.power.map(lambda power: power * (1 + protocol.evaluation.motor_reserve))
    highest, needed = Estimate.of(top.power, "power"), Estimate.of(required, "power")
    return Motor(highest, needed, pump.motor_power, top.row, top.still_rising, top.estimated)


def _coefficients(run: Run, inputs: Mapping[str, InputPower], protocol: Protocol) -> pd.DataFrame | None:
    table = run.measurement.readings
    diameter = run.measurement.impeller if only_pump(run, protocol) else None
    speed = row_revolutions(run, protocol) if diameter else None
    if not (diameter and speed and run.readings and table):
        return None
    tip, density = speed.map(lambda rows: affinity.tip_speed(rows, diameter)), values(table, "density")
    shaft = inputs[SHAFT].rows if SHAFT in inputs else Uncertain(np.full(len(density), np.nan))
    size, rho = Uncertain(diameter), Uncertain(density)
    coefficients = {
        "flow_coefficient": propagate(affinity.flow_coefficient, run.readings.row_flow, tip, size),
        "head_coefficient": propagate(affinity.head_coefficient, run.readings.dp, tip, rho),
        "power_coefficient": propagate(affinity.power_coefficient, shaft, tip, rho, size),
    }
    declared = {name: column(found, "number") for name, found in coefficients.items()}
    columns = {"tip_speed": column(tip, "velocity"), **declared, "excluded": run.readings.excluded}
    return table_like(run.readings.table, columns)
