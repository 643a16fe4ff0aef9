"""Decides who gets which grade, and why somebody gets none."""

from collections import Counter
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal

from labreport.review.marking import Marking
from labreport.review.model import StudentGroup
from labreport.review.platforms import Participant
from labreport.review.roster import Roster
from labreport.review.scores import Score

Obstacle = Literal["unmarked", "several_groups", "locked", "no_scale_item"]

_HUNDREDTH = Decimal("0.01")  # what the platforms show


@dataclass(frozen=True)
class Grade:
    participant: Participant
    group: StudentGroup
    score: Score
    text: str = ""  # with a decimal point, or an item of the scale; empty if there is an obstacle
    obstacle: Obstacle | None = None


def grades_of(marking: Marking) -> list[Grade]:
    """Return an entry for each member of each group. Raises `ProtocolError` if the exercise is lacking."""
    review = marking.review
    if marking.marks.tasks and not review.exercise:
        raise marking.refusal("without_exercise")
    memberships = Counter(one for group in review.groups for one in group.participants)
    grades = []
    for group in review.groups:
        score = marking.score(group)
        unlisted = [Participant("", name) for name in group.authors or group.students or [""]]
        for participant in group.participants if review.roster else group.participants or unlisted:
            grade = Grade(participant, group, score)
            if memberships[participant] > 1:
                grades.append(replace(grade, obstacle="several_groups"))
            else:
                grades.append(_decided(grade, review.roster))
    return grades


def _decided(grade: Grade, roster: Roster | None) -> Grade:
    score = grade.score
    if roster and roster.is_locked(grade.participant):
        return replace(grade, obstacle="locked")
    if roster and roster.scale:
        if score.grade not in roster.scale:
            return replace(grade, obstacle="no_scale_item")
        return replace(grade, text=score.grade)
    if score.points is None or not score.of:
        return replace(grade, obstacle="unmarked")
    return replace(grade, text=scaled(score.points, score.of, (roster and roster.maximum) or score.of))


def scaled(points: float, of: float, maximum: float) -> str:
    """Return points as a share of another maximum, rounded half up and never above it.

    >>> scaled(7, 8, 100), scaled(2, 3, 10), scaled(1, 8, 1), scaled(8, 8, 0.125)
    ('87.5', '6.67', '0.13', '0.125')
    """
    top = Decimal(str(maximum))
    exact = Decimal(str(points)) * top / Decimal(str(of))
    return f"{min(exact.quantize(_HUNDREDTH, ROUND_HALF_UP), top).normalize():f}"
