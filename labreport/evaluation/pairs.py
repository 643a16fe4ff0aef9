"""Checks a run's system pairs against the pump's curve and against each other."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from labreport.evaluation.formula_cells import row_with_cell
from labreport.evaluation.results.single import Scatter, Suspect, Typo
from labreport.evaluation.results.system import Disagreement
from labreport.evaluation.typed_cells import possible_typos, typed_behind
from labreport.hydraulics.curve import Curve
from labreport.numerics import Array
from labreport.numerics.regression import t_limit
from labreport.protocol.model import Column, Table

_ON_CURVE = 0.05  # the least distance at which a pair is off the pump's curve, as a share of its peak
_FLOW_SCATTER = 0.015  # that is allowed for, as a share of the largest flow
_LEAST_FLOW = 0.35  # of the largest reading; an open throttle passes more
_LEAST_DP = 0.03  # of the peak
_SAME_SYSTEM = 1.5  # the factor in 1/x within which pairs are taken to describe one system
_MOST_CHECKED = 50  # pairs; more come from a logger, which makes no typing errors
_USUAL_SCATTER, _USUAL_DOF = 0.007, 2  # of the pump's peak: what is assumed before any reading
_FALSE_ALARMS = 0.02  # the share of honest sets of pairs that may be said to disagree
_LEAST_DIFFERENCE = 0.1  # in 1/x, which is 5 % in flow

# Takes a pair's flow and Δp. Returns the Δp that belongs to that flow, and by how much it may be missed.
_Reference = Callable[[float, float], tuple[float, float]]


@dataclass(frozen=True, eq=False)
class SystemPairs:
    table: Table
    static: float
    flow: Array
    dp: Array
    speed_ratio: Array  # the run's speed over the pair's
    u_flow: Array  # from instruments and rounding
    u_dp: Array

    @property
    def resistance(self) -> Array:
        """1/x of each pair."""
        return (self.dp - self.static) / self.flow**2


def find_pair_suspects(pairs: SystemPairs, pump: Curve | None, scatter: float) -> tuple[Suspect, ...]:
    """Return the pairs that fit neither the pump's curve nor the others, but would with a typo corrected.

    A pair is read with the throttle open, so it lies on the pump's curve. One that lies elsewhere may be
    a planned system's design point, which is why the distance alone makes no suspect.
    """
    count = len(pairs.flow)
    if count > _MOST_CHECKED:
        return ()
    on_pump = [_pump_reference(pairs, index, pump, scatter) for index in range(count)] if pump else []
    anchors = np.array(
        [_fits(test, pairs.flow[i], pairs.dp[i]) for i, test in enumerate(on_pump)], dtype=bool
    )
    if not anchors.any() and count > 2:
        anchors = np.abs(np.log(pairs.resistance / np.median(pairs.resistance))) < np.log(_SAME_SYSTEM)
        anchors &= anchors.sum() > count / 2
    found = []
    for index in range(count):
        references = (
            [_system_reference(pairs, index, anchors)] if anchors.any() else on_pump[index : index + 1]
        )
        for reference in references:
            if not (anchors.any() and anchors[index]) and not _fits(
                reference, pairs.flow[index], pairs.dp[index]
            ):
                found += list(_with_typo(pairs, index, reference, None if anchors.any() else pump))
    return tuple(found)


def _fits(reference: _Reference, flow: float, dp: float) -> bool:
    expected, allowed = reference(flow, dp)
    return abs(dp - expected) <= allowed


def _pump_reference(pairs: SystemPairs, index: int, pump: Curve, scatter: float) -> _Reference:
    curve = pump.scaled(1 / pairs.speed_ratio[index])
    top, (_, last) = curve.peak[1], curve.known

    def reference(flow: float, _: float) -> tuple[float, float]:
        near = min(flow, 1.3 * last)
        by_flow = curve.dp_at(near + _FLOW_SCATTER * last) - curve.dp_at(near)
        extrapolated = curve.dp_at(last) - curve.dp_at(near) if near > last else 0.0
        allowed = np.hypot(3 * np.hypot(scatter, 0.6 * by_flow), 0.3 * extrapolated)
        return curve.dp_at(flow), max(float(allowed), _ON_CURVE * top)

    return reference


def _system_reference(pairs: SystemPairs, index: int, anchors: np.ndarray) -> _Reference:
    resistance = float(np.median(pairs.resistance[anchors]))

    def reference(flow: float, dp: float) -> tuple[float, float]:
        loss = resistance * flow**2
        allowed = (_SAME_SYSTEM - 1) * min(loss, abs(dp - pairs.static))
        return pairs.static + loss, max(allowed, 2 * float(pairs.u_dp[index]))

    return reference


def _with_typo(
    pairs: SystemPairs, index: int, reference: _Reference, pump: Curve | None
) -> Iterator[Suspect]:
    """Yield the suspect, if a shifted decimal point in one cell explains the pair."""
    table, row = pairs.table, int(pairs.table.frame.index[index])
    expected, limit = reference(pairs.flow[index], pairs.dp[index])
    last = pump.known[1] / pairs.speed_ratio[index] if pump else 0.0
    # Any Δp that is made small enough would fit the curve near run-out.
    least = max(pairs.static, _LEAST_DP * pump.peak[1] if pump else 0.0)
    fitting: list[tuple[float, Column, Typo]] = []
    for typed in (*typed_behind(table, "dp"), *typed_behind(table, "flow")):
        for typo in (typo for typo in possible_typos(typed, row) if typo.kind == "decimal"):
            changed = row_with_cell(table, row, typed, typo.meant)
            flow, dp = changed["flow"], changed["dp"]
            if dp > least and flow > _LEAST_FLOW * last and _fits(reference, flow, dp):
                there, allowed = reference(flow, dp)
                if abs(dp - there) > abs(pairs.dp[index] - expected) / 3:
                    continue
                shift = abs(np.log10(typo.meant / float(typed.cells[row])))
                fitting.append((abs(dp - there) / allowed + shift, typed, typo))
    if fitting:
        _, typed, typo = min(fitting, key=lambda candidate: candidate[0])
        against = "pump" if pump else "pairs"
        yield Suspect(row, expected, limit, against, typed.name, float(pairs.dp[index]), typo=typo)


def find_disagreement(pairs: SystemPairs, top: float, scatter: Scatter | None) -> Disagreement | None:
    """Compare each pair with the system curve through the others, by Student's t. `top` is the largest Δp.

    The pairs' errors are taken as independent, and the number of pairs is allowed for (Bonferroni).
    """
    count, loss = len(pairs.flow), pairs.dp - pairs.static
    if count < 2:
        return None
    own_dof = min(scatter.dof, 30.0) if scatter else 0.0
    squares = _USUAL_DOF * (_USUAL_SCATTER * top) ** 2 + own_dof * (scatter.size if scatter else 0.0) ** 2
    noise, dof = squares / (_USUAL_DOF + own_dof), _USUAL_DOF + own_dof
    slope = 2 * np.median(pairs.resistance) * pairs.flow
    flow_error = np.hypot(pairs.u_flow, _USUAL_SCATTER * pairs.flow.max())
    variance = (noise + pairs.u_dp**2 + (slope * flow_error) ** 2) / pairs.flow**4
    weight = 1 / variance
    others_weight = np.maximum(weight.sum() - weight, 1e-12 * weight)
    others = ((weight * pairs.resistance).sum() - weight * pairs.resistance) / others_weight
    # Only the scatter's share of the variance is estimated (Welch and Satterthwaite).
    share = float(np.mean(noise / pairs.flow**4 / variance))
    factor = t_limit(_FALSE_ALARMS / (count if count > 2 else 1), round(min(dof / share**2, 200)))
    limit = np.maximum(factor * np.sqrt(variance + 1 / others_weight), _LEAST_DIFFERENCE * others)
    worst = int(np.argmax(np.abs(pairs.resistance - others) / limit))
    if abs(pairs.resistance[worst] - others[worst]) <= limit[worst]:
        return None
    expected = float(loss[worst] * others[worst] / pairs.resistance[worst]) + pairs.static
    row = int(pairs.table.frame.index[worst])
    return Disagreement(row, expected, float(limit[worst] * pairs.flow[worst] ** 2))
