"""The authors' hand calculations against ours."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from labreport.core.findings import Finding
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.system import SystemCurve
from labreport.i18n.scale import Scale
from labreport.protocol.display import Display
from labreport.protocol.model import Claim, Claimed

_SHARE = 0.01
# An operating point is read off a drawn curve, which another hand draws a little differently.
_READ_OFF = 0.02
_MOST_LISTED = 4


@dataclass(frozen=True)
class Compared:
    claim: Claim
    right: float
    limit: float
    label: str
    scale: Scale

    @property
    def wrong(self) -> bool:
        return abs(self.claim.value - self.right) > self.limit * (1 + 1e-9)


def claimed_mismatch(run: Run, show: Display) -> Iterator[Finding]:
    """Report hand-calculated values that differ from ours.

    A wrong x spoils the table that follows from it, so a run gets one finding for all.
    """
    wrong = [item for item in compare_claims(run, show) if item.wrong]
    if not wrong:
        return
    parts = [
        show.words(
            "findings.claimed.item",
            label=item.label,
            claimed=item.scale.given(item.claim.value),
            right=item.scale.rounded(item.right, 5 if item.scale is show.x else 4),
            limit=item.scale.rounded(item.limit, 2),
        )
        for item in wrong[:_MOST_LISTED]
    ]
    if len(wrong) > _MOST_LISTED:
        parts.append(show.words("findings.claimed.more", count=len(wrong) - _MOST_LISTED))
    message = show.words("findings.claimed.seen", items="; ".join(parts))
    first, remedy = wrong[0], show.words("findings.claimed.remedy")
    values = {
        "claimed": first.claim.value,
        "computed": first.right,
        "limit": first.limit,
        "wrong": len(wrong),
    }
    yield Finding("claimed-mismatch", message, first.claim.location, run.id, remedy=remedy, values=values)


def compare_claims(run: Run, show: Display) -> list[Compared]:
    claimed = run.measurement.claimed
    found = [*_constants(claimed, run.system, show), *_table(claimed, run.system, show)] if run.system else []
    point = run.operating_point or run.predicted_point
    if point:
        for claim, right, expanded, scale, key in (
            (claimed.operating_flow, point.flow, point.U_flow, show.flow, "flow"),
            (claimed.operating_dp, point.dp, point.U_dp, show.dp, "dp"),
        ):
            if claim:
                limit = max(expanded or 0.0, _READ_OFF * abs(right), claim.step / 2)
                label = show.words(f"findings.claimed.{key}", symbol=show.dp_symbol)
                found.append(Compared(claim, right, limit, label, scale))
    return found


def _calculated(claim: Claim, right: float, label: str, scale: Scale) -> Compared:
    return Compared(claim, right, max(_SHARE * abs(right), claim.step / 2), label, scale)


def _constants(claimed: Claimed, system: SystemCurve, show: Display) -> Iterator[Compared]:
    """Compare the claimed system constants with ours.

    One x beside several pairs is their mean; one more than there are pairs is too.
    """
    count = len(system.constants)
    for place, claim in enumerate(claimed.x):
        if place < count and (len(claimed.x) > 1 or count == 1):
            label = show.words("findings.claimed.x", pair=place + 1) if count > 1 else "x"
            yield _calculated(claim, system.constants[place].x, label, show.x)
        elif system.mean:
            yield _calculated(claim, system.mean.x, show.words("findings.claimed.mean"), show.x)


def _table(claimed: Claimed, system: SystemCurve, show: Display) -> Iterator[Compared]:
    line = system.line.value
    for dp, claim in claimed.system_table:
        loss = max(dp - system.static, 0.0)
        right = (
            math.sqrt(system.mean.x * loss)
            if system.mean
            else line.stretched(1, -1).flow_at(-system.static - loss)
        )
        yield _calculated(claim, right, show.words("findings.claimed.table", dp=show.dp.given(dp)), show.flow)


RUN_CHECKS = (claimed_mismatch,)
