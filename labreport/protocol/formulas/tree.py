"""The tree of a parsed formula. Two trees are equal if they differ only in spacing."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import TypeAlias

from labreport.core.units import NO_UNIT, Unit

Span: TypeAlias = tuple[int, int]  # where a part begins and ends in the formula's text
OF_SEVERAL = ("min", "max", "mean")  # of a column, or of several values in each row


@dataclass(frozen=True)
class _Part:
    span: Span = field(compare=False)


@dataclass(frozen=True)
class Number(_Part):
    digits: str  # as Python writes it
    unit: Unit = NO_UNIT


@dataclass(frozen=True)
class Name(_Part):
    """A constant, a column, a formula or a result; `table.column`; or a quoted `{placeholder}`."""

    name: str


@dataclass(frozen=True)
class Bare(_Part):
    """`h[cm]`: the bare number of a quantity in a unit."""

    value: Tree
    unit: Unit


@dataclass(frozen=True)
class Sum(_Part):
    terms: tuple[Tree, ...]
    signs: tuple[int, ...]  # 1 or -1 for each term


@dataclass(frozen=True)
class Product(_Part):
    factors: tuple[Tree, ...]
    divides: tuple[bool, ...]  # for each factor; never the first


@dataclass(frozen=True)
class Power(_Part):
    base: Tree
    exponent: Tree


@dataclass(frozen=True)
class Call(_Part):
    function: str
    arguments: tuple[Tree, ...]


Tree: TypeAlias = Number | Name | Bare | Sum | Product | Power | Call


class FormulaError(Exception):
    """A mistake at one place of a formula. `reason` names an entry of the wording area `errors`."""

    def __init__(self, span: Span, reason: str, /, guess: str | None = None, **values: object) -> None:
        super().__init__(reason)
        self.span, self.reason, self.guess, self.values = span, reason, guess, values


def children(tree: Tree) -> tuple[Tree, ...]:
    match tree:
        case Bare():
            return (tree.value,)
        case Sum():
            return tree.terms
        case Product():
            return tree.factors
        case Power():
            return tree.base, tree.exponent
        case Call():
            return tree.arguments
    return ()


def replaced(tree: Tree, substitute: Callable[[Tree], Tree | None]) -> Tree:
    """Return a tree in which each outermost part that has a substitute is replaced by it."""
    if other := substitute(tree):
        return other
    parts = tuple(replaced(child, substitute) for child in children(tree))
    match tree:
        case Bare():
            return replace(tree, value=parts[0])
        case Sum():
            return replace(tree, terms=parts)
        case Product():
            return replace(tree, factors=parts)
        case Power():
            return replace(tree, base=parts[0], exponent=parts[1])
        case Call():
            return replace(tree, arguments=parts)
    return tree


def is_quote(name: str) -> bool:
    return name.startswith("{")


def quoted_group(name: str) -> str:
    """Return the group in a name such as `{results.K.groups.elbow}`."""
    return name[1:-1].partition(".groups.")[2] if is_quote(name) else ""


def table_of(name: str) -> str:
    """Return the table in `table.column`, and "" for any other name."""
    return "" if is_quote(name) else name.rpartition(".")[0]


def walk(tree: Tree) -> Iterator[Tree]:
    """Yield a tree and all its parts, from left to right."""
    stack = [tree]
    while stack:
        yield (part := stack.pop())
        stack += reversed(children(part))


def names_in(tree: Tree) -> dict[str, Span]:
    """Return each name that a formula reads, and where it first stands."""
    names: dict[str, Span] = {}
    for part in walk(tree):
        if isinstance(part, Name):
            names.setdefault(part.name, part.span)
    return names


def names_within(tree: Tree, span: Span) -> list[str]:
    """Return the names that stand in one part of a formula's text."""
    return [part.name for part in walk(tree) if isinstance(part, Name) and span[0] <= part.span[0] < span[1]]
