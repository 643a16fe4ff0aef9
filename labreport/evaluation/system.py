"""A run's system curve from its pairs of flow and Δp, or else from its pipes."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from labreport.core.doubts import Input
from labreport.core.result_value import ResultValue
from labreport.evaluation.instruments import ROUNDING, column_with_errors, values
from labreport.evaluation.outliers import doubted
from labreport.evaluation.pair_slips import PumpReference, find_fitted_pair_suspects, find_pair_suspects
from labreport.evaluation.pairs import PairNoise, SystemPairs, find_disagreement
from labreport.evaluation.pipework import calculated_line, calculated_points
from labreport.evaluation.readings import speed_ratio, with_scatter
from labreport.evaluation.results.base import result
from labreport.evaluation.results.points import flow_and_dp, sample
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Scatter, Suspect
from labreport.evaluation.results.system import Disagreement, SystemConstant, SystemCurve
from labreport.evaluation.results.table import column, result_rows, result_table, table_like
from labreport.evaluation.row_errors import column_with_row_errors
from labreport.evaluation.static_part import find_static_fit, fitted_parameters
from labreport.evaluation.typed_cells import typed_step
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.fit import fit_curve
from labreport.hydraulics.system import mean_constant, system_constants, system_curve, system_flow
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain, propagate, resting_on, standard_uncertainty
from labreport.protocol.display import Display
from labreport.protocol.model import Fluid, System, Table

_MOST_STEPS = 12
_MOST_OWN_ERRORS = 20  # the errors of more pairs are carried as that of their mean
_PAIR_COLUMNS = ("flow", "dp", "head")
_PREDICTED_SCATTER = 0.02  # of a pair about a curve from other runs, as a share of its peak


def system_of(run: Run, pumps: Sequence[Curve], show: Display) -> SystemCurve | None:
    """Return the system curve, reaching as far as the pump curves that it is to meet."""
    system, part = given_system(run)
    if system is None:
        return None
    if system.points is None or not (used := _pair_rows(run, system.points, system.static)).any():
        return _calculated(system, pumps, show.protocol.fluid)
    table = system.points
    flow, dp = (column_with_errors(show.protocol, run.measurement, table, name) for name in ("flow", "dp"))
    if table.is_timed:  # a typed flow gets its rounding below, and a formula brings its own
        flow = column_with_row_errors(show.protocol, run.measurement, table, "flow")
    flow, dp = (read.map(lambda rows: rows[used]) for read in (flow, dp))
    top = max([float(dp.value.max()), *(pump.peak[1] for pump in pumps)])
    scatter = run.curve.reading_scatter if run.curve and run.curve.scatter else None
    flow_rounding, dp_rounding = (_rounding(run, table, name) for name in ("flow", "dp"))
    pairs = SystemPairs(
        table,
        system.static,
        table.frame.index.to_numpy()[used],
        flow.value,
        dp.value,
        speed_ratio(run.measurement, table)[used],
        np.hypot(np.nan_to_num(standard_uncertainty(flow)), flow_rounding),
        np.hypot(np.nan_to_num(standard_uncertainty(dp)), 0.0 if scatter else dp_rounding),
    )
    is_fitted, suspects, disagreement = _judge_pairs(run, system, pairs, pumps, show)
    flow = resting_on(flow.doubting(doubted(run.id, suspects, part)), Input(run.id, "system"))
    flow_error = Source(ROUNDING, run.id, "pair flow"), flow_rounding
    dp_error = Source(ROUNDING, run.id, "pair dp"), dp_rounding
    if run.curve and scatter:
        dp_error = scatter.source(run.id, "pair"), scatter.size
        if run.curve._flow_scatter > flow_rounding:
            flow_error = scatter.source(run.id, "pair flow"), run.curve._flow_scatter
    if is_fitted:
        parameters = fitted_parameters(flow, dp, flow_rounding, *dp_error)
        static = parameters.map(lambda both: both.item(0))
        mean = parameters.map(lambda both: 1 / both.item(1))
    else:
        static = Uncertain(system.static)
        each = propagate(_constants_of, _independent(flow, *flow_error), _independent(dp, *dp_error), static)
        mean = each.map(mean_constant)
    flow, dp = with_scatter(flow, *flow_error), with_scatter(dp, *dp_error)
    constants = propagate(_constants_of, flow, dp, static)
    largest = float(flow.value.max())
    line = propagate(lambda constant, lift: system_curve(constant, lift, largest), mean, static)
    steps = show.protocol.evaluation.system_table or _round_steps(static.value, top, show.dp.factor)
    speed = values(table, "speed")[used] if "speed" in table.frame else np.nan
    pair_rows = result_table(
        {**flow_and_dp(flow, dp), "speed": speed}, table.frame.index[used], (run.id, part)
    )
    return SystemCurve(
        result(static, "pressure") if is_fitted else system.static,
        pair_rows,
        _constants(constants, pair_rows),
        _constants(mean.map(np.atleast_1d), pd.DataFrame(index=[0]))[0],
        _table(constants, mean.value, static.value, steps),
        sample(line, 0.0, max(1.3 * largest, _reach(mean.value, 1.5 * top - static.value, pumps))),
        line,
        (flow, dp),
        suspects,
        None if suspects else disagreement,
        is_fitted,
    )


def given_system(run: Run) -> tuple[System | None, str]:
    """Return the run's system, and the name of the table that holds its pairs.

    Under speed control the throttle is open, so the readings are the pairs.
    """
    system, table = run.measurement.system, run.measurement.readings
    if run.measurement.control != "speed" or not (table and run.readings) or (system and system.points):
        return system, "system"
    return replace(system or System(table.location), points=table), "readings"


def _pair_rows(run: Run, table: Table, static: float) -> np.ndarray:
    """Return which rows are points of the system. Of readings, those are the used ones that deliver."""
    if not (run.readings and table is run.measurement.readings):
        return np.ones(len(table.frame), dtype=bool)
    return np.asarray(~run.readings.excluded & (values(table, "flow") > 0) & (values(table, "dp") > static))


def _judge_pairs(
    run: Run, system: System, pairs: SystemPairs, pumps: Sequence[Curve], show: Display
) -> tuple[bool, tuple[Suspect, ...], Disagreement | None]:
    """Return whether the static part is to be fitted, the pairs with a slip, and one that disagrees."""
    curve, scatter = _without_outliers(run, pumps)
    noise = PairNoise(curve.peak[1] if curve else float(pairs.dp.max()), scatter)
    typed = run.measurement.readings.columns if run.measurement.readings else ()
    units = [one.unit for one in typed if one.name in _PAIR_COLUMNS]
    units += [unit for name, unit in show.protocol.units.items() if name in _PAIR_COLUMNS]
    pump = PumpReference(curve, scatter.size if scatter else 0.0, units) if curve else None
    is_asked = system.static_from == "fit"
    if system.static_from != "given" and (fit := find_static_fit(pairs, noise, is_asked)):
        return True, find_fitted_pair_suspects(pairs, pump, fit.odd, fit.others), fit.odd
    return False, find_pair_suspects(pairs, pump), find_disagreement(pairs, noise)


def _constants_of(flow: Array, dp: Array, static: float) -> Array:
    """Return each pair's x. A pair may lie below a fitted static part, and then has none."""
    return system_constants(flow, np.where(dp > static, dp - static, np.nan))


