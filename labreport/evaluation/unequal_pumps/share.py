"""The backflow and resistance curves: what is left for the weaker pump once the others are taken away."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from labreport.core.doubts import doubted_cells
from labreport.core.result_value import ResultKind
from labreport.evaluation.agreement import TOLERANCE, deviation_columns, judge
from labreport.evaluation.combination import branch_resistance, combined, curve_of
from labreport.evaluation.doubts import setting_inputs
from labreport.evaluation.results.combination import ReferenceCurve, WeakerPump
from labreport.evaluation.results.points import Point, flow_and_dp, sample
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.results.table import column, result_table, table_like
from labreport.evaluation.unequal_pumps.onset import measured_onset, predicted_onset
from labreport.evaluation.unequal_pumps.strength import UNEQUAL_TWINS, reached, strength, weaker_group
from labreport.hydraulics import nesting
from labreport.hydraulics.combine import Part, less_loss
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.fit import fit_curve
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain, propagate, resting_on, standard_uncertainty
from labreport.protocol.model import Rig

_ZERO = 1e-4  # of the combination's largest value: closer to zero than a polyline can tell
_CLEAR = 1.5  # below this many expanded uncertainties, a value is about as large as they are
_COLUMNS = ("flow", "u_flow", "U_flow", "dp", "u_dp", "U_dp", "excluded", "overrun", "total", "others")


def weaker_pump(run: Run, bases: Mapping[str, ReferenceCurve | None], rig: Rig) -> WeakerPump | None:
    """Return the weaker pump's part in a combination of unequal pumps. It needs no curve of its own."""
    if run.nesting is None or run.arrangement == "mixed":
        return None
    arrangement, group = run.nesting.kind, weaker_group(run, bases, rig)
    others = [basis for name, basis in bases.items() if basis and group and name not in group.pumps]
    if not (group and others):
        return None
    own, in_parallel = bases[group.pumps[0]], arrangement == "parallel"
    joint = resting_on(_joined(others, arrangement, rig), setting_inputs(run.id))
    # In series the weaker pumps' pipes count with the others, so that what is left is the pumps' own Δp.
    resistance = 0.0 if in_parallel else sum(branch_resistance(rig.pumps[name]) for name in group.pumps)
    rest = joint.map(lambda part: less_loss(part.curve, resistance))
    held = in_parallel and all(rig.pumps[name].check_valve for name in group.pumps)
    weaker = WeakerPump(
        group.pumps[0],
        len(group.pumps) if group.identical else 1,
        onset=None,
        onset_measured=False,
        points=result_table({name: [] for name in _COLUMNS}, rows_of=(run.id, "readings")),
        others=sample(rest),
        worst=None,
        supported=None,
        pumps=group.pumps,
        summed=not group.identical,
        shortfall=group.shortfall,
        reached=reached(own, in_parallel),
        check_valve="holds" if held else "none",
    )
    if run.readings:
        weaker = _from_readings(weaker, run, run.readings, joint.value, rest)
    if own is None:
        return weaker if _readings_show_weaker(weaker, run, arrangement, others, rest, rig) else None
    if group.shortfall and not group.shortfall.significant:
        overrun = weaker.points["overrun"].to_numpy(dtype=bool)
        if not (run.readings and weaker.supported and _fall_short(run.readings, rest, overrun)):
            return None
    if weaker.onset or weaker.summed:
        return weaker
    return replace(weaker, onset=predicted_onset(weaker, run, own, rest))


def _joined(pumps: Sequence[ReferenceCurve], kind: nesting.GroupKind, rig: Rig) -> Uncertain[Part]:
    return combined(nesting.group(kind, (basis.pump for basis in pumps)), pumps, rig)


