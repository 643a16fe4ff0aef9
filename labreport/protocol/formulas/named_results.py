"""Binds the formula of a named result: to the tables, the constants and the other results."""

import numpy as np

from labreport.protocol.formulas.aggregates import check_aggregates
from labreport.protocol.formulas.binding import bind_alone
from labreport.protocol.formulas.definitions import Definitions
from labreport.protocol.formulas.model import RESULT, Formula, NamedResult
from labreport.protocol.formulas.steps import run_steps
from labreport.protocol.formulas.tree import FormulaError, Span, is_quote
from labreport.protocol.input_error import InputError, Term, closest
from labreport.protocol.model import Fluid


def bind_result(
    formula: Formula, definitions: Definitions, fluid: Fluid, barometer: float | None
) -> NamedResult:
    """Return a result with its calculation, or without while it has to wait. Raises `InputError`."""
    known = definitions.available(())
    for name, span in formula.reads.items():
        if not (
            name in known or is_quote(name) or definitions.is_planned(name) or definitions.result_called(name)
        ):
            raise formula.refusal(_unknown(name, span, known))
    if any(_is_late(name, definitions) for name in formula.reads):
        return NamedResult(formula, is_late=True)
    try:
        calculation = bind_alone(formula, definitions, fluid, barometer)
    except InputError as refusal:
        if refusal.reason != "result_unknown_group":
            raise
        return NamedResult(formula, lacking=str(refusal.values["part"]))  # its rows may be still to come
    if calculation is None:
        return NamedResult(formula)
    check_aggregates(calculation)
    values, faults = run_steps(calculation, [RESULT])
    for step, fault in faults:
        assert step.formula
        terms = {"cause": Term(f"fault.{fault.reason}"), "remedy": Term(f"fault_remedy.{fault.reason}")}
        raise step.formula.refusal(FormulaError(fault.span, "formula_fault", None, **terms))
    return NamedResult(formula, calculation, calculation.groups if np.ndim(values[RESULT]) else ())


def _is_late(name: str, definitions: Definitions) -> bool:
    if result := definitions.result_called(name):
        return definitions.result(result).is_late
    return is_quote(name) and name not in definitions.quoted


def _unknown(name: str, span: Span, known: set[str]) -> FormulaError:
    """Return the error for a name that stands for nothing. It may be a column without its table."""
    columns = sorted(other for other in known if "." in other and not other.startswith("results."))
    if "." in name:
        return FormulaError(span, "formula_unknown_lookup", closest(name, columns), options=columns)
    namesakes = (column for column in columns if column.endswith(f".{name}"))
    return FormulaError(span, "result_unknown_name", next(namesakes, None) or closest(name, sorted(known)))
