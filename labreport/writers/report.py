"""The report and the blank sheets as PDF, in a school's own wording if it has one."""

from pathlib import Path

from labreport.evaluation.results.run import Results
from labreport.report.blank_sheets import blank_sheets
from labreport.report.context import Context
from labreport.report.document import compose
from labreport.writers.overrides import wording_of
from labreport.writers.pdf import to_pdf


def build(results: Results, templates: Path | None = None) -> tuple[bytes, tuple[str, ...]]:
    words, remarks = wording_of(results.protocol.language, templates)
    data, notices = to_pdf(compose(Context(results, words)), templates=templates)
    return data, (*remarks, *notices)


def sheets_pdf(results: Results, templates: Path | None = None) -> tuple[bytes, tuple[str, ...]]:
    words, remarks = wording_of(results.protocol.language, templates)
    data, notices = to_pdf(blank_sheets(Context(results, words)), templates=templates)
    return data, (*remarks, *notices)
