"""Finds the system pairs that lie far off the pump's curve or the other pairs, and the slip behind that."""

import math
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np

from labreport.core.units import UNITS, Unit
from labreport.evaluation.formula_cells import row_with_cell
from labreport.evaluation.pairs import SystemPairs
from labreport.evaluation.results.single import Suspect, Typo
from labreport.evaluation.results.system import Disagreement
from labreport.evaluation.typed_cells import possible_typos, source_columns
from labreport.hydraulics.curve import Curve, crossing
from labreport.hydraulics.head import specific_weight
from labreport.hydraulics.system import system_curve
from labreport.protocol.model import Column

_ON_CURVE = 0.05  # the least distance at which a pair is off the pump's curve, as a share of its peak
_FLOW_SCATTER = 0.015  # that is allowed for, as a share of the largest flow
_LEVEL_UP_TO = 1.3  # times the largest reading: so far an unread curve might not fall at all
_LEAST_FALL = 0.25  # of the readings' mean slope: further on it falls at least so fast
_LEAST_FLOW = 0.35  # of the largest reading; an open throttle passes more
_MOST_FLOW = 1.2  # and further out the curve is too little known to confirm a correction
_LEAST_DP = 0.03  # of the peak
_SAME_SYSTEM = 1.5  # the factor in 1/x within which pairs are taken to describe one system
_MOST_CHECKED = 50  # pairs; more come from a logger, which makes no typing errors
# A planned system's point lies off the pump's curve too. Its distance is the factor in speed that would put
# it there. From the first factor on any unit is tried, and from the second on it is no point for this pump.
_ODD_SPEED, _FAR_SPEED = 1.5, 2.5
_FAR_FLOW, _FAR_DP = 0.1, 0.003  # of the largest readings: nor is a point with less flow or Δp
_FAR_LOSS = 2  # times the pump's peak: nor one that loses more
_LEAST_UNIT_FACTOR = 3  # units that differ by less cannot be told from a planned system
_USUAL_UNITS = ("l/min", "m³/h", "l/s", "l/h", "m³/s", "bar", "kPa", "mbar", "Pa", "m", "MPa")

# Takes a pair's flow and Δp. Returns the Δp that belongs to that flow, and by how much it may be missed.
_Reference = Callable[[float, float], tuple[float, float]]
_Corrections = Callable[[Column, int], Iterator[Typo]]


@dataclass(frozen=True, eq=False)
class PumpReference:
    """The curve that the pairs should lie on, at the run's speed."""

    curve: Curve
    scatter: float
    units: Collection[Unit]  # those that the protocol uses elsewhere


def find_pair_suspects(pairs: SystemPairs, pump: PumpReference | None) -> tuple[Suspect, ...]:
    """Return the pairs that fit neither the pump's curve nor the others, but would with a slip corrected.

    A pair is read with the throttle open, so it lies on the pump's curve. One that lies elsewhere may be
    a planned system's design point, so the distance alone makes a suspect only where it is very large.
    """
    if pump is None or _on_pump(pairs, pump).any():
        return _decimal_slips(pairs, pump)
    return _in_another_unit(pairs, pump, pump.units) or _decimal_slips(pairs, pump) or _far_off(pairs, pump)


def find_fitted_pair_suspects(
    pairs: SystemPairs, pump: PumpReference | None, odd: Disagreement | None, others: Curve
) -> tuple[Suspect, ...]:
    """Do the same for pairs whose static part is fitted. `odd` lies off the curve of the `others`."""
    if odd:
        index = pairs.rows.tolist().index(odd.row)
        return _explained(pairs, index, lambda flow, _: (others.at(flow), odd.limit), None, _shifted_points)
    if pump is None or _on_pump(pairs, pump).any():
        return ()
    return _in_another_unit(pairs, pump, pump.units) or _far_off(pairs, pump)


