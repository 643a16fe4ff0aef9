"""One sample calculation for each formula, with the numbers put in."""

from collections.abc import Iterator

from labreport.report.blocks import Block, Formula, Section, Table
from labreport.report.cells import with_digits
from labreport.report.chapters import uncertainty
from labreport.report.context import Context, sentences
from labreport.report.markup import ref
from labreport.report.tex import tex
from labreport.report.topic import merged
from labreport.report.topics import combination, readings, single, system


def section(report: Context) -> Section:
    added = merged(part for topic in report.topics for part in topic.calculations())
    formulas = [part for part in added if part.key == "calculation-formulas"]  # they give the readings
    parts = [
        *formulas,
        readings.section(report),
        system.section(report),
        *(part for part in added if part.key != "calculation-formulas"),
        Section(
            "calculation-uncertainty",
            report.say("calculations.uncertainty.title"),
            [*readings.limit(report), *_combined(report)],
        ),
        Section("calculation-values", report.say("calculations.values"), list(_value_tables(report))),
    ]
    cited = "theory" if report.runs else "formulas"
    lead = report.say("calculations.lead", section=ref("section", cited))
    units = report.say("calculations.us_units") if report.show.is_us else ""
    text = [sentences(lead, units, leads=True)] if any(parts) else []
    return Section("calculations", report.say("calculations.title"), parts, text)


def _value_tables(report: Context) -> Iterator[Table]:
    for run in report.runs:
        if run.readings and run.theory:
            yield combination.comparison_table(report, run, run.theory)
        elif run.readings:
            yield single.values_table(report, run, run.readings)


def _combined(report: Context) -> Iterator[Block]:
    for run, budget in uncertainty.budgets(report)[:1]:
        scale = with_digits(getattr(report.show, budget.quantity), budget.u, 3)
        squares = "+".join(f"{tex(scale.number(part))}^2" for part in budget.parts.values())
        expanded = with_digits(scale, budget.U or 0.0)(budget.U or 0.0)
        symbol = report.symbols["V" if budget.quantity == "flow" else "Δp"]
        references = {"table": ref("table", "budget"), "formula": ref("formula", "combined")}
        yield report.lead("calculations.uncertainty.combined", run=run, symbol=symbol, **references)
        root = rf"=\sqrt{{{squares}}}\;{tex(scale.symbol)}" if len(budget.parts) > 1 else ""
        k = tex(uncertainty.factor(report, budget).text)
        yield Formula([rf"u{root}={tex(scale(budget.u))},\qquad ", rf"U=k\cdot u={k}\cdot u={tex(expanded)}"])
