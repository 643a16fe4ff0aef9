"""Head from pressure, and back."""

from typing import TypeVar

from labreport.hydraulics import GRAVITY
from labreport.numerics import Array

Number = TypeVar("Number", float, Array)


def specific_weight(density: Number) -> Number:
    """Return ρ g, the pressure in Pa of one metre of head."""
    return density * GRAVITY


def head_from_pressure(dp: Number, density: Number | float) -> Number:
    """Return H = Δp / (ρ g) in m.

    >>> head_from_pressure(98066.5, 1000.0)
    10.0
    """
    return dp / (density * GRAVITY)


def pressure_from_head(head: Number, density: Number | float) -> Number:
    """Return Δp = ρ g H in Pa."""
    return head * density * GRAVITY
