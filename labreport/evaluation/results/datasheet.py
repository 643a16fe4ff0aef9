"""A measured curve against the maker's data sheet."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import pandas as pd

from labreport.evaluation.results.combination import Gap, ReferenceCurve


@dataclass(frozen=True, eq=False)
class SheetComparison:
    """Deviations are read minus data sheet, at equal flow and speed.

    `table` holds the readings' `flow` and `dp`, the `sheet`'s Δp, `deviation`, `u_deviation`, `excluded`,
    `extrapolated` (the flow lies outside the sheet's points) and `beyond`: whether the deviation exceeds both
    its expanded uncertainty and `tolerance`. Excluded, suspect and extrapolated rows count for nothing else.
    """

    basis: ReferenceCurve  # the sheet's curve at the run's speed
    given: pd.DataFrame  # the sheet's own points at that speed: `flow` and `dp`
    table: pd.DataFrame
    tolerance: float
    counted: int  # rows
    beyond: int  # of those
    mean: Gap | None  # at the mean flow; None where no row counts
    largest: Gap | None


def sheet_json(sheet: SheetComparison) -> dict[str, Any]:
    return {
        "scaled_from": sheet.basis.scaled_from,
        "points": sheet.basis.points,
        "comparison": sheet.table.rename_axis("row").reset_index(),
        "mean_deviation": sheet.mean.dp if sheet.mean else None,
        "u_mean_deviation": sheet.mean.u_dp if sheet.mean else None,
    }
