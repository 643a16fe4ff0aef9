"""The similarity laws and their symbols, as far as a campaign uses them."""

from collections.abc import Iterator

from labreport.report.blocks import Block, Formula
from labreport.report.context import Context
from labreport.report.topic import Symbol
from labreport.report.topics.power.notation import PowerNotation, features
from labreport.report.topics.power.theory import APART


def similarity(report: Context, notation: PowerNotation, used: set[str]) -> Iterator[Block]:
    coefficients = [notation.flow_coefficient, notation.head_coefficient]
    coefficients += [notation.power_coefficient] if "power_coefficient" in used else []
    formulas = (
        ("affinity", [notation.affinity], "affinity-power"),
        ("specific_speed", [notation.specific_speed], "specific-speed"),
        ("coefficients", [notation.tip_speed, *(APART + part for part in coefficients)], "coefficients"),
    )
    for feature, parts, key in formulas:
        if feature in used:
            yield from (report.lead(f"power.theory.{feature}"), Formula(parts, key))


def symbols(report: Context) -> Iterator[Symbol]:
    used, show = features(report), report.show
    entries = (
        ("impeller", "*D*", show.scale("diameter").symbol, "coefficients"),
        ("tip_speed", "*u*~D~", show.scale("velocity").symbol, "coefficients"),
        ("flow_coefficient", "*φ*", "1", "coefficients"),
        ("head_coefficient", "*ψ*", "1", "coefficients"),
        ("power_coefficient", "*λ*", "1", "power_coefficient"),
    )
    for key, symbol, unit, needs in entries:
        if needs in used:
            yield Symbol(symbol, report.say(f"power.symbol.{key}"), unit)
