"""How a warning reaches the results that rest on what it doubts.

Every calculated value remembers its `Input`s. A finding puts a `Doubt` on an input, and so on all of them.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

DOUBTED = "‡"


@dataclass(frozen=True, order=True)
class DoubtedCell:
    """A typed cell that is probably wrong."""

    measurement: str
    table: str  # `readings`, `system` or `suction_test`
    row: int
    column: str


@dataclass(frozen=True)
class Doubt:
    """One finding's objection to an input."""

    code: str  # of the finding
    measurement: str | None
    cell: DoubtedCell | None = None  # None: it concerns the input as a whole


@dataclass(eq=False)
class Input:
    """Something that results rest on: typed columns, or an assumption such as a run's circuit.

    Findings come after the results, so `doubts` is filled in last, by `evaluation.doubts`.
    """

    measurement: str | None
    part: str  # a table's name, or the assumption: `curve`, `circuit`, `speed`, `scaling` or `trimming`
    names: frozenset[str] = frozenset()  # the columns of a table
    doubts: set[Doubt] = field(default_factory=set)

    def all_doubts(self) -> Iterable[Doubt]:
        return self.doubts


@dataclass(eq=False)
class RowInput(Input):
    """One row of the table `part`. It has the doubts on its `columns`, except those on the other rows."""

    columns: frozenset[Input] = frozenset()
    row: int = 0

    def all_doubts(self) -> Iterable[Doubt]:
        found = (doubt for given in self.columns for doubt in given.all_doubts())
        return [
            doubt for doubt in found if doubted_row(doubt, (self.measurement, self.part)) in (None, self.row)
        ]


def doubted_row(doubt: Doubt, table: tuple[str | None, str] | None) -> int | None:
    """Return the row that a doubt is about; None unless it is about one row of this measurement's table."""
    cell = doubt.cell
    return cell.row if cell and (cell.measurement, cell.table) == table else None


def inputs_of(*results: object) -> frozenset[Input]:
    """Return what these values, tables and result objects rest on, also within tuples and mappings."""
    found: set[Input] = set()
    for result in results:
        if isinstance(result, Input):
            found.add(result)
        elif (inputs := getattr(result, "_inputs", None)) is not None:
            found |= inputs
        elif isinstance(result, tuple | list | frozenset):
            found |= inputs_of(*result)
        elif isinstance(result, Mapping):
            found |= inputs_of(*result.values())
    return frozenset(found)


def doubts_of(*results: object) -> tuple[Doubt, ...]:
    """Return the doubts on anything that these results rest on, in a fixed order."""
    return in_order(doubt for given in inputs_of(*results) for doubt in given.all_doubts())


def in_order(doubts: Iterable[Doubt]) -> tuple[Doubt, ...]:
    """Return each doubt once, by measurement and row."""

    def place(doubt: Doubt) -> tuple[str, str, tuple[DoubtedCell, ...]]:
        return doubt.measurement or "", doubt.code, (doubt.cell,) if doubt.cell else ()

    return tuple(sorted(set(doubts), key=place))


def warning_codes(doubts: Iterable[Doubt]) -> tuple[str, ...]:
    return tuple(sorted({doubt.code for doubt in doubts}))


def doubted_cells(*results: object) -> tuple[DoubtedCell, ...]:
    """Return the outliers that any of the results rests on, in order."""
    doubts = doubts_of(*results)
    return tuple(sorted(doubt.cell for doubt in doubts if doubt.cell and doubt.code == "outlier"))


class MarkedText(str):
    """A printed value with its ‡, or the sentence that `explains` one. It keeps the doubts behind it."""

    doubts: tuple[Doubt, ...]
    explains: bool

    def __new__(cls, text: str, doubts: tuple[Doubt, ...] = (), explains: bool = False) -> MarkedText:
        marked = super().__new__(cls, text)
        marked.doubts, marked.explains = doubts, explains
        return marked
