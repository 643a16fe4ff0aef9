"""The evaluation: each diagram, followed by what it shows."""

from collections.abc import Iterator, Sequence

from labreport.evaluation.results.run import Run
from labreport.report import content_queries
from labreport.report.blocks import Block, Figure, Paragraph, Section
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref
from labreport.report.topic import Topic
from labreport.report.topics import combination, equal_pumps, single, unequal_pumps


def section(report: Context, topics: Sequence[Topic]) -> Section:
    parts = [
        _singles(report),
        *(combination.section(report, run) for run in report.runs if len(run.measurement.pumps) > 1),
        *(equal_pumps.section(report, curve) for curve in report.results.implied),
        *(unequal_pumps.characteristic(report, whole) for whole in report.results.characteristics),
        *(part for topic in topics for part in topic.evaluation()),
    ]
    text = [sentences(*_method(report))] if any(parts) else []
    blocks = [*combination.operating_points(report), *parts]
    return Section("evaluation", report.say("evaluation.title"), blocks, text, "sections/evaluation.html")


def _method(report: Context) -> Iterator[str]:
    if any(run.curve for run in report.runs):
        yield report.say("evaluation.method")
    if content_queries.uncertainties(report):
        yield report.say("evaluation.uncertainty", section=ref("section", "uncertainty"))


def _singles(report: Context) -> Section:
    """Each diagram is followed by the runs that it shows."""
    waiting = {run.id: run for run in report.runs if len(run.measurement.pumps) == 1}
    several, blocks = len(waiting) > 1, list[Block]()
    shown = [chart.runs for chart in report.charts if chart.kind == "single"]
    for figure, ids in zip(report.figures("single"), shown, strict=True):
        runs = [waiting.pop(id) for id in ids if id in waiting]
        blocks += [
            *_shows(report, figure, runs),
            *(block for run in runs for block in _single(report, run, several)),
        ]
    blocks += [block for run in waiting.values() for block in _single(report, run, several)]
    return Section("single", report.say("evaluation.single"), blocks)


def _shows(report: Context, figure: Figure, runs: list[Run]) -> list[Block]:
    key = "evaluation.shows_one" if len(runs) == 1 else "evaluation.shows_single"
    return [report.lead(key, figure=ref("figure", figure.key), run=report.name(*runs)), figure]


def _single(report: Context, run: Run, titled: bool) -> Iterator[Block]:
    blocks = [*single.describe(report, run), *_expected(report, run)]
    if not any(blocks):
        return
    if titled:
        yield Paragraph(_label(report, run), leads=True, strong=True)
    yield from blocks


def _label(report: Context, run: Run) -> str:
    return joined((report.name(run), run.measurement.title or report.pumps(run)), ": ")


def _expected(report: Context, run: Run) -> Iterator[Block]:
    if not run.expected:
        return
    origin = report.say("evaluation.expected", origin=single.origin(report, run, run.expected))
    yield sentences(origin, *single.predicted(report, run))
