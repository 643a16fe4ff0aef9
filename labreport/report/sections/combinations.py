"""Pumps in parallel or in series: measured, predicted and ideal side by side."""

from collections.abc import Iterator

from labreport.evaluation.results import Run, Theory
from labreport.report.blocks import Block, Items, Section, Table
from labreport.report.context import EXTRAPOLATED, Context, cell, known, measured, sentences
from labreport.report.markup import joined, ref
from labreport.report.rows import Values, largest, readings_table, used
from labreport.report.sections import curves, implied, uses, weaker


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
    blocks += curves.describe(report, run)
    if run.theory:
        blocks += _theory(report, run, run.theory)
    elif run.readings:
        key = "no_basis" if run.arrangement else "no_arrangement"
        blocks += [
            report.paragraph(f"combinations.{key}", pumps=report.words.join(run.without_curve)),
            *curves.values_table(report, run),
        ]
    blocks += weaker.sections(report, run)
    names = report.words.join(run.measurement.pumps)
    title = run.measurement.title or report.say(
        "combinations.title", arrangement=report.arrangement(run), pumps=names
    )
    return Section(f"run-{run.id}", joined((title, f"({report.name(run)})")), blocks)


def _theory(report: Context, run: Run, theory: Theory) -> Iterator[Block]:
    yield report.lead(f"combinations.basis.{run.arrangement}", formula=ref("formula", str(run.arrangement)))
    yield Items([curves.origin(report, run, basis) for basis in theory.basis])
    points = list(_operating_points(report, run, theory))
    yield sentences(
        report.say(f"combinations.{f'ideal.{run.arrangement}' if theory.differs_from_ideal else 'same'}"),
        *_comparison(report, run, theory),
        *(() if run.curve else curves.operating(report, run, theory.operating_point, "predicted")),
        *(report.say("combinations.points.see", table=ref("table", table.key)) for table in points),
    )
    if len(theory.comparison):
        yield _comparison_table(report, run, theory)
    yield from points


def _comparison(report: Context, run: Run, theory: Theory) -> Iterator[str]:
    rows, show = used(theory.comparison), report.show
    if not len(rows):
        return
    worst = largest(rows, rows["deviation"].abs())
    deviation = show.dp(worst["deviation"], known(worst["u_deviation"]))
    table = ref("table", f"comparison-{run.id}")
    yield report.say(
        "combinations.deviation", deviation=deviation, flow=show.flow(worst["flow"]), table=table
    )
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
            yield report.say("combinations.see_implied", section=ref("section", implied.key(curve)))


def _comparison_table(report: Context, run: Run, theory: Theory) -> Table:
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
    caption = report.say("combinations.caption", run=report.name(run))
    return readings_table(
        report, f"comparison-{run.id}", caption, frame, headers, cells, report.say("combinations.note")
    )


def _operating_points(report: Context, run: Run, theory: Theory) -> Iterator[Table]:
    show, index = report.show, uses.indices(report)["operating"]
    points = {
        "measured": run.operating_point,
        "predicted": theory.operating_point,
        "ideal": theory.ideal_operating_point if theory.differs_from_ideal else None,
    }
    rows = []
    for name, point in points.items():
        if point:
            mark = EXTRAPOLATED if point.extrapolated else ""
            values = (
                cell(show.flow, point.flow, point.u_flow, mark),
                cell(show.dp, point.dp, point.u_dp, mark),
            )
            rows.append([report.say(f"combinations.points.{name}"), *values])
    if len(rows) > 1:
        headers = [
            report.say("combinations.points.curve"),
            report.flow_header(index),
            report.dp_header(index),
        ]
        marked = any(point and point.extrapolated for point in points.values())
        note = report.say("report.note.extrapolated", mark=EXTRAPOLATED) if marked else ""
        caption = report.say("combinations.points.caption", run=report.name(run))
        yield Table(f"operating-points-{run.id}", caption, headers, rows, note)
