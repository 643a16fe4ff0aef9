"""The data of an exercise: the tasks that a plan sets, and a student's answers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from labreport.core.errors import Location

if TYPE_CHECKING:
    from labreport.protocol.model import Prose

TaskKind = Literal["value", "question", "section"]
ResultsShown = Literal["when_solved", "never", "always"]
TOLERANCE = 0.02  # three digits, g = 9.81 and ρ = 1000 together are off by less than half of this


@dataclass(frozen=True)
class Task:
    id: str
    kind: TaskKind
    location: Location = field(repr=False)
    value: str = ""  # a value's name as the plan has it; `….U` for its uncertainty
    question: str = ""  # a value task without one gets a sentence from the value's name
    section: str = ""  # a key of `text`
    points: float = 1.0
    tolerance: float = TOLERANCE
    hint: str = ""
    working: bool = False  # the student must show it
    words: int = 1  # the least length of a question's answer, or of a section


@dataclass(frozen=True)
class Exercise:
    tasks: Mapping[str, Task]
    results: ResultsShown = "when_solved"


@dataclass(frozen=True)
class Answer:
    """What a student has typed for a task. It is only read as a number when it is judged."""

    text: str
    location: Location = field(repr=False)
    prose: Prose | None = None  # the same as Markdown, for a question
    working: Prose | None = None  # text with formulas, photos, or both
