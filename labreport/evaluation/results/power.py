"""The results on power and speed, in the units and with the conventions of `results`."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import pandas as pd

from labreport.core.doubts import DoubtedCell, doubted_cells
from labreport.core.reprs import ShortRepr
from labreport.core.result_value import ResultKind, ResultValue
from labreport.evaluation.results import base
from labreport.evaluation.results.agreement import VERDICT, Agreement
from labreport.evaluation.results.base import Output, Result, doubted_in
from labreport.evaluation.results.points import Point
from labreport.evaluation.results.single import Suspect
from labreport.evaluation.results.table import ResultTable, with_columns
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.similarity import IMPELLER_LAWS, Setting, Similarity
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain

SHAFT, ELECTRICAL = "shaft_power", "electrical_power"
EFFICIENCY_OF = {SHAFT: "pump_efficiency", ELECTRICAL: "overall_efficiency"}
POWER_KINDS: Mapping[str, ResultKind] = {
    "hydraulic_power": "power", SHAFT: "power", ELECTRICAL: "power",
    "pump_efficiency": "fraction", "overall_efficiency": "fraction",
}  # fmt: skip
QUANTITIES = tuple(POWER_KINDS)
PART_LOAD = 0.5  # of the rated power; below it an induction motor's efficiency falls off


class Estimate(NamedTuple):
    """A result that unpacks as its value and its standard uncertainty."""

    value: ResultValue
    u: float | None

    @property
    def U(self) -> float | None:
        return self.value.U

    @property
    def doubted(self) -> tuple[DoubtedCell, ...]:
        return doubted_cells(self.value)

    @staticmethod
    def of(result: Uncertain[float], kind: ResultKind = "number", extrapolated: bool = False) -> Estimate:
        value = base.result(result, kind, extrapolated=extrapolated)
        return Estimate(value, value.u)


@dataclass(frozen=True, eq=False)
class PeakPower(Result, ShortRepr):
    """The highest reading of a power, at the speed at which it was read."""

    power: Uncertain[float]
    row: int
    speed_ratio: float  # the run's speed over that row's
    still_rising: bool  # it is the reading at the largest flow
    estimated: bool  # its cell is in doubt, and this is what the other readings give at its flow


@dataclass(frozen=True, eq=False)
class InputPower(Result, ShortRepr):
    """Shaft or electrical power of one run."""

    origin: str  # the column that it comes from: its own, `torque`, or the other power's
    rows: Uncertain[Array]  # as read, in the order of the readings; NaN where a cell is empty
    line: Uncertain[Curve] | None = None  # W over flow, at the run's speed
    degree: int = 0  # of the polynomial behind `line`
    scatter: float | None = None
    furthest_row: int | None = None  # from that polynomial
    suspects: tuple[Suspect, ...] = ()  # in the column `origin`; they are left out of `line`
    highest: PeakPower | None = None
    # `flow` and `power` of the rows that have no Δp, at the run's speed.
    without_dp: pd.DataFrame | None = None


@dataclass(frozen=True)
class Duty(Result, ShortRepr):
    """A point on the pump curve, with those of `QUANTITIES` that are known there."""

    point: Point
    values: Mapping[str, Estimate]
    extrapolated: bool = False  # beyond the readings of Δp or of power

    _OUTPUTS = (
        Output("", "point"),
        "extrapolated",
        doubted_in("values"),
        *(Output(name, lambda duty, name=name: duty.values.get(name), uncertain=True) for name in QUANTITIES),  # type: ignore[misc]
    )


@dataclass(frozen=True)
class BestPoint(Result, ShortRepr):
    """The top of the pump's efficiency or, where the shaft power is unknown, of the overall efficiency."""

    duty: Duty
    kind: Literal["pump", "overall"]
    at_edge: bool  # the efficiency still rises at an end of the readings, so the true top lies beyond
    flat: bool  # the top is so flat that, within its uncertainty, it may lie beyond the readings
    head: float
    speed: float | None  # in 1/min
    specific_speed: Estimate | None
    budget: Mapping[str, float]  # the sources of the efficiency's uncertainty, the largest first

    _OUTPUTS = (Output("", "duty"), Output("efficiency", uncertain=True), "kind", "at_edge", "flat")

    @property
    def efficiency(self) -> Estimate:
        return self.duty.values[f"{self.kind}_efficiency"]


@dataclass(frozen=True)
class Motor(Result, ShortRepr):
    max_shaft_power: Estimate
    required_power: Estimate
    rated_power: float | None
    row: int  # of the highest reading
    still_rising: bool  # the shaft power is highest at the largest flow
    estimated: bool = False  # that row's cell is in doubt, and the other readings stand in for it

    _OUTPUTS = (
        Output("rated_power", lambda motor: motor.rated_power and base.result(motor.rated_power, "power")),
        "row", "verdict", "still_rising", doubted_in("max_shaft_power"),
    )  # fmt: skip

    @property
    def overloaded(self) -> bool:
        return self.rated_power is not None and self.rated_power < self.required_power.value * (1 - 1e-9)

    @property
    def load(self) -> float | None:
        """The highest shaft power as a share of the rated power."""
        return self.max_shaft_power.value / self.rated_power if self.rated_power else None

    @property
    def verdict(self) -> Literal["overloaded", "no_reserve", "enough", "part_load"] | None:
        """How the motor fits the pump; None where its rating is not given."""
        if self.load is None:
            return None
        if self.overloaded:
            return "overloaded" if self.load > 1 else "no_reserve"
        return "part_load" if self.load < PART_LOAD else "enough"


