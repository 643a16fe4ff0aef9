"""The theory and the symbols of power, as far as a campaign uses them."""

from collections.abc import Iterator

from labreport.evaluation.results.power import ELECTRICAL, SHAFT
from labreport.report.blocks import Block, Formula, Section
from labreport.report.context import Context
from labreport.report.topic import Symbol
from labreport.report.topics.power.notation import PowerNotation, topics

APART = r"\qquad "  # before a part, since a formula is cropped at its end


def sections(report: Context) -> Iterator[Section]:
    used = topics(report)
    key = "power" if used & {SHAFT, ELECTRICAL} else "hydraulic"
    yield section(report, key, _power(report, PowerNotation(report), used))


def section(report: Context, key: str, blocks: Iterator[Block]) -> Section:
    """Beside the authors' own theory only the formulas stay, since the text refers to them."""
    kept = [block for block in blocks if "theory" not in report.protocol.text or isinstance(block, Formula)]
    return Section(f"theory-{key}", report.say(f"power.title.{key}"), kept)


def _power(report: Context, signs: PowerNotation, used: set[str]) -> Iterator[Block]:
    head = r"=\rho\cdot g\cdot\dot{V}\cdot H"
    overall = [
        signs.overall_efficiency + r"=\eta_\mathrm{P}\cdot\eta_\mathrm{M},",
        APART + signs.motor_efficiency,
    ]
    formulas: tuple[tuple[str, list[str], str], ...] = (
        ("hydraulic_power", [signs.hydraulic + head], "hydraulic-power"),
        ("torque", [signs.shaft], "shaft-power"),
        (SHAFT, [signs.pump_efficiency], "pump-efficiency"),
        (ELECTRICAL, overall, "overall-efficiency"),
        ("best", [], ""),
        ("motor", [signs.required], "motor-power"),
    )
    for topic, parts, key in formulas:
        if topic in used and parts:
            yield from (report.lead(f"power.theory.{topic}"), Formula(parts, key))
        elif topic in used:
            yield report.paragraph(f"power.theory.{topic}")


def symbols(report: Context) -> Iterator[Symbol]:
    used, signs, show = topics(report), PowerNotation(report), report.show
    power = show.power.symbol
    entries = (
        ("hydraulic_power", signs.symbols["hydraulic_power"], power, {"hydraulic_power"}),
        (SHAFT, signs.symbols[SHAFT], power, {SHAFT, ELECTRICAL}),
        (ELECTRICAL, signs.symbols[ELECTRICAL], power, {ELECTRICAL}),
        ("pump_efficiency", signs.symbols["pump_efficiency"], "%", {SHAFT, ELECTRICAL}),
        ("overall_efficiency", signs.symbols["overall_efficiency"], "%", {ELECTRICAL}),
        ("motor_efficiency", "*η*~M~", "%", {ELECTRICAL}),
        ("torque", "*M*", show.scale("torque").symbol, {"torque"}),
        ("rated", "*P*~N~", power, {"motor"}),
        ("reserve", "*r*", "%", {"motor"}),
        ("specific_speed", "*n*~q~", "min⁻¹", {"specific_speed"}),
    )
    for key, symbol, unit, needs in entries:
        if used & needs:
            yield Symbol(symbol, report.say(f"power.symbol.{key}"), unit)
