"""The kinds of table that a measurement can have, each named by its key in the protocol."""

from collections.abc import Iterator, Sequence
from typing import Literal, get_args

from labreport.protocol.model import Measurement, Table

TableKind = Literal["readings", "points", "suction_test"]
TABLE_KINDS: tuple[TableKind, ...] = get_args(TableKind)
IN_SYSTEM: TableKind = "points"  # it stands under `system`, and the others under the measurement itself


def table_of(measurement: Measurement, kind: TableKind) -> Table | None:
    holder = measurement.system if kind == IN_SYSTEM else measurement
    table: Table | None = getattr(holder, kind) if holder else None
    return table


def tables_by_kind(measurement: Measurement) -> dict[TableKind, Table]:
    return {kind: table for kind in TABLE_KINDS if (table := table_of(measurement, kind))}


def pump_tables(measurement: Measurement) -> list[Table]:
    """Return the tables that were read on the pump, and not on the system."""
    return [table for kind, table in tables_by_kind(measurement).items() if kind != IN_SYSTEM]


def has_pump_rows(measurement: Measurement) -> bool:
    return any(not table.frame.empty for table in pump_tables(measurement))


def main_table(measurement: Measurement) -> Table | None:
    """Return the readings, or else the table in their place. `exclude` counts its rows."""
    return next(iter(pump_tables(measurement)), None)


def all_tables(measurements: Sequence[Measurement]) -> Iterator[tuple[Measurement, Table]]:
    """Yield every table with its measurement, kind after kind."""
    for kind in TABLE_KINDS:
        for measurement in measurements:
            if table := table_of(measurement, kind):
                yield measurement, table
