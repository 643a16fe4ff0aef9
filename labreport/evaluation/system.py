"""A run's system curve from its pairs of flow and Δp, or else from its pipes."""

import math
from collections.abc import Sequence

import numpy as np
import pandas as pd

from labreport.evaluation.instruments import SCATTER, measured, values
from labreport.evaluation.pipework import calculated_line, calculated_points
from labreport.evaluation.readings import with_scatter
from labreport.evaluation.results.points import columns, sample
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.system import SystemConstant, SystemCurve
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.system import mean_constant, system_constants, system_curve, system_flow
from labreport.i18n.scale import COVERAGE
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain, propagate, standard_uncertainty
from labreport.protocol.display import Display
from labreport.protocol.model import Fluid, System, Table

_MOST_STEPS = 12
_MOST_OWN_SCATTERS = 20  # of more pairs, the mean keeps next to none of their scatter


def system_of(run: Run, pumps: Sequence[Curve], show: Display) -> SystemCurve | None:
    """Return the system curve, reaching as far as the pump curves that it is to meet."""
    system = run.measurement.system
    if system is None:
        return None
    if system.points is None or system.points.frame.empty:
        return _calculated(system, pumps, show.protocol.fluid)
    static = system.static
    flow, dp = _pairs(run, system.points, show)
    constants = propagate(lambda flows, dps: system_constants(flows, dps - static), flow, dp)
    mean = constants.map(mean_constant)
    largest = float(flow.value.max())
    line = mean.map(lambda constant: system_curve(constant, static, largest))
    top = max([float(dp.value.max()), *(pump.peak[1] for pump in pumps)])
    steps = show.protocol.evaluation.system_table or _round_steps(static, top, show.dp.factor)
    speed = values(system.points, "speed") if "speed" in system.points.frame else np.nan
    inverses = constants.map(np.reciprocal)
    return SystemCurve(
        static,
        pd.DataFrame({**columns(flow=flow, dp=dp), "speed": speed}, index=system.points.frame.index),
        tuple(map(_constant, inverses.value.tolist(), standard_uncertainty(inverses).tolist())),
        _constant(1 / mean.value, standard_uncertainty(mean.map(lambda constant: 1 / constant))),
        _table(constants.value, static, steps),
        sample(line, 0.0, max(1.3 * largest, _reach(mean.value, 1.5 * top - static, pumps))),
        line,
        (flow, dp),
    )


def _calculated(system: System, pumps: Sequence[Curve], fluid: Fluid) -> SystemCurve | None:
    """A static part alone is a level line, unless pairs are still to be filled in."""
    if not system.pipes and not (system.static and pumps and system.points is None):
        return None
    line = calculated_line(system, fluid)
    pairs = pd.DataFrame(columns=["flow", "u_flow", "U_flow", "dp", "u_dp", "U_dp", "speed"], dtype=float)
    table = pd.DataFrame(columns=["dp", "flow"], dtype=float)
    return SystemCurve(system.static, pairs, (), None, table, calculated_points(system, line, pumps), line)


def _pairs(run: Run, table: Table, show: Display) -> tuple[Uncertain[Array], Uncertain[Array]]:
    """Each pair scatters by itself, as much as the run's readings do."""
    flow, dp = (measured(show.protocol, run.measurement, table, column) for column in ("flow", "dp"))
    scatter = run.curve.scatter if run.curve else None
    count = len(dp.value)
    if scatter and count <= _MOST_OWN_SCATTERS:
        for index, own in enumerate(np.eye(count)):
            dp = with_scatter(dp, Source(SCATTER, run.id, f"pair {index}"), scatter * own)
    return flow, dp


def _constant(inverse: float, u_inverse: float | None) -> SystemConstant:
    if u_inverse is None or math.isnan(u_inverse):
        return SystemConstant(1 / inverse)
    least = inverse - COVERAGE * u_inverse
    lower = 1 / (inverse + COVERAGE * u_inverse)
    return SystemConstant(1 / inverse, u_inverse, lower, 1 / least if least > 0 else None)


def _table(constants: Array, static: float, steps: Sequence[float]) -> pd.DataFrame:
    """Below the static pressure nothing flows, so those steps are left out."""
    dp = np.array([step for step in steps if step >= static], dtype=float)
    flows = np.sqrt(np.outer(dp - static, constants))
    names = ["dp", *(f"flow_{number}" for number in range(1, len(constants) + 1)), "flow"]
    mean = system_flow(mean_constant(constants), dp - static)
    return pd.DataFrame(np.column_stack((dp, flows, mean)), columns=names)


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
