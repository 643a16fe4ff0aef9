"""The authors' own text."""

import re

from markupsafe import Markup

from labreport.report.context import Context


def own_text(report: Context, key: str) -> Markup:
    """Return `text.<key>` as HTML, or nothing. It is called in the order of print."""
    prose = report.protocol.text.get(key)
    paragraphs = re.split(r"\n\s*\n", prose.markdown.strip()) if prose else []
    return Markup().join(Markup("<p>{}</p>").format(paragraph) for paragraph in paragraphs if paragraph)
