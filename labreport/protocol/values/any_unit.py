"""The units of constants and own columns: any known unit, and products and quotients of them."""

import math
import re
from fractions import Fraction
from functools import lru_cache

from labreport.core.dimensions import PURE, Dimension, dimension
from labreport.core.units import KIND_DIMENSIONS, NO_UNIT, UNITS, Kind, Unit
from labreport.protocol.input_error import InputError
from labreport.protocol.values.spelling import unit_named
from labreport.protocol.yaml.nodes import Scalar

_FORCE, _ENERGY = dimension(kg=1, m=1, s=-2), dimension(kg=1, m=2, s=-2)
_VOLTAGE = dimension(kg=1, m=2, s=-3, A=-1)
# Units that no known column has. Their case counts, and they go first: `Ms` is no `m/s`.
_FACTORS: dict[Dimension, dict[str, float]] = {
    _VOLTAGE: {"V": 1, "mV": 1e-3, "kV": 1e3},
    dimension(A=1): {"A": 1, "mA": 1e-3},
    _VOLTAGE / dimension(A=1): {"Ω": 1, "kΩ": 1e3},
    _FORCE: {"N": 1, "mN": 1e-3, "kN": 1e3, "kp": 9.80665, "kgf": 9.80665, "lbf": 4.4482216152605},
    dimension(kg=1): {"kg": 1, "g": 1e-3, "t": 1e3, "lb": 0.45359237},
    _ENERGY: {"J": 1, "kJ": 1e3, "Ws": 1, "Wh": 3600, "kWh": 3.6e6},
    dimension(kg=1, m=2, s=-3): {"VA": 1, "kVA": 1e3, "mW": 1e-3, "MW": 1e6},
    dimension(s=1): {"h": 3600, "ms": 1e-3},
    dimension(m=1): {"dm": 0.1, "km": 1e3, "µm": 1e-6},
    dimension(s=-1): {"Hz": 1, "kHz": 1e3},
    dimension(K=1): {"K": 1},  # also a difference
    PURE: {"rad": 1, "rev": 1, "U": 1, "imp": 1},
}
_OWN = {
    symbol: Unit(symbol, "other", factor, own_dimension=measure)
    for measure, factors in _FACTORS.items()
    for symbol, factor in factors.items()
}
_SPELLINGS = {
    "volt": "V", "volts": "V", "amp": "A", "amps": "A", "ampere": "A", "ohm": "Ω", "newton": "N",
    "amperes": "A", "amperios": "A", "milliampere": "mA", "milliamperes": "mA", "milliamps": "mA",
    "voltios": "V", "millivolt": "mV", "millivolts": "mV", "ohms": "Ω", "newtons": "N", "gram": "g",
    "grams": "g", "gramm": "g", "gramos": "g", "kilogram": "kg", "kilograms": "kg", "kilogramm": "kg",
    "kilogramos": "kg", "lbs": "lb", "radian": "rad", "radians": "rad",
    "wh": "Wh", "hr": "h", "std": "h", "hour": "h", "hours": "h", "um": "µm", "μm": "µm", "revs": "rev",
    "kg": "kg", "hz": "Hz", "kwh": "kWh",
}  # fmt: skip
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-")
_TOKEN = re.compile(r"\s*(?:([/()])|[·⋅*.]|(1(?=\s*/)|[^\W\d_]+|[%°]C?)(?:\^?(-?\d(?:[.,]\d{1,3})?))?)")


@lru_cache(maxsize=1024)
def any_unit(spelling: str) -> Unit | None:
    """Return the unit of this spelling. As everywhere, speeds are kept in 1/min and temperatures in °C.

    >>> any_unit("cm2").factor, round(1 / any_unit("rev/kWh").factor), any_unit("kJ/(kg K)").dimension
    (0.0001, 3600000, Dimension(m²/(s²·K)))
    """
    spelling = spelling.strip()
    if spelling in ("", "-", "–", "1"):
        return NO_UNIT
    if len(spelling) > 40:
        return None
    if spelling.lower() in ("grad", "deg", "degree", "degrees", "grados"):
        return UNITS["°"]
    return _simple(spelling) or _compound(spelling)


def read_any_unit(spelling: str, at: Scalar) -> Unit:
    if unit := any_unit(spelling):
        return unit
    raise InputError(at.location, "unknown_own_unit", unit=spelling)


def usual_unit(measure: Dimension, si: bool = False) -> Unit:
    """Return the usual unit for a result of this dimension; with `si`, the SI unit."""
    for symbol in (() if si else ("l/min", "bar", "l")) + ("", "Pa", "W", "N", "V", "Ω", "N·m", "Pa·s"):
        if (unit := any_unit(symbol)) and unit.dimension == measure:
            return unit
    return Unit(str(measure), _kind_of(measure), 1.0, own_dimension=measure)


def _simple(spelling: str) -> Unit | None:
    own = _OWN.get(spelling) or _OWN.get(_SPELLINGS.get(spelling.lower(), ""))
    # The known spellings ignore case and spaces, by which `N m` is the torque and `nm` would be too.
    return own or (None if spelling in ("nm", "H", "S", "C", "F") else unit_named(spelling))


def _compound(spelling: str) -> Unit | None:
    """Parse a unit that is made of several.

    All that follows a `/` divides, as in `kJ/kg K`. A power stands at a unit, never at a bracket.
    """
    text, position, sign = spelling.translate(_RAISED), 0, 1
    factor, measure, count = 1.0, PURE, 0
    while position < len(text):
        if not (token := _TOKEN.match(text, position)):
            return None
        position = token.end()
        sign = -1 if token[1] == "/" else sign
        if token[2] and token[2] != "1":
            unit = _simple(token[2])
            if unit is None or unit.absolute:
                return None
            power = sign * Fraction((token[3] or "1").replace(",", "."))
            factor *= math.pow(unit.factor / (60 if unit.kind == "speed" else 1), power)
            measure, count = measure * unit.dimension**power, count + 1
    if not count or not 1e-60 < factor < 1e60 or text.count("(") != text.count(")") or text[-1] == "/":
        return None
    symbol = re.sub(r"\^?([23])(?![\d.,])", lambda m: "²³"[int(m[1]) - 2], re.sub(r"\s*\*\s*", "·", spelling))
    return Unit(symbol if "-" not in text else spelling, _kind_of(measure), factor, own_dimension=measure)


def _kind_of(measure: Dimension) -> Kind:
    """Return the kind of a dimension that has only one, so that `cm³/s` can be a flow's unit."""
    kinds: tuple[Kind, ...] = ("flow", "pressure", "length", "power", "volume", "time", "velocity", "density")
    return next((kind for kind in kinds if KIND_DIMENSIONS[kind] == measure), "other")
