"""Reduces a campaign's own tables and named results to what the comparisons need."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from labreport.core.names import group_identity
from labreport.evaluation.results.run import Results
from labreport.i18n.scale import Scale
from labreport.protocol.display import Display
from labreport.protocol.formulas.model import RESULT, Calculation
from labreport.protocol.model import OwnTable, Protocol
from labreport.protocol.starter_values import are_starter_values
from labreport.review.typed_columns import TypedColumn, gauge_step_in_si

_MOST_ROWS = 60  # of a longer table, the first ones are compared
_AVERAGING = ("mean", "slope", "slope0", "intercept")  # these hardly depend on which rows were taken


@dataclass(frozen=True, eq=False)
class TypedTable:
    """An own table's readings, in the order in which they were typed."""

    name: str
    title: str
    columns: Mapping[str, TypedColumn]

    @property
    def rows(self) -> frozenset[tuple[str, ...]]:
        cells = (self.columns[name].values.tolist() for name in sorted(self.columns))
        return frozenset(tuple(map(str, row)) for row in zip(*cells, strict=True))


@dataclass(frozen=True, eq=False)
class KeyValue:
    """A named result, or one group's value of it."""

    key: tuple[object, ...]  # what it shares with the same result of another protocol
    label: str
    value: float
    expanded: float  # its uncertainty; 0 where that is unknown
    scale: Scale
    depends_on_range: bool  # as a largest value or a sum does on the settings that were chosen
    reference: "KeyValue | None" = None  # the plan's, where it was compared with that
    reference_limit: float = np.inf

    @property
    def off_reference(self) -> bool:
        return self.reference is not None and abs(self.value - self.reference.value) > self.reference_limit


def tables_to_measure(protocol: Protocol) -> list[OwnTable]:
    """Return the own tables without those of the rig, and without the calibrations that are given."""
    own = (table for name, table in protocol.tables.items() if name not in protocol.rig.tables)
    return [table for table in own if not (table.is_calibration and table.readings)]


def measured_tables(protocol: Protocol) -> list[OwnTable]:
    """Return the tables that have readings of the authors' own."""
    return [it for it in tables_to_measure(protocol) if it.readings and not are_starter_values(it.readings)]


def typed_tables(protocol: Protocol) -> tuple[TypedTable, ...]:
    return tuple(map(_typed_table, measured_tables(protocol)))


def _typed_table(table: OwnTable) -> TypedTable:
    assert table.readings
    rows, columns = table.readings.frame.index[:_MOST_ROWS].tolist(), {}
    for column in table.readings.columns:
        if column.cells and not column.for_all_rows:
            factor = column.unit.factor
            # Rounded, so that a cell is the same number in any unit.
            values = [float(f"{factor * float(column.cells.get(row, 'nan')):.10g}") for row in rows]
            step = gauge_step_in_si(column, factor)
            columns[column.name] = TypedColumn(np.array(values), column.unit, factor, step)
    return TypedTable(table.name, table.caption or table.name, columns)


def key_values(results: Results) -> tuple[KeyValue, ...]:
    """Return the named results that have an uncertainty; none while there are made-up readings."""
    if any(finding.code == "starter-values" for finding in results.findings):
        return ()
    show, found = Display(results.protocol), []
    for name, result in results.results.items():
        calculation = result.source.calculation
        functions = set(_aggregate_functions(calculation, RESULT)) if calculation else set()
        depends_on_range = not functions.issubset(_AVERAGING)
        for group, value in result.values.items():
            if value.u:
                key = (name, group_identity(group), result.unit.dimension)
                label = f"{name} ({group})" if group else name
                scale = show.scale_of(result.unit)
                found.append(KeyValue(key, label, float(value), value.U or 0.0, scale, depends_on_range))
    return tuple(found)


def _aggregate_functions(calculation: Calculation, key: str) -> Iterator[str]:
    """Yield the functions over rows that a value rests on, also through other tables and results."""
    for needed in calculation.needed_for([key]):
        step, imported = calculation.steps.get(needed), calculation.imports.get(needed)
        if step and step.aggregate:
            yield step.aggregate.call.function
        if imported:
            yield from _aggregate_functions(imported.calculation, imported.key)
