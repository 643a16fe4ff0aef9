"""The steps that work an aggregate out over a table's rows, its unit, and its refusal over too few rows."""

import re
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from labreport.core.dimensions import PURE
from labreport.core.units import NO_UNIT, Unit, from_coherent, to_coherent
from labreport.numerics import Array
from labreport.numerics.aggregates import Aggregated, aggregate
from labreport.protocol.formulas.model import COUNTED, GROUP, Aggregate, Calculation, Formula, Step, Variable
from labreport.protocol.formulas.steps import run_steps
from labreport.protocol.formulas.tree import Call, FormulaError
from labreport.protocol.input_error import Term
from labreport.protocol.values.any_unit import usual_unit

# The power of each argument's unit in that of the result, where it is not just the first argument's.
POWERS = {"count": (0,), "slope": (1, -1), "slope0": (1, -1), "integral": (1, 1)}
_NEEDS = {"std": "two_rows", "slope": "two_x", "intercept": "two_x", "integral": "two_x", "slope0": "any_x"}
_TABLE_OR_SPACE = re.compile(r"\s+|[^\W\d]\w*\.(?=[^\W\d])")


def aggregate_step(
    formula: Formula, call: Call, arguments: Sequence[Variable], groups: Sequence[str]
) -> Step:
    """Return the step that gives one value for each of the `groups`, or a single one if there are none."""
    units = tuple(argument.unit for argument in arguments)
    typed = (formula.text[slice(*part.span)] for part in call.arguments)
    subject = _TABLE_OR_SPACE.sub("", ",".join(typed))
    described = Aggregate(formula, call, subject, units, tuple(groups))
    unit = _unit(call.function, units)
    inputs = (*(argument.key for argument in arguments), GROUP, COUNTED)
    return Step(inputs, unit, partial(_value, described, unit), aggregate=described)


def aggregated(described: Aggregate, *inputs: Any) -> Aggregated:
    """Return an aggregate in coherent SI, given the inputs of its step."""
    *columns, groups, counted = inputs
    coherent = [to_coherent(column, unit) for column, unit in zip(columns, described.units, strict=True)]
    return aggregate(described.call.function, coherent, groups, len(described.groups) or 1, counted)


def _value(described: Aggregate, unit: Unit, *inputs: Any) -> Array:
    values = from_coherent(aggregated(described, *inputs).value, unit)
    return np.asarray(values if described.groups else values[0])


def _unit(function: str, units: Sequence[Unit]) -> Unit:
    first = units[0]
    if function == "count":
        return NO_UNIT
    if function in ("sum", "std") and first.kind == "temperature":
        return usual_unit(first.dimension)
    if function not in POWERS:
        return first
    usual = usual_unit(first.dimension * units[1].dimension ** POWERS[function][1])
    has_no_name = usual.kind == "other" and usual.symbol == str(usual.dimension)
    is_quotient = function != "integral" and PURE not in (first.dimension, units[1].dimension)
    is_plain = all(unit.kind not in ("temperature", "speed") for unit in units)
    return _quotient(first, units[1]) if has_no_name and is_quotient and is_plain else usual


def _quotient(above: Unit, below: Unit) -> Unit:
    """Return a unit such as (l/min)/bar."""
    symbols = (
        f"({unit.symbol})" if re.search("[/·]", unit.symbol) else unit.symbol for unit in (above, below)
    )
    dimension = above.dimension / below.dimension
    return Unit("/".join(symbols), "other", above.factor / below.factor, own_dimension=dimension)


def check_aggregates(calculation: Calculation) -> None:
    """Refuse an aggregate that has no value in some group, or whose argument has none in a row that counts.

    A group of which every row is excluded needs no value.
    """
    keys = calculation.early_aggregates
    values, faults = run_steps(calculation, keys)
    for step, fault in faults:
        counted = np.atleast_1d(values[COUNTED])
        if step.formula and step.is_argument and counted[np.minimum(fault.rows, len(counted) - 1)].any():
            terms = {"cause": Term(f"fault.{fault.reason}"), "remedy": Term(f"fault_remedy.{fault.reason}")}
            raise step.formula.refusal(FormulaError(fault.span, "formula_fault", None, **terms))
    for key in keys:
        described = calculation.steps[key].aggregate
        assert described
        has_rows = (
            aggregate("count", [0.0], values[GROUP], len(described.groups) or 1, values[COUNTED]).value > 0
        )
        lacking = np.flatnonzero(has_rows & ~np.isfinite(values[key]))
        if lacking.size:
            needs = Term(f"aggregate_needs.{_NEEDS.get(described.call.function, 'one_row')}")
            reason = "aggregate_empty_group" if described.groups else "aggregate_empty"
            group = described.groups[lacking[0]] if described.groups else ""
            raise described.formula.refusal(
                FormulaError(described.call.span, reason, needs=needs, group=group)
            )
