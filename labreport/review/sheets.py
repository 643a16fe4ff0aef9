"""A short sheet for each group: its points and comments, its findings, and its curves against the class's.

It names no other group, no right answer and no hidden reference, and a suspicion only if that was passed on.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from labreport.core.findings import Finding, by_severity
from labreport.evaluation.exercise.judging import TASK_CODES
from labreport.i18n import numbers
from labreport.i18n.wording import Wording
from labreport.protocol.input_error import shortened
from labreport.report.blocks import Block, Document, Figure, Heading, Note, Paragraph, Row, Table
from labreport.report.cells import ABSENT, Cell
from labreport.report.markup import Styled, Text, bold, joined, lines
from labreport.report.numbering import numbered
from labreport.review import comment_texts, verdicts
from labreport.review.charts import group_chart
from labreport.review.differences import SetComparison, compare
from labreport.review.marking import Marking
from labreport.review.model import Review, StudentGroup
from labreport.review.overview import finding_note
from labreport.review.scores import FOR_THE_GROUP, SUSPICIONS, Line, Score, Suspicion
from labreport.version import __version__

_MOST_CHARTS = 12
_MOST_FINDINGS = 20
_LONGEST_ANSWER = 60


def feedback_sheets(
    marking: Marking, groups: Iterable[StudentGroup], *, with_points: bool
) -> Iterator[tuple[StudentGroup, Document]]:
    """Yield each of these groups with its sheet, in the group's language."""
    review = marking.review
    comparisons = compare([group.current for group in review.groups])
    common = verdicts.common_findings(review)
    for group in groups:
        yield group, _sheet(review, group, marking.score(group), comparisons, common, with_points)


def marked_sheet(marking: Marking, group: StudentGroup) -> Document:
    ((_, sheet),) = feedback_sheets(marking, [group], with_points=True)
    return sheet


def _sheet(
    review: Review,
    group: StudentGroup,
    score: Score,
    comparisons: Sequence[SetComparison],
    common: verdicts.Common,
    with_points: bool,
) -> Document:
    words = Wording(group.current.language or review.language)
    title = words("review.feedback.title", name=words.group(group.name))
    people = ", ".join(group.authors or group.students)
    blocks: list[Block] = [
        Heading(title),
        Paragraph("" if people == group.name else people),
        Paragraph(_scope(review, group, words)),
    ]
    if with_points:
        blocks += _points(score, words)

    findings = _findings(review, group, score, common, words)
    if with_points:  # the table has them
        findings = [finding for finding in findings if finding.code not in TASK_CODES.values()]
    left_out = len(findings) - _MOST_FINDINGS
    if findings:
        blocks.append(Heading(words("review.feedback.findings"), 2))
        blocks += [
            finding_note(it, verdicts.place(it, group, words), words) for it in findings[:_MOST_FINDINGS]
        ]
        blocks.append(Note(words("review.feedback.more", count=left_out) if left_out > 0 else ""))
    elif not with_points and not verdicts.on_the_work(group.findings):
        blocks.append(Paragraph(words("review.feedback.none")))

    if _may_see_results(review, group):
        blocks += _curves(review, group, comparisons, words)
    blocks.append(
        Note(words("marking.sheet.made" if with_points else "review.feedback.made", version=__version__))
    )
    return numbered(Document("review", title, words, blocks))


def _scope(review: Review, group: StudentGroup, words: Wording) -> str:
    if not group.current.id:
        return ""
    file = next(file.name for file in group.files if file.role == "reviewed")
    sentences = [
        words("review.feedback.file", name=file),
        words("review.feedback.done", count=group.current.done),
    ]
    if review.required:
        sentences.append(words("review.feedback.required", count=review.required))
    return " ".join(sentences)


