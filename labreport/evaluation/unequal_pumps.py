"""The backflow and resistance curves: what is left for the weaker pump once the others are taken away."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from labreport.evaluation.combination import combined
from labreport.evaluation.results.combination import ReferenceCurve, WeakerPump
from labreport.evaluation.results.points import Point, columns, on_curve, sample
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings
from labreport.hydraulics.combine import total_flow
from labreport.hydraulics.curve import Curve, crossing
from labreport.hydraulics.fit import fit_curve
from labreport.i18n.scale import COVERAGE
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain, drop_if_none, propagate
from labreport.protocol.model import Rig

# The share by which a pump must fall short of the strongest to be the weaker. Identical pumps at one speed
# that were measured apart always differ a little.
_UNEQUAL, _UNEQUAL_TWINS = 0.02, 0.1
_ZERO = 1e-4  # of the combination's largest value: closer to zero than a polyline can tell
_COLUMNS = ("flow", "u_flow", "dp", "u_dp", "excluded", "total", "others")


def weaker_pump(run: Run, bases: Mapping[str, ReferenceCurve | None], rig: Rig) -> WeakerPump | None:
    """Return the weaker pump's part in a combination of unequal pumps. It needs no curve of its own."""
    arrangement = run.arrangement
    group = _weakest(run, bases, rig)
    others = [basis for name, basis in bases.items() if name not in group and basis]
    if not arrangement or not group or not others or len(group) + len(others) < len(bases):
        return None
    own, in_parallel = bases[group[0]], arrangement == "parallel"
    rest = combined(others, arrangement, rig)
    held = in_parallel and rig.pumps[group[0]].check_valve
    points, onset, worst, supported = pd.DataFrame(columns=list(_COLUMNS)), None, None, None
    if run.readings:
        share, points = _own_part(run.readings, others, rest, rig, len(group), in_parallel)
        if own is None and not _proves_weaker(points, rest.value, in_parallel):
            return None
        if not held:
            onset = _measured_onset(run, run.readings, share, rest, in_parallel)
            worst, supported = _worst(points[run.readings.trusted], "flow" if in_parallel else "dp")
    elif own is None:
        return None
    predicted = _predicted_onset(own, rest, in_parallel) if own and not onset else None
    if predicted and run.readings and not held and _among(predicted.flow, run.readings):
        predicted = None  # the readings pass that flow and keep their sign
    return WeakerPump(
        group[0], len(group), onset or predicted, onset is not None, points, sample(rest), worst, supported
    )


def _strength(curve: Curve, in_parallel: bool) -> float:
    return curve.shutoff if in_parallel else curve.runout


def _weakest(run: Run, bases: Mapping[str, ReferenceCurve | None], rig: Rig) -> list[str]:
    """Return the pump with the lowest shut-off or run-out, or with no curve, and those equal to it."""
    kinds = {name: (rig.pumps[name].design, speed) for name, speed in run.measurement.pumps.items()}
    missing = [name for name, basis in bases.items() if basis is None]
    if missing:
        return [name for name in missing if kinds[name] == kinds[missing[0]]]
    in_parallel = run.arrangement == "parallel"
    strengths = {name: _strength(basis.line.value, in_parallel) for name, basis in bases.items() if basis}
    weakest = min(strengths, key=lambda name: strengths[name])

    def stronger(name: str) -> bool:
        margin = _UNEQUAL_TWINS if kinds[name] == kinds[weakest] else _UNEQUAL
        return strengths[weakest] < (1 - margin) * strengths[name]

    if not any(map(stronger, strengths)):
        return []
    return [
        weakest,
        *(name for name in kinds if name != weakest and kinds[name] == kinds[weakest] and not stronger(name)),
    ]


