"""Documents as PDF and HTML, and tables as CSV. The heavy libraries are imported on first use."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from labreport.core.files import write_atomic

if TYPE_CHECKING:
    from labreport.evaluation.results.run import Results

__all__ = ["html_text", "pdf_bytes", "render"]

HTML_ENDINGS = (".html", ".htm")


def render(
    results: Results,
    path: str | os.PathLike[str],
    *,
    templates: str | os.PathLike[str] | None = None,
    engine: str | None = None,
    length: str | None = None,
) -> tuple[str, ...]:
    """Write the report, whole or not at all, and return notices such as "the discussion is left out".

    A `path` that ends in `.html` gets one self-contained web page, any other a PDF. The options are those
    of `pdf_bytes`.
    """
    if Path(path).suffix.lower() in HTML_ENDINGS:
        text, notices = html_text(results, templates=templates, length=length)
        data = text.encode()
    else:
        data, notices = pdf_bytes(results, templates=templates, engine=engine, length=length)
    write_atomic(Path(path), data)
    return notices


def pdf_bytes(
    results: Results,
    *,
    templates: str | os.PathLike[str] | None = None,
    engine: str | None = None,
    length: str | None = None,
) -> tuple[bytes, tuple[str, ...]]:
    """Return the report as PDF, and its notices.

    Args:
        results: What `evaluate` has returned.
        templates: A folder whose files replace the shipped templates and wording.
        engine: "weasyprint" or "typst". By default it is what `LABREPORT_ENGINE` names, or else WeasyPrint
            where Pango loads and Typst elsewhere.
        length: "full" or "short", in place of the protocol's `report.length`.
    """
    from labreport.writers.pdf import to_pdf
    from labreport.writers.report import report_document

    folder = None if templates is None else Path(templates)
    return to_pdf(report_document(results, folder, length), engine=engine, templates=folder)


def html_text(
    results: Results,
    *,
    templates: str | os.PathLike[str] | None = None,
    length: str | None = None,
    strict: bool = True,
) -> tuple[str, tuple[str, ...]]:
    """Return the report as one web page that holds its images and styles, and its notices.

    Unless `strict`, mistakes in the authors' text are passed over. The other options are as in `pdf_bytes`.
    """
    from labreport.writers.html.standalone import to_standalone_html
    from labreport.writers.report import report_document

    folder = None if templates is None else Path(templates)
    document = report_document(results, folder, length, strict)
    return to_standalone_html(document, folder), tuple(document.notices)
