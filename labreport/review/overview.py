"""A review as a PDF to read and a CSV file to sort."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import get_args

import numpy as np

from labreport.core.findings import Finding
from labreport.i18n import numbers
from labreport.i18n.wording import Wording
from labreport.numerics import Array
from labreport.report import cells
from labreport.report.blocks import Block, Document, Figure, Group, Heading, Note, Paragraph, Table
from labreport.report.markup import Styled, Text, bold, joined, lines, rich, tied
from labreport.report.numbering import numbered as with_numbers
from labreport.review.charts import class_charts
from labreport.review.model import Evidence, Review, Status, Submission
from labreport.version import __version__
from labreport.writers.csv import Cell, csv_bytes
from labreport.writers.pdf import to_pdf

_MOST_EVIDENCE_ROWS = 16
_FEWEST_COMMON = 5
_MOST_SKIPPED = 30
_MOST_FINDINGS = 8  # of one submission in the PDF; the CSV has all


def overview_pdf(review: Review) -> tuple[bytes, tuple[str, ...]]:
    return to_pdf(overview(review))


def overview(review: Review) -> Document:
    words = Wording(review.language)
    figures: list[Block] = [Figure.of(chart) for chart in class_charts(review)]
    each = list(_of_each(review, words))
    blocks: list[Block] = [
        Heading(words("review.title")),
        Paragraph(f"{tally(review)} {words('review.made', version=__version__)}"),
        *_verdicts(review, words),
        Heading(words("review.of_class"), 2),
        *(list(_of_class(review, words)) or [Paragraph(words("review.nothing_in_class"))]),
    ]
    for key, part in (("diagrams", figures), ("of_each", each)):
        blocks += [Heading(words(f"review.{key}"), 2), *part] if part else []
    return with_numbers(Document("review", words("review.title"), words, blocks))


def _verdicts(review: Review, words: Wording) -> Iterator[Block]:
    rows = [
        [
            str(number),
            lines(
                joined((one.group and bold(one.group), ", ".join(one.authors))),
                Text(Styled("small", one.file + (" + PDF" if one.also else ""))),
            ),
            cells.Cell(words(f"review.status.{review.status(one)}"), status=review.status(one)),
            codes(review, one),
        ]
        for number, one in enumerate(review.submissions, 1)
    ]
    headers = [words(f"review.column.{name}") for name in ("number", "submission", "status", "codes")]
    yield Table("", "", headers, rows, style="verdicts", widths=(10, None, 23, 53))
    if skipped := review.skipped:
        names = ", ".join(skipped[:_MOST_SKIPPED]) + (", …" if skipped[_MOST_SKIPPED:] else "")
        yield Note(f"{words('review.skipped', count=len(skipped))} {names}")


def _of_class(review: Review, words: Wording) -> Iterator[Block]:
    numbered = {one.file: number for number, one in enumerate(review.submissions, 1)}
    for found in review.findings:
        concerned = words(
            "review.number", number=", ".join(str(numbered[f]) for f in found.files if f in numbered)
        )
        evidence = [_evidence(found.evidence, numbered, words)] if found.evidence else []
        yield Group([_finding(found.code, concerned, found.message, found.severity), *evidence], "whole")
    for first, *others in _common(review).values():
        common = words("review.common", count=len(others) + 1, all=len(review.submissions))
        yield _finding(first.code, _place(first, words), f"{common} {first.message}", "note")


def _of_each(review: Review, words: Wording) -> Iterator[Block]:
    common = _common(review)
    for number, one in enumerate(review.submissions, 1):
        if own := [f for f in _serious(one) if (f.code, f.measurement) not in common]:
            yield Paragraph(f"{words('review.number', number=number)}: {one.name}", leads=True, strong=True)
            yield from (
                _finding(f.code, _place(f, words), f.message, f.severity) for f in own[:_MOST_FINDINGS]
            )
        if more := own[_MOST_FINDINGS:]:
            yield Note(words("review.more", count=len(more)))


def _finding(code: str, place: str, message: str, severity: str) -> Note:
    return Note(joined((bold(f"{code}, {place}:"), tied(message))), f"finding-{severity}")


def overview_csv(review: Review) -> bytes:
    words = Wording(review.language)
    names = (
        "number",
        "file",
        "group",
        "authors",
        "date",
        "rig",
        "status",
        "errors",
        "warnings",
        "codes",
        "messages",
    )
    rows: list[list[Cell]] = [[words(f"review.column.{name}") for name in names]]
    for number, one in enumerate(review.submissions, 1):
        shared = review.concerning(one)
        severities = Counter([*(f.severity for f in one.findings), *(f.severity for f in shared)])
        messages = [
            *(f"{_place(f, words)}: {f.message}" for f in _serious(one)),
            *(f.message for f in shared),
        ]
        rows.append([
            number, one.file, one.group, ", ".join(one.authors), one.date, one.rig,
            words(f"review.status.{review.status(one)}"), severities["error"], severities["warning"],
            codes(review, one), " | ".join(messages),
        ])  # fmt: skip
    return csv_bytes(rows, review.language)


def tally(review: Review) -> str:
    words, counts = Wording(review.language), Counter(map(review.status, review.submissions))
    parts = (
        words(f"review.count.{status}", count=counts[status]) for status in get_args(Status) if counts[status]
    )
    return words("review.tally", count=len(review.submissions), parts=", ".join(parts))


def _common(review: Review) -> dict[tuple[str, str | None], list[Finding]]:
    """Return the warnings that most of a class has for one run, each with every group's instance."""
    found = defaultdict(list)
    for one in review.submissions:
        for key, finding in {
            (f.code, f.measurement): f for f in one.findings if f.severity == "warning"
        }.items():
            found[key].append(finding)
    return {
        key: each
        for key, each in found.items()
        if len(each) >= max(len(review.submissions) / 2, _FEWEST_COMMON)
    }


