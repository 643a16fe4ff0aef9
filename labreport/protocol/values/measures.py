"""What each quantity may be given in, and where a bare number finds its unit."""

from dataclasses import dataclass, replace
from typing import Literal

from labreport.core.units import Kind

Sign = Literal["any", "not_negative", "positive"]


@dataclass(frozen=True)
class Measure:
    name: str
    kinds: tuple[Kind, ...]  # a length beside a pressure is a head
    example: str
    sign: Sign = "any"
    fallbacks: tuple[str, ...] = ()  # the keys of `units` to try after its own
    default: str | None = None

    @property
    def positive(self) -> "Measure":
        return replace(self, sign="positive")

    @property
    def unsigned(self) -> "Measure":
        return replace(self, sign="not_negative")


_PRESSURE: tuple[Kind, ...] = ("pressure", "length")

FLOW = Measure("flow", ("flow",), "l/min")
DP = Measure("dp", _PRESSURE, "bar")
HEAD = Measure("head", _PRESSURE, "m")
RISE = Measure("dp", _PRESSURE, "bar", fallbacks=("head",))  # whichever of the two the protocol uses
SPEED = Measure("speed", ("speed", "setting"), "1/min", "positive", default="1/min")
TEMPERATURE = Measure("temperature", ("temperature",), "°C", default="°C")
LENGTH = Measure("length", ("length",), "m", "positive")
HEIGHT = Measure("height", ("length",), "m")
DIAMETER = Measure("diameter", ("length",), "mm", "positive")
ROUGHNESS = Measure("roughness", ("length",), "mm", "not_negative")
POWER = Measure("power", ("power",), "W", "positive")
FRACTION = Measure("fraction", ("fraction",), "%", "not_negative")
DENSITY = Measure("density", ("density",), "kg/m³", "positive")
VISCOSITY = Measure("viscosity", ("viscosity", "kinematic_viscosity"), "mPa·s", "positive")
VELOCITY = Measure("velocity", ("velocity",), "m/s")

COLUMNS = {
    measure.name: measure
    for measure in (
        FLOW,
        Measure("volume", ("volume",), "l", "not_negative"),
        Measure("time", ("time",), "s", "not_negative"),
        DP,
        HEAD,
        *(Measure(name, _PRESSURE, "bar", fallbacks=("dp",)) for name in ("p_in", "p_out", "vacuum")),
        *(replace(VELOCITY, name=name, fallbacks=("velocity",)) for name in ("v_in", "v_out")),
        HEIGHT,
        SPEED,
        TEMPERATURE,
        Measure("torque", ("torque",), "N·m"),
        Measure("shaft_power", ("power",), "W", "not_negative", ("power",)),
        Measure("electrical_power", ("power",), "W", "not_negative", ("power",)),
    )
}
# The keys of `units`.
MEASURES = COLUMNS | {m.name: m for m in (POWER, LENGTH, DIAMETER, ROUGHNESS, VELOCITY, DENSITY, VISCOSITY)}


def column_measure(name: str) -> Measure:
    """Return a column's measure; `time1`, `time2` and so on are times."""
    return COLUMNS[name.rstrip("0123456789")]