def _from_readings(
    weaker: WeakerPump, run: Run, readings: Readings, others: Part, rest: Uncertain[Curve]
) -> WeakerPump:
    """Add the pump's share of each reading. It is not overrun where it has been read to deliver by itself."""
    flow, dp, in_parallel = readings.fit_flow, readings.fit_dp, run.arrangement == "parallel"
    total, common = (flow, dp) if in_parallel else (dp, flow)
    theirs: Uncertain[Array]
    theirs = _flow_of(others, rest, dp) if in_parallel else propagate(Curve.at, rest, flow)
    share = propagate(lambda whole, part: (whole - part) / weaker.count, total, theirs)
    negative = share.value < -_ZERO * np.abs(total.value).max(initial=0.0)
    overrun = negative & readings.trusted & (common.value > (weaker.reached or -np.inf))
    if weaker.check_valve == "holds" and _fall_short(readings, rest, overrun):
        weaker = replace(weaker, check_valve="contradicted")
    overrun &= weaker.check_valve != "holds"
    kind: ResultKind = "flow" if in_parallel else "pressure"
    table = flow_and_dp(share, dp) if in_parallel else flow_and_dp(flow, share)
    table |= {"excluded": readings.excluded, "overrun": overrun}
    table |= {"total": column(total.value, kind, total), "others": column(theirs.value, kind, theirs)}
    points = table_like(readings.table, table)
    weaker = replace(weaker, points=points, doubted=doubted_cells(theirs))
    if not overrun.any():
        return weaker
    worst = Point.in_row(weaker.points, int(np.argmin(np.where(overrun, share.value, 0.0))))
    size, expanded = (-worst.flow, worst.U_flow) if in_parallel else (-worst.dp, worst.U_dp)
    onset = measured_onset(run, readings, share, negative, rest, weaker.reached)
    return replace(
        weaker,
        onset=onset,
        onset_measured=onset is not None,
        worst=worst,
        supported=None if expanded is None else size > expanded,
        marginal=expanded is not None and expanded < size < _CLEAR * expanded,
    )


def _flow_of(pumps: Part, joint: Uncertain[Curve], dp: Uncertain[Array]) -> Uncertain[Array]:
    """Return the flow of parallel pumps at each Δp.

    Near shut-off a curve is level, and the derivative of its flow infinite. So an error in Δp is turned into
    one of flow by the secant across two standard uncertainties.
    """
    flow = pumps.flow_at(dp.value)
    error = propagate(lambda curve, read: curve.at(flow) - read, joint, dp)
    step = np.fmax(2 * standard_uncertainty(error), 1e-6 * joint.value.peak[1])
    more, less = (pumps.flow_at(dp.value + sign * step) for sign in (-1, 1))
    return error.map(lambda moved: flow + (moved - error.value) * (more - less) / (2 * step))


def _fall_short(readings: Readings, curve: Uncertain[Curve], rows: np.ndarray) -> bool:
    """Whether these rows lie below a curve by more than uncertainty and tolerance explain."""
    flow, tolerance = readings.fit_flow, TOLERANCE * curve.value.peak[1]
    deviation = propagate(lambda at, dp, line: dp - line.at(at), flow, readings.fit_dp, curve)
    table = result_table({"flow": flow.value, **deviation_columns(deviation, tolerance)})
    table["deviation"] = np.where(rows, np.minimum(deviation.value, 0.0), 0.0)
    found = judge(table, readings.trusted, tolerance)
    return bool(found and not found.agrees)


def _readings_show_weaker(
    weaker: WeakerPump,
    run: Run,
    arrangement: nesting.GroupKind,
    others: Sequence[ReferenceCurve],
    rest: Uncertain[Curve],
    rig: Rig,
) -> bool:
    """Whether the readings show that a pump with no curve of its own is the weaker one."""
    if not run.readings:
        return False
    trusted, in_parallel = run.readings.trusted, arrangement == "parallel"
    if _fall_short(run.readings, rest, trusted):
        return True
    best = max(others, key=lambda basis: strength(basis.line.value, in_parallel))
    if_equal = curve_of(_joined([*others, *[best] * weaker.count], arrangement, rig))
    if not _fall_short(run.readings, if_equal, trusted):
        return False
    fit = fit_curve(weaker.points["flow"].to_numpy()[trusted], weaker.points["dp"].to_numpy()[trusted])
    enough = (1 - UNEQUAL_TWINS) * strength(rest.value, in_parallel)
    return bool(fit and fit.falls and strength(fit.curve, in_parallel) < enough)
