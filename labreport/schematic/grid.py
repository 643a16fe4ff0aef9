"""Arranges the piping on a grid: headers as vertical lines from left to right, and branches on rows.

Any graph can be drawn so. A seeded local search looks for few crossings and short headers.
"""

import random
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from labreport.hydraulics.piping import INLET, OUTLET
from labreport.schematic.network import Branch

_TRIALS_PER_BRANCH = 60
_MOST_TRIALS = 1500
_CROSSING, _PUMP_LEFTWARD, _ROW, _VALVE_LEFTWARD = 20, 12, 3, 1  # what each costs; a row of header costs 1


@dataclass(frozen=True)
class PipingGrid:
    headers: tuple[int, ...]  # from left to right
    branches: tuple[tuple[Branch, int], ...]  # each pointing to the right, with its row from the top
    spans: Mapping[int, tuple[int, int]]  # each header's first and last row

    def crossed_by(self, branch: Branch, row: int) -> list[int]:
        between = self.headers[self.headers.index(branch.start) + 1 : self.headers.index(branch.end)]
        return [header for header in between if self.spans[header][0] < row < self.spans[header][1]]


@lru_cache(maxsize=32)
def arrange(branches: tuple[Branch, ...]) -> PipingGrid:
    """Return the best grid that the search finds. The typed order stays unless another is better."""
    chance = random.Random(0)
    best = headers, order = _downstream(branches), list(branches)
    lowest = _cost(headers, order)
    for _ in range(min(_TRIALS_PER_BRANCH * (len(branches) - 1), _MOST_TRIALS)):
        trial = _varied(headers, order, chance)
        if (cost := _cost(*trial)) <= lowest:
            headers, order = trial
            if cost < lowest:
                best, lowest = trial, cost
    headers, order = best
    rows, spans = _stacked(headers, order)
    rightward = (b if headers.index(b.start) < headers.index(b.end) else b.turned() for b in order)
    return PipingGrid(tuple(headers), tuple(zip(rightward, rows, strict=True)), spans)


def _downstream(branches: Sequence[Branch]) -> list[int]:
    """Order the headers along the flow, as far as loops allow."""
    seen = {OUTLET}
    finished: list[int] = []

    def visit(header: int) -> None:
        if header not in seen:
            seen.add(header)
            for branch in reversed(branches):
                if branch.start == header:
                    visit(branch.end)
            finished.append(header)

    for header in (INLET, *(end for branch in branches for end in (branch.start, branch.end))):
        visit(header)
    return [INLET, *(header for header in reversed(finished) if header != INLET), OUTLET]


def _varied(headers: list[int], order: list[Branch], chance: random.Random) -> tuple[list[int], list[Branch]]:
    """Move a header, or a few neighbouring branches, to another place."""

    def pick(count: int) -> int:
        return int(chance.random() * count)  # random() alone is the same in every version of Python

    if len(headers) > 3 and pick(3) == 0:
        inner = headers[1:-1]
        header = inner.pop(pick(len(inner)))
        inner.insert(pick(len(inner) + 1), header)
        return [INLET, *inner, OUTLET], order
    first = pick(len(order))
    last = first + 1 + pick(3)
    rest = order[:first] + order[last:]
    place = pick(len(rest) + 1)
    return headers, rest[:place] + order[first:last] + rest[place:]


def _stacked(headers: list[int], order: list[Branch]) -> tuple[list[int], dict[int, tuple[int, int]]]:
    """Put each branch on the highest row that lies below the earlier ones along its length."""
    rank = {header: index for index, header in enumerate(headers)}
    free = [0] * len(headers)
    rows = []
    spans = {INLET: (0, 0), OUTLET: (0, 0)}  # the return line joins them on the top row
    for branch in order:
        left, right = sorted((rank[branch.start], rank[branch.end]))
        row = max(free[left:right])
        free[left:right] = [row + 1] * (right - left)
        rows.append(row)
        for header in (branch.start, branch.end):
            top, bottom = spans.get(header, (row, row))
            spans[header] = (min(top, row), max(bottom, row))
    return rows, spans


def _cost(headers: list[int], order: list[Branch]) -> int:
    rows, spans = _stacked(headers, order)
    rank = {header: index for index, header in enumerate(headers)}
    extents = [spans[header] for header in headers]
    cost = _ROW * max(rows) + sum(bottom - top for top, bottom in extents)
    for branch, row in zip(order, rows, strict=True):
        start, end = rank[branch.start], rank[branch.end]
        between = extents[min(start, end) + 1 : max(start, end)]
        cost += _CROSSING * sum(top < row < bottom for top, bottom in between)
        for part in branch.parts:
            if part.forward != (start < end):
                cost += _PUMP_LEFTWARD if part.kind == "pump" else _VALVE_LEFTWARD
    return cost
