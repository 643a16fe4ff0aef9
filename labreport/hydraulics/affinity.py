"""The coefficients that the affinity laws leave unchanged, and a pump's map over speed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from labreport.hydraulics.curve import Curve
from labreport.hydraulics.power import efficiency_along
from labreport.hydraulics.similarity import Similarity
from labreport.numerics import Array

_ACROSS, _BETWEEN = 161, 8  # the map's grid: along a curve, and from one speed to the next
_ALONG_PARABOLA = 41  # points
_APART = 0.3  # of the distance that the affinity laws give two curves


def tip_speed(speed: Array, diameter: float) -> Array:
    """Return the impeller's circumferential speed u = π D n in m/s, for n in 1/min.

    >>> tip_speed(np.array([600.0]), 1 / math.pi).round(9)
    array([10.])
    """
    return math.pi * diameter * speed / 60


def flow_coefficient(flow: Array, tip: Array, diameter: float) -> Array:
    """Return φ = V̇ / (u · π D²/4)."""
    return flow / (tip * math.pi * diameter**2 / 4)


def head_coefficient(dp: Array, tip: Array, density: Array) -> Array:
    """Return ψ = 2 Δp / (ρ u²), which is 2 g H / u²."""
    return 2 * dp / (density * tip**2)


def power_coefficient(power: Array, tip: Array, density: Array, diameter: float) -> Array:
    """Return λ = 2 P₂ / (ρ u³ · π D²/4), which is φ ψ / η."""
    return 2 * power / (density * tip**3 * math.pi * diameter**2 / 4)


def parabola(flow: float, dp: float, reach: float = 1.0) -> tuple[Array, Array]:
    """Return the points that correspond to one point at speeds from zero to `reach` times its own."""
    speeds = Similarity(np.linspace(0.0, reach, _ALONG_PARABOLA))
    return speeds.flow(np.array(flow)), speeds.dp(np.array(dp))


@dataclass(frozen=True, eq=False)
class Stage:
    """A pump at one measured speed."""

    speed: float
    pump: Curve
    power: Curve  # in W over flow

    def along(self, reduced_flow: Array) -> Array:
        """Return Δp/n² and η at each V̇/n; η is NaN beyond the readings."""
        from_unit_speed = Similarity(self.speed)
        flow = from_unit_speed.flow(reduced_flow)
        beyond = self.pump.extrapolated(flow) | self.power.extrapolated(flow)
        eta = np.where(beyond, np.nan, efficiency_along(self.pump, self.power, flow))
        return np.array([from_unit_speed.reversed().dp(self.pump.at(flow)), eta])


def efficiency_lines(stages: Sequence[Stage]) -> dict[float, list[Array]]:
    """Return for round efficiencies the pieces of their line, each as rows of flow and Δp.

    Efficiency is interpolated along the affinity parabolas, and only where the readings of both neighbouring
    speeds reach.
    """
    from contourpy import contour_generator

    flow, dp, eta = _field(sorted(stages, key=lambda stage: stage.speed))
    if np.isnan(eta).all() or not 0 < np.nanmax(eta) <= 1:
        return {}
    contours = contour_generator(flow, dp, np.ma.masked_invalid(eta), corner_mask=False)
    found = {level: contours.lines(level) for level in round_levels(float(np.nanmax(eta)))}
    return {level: [np.asarray(piece) for piece in pieces] for level, pieces in found.items() if len(pieces)}


def _field(stages: Sequence[Stage]) -> tuple[Array, Array, Array]:
    """Return flow, Δp and η on a grid of speed by V̇/n."""
    reduced = np.linspace(0.0, max(stage.power.known[1] / stage.speed for stage in stages), _ACROSS)
    speeds, layers = [stages[0].speed], [stages[0].along(reduced)]
    for low, high in pairwise(stages):
        lower, upper = layers[-1], high.along(reduced)
        apart = np.where(_apart(low, high, reduced), 1.0, np.nan)
        for share in np.arange(1, _BETWEEN) / _BETWEEN:
            speeds.append(low.speed + share * (high.speed - low.speed))
            layers.append((lower + share * (upper - lower)) * [np.ones(_ACROSS), apart])
        speeds.append(high.speed)
        layers.append(upper)
    from_unit_speed, grid = Similarity(np.array(speeds)[:, None]), np.array(layers)
    return from_unit_speed.flow(reduced), from_unit_speed.dp(grid[:, 0]), grid[:, 1]


def _apart(low: Stage, high: Stage, reduced_flow: Array) -> np.ndarray:
    """Whether the faster curve lies clearly above the slower: where they touch, nothing lies between them."""
    flow = reduced_flow * low.speed
    slower = low.pump.at(flow)
    expected = low.pump.scaled(high.speed / low.speed).at(flow) - slower
    return np.asarray(high.pump.at(flow) - slower > _APART * np.abs(expected))


def round_levels(highest: float) -> list[float]:
    """Return round efficiencies below the highest, closer together near it, where the hill is flat.

    >>> round_levels(0.683), round_levels(0.531)
    ([0.4, 0.5, 0.55, 0.6, 0.65, 0.67], [0.3, 0.4, 0.45, 0.5, 0.52])
    """
    top = 99 * highest  # in %, and a little lower, so that the last line is more than a dot
    unit = 1.0 if top > 25 else 0.5 if top > 12 else 0.2 if top > 5 else 0.05
    levels: set[float] = set()
    for step, lowest in ((10 * unit, 0.45 * top), (5 * unit, 0.8 * top), (unit, top - unit)):
        levels |= {step * count for count in range(math.floor(lowest / step) + 1, math.floor(top / step) + 1)}
    return sorted({round(level / 100, 4) for level in levels})
