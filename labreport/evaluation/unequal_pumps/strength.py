"""Which pumps of a combination are the weaker ones, by their single curves."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from labreport.evaluation.agreement import gap_of, limit_of
from labreport.evaluation.results.agreement import Gap
from labreport.evaluation.results.combination import ReferenceCurve
from labreport.evaluation.results.run import Run
from labreport.hydraulics.curve import Curve
from labreport.numerics.uncertainty import expanded_uncertainty, propagate
from labreport.protocol.model import Rig

# The share by which pumps may differ, uncertainty aside, and still be equal. Identical pumps at one speed
# that were measured apart always differ a little.
UNEQUAL, UNEQUAL_TWINS = 0.02, 0.1
_UNEQUAL_RUNOUT = 0.05  # a run-out lies beyond the readings, where the fitted model weighs more


@dataclass(frozen=True)
class WeakerGroup:
    pumps: tuple[str, ...]  # the weakest first
    identical: bool
    shortfall: Gap | None  # of the weakest; None where it has no curve


def strength(curve: Curve, in_parallel: bool) -> float:
    """Return the Δp (parallel) or the flow (series) beyond which the other pumps overrun this one."""
    return curve.peak[1] if in_parallel else curve.runout


def reached(basis: ReferenceCurve | None, in_parallel: bool) -> float | None:
    """Return the strength that a pump has proved by its readings, whatever curve is fitted to them."""
    return basis.reached[1 if in_parallel else 0] if basis and basis.reached else None


def weaker_group(run: Run, bases: Mapping[str, ReferenceCurve | None], rig: Rig) -> WeakerGroup | None:
    """Return the pumps whose part follows from the readings only together; None where all are equal.

    These are the pumps with no curve, or else the weakest with its twins and all that the readings overrun.
    Where the shortfall is not significant, it is left to the combination's readings to prove it.
    """
    kinds = {name: (rig.pumps[name].design, run.measurement.setting(name)) for name in run.measurement.pumps}
    known = {name: basis for name, basis in bases.items() if basis}
    if missing := tuple(name for name in bases if name not in known):
        return WeakerGroup(missing, True, None) if len({kinds[name] for name in missing}) == 1 else None
    in_parallel = run.arrangement == "parallel"
    *rest, best = sorted(known, key=lambda name: strength(known[name].line.value, in_parallel))
    gaps = {
        name: _shortfall(known[name], known[best], in_parallel, kinds[name] == kinds[best]) for name in rest
    }
    weaker = {name: gap for name, gap in gaps.items() if gap and gap.significant}
    weaker = weaker or {name: gap for name, gap in gaps.items() if gap}
    # Behind a check valve a pump gives exactly nothing, so those without one are of more interest.
    free = [name for name in weaker if not (in_parallel and rig.pumps[name].check_valve)] or list(weaker)
    if not free:
        return None
    group = tuple(
        name for name in free if kinds[name] == kinds[free[0]] or _is_overrun(known[name], run, in_parallel)
    )
    return WeakerGroup(group, len({kinds[name] for name in group}) == 1, weaker[free[0]])


def _shortfall(own: ReferenceCurve, best: ReferenceCurve, in_parallel: bool, twins: bool) -> Gap | None:
    """Return by how much the strongest pump's Δp is higher, if that is more than the tolerance."""
    share = UNEQUAL if in_parallel else _UNEQUAL_RUNOUT
    share, strongest = UNEQUAL_TWINS if twins else share, best.line.value
    if (reached(own, in_parallel) or 0.0) >= strength(strongest, in_parallel):
        return None
    if in_parallel:
        difference = propagate(lambda weak, strong: strong.peak[1] - weak.peak[1], own.line, best.line)
        flow, tolerance = own.line.value.peak[0], share * strongest.peak[1]
    else:
        flow = own.line.value.runout
        difference = propagate(lambda weak, strong: strong.at(flow) - weak.at(flow), own.line, best.line)
        tolerance = strongest.at((1 - share) * strongest.runout)
    return gap_of(flow, difference, tolerance) if difference.value > tolerance else None


def _is_overrun(basis: ReferenceCurve, run: Run, in_parallel: bool) -> bool:
    """Whether a reading of the combination lies clearly beyond what this pump can deliver."""
    if not (run.readings and run.readings.trusted.any()):
        return False
    read = run.readings.fit_dp if in_parallel else run.readings.fit_flow
    rows = np.flatnonzero(run.readings.trusted)
    top = rows[read.value[rows].argmax()]
    excess = propagate(lambda values, own: float(values[top]) - strength(own, in_parallel), read, basis.line)
    tolerance = UNEQUAL * strength(basis.line.value, in_parallel)
    return bool(excess.value > limit_of(expanded_uncertainty(excess), tolerance))
