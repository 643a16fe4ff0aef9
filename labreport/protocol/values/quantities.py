"""Numbers with their units, in SI."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from labreport.core.units import STANDARD_ATMOSPHERE, UNITS, Unit
from labreport.hydraulics import water
from labreport.hydraulics.head import specific_weight
from labreport.protocol.formulas.definitions import Definitions
from labreport.protocol.input_error import InputError, Term
from labreport.protocol.load_context import LoadContext
from labreport.protocol.model import Fluid, SpeedUnit
from labreport.protocol.values.any_unit import any_unit, read_any_unit
from labreport.protocol.values.measures import Measure
from labreport.protocol.values.numerals import Numeral, numeral
from labreport.protocol.values.spelling import symbols, unit_if_kind, unit_named
from labreport.protocol.values.thousands import settle_value
from labreport.protocol.yaml.nodes import Node, Scalar

_SMALLEST, _LARGEST = 1e-30, 1e12
_SLOWEST = 10  # 1/min; a slower pump is a slip of the pen or a drive's stage


@dataclass(frozen=True)
class ParseContext:
    """What the values of one file are read against."""

    reader: LoadContext
    units: Mapping[str, Unit] = field(default_factory=dict)
    fluid: Fluid = field(default_factory=lambda: Fluid(water.density(20), water.viscosity(20)))
    base: str = ""  # the file's folder, relative to the protocol's
    barometer: float | None = None  # Pa
    definitions: Definitions = field(default_factory=Definitions)
    in_datasheet: bool = False
    in_own_table: bool = False
    takes_power_only: bool = False  # a row with a power and no Δp is kept apart, as data sheets need it
    one_flow: bool = False  # in a suction test, one flow may hold for all rows
    group_by: Scalar | None = None  # names a column of the table that is being read
    excluded: tuple[range, ...] = ()  # its rows that aggregates leave out

    @property
    def table_name(self) -> str:
        """The kind of table that is being read, as findings name it."""
        kinds = {
            "readings": self.takes_power_only,
            "suction_test": self.one_flow,
            "datasheet": self.in_datasheet,
            "own": self.in_own_table,
        }
        return next((name for name, holds in kinds.items() if holds), "system")

    def unit_for(self, measure: Measure) -> Unit | None:
        """Return the unit of a bare number."""
        if measure.bare:
            return measure.bare
        names = (measure.name, *measure.fallbacks) if measure.kinds else ()
        named = (self.units[name] for name in names if name in self.units)
        return next(named, None if measure.default is None else UNITS[measure.default])

    def as_gauge(self, unit: Unit) -> Unit:
        """Give an absolute pressure's unit the offset that makes its values gauge pressures."""
        return replace(unit, offset=-(self.barometer or STANDARD_ATMOSPHERE)) if unit.absolute else unit


class Quantity(NamedTuple):
    value: float
    unit: Unit
    step: float  # the place value of the last typed digit

    @property
    def speed_unit(self) -> SpeedUnit:
        return speed_unit(self.unit)


def speed_unit(unit: Unit) -> SpeedUnit:
    return "%" if unit.symbol == "%" else "Hz" if unit.symbol == "Hz" else "1/min"


def scalar(node: Node) -> Scalar:
    if not isinstance(node, Scalar):
        raise InputError(node.location, "expected_value")
    return node


def read_numeral(cell: Scalar) -> Numeral:
    found = numeral(cell.text)
    if found is None or _is_mistyped(found):
        raise InputError(cell.location, "not_a_number", typed=cell.text)
    if found.digits.strip("-0.") and not _SMALLEST < abs(found.value) < _LARGEST and not _is_zero(found):
        raise InputError(cell.location, "extreme_number", typed=cell.text)
    return found


def _is_mistyped(found: Numeral) -> bool:
    """Tell whether what seems a unit is the rest of the number after a wrong key, as in `0.4x3`."""
    return bool(found.unit and re.fullmatch(r"\D\d+", found.unit) and not any_unit(found.unit))


def _is_zero(found: Numeral) -> bool:
    return not found.digits.partition("e")[0].strip("-0.") and _SMALLEST < found.step < _LARGEST


def read_number(node: Node) -> float:
    """Read a number that has no unit and is not negative."""
    cell = scalar(node)
    found = read_numeral(cell)
    if found.unit:
        raise InputError(cell.location, "not_a_number", typed=cell.text)
    if found.value < 0:
        raise InputError(cell.location, "negative", typed=cell.text)
    return found.value


