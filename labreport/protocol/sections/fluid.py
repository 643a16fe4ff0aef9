"""The key `fluid`."""

import re

from labreport.core.units import STANDARD_ATMOSPHERE
from labreport.hydraulics import air, water
from labreport.protocol.fields import Fields
from labreport.protocol.input_error import InputError
from labreport.protocol.model import Fluid
from labreport.protocol.values.quantities import read_numeral, scalar
from labreport.protocol.values.thousands import Decision, warn_of_value
from labreport.protocol.yaml.nodes import Scalar

_DENSITIES = (300, 20_000)  # kg/m³: from liquefied gas to beyond mercury
_LEAST_GAS_DENSITY = 0.01  # kg/m³
_ANY_TEMPERATURE = (-273.15, 1000.0)  # °C, for a fluid whose density is given
_WATER = re.compile(r"wasser|water|h[2₂]o", re.IGNORECASE)
_LIQUID = re.compile(
    r"liquid|líquido|flüssig|liquefied|licuado|oil|öl|wasser(?!stoff)|water|agua", re.IGNORECASE
)
_AIR = re.compile(r"luft\b|\baire?\b", re.IGNORECASE)
_OTHER_GAS = re.compile(
    r"gas\b|stickstoff|sauerstoff|wasserstoff|nitr[oó]gen|ox[yií]gen|h[yi]dr[oó]gen|arg[oó]n|heli[uo]"
    r"|(?:druck|press)luft|compressed|comprimido",
    re.IGNORECASE,
)
_THREE_DECIMALS = re.compile(r"[1-9]\d?[.,]\d{3}\s*kg\s*/\s*m")
_MIXTURE = re.compile(r"gl[yi][ck]|gemisch|mix|salz|salt|meer|sea|%", re.IGNORECASE)


def read_fluid(fields: Fields, barometer: float | None, has_measurements: bool) -> Fluid:
    """Read the key `fluid`. What is not given is that of air if it is named so, and else that of water."""
    name, reader = fields.text("name"), fields.scope.reader
    is_gas = bool(_AIR.search(name) or _OTHER_GAS.search(name)) and not _LIQUID.search(name)
    # Release 1.1.0 took such a gas for a liquid, and what it opened must still open.
    is_taken_for_liquid = is_gas and has_measurements and _may_be_a_liquid(fields)
    density = _read_density(fields, is_gas and not is_taken_for_liquid)
    is_gas = is_gas and not is_taken_for_liquid and (density or 0.0) < _DENSITIES[0]
    is_air = is_gas and not _OTHER_GAS.search(name)
    if is_taken_for_liquid:
        reader.note("gas-as-liquid", "gas_as_liquid", fields.keys["name"].location, name=name)
    elif is_gas and has_measurements:
        fields.refuse_value("name", "gas_in_pump")
    elif is_gas and not is_air and not ("density" in fields and "viscosity" in fields):
        fields.refuse_value("name", "unknown_gas")
    temperature = _read_temperature(fields, is_air)
    pressure = barometer or STANDARD_ATMOSPHERE
    humidity = _read_humidity(fields, is_air, temperature, pressure)
    if is_air:
        density = density or air.density(temperature, pressure, humidity or 0.0)
        viscosity = air.viscosity(temperature)
    else:
        as_water = min(max(temperature, water.TEMPERATURES[0]), water.TEMPERATURES[1])
        density, viscosity = density or water.density(as_water), water.viscosity(as_water)
    if typed := fields.quantity("viscosity"):
        viscosity = typed.value * (density if typed.unit.kind == "kinematic_viscosity" else 1)
    if name and "density" not in fields:
        at = fields.keys["name"].location
        if is_air and barometer is None:
            reader.note("assumed-barometer", "assumed_barometer", at)
        elif not is_gas and (not _WATER.search(name) or _MIXTURE.search(name)):
            reader.note("assumed-water", "assumed_water", at, name=name)
    given = frozenset(key for key in fields.keys if key in fields)
    vapour_pressure = fields.value("vapour_pressure")
    return Fluid(density, viscosity, temperature, name, given, vapour_pressure, is_gas, is_air, humidity)


def _may_be_a_liquid(fields: Fields) -> bool:
    """Tell whether only the name speaks for a gas: the density is left out, or is one such as 1.204 kg/m³."""
    if "humidity" in fields:
        return False
    if "density" not in fields:
        return True
    typed = fields.values["density"]
    return isinstance(typed, Scalar) and bool(_THREE_DECIMALS.match(typed.text))


def _read_temperature(fields: Fields, is_air: bool) -> float:
    temperature = fields.value("temperature")
    if temperature is None:
        return Fluid.temperature
    low, high = _ANY_TEMPERATURE if "density" in fields else water.TEMPERATURES
    if is_air:
        low, high = air.TEMPERATURES
    if not low <= temperature <= high:
        fields.refuse_value("temperature", "air_temperature" if is_air else "not_liquid")
        return Fluid.temperature
    return temperature


def _read_humidity(fields: Fields, is_air: bool, temperature: float, pressure: float) -> float | None:
    humidity = fields.value("humidity")
    if humidity is None:
        return None
    if not is_air:
        fields.refuse_value("humidity", "humidity_without_air")
    elif humidity > 1 or air.water_share(temperature, pressure, humidity) > 1:
        fields.refuse_value("humidity", "odd_humidity")
    else:
        return humidity
    return None


def _read_density(fields: Fields, is_gas: bool) -> float | None:
    """Read the density. One below that of any liquid needs a gas's name, since it is mostly a wrong unit."""
    quantity = fields.quantity("density")
    if quantity is None:
        return None
    cell, reader = scalar(fields.values["density"]), fields.scope.reader
    found, density = read_numeral(cell), quantity.value
    if found.doubtful and quantity.unit.symbol == "kg/m³" and (is_gas or density < _DENSITIES[0]):
        # The name goes before the way of writing. Without one, stored protocols keep their thousands.
        reader.notes = [note for note in reader.notes if note.location != cell.location]
        decision = Decision(has_thousands=not is_gas, is_settled=is_gas)
        density = decision.apply(found).value
        if not decision.is_settled:
            warn_of_value(found, decision, quantity.unit, cell, reader, "density")
    lowest = _LEAST_GAS_DENSITY if is_gas else _DENSITIES[0]
    if not lowest <= density <= _DENSITIES[1]:
        reader.refuse(InputError(cell.location, "odd_density", typed=cell.text))
    return density
