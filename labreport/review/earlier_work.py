"""`earlier-work`: a hand-in that was made in an earlier term."""

import datetime
import statistics
from collections.abc import Iterator, Sequence

from labreport.i18n.wording import Wording
from labreport.review.identity import are_other_authors, group_key, named_authors, share_an_author
from labreport.review.model import ClassFinding, StudentGroup, Submission

_TERM = datetime.timedelta(days=150)  # the rig days of one term lie closer to their middle than this
_FEWEST_DATES = 3  # to tell the term from the class


def is_own_entry(one: Submission, other: Submission) -> bool:
    """Whether `other` is this very campaign in the archive, perhaps in another version."""
    if not other.archived or one.id == other.id:
        return other.archived
    same_day = bool(one.date) and one.date == other.date and group_key(one.group) == group_key(other.group)
    is_named = bool(one.group) or share_an_author(one.authors, other.authors)
    return same_day and is_named and not are_other_authors(one.authors, other.authors)


def find_earlier_work(
    groups: Sequence[StudentGroup],
    archived: Sequence[Submission],
    plan_date: datetime.date | None,
    words: Wording,
) -> Iterator[ClassFinding]:
    """Yield a finding for each group with an old date, or with the archived work of other authors.

    To be archived is no fault by itself, since a class may be archived before it is reviewed.
    """
    dates = {group: datetime.date.fromisoformat(group.current.date) for group in groups if group.current.date}
    term = statistics.median_high(dates.values()) if len(dates) >= _FEWEST_DATES else plan_date
    # A folder's name need not be a person's. It counts as one if most groups have it among their authors.
    signed = {group for group in groups if share_an_author(group.students, group.current.authors)}
    names_tell = len(signed) >= len(groups) / 2
    for group in groups:
        work, date = group.current, dates.get(group)
        is_archived = any(is_own_entry(work, entry) for entry in archived)
        now = term or (datetime.date.today() if is_archived else None)
        signs = []
        if date and now and date < now - _TERM and date != plan_date:
            signs.append("old")
        if names_tell and group.students and named_authors(work.authors) and group not in signed:
            signs.append("authors")
        if is_archived:
            signs.append("archived")
        if "old" in signs or len(signs) > 1:
            feedback = {work.file: _message(signs, work, Wording(work.language or words.language))}
            yield ClassFinding("earlier-work", (work.file,), _message(signs, work, words), feedback=feedback)


def _message(signs: Sequence[str], work: Submission, words: Wording) -> str:
    date = words.date(datetime.date.fromisoformat(work.date)) if work.date else ""
    seen = [words(f"review.earlier.{sign}", date=date) for sign in signs]
    return " ".join((words("review.earlier.seen"), *seen))
