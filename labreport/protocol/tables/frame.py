"""From a table's numbers to its frame: flow and total pressure rise, or an own table's columns."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from labreport.core.columns import COLUMNS, column_type, names_with_role
from labreport.core.errors import Location
from labreport.core.units import UNITS, Unit
from labreport.numerics import Array
from labreport.protocol.formulas.aggregates import check_aggregates
from labreport.protocol.formulas.binding import bind
from labreport.protocol.formulas.fluid import density_at
from labreport.protocol.formulas.model import COUNTED, DENSITY, Calculation, RowGroups
from labreport.protocol.formulas.steps import frame_columns, run_steps, with_fixed_aggregates
from labreport.protocol.input_error import InputError
from labreport.protocol.model import Table, UnusedColumn
from labreport.protocol.tables import checks, notes
from labreport.protocol.tables.cells import Numbers, is_readable, read_numbers
from labreport.protocol.tables.groups import group_column, row_groups
from labreport.protocol.tables.naming import Naming
from labreport.protocol.tables.typed import TypedColumn, TypedTable, is_timing
from labreport.protocol.values.quantities import ParseContext, is_head

_POWERS = ("shaft_power", "electrical_power", "torque")


def build_table(typed: TypedTable, at: Location, scope: ParseContext, naming: Naming) -> Table:
    import pandas as pd

    grouping = group_column(typed, scope.group_by)
    for column in [c for c in typed.columns if c.optional and not is_readable(c, typed, scope)]:
        typed.leave_out(column)
    columns = {numbers.name: numbers for numbers in read_numbers(typed, scope)}
    if "no_value" in typed.causes.values() and not naming.is_complete([c.typed for c in columns.values()]):
        raise InputError(at, "no_stored_values")
    if not columns or not (naming.is_own_table or naming.is_complete([c.typed for c in columns.values()])):
        raise InputError(at, "no_own_readings" if naming.is_own_table else "no_readings")
    complete = np.any([np.isfinite(numbers.values) for numbers in columns.values()], axis=0)
    groups = row_groups(grouping, columns, complete, scope.excluded)
    calculation = _calculation(columns, groups, scope, naming)
    if not naming.is_own_table and _is_signed_vacuum(calculation, columns):
        header = columns["vacuum"].typed.header
        scope.reader.note("vacuum-sign", "vacuum_sign", header.location, header=header.text)
        columns = {n.name: n for n in (_as_p_in(n) if n.name == "vacuum" else n for n in columns.values())}
        calculation = _calculation(columns, groups, scope, naming)
    if calculation.early_aggregates and not naming.is_own_table:
        calculation = _counting_complete_rows(calculation)
    check_aggregates(calculation)
    values, faults = run_steps(calculation, calculation.frame_keys.values())
    data = frame_columns(calculation, values)
    if not naming.is_own_table:
        checks.check_formulas(calculation, values, faults, columns)
        complete = np.isfinite(data["flow"]) & np.isfinite(data["dp"])
    checks.check_instruments(columns, calculation, scope)
    if not complete.any():
        raise InputError(at, "no_readings")
    cells = _leading_column(calculation, columns).typed.cells

    def table_of(kept: NDArray[np.bool_], calculation: Calculation) -> Table:
        rows: list[int] = (np.flatnonzero(kept) + 1).tolist()
        filled = {name: column[kept] for name, column in data.items() if not np.isnan(column[kept]).all()}
        described = (numbers.column(rows, scope.fluid.density) for numbers in columns.values())
        given = {key: v[kept] if np.ndim(v) and "." not in key else v for key, v in calculation.given.items()}
        unused = ((header, {r: texts[r - 1] for r in rows if texts[r - 1]}) for header, texts in typed.unused)
        return Table(
            frame=pd.DataFrame(filled, index=pd.Index(rows, name="row")),
            columns=tuple(column for column in described if column.cells),
            location=at,
            rows={row: cells[row - 1].location for row in rows},
            unused=tuple(UnusedColumn(header, texts) for header, texts in unused if texts),
            skipped=frozenset((np.flatnonzero(~kept) + 1).tolist()),
            calculation=replace(calculation, given=given),
            group_by=_group_name(grouping, columns),
        )

    table = table_of(complete, calculation)
    notes.note_ambiguities(columns, scope)
    notes.note_missing_two_pi(table, scope)
    notes.note_gaps(typed, table.rows, scope)
    if naming.is_own_table:
        return table
    has_power = np.any([np.isfinite(data[name]) for name in _POWERS if name in data], axis=0)
    power_only = has_power & np.isfinite(data["flow"]) & ~complete & scope.takes_power_only
    notes.note_fraction_as_percent(columns, scope)
    notes.note_assumptions(table, scope)
    left_out = defaultdict(list)
    for index in np.flatnonzero(~complete).tolist():
        cause = "power_only" if power_only[index] else typed.causes.get(index + 1, "skipped")
        left_out[cause].append((index + 1, cells[index].location))
    for cause, located in left_out.items():
        notes.note_rows(cause, located, scope)
    notes.note_ignored(typed, table, scope, naming)
    if not power_only.any():
        return table
    return replace(table, power_only=table_of(power_only, with_fixed_aggregates(calculation)))


def _group_name(column: TypedColumn | None, columns: Mapping[str, Numbers]) -> str:
    """Return the name of a column of numbers, and the header of one of words."""
    if column is None:
        return ""
    return column.name if column.name and column.name in columns else column.header_with_unit


def _counting_complete_rows(calculation: Calculation) -> Calculation:
    """Keep the rows that lack flow or Δp out of a measurement's aggregates, as they are out of its frame."""
    flow, dp = (calculation.frame_keys[name] for name in ("flow", "dp"))
    values, _ = run_steps(calculation, [flow, dp])
    counted = values[COUNTED] & np.isfinite(values[flow] + values[dp])
    return (
        replace(calculation, given={**calculation.given, COUNTED: counted}) if counted.any() else calculation
    )