def _on_pump(pairs: SystemPairs, pump: PumpReference) -> np.ndarray:
    """Return which pairs lie on the pump's curve. Of a logger's, only those with most flow are tried."""
    found = np.zeros(len(pairs.flow), dtype=bool)
    for index in np.argsort(pairs.flow * pairs.speed_ratio)[-_MOST_CHECKED:]:
        found[index] = _fits(_pump_reference(pairs, index, pump), pairs.flow[index], pairs.dp[index])
    return found


def _decimal_slips(pairs: SystemPairs, pump: PumpReference | None) -> tuple[Suspect, ...]:
    """Hold each pair to those on the pump's curve, or else to the majority, or else to that curve."""
    count = len(pairs.flow)
    if count > _MOST_CHECKED:
        return ()
    anchors = _on_pump(pairs, pump) if pump else np.zeros(count, dtype=bool)
    if not anchors.any() and count > 2:
        anchors = np.abs(np.log(pairs.resistance / np.median(pairs.resistance))) < np.log(_SAME_SYSTEM)
        anchors &= anchors.sum() > count / 2
    found: list[Suspect] = []
    for index in np.flatnonzero(~anchors).tolist():
        if anchors.any():
            found += _explained(pairs, index, _system_reference(pairs, index, anchors), None, _shifted_points)
        elif pump:
            found += _explained(pairs, index, _pump_reference(pairs, index, pump), pump, _shifted_points)
    return tuple(found)


def _in_another_unit(pairs: SystemPairs, pump: PumpReference, units: Collection[Unit]) -> tuple[Suspect, ...]:
    """Return the pair with the most flow, if one of these units would put it on the pump's curve."""
    weight = specific_weight(float(pairs.table.frame["density"].iloc[0]))

    def size(unit: Unit) -> tuple[str, float]:
        return ("pressure", unit.factor * weight) if unit.kind == "length" else (unit.kind, unit.factor)

    def other_units(column: Column, row: int) -> Iterator[Typo]:
        kind, own = size(column.unit)
        for unit in units:
            other_kind, other = size(unit)
            if other_kind == kind and _factor_from_one(other / own) >= _LEAST_UNIT_FACTOR:
                yield Typo("unit", float(column.cells.get(row, 0)) * other / own, unit.symbol)

    index = _leading(pairs)
    return _explained(pairs, index, _pump_reference(pairs, index, pump), pump, other_units)


def _far_off(pairs: SystemPairs, pump: PumpReference) -> tuple[Suspect, ...]:
    """Return the pair with the most flow, if it is too far from the pump's curve for a planned system."""
    index = _leading(pairs)
    flow, dp = float(pairs.flow[index]), float(pairs.dp[index])
    curve = pump.curve.scaled(1 / pairs.speed_ratio[index])
    similar = crossing(curve, system_curve(flow**2 / dp, 0.0, flow)) if dp > 0 else flow
    distance = _factor_from_one(similar / flow) if similar else math.inf
    top = curve.peak[1]
    is_tiny = flow < _FAR_FLOW * curve.known[1] or 0 < dp < _FAR_DP * top
    is_far = distance > _FAR_SPEED or is_tiny or dp - pairs.static > _FAR_LOSS * top
    usual = [UNITS[symbol] for symbol in _USUAL_UNITS]
    is_odd = distance > _ODD_SPEED or flow < _LEAST_FLOW * curve.known[1]
    if (is_odd or is_far) and (found := _in_another_unit(pairs, pump, usual)):
        return found
    if not is_far:
        return ()
    expected, limit = _pump_reference(pairs, index, pump)(flow, dp)
    name = "flow" if _FAR_DP * top <= dp <= top else "dp"  # the pump gives such a Δp at some flow
    column = next((typed.name for typed in source_columns(pairs.table, name)), name)
    return (Suspect(int(pairs.rows[index]), expected, limit, "pump", column, dp),)


def _leading(pairs: SystemPairs) -> int:
    return int(np.argmax(pairs.flow * pairs.speed_ratio))