def _calculated(system: System, pumps: Sequence[Curve], fluid: Fluid) -> SystemCurve | None:
    """Return the system curve from its pipes.

    A static part alone is a level line, unless pairs are still to be filled in.
    """
    if not system.pipes and not (system.static and pumps and system.points is None):
        return None
    line = calculated_line(system, fluid)
    none = Uncertain(np.empty(0))
    pairs = result_table({**flow_and_dp(none, none), "speed": none.value}, rows_of=("", "system"))
    table = pd.DataFrame(columns=["dp", "flow"], dtype=float)
    return SystemCurve(system.static, pairs, (), None, table, calculated_points(system, line, pumps), line)


def _rounding(run: Run, table: Table, name: str) -> float:
    """Return the rounding's standard uncertainty. `0.1` beside readings such as `0.46` stands for `0.10`."""
    if name == "flow" and name in table.computed:
        return 0.0  # it comes through the formulas
    step, readings = typed_step(table, name), run.measurement.readings
    return min(step, (typed_step(readings, name) if readings else 0.0) or step) / math.sqrt(12)


def _independent(read: Uncertain[Array], source: Source, size: float) -> Uncertain[Array]:
    """Add an error that each pair has by itself, for use in their mean."""
    count = len(read.value)
    if count > _MOST_OWN_ERRORS:
        return with_scatter(read, source, size / math.sqrt(count))
    for index, own in enumerate(np.eye(count)):
        read = with_scatter(read, source._replace(part=f"{source.part} {index}"), size * own)
    return read


