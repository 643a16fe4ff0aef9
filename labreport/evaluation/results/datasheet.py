"""A measured curve against the maker's data sheet."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import pandas as pd

from labreport.core.reprs import ShortRepr
from labreport.evaluation.results.agreement import VERDICT, Agreement, Gap
from labreport.evaluation.results.base import Output, Result
from labreport.evaluation.results.combination import ReferenceCurve


@dataclass(frozen=True, eq=False)
class SheetComparison(Result, ShortRepr):
    """Deviations are read minus data sheet, at equal flow and speed.

    `table` holds the readings' `flow` and `dp`, the `sheet`'s Δp, `deviation` with its `u_` and `U_`, its
    `limit` (uncertainty and `tolerance`), whether it lies `beyond` that, `excluded`, and `extrapolated` (the
    flow lies outside the sheet's points). Excluded, suspect and extrapolated rows count for nothing else.
    """

    basis: ReferenceCurve  # the sheet's curve at the run's speed
    given: pd.DataFrame  # the sheet's own points at that speed: `flow` and `dp`
    table: pd.DataFrame
    tolerance: float
    counted: int  # rows
    beyond: int  # of those
    mean: Gap | None  # at the mean flow; None where no row counts
    largest: Gap | None
    agreement: Agreement | None = None

    _OUTPUTS = (
        Output("scaled_from", "basis.scaled_from", "speed"),
        Output("points", "basis.points"),
        Output("comparison", "table"),
        Output("mean_deviation", "mean.dp", uncertain=True),
        Output("mean_limit", "mean.limit", "pressure"),
        Output("tolerance", kind="pressure"),
        "side",
        *VERDICT,
    )

    @property
    def side(self) -> Literal["above", "below", "partly", "near", "agrees"] | None:
        """Where the readings lie. `partly`: on the curve on average; `near`: off it, within limits."""
        if not (self.mean and self.agreement):
            return None
        if self.mean.significant:
            return "above" if self.mean.dp > 0 else "below"
        if self.beyond:
            return "partly"
        return "near" if self.agreement.verdict == "within_limit" else "agrees"
