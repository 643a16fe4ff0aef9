"""Each formula as a numbered equation, and again with the numbers of one row put in."""

from collections.abc import Iterator, Sequence

import numpy as np

from labreport.core.columns import column_type
from labreport.core.dimensions import PURE
from labreport.core.units import Unit, from_coherent, to_coherent
from labreport.hydraulics import GRAVITY
from labreport.i18n.columns import column_label, column_symbol
from labreport.protocol.formulas.model import DENSITY
from labreport.protocol.formulas.tree import Bare, Call, walk
from labreport.protocol.values.any_unit import usual_unit
from labreport.report.blocks import Block, Formula, Note
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref
from labreport.report.tex import tex
from labreport.report.topics.formulas.typeset import ATOM, Piece, Typesetter, can_be_set, quantity, symbol
from labreport.report.topics.formulas.uses import Place, Use

_PI: Piece = (r"\pi", ATOM)


def definitions(report: Context, uses: Sequence[Use]) -> Iterator[Block]:
    for use in uses:
        namesakes = any(other is not use and other.formula.name == use.formula.name for other in uses)
        if namesakes or use.places[0].run is None:
            yield report.lead("formulas.only", quantity=_quantity(report, use), within=_within(report, use))
        else:
            yield report.lead("formulas.gives", quantity=_quantity(report, use))
        parts = _with_symbols(report, use)
        text = f"{use.formula.name} = {use.formula.text}"
        yield Formula(parts, use.key) if can_be_set(parts) else Note(text, "code")
        yield sentences(*_remarks(report, use))


def sample_calculation(report: Context, use: Use) -> Iterator[Block]:
    key = f"={use.formula.name}"
    samples = ((place, place.sample(key)) for place in use.places)
    place, position = next(((p, row) for p, row in samples if row is not None), (None, 0))
    if place is None:
        return
    parts = _with_numbers(report, use, place, position)
    if not can_be_set(parts):
        return
    values = {"quantity": _quantity(report, use), "formula": ref("formula", use.key)}
    if np.ndim(place.values[key]):
        where = report.say(
            f"formulas.place.{place.name}" if place.run else "formulas.place.own", **_named(report, place)
        )
        row = place.table.frame.index[position]
        yield report.lead("formulas.calculation.lead", place=where, row=row, **values)
    else:
        yield report.lead("formulas.calculation.fixed", **values)
    yield Formula(parts)


def _named(report: Context, place: Place) -> dict[str, str]:
    if place.run:
        return {"run": report.noun(report.name(place.run))}
    return {"table": report.protocol.tables[place.name].caption or place.name}


def _quantity(report: Context, use: Use) -> str:
    name = use.formula.name
    if column_type(name):
        return column_label(name, report.words)
    return report.say("formulas.own", symbol=report.rich(column_symbol(name, report.words)))


def _within(report: Context, use: Use) -> str:
    runs = list(dict.fromkeys(place.run for place in use.places if place.run))
    tables = [
        report.say("formulas.in_table", **_named(report, place)) for place in use.places if not place.run
    ]
    return report.listed([*tables, *([report.within(*runs)] if runs else [])])


def _remarks(report: Context, use: Use) -> Iterator[str]:
    parts = list(walk(use.formula.tree))
    if any(isinstance(part, Bare) for part in parts):
        yield report.say("formulas.empirical")
    if any(isinstance(part, Call) and part.function == "lookup" for part in parts):
        tables = dict.fromkeys(name.rpartition(".")[0] for name in use.formula.reads if "." in name)
        yield report.say("formulas.lookup", table=joined((ref("table", name) for name in tables), ", "))


def _left_side(report: Context, use: Use, empirical: bool) -> str:
    own = symbol(use.formula.name, report.words)
    return rf"\dfrac{{{own}}}{{{tex(report.show.speed_symbol(use.step.unit.symbol))}}}" if empirical else own


def _with_symbols(report: Context, use: Use) -> list[str]:
    def leaf(name: str, _: Unit | None = None) -> Piece:
        table, _dot, column = name.rpartition(".")
        own = symbol(column, report.words)
        return (rf"\text{{{table.replace('_', ' ')}: }}{own}" if table else own), ATOM

    fluid = {name: leaf(name) for name in ("rho", "g", "pi")}
    first, *rest = Typesetter(leaf, report.words.language, fluid).parts(use.formula.tree)
    return [f"{_left_side(report, use, use.step.empirical)}={first}", *rest]


def _with_numbers(report: Context, use: Use, place: Place, position: int) -> list[str]:
    """Put the values in as SI, so that the units can be followed; under square brackets, in that unit."""
    language, name = report.words.language, use.formula.name
    step = place.table.calculation.steps[f"={name}"]

    def value(key: str) -> float:
        return float(place.values[key][position] if np.ndim(place.values[key]) else place.values[key])

    def shown(number: float, unit: Unit, digits: int = 5) -> Piece:
        return quantity((number - unit.offset) / unit.factor, unit.symbol, language, digits)

    def leaf(read: str, within: Unit | None) -> Piece:
        key, unit = step.variables[read]
        if "." in read:
            return symbol(read.rpartition(".")[2], report.words), ATOM
        if key == "@pi":
            return _PI
        coherent = to_coherent(value(key), unit)
        if within and within.dimension == unit.dimension:
            return shown(from_coherent(coherent, within), within)
        if unit.kind == "angle":
            return shown(value(key), unit)
        si = "" if unit.dimension == PURE else usual_unit(unit.dimension, si=True).symbol
        return quantity(coherent, si, language, 6 if key == "@g" else 5)

    fluid = {"rho": quantity(value(DENSITY), "kg/m³", language), "g": quantity(GRAVITY, "m/s²", language, 6)}
    first, *rest = Typesetter(leaf, language, fluid | {"pi": _PI}).parts(use.formula.tree)
    result = value(f"={name}")
    column = place.run.columns.get(name) if place.run else None
    printed = shown(result, column.unit if column and column.formula else step.unit, 4)[0]
    if step.empirical:
        bare = quantity((result - step.unit.offset) / step.unit.factor, "", language)[0]
        ending = [f"={bare},", rf"\qquad {symbol(name, report.words)}={printed}"]
    else:
        ending = [f"={printed}"]
    return [f"{_left_side(report, use, step.empirical)}={first}", *rest, *ending]
