"""How well readings agree with a curve that they are held to: a prediction, a data sheet, another speed."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import Any, Literal

# agrees: no more readings deviate beyond their uncertainty than chance explains.
# within_limit: they do deviate, but none by more than its limit.
# odd_reading: some reading exceeds its limit, but too few, and by too little, to refute the curve.
Verdict = Literal["agrees", "within_limit", "odd_reading", "differs"]


@dataclass(frozen=True)
class Gap:
    """A difference in Δp between two curves, or between a reading and a curve, at one flow."""

    flow: float
    dp: float
    u_dp: float | None
    significant: bool  # beyond `limit`
    U_dp: float | None = None
    limit: float = 0.0  # the largest difference that its uncertainty and the tolerance explain


@dataclass(frozen=True)
class Agreement:
    """The verdict on the rows that count, and the row that it turns on."""

    verdict: Verdict
    counted: int  # rows
    beyond_uncertainty: int  # of those
    beyond_limit: int
    row: int  # the one that uses most of its limit
    gap: Gap  # in that row

    @property
    def agrees(self) -> bool:
        return self.verdict != "differs"


def agreement_json(agreement: Agreement | None) -> dict[str, Any]:
    """Return the fields that every comparison has."""
    if agreement is None:
        return dict.fromkeys(("agrees", "verdict", "agreement"))
    details = {name: value for name, value in asdict(agreement).items() if name != "verdict"}
    return {"agrees": agreement.agrees, "verdict": agreement.verdict, "agreement": details}


def gap_json(gap: Gap | None) -> dict[str, Any] | None:
    return asdict(gap) if gap else None
