"""What combinations add to the summary, and to the conclusions that the uncertainty supports."""

from collections.abc import Iterator

from labreport.evaluation.results.combination import WeakerPump
from labreport.evaluation.results.run import Run
from labreport.report.blocks import Block
from labreport.report.context import Context, sentences
from labreport.report.markup import joined
from labreport.report.topics import unequal_pumps
from labreport.report.topics.unequal_pumps import is_marginal

_MOST_TOLD = 3  # runs with a weaker pump, of each kind


def summary(report: Context) -> Iterator[Block]:
    yield sentences(*_theory(report))
    yield from (sentences(*_weaker(report, kind)) for kind in ("backflow", "resistance"))


def _theory(report: Context) -> Iterator[str]:
    for key, agrees in (("agrees", True), ("differs", False)):
        if runs := [run for run in report.runs if run.theory and run.theory.agrees == agrees]:
            yield report.say(f"summary.{key}", within=report.within(*runs))
    for implied in report.results.implied:
        missed = all(run.theory and run.theory.agrees is False for run in implied.runs)
        if missed and implied.spread and not implied.spread.significant:
            yield report.say("summary.consistent", runs=report.name(*implied.runs))


def _weaker(report: Context, kind: str) -> Iterator[str]:
    pumps: list[tuple[Run, WeakerPump | None]] = [(run, getattr(run, kind)) for run in report.runs]
    found = [(run, weaker, weaker.worst) for run, weaker in pumps if weaker and weaker.worst]
    if len(found) > _MOST_TOLD:
        yield report.say(f"summary.{kind}_many", count=len(found))
        found = [min(found, key=lambda one: one[2].flow if kind == "backflow" else one[2].dp)]
    show = report.show
    for run, weaker, worst in found:
        size = show.flow(-worst.flow, worst.u_flow) if kind == "backflow" else show.dp(-worst.dp, worst.u_dp)
        yield report.say(f"summary.{kind}", run=report.name(run), pump=weaker.pump, size=size)
        if weaker.onset and weaker.onset_measured:
            onset = weaker.onset
            yield report.say(f"summary.{kind}_onset", flow=show.flow(onset.flow, onset.u_flow))
        if weaker.supported is False:
            yield report.say("summary.unsupported")
        elif is_marginal(kind, weaker):
            yield report.say("summary.marginal")


def conclusions(report: Context) -> Iterator[str]:
    show = report.show
    for run in report.runs:
        for kind, name in unequal_pumps.KINDS.items():
            pump = getattr(run, kind)
            if pump and pump.worst and pump.supported is not None:
                value = getattr(show, name)(getattr(pump.worst, name), getattr(pump.worst, f"u_{name}"))
                seen = report.say(f"uncertainty.{kind}", pump=pump.pump, run=report.name(run), value=value)
                yield joined((seen, unequal_pumps.support(report, kind, pump)))
    for key, agrees in (("differs", False), ("agrees", True)):
        if runs := [run for run in report.runs if run.theory and run.theory.agrees == agrees]:
            yield report.say(f"uncertainty.{key}", within=report.within(*runs))
