"""The entries of `results`, with their uncertainty. Those that quote a placeholder are bound only here."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from itertools import islice, pairwise

import numpy as np

from labreport.core.doubts import Input
from labreport.core.errors import ProtocolError
from labreport.core.result_value import ResultValue
from labreport.core.units import KIND_DIMENSIONS, NO_UNIT, UNITS, Unit
from labreport.evaluation.aggregate_errors import of_group
from labreport.evaluation.formula_errors import Shared
from labreport.evaluation.instruments import standard_error
from labreport.evaluation.results.named import EvaluatedResult
from labreport.evaluation.results.run import Results
from labreport.evaluation.value_names import ValueNames, is_known_step
from labreport.i18n.wording import Wording
from labreport.numerics.uncertainty import (
    Source,
    Uncertain,
    dof_for_factor,
    expanded_uncertainty,
    resting_on,
    standard_uncertainty,
)
from labreport.protocol.display import Display
from labreport.protocol.formulas.definitions import Definitions
from labreport.protocol.formulas.model import RESULT, Formula, Import, NamedResult
from labreport.protocol.formulas.named_results import bind_result
from labreport.protocol.formulas.tree import FormulaError, is_quote
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.model import Protocol
from labreport.protocol.values.any_unit import any_unit, usual_unit

PLACEHOLDER = "placeholder"  # the `part` of a quoted value's error
TABLE_CELL = re.compile(r"tables\.(?P<table>[^.]+)\.readings\.(?P<row>\d+|\*)\.(?P<column>[^.]+)")

_MOST_GUESSED = 3000
_EXTRAPOLATED = Input(None, "extrapolation")  # passes that mark of a placeholder on
_NO_VALUE = ("formula_fault", "aggregate_empty", "aggregate_empty_group")


def add_campaign_results(results: Results) -> Results:
    """Add the named results. Raises `ProtocolError` for a wrong placeholder or unit."""
    protocol = results.protocol
    if not protocol.results:
        return results
    late = _LateBinding(results)
    try:
        bound = {name: late.result(name) for name in protocol.results}
    except InputError as refusal:
        raise ProtocolError([refusal.to_problem(late.show.words)]) from None
    found = {name: _evaluated(one, late.shared) for name, one in bound.items()}
    return replace(results, results=found)


def with_factors(protocol: Protocol, factors: Mapping[str, float]) -> Shared:
    """Return the results' values as if those with a factor were off by it. `factors` goes by placeholder."""
    true, changed = Shared(protocol, standard_error), Shared(protocol, standard_error)
    for name, result in protocol.results.items():
        names = [f"results.{name}.groups.{group}" for group in result.groups] or [f"results.{name}"]
        if result.calculation and factors.keys() & set(names):
            whole = Import(result.calculation, RESULT)
            values = true.value(whole).value
            scale = np.reshape([factors.get(one, 1.0) for one in names], np.shape(values))
            changed.propagation(whole).values[RESULT] = Uncertain(values * scale)
    return changed


def change_cells(shared: Shared, factors: Mapping[str, float]) -> None:
    """Let the own tables' cells that have a factor be off by it. The row `*` is every other one."""
    true = Shared(shared.protocol, standard_error)
    by_column: dict[tuple[str, str], dict[str, float]] = defaultdict(dict)
    for name, factor in factors.items():
        if cell := TABLE_CELL.fullmatch(name):
            by_column[cell["table"], cell["column"]][cell["row"]] = factor
    for (table, column), of_rows in by_column.items():
        readings = shared.protocol.tables[table].readings
        if readings and (variable := readings.calculation.variables.get(column)):
            whole = Import(readings.calculation, variable.key, table)
            values = true.value(whole).value
            scale = np.array([of_rows.get(str(row), of_rows.get("*", 1.0)) for row in readings.frame.index])
            scale = scale if np.ndim(values) else np.array(next(iter(of_rows.values())))
            shared.propagation(whole).values[variable.key] = Uncertain(values * scale)


def values_of(result: NamedResult, shared: Shared) -> dict[str, Uncertain[float]]:
    """Return a result's value for each group that has one, or its single value under ""."""
    if result.calculation is None:
        return {}
    whole = shared.value(Import(result.calculation, RESULT))
    found = {name: of_group(whole, position) for position, name in enumerate(result.groups)} or {"": whole}
    return {name: value.map(float) for name, value in found.items() if np.isfinite(value.value)}


