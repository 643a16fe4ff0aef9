"""Gives each group of a class a short name and a number, both unique."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count

from labreport.i18n.wording import Wording
from labreport.review.hand_ins import HandIn
from labreport.review.identity import named_authors
from labreport.review.model import StudentGroup, Submission

_LONGEST_NAME = 40
_MOST_DIGITS = 4  # a longer number is a date or a student's id


def short_name(current: Submission, hand_ins: Sequence[HandIn]) -> str:
    """Return the roster's name of the team, or the name that the group gives itself, or a student's."""
    hand_in = next(it for it in hand_ins if any(file.file == current.file for file in it.files))
    listed_team = "" if hand_in.origin.team else hand_in.team  # ILIAS only numbers its teams
    owner = hand_in.name if hand_in.team or hand_in.participants or hand_in.origin.student else ""
    return listed_team or current.group or owner or ", ".join(named_authors(current.authors)) or hand_in.name


def numbered(groups: Sequence[StudentGroup], absent_teams: Iterable[str]) -> list[StudentGroup]:
    """Return the groups in order. Group 4 is No. 4; those without a number of their own follow the rest."""
    stated = [_number_in(group.name) for group in groups]
    counts = Counter(stated)
    taken = filter(None, [*stated, *map(_number_in, absent_teams)])
    free = count(max(taken, default=0) + 1)
    found = []
    for group, number in zip(groups, stated, strict=True):
        if number is None or counts[number] > 1:
            found.append(replace(group, number=next(free)))
        else:
            found.append(replace(group, number=number))
    return sorted(found, key=lambda group: group.number)


def _number_in(name: str) -> int | None:
    """Return the one number in a name.

    >>> [_number_in(name) for name in ("Gruppe 04", "G7 Mo", "1.10", "Nord", "Bericht 20310506")]
    [4, 7, None, None, None]
    """
    numbers = re.findall("[0-9]+", name)
    return int(numbers[0]) if len(numbers) == 1 and len(numbers[0]) <= _MOST_DIGITS else None


def with_unique_names(groups: Sequence[StudentGroup], words: Wording) -> list[StudentGroup]:
    """Shorten the names, and tell equal ones apart by a student's name or id, or else by the number."""
    names = [" ".join(group.name.split())[:_LONGEST_NAME] for group in groups]
    people = [[*group.students, *named_authors(group.authors), ""][0][:_LONGEST_NAME] for group in groups]
    labels = [words.group(name) for name in names]
    ids = [next((one.id for one in group.participants), "") for group in groups]
    for hints in (people, ids, [group.number for group in groups]):
        counts = Counter(labels)
        for index, hint in enumerate(hints):
            if counts[labels[index]] > 1 and hint not in ("", names[index]):
                names[index] += f" ({hint})"
                labels[index] += f" ({hint})"
    return [
        replace(group, name=name, current=replace(group.current, label=label))
        for group, name, label in zip(groups, names, labels, strict=True)
    ]
