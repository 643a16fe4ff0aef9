"""Columns by name: raw input, and what formulas make of it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import pandas as pd

from labreport.core.units import Unit
from labreport.evaluation.results.base import Result
from labreport.evaluation.results.table import ResultTable, column, table_like
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain
from labreport.protocol.formulas.arithmetic import Fault
from labreport.protocol.formulas.model import Formula


@dataclass(frozen=True, eq=False)
class NamedColumn(Result):
    """One column of a measurement's readings or of an own table."""

    name: str
    unit: Unit  # to print it in
    values: Uncertain[Array] = field(repr=False)  # in SI, in the order of the frame; NaN where it has none
    formula: Formula | None = field(default=None, repr=False)  # that gives it
    faults: tuple[Fault, ...] = field(default=(), repr=False)  # where the formula has no value
    is_constant: bool = False  # its formula reads no column
    by_formula: Array | None = field(default=None, repr=False)  # a typed column as its formula would give it


def columns_table(named: Mapping[str, NamedColumn], rows: pd.DataFrame) -> ResultTable:
    """Return the columns in SI, with the rows of this table."""
    declared = {name: column(one.values, one.unit.kind, unit=one.unit) for name, one in named.items()}
    return table_like(rows, declared)