def _evaluated(result: NamedResult, shared: Shared) -> EvaluatedResult:
    unit = result.calculation.steps[RESULT].unit if result.calculation else result.formula.unit or NO_UNIT
    found, values = values_of(result, shared), {}
    for name, value in found.items():
        u, U = standard_uncertainty(value), expanded_uncertainty(value)
        extrapolated, inputs = _EXTRAPOLATED in value._inputs, value._inputs - {_EXTRAPOLATED}
        values[name] = ResultValue(value.value, unit.kind, u, U, extrapolated, unit, inputs)
    return EvaluatedResult(result, unit, values, found)


class _LateBinding:
    """Binds the results that rest on placeholders. Each placeholder's error counts as independent."""

    def __init__(self, results: Results) -> None:
        self.protocol = protocol = results.protocol
        self.show, self.names = Display(protocol), ValueNames(results)
        self.shared = Shared(protocol, standard_error)
        self.bound = {name: result for name, result in protocol.results.items() if not result.is_late}
        self.quoted: dict[str, tuple[float, Unit]] = {}
        self.definitions = Definitions(
            protocol.rig.constants, protocol.rig.formulas, protocol.tables,
            result_names=frozenset(protocol.results), result=self.result, quoted=self.quoted,
        )  # fmt: skip

    def result(self, name: str) -> NamedResult:
        if name not in self.bound:
            self.bound[name] = self._bind(self.protocol.results[name].formula)
        return self.bound[name]

    def _bind(self, formula: Formula) -> NamedResult:
        quotes = [
            name for name in formula.reads if is_quote(name) and not self.definitions.result_called(name)
        ]
        if absent := [quote for quote in quotes if not self._look_up(quote, formula)]:
            return NamedResult(formula, lacking=formula.text[slice(*formula.reads[absent[0]])])
        try:
            return bind_result(formula, self.definitions, self.protocol.fluid, self.protocol.test.barometer)
        except InputError as refusal:
            if refusal.reason not in _NO_VALUE:
                raise
            return NamedResult(formula, lacking=formula.text)

    def _look_up(self, quote: str, formula: Formula) -> bool:
        """Note a placeholder's value, and tell whether the readings give it."""
        name = quote[1:-1]
        found = self.names.find(name)
        if found and isinstance(value := found.value, ResultValue):
            self.quoted[quote] = float(value), _unit_of(value, self.show)
            self.shared.quoted[f"{quote}."] = _with_errors(value, name)
            return True
        if found is None and self._may_have_a_value(name, self.show.words):
            return False
        guess = closest(name, [named.name for named in islice(self.names, _MOST_GUESSED)])
        raise formula.refusal(
            FormulaError(formula.reads[quote], "result_placeholder", guess and f"{{{{ {guess} }}}}")
        )

    def _may_have_a_value(self, name: str, words: Wording) -> bool:
        root, *steps = name.split(".")
        if root == "tables":
            table = self.protocol.tables.get(steps[0]) if steps else None
            return table is not None and (table.readings is None or self.names.is_absent(name))
        is_spelt_rightly = all(is_known_step(step, above, words) for above, step in pairwise([root, *steps]))
        is_of_run = any(name.startswith(f"{run.id}.") for run in self.protocol.measurements)
        return is_of_run and is_spelt_rightly and not self.names.is_group(name)


def _with_errors(value: ResultValue, name: str) -> Uncertain[float]:
    errors = {}
    if value.u and math.isfinite(value.u):
        errors[Source(name, "", PLACEHOLDER, dof_for_factor(value.U / value.u) if value.U else 0.0)] = value.u
    return resting_on(Uncertain.measured(float(value), errors), value, [_EXTRAPOLATED] * value.extrapolated)


def _unit_of(value: ResultValue, show: Display) -> Unit:
    """Return the unit of a placeholder's value. A pressure stays one where the report prints it as a head."""
    if value._unit and value._unit.kind != "setting":
        return value._unit
    if value.kind == "system_constant":
        return usual_unit(KIND_DIMENSIONS["flow"] ** 2 / KIND_DIMENSIONS["pressure"])
    symbol = show.scale_for(value).symbol.replace(show.unit_symbol("1/min"), "1/min")
    if value.kind == "pressure" and show.shows_head:
        return UNITS[show.pressure.symbol]
    is_setting = value.kind == "speed" and symbol != "1/min"
    return NO_UNIT if is_setting else UNITS.get(symbol) or any_unit(symbol) or NO_UNIT
