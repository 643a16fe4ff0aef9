"""What a formula takes from other tables and from named results."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from labreport.core.names import group_identity
from labreport.protocol.formulas.definitions import Definitions
from labreport.protocol.formulas.functions import is_aggregate, is_lookup
from labreport.protocol.formulas.model import RESULT, Import
from labreport.protocol.formulas.tree import (
    FormulaError,
    Name,
    Tree,
    children,
    is_quote,
    quoted_group,
    table_of,
)
from labreport.protocol.input_error import closest


def result_import(name: Name, definitions: Definitions) -> tuple[Import, tuple[str, ...]] | None:
    """Return a named result with its groups; None while its table is still to be measured."""
    result = definitions.result(definitions.result_called(name.name))
    if result.is_late:
        raise FormulaError(name.span, "result_late")
    if result.calculation is None:
        return None
    group = quoted_group(name.name)
    if not group:
        return Import(result.calculation, RESULT), result.groups
    identities = list(map(group_identity, result.groups))
    if group_identity(group) not in identities:
        guess = closest(group, result.groups)
        raise FormulaError(name.span, "result_unknown_group", guess, group=group, options=list(result.groups))
    return Import(result.calculation, RESULT, group=identities.index(group_identity(group))), ()


def column_import(name: str, definitions: Definitions) -> Import | None:
    """Return `table.column`; None if that table has no such column, or not yet."""
    table, _, column = name.partition(".")
    readings = definitions.tables[table].readings if table in definitions.tables else None
    if readings is None or column not in readings.calculation.variables:
        return None
    key = readings.calculation.variables[column].key
    return Import(readings.calculation, key, table) if readings.calculation.is_early(key) else None


def tables_within(parts: Sequence[Tree], definitions: Definitions) -> dict[str, Name]:
    """Return the tables over whose rows these arguments run, each with its first column among them."""
    found: dict[str, Name] = {}
    for name in (name for part in parts for name in _row_names(part)):
        table = definitions.tables.get(table_of(name.name))
        if table and name.name.partition(".")[2] not in table.constants:
            found.setdefault(table.name, name)
    return found


def _row_names(tree: Tree) -> Iterator[Name]:
    if isinstance(tree, Name) and not is_quote(tree.name):
        yield tree
    if not is_aggregate(tree):
        for child in children(tree)[: 1 if is_lookup(tree) else None]:
            yield from _row_names(child)


def group_positions(wanted: Sequence[str], groups: Sequence[str], part: Tree) -> NDArray[np.intp]:
    """Return where each of the `wanted` groups stands among those for which a part has a value."""
    if not wanted:
        raise FormulaError(part.span, "formula_has_groups", options=list(groups))
    positions = {group_identity(name): position for position, name in enumerate(groups)}
    for name in wanted:
        if group_identity(name) not in positions:
            raise FormulaError(part.span, "result_unknown_group", group=name, options=list(groups))
    return np.array([positions[group_identity(name)] for name in wanted])
