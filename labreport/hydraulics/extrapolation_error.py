"""How far other models that fit the readings about as well would differ beyond them."""

import numpy as np

from labreport.hydraulics.curve import Curve
from labreport.hydraulics.curve_models import Shape, polynomial, power_law
from labreport.hydraulics.equation import Terms, evaluate
from labreport.hydraulics.selection import CLOSE_ENOUGH
from labreport.numerics import Array

_AS_GOOD = 1.5  # times the chosen model's scatter
_NODES = 9


def rival_equations(q: Array, p: Array, chosen: Shape) -> list[Terms]:
    """Return the parabola, the cubic and the power law, as far as the readings do not speak against them."""
    flows = len(np.unique(q))
    shapes = [polynomial("quadratic", q, p, (0, 1, 2) if flows > 2 else (0, 2))]
    shapes += [power_law(q, p)] if flows > 2 and q.min() >= 0 else []
    shapes += [polynomial("cubic", q, p, (0, 1, 2, 3))] if flows > 4 else []
    best = min(shape.distance for shape in shapes)
    allowed = max(_AS_GOOD * chosen.distance, CLOSE_ENOUGH, best)
    return [shape.terms(shape.parameters) for shape in shapes if shape.terms and shape.distance <= allowed]


def largest_gap(curve: Curve, rivals: list[Terms], start: float, stop: float) -> tuple[Array, Array]:
    """Return ascending flows between the readings' end `start` and `stop`, and the rivals' largest gap there.

    Only what the gap gains beyond the readings counts. It is at most the curve's highest Δp.
    """
    flow = np.linspace(start, stop, _NODES)
    gaps = np.array([evaluate(terms, flow) - curve.dp_at(flow) for terms in rivals])
    largest = np.minimum(np.abs(gaps - gaps[:, :1]).max(axis=0), curve.peak[1])
    order = np.argsort(flow)
    return flow[order], largest[order]
