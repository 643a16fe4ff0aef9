"""A review as a document for the instructor: the verdicts, what was found in each group, and the curves."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from labreport.core.findings import Finding
from labreport.i18n import numbers
from labreport.i18n.columns import column_symbol
from labreport.i18n.wording import Wording
from labreport.numerics import Array
from labreport.report import cells
from labreport.report.blocks import Block, Document, Figure, Group, Heading, Note, Paragraph, Table
from labreport.report.markup import Styled, Text, bold, joined, lines, prevent_unit_break, rich
from labreport.report.numbering import numbered
from labreport.review import verdicts
from labreport.review.charts import class_chart, standing_apart
from labreport.review.differences import compare
from labreport.review.model import CopyEvidence, Review, TableEvidence
from labreport.review.named_results import ValueSet, value_sets
from labreport.version import __version__

_MOST_EVIDENCE_ROWS = 16
_MOST_SKIPPED = 60
_MOST_CHARTS = 60
_MOST_VALUES, _VALUES_A_TABLE = 30, 5
_MOST_FINDINGS = 8  # of one group in the PDF; the CSV has all


def overview(review: Review) -> Document:
    words, common = Wording(review.language), verdicts.common_findings(review)
    plan = words("review.with_plan", name=review.plan) if review.plan else ""
    body: list[Block] = [
        Heading(words("review.title")),
        Paragraph(joined((verdicts.tally(review), plan, words("review.made", version=__version__)))),
        *_verdicts(review, common, words),
    ]
    parts = {
        "of_each": list(_of_each(review, common, words)),
        "of_class": list(_of_class(review, common, words)),
        "values.title": list(_value_tables(review, words)),
        "diagrams": list(_figures(review, words)),
    }
    for key, part in parts.items():
        body += [Heading(words(f"review.{key}"), 2), *part] if part else []
    return numbered(Document("review", words("review.title"), words, body))


def finding_note(finding: Finding, place: str, words: Wording) -> Note:
    label = f"{words(f'common.severity.{finding.severity}')} {finding.code}"
    head = ", ".join(filter(None, (label[:1].upper() + label[1:], place)))
    return Note(
        joined((bold(f"{head}:"), prevent_unit_break(finding.message))), f"finding-{finding.severity}"
    )


def _verdicts(review: Review, common: verdicts.Common, words: Wording) -> Iterator[Block]:
    rows = []
    for group in review.groups:
        name, verdict = joined((bold(group.name), ", ".join(group.authors))), verdicts.verdict(group)
        files = (Text(Styled("small", line)) for line in verdicts.handed_in(group, words))
        own, shared = verdicts.codes(group, common)
        is_plain = verdict == "not_compared" or (verdict == "warning" and not own)
        status = cells.Cell(words(f"review.status.{verdict}"), status="" if is_plain else verdict)
        codes = lines(*own, *(Text(Styled("small", code)) for code in shared))
        rows.append([str(group.number), lines(name, *files), status, codes])
    headers = [words(f"review.column.{name}") for name in ("number", "submission", "status", "codes")]
    yield Table("", "", headers, rows, style="verdicts", widths=(10, None, 23, 42))
    if review.missing:
        yield Note(words("marking.missing", names=", ".join(one.name for one in review.missing)))
    if skipped := ["/".join(file.split("/")[-2:]) for file in review.unowned]:
        yield Note(f"{words('review.skipped', count=len(skipped))} {verdicts.listed(skipped, _MOST_SKIPPED)}")


def _of_each(review: Review, common: verdicts.Common, words: Wording) -> Iterator[Block]:
    """Yield each group's findings. One that concerns several groups follows once, with its evidence."""
    for group in review.groups:
        own = [
            finding
            for finding in verdicts.on_the_work(group.findings)
            if not verdicts.is_common(finding, common) and finding.code != "copied-readings"
        ]
        if own:
            heading = f"{words('review.number', number=group.number)}: {group.current.label}"
            yield Paragraph(heading, leads=True, strong=True)
        for finding in own[:_MOST_FINDINGS]:  # without the advice, which is for the authors
            yield finding_note(replace(finding, remedy=""), verdicts.place(finding, group, words), words)
        if more := own[_MOST_FINDINGS:]:
            yield Note(words("review.more", count=len(more)))


