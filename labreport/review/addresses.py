"""Names each group's feedback so that its platform gives it to that group, and to nobody else."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from labreport.review.hand_ins import HandIn
from labreport.review.identity import name_words
from labreport.review.model import Review, StudentGroup
from labreport.review.platforms import Participant, moodle_name

_PLATFORMS = ("moodle", "ilias", "canvas")  # those that take feedback back
_LONGEST_NAME = 60
_ILIAS_TOP = "multi_feedback_labreport_0"  # ILIAS wants a folder here, and reads nothing from its name


@dataclass(frozen=True)
class Address:
    path: str  # in the ZIP file
    number: str  # by which the platform delivers it
    reaches: tuple[Participant, ...]


def platform_of(review: Review) -> str:
    """Return the platform that most hand-ins come from, or "" if none of them takes feedback back."""
    counts = Counter(hand_in.origin.platform for group in review.groups for hand_in in group.hand_ins)
    return max((name for name in _PLATFORMS if counts[name]), key=counts.__getitem__, default="")


def sheet_name(group: StudentGroup) -> str:
    """Return the name of a sheet that is handed out by hand, such as `04-gruppe-4.pdf`."""
    return "-".join((f"{group.number:02}", *name_words(group.name)))[:_LONGEST_NAME] + ".pdf"


def addresses_of(review: Review) -> dict[StudentGroup, list[Address]]:
    """Return where each group's sheet goes. A number that two groups claim gets neither's."""
    platform = platform_of(review)
    if not platform:
        return {group: [Address(sheet_name(group), "", group.participants)] for group in review.groups}
    name_for = {"moodle": _moodle, "ilias": _ilias, "canvas": _canvas}[platform]
    found = {group: {it.number: it for it in name_for(group, review)} for group in review.groups}
    claims = Counter(number for own in found.values() for number in own)
    return {group: [own[number] for number in own if claims[number] == 1] for group, own in found.items()}


def is_served(group: StudentGroup, addresses: list[Address]) -> bool:
    reached = {one for address in addresses for one in address.reaches}
    return bool(addresses) and reached >= set(group.participants)


def _moodle(group: StudentGroup, review: Review) -> Iterator[Address]:
    """Use the kind of number that the download has: a team's number may well be another student's."""

    def address(name: str, number: str, reaches: tuple[Participant, ...]) -> Address:
        safe_name = moodle_name(name).lstrip(".~ ") or "Participant"
        return Address(f"{safe_name}_{number}_assignsubmission_file_feedback.pdf", number, reaches)

    numbered = _numbered(group, "moodle")
    every = [hand_in for other in review.groups for hand_in in _numbered(other, "moodle")]
    if not (review.roster and review.roster.kind == "moodle") or any(map(_is_team_folder, every)):
        yield from (address(it.origin.student, it.origin.id, it.participants) for it in numbered)
    elif every:
        folders = {hand_in.origin.id: hand_in.origin.student for hand_in in numbered}
        yield from (address(folders.get(one.id, one.name), one.id, (one,)) for one in group.participants)


def _is_team_folder(hand_in: HandIn) -> bool:
    return moodle_name(hand_in.origin.student) == moodle_name(hand_in.team)


def _ilias(group: StudentGroup, review: Review) -> Iterator[Address]:
    """Give each member a folder. Of a team, only those are known whose folder is in the download."""
    if review.roster and review.roster.kind == "ilias":
        for one in (one for one in group.participants if not one.team):
            yield Address(
                f"{_ILIAS_TOP}/{'_'.join(name_words(one.name))}_{one.id}/feedback.pdf", one.id, (one,)
            )
    for hand_in in group.hand_ins:
        for origin in (file.origin for file in hand_in.files):
            if origin.platform == "ilias" and origin.id:
                yield Address(f"{_ILIAS_TOP}/{origin.folder}/feedback.pdf", origin.id, hand_in.participants)


def _canvas(group: StudentGroup, review: Review) -> Iterator[Address]:
    """Attach the sheet to a file of the student's, and to a PDF if possible: it is shown under that name."""
    for hand_in in _numbered(group, "canvas"):
        file = max(hand_in.files, key=lambda it: (it.name.lower().endswith(".pdf"), it.origin.serial))
        origin = file.origin
        name = (
            re.sub(r"[\W\d_]", "", origin.student) or "student"
        )  # a number in it would be taken for the user
        reaches = (
            tuple(one for one in hand_in.participants if one.id == origin.id) or hand_in.participants[:1]
        )
        if origin.serial:
            yield Address(f"{name}_{origin.id}_{origin.serial}_feedback.pdf", origin.id, reaches)


def _numbered(group: StudentGroup, platform: str) -> list[HandIn]:
    return [it for it in group.hand_ins if it.origin.platform == platform and it.origin.id]
