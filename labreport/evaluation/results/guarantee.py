"""A measured curve against its guarantee point."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

import pandas as pd

from labreport.core.reprs import ShortRepr
from labreport.evaluation.results.points import Point
from labreport.numerics.uncertainty import DoubtedCell
from labreport.protocol.model import Guarantee

SLACK = 1e-5  # of the guaranteed value: the polyline's own error must not decide a value on the limit


Doubt = Literal["marginal", "extrapolated"]


@dataclass(frozen=True)
class Criterion(ShortRepr):
    """What the curve gives for one guaranteed value, and the limits that it is held to."""

    guaranteed: float
    low: float
    high: float | None  # None: any value from `low` up will do
    value: float | None  # None: the curve never gets there
    u: float | None
    met: bool
    marginal: bool  # the expanded uncertainty reaches across a limit
    extrapolated: bool  # the value lies beyond the readings
    spanned: bool = False  # the readings cover the limit that it misses, so the verdict holds all the same
    U: float | None = None  # the value's expanded uncertainty
    doubted: tuple[DoubtedCell, ...] = ()  # the probably wrong cells that it rests on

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
class Acceptance(ShortRepr):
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
        criteria = (*self.bars, *([self.efficiency] if self.efficiency else []))
        return tuple(sorted({cell for criterion in criteria for cell in criterion.doubted}))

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


def acceptance_json(found: Acceptance) -> dict[str, Any]:
    criteria = {"flow": found.flow, "head": found.dp, "efficiency": found.efficiency}
    return {
        **{f"{name}_met": criterion.met if criterion else None for name, criterion in criteria.items()},
        "met": found.met,
        "verdict": found.verdict,
        "doubted": [vars(cell) for cell in found.doubted],
        "doubts": found.doubts,
        "counts": found.counts,
        "speed": found.speed,
        "flow": _criterion_json(found.flow),
        "dp": _criterion_json(found.dp),
        "efficiency": _criterion_json(found.efficiency),
        "efficiency_point": found.ray,
    }


def _criterion_json(criterion: Criterion | None) -> dict[str, Any] | None:
    if criterion is None:
        return None
    names = ("guaranteed", "low", "high", "marginal", "extrapolated")
    value = {"value": criterion.value, "u_value": criterion.u, "U_value": criterion.U}
    return {**value, **{name: getattr(criterion, name) for name in names}}
