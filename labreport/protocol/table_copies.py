"""A loaded table written anew, with nothing else of the file that it came from."""

import csv
import io

from labreport.protocol.model import Column, Table
from labreport.protocol.tables.headers import split_label
from labreport.protocol.values.numerals import numeral
from labreport.protocol.yaml.writer import InlineList, Value

_NO_READING = "-"
_READ_AS_THOUSANDS = ("Pa", "kg/m³", "1/min")  # units in which the loader may take 1.200 for 1200


def empty_columns(table: Table) -> dict[str, Value]:
    """Return a table's headers, as a protocol plans it."""
    headers = [*_group_words(table), *(_header(column, table) for column in table.columns)]
    return {header: InlineList() for header in headers}


def _group_words(table: Table) -> dict[str, dict[int, str]]:
    """Return the column of words by which a table is grouped, if there is one."""
    return {one.header: dict(one.cells) for one in table.unused if one.header == table.group_by}


def as_csv(table: Table) -> bytes:
    """Return the columns that were read, with their typed digits. Each row keeps its number."""
    cells = _group_words(table)
    for part in filter(None, (table, table.power_only)):
        for column in part.columns:
            cells.setdefault(_header(column, table), {}).update(_unambiguous(column))
    rows = range(1, max(row for column_cells in cells.values() for row in column_cells) + 1)
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(cells)
    writer.writerows([digits.get(row, _NO_READING) for digits in cells.values()] for row in rows)
    return text.getvalue().encode()


def _header(column: Column, table: Table) -> str:
    """Keep the symbol by which formulas call a column, and name the unit."""
    label = split_label(column.header)[0]
    name = label if not column.own and label in table.calculation.variables else column.name
    return f"{name} in {column.unit.symbol}" if column.unit.symbol else name


def _unambiguous(column: Column) -> dict[int, str]:
    """Return a column's cells, with `1.200e0` for `1.200` where that could be read as 1200."""
    has_hundreds = any(abs(float(digits)) >= 100 for digits in column.cells.values())
    if not has_hundreds and column.unit.symbol.removesuffix(" abs") not in _READ_AS_THOUSANDS:
        return dict(column.cells)
    return {row: f"{digits}e0" if _is_doubtful(digits) else digits for row, digits in column.cells.items()}


def _is_doubtful(digits: str) -> bool:
    found = numeral(digits)
    return found is not None and found.doubtful
