"""The changes that an instructor can make to the marks. Each is small, so that two tabs do not clash."""

import secrets
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from labreport.core.errors import Location, ProtocolError
from labreport.i18n import numbers
from labreport.i18n.wording import Wording
from labreport.review.marks import MOST_POINTS, AddedCriterion, Comment, GroupMarks, Marks
from labreport.review.marks_file import MARKS_FILE
from labreport.review.model import Review, StudentGroup, key_without_hand_in
from labreport.review.platforms import Participant
from labreport.review.roster import problem
from labreport.review.scores import Criterion, Score, digests_of, keys_of, marks_of, rubric_of, score_of


@dataclass(frozen=True)
class Marking:
    """A class with its marks. Change them within `MarksFile.changing`. A refusal raises `ProtocolError`."""

    review: Review
    marks: Marks

    @property
    def rubric(self) -> list[Criterion]:
        return rubric_of(self.review, self.marks)

    def score(self, group: StudentGroup) -> Score:
        return score_of(self.review, self.marks, group)

    def set_points(self, group: StudentGroup, criterion: str, points: float | None) -> None:
        """Give points, or with None go back to the automatic ones."""
        maximum = self._criterion_in_use(criterion).points
        if points is None:
            self._own(group).points.pop(criterion, None)
        else:
            self._own(group).points[criterion] = self._checked(points, maximum)

    def set_remark(self, group: StudentGroup, criterion: str, text: str, was: str | None = None) -> None:
        """Set what is said to this group alone on one criterion. `was` is as in `set_comment`."""
        self._criterion_in_use(criterion)
        remarks = self._own(group).remarks
        self._refuse_if_changed(remarks.get(criterion, ""), text, was)
        remarks[criterion] = text

    def set_comment(self, group: StudentGroup, text: str, was: str | None = None) -> None:
        """Set the comment on the whole work. `was` is the text that the writer started from."""
        own = self._own(group)
        self._refuse_if_changed(own.comment, text, was)
        own.comment = text

    def set_grade(self, group: StudentGroup, grade: str) -> None:
        """Choose an item of the roster's scale, or none."""
        scale = self.review.roster.scale if self.review.roster else ()
        self._require(grade, ("", *scale))
        self._own(group).grade = grade

    def add_comment(self, text: str, deduction: float = 0.0, criterion: str = "") -> str:
        """Add a comment that any group can be given, and return its id."""
        if criterion:
            self._criterion_in_use(criterion)
        id = f"comment-{secrets.token_hex(4)}"
        self.marks.comments[id] = Comment(text=text, deduction=self._checked(deduction), criterion=criterion)
        return id

    def edit_comment(self, id: str, text: str, deduction: float) -> None:
        self._require(id, self.marks.comments)
        comment = self.marks.comments[id]
        comment.text, comment.deduction = text, self._checked(deduction)

    def remove_comment(self, id: str) -> None:
        self.marks.comments.pop(id, None)
        for own in self.marks.groups:
            own.comments = _switched(own.comments, id, False)

    def use_comment(self, group: StudentGroup, id: str, used: bool) -> None:
        self._require(id, self.marks.comments)
        own = self._own(group)
        own.comments = _switched(own.comments, id, used)

    def add_criterion(self, title: str, points: float) -> str:
        id = f"criterion-{secrets.token_hex(4)}"
        self.marks.criteria[id] = AddedCriterion(title=title, points=self._checked(points))
        return id

    def edit_criterion(self, id: str, title: str, points: float) -> None:
        self._require(id, [one.id for one in self.rubric if one.kind == "added"])
        self.marks.criteria[id] = AddedCriterion(title=title, points=self._checked(points))

    def remove_criterion(self, id: str) -> None:
        """Remove an added criterion, with its points and comments."""
        self._require(id, self.marks.criteria)
        del self.marks.criteria[id]
        for own in self.marks.groups:
            own.points.pop(id, None)
            own.remarks.pop(id, None)
        for comment in [key for key, it in self.marks.comments.items() if it.criterion == id]:
            self.remove_comment(comment)

    def pass_on(self, group: StudentGroup, suspicion: str, passed: bool) -> None:
        self._require(suspicion, [one.id for one in self.score(group).suspicions])
        own = self._own(group)
        own.passed_on = _switched(own.passed_on, suspicion, passed)

    def accept_files(self, group: StudentGroup) -> None:
        """State that the marks hold for the group's files as they are now."""
        own = self._own(group)
        own.version, own.files = group.current.version, digests_of(group)

    def split(self, group: StudentGroup, keys: Collection[str] | None = None) -> None:
        """Let the hand-ins with these keys leave as one group. Without keys, each becomes a group."""
        members = self._members(group)
        parts = [[key] for key in members]
        if keys is not None:
            parts = [[key for key in members if key in keys], [key for key in members if key not in keys]]
        for part in parts if self.review.roster else ():
            hand_ins = [hand_in for hand_in in group.hand_ins if hand_in.key in part]
            if hand_ins and not any(hand_in.participants for hand_in in hand_ins):
                raise self.refusal("split_without_row", name=hand_ins[0].name)
        self._regroup(members, parts)

    def join(self, group: StudentGroup, other: StudentGroup | Participant) -> None:
        """Make one group of two, or add a student who handed in nothing."""
        added = [key_without_hand_in(other)] if isinstance(other, Participant) else self._members(other)
        members = list(dict.fromkeys([*self._members(group), *added]))
        self._regroup(members, [members])

    def choose_version(self, group: StudentGroup, version: str | None) -> None:
        """Let a version count, or with None the latest."""
        keys, corrections = keys_of(group), self.marks.corrections
        versions = {key: chosen for key, chosen in corrections.versions.items() if key not in keys}
        if version is not None:
            self._require(version, [one.version for one in group.versions])
            versions |= dict.fromkeys(keys, version)
        self.marks.corrections = replace(corrections, versions=versions)

    def undo_corrections(self, group: StudentGroup) -> None:
        """Leave it to the review again who is in this group, and which version counts."""
        self._regroup(self._members(group), [])
        self.choose_version(group, None)

    def refusal(self, reason: str, **values: object) -> ProtocolError:
        return ProtocolError([problem(Location(MARKS_FILE), reason, Wording(self.review.language), **values)])

    def _own(self, group: StudentGroup) -> GroupMarks:
        """Return the group's marks to change. Those of an earlier grouping are copied, and stay."""
        keys, own = keys_of(group), marks_of(self.review, self.marks, group)
        own = own or GroupMarks(version=group.current.version, files=digests_of(group))
        own = own.model_copy(update={"hand_ins": keys, "name": group.name}, deep=True)
        self.marks.groups = [*(other for other in self.marks.groups if other.hand_ins != keys), own]
        if self.review.exercise:
            self.marks.tasks = list(self.review.exercise.tasks)
        return own

    def _criterion_in_use(self, id: str) -> Criterion:
        """Return a criterion. The one mark is stored now, so that no later roster changes its maximum."""
        criteria = {one.id: one for one in self.rubric}
        self._require(id, criteria)
        found = criteria[id]
        if found.kind == "added":
            self.marks.criteria[id] = AddedCriterion(title=found.title, points=found.points)
        return found

    def _members(self, group: StudentGroup) -> list[str]:
        with_files = {one for hand_in in group.hand_ins for one in hand_in.participants}
        return [
            *keys_of(group),
            *(key_without_hand_in(it) for it in group.participants if it not in with_files),
        ]

    def _regroup(self, members: Collection[str], parts: Iterable[Sequence[str]]) -> None:
        others = ([key for key in keys if key not in members] for keys in self.marks.corrections.groups)
        groups = [keys for keys in (*others, *parts) if keys]
        self.marks.corrections = replace(self.marks.corrections, groups=groups)

    def _checked(self, points: float, maximum: float = MOST_POINTS) -> float:
        if not 0 <= points <= maximum:
            raise self.refusal("points", maximum=numbers.plain(maximum, self.review.language))
        return float(points)

    def _require(self, id: str, known: Collection[str]) -> None:
        if id not in known:
            raise self.refusal("gone")

    def _refuse_if_changed(self, stored: str, text: str, was: str | None) -> None:
        if was is not None and stored not in (was, text):
            raise self.refusal("comment_changed")


def _switched(ids: Sequence[str], id: str, is_on: bool) -> list[str]:
    others = [other for other in ids if other != id]
    return [*others, id] if is_on else others
