"""The words for a review's verdicts, which the terminal, the CSV file and the PDFs share."""

import posixpath
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace

from labreport.core.findings import Finding
from labreport.i18n.wording import Wording
from labreport.review.model import Review, StudentGroup
from labreport.review.named_results import is_on_results, without_reference

# Other notes describe the pumps rather than the work.
_NOTES_ON_THE_WORK = ("not-compared", "other-version", "rig-supplied", "too-smooth")
_ON_THE_FILE = ("pages-changed", "pdf-mismatch")  # they quote only what the PDF itself holds
_VERDICTS = ("ok", "not_compared", "warning", "error", "unreadable")
_MOST_FILES = 20  # of one student
_FEWEST_COMMON = 5
# What a review says of one group's work, beyond the findings that its own report shows.
OF_THE_REVIEW = (
    "differs-from-class", "differs-from-reference", "few-readings", "likely-mistake", "missing-run",
    "missing-text", "no-readings", "pages-changed", "rig-differs", "starter-values", "too-smooth",
)  # fmt: skip

Common = dict[tuple[str, str | None], list[Finding]]  # by code and measurement


def verdict(group: StudentGroup, ignored: Collection[str] = ()) -> str:
    """Return the status, or `not_compared` for a group without fault that nothing could be set against.

    Warnings with the `ignored` codes do not count.
    """
    warnings = [it for it in group.findings if it.severity == "warning" and it.code not in ignored]
    status = "ok" if group.status == "warning" and not warnings else group.status
    return "not_compared" if status == "ok" and not group.compared else status


def tally(review: Review) -> str:
    words, counts = Wording(review.language), Counter(map(verdict, review.groups))
    parts = (words(f"review.count.{name}", count=counts[name]) for name in _VERDICTS if counts[name])
    return words("review.tally", count=len(review.groups), parts=", ".join(parts))


def on_the_work(findings: Iterable[Finding]) -> list[Finding]:
    """Return the findings that matter for marking."""
    return [it for it in findings if it.severity != "note" or it.code in _NOTES_ON_THE_WORK]


def for_the_group(group: StudentGroup, review: Review, words: Wording) -> list[Finding]:
    """Return a group's own findings as it may read them: no solution, no hidden reference, and no key."""
    work, findings = group.current, list(group.own_findings)
    if work.answers:
        of_the_files = [it for it in findings if it not in work.findings or it.code in _ON_THE_FILE]
        findings = [*work.answers.for_student, *of_the_files]
    shown = []
    for finding in on_the_work(findings):
        if is_on_results(finding) and review.reference_hidden:
            finding = without_reference(finding, words)
        elif finding.code == "differs-from-reference" and review.reference_hidden and finding.values:
            ids = [run.id for run in work.series if run.off_reference and not run.mistaken]
            seen = words("review.plan.differs", count=len(ids), ids=words.join(ids))
            finding = replace(finding, text=f"{seen} {words('review.differs.causes')}", values={})
        shown.append(replace(finding, remedy=""))
    return shown


def common_findings(review: Review) -> Common:
    """Return the warnings and notes that half of the class has, each with every group's instance."""
    found = defaultdict(list)
    for group in review.groups:
        own = (it for it in on_the_work(group.own_findings) if _may_be_common(it))
        for key, finding in {(it.code, it.measurement): it for it in own}.items():
            found[key].append(finding)
    fewest = max(len(review.groups) / 2, _FEWEST_COMMON)
    return {key: each for key, each in found.items() if len(each) >= fewest}


def is_common(finding: Finding, common: Common) -> bool:
    return (finding.code, finding.measurement) in common and _may_be_common(finding)


def codes(group: StudentGroup, common: Common) -> tuple[list[str], list[str]]:
    """Return the codes of a group's own findings, and of those that it shares with much of the class."""
    counts = Counter((is_common(it, common), it.code) for it in on_the_work(group.findings))
    own: list[str] = []
    shared: list[str] = []
    for (is_shared, code), count in counts.items():
        text = code if count == 1 or code == "unreadable" else f"{code}\u00a0({count})"
        (shared if is_shared else own).append(text)
    return own, shared


def _may_be_common(finding: Finding) -> bool:
    """Whether a finding may be the rig's fault. Each group answers for its gaps, however many share them."""
    return (
        finding.severity != "error"
        and finding.code not in OF_THE_REVIEW
        and not finding.values.get("differences")
    )


def place(finding: Finding, group: StudentGroup, words: Wording) -> str:
    """Return the measurement, or else the file as the student named it, with the line."""
    if finding.measurement:
        return words("common.measurement", id=finding.measurement)
    at = finding.location
    own = next((file for file in group.files if f"{at.file}/".startswith(f"{file.file}/")), None)
    name = own.name if own else posixpath.basename(at.file)
    is_itself = own is None or own.file == at.file  # and no source within a PDF
    return f"{name}:{at.line}" if at.line and is_itself else name


def handed_in(group: StudentGroup, words: Wording) -> list[str]:
    """Return a line for each student, such as `Name: report.pdf (copy), rig.yaml`."""
    by_student = defaultdict(list)
    has_choice = any(file.role in ("earlier", "unreadable") for file in group.files)
    for file in group.files:
        is_plain = file.role == "part" or (file.role == "reviewed" and not has_choice)
        by_student["" if group.students == (group.name,) else file.student].append(
            file.name if is_plain else words(f"review.role.{file.role}", name=file.name)
        )
    return [": ".join(filter(None, (student, listed(names)))) for student, names in by_student.items()]


def listed(names: list[str], most: int = _MOST_FILES) -> str:
    return ", ".join(names[:most]) + (f", … (+{len(names) - most})" if names[most:] else "")
