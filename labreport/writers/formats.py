"""The formats in which a report is written. Each writer is imported on first use."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from labreport.report.blocks import Document

Written = tuple[bytes, tuple[str, ...]]  # the file, and notices for its author


class OutputFormat(NamedTuple):
    endings: tuple[str, ...]  # the usual one first
    write: Callable[[Document, str | None, Path | None], Written]  # given the engine and own templates


def _write_pdf(document: Document, engine: str | None, templates: Path | None) -> Written:
    from labreport.writers.pdf import to_pdf

    return to_pdf(document, engine=engine, templates=templates)


def _write_html(document: Document, _engine: str | None, templates: Path | None) -> Written:
    from labreport.writers.web_page import to_standalone_html

    return to_standalone_html(document, templates).encode(), tuple(document.notices)


PDF = OutputFormat((".pdf",), _write_pdf)
HTML = OutputFormat((".html", ".htm"), _write_html)
FORMATS = (PDF, HTML)


def format_of(path: Path) -> OutputFormat | None:
    """Return the format that a file's ending names, if any."""
    return next((known for known in FORMATS if path.suffix.lower() in known.endings), None)
