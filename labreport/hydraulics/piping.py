"""A rig's piping as a graph."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from labreport.numerics.graph import Ends, connected_components

INLET, OUTLET = 0, 1  # the nodes `in` and `out`
Link = tuple[str, str]  # the pipe between two neighbours in a chain


@dataclass(frozen=True)
class Piping:
    """Pumps, valves and pipes, each as an edge from its upstream to its downstream node."""

    nodes: int
    pumps: Mapping[str, Ends]
    valves: Mapping[str, Ends]
    pipes: Mapping[Link, Ends]
    checked: frozenset[str]  # the pumps that have a check valve

    def joined(self, through: Iterable[str]) -> list[int]:
        """Return for each node the lowest one that pipes and these valves or pumps connect it to."""
        passages = (self.valves.get(name) or self.pumps[name] for name in through)
        return connected_components(self.nodes, [*self.pipes.values(), *passages])


def connect(
    chains: Iterable[Sequence[str]],
    pumps: Collection[str],
    valves: Collection[str],
    checked: Iterable[str] = (),
) -> Piping:
    """Build the graph. `A > B` is a pipe from A's outlet to B's inlet, wherever else the two occur.

    >>> connect([("in", "P", "out")], ["P"], []).pipes
    {('in', 'P'): (0, 2), ('P', 'out'): (3, 1)}
    """
    ends = {"in": (INLET, INLET), "out": (OUTLET, OUTLET)}
    count = 2
    links = _links(chains, valves)
    for name in dict.fromkeys(name for link in links for name in link if name not in ends):
        ends[name] = (count, count + 1 if name in pumps or name in valves else count)
        count = ends[name][1] + 1
    return Piping(
        nodes=count,
        pumps={name: ends[name] for name in pumps if name in ends},
        valves={name: ends[name] for name in valves if name in ends},
        pipes={(a, b): (ends[a][1], ends[b][0]) for a, b in links},
        checked=frozenset(checked),
    )


def _links(chains: Iterable[Sequence[str]], valves: Collection[str]) -> list[Link]:
    """List each pipe once. A valve that is written down in both directions still has only two pipes."""
    links: dict[Link, None] = {}
    for chain in chains:
        for a, b in pairwise(chain):
            if (b, a) not in links or not (a in valves or b in valves):
                links[a, b] = None
    return list(links)