@dataclass(frozen=True, eq=False)
class Power(Result, ShortRepr):
    """Every run has hydraulic power; the rest needs `inputs`. Of several pumps, the powers are their sums."""

    inputs: Mapping[str, InputPower] = field(default_factory=dict)  # by SHAFT and ELECTRICAL
    motor_efficiency: float | None = None  # as given, where one power was derived from the other
    unused_torque: Literal["no_speed", "several_pumps"] | None = None
    readings: pd.DataFrame | None = None  # `flow`, `dp`, `head` and `QUANTITIES` at the run's speed
    points: pd.DataFrame | None = None  # a curve of `QUANTITIES` over the flows with a reading of power
    operating: Duty | None = None
    peak_row: int | None = None  # the reading with the highest hydraulic power
    best: BestPoint | None = None
    motor: Motor | None = None
    # The pump curve that the powers rest on: the fitted one, drawn to the readings where it misses them.
    pump_line: Uncertain[Curve] | None = None
    # Of a run that is predicted from data sheets: W over flow, and the NPSH that its operating point needs.
    sheet_lines: Mapping[str, Uncertain[Curve]] = field(default_factory=dict)
    required_npsh: ResultValue | None = None

    _OUTPUTS = (
        Output("shaft_power_from", lambda power: power._origin(SHAFT)),
        Output("electrical_power_from", lambda power: power._origin(ELECTRICAL)),
        Output("operating_point", "operating"),
        "points",
        Output("without_dp", "_without_dp"),
    )

    def _origin(self, name: str) -> str | None:
        if name in self.inputs:
            return self.inputs[name].origin
        return "data_sheet" if name in self.sheet_lines else None

    @property
    def _without_dp(self) -> dict[str, pd.DataFrame] | None:
        tables = {name: given.without_dp for name, given in self.inputs.items()}
        return {name: table for name, table in tables.items() if table is not None} or None


@dataclass(frozen=True, eq=False)
class Scaled(Result, ShortRepr):
    """A run brought to one of `evaluation.speeds`, or to one of `evaluation.impellers` at its own speed."""

    speed: float | None  # None only for an impeller, where the run states no speed
    ratio: float  # over the run's speed
    origin: float | None  # the speed at which the curve was measured
    readings: ResultTable | None  # as `Power.readings`
    points: pd.DataFrame | None  # a curve
    power_points: pd.DataFrame | None  # as `Power.points`
    operating: Duty | None
    required_power: Estimate | None  # of the motor
    preferred: bool = True  # no run of the same pumps and system lies nearer to this setting
    impeller: float | None = None
    impeller_from: float | None = None  # the diameter that was measured; None in a prediction for a speed
    law: str = "trimmed"  # a key of `IMPELLER_LAWS`
    measured: tuple[str, ...] = ()  # the runs of the same pumps that were measured at this setting
    speed_unit: str = "1/min"

    _OUTPUTS = (
        Output("speed", kind="speed"),
        Output("scaled_from", "origin", "speed"),
        Output("impeller", kind="diameter"),
        Output("impeller_from", kind="diameter"),
        "preferred",
        Output("readings", "_readings"),
        "points",
        Output("operating_point", "operating"),
    )

    @property
    def from_origin(self) -> Similarity:
        """The conversion from the curve that was measured."""
        old, new = (
            Setting(self.origin, impeller=self.impeller_from),
            Setting(self.speed, impeller=self.impeller),
        )
        return Similarity.between(old, new, IMPELLER_LAWS[self.law])

    @property
    def name(self) -> str:
        return scaled_name(self.speed, self.impeller if self.impeller_from else None)

    @property
    def _readings(self) -> object:
        return [] if self.readings is None else with_columns(self.readings, {"speed": self.speed or math.nan})


def scaled_name(speed: float | None, impeller: float | None) -> str:
    """Return what stands for a prediction in a placeholder: `2000` for a speed, `180mm` for an impeller."""
    return f"{1000 * impeller:g}mm" if impeller else f"{speed:g}"


@dataclass(frozen=True, eq=False)
class Comparison(Result, ShortRepr):
    """A run against another one, scaled to its setting."""

    run: str
    speed: float | None
    ratio: float
    points: pd.DataFrame  # the scaled curve
    power_points: pd.DataFrame | None  # as `Power.points`, scaled
    flow: float | None  # of the reading that uses most of its limit; None if the curves do not overlap
    deviation: Estimate | None  # read minus scaled Δp there
    tolerance: float  # a deviation below this is never counted
    agreement: Agreement | None
    power_deviation: Estimate | None  # the mean of read over scaled power, less one
    power_sign: int  # of that, where it exceeds `power_limit`; else 0
    power_limit: float | None = None  # its expanded uncertainty and the tolerance, added in quadrature

    _OUTPUTS = (
        Output("measurement", "run"),
        Output("speed", kind="speed"),
        Output("flow", kind="flow"),
        *VERDICT,
        Output("power_limit", kind="fraction"),
        Output("power_sign", lambda item: item.power_sign if item.power_deviation else None),
    )

    @property
    def agrees(self) -> bool | None:
        return self.agreement.agrees if self.agreement else None


@dataclass(frozen=True, eq=False)
class PumpMap(Result, ShortRepr):
    """One pump with one impeller at several speeds."""

    pump: str
    speed_unit: str
    runs: Mapping[str, float]  # one for each speed, with that speed, ascending
    reference: str  # the run that the others are compared with
    comparisons: tuple[Comparison, ...]
    parabolas: tuple[tuple[Array, Array], ...]  # flow and Δp
    power: str | None  # SHAFT or ELECTRICAL: the one that the efficiencies refer to
    efficiency_lines: Mapping[float, list[Array]]  # pieces, each as rows of flow and Δp

    _OUTPUTS = (
        "pump",
        "speed_unit",
        Output("measurements", lambda it: list(it.runs)),
        "reference",
        "comparisons",
    )
