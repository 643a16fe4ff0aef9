"""From a table's numbers to flow and total pressure rise."""

import numpy as np

from labreport.core.errors import Location
from labreport.hydraulics import readings, water
from labreport.i18n.wording import Wording
from labreport.numerics import Array
from labreport.protocol.input_error import InputError, shortened
from labreport.protocol.model import Table, Taps
from labreport.protocol.tables.cells import Numbers, is_readable, read_numbers
from labreport.protocol.tables.spans import spans
from labreport.protocol.tables.typed import TypedTable, has_flow, has_rise, is_optional, is_timing
from labreport.protocol.values.quantities import ParseContext

_MOST_HEADERS = 12
_MOST_ROW_NOTES = 3  # more skipped rows than these share one note


def build_table(typed: TypedTable, at: Location, scope: ParseContext, taps: Taps) -> Table:
    import pandas as pd

    for column in [column for column in typed.columns if is_optional(column.name)]:
        if (column.name == "npsh" and not scope.in_datasheet) or not is_readable(column, typed, scope):
            typed.columns.remove(column)
            typed.ignored.append(column.header.text)
    columns = {numbers.name: numbers for numbers in read_numbers(typed, scope)}
    if not has_flow(columns) or not has_rise(columns):
        raise InputError(at, "no_readings")
    data = {"density": _density(columns, scope)}
    data |= {name: numbers.in_si(data["density"]) for name, numbers in columns.items()}
    _add_flow(data)
    _add_rise(data, taps, at, scope)
    complete = np.isfinite(data["flow"]) & np.isfinite(data["dp"])
    rows: list[int] = (np.flatnonzero(complete) + 1).tolist()
    if not rows:
        raise InputError(at, "no_readings")
    rise = next(columns[name] for name in ("dp", "head", "p_out") if name in columns).typed.cells
    _note_left_out(typed, [(int(i) + 1, rise[i].location) for i in np.flatnonzero(~complete)], at, scope)
    kept = {name: data[name][complete] for name in dict.fromkeys(["flow", "dp", *data])}
    kept = {name: values for name, values in kept.items() if not np.isnan(values).all()}
    described = (numbers.column(rows, scope.fluid.density) for numbers in columns.values())
    return Table(
        frame=pd.DataFrame(kept, index=pd.Index(rows, name="row")),
        columns=tuple(column for column in described if column.cells),
        location=at,
        rows={row: rise[row - 1].location for row in rows},
    )


def _density(columns: dict[str, Numbers], scope: ParseContext) -> Array:
    """Water's density follows each row's temperature, unless the fluid has one of its own."""
    density = np.full(len(next(iter(columns.values())).values), scope.fluid.density)
    if "temperature" in columns and "density" not in scope.fluid.given:
        column = columns["temperature"]
        for index in np.flatnonzero(np.isfinite(column.values)):
            temperature, cell = float(column.values[index]), column.typed.cells[index]
            if not water.TEMPERATURES[0] <= temperature <= water.TEMPERATURES[1]:
                raise InputError(cell.location, "not_liquid", typed=cell.text)
            density[index] = water.density(temperature)
    return density


def _add_flow(data: dict[str, Array]) -> None:
    """Average the timings that were taken. A time of 0 is shut-off, and needs no volume."""
    if "flow" in data:
        return
    timings = np.array([data.pop(name) for name in list(data) if is_timing(name)])
    taken, total = (timings > 0).sum(axis=0), np.nansum(timings, axis=0)
    data["time"] = np.where(np.isnan(timings).all(axis=0), np.nan, total / np.maximum(taken, 1))
    data["flow"] = np.where(data["volume"] == 0, 0.0, readings.timed_flow(data["volume"], data["time"]))


def _add_rise(data: dict[str, Array], taps: Taps, at: Location, scope: ParseContext) -> None:
    if "head" in data:
        data["dp"] = data.pop("head")
    if "dp" in data:
        return
    if "vacuum" in data:
        data["p_in"] = 0.0 - data.pop("vacuum")
    for name, diameter in (("v_in", taps.inlet_diameter), ("v_out", taps.outlet_diameter)):
        if diameter:
            _fill(data, name, readings.velocity(data["flow"], diameter))
    if taps.height is not None:
        _fill(data, "height", np.full_like(data["flow"], taps.height))
    if ("v_in" in data) != ("v_out" in data):
        scope.reader.note("gauges-only", "one_velocity", at)
        del data["v_in" if "v_in" in data else "v_out"]
    elif "v_in" not in data and "height" not in data:
        scope.reader.note("gauges-only", "gauges_only", at)
    height, v_in, v_out = (data.get(name, 0.0) for name in ("height", "v_in", "v_out"))
    data["dp"] = readings.total_rise(data["p_out"] - data["p_in"], data["density"], height, v_in, v_out)


def _fill(data: dict[str, Array], name: str, values: Array) -> None:
    data[name] = np.where(np.isnan(data[name]), values, data[name]) if name in data else values


def _quoted(headers: list[str], words: Wording) -> str:
    shown = [words("notes.quoted", text=shortened(header, 60)) for header in headers[:_MOST_HEADERS]]
    rest = len(headers) - len(shown)
    return words.join([*shown, words("notes.others", count=rest)] if rest else shown)


def _note_left_out(
    typed: TypedTable, skipped: list[tuple[int, Location]], at: Location, scope: ParseContext
) -> None:
    reader = scope.reader
    if typed.ignored:
        headers = _quoted(list(dict.fromkeys(typed.ignored)), reader.words)
        reader.note("ignored-column", "ignored_column", at, count=len(typed.ignored), headers=headers)
    if len(skipped) > _MOST_ROW_NOTES:
        row, location = skipped[0]
        reader.note("skipped-row", "skipped_rows", location, row, rows=spans(row for row, _ in skipped))
        return
    for row, location in skipped:
        reader.note("skipped-row", "skipped_row", location, row, number=row)
