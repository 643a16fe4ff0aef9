"""The functions that a formula may call."""

from dataclasses import dataclass
from functools import cached_property
from typing import TypeGuard

from labreport.core.dimensions import PURE, Dimension
from labreport.core.units import KIND_DIMENSIONS
from labreport.numerics.aggregates import AGGREGATES
from labreport.protocol.formulas.parser import parse
from labreport.protocol.formulas.tree import OF_SEVERAL, Call, FormulaError, Name, Tree, table_of, walk
from labreport.protocol.input_error import closest

_LENGTH, _PRESSURE, _FLOW = (KIND_DIMENSIONS[kind] for kind in ("length", "pressure", "flow"))


@dataclass(frozen=True)
class MeterLaw:
    """A function that is itself a formula, of its parameters and of the fluid's `rho`, `g` and `pi`."""

    parameters: dict[str, Dimension]
    result: Dimension
    text: str

    @cached_property
    def tree(self) -> Tree:
        return parse(self.text)


METER_LAWS = {
    # ISO 5167-1, for a liquid
    "orifice": MeterLaw(
        {"dp": _PRESSURE, "D": _LENGTH, "d": _LENGTH, "Cd": PURE},
        _FLOW,
        "Cd * (pi * d^2 / 4) * sqrt(2 * dp / (rho * (1 - (d / D)^4)))",
    ),
    # ISO 1438, with the coefficient given
    "v_notch": MeterLaw(
        {"h": _LENGTH, "angle": PURE, "Cd": PURE},
        _FLOW,
        "(8 / 15) * Cd * sqrt(2 * g) * tan(angle / 2) * h^2.5",
    ),
    "rect_weir": MeterLaw(
        {"h": _LENGTH, "width": _LENGTH, "Cd": PURE}, _FLOW, "(2 / 3) * Cd * width * sqrt(2 * g) * h^1.5"
    ),
    "u_tube": MeterLaw(
        {"h": _LENGTH, "density": KIND_DIMENSIONS["density"]}, _PRESSURE, "(density - rho) * g * h"
    ),
}
OF_PURE_NUMBERS = ("ln", "log10", "exp", "sin", "cos", "tan")
PARAMETERS = {
    **dict.fromkeys(("sqrt", "abs", *OF_PURE_NUMBERS), ("x",)),
    **dict.fromkeys(OF_SEVERAL, ("a", "b", "…")),
    **{name: tuple(law.parameters) for name, law in METER_LAWS.items()},
    "lookup": ("x", "table.x_column", "table.y_column"),
    **dict.fromkeys(("sum", "std", "count"), ("x",)),
    **dict.fromkeys(("slope", "intercept", "slope0", "integral"), ("y", "x")),
    "at_max": ("x", "y"),
}
_MISTAKEN = {
    "wurzel": "sqrt", "log": "log10", "lg": "log10", "mittelwert": "mean", "average": "mean", "avg": "mean",
    "venturi": "orifice", "blende": "orifice", "betrag": "abs", "summe": "sum", "anzahl": "count",
    "stabw": "std", "stdev": "std", "steigung": "slope", "achsenabschnitt": "intercept", "trapz": "integral",
}  # fmt: skip


def is_aggregate(tree: Tree) -> TypeGuard[Call]:
    """Tell whether a part runs over the rows. With several arguments, `mean` and its like stay in the row."""
    if not isinstance(tree, Call) or tree.function not in AGGREGATES:
        return False
    return tree.function not in OF_SEVERAL or len(tree.arguments) == 1


def is_lookup(tree: Tree) -> TypeGuard[Call]:
    return isinstance(tree, Call) and tree.function == "lookup"


def looked_up(tree: Tree) -> list[str]:
    """Return the tables that a formula reads as calibrations."""
    return list(dict.fromkeys(_table_of(part.arguments[1]) for part in walk(tree) if is_lookup(part)))


def check_calls(tree: Tree) -> None:
    """Refuse unknown functions and wrong numbers of arguments."""
    for part in walk(tree):
        if isinstance(part, Call):
            _check_call(part)


def _check_call(call: Call) -> None:
    name, count = call.function, len(call.arguments)
    if name not in PARAMETERS:
        guess = _MISTAKEN.get(name.lower()) or closest(name, PARAMETERS)
        span = (call.span[0], call.span[0] + len(name))
        raise FormulaError(span, "formula_function", guess, typed=name, options=list(PARAMETERS))
    fits = name in OF_SEVERAL or count == len(PARAMETERS[name])
    if fits and name == "lookup":
        tables = {_table_of(argument) for argument in call.arguments[1:]}
        fits = len(tables) == 1 and "" not in tables
    if not fits:
        raise FormulaError(call.span, "formula_arguments", usage=f"{name}({', '.join(PARAMETERS[name])})")


def _table_of(tree: Tree) -> str:
    return table_of(tree.name) if isinstance(tree, Name) else ""
