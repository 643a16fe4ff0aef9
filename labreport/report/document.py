"""The whole report: its sections, its HTML and its PDF."""

from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup

from labreport.evaluation.document import stored
from labreport.evaluation.results import Results
from labreport.protocol import bundle
from labreport.report.blocks import Section
from labreport.report.context import Context
from labreport.report.environment import environment, explaining
from labreport.report.overrides import wording_of
from labreport.report.pdf import collector_paused, html_to_pdf, require_weasyprint
from labreport.report.prose import with_own_text
from labreport.report.sections import (
    calculations,
    closing,
    evaluation,
    front,
    procedure,
    setup,
    sheets,
    summary,
    task,
    theory,
    uncertainty,
)
from labreport.report.sections.topics import TOPICS
from labreport.report.topic import Topic
from labreport.version import __version__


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
    attachments = bundle.attachments(results.protocol, stored(results))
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


def to_html(document: Document, templates: Path | None = None) -> str:
    """Print the sections first, so that the contents can list what they hold."""
    report = document.report
    jinja = environment(report.words, templates)
    jinja.globals.update(
        protocol=report.protocol,
        results=report.results,
        show=report.show,
        say=report.say,
        title=front.title(report),
        version=__version__,
    )
    body = jinja.get_template("body.html").render(body=document.body, appendix=document.appendix)
    page = jinja.get_template("report.html").render(
        body=Markup(body), cover=front.cover_rows(report), symbols=front.symbols(report, document.topics)
    )
    outline = jinja.globals["outline"]
    html = str(outline.resolve(page))  # type: ignore[attr-defined]
    missing = dict.fromkeys(outline.dangling)  # type: ignore[attr-defined]
    report.notices += [report.words("report.notice.reference", key=key) for key in missing]
    return html


def build(results: Results, templates: Path | None = None) -> tuple[bytes, tuple[str, ...]]:
    with collector_paused():
        words, strays = wording_of(results.protocol.language, templates)
        require_weasyprint(words)
        document = compose(Context(results, words))
        with explaining(words, templates):
            html = to_html(document, templates)
        data, notices = html_to_pdf(html, words, attachments=document.attachments, templates=templates)
    return data, (*strays, *document.report.notices, *notices)
