"""Refuses tables whose numbers cannot be meant as they would be read."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from labreport.core.columns import COLUMNS
from labreport.protocol.formulas.arithmetic import Fault
from labreport.protocol.formulas.fluid import known_temperatures
from labreport.protocol.formulas.model import Calculation, Step
from labreport.protocol.formulas.steps import keys_in
from labreport.protocol.formulas.tree import FormulaError
from labreport.protocol.input_error import InputError, Term
from labreport.protocol.model import Fluid
from labreport.protocol.tables.cells import Numbers
from labreport.protocol.values.quantities import ParseContext

_LARGEST = 1e12  # as for a typed number


def check_temperatures(temperature: Numbers, fluid: Fluid) -> None:
    low, high = known_temperatures(fluid)
    for index in np.flatnonzero((temperature.values < low) | (temperature.values > high))[:1]:
        cell = temperature.typed.cells[index]
        raise InputError(cell.location, "air_temperature" if fluid.is_air else "not_liquid", typed=cell.text)


def refuse_heads_of_gas(columns: Mapping[str, Numbers]) -> None:
    """Refuse a pressure that is typed as a length. It would be a column of the gas, and is a manometer's."""
    for numbers in columns.values():
        if numbers.name != "head" and np.any(numbers.heads):
            header = numbers.typed.header
            raise InputError(header.location, "head_of_gas", typed=header.text)


def check_formulas(
    calculation: Calculation,
    values: Mapping[str, Any],
    faults: list[tuple[Step, Fault]],
    columns: Mapping[str, Numbers],
) -> None:
    """Refuse a formula that gives a known column no value, or an impossible one, in some row."""
    for name, key in calculation.frame_keys.items():
        step = calculation.steps.get(key)
        if step and step.formula and name in COLUMNS:
            sign, span = COLUMNS[name].sign, step.formula.tree.span
            too_low = values[key] <= 0 if sign == "positive" else (values[key] < 0) & (sign != "any")
            for reason, odd in (("negative", too_low), ("overflow", np.abs(values[key]) > _LARGEST)):
                faults += [(step, Fault(span, reason, np.flatnonzero(odd)))] if np.any(odd) else []
    for step, fault in [f for f in faults if not _is_power_at_shutoff(*f, calculation, values)][:1]:
        assert step.formula
        behind = calculation.needed_for(keys_in(step, fault))
        cells = [numbers.typed.cells[fault.rows[0]] for name, numbers in columns.items() if name in behind]
        terms = {"cause": Term(f"fault.{fault.reason}"), "remedy": Term(f"fault_remedy.{fault.reason}")}
        reason = "formula_fault_in_row" if cells else "formula_fault"
        error = FormulaError(fault.span, reason, None, row=int(fault.rows[0]) + 1, **terms)
        raise step.formula.refusal(error, cells[0].location if cells else None)


def _is_power_at_shutoff(
    step: Step, fault: Fault, calculation: Calculation, values: Mapping[str, Any]
) -> bool:
    """Tell whether a power comes from an efficiency, which is 0 without flow. The row then has no power."""
    flow = np.atleast_1d(values[calculation.frame_keys["flow"]])
    is_power = step.unit.kind == "power" and fault.reason == "division"
    return is_power and fault.rows.max() < len(flow) and not flow[fault.rows].any()


def check_instruments(columns: Mapping[str, Numbers], calculation: Calculation, scope: ParseContext) -> None:
    """Refuse an own column's instrument whose unit is not of that column's kind."""
    for name, instrument in scope.definitions.instruments.items():
        variable, unit = calculation.variables.get(name), instrument.unit
        if variable is None or unit is None or (name in COLUMNS and COLUMNS[name].role != "record"):
            continue
        if unit.dimension != variable.unit.dimension or (
            unit.factor != variable.unit.factor and not unit.symbol
        ):
            found, wanted = (u.symbol or Term("pure_number") for u in (unit, variable.unit))
            raise InputError(instrument.location, "instrument_unit", name=name, found=found, wanted=wanted)
