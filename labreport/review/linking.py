"""Decides which submissions are one group's: the same work, or versions of it."""

import posixpath
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from labreport.core.names import normalize_name
from labreport.review.gathering import HandedFile
from labreport.review.identity import (
    are_other_authors,
    group_key,
    name_words,
    named_authors,
    share_an_author,
)
from labreport.review.model import Submission

_MOSTLY = 0.5  # of the readings, which two versions share


def linked_sets(submissions: Sequence[Submission], files: Mapping[str, HandedFile]) -> list[list[Submission]]:
    """Return the submissions of each group, in the order of the first. `files` has each one's origin."""
    parents = {one: one for one in submissions}

    def root(one: Submission) -> Submission:
        while parents[one] is not one:
            parents[one] = one = parents[parents[one]]
        return one

    buckets = defaultdict(list)
    for one in submissions:
        for key in _bucket_keys(one, files[one.file]):
            buckets[key].append(one)
    for bucket in buckets.values():
        for one, other in combinations(bucket, 2):
            if root(one) is not root(other) and _are_one_group(
                one, other, files[one.file], files[other.file]
            ):
                parents[root(other)] = root(one)
    sets = defaultdict(list)
    for one in submissions:
        sets[root(one)].append(one)
    return list(sets.values())


def _bucket_keys(one: Submission, file: HandedFile) -> Iterator[tuple[str, object]]:
    """Yield what two submissions must share for `_are_one_group` to be worth asking."""
    keys = {"hand-in": file.origin.hand_in, "text": one.checksum, "group": group_key(one.group)}
    yield from ((kind, key) for kind, key in keys.items() if key)
    yield from {
        ("author", max(name_words(author), key=len, default="")) for author in named_authors(one.authors)
    }
    if not one.group and not file.origin.hand_in:
        yield "name", one.main


def _are_one_group(one: Submission, other: Submission, first: HandedFile, second: HandedFile) -> bool:
    a, b = first.origin, second.origin
    if a.team and b.team and a.hand_in != b.hand_in:
        return False
    together = bool(a.hand_in) and a.hand_in == b.hand_in
    if one.checksum and one.checksum == other.checksum and _is_same_text(one, other):
        return True
    if not (one.id and other.id):  # a file that cannot be read goes with its hand-in later
        return False
    if together and not (one.done and other.done):
        return not (one.group and other.group) or group_key(one.group) == group_key(other.group)
    has_author, has_readings = share_an_author(one.authors, other.authors), _share_readings(one, other)
    if one.group and other.group and group_key(one.group) != group_key(other.group):
        return together and bool(a.platform) and has_author and has_readings  # a corrected name
    if _are_other_courses(one, other) and not has_author:
        return False
    has_name = bool(one.group and other.group)
    if are_other_authors(one.authors, other.authors):  # or members who each wrote their own report
        is_alone = len(one.authors) == len(other.authors) == 1
        return bool(a.team and together) or (
            has_name and has_readings and is_alone and one.date == other.date
        )
    if together:
        return bool(a.platform) or has_readings or has_author or has_name
    if has_name:
        return has_author or (has_readings and one.date == other.date)
    return has_readings and (has_author or _is_built_from(one, other) or _is_built_from(other, one))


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
