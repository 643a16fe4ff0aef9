"""Aggregates in the report: their definitions, and one written out with its numbers."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from labreport.core.units import Unit, from_coherent, to_coherent
from labreport.numerics import Array
from labreport.numerics.aggregates import aggregate
from labreport.protocol.formulas.aggregates import aggregated
from labreport.protocol.formulas.functions import is_aggregate
from labreport.protocol.formulas.model import Calculation, Formula, Step
from labreport.protocol.formulas.steps import run_steps
from labreport.protocol.formulas.tree import walk
from labreport.protocol.values.any_unit import usual_unit
from labreport.report import blocks
from labreport.report.context import Context
from labreport.report.tex import fraction_tex, tex
from labreport.report.topics.formulas.typeset import ATOM, POWER, PRODUCT, SUM, Piece, quantity

_MOST_TERMS = 5  # that are written out
_X, _Y = r"(x_i-\bar{x})", r"(y_i-\bar{y})"
_DEFINITIONS = {
    "mean": r"\text{mean}(y)=\bar{y}=\dfrac{1}{N}\cdot\Sigma\,y_i",
    "sum": r"\text{sum}(y)=\Sigma\,y_i",
    "std": rf"\text{{std}}(y)=\sqrt{{\dfrac{{\Sigma\,{_Y}^2}}{{N-1}}}}",
    "slope": rf"\text{{slope}}(y;\ x)=\dfrac{{\Sigma\,{_X}\cdot{_Y}}}{{\Sigma\,{_X}^2}}",
    "intercept": r"\text{intercept}(y;\ x)=\bar{y}-\text{slope}(y;\ x)\cdot\bar{x}",
    "slope0": r"\text{slope0}(y;\ x)=\dfrac{\Sigma\,x_i\cdot y_i}{\Sigma\,x_i^2}",
    "integral": r"\text{integral}(y;\ x)=\Sigma\,\dfrac{y_i+y_{i+1}}{2}\cdot(x_{i+1}-x_i)",
}
_IN_WORDS = ("min", "max", "count", "at_max")


def functions_in(formulas: Iterable[Formula]) -> set[str]:
    return {part.function for formula in formulas for part in walk(formula.tree) if is_aggregate(part)}


def definitions(report: Context, functions: set[str]) -> Iterator[blocks.Block]:
    functions = functions | ({"slope"} if "intercept" in functions else set())
    in_words = [report.say(f"results.function.{name}") for name in _IN_WORDS if name in functions]
    if functions:
        yield report.paragraph("results.function.lead")
    for name, equation in _DEFINITIONS.items():
        if name in functions:
            yield report.lead(f"results.function.{name}")
            yield blocks.Formula([equation], f"aggregate-{name}")
    if in_words:
        yield blocks.Paragraph(" ".join(in_words))


def written_out(calculation: Calculation, key: str, group: str, language: str) -> Piece | None:
    """Return the aggregate behind a key with the numbers of one group; None if the key is no aggregate."""
    step = calculation.steps.get(key)
    if step and step.function is np.take:
        key = step.inputs[0]
    if found := calculation.imports.get(key):
        calculation, key = found.calculation, found.key
    step = calculation.steps.get(key)
    if not (step and step.aggregate):
        return None
    inputs = [run_steps(calculation, step.inputs)[0][name] for name in step.inputs]
    sample, groups = aggregated(step.aggregate, *inputs).sample, step.aggregate.groups
    if groups and group not in groups:
        return None
    rows = sample.rows[sample.groups == (groups.index(group) if groups else 0)]
    columns = np.broadcast_arrays(*map(np.atleast_1d, inputs))
    coherent = [
        to_coherent(column[rows], unit) for column, unit in zip(columns, step.aggregate.units, strict=False)
    ]
    return _Numbers(step, coherent, language).piece()


@dataclass(frozen=True)
class _Numbers:
    """An aggregate's arguments in the rows that count, in coherent SI."""

    step: Step
    columns: list[Array]
    language: str

    def piece(self) -> Piece | None:
        assert self.step.aggregate
        function, y, count = self.step.aggregate.call.function, self.columns[0], len(self.columns[0])
        if function == "mean":
            return fraction_tex(self._listed(y, "+"), str(count)), PRODUCT
        if function == "sum":
            return self._listed(y, "+"), SUM
        if function in ("min", "max"):
            listed = self._listed(y, r";\ ")
            return rf"\text{{{function}}}\left({listed}\right)", POWER
        if function == "std":
            return rf"\sqrt{{{fraction_tex(self._si(count * y.var(), 2, 0), f'{count}-1')}}}", POWER
        if function == "count":
            return tex(str(count)), ATOM
        return None if function == "at_max" else self._of_pairs(function, y, self.columns[1])

    def _of_pairs(self, function: str, y: Array, x: Array) -> Piece:
        if function == "integral":
            order = np.argsort(x, kind="stable")
            heights = "+".join(self._si(value, 1, 0) for value in y[order[:2]])
            width = "-".join(self._si(value, 0, 1) for value in x[order[1::-1]])
            return rf"{fraction_tex(heights, '2')}\cdot({width})" + r"+\ldots" * (len(x) > 2), SUM
        if function == "intercept":
            slope = self._si(aggregate("slope", [y, x]).value[0], 1, -1)
            return rf"{self._si(y.mean(), 1, 0)}-{slope}\cdot {self._si(x.mean(), 0, 1)}", SUM
        if function == "slope":
            y, x = y - y.mean(), x - x.mean()
        return fraction_tex(self._si(float(x @ y), 1, 1), self._si(float(x @ x), 0, 2)), PRODUCT

    def _listed(self, values: Array, separator: str) -> str:
        """Return the values in the unit of their column. Of a long one, give the first two and the last."""
        assert self.step.aggregate
        unit = self.step.aggregate.units[0]
        is_long = len(values) > _MOST_TERMS
        shown = from_coherent(values[[0, 1, -1]] if is_long else values, unit)
        terms = [self._number((value - unit.offset) / unit.factor, unit) for value in shown]
        return separator.join([*terms[:2], r"\ldots ", terms[2]] if is_long else terms)

    def _si(self, value: float, *powers: int) -> str:
        """Return a value whose unit is these powers of the arguments' units."""
        assert self.step.aggregate
        first, last = self.step.aggregate.units[0], self.step.aggregate.units[-1]
        return self._number(
            value, usual_unit(first.dimension ** powers[0] * last.dimension ** powers[1], si=True)
        )

    def _number(self, value: float, unit: Unit) -> str:
        text, tightness = quantity(float(value), unit.symbol, self.language)
        return f"({text})" if tightness == SUM else text
