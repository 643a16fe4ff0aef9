"""Whether two values of a form say the same, however their numbers are written."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from labreport.protocol.values.measures import COLUMNS
from labreport.protocol.values.numerals import is_blank, numeral
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.values.spelling import unit_named
from labreport.web.draft.form import TABLE, Column, Path
from labreport.web.draft.tables import name_of

RowFacts = frozenset[tuple[str, object]]  # what a row says: its cells by column, and whether it is excluded


def is_table(value: Any) -> bool:
    return isinstance(value, dict) and TABLE in value


def is_mapping(value: Any) -> bool:
    return isinstance(value, dict) and TABLE not in value


def is_filled(value: Any) -> bool:
    if is_table(value):
        return value[TABLE]["locked"] or any(any(row["cells"]) for row in value[TABLE]["rows"])
    if isinstance(value, dict):
        return any(map(is_filled, value.values()))
    if isinstance(value, list):
        return any(map(is_filled, value))
    return bool(value)


def tables_in(value: Any, path: Path = ()) -> Iterator[tuple[Path, dict[str, Any]]]:
    """Yield each table in a tree that has values, with its path."""
    if is_table(value):
        if is_filled(value):
            yield path, value[TABLE]
    elif isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from tables_in(inner, (*path, key))


def meaning(value: Any, scope: ParseContext) -> object:
    """Return what is equal for two values that say the same."""
    if is_table(value):
        return row_facts(value[TABLE], scope)
    if isinstance(value, dict):
        return {key: meaning(inner, scope) for key, inner in value.items() if is_filled(inner)}
    if isinstance(value, list):
        return [meaning(item, scope) for item in value if is_filled(item)]
    return text_meaning(value or "")


@lru_cache(maxsize=4096)
def text_meaning(text: str, bare_unit: str = "") -> object:
    """Return a number's value in SI units, or else the text's words.

    >>> text_meaning("0,5 bar") == text_meaning("500", "mbar"), text_meaning("1,200") == text_meaning("1.2")
    (True, False)
    """
    found = numeral(text)
    if found is None:
        return " ".join(text.split())
    spelt = found.unit or bare_unit
    unit = unit_named(spelt) if spelt else None
    if found.doubtful:  # it may have thousands
        return found.digits, unit or spelt
    if unit is None:
        return found.value, spelt
    return f"{found.value * unit.factor + unit.offset:.12g}", unit.kind, unit.absolute


def bare_unit_of(column: Column, scope: ParseContext) -> str:
    """Return the unit of a column's bare numbers."""
    measure = COLUMNS.get(column.name.rstrip("0123456789"))
    unit = scope.unit_for(measure) if measure else None
    return column.unit or (unit.symbol if unit else "")


def row_facts(table: dict[str, Any], scope: ParseContext) -> list[RowFacts]:
    if table["locked"]:
        return [frozenset({("", table["kept"])})]
    columns = [Column.model_construct(**column) for column in table["columns"]]
    heads = [(name_of(column) or column.header, bare_unit_of(column, scope)) for column in columns]
    rows = []
    for row in table["rows"]:
        cells = zip(heads, row["cells"], strict=False)
        facts = {(name, text_meaning(text, unit)) for (name, unit), text in cells if not is_blank(text)}
        if facts and row["excluded"] is not None:
            facts |= {("⊘", ""), ("⊘", row["excluded"])}
        if facts:
            rows.append(frozenset(facts))
    return rows


def holds_rows(whole: list[RowFacts], part: list[RowFacts]) -> bool:
    """Tell whether a table says all that another does, in the same order."""
    remaining = iter(whole)
    return all(any(row <= other for other in remaining) for row in part)


def shares_most_rows(first: list[RowFacts], second: list[RowFacts]) -> bool:
    """Tell whether two tables look like versions of one."""
    if holds_rows(first, second) or holds_rows(second, first):
        return True
    return 2 * len(set(first) & set(second)) > min(len(first), len(second))


def holds_text(whole: str, part: str) -> bool:
    return f" {' '.join(part.split())} " in f" {' '.join(whole.split())} "
