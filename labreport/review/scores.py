"""A group's points, from the exercise's automatic ones and from what the instructor has entered."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from labreport.core.findings import Finding
from labreport.evaluation.results.exercise import TaskResult
from labreport.i18n.wording import Wording
from labreport.protocol.exercise import TaskKind
from labreport.review.marks import Comment, GroupMarks, Marks
from labreport.review.model import Review, StudentGroup, terms_of

ONE_MARK = "mark"  # the only criterion where there is no exercise, until others are added
# What the instructor alone sees, unless they pass it on. So is every finding that involves another group.
SUSPICIONS = ("pages-changed", "pdf-mismatch", "too-smooth")
FOR_THE_GROUP = ("differs-from-class",)  # of the findings of the class

_USUAL_MAXIMUM = 100.0
_DECIMALS = 6  # enough for any typed points; it drops what summing floats adds


@dataclass(frozen=True)
class Criterion:
    id: str
    title: str
    points: float
    kind: TaskKind | Literal["added"]


@dataclass(frozen=True)
class Line:
    """How one group stands in one criterion."""

    criterion: Criterion
    result: TaskResult | None
    given: float | None
    comments: Mapping[str, Comment]
    remark: str

    @property
    def automatic(self) -> float | None:
        return self.result.points if self.result else None

    @property
    def points(self) -> float | None:
        """None while it is unmarked, or if its maximum has since been set below what was given."""
        deduction = sum(comment.deduction for comment in self.comments.values())
        start = self.automatic if self.given is None else self.given
        if start is None and deduction:
            start = self.criterion.points
        if start is None or start > self.criterion.points:
            return None
        return max(round(start - deduction, _DECIMALS), 0.0)


@dataclass(frozen=True)
class Suspicion:
    id: str
    finding: Finding  # for the instructor; it may name other groups
    feedback: str  # for the group, where the finding has such a sentence
    passed: bool


@dataclass(frozen=True)
class Score:
    lines: Sequence[Line]
    comments: Mapping[str, Comment]  # on the whole work
    comment: str
    grade: str
    changed: bool  # since it was marked
    suspicions: Sequence[Suspicion]

    @property
    def of(self) -> float:
        return round(sum(line.criterion.points for line in self.lines), _DECIMALS)

    @property
    def so_far(self) -> float:
        earned = sum(line.points or 0.0 for line in self.lines)
        deduction = sum(comment.deduction for comment in self.comments.values())
        return max(round(earned - deduction, _DECIMALS), 0.0)

    @property
    def points(self) -> float | None:
        """The total, once every line is marked."""
        return None if any(line.points is None for line in self.lines) else self.so_far


def rubric_of(review: Review, marks: Marks) -> list[Criterion]:
    """Return the exercise's tasks and the added criteria, or else the one mark."""
    tasks = review.exercise.tasks if review.exercise else {}
    criteria = [Criterion(id, task.question or id, task.points, task.kind) for id, task in tasks.items()]
    for id, added in marks.criteria.items():
        if id not in tasks:
            criteria.append(Criterion(id, added.title, added.points, "added"))
    maximum = (review.roster and review.roster.maximum) or _USUAL_MAXIMUM
    return criteria or [Criterion(ONE_MARK, Wording(review.language)("marking.one_mark"), maximum, "added")]


def score_of(review: Review, marks: Marks, group: StudentGroup) -> Score:
    stored = marks_of(review, marks, group)
    own = stored or GroupMarks()
    results = _task_results(review, group)

    def comments_on(criterion: str) -> dict[str, Comment]:
        return {
            id: it for id, it in marks.comments.items() if id in own.comments and it.criterion == criterion
        }

    lines = [
        Line(it, results.get(it.id), own.points.get(it.id), comments_on(it.id), own.remarks.get(it.id, ""))
        for it in rubric_of(review, marks)
    ]
    changed = stored is not None and (own.version, own.files) != (group.current.version, digests_of(group))
    return Score(
        lines, comments_on(""), own.comment, own.grade, changed, list(_suspicions(review, group, own))
    )


def keys_of(group: StudentGroup) -> list[str]:
    return sorted(hand_in.key for hand_in in group.hand_ins)


def digests_of(group: StudentGroup) -> list[str]:
    return sorted(file.digest for hand_in in group.hand_ins for file in hand_in.files if file.digest)


def marks_of(review: Review, marks: Marks, group: StudentGroup) -> GroupMarks | None:
    """Return a group's own marks, or else those that it takes over from an earlier grouping."""
    keys = keys_of(group)
    if own := next((one for one in marks.groups if one.hand_ins == keys), None):
        return own
    earlier = [one for one in reversed(marks.groups) if _passes_to(one, group, review)]
    return max(earlier, key=lambda one: one.version == group.current.version, default=None)


def _passes_to(earlier: GroupMarks, group: StudentGroup, review: Review) -> bool:
    """Whether marks stay with a group. After a split they go with the work that was marked."""
    keys = set(earlier.hand_ins)
    if keys.isdisjoint(keys_of(group)) and not _has_version(group, earlier):
        return False
    heirs = [other for other in review.groups if not keys.isdisjoint(keys_of(other))]
    if heirs:
        with_the_work = [heir for heir in heirs if _has_version(heir, earlier)]
        return group.key in [heir.key for heir in with_the_work or heirs]
    may_be_renamed = all(key.startswith("path:") for key in keys)
    return may_be_renamed and sum(_has_version(other, earlier) for other in review.groups) == 1


def _has_version(group: StudentGroup, marked: GroupMarks) -> bool:
    return any(one.version == marked.version for one in group.versions)


def _task_results(review: Review, group: StudentGroup) -> dict[str, TaskResult]:
    """Return the tasks that were judged on the class's terms. Without a plan, a group can edit its own."""
    if not (review.exercise and group.current.answers):
        return {}
    terms = set(map(terms_of, review.exercise.tasks.values()))
    return {it.task.id: it for it in group.current.answers.result.tasks if terms_of(it.task) in terms}


def _suspicions(review: Review, group: StudentGroup, own: GroupMarks) -> Iterator[Suspicion]:
    """Yield the suspicions. An id names the other groups, so that a new one is not passed on unseen."""
    file = group.current.file
    for finding in group.own_findings:
        if finding.code in SUSPICIONS:
            yield Suspicion(finding.code, finding, "", finding.code in own.passed_on)
    for shared in group.class_findings:
        if shared.code not in FOR_THE_GROUP:
            others = [
                it.key for it in review.groups if it.current.file in shared.files and it.key != group.key
            ]
            id = " ".join((shared.code, *sorted(others)))
            yield Suspicion(id, shared.for_file(file), shared.feedback.get(file, ""), id in own.passed_on)
