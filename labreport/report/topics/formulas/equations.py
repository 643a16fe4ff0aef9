"""Each formula as a numbered equation, and again with the numbers of one row put in."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from labreport.core.columns import column_type
from labreport.core.units import Unit, from_coherent, to_coherent
from labreport.hydraulics import GRAVITY
from labreport.i18n.columns import column_label, column_symbol
from labreport.protocol.formulas.arithmetic import Arithmetic, calibration_points
from labreport.protocol.formulas.model import DENSITY, Step
from labreport.protocol.formulas.tree import Bare, Call, names_in, walk
from labreport.protocol.values.any_unit import usual_unit
from labreport.report.blocks import Block, Formula, Note
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref
from labreport.report.tex import tex
from labreport.report.topics.formulas.typeset import (
    ATOM,
    SUM,
    Piece,
    Typesetter,
    can_be_set,
    quantity,
    symbol,
)
from labreport.report.topics.formulas.uses import Place, Use

_PI: Piece = (r"\pi", ATOM)


def definitions(report: Context, uses: Sequence[Use]) -> Iterator[Block]:
    for use in uses:
        if {place.run for place in use.places} != {run for run in report.runs if run.measurement.tables}:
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
    language, name = report.words.language, use.formula.name
    step = place.table.calculation.steps[f"={name}"]
    row = _Row(step, place.values, position, language)
    density = quantity(row.value(DENSITY), "kg/m³", language)
    fluid = {"rho": density, "g": quantity(GRAVITY, "m/s²", language, 6), "pi": _PI}
    first, *rest = Typesetter(row.leaf, language, fluid, row.interpolated).parts(use.formula.tree)
    result = row.value(f"={name}")
    column = place.run.columns.get(name) if place.run else None
    printed = row.shown(result, column.unit if column and column.formula else step.unit, 4)[0]
    ending = [f"={printed}"]
    if step.empirical:
        bare = row.shown(result, replace(step.unit, symbol=""))[0]
        ending = [f"={bare},", rf"\qquad {symbol(name, report.words)}={printed}"]
    return [f"{_left_side(report, use, step.empirical)}={first}", *rest, *ending]


@dataclass(frozen=True)
class _Row:
    """The values that one row gives the names of a formula."""

    step: Step
    values: Mapping[str, Any]
    position: int
    language: str

    def value(self, key: str) -> float:
        return float(self.values[key][self.position] if np.ndim(self.values[key]) else self.values[key])

    def shown(self, value: float, unit: Unit, digits: int = 5) -> Piece:
        return quantity((value - unit.offset) / unit.factor, unit.symbol, self.language, digits)

    def leaf(self, name: str, within: Unit | None) -> Piece:
        """Put a value in as SI, so that the units can be followed; under square brackets, in their unit."""
        key, unit = self.step.variables[name]
        if key == "@pi":
            return _PI
        coherent = to_coherent(self.value(key), unit)
        if within and within.dimension == unit.dimension:
            return self.shown(from_coherent(coherent, within), within)
        if unit.kind == "angle" or (unit.kind == "other" and "/" in unit.symbol):  # as rev/kWh
            return self.shown(self.value(key), unit, 6)
        return quantity(coherent, usual_unit(unit.dimension, si=True).symbol, self.language)

    def interpolated(self, lookup: Call) -> Piece:
        """Write out the interpolation between the two neighbouring rows of the calibration."""
        named = {
            name: to_coherent(self.values[key] if "." in name else self.value(key), unit)
            for name, (key, unit) in self.step.variables.items()
        }
        arithmetic = Arithmetic(named, self.value(DENSITY))
        x, *columns = (arithmetic.evaluate(argument) for argument in lookup.arguments)
        xs, ys = calibration_points(*columns)
        left = int(np.clip(np.searchsorted(xs, x) - 1, 0, len(xs) - 2))
        units = [self.step.variables[name].unit for part in lookup.arguments[1:] for name in names_in(part)]

        def text(value: Any, unit: Unit) -> str:
            number, tightness = self.shown(from_coherent(float(value), unit), unit)
            return f"({number})" if tightness == SUM else number

        at, x0, x1 = (text(value, units[0]) for value in (x, *xs[left : left + 2]))
        y0, y1 = (text(value, units[1]) for value in ys[left : left + 2])
        return rf"{y0}+\dfrac{{{at}-{x0}}}{{{x1}-{x0}}}\cdot ({y1}-{y0})", SUM
