"""Each formula as a numbered equation, and again with the numbers of one row put in."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from labreport.core.units import Unit, from_coherent, to_coherent
from labreport.evaluation.value_names import label_of
from labreport.hydraulics import GRAVITY
from labreport.i18n.columns import column_label
from labreport.protocol.display import Display
from labreport.protocol.formulas.arithmetic import Arithmetic, calibration_points
from labreport.protocol.formulas.definitions import result_name
from labreport.protocol.formulas.functions import looked_up
from labreport.protocol.formulas.model import DENSITY, RESULT, NamedResult, Step
from labreport.protocol.formulas.steps import run_steps
from labreport.protocol.formulas.tree import (
    Bare,
    Call,
    Tree,
    is_quote,
    names_in,
    quoted_group,
    table_of,
    walk,
)
from labreport.protocol.values.any_unit import usual_unit
from labreport.report.blocks import Block, Formula, Note, Paragraph
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref
from labreport.report.quantity_names import group_name, has_plain_label, own_symbol
from labreport.report.tex import tex
from labreport.report.topics.formulas.aggregates import written_out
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
    """Yield each formula. Its lead says where it holds, unless that is everywhere or has just been said."""
    measured = {run for run in report.runs if run.measurement.tables}
    said = list(report.protocol.tables)
    for use in uses:
        places = [place.name for place in use.places]
        is_clear = {place.run for place in use.places} == measured if report.runs else places == said
        if is_clear:
            yield report.lead("formulas.gives", quantity=_quantity(report, use))
        else:
            yield report.lead("formulas.only", quantity=_quantity(report, use), within=_within(report, use))
        said = places
        yield from _equation(report, use.key, use.step)


def result_definition(report: Context, key: str, result: NamedResult) -> Iterator[Block]:
    assert result.calculation
    table = report.protocol.tables.get(_only_table(result.formula.tree))
    parts = [
        report.say("results.gives", symbol=own_symbol(report, result.name)),
        report.say("results.from_table", table=table.caption or table.name) if table else "",
        report.say("results.for_each_group") if result.groups else "",
    ]
    yield Paragraph(joined((joined(parts, ", "), ":"), ""), leads=True)
    yield from _equation(report, key, result.calculation.steps[RESULT], table.name if table else "")


def _only_table(tree: Tree) -> str:
    """Return the table that a formula names, if it names just one."""
    tables = set(map(table_of, names_in(tree))) - {"", "results"}
    return tables.pop() if len(tables) == 1 else ""


def _equation(report: Context, key: str, step: Step, table: str = "") -> Iterator[Block]:
    assert step.formula
    parts = _with_symbols(report, step, table)
    yield (
        Formula(parts, key)
        if can_be_set(parts)
        else Note(f"{step.formula.name} = {step.formula.text}", "code")
    )
    yield sentences(*_remarks(report, step.formula.tree))


def result_calculation(report: Context, key: str, result: NamedResult) -> Iterator[Block]:
    """Yield a named result with its numbers; of one with groups, those of the first."""
    evaluated, calculation = report.results.results.get(result.name), result.calculation
    if not (evaluated and evaluated.values and calculation):
        return
    group = next(iter(evaluated.values))
    position = result.groups.index(group) if group else 0
    step, language = calculation.steps[RESULT], report.words.language
    row = _Row(step, run_steps(calculation, [RESULT])[0], position, report.show)
    written = {
        name: written_out(calculation, read.key, group, language) for name, read in step.variables.items()
    }
    parts = _with_numbers(report, row, RESULT, step.unit, written)
    if not can_be_set(parts):
        parts = _with_numbers(report, row, RESULT, step.unit, {})
    if can_be_set(parts):
        name = joined(
            (own_symbol(report, result.name), f"({group_name(report, result, group)})" if group else "")
        )
        yield report.lead("results.calculation", name=name, formula=ref("formula", key))
        yield Formula(parts)


def sample_calculation(report: Context, use: Use) -> Iterator[Block]:
    key = f"={use.formula.name}"
    samples = ((place, place.sample(key)) for place in use.places)
    place, position = next(((p, row) for p, row in samples if row is not None), (None, 0))
    if place is None:
        return
    step, column = (
        place.table.calculation.steps[key],
        place.run.columns.get(use.formula.name) if place.run else None,
    )
    numbers = _Row(step, place.values, position, report.show)
    parts = _with_numbers(report, numbers, key, column.unit if column and column.formula else step.unit, {})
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
    if has_plain_label(name, report):
        return column_label(name, report.words)
    return report.say("formulas.own", symbol=own_symbol(report, name))


def _within(report: Context, use: Use) -> str:
    runs = list(dict.fromkeys(place.run for place in use.places if place.run))
    tables = [
        report.say("formulas.in_table", **_named(report, place)) for place in use.places if not place.run
    ]
    return report.listed([*tables, *([report.within(*runs)] if runs else [])])


def _remarks(report: Context, tree: Tree) -> Iterator[str]:
    if any(isinstance(part, Bare) for part in walk(tree)):
        yield report.say("formulas.empirical")
    if tables := looked_up(tree):
        yield report.say("formulas.lookup", table=joined((ref("table", name) for name in tables), ", "))


def _left_side(report: Context, step: Step) -> str:
    assert step.formula
    own = symbol(step.formula.name, report.words)
    return rf"\dfrac{{{own}}}{{{tex(report.show.unit_symbol(step.unit.symbol))}}}" if step.empirical else own


def _name(report: Context, name: str) -> str:
    """Return a name's symbol. That of another table's column follows the table's name."""
    if name.lstrip("{").startswith("results.") and "results" not in report.protocol.tables:
        group = quoted_group(name)
        return symbol(result_name(name), report.words) + (_words(f" ({group})") if group else "")
    if is_quote(name):
        return _words(label_of(tuple(name[1:-1].split(".")), report.words))
    table, _, column = name.rpartition(".")
    return (_words(f"{table}: ") if table else "") + symbol(column, report.words)


