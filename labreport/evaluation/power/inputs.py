"""The shaft and electrical power of a run's rows, and the curves through them."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from labreport.evaluation.controlled_curve import kinked_power_curve, plateau_start
from labreport.evaluation.instruments import MODEL, ROUNDING, column_with_errors
from labreport.evaluation.outliers import doubted, find_column_suspects
from labreport.evaluation.power.curves import add_model_uncertainty
from labreport.evaluation.readings import speed_ratio, with_scatter
from labreport.evaluation.results.power import ELECTRICAL, SHAFT, InputPower, PeakPower, Power
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings, Scatter, Suspect
from labreport.evaluation.results.table import column, result_table
from labreport.evaluation.run_speed import revolutions
from labreport.evaluation.scatter import scatter_of
from labreport.evaluation.typed_cells import source_columns, typed_step
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.power import PowerFit, fit_power, shaft_power
from labreport.hydraulics.similarity import Similarity
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain, propagate
from labreport.protocol.model import Protocol, Table

_RISE = 1.01  # by this factor the last reading exceeds the lowest where the power is said to rise


@dataclass(frozen=True, eq=False)
class _Rows:
    """Every reading of one power: the rows of the pump curve, then those that have no Δp."""

    numbers: np.ndarray
    flow: Uncertain[Array]  # at the run's speed
    power: Uncertain[Array]  # as read
    speed_ratio: Array
    used: np.ndarray  # read, and not excluded
    step: float  # of the last typed digit, in W


def take_inputs(run: Run, protocol: Protocol) -> Power:
    """Read what the tables have. One power follows from the other only through a given motor efficiency."""
    if not run.readings:
        return Power()
    power = Power()
    origins = {name: name for name in (SHAFT, ELECTRICAL) if _is_read(run, name)}
    if SHAFT not in origins and _is_read(run, "torque"):
        if len(run.measurement.pumps) > 1:
            power = Power(unused_torque="several_pumps")  # one shaft's torque, or their sum?
        elif revolutions(run, _tables(run)[0], protocol) is None:
            power = Power(unused_torque="no_speed")
        else:
            origins = {SHAFT: "torque", **origins}
    inputs = {name: _input(run, run.readings, origin, protocol) for name, origin in origins.items()}
    given = {protocol.rig.pumps[name].motor_efficiency for name in run.measurement.pumps}
    if len(inputs) != 1 or len(given) != 1 or not (motor := given.pop()):
        return replace(power, inputs=inputs)
    shaft = inputs.get(SHAFT) or _derived(inputs[ELECTRICAL], ELECTRICAL, motor)
    electrical = inputs.get(ELECTRICAL) or _derived(shaft, SHAFT, 1 / motor)
    return replace(power, inputs={SHAFT: shaft, ELECTRICAL: electrical}, motor_efficiency=motor)


def _tables(run: Run) -> list[Table]:
    return [table for table in (run.measurement.readings, run.measurement.power_readings) if table]


def _flow_columns(run: Run) -> set[str]:
    return {typed.name for name in ("flow", "speed") for typed in source_columns(_tables(run)[0], name)}


def _is_read(run: Run, name: str) -> bool:
    return any(name in table.frame and table.frame[name].notna().any() for table in _tables(run))


def _rows(run: Run, readings: Readings, origin: str, protocol: Protocol) -> _Rows:
    def joined(parts: list[Uncertain[Array]]) -> Uncertain[Array]:
        return propagate(lambda *arrays: np.concatenate(arrays), *parts)

    main, *others = tables = _tables(run)
    ratios, flows = [readings.speed_ratio], [readings.flow]
    for table in others:
        ratios.append(speed_ratio(run.measurement, table))
        flows.append(column_with_errors(protocol, run.measurement, table, "flow"))
    numbers = np.concatenate([table.frame.index.to_numpy() for table in tables])
    ratio = np.concatenate(ratios)
    power = joined([_power(run, table, origin, protocol) for table in tables])
    used = np.isfinite(power.value) & ~np.isin(numbers, list(run.measurement.exclude))
    step = max(typed_step(table, origin) for table in tables if origin in table.frame)
    if origin == "torque" and (speed := revolutions(run, main, protocol)):
        step = float(np.nanmax(shaft_power(np.array(step), speed.value)))
    return _Rows(numbers, joined(flows).map(Similarity(ratio).flow), power, ratio, used, step)


def _power(run: Run, table: Table, origin: str, protocol: Protocol) -> Uncertain[Array]:
    unknown = Uncertain(np.full(len(table.frame), np.nan))
    read = column_with_errors(protocol, run.measurement, table, origin) if origin in table.frame else unknown
    if origin != "torque":
        return read
    return propagate(shaft_power, read, revolutions(run, table, protocol) or unknown)


def _input(run: Run, readings: Readings, origin: str, protocol: Protocol) -> InputPower:
    """Fit the rows at the run's speed. A doubted cell stays in the tables, and counts for nothing else."""
    rows = _rows(run, readings, origin, protocol)
    knee = _knee(run, rows)
    suspects = find_column_suspects(protocol, run.measurement, readings, origin, knee)
    cells = doubted(run.id, suspects)
    # A row whose flow is in doubt says nothing about the power curve either.
    stray = [found.row for found in readings.suspects if found.column in _flow_columns(run)]
    has_flow = rows.used & ~np.isin(rows.numbers, stray)
    sound = has_flow & ~np.isin(rows.numbers, [found.row for found in suspects])
    at_speed = rows.power.map(Similarity(rows.speed_ratio).power)
    flow, power = (read.map(lambda values: values[sound]) for read in (rows.flow, at_speed))
    spanned = rows.flow.value[has_flow]
    smooth = flow.value <= knee
    span = (spanned.min(), spanned.max()) if smooth.any() and smooth.all() else None
    fit = fit_power(flow.value[smooth], power.value[smooth], span)
    read, line, size, furthest_row = rows.power, None, None, None
    if fit:
        scatter = scatter_of(fit.scatter or 0.0, fit.dof, rows.step, f"{run.id} {origin}")
        if smooth.all():
            line = _fitted_line(fit, flow, power, scatter, run.id, origin).doubting(cells)
        else:
            line = kinked_power_curve(flow, power, scatter, run.id, origin).doubting(cells)
        # A reading by itself is known to its instrument's limit and last digit.
        single = replace(scatter, dof=np.inf) if scatter.dof == 0 and read.variants else scatter
        read = with_scatter(read, single.source(run.id, origin), scatter.size)
        size = fit.scatter if fit.scatter and fit.scatter > 1e-9 * power.value.max() else None
        furthest_row = int(rows.numbers[sound][smooth][np.argmax(np.abs(fit.residuals))])
    else:
        read = with_scatter(read, Source(ROUNDING, run.id, origin), rows.step / np.sqrt(12))
    count = len(readings.table)
    return InputPower(
        origin,
        read.map(lambda values: values[:count]),
        line,
        fit.degree if fit else 0,
        size,
        furthest_row,
        suspects,
        _highest(replace(rows, power=read.doubting(cells)), suspects, line.value if line else None),
        _without_dp(run, rows, read, count),
    )


