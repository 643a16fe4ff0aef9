"""Pumps that run together: how they are predicted, and how each measurement compares."""

from collections.abc import Iterator

from labreport.evaluation.results.combination import Theory
from labreport.evaluation.results.run import Run
from labreport.hydraulics.combine import LOSS_ALLOWANCE
from labreport.report.blocks import Block, Section
from labreport.report.context import Context, pointer_or, sentences
from labreport.report.figure_references import figure_references
from labreport.report.markup import joined, ref
from labreport.report.notation import reverse_flow_constants
from labreport.report.rows import trusted
from labreport.report.topics import equal_pumps, single, unequal_pumps
from labreport.report.topics.combination import shares, tables
from labreport.report.verdicts import limit_rule

_HUMP = 1.01  # times the shut-off


def overview(report: Context) -> Section:
    """Return what holds for all predictions, said once, with a table of verdicts and one of points."""
    runs = [(run, run.theory) for run in report.runs if run.theory]
    blocks: list[Block] = [sentences(*_method(report, runs)), sentences(*_estimates(report, runs))]
    text, shown = list[str](), list[Block]()
    if judged := [(run, theory.agreement) for run, theory in runs if theory.agreement]:
        verdicts = tables.verdicts(report, judged)
        banded = any(theory.banded for _, theory in runs)
        text += [
            limit_rule(report, banded),
            report.say("combinations.verdicts.see", table=verdicts),
        ]
        shown.append(verdicts)
    if points := tables.operating_points(report):
        text.append(report.say("combinations.points.see", table=points))
        shown.append(points)
    blocks += [sentences(*text), *shown]
    return Section("combinations", report.say("combinations.overview"), blocks)


def _method(report: Context, runs: list[tuple[Run, Theory]]) -> Iterator[str]:
    for kind in dict.fromkeys(kind for run, _ in runs for kind in _kinds(run)):
        yield report.say(f"combinations.basis.{kind}", formula=ref("formula", kind))
    if any(run.arrangement == "mixed" for run, _ in runs):
        yield report.say("circuits.basis")
    origins = (single.origin(report, run, basis) for run, theory in runs for basis in theory.basis)
    if distinct := list({str(origin): origin for origin in origins}.values()):
        yield report.say("combinations.origins", origins=joined(distinct, "; "))


def _kinds(run: Run) -> tuple[str, ...]:
    """Return the kinds of group that a circuit has."""
    return ("parallel", "series") if run.arrangement == "mixed" else (str(run.arrangement),)


def _estimates(report: Context, runs: list[tuple[Run, Theory]]) -> Iterator[str]:
    arrangements = dict.fromkeys(run.arrangement for run, theory in runs if theory.differs_from_ideal)
    states = {overrun.state for _, theory in runs for overrun in theory.overruns}
    if arrangements:
        yield report.say("combinations.ideal.textbook")
    if "parallel" in arrangements or (arrangements and "backflow" in states):
        law = ref("formula", "reverse-flow")
        yield report.say("combinations.ideal.parallel", formula=law, **reverse_flow_constants(report))
    if "series" in arrangements or (arrangements and "resistance" in states):
        yield report.say("combinations.ideal.series", share=report.show.percent.given(LOSS_ALLOWANCE))
    in_parallel = (theory for run, theory in runs if theory.banded and "parallel" in _kinds(run))
    curves = (basis.line.value for theory in in_parallel for basis in theory.basis)
    if any(curve.peak[1] > _HUMP * curve.shutoff for curve in curves):
        yield report.say("combinations.hump")


def section(report: Context, run: Run) -> Section:
    blocks: list[Block] = [*single.describe(report, run)]
    if run.theory:
        blocks.append(sentences(*_comparison(report, run, run.theory), *_prediction(report, run, run.theory)))
        blocks += shares.blocks(report, run, run.theory)
    elif run.readings:
        key = "no_basis" if run.arrangement else "no_arrangement"
        blocks.append(report.paragraph(f"combinations.{key}", pumps=report.words.join(run.without_curve)))
    blocks += [*report.figures("combination", run=run), *unequal_pumps.sections(report, run)]
    names = report.words.join(run.measurement.pumps)
    title = report.arrangement(run)
    if run.arrangement != "mixed":  # whose formula names the pumps
        title = report.say("combinations.title", arrangement=title, pumps=names)
    return Section(f"run-{run.id}", joined((run.measurement.title or title, f"({report.name(run)})")), blocks)


def compared(report: Context) -> Section:
    """Return the diagrams that have several arrangements' curves together."""
    figures = report.figures("arrangements")
    text = report.say("circuits.together.see", figures=figure_references(report, figures)) if figures else ""
    return Section("arrangements", report.say("circuits.together.title"), [sentences(text), *figures])


def _comparison(report: Context, run: Run, theory: Theory) -> Iterator[str]:
    found, show = theory.agreement, report.show
    if not (found and run.readings):
        return
    figure = figure_references(report, report.figures("combination", run=run))
    number = found.beyond_uncertainty if found.verdict == "within_limit" else found.beyond_limit
    verdict = report.say(
        f"combinations.verdict.{found.verdict}", figure=figure, number=number, all=found.counted
    )
    if found.verdict != "agrees":  # the table has the counts
        table = ref("table", "predictions")
        pointer = report.say(f"combinations.verdict_in.{found.verdict}", figure=figure, table=table)
        verdict = pointer_or(pointer, verdict)
    yield verdict
    if found.verdict == "agrees" and found.beyond_uncertainty:
        yield report.say("combinations.by_chance", number=found.beyond_uncertainty, all=found.counted)
    if theory.differs_from_ideal:
        rows = trusted(run, theory.comparison)
        furthest = (rows["dp"] - rows["ideal"]).abs().max()
        yield report.say("combinations.ideal_misses", deviation=show.dp(furthest))
    if run.readings.suspects:
        yield report.say("combinations.without_suspects")
    yield report.show.doubt(theory.line)
    for curve in report.results.implied:
        if run in curve.runs and not found.agrees:
            yield report.say("combinations.see_implied", section=ref("section", equal_pumps.key(curve)))


def _prediction(report: Context, run: Run, theory: Theory) -> Iterator[str]:
    if run.curve:
        return
    for figure in report.figures("combination", run=run) if not run.readings else ():
        yield report.say("combinations.shows.predicted", pumps=report.pumps(run), figure=figure)
    yield from single.predicted(report, run)
    if theory.flow_range:
        low, high = map(report.show.flow, theory.flow_range)
        yield report.say("combinations.flow_range", low=low, high=high)
    if not theory.agreement:
        yield report.show.doubt(theory.line)
