"""Carries the errors of constants, instruments and typed digits through a table's formulas."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from labreport.core.columns import column_type
from labreport.core.doubts import Input
from labreport.core.errors import Location
from labreport.evaluation.aggregate_errors import (
    BY_GROUP,
    ChosenRows,
    of_group,
    through_aggregate,
    with_chosen_rows,
)
from labreport.evaluation.doubts import own_table_id, table_input
from labreport.evaluation.results.single import SCATTER
from labreport.hydraulics.head import specific_weight
from labreport.numerics import Array
from labreport.numerics.uncertainty import STEP, Source, Uncertain, propagate, resting_on
from labreport.protocol.formulas.arithmetic import Fault
from labreport.protocol.formulas.model import COUNTED, DENSITY, Calculation, Import, Step
from labreport.protocol.formulas.steps import averaged_values, evaluate_step
from labreport.protocol.formulas.tree import Call, names_in
from labreport.protocol.model import Column, Instrument, Protocol, Table

ROUNDING, CONSTANT = "rounding", "constant"
REPEATS = "repeats"  # begins the `part` of the scatter among a row's repeated readings
StandardError = Callable[[Instrument, Array], Array]

_RESULTS = "named results"  # stands in the place of a measurement's id
_REACH = 2  # standard uncertainties over which a formula must be nearly straight for its derivative to do
_SMALL = 0.05  # of the result: a smaller effect is always taken from the derivative
_BENT = 1.5  # the factor between derivative and secant from which on the secant gives a bound
_STANDS_IN = {"dp": "head", "head": "dp", "p_in": "vacuum", "vacuum": "p_in"}  # one gauge, under either name


@dataclass(eq=False)
class Shared:
    """Gives the values that calculations take from each other, and works each out once."""

    protocol: Protocol
    standard_error: StandardError
    quoted: dict[str, Uncertain[float]] = field(default_factory=dict)  # the placeholders, by their keys
    _propagations: dict[Calculation, Propagation] = field(default_factory=dict)

    def value(self, wanted: Import) -> Uncertain[Any]:
        found = self.propagation(wanted).value(wanted.key)
        assert found
        return found if wanted.group is None else of_group(found, wanted.group)

    def propagation(self, wanted: Import) -> Propagation:
        calculation = wanted.calculation
        if calculation not in self._propagations:
            table = self.protocol.tables[wanted.table].readings if wanted.table else None
            owner = own_table_id(wanted.table) if table else _RESULTS
            table = replace(table or Table(pd.DataFrame(), (), Location(""), {}), calculation=calculation)
            self._propagations[calculation] = Propagation(
                self.protocol, owner, table, self.standard_error, shared=self
            )
        return self._propagations[calculation]


class Propagation:
    """Gives any key of one table's calculation with its errors.

    `owner` is the measurement's id, or names the own table. `known` has results that take the place of keys.
    """

    def __init__(
        self,
        protocol: Protocol,
        owner: str,
        table: Table,
        standard_error: StandardError,
        rounding: bool = True,
        known: Mapping[str, Uncertain[Any]] | None = None,
        shared: Shared | None = None,
    ) -> None:
        self.protocol, self.owner, self.table, self.calculation = protocol, owner, table, table.calculation
        self.standard_error, self.rounding = standard_error, rounding
        self.values: dict[str, Uncertain[Any]] = dict(known or {})
        self.faults: dict[str, list[Fault]] = {}
        self.shared = shared or Shared(protocol, standard_error)
        self.chosen: ChosenRows = {}

    def column(self, key: str) -> Uncertain[Array] | None:
        """Return a key's value for each row; None if it needs a result that the readings do not give."""
        found = self.value(key)
        rows = len(self.table.frame)
        return None if found is None else found.map(lambda value: np.broadcast_to(value, rows).astype(float))

    def value(self, key: str) -> Uncertain[Any] | None:
        needed = self.calculation.needed_for([key])
        for given in needed - self.values.keys():
            if given in self.calculation.given:
                self.values[given] = self._given(given)
        for name, step in self.calculation.steps.items():
            if name in needed and name not in self.values and self.values.keys() >= set(step.inputs):
                self.values[name] = self._with_own_instrument(name, step, self._result(name, step))
        return self.values.get(key)

    def _given(self, key: str) -> Uncertain[Any]:
        value = self.calculation.given[key]
        if constant := self.calculation.constants.get(key):
            source = Source(constant.name, constant.measurement, CONSTANT)
            return Uncertain.measured(value, {source: constant.limit / np.sqrt(3)} if constant.limit else {})
        if key in self.calculation.imports:
            return self.shared.value(self.calculation.imports[key])
        if key.endswith("."):
            return self.shared.quoted.get(key) or Uncertain(value)
        if "." in key:
            return self._calibration(key)
        typed = self.table.column(key)
        if typed is None and key != "@speed":
            return Uncertain(value)
        instrument = instrument_of(self.protocol, key.removeprefix("@"))
        errors = self._instrument_errors(instrument, np.asarray(value))
        if typed and self.rounding and (error := rounding_error(typed, instrument)):
            errors[Source(ROUNDING, self.owner, key)] = error
        known = column_type(key)
        gives_flow = (known and known.role == "flow") or (typed and typed.unit.kind == "time")
        exact = value == 0 if gives_flow else False  # a shut valve passes nothing, and is not timed
        read = Uncertain.measured(value, {source: np.where(exact, 0.0, e) for source, e in errors.items()})
        return resting_on(read, self._input(key.removeprefix("@"), instrument))

    def _calibration(self, key: str) -> Uncertain[Array]:
        name, _, column = key.rpartition(".")
        table = self.protocol.tables[name].readings
        assert table
        calculation = table.calculation
        found = self.shared.value(Import(calculation, calculation.variables[column].key, name))
        return found.map(lambda values: np.where(calculation.given[COUNTED], values, np.nan))

    def _input(self, name: str, instrument: Instrument | None) -> Input:
        names = (name, instrument.column) if instrument else (name,)
        return table_input(self.protocol, self.owner, self.table, names)

    def _instrument_errors(self, instrument: Instrument | None, shown: Array) -> dict[Source, Any]:
        if instrument is None or not (instrument.accuracy or instrument.resolution):
            return {}
        return {Source(instrument.column, self.owner): np.nan_to_num(self.standard_error(instrument, shown))}

    def _result(self, key: str, step: Step) -> Uncertain[Any]:
        inputs = [self.values[name] for name in step.inputs]
        if step.aggregate:
            result, chosen = through_aggregate(step, inputs, self.owner, self._is_of_each_row)
            self.chosen |= chosen
            return result
        if step.formula is None:
            result = propagate(
                lambda *v: evaluate_step(step, dict(zip(step.inputs, v, strict=True)))[0], *inputs
            )
        else:
            result, self.faults[key] = through_formula(step, dict(zip(step.inputs, inputs, strict=True)))
            result = with_chosen_rows(result, self.chosen)
        repeats = self._repeats(key, step, result.value) if self.rounding else {}
        return replace(result, variants={**result.variants, **repeats})

    def _is_of_each_row(self, source: Source) -> bool:
        """Tell whether each row has this error for itself. The rows of a named result are groups."""
        if self.owner == _RESULTS:
            return source.part.startswith(f"{BY_GROUP} ")
        return source.run == self.owner and source.name in (ROUNDING, SCATTER)

    def _repeats(self, key: str, step: Step, result: Array) -> dict[Source, Array]:
        """Return the variants for the scatter of the repeated readings that a step averages."""
        values = {name: self.values[name].value for name in step.inputs}
        variants = {}
        if key == "=time" and step.formula is None:
            timings = np.array(np.broadcast_arrays(*values.values()))
            for source, error in self._errors_of_mean(key, np.where(timings > 0, timings, np.nan)):
                variants[source] = result + STEP * error
        for call, taken in averaged_values(step, values):
            if self._are_repeats(call, step):
                for source, error in self._errors_of_mean(f"{key} {call.span}", taken):
                    moved, _ = evaluate_step(step, values, clamp=True, shifts={call.span: STEP * error})
                    variants[source] = np.where(np.isnan(moved + result), result, moved)
        return variants

    def _are_repeats(self, call: Call, step: Step) -> bool:
        """Tell repeated readings from a mean of unlike things, such as a number, or `p_in` and `p_out`."""
        keys = [[step.variables[name].key for name in names_in(argument)] for argument in call.arguments]
        keys = [[key for key in own if key[0] != "("] for own in keys]  # an aggregate is no reading
        are_read = all(any(np.ndim(self.values[key].value) for key in own) for own in keys)
        kinds = {known.name for own in keys if len(own) == 1 and (known := column_type(own[0].lstrip("=")))}
        are_distinct = len(set(map(frozenset, keys))) == len(keys)  # not one reading, used twice
        return are_read and are_distinct and len(kinds) < 2

    def _errors_of_mean(self, name: str, taken: Array) -> Iterator[tuple[Source, Array]]:
        """Yield s/√n of each row (JCGM 100, 4.2.3), with a source for each number of degrees of freedom.

        A row with a single reading takes the other rows' scatter.
        """
        count = (~np.isnan(taken)).sum(axis=0)
        mean = np.nansum(taken, axis=0) / np.maximum(count, 1)
        squares, dof = np.nansum((taken - mean) ** 2, axis=0), np.maximum(count - 1, 0)
        squares, dof = np.where(count == 1, squares.sum(), squares), np.where(count == 1, dof.sum(), dof)
        error = np.sqrt(squares / np.maximum(dof * count, 1))
        for own in np.unique(dof[error > 1e-12 * np.abs(mean)]).tolist():
            part = f"{REPEATS} {name} {own}"
            yield (
                Source(SCATTER, self.owner, part, own, f"{self.owner} {part}"),
                np.where(dof == own, error, 0.0),
            )

    def _with_own_instrument(self, key: str, step: Step, result: Uncertain[Any]) -> Uncertain[Any]:
        """Add the error that the rig states for a formula's column itself, as for a calibrated meter."""
        if step.formula is None and key != "=flow":
            return result
        instrument = instrument_of(self.protocol, key[1:])
        weight = specific_weight(self.calculation.given[DENSITY]) if key == "=head" else 1.0
        errors = self._instrument_errors(instrument, result.value * weight)
        shut = result.value == 0 if key == "=flow" else False
        own = Uncertain.measured(
            result.value, {s: np.where(shut, 0.0, e / weight) for s, e in errors.items()}
        )
        both = Uncertain(result.value, {**own.variants, **result.variants})
        return resting_on(both, result, self._input(key[1:], instrument))


