"""Pressure loss in pipes, fittings and devices, and the system curve that follows from it.

Equivalent lengths and the materials' factors are figures of the EDUR worksheet on pipe friction.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from labreport.hydraulics.curve import Curve
from labreport.numerics import Array

LAMINAR_BELOW = 2300.0  # Re
TURBULENT_FROM = 4000.0  # between the two, the flow may be either
GALVANISED_ROUGHNESS = 0.15e-3  # m
# What each material loses in turbulent flow, over the loss of galvanised steel.
MATERIALS = {
    "galvanised": 1.0, "new_steel": 0.85, "copper": 0.7, "plastic": 0.7, "old_steel": 1.25, "encrusted": 1.7,
}  # fmt: skip
TABLE_SIZES = (20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250)  # DN
FITTINGS = {  # equivalent lengths in m at 2 m/s, for each of those sizes
    "gate_valve": (0.2, 0.3, 0.4, 0.5, 0.7, 0.9, 1.2, 1.5, 1.9, 2.3, 3.3, 4.6),
    "globe_valve": (4, 5, 7, 9, 12, 16, 20, 25, 31, 38, 52, 66),
    "free_flow_valve": (1.0, 1.4, 1.6, 2.3, 3.0, 4.0, 5.3, 6.8, 8.4, 11, 15, 19.5),
    "check_valve": (2.4, 3.3, 4.1, 5.8, 7.8, 10.6, 13.8, 17, 21, 26, 35, 44),
    "foot_valve": (3.0, 4.1, 5.1, 7.3, 9.7, 13.2, 17.2, 21, 26, 32, 43.5, 55),
    "bend_90": (0.3, 0.4, 0.5, 0.7, 1.0, 1.3, 1.7, 2.1, 2.7, 3.2, 4.5, 6.0),
    "elbow_90": (0.9, 1.3, 1.5, 2.2, 2.9, 4.0, 5.2, 6.8, 8.7, 10.6, 14.5, 19),
}
NOMINAL_SIZES = (
    6,
    8,
    10,
    15,
    *TABLE_SIZES,
    300,
    350,
    400,
    450,
    *range(500, 1001, 100),
    *range(1200, 2001, 200),
)

_SAME_SIZE = 1.1  # a real bore may fall this much short of its nominal size
_NODES = np.append(0.0, np.geomspace(1e-4, 100.0, 1201))  # in typical flows; meets a parabola to 0.004 %
_JUMP = 1e-6  # half the width of the step at the end of laminar flow, as a share of that flow


class Liquid(NamedTuple):
    density: float
    viscosity: float  # dynamic, Pa·s


def friction_factor(reynolds: float, relative_roughness: float) -> float:
    """Return Darcy's λ: 64/Re below Re 2300, and above it the root of Colebrook's equation.

    >>> round(friction_factor(1e5, 1e-4), 6), friction_factor(1000, 1e-4)
    (0.018514, 0.064)
    """
    return float(_friction_factors(np.array([reynolds], dtype=float), relative_roughness)[0])


def _friction_factors(reynolds: Array, relative_roughness: float) -> Array:
    from fluids.friction import Clamond  # solves Colebrook's equation to the last digit

    factors = np.divide(64.0, reynolds, out=np.zeros_like(reynolds), where=reynolds > 0)
    turbulent = reynolds >= LAMINAR_BELOW
    factors[turbulent] = [Clamond(number, relative_roughness) for number in reynolds[turbulent].tolist()]
    return factors


def equivalent_length(fitting: str, size: float) -> float:
    """Return the length in m of straight pipe that loses as much as a fitting of this size in mm.

    Between the table's sizes it is interpolated; beyond them it keeps its ratio to the bore.

    >>> equivalent_length("bend_90", 80), equivalent_length("bend_90", 90), equivalent_length("bend_90", 500)
    (1.7, 1.9, 12.0)
    """
    listed = min(max(size, TABLE_SIZES[0]), TABLE_SIZES[-1])
    return float(np.interp(listed, TABLE_SIZES, FITTINGS[fitting])) * (size / listed)


@dataclass(frozen=True)
class Conduit:
    """A pipe with its fittings: Δp = (λ · l/d + ζ) · ρ v²/2, after Darcy and Weisbach.

    >>> pipe = Conduit(50, 0.08, fittings=(("bend_90", 4), ("gate_valve", 2)))  # EDUR worksheet
    >>> round(pipe.total_length, 1), round(pipe.velocity(25 / 3600), 1)
    (59.2, 1.4)
    """

    length: float
    diameter: float
    roughness: float = GALVANISED_ROUGHNESS
    material_factor: float = 1.0  # on λ in turbulent flow; the wall has no say in laminar flow
    fixed_friction: float | None = None  # λ at every flow, in place of the two
    fittings: tuple[tuple[str, int], ...] = ()  # name and count
    zeta: float = 0.0
    dn: int | None = None

    @property
    def area(self) -> float:
        return math.pi / 4 * self.diameter**2

    @property
    def size(self) -> float:
        """The size of its fittings, in mm."""
        return self.dn or self.diameter * 1e3

    @property
    def fitting_length(self) -> float:
        return sum(count * equivalent_length(name, self.size) for name, count in self.fittings)

    @property
    def total_length(self) -> float:
        return self.length + self.fitting_length

    def velocity(self, flow: float) -> float:
        return flow / self.area

    def reynolds(self, flow: float, liquid: Liquid) -> float:
        return self.velocity(flow) * self.diameter * liquid.density / liquid.viscosity

    def friction(self, flow: Array, liquid: Liquid) -> Array:
        """Return λ at each flow."""
        if self.fixed_friction is not None:
            return np.full(len(flow), self.fixed_friction)
        reynolds = flow * self.reynolds(1.0, liquid)
        factors = _friction_factors(reynolds, self.roughness / self.diameter)
        return np.where(reynolds < LAMINAR_BELOW, factors, self.material_factor * factors)

    def loss(self, flow: Array, liquid: Liquid) -> Array:
        resistance = self.friction(flow, liquid) * self.total_length / self.diameter + self.zeta
        return resistance * liquid.density / 2 * (flow / self.area) ** 2

    def widened(self) -> Conduit | None:
        """Return the same pipe and fittings in the next larger nominal size, if there is one.

        >>> Conduit(10, 0.080, dn=80).widened().dn, Conduit(10, 0.0779).widened().dn
        (100, 100)
        """
        least = max(self.dn or 0, _SAME_SIZE * self.diameter * 1e3)
        dn = next((size for size in NOMINAL_SIZES if size > least), None)
        return None if dn is None else replace(self, diameter=dn / 1e3, dn=dn)


@dataclass(frozen=True)
class Resistance:
    """A device with one known point, whose loss grows with the square of flow."""

    flow: float
    dp: float

    def loss(self, flow: Array, liquid: Liquid) -> Array:
        return self.dp * (flow / self.flow) ** 2


Part = Conduit | Resistance


def loss_at(part: Part, flow: float, liquid: Liquid) -> float:
    return float(part.loss(np.array([flow]), liquid)[0])


def typical_flow(parts: Sequence[Part], velocity: float) -> float:
    """Return the flow that has this velocity in the narrowest pipe; with no pipe, a device's known flow."""
    pipes = [velocity * part.area for part in parts if isinstance(part, Conduit)]
    return min(pipes or [part.flow for part in parts if isinstance(part, Resistance)])


def pipe_curve(parts: Sequence[Part], static: float, liquid: Liquid) -> Curve:
    """Return Δp = Δp_static + the losses of parts in a row. It steps up where a pipe turns turbulent."""
    flow = _NODES * typical_flow(parts, 1.0)
    turns = [LAMINAR_BELOW / part.reynolds(1.0, liquid) for part in parts if isinstance(part, Conduit)]
    steps = np.outer([turn for turn in turns if turn < flow[-1] / 2], (1 - _JUMP, 1 + _JUMP))
    flow = np.unique(np.append(flow, steps))
    losses = sum((part.loss(flow, liquid) for part in parts), np.zeros_like(flow))
    return Curve(flow, static + losses, known=(0.0, float(flow[-1])))


def level_curve(static: float) -> Curve:
    """Return the curve of a system without losses."""
    flow = np.array([0.0, 1e3])
    return Curve(flow, np.full(2, static), known=(0.0, float(flow[-1])))
