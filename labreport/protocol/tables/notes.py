"""Notes on what was left out of a table, or assumed for it."""

from collections.abc import Mapping

import numpy as np

from labreport.core.errors import Location
from labreport.i18n.wording import Wording
from labreport.protocol.input_error import shortened
from labreport.protocol.model import Table
from labreport.protocol.tables.cells import Numbers
from labreport.protocol.tables.naming import Naming
from labreport.protocol.tables.spans import spans
from labreport.protocol.tables.typed import TypedTable
from labreport.protocol.values.quantities import ParseContext

_LEAST_SETTING = 1.5  # %
_MOST_HEADERS = 12
_MOST_ROW_NOTES = 3  # more skipped rows than these share one note


def note_assumptions(table: Table, scope: ParseContext) -> None:
    reader, calculation = scope.reader, table.calculation
    if table.from_gauges:
        if ("v_in" in calculation.variables) != ("v_out" in calculation.variables):
            reader.note("gauges-only", "one_velocity", table.location)
        elif "v_in" not in calculation.variables and "height" not in calculation.variables:
            reader.note("gauges-only", "gauges_only", table.location)
    gauges = [
        column
        for column in table.typed_for("dp")
        if column.unit.kind == "pressure" or column.name[:2] == "p_"
    ]
    mixed = len({column.unit.absolute for column in gauges}) > 1
    if scope.barometer is None and (mixed or "@p_atm" in calculation.given):
        reader.note("assumed-barometer", "assumed_barometer", table.location)


def note_fraction_as_percent(columns: Mapping[str, Numbers], scope: ParseContext) -> None:
    """Warn of a speed of 0.8 % from an XLS file, which does not tell that it shows the cell as 80 %."""
    speed = columns.get("speed")
    if speed and speed.unit.symbol == "%" and np.nanmax(speed.values) <= _LEAST_SETTING:
        for cell in [cell for cell in speed.typed.cells if cell.style == "number" and cell.text][:1]:
            scope.reader.note("unknown-speed", "fraction_as_percent", cell.location, typed=cell.text)


def note_rows(key: str, skipped: list[tuple[int, Location]], scope: ParseContext) -> None:
    """Name the rows that are left out for one cause: `skipped`, `power_only`, or a mark of their sheet."""
    if len(skipped) > _MOST_ROW_NOTES:
        row, location = skipped[0]
        scope.reader.note("skipped-row", f"{key}_rows", location, row, rows=spans(row for row, _ in skipped))
        return
    for row, location in skipped:
        scope.reader.note("skipped-row", f"{key}_row", location, row, number=row)


def note_ignored(typed: TypedTable, table: Table, scope: ParseContext, naming: Naming) -> None:
    """Name the columns that are not used, and offer the formula that would give a power from them."""
    if not typed.ignored:
        return
    used = {column.header.text for column in typed.columns}
    headers = [c.lettered if c.header.text in used else c.header.text for c in typed.ignored]
    has_power = {"shaft_power", "electrical_power", "torque"} & set(table.frame)
    lines = "" if has_power or naming.in_datasheet else naming.recipe("power", typed.ignored)
    quoted = _quoted(list(dict.fromkeys(headers)), scope.reader.words)
    scope.reader.note(
        "ignored-column", "ignored_column", table.location, remedy=lines, count=len(headers), headers=quoted
    )


def _quoted(headers: list[str], words: Wording) -> str:
    shown = [words("notes.quoted", text=shortened(header, 60)) for header in headers[:_MOST_HEADERS]]
    rest = len(headers) - len(shown)
    return words.join([*shown, words("notes.others", count=rest)] if rest else shown)
