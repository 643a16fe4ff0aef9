"""The columns of efficiencies that a table has as typed."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from labreport.numerics import Array
from labreport.protocol.model import Table
from labreport.protocol.values.numerals import numeral

_EFFICIENCY = re.compile(
    r"efficien|wirkungsgrad|rendimiento|eficiencia|rendement|(?<![^\W_])(eta|eff|η)(?![a-z]{2})", re.I
)
_OF_A_PART = re.compile(r"motor|drive|antrieb|volumetri|mechani|mecánic", re.IGNORECASE)
_OVERALL = re.compile(r"overall|total|gesamt|global|wire|system|ges\b", re.IGNORECASE)


class TypedEfficiency(NamedTuple):
    header: str
    values: Array  # fractions; NaN for an empty cell
    is_overall: bool  # the header says that it includes the motor


def is_efficiency(header: str) -> bool:
    """Tell whether a header names the efficiency of the pump, with or without its motor."""
    return bool(_EFFICIENCY.search(header) and not _OF_A_PART.search(header))


def typed_efficiencies(table: Table, rows: Collection[int]) -> Iterator[TypedEfficiency]:
    """Yield each column of efficiencies with its values in these rows."""
    for header, cells in _efficiency_columns(table):
        fractions = _fractions([cells.get(row, "") for row in rows])
        yield TypedEfficiency(header, fractions, bool(_OVERALL.search(header)))


def _efficiency_columns(table: Table) -> Iterator[tuple[str, Mapping[int, str]]]:
    """Yield the header and cells of each typed efficiency. One that gives the power would agree by itself."""
    inputs = table.calculation.needed_for(
        key for key, step in table.calculation.steps.items() if step.formula
    )
    drawn = [column for column in table.columns if column.own and column.name not in inputs]
    for header, cells in [(c.header, c.cells) for c in table.unused] + [(c.header, c.cells) for c in drawn]:
        if is_efficiency(header):
            yield header, cells


def _fractions(texts: list[str]) -> Array:
    """Return typed efficiencies as fractions. They are percentages if any is above 1."""
    numbers = np.array([found.value if (found := numeral(text)) else np.nan for text in texts])
    return numbers / 100 if (numbers > 1).any() else numbers