def _without_outliers(run: Run, pumps: Sequence[Curve]) -> tuple[Curve | None, Scatter | None]:
    """Return the curve that the pairs should lie on and the scatter about it, both without any outlier."""
    readings = run.readings
    if readings and readings.suspects:
        fit = fit_curve(readings.fit_flow.value[readings.trusted], readings.fit_dp.value[readings.trusted])
        if not (fit and fit.falls):
            return None, None
        return fit.curve, Scatter(fit.scatter or 0.0, fit.dof, run.id)
    if run.curve:
        return run.curve.line.value if run.curve.falls else None, run.curve.reading_scatter
    if not pumps:
        return None, None
    return pumps[0], Scatter(_PREDICTED_SCATTER * pumps[0].peak[1], 0, run.id)


def _constants(constants: Uncertain[Array], rows: pd.DataFrame) -> tuple[SystemConstant, ...]:
    inverses = table_like(rows, {"inverse": column(constants.map(np.reciprocal), "number")})
    return tuple(_constant(row["inverse"]) for row in result_rows(inverses))


def _constant(inverse: ResultValue) -> SystemConstant:
    x = result(1 / inverse, "system_constant", inverse)
    if inverse.U is None:
        return SystemConstant(x, inverse.u)
    upper = 1 / (inverse - inverse.U) if inverse > inverse.U else None
    return SystemConstant(x, inverse.u, 1 / (inverse + inverse.U), upper, inverse.U)


def _table(constants: Uncertain[Array], mean: float, static: float, steps: Sequence[float]) -> pd.DataFrame:
    """Return the flow at each step of Δp.

    Below the static pressure nothing flows, so those steps are left out.
    """
    dp = np.array([step for step in steps if step >= static], dtype=float)
    each = np.sqrt(np.outer(constants.value, dp - static))
    flows = {f"flow_{number}": flow for number, flow in enumerate(each, 1)}
    flows["flow"] = system_flow(mean, dp - static)
    declared = {name: column(flow, "flow", constants) for name, flow in flows.items()}
    return result_table({"dp": column(dp, "pressure"), **declared})


def _round_steps(start: float, stop: float, unit: float) -> list[float]:
    """Return round values in the printed unit, from above `start` up to `stop`.

    >>> _round_steps(0.0, 47.0, 1.0)
    [5.0, 10.0, 15.0, 20.0, 25.0, 30.0, 35.0, 40.0, 45.0, 50.0]
    """
    least = (stop - start) / unit / _MOST_STEPS
    decade = 10.0 ** math.floor(math.log10(least))
    step = unit * decade * next(factor for factor in (1, 2, 2.5, 5, 10) if factor * decade >= least * 0.999)
    first, last = math.floor(start / step + 1e-9) + 1, math.ceil(stop / step - 1e-9)
    return [step * count for count in range(first, last + 1)]


def _reach(constant: float, highest_loss: float, pumps: Sequence[Curve]) -> float:
    runout = max((pump.runout for pump in pumps), default=0.0)
    return min(1.3 * runout, math.sqrt(constant * max(highest_loss, 0.0)))
