"""The fewest valves to turn so that a circuit becomes the wanted one.

The search branches only on valves of which one has to be turned: those on an open way between two places that
must be apart, or the shut ones round a place that lacks a connection.
"""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations, count, permutations

from labreport.hydraulics.circuit import Circuit, Shape
from labreport.hydraulics.nesting import Nesting, are_alike
from labreport.hydraulics.piping import INLET, OUTLET
from labreport.numerics.graph import Ends, shortest_paths

Turns = frozenset[str]

_MOST_WORK = 40_000  # pipes and steps of all settings in one search: enough for every setting of nine valves
_GREED = 3  # in the second search, how many turns one obstacle is taken to be worth


@dataclass(frozen=True)
class Goal:
    """Every running pump delivers."""

    shape: Shape | None = None  # None: connected in any way
    through_idle: bool = False  # whether water may pass idle pumps
    nesting: Nesting | None = None  # of a mixed shape

    def met_by(self, circuit: Circuit) -> bool:
        if not circuit.traced or circuit.shape is None or self.shape not in (None, circuit.shape):
            return False
        if self.nesting and not are_alike(self.nesting, circuit.nesting):
            return False
        return self.through_idle or not (circuit.leaking or circuit.obstructing)


@dataclass(frozen=True)
class Ways:
    """Equally short ways to a goal."""

    options: tuple[Turns, ...]
    certain: bool  # False: the search was cut short, so there may be a (shorter) way


def turned(circuit: Circuit, valves: Turns) -> Circuit:
    return replace(circuit, open_valves=circuit.open_valves ^ valves)


def ways_to(goal: Goal, circuit: Circuit) -> Ways:
    """Search by number of turns; where that takes too long, head for the fewest obstacles."""
    ways = _search(goal, circuit, greed=0)
    if ways.options or ways.certain:
        return ways
    for start in (frozenset(), circuit.open_valves):  # from here, or else from all valves shut
        if found := _search(goal, turned(circuit, start), _GREED).options:
            return Ways((_pruned(goal, circuit, found[0] ^ start),), certain=False)
    return ways


def _search(goal: Goal, circuit: Circuit, greed: int) -> Ways:
    age = count()
    queue: list[tuple[int, int, Turns]] = [(0, next(age), frozenset())]
    seen = {queue[0][2]}
    found: list[Turns] = []
    work = 0
    while work < _MOST_WORK:
        if not queue or (found and (greed or queue[0][0] > len(found[0]))):
            return Ways(tuple(found), certain=True)
        turns = heapq.heappop(queue)[2]
        trial = turned(circuit, turns)
        work += len(trial.piping.pipes) + trial.effort if trial.traced else _MOST_WORK
        obstacles = [[valve for valve in valves if valve not in turns] for valves in _obstacles(goal, trial)]
        if not obstacles and goal.met_by(trial):
            found.append(turns)
            continue
        distance = len(obstacles) + len(trial.leaking + trial.obstructing) if greed else 0
        for valve in min(obstacles, key=len, default=_by_promise(trial) if not obstacles else []):
            if (more := turns | {valve}) not in seen:
                seen.add(more)
                heapq.heappush(queue, (len(more) + greed * distance, next(age), more))
    return Ways(tuple(found), certain=False)


def _by_promise(circuit: Circuit) -> list[str]:
    """Return all valves, those next to an idle pump that carries water first."""
    piping, node = circuit.piping, circuit.piping.joined(())
    near = {node[end] for pump in circuit.leaking + circuit.obstructing for end in piping.pumps[pump]}
    near -= {node[INLET], node[OUTLET]}
    return sorted(piping.valves, key=lambda valve: near.isdisjoint(node[end] for end in piping.valves[valve]))


def _pruned(goal: Goal, circuit: Circuit, turns: Turns) -> Turns:
    for valve in sorted(turns):
        if goal.met_by(turned(circuit, turns - {valve})):
            return _pruned(goal, circuit, turns - {valve})
    return turns


def _obstacles(goal: Goal, circuit: Circuit) -> Iterator[list[str]]:
    """Yield lists of valves; in each list, at least one has to be turned."""
    piping = circuit.piping
    pumps = [piping.pumps[pump] for pump in circuit.running]
    node = piping.joined(circuit.open_valves)
    if touching := [(a, b) for a, b in _apart(goal, pumps) if node[a] == node[b]]:
        fixed = piping.joined(())
        passages = {
            v: (fixed[a], fixed[b]) for v, (a, b) in piping.valves.items() if v in circuit.open_valves
        }
        ways = {start: shortest_paths(start, passages) for start in {fixed[a] for a, _ in touching}}
        yield from (list(ways[fixed[a]][fixed[b]]) for a, b in touching)
    if goal.through_idle:
        node = piping.joined(circuit.open_valves | (piping.pumps.keys() - circuit.running))
    for place, partners in _together(goal, pumps):
        if all(node[place] != node[partner] for partner in partners):
            yield [
                v
                for v, (a, b) in piping.valves.items()
                if (node[a] == node[place]) != (node[b] == node[place])
            ]


def _apart(goal: Goal, pumps: list[Ends]) -> Iterator[Ends]:
    """Yield the nodes that no open way may connect."""
    yield INLET, OUTLET
    for inlet, outlet in pumps:
        yield from ((inlet, outlet), (INLET, outlet), (OUTLET, inlet))
    if goal.shape == "parallel":
        yield from ((first[1], second[0]) for first, second in permutations(pumps, 2))
    if goal.shape == "series":
        yield from (
            (first[side], second[side]) for first, second in combinations(pumps, 2) for side in (0, 1)
        )


def _together(goal: Goal, pumps: list[Ends]) -> Iterator[tuple[int, list[int]]]:
    """Yield each node that needs a connection, with the nodes that would do."""
    yield INLET, [inlet for inlet, _ in pumps]
    yield OUTLET, [outlet for _, outlet in pumps]
    for pump in pumps:
        others = [] if goal.shape == "parallel" else [other for other in pumps if other != pump]
        yield pump[0], [INLET, *(outlet for _, outlet in others)]
        yield pump[1], [OUTLET, *(inlet for inlet, _ in others)]
