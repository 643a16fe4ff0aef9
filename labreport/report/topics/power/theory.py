"""The theory and the symbols of power, as far as a campaign uses them."""

from collections.abc import Iterator

from labreport.evaluation.results.power import ELECTRICAL, SHAFT
from labreport.report.blocks import Block, Formula, Section
from labreport.report.context import Context
from labreport.report.optional_parts import optional
from labreport.report.topic import Symbol, used_symbols
from labreport.report.topics.power.notation import (
    PowerNotation,
    features,
    optional_features,
    printed_features,
)

APART = r"\qquad "  # before a part, since a formula is cropped at its end


def sections(report: Context) -> Iterator[Section]:
    used = features(report)
    key = "power" if used & {SHAFT, ELECTRICAL} else "hydraulic"
    blocks = list(_power(report, PowerNotation(report), used))
    yield Section(f"theory-{key}", report.say(f"power.title.{key}"), blocks)


def _power(report: Context, notation: PowerNotation, used: set[str]) -> Iterator[Block]:
    head = r"=\rho\cdot g\cdot\dot{V}\cdot H"
    overall = [
        notation.overall_efficiency + r"=\eta_\mathrm{P}\cdot\eta_\mathrm{M},",
        APART + notation.motor_efficiency,
    ]
    formulas: tuple[tuple[str, list[str], str], ...] = (
        ("hydraulic_power", [notation.hydraulic + head], "hydraulic-power"),
        ("torque", [notation.shaft], "shaft-power"),
        (SHAFT, [notation.pump_efficiency], "pump-efficiency"),
        (ELECTRICAL, overall, "overall-efficiency"),
        ("best", [], ""),
        ("motor", [notation.required], "motor-power"),
    )
    for feature, parts, key in formulas:
        if feature in used and parts:
            blocks: list[Block] = [report.lead(f"power.theory.{feature}"), Formula(parts, key)]
            yield from optional(feature, *blocks) if feature in optional_features(report) else blocks
        elif feature in used:
            yield report.paragraph(f"power.theory.{feature}")


def symbols(report: Context) -> Iterator[Symbol]:
    used, notation, show = printed_features(report), PowerNotation(report), report.show
    power = notation.power.symbol
    entries = (
        ("hydraulic_power", notation.symbols["hydraulic_power"], power, used & {"hydraulic_power"}),
        (SHAFT, notation.symbols[SHAFT], power, used & {SHAFT, ELECTRICAL}),
        (ELECTRICAL, notation.symbols[ELECTRICAL], power, used & {ELECTRICAL}),
        ("pump_efficiency", notation.symbols["pump_efficiency"], "%", used & {SHAFT, ELECTRICAL}),
        ("overall_efficiency", notation.symbols["overall_efficiency"], "%", used & {ELECTRICAL}),
        ("motor_efficiency", "*η*~M~", "%", used & {ELECTRICAL}),
        ("torque", "*M*", show.scale("torque").symbol, used & {"torque"}),
        ("rated", "*P*~N~", power, used & {"motor"}),
        ("reserve", "*r*", "%", used & {"motor"}),
        ("specific_speed", "*n*~q~", show.unit_symbol("1/min"), used & {"specific_speed"}),
    )
    yield from used_symbols(report, "power.symbol.{}", entries)
