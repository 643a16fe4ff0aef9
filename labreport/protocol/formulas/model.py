"""Constants and formulas as they are defined, and the steps by which one table's columns follow from them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from labreport.core.errors import Location
from labreport.core.units import Unit
from labreport.numerics import Array
from labreport.protocol.formulas.tree import FormulaError, Span, Tree, names_in
from labreport.protocol.input_error import InputError, shortened

DENSITY = "density"  # the key of each row's density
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
    values = {"name": name, "part": text[start:end], **error.values}
    return InputError(at, error.reason, error.guess, **values).followed_by(f"  {line}\n  {marks}")


class Variable(NamedTuple):
    """What a name stands for in one table."""

    key: str  # of its values in `Calculation`
    unit: Unit  # to print it in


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


@dataclass(frozen=True, eq=False, repr=False)
class Calculation:
    """How a table's columns follow from what was typed.

    Values go by keys: a typed column's name, `#name` for a constant, `table.column` for a calibration,
    `@name` for what the protocol states elsewhere, `=name` for the result of a step, `~name` for that of
    a formula which a typed column overrules, and `?name` for a result that only the evaluation knows.
    """

    given: Mapping[str, Any] = field(default_factory=dict)  # columns, in the frame's order, and numbers
    steps: Mapping[str, Step] = field(default_factory=dict)  # each after those that it needs
    variables: Mapping[str, Variable] = field(default_factory=dict)  # every name that the table knows
    constants: Mapping[str, Constant] = field(default_factory=dict)  # by key
    frame_keys: Mapping[str, str] = field(default_factory=dict)  # of the columns of `Table.frame`
    overruled: Mapping[str, str] = field(default_factory=dict)  # typed column to the key of its formula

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
        return {key: step for key, step in self.steps.items() if step.formula and key in needed}
