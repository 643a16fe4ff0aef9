"""A diagram's theory lines: formulas of its x column, worked out between the readings."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from labreport.core.units import UNITS, Unit, from_coherent, to_coherent
from labreport.numerics import Array
from labreport.protocol.formulas.binding import bind
from labreport.protocol.formulas.definitions import RESULTS, Definitions, result_name, with_results
from labreport.protocol.formulas.fluid import density_at
from labreport.protocol.formulas.functions import is_aggregate
from labreport.protocol.formulas.model import GROUP, Calculation, Formula, RowGroups, Variable
from labreport.protocol.formulas.steps import run_steps
from labreport.protocol.formulas.tree import FormulaError, Name, Span, Tree, is_quote, names_in, replaced
from labreport.protocol.formulas.unit_check import dimension_name
from labreport.protocol.input_error import closest
from labreport.protocol.model import Diagram, Measurement, OwnTable, Protocol, Table


class LineValues(NamedTuple):
    y: str  # the quantity on whose axis it is drawn
    values: Array  # a row for each of the table's groups, or a single one


def drawn_from(protocol: Protocol, diagram: Diagram) -> list[OwnTable | Measurement]:
    """Return the own tables or the measurements that a diagram draws."""
    if diagram.tables:
        return [protocol.tables[name] for name in diagram.tables]
    runs = {run.id: run for run in protocol.measurements}
    return [runs[id] for id in diagram.measurements or runs]


def check_lines(protocol: Protocol, diagram: Diagram) -> None:
    """Refuse a line that cannot be worked out for each table or measurement that the diagram draws."""
    for line in diagram.lines.values():
        for holder in drawn_from(protocol, diagram):
            line_values(protocol, diagram, line, holder, np.ones(2))


def line_values(
    protocol: Protocol, diagram: Diagram, line: Formula, holder: OwnTable | Measurement, x: Array
) -> LineValues | None:
    """Return a line's values at `x`, with the constants of one table or measurement. Raises `InputError`.

    Returns None if that lacks the diagram's columns, or while an input is still to be measured.
    """
    table = holder.readings or getattr(holder, "suction_test", None)
    if table is None:
        return None
    variables = {**table.calculation.variables}
    if isinstance(holder, Measurement):
        variables = {name: Variable(f"?{name}", unit) for name, unit in RESULTS.items()} | variables
    axes = {name: variables[name].unit for name in (*diagram.y, *diagram.y2) if name in variables}
    if diagram.x is None or diagram.x not in variables or not axes:
        return None
    rows = _LineRows(protocol, holder, table, variables, diagram.x, x)
    calculation = rows.bound(line)
    if calculation is None:
        return None
    y = _axis_for(line, calculation.variables[line.name].unit, axes)
    if line.unit is None:  # the axis's unit tells revolutions from radians
        calculation = rows.bound(replace(line, unit=axes[y])) or calculation
    key, unit = calculation.variables[line.name]
    values = run_steps(calculation, [key])[0][key]
    values = from_coherent(to_coherent(values, unit), axes[y])
    return LineValues(y, np.broadcast_to(values, len(rows.codes)).reshape(-1, len(x)))


def _axis_for(line: Formula, unit: Unit, axes: Mapping[str, Unit]) -> str:
    """Return the first quantity that has the line's unit, or else its dimension."""
    fitting = [name for name in axes if axes[name].dimension == unit.dimension]
    if not fitting:
        wanted = [dimension_name(axis.dimension) for axis in axes.values()]
        found = dimension_name(unit.dimension)
        raise line.refusal(FormulaError(line.tree.span, "line_unit", found=found, options=wanted))
    same = [name for name in fitting if line.unit and axes[name].symbol == line.unit.symbol]
    return (same or fitting)[0]


