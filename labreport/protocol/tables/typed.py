"""A table's columns as they were typed, and the choice of those that count."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field

from labreport.core.columns import COLUMNS, column_type, names_with_role
from labreport.core.errors import Location
from labreport.core.units import Unit
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.yaml.nodes import Scalar

_GAUGE_TERMS = set(names_with_role("gauge", "correction"))


@dataclass
class TypedColumn:
    header: Scalar
    name: str | None
    unit: str | Unit = ""  # as the header spells it, or as the key `units` of a file sets it
    cells: list[Scalar] = field(default_factory=list)
    letter: str = ""  # in a file or a pasted table


@dataclass
class TypedTable:
    columns: list[TypedColumn]  # those that count, of equal length
    ignored: list[str]  # the others' headers
    in_lists: bool = False  # typed in YAML, where a comma between digits is never one of thousands
    spare: Callable[[], list[TypedColumn]] = list  # a grid's other columns, split on request


def is_timing(name: str | None) -> bool:
    return bool(name and name.startswith("time"))


def has_flow(names: Collection[str | None]) -> bool:
    return "flow" in names or ("volume" in names and any(map(is_timing, names)))


def has_rise(names: Collection[str | None]) -> bool:
    return "dp" in names or "head" in names or ("p_out" in names and ("p_in" in names or "vacuum" in names))


def is_essential(name: str | None) -> bool:
    """Tell whether a column, once chosen, gives the flow or the pressure rise."""
    known = column_type(name or "")
    return known is not None and known.is_essential


def is_optional(name: str | None) -> bool:
    """Tell whether a column is left out, and not refused, where it cannot be read."""
    return name in names_with_role("record", "datasheet")


def choose(columns: Sequence[TypedColumn], at: Location) -> tuple[list[TypedColumn], list[str]]:
    """Return the columns that count and the others' headers. What was read directly goes before the rest."""
    names = {column.name for column in columns}
    if not has_flow(names) or not has_rise(names):
        raise missing_column(columns, at)
    spare: set[str | None] = {None}
    if "flow" in names:
        spare |= {"volume", *filter(is_timing, names)}
    elif any(is_timing(name) and name != "time" for name in names):
        spare.add("time")
    if "dp" in names or "head" in names:
        spare |= _GAUGE_TERMS | ({"head"} if "dp" in names else set())
    chosen = [column for column in columns if column.name not in spare]
    _check_unique(chosen)
    used = {column.header.text for column in chosen}
    ignored = (column for column in columns if column.name in spare and column.header.text)
    return chosen, [_lettered(c) if c.header.text in used else c.header.text for c in ignored]


def _lettered(column: TypedColumn) -> str:
    return f"{column.header.text} ({column.letter})" if column.letter else column.header.text


def missing_column(columns: Sequence[TypedColumn], at: Location) -> InputError:
    names = {column.name for column in columns}
    headers = [column.header.text for column in columns if column.header.text]
    reason = "no_rise_column" if has_flow(names) else "no_flow_column"
    for column in columns:
        guess = None if column.name else closest(column.header.text.partition(" ")[0], COLUMNS.keys() - names)
        if is_essential(guess):
            return InputError(column.header.location, reason, guess, headers=headers)
    return InputError(at, reason, headers=headers)


def _check_unique(columns: list[TypedColumn]) -> None:
    seen: dict[str | None, TypedColumn] = {}
    for column in columns:
        name = "p_in" if column.name == "vacuum" else column.name
        if (first := seen.setdefault(name, column)) is not column:
            both = [_lettered(first), _lettered(column)]
            values = {"name": name, "first": both[0], "second": both[1], "letter": first.letter}
            raise InputError(
                column.header.location, "two_columns_in_grid" if first.letter else "two_columns", **values
            )
