"""A measured impeller against a larger one."""

from __future__ import annotations

from dataclasses import dataclass

from labreport.core.reprs import ShortRepr
from labreport.evaluation.results.base import Output, Result
from labreport.evaluation.results.power import Comparison
from labreport.hydraulics.similarity import IMPELLER_LAWS, Similarity


@dataclass(frozen=True, eq=False)
class ImpellerComparison(Result, ShortRepr):
    """A run against the curves of a larger impeller, converted to its own diameter and speed."""

    reference: str  # the run with the larger impeller
    impeller: float
    impeller_from: float
    law: str  # a key of `IMPELLER_LAWS`
    power: str | None  # the input power that is compared
    comparison: Comparison
    fitting_law: str | None  # where the readings contradict `law`: another one that they follow

    _OUTPUTS = (
        Output("", "comparison"),
        "reference",
        Output("impeller", kind="diameter"),
        Output("impeller_from", kind="diameter"),
        "law",
        "fitting_law",
    )

    @property
    def similarity(self) -> Similarity:
        return Similarity(self.comparison.ratio, self.impeller / self.impeller_from, IMPELLER_LAWS[self.law])