def _knee(run: Run, rows: _Rows) -> float:
    """Return the flow up to which the power follows one smooth curve. Under speed control none is fitted."""
    if run.measurement.control == "speed":
        return -np.inf
    if run.curve and run.curve.control:
        return run.curve.control.knee_flow or np.inf
    return plateau_start(rows.flow.value[rows.used], rows.power.value[rows.used]) or np.inf


def _fitted_line(
    fit: PowerFit, flow: Uncertain[Array], power: Uncertain[Array], scatter: Scatter, run: str, origin: str
) -> Uncertain[Curve]:
    line = propagate(fit.through, flow, power)
    moved = enumerate(fit.variants(scatter.size))
    by_scatter = {scatter.source(run, f"{origin} {number}"): curve for number, curve in moved}
    line = replace(line, variants={**line.variants, **by_scatter})
    return add_model_uncertainty(line, flow.value, power.value, Source(MODEL, run, origin))


def _highest(rows: _Rows, suspects: tuple[Suspect, ...], line: Curve | None) -> PeakPower | None:
    """Return the highest reading. For a doubted one stands what the others give at its flow."""
    mended = rows.power.value.copy()
    if line:
        place = np.isin(rows.numbers, [suspect.row for suspect in suspects])
        as_read = Similarity(rows.speed_ratio[place]).reversed()
        mended[place] = as_read.power(line.at(rows.flow.value[place]))
    counted = np.where(rows.used, mended, 0.0)
    top = int(np.argmax(counted))
    if counted[top] <= 0:
        return None
    power = rows.power.map(lambda read: float(read[top] - rows.power.value[top] + mended[top]))
    last = rows.flow.value[top] >= rows.flow.value[rows.used].max()
    rising = bool(last and mended[top] > _RISE * mended[rows.used].min())
    estimated = any(suspect.row == rows.numbers[top] for suspect in suspects)
    return PeakPower(power, int(rows.numbers[top]), float(rows.speed_ratio[top]), rising, estimated)


def _without_dp(run: Run, rows: _Rows, read: Uncertain[Array], start: int) -> pd.DataFrame | None:
    own = np.flatnonzero(np.isfinite(read.value[start:])) + start
    if not len(own):
        return None
    power = read.map(lambda values: Similarity(rows.speed_ratio).power(values)[own])
    flow = rows.flow.map(lambda values: values[own])
    table = {"flow": column(flow, "flow"), "power": column(power, "power"), "excluded": ~rows.used[own]}
    return result_table(table, rows.numbers[own], (run.id, "readings"))


def _derived(other: InputPower, origin: str, factor: float) -> InputPower:
    line = other.line.map(lambda curve: curve.stretched(1.0, factor)) if other.line else None
    highest = other.highest
    if highest:
        highest = replace(highest, power=highest.power.map(lambda top: top * factor))
    return InputPower(origin, other.rows.map(lambda rows: rows * factor), line, other.degree, highest=highest)
