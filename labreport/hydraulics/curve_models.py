"""The models of a pump curve, in scaled variables: q = flow and p = Δp, each over its largest reading."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from labreport.hydraulics.equation import Terms, evaluate
from labreport.numerics import Array
from labreport.numerics.regression import Solution, deviation, least_squares, powers

Model = Literal["linear", "quadratic", "cubic", "power", "spline"]
Span = tuple[float, float]  # the smallest and the largest q that was read

NODES = 161  # of the polyline across the readings; a parabola is then met to 0.001 %
_EXPONENTS = np.geomspace(1.0, 20.0, 25)


@dataclass(frozen=True, eq=False)
class Shape:
    model: Model
    parameters: Array
    unit_errors: Array  # as in `regression.Solution`
    deviation: float  # of the settings about the curve, in the fitted variable
    dof: int
    trace: Callable[[Array], tuple[Array, Array]]  # parameters to q and p across the readings
    terms: Callable[[Array], Terms] | None = None  # parameters to equation; a spline has none

    @property
    def slopes(self) -> Array:
        q, p = self.trace(self.parameters)
        return np.diff(p) / np.diff(q)


def polynomial(model: Model, q: Array, p: Array, exponents: tuple[float, ...], span: Span) -> Shape:
    """Fit p = Σ aᵢ · q^exponentᵢ."""
    solution = least_squares(powers(q, exponents), p)
    return _explicit(
        model, span, solution, lambda factors: tuple(zip(factors.tolist(), exponents, strict=True))
    )


def power_law(q: Array, p: Array, span: Span) -> Shape:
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
    return _explicit("power", span, solution, lambda a: ((float(a[0]), 0), (float(a[1]), float(a[2]))))


def _best_exponent(q: Array, p: Array, exponents: Array) -> float:
    terms = q[:, None] ** exponents
    terms -= terms.mean(axis=0)
    explained = (p @ terms) ** 2 / np.maximum(np.square(terms).sum(axis=0), 1e-300)
    return float(exponents[np.argmax(explained)])


def _explicit(model: Model, span: Span, solution: Solution, terms: Callable[[Array], Terms]) -> Shape:
    nodes = np.linspace(*span, NODES)
    return Shape(
        model,
        solution.parameters,
        solution.unit_errors,
        deviation(solution.residuals, solution.dof),
        solution.dof,
        lambda parameters: (nodes, evaluate(terms(parameters), nodes)),
        terms,
    )
