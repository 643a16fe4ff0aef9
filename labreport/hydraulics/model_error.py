"""How far a fitted curve lies from other models that follow the readings about as well."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from labreport.hydraulics.curve import Curve
from labreport.hydraulics.curve_models import Shape, polynomial, power_law
from labreport.hydraulics.equation import Terms, evaluate
from labreport.hydraulics.selection import CLOSE_ENOUGH
from labreport.numerics import Array

_AS_GOOD = 1.5  # times the chosen model's scatter
_NODES = 9


@dataclass(frozen=True)
class Rivals:
    """The equations of the models that the readings do not speak against."""

    equations: list[Terms]
    parabola: Terms | None  # where it was passed over although it is among them


def find_rivals(q: Array, p: Array, chosen: Shape, unscaled: Callable[[Terms], Terms]) -> Rivals:
    """Try the parabola, the cubic and the power law. The best of them always counts."""
    flows = len(np.unique(q))
    shapes = [polynomial("quadratic", q, p, (0, 1, 2) if flows > 2 else (0, 2))]
    shapes += [power_law(q, p)] if flows > 2 and q.min() >= 0 else []
    shapes += [polynomial("cubic", q, p, (0, 1, 2, 3))] if flows > 4 else []
    as_good = max(_AS_GOOD * chosen.distance, CLOSE_ENOUGH)
    allowed = max(as_good, min(shape.distance for shape in shapes))
    equations = [unscaled(s.terms(s.parameters)) for s in shapes if s.terms and s.distance <= allowed]
    is_parabola = chosen.model == "quadratic" and len(chosen.parameters) == 3
    passed_over = not is_parabola and shapes[0].distance <= as_good
    return Rivals(equations, equations[0] if passed_over else None)


def largest_gap(curve: Curve, rivals: list[Terms], start: float, stop: float) -> tuple[Array, Array]:
    """Return ascending flows between the readings' end `start` and `stop`, and the rivals' largest gap there.

    Only what the gap gains beyond the readings counts. It is at most the curve's highest Δp.
    """
    flow = np.linspace(start, stop, _NODES)
    gaps = np.array([evaluate(terms, flow) - curve.dp_at(flow) for terms in rivals])
    largest = np.minimum(np.abs(gaps - gaps[:, :1]).max(axis=0), curve.peak[1])
    order = np.argsort(flow)
    return flow[order], largest[order]
