"""Properties of moist air near atmospheric pressure, as an ideal gas."""

from labreport.hydraulics.suction import vapour_pressure

TEMPERATURES = (-40.0, 200.0)  # °C, where Sutherland's law holds within 1.5 %
ZERO_CELSIUS = 273.15  # K
_GAS_CONSTANT = 287.05  # J/(kg·K), of dry air
_MOLAR_MASS_RATIO = 0.622  # of water to dry air
# Of the U.S. Standard Atmosphere 1976, equation 51, in Pa·s/√K and K.
_SUTHERLAND_FACTOR, _SUTHERLAND_TEMPERATURE = 1.458e-6, 110.4


def water_share(temperature: float, pressure: float, humidity: float) -> float:
    """Return the mole fraction of water. `humidity` is relative to liquid water, as a fraction."""
    return humidity * float(vapour_pressure(temperature)) / pressure


def density(temperature: float, pressure: float, humidity: float = 0.0) -> float:
    """Return ρ in kg/m³, at a temperature in °C and an absolute pressure in Pa.

    >>> round(density(15, 101_325), 3)  # the standard atmosphere at sea level
    1.225
    """
    dry = pressure / (_GAS_CONSTANT * (temperature + ZERO_CELSIUS))
    return dry * (1 - (1 - _MOLAR_MASS_RATIO) * water_share(temperature, pressure, humidity))


def viscosity(temperature: float) -> float:
    """Return the dynamic viscosity of dry air in Pa·s, by Sutherland's law.

    >>> round(viscosity(15) * 1e5, 4)  # the standard atmosphere at sea level
    1.7894
    """
    absolute = temperature + ZERO_CELSIUS
    return float(_SUTHERLAND_FACTOR * absolute**1.5 / (absolute + _SUTHERLAND_TEMPERATURE))