def _calculation(
    columns: dict[str, Numbers], groups: RowGroups, scope: ParseContext, naming: Naming
) -> Calculation:
    aliases = {numbers.typed.alias: name for name, numbers in columns.items() if numbers.typed.alias}

    def bound(temperature: Array | float) -> Calculation:
        density = density_at(scope.fluid, np.broadcast_to(temperature, len(groups.codes)))
        typed = {name: (n.in_si(density), _in_formulas(n)) for name, n in columns.items()}
        return bind(typed, aliases, density, naming.definitions, scope.fluid, scope.barometer, groups)

    if "temperature" in columns and "density" not in scope.fluid.given:
        checks.check_temperatures(columns["temperature"], scope.fluid)
    if scope.fluid.is_gas:
        checks.refuse_heads_of_gas(columns)
    calculation = bound(columns["temperature"].values if "temperature" in columns else np.nan)
    if "=temperature" in calculation.steps and not naming.is_own_table:
        calculation = bound(run_steps(calculation, ["=temperature"])[0]["=temperature"])
    return replace(calculation, frame_keys=_frame_keys(calculation, columns, naming.is_own_table))


def _is_signed_vacuum(calculation: Calculation, columns: Mapping[str, Numbers]) -> bool:
    """Tell whether a vacuum was written with its dial's minus sign: never positive, and falling with flow.

    A pump that is fed under pressure has a negative vacuum too, but that rises with the flow.
    """
    if "vacuum" not in columns or not calculation.rise_is_from_gauges:
        return False
    key = calculation.frame_keys["flow"]
    flow, vacuum = np.broadcast_arrays(run_steps(calculation, [key])[0][key], columns["vacuum"].values)
    read = np.isfinite(flow) & np.isfinite(vacuum)
    flow, vacuum = flow[read], vacuum[read]
    varies = read.any() and np.ptp(vacuum) > 0 and np.ptp(flow) > 0
    return bool(varies and vacuum.max() <= 0 and np.corrcoef(flow, vacuum)[0, 1] < -0.7)


def _as_p_in(vacuum: Numbers) -> Numbers:
    """Return a signed vacuum as the inlet pressure that it is. Formulas still find it by its typed name."""
    typed = replace(vacuum.typed, name="p_in", alias=vacuum.typed.alias or "vacuum")
    return replace(vacuum, name="p_in", typed=typed)


def _in_formulas(numbers: Numbers) -> Unit:
    """Return the unit of a column's values as formulas see them: pressures are gauge pressures, not heads."""
    unit = numbers.unit
    if is_head(unit, numbers.measure):
        return UNITS["Pa"]
    return UNITS[unit.symbol.removesuffix(" abs")] if unit.absolute else unit


def _frame_keys(
    calculation: Calculation, columns: Mapping[str, Numbers], is_own_table: bool
) -> dict[str, str]:
    variables, steps = calculation.variables, calculation.steps
    formulas = [key[1:] for key, step in steps.items() if step.formula and key[0] == "="]
    if is_own_table:
        early = [name for name in formulas if calculation.is_early(f"={name}")]
        return {name: variables[name].key for name in (*columns, *early)}
    used = calculation.needed_for([variables["flow"].key, variables["dp"].key])
    direct = not calculation.rise_is_from_gauges
    terms = [] if direct else [n for n in names_with_role("correction") if f"={n}" in used]
    names = [*columns, *(name for name in formulas if name in COLUMNS), "time", "p_in", *terms]
    keys = {"flow": variables["flow"].key, "dp": variables["dp"].key, DENSITY: DENSITY}
    for name in names:
        lone_velocity = not direct and name in ("v_in", "v_out") and variables[name].key not in used
        folded = name in ("head", "vacuum") or (is_timing(name) and name != "time")
        if name in variables and not folded and not lone_velocity:
            keys.setdefault(name, "speed" if name == "speed" and name in columns else variables[name].key)
    return keys


def _leading_column(calculation: Calculation, columns: Mapping[str, Numbers]) -> Numbers:
    """Return the column by whose cells a row is located: the one that gives its Δp."""
    needed = calculation.needed_for([calculation.frame_keys.get("dp", DENSITY)])
    own = [name for name in columns if column_type(name) is None]
    names = [name for name in ("dp", "head", "p_out", *own, *columns) if name in needed and name in columns]
    return columns[names[0]] if names else next(iter(columns.values()))
