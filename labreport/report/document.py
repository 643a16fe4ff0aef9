"""Composes the whole report from the results."""

from dataclasses import dataclass

from labreport.evaluation.results.serialize import dumps_portable
from labreport.protocol import bundle
from labreport.report.blocks import Section
from labreport.report.chapters import (
    calculations,
    closing,
    evaluation,
    procedure,
    setup,
    sheets,
    summary,
    task,
    theory,
    uncertainty,
)
from labreport.report.context import Context
from labreport.report.prose import with_own_text
from labreport.report.topic import Topic
from labreport.report.topics.registry import TOPICS


@dataclass(frozen=True)
class Document:
    report: Context
    topics: list[Topic]
    body: list[Section]
    appendix: list[Section]
    attachments: tuple[bundle.Attachment, ...]

    @property
    def sections(self) -> list[Section]:
        return [*self.body, *self.appendix]


def compose(report: Context, strict: bool = True) -> Document:
    """Put the results into sections. Unless `strict`, mistakes in the authors' text are passed over."""
    results = report.results
    topics = [topic(report) for topic in TOPICS]
    attachments = bundle.attachments(results.protocol, dumps_portable(results))
    body = [
        summary.section(report, topics),
        task.section(report, topics),
        setup.section(report, topics),
        procedure.section(report),
        evaluation.section(report, topics),
        uncertainty.section(report, topics),
        closing.findings(report),
        closing.discussion(report),
        closing.sources(report),
    ]
    appendix = [
        sheets.section(report),
        calculations.section(report, topics),
        theory.section(report, topics),
        closing.files(report, attachments),
    ]
    sections = with_own_text(report, [*body, *appendix], strict)
    body, appendix = (list(filter(None, part)) for part in (sections[: len(body)], sections[len(body) :]))
    return Document(report, topics, body, appendix, attachments)
