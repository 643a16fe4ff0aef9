"""Raw columns and formulas by name, with their uncertainty. Formulas may use the evaluation's results."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from labreport.core.columns import COLUMNS, column_type
from labreport.core.units import UNITS, Unit
from labreport.evaluation.doubts import own_table_id
from labreport.evaluation.formula_errors import Propagation, Shared
from labreport.evaluation.instruments import standard_error
from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.formulas import NamedColumn
from labreport.evaluation.results.run import Run
from labreport.evaluation.suction import npsh
from labreport.hydraulics.head import head_from_pressure
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain, propagate
from labreport.protocol.display import has_us_units
from labreport.protocol.formulas.definitions import RESULTS
from labreport.protocol.formulas.model import DENSITY, Variable
from labreport.protocol.model import Protocol, Table

_EFFICIENCIES = {"pump_efficiency": "shaft_power", "overall_efficiency": "electrical_power"}


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Give each run its raw columns and those of its formulas."""
    named = ((run, named_columns(protocol, run, _listed(run.measurement.readings))) for run in runs)
    return [replace(run, columns=columns) if columns else run for run, columns in named]


def named_columns(
    protocol: Protocol, run: Run, names: Sequence[str], factors: Mapping[str, float] | None = None
) -> dict[str, NamedColumn]:
    """Return those of these columns that a run's readings have: typed ones, formulas, and results.

    With `factors` they are worked out as if those other columns were off by so much.
    """
    table = run.measurement.readings
    if not names or table is None or run.readings is None:
        return {}
    variables = {name: Variable(f"?{name}", unit) for name, unit in RESULTS.items()} | {
        **table.calculation.variables
    }
    keys = table.calculation.needed_for(variables[name].key for name in names if name in variables)
    keys |= table.calculation.needed_for(table.calculation.overruled.values())
    known = {variables[name].key: result for name, result in _results(protocol, run, table, keys).items()}
    propagation = Propagation(protocol, run.id, table, standard_error, known=known)
    propagation = _with_factors(propagation, variables, factors) if factors else propagation
    return _columns(propagation, ((name, variables[name]) for name in names if name in variables))


def table_columns(
    protocol: Protocol,
    name: str,
    names: Sequence[str] = (),
    factors: Mapping[str, float] | None = None,
    shared: Shared | None = None,
) -> dict[str, NamedColumn]:
    """Return the named columns of an own table; without `names`, the typed ones and then the formulas."""
    table = protocol.tables[name].readings
    if table is None:
        return {}
    variables = table.calculation.variables
    wanted = names or dict.fromkeys((*(column.name for column in table.columns), *_formula_names(table)))
    propagation = Propagation(protocol, own_table_id(name), table, standard_error, shared=shared)
    propagation = _with_factors(propagation, variables, factors) if factors else propagation
    return _columns(propagation, ((name, variables[name]) for name in wanted if name in variables))


def _with_factors(
    true: Propagation, variables: Mapping[str, Variable], factors: Mapping[str, float]
) -> Propagation:
    known = dict(true.values)
    for name, factor in factors.items():
        if name in variables and (values := true.value(variables[name].key)):
            known[variables[name].key] = Uncertain(values.value * factor)
    return Propagation(true.protocol, true.owner, true.table, standard_error, known=known, shared=true.shared)


def _listed(table: Table | None) -> list[str]:
    """Return the columns that the results list by name: with formulas all, and else those no result shows."""
    if table is None:
        return []
    formulas = _formula_names(table)
    everything = bool(formulas or table.calculation.overruled)
    typed = [c.name for c in table.columns if everything or c.own or c.name == "throttle"]
    return list(dict.fromkeys([*typed, *formulas]))


def _formula_names(table: Table) -> list[str]:
    steps = table.calculation.steps
    return [step.formula.name for key, step in steps.items() if step.formula and key.startswith("=")]