def read_count(node: Node) -> int:
    value = read_number(node)
    if not value.is_integer():
        raise InputError(node.location, "not_whole", typed=scalar(node).text)
    return int(value)


def read_unit(spelling: str, measure: Measure, at: Scalar) -> Unit:
    if not measure.kinds:
        return read_any_unit(spelling, at)
    known = unit_named(spelling)
    if unit := unit_if_kind(known, measure.kinds):
        if unit.absolute and not measure.absolute:
            raise InputError(at.location, "not_absolute", unit=spelling)
        return unit
    options, quantity = symbols(measure.kinds), Term(f"kind.{measure.kinds[0]}")
    if known:
        raise InputError(at.location, "wrong_unit", unit=spelling, quantity=quantity, options=options)
    guess = _misspelt(spelling, options)
    raise InputError(at.location, "unknown_unit", guess, unit=spelling, quantity=quantity, options=options)


def _misspelt(spelling: str, options: list[str]) -> str | None:
    """Suggest a unit only for a slip of the keys: two letters swapped, or one too many or too few within it.

    A unit that merely looks alike, or differs in its prefix or ending, may mean something else.

    >>> [_misspelt(typed, ["l/min", "MPa", "bar"]) for typed in ("l/mni", "barr", "mca", "kbar", "barx")]
    ['l/min', 'bar', None, None, None]
    """
    typed = spelling.lower().replace("3", "³").replace("2", "²")
    fitting = [option for option in options if _is_slip(typed, option.lower())]
    return fitting[0] if len(fitting) == 1 else None


def _is_slip(typed: str, meant: str) -> bool:
    swapped = (meant[:i] + meant[i + 1] + meant[i] + meant[i + 2 :] for i in range(len(meant) - 1))
    doubled = (meant[: i + 1] + meant[i:] for i in range(1, len(meant)))
    dropped = (meant[:i] + meant[i + 1 :] for i in range(1, len(meant)) if len(meant) > 3)
    return len(meant) > 2 and typed in {*swapped, *doubled, *dropped}


def unit_of(found: Numeral, cell: Scalar, measure: Measure, bare: Unit | None) -> Unit:
    if found.unit:
        return read_unit(found.unit, measure, cell)
    if bare:
        return bare
    if measure.name == "fraction":
        raise InputError(cell.location, "no_percent", typed=cell.text)
    raise InputError(cell.location, "no_unit", typed=cell.text, name=measure.name, unit=measure.example)


def is_head(unit: Unit, measure: Measure) -> bool:
    return unit.kind == "length" and "pressure" in measure.kinds


def check_sign(value: float, unit: Unit, measure: Measure, cell: Scalar) -> None:
    if measure.sign != "any" and value < 0:
        raise InputError(cell.location, "negative", typed=cell.text)
    if measure.sign == "positive" and value == 0:
        raise InputError(cell.location, "zero", typed=cell.text)
    if unit.kind == "speed" and measure.sign == "positive" and value < _SLOWEST:
        raise InputError(cell.location, "too_slow", typed=cell.text)


def read_quantity(node: Node, measure: Measure, scope: ParseContext, bare: Unit | None = None) -> Quantity:
    """Read a number with its own unit, or else in `bare`, or else in that of `units`. Zero needs none."""
    cell = scalar(node)
    found = read_numeral(cell)
    bare = bare or scope.unit_for(measure) or (UNITS[measure.example] if found.value == 0 else None)
    unit = unit_of(found, cell, measure, bare)
    unit = unit if measure.name in ("barometer", "vapour_pressure") else scope.as_gauge(unit)
    if measure.name == "barometer":  # only one reading is an air pressure: 1.013 hPa, but 101.325 kPa
        found = found.as_thousands() if unit.factor <= UNITS["hPa"].factor else found
    elif measure.name != "vapour_pressure" or unit.factor < UNITS["kPa"].factor:  # 3173 kPa would boil
        found = settle_value(found, unit, cell, scope.reader, measure.name)
    factor = unit.factor * (specific_weight(scope.fluid.density) if is_head(unit, measure) else 1)
    value = found.value * factor + unit.offset
    check_sign(value, unit, measure, cell)
    return Quantity(value, unit, found.step * factor)
