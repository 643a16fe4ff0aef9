"""The units that labreport knows, under the symbols it prints."""

import math
from dataclasses import dataclass, field
from typing import Any, Literal

from labreport.core.dimensions import PURE, Dimension, dimension

Kind = Literal[
    "flow", "pressure", "length", "speed", "setting", "power", "torque", "volume", "time",
    "velocity", "density", "viscosity", "kinematic_viscosity", "temperature", "fraction",
    "number", "angle", "turns", "other",
]  # fmt: skip

KIND_DIMENSIONS: dict[Kind, Dimension] = {
    "flow": dimension(m=3, s=-1), "pressure": dimension(kg=1, m=-1, s=-2), "length": dimension(m=1),
    "speed": dimension(s=-1), "power": dimension(kg=1, m=2, s=-3), "torque": dimension(kg=1, m=2, s=-2),
    "volume": dimension(m=3), "time": dimension(s=1), "velocity": dimension(m=1, s=-1),
    "density": dimension(kg=1, m=-3), "viscosity": dimension(kg=1, m=-1, s=-1),
    "kinematic_viscosity": dimension(m=2, s=-1), "temperature": dimension(K=1),
}  # fmt: skip
STANDARD_ATMOSPHERE = 101_325.0  # Pa


@dataclass(frozen=True)
class Unit:
    """SI value = typed value · factor + offset. Speeds are kept in 1/min and temperatures in °C."""

    symbol: str
    kind: Kind
    factor: float
    offset: float = 0.0
    absolute: bool = field(default=False, repr=False)  # a pressure counted from vacuum, such as `bar abs`
    own_dimension: Dimension | None = field(default=None, repr=False)  # where `kind` does not tell it

    @property
    def dimension(self) -> Dimension:
        return self.own_dimension or KIND_DIMENSIONS.get(self.kind, PURE)


NO_UNIT = Unit("", "number", 1.0)


_FOOT, _INCH, _POUND, _GRAVITY = 0.3048, 0.0254, 0.45359237, 9.80665
_GALLON = 231 * _INCH**3

_FACTORS: dict[Kind, dict[str, float]] = {
    "flow": {
        "l/min": 1e-3 / 60, "l/s": 1e-3, "l/h": 1e-3 / 3600, "ml/s": 1e-6, "ml/min": 1e-6 / 60,
        "m³/h": 1 / 3600, "m³/min": 1 / 60, "m³/s": 1.0, "gpm": _GALLON / 60, "ft³/s": _FOOT**3,
    },
    "pressure": {
        "bar": 1e5, "mbar": 100.0, "Pa": 1.0, "hPa": 100.0, "kPa": 1e3, "MPa": 1e6,
        "psi": _POUND * _GRAVITY / _INCH**2, "kp/cm²": _GRAVITY * 1e4, "mmHg": 133.322387415,
        "inHg": 133.322387415 * 25.4, "mWS": 9806.65, "cmWS": 98.0665, "mmWS": 9.80665,
        "mH₂O": 9806.65, "cmH₂O": 98.0665, "mmH₂O": 9.80665, "atm": STANDARD_ATMOSPHERE,
        "inH₂O": 9806.65 * _INCH, "ftH₂O": 9806.65 * _FOOT, "cmHg": 1333.22387415,
    },
    "length": {"m": 1.0, "cm": 0.01, "mm": 1e-3, "in": _INCH, "ft": _FOOT},
    "speed": {"1/min": 1.0, "1/s": 60.0},
    "setting": {"Hz": 1.0},
    "power": {"W": 1.0, "kW": 1e3, "hp": 550 * _FOOT * _POUND * _GRAVITY, "PS": 75 * _GRAVITY},
    "torque": {
        "N·m": 1.0, "mN·m": 1e-3, "N·cm": 0.01, "lbf·ft": _POUND * _GRAVITY * _FOOT,
        "lbf·in": _POUND * _GRAVITY * _INCH,
    },
    "volume": {"ml": 1e-6, "l": 1e-3, "m³": 1.0, "gal": _GALLON},
    "time": {"s": 1.0, "min": 60.0},
    "velocity": {"m/s": 1.0, "ft/s": _FOOT},
    "density": {"kg/m³": 1.0, "kg/dm³": 1e3, "lb/ft³": _POUND / _FOOT**3},
    "viscosity": {"Pa·s": 1.0, "mPa·s": 1e-3},
    "kinematic_viscosity": {"m²/s": 1.0, "mm²/s": 1e-6, "ft²/s": _FOOT**2},
    "temperature": {"°C": 1.0},
    "fraction": {"%": 0.01},
    "angle": {"°": math.pi / 180},
    "turns": {"turns": 1.0},
}  # fmt: skip

UNITS: dict[str, Unit] = {
    **{
        symbol: Unit(symbol, kind, factor)
        for kind, factors in _FACTORS.items()
        for symbol, factor in factors.items()
    },
    "": NO_UNIT,
    "K": Unit("K", "temperature", 1.0, -273.15),
    "°F": Unit("°F", "temperature", 5 / 9, -160 / 9),
}


US_CUSTOMARY = frozenset(
    ("gpm", "ft³/s", "psi", "inHg", "inH₂O", "ftH₂O", "in", "ft", "ft/s", "gal", "hp", "lbf·ft", "lbf·in")
)

# For each SI unit of the sample calculations, the US one and its size. With the slug as the unit of mass,
# they fit together as the SI units do, and no formula needs a factor.
_LBF = _POUND * _GRAVITY
_SLUG = _LBF / _FOOT
US_COHERENT = {
    "mm": ("in", _INCH * 1e3), "m": ("ft", _FOOT), "m²": ("ft²", _FOOT**2), "m³": ("ft³", _FOOT**3),
    "m/s": ("ft/s", _FOOT), "m/s²": ("ft/s²", _FOOT), "m²/s": ("ft²/s", _FOOT**2),
    "kg": ("slug", _SLUG), "kg/s": ("slug/s", _SLUG), "kg/m³": ("slug/ft³", _SLUG / _FOOT**3),
    "N": ("lbf", _LBF), "N·m": ("lbf·ft", _LBF * _FOOT), "J": ("ft·lbf", _LBF * _FOOT),
    "W": ("ft·lbf/s", _LBF * _FOOT), "Pa": ("lbf/ft²", _LBF / _FOOT**2),
    "Pa·s": ("lbf·s/ft²", _LBF / _FOOT**2), "m³/s": ("ft³/s", _FOOT**3),
}  # fmt: skip


def to_coherent(value: Any, unit: Unit) -> Any:
    """Return a stored value in coherent SI, as formulas need it: a speed in 1/s and a temperature in K."""
    return value / 60 if unit.kind == "speed" else value + 273.15 if unit.kind == "temperature" else value


def from_coherent(value: Any, unit: Unit) -> Any:
    return value * 60 if unit.kind == "speed" else value - 273.15 if unit.kind == "temperature" else value
