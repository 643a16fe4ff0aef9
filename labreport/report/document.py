"""The whole report: its sections, its HTML and its PDF."""

from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup

from labreport.evaluation.document import stored
from labreport.evaluation.results import Results
from labreport.parallel import aside, can_work_aside
from labreport.protocol import bundle
from labreport.report.blocks import Formula, Section, walk
from labreport.report.context import Context
from labreport.report.diagrams.render import to_scene
from labreport.report.environment import environment, explaining
from labreport.report.gallery import gallery
from labreport.report.overrides import wording_of
from labreport.report.pdf import Attached, collector_paused
from labreport.report.press import printed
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

_WORTH_A_PROCESS = 20  # formulas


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
    with collector_paused(), gallery() as images:
        words, strays = wording_of(results.protocol.language, templates)
        document = compose(Context(results, words))
        _draw_on_two_cores(document)
        with explaining(words, templates):
            html = to_html(document, templates)
        files = [Attached(f.name, f.data, f.description, f.relationship) for f in document.attachments]
        data, notices = printed(html, words, attachments=files, templates=templates, images=images)
    return data, (*strays, *document.report.notices, *notices)


def _draw_on_two_cores(document: Document) -> None:
    """Lay out the charts and a third of the new formulas here, and the other formulas aside."""
    from labreport.report.formulas import DRAWN, draw

    parts = (part for block in walk(document.sections) if isinstance(block, Formula) for part in block.parts)
    new = [part for part in dict.fromkeys(parts) if not DRAWN.get(part)]
    if len(new) < _WORTH_A_PROCESS or not can_work_aside():
        return
    with aside(lambda _: {part: draw(part) for part in new[1::3] + new[2::3]}) as finish:
        for chart in document.report.charts:
            to_scene(chart)
        for part in new[::3]:
            draw(part)
        for part, drawn in (finish(None) or {}).items():
            DRAWN.keep(part, drawn)
