"""Power and efficiency along a pump's curve: as a table, at one flow, and at the best point."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from labreport.evaluation.results.points import CURVE_POINTS, on_curve
from labreport.evaluation.results.power import (
    EFFICIENCY_OF,
    POWER_KINDS,
    QUANTITIES,
    SHAFT,
    Duty,
    Estimate,
    Power,
)
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.table import column, result_table
from labreport.hydraulics.curve import Curve, crossing
from labreport.hydraulics.power import efficiency, efficiency_along, vertex
from labreport.hydraulics.similarity import UNCHANGED, Similarity
from labreport.numerics import Array
from labreport.numerics.interpolation import misfit
from labreport.numerics.uncertainty import STEP, Source, Uncertain, drop_if_none, propagate, resting_on

_REACH = 0.1  # of the largest flow: so far beyond its readings a power is still given
_SEARCH = 401  # flows at which the top is looked for
_NEAR, _WIDE = 8, 48  # of those on each side: they settle where the top lies, and how errors move it
_PLAIN_SCATTER = 0.01  # of the largest reading: a fit that misses the readings by no more is kept as it is


def add_model_uncertainty(
    line: Uncertain[Curve], flow: Array, read: Array, source: Source, follow: bool = False
) -> Uncertain[Curve]:
    """Add the choice of model: the way from a fitted curve to one through its readings is an error limit.

    An efficiency's top is so flat that a slight misfit moves it far. With `follow`, the curve is also drawn
    towards the readings, the more so the further it misses them. That suits a pump curve, which may have a
    knee; a power curve has none, and would only follow its scatter.
    """
    found = misfit(line.value.at, flow, read)
    if found is None:
        return line
    correction, size = found
    largest = np.abs(read).max()
    if size <= 1e-9 * largest:
        return line
    weight = max(1 - (_PLAIN_SCATTER * largest / size) ** 2, 0.0) if follow else 0.0

    def moved(curve: Curve, share: float) -> Curve:
        return Curve(curve.flow, curve.dp + share * correction(curve.flow), curve.known)

    followed = line.map(lambda curve: moved(curve, weight)) if weight else line
    choice = {source: moved(followed.value, STEP / math.sqrt(3))}
    return replace(followed, variants={**followed.variants, **choice})


@dataclass(frozen=True, eq=False)
class PerformanceCurves:
    """A pump's curve and its curves of input power, at one speed."""

    pump: Uncertain[Curve]
    inputs: Mapping[str, Uncertain[Curve]]
    pump_for_power: Uncertain[Curve]  # the pump's curve as `Power.pump_line`, which gives the hydraulic power

    @staticmethod
    def of(pump: Uncertain[Curve], power: Power | None) -> PerformanceCurves:
        power = power or Power()
        inputs = {name: given.line for name, given in power.inputs.items() if given.line}
        return PerformanceCurves(pump, inputs or power.sheet_lines, power.pump_line or pump)

    def scaled(self, ratio: Uncertain[float], impeller: Similarity = UNCHANGED) -> PerformanceCurves:
        """Return the curves at `ratio` times the speed, and converted to another `impeller`."""

        def convert(line: Uncertain[Curve], law: Callable[[Similarity, float], float]) -> Uncertain[Curve]:
            def stretch(curve: Curve, factor: float) -> Curve:
                similarity = replace(impeller, speed_ratio=factor)
                return curve.stretched(similarity.flow(1.0), law(similarity, 1.0))

            return propagate(stretch, line, ratio)

        inputs = {name: convert(line, Similarity.power) for name, line in self.inputs.items()}
        pump = convert(self.pump, Similarity.dp)
        return PerformanceCurves(pump, inputs, convert(self.pump_for_power, Similarity.dp))

    def points(self) -> pd.DataFrame | None:
        """Return `flow` and `QUANTITIES`; a power and its efficiency are NaN beyond its readings."""
        if not self.inputs:
            return None
        ends = [end for line in self.inputs.values() for end in line.value.known]
        flow = np.linspace(max(min(ends), 0.0), max(ends), CURVE_POINTS)
        hydraulic = self.pump_for_power.map(lambda curve: flow * curve.at(flow))
        powers = {
            name: line.map(lambda curve: np.where(curve.extrapolated(flow), np.nan, curve.at(flow)))
            for name, line in self.inputs.items()
        }
        return result_table({"flow": column(flow, "flow"), **chain(hydraulic, powers)})

    def at(self, flow: Uncertain[float]) -> dict[str, Uncertain[float]]:
        """Return those of `QUANTITIES` that the readings back at this flow."""
        hydraulic = propagate(lambda curve, at: at * curve.at(at), self.pump_for_power, flow)
        found = {"hydraulic_power": hydraulic}
        for name, line in self.inputs.items():
            low, high = line.value.known
            is_within_reach = low - _REACH * high <= flow.value <= (1 + _REACH) * high
            if is_within_reach and line.value.at(flow.value) > 0:
                found[name] = propagate(Curve.at, line, flow)
                if hydraulic.value >= 0:
                    found[EFFICIENCY_OF[name]] = propagate(np.divide, hydraulic, found[name])
        return found

    def duty(self, flow: Uncertain[float]) -> Duty:
        point, found = on_curve(self.pump, flow), self.at(flow)
        used = [line.value for name, line in self.inputs.items() if name in found]
        beyond = point.extrapolated or any(line.extrapolated(flow.value) for line in used)
        values = {
            name: Estimate.of(found[name], POWER_KINDS[name], beyond) for name in QUANTITIES if name in found
        }
        return Duty(point, values, beyond)

    def operating(self, system: Uncertain[Curve]) -> Duty | None:
        flow = drop_if_none(propagate(crossing, self.pump, system))
        return self.duty(flow) if flow else None

    def best_flow(self, name: str) -> tuple[Uncertain[float], bool] | None:
        """Return the flow of the highest efficiency, and whether that is an end of the readings."""
        pump, power = self.pump_for_power, self.inputs[name]
        low, high = power.value.known
        flow = np.linspace(max(low, 0.0), high, _SEARCH)
        eta = efficiency_along(pump.value, power.value, flow)
        top = int(np.argmax(eta))
        if not 0 < eta[top] <= 1:
            return None
        if top in (0, _SEARCH - 1):
            return resting_on(Uncertain(float(flow[top])), pump, power), True
        near, wide = (slice(max(top - reach, 0), top + reach + 1) for reach in (_NEAR, _WIDE))
        best = vertex(flow[near], eta[near])
        if not flow[top - 1] <= best <= flow[top + 1]:
            best = float(flow[top])
        at = flow[wide]
        rough = propagate(lambda dp, watts: vertex(at, efficiency_along(dp, watts, at)), pump, power)
        if not at[0] < rough.value < at[-1]:
            return resting_on(Uncertain(best), pump, power), False
        return rough.map(lambda moved: best + moved - rough.value), False


def chain(hydraulic: Uncertain[Array], powers: Mapping[str, Uncertain[Array]]) -> dict[str, object]:
    """Return the columns of `QUANTITIES`, each with its `u_` and `U_`; NaN where a power is unknown."""
    unknown = Uncertain(np.full(len(hydraulic.value), np.nan))
    found = {EFFICIENCY_OF[name]: propagate(efficiency, hydraulic, power) for name, power in powers.items()}
    found |= {"hydraulic_power": hydraulic, **powers}
    return {name: column(found.get(name, unknown), kind) for name, kind in POWER_KINDS.items()}


def efficiency_at(run: Run, flow: Uncertain[float]) -> Uncertain[float] | None:
    """Return the pump's efficiency, on the run's curves at the run's speed."""
    if not run.curve or not run.power:
        return None
    return PerformanceCurves.of(run.curve.line, run.power).at(flow).get(EFFICIENCY_OF[SHAFT])
