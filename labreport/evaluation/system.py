"""A run's system curve from its pairs of flow and Δp, or else from its pipes."""

import math
from collections.abc import Sequence

import numpy as np
import pandas as pd

from labreport.core.result_value import ResultValue
from labreport.evaluation.instruments import ROUNDING, column_with_errors, values
from labreport.evaluation.outliers import doubted
from labreport.evaluation.pairs import SystemPairs, find_disagreement, find_pair_suspects
from labreport.evaluation.pipework import calculated_line, calculated_points
from labreport.evaluation.readings import speed_ratio, with_scatter
from labreport.evaluation.results.base import result
from labreport.evaluation.results.points import flow_and_dp, sample
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Scatter
from labreport.evaluation.results.system import SystemConstant, SystemCurve
from labreport.evaluation.results.table import (
    column,
    result_rows,
    result_table,
    table_like,
)
from labreport.evaluation.typed_cells import typed_step
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.fit import fit_curve
from labreport.hydraulics.system import mean_constant, system_constants, system_curve, system_flow
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain, propagate, standard_uncertainty
from labreport.protocol.display import Display
from labreport.protocol.model import Fluid, System, Table

_MOST_STEPS = 12
_MOST_OWN_ERRORS = 20  # the errors of more pairs are carried as that of their mean
_PREDICTED_SCATTER = 0.02  # of a pair about a curve from other runs, as a share of its peak


def system_of(run: Run, pumps: Sequence[Curve], show: Display) -> SystemCurve | None:
    """Return the system curve, reaching as far as the pump curves that it is to meet."""
    system = run.measurement.system
    if system is None:
        return None
    if system.points is None or system.points.frame.empty:
        return _calculated(system, pumps, show.protocol.fluid)
    static, table = system.static, system.points
    flow, dp = (column_with_errors(show.protocol, run.measurement, table, name) for name in ("flow", "dp"))
    top = max([float(dp.value.max()), *(pump.peak[1] for pump in pumps)])
    scatter = run.curve.reading_scatter if run.curve and run.curve.scatter else None
    flow_rounding, dp_rounding = (_rounding(run, table, name) for name in ("flow", "dp"))
    pairs = SystemPairs(
        table,
        static,
        flow.value,
        dp.value,
        speed_ratio(run.measurement, table),
        np.hypot(np.nan_to_num(standard_uncertainty(flow)), flow_rounding),
        np.hypot(np.nan_to_num(standard_uncertainty(dp)), 0.0 if scatter else dp_rounding),
    )
    sound_curve, sound_scatter = _without_outliers(run, pumps)
    suspects = find_pair_suspects(pairs, sound_curve, sound_scatter.size if sound_scatter else 0.0)
    flow = flow.doubting(doubted(run.id, suspects, "system"))
    own_errors = (
        (flow, Source(ROUNDING, run.id, "pair flow"), flow_rounding),
        (dp, scatter.source(run.id, "pair"), scatter.size)
        if scatter
        else (dp, Source(ROUNDING, run.id, "pair dp"), dp_rounding),
    )

    def constants_of(flows: Array, dps: Array) -> Array:
        return system_constants(flows, dps - static)

    mean = propagate(constants_of, *(_independent(*errors) for errors in own_errors)).map(mean_constant)
    flow, dp = (with_scatter(*errors) for errors in own_errors)
    constants = propagate(constants_of, flow, dp)
    largest = float(flow.value.max())
    line = mean.map(lambda constant: system_curve(constant, static, largest))
    steps = show.protocol.evaluation.system_table or _round_steps(static, top, show.dp.factor)
    speed = values(system.points, "speed") if "speed" in system.points.frame else np.nan
    pair_rows = result_table({**flow_and_dp(flow, dp), "speed": speed}, table.frame.index, (run.id, "system"))
    return SystemCurve(
        static,
        pair_rows,
        _constants(constants, pair_rows),
        _constants(mean.map(np.atleast_1d), pd.DataFrame(index=[0]))[0],
        _table(constants, static, steps),
        sample(line, 0.0, max(1.3 * largest, _reach(mean.value, 1.5 * top - static, pumps))),
        line,
        (flow, dp),
        suspects,
        None
        if suspects
        else find_disagreement(pairs, sound_curve.peak[1] if sound_curve else top, sound_scatter),
    )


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


def _table(constants: Uncertain[Array], static: float, steps: Sequence[float]) -> pd.DataFrame:
    """Return the flow at each step of Δp.

    Below the static pressure nothing flows, so those steps are left out.
    """
    dp = np.array([step for step in steps if step >= static], dtype=float)
    each = np.sqrt(np.outer(constants.value, dp - static))
    flows = {f"flow_{number}": flow for number, flow in enumerate(each, 1)}
    flows["flow"] = system_flow(mean_constant(constants.value), dp - static)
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
