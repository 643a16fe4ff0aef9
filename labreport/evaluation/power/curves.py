"""Power and efficiency along a pump's curve: as a table, at one flow, and at the best point."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from labreport.evaluation.results.points import CURVE_POINTS, columns, on_curve
from labreport.evaluation.results.power import EFFICIENCY_OF, QUANTITIES, SHAFT, Duty, Estimate, Input
from labreport.evaluation.results.run import Run
from labreport.hydraulics.affinity import POWER_EXPONENT
from labreport.hydraulics.curve import Curve, crossing
from labreport.hydraulics.power import efficiency, efficiency_along, vertex
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain, drop_if_none, propagate

_REACH = 0.1  # of the largest flow: so far beyond its readings a power is still given
_SEARCH, _WINDOW = 401, 8  # flows at which the top is looked for, and those on each side that settle it


@dataclass(frozen=True, eq=False)
class Lines:
    """A pump's curve and its curves of input power, at one speed."""

    pump: Uncertain[Curve]
    inputs: Mapping[str, Uncertain[Curve]]

    @staticmethod
    def of(pump: Uncertain[Curve], inputs: Mapping[str, Input]) -> Lines:
        return Lines(pump, {name: given.line for name, given in inputs.items() if given.line})

    def scaled(self, ratio: Uncertain[float]) -> Lines:
        def stretch(curve: Curve, factor: float) -> Curve:
            return curve.stretched(factor, factor**POWER_EXPONENT)

        inputs = {name: propagate(stretch, line, ratio) for name, line in self.inputs.items()}
        return Lines(propagate(Curve.scaled, self.pump, ratio), inputs)

    def points(self) -> pd.DataFrame | None:
        """Return `flow` and `QUANTITIES`; a power and its efficiency are NaN beyond its readings."""
        if not self.inputs:
            return None
        ends = [end for line in self.inputs.values() for end in line.value.known]
        flow = np.linspace(min(ends), max(ends), CURVE_POINTS)
        hydraulic = self.pump.map(lambda curve: flow * curve.dp_at(flow))
        powers = {
            name: line.map(lambda curve: np.where(curve.extrapolated(flow), np.nan, curve.dp_at(flow)))
            for name, line in self.inputs.items()
        }
        return pd.DataFrame({"flow": flow, **chain(hydraulic, powers)})

    def at(self, flow: Uncertain[float]) -> dict[str, Uncertain[float]]:
        """Return those of `QUANTITIES` that the readings back at this flow."""
        hydraulic = propagate(lambda curve, at: at * curve.dp_at(at), self.pump, flow)
        found = {"hydraulic_power": hydraulic}
        for name, line in self.inputs.items():
            low, high = line.value.known
            if low - _REACH * high <= flow.value <= (1 + _REACH) * high and line.value.dp_at(flow.value) > 0:
                found[name] = propagate(Curve.dp_at, line, flow)
                found[EFFICIENCY_OF[name]] = propagate(np.divide, hydraulic, found[name])
        return found

    def duty(self, flow: Uncertain[float]) -> Duty:
        point, found = on_curve(self.pump, flow), self.at(flow)
        beyond = any(line.value.extrapolated(flow.value) for n, line in self.inputs.items() if n in found)
        values = {name: Estimate.of(found[name]) for name in QUANTITIES if name in found}
        return Duty(point, values, point.extrapolated or beyond)

    def operating(self, system: Uncertain[Curve]) -> Duty | None:
        flow = drop_if_none(propagate(crossing, self.pump, system))
        return self.duty(flow) if flow else None

    def best_flow(self, name: str) -> tuple[Uncertain[float], bool] | None:
        """Return the flow of the highest efficiency, and whether that is an end of the readings."""
        power = self.inputs[name]
        flow = np.linspace(*power.value.known, _SEARCH)
        eta = efficiency_along(self.pump.value, power.value, flow)
        top = int(np.nanargmax(eta))
        if not eta[top] > 0:
            return None
        if top in (0, _SEARCH - 1):
            return Uncertain(float(flow[top])), True
        near = flow[max(top - _WINDOW, 0) : top + _WINDOW + 1]
        found = propagate(lambda dp, watts: vertex(near, efficiency_along(dp, watts, near)), self.pump, power)
        settled = max(near[0], flow[1]) <= found.value <= min(near[-1], flow[-2])
        return found if settled else Uncertain(float(flow[top])), False


def chain(hydraulic: Uncertain[Array], powers: Mapping[str, Uncertain[Array]]) -> dict[str, Array]:
    """Return the columns of `QUANTITIES`, each with its `u_`; NaN where a power is unknown."""
    unknown = Uncertain(np.full(len(hydraulic.value), np.nan))
    found = {EFFICIENCY_OF[name]: propagate(efficiency, hydraulic, power) for name, power in powers.items()}
    found |= {"hydraulic_power": hydraulic, **powers}
    return columns(**{name: found.get(name, unknown) for name in QUANTITIES})


def efficiency_at(run: Run, flow: Uncertain[float], name: str = SHAFT) -> Uncertain[float] | None:
    """Return the efficiency that refers to the power `name`, on the run's curves at the run's speed."""
    if not run.curve or not run.power:
        return None
    return Lines.of(run.curve.line, run.power.inputs).at(flow).get(EFFICIENCY_OF[name])
