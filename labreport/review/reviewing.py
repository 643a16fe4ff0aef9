"""The order of a review: gather, examine each file, sort out what counts, compare."""

import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import takewhile
from pathlib import Path

from labreport.core.findings import by_severity
from labreport.core.processes import map_in_processes
from labreport.i18n.wording import Wording
from labreport.review.copies import copied
from labreport.review.differences import differing
from labreport.review.gathering import Candidate, gather
from labreport.review.model import Review, Submission
from labreport.review.submission import examine, unreadable

Progress = Callable[[Iterator[Submission], int], Iterable[Submission]]

_OF_THE_PDF = ("pdf-mismatch", "other-version")
_NOT_OURS = ("pdf_foreign", "pdf_encrypted", "document")


def review(
    paths: Sequence[Path],
    language: str | None = None,
    archived: Sequence[Submission] = (),
    progress: Progress = lambda found, _: found,
) -> Review:
    """Without `language`, each submission's findings are in its own, and the rest in that of the most."""
    with tempfile.TemporaryDirectory(prefix="labreport-") as scratch:
        candidates = gather(paths, Path(scratch))
        lost = partial(unreadable, reason="crashed", language=language)
        found = list(
            progress(map_in_processes(partial(examine, language=language), candidates, lost), len(candidates))
        )
        spoken = (
            language
            or Counter([*filter(None, (one.language for one in found))] or ["en"]).most_common(1)[0][0]
        )
        if not language and spoken != "en":  # what names no language has been refused in English
            again = [
                i for i, one in enumerate(found) if one.reason and one.reason not in ("overdue", "crashed")
            ]
            retold = map_in_processes(partial(examine, language=spoken), [candidates[i] for i in again], lost)
            for index, submission in zip(again, retold, strict=True):
                found[index] = submission
    counted, skipped = _sorted_out(candidates, found)
    submissions, words = _merged(counted), Wording(spoken)
    findings = [*copied(submissions, archived, words), *differing(submissions, words)]
    return Review(spoken, submissions, findings, skipped)


def _sorted_out(
    candidates: Sequence[Candidate], found: Sequence[Submission]
) -> tuple[list[Submission], list[str]]:
    """A file that cannot be read counts if it was meant as a protocol, or is all that a student handed in."""
    served = {c.owner for c, one in zip(candidates, found, strict=True) if c.meant or not one.reason}
    counted, skipped = [], []
    for candidate, submission in zip(candidates, found, strict=True):
        counts = candidate.owner not in served if candidate.owner else submission.reason not in _NOT_OURS
        if candidate.meant or counts or not submission.reason:
            counted.append(submission)
            served.add(candidate.owner)
        else:
            skipped.append(candidate.file)
    return counted, skipped


def _merged(submissions: Sequence[Submission]) -> list[Submission]:
    """Fold each PDF into the nearest protocol with the same sources, keeping what was found in the PDF."""
    merged, protocols = dict(enumerate(submissions)), defaultdict(list)
    for place, one in merged.items():
        if one.id and not one.is_pdf:
            protocols[one.id].append(place)
    for place, pdf in enumerate(submissions):
        if pdf.is_pdf and protocols[pdf.id]:
            nearest = max(protocols[pdf.id], key=lambda other: _nearness(merged[other].file, pdf.file))
            own = merged[nearest]
            findings = [*(finding for finding in pdf.findings if finding.code in _OF_THE_PDF), *own.findings]
            findings = by_severity(findings)
            merged[nearest] = replace(own, findings=tuple(findings), also=(*own.also, pdf.file))
            del merged[place]
    return list(merged.values())


def _nearness(one: str, other: str) -> int:
    return sum(takewhile(bool, (a == b for a, b in zip(one, other, strict=False))))
