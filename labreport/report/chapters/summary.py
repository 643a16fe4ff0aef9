"""The summary, with the key results in one table."""

from collections import Counter
from collections.abc import Iterator

from labreport.evaluation.results.points import Point
from labreport.evaluation.results.run import Run
from labreport.report import content_queries
from labreport.report.blocks import Block, Paragraph, Section, Table
from labreport.report.cells import ABSENT, EXTRAPOLATED, cell
from labreport.report.chapters import closing
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref

_PREDICTED = "†"


def section(report: Context) -> Section:
    added, tables = [block for topic in report.topics for block in topic.summary()], list(key_results(report))
    overview = (report.say("summary.table", table=ref("table", table.key)) for table in tables)
    text: list[Block] = [
        sentences(_scope(report), *_operating_points(report), *overview),
        *(block for block in added if isinstance(block, Paragraph)),
    ]
    if report.results.findings:
        details = report.say("summary.findings", section=ref("section", "findings"))
        text.append(sentences(closing.tally(report), details))
    blocks = [*tables, *(block for block in added if not isinstance(block, Paragraph))]
    return Section("summary", report.say("summary.title"), blocks, text)


def _scope(report: Context) -> str:
    runs = report.runs
    kinds = Counter(run.arrangement or "other" for run in runs)
    if len(kinds) == 1:
        parts = report.say(f"summary.kind.{next(iter(kinds))}")
    else:
        parts = report.listed(
            f"{count} {report.words(f'summary.kind.{kind}')}" for kind, count in kinds.items()
        )
    scope = report.say(
        "summary.scope" if len(kinds) == 1 else "summary.scope_mixed", count=len(runs), parts=parts
    )
    unread = [run for run in runs if not run.readings]
    if len(unread) == len(runs):
        return joined((scope, report.say("summary.planned")))
    return joined((scope, report.say("summary.unread", within=report.within(*unread)) if unread else ""))


def _operating_points(report: Context) -> Iterator[str]:
    for kind, measured in (("measured", True), ("predicted", False)):
        runs = [run for run in report.runs if bool(run.curve) == measured]
        points = [(point, run) for run in runs if (point := content_queries.operating_point(run))]
        points.sort(key=lambda pair: pair[0].flow)
        if len(points) == 1:
            point, run = points[0]
            yield report.say(f"summary.{kind}.point", within=report.within(run), point=report.point(point))
        elif points:
            low, high = (
                f"{report.show.flow(p.flow)} ({report.name(run)})" for p, run in (points[0], points[-1])
            )
            yield report.say(f"summary.{kind}.range", low=low, high=high)
    if len(report.runs) == 1 and (curve := report.runs[0].curve) and curve.shutoff:
        yield report.say("summary.shutoff", dp=report.show.dp(curve.shutoff.dp, curve.shutoff.u_dp))


def key_results(report: Context) -> Iterator[Table]:
    index = content_queries.indices(report)["operating"]
    headers = [
        *(report.say(f"report.column.{name}") for name in ("run", "arrangement", "pumps")),
        report.dp_header("0"),
        report.flow_header(index),
        report.dp_header(index),
    ]
    rows = [_row(report, run) for run in report.runs]
    notes = [
        report.say(f"summary.note.{key}", index=index)
        for key, column in (("shutoff", 3), ("operating", 4))
        if any(row[column] != ABSENT for row in rows)
    ]
    marks = report.marks({EXTRAPOLATED: "report.note.extrapolated", _PREDICTED: "report.note.predicted"})
    if notes:
        caption = report.say("summary.caption")
        yield Table("key-results", caption, headers, rows, joined(notes), marks=marks).without_empty_columns()


def _row(report: Context, run: Run) -> list[str]:
    show, point = report.show, content_queries.operating_point(run)
    shutoff = run.curve.shutoff if run.curve else None
    if (predicted := content_queries.predicted_curve(run)) is not None:
        shutoff = Point(0.0, predicted["dp"].iloc[0], u_dp=predicted["u_dp"].iloc[0])
    return [
        run.id,
        report.words(f"report.short.{run.arrangement or 'other'}"),
        report.pumps(run),
        cell(show.dp, shutoff.dp, shutoff.u_dp, _mark(run, shutoff)) if shutoff else ABSENT,
        cell(show.flow, point.flow, point.u_flow, _mark(run, point)) if point else ABSENT,
        cell(show.dp, point.dp, point.u_dp, _mark(run, point)) if point else ABSENT,
    ]


def _mark(run: Run, point: Point) -> str:
    if not run.curve:
        return _PREDICTED
    return EXTRAPOLATED if point.extrapolated else ""
