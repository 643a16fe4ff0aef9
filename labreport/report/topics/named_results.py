"""The authors' named results: their table, their uncertainty budget, and a sample of that."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from labreport.core.result_value import ResultValue
from labreport.evaluation.formula_errors import CONSTANT
from labreport.evaluation.named_results import PLACEHOLDER
from labreport.evaluation.results.named import EvaluatedResult
from labreport.i18n.numbers import fixed
from labreport.numerics.uncertainty import STEP, Uncertain
from labreport.report.blocks import Block, Formula, Section, Table
from labreport.report.cells import ABSENT, EXTRAPOLATED, Cell, cell, with_digits
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref
from labreport.report.quantity_names import NO_INSTRUMENT, group_header, group_name, own_symbol
from labreport.report.rows import MOST_ROWS
from labreport.report.tex import tex
from labreport.report.topic import Topic

_MOST_COLUMNS = 4  # beside the groups; more are continued in a further table
_MOST_IN_A_SENTENCE = 3
_PARTS = ("rows", "instruments", "constants", "quoted")


class NamedResults(Topic):
    @property
    def found(self) -> list[EvaluatedResult]:
        return [result for result in self.report.results.results.values() if result.values]

    def summary(self) -> Iterator[Block]:
        report, tables = self.report, list(self._tables())
        single = [result for result in self.found if result.value is not None]
        stated = [
            report.rich("{name} = {value}", name=own_symbol(report, r.name), value=r.value) for r in single
        ]
        grouped = [result for result in self.found if len(set(result.groups.values())) > 1]
        if tables:
            is_brief = 0 < len(stated) <= _MOST_IN_A_SENTENCE
            shown = report.listed(ref("table", table.key) for table in tables)
            yield sentences(
                report.say("results.summary.values", values=report.listed(stated)) if is_brief else "",
                *(_range(report, result) for result in grouped[:_MOST_IN_A_SENTENCE]),
                report.say("results.summary.see", tables=shown),
            )
        yield from tables if self._has_summary else ()

    def tasks(self) -> Iterator[str]:
        names = [own_symbol(self.report, name) for name in self.report.protocol.results]
        if names:
            yield self.report.say("results.task", count=len(names), names=self.report.listed(names))

    def evaluation(self) -> Iterator[Section]:
        if not self._has_summary:
            yield Section("results", self.report.say("results.title"), list(self._tables()))

    @property
    def _has_summary(self) -> bool:
        sections = self.report.protocol.report.sections
        return not self.report.is_for_student and (sections is None or "summary" in sections)

    def uncertainty(self) -> Iterator[Block]:
        report = self.report
        rows = [_budget_row(report, result, group) for result, group in self._uncertain()[:MOST_ROWS]]
        if not rows:
            return
        first = map(report.say, ("uncertainty.column.result", "uncertainty.column.value"))
        parts = (report.say(f"results.budget.{part}") for part in _PARTS)
        headers = [*first, *parts, *map(report.rich, ("*u*", "*k*", "*U*"))]
        table = Table(
            "results-budget",
            report.say("results.budget.caption"),
            headers,
            rows,
            report.say("results.budget.note"),
        )
        yield report.paragraph("results.budget.see", table=table)
        yield table.without_empty_columns()

    def calculations(self) -> Iterator[Section]:
        report = self.report
        for result, group in self._uncertain()[:1]:
            value = result.values[group]
            scale = with_digits(report.show.scale_for(value), value.u or 0.0, 3)
            scale = replace(scale, offset=0.0)
            parts = _budget(result._uncertain[group]).values()
            squares = "+".join(f"{tex(scale.number(part))}^2" for part in parts)
            root = rf"=\sqrt{{{squares}}}\;{tex(scale.symbol)}" if scale.symbol else rf"=\sqrt{{{squares}}}"
            expanded = tex(with_digits(scale, value.U or 0.0)(value.U or 0.0))
            lead = report.lead(
                "results.budget.sample",
                name=_label(report, result, group),
                table=ref("table", "results-budget"),
            )
            standard = rf"u{root * (len(parts) > 1)}={tex(scale(value.u or 0.0))},\qquad "
            line = Formula([standard, rf"U=k\cdot u={tex(_factor(report, value).text)}\cdot u={expanded}"])
            yield Section("calculation-results-uncertainty", report.say("results.budget.title"), [lead, line])

    def _uncertain(self) -> list[tuple[EvaluatedResult, str]]:
        values = ((result, group, value) for result in self.found for group, value in result.values.items())
        return [(result, group) for result, group, value in values if (value.U or 0.0) > 1e-9 * abs(value)]

    def _tables(self) -> Iterator[Table]:
        """Yield the table of the single values, and one for those that have the same groups."""
        report, alike = self.report, defaultdict(list)
        for result in self.found:
            alike[result.source.groups].append(result)
        contents = [_single_rows(report, alike.pop(()))] if () in alike else []
        for results in alike.values():
            contents += [
                _group_rows(report, results[i : i + _MOST_COLUMNS])
                for i in range(0, len(results), _MOST_COLUMNS)
            ]
        marks = report.marks({EXTRAPOLATED: "report.note.extrapolated"})
        for number, (caption, headers, rows) in enumerate(contents, 1):
            has_uncertainty = any(isinstance(text, Cell) and text.U for row in rows for text in row)
            note = report.say("summary.note.uncertainty") if has_uncertainty else ""
            key = "results" if number == 1 else f"results-{number}"
            yield Table(key, caption, headers, rows, note, marks=marks, brief=True).without_empty_columns()


def _range(report: Context, result: EvaluatedResult) -> str:
    """Say between which values a result with groups lies."""
    ranked = sorted(result.groups, key=result.groups.__getitem__)
    low, high = (
        joined((report.show(result.groups[group]), f"({group_name(report, result.source, group)})"))
        for group in (ranked[0], ranked[-1])
    )
    return report.say("results.summary.range", name=own_symbol(report, result.name), low=low, high=high)


def _label(report: Context, result: EvaluatedResult, group: str) -> str:
    return joined(
        (own_symbol(report, result.name), f"({group_name(report, result.source, group)})" if group else "")
    )


def _value_cell(report: Context, value: ResultValue | None) -> str:
    if value is None:
        return ABSENT
    return cell(report.show.scale_for(value), value, EXTRAPOLATED * value.extrapolated)


def _single_rows(
    report: Context, results: Sequence[EvaluatedResult]
) -> tuple[str, list[str], list[list[str]]]:
    keys = ("uncertainty.column.result", "uncertainty.column.value", "report.column.unit")
    rows = [
        [own_symbol(report, r.name), _value_cell(report, r.value), report.show.unit_symbol(r.unit.symbol)]
        for r in results
    ]
    return report.say("results.caption"), [report.say(key) for key in keys], rows


def _group_rows(
    report: Context, results: Sequence[EvaluatedResult]
) -> tuple[str, list[str], list[list[str]]]:
    groups = results[0].source.groups
    tables = (table for table in report.protocol.tables.values() if tuple(table.groups) == groups)
    first = next((group_header(report, table) for table in tables), "")
    headers = [report.header(own_symbol(report, r.name), report.show.scale_of(r.unit)) for r in results]
    rows = [
        [
            group_name(report, results[0].source, group),
            *(_value_cell(report, r.values.get(group)) for r in results),
        ]
        for group in groups
    ]
    return report.say("results.caption_groups"), [first, *headers], rows


def _budget(value: Uncertain[float]) -> dict[str, float]:
    """Return the standard uncertainty that each of `_PARTS` contributes."""
    variances = dict.fromkeys(_PARTS, 0.0)
    for source, variant in value.variants.items():
        part = {CONSTANT: "constants", PLACEHOLDER: "quoted"}.get(source.part, "instruments")
        variances["rows" if source.name in NO_INSTRUMENT else part] += ((variant - value.value) / STEP) ** 2
    return {
        part: variance**0.5
        for part, variance in variances.items()
        if variance > 1e-6 * sum(variances.values())
    }


def _factor(report: Context, value: ResultValue) -> Cell:
    k = (value.U or 0.0) / (value.u or 1.0)
    return Cell(fixed(k, 2, report.words.language), k)


def _budget_row(report: Context, result: EvaluatedResult, group: str) -> list[str]:
    value, parts = result.values[group], _budget(result._uncertain[group])
    scale = with_digits(report.show.scale_for(value), value.U or 0.0)
    spread = replace(scale, offset=0.0)
    fine = with_digits(spread, value.u or 0.0)
    name = _label(report, result, group)
    name = report.say("own_diagrams.in_unit", symbol=name, unit=scale.symbol) if scale.symbol else name
    totals = cell(fine, value.u), _factor(report, value), cell(spread, value.U)
    return [name, cell(scale, value, bare=True), *(cell(fine, parts.get(part)) for part in _PARTS), *totals]
