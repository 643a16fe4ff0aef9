"""The one rule by which readings are held to a curve from elsewhere."""

import numpy as np
import pandas as pd

from labreport.evaluation.results.agreement import Agreement, Gap, Verdict
from labreport.evaluation.results.base import result
from labreport.evaluation.results.table import column, result_row
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain, expanded_uncertainty

TOLERANCE = 0.03  # of the highest Δp: what a curve from elsewhere may miss by although every reading is exact
_FAR = 1.5  # a reading so many times its limit counts as two
_VISIBLE = 0.1  # of the tolerance: smaller deviations are those of the arithmetic and of the fitted model


def limit_of(expanded: Array | float | None, tolerance: float) -> Array:
    """Return the largest deviation that is explained: uncertainty and tolerance, added in quadrature."""
    return np.asarray(np.hypot(np.nan_to_num(0.0 if expanded is None else expanded), tolerance))


def gap_of(flow: float, difference: Uncertain[float], tolerance: float) -> Gap:
    """Return a difference in Δp with its limit."""
    dp = result(difference, "pressure")
    limit = float(limit_of(dp.U, tolerance))
    return Gap(flow, dp, abs(dp) > limit, limit)


def deviation_columns(
    deviation: Uncertain[Array], tolerance: float, below: Array | float = 0.0, above: Array | float = 0.0
) -> dict[str, object]:
    """Return `deviation` with its `u_` and `U_`, its `limit`, and whether it lies `beyond` that.

    Where the curve is itself only known to lie in a band, that reaches so far `below` and `above` it.
    """
    limit = np.where(deviation.value < 0, below, above) + limit_of(expanded_uncertainty(deviation), tolerance)
    return {
        "deviation": column(deviation, "pressure"),
        "limit": column(limit, "pressure"),
        "beyond": np.abs(deviation.value) > limit,
    }


def judge(table: pd.DataFrame, counted: np.ndarray, tolerance: float) -> Agreement | None:
    """Return the verdict on the `counted` rows of a table with `flow` and the `deviation_columns`."""
    rows = np.flatnonzero(counted)
    if not len(rows):
        return None
    size, expanded, limit = (
        np.abs(table[name].to_numpy(dtype=float)[rows]) for name in ("deviation", "U_deviation", "limit")
    )
    uncertain = np.where(np.isnan(expanded), tolerance, expanded)
    verdict: Verdict = "agrees"
    if _too_many(size, limit):
        verdict = "differs"
    elif (size > limit).any():
        verdict = "odd_reading"
    elif _too_many(size, np.maximum(uncertain, _VISIBLE * tolerance)):
        verdict = "within_limit"
    position = int(rows[np.argmax(size / limit)])
    counts = len(rows), int((size > uncertain).sum()), int((size > limit).sum())
    return Agreement(verdict, *counts, int(table.index[position]), gap_in_row(table, position))


def gap_in_row(table: pd.DataFrame, position: int) -> Gap:
    row = result_row(table, position)
    flow, deviation, limit = float(row["flow"]), row["deviation"], float(row["limit"])
    return Gap(flow, deviation, abs(deviation) > limit, limit)


def _too_many(size: Array, limit: Array) -> bool:
    """Tell whether more readings exceed their limit than chance explains.

    One reading in twenty exceeds a 95 % limit by chance; so it takes two, and a tenth of a long table.
    """
    weight = int((size > limit).sum() + (size > _FAR * limit).sum())
    return weight >= max(min(2, len(size)), 0.1 * len(size))
