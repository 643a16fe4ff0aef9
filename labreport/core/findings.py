"""Findings: what a check saw, with value and limit, the likely cause and what to do."""

from dataclasses import dataclass, field
from typing import Literal

from labreport.core.errors import Location

Severity = Literal["error", "warning", "note"]

_CODES: dict[Severity, tuple[str, ...]] = {
    "error": (
        "valves-mismatch", "no-flow-path", "implausible-value", "pdf-mismatch", "archive-damaged",
        "unreadable",
    ),
    "warning": (
        "no-operating-point", "outlier", "rising-curve", "few-readings", "out-of-range",
        "system-points-disagree", "theory-mismatch", "affinity-range", "claimed-mismatch", "unknown-speed",
        "time-order", "idle-pump-open", "short-circuit", "motor-overload", "guarantee-missed",
        "copied-readings", "differs-from-class", "drift", "poor-fit", "mixed-circuit",
    ),
}  # fmt: skip
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")


def severity_of(code: str) -> Severity:
    return next((severity for severity, codes in _CODES.items() if code in codes), "note")


@dataclass(frozen=True)
class Finding:
    """`message` is in the protocol's language and does not name the measurement, which is shown beside it."""

    code: str
    message: str
    location: Location
    measurement: str | None = None
    row: int | None = None
    cells: tuple[tuple[int, str], ...] = field(
        default=(), compare=False
    )  # row and column of what is in doubt

    @property
    def severity(self) -> Severity:
        return severity_of(self.code)

    def to_json(self) -> dict[str, str | int | None]:
        return {
            "code": self.code,
            "severity": self.severity,
            "measurement": self.measurement,
            "row": self.row,
            "file": self.location.file,
            "line": self.location.line,
            "message": self.message,
        }
