"""Decides which hand-ins are one group's: by what is known, and else by the same work or versions of it."""

import posixpath
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import combinations

from labreport.core.names import normalize_name
from labreport.review.hand_ins import HandIn
from labreport.review.identity import (
    are_among,
    are_other_authors,
    group_key,
    name_words,
    named_authors,
    share_an_author,
)
from labreport.review.model import Submission

_MOSTLY = 0.5  # of the readings, which two versions share

Link = tuple[Submission, Submission]


def linked_hand_ins(
    currents: Mapping[Submission, HandIn], fixed: Sequence[Sequence[str]], *, marked_alone: bool
) -> list[list[Submission]]:
    """Return the groups, given the version that counts in each hand-in.

    The instructor's `fixed` groups come first, and then the teams. Only the other hand-ins are compared.
    With `marked_alone`, students who each signed their own report, or have other readings, stay apart.
    """
    place = {key: index for index, keys in enumerate(fixed) for key in keys}

    def ties(one: Submission) -> list[Hashable]:
        hand_in = currents[one]
        if hand_in.key in place:
            return [place[hand_in.key]]
        return [hand_in.team] if hand_in.team else list(hand_in.participants)

    def is_link(one: Submission, other: Submission) -> bool:
        if not marked_alone:
            return _are_one_work(one, other) or measured_together(one, other)
        are_both_graded = currents[one].participants and currents[other].participants
        if are_both_graded and one.checksum != other.checksum and not _share_readings(one, other):
            return False
        return _are_one_work(one, other)

    undecided = [one for one, hand_in in currents.items() if hand_in.key not in place and not hand_in.team]
    known = _pairs(currents, ties)
    guessed = (pair for pair in _pairs(undecided, _clues) if is_link(*pair))
    return _connected(list(currents), [*known, *guessed])


def works_in_folder(submissions: Sequence[Submission]) -> int:
    """Return how many groups' work the readable submissions of one folder are."""
    links = (pair for pair in combinations(submissions, 2) if _may_share_folder(*pair))
    return len(_connected(submissions, links))


def measured_together(one: Submission, other: Submission) -> bool:
    """Whether two reports are by members of one group who each signed their own."""
    is_alone = len(one.authors) == len(other.authors) == 1
    is_one_day = one.date == other.date and not _are_other_courses(one, other)
    return _have_one_name(one, other) and is_alone and is_one_day and _share_readings(one, other)


def _pairs(
    submissions: Iterable[Submission], keys: Callable[[Submission], Iterable[Hashable]]
) -> Iterator[Link]:
    """Yield the pairs that share a key."""
    buckets = defaultdict(list)
    for one in submissions:
        for key in keys(one):
            buckets[key].append(one)
    for bucket in buckets.values():
        yield from combinations(bucket, 2)


def _connected(submissions: Sequence[Submission], links: Iterable[Link]) -> list[list[Submission]]:
    """Return the connected components, in the order of their first members."""
    parents = {one: one for one in submissions}

    def root(one: Submission) -> Submission:
        while parents[one] is not one:
            one = parents[one]
        return one

    for one, other in links:
        parents[root(other)] = root(one)
    sets = defaultdict(list)
    for one in submissions:
        sets[root(one)].append(one)
    return list(sets.values())


def _clues(one: Submission) -> Iterator[Hashable]:
    """Yield what two submissions must share to be worth comparing."""
    keys = {"text": one.checksum, "group": group_key(one.group), "name": "" if one.group else one.main}
    yield from ((kind, key) for kind, key in keys.items() if key)
    yield from {("author", max(name_words(it), key=len, default="")) for it in named_authors(one.authors)}


def _may_share_folder(one: Submission, other: Submission) -> bool:
    if not (one.done and other.done):  # a starter or a plan lies beside the work
        return not _have_other_names(one, other)
    if _are_one_work(one, other) or measured_together(one, other):
        return True
    is_related = (
        _share_readings(one, other) or _have_one_name(one, other) or are_among(one.authors, other.authors)
    )
    return is_related and not _are_strangers(one, other)


def _are_one_work(one: Submission, other: Submission) -> bool:
    if one.checksum and one.checksum == other.checksum and _is_same_text(one, other):
        return True
    if not (one.id and other.id) or _are_strangers(one, other):
        return False
    has_author, has_readings = share_an_author(one.authors, other.authors), _share_readings(one, other)
    if _have_one_name(one, other):  # one name in common may be the instructor's, left over from the plan
        return are_among(one.authors, other.authors) or (
            has_readings and (has_author or one.date == other.date)
        )
    return has_readings and (has_author or _is_built_from(one, other) or _is_built_from(other, one))


def _are_strangers(one: Submission, other: Submission) -> bool:
    is_other_course = _are_other_courses(one, other) and not share_an_author(one.authors, other.authors)
    return _have_other_names(one, other) or is_other_course or are_other_authors(one.authors, other.authors)


def _have_one_name(one: Submission, other: Submission) -> bool:
    return bool(one.group and other.group) and group_key(one.group) == group_key(other.group)


def _have_other_names(one: Submission, other: Submission) -> bool:
    return bool(one.group and other.group) and group_key(one.group) != group_key(other.group)


def _is_same_text(one: Submission, other: Submission) -> bool:
    """Whether two equal protocols are one work. Two untouched starters are not, unless they are signed."""
    if not (one.id and other.id):
        return True
    is_signed = bool(named_authors(one.authors))
    return is_signed or (bool(one.done) and (one.id == other.id or one.rows == other.rows))


def _are_other_courses(one: Submission, other: Submission) -> bool:
    return bool(one.course and other.course) and normalize_name(one.course) != normalize_name(other.course)


def _share_readings(one: Submission, other: Submission) -> bool:
    return len(one.rows & other.rows) > _MOSTLY * min(len(one.rows), len(other.rows))


def _is_built_from(pdf: Submission, protocol: Submission) -> bool:
    """Whether a PDF lies beside or below a protocol of the name that it was built from."""
    folder = posixpath.join(posixpath.dirname(protocol.file), "")
    return pdf.is_pdf and not protocol.is_pdf and pdf.main == protocol.main and pdf.file.startswith(folder)
