"""The suction side: NPSH at each reading, and the suction test. NPSH and heads are in m."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from labreport.core.reprs import ShortRepr
from labreport.evaluation.results.formulas import NamedColumn, columns_frame


@dataclass(frozen=True, eq=False)
class Suction(ShortRepr):
    """The NPSH that is available at a run's readings, against what the data sheet requires.

    `table` has a row for each reading with an inlet pressure: `flow` and `npsh`, each with `u_` and `U_`;
    the inputs `p_in`, `p_vapour`, `temperature`, `density` and `v_in`; `excluded`; and `required` and
    `margin`, which are NaN where the sheet says nothing. Where the flow is `beyond_sheet`, `required` is the
    sheet's last value. The pump needs more than that, so only a negative margin is given there.
    """

    table: pd.DataFrame
    required: pd.DataFrame | None  # `flow` and `npsh` of the sheet's points, at the run's speed
    speeds: tuple[float, float] | None  # the sheet's and the run's, where they differ
    reported: bool  # the protocol asks about the suction side, so the report shows it

    @property
    def compared(self) -> pd.DataFrame:
        """The rows that count and have a margin."""
        return self.table[self.table["margin"].notna() & ~self.table["excluded"]]

    @property
    def short(self) -> pd.DataFrame:
        """The rows with less NPSH than the sheet requires."""
        compared = self.compared
        return compared[compared["margin"] < 0]


@dataclass(frozen=True, eq=False)
class SuctionTest(ShortRepr):
    """The head at one flow while the inlet pressure is lowered in steps.

    `points` is ordered by falling NPSH. It has `flow`, `npsh`, `head` and `drop` (as a share of the reference
    head), each with `u_` and `U_`; the inputs of NPSH as in `Suction.table`; and `excluded`. Rows without
    an inlet pressure come last, and do not count.
    """

    points: pd.DataFrame
    flow: float  # the mean, up to the drop
    reference_row: int  # the one with the highest NPSH
    reference_head: float
    u_reference_head: float | None
    U_reference_head: float | None
    npsh3: float | None = None  # None: the head never drops by 3 %
    u_npsh3: float | None = None
    U_npsh3: float | None = None
    between: tuple[int, int] | None = None  # the rows before and after the drop
    required: float | None = None  # what the data sheet gives for this flow and speed
    speed_corrected: bool = False
    # The authors' formulas, in the table's order.
    columns: Mapping[str, NamedColumn] = field(default_factory=dict)

    @property
    def counted(self) -> pd.DataFrame:
        return self.points[~self.points["excluded"] & self.points["npsh"].notna()]

    @property
    def lowest_npsh(self) -> float:
        return float(self.counted["npsh"].min())

    @property
    def thoma_number(self) -> float | None:
        """Thoma's cavitation number σ = NPSH3 / H."""
        return None if self.npsh3 is None else self.npsh3 / self.reference_head


def suction_json(suction: Suction) -> dict[str, Any] | None:
    """Return the comparison with the data sheet. NPSH itself stands with the readings."""
    if suction.required is None:
        return None
    compared = suction.compared
    points = suction.table[["flow", "npsh", "required", "margin", "beyond_sheet", "excluded"]]
    return {
        "least_margin": float(compared["margin"].min()) if len(compared) else None,
        "points": points.rename_axis("row").reset_index(),
    }


def suction_test_json(test: SuctionTest) -> dict[str, Any]:
    """Return the suction test's part of the JSON document, with its points in the order of the table."""
    names = (
        "flow", "reference_head", "u_reference_head", "U_reference_head", "npsh3", "u_npsh3", "U_npsh3",
        "thoma_number", "lowest_npsh", "required",
    )  # fmt: skip
    points = test.points.drop(columns=["p_vapour", "temperature", "density", "v_in"]).sort_index()
    if test.columns:
        named = columns_frame(test.columns, points.index).to_dict("records")
        points["columns"] = pd.Series(named, points.index, dtype=object)
    return {
        **{name: getattr(test, name) for name in names},
        "points": points.rename_axis("row").reset_index(),
    }
