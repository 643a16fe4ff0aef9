"""Composes the whole report from the results."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from labreport.core.chapters import APPENDIX, BODY, FRONT
from labreport.evaluation.results.run import Results
from labreport.report.blocks import Block, Document, Section, Table, walk
from labreport.report.chapters import (
    calculations,
    closing,
    evaluation,
    front,
    procedure,
    setup,
    sheets,
    summary,
    task,
    theory,
    uncertainty,
)
from labreport.report.context import Context
from labreport.report.numbering import numbered
from labreport.report.prose import with_own_text

_FRONT: dict[str, Callable[[Context], Iterable[Block]]] = {
    "cover": front.cover,
    "contents": front.contents,
    "lists": front.lists,
    "symbols": front.symbols,
}
_SECTIONS: dict[str, Callable[[Context], Section]] = {
    "summary": summary.section,
    "task": task.section,
    "setup": setup.section,
    "procedure": procedure.section,
    "evaluation": evaluation.section,
    "uncertainty": uncertainty.section,
    "findings": closing.findings,
    "discussion": closing.discussion,
    "sources": closing.sources,
    "sheets": sheets.section,
    "calculations": calculations.section,
    "theory": theory.section,
    "files": closing.files,
}


def compose(report: Context, strict: bool = True) -> Document:
    """Return the numbered report. Unless `strict`, mistakes in the authors' text are passed over."""
    return numbered(_draft(report, strict))


def tables(results: Results) -> dict[str, Table]:
    """Return the report's tables by their keys, whole also where the report prints an extract."""
    blocks = walk(_draft(Context(results, whole_tables=True), strict=False).sections)
    return {block.key: block for block in blocks if isinstance(block, Table) and block.key}


def _draft(report: Context, strict: bool) -> Document:
    names = [name for name in (*BODY, *APPENDIX) if name in _SECTIONS]
    sections = with_own_text(report, [replace(_SECTIONS[name](report), style=name) for name in names], strict)
    cover, title = report.protocol.report, front.title(report)
    return Document(
        "report",
        title,
        report.words,
        front=[block for name in FRONT for block in _FRONT[name](report)],
        body=[section for section in sections if section.key not in APPENDIX],
        appendix=[section for section in sections if section.key in APPENDIX],
        appendix_title=report.say("report.appendix"),
        header=(front.shortened(title, 60), front.shortened(cover.group, 30)),
        authors=cover.authors,
        date=cover.date or report.protocol.test.date,
        attachments=report.attachments,
        notices=report.notices,
        report=report,
    )