def _words(text: str) -> str:
    plain = re.sub(r"[^\w ,.:()°+-]|_", " ", text)
    return rf"\text{{{plain}}}"


def _with_symbols(report: Context, step: Step, table: str) -> list[str]:
    """Return a formula in symbols. The columns of this `table` go without its name."""

    def leaf(name: str, _: Unit | None = None) -> Piece:
        return _name(report, name.removeprefix(f"{table}.")), ATOM

    assert step.formula
    fluid = {name: leaf(name) for name in ("rho", "g", "pi")}
    first, *rest = Typesetter(leaf, report.words.language, fluid).parts(step.formula.tree)
    return [f"{_left_side(report, step)}={first}", *rest]


def _with_numbers(
    report: Context, row: "_Row", key: str, unit: Unit, written: Mapping[str, Piece | None]
) -> list[str]:
    """Return a formula with one row's numbers. `written` has the aggregates that are written out."""

    def leaf(name: str, within: Unit | None) -> Piece:
        return (None if within else written.get(name)) or row.leaf(name, within)

    language, step = report.words.language, row.step
    assert step.formula and step.tree
    density = row.coherent(row.value(DENSITY), "kg/m³")
    fluid = {"rho": density, "g": row.coherent(GRAVITY, "m/s²", 6), "pi": _PI}
    first, *rest = Typesetter(leaf, language, fluid, row.interpolated).parts(step.tree)
    printed = row.shown(row.value(key), unit, 4)[0]
    ending = [f"={printed}"] if rest or first != printed else []
    if step.empirical:
        bare = row.shown(row.value(key), replace(step.unit, symbol=""))[0]
        ending = [f"={bare},", rf"\qquad {symbol(step.formula.name, report.words)}={printed}"]
    return [f"{_left_side(report, step)}={first}", *rest, *ending]


@dataclass(frozen=True)
class _Row:
    """The values that one row gives the names of a formula."""

    step: Step
    values: Mapping[str, Any]
    position: int
    show: Display

    def value(self, key: str) -> float:
        return float(self.values[key][self.position] if np.ndim(self.values[key]) else self.values[key])

    def shown(self, value: float, unit: Unit, digits: int = 5) -> Piece:
        return quantity((value - unit.offset) / unit.factor, unit.symbol, self.show.language, digits)

    def coherent(self, value: float, si_unit: str, digits: int = 5) -> Piece:
        scale = self.show.coherent(si_unit)
        return quantity(scale.convert(value), scale.symbol, self.show.language, digits)

    def leaf(self, name: str, within: Unit | None) -> Piece:
        """Put a value in with a coherent unit; under square brackets, with theirs."""
        key, unit = self.step.variables[name]
        if key == "@pi":
            return _PI
        coherent = to_coherent(self.value(key), unit)
        if within and within.dimension == unit.dimension:
            return self.shown(from_coherent(coherent, within), within)
        if unit.kind == "angle" or (unit.kind == "other" and "/" in unit.symbol):  # as rev/kWh
            return self.shown(self.value(key), unit, 6)
        return self.coherent(coherent, usual_unit(unit.dimension, si=True).symbol)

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
