"""The similarity laws and their symbols, as far as a campaign uses them."""

from collections.abc import Iterator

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
from labreport.report.topics.power.theory import APART


def section(report: Context) -> Section:
    notation, used = PowerNotation(report), features(report)
    coefficients = [notation.flow_coefficient, notation.head_coefficient]
    coefficients += [notation.power_coefficient] if "power_coefficient" in used else []
    formulas = (
        ("affinity", [notation.affinity], "affinity-power"),
        ("specific_speed", [notation.specific_speed], "specific-speed"),
        ("coefficients", [notation.tip_speed, *(APART + part for part in coefficients)], "coefficients"),
    )
    blocks: list[Block] = []
    for feature, parts, key in formulas:
        if feature in used:
            own: list[Block] = [report.lead(f"power.theory.{feature}"), Formula(parts, key)]
            blocks += optional(feature, *own) if feature in optional_features(report) else own
    return Section("theory-similarity", report.say("power.title.similarity"), blocks)


def symbols(report: Context) -> Iterator[Symbol]:
    used, show = printed_features(report), report.show
    entries = (
        ("impeller", "*D*", show.scale("diameter").symbol, "coefficients" in used),
        ("tip_speed", "*u*~D~", show.scale("velocity").symbol, "coefficients" in used),
        ("flow_coefficient", "*φ*", "1", "coefficients" in used),
        ("head_coefficient", "*ψ*", "1", "coefficients" in used),
        ("power_coefficient", "*λ*", "1", "power_coefficient" in used),
    )
    yield from used_symbols(report, "power.symbol.{}", entries)
