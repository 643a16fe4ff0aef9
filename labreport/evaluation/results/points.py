"""Points and tables of points, each quantity with its standard uncertainty `u_` and the expanded one `U_`."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from labreport.core.doubts import DoubtedCell, doubted_cells
from labreport.core.result_value import ResultValue
from labreport.evaluation.results.base import Output, Result, result
from labreport.evaluation.results.table import ResultTable, column, result_row, result_table
from labreport.hydraulics.curve import Curve, crossing
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain, drop_if_none, propagate

CURVE_POINTS = 81
_AT_A_READING = 0.02  # a point this near to the readings, as a share of the largest flow, is not extrapolated


@dataclass(frozen=True)
class Point(Result):
    flow: ResultValue
    dp: ResultValue
    u_flow: float | None = None
    u_dp: float | None = None
    extrapolated: bool = False
    U_flow: float | None = None  # for 95 %; None where the data support none
    U_dp: float | None = None
    doubted: tuple[DoubtedCell, ...] = ()  # the probably wrong cells that it rests on

    _OUTPUTS = (Output("head", "dp", "head", uncertain=True), "extrapolated", "doubted")

    @staticmethod
    def of(flow: Uncertain[float], dp: Uncertain[float], extrapolated: bool = False) -> Point:
        at_flow = result(flow, "flow", dp, extrapolated=extrapolated)
        return point_at(at_flow, result(dp, "pressure", flow, extrapolated=extrapolated))

    @staticmethod
    def in_row(table: pd.DataFrame, position: int) -> Point:
        row = result_row(table, position)
        return point_at(row["flow"], row["dp"])


def point_at(flow: ResultValue, dp: ResultValue) -> Point:
    return Point(flow, dp, flow.u, dp.u, dp.extrapolated, flow.U, dp.U, doubted_cells(flow, dp))


def beyond_readings(curve: Curve, flow: float) -> bool:
    """Whether a point at this flow counts as extrapolated."""
    first, last = curve.known
    return not first - _AT_A_READING * last <= flow <= (1 + _AT_A_READING) * last


def on_curve(curve: Uncertain[Curve], flow: Uncertain[float]) -> Point:
    """Return the curve's point at a flow."""
    return Point.of(flow, propagate(Curve.at, curve, flow), beyond_readings(curve.value, flow.value))


def meeting_point(pump: Uncertain[Curve], system: Uncertain[Curve]) -> Point | None:
    """Return the operating point, if the curves meet."""
    flow = drop_if_none(propagate(crossing, pump, system))
    return on_curve(pump, flow) if flow else None


def sample(curve: Uncertain[Curve], start: float = 0.0, stop: float | None = None) -> ResultTable:
    """Return `flow`, `dp`, `u_dp`, `U_dp` and `extrapolated` along a curve, by default up to run-out.

    The points are evenly spaced along the curve, so that a steep end is drawn as finely as a flat one, and
    include the ends of the known range.
    """
    line = curve.value
    stop = line.runout if stop is None else stop
    ends = [end for end in line.known if start < end < stop]
    flow = _evenly_along(line, start, stop)
    apart = (np.abs(flow[:, None] - ends) > 1e-5 * np.abs(ends)).all(axis=1)
    flow = np.unique(np.concatenate((flow[apart], ends)))
    dp = curve.map(lambda variant: variant.at(flow))
    return result_table({**flow_and_dp(flow, dp), "extrapolated": line.extrapolated(flow)})


def _evenly_along(curve: Curve, start: float, stop: float) -> Array:
    flow = np.linspace(start, stop, 8 * CURVE_POINTS)
    dp = curve.at(flow)
    steps = np.hypot(1 / len(flow), np.diff(dp) / (np.ptp(dp) or 1.0))
    length = np.concatenate(([0.0], np.cumsum(steps)))
    return np.asarray(np.interp(np.linspace(0, length[-1], CURVE_POINTS), length, flow))


def flow_and_dp(flow: Uncertain[Array] | Array, dp: Uncertain[Array] | Array) -> dict[str, object]:
    """Return the two columns that most tables begin with."""
    return {"flow": column(flow, "flow"), "dp": column(dp, "pressure")}


def as_read(flow: Uncertain[Array], dp: Uncertain[Array]) -> dict[str, object]:
    """Return those two columns without their uncertainty."""
    return {"flow": column(flow.value, "flow", flow), "dp": column(dp.value, "pressure", dp)}
