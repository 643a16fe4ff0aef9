"""How pumps are connected, as groups in series and in parallel within each other."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import permutations
from typing import Literal, TypeAlias

from labreport.numerics.graph import Ends

GroupKind = Literal["parallel", "series"]
SIGNS: Mapping[GroupKind, str] = {"parallel": "||", "series": "+"}


@dataclass(frozen=True)
class Group:
    """Two or more pumps or groups. As text it is its formula."""

    kind: GroupKind
    parts: tuple[Nesting, ...]

    def __str__(self) -> str:
        terms = (f"({part})" if isinstance(part, Group) else part for part in self.parts)
        return f" {SIGNS[self.kind]} ".join(terms)


Nesting: TypeAlias = str | Group  # a pump's name, or a group


def group(kind: GroupKind, parts: Iterable[Nesting]) -> Nesting:
    """Join parts. A group of the same kind is dissolved, and a lone part stays as it is.

    >>> print(group("series", [group("parallel", "AB"), group("series", "CD")]))
    (A || B) + C + D
    """
    members: list[Nesting] = []
    for part in parts:
        members += part.parts if isinstance(part, Group) and part.kind == kind else [part]
    return members[0] if len(members) == 1 else Group(kind, tuple(members))


def shape_of(nesting: Nesting) -> Literal["single", "parallel", "series", "mixed"]:
    if isinstance(nesting, str):
        return "single"
    return "mixed" if any(isinstance(part, Group) for part in nesting.parts) else nesting.kind


def renamed(nesting: Nesting, names: Mapping[str, str]) -> Nesting:
    if isinstance(nesting, str):
        return names.get(nesting, nesting)
    return Group(nesting.kind, tuple(renamed(part, names) for part in nesting.parts))


def normal_form(nesting: Nesting) -> Nesting:
    """Sort every group, so that circuits with the same curve are equal.

    >>> print(normal_form(group("series", ["C", group("parallel", "BA")])))
    (A || B) + C
    """
    if isinstance(nesting, str):
        return nesting
    return Group(nesting.kind, tuple(sorted(map(normal_form, nesting.parts), key=str)))


def are_alike(one: Nesting, other: Nesting | None) -> bool:
    """Whether two circuits differ in nothing but the order within their groups."""
    return other is not None and normal_form(one) == normal_form(other)


def nesting_between(pumps: Mapping[str, Ends], inlet: int, outlet: int) -> Nesting | None:
    """Reduce a graph of pumps by joining neighbours. Return None if it is no nesting, as a bridge is.

    >>> print(nesting_between({"A": (0, 2), "B": (0, 2), "C": (2, 1)}, 0, 1))
    (A || B) + C
    """
    edges: list[tuple[Nesting, Ends]] = list(pumps.items())
    while len(edges) > 1:
        if not _join_two(edges, (inlet, outlet)):
            return None
    nesting, ends = edges[0]
    return nesting if ends == (inlet, outlet) else None


def _join_two(edges: list[tuple[Nesting, Ends]], terminals: Ends) -> bool:
    """Replace two edges that lie side by side, or one behind the other, by their group."""
    nodes = [node for _, ends in edges for node in ends]
    for first, second in permutations(range(len(edges)), 2):
        (one, (start, middle)), (other, ends) = edges[first], edges[second]
        if ends == (start, middle):
            edges[first] = group("parallel", (one, other)), ends
        elif ends[0] == middle and middle not in terminals and nodes.count(middle) == 2:
            edges[first] = group("series", (one, other)), (start, ends[1])
        else:
            continue
        del edges[second]
        return True
    return False
