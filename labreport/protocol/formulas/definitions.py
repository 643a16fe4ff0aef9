"""The constants and formulas that hold for a table, and which of them its columns allow."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from graphlib import CycleError, TopologicalSorter

from labreport.core.columns import COLUMNS, column_type
from labreport.core.units import UNITS, Unit
from labreport.protocol.formulas.model import Constant, Formula, NamedResult
from labreport.protocol.formulas.tree import FormulaError, table_of
from labreport.protocol.model import Instrument, OwnTable, Taps

FLUID_NAMES = frozenset({"rho", "g", "nu", "mu", "p_vapour", "p_atm", "pi"})
# What the evaluation works out, where the readings allow it.
RESULTS: dict[str, Unit] = {
    **dict.fromkeys(("hydraulic_power", "shaft_power", "electrical_power"), UNITS["W"]),
    **dict.fromkeys(("pump_efficiency", "overall_efficiency"), UNITS["%"]),
    "npsh": UNITS["m"],
    "speed": UNITS["1/min"],
}
RESERVED = ("hydraulic_power", "pump_efficiency", "overall_efficiency", "npsh", "pi")
# What the program works out from the first of these sets of columns that a table has.
_DERIVED: dict[str, tuple[set[str], ...]] = {
    "flow": ({"volume", "time"},),
    "p_in": ({"vacuum"},),
    "dp": ({"head"}, {"p_in", "p_out"}),
    "head": ({"dp"},),
    "hydraulic_power": ({"flow", "dp"},),
    "shaft_power": ({"torque", "speed"},),
}


_NO_RESULTS: Mapping[str, NamedResult] = {}


def result_name(name: str) -> str:
    """Return the result that a name may stand for.

    >>> {result_name(name) for name in ("K", "results.K", "{results.K}", "{results.K.groups.elbow}")}
    {'K'}
    """
    if name.startswith("{results."):
        name = name[1:-1].partition(".groups.")[0]
    return name.removeprefix("results.")


def with_results(definitions: Definitions, results: Mapping[str, NamedResult]) -> Definitions:
    """Return definitions that know these results, but for those whose table is still to be measured."""
    names = frozenset(name for name, result in results.items() if result.calculation or result.is_late)
    return replace(definitions, result_names=names, result=results.__getitem__)


@dataclass(frozen=True)
class Definitions:
    """Those of the rig, with those of one measurement or own table laid over them."""

    constants: Mapping[str, Constant] = field(default_factory=dict)
    formulas: Mapping[str, Formula] = field(default_factory=dict)
    tables: Mapping[str, OwnTable] = field(default_factory=dict)  # whose columns formulas may use
    instruments: Mapping[str, Instrument] = field(default_factory=dict)
    wanted: frozenset[str] = frozenset()  # the columns that diagrams and lookups ask for
    speed: tuple[float, Unit] | None = None  # that the measurement states for all its pumps
    taps: Taps = field(default_factory=Taps)
    is_sound: bool = True  # False: one was refused, so that what a table lacks is no news
    result_names: frozenset[str] = frozenset()  # of the named results that formulas may use
    result: Callable[[str], NamedResult] = _NO_RESULTS.__getitem__
    quoted: Mapping[str, tuple[float, Unit]] = field(default_factory=dict)  # the placeholders' values

    def result_called(self, name: str) -> str:
        """Return the result that a name stands for, or "". A known column or a formula goes before it."""
        is_hidden = name in self.formulas or name in self.constants or name in RESULTS or column_type(name)
        is_known = result_name(name) in self.result_names and table_of(name) not in self.tables
        return result_name(name) if is_known and not is_hidden else ""

    def is_planned(self, name: str) -> bool:
        """Tell whether a name is `table.column` of a table that is still to be measured, or waits for one."""
        table = self.tables.get(table_of(name))
        return table is not None and (table.readings is None or name.partition(".")[2] in table.formulas)

    @property
    def from_taps(self) -> set[str]:
        taps = self.taps
        given = {"v_in": taps.inlet_diameter, "v_out": taps.outlet_diameter, "height": taps.height}
        return {name for name, value in given.items() if value is not None}

    def overlaid(self, constants: Mapping[str, Constant], formulas: Mapping[str, Formula]) -> Definitions:
        return replace(
            self,
            constants={name: c for name, c in self.constants.items() if name not in formulas} | {**constants},
            formulas={name: f for name, f in self.formulas.items() if name not in constants} | {**formulas},
        )

    def in_order(self) -> list[Formula]:
        """Return the formulas, each after those that it reads. Refuses a cycle."""
        graph = {name: [n for n in f.reads if n in self.formulas] for name, f in self.formulas.items()}
        try:
            return [self.formulas[name] for name in TopologicalSorter(graph).static_order()]
        except CycleError as error:
            raise self.cycle(error.args[1][::-1]) from None

    def cycle(self, names: list[str]) -> Exception:
        """Return the refusal of a cycle in which each name is worked out from the next."""
        start = next(index for index, name in enumerate(names) if name in self.formulas)
        names = names[start:-1] + names[: start + 1]
        formula = self.formulas[names[0]]
        span = formula.reads.get(names[1], formula.tree.span)
        return formula.refusal(FormulaError(span, "formula_cycle", cycle=" → ".join(names)))

    def available(self, typed: Iterable[str], with_results: bool = False) -> set[str]:
        """Return every name that has values in a table with these columns."""
        names = {*typed, *(RESULTS if with_results else ())}
        names |= {"time" for name in names if column_type(name) is COLUMNS["time"]}
        names |= ({"speed"} if self.speed else set()) | (self.from_taps & {"height"})
        others = {*self.constants, *(FLUID_NAMES - self.formulas.keys()), *self.table_columns()}
        results = (prefix + name for name in self.result_names for prefix in ("", "results."))
        others |= set(filter(self.result_called, results))
        while True:
            known = names | others
            found = {n for n, f in self.formulas.items() if n not in names and known >= f.reads.keys()}
            found |= {name for name, ways in _DERIVED.items() if any(way <= names for way in ways)}
            found |= self.from_taps if "flow" in names else set()
            if found <= names:
                return known
            names |= found

    def table_columns(self) -> set[str]:
        tables = ((name, table.readings) for name, table in self.tables.items())
        columns = {f"{name}.{own}" for name, table in tables if table for own in table.calculation.variables}
        return columns | {f"{name}.{own}" for name, table in self.tables.items() for own in table.constants}

    def usable(self, typed: Collection[str]) -> dict[str, Formula]:
        """Return the formulas whose inputs a table has. One for a known column cannot wait for a result."""
        if not self.formulas:
            return {}
        now, later = self.available(typed), self.available(typed, with_results=True)
        return {
            name: formula
            for name, formula in self.formulas.items()
            if formula.reads.keys() <= (now if name in COLUMNS else later)
        }

    def behind(self, names: Iterable[str]) -> set[str]:
        """Return the names that the formulas of these names read, directly or through others."""
        found: set[str] = set()
        waiting = list(names)
        while waiting:
            if formula := self.formulas.get(waiting.pop()):
                waiting += formula.reads.keys() - found
                found |= formula.reads.keys()
        return found

    def raw_inputs(self) -> list[str]:
        """Return the columns that must be typed for all formulas to hold, in the order of their first use."""
        defined = {
            *self.constants,
            *self.formulas,
            *FLUID_NAMES,
            *RESERVED,
            *self.from_taps,
            *self.result_names,
        }
        reads = (name for formula in self.formulas.values() for name in formula.reads)
        return [name for name in dict.fromkeys(reads) if name not in defined and "." not in name]
