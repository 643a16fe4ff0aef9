"""A document as one page of HTML."""

from pathlib import Path

from jinja2 import Environment
from markupsafe import Markup

from labreport.report.blocks import Document
from labreport.report.numbering import Outline, numbered
from labreport.writers.html.environment import environment, wrap_template_errors
from labreport.writers.html.released import ReleasedNames
from labreport.writers.overrides import has_own_html


def to_html(document: Document, templates: Path | None = None) -> str:
    """Print a numbered document. Files in `templates` replace the shipped ones.

    Own templates may leave out what has a number, or add to it. So a trial counts what they print, and
    the document is numbered again by that.
    """
    with wrap_template_errors(document.words, templates):
        if not has_own_html(templates):
            return _page(environment(document), document)
        outline = Outline(document.words)
        _page(ReleasedNames(document, templates, outline, counting=True).jinja, document)
        document = numbered(document, outline)
        return _page(ReleasedNames(document, templates, outline, counting=False).jinja, document)


def _page(jinja: Environment, document: Document) -> str:
    page = jinja.get_template(f"{document.kind}.html")
    if document.kind != "report":
        return page.render()
    body = jinja.get_template("body.html").render(body=document.body, appendix=document.appendix)
    return page.render(body=Markup(body))
