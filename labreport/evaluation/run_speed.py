"""The speed of a run and of its rows. A drive's setting in % or Hz gives ratios, but no revolutions."""

import numpy as np

from labreport.core.doubts import Input
from labreport.evaluation.instruments import standard_error
from labreport.evaluation.readings import row_speeds
from labreport.evaluation.results.run import Run
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain, resting_on
from labreport.protocol.model import Protocol, Table

RPM = "1/min"


def row_revolutions(run: Run, protocol: Protocol) -> Uncertain[Array] | None:
    """Return each reading's speed in 1/min, where it is known."""
    table = run.measurement.readings
    return revolutions(run, table, protocol) if run.readings and table else None


def revolutions(run: Run, table: Table, protocol: Protocol) -> Uncertain[Array] | None:
    """Return the speed in 1/min of each row of one of the run's tables, where it is known."""
    column = table.column("speed")
    counted = column.unit.kind == "speed" if column else run.measurement.speed_unit == RPM
    speeds = row_speeds(run.measurement, table)
    if not counted or (run._is_controlled and not column) or not (speeds > 0).any():
        return None
    return _counted(np.where(speeds > 0, speeds, np.nan), run, protocol)


def speed_of(run: Run, unit: str, protocol: Protocol) -> Uncertain[float] | None:
    """Return the one speed at which a run's pumps turn and to which its curve belongs, if known in `unit`."""
    speeds = set(run.measurement.pumps.values())
    if len(speeds) != 1 or run._is_controlled:
        return None
    speed = speeds.pop() if run.measurement.speed_unit == unit else None
    if speed is None and unit == RPM and run.readings and (rows := row_revolutions(run, protocol)):
        speed = float(np.nanmedian(rows.value * run.readings.speed_ratio))
    if not speed:
        return None
    if unit != RPM or not run.readings:
        return resting_on(Uncertain(speed), Input(run.id, "speed"))
    return _counted(np.array([speed]), run, protocol).map(lambda one: float(one[0]))


def _counted(speeds: Array, run: Run, protocol: Protocol) -> Uncertain[Array]:
    """Add the tachometer's error."""
    meter = protocol.rig.instruments.get("speed")
    errors = {}
    if meter and (meter.accuracy or meter.resolution) and not (meter.unit and meter.unit.kind != "speed"):
        errors[Source("speed", run.id)] = standard_error(meter, speeds)
    typed = Input(run.id, "readings", frozenset(["speed"]))
    return resting_on(Uncertain.measured(speeds, errors), typed, Input(run.id, "speed"))
