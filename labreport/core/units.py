"""The units that labreport knows, under the symbols it prints."""

from dataclasses import dataclass
from typing import Literal

Kind = Literal[
    "flow", "pressure", "length", "speed", "setting", "power", "torque", "volume", "time",
    "velocity", "density", "viscosity", "kinematic_viscosity", "temperature", "fraction",
]  # fmt: skip


@dataclass(frozen=True)
class Unit:
    """SI value = typed value · factor + offset. Speeds are kept in 1/min and temperatures in °C."""

    symbol: str
    kind: Kind
    factor: float
    offset: float = 0.0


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
        "mH₂O": 9806.65, "cmH₂O": 98.0665, "mmH₂O": 9.80665,
    },
    "length": {"m": 1.0, "cm": 0.01, "mm": 1e-3, "in": _INCH, "ft": _FOOT},
    "speed": {"1/min": 1.0, "1/s": 60.0},
    "setting": {"Hz": 1.0},
    "power": {"W": 1.0, "kW": 1e3, "hp": 550 * _FOOT * _POUND * _GRAVITY, "PS": 75 * _GRAVITY},
    "torque": {"N·m": 1.0},
    "volume": {"ml": 1e-6, "l": 1e-3, "m³": 1.0, "gal": _GALLON},
    "time": {"s": 1.0, "min": 60.0},
    "velocity": {"m/s": 1.0, "ft/s": _FOOT},
    "density": {"kg/m³": 1.0, "kg/dm³": 1e3, "lb/ft³": _POUND / _FOOT**3},
    "viscosity": {"Pa·s": 1.0, "mPa·s": 1e-3},
    "kinematic_viscosity": {"m²/s": 1.0, "mm²/s": 1e-6},
    "temperature": {"°C": 1.0},
    "fraction": {"%": 0.01},
}  # fmt: skip

UNITS: dict[str, Unit] = {
    **{
        symbol: Unit(symbol, kind, factor)
        for kind, factors in _FACTORS.items()
        for symbol, factor in factors.items()
    },
    "K": Unit("K", "temperature", 1.0, -273.15),
    "°F": Unit("°F", "temperature", 5 / 9, -160 / 9),
}
