"""The formulas and symbols of static head and pipe friction, as far as a report uses them."""

from collections.abc import Iterator, Sequence

from labreport.evaluation.results.pipework import PartLoss
from labreport.hydraulics.pipes import GALVANISED_ROUGHNESS, LAMINAR_BELOW, Conduit
from labreport.i18n import numbers
from labreport.protocol.model import Pipe
from labreport.report.blocks import Block, Formula
from labreport.report.context import Context
from labreport.report.notation import FLOW
from labreport.report.tex import tex
from labreport.report.topic import Symbol, used_symbols
from labreport.report.topics.pipework.setup import SharedSystem


class PipeNotation:
    """The formulas of pipe friction as mathtext. They give heads where the report shows head."""

    velocity = rf"v=\dfrac{{4\cdot {FLOW}}}{{\pi\cdot d^2}}"
    reynolds = r"Re=\dfrac{\rho\cdot v\cdot d}{\mu}"
    laminar = r"\lambda=\dfrac{64}{Re}"

    def __init__(self, report: Context) -> None:
        self.dp, self.head = report.dp_tex, report.show.shows_head
        self.loss = rf"{self.dp}_\mathrm{{{report.words('pipes.index.loss')}}}"
        self.added = rf"l_\mathrm{{{report.words('pipes.index.fittings')}}}"
        self.constants = [tex(numbers.plain(number, report.words.language)) for number in (2.51, 3.7)]
        self.static = self.dp + r"_\mathrm{stat}"

    def static_head(self) -> str:
        tanks = r"p_\mathrm{II}-p_\mathrm{I}"
        if self.head:
            return rf"{self.static}=H_\mathrm{{geo}}+\dfrac{{{tanks}}}{{\rho\cdot g}}"
        return rf"{self.static}=\rho\cdot g\cdot H_\mathrm{{geo}}+({tanks})"

    def system(self, static: bool) -> str:
        return rf"{self.dp}={self.static + '+' if static else ''}\sum\,{self.loss}"

    def darcy(self, fittings: bool, zeta: bool) -> str:
        friction = rf"\lambda\cdot\dfrac{{l{'+' + self.added if fittings else ''}}}{{d}}"
        dynamic = r"\dfrac{v^2}{2\cdot g}" if self.head else r"\dfrac{\rho\cdot v^2}{2}"
        resistance = with_zeta(friction, r"\zeta" if zeta else "")
        return rf"{self.loss}={resistance}\cdot{dynamic}"

    def colebrook(self, reynolds: str = "Re", roughness: str = r"k_\mathrm{s}", diameter: str = "d") -> str:
        smooth = rf"\dfrac{{{self.constants[0]}}}{{{reynolds}\cdot\sqrt{{\lambda}}}}"
        rough = rf"\dfrac{{{roughness}}}{{{self.constants[1]}\cdot {diameter}}}"
        return rf"\dfrac{{1}}{{\sqrt{{\lambda}}}}=-2\cdot\log_{{10}}\left({smooth}+{rough}\right)"

    def device(self) -> str:
        ratio = rf"\dfrac{{{FLOW}}}{{{FLOW}_\mathrm{{ref}}}}"
        return rf"{self.loss}={self.dp}_\mathrm{{ref}}\cdot\left({ratio}\right)^2"


def with_zeta(friction: str, zeta: str) -> str:
    return rf"\left({friction}+{zeta}\right)" if zeta else friction


class PipeFeatures:
    """What the systems of a report contain."""

    def __init__(self, systems: Sequence[SharedSystem]) -> None:
        parts: list[PartLoss] = [
            part for shared in systems for _, found in shared.worked[:1] for part in found.parts
        ]
        self.pipes = [found.part for found in parts if isinstance(found.part, Conduit)]
        self.devices = len(parts) > len(self.pipes)
        self.losses = bool(parts)
        self.static = any(shared.system.static for shared in systems)
        self.tanks = any(
            shared.system.static_height is not None and shared.system.static for shared in systems
        )
        self.fittings = any(pipe.fitting_length for pipe in self.pipes)
        self.zeta = any(pipe.zeta for pipe in self.pipes)
        self.colebrook = any(pipe.fixed_friction is None for pipe in self.pipes)
        entries = [found.entry for found in parts if isinstance(found.entry, Pipe)]
        self.by_material = any(e.roughness is None and e.friction_factor is None for e in entries)
        self.factors = {
            found.entry.material: found.part.material_factor
            for found in parts
            if isinstance(found.entry, Pipe)
            and isinstance(found.part, Conduit)
            and found.part.material_factor != 1
        }


def blocks(report: Context, systems: Sequence[SharedSystem]) -> Iterator[Block]:
    used, notation = PipeFeatures(systems), PipeNotation(report)
    if used.tanks:
        yield report.lead("pipework.theory.static")
        yield Formula([notation.static_head()], "static")
    if used.losses:
        yield report.lead("pipework.theory.sum_static" if used.static else "pipework.theory.sum")
        yield Formula([notation.system(used.static)], "pipe-system")
    if used.pipes:
        yield from _friction(report, used, notation)
    if used.devices:
        yield report.lead("pipework.theory.device")
        yield Formula([notation.device()], "device")


def _friction(report: Context, used: PipeFeatures, notation: PipeNotation) -> Iterator[Block]:
    language = report.words.language
    yield report.lead("pipework.theory.velocity")
    yield Formula([notation.velocity + r",\qquad " + notation.reynolds], "velocity")
    yield report.lead("pipework.theory.darcy")
    yield Formula([notation.darcy(used.fittings, used.zeta)], "darcy")
    if used.fittings:
        yield report.paragraph("pipework.theory.fittings")
    if used.colebrook:
        yield report.lead("pipework.theory.colebrook", limit=numbers.plain(LAMINAR_BELOW, language))
        yield Formula([notation.colebrook()], "colebrook")
    if used.by_material:
        factors = report.listed(
            f"{numbers.plain(factor, language)} ({report.words(f'pipes.material.{name}')})"
            for name, factor in used.factors.items()
        )
        roughness = report.show.scale("diameter").rounded(GALVANISED_ROUGHNESS)
        yield report.paragraph(
            f"pipework.theory.{'materials' if factors else 'galvanised'}",
            roughness=roughness,
            factors=factors,
        )


def symbols(report: Context, systems: Sequence[SharedSystem]) -> Iterator[Symbol]:
    used, show = PipeFeatures(systems), report.show
    length, diameter, pipes = show.scale("length").symbol, show.scale("diameter").symbol, bool(used.pipes)
    entries = (
        ("geodetic", "*H*~geo~", show.head.symbol, used.tanks),
        ("tanks", "*p*~I~, *p*~II~", report.show.pressure.symbol, used.tanks),
        ("loss", report.words.pattern("pipework.symbol.loss"), show.dp.symbol, used.losses),
        ("length", "*l*", length, pipes),
        ("fitting_length", report.words.pattern("pipework.symbol.fitting_length"), length, used.fittings),
        ("diameter", "*d*", diameter, pipes),
        ("roughness", "*k*~s~", diameter, used.colebrook),
        ("velocity", "*v*", show.scale("velocity").symbol, pipes),
        ("reynolds", "*Re*", "1", pipes),
        ("friction", "*λ*", "1", pipes),
        ("zeta", "*ζ*", "1", used.zeta),
        ("viscosity", "*μ*", show.scale("viscosity").symbol, pipes),
        ("device", "{V}~ref~, {Δp}~ref~", f"{show.flow.symbol}, {show.dp.symbol}", used.devices),
    )
    yield from used_symbols(report, "pipework.meaning.{}", entries)
