"""The fluid's properties at each row's temperature, which is NaN where a row has none."""

from collections.abc import Callable

import numpy as np

from labreport.hydraulics import air, water
from labreport.hydraulics.suction import vapour_pressure
from labreport.numerics import Array
from labreport.protocol.model import Fluid


def known_temperatures(fluid: Fluid) -> tuple[float, float]:
    return air.TEMPERATURES if fluid.is_air else water.TEMPERATURES


def density_at(fluid: Fluid, temperature: Array) -> Array:
    """Return each row's density. Air keeps its pressure and its content of water."""
    if "density" in fluid.given:
        return np.full(np.shape(temperature), fluid.density)
    temperature = _filled(fluid, temperature)
    if fluid.is_air:
        return fluid.density * ((fluid.temperature + air.ZERO_CELSIUS) / (temperature + air.ZERO_CELSIUS))
    return _for_each(water.density, temperature)


def viscosity_at(fluid: Fluid, temperature: Array) -> Array | float:
    if "viscosity" in fluid.given:
        return fluid.viscosity
    law = air.viscosity if fluid.is_air else water.viscosity
    return _for_each(law, _filled(fluid, temperature))


def vapour_pressure_at(fluid: Fluid, temperature: Array) -> Array | float:
    if fluid.vapour_pressure is not None:
        return fluid.vapour_pressure
    return vapour_pressure(_filled(fluid, temperature))


def _filled(fluid: Fluid, temperature: Array) -> Array:
    return np.clip(
        np.where(np.isnan(temperature), fluid.temperature, temperature), *known_temperatures(fluid)
    )


def _for_each(law: Callable[[float], float], temperature: Array) -> Array:
    distinct, positions = np.unique(temperature, return_inverse=True)
    return np.array([law(float(value)) for value in distinct])[positions].reshape(np.shape(temperature))
