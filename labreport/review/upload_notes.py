"""Tells the instructor how to upload the results, and what to look at before."""

from collections import defaultdict
from collections.abc import Iterator

from labreport.i18n.wording import Wording
from labreport.review.addresses import addresses_of, is_served, platform_of
from labreport.review.comment_texts import all_comments
from labreport.review.grades import Grade, grades_of
from labreport.review.hand_ins import HandIn
from labreport.review.marking import Marking
from labreport.review.roster import Roster

# The wording `marking.steps`, in order: for the grades by the roster's kind, then for the sheets by platform.
_GRADE_STEPS = {
    "moodle": ("moodle_grades", "moodle_box"),
    "ilias": ("ilias_grades",),
    "canvas": ("canvas_grades",),
}
_SHEET_STEPS = {
    "moodle": "moodle_sheets",
    "ilias": "ilias_sheets",
    "canvas": "canvas_sheets",
    "": "own_sheets",
}


def upload_steps(marking: Marking) -> list[str]:
    review, platform = marking.review, platform_of(marking.review)
    by_hand = ["own_grades", "with_roster"] if platform else ["own_grades"]
    grade_steps = _GRADE_STEPS.get(review.roster.kind if review.roster else "", by_hand)
    return [
        Wording(review.language)(f"marking.steps.{step}") for step in (*grade_steps, _SHEET_STEPS[platform])
    ]


def cautions(marking: Marking) -> list[str]:
    """Return a sentence for each thing that may surprise, with all whom it concerns."""
    words, names = Wording(marking.review.language), defaultdict[str, list[str]](list)
    for key, name in _concerns(marking, words):
        names[key].append(name)
    return [
        words(f"marking.caution.{key}", names=", ".join(dict.fromkeys(own))) for key, own in names.items()
    ]


def _concerns(marking: Marking, words: Wording) -> Iterator[tuple[str, str]]:
    review, roster = marking.review, marking.review.roster
    for grade in grades_of(marking):
        if grade.score.changed:
            yield "changed", grade.group.current.label
        if grade.obstacle in ("unmarked", "no_scale_item"):
            yield grade.obstacle, grade.group.current.label
        elif grade.obstacle:
            yield grade.obstacle, grade.participant.name
        elif roster:
            yield from ((key, grade.participant.name) for key in _on_upload(grade, roster, words))
    yield from (("other_version", hand_in.name) for hand_in in _outdated_by_a_guess(marking))
    for one in review.missing:
        yield "not_downloaded" if roster and roster.says_submitted(one) else "missing", one.name
    for group, addresses in addresses_of(review).items():
        if not is_served(group, addresses):
            yield "not_served", group.current.label


def _outdated_by_a_guess(marking: Marking) -> Iterator[HandIn]:
    """Yield the hand-ins that give way to another student's, though nobody has said that they are a group."""
    decided = {key for keys in marking.marks.corrections.groups for key in keys}
    for group in marking.review.groups:
        counting = {file.file for file in group.files if file.role in ("reviewed", "copy")}
        for hand_in in group.hand_ins:
            is_guess = hand_in.participants and not hand_in.team and hand_in.key not in decided
            if is_guess and counting.isdisjoint(file.file for file in hand_in.files):
                yield hand_in


def _on_upload(grade: Grade, roster: Roster, words: Wording) -> Iterator[str]:
    row = roster.rows[grade.participant]
    if roster.kind == "moodle" and grade.text == "0":
        yield "zero"
    if roster.cell(row, "grade") or (roster.cell(row, "comment") and all_comments(grade.score, words)):
        yield "replaces"
