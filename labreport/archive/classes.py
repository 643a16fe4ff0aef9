"""Finds the campaigns whose curve stands apart from their class's. It looks at dates and numbers only.

A class is what was measured in one term with one pump, impeller and speed. The test is that of `review`.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from labreport.archive.curves import StoredCurve
from labreport.archive.drift import TERM, between_repairs, term_rows
from labreport.review.deviations import FLOWS, consensus, limit_ratio

FEWEST_CAMPAIGNS = 4


def curves_apart(curves: Sequence[StoredCurve], repairs: Sequence[int]) -> set[StoredCurve]:
    """Return the curves that stand apart. They come by date, and no class reaches across a repair."""
    days, found = np.array([curve.day for curve in curves]), set[StoredCurve]()
    for rows in between_repairs(days, repairs):
        for term in term_rows(days, rows):
            members = curves[term]
            if _campaigns(members) < FEWEST_CAMPAIGNS:  # they may be the first or last of a longer course
                first, last = members[0].day - TERM, members[-1].day + TERM
                members = [curve for curve in curves[rows] if first <= curve.day <= last]
            found |= set(_apart(members)) & set(curves[term])
    return found


def _campaigns(curves: Sequence[StoredCurve]) -> int:
    return len({curve.stored.entry.id for curve in curves})


def _apart(members: Sequence[StoredCurve]) -> Iterator[StoredCurve]:
    """Yield the curves that lie beyond their class's limit, or in its smaller cluster."""
    if _campaigns(members) < FEWEST_CAMPAIGNS:
        return
    low, high = np.median([curve.flow[[0, -1]] for curve in members], axis=0)
    flow = np.linspace(low, high, FLOWS)
    density = float(np.median([curve.density for curve in members]))
    dp, expanded = np.stack([_values_at(curve, flow, density) for curve in members], axis=1)
    first_of: dict[str, int] = {}  # each campaign has one vote
    for row in np.flatnonzero(np.isfinite(dp).sum(axis=1) >= 2).tolist():
        first_of.setdefault(members[row].stored.entry.id, row)
    voters = list(first_of.values())
    if len(voters) < FEWEST_CAMPAIGNS:
        return
    peak = float(np.median([np.abs(curve.dp).max() for curve in members]))
    usual = consensus(dp[voters], expanded[voters], peak)
    is_apart = limit_ratio(dp - usual.median, usual.limit) > 1
    is_apart[voters] |= usual.apart
    yield from (members[row] for row in np.flatnonzero(is_apart).tolist())


def _values_at(curve: StoredCurve, flow: np.ndarray, density: float) -> np.ndarray:
    """Return Δp and its expanded uncertainty at these flows and this density; NaN beyond the readings."""
    values = [np.interp(flow, curve.flow, column) for column in (curve.dp, np.nan_to_num(curve.U_dp))]
    return np.where(curve.covers(flow), values, np.nan) * (density / curve.density)
