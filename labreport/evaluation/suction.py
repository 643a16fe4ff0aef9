"""NPSH at each reading, and its margin over the data sheet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from labreport.core.units import UNITS, Unit
from labreport.evaluation.doubts import scaling_inputs
from labreport.evaluation.formula_errors import ROUNDING, rounding_error
from labreport.evaluation.instruments import standard_error, values, values_or_nan
from labreport.evaluation.readings import row_speeds, speed_ratio, with_scatter
from labreport.evaluation.reference_curves import ReferenceCurves, similarity_of
from labreport.evaluation.results.base import result
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.results.suction import Suction
from labreport.evaluation.results.table import column, result_table, table_like, with_columns
from labreport.evaluation.row_errors import column_with_row_errors
from labreport.evaluation.sheet_curves import sheet_bases
from labreport.hydraulics import readings, suction
from labreport.hydraulics.similarity import Similarity
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain, propagate
from labreport.protocol.model import Measurement, Protocol, Table

# The data sheet's points at a run's speed, and the two speeds where they differ.
Required = tuple[pd.DataFrame, tuple[float, float] | None]


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Add NPSH to the readings that have an inlet pressure."""
    reported = is_reported(protocol)
    return [_with_suction(run, curves, protocol, reported) for run in runs]


def is_reported(protocol: Protocol) -> bool:
    """Tell whether the protocol asks about the suction side: by a barometer, a data sheet or a test."""
    sheets = (pump.curve.points.frame for pump in protocol.rig.pumps.values() if pump.curve)
    return bool(
        protocol.test.barometer
        or any("npsh" in frame for frame in sheets)
        or any(measurement.suction_test for measurement in protocol.measurements)
    )


def npsh(protocol: Protocol, measurement: Measurement, table: Table) -> Uncertain[Array] | None:
    """Return the available NPSH in m for each row of a table; None if it has no inlet pressure."""
    if "p_in" not in table.frame:
        return None
    density, height = values(table, "density"), protocol.rig.taps.inlet_height or 0.0
    return propagate(
        lambda p_in, p_vapour, v_in: suction.npsh(p_in, protocol.test.p_atm, p_vapour, density, v_in, height),
        column_with_row_errors(protocol, measurement, table, "p_in"),
        vapour(protocol, measurement, table),
        _inlet_velocity(protocol, measurement, table),
    )


def vapour(protocol: Protocol, measurement: Measurement, table: Table) -> Uncertain[Array]:
    """Return each row's vapour pressure in Pa: the fluid's own if it is given, and else that of water."""
    if protocol.fluid.vapour_pressure is not None:
        return Uncertain(np.full(len(table.frame), protocol.fluid.vapour_pressure))
    temperature = _temperature(protocol, table)
    read = _with_instrument_error(protocol, measurement, "temperature", temperature)
    if typed := table.column("temperature"):
        rounding = rounding_error(typed, protocol.rig.instruments.get("temperature"))
        read = with_scatter(read, Source(ROUNDING, measurement.id, typed.name), rounding)
    return read.map(suction.vapour_pressure)


def suction_test_as_run(protocol: Protocol, run: Run) -> Run | None:
    """Return a run whose readings are this run's suction test, so that formulas and diagrams can read it."""
    measurement, table = run.measurement, run.measurement.suction_test
    if table is None:
        return None
    flow, dp = (column_with_row_errors(protocol, measurement, table, name) for name in ("flow", "dp"))
    rows = {"speed": row_speeds(measurement, table), "excluded": excluded_steps(measurement, table)}
    frame = result_table(rows, table.frame.index, (run.id, "suction_test"))
    read = Readings(frame, flow, dp, speed_ratio(measurement, table))
    return Run(replace(measurement, readings=table), run.valves, read)


def excluded_steps(measurement: Measurement, test: Table) -> np.ndarray:
    """Return which rows of a suction test are excluded. `exclude` applies only if there are no readings."""
    return test.frame.index.isin([] if measurement.readings else list(measurement.exclude))


def _temperature(protocol: Protocol, table: Table) -> Array:
    typed = values_or_nan(table, "temperature")
    return np.where(np.isnan(typed), protocol.fluid.temperature, typed)


def _with_instrument_error(
    protocol: Protocol, measurement: Measurement, name: str, shown: Array
) -> Uncertain[Array]:
    """Return values with the error of the instrument of this name, if it has one."""
    instrument = protocol.rig.instruments.get(name)
    if instrument is None or not (instrument.accuracy or instrument.resolution):
        return Uncertain(shown)
    return Uncertain.measured(shown, {Source(name, measurement.id): standard_error(instrument, shown)})


