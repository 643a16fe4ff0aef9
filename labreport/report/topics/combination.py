"""Pumps in parallel or in series: measured, predicted and ideal side by side."""

from collections.abc import Iterator

from labreport.evaluation.results.combination import Theory
from labreport.evaluation.results.points import Point
from labreport.evaluation.results.run import Run
from labreport.report import content_queries
from labreport.report.blocks import Block, Section, Table
from labreport.report.cells import ABSENT, EXTRAPOLATED, cell, known, measured
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref
from labreport.report.rows import Values, largest, readings_table, trusted
from labreport.report.topic import Topic
from labreport.report.topics import (
    combination_calculations,
    combination_summary,
    equal_pumps,
    single,
    unequal_pumps,
)


class Combinations(Topic):
    def evaluation(self) -> Iterator[Block]:
        yield from operating_points(self.report)
        yield from (section(self.report, run) for run in self.report.runs if len(run.measurement.pumps) > 1)

    def summary(self) -> Iterator[Block]:
        return combination_summary.summary(self.report)

    def conclusions(self) -> Iterator[str]:
        return combination_summary.conclusions(self.report)

    def calculations(self) -> Iterator[Section]:
        yield combination_calculations.section(self.report)


TOPIC = Combinations


def section(report: Context, run: Run) -> Section:
    blocks: list[Block] = []
    for figure in report.figures("combination", run=run):
        key = "both" if run.theory and run.readings else "predicted" if run.theory else "measured"
        blocks += [
            report.lead(
                f"combinations.shows.{key}", pumps=report.pumps(run), figure=ref("figure", figure.key)
            ),
            figure,
        ]
    blocks += single.describe(report, run)
    if run.theory:
        blocks += _theory(report, run, run.theory)
    elif run.readings:
        key = "no_basis" if run.arrangement else "no_arrangement"
        blocks.append(report.paragraph(f"combinations.{key}", pumps=report.words.join(run.without_curve)))
    blocks += unequal_pumps.sections(report, run)
    names = report.words.join(run.measurement.pumps)
    title = run.measurement.title or report.say(
        "combinations.title", arrangement=report.arrangement(run), pumps=names
    )
    return Section(f"run-{run.id}", joined((title, f"({report.name(run)})")), blocks)


def _theory(report: Context, run: Run, theory: Theory) -> Iterator[Block]:
    origins = joined((single.origin(report, run, basis) for basis in theory.basis), "; ")
    formula = ref("formula", str(run.arrangement))
    yield sentences(
        report.say(f"combinations.basis.{run.arrangement}", formula=formula, origins=origins),
        report.say(f"combinations.{f'ideal.{run.arrangement}' if theory.differs_from_ideal else 'same'}"),
    )
    yield sentences(
        *_comparison(report, run, theory),
        *single.predicted(report, run),
    )


def _comparison(report: Context, run: Run, theory: Theory) -> Iterator[str]:
    rows, show = trusted(run, theory.comparison), report.show
    if not len(rows):
        return
    if run.readings and run.readings.suspects:
        yield report.say("weaker.without_suspects")
    worst = largest(rows, rows["deviation"].abs())
    deviation = show.dp(worst["deviation"], known(worst["u_deviation"]))
    yield report.say("combinations.deviation", deviation=deviation, flow=show.flow(worst["flow"]))
    if theory.differs_from_ideal:
        yield report.say(
            "combinations.ideal_misses", deviation=show.dp((rows["dp"] - rows["ideal"]).abs().max())
        )
    beyond = int(rows["beyond"].sum())
    limit = "combinations.limit" if rows["u_deviation"].notna().any() else "combinations.tolerance"
    values = {"limit": report.say(limit, tolerance=show.dp(theory.tolerance)), "all": len(rows)}
    yield (
        report.say("combinations.beyond", count=beyond, **values)
        if beyond
        else report.say("combinations.within", **values)
    )
    if theory.agrees is not None:
        yield report.say(
            f"combinations.{'differs' if not theory.agrees else 'agrees_mostly' if beyond else 'agrees'}"
        )
    for curve in report.results.implied:
        if run in curve.runs and theory.agrees is False:
            yield report.say("combinations.see_implied", section=ref("section", equal_pumps.key(curve)))


def comparison_table(report: Context, run: Run, theory: Theory) -> Table:
    show = report.show
    assert run.readings
    errors = run.readings.table[["u_flow", "u_dp"]].reindex(theory.comparison.index)
    frame = theory.comparison.assign(u_flow=errors["u_flow"], u_dp=errors["u_dp"])
    names = ["ideal", "predicted"] if theory.differs_from_ideal else ["predicted"]

    def cells(row: Values) -> list[str]:
        read = [measured(show.flow, row, "flow"), measured(show.dp, row, "dp")]
        return [*read, *(cell(show.dp, row[name]) for name in names), measured(show.dp, row, "deviation")]

    titles = (report.say(f"combinations.column.{name}") for name in ("measured", *names, "deviation"))
    headers = [report.flow_header(), *(report.header(title, show.dp) for title in titles)]
    corrected = (
        report.say("curves.corrected", formula=ref("formula", "affinity")) if run.readings.corrected else ""
    )
    note = joined((report.say("combinations.note"), corrected))
    caption = report.say("combinations.caption", run=report.name(run))
    return readings_table(report, f"comparison-{run.id}", caption, frame, headers, cells, note)


def operating_points(report: Context) -> Iterator[Block]:
    """Yield the combinations' operating points: measured, predicted and ideal."""
    rows = [
        [run.id, report.say(f"combinations.points.{name}"), *_cells(report, point)]
        for run in report.runs
        for name, point in _points(run).items()
    ]
    if rows:
        index = content_queries.indices(report)["operating"]
        names = report.say("report.column.run"), report.say("combinations.points.curve")
        headers = [*names, report.flow_header(index), report.dp_header(index)]
        marks = report.marks({EXTRAPOLATED: "report.note.extrapolated"})
        yield report.paragraph("combinations.points.see", table=ref("table", "operating-points"))
        yield Table("operating-points", report.say("combinations.points.caption"), headers, rows, marks=marks)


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


def _cells(report: Context, point: Point | None) -> list[str]:
    if point is None:
        return [ABSENT, ABSENT]
    show, mark = report.show, EXTRAPOLATED if point.extrapolated else ""
    return [cell(show.flow, point.flow, point.u_flow, mark), cell(show.dp, point.dp, point.u_dp, mark)]
