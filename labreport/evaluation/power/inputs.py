"""The shaft and electrical power of a run's rows, and the curves through them."""

from dataclasses import replace

import numpy as np

from labreport.evaluation.instruments import SCATTER, measured
from labreport.evaluation.readings import with_scatter
from labreport.evaluation.results.power import ELECTRICAL, SHAFT, Input, Power
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.run_speed import row_revolutions
from labreport.hydraulics.affinity import POWER_EXPONENT
from labreport.hydraulics.power import fit_power, shaft_power
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain, propagate
from labreport.protocol.model import Protocol


def take_inputs(run: Run, protocol: Protocol) -> Power:
    """Read what the table has. One power follows from the other only through a given motor efficiency."""
    if not run.readings:
        return Power()
    read = {name: Input(name, rows) for name in (SHAFT, ELECTRICAL) if (rows := _column(run, name, protocol))}
    power = Power()
    if SHAFT not in read and (torque := _column(run, "torque", protocol)):
        speed = row_revolutions(run, protocol)
        if len(run.measurement.pumps) > 1:
            power = Power(unused_torque="several_pumps")  # one shaft's torque, or their sum?
        elif speed is None:
            power = Power(unused_torque="no_speed")
        else:
            read = {SHAFT: Input("torque", propagate(shaft_power, torque, speed)), **read}
    inputs = {name: _fitted(given, run.readings, run.id) for name, given in read.items()}
    given = {protocol.rig.pumps[name].motor_efficiency for name in run.measurement.pumps}
    if len(inputs) != 1 or len(given) != 1 or not (motor := given.pop()):
        return replace(power, inputs=inputs)
    shaft = inputs.get(SHAFT) or _derived(inputs[ELECTRICAL], ELECTRICAL, motor)
    electrical = inputs.get(ELECTRICAL) or _derived(shaft, SHAFT, 1 / motor)
    return replace(power, inputs={SHAFT: shaft, ELECTRICAL: electrical}, motor_efficiency=motor)


def _column(run: Run, name: str, protocol: Protocol) -> Uncertain[Array] | None:
    table = run.measurement.readings
    if table is None or name not in table.frame or table.frame[name].isna().all():
        return None
    return measured(protocol, run.measurement, table, name)


def _fitted(given: Input, readings: Readings, run: str) -> Input:
    """Fit the rows at the run's speed. Instruments move the curve as a whole, as they do the pump's."""
    used = ~readings.excluded & np.isfinite(given.rows.value)
    flow = readings.fit_flow.map(lambda rows: rows[used])
    power = given.rows.map(lambda rows: (rows * readings.speed_ratio**POWER_EXPONENT)[used])
    fit = fit_power(flow.value, power.value)
    if fit is None:
        return given
    scatter = fit.scatter if fit.scatter and fit.scatter > 1e-9 * power.value.max() else None
    variants = dict(propagate(fit.through, flow, power).variants)
    if scatter:
        variants |= {Source(SCATTER, run, f"{given.origin} {i}"): v for i, v in enumerate(fit.variants)}
    return Input(
        given.origin,
        with_scatter(given.rows, Source(SCATTER, run, given.origin), scatter),
        Uncertain(fit.curve, variants),
        fit.degree,
        scatter,
        int(readings.table.index[used][np.argmax(np.abs(fit.residuals))]),
    )


def _derived(other: Input, origin: str, factor: float) -> Input:
    line = other.line.map(lambda curve: curve.stretched(1.0, factor)) if other.line else None
    return Input(origin, other.rows.map(lambda rows: rows * factor), line, other.degree)