class _LineRows:
    """The rows over which a line is worked out: all of `x`, once for each group."""

    def __init__(
        self,
        protocol: Protocol,
        holder: OwnTable | Measurement,
        table: Table,
        variables: Mapping[str, Variable],
        x_name: str,
        x: Array,
    ) -> None:
        self.protocol, self.table, self.variables, self.x_name = protocol, table, variables, x_name
        self.table_name = holder.name if isinstance(holder, OwnTable) else ""
        count = len(table.calculation.groups) or 1
        self.x, self.codes = np.tile(x, count), np.repeat(np.arange(count), len(x))
        of_rig = Definitions(protocol.rig.constants, protocol.rig.formulas, protocol.tables)
        self.definitions = with_results(of_rig.overlaid(holder.constants, holder.formulas), protocol.results)

    def bound(self, line: Formula) -> Calculation | None:
        line = self._with_table_aggregates(line)
        columns: dict[str, tuple[Array, Unit]] = {}
        formulas: dict[str, Formula] = {}
        for name, span in line.reads.items():
            try:
                if not self._collect(name, span, columns, formulas):
                    return None
            except FormulaError as error:
                raise line.refusal(error) from None
        # Under other names, the columns get none of the steps that a `head` or a `time` gets in a table.
        aliases = {name: f"column {name}" for name in columns}
        typed = {aliases[name]: column for name, column in columns.items()}
        fluid, temperature = self.protocol.fluid, self._temperature()
        typed["temperature"] = (temperature, UNITS["°C"])
        constants = {name: one for name, one in self.definitions.constants.items() if name not in columns}
        formulas[line.name] = line
        definitions = replace(self.definitions, constants=constants, formulas=formulas)
        groups = RowGroups(self.table.calculation.groups, self.codes, np.ones(len(self.x), bool))
        density, barometer = density_at(fluid, temperature), self.protocol.test.barometer
        calculation = bind(typed, aliases, density, definitions, fluid, barometer, groups)
        return calculation if line.name in calculation.variables else None

    def _collect(
        self, name: str, span: Span, columns: dict[str, tuple[Array, Unit]], formulas: dict[str, Formula]
    ) -> bool:
        """Gather the columns and formulas behind a name in the line, and tell whether all are measured."""
        definitions = self.definitions
        if name in columns or name in formulas:
            return True
        if (values := self._column(name)) is not None:
            columns[name] = (values, self.variables[name].unit)
        elif name in definitions.formulas and not self.table.column(name):
            formula = formulas[name] = self._with_table_aggregates(definitions.formulas[name])
            return all(self._collect(read, span, columns, formulas) for read in formula.reads)
        elif name in self.variables or is_quote(name):
            raise FormulaError(span, "line_reads_column", x=self.x_name)
        elif name not in (known := definitions.available(())):
            if definitions.is_planned(name) or result_name(name) in self.protocol.results:
                return False
            raise FormulaError(span, "formula_unknown_name", closest(name, sorted({*known, *self.variables})))
        return True

    def _column(self, name: str) -> Array | None:
        """Return the values of x, or of a column that has only one value in each group."""
        if name not in self.variables:
            return None
        calculation, key = self.table.calculation, self.variables[name].key
        if key == self.variables[self.x_name].key:
            return self.x
        if key.startswith("?") or not calculation.is_early(key):
            return None
        values, codes = np.broadcast_arrays(run_steps(calculation, [key])[0][key], calculation.given[GROUP])
        by_group = np.full(self.codes.max() + 1, np.nan)
        by_group[codes] = values
        return by_group[self.codes] if np.array_equal(by_group[codes], values) else None

    def _temperature(self) -> Array:
        """Return the temperatures for the fluid's properties: the rows' mean, unless they follow from x."""
        if (values := self._column("temperature")) is not None:
            return values
        frame = self.table.frame
        return np.full(len(self.x), frame["temperature"].mean() if "temperature" in frame else np.nan)

    def _with_table_aggregates(self, formula: Formula) -> Formula:
        """Let each aggregate run over the table's readings, and not over the line's points."""

        def of_table(part: Tree) -> Tree | None:
            if not (isinstance(part, Name) and part.name in self.variables):
                return None
            return replace(part, name=f"{self.table_name}.{part.name}")

        def substitute(part: Tree) -> Tree | None:
            if not is_aggregate(part):
                return None
            if not self.table_name and names_in(part).keys() & self.variables.keys():
                raise formula.refusal(FormulaError(part.span, "line_reads_column", x=self.x_name))
            return replaced(part, of_table)

        return replace(formula, tree=replaced(formula.tree, substitute))
