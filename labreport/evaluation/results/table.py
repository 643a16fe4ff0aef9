"""`ResultTable`: a DataFrame that knows each column's kind, and what it rests on."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

import pandas as pd

from labreport.core.doubts import Doubt, Input, RowInput, doubted_row, doubts_of, inputs_of
from labreport.core.result_value import ResultKind, ResultValue
from labreport.core.units import Unit
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain, expanded_uncertainty, standard_uncertainty

RowsOf = tuple[str, str]  # a measurement's id and the name of one of its tables
Row = dict[Any, Any]


@dataclass(frozen=True)
class ColumnResult:
    """What the cells of one column share."""

    kind: ResultKind
    inputs: frozenset[Input]
    unit: Unit | None
    by_row: bool  # each cell rests on its own typed row, and on no other of that table


class ResultTable(pd.DataFrame):
    """Results in SI units. An uncertain column has `u_<name>` and `U_<name>` beside it."""

    _metadata: ClassVar[list[str]] = ["_declared", "_rows_of"]  # pandas hands these on to slices and copies
    _declared: Mapping[str, ColumnResult] = {}
    _rows_of: RowsOf | None = None  # the typed rows that its index counts; None for a curve

    @property
    def _constructor(self) -> type[ResultTable]:
        return ResultTable

    @property
    def _inputs(self) -> frozenset[Input]:
        return inputs_of(*(declared.inputs for declared in _declared_in(self).values()))


@dataclass(frozen=True)
class Rows:
    """A table as an output. Each row may have the authors' own `columns` within it."""

    table: pd.DataFrame
    columns: pd.DataFrame | None = None
    without: tuple[str, ...] = ()  # columns that are left out
    speed_unit: str = "1/min"

    @property
    def is_curve(self) -> bool:
        """Whether it holds points along a curve, which have no row numbers."""
        return getattr(self.table, "_rows_of", None) is None


def column(
    values: Uncertain[Array] | Array | float,
    kind: ResultKind,
    *rests_on: object,
    unit: Unit | None = None,
    by_row: bool = True,
) -> tuple[object, ColumnResult]:
    """Declare a column for `result_table`. Name what it `rests_on` if it was not propagated from that."""
    return values, ColumnResult(kind, inputs_of(values, *rests_on), unit, by_row)


def result_table(
    columns: Mapping[str, object], index: Any = None, rows_of: RowsOf | None = None
) -> ResultTable:
    """Return a table of declared `column`s, and of plain ones such as flags."""
    data: dict[str, object] = {}
    declared = {}
    for name, values in columns.items():
        if isinstance(values, tuple):
            values, declared[name] = values
        data[name] = values.value if isinstance(values, Uncertain) else values
        if isinstance(values, Uncertain):  # an own column that is called `u_x` keeps its values
            data.setdefault(f"u_{name}", standard_uncertainty(values))
            data.setdefault(f"U_{name}", expanded_uncertainty(values))
    return _declaring(ResultTable(data, index), declared, rows_of)


def table_like(rows: pd.DataFrame, columns: Mapping[str, object]) -> ResultTable:
    """Return a table with the rows of another."""
    return result_table(columns, rows.index, getattr(rows, "_rows_of", None))


def with_columns(table: ResultTable, added: Mapping[str, object] | ResultTable) -> ResultTable:
    """Return the table with further columns, which replace those of the same name."""
    more = added if isinstance(added, ResultTable) else table_like(table, added)
    data = {name: values for part in (table, more) for name, values in part.items()}
    return _declaring(ResultTable(data, table.index), {**table._declared, **more._declared}, table._rows_of)


def _declaring(
    table: ResultTable, declared: Mapping[str, ColumnResult], rows_of: RowsOf | None
) -> ResultTable:
    table._declared, table._rows_of = declared, rows_of
    return table


def result_rows(table: pd.DataFrame) -> list[Row]:
    """Return each row with its number as `row`, and a `ResultValue` for each declared column."""
    names, numbers = table.columns.tolist(), table.index.tolist()
    cells = table.to_numpy(dtype=object).tolist()
    rows = [{"row": n, **dict(zip(names, row, strict=True))} for n, row in zip(numbers, cells, strict=True)]
    for name, declared in _declared_in(table).items():
        rows_of = table._rows_of if declared.by_row and declared.inputs else None
        for number, row in zip(numbers, rows, strict=True):
            inputs = declared.inputs
            if rows_of:
                inputs = frozenset([RowInput(*rows_of, columns=declared.inputs, row=number)])
            u, U = (nan_to_none(row.get(prefix + name)) for prefix in ("u_", "U_"))
            beyond = bool(row.get("extrapolated"))
            row[name] = ResultValue(row[name], declared.kind, u, U, beyond, declared.unit, inputs)
    return rows


def result_row(table: pd.DataFrame, position: int) -> Row:
    """Return one of `result_rows`."""
    return result_rows(table.iloc[[position]])[0]


def row_doubts(*tables: pd.DataFrame) -> dict[Hashable, list[Doubt]]:
    """Return the doubts on any cell by the number of its row; under None those on all rows."""
    found: dict[Hashable, list[Doubt]] = {}
    for table in tables:
        for declared in _declared_in(table).values():
            for doubt in doubts_of(declared.inputs):
                number = doubted_row(doubt, getattr(table, "_rows_of", None)) if declared.by_row else None
                found.setdefault(number, []).append(doubt)
    return found


def _declared_in(table: pd.DataFrame) -> dict[str, ColumnResult]:
    declared = table._declared if isinstance(table, ResultTable) else {}
    return {name: declared[name] for name in table.columns.tolist() if name in declared}


def nan_to_none(value: float | None) -> float | None:
    return None if value is None or math.isnan(value) else float(value)
