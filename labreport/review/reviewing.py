"""The order of a review: gather the files, examine each, form the groups, compare them."""

import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from labreport.core.processes import map_in_processes
from labreport.i18n.wording import Wording
from labreport.review.copies import find_copies
from labreport.review.differences import class_findings, compare, not_compared_notes
from labreport.review.gathering import HandedFile, gather
from labreport.review.grouping import form_groups
from labreport.review.lookup import Candidate, candidates
from labreport.review.model import ClassFinding, Review, StudentGroup, Submission
from labreport.review.plan import Plan
from labreport.review.submission import examine, unreadable

Progress = Callable[[Iterator[Submission], int], Iterable[Submission]]


def review(
    paths: Sequence[Path],
    language: str | None = None,
    archived: Sequence[Submission] = (),
    progress: Progress = lambda found, _: found,
    *,
    plan: Plan | None = None,
    is_ours: Callable[[Path], bool] = lambda _: False,
) -> Review:
    """Review a class, with a process for each core.

    Without `language`, each submission's findings are in its own, and the rest in that of the most.
    `is_ours` tells the instructor's own files among the class's: the plan, and earlier output.
    """
    with tempfile.TemporaryDirectory(prefix="labreport-") as scratch:
        files = [
            file
            for file in gather(paths, Path(scratch))
            if file.file == file.source or not is_ours(file.path)
        ]
        spoken, examined = _examine_all(files, language, plan, progress)
    words = Wording(spoken)
    grouped = form_groups(files, examined, words)
    groups, findings = _compare_groups(grouped.groups, archived, words)
    found = Review(spoken, grouped.submissions, groups, findings, grouped.skipped, grouped.strays)
    if plan is None:
        return found
    name, hidden = Path(plan.protocol.file).name, plan.protocol.reference_hidden
    return replace(found, plan=name, required=len(plan.required), reference_hidden=hidden)


def _examine_all(
    files: Sequence[HandedFile], language: str | None, plan: Plan | None, progress: Progress
) -> tuple[str, dict[str, Submission]]:
    """Return the review's language, and what each file that may be a protocol holds."""

    def examine_each(some: Sequence[Candidate], language: str | None) -> Iterator[Submission]:
        work = partial(examine, language=language, plan=plan)
        return map_in_processes(work, some, lambda lost: unreadable(lost.file, "crashed", language))

    tried = candidates(files)
    found = {one.file: one for one in progress(examine_each(tried, language), len(tried))}
    languages = Counter(one.language for one in found.values() if one.language)
    fallback = plan.protocol.language if plan else "en"
    spoken = language or max(languages, key=languages.__getitem__, default=fallback)
    if not language and spoken != "en":  # what names no language has been refused in English
        again = [it for it in tried if found[it.file.file].reason not in ("", "overdue", "crashed")]
        found |= {one.file: one for one in examine_each(again, spoken)}
    return spoken, found


def _compare_groups(
    groups: Sequence[StudentGroup], archived: Sequence[Submission], words: Wording
) -> tuple[list[StudentGroup], list[ClassFinding]]:
    """Compare the version of each group that counts."""
    currents = [group.current for group in groups if group.current.series]
    comparisons, copies = compare(currents), {group.current.file: _current_files(group) for group in groups}
    place = {group.current.file: index for index, group in enumerate(groups)}
    found = [
        *find_copies(currents, archived, words),
        *sorted(class_findings(comparisons, words), key=lambda finding: place[finding.files[0]]),
    ]
    findings, concerning = [], defaultdict(list)
    for finding in found:
        files = tuple(copy for file in finding.files for copy in copies.get(file, [file]))
        findings.append(replace(finding, files=files))
        for file in files:
            concerning[file].append(findings[-1])
    notes = not_compared_notes(comparisons, words)
    judged = {series for comparison in comparisons for series in comparison.verdicts}

    def with_outcome(group: StudentGroup) -> StudentGroup:
        current = group.current
        return replace(
            group,
            own_findings=(*group.own_findings, *filter(None, [notes.get(current)])),
            class_findings=tuple(concerning[current.file]),
            compared=any(series in judged or series.reference is not None for series in current.series),
        )

    return list(map(with_outcome, groups)), findings


def _current_files(group: StudentGroup) -> list[str]:
    """Return the files of the version that counts, without the PDFs of its protocols."""
    copies = (file for file in group.files if file.role == "copy")
    own = (file.file for file in copies if file.name.lower().endswith(".pdf") == group.current.is_pdf)
    return [group.current.file, *own]
