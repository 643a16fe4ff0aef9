"""Reduces the piping to headers (joined pipes), and branches of pumps and valves between them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from labreport.hydraulics.piping import INLET, OUTLET, Link, Piping
from labreport.numerics.graph import connected_components


@dataclass(frozen=True)
class Part:
    kind: Literal["pump", "valve", "check_valve"]
    name: str  # a check valve has its pump's
    forward: bool = True  # whether it points from its branch's start to the end


@dataclass(frozen=True)
class Branch:
    start: int
    end: int
    parts: tuple[Part, ...] = ()
    pipe: Link | None = None  # of a branch without parts

    def turned(self) -> "Branch":
        parts = tuple(replace(part, forward=not part.forward) for part in reversed(self.parts))
        return replace(self, start=self.end, end=self.start, parts=parts)


def branches_of(piping: Piping) -> tuple[Branch, ...]:
    """Return the branches in the order typed. The headers `in` and `out` are INLET and OUTLET."""
    branches = [Branch(*ends, (Part("valve", name),)) for name, ends in piping.valves.items()]
    for name, ends in piping.pumps.items():
        check = (Part("check_valve", name),) if name in piping.checked else ()
        branches.append(Branch(*ends, (Part("pump", name), *check)))
    branches.sort(key=lambda branch: branch.start)
    header, bare = _headers(piping, branches)
    return _chained([replace(b, start=header[b.start], end=header[b.end]) for b in branches + bare])


def _headers(piping: Piping, branches: Sequence[Branch]) -> tuple[list[int], list[Branch]]:
    """Merge the ends of each pipe, unless it bypasses a part or the whole test section."""
    apart = [(INLET, OUTLET), *((branch.start, branch.end) for branch in branches)]
    inside: list[tuple[int, int]] = []
    bare = []
    for link, ends in piping.pipes.items():
        header = connected_components(piping.nodes, [*inside, ends])
        if any(header[a] == header[b] for a, b in apart):
            bare.append(Branch(*ends, pipe=link))
            apart.append(ends)
        else:
            inside.append(ends)
    return connected_components(piping.nodes, inside), bare


def _chained(branches: list[Branch]) -> tuple[Branch, ...]:
    """Join branches wherever only two meet."""
    degrees = Counter(end for branch in branches for end in (branch.start, branch.end))
    for header in [header for header, degree in degrees.items() if degree == 2 and header > OUTLET]:
        i, j = (index for index, branch in enumerate(branches) if header in (branch.start, branch.end))
        first = branches[i] if branches[i].end == header else branches[i].turned()
        second = branches[j] if branches[j].start == header else branches[j].turned()
        if first.start != second.end:
            whole = Branch(first.start, second.end, first.parts + second.parts, first.pipe or second.pipe)
            branches[i] = whole if branches[i].end == header else whole.turned()
            del branches[j]
    return tuple(branches)
