"""Where a run's pump curves meet its system curve, and what that point's uncertainty consists of."""

from dataclasses import replace
from typing import Literal

from labreport.evaluation.results.base import result
from labreport.evaluation.results.points import meeting_point, on_curve
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.system import Budget
from labreport.evaluation.system import system_of
from labreport.hydraulics.curve import Curve, crossing
from labreport.numerics.uncertainty import Uncertain, budget, drop_if_none, effective_dof, propagate
from labreport.protocol.display import Display


def add_operating_points(run: Run, show: Display) -> Run:
    """Add the system curve, and the operating points on the measured, predicted and expected curves.

    The budgets come with them.
    """
    curve = run.curve if run.curve and run.curve.falls else None
    system = system_of(run, [part.line.value for part in (curve, run.theory, run.expected) if part], show)
    if system is None:
        return replace(run, budgets=_budgets(run, None))
    flow = drop_if_none(propagate(crossing, curve.line, system.line)) if curve else None
    theory = run.theory and replace(
        run.theory,
        operating_point=meeting_point(run.theory.line, system.line),
        ideal_operating_point=meeting_point(run.theory.ideal_line, system.line),
    )
    return replace(
        run,
        system=system,
        operating_point=on_curve(curve.line, flow) if curve and flow else None,
        budgets=_budgets(run, flow),
        theory=theory,
        expected_point=meeting_point(run.expected.line, system.line) if run.expected else None,
    )


def _budgets(run: Run, flow: Uncertain[float] | None) -> tuple[Budget, ...]:
    """Return the uncertainty budgets of the operating point, or else of Δp in the middle of the readings."""
    if run.curve is None:
        return ()
    line = run.curve.line
    dp = propagate(Curve.at, line, flow or Uncertain(sum(line.value.known) / 2))
    found = (_budget("flow", flow) if flow else None, _budget("dp", dp))
    return tuple(item for item in found if item)


def _budget(quantity: Literal["flow", "dp"], found: Uncertain[float]) -> Budget | None:
    value = result(found, "flow" if quantity == "flow" else "pressure")
    if not value.u:
        return None
    parts = {name: part for name, part in budget(found).items() if part > 1e-3 * value.u}
    return Budget(quantity, value, value.u, parts, value.U, float(effective_dof(found)))
