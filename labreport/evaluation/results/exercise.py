"""How the tasks of an exercise stand."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from labreport.core.reprs import ShortRepr
from labreport.core.result_value import ResultValue
from labreport.evaluation.results.base import Output, Result
from labreport.protocol.exercise import Answer, Exercise, Task

Status = Literal["right", "wrong", "open", "by_hand"]
Mistake = Literal["unit", "sign", "omitted_term", "other_row", "follow_through"]


@dataclass(frozen=True)
class TaskResult(Result, ShortRepr):
    task: Task
    status: Status
    question: str  # in the report's language, unless the plan has its own
    message: str  # for the student; it tells neither the right value, nor its direction, nor its distance
    answer: Answer | None = None
    mistake: Mistake | None = None
    measurement: str | None = None  # the student's, which the task is about
    row: int | None = None
    unit: str = ""  # one that the answer may be given in
    solution: ResultValue | None = None  # never among what a student is shown
    is_begun: bool = False  # an open question or section has something for the instructor to read

    _OUTPUTS = (
        Output("id", "task.id"), Output("kind", "task.kind"), "status", "mistake", "points",
        Output("of", "task.points"), "question", Output("hint", "task.hint"), "message", "measurement", "row",
        "unit", Output("answer", "answer.text"),
    )  # fmt: skip

    @property
    def points(self) -> float | None:
        """What it has earned; None where the instructor decides."""
        if self.status == "by_hand" or self.is_begun:
            return None
        return self.task.points if self._status_name in ("right", "follow_through") else 0.0

    @property
    def _status_name(self) -> str:
        """The status as it is worded, in which following through is one of its own."""
        return "follow_through" if (self.status, self.mistake) == ("wrong", "follow_through") else self.status


@dataclass(frozen=True)
class ExerciseResult(Result, ShortRepr):
    exercise: Exercise
    tasks: tuple[TaskResult, ...]

    _OUTPUTS = ("solved", "points", "of", "tasks")

    @property
    def solved(self) -> bool:
        """Whether every value task is right."""
        return all(found.status == "right" for found in self.tasks if found.task.kind == "value")

    @property
    def points(self) -> float:
        """The points that were earned without the instructor."""
        return sum(found.points or 0.0 for found in self.tasks)

    @property
    def _points_by_hand(self) -> float:
        """The points that wait for the instructor's mark."""
        return sum(found.task.points for found in self.tasks if found.points is None)

    @property
    def of(self) -> float:
        return sum(found.task.points for found in self.tasks)

    @property
    def shows_results(self) -> bool:
        """Whether the student may see calculated tables and curves."""
        return self.exercise.results == "always" or (self.exercise.results == "when_solved" and self.solved)