def instrument_of(protocol: Protocol, name: str) -> Instrument | None:
    known, instruments = column_type(name), protocol.rig.instruments
    name = known.name if known else name
    return instruments.get(name) or instruments.get(_STANDS_IN.get(name, ""))


def rounding_error(column: Column, instrument: Instrument | None) -> float:
    """Return what the last typed digit adds to the instrument's resolution. A setting has none."""
    resolution = (instrument and instrument.resolution) or 0.0
    excess = max(column.step**2 - resolution**2, 0.0)
    return 0.0 if column.for_all_rows or excess < 1e-6 * column.step**2 else float(np.sqrt(excess / 12))


def through_formula(step: Step, inputs: Mapping[str, Uncertain[Any]]) -> tuple[Uncertain[Any], list[Fault]]:
    """Propagate to first order (JCGM 100, 5.1), and give a bound where that fails, as for √Δp at Δp = 0.

    The bound is the larger change of the result when the source of error is off by ±2u; it becomes U.
    """
    values = {key: given.value for key, given in inputs.items()}
    result, faults = evaluate_step(step, values)
    errors = {}
    for source in dict.fromkeys(source for given in inputs.values() for source in given.variants):
        moved = {key: given.variants[source] for key, given in inputs.items() if source in given.variants}
        effect = (evaluate_step(step, values | moved, clamp=True)[0] - result) / STEP
        doubtful = ~(np.abs(effect) * _REACH < _SMALL * np.abs(result)) & ~np.isnan(result)
        if doubtful.any():
            effect = np.array(np.broadcast_to(effect, doubtful.shape))
            effect[doubtful] = _bounded(step, values, moved, doubtful, result[doubtful], effect[doubtful])
        errors[source] = np.nan_to_num(effect)
    return resting_on(Uncertain.measured(result, errors), inputs), faults


def _bounded(
    step: Step, values: Mapping[str, Any], moved: Mapping[str, Any], rows: Any, result: Array, effect: Array
) -> Array:
    """Return the effects in these rows, from the secant wherever the derivative is far from it."""

    def part(key: str, value: Any) -> Any:
        return value[rows] if np.ndim(value) and "." not in key else value

    here = {key: part(key, value) for key, value in values.items()}
    changes = []
    for sign in (1, -1):
        far = {key: here[key] + sign * _REACH * (part(key, v) - here[key]) / STEP for key, v in moved.items()}
        changes.append(sign * np.nan_to_num(evaluate_step(step, here | far, clamp=True)[0] - result) / _REACH)
    secant = np.where(np.abs(changes[0]) >= np.abs(changes[1]), *changes)
    straight = (np.abs(effect) <= _BENT * np.abs(secant)) & (np.abs(secant) <= _BENT * np.abs(effect))
    return np.where(straight, effect, secant)
