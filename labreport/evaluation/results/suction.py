"""The suction side: NPSH at each reading, and the suction test. NPSH and heads are in m."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import pandas as pd

from labreport.core.reprs import ShortRepr
from labreport.core.result_value import ResultValue
from labreport.evaluation.results.base import Output, Result, result
from labreport.evaluation.results.formulas import NamedColumn, columns_table
from labreport.evaluation.results.single import Suspect
from labreport.evaluation.results.table import Rows

_INPUTS = ("p_vapour", "temperature", "density", "v_in")  # of NPSH, for the sample calculation


@dataclass(frozen=True, eq=False)
class Suction(Result, ShortRepr):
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

    _OUTPUTS = (  # NPSH itself stands with the readings
        Output("least_margin", lambda it: _least(it.compared, "margin") if len(it.compared) else None),
        Output("points", "table", without=_INPUTS),
    )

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
class SuctionTest(Result, ShortRepr):
    """The head while the inlet pressure is lowered in steps.

    `points` is ordered by falling NPSH. It has `flow`, `npsh`, `head`, `reference_head` and `drop` (as a
    share of that), each with `u_` and `U_`; the inputs of NPSH as in `Suction.table`; and `excluded`. Rows
    without an inlet pressure come last, and do not count.

    If the test is judged `against_curve`, the reference head follows the pump curve from row to row. `flow`
    and `reference_head` are then those at NPSH3.
    """

    points: pd.DataFrame
    flow: float  # the mean, up to the drop
    reference_row: int  # the one with the highest NPSH
    reference_head: ResultValue
    npsh3: ResultValue | None = None  # None: the head never drops by 3 %
    between: tuple[int, int] | None = None  # the rows before and after the drop
    required: float | None = None  # what the data sheet gives for this flow and speed
    speed_corrected: bool = False
    # The authors' formulas, in the table's order.
    columns: Mapping[str, NamedColumn] = field(default_factory=dict)
    suspects: tuple[Suspect, ...] = ()  # with heads in m; they stay in the evaluation
    flow_held: bool = True  # up to the drop
    against_curve: bool = False
    beyond_curve: bool = False  # that curve is extrapolated at some flow up to the drop
    available: ResultValue | None = None  # at `flow`, by the readings of a throttling curve at this setting

    _OUTPUTS = (
        Output("flow", kind="flow"),
        Output("thoma_number", kind="number"),
        "lowest_npsh",
        "against_curve",
        Output("required", kind="head"),
        Output("points", "_rows", without=_INPUTS),
    )

    @property
    def _rows(self) -> Rows:
        as_typed = self.points.sort_index()
        return Rows(as_typed, columns_table(self.columns, as_typed) if self.columns else None)

    @property
    def counted(self) -> pd.DataFrame:
        return self.points[~self.points["excluded"] & self.points["npsh"].notna()]

    @property
    def up_to_drop(self) -> pd.DataFrame:
        """The rows that count, as far as the first one after the drop."""
        return self.counted.loc[: self.between[1]] if self.between else self.counted

    @property
    def lowest_npsh(self) -> float:
        return _least(self.counted, "npsh")

    @property
    def thoma_number(self) -> float | None:
        """Thoma's cavitation number σ = NPSH3 / H."""
        return self.npsh3 and result(self.npsh3 / self.reference_head, "number", self.npsh3)


def _least(table: pd.DataFrame, name: str) -> ResultValue:
    """Return a column's least value. Which one that is depends on every row."""
    return result(float(table[name].min()), "head", table[[name]])
