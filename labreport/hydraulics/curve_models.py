"""The models of a pump curve, in scaled variables: q = flow and p = Δp, each over its largest reading."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from labreport.hydraulics.equation import Terms, evaluate
from labreport.numerics import Array
from labreport.numerics.regression import Solution, deviation, least_squares, powers

Model = Literal["linear", "quadratic", "cubic", "power", "spline"]

NODES = 161  # of the polyline across the readings; a parabola is then met to 0.001 %
_ROWS_FOR_EXPONENT = 10_000  # of a longer table, evenly chosen rows settle the exponent
_EXPONENTS = np.geomspace(1.0, 20.0, 25)
# Bounds on a spline's slope in turned axes. They stand for dp/dq = −99, −0.001 and +0.5.
_STEEPEST, _FLATTEST, _RISING = -0.98, 0.998, 3.0


@dataclass(frozen=True, eq=False)
class Shape:
    model: Model
    parameters: Array
    unit_errors: Array  # as in `regression.Solution`
    deviation: float  # of the readings about the curve, in the fitted variable
    dof: int
    distance: float  # the readings' standard deviation at right angles to the curve
    trace: Callable[[Array], tuple[Array, Array]]  # parameters to q and p across the readings
    terms: Callable[[Array], Terms] | None = None  # parameters to equation; a spline has none

    @property
    def slopes(self) -> Array:
        q, p = self.trace(self.parameters)
        return np.diff(p) / np.diff(q)


def polynomial(model: Model, q: Array, p: Array, exponents: tuple[float, ...]) -> Shape:
    """Fit p = Σ aᵢ · q^exponentᵢ."""
    solution = least_squares(powers(q, exponents), p)
    return _explicit(model, q, solution, lambda factors: tuple(zip(factors.tolist(), exponents, strict=True)))


def power_law(q: Array, p: Array) -> Shape:
    """Fit p = A + B · q^C for q ≥ 0, with C between 1 and 20 and to two decimals."""
    coarse = _best_exponent(q, p, _EXPONENTS)
    fine = np.unique(np.geomspace(max(coarse / 1.14, 1.0), coarse * 1.14, 41).round(2))
    exponent = _best_exponent(q, p, fine)
    design = powers(q, (0, exponent))
    linear = least_squares(design, p)
    by_exponent = linear.parameters[1] * design[:, 1] * np.log(np.maximum(q, 1e-300))
    errors = least_squares(np.column_stack((design, by_exponent)), p).unit_errors
    if np.abs(errors[:, 2]).max() * max(deviation(linear.residuals, len(q) - 3), 1e-3) > _EXPONENTS[-1]:
        # The readings say nothing about the exponent, and a first-order error of it would mean nothing.
        errors = np.column_stack((linear.unit_errors, np.zeros(len(linear.unit_errors))))
    solution = Solution(np.append(linear.parameters, exponent), linear.residuals, len(q) - 3, errors)
    return _explicit("power", q, solution, lambda a: ((float(a[0]), 0), (float(a[1]), float(a[2]))))


def _best_exponent(q: Array, p: Array, exponents: Array) -> float:
    every = len(q) // _ROWS_FOR_EXPONENT + 1
    q, p = q[::every], p[::every]
    terms = q[:, None] ** exponents
    terms -= terms.mean(axis=0)
    explained = (p @ terms) ** 2 / np.maximum(np.square(terms).sum(axis=0), 1e-300)
    return float(exponents[np.argmax(explained)])


def _explicit(model: Model, q: Array, solution: Solution, terms: Callable[[Array], Terms]) -> Shape:
    nodes = np.linspace(q.min(), q.max(), NODES)
    slope = np.interp(q, nodes, np.gradient(evaluate(terms(solution.parameters), nodes), nodes))
    distance = deviation(solution.residuals / np.hypot(1, slope), solution.dof)
    return Shape(
        model,
        solution.parameters,
        solution.unit_errors,
        deviation(solution.residuals, solution.dof),
        solution.dof,
        distance,
        lambda parameters: (nodes, evaluate(terms(parameters), nodes)),
        terms,
    )


def spline(q: Array, p: Array, knots: int, may_rise: bool) -> Shape:
    """Fit a quadratic spline in axes turned by 45°: t = q + p over s = q − p.

    A falling curve is a function there even where it stands upright, with a slope between −1 and 1. So bounds
    on the slope keep it monotone, and scatter in flow counts as much as scatter in Δp.
    """
    s, t = q - p, q + p
    distinct = np.unique(s.round(9))
    if len(distinct) < 2:
        distinct = distinct + np.array([0.0, 1.0])
    places = np.quantile(distinct, np.linspace(0, 1, knots))
    solution = _bounded(_spline_basis(s, places), t, _STEEPEST, _RISING if may_rise else _FLATTEST)
    nodes = _spline_nodes(q, places, solution.parameters)
    basis = _spline_basis(nodes, places)
    slope = np.interp(s, places, solution.parameters[1:])
    distance = deviation(solution.residuals / np.sqrt(2 + 2 * slope**2), solution.dof)

    def trace(parameters: Array) -> tuple[Array, Array]:
        turned = basis @ parameters
        return (turned + nodes) / 2, (turned - nodes) / 2

    scatter = deviation(solution.residuals, solution.dof)
    return Shape("spline", solution.parameters, solution.unit_errors, scatter, solution.dof, distance, trace)


def _spline_nodes(q: Array, places: Array, parameters: Array) -> Array:
    """Return values of s that start at the smallest flow, so that a shut-off reading is not extrapolated."""
    wide = np.linspace(places[0] - 1, places[-1], 4 * NODES)
    start = np.interp(q.min(), (_spline_basis(wide, places) @ parameters + wide) / 2, wide)
    return np.linspace(min(float(start), places[-1] - 1e-3), places[-1], NODES)


def _spline_basis(s: Array, knots: Array) -> Array:
    """Return a constant and the integrals of hat functions, whose parameters are the slopes at the knots."""
    widths = np.diff(knots)
    into = np.clip(s[:, None] - knots[:-1], 0, widths)
    later = into**2 / (2 * widths)
    basis = np.zeros((len(s), len(knots) + 1))
    basis[:, 0] = 1
    basis[:, 1:-1] += into - later
    basis[:, 2:] += later
    basis[:, 1] += np.minimum(s - knots[0], 0)
    return basis


def _bounded(design: Array, values: Array, lowest: float, highest: float) -> Solution:
    """Fit with all parameters but the first within bounds, pinning the worst offender until none is left."""
    parameters = np.zeros(design.shape[1])
    free = np.ones(design.shape[1], dtype=bool)
    while True:
        part = least_squares(design[:, free], values - design[:, ~free] @ parameters[~free])
        parameters[free] = part.parameters
        allowed = np.concatenate((parameters[:1], np.clip(parameters[1:], lowest, highest)))
        worst = int(np.argmax(np.abs(parameters - allowed)))
        if parameters[worst] == allowed[worst]:
            break
        parameters[worst], free[worst] = allowed[worst], False
    errors = np.zeros((len(part.unit_errors), len(parameters)))
    errors[:, free] = part.unit_errors
    return Solution(parameters, part.residuals, len(values) - len(parameters), errors)
