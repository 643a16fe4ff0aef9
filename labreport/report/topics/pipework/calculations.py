"""Sample calculations of static head and pipe friction, with the numbers in coherent units."""

from collections.abc import Iterator, Sequence

from labreport.evaluation.results.pipework import PartLoss, Pipework
from labreport.evaluation.results.run import Run
from labreport.hydraulics import GRAVITY
from labreport.hydraulics.pipes import LAMINAR_BELOW, Conduit, Resistance, equivalent_length
from labreport.i18n import numbers
from labreport.report.blocks import Block, Formula
from labreport.report.cells import with_digits
from labreport.report.context import Context
from labreport.report.tex import factor, fraction_tex, tex
from labreport.report.topics.pipework.setup import SharedSystem, part_names
from labreport.report.topics.pipework.theory import PipeNotation, with_zeta


def reynolds(value: float, language: str) -> str:
    """Return three significant digits.

    >>> reynolds(2345.6, "en")
    '2350'
    """
    return numbers.fixed(value, numbers.decimals_for(value), language)


def blocks(report: Context, systems: Sequence[SharedSystem]) -> Iterator[Block]:
    sample = _Sample(report)
    for shared in [
        shared for shared in systems if shared.system.static_height is not None and shared.system.static
    ][:1]:
        yield from sample.static(shared)
    worked = [pair for shared in systems for pair in shared.worked[:1]]
    named = [
        (run, pipework, name, found)
        for run, pipework in worked
        for name, found in zip(part_names(report, pipework), pipework.parts, strict=True)
    ]
    for kind in (Conduit, Resistance):
        of_kind = [item for item in named if isinstance(item[3].part, kind)]
        if of_kind:
            yield from sample.part(*max(of_kind, key=lambda item: (item[0] is of_kind[0][0], item[3].loss)))
    for run, pipework in worked[:1]:
        yield from sample.total(run, pipework)


