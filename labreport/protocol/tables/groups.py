"""Which group each row of a table belongs to, and which rows count in its aggregates."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from labreport.core.names import normalize_name
from labreport.protocol import limits
from labreport.protocol.formulas.model import RowGroups
from labreport.protocol.formulas.parser import canonical_name
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.tables.cells import Numbers
from labreport.protocol.tables.grid import texts_of
from labreport.protocol.tables.headers import split_label
from labreport.protocol.tables.typed import TypedColumn, TypedTable
from labreport.protocol.values.numerals import is_blank
from labreport.protocol.yaml.nodes import Scalar


def group_column(table: TypedTable, name: Scalar | None) -> TypedColumn | None:
    """Return the column that `group_by` names, by its name or by its whole header."""
    if name is None:
        return None
    for column in table.columns:
        if _is_called(column, name):
            return column
    options = [column.name for column in table.columns if column.name]
    raise InputError(
        name.location, "unknown_group_column", closest(name.text, options), typed=name.text, options=options
    )


def keep_group_column(column: TypedColumn, name: Scalar | None) -> TypedColumn:
    """Name the column that `group_by` means. In a file or a pasted table, a column of words has no name."""
    if name is None or column.name or not _is_called(column, name):
        return column
    return replace(column, name=canonical_name(name.text))


def _is_called(column: TypedColumn, name: Scalar) -> bool:
    names = (column.name, column.alias, column.header.text, split_label(column.header.text)[0])
    is_same_word = not column.name and normalize_name(name.text) == normalize_name(column.header.text)
    return name.text in names or canonical_name(name.text) in names or is_same_word


def row_groups(
    column: TypedColumn | None,
    numbers: Mapping[str, Numbers],
    complete: NDArray[np.bool_],
    excluded: Sequence[range],
) -> RowGroups:
    """Return the groups of the `complete` rows. `Elbow` and `elbow`, or 5 and 5.0, are one group."""
    counted = complete.copy()
    for rows in excluded:
        counted[rows.start - 1 : rows.stop - 1] = False
    codes = np.zeros(len(complete), dtype=np.intp)
    if column is None:
        return RowGroups((), codes, counted)
    numeric = numbers.get(column.name or "")
    texts = numeric.digits if numeric else texts_of(column.cells)
    by_text: dict[str, int] = {}
    names: dict[object, str] = {}
    for position in np.flatnonzero(complete).tolist():
        text = texts[position]
        if text not in by_text:
            if is_blank(text):
                raise InputError(
                    column.cells[position].location, "no_group", row=position + 1, header=column.header.text
                )
            name = " ".join(text.split())
            identity = float(text) if numeric else name.casefold()
            names.setdefault(identity, name)
            by_text[text] = list(names).index(identity)
            if len(names) > limits.GROUPS:
                raise InputError(column.header.location, "too_many_groups", limit=limits.GROUPS)
        codes[position] = by_text[text]
    return RowGroups(tuple(names.values()), codes, counted)
