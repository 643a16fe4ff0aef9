"""The circuit that open valves and running pumps leave of a rig's piping.

Pipes and open valves have no resistance, so they merge their ends into one node. What remains is a small
graph of pumps, closed by the return line from `out` to `in`. Water moves on the loops through a running pump.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import Literal

from labreport.hydraulics.nesting import Nesting, group, nesting_between
from labreport.hydraulics.piping import INLET, OUTLET, Link, Piping
from labreport.numerics.graph import Ends, biconnected_edges

Shape = Literal["single", "parallel", "series", "mixed"]
Loop = tuple[tuple[str, ...], ...]  # step by step, the pumps that lie side by side
Steps = Mapping[int, Mapping[int, tuple[str, ...]]]  # from node to node to the pumps that let water pass

_RETURN = ">"  # the return line; no name in a chain can be this
_MOST_STEPS = 20_000  # along all loops; only a mesh of dozens of pumps takes more


@dataclass(frozen=True)
class Circuit:
    """Where the water goes. Pumps are listed in the order of `running` or of the rig."""

    piping: Piping
    running: tuple[str, ...]
    open_valves: frozenset[str]

    @property
    def effort(self) -> int:
        """How many steps it took to follow the water."""
        return len(self._ways)

    @property
    def traced(self) -> bool:
        """Whether every way was followed to its end. If not, nothing else here can be relied on."""
        return self.effort < _MOST_STEPS

    @cached_property
    def delivering(self) -> tuple[str, ...]:
        """The running pumps that drive water from `in` to `out`."""
        return tuple(pump for pump in self.running if any(map(_returns, self._loops[pump])))

    @cached_property
    def shorted(self) -> tuple[str, ...]:
        """The running pumps that open valves bridge, so that they pump in a circle."""
        failing = [pump for pump in self.running if pump not in self.delivering]
        if not failing or self._node[OUTLET] not in _reached(self._steps, INLET):
            return ()
        connected = biconnected_edges([_RETURN], self._edges(self.piping.pumps))
        unbridged = biconnected_edges([_RETURN], {**self._pump_ends, _RETURN: (self._node[OUTLET], INLET)})
        return tuple(pump for pump in failing if pump in connected and pump not in unbridged)

    @property
    def cut_off(self) -> tuple[str, ...]:
        """The running pumps with no way from `in` to `out` in their direction of delivery."""
        return tuple(pump for pump in self.running if pump not in self.delivering + self.shorted)

    @cached_property
    def leaking(self) -> tuple[str, ...]:
        """The idle pumps through which delivered water runs back to the suction side."""
        return self._idle_on([loop for loop in self._loops_of(self.delivering) if not _returns(loop)])

    @cached_property
    def obstructing(self) -> tuple[str, ...]:
        """The other idle pumps that the delivered water passes."""
        return tuple(p for p in self._idle_on(self._loops_of(self.delivering)) if p not in self.leaking)

    @cached_property
    def shape(self) -> Shape | None:
        """How the running pumps are connected, or None unless they all deliver."""
        if not self.running or self.delivering != self.running:
            return None
        if len(self.running) == 1:
            return "single"
        longest = max(map(len, self._stages))
        return "parallel" if longest == 1 else "series" if longest == len(self.running) else "mixed"

    @property
    def order(self) -> tuple[str, ...]:
        """The running pumps; in series, in the order in which the water passes them."""
        if self.shape != "series":
            return self.running
        return tuple(stage[0] for stage in max(self._stages, key=len))

    @cached_property
    def nesting(self) -> Nesting | None:
        """The running pumps as groups in series and in parallel; None where they make none."""
        if self.shape is None:
            return None
        if self.shape != "mixed":
            return group("series" if self.shape == "series" else "parallel", self.order)
        # Where the water has no other way, it passes idle pumps as it would a pipe.
        for node in (self._node, self.piping.joined((*self.open_valves, *self.obstructing))):
            ends = {pump: (node[a], node[b]) for pump, (a, b) in self.piping.pumps.items()}
            if found := nesting_between({pump: ends[pump] for pump in self.running}, INLET, node[OUTLET]):
                return found
        return None

    @cached_property
    def wet_pumps(self) -> frozenset[str]:
        """The pumps that carry water, running or not."""
        steps = (step for loop in self._loops_of(self.running) for step in loop)
        return frozenset(pump for step in steps for pump in step if pump != _RETURN)

    @property
    def wet_valves(self) -> frozenset[str]:
        return frozenset(valve for valve in self.open_valves if valve in self._wet)

    @property
    def wet_pipes(self) -> frozenset[Link]:
        return frozenset(link for link in self.piping.pipes if link in self._wet)

    @property
    def flowing(self) -> bool:
        """Whether water passes the return line, and so the flow meter."""
        return _RETURN in self._wet and bool(self.delivering or self.shorted)

    @cached_property
    def _wet(self) -> set[str | Link]:
        return biconnected_edges(self.wet_pumps, self._edges(self.wet_pumps))

    def _edges(self, pumps: Collection[str]) -> dict[str | Link, Ends]:
        edges: dict[str | Link, Ends] = {_RETURN: (OUTLET, INLET)}
        edges.update(self.piping.pipes.items())
        edges.update((valve, self.piping.valves[valve]) for valve in self.open_valves)
        edges.update((pump, self.piping.pumps[pump]) for pump in pumps)
        return edges

    @cached_property
    def _node(self) -> list[int]:
        return self.piping.joined(self.open_valves)

    @cached_property
    def _pump_ends(self) -> dict[str, Ends]:
        return {pump: (self._node[a], self._node[b]) for pump, (a, b) in self.piping.pumps.items()}

    @cached_property
    def _higher(self) -> dict[int, set[int]]:
        """For each node, those to which running pumps raise the pressure."""
        driven = _grouped([(pump, *self._pump_ends[pump]) for pump in self.running])
        return defaultdict(set, {node: _reached(driven, node) for node in driven})

    @cached_property
    def _steps(self) -> Steps:
        """Running pumps pass water forwards; idle ones any way but uphill or against a check valve."""
        passages = []
        for pump, (a, b) in self._pump_ends.items():
            if pump in self.running or b not in self._higher[a]:
                passages.append((pump, a, b))
            if pump not in self.running and pump not in self.piping.checked and a not in self._higher[b]:
                passages.append((pump, b, a))
        return _grouped(passages)

    @cached_property
    def _loops(self) -> dict[str, list[Loop]]:
        """For each running pump the simple loops that begin with it."""
        loops: dict[str, list[Loop]] = {pump: [] for pump in self.running}
        for pump, node, way in self._ways:
            if node == self._pump_ends[pump][0]:
                loops[pump].append(way)
        return loops

    @cached_property
    def _ways(self) -> list[tuple[str, int, Loop]]:
        ways = ((pump, *way) for pump in self.running for way in self._walk(pump))
        return list(islice(ways, _MOST_STEPS))

    def _walk(self, pump: str) -> Iterator[tuple[int, Loop]]:
        """Yield every way that the pump's water can take, dead ends too, with the node it has reached."""
        inlet, outlet = self._pump_ends[pump]
        nowhere: frozenset[int] = frozenset()
        stack: list[tuple[int, Loop, frozenset[int], frozenset[int]]] = [
            (outlet, ((pump,),), nowhere, nowhere)
        ]
        while stack:
            node, way, seen, uphill = stack.pop()  # a row of idle pumps cannot lead to `uphill` either
            yield node, way
            if node == inlet:
                continue
            seen, uphill = seen | {node}, uphill | self._higher[node]
            if node == self._node[OUTLET] and INLET not in seen:
                stack.append((INLET, (*way, (_RETURN,)), seen, nowhere))
            for other, pumps in self._steps.get(node, {}).items():
                driven = pumps[0] in self.running
                if other not in seen and (driven or other not in uphill):
                    stack.append((other, (*way, pumps), seen, nowhere if driven else uphill))

    def _loops_of(self, pumps: Collection[str]) -> list[Loop]:
        return [loop for pump in pumps for loop in self._loops[pump]]

    def _idle_on(self, loops: list[Loop]) -> tuple[str, ...]:
        passed = {pump for loop in loops for step in loop for pump in step}
        return tuple(pump for pump in self.piping.pumps if pump in passed and pump not in self.running)

    @cached_property
    def _stages(self) -> list[Loop]:
        """The ways from `in` to `out`, with only their running pumps."""
        ways = []
        for loop in filter(_returns, self._loops_of(self.running)):
            cut = loop.index((_RETURN,))
            steps = (tuple(p for p in step if p in self.running) for step in loop[cut:] + loop[:cut])
            ways.append(tuple(filter(None, steps)))
        return ways


def _returns(loop: Loop) -> bool:
    return (_RETURN,) in loop


def _grouped(passages: list[tuple[str, int, int]]) -> Steps:
    steps: dict[int, dict[int, tuple[str, ...]]] = defaultdict(dict)
    for pump, a, b in passages:
        steps[a][b] = (*steps[a].get(b, ()), pump)
    return dict(steps)


def _reached(steps: Steps, start: int) -> set[int]:
    reached = [start]
    for node in reached:
        reached += [other for other in steps.get(node, {}) if other not in reached]
    return set(reached)