def _serious(submission: Submission) -> list[Finding]:
    """Notes describe the pumps rather than the work, so only that of another version is told."""
    return [f for f in submission.findings if f.severity != "note" or f.code == "other-version"]


def codes(review: Review, submission: Submission) -> str:
    counts = Counter(
        [*(f.code for f in _serious(submission)), *(f.code for f in review.concerning(submission))]
    )
    return ", ".join(
        code if n == 1 or code == "unreadable" else f"{code}\u00a0({n})" for code, n in counts.items()
    )


def _place(finding: Finding, words: Wording) -> str:
    at = finding.location
    name = at.file.rpartition("/")[2] + (f":{at.line}" if at.line else "")
    return words("common.measurement", id=finding.measurement) if finding.measurement else name


def _evidence(evidence: Evidence, numbered: dict[str, int], words: Wording) -> Table:
    first = evidence.first
    flow, dp = (replace(scale, language=words.language) for scale in first.scales)
    symbol = "H" if first.shows_head else "Δp"
    headers = [
        rich("*{name}* in\u00a0{unit}", name=name, unit=unit)
        for name, unit in (("V̇", flow.symbol), (symbol, dp.symbol))
    ]

    names = (
        words("review.number", number=numbered[one.file]) if one.file in numbered else words("review.archive")
        for one in (first, evidence.second)
    )
    groups = [
        (f"{name}, {words('common.measurement', id=id)}", 2)
        for name, id in zip(names, evidence.runs, strict=True)
    ]
    shown = evidence.rows[:_MOST_EVIDENCE_ROWS].T
    columns = zip((*shown, shown[3] - shown[1]), (flow, dp, flow, dp, dp), strict=True)
    rows = list(zip(*(_column(scale.convert(values), words) for values, scale in columns), strict=True))
    return Table(
        "", "", [*headers, *headers, headers[1]], rows, groups=[*groups, (words("review.difference"), 1)]
    )


def _column(values: Array, words: Wording) -> list[str]:
    """Print as many decimals as were typed, and no more than four."""
    decimals = next((n for n in range(4) if np.allclose(values, values.round(n), rtol=0, atol=1e-7)), 4)
    return [cells.Cell(numbers.fixed(value, decimals, words.language), value) for value in values.tolist()]
