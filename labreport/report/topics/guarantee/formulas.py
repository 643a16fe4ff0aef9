"""The guarantee point's formulas: in the theory, with the numbers put in, and their symbols."""

from collections.abc import Iterator, Sequence
from dataclasses import astuple

from labreport.evaluation.results.guarantee import Acceptance
from labreport.evaluation.results.run import Run
from labreport.i18n import numbers
from labreport.report.blocks import Block, Formula
from labreport.report.context import Context
from labreport.report.notation import FLOW
from labreport.report.rows import largest, used
from labreport.report.tex import tex
from labreport.report.topic import Symbol, used_symbols

_G = r"_\mathrm{G}"
_SPEEDS = rf"\dfrac{{n{_G}}}{{n}}"
_LEAST = rf"\eta_\mathrm{{min}}=\eta{_G}\cdot(1-t_\eta)"


def _converted(dp: str) -> tuple[str, str]:
    return (
        rf"{FLOW}\,\text{{′}}={FLOW}\cdot{_SPEEDS}",
        rf"{dp}\text{{′}}={dp}\cdot\left({_SPEEDS}\right)^2",
    )


def _bar(symbol: str, index: str, is_even: bool) -> str:
    if not is_even:
        return rf"{symbol}{_G}\cdot(1-t_{index}^{{-}})\;\ldots\;{symbol}{_G}\cdot(1+t_{index}^{{+}})"
    return rf"{symbol}{_G}\cdot(1\pm t_{index})"


def _is_even(checked: Sequence[Acceptance]) -> bool:
    """Tell whether every tolerance reaches as far below the guaranteed value as above it."""
    guarantees = [found.guarantee for found in checked]
    return all(sides.below == sides.above for one in guarantees for sides in (one.flow_sides, one.head_sides))


def _uses(checked: Sequence[Acceptance]) -> tuple[bool, bool, bool]:
    """Return whether a speed is converted, a tolerance is given, and an efficiency is checked."""
    return (
        any(found.speed_ratio != 1 for found in checked),
        any(bar.high for found in checked for bar in found.bars),
        any(found.efficiency for found in checked),
    )


def theory(report: Context, checked: Sequence[Acceptance]) -> Iterator[Block]:
    converted, cross, efficiency = _uses(checked)
    if cross:
        yield report.lead("guarantee.theory.cross")
        is_even = _is_even(checked)
        bars = _bar(FLOW, "V", is_even), _bar(report.dp_tex, "H", is_even)
        yield Formula([r",\qquad ".join(bars)], "guarantee-cross")
    if any(all(bar.high is None for bar in found.bars) for found in checked):
        yield report.paragraph("guarantee.theory.minimum")
    if converted:
        yield report.lead("guarantee.theory.speed")
        yield Formula([r",\qquad ".join(_converted(report.dp_tex))], "guarantee-speed")
    if efficiency:
        yield report.lead("guarantee.theory.efficiency")
        yield Formula([_LEAST], "guarantee-efficiency")


def sample(report: Context, run: Run, found: Acceptance) -> Iterator[Block]:
    show, guarantee = report.show, found.guarantee
    yield from _conversion(report, run, found)
    bars = (
        (found.flow, FLOW, "V", show.flow, guarantee.flow_sides),
        (found.dp, report.dp_tex, "H", show.dp, guarantee.head_sides),
    )
    if any(bar.high for bar in found.bars):
        yield report.lead_citing("guarantee.calculation.cross", "guarantee-cross", pump=found.pump)
    for bar, symbol, index, scale, tolerance in bars:
        if bar and bar.high:
            value, low, high = (
                tex(scale.rounded(number, 4)) for number in (bar.guaranteed, bar.low, bar.high)
            )
            below, above = (tex(numbers.plain(side, show.language)) for side in astuple(tolerance))
            filled = rf"={value}\cdot(1\pm {above})"
            if below != above:
                filled = rf"={value}\cdot(1-{below})\;\ldots\;{value}\cdot(1+{above})"
            yield Formula([_bar(symbol, index, below == above), filled, rf"={low}\;\ldots\;{high}"])
    if efficiency := found.efficiency:
        value, low = (
            tex(show.percent.rounded(number, 4)) for number in (efficiency.guaranteed, efficiency.low)
        )
        tolerance_text = tex(numbers.plain(guarantee.efficiency_tolerance, show.language))
        yield report.lead_citing("guarantee.calculation.efficiency", "guarantee-efficiency")
        yield Formula([_LEAST, rf"={value}\cdot(1-{tolerance_text})={low}"])


def _conversion(report: Context, run: Run, found: Acceptance) -> Iterator[Block]:
    """Convert the reading that lies nearest to the guarantee point."""
    show = report.show
    if not (run.readings and found.conversion):
        return
    rows = used(found.readings)
    nearness = -(rows["flow"] - found.guarantee.flow).abs()
    before, after = largest(used(run.readings.table), nearness), largest(rows, nearness)
    own, target = (tex(show.speed(speed, found.speed_unit)) for speed in found.conversion)
    speeds, (flow, dp) = rf"\dfrac{{{target}}}{{{own}}}", _converted(report.dp_tex)
    yield report.lead_citing("guarantee.calculation.speed", "guarantee-speed", row=after["row"], run=run)
    yield Formula(
        [flow, rf"={tex(show.flow(before['fit_flow']))}\cdot{speeds}={tex(show.flow(after['flow']))}"]
    )
    yield Formula(
        [dp, rf"={tex(show.dp(before['fit_dp']))}\cdot\left({speeds}\right)^2={tex(show.dp(after['dp']))}"]
    )


def symbols(report: Context, checked: Sequence[Acceptance]) -> Iterator[Symbol]:
    show, (converted, cross, efficiency) = report.show, _uses(checked)
    unit = show.unit_symbol(checked[0].speed_unit) if checked else ""
    entries = (
        ("point", "{V}~G~, {Δp}~G~", f"{show.flow.symbol}, {show.dp.symbol}", bool(checked)),
        ("speed", "*n*~G~", unit, converted),
        ("tolerances", "*t*~*V*~, *t*~*H*~", "%", cross),
        ("efficiency", "*η*~G~, *η*~min~", "%", efficiency),
        ("efficiency_tolerance", "*t*~*η*~", "%", efficiency),
    )
    yield from used_symbols(report, "guarantee.meaning.{}", entries)
