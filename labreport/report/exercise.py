"""The report on an exercise: the tasks with their answers, and none of our own interpretation."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TypeGuard

from labreport.evaluation.placeholders import Placeholders
from labreport.evaluation.results.exercise import ExerciseResult, TaskResult
from labreport.i18n.numbers import plain
from labreport.protocol import limits
from labreport.protocol.input_error import shortened
from labreport.protocol.model import Prose
from labreport.report.blocks import Block, Figure, Group, Heading, Note, Paragraph, Section, Table, walk
from labreport.report.cells import ABSENT, Cell
from labreport.report.chapters import calculations, sheets
from labreport.report.context import Context, sentences
from labreport.report.exercise_givens import given_values
from labreport.report.markup import bold, joined, prevent_unit_break, ref
from labreport.report.rows import exclusion_notes

TASKS = "exercise-tasks"  # the section's key, which is unlikely to be one of the authors' own

# What a student's report prints, unless it has text of their own. All else is our work or our reading of it.
_FOR_STUDENTS = (
    "cover", "setup", "procedure", TASKS, "evaluation", "findings", "sources", "sheets", "files",
    "declaration",
)  # fmt: skip
_WITH_VERDICTS = ("predictions", "guarantee-", "affinity", "impellers-")  # how the keys of such tables begin
_STATUS_COLOURS = {
    "right": "ok",
    "wrong": "error",
    "follow_through": "warning",
    "open": "warning",
    "by_hand": "",
}
_ROOM_TO_CALCULATE = 3  # tasks on one blank page
_FORMULA_OR_CODE = re.compile(r"(\$\$.*?\$\$|\$[^$\n]*\$|`[^`]*`)", re.DOTALL)
_TIMES = re.compile(r"(?<=[\w)])\*(?=[\w(])")


def with_tasks(report: Context, names: Sequence[str]) -> list[str]:
    """Return the parts to print. The tasks are always among them, and so is a student's declaration."""
    if report.results.exercise is None:
        return list(names)
    later = (
        "evaluation",
        "findings",
        "discussion",
        "conclusion",
        "sources",
        "sheets",
        "files",
        "declaration",
    )
    place = next((i for i, name in enumerate(names) if name in later), len(names))
    parts = [*names[:place], TASKS, *names[place:]]
    if not report.is_for_student:
        return parts
    asked_for = report.protocol.report.sections or ()
    kept = (
        *_FOR_STUDENTS,
        *report.protocol.text,
        *(name for name in ("contents", "lists") if name in asked_for),
    )
    return list(dict.fromkeys([*(name for name in parts if name in kept), "declaration"]))


def is_built(report: Context, name: str) -> bool:
    """Whether a chapter has its standard content. In a student's report most have only their own text."""
    return not report.is_for_student or name in _FOR_STUDENTS


def evaluation_section(report: Context) -> Section:
    """Return the diagrams and tables without a sentence of ours; while they are withheld, the points."""
    if report.is_withheld:
        note = report.say("exercise.report.withheld")
        figures = [replace(figure, note=note) for figure in report.figures("readings")]
        title = report.say("exercise.report.points_title")
        return Section("evaluation", title, [*figures, *_own_tables(report)])
    tasks = report.results.exercise.tasks if report.results.exercise else ()
    repeated = ["system-table", *(f"values-{found.measurement}" for found in tasks)]  # a task, in every row
    rows = [part for part in walk([calculations.section(report)]) if getattr(part, "key", "") in repeated]
    evaluated = walk(part for topic in report.topics for part in topic.evaluation())
    shown = [part for part in (*rows, *evaluated) if _is_shown(part, tasks)]
    lead = report.paragraph("exercise.report.shown")
    return Section("evaluation", report.say("exercise.report.results_title"), shown, [lead])


def _is_shown(part: Block, tasks: Sequence[TaskResult]) -> bool:
    """Whether a student's report prints it. Of the conversions to other speeds, it has those of a task."""
    if not isinstance(part, Figure | Table) or part.key.startswith(_WITH_VERDICTS):
        return False
    if not part.key.startswith("scaled-"):
        return True
    converted = [found.measurement for found in tasks if ".scaled." in found.task.value]
    return any(f"{part.key}-".startswith(f"scaled-{id}-") for id in converted)


def _own_tables(report: Context) -> Iterator[Block]:
    for name, own in report.protocol.tables.items():
        if own.readings:
            yield sheets.as_typed(report, name, own.caption or name, own.readings, list(own.exclude))
            yield from exclusion_notes(report, own.exclude)


def tasks_section(report: Context) -> Section:
    judged = report.results.exercise
    assert judged is not None
    placeholders = Placeholders(report.results, report.show)
    blocks: list[Block] = [_overview(report, judged), *given_values(report)]
    for number, found in enumerate(judged.tasks, 1):
        blocks += _task(report, number, found, placeholders)
    language = report.words.language
    by_hand = judged._points_by_hand
    lead = sentences(
        report.say("exercise.report.lead", table=ref("table", TASKS)),
        report.say("exercise.points", points=plain(judged.points, language), of=plain(judged.of, language)),
        report.say("exercise.points_by_hand", points=plain(by_hand, language)) if by_hand else "",
    )
    return Section(TASKS, report.say("exercise.report.title"), blocks, [lead])


