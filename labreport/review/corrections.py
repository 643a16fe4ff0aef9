"""The mistakes that students make in writing down a table, each with the correction that undoes it."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from labreport.core.columns import column_type
from labreport.core.units import STANDARD_ATMOSPHERE, UNITS
from labreport.numerics import Array
from labreport.review.model import RunCurve, RunSettings
from labreport.review.typed_columns import TypedColumn, si_factor

Columns = Mapping[str, Array]  # by name and in SI, always with `flow` (ascending, as typed) and `dp`

_PRESSURES = ("bar", "kPa", "mbar", "Pa", "MPa", "psi", "m")
_POWERS = ("W", "kW")
_USUAL_UNITS = {
    "flow": ("l/min", "l/s", "l/h", "m³/h", "m³/s", "gpm"), "torque": ("N·m", "N·cm", "mN·m"),
    "dp": _PRESSURES, "p_in": _PRESSURES, "p_out": _PRESSURES,
    "shaft_power": _POWERS, "electrical_power": _POWERS,
}  # fmt: skip
_FACTORS = (10, 60, 100, 1000, 3600)  # for a column without a usual unit, such as one from a formula
_LEAST_FACTOR = 3.0  # a smaller one could as well be a wrong speed or a worn pump
_GAUGES = ("p_in", "p_out")


class Mistake(NamedTuple):
    kind: str  # its sentence is `review.mistake.<kind>`
    names: tuple[str, ...] = ()  # of the columns, or of the pumps
    typed: str = ""
    meant: str = ""
    settings: RunSettings | None = None  # under which the readings were taken in truth


def columns_of(run: RunCurve) -> dict[str, Array]:
    """Return flow, Δp, and the typed columns that two groups on one rig should agree in."""
    found = {"flow": run.flow, "dp": run.dp}
    for name, column in run.typed.items():
        is_measured = name in _USUAL_UNITS or column_type(name) is None
        if is_measured and not column.gives_flow and np.isfinite(column.values).all():
            found.setdefault(name, column.values)
    return found


def corrections(run: RunCurve, reference: Columns) -> Iterator[tuple[Mistake, Columns]]:
    """Yield each mistake that the run's table allows, with the columns as they would be without it."""
    columns = columns_of(run)
    has_gauges = "dp" not in run.typed and all(name in columns for name in _GAUGES)
    changes = [*_units(columns, run.typed, has_gauges), *_exchanges(columns, run.typed, has_gauges)]
    if has_gauges:
        changes += _zeros_and_signs(columns, reference)
    for mistake, changed in changes:
        corrected = columns | changed
        if has_gauges:
            gained = (corrected["p_out"] - corrected["p_in"]) - (columns["p_out"] - columns["p_in"])
            corrected["dp"] = corrected["dp"] + gained
        yield mistake, corrected


Change = tuple[Mistake, dict[str, Array]]


def _units(columns: Columns, typed: Mapping[str, TypedColumn], has_gauges: bool) -> Iterator[Change]:
    sets: list[tuple[str, ...]] = [(name,) for name in columns if not (has_gauges and name == "dp")]
    if has_gauges and typed["p_in"].factor == typed["p_out"].factor:
        sets.insert(0, _GAUGES)
    for names in sets:
        for mistake, factor in _factors(names, typed.get(names[0])):
            yield mistake, {name: factor * columns[name] for name in names}


def _factors(names: tuple[str, ...], column: TypedColumn | None) -> Iterator[tuple[Mistake, float]]:
    if column is None or names[0] not in _USUAL_UNITS:
        for size in _FACTORS:
            yield Mistake("too_large", names, str(size)), 1 / size
            yield Mistake("too_small", names, str(size)), size
        return
    for symbol in _USUAL_UNITS[names[0]]:
        factor = si_factor(UNITS[symbol], names[0]) / column.factor
        if max(factor, 1 / factor) > _LEAST_FACTOR:
            yield Mistake("unit", names, column.unit.symbol, symbol), factor


def _exchanges(columns: Columns, typed: Mapping[str, TypedColumn], has_gauges: bool) -> Iterator[Change]:
    """Yield the numbers of two columns under each other's header."""
    for first, second in (_GAUGES if has_gauges else ("flow", "dp"), ("shaft_power", "electrical_power")):
        if all(name in columns and name in typed for name in (first, second)):
            ratio = typed[first].factor / typed[second].factor
            changed = {first: typed[second].values * ratio, second: typed[first].values / ratio}
            yield Mistake("columns", (first, second)), changed


def _zeros_and_signs(columns: Columns, reference: Columns) -> Iterator[Change]:
    for names in (_GAUGES, ("p_in",), ("p_out",)):
        yield Mistake("absolute", names), {name: columns[name] - STANDARD_ATMOSPHERE for name in names}
    inlet = columns["p_in"]
    if inlet.min() < 0:
        if inlet[-1] > inlet[0]:  # an inlet pressure falls with the flow
            yield Mistake("sign", ("p_in",)), {"p_in": -inlet}
    elif "p_in" in reference:
        true = np.interp(columns["flow"], reference["flow"], reference["p_in"])
        ways = (np.concatenate((inlet[:row], -inlet[row:])) for row in range(len(inlet)))
        yield Mistake("minus", ("p_in",)), {"p_in": min(ways, key=lambda way: float(np.std(way - true)))}
