"""A short sheet for each group: its findings, and its curves against the class's. It names no other group."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from labreport.core.findings import Finding, by_severity
from labreport.i18n.wording import Wording
from labreport.report.blocks import Block, Document, Figure, Heading, Note, Paragraph, Row
from labreport.report.numbering import numbered
from labreport.review import verdicts
from labreport.review.charts import Member, group_chart
from labreport.review.differences import SetComparison, compare
from labreport.review.identity import name_words
from labreport.review.model import Review, StudentGroup
from labreport.review.overview import finding_note
from labreport.version import __version__

_MOST_CHARTS = 12
_MOST_FINDINGS = 20


def feedback_sheets(review: Review) -> Iterator[tuple[str, Document]]:
    """Yield the file's name and the sheet for each group whose work can be read, in the group's language."""
    curves = defaultdict(list)
    for comparison in compare([group.current for group in review.groups]):
        for member in comparison.curves.members:
            curves[member[0]].append((comparison, member))
    common = verdicts.common_findings(review)
    for group in review.groups:
        if not group.current.reason:
            name = "-".join((f"{group.number:02}", *name_words(group.name)))[:60]
            yield f"{name}.pdf", _sheet(review, group, curves[group.current], common)


def _sheet(
    review: Review,
    group: StudentGroup,
    curves: Sequence[tuple[SetComparison, Member]],
    common: verdicts.Common,
) -> Document:
    words = Wording(group.current.language or review.language)
    findings = _findings(review, group, common, words)
    left_out = len(findings) - _MOST_FINDINGS
    title = words("review.feedback.title", name=words.group(group.name))
    blocks: list[Block] = [
        Heading(title),
        Paragraph(", ".join(group.authors or group.students)),
        Paragraph(_scope(review, group, words)),
        Heading(words("review.feedback.findings"), 2),
        *(finding_note(it, verdicts.place(it, group, words), words) for it in findings[:_MOST_FINDINGS]),
        Note(words("review.feedback.more", count=left_out) if left_out > 0 else ""),
        Paragraph("" if findings else words("review.feedback.none")),
    ]
    figures = [
        Figure.of(group_chart(comparison, member, words, with_reference=not review.reference_hidden))
        for comparison, member in sorted(curves, key=lambda pair: pair[1][1].place)[:_MOST_CHARTS]
    ]
    if figures:
        blocks.append(Heading(words("review.feedback.curves"), 2))
        blocks += [Row(figures[start : start + 2]) for start in range(0, len(figures), 2)]
    blocks.append(Note(words("review.feedback.made", version=__version__)))
    return numbered(Document("review", title, words, blocks))


def _scope(review: Review, group: StudentGroup, words: Wording) -> str:
    file = next(file.name for file in group.files if file.role == "reviewed")
    sentences = [words("review.feedback.file", name=file)]
    if group.current.id:
        sentences.append(words("review.feedback.done", count=group.current.done))
    if review.required:
        sentences.append(words("review.feedback.required", count=review.required))
    return " ".join(sentences)


def _findings(review: Review, group: StudentGroup, common: verdicts.Common, words: Wording) -> list[Finding]:
    shared = (
        Finding(found.code, found.feedback[group.current.file], found.for_file(group.current.file).location)
        for found in group.class_findings
    )
    own = verdicts.for_the_group(group, review, words)
    usual = [replace(it, remedy=words("review.common_mark")) for it in own if verdicts.is_common(it, common)]
    return by_severity([*(it for it in own if not verdicts.is_common(it, common)), *shared, *usual])
