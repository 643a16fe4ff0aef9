"""The few graph algorithms that a rig's piping needs. Nodes are numbers; edges may be parallel."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from typing import TypeVar

Key = TypeVar("Key", bound=Hashable)
Ends = tuple[int, int]


def connected_components(count: int, edges: Iterable[Ends]) -> list[int]:
    """Return, for each node, the lowest node that the edges connect it to (union–find).

    >>> connected_components(4, [(3, 1)])
    [0, 1, 2, 1]
    """
    parent = list(range(count))
    for a, b in edges:
        while parent[a] != a:
            a = parent[a]
        while parent[b] != b:
            b = parent[b]
        parent[max(a, b)] = min(a, b)
    for node in range(count):
        parent[node] = parent[parent[node]]
    return parent


def neighbours(edges: Mapping[Key, Ends]) -> dict[int, list[tuple[Key, int]]]:
    """Return each node's edges, with the node at their other end."""
    found: dict[int, list[tuple[Key, int]]] = defaultdict(list)
    for key, (a, b) in edges.items():
        found[a].append((key, b))
        found[b].append((key, a))
    return found


def shortest_paths(start: int, edges: Mapping[Key, Ends]) -> dict[int, tuple[Key, ...]]:
    """Return a shortest way to each node that can be reached, along edges either way (breadth-first search).

    >>> shortest_paths(0, {"a": (0, 1), "b": (2, 1)})
    {0: (), 1: ('a',), 2: ('a', 'b')}
    """
    around = neighbours(edges)
    ways: dict[int, tuple[Key, ...]] = {start: ()}
    queue = [start]
    for node in queue:
        for key, other in around[node]:
            if other not in ways:
                ways[other] = (*ways[node], key)
                queue.append(other)
    return ways


def biconnected_edges(chosen: Iterable[Key], edges: Mapping[Key, Ends]) -> set[Key]:
    """Return the edges that share a simple loop with a chosen one: its biconnected component.

    >>> sorted(biconnected_edges("a", {"a": (0, 1), "b": (1, 0), "c": (1, 2), "d": (2, 1)}))
    ['a', 'b']
    """
    number = {key: index for index, key in enumerate(edges)}
    ways: dict[int, tuple[Key, ...]] = {}
    for a, _ in edges.values():
        if a not in ways:
            ways |= shortest_paths(a, edges)
    # Each edge closes one loop with the spanning tree, and loops that share an edge form one component.
    loops = {key: set(ways[a]) ^ set(ways[b]) ^ {key} for key, (a, b) in edges.items()}
    in_one_loop = ((number[key], number[other]) for key in edges for other in loops[key])
    block = connected_components(len(edges), in_one_loop)
    wanted = {block[number[key]] for key in chosen}
    return {key for loop in loops.values() for key in loop if block[number[key]] in wanted}
