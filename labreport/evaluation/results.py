"""What the evaluation finds, in m³/s, Pa, m, W and 1/min.

`u_<name>` is a standard uncertainty; where it is unknown it is None, or NaN in a table. A table of a *curve*
has the columns `flow`, `dp`, `u_dp` and `extrapolated`. A table of *readings* is indexed by `row` as typed.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal

import numpy as np
import pandas as pd

from labreport.evaluation.findings import Finding
from labreport.evaluation.performance.model import Power, PumpMap, Scaled
from labreport.evaluation.points import Point
from labreport.evaluation.valves import Examined
from labreport.hydraulics import Array
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.equation import Equation
from labreport.hydraulics.uncertain import Uncertain
from labreport.protocol.model import Arrangement, Measurement, Protocol

if TYPE_CHECKING:
    from labreport.evaluation.datasheet import SheetComparison
    from labreport.evaluation.guarantee import Acceptance
    from labreport.evaluation.pipework import Pipework


@dataclass(frozen=True)
class Suspect:
    """A reading far off the curve of the others. It stays in the fit until the authors exclude it."""

    row: int
    expected: float  # Δp at its flow, from the other readings
    limit: float  # the smallest deviation that would count


@dataclass(frozen=True, eq=False)
class Readings:
    """A run's throttling curve.

    `table` has the columns `flow`, `dp`, `head`, `hydraulic_power`, `shaft_power`, `electrical_power`,
    `pump_efficiency` and `overall_efficiency`, each with `u_<name>`, and `speed` and `excluded`; all as read.
    `fit_flow` and `fit_dp` are the row brought to the run's speed, as it enters the fit.
    """

    table: pd.DataFrame
    flow: Uncertain[Array]  # as read, in the order of `table`
    dp: Uncertain[Array]
    speed_ratio: Array  # the run's speed over the row's; 1 where the speed does not drift
    suspects: tuple[Suspect, ...] = ()

    @cached_property
    def fit_flow(self) -> Uncertain[Array]:
        return self.flow.map(lambda flow: flow * self.speed_ratio)

    @cached_property
    def fit_dp(self) -> Uncertain[Array]:
        return self.dp.map(lambda dp: dp * self.speed_ratio**2)

    @cached_property
    def excluded(self) -> np.ndarray:
        return self.table["excluded"].to_numpy(dtype=bool)

    @cached_property
    def trusted(self) -> np.ndarray:
        """Which rows are neither excluded nor suspect."""
        return np.asarray(~self.excluded & ~self.table.index.isin([found.row for found in self.suspects]))

    @property
    def corrected(self) -> bool:
        """Whether rows were corrected for drifting speed."""
        return bool((self.speed_ratio != 1).any())


@dataclass(frozen=True, eq=False)
class PumpCurve:
    """The curve fitted to a run's readings, or to a data sheet."""

    model: Literal["linear", "quadratic", "cubic", "power", "spline"]
    equation: Equation | None  # None for a spline, which is given by `support`
    support: pd.DataFrame | None  # `flow` and `dp` of points on a spline, to print in place of an equation
    rms: float  # of the readings' Δp about the curve
    scatter: float | None  # their standard deviation; None where the curve must pass through them all
    shutoff: Point | None  # None where the readings do not fall
    runout: Point | None  # None also where it lies too far beyond the readings to be told
    hump: Point | None  # the top of an unstable curve
    points: pd.DataFrame  # a curve, shut-off to run-out; only the readings' range where they do not fall
    line: Uncertain[Curve]  # goes on to reverse flow and to negative Δp
    distance: float = 0.0  # the scatter at right angles to the curve, as a share of the largest readings

    @property
    def falls(self) -> bool:
        """Whether this is a pump's curve at all; only then does anything build on it."""
        return self.shutoff is not None


@dataclass(frozen=True)
class SystemConstant:
    """x = V̇²/(Δp − Δp_static). The uncertainty belongs to 1/x, so x has bounds (k = 2) and no ±."""

    x: float
    u_inverse: float | None = None
    lower: float | None = None  # None where the uncertainty is unknown
    upper: float | None = None  # None also where 1/x may be zero


@dataclass(frozen=True, eq=False)
class SystemCurve:
    static: float
    pairs: pd.DataFrame  # readings: `flow`, `dp`, their `u_`, and `speed`; empty with pipes alone
    constants: tuple[SystemConstant, ...]  # one for each pair
    mean: SystemConstant | None  # from the mean of the flows
    table: pd.DataFrame  # `dp`, `flow_1`, `flow_2`, … and their mean `flow`; empty without pairs
    points: pd.DataFrame  # a curve: from the pairs if there are any, else from the pipes
    line: Uncertain[Curve]
    read: tuple[Uncertain[Array], Uncertain[Array]] | None = None  # the pairs' flow and Δp


@dataclass(frozen=True, eq=False)
class Basis:
    """Where the curve of one pump at one speed comes from."""

    pump: str
    speed: float | None
    measurement: str | None  # the single run; None: the data sheet
    measured_pump: str  # the pump of that run or sheet: another than `pump` where a twin stands in
    scaled_from: float | None  # the speed of that run or sheet, where it differs
    points: pd.DataFrame  # a curve, at `speed`, shut-off to run-out
    line: Uncertain[Curve]


