"""Runs the steps of a table's calculation."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from labreport.core.dimensions import dimension
from labreport.core.units import KIND_DIMENSIONS, from_coherent, to_coherent
from labreport.numerics import Array
from labreport.protocol.formulas.arithmetic import Arithmetic, Fault, typed_to_coherent
from labreport.protocol.formulas.model import DENSITY, Calculation, Step
from labreport.protocol.formulas.tree import Call, Span, names_within, walk

_FLOWS = (KIND_DIMENSIONS["flow"], dimension(kg=1, s=-1))  # of volume and of mass
_COLDEST = -100  # °C; a result below this is a difference that was taken for an absolute temperature


def evaluate_step(
    step: Step, values: Mapping[str, Any], clamp: bool = False, shifts: Mapping[Span, Array] | None = None
) -> tuple[Array, list[Fault]]:
    """Return a step's result from the values of its inputs. For `clamp` and `shifts`, see `Arithmetic`."""
    if step.tree is None:
        assert step.function
        with np.errstate(all="ignore"):
            return step.function(*(np.asarray(values[key]) for key in step.inputs)), []
    arithmetic = _arithmetic(step, values, clamp)
    arithmetic.shifts = shifts or {}
    result = arithmetic.evaluate(step.tree) * step.factor
    result = typed_to_coherent(result, step.unit) if step.empirical else result
    result, faults = np.asarray(from_coherent(result, step.unit)), arithmetic.faults
    if faults and step.unit.dimension in _FLOWS:
        result, faults = _with_shutoff(step, values, result, faults)
    if step.unit.kind == "temperature" and (cold := result < _COLDEST).any():
        faults.append(Fault(step.tree.span, "difference", np.flatnonzero(cold)))
        result = np.where(cold, np.nan, result)
    return result, faults


def _arithmetic(step: Step, values: Mapping[str, Any], clamp: bool) -> Arithmetic:
    named = {name: to_coherent(values[key], unit) for name, (key, unit) in step.variables.items()}
    return Arithmetic(named, values[DENSITY] if DENSITY in step.inputs else np.nan, clamp)


def averaged_values(step: Step, values: Mapping[str, Any]) -> list[tuple[Call, Array]]:
    """Return each `mean` of a formula, with its arguments' values along the first axis."""
    parts = walk(step.tree) if step.tree else ()
    if not (step.tree and any(isinstance(part, Call) and part.function == "mean" for part in parts)):
        return []
    arithmetic = _arithmetic(step, values, clamp=False)
    arithmetic.evaluate(step.tree)
    return list(arithmetic.averaged.values())


def _with_shutoff(
    step: Step, values: Mapping[str, Any], flow: Array, faults: list[Fault]
) -> tuple[Array, list[Fault]]:
    """Let a flow be 0 where it is divided by a time of 0, as it is for the columns `volume` and `time`."""
    remaining = []
    for fault in faults:
        times = [key for key, unit in step.variables.values() if unit.kind == "time"]
        divisors = [values[key] for key in keys_in(step, fault) if key in times and np.ndim(values[key])]
        if fault.reason == "division" and divisors:
            is_shut = ~np.any([np.nan_to_num(time) for time in divisors], axis=0)
            flow = np.where(is_shut & np.isnan(flow) & np.isin(np.arange(len(flow)), fault.rows), 0.0, flow)
            fault = fault._replace(rows=fault.rows[~is_shut[fault.rows]])
        remaining += [fault] if len(fault.rows) else []
    return flow, remaining


def run_steps(
    calculation: Calculation, keys: Iterable[str], changed: Mapping[str, Any] | None = None
) -> tuple[dict[str, Any], list[tuple[Step, Fault]]]:
    """Work out these keys, with some given values changed. Return all values, and the faults met."""
    values, needed = {**calculation.given, **(changed or {})}, calculation.needed_for(keys)
    faults: list[tuple[Step, Fault]] = []
    for key, step in calculation.steps.items():
        if key in needed:
            values[key], found = evaluate_step(step, values)
            faults += [(step, fault) for fault in found]
    return values, faults


def with_fixed_aggregates(calculation: Calculation) -> Calculation:
    """Return a calculation whose aggregates are given, so that it holds for any part of the rows."""
    keys = calculation.early_aggregates
    if not keys:
        return calculation
    values, _ = run_steps(calculation, keys)
    steps = {key: step for key, step in calculation.steps.items() if key not in keys}
    return replace(
        calculation, given={**calculation.given, **{key: values[key] for key in keys}}, steps=steps
    )


def frame_columns(calculation: Calculation, values: Mapping[str, Any]) -> dict[str, Array]:
    """Return the columns of `Table.frame`, with one value that holds for all rows repeated."""
    shape = np.shape(values[DENSITY])
    return {name: np.broadcast_to(values[key], shape) for name, key in calculation.frame_keys.items()}


def keys_in(step: Step, fault: Fault) -> list[str]:
    """Return the keys of the names in the part of a formula that has a fault."""
    assert step.tree
    names = names_within(step.tree, fault.span)
    return [step.variables[name].key for name in names]
