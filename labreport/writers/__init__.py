"""Documents as PDF and HTML, and tables as CSV. The heavy libraries are imported on first use."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from labreport.core.files import write_atomic
from labreport.writers.formats import HTML, PDF, OutputFormat, Written, format_of

if TYPE_CHECKING:
    from labreport.evaluation.results.run import Results

__all__ = ["html_text", "pdf_bytes", "render"]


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
    data, notices = _write(format_of(Path(path)) or PDF, results, templates, engine, length)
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
    return _write(PDF, results, templates, engine, length)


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
    data, notices = _write(HTML, results, templates, None, length, strict)
    return data.decode(), notices


def _write(
    output: OutputFormat,
    results: Results,
    templates: str | os.PathLike[str] | None,
    engine: str | None,
    length: str | None,
    strict: bool = True,
) -> Written:
    from labreport.writers.report import report_document

    folder = None if templates is None else Path(templates)
    return output.write(report_document(results, folder, length, strict), engine, folder)
