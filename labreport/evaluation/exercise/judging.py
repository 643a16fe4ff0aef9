"""Judges each answer by the student's own readings."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from labreport.core.errors import Location
from labreport.core.findings import Finding, by_severity
from labreport.evaluation.exercise.answers import Number, ReadAnswer, read_answer
from labreport.evaluation.exercise.mistakes import Candidate, WrongAnswer, followed_through, other_mistakes
from labreport.evaluation.exercise.targets import Target, in_own_spelling, target_of
from labreport.evaluation.results.exercise import ExerciseResult, TaskResult
from labreport.evaluation.results.run import Results
from labreport.evaluation.value_names import ValueNames
from labreport.protocol.display import Display
from labreport.protocol.exercise import Answer, Exercise, Task

TASK_CODES = {"wrong": "task-wrong", "open": "task-open"}

_ROUND_DENSITY = 1000.0  # kg/m³, which students may take for water at any temperature
_KINDS_WITH_DENSITY = ("head", "pressure", "power", "fraction")
# A mistake is named only if it explains the answer this closely, or within the answer's rounding.
# Any wider, and a guess would often be given a cause.
_EXPLAINS = 0.01
_NOT_WORDS = re.compile(r"!\[[^\]]*\]\([^)]*\)|\{\{[^}]*\}\}|\$[^$]*\$")
_WORD = re.compile(r"\S*\w\S*")


def with_exercise(
    results: Results, exercise: Exercise | None, ids: Mapping[str, str | None] | None = None
) -> Results:
    """Return the results with the answers judged, in place of any earlier judgement.

    `ids` has the protocol's measurement for each one of the plan that sets the exercise, or None.
    """
    if exercise is None:
        return results
    judge = _Judge(results, {run.id: run.id for run in results.measurements} if ids is None else ids)
    judged = ExerciseResult(exercise, tuple(map(judge.judged, exercise.tasks.values())))
    others = [finding for finding in results.findings if finding.code not in TASK_CODES.values()]
    on_tasks = [] if results.protocol._is_plan else list(_findings(judged, judge.show))
    return replace(results, exercise=judged, findings=tuple(by_severity([*others, *on_tasks])))


def word_count(markdown: str) -> int:
    """Count the words of a text, without its images, placeholders and formulas.

    >>> word_count("The head $H$ falls – see {{ figure.single }} and ![a photo](a.png) here.")
    6
    """
    return len(_WORD.findall(_NOT_WORDS.sub(" ", markdown)))


def _findings(judged: ExerciseResult, show: Display) -> Iterator[Finding]:
    for found in judged.tasks:
        if code := TASK_CODES.get(found.status):
            text = show.words("exercise.finding", id=found.task.id, message=found.message)
            location = found.answer.location if found.answer else Location(show.protocol.file)
            yield Finding(code, text, location, values={"task": found.task.id, "mistake": found.mistake})


class _Judge:
    """Goes through the tasks in their order, and remembers the wrong answers that later ones may build on."""

    def __init__(self, results: Results, ids: Mapping[str, str | None]) -> None:
        self.results, self.ids = results, ids
        self.show, self.values = Display(results.protocol), ValueNames(results)
        self.words = self.show.words
        self.wrong: list[WrongAnswer] = []

    def judged(self, task: Task) -> TaskResult:
        answer = self.results.protocol.answers.get(task.id)
        if task.kind != "value":
            return self._text(task, answer)
        target = target_of(in_own_spelling(task, self.results), self.values, self.ids)
        label = target.label(self.words, self.show.shows_head)
        asking = (
            "uncertainty" if target.is_uncertainty else "read_off" if target.is_read_off_a_curve else "value"
        )
        question = task.question or self.words(f"exercise.ask.{asking}", label=label)
        found = TaskResult(task, "open", question, "", answer, measurement=target.measurement, row=target.row)
        if target.value is None:
            return replace(found, message=self.words(f"exercise.open.{_lacking(target)}"))
        found = replace(found, unit=self.show.scale_for(target.value).symbol, solution=target.value)
        if not (answer and answer.text):
            return replace(found, message=self.words("exercise.open.no_answer"))
        found = self._value(found, target, read_answer(answer.text, target.value, self.show))
        if found.points and task.working and not answer.working:
            return replace(found, status="open", message=self.words("exercise.open.no_working"))
        return found

    def _text(self, task: Task, answer: Answer | None) -> TaskResult:
        prose = self.results.protocol.text.get(task.section) if task.section else answer and answer.prose
        count = word_count(prose.markdown) if prose else 0
        working = answer.working if answer else None
        is_begun = any(part and part.markdown.strip() for part in (prose, working))
        question = task.question or self.words("exercise.ask.section", title=self._title(task.section))
        if count < task.words:
            key = "too_short" if is_begun else f"no_{task.kind}"
            message = self.words(f"exercise.open.{key}", count=count, least=task.words)
        elif task.working and not working:
            message = self.words("exercise.open.working_missing")
        else:
            return TaskResult(task, "by_hand", question, self.words("exercise.by_hand"), answer)
        return TaskResult(task, "open", question, message, answer, is_begun=is_begun)

    def _title(self, section: str) -> str:
        keys = (f"closing.{section}_alone", f"closing.{section}", f"{section}.title")
        usual = next((self.words(key) for key in keys if key in self.words), section)
        return self.results.protocol.report.titles.get(section, usual)

    def _value(self, found: TaskResult, target: Target, read: ReadAnswer) -> TaskResult:
        assert target.value is not None
        task, true = found.task, float(target.value)
        if read.fault == "wrong_kind":
            is_converted = any(
                self._is_near(Number(value, 0.0), true, task, target) for value in read.converted
            )
            key = "head_or_pressure" if read.converted else "wrong_kind"
            message = self.words(f"exercise.wrong.{key}", unit=read.unit)
            return replace(found, status="wrong", mistake="unit" if is_converted else None, message=message)
        if read.fault:
            return replace(
                found,
                message=self.words(f"exercise.open.{read.fault}", unit=read.unit, usual=found.unit or "1"),
            )
        if any(self._is_near(number, true, task, target) for number in read.numbers):
            return replace(found, status="right", message=self.words("exercise.right"))
        number, likely = self._likely_mistake(task, target, read.numbers)
        if true and not target.is_uncertainty:
            self.wrong.append(WrongAnswer(task.id, target.name, number.value / true))
        if likely is None:
            return replace(found, status="wrong", message=self.words("exercise.wrong.unknown"))
        after = self.words.join(self.words("exercise.quoted", id=id) for id in likely.after)
        message = self.words(f"exercise.wrong.{likely.cause}", tasks=after, count=len(likely.after))
        return replace(found, status="wrong", mistake=likely.mistake, message=message)

    def _is_near(self, number: Number, value: float, task: Task, target: Target) -> bool:
        """Whether an answer is within the tolerance, its own rounding, or the U of a value off a curve."""
        assert target.value is not None
        allowed = abs(value) * (task.tolerance + self._density_share(target))
        if target.is_read_off_a_curve and target.value:
            allowed = max(allowed, (target.value.U or 0.0) * abs(value / target.value))
        return abs(number.value - value) <= max(allowed, number.rounding) * (1 + 1e-9)

    def _density_share(self, target: Target) -> float:
        """Return by how much a value moves if water is taken to weigh 1000 kg/m³."""
        fluid = self.results.protocol.fluid
        matters = target.value is not None and target.value.kind in _KINDS_WITH_DENSITY
        is_water = "density" not in fluid.given and not fluid.is_gas
        return abs(_ROUND_DENSITY / fluid.density - 1) if matters and is_water else 0.0

    def _likely_mistake(
        self, task: Task, target: Target, numbers: tuple[Number, ...]
    ) -> tuple[Number, Candidate | None]:
        """Return the mistake that explains the answer best. Following through goes first: it earns points."""
        following = list(followed_through(target, self.wrong, self.results, self.values))
        for number in numbers:
            near = [one for one in following if self._is_near(number, one.value, task, target)]
            if near:
                return number, _nearest(number, near)
        share = _EXPLAINS + self._density_share(target)
        share = max(share, task.tolerance) if target.is_read_off_a_curve else share
        for number in numbers:
            candidates = other_mistakes(target, number.value, self.results, self.values)
            near = [
                c for c in candidates if abs(number.value - c.value) <= share * abs(c.value) + number.rounding
            ]
            if near:
                return number, _nearest(number, near)
        return numbers[0], None


def _lacking(target: Target) -> str:
    """Return the key of the message for a value that the readings do not give."""
    return "no_table" if target.path[0] in ("tables", "results") else "no_readings"


def _nearest(number: Number, candidates: Iterable[Candidate]) -> Candidate:
    return min(
        candidates, key=lambda one: abs(number.value - one.value) if math.isfinite(one.value) else math.inf
    )
