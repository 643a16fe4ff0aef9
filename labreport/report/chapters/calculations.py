"""One sample calculation for each formula, with the numbers put in."""

from collections.abc import Iterator

from labreport.i18n.scale import COVERAGE
from labreport.report.blocks import Block, Formula, Section
from labreport.report.cells import finer
from labreport.report.context import Context
from labreport.report.markup import ref
from labreport.report.tex import tex
from labreport.report.topic import merged
from labreport.report.topics import combination, readings, single, system


def section(report: Context) -> Section:
    parts = [
        readings.section(report),
        system.section(report),
        *merged(part for topic in report.topics for part in topic.calculations()),
        Section(
            "calculation-uncertainty",
            report.say("calculations.uncertainty.title"),
            [*readings.limit(report), *_combined(report)],
        ),
        Section("calculation-values", report.say("calculations.values"), list(_value_tables(report))),
    ]
    text = [report.lead("calculations.lead", section=ref("section", "theory"))] if any(parts) else []
    return Section("calculations", report.say("calculations.title"), parts, text)


def _value_tables(report: Context) -> Iterator[Block]:
    for run in report.runs:
        if run.readings and run.theory:
            yield combination.comparison_table(report, run, run.theory)
        elif run.readings:
            yield single.values_table(report, run, run.readings)


def _combined(report: Context) -> Iterator[Block]:
    budgets = [(run, budget) for run in report.runs for budget in run.budgets if budget.parts and budget.u]
    for run, budget in budgets[:1]:
        scale = finer(getattr(report.show, budget.quantity), budget.u)
        squares = "+".join(f"{tex(scale.number(part))}^2" for part in budget.parts.values())
        expanded = finer(scale, COVERAGE * budget.u)(COVERAGE * budget.u)
        symbol = report.symbols["V" if budget.quantity == "flow" else "Δp"]
        references = {"table": ref("table", "budget"), "formula": ref("formula", "combined")}
        yield report.lead(
            "calculations.uncertainty.combined", run=report.name(run), symbol=symbol, **references
        )
        root = rf"=\sqrt{{{squares}}}\;{tex(scale.symbol)}" if len(budget.parts) > 1 else ""
        yield Formula([rf"u{root}={tex(scale(budget.u))},\qquad U={COVERAGE}\cdot u={tex(expanded)}"])
