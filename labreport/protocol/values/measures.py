"""What each quantity may be given in, and where a bare number finds its unit."""

from dataclasses import dataclass, replace

from labreport.core import columns
from labreport.core.columns import Sign
from labreport.core.units import Kind, Unit


@dataclass(frozen=True)
class Measure:
    name: str
    kinds: tuple[Kind, ...]  # a length beside a pressure is a head; none stands for any
    example: str
    sign: Sign = "any"
    fallbacks: tuple[str, ...] = ()  # the keys of `units` to try after its own
    default: str | None = None
    absolute: bool = False  # it may be given as an absolute pressure
    bare: Unit | None = None  # the unit of bare numbers, whatever `units` says

    @property
    def positive(self) -> "Measure":
        return replace(self, sign="positive")

    @property
    def unsigned(self) -> "Measure":
        return replace(self, sign="not_negative")


def _of_column(column: columns.ColumnType) -> Measure:
    default = column.unit if column.unit_is_default else None
    absolute = column.name in ("p_in", "p_out")
    return Measure(column.name, column.kinds, column.unit, column.sign, column.unit_from, default, absolute)


COLUMNS = {name: _of_column(column) for name, column in columns.COLUMNS.items()}

FLOW, DP, HEAD, HEIGHT = COLUMNS["flow"], COLUMNS["dp"], COLUMNS["head"], COLUMNS["height"]
SPEED, TEMPERATURE = COLUMNS["speed"], COLUMNS["temperature"]
RISE = replace(DP, fallbacks=("head",))  # whichever of the two the protocol uses
BAROMETER = Measure("barometer", ("pressure",), "hPa", "positive", absolute=True)
VAPOUR_PRESSURE = Measure("vapour_pressure", ("pressure",), "Pa", "not_negative", absolute=True)
LENGTH = Measure("length", ("length",), "m", "positive")
DIAMETER = Measure("diameter", ("length",), "mm", "positive")
ROUGHNESS = Measure("roughness", ("length",), "mm", "not_negative")
POWER = Measure("power", ("power",), "W", "positive")
FRACTION = Measure("fraction", ("fraction",), "%", "not_negative")
DENSITY = Measure("density", ("density",), "kg/m³", "positive")
VISCOSITY = Measure("viscosity", ("viscosity", "kinematic_viscosity"), "mPa·s", "positive")
VELOCITY = Measure("velocity", ("velocity",), "m/s")

# The keys of `units`.
MEASURES = COLUMNS | {m.name: m for m in (POWER, LENGTH, DIAMETER, ROUGHNESS, VELOCITY, DENSITY, VISCOSITY)}


def column_measure(name: str) -> Measure:
    """Return a column's measure; an own column takes any unit, and is a pure number without one."""
    known = columns.column_type(name)
    return COLUMNS[known.name] if known else Measure(name, (), "", default="", absolute=True)
