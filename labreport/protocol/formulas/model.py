"""Constants and formulas as they are defined, and the steps by which one table's columns follow from them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from labreport.core.errors import Location
from labreport.core.units import Unit
from labreport.numerics import Array
from labreport.protocol.formulas.tree import Call, FormulaError, Name, Span, Tree, names_in, replaced
from labreport.protocol.formulas.turns import NO_ANGLE, REVOLUTIONS, Angle, angle_of
from labreport.protocol.input_error import InputError, shortened

DENSITY = "density"  # the key of each row's density
GROUP, COUNTED = "@group", "@counted"  # of the number of each row's group, and of whether aggregates count it
RESULT = "$"  # of a named result in its own calculation
_POINTER_WIDTH = 90


@dataclass(frozen=True)
class Constant:
    name: str
    value: float  # in SI; a speed in 1/min and a temperature in °C, as everywhere
    unit: Unit = field(compare=False)
    limit: float = 0.0  # a in ±a
    text: str = field(default="", compare=False)  # as typed
    digits: str = field(default="", compare=False)  # the value as typed, with a decimal point
    location: Location = field(default=Location(""), compare=False, repr=False)
    measurement: str = field(default="", compare=False)  # the one that defines it; "" for the rig

    def differs_from(self, other: Constant) -> bool:
        """Tell whether the values differ, whatever their units and limits."""
        return not math.isclose(self.value, other.value, rel_tol=1e-6)


@dataclass(frozen=True)
class Formula:
    name: str
    tree: Tree = field(repr=False)
    unit: Unit | None  # as its key gives it
    text: str = field(compare=False)
    location: Location = field(compare=False, repr=False)  # of its first character
    on_one_line: bool = field(default=True, compare=False, repr=False)

    @cached_property
    def reads(self) -> dict[str, Span]:
        return names_in(self.tree)

    def within(self, table: str) -> Formula:
        """Return the formula as it reads within a table, where `table.column` is just `column`."""

        def plain(part: Tree) -> Tree | None:
            if isinstance(part, Name):
                return replace(part, name=part.name.removeprefix(f"{table}."))
            return part if isinstance(part, Call) and part.function == "lookup" else None

        return replace(self, tree=replaced(self.tree, plain))

    def refusal(self, error: FormulaError, at: Location | None = None) -> InputError:
        """Return an error in this formula, located in it or else at the reading `at`."""
        return located(error, self.name, self.text, at or self.location, self.on_one_line and at is None)


def located(error: FormulaError, name: str, text: str, at: Location, shift: bool) -> InputError:
    """Return the refusal that names a formula and points at the place in it. `shift` moves `at` there."""
    start, end = error.span
    first = max(start - _POINTER_WIDTH // 2, 0) if end > _POINTER_WIDTH else 0
    line = shortened(text[first:].replace("\t", " "), _POINTER_WIDTH)
    marks = " " * (start - first) + "^" * max(min(end - first, _POINTER_WIDTH) - (start - first), 1)
    at = replace(at, column=(at.column or 1) + start) if shift else at
    values = {"name": name.strip(), "part": text[start:end], **error.values}
    return InputError(at, error.reason, error.guess, **values).followed_by(f"  {line}\n  {marks}")


class Variable(NamedTuple):
    """What a name stands for in one table."""

    key: str  # of its values in `Calculation`
    unit: Unit  # to print it in


def angle_in(angles: Mapping[str, Angle | None], variable: Variable) -> Angle | None:
    """Return whether a variable counts revolutions or radians. The speed does the first, in any unit."""
    if variable.key.lstrip("=@?") == "speed":
        return REVOLUTIONS if variable.unit.kind == "speed" else NO_ANGLE
    return angles.get(variable.key, angle_of(variable.unit))


class RowGroups(NamedTuple):
    names: tuple[str, ...]  # none without `group_by`
    codes: NDArray[np.intp]  # for each row, the position of its group
    counted: NDArray[np.bool_]  # for each row, whether aggregates count it


@dataclass(frozen=True, eq=False)
class Aggregate:
    """A function over the rows, such as `mean(K)`, and where it stands."""

    formula: Formula
    call: Call
    subject: str  # its arguments, spelt alike wherever they stand
    units: tuple[Unit, ...]  # of the arguments
    groups: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Import:
    """A value that another calculation gives."""

    calculation: Calculation
    key: str
    table: str = ""  # the own table over whose rows that calculation runs
    group: int | None = None  # the position of the one group that is taken


@dataclass(frozen=True, eq=False)
class Step:
    """Works out one column from others. The program's own steps have a `function`, the user's a `formula`."""

    inputs: tuple[str, ...]  # keys
    unit: Unit
    function: Callable[..., Array] | None = None
    formula: Formula | None = None
    variables: Mapping[str, Variable] = field(default_factory=dict)  # of the names that the formula reads
    empirical: bool = False  # the formula gives the bare number in `unit`
    factor: float = 1.0  # on the formula's result: 2π where it counts revolutions and `unit` radians, or 1/2π
    lacks_two_pi: bool = False  # it gives a power as a torque times revolutions
    # What is worked out: the formula's tree, with a name in place of each aggregate and each import.
    tree: Tree | None = None
    is_argument: bool = False  # the tree is only an argument of one of the formula's aggregates
    aggregate: Aggregate | None = None  # what its `function` works out


@dataclass(frozen=True, eq=False, repr=False)
class Calculation:
    """How a table's columns follow from what was typed.

    Values go by keys: a typed column's name, `#name` for a constant, `table.column` for a calibration,
    `@name` for what the protocol states elsewhere, `=name` for the result of a step, `~name` for that of
    a formula which a typed column overrules, `?name` for a result that only the evaluation knows, `&n` for an
    import, and `(n)` for a part of a formula. A key with a dot has no value for each row of this table.
    """

    given: Mapping[str, Any] = field(default_factory=dict)  # columns, in the frame's order, and numbers
    steps: Mapping[str, Step] = field(default_factory=dict)  # each after those that it needs
    variables: Mapping[str, Variable] = field(default_factory=dict)  # every name that the table knows
    constants: Mapping[str, Constant] = field(default_factory=dict)  # by key
    frame_keys: Mapping[str, str] = field(default_factory=dict)  # of the columns of `Table.frame`
    overruled: Mapping[str, str] = field(default_factory=dict)  # typed column to the key of its formula
    groups: tuple[str, ...] = ()  # their names
    imports: Mapping[str, Import] = field(default_factory=dict)  # by key
    angles: Mapping[str, Angle | None] = field(default_factory=dict)  # by key, where the unit does not tell

    @property
    def early_aggregates(self) -> list[str]:
        return [key for key, step in self.steps.items() if step.aggregate and self.is_early(key)]

    def is_early(self, key: str) -> bool:
        """Tell whether a value needs none of the evaluation's results."""
        return not any(needed[0] == "?" for needed in self.needed_for([key]))

    @property
    def rise_is_from_gauges(self) -> bool:
        step, outlet = self.steps.get("=dp"), self.variables.get("p_out")
        return bool(step and outlet and step.formula is None and outlet.key in step.inputs)

    def needed_for(self, keys: Iterable[str]) -> set[str]:
        """Return these keys, and all that they are worked out from."""
        found: set[str] = set()
        waiting = list(keys)
        while waiting:
            if (key := waiting.pop()) not in found:
                found.add(key)
                waiting += self.steps[key].inputs if key in self.steps else ()
        return found

    def formulas_for(self, keys: Iterable[str]) -> dict[str, Step]:
        """Return the steps behind these keys that are the user's formulas, in order."""
        needed = self.needed_for(keys)
        whole = {key: step for key, step in self.steps.items() if step.formula and not step.is_argument}
        return {key: step for key, step in whole.items() if key in needed}


@dataclass(frozen=True, eq=False)
class NamedResult:
    """An entry of `results`. It has no calculation until its table is measured, or if it is late."""

    formula: Formula
    calculation: Calculation | None = field(default=None, repr=False)  # gives it under the key `RESULT`
    groups: tuple[str, ...] = ()  # for each of which it has a value; none for a single value
    is_late: bool = False  # it rests on a placeholder, so that only the evaluation can bind it
    lacking: str = ""  # the part of its formula for which the readings give no value

    @property
    def name(self) -> str:
        return self.formula.name