def _own_part(
    readings: Readings,
    others: Sequence[ReferenceCurve],
    rest: Uncertain[Curve],
    rig: Rig,
    count: int,
    in_parallel: bool,
) -> tuple[Uncertain[Array], pd.DataFrame]:
    flow, dp = readings.fit_flow, readings.fit_dp
    if in_parallel:
        one_way = [rig.pumps[basis.pump].check_valve for basis in others]
        lines = (basis.line for basis in others)
        total, theirs = flow, propagate(lambda at, *curves: total_flow(curves, one_way, at), dp, *lines)
    else:
        total, theirs = dp, propagate(Curve.dp_at, rest, flow)
    share = propagate(lambda whole, part: (whole - part) / count, total, theirs)
    table = columns(flow=share, dp=dp) if in_parallel else columns(flow=flow, dp=share)
    table |= {"excluded": readings.excluded, "total": total.value, "others": theirs.value}
    return share, pd.DataFrame(table, index=readings.table.index)


def _negative(share: Array, total: Array) -> np.ndarray:
    return np.asarray(share < -_ZERO * np.abs(total).max(initial=0.0))


def _proves_weaker(points: pd.DataFrame, rest: Curve, in_parallel: bool) -> bool:
    """Whether the readings show that a pump with no curve of its own is the weaker one."""
    used = points[~points["excluded"]]
    flow, dp = used["flow"].to_numpy(), used["dp"].to_numpy()
    if _negative(flow if in_parallel else dp, used["total"].to_numpy()).any():
        return True
    fit = fit_curve(flow, dp)
    enough = (1 - _UNEQUAL_TWINS) * _strength(rest, in_parallel)
    return bool(fit and fit.falls and _strength(fit.curve, in_parallel) < enough)


def _measured_onset(
    run: Run, readings: Readings, share: Uncertain[Array], rest: Uncertain[Curve], in_parallel: bool
) -> Point | None:
    """Return where the fit crosses the others' curve, if the readings change sign there; else interpolate."""
    flow, dp = readings.fit_flow, readings.fit_dp
    trusted = np.flatnonzero(readings.trusted)
    order = trusted[np.lexsort((-dp.value[trusted], flow.value[trusted]))]
    negative = _negative(share.value, (flow if in_parallel else dp).value)[order]
    before = negative if in_parallel else ~negative
    changes = np.flatnonzero(before[:-1] & ~before[1:])
    if not len(changes):
        return None
    start, stop = float(flow.value[order[changes[0]]]), float(flow.value[order[changes[-1] + 1]])
    if run.curve and run.curve.falls and not readings.suspects:
        upper, lower = (rest, run.curve.line) if in_parallel else (run.curve.line, rest)
        met = drop_if_none(
            propagate(lambda first, second: crossing(first, second, start, stop), upper, lower)
        )
        if met:
            return on_curve(run.curve.line, met)
    middle = changes[len(changes) // 2]
    left, right = order[middle], order[middle + 1]

    def at_zero(column: Array, own: Array) -> float:
        return float(column[left] + (column[right] - column[left]) * own[left] / (own[left] - own[right]))

    return Point.of(propagate(at_zero, flow, share), propagate(at_zero, dp, share))


def _predicted_onset(own: ReferenceCurve, rest: Uncertain[Curve], in_parallel: bool) -> Point | None:
    if in_parallel:
        dp = own.line.map(lambda curve: curve.peak[1])
        flow = propagate(Curve.flow_at, rest, dp)
    else:
        flow = own.line.map(lambda curve: curve.runout)
        dp = propagate(Curve.dp_at, rest, flow)
    return Point.of(flow, dp, extrapolated=True) if flow.value > 0 and dp.value > 0 else None


def _among(flow: float, readings: Readings) -> bool:
    flows = readings.fit_flow.value[readings.trusted]
    return bool(len(flows) and 1.001 * flows.min() < flow < 0.999 * flows.max())


def _worst(points: pd.DataFrame, column: str) -> tuple[Point | None, bool | None]:
    """Return the most negative point, and whether it exceeds its expanded uncertainty."""
    share = points[column].to_numpy()
    if not _negative(share, points["total"].to_numpy()).any():
        return None, None
    point = Point.in_row(points, int(np.argmin(share)))
    u = point.u_flow if column == "flow" else point.u_dp
    return point, None if u is None else bool(-share.min() > COVERAGE * u)
