"""Binds the names in formulas to one table's columns, and orders the steps by which it is worked out."""

import math
from collections.abc import Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from typing import Any

import numpy as np

from labreport.core.columns import COLUMNS, column_type
from labreport.core.dimensions import PURE, Dimension
from labreport.core.units import KIND_DIMENSIONS, NO_UNIT, STANDARD_ATMOSPHERE, UNITS, Unit, to_coherent
from labreport.hydraulics import GRAVITY
from labreport.numerics import Array
from labreport.protocol.formulas.beyond_the_row import bound_tree
from labreport.protocol.formulas.built_in import TYPED, BuiltIn, built_in_steps
from labreport.protocol.formulas.definitions import RESULTS, Definitions
from labreport.protocol.formulas.fluid import vapour_pressure_at, viscosity_at
from labreport.protocol.formulas.functions import METER_LAWS
from labreport.protocol.formulas.imports import column_import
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
    angle_in,
)
from labreport.protocol.formulas.steps import evaluate_step, run_steps
from labreport.protocol.formulas.tree import (
    Bare,
    Call,
    FormulaError,
    Name,
    Tree,
    names_in,
    walk,
)
from labreport.protocol.formulas.turns import (
    REVOLUTIONS,
    Angle,
    AngleCheck,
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
    binder = Binder(typed, aliases, definitions, fluid, barometer)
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
    binder = Binder({}, {}, definitions, fluid, barometer)
    binder.given |= {DENSITY: fluid.density, GROUP: 0, COUNTED: True}
    binder.stands_alone = True
    step = binder.formula_step(formula, RESULT)
    if step is None:
        return None
    binder.add(RESULT, step)
    return binder.finished({})


class Binder:
    """Gathers the values and steps of one calculation."""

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
        if step.aggregate.groups if step.aggregate else any(map(self.varies, step.inputs)):
            self.varying.add(key)
        if step.formula and all(name in self.fixed for name in step.inputs):
            self.fixed[key] = float(evaluate_step(step, self.fixed)[0])
        return key

    def varies(self, key: str) -> bool:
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

    def variable(self, name: str) -> Variable | None:
        if self._is_constant(name):
            constant = self.constants[f"#{name}"] = self.definitions.constants[name]
            return self.number(f"#{name}", constant.value, constant.unit)
        if (column := self.aliases.get(name, name)) in self.columns:
            return self.columns[column]
        if "." in name:
            return self._calibration(name)
        if (self.stands_alone or self.rows_of) and name in self.definitions.formulas:
            return self._add_formula(self.definitions.formulas[name])
        if name in _FLUID_UNITS and name not in self.definitions.formulas:
            return self._of_fluid(name)
        return Variable(f"?{name}", RESULTS[name]) if name in RESULTS and self.typed else None

    def number(self, key: str, value: float, unit: Unit) -> Variable:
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
            return self.number(f"@{name}", numbers[name], unit)
        if name == "rho":
            return Variable(DENSITY, unit)
        temperature = np.asarray(self.given.get("temperature", np.nan))
        if name == "p_vapour":
            self.given["@p_vapour"] = vapour_pressure_at(self.fluid, temperature)
        else:
            viscosity = viscosity_at(self.fluid, temperature)
            self.given[f"@{name}"] = viscosity / self.given[DENSITY] if name == "nu" else viscosity
        return Variable(f"@{name}", unit)

    def formula_step(self, formula: Formula, key: str, argument: Tree | None = None) -> Step | None:
        """Return the step of a formula, or of an `argument` in it; None if it lacks an input."""
        try:
            return self._step(formula, key, argument)
        except FormulaError as error:
            raise formula.refusal(error) from None

    def _step(self, formula: Formula, key: str, argument: Tree | None) -> Step | None:
        tree, variables = bound_tree(self, formula, argument or formula.tree)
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
        angles = {name: self.angle(variable) for name, variable in variables.items()}
        pure = {name: value for name, value in fixed.items() if not units[name].symbol}
        angle = AngleCheck(angles, pure).angle(tree)
        keys = [variable.key for variable in variables.values()]
        calls = {part.function for part in walk(tree) if isinstance(part, Call)}
        keys += [DENSITY] * any("rho" in METER_LAWS[name].text for name in calls & METER_LAWS.keys())
        factor = 1.0
        if argument is None and (formula.unit or formula.name == "speed"):
            factor = turn_factor(angle, self.angle(Variable(formula.name, unit)))
        else:
            self.angles[key] = angle
        has_torque = any(read.dimension in _TORQUE_OR_FORCE for read in units.values())
        lacks_two_pi = angle == REVOLUTIONS and has_torque and dimension == KIND_DIMENSIONS["power"]
        inputs, is_argument = tuple(dict.fromkeys(keys)), argument is not None
        return Step(
            inputs, unit, None, formula, variables, empirical, factor, lacks_two_pi, tree, is_argument
        )

    def over_rows_of(self, table: str, calculation: Calculation) -> "Binder":
        """Return a binder for the rows of another table."""
        inner = Binder({}, {}, self.definitions, self.fluid, self.barometer)
        keys = (DENSITY, GROUP, COUNTED, "temperature")
        inner.given |= {key: calculation.given[key] for key in keys if key in calculation.given}
        inner.groups, inner.rows_of = calculation.groups, table
        return inner

    def angle(self, variable: Variable) -> Angle | None:
        return angle_in(self.angles, variable)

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


def _first_known(typed: Array, stated: Array) -> Array:
    return np.where(np.isnan(typed), stated, typed)
