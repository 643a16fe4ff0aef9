"""The single-pump curve that equal pumps imply, and why it may miss the prediction."""

from collections.abc import Iterator

from labreport.evaluation.results.combination import ReferenceCurve
from labreport.evaluation.results.run import ImpliedCurve
from labreport.report.blocks import Block, Section
from labreport.report.context import Context, sentences
from labreport.report.figure_references import figure_references
from labreport.report.markup import joined, ref
from labreport.report.topic import Topic
from labreport.report.topics.single import impeller_conversion
from labreport.report.verdicts import gap_words


class EqualPumps(Topic):
    def evaluation(self) -> Iterator[Block]:
        return (section(self.report, curve) for curve in self.report.results.implied)


def key(curve: ImpliedCurve) -> str:
    return "-".join(("implied", *(run.id for run in curve.runs)))


def section(report: Context, curve: ImpliedCurve) -> Section:
    pumps = report.at_speed(report.words.join(curve.pumps), curve.speed, curve.runs[0].measurement.speed_unit)
    figures = report.figures("implied", run=curve.runs[0])
    shown = figure_references(report, figures)
    designs = {report.protocol.rig.pumps[name].design for name in curve.pumps}
    blocks: list[Block] = [
        sentences(
            report.say("equal_pumps.alike", pumps=report.words.join(curve.pumps)) if len(designs) > 1 else "",
            report.say("equal_pumps.lead", formula=ref("formula", "implied"), figure=shown),
            *_among_runs(report, curve),
            *_against_reference(report, curve),
        ),
        sentences(*_cause(report, curve)),
        *figures,
    ]
    return Section(key(curve), report.say("equal_pumps.title", pumps=pumps), blocks)


def _among_runs(report: Context, curve: ImpliedCurve) -> Iterator[str]:
    if curve.spread:
        yield report.say(
            "equal_pumps.spread", runs=report.name(*curve.runs), **gap_words(report, curve.spread)
        )
        yield report.say("equal_pumps.inconsistent" if curve.spread.significant else "equal_pumps.consistent")


def _against_reference(report: Context, curve: ImpliedCurve) -> Iterator[str]:
    if not (basis := curve.basis):
        yield report.say("equal_pumps.no_basis")
        return
    gaps = sorted(filter(None, (curve.above, curve.below)), key=lambda gap: gap.flow)
    parts = [
        report.say("equal_pumps.above" if gap.dp > 0 else "equal_pumps.below", **gap_words(report, gap))
        for gap in gaps
    ]
    if parts:
        yield report.say(
            "equal_pumps.against", basis=_reference_name(report, curve, basis), gaps=report.listed(parts)
        )


def _reference_name(report: Context, curve: ImpliedCurve, basis: ReferenceCurve) -> str:
    key = "equal_pumps.sheet" if basis.measurement is None else "equal_pumps.run"
    source = report.say(key, id=basis.measurement)
    if basis.impeller_from:
        source = joined((source, impeller_conversion(report, "impellers.origin", basis)), ", ")
    if basis.scaled_from is None:
        return report.say("equal_pumps.basis", source=source)
    speed = report.show.speed(basis.scaled_from, curve.runs[0].measurement.speed_unit)
    return report.say("equal_pumps.basis_scaled", source=source, speed=speed)


def _cause(report: Context, curve: ImpliedCurve) -> Iterator[str]:
    """Offer a cause only for a real difference, and only one that the protocol does not rule out."""
    gaps = [gap for gap in (curve.above, curve.below) if gap]
    if not curve.basis or not gaps:
        return
    if not any(run.theory and run.theory.agrees is False for run in curve.runs):
        significant = any(gap.significant for gap in gaps)
        yield report.say("equal_pumps.readings_agree" if significant else "equal_pumps.insignificant")
        return
    consistent = curve.spread is not None and not curve.spread.significant
    if consistent:
        yield report.say("equal_pumps.basis_suspect")
    speed_read = all(
        run.measurement.readings and run.measurement.readings.column("speed") for run in curve.runs
    )
    if curve.basis.scaled_from is None or speed_read or (curve.spread and not consistent):
        yield report.say("equal_pumps.cause.other")
        return
    yield report.say("equal_pumps.cause.speed")
    if curve.above and curve.below and curve.above.flow < curve.below.flow:
        yield report.say("equal_pumps.cause.steeper")
    yield report.say("equal_pumps.cause.test")
