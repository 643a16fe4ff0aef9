"""What a flow costs in power when the pump is throttled, and when it is slowed."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from labreport.core.result_value import ResultValue
from labreport.core.units import Unit
from labreport.evaluation.doubts import scaling_inputs
from labreport.evaluation.power.curves import PerformanceCurves
from labreport.evaluation.results.base import result
from labreport.evaluation.results.control import ControlPoint
from labreport.evaluation.results.points import beyond_readings
from labreport.hydraulics.curve import Curve, crossing
from labreport.hydraulics.similarity import Similarity
from labreport.hydraulics.speed_control import similar_flow
from labreport.numerics.uncertainty import (
    Uncertain,
    drop_if_none,
    expanded_uncertainty,
    propagate,
    resting_on,
)

_AT_FULL_FLOW = 0.02  # a flow so little above the open system's, or within its U, counts as that flow
_CURVE_POINTS = 41


@dataclass(frozen=True, eq=False)
class Setpoint:
    """The two ways to one flow, before they are rounded into results."""

    point: ControlPoint
    throttled: Uncertain[float] | None = None
    controlled: Uncertain[float] | None = None


@dataclass(frozen=True, eq=False)
class ControlPrediction:
    """A pump's curves at one speed, and the curve of its system with the throttle open."""

    run: str
    curves: PerformanceCurves
    power: str  # the one of the curves' `inputs` to use
    system: Uncertain[Curve]
    speed: Uncertain[float] | None
    speed_unit: str

    @cached_property
    def full_flow(self) -> Uncertain[float] | None:
        return drop_if_none(propagate(crossing, self.curves.pump, self.system))

    def at(self, flow: Uncertain[float], doubts_scaling: bool = True) -> Setpoint:
        """Return both ways to this flow. The slowed pump has the efficiency of its similar point."""
        dp = propagate(Curve.at, self.system, flow)
        point = ControlPoint(result(flow, "flow"), result(dp, "pressure"))
        similar = drop_if_none(propagate(similar_flow, self.curves.pump, flow, dp))
        if not (similar and self._reaches(flow.value)):
            return Setpoint(replace(point, reachable=False))
        if similar.value < flow.value:
            similar = resting_on(flow, similar)
        ratio = propagate(np.divide, flow, similar)
        if doubts_scaling:
            ratio = resting_on(ratio, scaling_inputs(self.run, ratio.value))
        throttled, at_similar = self._power_at(flow), self._power_at(similar)
        controlled = at_similar and propagate(_slowed, at_similar, ratio)
        saved = throttled and controlled and propagate(np.subtract, throttled, controlled)
        speed = self.speed and propagate(np.multiply, self.speed, ratio)
        is_beyond = beyond_readings(self.curves.pump.value, similar.value)
        point = replace(
            point,
            throttled_power=self._watts(throttled, flow),
            speed=speed_result(speed, self.speed_unit, is_beyond) if speed else None,
            speed_ratio=result(ratio, "fraction", extrapolated=is_beyond),
            similar_flow=result(similar, "flow", extrapolated=is_beyond),
            similar_power=self._watts(at_similar, similar),
            controlled_power=self._watts(controlled, similar),
            saved_power=self._watts(saved, flow, similar),
            cube_law_power=self._watts(self._cube_law(flow), self.full_flow or flow),
        )
        return Setpoint(point, throttled, controlled)

    def table(self) -> pd.DataFrame:
        """Return the three powers up to the open system's flow, for a diagram; NaN where one is unknown."""
        pump, power = self.curves.pump.value, self.curves.inputs[self.power].value
        full = self.full_flow.value if self.full_flow else 0.0
        flow = np.linspace(0.0, full, _CURVE_POINTS)[1:]
        similar = np.array([similar_flow(pump, one, self.system.value.at(one)) for one in flow], dtype=float)

        def known_power(flows: np.ndarray) -> np.ndarray:
            return np.where([beyond_readings(power, one) for one in flows], np.nan, power.at(flows))

        cube_law = self._cube_law(Uncertain(full))
        shares = np.linspace(0.0, 1.0, _CURVE_POINTS)[1:]
        return pd.DataFrame({
            "flow": flow,
            "throttled_power": known_power(flow),
            "controlled_power": Similarity(flow / similar).power(known_power(similar)),
            "cube_law_power": Similarity(shares).power(cube_law.value if cube_law else np.nan),
        })  # fmt: skip

    def _reaches(self, flow: float) -> bool:
        if self.full_flow is None:
            return False
        full, spread = self.full_flow.value, expanded_uncertainty(self.full_flow) or 0.0
        return flow <= full + float(np.clip(spread, _AT_FULL_FLOW * full, 2 * _AT_FULL_FLOW * full))

    def _power_at(self, flow: Uncertain[float]) -> Uncertain[float] | None:
        return self.curves.at(flow).get(self.power)

    def _cube_law(self, flow: Uncertain[float]) -> Uncertain[float] | None:
        if not (self.full_flow and (full_power := self._power_at(self.full_flow))):
            return None
        return propagate(_slowed, full_power, propagate(np.divide, flow, self.full_flow))

    def _watts(self, power: Uncertain[float] | None, *read_at: Uncertain[float]) -> ResultValue | None:
        line = self.curves.inputs[self.power].value
        is_beyond = any(beyond_readings(line, flow.value) for flow in read_at)
        return result(power, "power", extrapolated=is_beyond) if power else None


def _slowed(power: float, speed_ratio: float) -> float:
    return Similarity(speed_ratio).power(power)


def speed_result(speed: Uncertain[float], symbol: str, extrapolated: bool = False) -> ResultValue:
    """Return a speed in 1/min, or a drive's setting in % or Hz."""
    unit = Unit(symbol, "speed" if symbol == "1/min" else "number", 1.0)
    return result(speed, "speed", extrapolated=extrapolated, unit=unit)
