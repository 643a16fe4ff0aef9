"""How a comparison of readings with a curve is printed: its rule and its limits."""

from labreport.evaluation.agreement import TOLERANCE
from labreport.evaluation.results.agreement import Gap
from labreport.report.cells import cell, with_digits
from labreport.report.context import Context
from labreport.report.markup import joined
from labreport.report.rows import Values

BEYOND = "§"


def limit_rule(report: Context, banded: bool = False) -> str:
    """Say what a reading's limit consists of."""
    rule = report.say("combinations.rule", tolerance=report.show.percent.given(TOLERANCE))
    return joined((rule, report.say("combinations.rule_band") if banded else ""))


def limit_cell(report: Context, row: Values) -> str:
    return cell(report.show.dp, row["limit"], mark=BEYOND if row["beyond"] else "")


def gap_words(report: Context, gap: Gap, signed: bool = False) -> dict[str, str]:
    """Return `dp`, `flow` and `limit` for a sentence. The limit has the digits of the difference."""
    show = report.show
    scale = with_digits(show.dp, gap.dp.U) if gap.dp.U else show.dp
    if scale.number(gap.limit) == scale.number(abs(gap.dp)):
        scale = with_digits(show.dp, gap.limit, 4)
    dp = show(gap.dp if signed else abs(gap.dp))
    return {"dp": dp, "flow": show.flow(gap.flow), "limit": scale(gap.limit)}
