"""The report and the blank sheets, in a school's own wording if it has one."""

from dataclasses import replace
from pathlib import Path

from labreport.evaluation.results.run import Results
from labreport.protocol.model import ReportLength
from labreport.report.blocks import Document
from labreport.report.context import Context
from labreport.report.document import compose
from labreport.writers.overrides import wording_of
from labreport.writers.pdf import to_pdf

LENGTHS: dict[str | None, ReportLength] = {"full": "full", "short": "short"}


def report_document(
    results: Results, templates: Path | None = None, length: str | None = None, strict: bool = True
) -> Document:
    if length is not None and length not in LENGTHS:
        raise ValueError(f"length must be one of {tuple(LENGTHS)}, not {length!r}")
    words, remarks = wording_of(results.protocol.language, templates)
    document = compose(Context(results, words), strict, length=LENGTHS.get(length))
    return replace(document, notices=(*remarks, *document.notices))


def sheets_pdf(
    results: Results, templates: Path | None = None, engine: str | None = None
) -> tuple[bytes, tuple[str, ...]]:
    from labreport.report.blank_sheets import blank_sheets

    words, remarks = wording_of(results.protocol.language, templates)
    data, notices = to_pdf(blank_sheets(Context(results, words)), engine=engine, templates=templates)
    return data, (*remarks, *notices)
