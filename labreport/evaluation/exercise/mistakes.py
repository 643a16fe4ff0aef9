"""The values that the usual mistakes lead to. An answer is held against each of them."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from labreport.evaluation.exercise.dependencies import Factors, changed_value, in_every_row, plain_name
from labreport.evaluation.exercise.targets import Target
from labreport.evaluation.instruments import values as column_values
from labreport.evaluation.results.exercise import Mistake
from labreport.evaluation.results.power import ELECTRICAL, SHAFT
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.value_names import ValueNames
from labreport.hydraulics import GRAVITY
from labreport.hydraulics.curve import Curve, crossing
from labreport.numerics import Array
from labreport.protocol.model import Table

_MINUTE, _HOUR, _TURN = 60.0, 3600.0, 2 * math.pi
# Besides a power of ten, what a forgotten conversion leaves in a value of each kind. g is bar for metres.
_CONVERSIONS: Mapping[str, tuple[float, ...]] = {
    "flow": (_MINUTE, _HOUR),
    "velocity": (_MINUTE, _HOUR),
    "pressure": (GRAVITY,),
    "head": (GRAVITY,),
    "system_constant": (_MINUTE**2, _HOUR**2),
}
_ANY_CONVERSION = (_MINUTE, _HOUR, _TURN, _MINUTE / _TURN, GRAVITY)
_LEAST_CONVERSION = 2.0  # a smaller factor, such as 10/g, is no sign of a wrong unit
_MOST_ROWS = 60  # that are tried: among a logger's rows, any number would find its match
_MOST_COMBINED = 6  # earlier wrong answers that are tried in every combination


@dataclass(frozen=True)
class Candidate:
    """What the answer would be after one mistake."""

    mistake: Mistake
    cause: str  # the key of its message
    value: float
    after: tuple[str, ...] = ()  # the tasks whose wrong answers it follows from


@dataclass(frozen=True)
class WrongAnswer:
    task: str
    name: str  # of the value
    factor: float  # the answer over the true value


def followed_through(
    target: Target, earlier: list[WrongAnswer], results: Results, values: ValueNames
) -> Iterator[Candidate]:
    """Yield the values that follow if some of the student's earlier wrong answers are taken as right."""
    if target.is_uncertainty:
        return

    def values_after(some: tuple[WrongAnswer, ...]) -> list[float]:
        factors = {plain_name(wrong.name): wrong.factor for wrong in some}
        ways = [factors, in_every_row(factors)] if target.path[0] == "results" else [factors]
        return [changed_value(target, way, results, values) for way in ways]

    def matters(wrong: WrongAnswer) -> bool:
        return not all(math.isclose(value, target.value or 0.0) for value in values_after((wrong,)))

    relevant = [wrong for wrong in earlier if wrong.name != target.name and matters(wrong)][-_MOST_COMBINED:]
    for count in range(1, len(relevant) + 1):
        for some in combinations(relevant, count):
            tasks = tuple(wrong.task for wrong in some)
            yield from (Candidate("follow_through", "follow_through", it, tasks) for it in values_after(some))


def other_mistakes(
    target: Target, answer: float, results: Results, values: ValueNames
) -> Iterator[Candidate]:
    """Yield the values after one slip in a sign, a term, a row or a unit."""
    assert target.value is not None
    yield Candidate("sign", "sign", -target.value)
    yield from _in_other_units(target, answer)
    yield from _of_other_rows(target, results, values)
    if target.measurement and not target.is_uncertainty:
        run = results.run(target.measurement)
        yield from _with_other_terms(target, run, results, values)
        yield from _without_motor(target, run, results, values)
        yield from _without_static_head(target, run, values)


def _in_other_units(target: Target, answer: float) -> Iterator[Candidate]:
    true = float(target.value or 0.0)
    if answer * true <= 0:
        return
    kind = target.value.kind if target.value else ""
    for conversion in (1.0, *_CONVERSIONS.get(kind, _ANY_CONVERSION)):
        for factor in {conversion, 1 / conversion}:
            factor *= 10.0 ** round(math.log10(answer / true / factor))
            if not 1 / _LEAST_CONVERSION < factor < _LEAST_CONVERSION:
                yield Candidate("unit", "unit", true * factor)


