"""The summary, with the key results in one table."""

from collections import Counter
from collections.abc import Iterator

from labreport.core.result_value import ResultValue
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.table import result_row
from labreport.protocol.table_kinds import has_pump_rows
from labreport.report import content_queries
from labreport.report.blocks import Block, Paragraph, Section, Table
from labreport.report.cells import ABSENT, EXTRAPOLATED, Cell, cell
from labreport.report.chapters import closing
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref

_PREDICTED = "†"


def section(report: Context) -> Section:
    added, tables = [block for topic in report.topics for block in topic.summary()], list(key_results(report))
    see = report.say("summary.see", table=tables[0]) if tables else ""
    text: list[Block] = [
        sentences(_scope(report, see) if report.runs else "", _cannot_start(report)),
        *(block for block in added if isinstance(block, Paragraph)),
    ]
    if closing.group_findings(report.results.findings):
        details = report.say("summary.findings", section=ref("section", "findings"))
        text.append(sentences(closing.tally(report), details))
    elif "findings" not in report.asked:
        text.append(sentences(closing.tally(report)))
    blocks = [*tables, *(block for block in added if not isinstance(block, Paragraph))]
    return Section("summary", report.say("summary.title"), blocks, text)


def _scope(report: Context, see: str) -> str:
    runs = report.runs
    kinds = Counter(run.arrangement or "other" for run in runs)
    if len(kinds) == 1:
        parts = report.say(f"summary.kind.{next(iter(kinds))}")
    else:
        parts = report.listed(
            f"{count} {report.words(f'summary.kind.{kind}')}" for kind, count in kinds.items()
        )
    scope = report.say(
        "summary.scope" if len(kinds) == 1 else "summary.scope_mixed", count=len(runs), parts=parts, see=see
    )
    unread = [run for run in runs if not has_pump_rows(run.measurement)]
    if len(unread) == len(runs):
        return joined((scope, report.say("summary.planned")))
    return joined((scope, report.say("summary.unread", within=report.within(*unread)) if unread else ""))


def _cannot_start(report: Context) -> str:
    ids = {finding.measurement for finding in report.results.findings if finding.code == "cannot-start"}
    runs = [run for run in report.runs if run.id in ids]
    return report.say("summary.cannot_start", within=report.within(*runs)) if runs else ""


def key_results(report: Context) -> Iterator[Table]:
    index = content_queries.indices(report)["operating"]
    headers = [
        *(report.say(f"report.column.{name}") for name in ("run", "arrangement", "pumps")),
        report.dp_header("0"),
        report.flow_header(index),
        report.dp_header(index),
    ]
    runs = [run for run in report.runs if not content_queries.is_other_test(run)]
    rows = [_row(report, run) for run in runs]
    notes = [
        report.say(f"summary.note.{key}", index=index)
        for key, column in (("shutoff", 3), ("operating", 4))
        if any(row[column] != ABSENT for row in rows)
    ]
    if not notes:
        return
    if any(isinstance(text, Cell) and text.U for row in rows for text in row):
        notes.append(report.say("summary.note.uncertainty"))
    marks = report.marks({EXTRAPOLATED: "report.note.extrapolated", _PREDICTED: "report.note.predicted"})
    caption = report.say("summary.caption")
    yield Table("key-results", caption, headers, rows, joined(notes), marks=marks).without_empty_columns()


def _shutoff(run: Run) -> ResultValue | None:
    """Return Δp at shut-off: measured, or else predicted."""
    if not run.curve and (predicted := run._pump_points) is not None:
        first: ResultValue = result_row(predicted, 0)["dp"]
        return first
    return run.curve.shutoff.dp if run.curve and run.curve.shutoff else None


def _row(report: Context, run: Run) -> list[str]:
    show, point = report.show, run._point

    def key_cell(value: ResultValue | None) -> str:
        if value is None:
            return ABSENT
        mark = EXTRAPOLATED * value.extrapolated if run.curve else _PREDICTED
        return cell(show.scale_for(value), value, mark)

    results = (_shutoff(run), point.flow, point.dp) if point else (_shutoff(run), None, None)
    arrangement = report.words(f"report.short.{run.arrangement or 'other'}")
    return [run.id, arrangement, report.pumps(run), *map(key_cell, results)]
