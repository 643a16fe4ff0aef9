"""A document as one HTML file that holds its styles and images, for reading on a screen."""

import base64
import re
from pathlib import Path

from labreport.report.blocks import Document
from labreport.writers.html.page import to_html
from labreport.writers.template_files import media_type, template_file

_STYLE_SHEET = re.compile(r'<link rel="stylesheet" href="([^"]*)"\s*/?>')
_IMAGE = re.compile(r'(<img\b[^<>]*?\ssrc=")(?!data:)([^"]*)')
_CSS_URL = re.compile(r"""url\(\s*["']?(?!data:)([^"')]+)["']?\s*\)""")
_HEAD = (
    '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
    '<meta http-equiv="Content-Security-Policy" '
    "content=\"default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'\">\n"
    '<link rel="stylesheet" href="screen.css">\n'
)


def to_standalone_html(document: Document, templates: Path | None = None) -> str:
    """Return the page. It runs no script and loads nothing."""

    def data_url(url: str) -> str:
        file = template_file(templates, url)
        return (
            f"data:{media_type(file)};base64,{base64.b64encode(file.read_bytes()).decode()}" if file else ""
        )

    def style(link: re.Match[str]) -> str:
        file = template_file(templates, link[1])
        css = file.read_text("utf-8-sig", "replace").replace("</", "<\\/") if file else ""
        return "<style>\n" + _CSS_URL.sub(lambda match: f'url("{data_url(match[1])}")', css) + "</style>"

    page = to_html(document, templates)
    last = '<link rel="stylesheet" href="custom.css">'  # a school's own style has the last word
    before = last if last in page else "</head>"
    page = _STYLE_SHEET.sub(style, page.replace(before, _HEAD + before, 1))
    return _IMAGE.sub(lambda match: match[1] + data_url(match[2]), page)
