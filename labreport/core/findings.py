"""Findings: their codes and severities, and what a check reports."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, Protocol, TypeVar

from labreport.core.errors import Location

Severity = Literal["error", "warning", "note"]

_CODES: dict[Severity, str] = {
    "error": """
        archive-damaged implausible-value no-flow-path pdf-mismatch unreadable valves-mismatch
    """,
    "warning": """
        affinity-range ambiguous-number efficiency-mismatch
        cannot-start cavitation-risk claimed-mismatch copied-readings differs-from-class
        differs-from-reference drift few-readings guarantee-missed idle-pump-open missing-run missing-text
        mixed-circuit motor-overload no-operating-point no-readings out-of-range outlier poor-fit rig-differs
        duty-unreachable gas-as-liquid
        copied-text earlier-work likely-mistake pages-changed pump-off
        rising-curve short-circuit starter-values system-points-disagree theory-mismatch time-order
        trim-range unknown-impeller
        task-open task-wrong unknown-speed unsteady-suction-test vacuum-sign
    """,
    "note": """
        add-interrupted assumed-barometer assumed-water backflow coarse-instrument comment-cut formula-differs
        formats-unread impeller-law no-shutoff point-off-curve
        controlled-curve duty-unused likely-repair
        formula-undefined gauges-only guarantee-unchecked ignored-column left-out negative-flow no-fit
        no-reference-curve no-register not-compared not-scaled other-version pump-changed resistance
        rig-supplied skipped-row static-fitted system-file too-smooth unstable-curve valves-unchecked
    """,
}
SEVERITIES = tuple(_CODES)  # the gravest first
CODES: dict[str, Severity] = {code: severity for severity, codes in _CODES.items() for code in codes.split()}
# These tell a report's reader nothing, or nothing that the report does not say anyway.
FOR_THE_AUTHOR = (
    "duty-unused",
    "task-open",
    "task-wrong",
    "comment-cut",
    "ignored-column",
    "not-scaled",
    "point-off-curve",
)
PLACE = re.compile(r"`([a-z_.]+)`")  # how a remedy names a key or a column: `rig.taps`, `same_as`, `p_in`


@dataclass(frozen=True)
class Finding:
    """What a check saw. Its words are in the protocol's language, and do not name the measurement."""

    code: str  # one of `CODES`
    text: str  # for everyone: what was seen, with value and limit, and the likely cause; it names no key
    location: Location
    measurement: str | None = None
    row: int | None = None
    # Row and column of what is in doubt.
    cells: tuple[tuple[int, str], ...] = field(default=(), compare=False)
    remedy: str = ""  # for the author: what to do, and at which `PLACE`; further lines are YAML to add
    values: Mapping[str, float | str | None] = field(default_factory=dict, compare=False)  # in SI

    def __post_init__(self) -> None:
        if self.code not in CODES:
            raise ValueError(f"{self.code!r} is not a finding code")

    @property
    def message(self) -> str:
        return f"{self.text} {self.remedy}" if self.remedy else self.text

    @property
    def severity(self) -> Severity:
        return CODES[self.code]

    def to_json(self) -> dict[str, object]:
        return {
            "code": self.code,
            "severity": self.severity,
            "measurement": self.measurement,
            "row": self.row,
            "file": self.location.file,
            "line": self.location.line,
            "message": self.message,
            "values": dict(self.values),
        }


def for_readers(findings: Iterable[Finding]) -> list[Finding]:
    """Return the findings as a report prints them, without what only helps the author."""
    return [replace(finding, remedy="") for finding in findings if finding.code not in FOR_THE_AUTHOR]


class _HasSeverity(Protocol):
    @property
    def severity(self) -> str: ...


_Graded = TypeVar("_Graded", bound=_HasSeverity)


def by_severity(findings: Iterable[_Graded]) -> list[_Graded]:
    """Sort errors first, then warnings, then notes, and keep the order within each."""
    return sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity))
