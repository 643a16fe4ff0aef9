"""What a review keeps of each submission and group, in SI, and what it finds."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

import numpy as np

from labreport.core.errors import Location
from labreport.core.findings import CODES, Finding, Severity, by_severity
from labreport.evaluation.results.exercise import ExerciseResult
from labreport.hydraulics.nesting import Nesting
from labreport.i18n.scale import Scale
from labreport.numerics import Array
from labreport.protocol.exercise import Exercise, Task
from labreport.review.hand_ins import HandIn
from labreport.review.own_tables import KeyValue, TypedTable
from labreport.review.own_text import OwnText
from labreport.review.platforms import Participant
from labreport.review.roster import Roster
from labreport.review.typed_columns import TypedColumn

Status = Literal["ok", "warning", "error", "unreadable"]
# What a file is to its group: the version that counts, a copy of that, an earlier version, a file that a
# protocol names, a protocol that cannot be read, or anything else.
Role = Literal["reviewed", "copy", "earlier", "part", "unreadable", "other"]
Json = dict[str, Any]


class RunSettings(NamedTuple):
    """How the rig was set for a measurement."""

    arrangement: str
    pumps: tuple[tuple[str, float | None], ...]  # name ("" where none is given) and speed, sorted
    speed_unit: str = "1/min"
    control: str = ""  # as stated
    impeller: float | None = None
    is_impeller_changed: bool = False  # the campaign states a diameter in a measurement of these pumps
    circuit: Nesting | None = None  # of a mixed arrangement, in its normal form

    @property
    def without_impeller(self) -> RunSettings:
        """All that an archived campaign of any release tells."""
        return self._replace(impeller=None, is_impeller_changed=False, circuit=None)


@dataclass(frozen=True, eq=False)
class RunCurve:
    """One measurement's readings, by ascending flow, and its curve as far as they reach."""

    id: str
    place: int  # among the campaign's measurements
    settings: RunSettings
    flow: Array
    dp: Array
    scatter: float  # about the curve
    curve: Array  # the rows flow, Δp and its expanded uncertainty (0 where unknown); empty in an archive
    sound: bool = True  # False: it has a slip or wide scatter, which has been reported already
    flow_step: float = 0.0  # the last typed digit; 0 in an archive
    dp_step: float = 0.0  # the gauge's, as far as the readings show it; 0 in an archive
    results: Mapping[str, float] = field(default_factory=dict)  # the key results that it has
    reference: Array | None = None  # the plan's curve, where it was compared with that
    off_reference: bool = False
    typed: Mapping[str, TypedColumn] = field(default_factory=dict)  # row by row as `flow`
    mistaken: bool = False  # a finding names the mistake that spoils it

    @cached_property
    def main_gauge(self) -> TypedColumn | None:
        """The typed column that gives Δp, or most of it; None where a formula does."""
        gauge = self.typed.get("dp") or self.typed.get("p_out")
        return gauge if gauge and np.isfinite(gauge.values).all() else None


@dataclass(frozen=True, eq=False)
class Answers:
    """How a submission stands in the exercise."""

    result: ExerciseResult
    json: Json  # as `check --json` has it
    solutions: Mapping[str, str]  # by task, in the group's units; never for the students
    for_student: tuple[Finding, ...]  # its findings, without what would give a solution away


def terms_of(task: Task) -> tuple[object, ...]:
    """Return all that decides what an answer earns."""
    return task.id, task.value, task.section, task.points, task.tolerance, task.working, task.words


@dataclass(frozen=True, eq=False)
class Submission:
    """A protocol or a PDF, examined."""

    file: str  # as the instructor knows it
    findings: tuple[Finding, ...] = ()
    reason: str = ""  # why it cannot be read, if so
    also: tuple[str, ...] = ()  # its own PDFs
    parts: tuple[str, ...] = ()  # the files that it names
    is_pdf: bool = False
    id: str = ""  # of its sources without images
    checksum: str = ""  # of the protocol's text alone
    main: str = ""  # the protocol's own name
    group: str = ""
    authors: tuple[str, ...] = ()
    course: str = ""
    date: str = ""
    rig: str = ""
    language: str = ""
    scales: tuple[Scale, ...] = ()  # of flow and Δp
    shows_head: bool = False
    series: tuple[RunCurve, ...] = ()  # without made-up ones
    texts: tuple[OwnText, ...] = ()
    done: int = 0  # measurements and own tables with readings of its own
    archived: bool = False  # no submission, but a campaign to compare them with
    label: str = ""  # its group's short name, as it stands in a sentence
    answers: Answers | None = None
    tables: tuple[TypedTable, ...] = ()  # the own ones that were measured
    values: tuple[KeyValue, ...] = ()  # of its named results

    @property
    def version(self) -> str:
        """What its copies share, also in a later download."""
        return self.id or self.checksum or self.file

    @property
    def name(self) -> str:
        return self.label or (f"{self.group} ({self.file})" if self.group else self.file)

    @cached_property
    def rows(self) -> frozenset[tuple[object, ...]]:
        """Flow and Δp of all its readings; without any, the rows of its own tables."""
        if not self.series:
            return frozenset(row for table in self.tables for row in table.rows)
        pairs = (
            zip(one.flow.round(10).tolist(), one.dp.round(3).tolist(), strict=True) for one in self.series
        )
        return frozenset(pair for rows in pairs for pair in rows)


