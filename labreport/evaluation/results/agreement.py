"""How well readings agree with a curve that they are held to: a prediction, a data sheet, another speed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from labreport.core.result_value import ResultValue
from labreport.evaluation.results.base import Output, Result

# agrees: no more readings deviate beyond their uncertainty than chance explains.
# within_limit: they do deviate, but none by more than its limit.
# odd_reading: some reading exceeds its limit, but too few, and by too little, to refute the curve.
Verdict = Literal["agrees", "within_limit", "odd_reading", "differs"]


@dataclass(frozen=True)
class Gap(Result):
    """A difference in Δp between two curves, or between a reading and a curve, at one flow."""

    flow: float
    dp: ResultValue
    significant: bool  # beyond `limit`
    limit: float = 0.0  # the largest difference that its uncertainty and the tolerance explain

    _OUTPUTS = (Output("flow", kind="flow"), Output("limit", kind="pressure"), "significant")


@dataclass(frozen=True)
class Agreement(Result):
    """The verdict on the rows that count, and the row that it turns on."""

    verdict: Verdict
    counted: int  # rows
    beyond_uncertainty: int  # of those
    beyond_limit: int
    row: int  # the one that uses most of its limit
    gap: Gap  # in that row

    _OUTPUTS = ("counted", "beyond_uncertainty", "beyond_limit", "row", "gap")

    @property
    def agrees(self) -> bool:
        return self.verdict != "differs"


# The outputs of every result that has an `agreement`.
VERDICT = (Output("agrees", "agreement.agrees"), Output("verdict", "agreement.verdict"), "agreement")