def _overview(report: Context, judged: ExerciseResult) -> Table:
    language = report.words.language

    def points(value: float | None) -> str:
        return ABSENT if value is None else Cell(plain(value, language), value)

    rows = [
        [
            f"{number} ({found.task.id})",
            shortened(found.answer.text, 40) if found.answer and found.task.kind == "value" else "",
            "" if found.solution is None else report.show(found.solution),
            Cell(
                report.words(f"exercise.status.{found._status_name}"),
                status=_STATUS_COLOURS[found._status_name],
            ),
            points(found.points),
            points(found.task.points),
        ]
        for number, found in enumerate(judged.tasks, 1)
    ]
    names = ("task", "answer", "solution", "status", "points", "of")
    headers = [report.say(f"exercise.column.{name}") for name in names]
    return Table(TASKS, report.say("exercise.report.caption"), headers, rows).without_empty_columns()


def _title(report: Context, number: int, found: TaskResult) -> str:
    worth = plain(found.task.points, report.words.language)
    return report.words(
        "exercise.report.task", number=number, id=found.task.id, points=worth, count=found.task.points
    )


def _task(report: Context, number: int, found: TaskResult, placeholders: Placeholders) -> Iterator[Block]:
    task, answer = found.task, found.answer
    yield Paragraph(_title(report, number, found), leads=True, strong=True)
    yield Paragraph(prevent_unit_break(found.question), leads=True)
    if task.kind == "section" and task.section in report.protocol.text:
        yield report.paragraph("exercise.report.see", section=ref("section", task.section))
    if answer and answer.working:
        yield Paragraph(report.say("exercise.report.working"), leads=True)
        working = replace(answer.working, markdown=_as_calculation(answer.working.markdown))
        yield Group(_own_text(report, working, f"working-{task.id}", placeholders), "quote")
    if answer and answer.prose and task.kind == "question":
        yield Group(_own_text(report, answer.prose, f"answer-{task.id}", placeholders), "quote")
    if answer and answer.text and task.kind == "value":
        yield Paragraph(joined((bold(report.say("exercise.report.answer")), prevent_unit_break(answer.text))))
    if found.status in ("wrong", "open"):
        yield Note(joined((bold(report.say("exercise.report.check")), found.message)), "finding-warning")


def _as_calculation(markdown: str) -> str:
    r"""Return Markdown in which each line stays a line, and a `*` between two factors is no emphasis.

    >>> _as_calculation("P = 2*3*4 W\n*So* $a*b*c$")
    'P = 2\\*3\\*4 W  \n*So* $a*b*c$'
    """
    parts = _FORMULA_OR_CODE.split(markdown)
    for place in range(0, len(parts), 2):
        parts[place] = _TIMES.sub(r"\\*", parts[place]).replace("\n", "  \n")
    return "".join(parts)


def _own_text(report: Context, prose: Prose, key: str, placeholders: Placeholders) -> list[Block]:
    """Return an answer's Markdown as blocks. One that cannot be set is printed as it was typed."""
    from labreport.report.prose.converting import BlockConverter

    converter = BlockConverter(report, placeholders, key, prose)
    blocks, _ = converter.blocks(limits.PROSE_PARTS // 20)
    if not converter.problems:
        caption = report.say("exercise.report.photo")
        return [replace(b, caption=caption) if _is_unnamed_photo(b, prose) else b for b in blocks]
    report.notices += [
        f"{problem.location}: {problem.message} {problem.fix}" for problem in converter.problems
    ]
    return [Note(prose.markdown[:5000], "remark"), *(block for block in blocks if isinstance(block, Figure))]


def _is_unnamed_photo(block: Block, prose: Prose) -> TypeGuard[Figure]:
    return isinstance(block, Figure) and any(path.endswith(block.caption) for path in prose.images)


def blank_pages(report: Context, fields: Block) -> Iterator[Block]:
    """Yield the tasks for the blank sheets, each with room to calculate. `fields` asks for group and date."""
    tasks = list(enumerate(report.results.exercise.tasks if report.results.exercise else (), 1))
    for start in range(0, len(tasks), _ROOM_TO_CALCULATE):
        blocks: list[Block] = [Heading(report.say("exercise.report.title")), fields]
        for number, found in tasks[start : start + _ROOM_TO_CALCULATE]:
            blocks += _blank_task(report, number, found)
        yield Group(blocks, "page")


def _blank_task(report: Context, number: int, found: TaskResult) -> Iterator[Block]:
    task = found.task
    yield Paragraph(_title(report, number, found), leads=True, strong=True)
    yield sentences(
        found.question,
        report.words("exercise.least_words", least=task.words) if task.words > 1 else "",
        report.words("exercise.hint", hint=task.hint) if task.hint else "",
    )
    if task.kind == "value":
        yield Note(bold(report.say("exercise.report.working")), "working")
        yield Note(bold(report.say("exercise.report.answer")), "remarks")
    else:
        yield Note(bold(report.say("exercise.report.notes")), "working")
