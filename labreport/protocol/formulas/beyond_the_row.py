"""Binds the parts of a formula that reach beyond its row: aggregates, other tables and named results."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from labreport.core.units import Unit
from labreport.protocol.formulas.aggregates import POWERS, aggregate_step, check_aggregates
from labreport.protocol.formulas.functions import is_aggregate, is_lookup
from labreport.protocol.formulas.imports import column_import, group_positions, result_import, tables_within
from labreport.protocol.formulas.model import GROUP, RESULT, Formula, Import, Step, Variable, angle_in
from labreport.protocol.formulas.steps import run_steps
from labreport.protocol.formulas.tree import Call, FormulaError, Name, Tree, is_quote, names_in, replaced
from labreport.protocol.formulas.turns import product_angle

if TYPE_CHECKING:
    from labreport.protocol.formulas.binding import Binder


def bound_tree(binder: Binder, formula: Formula, tree: Tree) -> tuple[Tree, dict[str, Variable]]:
    """Return the tree, with a name such as `(12)` for each aggregate and import, and its variables."""
    found: dict[str, Variable | None] = {}

    def substitute(part: Tree) -> Tree | None:
        if is_lookup(part):
            _check_calibration(binder, part)
            return replace(part, arguments=(replaced(part.arguments[0], substitute), *part.arguments[1:]))
        name = Name(part.span, f"({part.span[0]})")
        if is_aggregate(part):
            found[name.name] = _aggregate(binder, formula, part)
        elif isinstance(part, Name) and _is_imported(binder, part.name):
            found[name.name] = _imported(binder, part)
        else:
            return None
        return name

    tree = replaced(tree, substitute)
    for name, span in names_in(tree).items():
        if name not in found:
            found[name] = binder.variable(name)
            if found[name] is None and binder.rows_of and "." not in name:
                raise FormulaError(span, "aggregate_two_tables", table=binder.rows_of)
    return tree, {name: variable for name in names_in(tree) if (variable := found[name])}


def _check_calibration(binder: Binder, lookup: Call) -> None:
    for name in tables_within(lookup.arguments[1:], binder.definitions):
        if binder.definitions.tables[name].groups:
            raise FormulaError(lookup.span, "lookup_in_groups", table=name)


def _is_imported(binder: Binder, name: str) -> bool:
    is_column = binder.aliases.get(name, name) in binder.columns
    return "." in name or is_quote(name) or bool(binder.definitions.result_called(name) and not is_column)


def _imported(binder: Binder, name: Name) -> Variable | None:
    """Return a named result, a placeholder's value, or a constant or a column of another table."""
    if binder.definitions.result_called(name.name):
        result, groups = result_import(name, binder.definitions) or (None, ())
        if result is None:
            return None
        return _import(binder, result, result.calculation.steps[RESULT].unit, groups, name)
    if is_quote(name.name):
        binder.given[f"{name.name}."], unit = binder.definitions.quoted[name.name]
        return Variable(f"{name.name}.", unit)
    table, _, own = name.name.partition(".")
    if table in binder.definitions.tables and (
        constant := binder.definitions.tables[table].constants.get(own)
    ):
        key = f"#{table} {own}"
        binder.constants[key] = constant
        return binder.number(key, constant.value, constant.unit)
    column = column_import(name.name, binder.definitions)
    if column is None:
        return None
    variable = _import(binder, column, column.calculation.variables[own].unit, (), name)
    if binder.varies(variable.key) and table != binder.rows_of:
        raise FormulaError(name.span, "formula_table_column")
    return variable


def _import(binder: Binder, found: Import, unit: Unit, groups: Sequence[str], part: Tree) -> Variable:
    """Return another calculation's value. One that has `groups` goes to the rows of each."""
    key = f"&{len(binder.imports)}" + "." * bool(groups)
    value = run_steps(found.calculation, [found.key])[0][found.key]
    binder.imports[key], binder.given[key] = found, value if found.group is None else value[found.group]
    binder.angles[key] = angle_in(found.calculation.angles, Variable(found.key, unit))
    if not groups:
        return Variable(key, unit)
    if binder.stands_alone:
        binder.groups = binder.groups or tuple(groups)
    positions = group_positions(binder.groups, groups, part)
    binder.given[f"@{key[:-1]}"] = positions if binder.stands_alone else positions[binder.given[GROUP]]
    return _spread(binder, Variable(key, unit), f"@{key[:-1]}")


def _spread(binder: Binder, by_group: Variable, positions: str) -> Variable:
    """Return the column in which each row has the value of its group."""
    key = binder.add(f"({len(binder.steps)})", Step((by_group.key, positions), by_group.unit, np.take))
    binder.angles[key] = binder.angle(by_group)
    return Variable(key, by_group.unit)


def _aggregate(binder: Binder, formula: Formula, call: Call) -> Variable | None:
    tables = tables_within(call.arguments, binder.definitions)
    first, *others = list(tables) or [""]
    for other in others:
        raise FormulaError(tables[other].span, "aggregate_two_tables", table=first)
    if first not in ("", binder.rows_of):
        return _aggregate_of_table(binder, formula, call, first)
    found = _aggregate_of_rows(binder, formula, call)
    return _spread(binder, found, GROUP) if found and "." in found.key else found


def _aggregate_of_rows(binder: Binder, formula: Formula, call: Call) -> Variable | None:
    arguments = []
    for part in call.arguments:
        key = f"({len(binder.steps)} {part.span[0]})"
        if (step := binder.formula_step(formula, key, part)) is None:
            return None
        is_plain = isinstance(step.tree, Name)
        arguments.append(Variable(step.inputs[0] if is_plain else binder.add(key, step), step.unit))
    if not any(binder.varies(argument.key) for argument in arguments):
        raise FormulaError(call.span, "aggregate_no_column")
    groups = () if binder.stands_alone else binder.groups
    step = aggregate_step(formula, call, arguments, groups)
    key = binder.add(f"({len(binder.steps)})" + "." * bool(groups), step)
    powers: list[float] = list(POWERS.get(call.function, (1,)))
    binder.angles[key] = product_angle([binder.angle(one) for one in arguments[: len(powers)]], powers)
    return Variable(key, step.unit)


def _aggregate_of_table(binder: Binder, formula: Formula, call: Call, table: str) -> Variable | None:
    """Return an aggregate over another table's rows, where it has a calculation of its own."""
    readings = binder.definitions.tables[table].readings
    if readings is None:
        return None
    inner = binder.over_rows_of(table, readings.calculation)
    found = _aggregate_of_rows(inner, formula, call)
    if found is None:
        return None
    calculation = inner.finished({})
    check_aggregates(calculation)
    return _import(binder, Import(calculation, found.key, table), found.unit, inner.groups, call)