@dataclass(frozen=True, eq=False)
class Theory:
    """What the single pumps' curves predict for their combination.

    `comparison` holds the readings' `flow` and `dp`, the curves' `ideal` and `predicted` Δp at that flow,
    `deviation` (read minus predicted), `u_deviation`, `excluded`, and `beyond`: whether the deviation exceeds
    both its expanded uncertainty and `tolerance`. It is empty without readings.
    """

    basis: tuple[Basis, ...]
    ideal: pd.DataFrame  # curves
    predicted: pd.DataFrame
    differs_from_ideal: bool  # False where the two coincide, as for equal pumps
    operating_point: Point | None  # on `predicted`
    ideal_operating_point: Point | None
    comparison: pd.DataFrame
    tolerance: float  # a deviation below this is never counted
    agrees: bool | None  # None without readings
    line: Uncertain[Curve]  # predicted
    ideal_line: Uncertain[Curve]


@dataclass(frozen=True, eq=False)
class WeakerPump:
    """The backflow curve (parallel) or resistance curve (series) of the weaker of unequal pumps.

    `points` are readings: that pump's own `flow` and `dp`, their `u_`, `excluded`, the combination's `total`
    and the `others`' part (flows in parallel, Δp in series), so that own = (total − others) / count.
    """

    pump: str
    count: int  # more than 1 where equal pumps are the weakest together
    onset: Point | None  # on the combined curve
    onset_measured: bool  # False: predicted from the single curves, as the readings do not cross it
    points: pd.DataFrame  # empty without readings
    others: pd.DataFrame  # a curve: the other pumps together
    worst: Point | None  # its most negative point; None where none is negative
    supported: bool | None  # whether `worst` exceeds its expanded uncertainty; None where that is unknown


@dataclass(frozen=True)
class Budget:
    """What each source adds to one result's standard uncertainty."""

    quantity: Literal["flow", "dp"]
    value: float
    u: float
    parts: Mapping[str, float]  # an instrument's column or `scatter`, to its part; the largest first


@dataclass(frozen=True, eq=False)
class Run:
    """One measurement, evaluated."""

    measurement: Measurement
    valves: Examined
    readings: Readings | None = None
    curve: PumpCurve | None = None  # needs readings at two flows or more
    system: SystemCurve | None = None
    operating_point: Point | None = None  # of `curve`; without one, see `theory` and `expected_point`
    theory: Theory | None = None  # two or more pumps
    without_curve: tuple[str, ...] = ()  # the pumps for whose lack of a curve there is no theory
    expected: Basis | None = None  # a single pump without readings: its curve from elsewhere
    expected_point: Point | None = None  # the operating point on `expected`
    implied: pd.DataFrame | None = None  # equal pumps: readings `flow`, `dp`, `u_`, `excluded` of one of them
    backflow: WeakerPump | None = None
    resistance: WeakerPump | None = None
    # Of the operating point's flow and Δp; without one, of the curve's Δp in the middle of the readings.
    budgets: tuple[Budget, ...] = ()
    power: Power | None = None
    scaled: tuple[Scaled, ...] = ()  # to `evaluation.speeds`
    coefficients: pd.DataFrame | None = None  # readings: `flow_`, `head_` and `power_coefficient`
    pipework: Pipework | None = None  # where the system has pipes or devices
    sheet: SheetComparison | None = None  # a measured single pump that has a data sheet
    acceptance: Acceptance | None = None  # or a guarantee

    @property
    def id(self) -> str:
        return self.measurement.id

    @property
    def arrangement(self) -> Arrangement | None:
        """None where the valves make a circuit that is neither single, series nor parallel."""
        return self.valves.arrangement

    @property
    def predicted_point(self) -> Point | None:
        """The operating point that follows from other runs or from data sheets."""
        return self.theory.operating_point if self.theory else self.expected_point


@dataclass(frozen=True)
class Gap:
    """A difference in Δp between two curves at one flow."""

    flow: float
    dp: float
    u_dp: float | None
    significant: bool  # beyond its expanded uncertainty and the tolerance of a prediction


@dataclass(frozen=True, eq=False)
class ImpliedCurve:
    """The single-pump curve that runs of equal pumps at one speed imply."""

    pumps: tuple[str, ...]
    speed: float | None
    runs: tuple[Run, ...]
    basis: Basis | None  # what a single run predicts for it
    spread: Gap | None  # the largest difference among the runs; None unless two of them overlap
    above: Gap | None  # where the runs lie furthest above `basis`, if anywhere
    below: Gap | None  # and below (negative)


@dataclass(frozen=True, eq=False)
class Characteristic:
    """A weaker pump at one speed: its backflow curves, its own curve and its resistance curves."""

    pump: str
    speed: float | None
    basis: Basis | None
    backflow: tuple[Run, ...]
    resistance: tuple[Run, ...]


@dataclass(frozen=True, eq=False)
class Results:
    protocol: Protocol = field(repr=False)
    measurements: tuple[Run, ...] = field(repr=False)
    findings: tuple[Finding, ...] = ()  # errors first, then warnings, then notes
    implied: tuple[ImpliedCurve, ...] = field(default=(), repr=False)
    characteristics: tuple[Characteristic, ...] = field(default=(), repr=False)
    maps: tuple[PumpMap, ...] = field(default=(), repr=False)

    def run(self, id: str) -> Run:
        """Return the measurement with this id."""
        return self._by_id[id]

    @cached_property
    def _by_id(self) -> dict[str, Run]:
        return {run.id: run for run in self.measurements}
