"""A run's readings, and the pump curve through them."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np
import pandas as pd

from labreport.evaluation.results.points import Point
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.equation import Equation
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain, doubted_cells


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


def curve_json(curve: PumpCurve) -> dict[str, Any]:
    """Return the curve's part of the JSON document."""
    equation, shutoff, runout = curve.equation, curve.shutoff, curve.runout
    return {
        "model": curve.model,
        "equation": equation and _equation_text(equation),
        "terms": equation and equation.terms,
        "valid": equation and equation.valid,
        "rms": curve.rms,
        "shutoff_dp": shutoff and shutoff.dp,
        "u_shutoff_dp": shutoff and shutoff.u_dp,
        "U_shutoff_dp": shutoff and shutoff.U_dp,
        "runout_flow": runout and runout.flow,
        "u_runout_flow": runout and runout.u_flow,
        "U_runout_flow": runout and runout.U_flow,
        "hump": curve.hump,
        "points": curve.points,
        "doubted": [asdict(cell) for cell in doubted_cells(curve.line)],
    }


def _equation_text(equation: Equation) -> str:
    """Return text such as `dp = 50000 - 1.8e+10*flow^2`."""
    variables = {0: "", 1: "*flow"}
    terms = (
        f"{factor:.6g}{variables.get(int(power) if power % 1 == 0 else -1, f'*flow^{power:g}')}"
        for factor, power in equation.terms
    )
    return "dp = " + " + ".join(terms).replace("+ -", "- ")
