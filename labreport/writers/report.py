"""The report as HTML and as PDF."""

from pathlib import Path

from markupsafe import Markup

from labreport.charts.render import to_scene
from labreport.core.processes import can_fork, forked_task
from labreport.evaluation.results.run import Results
from labreport.report.blocks import Formula, walk
from labreport.report.chapters import front
from labreport.report.context import Context
from labreport.report.document import Document, compose
from labreport.version import __version__
from labreport.writers.html.environment import environment, wrap_template_errors
from labreport.writers.overrides import wording_of
from labreport.writers.weasyprint.image_registry import collect_images
from labreport.writers.weasyprint.pdf import Attached, collector_paused
from labreport.writers.weasyprint.worker import render_pdf

_WORTH_A_PROCESS = 20  # formulas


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
    with collector_paused(), collect_images() as images:
        words, strays = wording_of(results.protocol.language, templates)
        document = compose(Context(results, words))
        _draw_on_two_cores(document)
        with wrap_template_errors(words, templates):
            html = to_html(document, templates)
        files = [Attached(f.name, f.data, f.description, f.relationship) for f in document.attachments]
        data, notices = render_pdf(html, words, attachments=files, templates=templates, images=images)
    return data, (*strays, *document.report.notices, *notices)


def _draw_on_two_cores(document: Document) -> None:
    """Lay out the charts and a third of the new formulas here, and the other formulas aside."""
    from labreport.charts.vector.mathtext import DRAWN, draw

    parts = (part for block in walk(document.sections) if isinstance(block, Formula) for part in block.parts)
    new = [part for part in dict.fromkeys(parts) if not DRAWN.get(part)]
    if len(new) < _WORTH_A_PROCESS or not can_fork():
        return
    with forked_task(lambda _: {part: draw(part) for part in new[1::3] + new[2::3]}) as finish:
        for chart in document.report.charts:
            to_scene(chart)
        for part in new[::3]:
            draw(part)
        for part, drawn in (finish(None) or {}).items():
            DRAWN.put(part, drawn)
