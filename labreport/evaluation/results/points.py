"""Points and tables of points, each quantity with its standard uncertainty `u_` and the expanded one `U_`."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from labreport.hydraulics.curve import Curve, crossing
from labreport.numerics import Array
from labreport.numerics.uncertainty import (
    DoubtedCell,
    Uncertain,
    doubted_cells,
    drop_if_none,
    expanded_uncertainty,
    propagate,
    standard_uncertainty,
)

CURVE_POINTS = 81
_AT_A_READING = 0.02  # a point this near to the readings, as a share of the largest flow, is not extrapolated


@dataclass(frozen=True)
class Point:
    flow: float
    dp: float
    u_flow: float | None = None
    u_dp: float | None = None
    extrapolated: bool = False
    U_flow: float | None = None  # for 95 %; None where the data support none
    U_dp: float | None = None
    doubted: tuple[DoubtedCell, ...] = ()  # the probably wrong cells that it rests on

    @staticmethod
    def of(flow: Uncertain[float], dp: Uncertain[float], extrapolated: bool = False) -> Point:
        return Point(
            flow.value,
            dp.value,
            standard_uncertainty(flow),
            standard_uncertainty(dp),
            extrapolated,
            expanded_uncertainty(flow),
            expanded_uncertainty(dp),
            doubted_cells(flow, dp),
        )

    @staticmethod
    def in_row(table: pd.DataFrame, position: int) -> Point:
        def cell(name: str) -> float | None:
            value = float(table[name].to_numpy()[position])
            return None if np.isnan(value) else value

        flow, dp = (float(table[name].to_numpy()[position]) for name in ("flow", "dp"))
        return Point(flow, dp, cell("u_flow"), cell("u_dp"), U_flow=cell("U_flow"), U_dp=cell("U_dp"))


def beyond_readings(curve: Curve, flow: float) -> bool:
    """Whether a point at this flow counts as extrapolated."""
    first, last = curve.known
    return not first - _AT_A_READING * last <= flow <= (1 + _AT_A_READING) * last


def on_curve(curve: Uncertain[Curve], flow: Uncertain[float]) -> Point:
    """Return the curve's point at a flow."""
    return Point.of(flow, propagate(Curve.dp_at, curve, flow), beyond_readings(curve.value, flow.value))


def meeting_point(pump: Uncertain[Curve], system: Uncertain[Curve]) -> Point | None:
    """Return the operating point, if the curves meet."""
    flow = drop_if_none(propagate(crossing, pump, system))
    return on_curve(pump, flow) if flow else None


def sample(curve: Uncertain[Curve], start: float = 0.0, stop: float | None = None) -> pd.DataFrame:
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
    dp = curve.map(lambda variant: variant.dp_at(flow))
    return pd.DataFrame({"flow": flow, **columns(dp=dp), "extrapolated": line.extrapolated(flow)})


def _evenly_along(curve: Curve, start: float, stop: float) -> Array:
    flow = np.linspace(start, stop, 8 * CURVE_POINTS)
    dp = curve.dp_at(flow)
    steps = np.hypot(1 / len(flow), np.diff(dp) / (np.ptp(dp) or 1.0))
    length = np.concatenate(([0.0], np.cumsum(steps)))
    return np.asarray(np.interp(np.linspace(0, length[-1], CURVE_POINTS), length, flow))


def columns(**quantities: Uncertain[Array]) -> dict[str, Array]:
    """Return table columns: each quantity, and beside it `u_<name>` and `U_<name>`."""
    table = {}
    for name, quantity in quantities.items():
        table[name], table[f"u_{name}"] = quantity.value, standard_uncertainty(quantity)
        table[f"U_{name}"] = expanded_uncertainty(quantity)
    return table
