"""Which formulas a campaign uses, where, and with which numbers in a sample row."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from labreport.evaluation.formulas import named_columns
from labreport.evaluation.results.run import Run
from labreport.protocol.formulas.model import COUNTED, Calculation, Constant, Formula, NamedResult, Step
from labreport.protocol.formulas.steps import evaluate_step, run_steps
from labreport.protocol.model import Table
from labreport.protocol.table_kinds import tables_by_kind
from labreport.report.context import Context


@dataclass(frozen=True, eq=False)
class Place:
    """One table in which a formula is worked out."""

    table: Table
    run: Run | None  # None for an own table
    name: str  # the own table's, or the kind of a measurement's table
    values: Mapping[str, Any] = field(repr=False)  # by the keys of the table's calculation
    keys: tuple[str, ...]  # of the formulas that count in it

    def sample(self, key: str) -> int | None:
        """Return the position of a row in which a formula has a value: a sound one at a middling flow."""
        frame = self.table.frame
        usable = np.isfinite(np.broadcast_to(self.values[key], len(frame)))
        readings = self.run.readings if self.run and self.name == "readings" else None
        if readings and (usable & readings.trusted).any():
            usable = usable & readings.trusted
        elif (counted := usable & self.values[COUNTED]).any():
            usable = counted
        order = np.argsort(frame["flow"].to_numpy(), kind="stable") if self.run else np.arange(len(frame))
        rows = order[usable[order]]
        return int(rows[len(rows) // 2]) if len(rows) else None


@dataclass(eq=False)
class Use:
    """One formula, and the tables that it holds in."""

    key: str  # to refer to its equation by
    formula: Formula
    places: list[Place]

    @property
    def step(self) -> Step:
        return self.places[0].table.calculation.steps[f"={self.formula.name}"]

    def constants(self) -> Iterator[Constant]:
        for place in self.places:
            yield from constants_of(place.table.calculation, f"={self.formula.name}")


def constants_of(calculation: Calculation, key: str) -> Iterator[Constant]:
    """Yield the constants that stand in one formula, also within its aggregates."""
    for read in calculation.steps[key].inputs:
        if read in calculation.constants:
            yield calculation.constants[read]
        elif read in calculation.imports:
            yield from calculation.imports[read].calculation.constants.values()
        elif read[0] == "(":
            yield from constants_of(calculation, read)


def bound_results(report: Context) -> dict[str, NamedResult]:
    """Return the named results that can be worked out, by the key of their equation."""
    results = {
        **report.protocol.results,
        **{name: one.source for name, one in report.results.results.items()},
    }
    return {f"result-{name}": result for name, result in results.items() if result.calculation}


def uses_of(report: Context) -> list[Use]:
    """Return each formula once, after those that it builds on."""
    uses: dict[Formula, Use] = {}
    for place in _places(report):
        for key in place.keys:
            formula = place.table.calculation.steps[key].formula
            assert formula
            namesakes = sum(other.name == formula.name for other in uses)
            name = f"own-{formula.name}" + (f"-{namesakes + 1}" if namesakes else "")
            uses.setdefault(formula, Use(name, formula, [])).places.append(place)
    return list(uses.values())


def has_bound(uses: list[Use]) -> bool:
    """Tell whether a formula is at the edge of its range in some row, as a root is at zero."""
    for use in uses:
        for place in use.places:
            step = place.table.calculation.steps[f"={use.formula.name}"]
            zeros = [key for key in step.inputs if np.ndim(place.values[key]) and "." not in key]
            below = {key: np.where(place.values[key] == 0, -1e-9, place.values[key]) for key in zeros}
            faults = evaluate_step(step, {**place.values, **below})[1]
            if any(fault.reason == "root" for fault in faults) and not evaluate_step(step, place.values)[1]:
                return True
    return False


def _places(report: Context) -> Iterator[Place]:
    for name, own in report.protocol.tables.items():
        if own.readings and own.readings.computed:
            yield _place(own.readings, None, name, {})
    for run in report.runs:
        measurement = run.measurement
        if (table := measurement.readings) and any(column.formula for column in run.columns.values()):
            late = [
                key[1:] for step in table.calculation.steps.values() for key in step.inputs if key[0] == "?"
            ]
            results = named_columns(report.protocol, run, late)
            yield _place(
                table, run, "readings", {f"?{n}": column.values.value for n, column in results.items()}
            )
        for kind, table in tables_by_kind(measurement).items():
            if kind != "readings" and table.computed:
                yield _place(table, run, kind, {})


def _place(table: Table, run: Run | None, name: str, results: Mapping[str, Any]) -> Place:
    calculation = table.calculation
    if run and name == "readings":
        wanted = [f"={column.name}" for column in run.columns.values() if column.formula]
    else:
        wanted = list(calculation.frame_keys.values())
    keys = tuple(calculation.formulas_for(wanted))
    return Place(table, run, name, run_steps(calculation, keys, results)[0], keys)
