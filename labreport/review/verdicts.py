"""The words for a review's verdicts, which the terminal, the CSV file and the PDFs share."""

import posixpath
from collections import Counter, defaultdict
from collections.abc import Iterable

from labreport.core.findings import Finding
from labreport.i18n.wording import Wording
from labreport.review.model import Review, StudentGroup

# Other notes describe the pumps rather than the work.
_NOTES_ON_THE_WORK = ("not-compared", "other-version", "rig-supplied", "too-smooth")
_VERDICTS = ("ok", "not_compared", "warning", "error", "unreadable")
_MOST_FILES = 20  # of one student


def verdict(group: StudentGroup) -> str:
    """Return the status, or `not_compared` for a group without fault that nothing could be set against."""
    return "not_compared" if group.status == "ok" and not group.compared else group.status


def tally(review: Review) -> str:
    words, counts = Wording(review.language), Counter(map(verdict, review.groups))
    parts = (words(f"review.count.{name}", count=counts[name]) for name in _VERDICTS if counts[name])
    return words("review.tally", count=len(review.groups), parts=", ".join(parts))


def on_the_work(findings: Iterable[Finding]) -> list[Finding]:
    """Return the findings that matter for marking."""
    return [it for it in findings if it.severity != "note" or it.code in _NOTES_ON_THE_WORK]


def codes(group: StudentGroup) -> str:
    counts = Counter(finding.code for finding in on_the_work(group.findings))
    return ", ".join(
        code if n == 1 or code == "unreadable" else f"{code}\u00a0({n})" for code, n in counts.items()
    )


def place(finding: Finding, group: StudentGroup, words: Wording) -> str:
    """Return the measurement, or else the file as the student named it, with the line."""
    if finding.measurement:
        return words("common.measurement", id=finding.measurement)
    at = finding.location
    own = next((file for file in group.files if f"{at.file}/".startswith(f"{file.file}/")), None)
    is_itself = own is None or own.file == at.file  # and no source within a PDF
    return (own.name if own else posixpath.basename(at.file)) + (
        f":{at.line}" if at.line and is_itself else ""
    )


def handed_in(group: StudentGroup, words: Wording) -> list[str]:
    """Return a line for each student, such as `Name: report.pdf (copy), rig.yaml`."""
    by_student = defaultdict(list)
    has_choice = any(file.role in ("earlier", "unreadable") for file in group.files)
    for file in group.files:
        is_plain = file.role == "part" or (file.role == "reviewed" and not has_choice)
        by_student[file.student].append(
            file.name if is_plain else words(f"review.role.{file.role}", name=file.name)
        )
    return [": ".join(filter(None, (student, listed(names)))) for student, names in by_student.items()]


def listed(names: list[str], most: int = _MOST_FILES) -> str:
    return ", ".join(names[:most]) + (f", … (+{len(names) - most})" if names[most:] else "")
