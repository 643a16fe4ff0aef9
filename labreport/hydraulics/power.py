"""Power and efficiency of a pump, and the curve of its input power over flow."""

import math
from dataclasses import dataclass

import numpy as np

from labreport.hydraulics.curve import Curve
from labreport.numerics import Array
from labreport.numerics.regression import deviation, least_squares, powers
from labreport.numerics.uncertainty import STEP

_NODES = 161
_CUBIC_FROM, _CLEARLY_BETTER = 6, 0.9  # different flows, and the share of the parabola's scatter
_SWING = 0.02  # of the largest power: by so much a curve may leave the readings in a gap between them
_LOOSE = 1.5  # the curve's uncertainty over that of one reading, from which on a gap is too wide for a cubic


def shaft_power(torque: Array, speed: Array) -> Array:
    """Return P₂ = 2π n M in W, for M in N·m and n in 1/min.

    >>> shaft_power(np.array([9.549]), np.array([1000.0])).round()  # M = 9549 · P/n, with P in kW
    array([1000.])
    """
    return 2 * math.pi * speed / 60 * torque


def efficiency(useful: Array, spent: Array) -> Array:
    """Return η = useful/spent power; NaN where none is spent, or where the flow drives the pump.

    >>> efficiency(np.array([30.0, 0.0, -2.0]), np.array([60.0, 0.0, 60.0]))
    array([0.5, nan, nan])
    """
    defined = (spent > 0) & (useful >= 0)
    return np.asarray(np.divide(useful, spent, out=np.full(spent.shape, np.nan), where=defined))


def specific_speed(speed: float, flow: float, head: float) -> float:
    """Return n_q = n √Q / H^0.75 in 1/min: the speed of a similar pump that lifts 1 m³/s by 1 m.

    >>> specific_speed(1600, 0.04, 16)
    40.0
    """
    return speed * math.sqrt(flow) / math.pow(head, 0.75)


@dataclass(frozen=True, eq=False)
class PowerFit:
    """A polynomial for power over flow. Its curves hold power in W where a pump's curve holds Δp."""

    degree: int
    known: tuple[float, float]
    parameters: Array
    errors: Array  # one row for each independent error that a scatter of 1 W leaves in the parameters
    residuals: Array
    scatter: float | None  # None where the polynomial must pass through every reading

    @property
    def curve(self) -> Curve:
        return self._curve(self.parameters)

    @property
    def dof(self) -> int:
        return len(self.residuals) - len(self.parameters)

    def variants(self, scatter: float) -> list[Curve]:
        """Return the curve for each independent error that this scatter of the readings leaves in it."""
        return [self._curve(self.parameters + STEP * scatter * error) for error in self.errors if scatter]

    def through(self, flow: Array, power: Array) -> Curve:
        """Return the curve of the same degree and range through slightly different readings."""
        return self._curve(_polynomial(flow, power, self.degree, self.known).parameters)

    def _curve(self, parameters: Array) -> Curve:
        flow = np.linspace(*self.known, _NODES)
        return Curve(flow, _design(flow, self.degree, self.known) @ parameters, self.known)


def fit_power(flow: Array, power: Array, span: tuple[float, float] | None = None) -> PowerFit | None:
    """Fit a parabola; a cubic where it is better, a line where the parabola would reach zero or dip in a gap.

    The curve covers the flows of `span`, by default those of the readings.

    >>> round(fit_power(np.array([0.0, 1, 2, 3]), np.array([50.0, 59, 66, 71])).curve.at(1.5), 6)
    62.75
    """
    if len(flow) < 2 or np.ptp(flow) <= 1e-6 * np.abs(flow).max():
        return None
    low, high = span or (flow.min(), flow.max())
    known, flows = (float(low), float(high)), len(np.unique(flow))
    fits = [_polynomial(flow, power, degree, known) for degree in (2, 1) if degree < flows]
    if flows >= _CUBIC_FROM and (scatter := fits[0].scatter or 0.0) > 1e-3 * np.abs(power).max():
        cubic = _polynomial(flow, power, 3, known)
        fits = [cubic, *fits] if (cubic.scatter or 0.0) < _CLEARLY_BETTER * scatter else fits
    positive = (fit for fit in fits if fit.curve.dp.min() > 1e-3 * np.abs(power).max())
    return next((fit for fit in positive if fit.degree == 1 or _is_backed(fit, flow, power)), None)


def _is_backed(fit: PowerFit, flow: Array, power: Array) -> bool:
    """Tell whether the readings back a polynomial between them too, where a gap leaves it free to swing."""
    between = np.linspace(flow.min(), flow.max(), _NODES)
    slack = _SWING * np.abs(power).max()
    dip = min(power.min(), fit.curve.at(flow).min()) - fit.curve.at(between).min()
    unit_error = np.linalg.norm(_design(between, fit.degree, fit.known) @ fit.errors.T, axis=1).max()
    is_loose = unit_error > _LOOSE and unit_error * (fit.scatter or 0.0) > slack
    return bool(dip <= slack and not (is_loose and fit.degree > 2))


def _polynomial(flow: Array, power: Array, degree: int, known: tuple[float, float]) -> PowerFit:
    found = least_squares(_design(flow, degree, known), power)
    scatter = deviation(found.residuals, found.dof) if found.dof > 0 else None
    return PowerFit(degree, known, found.parameters, found.unit_errors, found.residuals, scatter)


def _design(flow: Array, degree: int, known: tuple[float, float]) -> Array:
    return powers((flow - known[0]) / (known[1] - known[0]), tuple(range(degree + 1)))


def efficiency_along(pump: Curve, power: Curve, flow: Array) -> Array:
    """Return η = V̇ · Δp / P from the two fitted curves, so that all three agree with each other."""
    return np.asarray(flow * pump.at(flow) / power.at(flow))


def vertex(flow: Array, values: Array) -> float:
    """Return the flow at the vertex of the parabola through values near a peak; NaN if it has no top.

    >>> round(vertex(np.array([0.0, 1, 2]), np.array([0.0, 3, 2])), 9)
    1.25
    """
    middle, width = flow.mean(), np.ptp(flow)
    _, slope, bend = least_squares(powers((flow - middle) / width, (0, 1, 2)), values).parameters
    return float(middle - width * slope / (2 * bend)) if bend < 0 else math.nan
