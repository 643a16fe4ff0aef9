"""A review as a CSV file to mark in: a row for each group, with its key results and an empty column."""

import datetime
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from labreport.core.units import UNITS
from labreport.i18n.scale import Scale
from labreport.i18n.wording import Wording
from labreport.review import verdicts
from labreport.review.matching import CurveSet, curve_sets, title
from labreport.review.model import Review, StudentGroup, Submission
from labreport.review.named_results import value_sets
from labreport.writers.csv import Cell, csv_bytes

# The first eleven are those of 1.0.0, in their order.
_COLUMNS = (
    "number", "file", "group", "authors", "date", "rig", "status", "errors", "warnings", "codes", "messages",
    "students", "files", "done",
)  # fmt: skip
_RESULTS = ("shutoff", "flow", "dp", "pump_efficiency", "overall_efficiency")
_MOST_SETTINGS = 30
_MOST_VALUES = 100
_DIGITS = 3


@dataclass(frozen=True)
class _ResultColumn:
    header: str
    scale: Scale
    values: Mapping[Submission, float | None]

    def cell(self, group: StudentGroup) -> Cell:
        value = self.values.get(group.current)
        return None if value is None else float(f"{self.scale.convert(value):.{_DIGITS}g}")


def marks_csv(review: Review) -> bytes:
    words = Wording(review.language)
    sets = curve_sets([group.current for group in review.groups])
    usual = sorted(sets, key=lambda one: -one.groups)[:_MOST_SETTINGS]
    results = list(_result_columns([one for one in sets if one in usual], words))
    for one in value_sets([group.current for group in review.groups])[:_MOST_VALUES]:
        values = {submission: own.value for submission, own in one.members.items()}
        results.append(_ResultColumn(one.header(words), one.scale, values))
    headers = [words(f"review.column.{name}") for name in (*_COLUMNS, *["required"] * bool(review.required))]
    rows: list[list[Cell]] = [[*headers, *(column.header for column in results), words("review.column.mark")]]
    for group in review.groups:
        required = [review.required] * bool(review.required)
        rows.append(
            [group.number, *_facts(group, words), *required, *(it.cell(group) for it in results), None]
        )
    absent = words("marking.no_hand_in")
    others = [{"group": one.team, "students": one.name, "status": absent} for one in review.missing]
    if review.strays:  # a document that lies in no student's folder may still be a student's
        others.append({"group": words("review.no_group"), "files": ", ".join(review.strays)})
    for told in others:
        rows.append([*map(told.get, _COLUMNS), *[None] * (len(rows[0]) - len(_COLUMNS))])
    return csv_bytes(rows, review.language)


def _facts(group: StudentGroup, words: Wording) -> list[Cell]:
    current, findings = group.current, verdicts.on_the_work(group.findings)
    severities = Counter(finding.severity for finding in findings)
    return [
        current.file,
        group.name,
        ", ".join(group.authors),
        datetime.date.fromisoformat(current.date) if current.date else None,
        current.rig,
        words(f"review.status.{verdicts.verdict(group)}"),
        severities["error"],
        severities["warning"],
        ", ".join(verdicts.codes(group, {})[0]),
        " | ".join(f"{verdicts.place(finding, group, words)}: {finding.text}" for finding in findings),
        ", ".join(group.students),
        " | ".join(verdicts.handed_in(group, words)),
        current.done if current.id else None,
    ]


def _result_columns(sets: Sequence[CurveSet], words: Wording) -> Iterator[_ResultColumn]:
    """Yield the key results of each setting, in the units of its first group."""
    percent = Scale("%", UNITS["%"].factor, words.language)
    has_rigs, seen = len({one.rig for one in sets}) > 1, Counter[str]()
    for one in sets:
        first, curves = one.members[0][0], dict(reversed(one.members))  # each group's first curve
        setting = ", ".join(filter(None, (title(one.settings, words), one.rig if has_rigs else "")))
        seen[setting] += 1
        setting += f" ({seen[setting]})" if seen[setting] > 1 else ""
        flow, dp = first.scales
        for name in _RESULTS:
            if any(name in series.results for series in curves.values()):
                scale = {"flow": flow, "dp": dp, "shutoff": dp}.get(name, percent)
                label = words(f"review.result.{name}", symbol="H" if first.shows_head else "Δp")
                header = f"{setting}: {label} {words.locale.before_unit} {scale.symbol}"
                values = {submission: series.results.get(name) for submission, series in curves.items()}
                yield _ResultColumn(header, scale, values)
