"""The order of a review: gather the files, examine each, form the groups, compare them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from labreport.core.processes import map_in_processes
from labreport.i18n.wording import Wording
from labreport.protocol.exercise import Exercise
from labreport.review.comparing import compare_groups
from labreport.review.gathering import HandedFile, gather
from labreport.review.grouping import form_groups
from labreport.review.lookup import Candidate, candidates
from labreport.review.mistakes import with_class_mistakes
from labreport.review.model import Corrections, Review, StudentGroup, Submission, terms_of
from labreport.review.named_results import with_class_scatter
from labreport.review.own_tables import tables_to_measure
from labreport.review.plan import Plan
from labreport.review.roster import Roster
from labreport.review.submission import examine, unreadable

Progress = Callable[[int, int], None]  # is told how many are done, and of how many


@dataclass(frozen=True)
class ExaminedClass:
    """Every file of a class, and what each that may be a protocol holds: the slow part of a review."""

    language: str
    files: Sequence[HandedFile]
    submissions: Mapping[str, Submission]
    plan: Plan | None


def examine_class(
    paths: Sequence[Path],
    scratch: Path,
    language: str | None = None,
    progress: Progress = lambda done, count: None,
    *,
    plan: Plan | None = None,
    is_ours: Callable[[Path], bool] = lambda _: False,
) -> ExaminedClass:
    """Examine a class, with a process for each core. ZIP files are unpacked into `scratch`.

    Without `language`, each submission's findings are in its own, and the rest in that of the most.
    `is_ours` tells the instructor's own files among the class's: the plan, and earlier output.
    """
    files = gather(paths, scratch, is_ours)
    spoken, submissions = _examine_all(files, language, plan, progress)
    return ExaminedClass(spoken, files, with_class_scatter(with_class_mistakes(submissions)), plan)


def review(
    examined: ExaminedClass,
    archived: Sequence[Submission] = (),
    roster: Roster | None = None,
    corrections: Corrections | None = None,
) -> Review:
    """Form the groups, and compare them. Raises `ProtocolError` if the roster does not fit."""
    words, plan = Wording(examined.language), examined.plan
    grouped = form_groups(examined.files, examined.submissions, words, roster, corrections or Corrections())
    groups, findings = compare_groups(grouped.groups, archived, plan, words)
    found = Review(
        words.language, grouped.submissions, groups, findings, grouped.skipped, grouped.strays, roster=roster
    )
    found = replace(found, exercise=(plan and plan.protocol.exercise) or _usual_exercise(groups))
    if plan is None:
        return found
    name, hidden = Path(plan.protocol.file).name, plan.protocol.reference_hidden
    required = len(plan.required) + len(tables_to_measure(plan.protocol))
    return replace(found, plan=name, required=required, reference_hidden=hidden)


def _usual_exercise(groups: Sequence[StudentGroup]) -> Exercise | None:
    """Return the exercise that more than half of the readable protocols state. A student can edit theirs."""
    readable = [group.current for group in groups if group.current.id]
    by_terms = defaultdict(list)
    for exercise in (one.answers.result.exercise for one in readable if one.answers):
        by_terms[tuple(map(terms_of, exercise.tasks.values()))].append(exercise)
    usual = max(by_terms.values(), key=len, default=[])
    return usual[0] if 2 * len(usual) > len(readable) else None


def _examine_all(
    files: Sequence[HandedFile], language: str | None, plan: Plan | None, progress: Progress
) -> tuple[str, dict[str, Submission]]:
    """Return the review's language, and what each file that may be a protocol holds."""

    def examine_each(some: Sequence[Candidate], language: str | None) -> Iterator[Submission]:
        work = partial(examine, language=language, plan=plan)
        return map_in_processes(work, some, lambda lost: unreadable(lost.file, "crashed", language))

    tried, found = candidates(files), dict[str, Submission]()
    progress(0, len(tried))
    for one in examine_each(tried, language):
        found[one.file] = one
        progress(len(found), len(tried))
    languages = Counter(one.language for one in found.values() if one.language)
    fallback = plan.protocol.language if plan else "en"
    spoken = language or max(languages, key=languages.__getitem__, default=fallback)
    if not language and spoken != "en":  # what names no language has been refused in English
        again = [it for it in tried if found[it.file.file].reason not in ("", "overdue", "crashed")]
        found |= {one.file: one for one in examine_each(again, spoken)}
    return spoken, found
