"""The theory that this report uses, with sketches."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.report import content_queries
from labreport.report.blocks import Block, Formula, Items, Paragraph, Row, Section
from labreport.report.context import Context, sentences
from labreport.report.markup import ref
from labreport.report.notation import Notation, reverse_flow_constants


def section(report: Context) -> Section:
    notation = Notation(report)
    parts = {
        "curve": _pump_curve(report, notation),
        "system": _system(report, notation),
        "parallel": _combination(report, notation, "parallel", "backflow"),
        "series": _combination(report, notation, "series", "resistance"),
        "implied": _implied(report, notation),
        "affinity": _affinity(report, notation),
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


def _sketches(report: Context, *names: str) -> Row:
    return Row(report.figures(*(f"sketch-{name}" for name in names)))


def _pump_curve(report: Context, notation: Notation) -> Iterator[Block]:
    if not report.runs:
        return
    yield report.lead("theory.curve.head")
    yield Formula([notation.head], "head")
    typed = content_queries.columns(report)
    if "volume" in typed:
        yield report.lead("theory.curve.volume")
        yield Formula([notation.volume], "volume")
    if "p_out" in typed:
        yield report.lead("theory.curve.gauges")
        yield Formula([notation.gauges(typed)], "gauges")
    if any(run.curve for run in report.runs):
        yield report.paragraph("theory.curve.fit")


def _system(report: Context, notation: Notation) -> Iterator[Block]:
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
        yield Formula([notation.constant(static)], "system-constant")
        yield report.lead("theory.system.flow")
        yield Formula([notation.system_flow(static)], "system-flow")
    if any(system.static_fitted for system in systems):
        yield report.lead("theory.system.fit")
        yield Formula([notation.fitted_constant()], "system-fit")
        yield Formula([notation.fitted_static()], "system-static")
    if any(len(system.constants) > 1 and not system.static_fitted for system in systems):
        yield report.lead("theory.system.mean")
        yield Formula([notation.mean], "system-mean")
    yield report.paragraph("theory.system.operating", figure=ref("figure", "sketch-operating-point"))
    yield _sketches(report, "operating-point")


def _combination(report: Context, notation: Notation, arrangement: str, kind: str) -> Iterator[Block]:
    runs = [run for run in report.runs if run.arrangement in (arrangement, "mixed")]
    if not runs:
        return
    yield report.lead(f"theory.{arrangement}.sum", figure=ref("figure", f"sketch-{arrangement}"))
    yield Formula([notation.total(arrangement)], arrangement)
    if weaker := [pump for run in runs if (pump := getattr(run, kind))]:
        yield report.lead(f"theory.{arrangement}.weaker", figure=ref("figure", f"sketch-{kind}"))
        yield Formula([notation.weaker(kind)], kind)
        if any(len(pump.pumps) > 1 for pump in weaker):
            yield report.paragraph("theory.shared")
    if arrangement == "parallel" and any(run.theory and run.theory.reverse_flow for run in runs):
        yield report.lead("theory.parallel.law", **reverse_flow_constants(report))
        yield Formula([notation.reverse_flow], "reverse-flow")
    yield _sketches(report, arrangement, kind)


def _implied(report: Context, notation: Notation) -> Iterator[Block]:
    if report.results.implied:
        yield report.lead("theory.implied.text")
        yield Formula(
            [notation.implied("parallel") + r"\quad", r"\quad " + notation.implied("series")], "implied"
        )


def _affinity(report: Context, notation: Notation) -> Iterator[Block]:
    scaled = any(basis.scaled_from is not None for _, basis in content_queries.reference_curves(report))
    drifting = any(run.readings.corrected for run in report.runs if run.readings)
    is_asked = report.runs and report.protocol.evaluation.speeds
    if scaled or drifting or is_asked or report.figures("sketch-affinity"):
        yield report.lead("theory.affinity.laws")
        yield Formula([notation.affinity_flow + r",\qquad " + notation.affinity_dp], "affinity")
        yield report.paragraph("theory.affinity.range", figure=ref("figure", "sketch-affinity"))
        yield _sketches(report, "affinity")


def _uncertainty(report: Context) -> Iterator[Block]:
    if content_queries.has_accuracies(report):
        yield report.lead("theory.uncertainty.limit")
        yield Formula([Notation.limit], "limit")
    if content_queries.has_uncertainties(report):
        yield report.lead("theory.uncertainty.combined")
        yield Formula([Notation.combined], "combined")
