"""The tables that set combinations against their predictions."""

from collections.abc import Sequence

from labreport.evaluation.results.agreement import Agreement
from labreport.evaluation.results.combination import Theory
from labreport.evaluation.results.points import Point
from labreport.evaluation.results.run import Run
from labreport.report import content_queries
from labreport.report.blocks import Table
from labreport.report.cells import ABSENT, EXTRAPOLATED, cell
from labreport.report.context import Context
from labreport.report.markup import joined, ref
from labreport.report.rows import Values, readings_table, rounded_by_column
from labreport.report.verdicts import BEYOND, limit_cell


def verdicts(report: Context, judged: Sequence[tuple[Run, Agreement]]) -> Table:
    """Return each verdict, with the reading that it turns on."""
    show = report.show
    rows = [
        [
            run.id,
            report.say(f"combinations.short.{found.verdict}"),
            report.say("combinations.count", number=found.beyond_limit, all=found.counted),
            cell(show.flow, found.gap.flow),
            cell(show.dp, found.gap.dp),
            cell(show.dp, found.gap.limit),
        ]
        for run, found in judged
    ]
    names = ("verdict", "beyond", "deviation", "limit")
    titles = [report.say(f"combinations.column.{name}") for name in names]
    sizes = (report.header(title, show.dp) for title in titles[2:])
    headers = [report.say("report.column.run"), *titles[:2], report.flow_header(), *sizes]
    rows = rounded_by_column(rows, report.words.language)
    note = joined((report.say("combinations.note"), report.say("combinations.verdicts.note")))
    caption = report.say("combinations.verdicts.caption")
    return Table("predictions", caption, headers, rows, note, brief=True)


def comparison_table(report: Context, run: Run, theory: Theory) -> Table:
    """Return each reading with its prediction, its deviation and the limit that this is held to."""
    show = report.show
    assert run.readings
    frame = theory.comparison.assign(U_flow=run.readings.table["U_flow"], U_dp=run.readings.table["U_dp"])
    names = ["ideal", "predicted"] if theory.differs_from_ideal else ["predicted"]

    def cells(row: Values) -> list[str]:
        read = [cell(show.flow, row["flow"]), cell(show.dp, row["dp"])]
        curves = (cell(show.dp, row[name]) for name in names)
        deviation = cell(show.dp, row["deviation"])
        return [*read, *curves, deviation, limit_cell(report, row)]

    titles = (
        report.say(f"combinations.column.{name}") for name in ("measured", *names, "deviation", "limit")
    )
    headers = [report.flow_header(), *(report.header(title, show.dp) for title in titles)]
    note = (
        report.say("curves.corrected", formula=ref("formula", "affinity")) if run.readings.corrected else ""
    )
    caption = report.say("combinations.caption", run=run)
    marks = report.marks({BEYOND: "combinations.exceeded"})
    return readings_table(report, f"comparison-{run.id}", caption, frame, headers, cells, note, marks)


def operating_points(report: Context) -> Table | None:
    """Return the operating points side by side: measured, predicted and ideal."""
    found = {run.id: points for run in report.runs if (points := _points(run))}
    names = [n for n in ("measured", "predicted", "ideal") if any(n in points for points in found.values())]
    if not found:
        return None
    rows = [
        [id, *(text for name in names for text in _cells(report, points.get(name), name == "ideal"))]
        for id, points in found.items()
    ]
    index = content_queries.indices(report)["operating"]
    return Table(
        "operating-points",
        report.say("combinations.points.caption"),
        [report.say("report.column.run"), *[report.flow_header(index), report.dp_header(index)] * len(names)],
        rows,
        groups=[("", 1), *((report.say(f"combinations.points.{name}"), 2) for name in names)],
        marks=report.marks({EXTRAPOLATED: "report.note.extrapolated"}),
    )


def _points(run: Run) -> dict[str, Point | None]:
    """Return nothing unless there are two to compare."""
    theory = run.theory
    if not theory:
        return {}
    points = {"measured": run.operating_point} if run.curve else {}
    points["predicted"] = theory.operating_point
    if theory.differs_from_ideal:
        points["ideal"] = theory.ideal_operating_point
    return points if len(points) > 1 and any(points.values()) else {}


def _cells(report: Context, point: Point | None, bare: bool) -> list[str]:
    """Return a point's flow and Δp. With `bare` they have no uncertainty, so that the table fits the page."""
    if point is None:
        return [ABSENT, ABSENT]
    show, mark = report.show, EXTRAPOLATED * point.extrapolated
    return [cell(show.flow, point.flow, mark, bare=bare), cell(show.dp, point.dp, bare=bare)]
