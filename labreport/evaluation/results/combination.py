"""What single pumps' curves say about pumps that run together."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

import pandas as pd

from labreport.core.doubts import DoubtedCell, doubted_cells
from labreport.core.reprs import ShortRepr
from labreport.core.result_value import ResultValue
from labreport.evaluation.results.agreement import VERDICT, Agreement, Gap
from labreport.evaluation.results.base import Output, Result
from labreport.evaluation.results.points import Point
from labreport.hydraulics.combine import Part
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.reverse_flow import K_RANGE, TYPICAL_K
from labreport.hydraulics.similarity import Similarity
from labreport.numerics.uncertainty import Uncertain

_REVERSE_FLOW = {"k": TYPICAL_K, "k_low": K_RANGE[0], "k_high": K_RANGE[1]}

OverrunState = Literal["backflow", "resistance"]
PumpState = Literal["delivers", "blocked", OverrunState]  # `blocked`: a check valve is held shut


@dataclass(frozen=True, eq=False)
class ReferenceCurve(Result, ShortRepr):
    """Where the curve of one pump at one speed comes from."""

    pump: str
    speed: float | None
    measurement: str | None  # the single run; None: the data sheet
    measured_pump: str  # the pump of that run or sheet: another than `pump` where a twin stands in
    scaled_from: float | None  # the speed of that run or sheet, where it differs
    points: pd.DataFrame  # a curve, at `speed`, shut-off to run-out
    line: Uncertain[Curve]
    # The largest flow and the largest Δp that this very pump was read to deliver at this speed.
    reached: tuple[float, float] | None = None
    impeller: float | None = None
    impeller_from: float | None = None  # the diameter of that run or sheet, where it differs
    similarity: Similarity = field(default_factory=Similarity)  # which took that run or sheet to this curve

    _OUTPUTS = (
        Output("pump", quoted=True),
        "measurement",
        "measured_pump",
        Output("scaled_from", kind="speed"),
        Output("impeller_from", kind="diameter"),
        "points",
    )

    @property
    def is_converted(self) -> bool:
        return bool(self.scaled_from or self.impeller_from)


@dataclass(frozen=True)
class Share(Result):
    """One pump's flow and own Δp at the predicted operating point."""

    pump: str
    flow: ResultValue
    dp: ResultValue
    branch_loss: ResultValue | None  # what its pipe loses there
    state: PumpState

    _OUTPUTS = (
        Output("pump", quoted=True), Output("head", "dp", "head", uncertain=True), "state", "supported",
        "extrapolated",
    )  # fmt: skip

    @property
    def extrapolated(self) -> bool:
        return self.flow.extrapolated

    @property
    def supported(self) -> bool | None:
        """Whether flow and Δp keep their signs within their uncertainty; None where that is unknown."""
        if self.flow.U is None or self.dp.U is None:
            return None
        return abs(self.flow) >= self.flow.U and abs(self.dp) >= self.dp.U


@dataclass(frozen=True)
class Overrun(Result):
    """A pump that is driven backwards below a total flow, or is a resistance above one."""

    pump: str
    state: OverrunState
    onset: Point | None  # on the predicted curve; None where it is overrun all along

    _OUTPUTS = (Output("pump", quoted=True), "state", "onset")


