"""What single pumps' curves say about pumps in parallel or in series."""

from __future__ import annotations

from dataclasses import dataclass

import pandas as pd

from labreport.evaluation.results.points import Point
from labreport.hydraulics.curve import Curve
from labreport.numerics.uncertainty import Uncertain


@dataclass(frozen=True, eq=False)
class ReferenceCurve:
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

    basis: tuple[ReferenceCurve, ...]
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
class Gap:
    """A difference in Δp between two curves at one flow."""

    flow: float
    dp: float
    u_dp: float | None
    significant: bool  # beyond its expanded uncertainty and the tolerance of a prediction
