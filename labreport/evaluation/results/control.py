"""A controlled circulator's curve, and throttling against speed control."""

from __future__ import annotations

from dataclasses import dataclass

import pandas as pd

from labreport.core.reprs import ShortRepr
from labreport.core.result_value import ResultValue
from labreport.evaluation.results.base import Output, Result
from labreport.hydraulics.control import Mode


@dataclass(frozen=True)
class Control(Result):
    """The straight part of a controlled curve. The knee is None where the readings do not reach the limit."""

    mode: Mode
    stated: bool  # by the protocol, or else told from the curve's shape
    knee_flow: ResultValue | None
    knee_dp: ResultValue | None

    _OUTPUTS = (Output("knee_head", "knee_dp", "head", uncertain=True), "mode", "stated")


@dataclass(frozen=True)
class ControlPoint(Result):
    """One flow, set by throttling and by the speed. What the curves cannot tell is None."""

    flow: ResultValue
    dp: ResultValue | None = None  # that the open system needs
    throttled_power: ResultValue | None = None
    speed: ResultValue | None = None  # in the measurement's unit of speed
    speed_ratio: ResultValue | None = None  # over the speed of the throttled pump
    similar_flow: ResultValue | None = None  # of the similar point on the throttled pump's curve
    similar_power: ResultValue | None = None
    controlled_power: ResultValue | None = None
    saved_power: ResultValue | None = None
    cube_law_power: ResultValue | None = None  # the open system's power, times the cube of the flows' ratio
    hours: ResultValue | None = None
    reachable: bool = True

    _OUTPUTS = ("reachable",)


@dataclass(frozen=True, eq=False)
class Energy(Result, ShortRepr):
    """A pump over `evaluation.duty`. The sums are in J, and None unless every flow has its powers."""

    power: str  # SHAFT or ELECTRICAL: the one that all powers and energies refer to
    system_from: str  # the measurement whose system curve is used
    points: tuple[ControlPoint, ...]
    curves: pd.DataFrame  # `flow`, and the `throttled_`, `controlled_` and `cube_law_power` along it
    largest_flow: ResultValue | None  # with the throttle open
    throttled: ResultValue | None = None
    controlled: ResultValue | None = None
    saved: ResultValue | None = None
    saved_share: ResultValue | None = None
    throttled_cost: ResultValue | None = None
    controlled_cost: ResultValue | None = None
    saved_cost: ResultValue | None = None
    preferred: bool = True  # no measurement of this pump is faster

    _OUTPUTS = ("power", "system_from", "preferred", "points")

    @property
    def _is_printed(self) -> bool:
        """A pump that reaches no flow of the profile has only its findings."""
        return self.preferred and any(point.reachable for point in self.points)


@dataclass(frozen=True)
class SpeedRow(Result):
    """A reading under speed control, beside the throttled pump and what its curves predict."""

    row: int
    flow: ResultValue
    speed: ResultValue | None
    controlled_power: ResultValue | None
    throttled_power: ResultValue | None
    saved_power: ResultValue | None
    predicted_speed: ResultValue | None
    predicted_power: ResultValue | None

    _OUTPUTS = ("row",)


@dataclass(frozen=True, eq=False)
class SpeedControl(Result, ShortRepr):
    """A measurement with `control: speed`, against the same pump throttled."""

    throttled_in: str  # that measurement's id
    power: str  # SHAFT or ELECTRICAL
    points: tuple[SpeedRow, ...]
    curves: pd.DataFrame  # as `Energy.curves`

    _OUTPUTS = ("throttled_in", "power", "points")
