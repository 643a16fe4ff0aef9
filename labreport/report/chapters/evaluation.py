"""The evaluation: each diagram, followed by what it shows."""

from collections.abc import Iterator

from labreport.report import content_queries
from labreport.report.blocks import Section
from labreport.report.context import Context, sentences
from labreport.report.markup import ref


def section(report: Context) -> Section:
    parts = [part for topic in report.topics for part in topic.evaluation()]
    text = [sentences(*_method(report))] if any(parts) else []
    blocks = sorted(parts, key=lambda part: isinstance(part, Section))
    return Section("evaluation", report.say("evaluation.title"), blocks, text)


def _method(report: Context) -> Iterator[str]:
    if content_queries.uncertainties(report):
        yield report.say("evaluation.uncertainty", section=ref("section", "uncertainty"))
