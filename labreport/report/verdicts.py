"""How a comparison of readings with a curve is printed: its rule, its limits and its verdict."""

from labreport.evaluation.agreement import TOLERANCE
from labreport.evaluation.results.agreement import Agreement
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


def verdict_headers(report: Context) -> list[str]:
    sizes = (report.say(f"combinations.column.{name}") for name in ("deviation", "limit"))
    return [
        report.flow_header(),
        *(report.header(title, report.show.dp) for title in sizes),
        *(report.say(f"combinations.column.{name}") for name in ("beyond", "verdict")),
    ]


def verdict_cells(report: Context, found: Agreement) -> list[str]:
    """Return the reading that the verdict turns on, how many exceed their limit, and the verdict."""
    show, gap = report.show, found.gap
    return [
        cell(show.flow, gap.flow),
        cell(show.dp, gap.dp, U=gap.U_dp),
        cell(show.dp, gap.limit),
        report.say("combinations.count", number=found.beyond_limit, all=found.counted),
        report.say(f"combinations.short.{found.verdict}"),
    ]
