"""What a review keeps of each submission, in SI, and what it finds."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal

from labreport.core.findings import CODES, Finding, Severity
from labreport.i18n.scale import Scale
from labreport.numerics import Array

Status = Literal["ok", "warning", "error", "unreadable"]
Json = dict[str, Any]


@dataclass(frozen=True, eq=False)
class Series:
    """One run's readings, by ascending flow, and its curve as far as they reach."""

    id: str
    place: int  # among the campaign's runs
    settings: tuple[object, ...]  # arrangement, pumps and speeds: equal for runs that can be compared
    flow: Array
    dp: Array
    scatter: float  # about the curve
    curve: Array  # the rows flow, Δp and its uncertainty (0 where unknown)
    sound: bool = True  # False: a slip or wide scatter has bent the curve, and has been told already
    flow_step: float = 0.0  # the last typed digit; 0 in an archive
    dp_step: float = 0.0  # the gauge's, as far as the readings show it; 0 in an archive
    title: str = ""


@dataclass(frozen=True, eq=False)
class Submission:
    file: str  # as the instructor knows it
    findings: tuple[Finding, ...] = ()
    reason: str = ""  # why it cannot be read, if so
    also: tuple[str, ...] = ()  # its own PDFs
    is_pdf: bool = False
    id: str = ""  # of its sources without images
    main: str = ""  # the protocol's own name
    group: str = ""
    authors: tuple[str, ...] = ()
    date: str = ""
    rig: str = ""
    language: str = ""
    scales: tuple[Scale, ...] = ()  # of flow and Δp
    shows_head: bool = False
    series: tuple[Series, ...] = ()
    archived: bool = False  # no submission, but a campaign to compare them with

    @property
    def name(self) -> str:
        """Return group and file: two submissions may name the same group."""
        return f"{self.group} ({self.file})" if self.group else self.file


@dataclass(frozen=True)
class Evidence:
    """The readings of two runs that are alike, side by side."""

    first: Submission
    second: Submission
    runs: tuple[str, str]
    rows: Array  # flow and Δp of the first, then of the second


@dataclass(frozen=True)
class ClassFinding:
    code: str
    files: tuple[str, ...]
    message: str
    evidence: Evidence | None = None
    series: tuple[Series, ...] = ()  # the curves that stand apart

    @property
    def severity(self) -> Severity:
        return CODES[self.code]


@dataclass(frozen=True)
class Review:
    language: str
    submissions: list[Submission]
    findings: list[ClassFinding]
    skipped: list[str] = field(default_factory=list)  # PDF and YAML files that are no submissions

    def concerning(self, submission: Submission) -> list[ClassFinding]:
        return [finding for finding in self.findings if submission.file in finding.files]

    def status(self, submission: Submission) -> Status:
        """Return the worst of its own findings and of those of the class that name it."""
        severities = {finding.severity for finding in submission.findings}
        severities |= {finding.severity for finding in self.concerning(submission)}
        if submission.reason:
            return "unreadable"
        return "error" if "error" in severities else "warning" if "warning" in severities else "ok"

    def to_json(self) -> Json:
        return {
            "submissions": [
                {
                    "file": submission.file,
                    "status": self.status(submission),
                    "group": submission.group or None,
                    "authors": list(submission.authors),
                    "also": list(submission.also),
                    "findings": [finding.to_json() for finding in submission.findings],
                }
                for submission in self.submissions
            ],
            "findings": [
                {
                    "code": found.code,
                    "severity": found.severity,
                    "files": list(found.files),
                    "message": found.message,
                }
                for found in self.findings
            ],
            "skipped": self.skipped,
        }