def _factor_from_one(ratio: float) -> float:
    return max(ratio, 1 / ratio)


def _fits(reference: _Reference, flow: float, dp: float) -> bool:
    expected, allowed = reference(flow, dp)
    return abs(dp - expected) <= allowed


def _pump_reference(pairs: SystemPairs, index: int, pump: PumpReference) -> _Reference:
    """Beyond its readings, the curve is only known to fall, by at most twice as much as fitted."""
    curve = pump.curve.scaled(1 / pairs.speed_ratio[index])
    (top_flow, top), last = curve.peak, curve.known[1]
    mean_slope = (top - curve.at(last)) / (last - top_flow) if last > top_flow else 0.0

    def reference(flow: float, dp: float) -> tuple[float, float]:
        expected, near = curve.at(flow), min(flow, last)
        by_flow = curve.at(near + _FLOW_SCATTER * last) - curve.at(near)
        allowed = max(3 * math.hypot(pump.scatter, 0.6 * by_flow), _ON_CURVE * top)
        fall = max(curve.at(near) - expected, 0.0)
        if dp < expected:
            return expected, math.hypot(allowed, fall)
        least_fall = min(_LEAST_FALL * mean_slope * max(flow - _LEVEL_UP_TO * last, 0.0), fall)
        return expected, allowed + fall - least_fall

    return reference


def _system_reference(pairs: SystemPairs, index: int, anchors: np.ndarray) -> _Reference:
    resistance = float(np.median(pairs.resistance[anchors]))

    def reference(flow: float, dp: float) -> tuple[float, float]:
        loss = resistance * flow**2
        allowed = (_SAME_SYSTEM - 1) * min(loss, abs(dp - pairs.static))
        return pairs.static + loss, max(allowed, 2 * float(pairs.u_dp[index]))

    return reference


def _shifted_points(column: Column, row: int) -> Iterator[Typo]:
    return (typo for typo in possible_typos(column, row) if typo.kind == "decimal")


def _explained(
    pairs: SystemPairs, index: int, reference: _Reference, pump: PumpReference | None, tried: _Corrections
) -> tuple[Suspect, ...]:
    """Return the pair as a suspect, if it misses the reference and a correction of one cell meets it."""
    table, row = pairs.table, int(pairs.rows[index])
    expected, limit = reference(pairs.flow[index], pairs.dp[index])
    deviation = abs(pairs.dp[index] - expected)
    if deviation <= limit:
        return ()
    curve = pump.curve.scaled(1 / pairs.speed_ratio[index]) if pump else None
    last = curve.known[1] if curve else 0.0
    least_flow, most_flow = _LEAST_FLOW * last, _MOST_FLOW * last or math.inf
    # Any Δp that is made small enough would fit the curve near run-out.
    least_dp = max(pairs.static, _LEAST_DP * curve.peak[1] if curve else 0.0)
    fitting: list[tuple[float, Column, Typo]] = []
    for typed in (*source_columns(table, "dp"), *source_columns(table, "flow")):
        for typo in (typo for typo in tried(typed, row) if typo.meant):
            changed = row_with_cell(table, row, typed, typo.meant)
            flow, dp = changed["flow"], changed["dp"]
            if not (dp > least_dp and least_flow < flow <= most_flow):
                continue
            there, allowed = reference(flow, dp)
            if curve and flow > last:  # that the curve is little known there confirms nothing
                allowed = reference(last, dp)[1]
            if abs(dp - there) <= min(allowed, deviation / 3):
                shift = abs(np.log10(typo.meant / float(typed.cells[row]))) if typo.kind == "decimal" else 0.0
                fitting.append((abs(dp - there) / allowed + shift, typed, typo))
    if not fitting:
        return ()
    _, typed, typo = min(fitting, key=lambda candidate: candidate[0])
    suspect = Suspect(row, expected, limit, "pump" if pump else "pairs", typed.name, float(pairs.dp[index]))
    return (replace(suspect, typo=typo),)
