"""The theory that this report uses, with sketches."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.report import content_queries
from labreport.report.blocks import Block, Formula, Items, Paragraph, Row, Section
from labreport.report.context import Context, sentences
from labreport.report.markup import ref
from labreport.report.notation import Notation, reverse_flow_constants


def section(report: Context) -> Section:
    signs = Notation(report)
    parts = {
        "curve": _pump_curve(report, signs),
        "system": _system(report, signs),
        "parallel": _combination(report, signs, "parallel", "backflow"),
        "series": _combination(report, signs, "series", "resistance"),
        "implied": _implied(report, signs),
        "affinity": _affinity(report, signs),
        "uncertainty": _uncertainty(report),
    }
    blocks = [
        Section(f"theory-{key}", report.say(f"theory.{key}.title"), list(part)) for key, part in parts.items()
    ]
    blocks += [part for topic in report.topics for part in topic.theory()]
    if "theory" in report.protocol.text:  # the formulas stay, since the calculations cite them
        blocks = [
            replace(s, blocks=[b for b in s.blocks if not isinstance(b, Paragraph | Items)]) for s in blocks
        ]
    return Section("theory", report.say("theory.title"), blocks)


def _sketches(report: Context, *names: str) -> Iterator[Block]:
    yield Row(report.figures(*(f"sketch-{name}" for name in names)))


def _sketch(report: Context, name: str) -> str:
    """Return the reference to a sketch, for the sentence that it illustrates."""
    return ref("figure", f"sketch-{name}")


def _pump_curve(report: Context, signs: Notation) -> Iterator[Block]:
    yield report.lead("theory.curve.head")
    yield Formula([signs.head], "head")
    typed = content_queries.columns(report)
    if "volume" in typed:
        yield report.lead("theory.curve.volume")
        yield Formula([signs.volume], "volume")
    if "p_out" in typed:
        yield report.lead("theory.curve.gauges")
        yield Formula([signs.gauges(typed)], "gauges")
    if any(run.curve for run in report.runs):
        yield report.paragraph("theory.curve.fit")


def _system(report: Context, signs: Notation) -> Iterator[Block]:
    systems = [run.system for run in report.runs if run.system]
    if not systems:
        return
    static = any(system.static for system in systems)
    if any(system.constants for system in systems):
        yield sentences(
            report.say("theory.system.loss"),
            report.say("theory.system.static") if static else "",
            report.say("theory.system.pair"),
            leads=True,
        )
        yield Formula([signs.constant(static)], "system-constant")
        yield report.lead("theory.system.flow")
        yield Formula([signs.system_flow(static)], "system-flow")
    if any(len(system.constants) > 1 for system in systems):
        yield report.lead("theory.system.mean")
        yield Formula([signs.mean], "system-mean")
    yield report.paragraph("theory.system.operating", figure=_sketch(report, "operating-point"))
    yield from _sketches(report, "operating-point")


def _combination(report: Context, signs: Notation, arrangement: str, kind: str) -> Iterator[Block]:
    runs = [run for run in report.runs if run.arrangement == arrangement]
    if not runs:
        return
    yield report.lead(f"theory.{arrangement}.sum", figure=_sketch(report, arrangement))
    yield Formula([signs.total(arrangement)], arrangement)
    if weaker := [pump for run in runs if (pump := getattr(run, kind))]:
        yield report.lead(f"theory.{arrangement}.weaker", figure=_sketch(report, kind))
        yield Formula([signs.weaker(kind)], kind)
        if any(len(pump.pumps) > 1 for pump in weaker):
            yield report.paragraph("theory.shared")
    if any(run.theory and run.theory.reverse_flow for run in runs):
        yield report.lead("theory.parallel.law", **reverse_flow_constants(report))
        yield Formula([signs.reverse_flow], "reverse-flow")
    yield from _sketches(report, arrangement, kind)


def _implied(report: Context, signs: Notation) -> Iterator[Block]:
    if report.results.implied:
        yield report.lead("theory.implied.text")
        yield Formula([signs.implied("parallel") + r"\quad", r"\quad " + signs.implied("series")], "implied")


def _affinity(report: Context, signs: Notation) -> Iterator[Block]:
    scaled = any(basis.scaled_from is not None for _, basis in content_queries.bases(report))
    drifting = any(run.readings.corrected for run in report.runs if run.readings)
    if scaled or drifting or report.protocol.evaluation.speeds or report.figures("sketch-affinity"):
        yield report.lead("theory.affinity.laws")
        yield Formula([signs.affinity_flow + r",\qquad " + signs.affinity_dp], "affinity")
        yield report.paragraph("theory.affinity.range", figure=_sketch(report, "affinity"))
        yield from _sketches(report, "affinity")


def _uncertainty(report: Context) -> Iterator[Block]:
    if content_queries.accuracies(report):
        yield report.lead("theory.uncertainty.limit")
        yield Formula([Notation.limit], "limit")
    if content_queries.uncertainties(report):
        yield report.lead("theory.uncertainty.combined")
        yield Formula([Notation.combined], "combined")
