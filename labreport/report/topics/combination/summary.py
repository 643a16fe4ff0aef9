"""What combinations add to the summary, and to the conclusions that the uncertainty supports."""

from collections.abc import Iterator
from typing import get_args

from labreport.evaluation.results.agreement import Agreement, Verdict
from labreport.evaluation.results.combination import WeakerPump
from labreport.evaluation.results.run import Run
from labreport.report.blocks import Block
from labreport.report.context import Context, sentences
from labreport.report.markup import joined
from labreport.report.topics.combination import shares
from labreport.report.topics.unequal_pumps import KINDS, support
from labreport.report.verdicts import gap_words

_MOST_TOLD = 3  # runs with a weaker pump, of each kind


def paragraphs(report: Context) -> Iterator[Block]:
    yield sentences(*_theory(report))
    yield sentences(*(text for kind in KINDS for text in _weaker(report, kind)), *shares.summary(report))


def _judged(report: Context, verdict: str) -> list[tuple[Run, Agreement]]:
    found = ((run, run.theory.agreement) for run in report.runs if run.theory)
    return [(run, agreement) for run, agreement in found if agreement and agreement.verdict == verdict]


def _theory(report: Context) -> Iterator[str]:
    for verdict in get_args(Verdict):
        if judged := _judged(report, verdict):
            gap = max((found.gap for _, found in judged), key=lambda gap: abs(gap.dp) / gap.limit)
            yield report.say(
                f"combinations.summary.{verdict}",
                within=report.within(*(run for run, _ in judged)),
                **gap_words(report, gap, signed=True),
            )
    for implied in report.results.implied:
        missed = all(run.theory and run.theory.agrees is False for run in implied.runs)
        if missed and implied.spread and not implied.spread.significant:
            yield report.say("summary.consistent", runs=report.name(*implied.runs))
    theories = (run.theory for run in report.runs if run.theory and run.theory.agreement)
    yield report.show.doubt([theory.agreement for theory in theories])


def _weaker(report: Context, kind: str) -> Iterator[str]:
    pumps: list[tuple[Run, WeakerPump | None]] = [(run, getattr(run, kind)) for run in report.runs]
    found = [(run, weaker, weaker.worst) for run, weaker in pumps if weaker and weaker.worst]
    name = KINDS[kind]
    if len(found) > _MOST_TOLD:
        yield report.say(f"summary.{kind}_many", count=len(found))
        found = [min(found, key=lambda one: getattr(one[2], name))]
    for run, weaker, worst in found:
        size = -getattr(worst, name)
        values = {"run": run, "size": size, "pump": weaker.pump}
        if len(weaker.pumps) > 1:
            key = f"unequal_pumps.{kind}.{'summary_sum' if weaker.summed else 'summary_twins'}"
            yield report.say(key, pumps=report.words.join(sorted(weaker.pumps)), **values)
        else:
            yield report.say(f"summary.{kind}", **values)
        if weaker.onset and weaker.onset_measured and not weaker.summed:
            yield report.say(f"summary.{kind}_onset", flow=weaker.onset.flow)
        if weaker.supported is False or weaker.marginal:
            yield report.say("summary.marginal" if weaker.marginal else "summary.unsupported")
        if weaker.check_valve == "contradicted":
            yield report.say("unequal_pumps.held.summary")


def conclusions(report: Context) -> Iterator[str]:
    for run in report.runs:
        for kind, name in KINDS.items():
            weaker = getattr(run, kind)
            if weaker and weaker.worst and weaker.supported is not None:
                value = getattr(weaker.worst, name)
                seen = report.say(f"uncertainty.{kind}", pump=weaker.name, run=run, value=value)
                yield joined((seen, support(report, weaker)))
    for verdict in get_args(Verdict):
        # Without an uncertainty the tolerance alone has decided, and nothing follows from the uncertainty.
        judged = [(run, found) for run, found in _judged(report, verdict) if found.gap.dp.U is not None]
        if verdict == "agrees" and any(found.beyond_uncertainty for _, found in judged):
            key = "combinations.conclusion.by_chance"
        else:
            area = "uncertainty" if verdict in ("agrees", "differs") else "combinations.conclusion"
            key = f"{area}.{verdict}"
        if judged:
            seen = report.say(key, within=report.within(*(run for run, _ in judged)))
            yield joined((seen, report.show.doubt([found for _, found in judged])))
