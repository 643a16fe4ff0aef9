"""How a comparison of readings with a curve is printed: its rule and its limits."""

from labreport.evaluation.agreement import TOLERANCE
from labreport.report.cells import cell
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
