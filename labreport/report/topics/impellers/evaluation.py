"""The evaluation of other impellers: the test of the law, and the predictions."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from labreport.evaluation.results.impellers import ImpellerComparison
from labreport.evaluation.results.run import Run
from labreport.report.blocks import Block, Entry, Table
from labreport.report.cells import cell, input_cell
from labreport.report.context import Context, sentences
from labreport.report.figure_references import figure_references
from labreport.report.markup import ref
from labreport.report.topics.power.notation import predictions
from labreport.report.topics.speed import tables
from labreport.report.topics.speed.evaluation import prediction_results
from labreport.report.verdicts import limit_rule

Compared = Sequence[tuple[Run, ImpellerComparison]]


def compared(report: Context) -> Compared:
    return [(run, run.impeller_comparison) for run in report.runs if run.impeller_comparison]


def comparisons(report: Context) -> Iterator[Block]:
    """Yield a diagram, the verdicts and a table for each run that others are compared with."""
    by_reference: dict[str, list[tuple[Run, ImpellerComparison]]] = {}
    for run, found in compared(report):
        by_reference.setdefault(found.reference, []).append((run, found))
    for place, (id, group) in enumerate(by_reference.items()):
        figures = report.figures("impellers", run=group[0][0])[:1]
        table = _table(report, id, group)
        yield report.paragraph(
            "impellers.shows",
            id=id,
            diameter=report.show.diameter(group[0][1].impeller_from),
            formula=_formulas(report, [found.law for _, found in group]),
            figures=figure_references(report, figures),
            table=table,
        )
        yield from figures
        yield sentences(
            "" if place else limit_rule(report), *verdicts(report, group), *_remarks(report, group)
        )
        yield table


def _formulas(report: Context, laws: Sequence[str]) -> str:
    return report.listed(ref("formula", f"impeller-{law}") for law in dict.fromkeys(laws))


def verdicts(report: Context, group: Compared) -> Iterator[str]:
    """Yield one sentence for all runs that have the same verdict by the same law."""
    alike: dict[tuple[str, str], list[Run]] = {}
    for run, found in group:
        agreement = found.comparison.agreement
        alike.setdefault((agreement.verdict if agreement else "apart", found.law), []).append(run)
    for (verdict, law), runs in alike.items():
        name = report.words(f"impellers.law.{law}")
        yield report.say(f"impellers.verdict.{verdict}", law=name, within=report.within(*runs))


def _remarks(report: Context, group: Compared) -> Iterator[str]:
    for key, sign in (("more_power", 1), ("less_power", -1)):
        if runs := [run for run, found in group if found.comparison.power_sign == sign]:
            yield report.say(f"impellers.{key}", within=report.within(*runs))
    for law in dict.fromkeys(found.fitting_law for _, found in group if found.fitting_law):
        runs = [run for run, found in group if found.fitting_law == law]
        name = report.words(f"impellers.law.{law}")
        yield report.say("impellers.fitting", law=name, within=report.within(*runs))


def _table(report: Context, reference: str, group: Compared) -> Table:
    diameter, ratio = report.show.scale("diameter"), replace(report.show.unitless, decimals=3)
    has_other_speed = any(found.comparison.ratio != 1 for _, found in group)
    rows = []
    for _, found in group:
        setting: list[Entry] = [
            (report.header("*D*′", diameter), input_cell(diameter, found.impeller)),
            (report.rich("*D*′/*D*"), cell(ratio, found.similarity.impeller_ratio)),
        ]
        if has_other_speed:
            setting.append((report.rich("*n*′/*n*"), cell(ratio, found.comparison.ratio)))
        rows.append((found.comparison, setting))
    return tables.deviations(report, f"impellers-{reference}", reference, rows, group[0][1].power)


def predicted(report: Context) -> Iterator[Block]:
    if not (found := predictions(report, impellers=True)):
        return
    figures = report.figures("scaled-impellers")
    formula = _formulas(report, [scaled.law for _, scaled in found])
    yield report.paragraph("impellers.method", formula=formula, figures=figure_references(report, figures))
    yield from figures
    yield from prediction_results(report, found, "predicted-impellers")
