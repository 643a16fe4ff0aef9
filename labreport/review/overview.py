"""A review as a PDF to read and a CSV file to sort."""

from collections import Counter, defaultdict
from dataclasses import replace
from typing import get_args

import numpy as np
from markupsafe import Markup

from labreport.core.findings import Finding
from labreport.i18n import numbers
from labreport.i18n.wording import Wording
from labreport.numerics import Array
from labreport.report.blocks import Figure, Table
from labreport.review.charts import class_charts
from labreport.review.model import Evidence, Review, Status, Submission
from labreport.version import __version__
from labreport.writers.csv import Cell, csv_bytes
from labreport.writers.html.environment import environment
from labreport.writers.weasyprint.pdf import html_to_pdf

_MOST_EVIDENCE_ROWS = 16
_FEWEST_COMMON = 5
_MOST_FINDINGS = 8  # of one submission in the PDF; the CSV has all


def overview_pdf(review: Review) -> tuple[bytes, tuple[str, ...]]:
    words = Wording(review.language)
    numbered = {one.file: number for number, one in enumerate(review.submissions, 1)}
    common = _common(review)
    own = {
        one: [f for f in _serious(one) if (f.code, f.measurement) not in common] for one in review.submissions
    }
    rows = [
        {
            "number": numbered[one.file],
            "submission": one,
            "status": review.status(one),
            "codes": codes(review, one),
            "findings": [(f, _place(f, words)) for f in own[one][:_MOST_FINDINGS]],
            "more": max(len(own[one]) - _MOST_FINDINGS, 0),
        }
        for one in review.submissions
    ]
    evidence = [found.evidence and _evidence(found.evidence, numbered, words) for found in review.findings]
    concerned = [
        ", ".join(str(numbered[f]) for f in found.files if f in numbered) for found in review.findings
    ]
    html = environment(words).get_template("review.html").render(
        title=words("review.title"), version=__version__, tally=tally(review), rows=rows,
        skipped=review.skipped, findings=list(zip(review.findings, concerned, evidence, strict=True)),
        common=[(found[0], _place(found[0], words), len(found)) for found in common.values()],
        figures=[Figure.of(chart) for chart in class_charts(review)],
    )  # fmt: skip
    return html_to_pdf(html, words)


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
        Markup("<i>{}</i> in\u00a0{}").format(*pair) for pair in (("V̇", flow.symbol), (symbol, dp.symbol))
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
    return [numbers.fixed(value, decimals, words.language) for value in values.tolist()]
