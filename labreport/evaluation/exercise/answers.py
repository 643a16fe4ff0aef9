"""Reads an answer such as `H = 4,2 m` as a number in SI units."""

import math
import re
from dataclasses import dataclass
from typing import Literal

from labreport.core.result_value import ResultValue
from labreport.core.units import NO_UNIT, UNITS, Unit, from_coherent, to_coherent
from labreport.protocol.display import Display
from labreport.protocol.values.any_unit import any_unit
from labreport.protocol.values.numerals import Numeral, numeral

Fault = Literal["not_a_number", "no_unit", "unknown_unit", "wrong_kind"]

_LONGEST = 200  # characters
_BEFORE = re.compile(r".*[=≈]|\s*(?:ca\.?|circa|etwa|rund|about|approx\.?|aprox\.?|~|±)", re.IGNORECASE)
# The value, and what follows its uncertainty. A `%` before the unit belongs to the uncertainty.
_WITH_UNCERTAINTY = re.compile(
    r"\(?(.+?) ?\(?(?:±|\+/?[-−]) ?[\d.,]+(?:e[-+]?\d+)? ?(?:%(?=\)? ?\w))?\)?(.*)"
)
_UNIT_OF_KIND = {
    "flow": "m³/s", "pressure": "Pa", "head": "m", "length": "m", "power": "W", "velocity": "m/s",
    "density": "kg/m³", "viscosity": "Pa·s", "speed": "1/min", "specific_speed": "1/min",
}  # fmt: skip
_ARITHMETIC = re.compile(r"[-+*/:·×x]\s*\(?\s*\d")  # how the "unit" of `45 * 0,33` begins
_SQUARED_OVER = re.compile(r"\((.+)\)(?:²|\^2)\s*/\s*\(?(.+?)\)?")  # the unit of a system constant


@dataclass(frozen=True)
class Number:
    """One way to read an answer."""

    value: float  # in SI units
    rounding: float  # half its last digit; 0 if it has fewer than two digits


@dataclass(frozen=True)
class ReadAnswer:
    numbers: tuple[Number, ...] = ()  # `1.200 W` has two
    fault: Fault | None = None
    unit: str = ""  # as typed
    converted: tuple[float, ...] = ()  # with `wrong_kind`: the values if bar was written for metres, or so


def read_answer(text: str, asked: ResultValue, show: Display) -> ReadAnswer:
    """Read an answer to a task that asks for a value of this kind."""
    found = _numeral(text)
    if found is None or not math.isfinite(found.value) or _ARITHMETIC.match(found.unit):
        return ReadAnswer(fault="not_a_number")
    readings = dict.fromkeys((found, found.as_thousands()))
    expected, typed = _expected_unit(asked), _unit(found.unit, asked, show)
    if not found.unit and not _may_be_bare(found, asked, expected):
        return ReadAnswer(fault="no_unit")
    if typed is None:
        return ReadAnswer(fault="unknown_unit", unit=found.unit)
    unit = _equivalent(typed, asked, show) if found.unit else NO_UNIT
    if found.unit and unit.dimension != expected.dimension:
        converted = _bar_for_metres(found.value, typed, asked, show)
        return ReadAnswer(fault="wrong_kind", unit=found.unit, converted=converted)
    return ReadAnswer(tuple(_in_si(reading, unit, expected) for reading in readings), unit=found.unit)


def _numeral(text: str) -> Numeral | None:
    """Return the number, without a symbol before it, its uncertainty, or punctuation around its unit."""
    if len(text) > _LONGEST:
        return None
    bare = " ".join(re.sub(r"[][]", " ", text).strip("$ ").split())
    bare = bare[before.end() :].strip() if (before := _BEFORE.match(bare)) else bare
    if parts := _WITH_UNCERTAINTY.fullmatch(bare):
        value = numeral(parts[1])
        bare = parts[1] if value and value.unit else f"{parts[1]} {parts[2].strip()}"
    return numeral(bare.rstrip(".,; "))


def _expected_unit(asked: ResultValue) -> Unit:
    if asked.kind == "system_constant":
        measure = UNITS["m³/s"].dimension ** 2 / UNITS["Pa"].dimension
        return Unit("", "other", 1.0, own_dimension=measure)
    if asked._unit and asked._unit.kind == "setting":
        return any_unit(asked._unit.symbol) or NO_UNIT
    return asked._unit or UNITS[_UNIT_OF_KIND.get(asked.kind, "")]


def _may_be_bare(found: Numeral, asked: ResultValue, expected: Unit) -> bool:
    """A pure number needs no unit. An efficiency of `38` does, since it is meant in %."""
    if asked.kind == "fraction":
        return abs(found.value) <= 1
    return asked.kind == "specific_speed" or not (expected.symbol or expected.own_dimension)


def _unit(spelling: str, asked: ResultValue, show: Display) -> Unit | None:
    if asked.kind == "number" and asked._unit and spelling == asked._unit.symbol:  # such as a currency
        return asked._unit
    parts = _SQUARED_OVER.fullmatch(spelling) if asked.kind == "system_constant" else None
    flow, rise = (any_unit(part) for part in parts.groups()) if parts else (None, None)
    if not (flow and rise):
        return any_unit(spelling)
    rise = _as_pressure(rise, show) if rise.kind == "length" else rise
    return Unit(
        spelling, "other", flow.factor**2 / rise.factor, own_dimension=flow.dimension**2 / rise.dimension
    )


def _equivalent(unit: Unit, asked: ResultValue, show: Display) -> Unit:
    """Take a head for Δp where the report prints it as one, and `mWS` for metres of head."""
    if asked.kind == "pressure" and not asked._unit and unit.kind == "length" and show.shows_head:
        return _as_pressure(unit, show)
    if asked.kind == "head" and unit.symbol.endswith(("WS", "H₂O")):
        return Unit(unit.symbol, "length", unit.factor / UNITS["mWS"].factor)
    return unit


def _as_pressure(length: Unit, show: Display) -> Unit:
    return Unit(length.symbol, "pressure", length.factor * show.weight)


def _bar_for_metres(number: float, unit: Unit, asked: ResultValue, show: Display) -> tuple[float, ...]:
    """Return what an answer means if it gives a pressure for a head or the reverse, or only has that unit."""
    if (asked.kind, unit.kind) == ("head", "pressure"):
        return number * unit.factor / show.weight, number * show.head.factor
    if (asked.kind, unit.kind) == ("pressure", "length"):
        return number * unit.factor * show.weight, number * show.dp.factor
    return ()


def _in_si(found: Numeral, unit: Unit, expected: Unit) -> Number:
    def stored(number: float) -> float:
        value = number * unit.factor + unit.offset
        return float(from_coherent(to_coherent(value, unit), expected) if unit is not NO_UNIT else value)

    digits = len(re.sub(r"\D", "", found.digits.partition("e")[0]).lstrip("0"))
    rounding = abs(stored(found.step / 2) - stored(0.0)) if digits >= 2 else 0.0
    return Number(stored(found.value), rounding)
