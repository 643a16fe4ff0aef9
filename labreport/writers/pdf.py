"""Any document as PDF."""

from pathlib import Path

from labreport.report.blocks import Document
from labreport.writers.html.page import to_html
from labreport.writers.weasyprint.pdf import Attached
from labreport.writers.weasyprint.vector_images import collect_images
from labreport.writers.weasyprint.worker import render_pdf


def to_pdf(document: Document, *, templates: Path | None = None) -> tuple[bytes, tuple[str, ...]]:
    """Return the PDF of a numbered document, with the document's notices and those of printing."""
    files = [Attached(f.name, f.data, f.description, f.relationship) for f in document.attachments]
    with collect_images() as images:
        html = to_html(document, templates)
        data, notices = render_pdf(
            html, document.words, attachments=files, templates=templates, images=images
        )
    return data, (*document.notices, *notices)
