"""Sets the groups of a class against each other and against the archive."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from labreport.i18n.wording import Wording
from labreport.review import named_results
from labreport.review.copied_tables import find_copied_tables
from labreport.review.copied_text import find_copied_text
from labreport.review.copies import find_copies
from labreport.review.differences import class_findings, compare, not_compared_notes
from labreport.review.earlier_work import find_earlier_work
from labreport.review.model import ClassFinding, StudentGroup, Submission
from labreport.review.own_tables import typed_tables
from labreport.review.own_text import supplied_phrases
from labreport.review.plan import Plan


def compare_groups(
    groups: Sequence[StudentGroup], archived: Sequence[Submission], plan: Plan | None, words: Wording
) -> tuple[list[StudentGroup], list[ClassFinding]]:
    """Compare the version of each group that counts."""
    currents = [group.current for group in groups if group.current.series]
    comparisons, copies = compare(currents), {group.current.file: _current_files(group) for group in groups}
    place = {group.current.file: index for index, group in enumerate(groups)}
    task = plan.protocol if plan else None
    works = [group.current for group in groups]
    given = typed_tables(task) if task and not task.reference_hidden else ()
    usual = named_results.usual_values(works)
    differing = [*class_findings(comparisons, words), *named_results.class_findings(works, usual, words)]
    found = [
        *find_copies(currents, archived, words),
        *find_copied_tables(works, archived, given, words),
        *find_copied_text(works, archived, supplied_phrases(task), words),
        *find_earlier_work(groups, archived, task.test.date if task else None, words),
        *sorted(differing, key=lambda finding: place[finding.files[0]]),
    ]
    findings, concerning = [], defaultdict(list)
    for finding in found:
        files = tuple(copy for file in finding.files for copy in copies.get(file, [file]))
        messages = {
            copy: text for file, text in finding.messages.items() for copy in copies.get(file, [file])
        }
        findings.append(replace(finding, files=files, messages=messages))
        for file in files:
            concerning[file].append(findings[-1])
    notes = not_compared_notes(comparisons, words)
    judged = {series for comparison in comparisons for series in comparison.verdicts}

    def with_outcome(group: StudentGroup) -> StudentGroup:
        current = group.current
        own_notes = (notes.get(current), named_results.not_compared_note(current, usual))
        by_curves = any(series in judged or series.reference is not None for series in current.series)
        return replace(
            group,
            own_findings=(*group.own_findings, *filter(None, own_notes)),
            class_findings=tuple(concerning[current.file]),
            compared=by_curves or any(named_results.is_compared(value, usual) for value in current.values),
        )

    return list(map(with_outcome, groups)), findings


def _current_files(group: StudentGroup) -> list[str]:
    """Return the files of the version that counts, without the PDFs of its protocols."""
    copies = (file for file in group.files if file.role == "copy")
    own = (file.file for file in copies if file.name.lower().endswith(".pdf") == group.current.is_pdf)
    return [group.current.file, *own]