def _of_other_rows(target: Target, results: Results, values: ValueNames) -> Iterator[Candidate]:
    path, place = target.path, target.row_place
    others = []
    if place and target.row:
        rows = range(max(target.row - _MOST_ROWS // 2, 1), target.row + _MOST_ROWS // 2)
        others += [("other_row", (*path[:place], str(row), *path[place + 1 :])) for row in rows]
    if target.measurement:
        others += [("other_measurement", (run.id, *path[1:])) for run in results.measurements]
    if path[0] == "results":
        others += [("other_group", (*path[:3], group)) for group in results.results[path[1]].groups]
    for cause, other in others:
        found = values.find(".".join(other)) if other != path else None
        value = getattr(found.value, "U" if target.is_uncertainty else "value", None) if found else None
        if value is not None:
            yield Candidate("other_row", cause, value)


def _with_other_terms(target: Target, run: Run, results: Results, values: ValueNames) -> Iterator[Candidate]:
    """Yield the values if a term of the pressure rise or of NPSH is left out, or has the other sign."""
    table = run.measurement.suction_test if target.path[1] == "suction_test" else run.measurement.readings
    if table is None or target.value is None:
        return
    place, _, quantity = plain_name(target.name).rpartition(".")
    is_npsh = quantity in ("npsh", "npsh3")
    terms = _npsh_terms(table, results) if is_npsh else _pressure_terms(table)
    sizes = {name: _at_target(term, table, target, values) for name, term in terms.items()}
    changes: list[tuple[Mistake, str, float]] = [
        ("sign", f"sign_{name}", -2 * size) for name, size in sizes.items()
    ]
    omissible = {name: size for name, size in sizes.items() if name != "inlet"}
    changes += [("omitted_term", name, -size) for name, size in omissible.items()]
    changes += [("omitted_term", "both_terms", -sum(omissible.values()))] * (len(omissible) == 2)
    rise = target.value if quantity == "shutoff_dp" else getattr(values.find(f"{place}.dp"), "value", None)
    if target.path[1] == "suction_test" and quantity == "dp":
        rise = target.value * float(column_values(table, "density").mean()) * GRAVITY
    for mistake, cause, change in changes:
        if is_npsh:
            yield Candidate(mistake, cause, target.value + change)
        elif rise:
            factors: Factors = {
                f"{place}.{'shutoff_dp' if quantity == 'shutoff_dp' else 'dp'}": 1 + change / rise
            }
            yield Candidate(mistake, cause, changed_value(target, factors, results, values))


def _column(table: Table, name: str) -> Array:
    return np.nan_to_num(column_values(table, name)) if name in table.frame else np.zeros(len(table.frame))


def _pressure_terms(table: Table) -> dict[str, Array]:
    """Return what the inlet pressure, the gauges' height and the velocities add to each row's Δp."""
    if not table.from_gauges:
        return {}
    density = column_values(table, "density")
    velocities = _column(table, "v_out") ** 2 - _column(table, "v_in") ** 2
    terms = {
        "inlet": -_column(table, "p_in"),
        "height": density * GRAVITY * _column(table, "height"),
        "velocity": density * velocities / 2,
    }
    return {name: term for name, term in terms.items() if term.any()}


def _npsh_terms(table: Table, results: Results) -> dict[str, Array]:
    """Return what the inlet pressure, the gauge's height and the velocity add to each row's NPSH."""
    terms = {
        "inlet": _column(table, "p_in") / (column_values(table, "density") * GRAVITY),
        "height": np.full(len(table.frame), results.protocol.rig.taps.inlet_height or 0.0),
        "velocity": _column(table, "v_in") ** 2 / (2 * GRAVITY),
    }
    return {name: term for name, term in terms.items() if term.any()}


def _at_target(term: Array, table: Table, target: Target, values: ValueNames) -> float:
    """Return a term in the target's row, or else between the rows at the target's flow."""
    if target.row in table.frame.index:
        return float(term[table.frame.index == target.row][0])
    at = values.find(".".join((*target.path[:-1], "flow")))
    order = np.argsort(flow := column_values(table, "flow"))
    return float(np.interp(float(at.value) if at else 0.0, flow[order], term[order]))


def _without_motor(target: Target, run: Run, results: Results, values: ValueNames) -> Iterator[Candidate]:
    """Yield the value if the electrical power is taken for the shaft's, or the reverse."""
    place = plain_name(target.name).rpartition(".")[0]
    shaft, electrical = (
        values.find(f"{place}.{name}") or values.find(".".join((*target.path[:-1], name)))
        for name in (SHAFT, ELECTRICAL)
    )
    efficiency = run.power.motor_efficiency if run.power else None
    if shaft and electrical and electrical.value:
        efficiency = float(shaft.value) / float(electrical.value)
    if not efficiency:
        return
    as_electrical = {f"{place}.{name}": 1 / efficiency for name in (SHAFT, "max_shaft_power")}
    for factors in (as_electrical, {f"{place}.{ELECTRICAL}": efficiency}):
        yield Candidate("omitted_term", "motor", changed_value(target, factors, results, values))


def _without_static_head(target: Target, run: Run, values: ValueNames) -> Iterator[Candidate]:
    """Yield a system constant, a flow by it, or the operating point, without the static part."""
    system, pump = run.system, run._pump_line
    if not (system and system.static and target.value is not None):
        return
    flow, dp = (system.pairs[name].to_numpy(dtype=float) for name in ("flow", "dp"))
    constants = flow**2 / dp
    mean = float(np.sqrt(constants).mean() ** 2) if len(constants) else math.nan
    name = plain_name(target.name).removeprefix(f"{run.id}.")
    found: list[float] = [mean] if name == "system.x_mean" else []
    if name.startswith("system.x."):
        found.append(constants[int(target.path[-1]) - 1])
    if name.startswith("system.table.") and (step := values.find(".".join((*target.path[:4], "dp")))):
        constant = (
            mean
            if target.path[-1] == "flow"
            else constants[int(target.path[-1]) - 1]
            if target.path[-1].isdecimal()
            else math.nan
        )
        found.append(math.sqrt(constant * float(step.value)))
    if pump and name in ("operating_point.flow", "operating_point.dp"):
        line = system.line.value
        true, moved = (
            crossing(pump.value, Curve(line.flow, line.dp - s, line.known)) for s in (0, system.static)
        )
        if true and moved:
            ratio = moved / true if name.endswith("flow") else pump.value.at(moved) / pump.value.at(true)
            found.append(target.value * ratio)
    yield from (Candidate("omitted_term", "static", float(value)) for value in found)
