"""Binds the names in formulas to one table's columns, and orders the steps by which it is worked out."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from typing import Any

import numpy as np

from labreport.core.columns import COLUMNS, column_type
from labreport.core.dimensions import PURE, Dimension
from labreport.core.units import KIND_DIMENSIONS, NO_UNIT, STANDARD_ATMOSPHERE, UNITS, Unit, to_coherent
from labreport.hydraulics import GRAVITY, water
from labreport.hydraulics.suction import vapour_pressure
from labreport.numerics import Array
from labreport.protocol.formulas.aggregates import POWERS, aggregate_step, check_aggregates
from labreport.protocol.formulas.built_in import TYPED, BuiltIn, built_in_steps
from labreport.protocol.formulas.definitions import RESULTS, Definitions
from labreport.protocol.formulas.functions import METER_LAWS, is_aggregate, is_lookup
from labreport.protocol.formulas.imports import column_import, group_positions, result_import, tables_within
from labreport.protocol.formulas.model import (
    COUNTED,
    DENSITY,
    GROUP,
    RESULT,
    Calculation,
    Constant,
    Formula,
    Import,
    RowGroups,
    Step,
    Variable,
)
from labreport.protocol.formulas.steps import evaluate_step, run_steps
from labreport.protocol.formulas.tree import (
    Bare,
    Call,
    FormulaError,
    Name,
    Tree,
    is_quote,
    names_in,
    replaced,
    walk,
)
from labreport.protocol.formulas.turns import (
    NO_ANGLE,
    REVOLUTIONS,
    Angle,
    AngleCheck,
    angle_of,
    product_angle,
    turn_factor,
)
from labreport.protocol.formulas.unit_check import UnitCheck, dimension_name
from labreport.protocol.model import Fluid
from labreport.protocol.values.any_unit import any_unit, usual_unit

_TORQUE_OR_FORCE = (KIND_DIMENSIONS["torque"], KIND_DIMENSIONS["torque"] / KIND_DIMENSIONS["length"])
_FLUID_UNITS = {
    "rho": "kg/m³", "g": "m/s²", "nu": "m²/s", "mu": "Pa·s", "p_vapour": "Pa", "p_atm": "Pa", "pi": "",
}  # fmt: skip


def bind(
    typed: Mapping[str, tuple[Array, Unit]],
    aliases: Mapping[str, str],
    density: Array,
    definitions: Definitions,
    fluid: Fluid,
    barometer: float | None,
    groups: RowGroups | None = None,
) -> Calculation:
    """Return a table's calculation, but for its `frame_keys`. Raises `InputError` for units that do not fit.

    `typed` has each column's values and unit, and `aliases` the headers by which formulas call known columns.
    """
    binder = _Binder(typed, aliases, definitions, fluid, barometer)
    groups = groups or RowGroups((), np.zeros(len(density), np.intp), np.ones(len(density), bool))
    binder.given |= {DENSITY: density, GROUP: groups.codes, COUNTED: groups.counted}
    binder.groups = groups.names
    return binder.calculation()


def bind_alone(
    formula: Formula, definitions: Definitions, fluid: Fluid, barometer: float | None
) -> Calculation | None:
    """Return the calculation of a formula that stands in no table; None while an input is still to come.

    Its rows are the groups of the first value in it that has groups.
    """
    binder = _Binder({}, {}, definitions, fluid, barometer)
    binder.given |= {DENSITY: fluid.density, GROUP: 0, COUNTED: True}
    binder.stands_alone = True
    step = binder.formula_step(formula, RESULT)
    if step is None:
        return None
    binder.add(RESULT, step)
    return binder.finished({})


class _Binder:
    def __init__(
        self,
        typed: Mapping[str, tuple[Array, Unit]],
        aliases: Mapping[str, str],
        definitions: Definitions,
        fluid: Fluid,
        barometer: float | None,
    ) -> None:
        self.typed, self.aliases, self.definitions = typed, aliases, definitions
        self.fluid, self.barometer = fluid, barometer
        self.given: dict[str, Any] = {name: values for name, (values, _) in typed.items()}
        self.columns = {name: Variable(name, unit) for name, (_, unit) in typed.items()}
        self.steps: dict[str, Step] = {}
        self.constants: dict[str, Constant] = {}
        self.fixed: dict[str, float] = {}  # by key: the values that are the same in every row
        self.angles: dict[str, Angle | None] = {}  # by key: what the formulas that state no unit count
        self.imports: dict[str, Import] = {}
        self.groups: tuple[str, ...] = ()
        self.stands_alone = False  # it binds a named result, whose rows are groups
        self.rows_of = ""  # the other table over whose rows it binds an aggregate
        self.varying: set[str] = set()  # the keys of the steps that have a value for each row or group

    def calculation(self) -> Calculation:
        usable = self.definitions.usable([*self.typed, *self.aliases])
        overruled = [name for name in usable if self._is_overruled(name, usable)]
        active = {name: formula for name, formula in usable.items() if name not in overruled}
        if "speed" not in active:
            self._add_stated_speed()
        speed = self.columns.get("speed")
        has_speed = "speed" in active or (speed is not None and speed.unit.kind == "speed")
        built_in = built_in_steps(self.typed, active, self.definitions.taps, has_speed)
        for name in self._in_order(active, built_in):
            if name not in built_in:
                self._add_formula(active[name])
            elif step := self._built_in(name, built_in[name]):
                self.columns[name] = Variable(self.add(f"={name}", step), step.unit)
        compared = {name: self.formula_step(usable[name], f"~{name}") for name in overruled}
        return self.finished({name: self.add(f"~{name}", step) for name, step in compared.items() if step})

    def finished(self, overruled: Mapping[str, str]) -> Calculation:
        variables = self.columns | {alias: self.columns[name] for alias, name in self.aliases.items()}
        return Calculation(
            self.given,
            self.steps,
            variables,
            self.constants,
            {},
            overruled,
            self.groups,
            self.imports,
            self.angles,
        )

    def _add_formula(self, formula: Formula) -> Variable | None:
        key = f"={formula.name}"
        if step := self.formula_step(formula, key):
            self.columns[formula.name] = Variable(self.add(key, step), step.unit)
        return self.columns.get(formula.name)

    def _is_overruled(self, name: str, usable: Mapping[str, Formula]) -> bool:
        """Tell whether a formula is left unused.

        A typed column goes before a formula, and Δp before the head.
        """
        typed_rise = name in ("dp", "head") and bool(self.typed.keys() & {"dp", "head"})
        return name in self.typed or typed_rise or (name == "head" and "dp" in usable)

    def _add_stated_speed(self) -> None:
        """Add the measurement's speed to the variables.

        The measurement's speed holds for the rows that have none.
        """
        if self.definitions.speed is None:
            return
        value, unit = self.definitions.speed
        if "speed" not in self.typed:
            self.given["@speed"] = value
            self.columns["speed"] = Variable("@speed", unit)
        elif self.columns["speed"].unit.kind == unit.kind and np.isnan(self.given["speed"]).any():
            self.given["@speed"] = value
            step = Step(("speed", "@speed"), self.columns["speed"].unit, _first_known)
            self.columns["speed"] = Variable(self.add("=speed", step), step.unit)

    def _in_order(self, active: Mapping[str, Formula], built_in: Mapping[str, BuiltIn]) -> list[str]:
        graph = {name: list(step.inputs) for name, step in built_in.items()}
        for name, formula in active.items():
            graph[name] = [
                self.aliases.get(read, read) for read in formula.reads if not self._is_constant(read)
            ]
        try:
            return [name for name in TopologicalSorter(graph).static_order() if name in graph]
        except CycleError as error:
            raise self.definitions.cycle(error.args[1][::-1]) from None

    def add(self, key: str, step: Step) -> str:
        self.steps[key] = step
        if step.aggregate.groups if step.aggregate else any(map(self._varies, step.inputs)):
            self.varying.add(key)
        if step.formula and all(name in self.fixed for name in step.inputs):
            self.fixed[key] = float(evaluate_step(step, self.fixed)[0])
        return key

    def _varies(self, key: str) -> bool:
        is_column = "." not in key and np.ndim(self.given.get(key, 0.0)) > 0
        return is_column or key in self.varying or key[0] == "?"

    def _built_in(self, name: str, step: BuiltIn) -> Step | None:
        keys = {read: column.key for read, column in self.columns.items()} | {DENSITY: DENSITY}
        keys |= {TYPED + read: read for read in self.typed}
        if not keys.keys() >= set(step.inputs):
            return None
        typed = self.typed.get(name) or self.typed.get({"p_in": "vacuum", "dp": "p_out"}.get(name, ""))
        usual = UNITS[COLUMNS[name].unit] if name in COLUMNS else RESULTS[name]
        unit = typed[1] if typed and name != "head" else usual
        return Step(tuple(keys[read] for read in step.inputs), unit, step.function)

    def _is_constant(self, name: str) -> bool:
        return name in self.definitions.constants and name not in self.typed

    def _variable(self, name: str) -> Variable | None:
        if self._is_constant(name):
            constant = self.constants[f"#{name}"] = self.definitions.constants[name]
            return self._number(f"#{name}", constant.value, constant.unit)
        if (column := self.aliases.get(name, name)) in self.columns:
            return self.columns[column]
        if "." in name:
            return self._calibration(name)
        if (self.stands_alone or self.rows_of) and name in self.definitions.formulas:
            return self._add_formula(self.definitions.formulas[name])
        if name in _FLUID_UNITS and name not in self.definitions.formulas:
            return self._of_fluid(name)
        return Variable(f"?{name}", RESULTS[name]) if name in RESULTS and self.typed else None

    def _number(self, key: str, value: float, unit: Unit) -> Variable:
        self.given[key], self.fixed[key] = value, value
        return Variable(key, unit)

    def _calibration(self, name: str) -> Variable | None:
        """Return a column for `lookup`, without its excluded rows."""
        found = column_import(name, self.definitions)
        if found is None:
            return None
        values, _ = run_steps(found.calculation, [found.key])
        self.given[name] = np.where(values[COUNTED], values[found.key], np.nan)
        return Variable(name, found.calculation.variables[name.partition(".")[2]].unit)

    def _of_fluid(self, name: str) -> Variable:
        unit = any_unit(_FLUID_UNITS[name]) or NO_UNIT
        numbers = {"g": GRAVITY, "pi": math.pi, "p_atm": self.barometer or STANDARD_ATMOSPHERE}
        if name in numbers:
            return self._number(f"@{name}", numbers[name], unit)
        if name == "rho":
            return Variable(DENSITY, unit)
        typed = self.given.get("temperature", np.nan)
        temperature = np.clip(np.where(np.isnan(typed), self.fluid.temperature, typed), *water.TEMPERATURES)
        if name == "p_vapour":
            stated = self.fluid.vapour_pressure
            self.given["@p_vapour"] = vapour_pressure(temperature) if stated is None else stated
        else:
            viscosity = self.fluid.viscosity if "viscosity" in self.fluid.given else _viscosity(temperature)
            self.given[f"@{name}"] = viscosity / self.given[DENSITY] if name == "nu" else viscosity
        return Variable(f"@{name}", unit)

    def formula_step(self, formula: Formula, key: str, argument: Tree | None = None) -> Step | None:
        """Return the step of a formula, or of an `argument` in it; None if it lacks an input."""
        try:
            return self._step(formula, key, argument)
        except FormulaError as error:
            raise formula.refusal(error) from None

    def _step(self, formula: Formula, key: str, argument: Tree | None) -> Step | None:
        tree, variables = self._bound(formula, argument or formula.tree)
        if len(variables) < len(names_in(tree)):
            return None
        units = {name: variable.unit for name, variable in variables.items()}
        fixed = {n: to_coherent(self.fixed[key], u) for n, (key, u) in variables.items() if key in self.fixed}
        dimension = UnitCheck(formula.text, units, fixed).dimension(tree)
        unit, empirical = self._unit_like(dimension, variables), False
        if isinstance(tree, Name) and (argument or tree.name.startswith("(")):
            unit = units[tree.name]
        if argument is None:
            unit, empirical = self._result_unit(formula, dimension, unit)
        angles = {name: self._angle(variable) for name, variable in variables.items()}
        pure = {name: value for name, value in fixed.items() if not units[name].symbol}
        angle = AngleCheck(angles, pure).angle(tree)
        keys = [variable.key for variable in variables.values()]
        calls = {part.function for part in walk(tree) if isinstance(part, Call)}
        keys += [DENSITY] * any("rho" in METER_LAWS[name].text for name in calls & METER_LAWS.keys())
        factor = 1.0
        if argument is None and (formula.unit or formula.name == "speed"):
            factor = turn_factor(angle, self._angle(Variable(formula.name, unit)))
        else:
            self.angles[key] = angle
        has_torque = any(read.dimension in _TORQUE_OR_FORCE for read in units.values())
        lacks_two_pi = angle == REVOLUTIONS and has_torque and dimension == KIND_DIMENSIONS["power"]
        inputs, is_argument = tuple(dict.fromkeys(keys)), argument is not None
        return Step(
            inputs, unit, None, formula, variables, empirical, factor, lacks_two_pi, tree, is_argument
        )

    def _bound(self, formula: Formula, tree: Tree) -> tuple[Tree, dict[str, Variable]]:
        """Return the tree, with a name such as `(12)` for each aggregate and import, and its variables."""
        found: dict[str, Variable | None] = {}

        def substitute(part: Tree) -> Tree | None:
            if is_lookup(part):
                self._check_calibration(part)
                return replace(part, arguments=(replaced(part.arguments[0], substitute), *part.arguments[1:]))
            name = Name(part.span, f"({part.span[0]})")
            if is_aggregate(part):
                found[name.name] = self._aggregate(formula, part)
            elif isinstance(part, Name) and self._is_imported(part.name):
                found[name.name] = self._imported(part)
            else:
                return None
            return name

        tree = replaced(tree, substitute)
        for name, span in names_in(tree).items():
            if name not in found:
                found[name] = self._variable(name)
                if found[name] is None and self.rows_of and "." not in name:
                    raise FormulaError(span, "aggregate_two_tables", table=self.rows_of)
        return tree, {name: variable for name in names_in(tree) if (variable := found[name])}

    def _check_calibration(self, lookup: Call) -> None:
        for name in tables_within(lookup.arguments[1:], self.definitions):
            if self.definitions.tables[name].groups:
                raise FormulaError(lookup.span, "lookup_in_groups", table=name)

    def _is_imported(self, name: str) -> bool:
        is_column = self.aliases.get(name, name) in self.columns
        return "." in name or is_quote(name) or bool(self.definitions.result_called(name) and not is_column)

    def _imported(self, name: Name) -> Variable | None:
        """Return a named result, a placeholder's value, or a constant or a column of another table."""
        if self.definitions.result_called(name.name):
            result, groups = result_import(name, self.definitions) or (None, ())
            if result is None:
                return None
            return self._import(result, result.calculation.steps[RESULT].unit, groups, name)
        if is_quote(name.name):
            self.given[f"{name.name}."], unit = self.definitions.quoted[name.name]
            return Variable(f"{name.name}.", unit)
        table, _, own = name.name.partition(".")
        if table in self.definitions.tables and (
            constant := self.definitions.tables[table].constants.get(own)
        ):
            key = f"#{table} {own}"
            self.constants[key] = constant
            return self._number(key, constant.value, constant.unit)
        column = column_import(name.name, self.definitions)
        if column is None:
            return None
        variable = self._import(column, column.calculation.variables[own].unit, (), name)
        if self._varies(variable.key) and table != self.rows_of:
            raise FormulaError(name.span, "formula_table_column")
        return variable

    def _import(self, found: Import, unit: Unit, groups: Sequence[str], part: Tree) -> Variable:
        """Return another calculation's value. One that has `groups` goes to the rows of each."""
        key = f"&{len(self.imports)}" + "." * bool(groups)
        value = run_steps(found.calculation, [found.key])[0][found.key]
        self.imports[key], self.given[key] = found, value if found.group is None else value[found.group]
        self.angles[key] = _angle_in(found.calculation.angles, Variable(found.key, unit))
        if not groups:
            return Variable(key, unit)
        if self.stands_alone:
            self.groups = self.groups or tuple(groups)
        positions = group_positions(self.groups, groups, part)
        self.given[f"@{key[:-1]}"] = positions if self.stands_alone else positions[self.given[GROUP]]
        return self._spread(Variable(key, unit), f"@{key[:-1]}")

    def _spread(self, by_group: Variable, positions: str) -> Variable:
        """Return the column in which each row has the value of its group."""
        key = self.add(f"({len(self.steps)})", Step((by_group.key, positions), by_group.unit, np.take))
        self.angles[key] = self._angle(by_group)
        return Variable(key, by_group.unit)

    def _aggregate(self, formula: Formula, call: Call) -> Variable | None:
        tables = tables_within(call.arguments, self.definitions)
        first, *others = list(tables) or [""]
        for other in others:
            raise FormulaError(tables[other].span, "aggregate_two_tables", table=first)
        if first not in ("", self.rows_of):
            return self._aggregate_of_table(formula, call, first)
        found = self._aggregate_of_rows(formula, call)
        return self._spread(found, GROUP) if found and "." in found.key else found

    def _aggregate_of_rows(self, formula: Formula, call: Call) -> Variable | None:
        arguments = []
        for part in call.arguments:
            key = f"({len(self.steps)} {part.span[0]})"
            if (step := self.formula_step(formula, key, part)) is None:
                return None
            is_plain = isinstance(step.tree, Name)
            arguments.append(Variable(step.inputs[0] if is_plain else self.add(key, step), step.unit))
        if not any(self._varies(argument.key) for argument in arguments):
            raise FormulaError(call.span, "aggregate_no_column")
        groups = () if self.stands_alone else self.groups
        step = aggregate_step(formula, call, arguments, groups)
        key = self.add(f"({len(self.steps)})" + "." * bool(groups), step)
        powers: list[float] = list(POWERS.get(call.function, (1,)))
        self.angles[key] = product_angle([self._angle(one) for one in arguments[: len(powers)]], powers)
        return Variable(key, step.unit)

    def _aggregate_of_table(self, formula: Formula, call: Call, table: str) -> Variable | None:
        """Return an aggregate over another table's rows, where it has a calculation of its own."""
        readings = self.definitions.tables[table].readings
        if readings is None:
            return None
        given = readings.calculation.given
        inner = _Binder({}, {}, self.definitions, self.fluid, self.barometer)
        inner.given |= {key: given[key] for key in (DENSITY, GROUP, COUNTED, "temperature") if key in given}
        inner.groups, inner.rows_of = readings.calculation.groups, table
        found = inner._aggregate_of_rows(formula, call)
        if found is None:
            return None
        calculation = inner.finished({})
        check_aggregates(calculation)
        return self._import(Import(calculation, found.key, table), found.unit, inner.groups, call)

    def _angle(self, variable: Variable) -> Angle | None:
        return _angle_in(self.angles, variable)

    def _result_unit(self, formula: Formula, dimension: Dimension, alike: Unit) -> tuple[Unit, bool]:
        """Return the unit of a formula's result, and whether the formula gives the bare number in it."""
        known = column_type(formula.name)
        unit = formula.unit or (UNITS[known.unit] if known and known.unit else None)
        if unit is None:
            return alike, False
        has_brackets = any(isinstance(part, Bare) for part in walk(formula.tree))
        if formula.unit and has_brackets and dimension == PURE and unit.kind != "fraction":
            return unit, bool(unit.symbol)
        if dimension != unit.dimension:
            reason = "formula_needs_unit" if has_brackets and dimension == PURE else "formula_result_unit"
            units = {"found": dimension_name(dimension), "wanted": unit.symbol or dimension_name(PURE)}
            raise FormulaError(formula.tree.span, reason, None, **units)
        return unit, False

    def _unit_like(self, dimension: Dimension, variables: Mapping[str, Variable]) -> Unit:
        """Return the unit of a column that the formula reads and that is of the same kind, or a usual one."""
        alike = (
            unit for key, unit in variables.values() if unit.dimension == dimension and key[0] not in "#@"
        )
        plain = dimension not in (PURE, KIND_DIMENSIONS["temperature"])
        return replace(next(alike, usual_unit(dimension)), offset=0.0) if plain else usual_unit(dimension)


def _angle_in(angles: Mapping[str, Angle | None], variable: Variable) -> Angle | None:
    """Return whether a variable counts revolutions or radians. The speed does the first, in any unit."""
    if variable.key.lstrip("=@?") == "speed":
        return REVOLUTIONS if variable.unit.kind == "speed" else NO_ANGLE
    return angles.get(variable.key, angle_of(variable.unit))


def _first_known(typed: Array, stated: Array) -> Array:
    return np.where(np.isnan(typed), stated, typed)


def _viscosity(temperature: Array) -> Array:
    distinct, positions = np.unique(temperature, return_inverse=True)
    return np.array([water.viscosity(value) for value in distinct])[positions].reshape(np.shape(temperature))
