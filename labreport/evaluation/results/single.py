"""A run's readings, and the pump curve through them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
import pandas as pd

from labreport.core.reprs import ShortRepr
from labreport.evaluation.results.base import Output, Result, doubted_in
from labreport.evaluation.results.control import Control
from labreport.evaluation.results.points import Point
from labreport.evaluation.results.table import ResultTable
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.equation import Equation
from labreport.hydraulics.similarity import Similarity
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain, propagate, resting_on

SCATTER, ROUNDING = "scatter", "rounding"

Cause = Literal["steep_end", "droop", "knee"]


@dataclass(frozen=True)
class Scatter:
    """The standard deviation of a single reading, and how well it is known."""

    size: float
    dof: float  # 0 where the readings cannot show it, and infinite where it is the rounding
    estimate: str  # see `Source`
    pooled_with: tuple[str, ...] = ()  # the other runs that it rests on

    def source(self, run: str, part: str) -> Source:
        return Source(SCATTER if self.dof < math.inf else ROUNDING, run, part, self.dof, self.estimate)


@dataclass(frozen=True)
class Typo:
    """A typing error that would explain a suspect."""

    kind: Literal["decimal", "sign", "swapped", "unit"]
    meant: float  # in the unit of the typed column
    unit: str = ""  # the one in which the typed number would be right


@dataclass(frozen=True)
class Suspect:
    """A reading far off the curve of the others. It stays in the fit until the authors exclude it."""

    row: int
    expected: float  # at its flow and the run's speed, from the other readings
    limit: float  # no smaller deviation would count
    quantity: str = "dp"  # the column of the frame that was tested
    column: str = "dp"  # the typed column that is probably wrong
    value: float = math.nan  # as read, at the run's speed
    speed_factor: float = 1.0  # by which the row was brought to the run's speed
    typo: Typo | None = None
    cause: Cause | None = None  # what a real pump does that looks the same
    rival: int | None = None  # a row that could be the wrong one instead


@dataclass(frozen=True, eq=False)
class Readings(Result, ShortRepr):
    """A run's throttling curve.

    `table` has the columns `flow`, `dp`, `head`, `hydraulic_power`, `shaft_power`, `electrical_power`,
    `pump_efficiency` and `overall_efficiency`, each with `u_` and `U_`, and `speed` and `excluded`, as read.
    `fit_flow` and `fit_dp` are the row brought to the run's speed, as it enters the fit.
    """

    table: ResultTable
    flow: Uncertain[Array]  # as read, in the order of `table`
    dp: Uncertain[Array]
    speed_ratio: Array  # the run's speed over the row's; 1 where the speed does not drift
    suspects: tuple[Suspect, ...] = ()
    _row_flow: Uncertain[Array] | None = None

    @property
    def row_flow(self) -> Uncertain[Array]:
        """`flow` with the errors that each row has by itself, for results that come from a single row."""
        return resting_on(self._row_flow or self.flow, self.flow)

    @property
    def hydraulic_power(self) -> Uncertain[Array]:
        return propagate(np.multiply, self.row_flow, self.dp)

    @cached_property
    def fit_flow(self) -> Uncertain[Array]:
        return self.flow.map(Similarity(self.speed_ratio).flow)

    @cached_property
    def fit_dp(self) -> Uncertain[Array]:
        return self.dp.map(Similarity(self.speed_ratio).dp)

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
class PumpCurve(Result, ShortRepr):
    """The curve fitted to a run's readings, or to a data sheet."""

    model: Literal["linear", "quadratic", "cubic", "power", "spline", "controlled"]
    equation: Equation | None  # None for a spline, which is given by `support`
    support: pd.DataFrame | None  # `flow` and `dp` of points on a spline, to print in place of an equation
    rms: float  # of the readings' Δp about the curve
    # Of a single reading, at least its rounding; None where the readings cannot show it.
    scatter: float | None
    shutoff: Point | None  # None where the readings do not fall, or lie too far from it to tell it
    runout: Point | None  # None also where it lies too far beyond the readings to be told
    hump: Point | None  # the top of an unstable curve
    points: ResultTable  # a curve, shut-off to run-out; only the readings' range where they do not fall
    line: Uncertain[Curve]  # goes on to reverse flow and to negative Δp
    distance: float = 0.0  # the scatter at right angles to the curve, as a share of the largest readings
    reading_scatter: Scatter | None = None  # `scatter` with its degrees of freedom; None for a data sheet
    control: Control | None = None  # of a controlled circulator; `equation` is then its straight part
    _falls: bool = False  # also where the shut-off cannot be told
    _settings: int = 0  # of the throttle; rows that repeat one count once
    _flow_scatter: float = 0.0  # the standard deviation of a single reading of flow

    _OUTPUTS = (
        "model",
        Output("equation", lambda curve: curve.equation and _equation_text(curve.equation)),
        Output("terms", "equation.terms"),
        Output("valid", "equation.valid", "flow"),
        Output("rms", kind="pressure"),
        Output("scatter", kind="pressure"),
        Output("shutoff_dp", "shutoff.dp", uncertain=True),
        Output("runout_flow", "runout.flow", uncertain=True),
        "hump",
        "control",
        "points",
        doubted_in("line"),
    )

    @property
    def falls(self) -> bool:
        """Whether this is a pump's curve at all; only then does anything build on it."""
        return self._falls or self.shutoff is not None


def _equation_text(equation: Equation) -> str:
    """Return text such as `dp = 50000 - 1.8e+10*flow^2`."""
    variables = {0: "", 1: "*flow"}
    terms = (
        f"{factor:.6g}{variables.get(int(power) if power % 1 == 0 else -1, f'*flow^{power:g}')}"
        for factor, power in equation.terms
    )
    return "dp = " + " + ".join(terms).replace("+ -", "- ")
