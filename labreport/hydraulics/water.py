"""Properties of liquid water at atmospheric pressure, from 0 to 150 °C."""

import math

TEMPERATURES = (0.0, 150.0)  # °C, where the formulas hold
_KELL = (999.83952, 16.945176, -7.9870401e-3, -46.170461e-6, 105.56302e-9, -280.54253e-12)


def density(temperature: float) -> float:
    """Return ρ in kg/m³, after Kell, J. Chem. Eng. Data 20 (1975) 97.

    >>> round(density(20), 1), round(density(80), 1)  # IAPWS-95: 998.21 and 971.79
    (998.2, 971.8)
    """
    numerator = sum(factor * temperature**power for power, factor in enumerate(_KELL))
    return numerator / (1 + 16.879850e-3 * temperature)


def viscosity(temperature: float) -> float:
    """Return the dynamic viscosity in Pa·s, after Pátek et al., J. Phys. Chem. Ref. Data 38 (2009) 21.

    The formula is stated up to 110 °C, and stays within 1 % up to 150 °C.

    >>> round(viscosity(20) * 1e3, 4)  # ISO/TR 3666: 1.0016 mPa·s
    1.0016
    """
    reduced = (temperature + 273.15) / 300
    terms = ((280.68, -1.9), (511.45, -7.7), (61.131, -19.6), (0.45903, -40.0))
    return 1e-6 * sum(factor * math.pow(reduced, power) for factor, power in terms)