def _of_class(review: Review, common: verdicts.Common, words: Wording) -> Iterator[Block]:
    numbers_of = {group.current.file: group.number for group in review.groups}
    for found in review.findings:
        if found.evidence:
            concerned = ", ".join(map(str, sorted(numbers_of[it] for it in found.files if it in numbers_of)))
            note = finding_note(found.for_file(""), words("review.number", number=concerned), words)
            if isinstance(found.evidence, TableEvidence):
                yield Group([note, _table_evidence(found.evidence, words)], "whole")
            else:
                yield Group([note, _evidence(found.evidence, words)], "whole")
    for first, *others in common.values():
        key = "review.common_note" if first.severity == "note" else "review.common"
        text = f"{words(key, count=len(others) + 1, all=len(review.groups))} {first.text}"
        place = words("common.measurement", id=first.measurement) if first.measurement else ""
        yield finding_note(replace(first, text=text, remedy=""), place, words)


def _figures(review: Review, words: Wording) -> Iterator[Block]:
    """Yield a diagram for each setting, and name the curves that stand apart below it."""
    comparisons = compare([group.current for group in review.groups])
    largest = sorted(comparisons, key=lambda one: -one.curves.groups)[:_MOST_CHARTS]
    for number, comparison in enumerate((one for one in comparisons if one in largest), 1):
        names = list(dict.fromkeys(submission.name for submission, _ in standing_apart(comparison)))
        note = words("review.apart", names=words.join(names)) if names else ""
        yield replace(Figure.of(class_chart(comparison, f"class-{number}", words)), note=note)


def _evidence(evidence: CopyEvidence, words: Wording) -> Table:
    first = evidence.first
    flow, dp = (replace(scale, language=words.language) for scale in (first.scales[0], evidence.scale))
    headers = [
        rich(column_symbol(name, words) + " {word}\u00a0{unit}", word=words.locale.before_unit, unit=unit)
        for name, unit in (("flow", flow.symbol), (evidence.column, dp.symbol))
    ]
    groups = []
    for one, id in zip((first, evidence.second), evidence.runs, strict=True):
        name = words("review.archive") if one.archived else one.name
        groups.append((f"{name}, {words('common.measurement', id=id)}", 2))
    groups.append((words("review.difference"), 1))
    shown = evidence.rows[:_MOST_EVIDENCE_ROWS].T
    columns = zip((*shown, shown[3] - shown[1]), (flow, dp, flow, dp, dp), strict=True)
    rows = list(zip(*(_column(scale.convert(values), words) for values, scale in columns), strict=True))
    return Table("", "", [*headers, *headers, headers[1]], rows, groups=groups)


def _table_evidence(evidence: TableEvidence, words: Wording) -> Table:
    first, second, name, own, other = evidence
    count = min(len(own.values), len(other.values), _MOST_EVIDENCE_ROWS)
    ours, theirs = (column.values[:count] / own.factor for column in (own, other))
    header = f"{name} {words.locale.before_unit}\u00a0{own.unit.symbol}" if own.unit.symbol else name
    names = (
        first.name,
        words("review.archive") if second.archived else second.name,
        words("review.difference"),
    )
    filled = np.isfinite(ours + theirs)
    rows = zip(*(_column(values[filled], words) for values in (ours, theirs, theirs - ours)), strict=True)
    return Table("", "", [header] * len(names), list(rows), groups=[(name, 1) for name in names])


def _value_tables(review: Review, words: Wording) -> Iterator[Block]:
    """Yield every group's named results, with the class's median and the plan's value below them."""
    sets = value_sets([group.current for group in review.groups])
    largest = sorted(sets, key=lambda one: -len(one.members))[:_MOST_VALUES]
    shown = [one for one in sets if one in largest]
    for start in range(0, len(shown), _VALUES_A_TABLE):
        columns = [_value_column(one, review, words) for one in shown[start : start + _VALUES_A_TABLE]]
        names = [words("review.column.group"), *(group.name for group in review.groups)]
        names += [words("review.values.median"), words("review.values.plan")]
        headers, *rows = zip(names, *columns, strict=True)
        yield Table("", "", headers, [row for row in rows if any(row[1:])])


def _value_column(one: ValueSet, review: Review, words: Wording) -> list[str]:
    values = list(one.members.values())
    scale = replace(one.scale, language=words.language)
    median = float(np.median([own.value for own in values]))
    of_groups = (one.members.get(group.current) for group in review.groups)
    shown = [*(own.value if own else None for own in of_groups), median]
    shown.append(next((own.reference.value for own in values if own.reference), None))
    texts = ("" if value is None else cells.Cell(scale.number(value), value) for value in shown)
    return [one.header(words), *texts]


def _column(values: Array, words: Wording) -> list[str]:
    """Print as many decimals as were typed, and no more than four."""
    decimals = next((n for n in range(4) if np.allclose(values, values.round(n), rtol=0, atol=1e-7)), 4)
    return [cells.Cell(numbers.fixed(value, decimals, words.language), value) for value in values.tolist()]
