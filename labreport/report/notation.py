"""The formulas of pump and system curves as mathtext, for the theory and for the sample calculations."""

from collections.abc import Collection

from labreport.hydraulics.reverse_flow import K_RANGE, TYPICAL_K
from labreport.i18n import numbers
from labreport.report import content_queries
from labreport.report.context import Context

FLOW = r"\dot{V}"
_RUNOUT = FLOW + r"_\text{max}"


class Notation:
    head = r"H=\dfrac{\Delta p}{\rho\cdot g}"
    volume = FLOW + r"=\dfrac{V}{t}"
    mean = (
        FLOW + r"_\text{m}=\dfrac{\dot{V}_{2,1}+\ldots+\dot{V}_{2,N}}{N},\qquad "
        r"x_\text{m}=\left(\dfrac{\sqrt{x_1}+\ldots+\sqrt{x_N}}{N}\right)^2"
    )
    affinity_flow = FLOW + r"\,\text{′}=\dot{V}\cdot\dfrac{n\text{′}}{n}"
    limit = r"u=\dfrac{a}{\sqrt{3}}"
    combined = r"u=\sqrt{u_1^2+u_2^2+\ldots},\qquad U=k\cdot u"

    def __init__(self, report: Context) -> None:
        self.dp = report.dp_tex
        self.index = {name: rf"_\text{{{text}}}" for name, text in content_queries.indices(report).items()}
        self.static = self.dp + r"_\text{stat}"
        self.affinity_dp = rf"{self.dp}\text{{′}}={self.dp}\cdot\left(\dfrac{{n\text{{′}}}}{{n}}\right)^2"
        share, k = rf"\dfrac{{{FLOW}}}{{{_RUNOUT}}}", r"k_\text{R}"
        self.reverse_flow = rf"{self.dp}={self.dp}_0\cdot\left(1+{k}\cdot\left({share}\right)^2\right)"
        root = rf"\sqrt{{\left(\dfrac{{{self.dp}}}{{{self.dp}_0}}-1\right)/{k}}}"
        self.reverse_flow_solved = rf"{FLOW}=-{_RUNOUT}\cdot{root}"

    def gauges(self, terms: Collection[str]) -> str:
        out, inlet = self.index["out"], self.index["in"]
        text = rf"\Delta p=p{out}-p{inlet}"
        if "height" in terms:
            text += r"+\rho\cdot g\cdot\Delta h"
        if "v_out" in terms:
            text += rf"+\dfrac{{\rho}}{{2}}\cdot(v{out}^2-v{inlet}^2)"
        return text

    def constant(self, static: bool, index: str = "") -> str:
        return rf"x{index}=\dfrac{{\dot{{V}}_1^{{\,2}}}}{{{self.dp}_1{'-' + self.static if static else ''}}}"

    def fitted_constant(self) -> str:
        squares, count = rf"\sum\,{FLOW}_1^{{\,2}}", r"N\cdot"
        above = rf"{count}\sum\,{FLOW}_1^{{\,4}}-({squares})^2"
        below = rf"{count}\sum\,({FLOW}_1^{{\,2}}\cdot {self.dp}_1)-{squares}\cdot\sum\,{self.dp}_1"
        return rf"x_\text{{m}}=\dfrac{{{above}}}{{{below}}}"

    def fitted_static(self) -> str:
        loss = rf"\dfrac{{\sum\,{FLOW}_1^{{\,2}}}}{{x_\text{{m}}}}"
        return rf"{self.static}=\dfrac{{1}}{{N}}\cdot\left(\sum\,{self.dp}_1-{loss}\right)"

    def system_flow(self, static: bool, pair: str = "") -> str:
        loss = f"({self.dp}_2-{self.static})" if static else f"{self.dp}_2"
        flow, x = (f"{{2,{pair}}}", f"x_{pair}") if pair else ("2", "x")
        return rf"{FLOW}_{flow}=\sqrt{{{x}\cdot {loss}}}"

    def summed(self, arrangement: str) -> str:
        """Return the quantity that the pumps add."""
        return FLOW if arrangement in ("parallel", "backflow") else self.dp

    def total(self, arrangement: str) -> str:
        symbol = self.summed(arrangement)
        return rf"{symbol}=\sum_{{i=1}}^{{z}}\,{symbol}_i"

    def weaker(self, kind: str, count: int = 1) -> str:
        symbol = self.summed(kind)
        return f"{symbol}{self.index['weaker']}=" + shared(f"{symbol}-{symbol}{self.index['others']}", count)

    def implied(self, arrangement: str) -> str:
        symbol = self.summed(arrangement)
        return rf"{symbol}_i=\dfrac{{{symbol}}}{{z}}"


def reverse_flow_constants(report: Context) -> dict[str, str]:
    """Return `k`, `low` and `high` of the law of reverse flow, as they are printed."""
    values = zip(("k", "low", "high"), (TYPICAL_K, *K_RANGE), strict=True)
    return {name: numbers.plain(value, report.words.language) for name, value in values}


def shared(total: str, count: int) -> str:
    return total if count == 1 else rf"\dfrac{{{total}}}{{{count}}}"
