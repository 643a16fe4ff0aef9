"""A document as PDF by way of HTML."""

import base64
import re
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

from labreport.report.blocks import Block, Document, Figure, Formula, walk
from labreport.writers import pagination
from labreport.writers.glyphs import Glyphs
from labreport.writers.html.page import to_html
from labreport.writers.weasyprint.pdf import Attached, Printed
from labreport.writers.weasyprint.vector_images import VectorImage, collect_images
from labreport.writers.weasyprint.worker import render_pdf, start_formulas

Paginate = Callable[[Document], Sequence[Block]]  # returns the body without gaps before figures

_SVG = re.compile(r"(?<=data:image/svg\+xml;base64,)[A-Za-z0-9+/]+=*")
_FONT_FILES = (".otf", ".ttc", ".ttf", ".woff", ".woff2")
_MOST_CORRECTIONS = 2  # each prints the document again
_LOWEST_OPENING = 95.0  # mm; a figure above this has only its headings and their few lines before it


def weasyprint_pdf(
    document: Document, templates: Path | None, paginate: Paginate
) -> tuple[bytes, tuple[str, ...]]:
    """Return the PDF, and a notice for whatever could not be printed.

    `paginate` only predicts the page breaks. Where a page still stays half empty, the PDF is printed again.
    """
    formulas = (block for block in walk(document.sections) if isinstance(block, Formula))
    start_formulas(part for formula in formulas for part in formula.parts)
    document, page = _paginated_html(document, templates, paginate)
    best = _printed(document, templates, *page)
    for _ in range(_MOST_CORRECTIONS):
        ends = list(_block_ends(best))
        corrected = pagination.corrected(document, ends)
        if corrected is None:
            break
        again = _printed(corrected, templates, *_html(corrected, templates))
        if pagination.waste(list(_block_ends(again))) >= pagination.waste(ends):
            break
        document, best = corrected, again
    return best.data, best.notices


def _printed(
    document: Document, templates: Path | None, html: str, images: dict[str, VectorImage]
) -> Printed:
    glyphs = Glyphs()
    if not _has_own_fonts(templates):  # which may have any character
        html = _SVG.sub(lambda match: _printable_image(match[0], glyphs), glyphs.printable_markup(html))
        images = {url: image.with_texts(glyphs.printable) for url, image in images.items()}
    printed = render_pdf(
        html,
        document.words,
        attachments=[Attached(f.name, f.data, f.description, f.relationship) for f in document.attachments],
        templates=templates,
        images=images,
        more_fonts=[Path(font.path) for font in glyphs.fonts],
    )
    return printed._replace(notices=(*printed.notices, *glyphs.notices(document.words)))


def _block_ends(printed: Printed) -> Iterator[pagination.BlockEnd]:
    """Yield where each page's text ends, and before that the figure that the page opens with."""
    for number, boxes in enumerate(printed.pages, 1):
        figure = next((box for box in boxes if box.id.startswith("figure-")), None)
        if figure and figure.top < _LOWEST_OPENING:
            yield pagination.BlockEnd(figure.id, number, figure.bottom)
        if boxes:
            yield pagination.BlockEnd(None, number, max(box.bottom for box in boxes))


def _paginated_html(
    document: Document, templates: Path | None, paginate: Paginate
) -> tuple[Document, tuple[str, dict[str, VectorImage]]]:
    if not any(isinstance(block, Figure) for block in walk(document.body)):
        return document, _html(document, templates)
    with ThreadPoolExecutor(1) as thread:  # pagination leaves Python free to write the HTML meanwhile
        paginated = thread.submit(paginate, document)
        unchanged = _html(document, templates)
    if paginated.result() is document.body:
        return document, unchanged
    document = replace(document, body=paginated.result())
    return document, _html(document, templates)


def _html(document: Document, templates: Path | None) -> tuple[str, dict[str, VectorImage]]:
    with collect_images() as images:
        return to_html(document, templates), images


def _has_own_fonts(templates: Path | None) -> bool:
    return templates is not None and any(file.suffix.lower() in _FONT_FILES for file in templates.rglob("*"))


def _printable_image(encoded: str, glyphs: Glyphs) -> str:
    try:
        return base64.b64encode(glyphs.printable_svg(base64.b64decode(encoded))).decode()
    except ValueError:  # text that only looks like an image's URL
        return encoded
