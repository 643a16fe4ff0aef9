"""Composes the whole report from the results."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import takewhile

from labreport.core.chapters import APPENDIX, BODY, CHAPTERS, OPTIONAL_CHAPTERS
from labreport.core.doubts import doubts_of
from labreport.evaluation.results.run import Results
from labreport.protocol.model import ReportLength
from labreport.report import exercise, outline
from labreport.report.blocks import Block, Document, Figure, Paragraph, Section, Table, walk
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
from labreport.report.doubt_notes import with_doubt_notes
from labreport.report.numbering import numbered
from labreport.report.own_symbols import with_own_symbols
from labreport.report.prose import with_own_text
from labreport.report.references import references_in

_MOST_LEADING_LETTERS = 600  # about six lines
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
    "sources": closing.sources,
    "sheets": sheets.section,
    "calculations": calculations.section,
    "theory": theory.section,
    "files": closing.files,
    "declaration": closing.declaration,
}


def compose(report: Context, strict: bool = True, *, length: ReportLength | None = None) -> Document:
    """Return the numbered report, in the `length` that the protocol asks for unless another is given.

    Unless `strict`, mistakes in the authors' text are passed over.
    """
    if length:
        report.is_short = length == "short"
    head, title, names = report.protocol.report, front.title(report), outline.printed_parts(report)
    sections = with_own_text(report, _sections(report), strict, lambda every: outline.chosen(report, every))
    sections = [_with_heading_at_figure(section) for section in _with_notes(report, sections)]
    parts: dict[str, list[Block]] = {section.key: [section] for section in sections}
    parts |= {name: list(_FRONT[name](report)) for name in names if name in _FRONT}
    added = [name for name in parts if name not in names]
    if not any(found.anchor == "section-declaration" for found in references_in(sections)):
        closing.join_declaration(report, names, parts)
    _add_outline_notices(report, names)
    _add_exclusion_notices(report)
    first, middle, last = outline.divided(report, names)
    before, body, after = (
        [block for name in some for block in parts.get(name, ())] for some in (first, [*middle, *added], last)
    )
    document = Document(
        "report",
        title,
        report.words,
        front=before,
        body=body,
        appendix=after,
        appendix_title=report.say("report.appendix") if report.asked & {"cover", "contents"} else "",
        header=(front.shortened(title, 60), front.shortened(report.words.group(head.group), 30)),
        authors=head.authors,
        date=head.date or report.protocol.test.date,
        attachments=report.attachments,
        notices=report.notices,
        compact=report.is_short,
        report=report,
    )
    return numbered(document)


def all_sections(report: Context) -> list[Section]:
    """Return every section with the authors' text, unnumbered, whatever their outline prints."""
    return _with_notes(report, with_own_text(report, _sections(report), strict=False))


def _with_notes(report: Context, sections: list[Section]) -> list[Section]:
    """Explain the marks of doubted values."""
    if not doubts_of(report.results):
        return sections
    return [noted for noted in with_doubt_notes(sections, report.show) if isinstance(noted, Section)]


def _with_heading_at_figure(section: Section) -> Section:
    """Keep a heading on the page of its figure, where only a few lines stand between them."""
    rest = [block for block in walk([section]) if block and not isinstance(block, Section)]
    opening = list(takewhile(lambda block: isinstance(block, Paragraph), rest))
    letters = sum(len(block.text) for block in opening if isinstance(block, Paragraph))
    opens_with_figure = len(rest) > len(opening) and isinstance(rest[len(opening)], Figure)
    leading = set(map(id, opening)) if opens_with_figure and letters <= _MOST_LEADING_LETTERS else set()

    def changed(block: Block) -> Block:
        if isinstance(block, Paragraph) and id(block) in leading:
            return replace(block, leads=True)
        return _with_heading_at_figure(block) if isinstance(block, Section) else block

    return replace(section, text=list(map(changed, section.text)), blocks=list(map(changed, section.blocks)))


def tables(results: Results) -> dict[str, Table]:
    """Return the report's tables by their keys, whole also where the report prints an extract or none."""
    blocks = walk(all_sections(Context(results, whole_tables=True)))
    return {block.key: block for block in blocks if isinstance(block, Table) and block.key}


def _sections(report: Context) -> list[Section]:
    titles, found = report.protocol.report.titles, list[Section]()
    declared = "declaration" in outline.printed_parts(report)
    for name in dict.fromkeys((*BODY, *APPENDIX, *report.protocol.text)):
        if name == "declaration" and not declared:
            continue
        section = _section(report, name)
        style = name if name in CHAPTERS else ""
        part = style if style in OPTIONAL_CHAPTERS else ""
        found.append(replace(section, title=titles.get(name, section.title), style=style, part=part))
    if report.words.renamed:
        found = with_own_symbols(found, report.words.renamed)
    return [*found, exercise.tasks_section(report)] if report.results.exercise else found


def _section(report: Context, name: str) -> Section:
    if name == "evaluation" and report.is_for_student:
        return exercise.evaluation_section(report)
    if name in _SECTIONS and exercise.is_built(report, name):
        return _SECTIONS[name](report)
    if name in _SECTIONS:
        return Section(name, report.say(f"{name}.title"))
    return closing.authors_section(report, name)


def _add_outline_notices(report: Context, names: Sequence[str]) -> None:
    protocol, words = report.protocol, report.words
    if protocol.report.sections is None:
        if not ({"discussion", "conclusion"} & set(protocol.text) or report.results.exercise):
            report.notices.append(words.notice("report.notice.no_discussion"))
        return
    empty = [name for name in names if name not in (*_FRONT, *_SECTIONS, *protocol.text, exercise.TASKS)]
    report.notices += [words.notice("report.notice.no_text", name=name) for name in empty]
    report.notices += [
        words.notice("report.notice.not_listed", name=name) for name in protocol.text if name not in names
    ]


def _add_exclusion_notices(report: Context) -> None:
    for run in report.runs:
        if rows := [row for row, reason in sheets.excluded_rows(run) if not reason]:
            values = {
                "run": report.words("report.runs", count=1, ids=run.id),
                "rows": report.words.join(rows),
                "numbers": ", ".join(map(str, rows)),
            }
            report.notices.append(report.words.notice("report.notice.no_reason", id=run.id, **values))