@dataclass(frozen=True)
class CopyEvidence:
    """The readings of two measurements that are alike, side by side."""

    first: Submission
    second: Submission
    runs: tuple[str, str]
    rows: Array  # flow and gauge reading of the first, then of the second
    column: str  # the gauge's
    scale: Scale


class TableEvidence(NamedTuple):
    """A column that is alike in two own tables."""

    first: Submission
    second: Submission
    name: str
    own: TypedColumn
    other: TypedColumn


@dataclass(frozen=True)
class ClassFinding:
    """What comparing the groups has shown."""

    code: str
    files: tuple[str, ...]
    message: str
    evidence: CopyEvidence | TableEvidence | None = None
    series: tuple[RunCurve, ...] = ()  # the curves that stand apart
    feedback: Mapping[str, str] = field(default_factory=dict)  # by file: in its language, naming nobody
    messages: Mapping[str, str] = field(default_factory=dict)  # by file, where it has one of its own

    @property
    def severity(self) -> Severity:
        return CODES[self.code]

    def for_file(self, file: str) -> Finding:
        return Finding(self.code, self.messages.get(file, self.message), Location(file))


class GroupFile(NamedTuple):
    file: str
    name: str  # as the student named it
    student: str  # who handed it in, if that is known
    role: Role


@dataclass(frozen=True, eq=False)
class StudentGroup:
    """The students who handed in one work, with all their files."""

    name: str  # short, and unique in the review
    current: Submission  # the version that counts
    files: tuple[GroupFile, ...]
    students: tuple[str, ...] = ()  # as the platform or their folders name them
    authors: tuple[str, ...] = ()
    own_findings: tuple[Finding, ...] = ()
    class_findings: tuple[ClassFinding, ...] = ()
    number: int = 0  # unique in the review, and the one in its name where that is possible
    compared: bool = False  # whether any of its curves was set against the class's or the plan's
    hand_ins: tuple[HandIn, ...] = ()
    participants: tuple[Participant, ...] = ()  # who gets its grade
    versions: tuple[Submission, ...] = ()  # one copy of each, the oldest first

    @property
    def key(self) -> str:
        """What names it from one run to the next."""
        return min(hand_in.key for hand_in in self.hand_ins)

    @cached_property
    def findings(self) -> list[Finding]:
        shared = (finding.for_file(self.current.file) for finding in self.class_findings)
        return by_severity([*self.own_findings, *shared])

    @property
    def status(self) -> Status:
        return _status(self.current, self.findings)


@dataclass(frozen=True)
class Corrections:
    """What the instructor has decided in place of the review."""

    groups: Sequence[Sequence[str]] = ()  # the keys of hand-ins, and of students without one
    versions: Mapping[str, str] = field(default_factory=dict)  # the version that counts, by a hand-in's key


def key_without_hand_in(participant: Participant) -> str:
    return f"row:{participant.id}"


@dataclass(frozen=True)
class Review:
    language: str
    submissions: list[Submission]
    groups: list[StudentGroup]
    findings: list[ClassFinding]
    skipped: list[str] = field(default_factory=list)  # nobody's files, and documents that are no submissions
    strays: list[str] = field(default_factory=list)  # nobody's documents: each may be a student's
    plan: str = ""  # its file's name
    required: int = 0  # the plan's measurements and own tables
    reference_hidden: bool = False
    roster: Roster | None = None
    exercise: Exercise | None = None  # the plan's, or else the one that most groups have

    @cached_property
    def missing(self) -> list[Participant]:
        """The roster's students who are in no group."""
        served = {one for group in self.groups for one in group.participants}
        return [one for one in self.roster.rows if one not in served] if self.roster else []

    def concerning(self, submission: Submission) -> list[ClassFinding]:
        return [finding for finding in self.findings if submission.file in finding.files]

    def status(self, submission: Submission) -> Status:
        """Return the worst of its own findings and of those of the class that name it."""
        shared = (finding.for_file(submission.file) for finding in self.concerning(submission))
        return _status(submission, [*submission.findings, *shared])

    @cached_property
    def unowned(self) -> list[str]:
        """The skipped files that belong to no group."""
        owned = {file.file for group in self.groups for file in group.files}
        return [file for file in self.skipped if file not in owned]

    def to_json(self) -> Json:
        return {
            "groups": [_group_json(group) for group in self.groups],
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
            "missing": [one.name for one in self.missing],
        }


def _status(submission: Submission, findings: Iterable[Finding]) -> Status:
    severities = {finding.severity for finding in findings}
    if submission.reason:
        return "unreadable"
    return "error" if "error" in severities else "warning" if "warning" in severities else "ok"


def _group_json(group: StudentGroup) -> Json:
    return {
        "number": group.number,
        "name": group.name,
        "group": group.current.group or None,
        "authors": list(group.authors),
        "students": list(group.students),
        "participants": [one.id for one in group.participants],
        "status": group.status,
        "compared": group.compared,
        "file": group.current.file,
        "files": [file.file for file in group.files],
        "roles": {file.file: file.role for file in group.files},
        "findings": [finding.to_json() for finding in group.findings],
        "exercise": group.current.answers.json if group.current.answers else None,
    }