def _results(protocol: Protocol, run: Run, table: Table, keys: set[str]) -> dict[str, Uncertain[Any]]:
    """Return the results as the report prints them, so that a formula inherits their uncertainty."""
    assert run.readings
    readings, density = run.readings, table.calculation.given[DENSITY]
    hydraulic = propagate(np.multiply, readings.flow, readings.dp)
    results = {"flow": readings.flow, "dp": readings.dp, "hydraulic_power": hydraulic}
    results["head"] = readings.dp.map(lambda dp: head_from_pressure(dp, density))
    results |= {name: given.rows for name, given in run.power.inputs.items()} if run.power else {}
    for name, power in _EFFICIENCIES.items():
        if f"?{name}" in keys and power in results:
            results[name] = _efficiency(hydraulic, results[power], readings.table[name].to_numpy(dtype=float))
    if "?npsh" in keys and (available := npsh(protocol, run.measurement, table)):
        results["npsh"] = available
    if "?speed" in keys and readings.table["speed"].notna().any() and run.measurement.speed_unit == "1/min":
        results["speed"] = Uncertain(readings.table["speed"].to_numpy(dtype=float))
    return results


def _efficiency(hydraulic: Uncertain[Array], power: Uncertain[Array], printed: Array) -> Uncertain[Array]:
    with np.errstate(all="ignore"):
        return propagate(
            lambda out, given: np.where(np.isnan(printed), np.nan, out / given), hydraulic, power
        )


def _columns(propagation: Propagation, variables: Iterable[tuple[str, Variable]]) -> dict[str, NamedColumn]:
    calculation, columns = propagation.calculation, {}
    for name, (key, unit) in variables:
        if (values := propagation.column(key)) is None:
            continue
        step = calculation.steps.get(key)
        formula = step.formula if step else None
        compared = calculation.overruled.get(name)
        if name in ("dp", "head") and compared is None:
            compared = calculation.overruled.get("head" if name == "dp" else "dp")
        columns[name] = NamedColumn(
            name,
            _print_unit(propagation, name, unit, is_stated=bool(formula and formula.unit)),
            values,
            formula,
            tuple(propagation.faults.get(key, ())),
            is_constant=np.ndim(propagation.values[key].value) == 0 and formula is not None,
            by_formula=_by_formula(propagation, compared, unit) if compared else None,
        )
    return columns


def _by_formula(propagation: Propagation, key: str, unit: Unit) -> Array | None:
    found, other = propagation.column(key), propagation.calculation.steps[key].unit
    if found is None or other.dimension == unit.dimension:
        return found.value if found else None
    per_pascal = head_from_pressure(np.ones(len(found.value)), propagation.calculation.given[DENSITY])
    factors = {("pressure", "length"): per_pascal, ("length", "pressure"): 1 / per_pascal}
    factor = factors.get((other.kind, unit.kind)) if key[1:] in COLUMNS else None
    return None if factor is None else found.value * factor


def _print_unit(propagation: Propagation, name: str, unit: Unit, is_stated: bool) -> Unit:
    """Return the unit in which a column is printed.

    Results are printed in the report's units. Typed columns and formulas that state one keep theirs.
    """
    units, known = propagation.protocol.units, column_type(name)
    is_result = name in ("flow", "dp", "head", *RESULTS) and not propagation.owner.startswith("table ")
    typed = propagation.table.column(name)
    if not is_result and (is_stated or (typed and (known is None or typed.unit.kind == unit.kind))):
        return unit
    if name == "head":
        usual = UNITS["ft" if has_us_units(propagation.protocol) else "m"]
        shown = [units.get("head"), units["dp"], typed.unit if typed else None, usual]
        return next(unit for unit in shown if unit and unit.kind == "length")
    wanted = units.get({"pressure": "dp"}.get(unit.kind, unit.kind)) if unit.kind != "length" else None
    return wanted if wanted and wanted.kind == unit.kind and (is_result or unit.kind != "pressure") else unit