def _inlet_velocity(protocol: Protocol, measurement: Measurement, table: Table) -> Uncertain[Array]:
    """Take a typed velocity, or the flow through the inlet's bore, or else 0, which is on the safe side."""
    diameter = protocol.rig.taps.inlet_diameter
    if diameter is None or (table.column("v_in") and "v_in" in table.frame):
        return Uncertain(np.nan_to_num(values_or_nan(table, "v_in")))
    return column_with_row_errors(protocol, measurement, table, "flow").map(
        lambda flow: readings.velocity(flow, diameter)
    )


def npsh_inputs(protocol: Protocol, measurement: Measurement, table: Table) -> dict[str, object]:
    """Return the columns from which NPSH follows, for the report."""
    return {
        "p_in": column(values(table, "p_in"), "pressure", unit=_gauge_unit(table)),
        "p_vapour": vapour(protocol, measurement, table).value,
        "temperature": _temperature(protocol, table),
        "density": values(table, "density"),
        "v_in": _inlet_velocity(protocol, measurement, table).value,
    }


def _gauge_unit(table: Table) -> Unit:
    """Return the unit of the inlet gauge, or else bar: an inlet pressure is not printed as a head."""
    typed = table.column("p_in", "vacuum")
    is_plain = typed and typed.unit.kind == "pressure" and not typed.unit.absolute
    return typed.unit if typed and is_plain else UNITS["bar"]


def _with_suction(run: Run, curves: ReferenceCurves, protocol: Protocol, reported: bool) -> Run:
    measurement, required = run.measurement, required_npsh(run, curves, protocol)
    run = _with_required_npsh(run, required)
    table = measurement.readings
    if not (run.readings and table and (available := npsh(protocol, measurement, table))):
        return run
    with_npsh = with_columns(run.readings.table, {"npsh": column(available, "head")})
    to_run_speed = Similarity(run.readings.speed_ratio)
    needed, beyond = required_at(required, run.readings.fit_flow.value)
    needed = to_run_speed.reversed().npsh(needed)
    margin = np.round(available.value - needed, 9)
    known_margin = np.where(beyond & (margin >= 0), np.nan, margin)
    points, speeds = required or (None, None)
    scaling = scaling_inputs(run.id, speeds[1] / speeds[0]) if speeds else []
    further = {
        "flow": column(run.readings.flow, "flow"),
        "excluded": run.readings.excluded,
        "npsh": column(available, "head"),
        **npsh_inputs(protocol, measurement, table),
        "required": column(needed, "head", scaling),
        "margin": column(available.map(lambda rows: rows - available.value + known_margin), "head", scaling),
        "beyond_sheet": beyond,
    }
    rows = table_like(with_npsh, further)
    return replace(
        run,
        readings=replace(run.readings, table=with_npsh),
        suction=Suction(rows[np.isfinite(available.value)], points, speeds, reported),
    )


def _with_required_npsh(run: Run, required: Required | None) -> Run:
    """Add the NPSH that the data sheet requires at the operating point that it predicts."""
    if not (run.power and run.power.operating and sheet_bases(run)):
        return run
    flow = run.power.operating.point.flow
    (needed,), (beyond,) = required_at(required, np.array([flow]))
    if beyond or np.isnan(needed):
        return run
    return replace(run, power=replace(run.power, required_npsh=result(float(needed), "head", flow)))


def required_npsh(run: Run, curves: ReferenceCurves, protocol: Protocol) -> Required | None:
    """Return a single pump's required NPSH. It scales with the speed as the head does."""
    if len(run.measurement.pumps) != 1:
        return None
    (name,) = run.measurement.pumps
    sheet = protocol.rig.pumps[name].curve
    if sheet is None or "npsh" not in sheet.points.frame:
        return None
    if (basis := curves.from_sheet(name, run.measurement.setting(name))) is None:
        return None
    speeds = (basis.scaled_from, basis.speed) if basis.speed and basis.scaled_from else None
    similarity = similarity_of(basis)
    points = sheet.points.frame[["flow", "npsh"]].dropna().sort_values("flow")
    return points[points["npsh"] > 0] * [similarity.npsh_flow(1.0), similarity.npsh(1.0)], speeds


def required_at(required: Required | None, flow: Array) -> tuple[Array, np.ndarray]:
    """Return the required NPSH between the sheet's points, and which flows lie beyond the last of them."""
    if required is None or required[0].empty:
        return np.full(len(flow), np.nan), np.zeros(len(flow), bool)
    known, needed = required[0]["flow"].to_numpy(float), required[0]["npsh"].to_numpy(float)
    below, beyond = flow < known[0] * (1 - 1e-9), flow > known[-1] * (1 + 1e-9)
    return np.where(below, np.nan, np.interp(flow, known, needed)), beyond