class _Sample:
    def __init__(self, report: Context) -> None:
        self.report, self.show, self.notation = report, report.show, PipeNotation(report)
        self.language = report.words.language
        self.density = self.si(report.protocol.fluid.density, "kg/m³")
        self.gravity = self.si(GRAVITY, "m/s²", 6)

    def si(self, value: float, unit: str = "", digits: int = 4) -> str:
        scale = self.show.coherent(unit)
        rounded = float(f"{scale.convert(float(value)):.{digits}g}")
        return factor(f"{numbers.plain(rounded, self.language)} {scale.symbol}".strip())

    def loss(self, value: float) -> str:
        scale = with_digits(self.show.dp, value, 3)
        return tex((scale if (scale.decimals or 0) >= 0 else self.show.dp)(value))

    def result(self, dp: float, printed: str) -> str:
        """Return `= 17 400 Pa = 0,174 bar`: coherent first, where the report has another unit."""
        value, unit = (dp / self.show.weight, "m") if self.notation.head else (dp, "Pa")
        is_same = self.show.coherent(unit).symbol == self.show.dp.symbol
        return f"={printed}" if is_same else f"={self.si(value, unit, 3)}={printed}"

    def static(self, shared: SharedSystem) -> Iterator[Block]:
        system, report = shared.system, self.report
        height = self.si(system.static_height or 0.0, "m")
        tanks = self.si(system.static_pressure or 0.0, "Pa")
        weight = rf"{self.density}\cdot {self.gravity}"
        as_head, as_dp = rf"={height}+\dfrac{{{tanks}}}{{{weight}}}", rf"={weight}\cdot {height}+{tanks}"
        yield report.lead_citing("pipework.calculation.static", "static", runs=report.name(*shared.runs))
        result = self.result(system.static, tex(self.show.dp.rounded(system.static, 4)))
        yield Formula([self.notation.static_head(), as_head if self.notation.head else as_dp, result])

    def part(self, run: Run, pipework: Pipework, name: str, found: PartLoss) -> Iterator[Block]:
        report, flow, part = self.report, pipework.at.flow, found.part
        where = {"name": name, "flow": self.show.flow(flow), "run": run}
        if isinstance(part, Resistance):
            ratio = rf"\dfrac{{{tex(self.show.flow(flow))}}}{{{tex(self.show.flow.rounded(part.flow, 4))}}}"
            filled = rf"={tex(self.show.dp.rounded(part.dp, 4))}\cdot\left({ratio}\right)^2"
            yield report.lead_citing("pipework.calculation.device", "device", **where)
            yield Formula([self.notation.device(), filled, "=" + self.loss(found.loss)])
            return
        yield report.lead_citing("pipework.calculation.velocity", "velocity", **where)
        yield from self._velocity(part, found, flow)
        yield from self._friction(part, found)
        if part.fitting_length:
            terms = [
                rf"{n}\cdot {self.si(equivalent_length(kind, part.size), 'm')}"
                for kind, n in part.fittings
                if n
            ]
            yield report.lead("pipework.calculation.fittings")
            first, *others = terms
            total = self.si(part.fitting_length, "m")
            yield Formula([f"{self.notation.added}={first}", *(f"+{term}" for term in others), f"={total}"])
        yield report.lead_citing("pipework.calculation.loss", "darcy")
        yield self._darcy(part, found)

    def _velocity(self, pipe: Conduit, found: PartLoss, flow: float) -> Iterator[Block]:
        assert found.velocity is not None and found.reynolds is not None
        velocity, diameter = self.si(found.velocity, "m/s"), self.si(pipe.diameter, "m")
        filled = rf"=\dfrac{{4\cdot {self.si(flow, 'm³/s')}}}{{\pi\cdot({diameter})^2}}"
        yield Formula([PipeNotation.velocity, filled, f"={velocity}"])
        viscosity = self.si(self.report.protocol.fluid.viscosity, "Pa·s")
        filled = rf"=\dfrac{{{self.density}\cdot {velocity}\cdot {diameter}}}{{{viscosity}}}"
        yield Formula([PipeNotation.reynolds, filled, "=" + tex(reynolds(found.reynolds, self.language))])

    def _friction(self, pipe: Conduit, found: PartLoss) -> Iterator[Block]:
        assert found.friction_factor is not None and found.reynolds is not None
        if pipe.fixed_friction is not None:
            return
        number, friction = tex(reynolds(found.reynolds, self.language)), self.si(found.friction_factor)
        if found.reynolds < LAMINAR_BELOW:
            yield self.report.lead("pipework.calculation.laminar")
            yield Formula([rf"{PipeNotation.laminar}=\dfrac{{64}}{{{number}}}={friction}"])
            return
        equation = self.notation.colebrook(
            number, self.si(pipe.roughness * 1e3, "mm"), self.si(pipe.diameter * 1e3, "mm")
        )
        root = self.si(found.friction_factor / pipe.material_factor)
        yield self.report.lead_citing("pipework.calculation.colebrook", "colebrook")
        yield Formula([equation, rf"\quad\Rightarrow\quad\lambda={root}"])
        if pipe.material_factor != 1:
            yield self.report.lead("pipework.calculation.material")
            yield Formula([rf"\lambda={self.si(pipe.material_factor)}\cdot {root}={friction}"])

    def _darcy(self, pipe: Conduit, found: PartLoss) -> Formula:
        assert found.friction_factor is not None and found.velocity is not None
        length, diameter = self.si(pipe.length, "m"), self.si(pipe.diameter, "m")
        length += f"+{self.si(pipe.fitting_length, 'm')}" if pipe.fitting_length else ""
        friction = rf"{self.si(found.friction_factor)}\cdot\dfrac{{{length}}}{{{diameter}}}"
        square = f"({self.si(found.velocity, 'm/s')})^2"
        if self.notation.head:
            dynamic = fraction_tex(square, rf"2\cdot {self.gravity}")
        else:
            dynamic = fraction_tex(rf"{self.density}\cdot {square}", "2")
        resistance = with_zeta(friction, self.si(pipe.zeta) if pipe.zeta else "")
        filled = rf"={resistance}\cdot{dynamic}"
        general = self.notation.darcy(bool(pipe.fitting_length), bool(pipe.zeta))
        return Formula([general, filled, self.result(found.loss, self.loss(found.loss))])

    def total(self, run: Run, pipework: Pipework) -> Iterator[Block]:
        static = run.system.static if run.system else 0.0
        if not static and len(pipework.parts) == 1:
            return
        terms = [tex(self.show.dp.rounded(static, 4))] * bool(static) + [
            self.loss(p.loss) for p in pipework.parts
        ]
        where = {"flow": self.show.flow(pipework.at.flow), "run": run}
        yield self.report.lead_citing("pipework.calculation.total", "pipe-system", **where)
        first, *others = terms
        parts = [self.notation.system(bool(static)), f"={first}", *(f"+{term}" for term in others)]
        yield Formula([*parts, "=" + tex(self.show.dp(pipework.at.dp))])
