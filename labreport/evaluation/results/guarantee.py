"""A measured curve against its guarantee point."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

import pandas as pd

from labreport.core.doubts import DoubtedCell, doubted_cells
from labreport.core.reprs import ShortRepr
from labreport.core.result_value import ResultValue
from labreport.evaluation.results.base import Output, Result
from labreport.evaluation.results.points import Point
from labreport.protocol.model import Guarantee

SLACK = 1e-5  # of the guaranteed value: the polyline's own error must not decide a value on the limit


Doubt = Literal["marginal", "extrapolated"]


@dataclass(frozen=True)
class Criterion(Result, ShortRepr):
    """What the curve gives for one guaranteed value, and the limits that it is held to."""

    guaranteed: float
    low: float
    high: float | None  # None: any value from `low` up will do
    value: ResultValue | None  # None: the curve never gets there
    met: bool
    marginal: bool  # the expanded uncertainty reaches across a limit
    extrapolated: bool  # the value lies beyond the readings
    spanned: bool = False  # the readings cover the limit that it misses, so the verdict holds all the same
    _curve: object = field(default=None, repr=False)  # what the verdict rests on, also without a value

    _OUTPUTS = ("guaranteed", "low", "high", "marginal", "extrapolated")

    @property
    def u(self) -> float | None:
        return None if self.value is None else self.value.u

    @property
    def U(self) -> float | None:
        return None if self.value is None else self.value.U

    @property
    def doubted(self) -> tuple[DoubtedCell, ...]:
        """The probably wrong cells that it rests on."""
        return doubted_cells(self)

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        held: dict[Doubt, bool] = {
            "marginal": self.marginal,
            "extrapolated": self.extrapolated and not self.spanned,
        }
        return tuple(doubt for doubt in held if held[doubt])

    @property
    def deviation(self) -> float | None:
        """As a share of the guaranteed value."""
        return None if self.value is None else self.value / self.guaranteed - 1


@dataclass(frozen=True, eq=False)
class Acceptance(Result, ShortRepr):
    """One run against its pump's guarantee. Everything is at the guaranteed speed."""

    pump: str
    guarantee: Guarantee
    speed: float | None  # the guaranteed one
    speed_unit: str
    speed_ratio: float  # over the run's
    points: pd.DataFrame  # a curve
    readings: pd.DataFrame  # `flow`, `dp`, their `u_` and `U_`, and `excluded`
    flow: Criterion | None  # at the guaranteed Δp; None where only the other bar has a tolerance
    dp: Criterion | None  # at the guaranteed flow
    ray: Point | None  # where the line from the origin through the guarantee point cuts the curve
    efficiency: Criterion | None  # at `ray`; None where none is guaranteed, or none was measured
    efficiency_points: pd.DataFrame | None  # `flow` and `efficiency`, with its `u_` and `U_`
    counts: bool = True  # False: it is far from the guaranteed speed, and another run is nearer

    _OUTPUTS = (
        Output("flow_met", "flow.met"), Output("head_met", "dp.met"),
        Output("efficiency_met", "efficiency.met"), "met", "verdict", "doubted", "doubts", "counts",
        Output("speed", kind="speed"), "flow", "dp", "efficiency", Output("efficiency_point", "ray"),
    )  # fmt: skip

    @property
    def conversion(self) -> tuple[float, float] | None:
        """The run's speed and the guaranteed one, where they differ."""
        return (self.speed / self.speed_ratio, self.speed) if self.speed and self.speed_ratio != 1 else None

    @property
    def bars(self) -> tuple[Criterion, ...]:
        return tuple(bar for bar in (self.flow, self.dp) if bar)

    @property
    def cross_met(self) -> bool:
        return any(bar.met for bar in self.bars)

    @property
    def met(self) -> bool:
        """Whether the curve meets a bar, and does not miss the efficiency."""
        return self.cross_met and (self.efficiency is None or self.efficiency.met)

    @property
    def verdict(self) -> Literal["met", "hydraulics_met", "efficiency_missed", "missed"]:
        """`hydraulics_met`: an efficiency is guaranteed too, and could not be checked."""
        if not self.met:
            return "efficiency_missed" if self.cross_met else "missed"
        return "hydraulics_met" if self.guarantee.efficiency is not None and not self.efficiency else "met"

    @property
    def doubted(self) -> tuple[DoubtedCell, ...]:
        """The probably wrong cells that the verdict rests on."""
        return doubted_cells(self.bars, self.efficiency)

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        """Why the verdict might be otherwise; nothing where it stands on firm criteria alone."""
        efficiency = [self.efficiency] if self.efficiency else []
        if self.met:
            met = [bar for bar in self.bars if bar.met]
            grounds = [[bar, *efficiency] for bar in met]
        else:
            grounds = [list(self.bars)] * (not self.cross_met) + [[e] for e in efficiency if not e.met]
        each = [
            tuple(dict.fromkeys(doubt for item in criteria for doubt in item.doubts)) for criteria in grounds
        ]
        return min(each, key=len)