@dataclass(frozen=True, eq=False)
class Theory(Result, ShortRepr):
    """What the single pumps' curves predict for their combination.

    Where a pump is driven backwards or past its run-out, the prediction is an estimate, and the true curve is
    expected in a band about it. `predicted` and `comparison` give the band's edges as `dp_low` and `dp_high`.

    `comparison` holds the readings' `flow` and `dp`, the curves' `ideal` and `predicted` Δp at that flow,
    `deviation` (read minus predicted) with its `u_` and `U_`, its `limit` (the band on that side, plus
    uncertainty and `tolerance`), whether it lies `beyond` that, and `excluded`. It is empty without readings.
    """

    basis: tuple[ReferenceCurve, ...]
    ideal: pd.DataFrame  # curves
    predicted: pd.DataFrame
    differs_from_ideal: bool  # False where the two coincide within `tolerance`, as for equal pumps
    operating_point: Point | None  # on `predicted`
    ideal_operating_point: Point | None
    comparison: pd.DataFrame
    tolerance: float  # a deviation below this is never counted
    agreement: Agreement | None  # None without readings
    line: Uncertain[Curve]  # predicted; its uncertainty includes the band
    ideal_line: Uncertain[Curve]
    band: tuple[Curve, Curve]
    banded: bool = False  # whether the band is wide enough to be shown
    reverse_flow: bool = False  # whether the prediction visibly rests on the law of reverse flow
    flow_range: tuple[float, float] | None = None  # of the operating point across the band, if that matters
    shares: tuple[Share, ...] = ()  # in the order of `basis`; empty without an operating point
    overruns: tuple[Overrun, ...] = ()  # of a mixed circuit
    _parts: tuple[Uncertain[Part], ...] = field(default=(), repr=False)  # the pumps of `line` and of `band`

    _OUTPUTS = (
        Output("basis", without=("points",)),
        "ideal",
        "predicted",
        "operating_point",
        "ideal_operating_point",
        "shares",
        "overruns",
        Output("reverse_flow", lambda theory: _REVERSE_FLOW if theory.reverse_flow else None, "number"),
        Output("flow_range", kind="flow"),
        "comparison",
        Output("tolerance", kind="pressure"),
        *VERDICT,
        "doubted",
    )

    @property
    def _joint(self) -> Uncertain[Part]:
        return self._parts[0]

    @property
    def _edges(self) -> list[Part]:
        return [edge.value for edge in self._parts[1:]]

    @property
    def agrees(self) -> bool | None:
        """Whether the readings leave the prediction standing; None without readings."""
        return self.agreement.agrees if self.agreement else None

    @property
    def doubted(self) -> tuple[DoubtedCell, ...]:
        """The probably wrong cells of the single runs that the prediction rests on."""
        return doubted_cells(self.line)


@dataclass(frozen=True, eq=False)
class WeakerPump(Result, ShortRepr):
    """The backflow curve (parallel) or resistance curve (series) of the weaker of unequal pumps.

    `points` are readings: that pump's own `flow` and `dp`, their `u_` and `U_`, `excluded`, the combination's
    `total` and the `others`' part (flows in parallel, Δp in series), so that own = (total − others) / count.
    `overrun` marks the rows in which it is driven backwards, or acts as a resistance.

    Where the others overrun several pumps, the readings give only their sum. Identical pumps share it
    equally; of different ones, all values here are `summed`.
    """

    pump: str  # the weakest
    count: int  # more than 1 where identical pumps are the weakest together
    onset: Point | None  # on the combined curve
    onset_measured: bool  # False: predicted from the single curves, as the readings do not cross it
    points: pd.DataFrame  # empty without readings
    others: pd.DataFrame  # a curve: the other pumps together
    worst: Point | None  # the most negative point that is `overrun`; None where none is
    supported: bool | None  # whether `worst` exceeds its expanded uncertainty; None where that is unknown
    pumps: tuple[str, ...] = ()  # all that the values are of, the weakest first
    summed: bool = False
    marginal: bool = False  # `worst` is supported, but only about as large as its uncertainty
    # By how much the strongest pump's Δp is higher: at the peaks in parallel, and at this one's run-out in
    # series. Where it is None (no curve of its own) or not significant, the readings show the pump weaker.
    shortfall: Gap | None = None
    reached: float | None = None  # the largest Δp (parallel) or flow (series) that it delivered by itself
    check_valve: Literal["none", "holds", "contradicted"] = "none"
    at_operating_point: Literal["helps", "idles", "close"] | None = None  # `close`: too near `onset` to tell
    doubted: tuple[DoubtedCell, ...] = ()  # the probably wrong cells that `points` rest on

    _OUTPUTS = (
        Output("pump", quoted=True), "pumps", "count", "summed", "onset", "onset_measured", "worst",
        "supported", "marginal", "check_valve", "at_operating_point", "shortfall", "doubted",
        Output("points", without=("total", "others")),
    )  # fmt: skip

    @property
    def name(self) -> str:
        """What the values are of: `P3`, or `P2 + P3`."""
        return " + ".join(sorted(self.pumps)) if self.summed else self.pump

    @property
    def only_contributes(self) -> bool:
        """Whether nothing shows or predicts that it is overrun, so that it only has a contribution."""
        return self.check_valve == "holds" or not (self.points.empty or self.worst)