def _points(score: Score, words: Wording) -> Iterator[Block]:
    if score.grade:
        yield Heading(words("marking.sheet.grade", grade=score.grade), 2)
    if score.points is not None:
        points, of = (numbers.plain(value, words.language) for value in (score.points, score.of))
        yield Heading(words("marking.sheet.total", points=points, of=of), 2)
    elif not score.grade:
        yield Paragraph(words("marking.sheet.unfinished"), strong=True)
    yield from (Paragraph(lines(*text.splitlines())) for text in comment_texts.on_the_whole(score, words))

    first, *others = score.lines
    if others or first.result or comment_texts.on_the_line(first, words):
        headers = [words(f"marking.column.{name}") for name in ("task", "points", "of")]
        rows = [
            [_told(line, words), _number(line.points, words), _number(line.criterion.points, words)]
            for line in score.lines
        ]
        yield Table("", "", headers, rows, style="verdicts", widths=(None, 18, 22))


def _told(line: Line, words: Wording) -> str:
    """Return a task with its question, the group's value, how that was judged, and the comments."""
    result, small = line.result, []
    if result and result.answer and result.answer.text and result.task.kind == "value":
        small.append(words("marking.sheet.answer", answer=shortened(result.answer.text, _LONGEST_ANSWER)))
    if result and line.automatic is not None:
        small.append(
            result.message if line.given in (None, line.automatic) else words("marking.sheet.overruled")
        )
    elif result and result.is_begun:
        small.append(result.message)
    head = joined((bold(comment_texts.label_of(line, words)), result.question if result else ""), ": ")
    comments = (row for text in comment_texts.on_the_line(line, words) for row in text.splitlines())
    return lines(head, *(Text(Styled("small", text)) for text in small), *comments)


def _number(value: float | None, words: Wording) -> str:
    return ABSENT if value is None else Cell(numbers.plain(value, words.language), value)


def _may_see_results(review: Review, group: StudentGroup) -> bool:
    if not review.exercise:
        return True
    answers = group.current.answers
    return bool(answers and replace(answers.result, exercise=review.exercise).shows_results)


def _findings(
    review: Review, group: StudentGroup, score: Score, common: verdicts.Common, words: Wording
) -> list[Finding]:
    current, findings = group.current, []
    lacks_the_exercise = review.exercise and current.id and not current.answers  # so nothing was withheld
    for finding in [] if lacks_the_exercise else verdicts.for_the_group(group, review, words):
        if finding.code in SUSPICIONS:
            continue
        if verdicts.is_common(finding, common):
            finding = replace(finding, remedy=words("review.common_mark"))
        findings.append(finding)
    for shared in group.class_findings:
        if shared.code in FOR_THE_GROUP and _may_see_results(review, group):
            findings.append(replace(shared.for_file(current.file), text=shared.feedback[current.file]))
    passed_on = {it.id: _for_the_group(it, words) for it in score.suspicions if it.passed}
    findings.sort(key=lambda finding: verdicts.is_common(finding, common))
    return [*passed_on.values(), *by_severity(findings)]


def _for_the_group(suspicion: Suspicion, words: Wording) -> Finding:
    """Return a suspicion without the instructor's text, which may name others and state results."""
    key = f"marking.sheet.{suspicion.finding.code}"
    text = suspicion.feedback or words(key if key in words else "marking.sheet.suspicion")
    return replace(suspicion.finding, text=text, remedy="")


def _curves(
    review: Review, group: StudentGroup, comparisons: Sequence[SetComparison], words: Wording
) -> Iterator[Block]:
    own = [(it, member) for it in comparisons for member in it.curves.members if member[0] is group.current]
    own.sort(key=lambda pair: pair[1][1].place)
    figures = [
        Figure.of(group_chart(comparison, member, words, with_reference=not review.reference_hidden))
        for comparison, member in own[:_MOST_CHARTS]
    ]
    if figures:
        yield Heading(words("review.feedback.curves"), 2)
    for start in range(0, len(figures), 2):
        yield Row(figures[start : start + 2])
