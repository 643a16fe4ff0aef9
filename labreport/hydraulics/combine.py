"""The curve of any nesting of pumps, and each pump's share.

Parts in parallel add their flows at equal Δp, and parts in series add their Δp at equal flow. A part is a
pump in its branch, or again a group.

At Δp = 3 the strong pump here delivers 1, and with k = 2 the weak one lets just as much flow back:

>>> lines = {"A": 4.0, "B": 2.0, "C": 1.0}
>>> pumps = {n: Branch(Curve(np.array([0, a]), np.array([a, 0]), (0, a))) for n, a in lines.items()}
>>> pair = Group("parallel", ("A", "B"))
>>> [round(combine(pair, pumps, model).curve.shutoff, 3) for model in (IDEAL, Model(k=2))]
[4.0, 3.0]
>>> round(combine(Group("series", (pair, "C")), pumps, Model(k=2)).curve.shutoff, 3)
4.0
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from labreport.core.reprs import ShortRepr
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.nesting import Group, Nesting
from labreport.hydraulics.reverse_flow import K_RANGE, TYPICAL_K, reverse_dp
from labreport.numerics import Array

# Past its run-out a pump's curve is a continuation. The loss that it gives may be off by this share.
LOSS_ALLOWANCE = 0.25
_ABOVE_PEAK = 1 + np.append(1e-9, np.geomspace(1e-4, 100.0, 160))  # the Δp at which reverse flow is traced
_RISE = np.linspace(0.0, 1.0, 21)[:-1]  # the nodes of a hump, as shares of the flow at its top
_LOSS_NODES = np.append(np.linspace(0.0, 1.0, 101), np.geomspace(1.0, 40.0, 200))  # as shares of the run-out


@dataclass(frozen=True)
class Model:
    """What is assumed of a part that the others overrun."""

    k: float | None = TYPICAL_K  # of reverse flow; None: there is none
    overrun_loss: float = 1.0  # the factor on a negative Δp in series
    humps: bool = True  # False: in parallel, a part that has dropped out stays out down to its shut-off


PREDICTED = Model()
IDEAL = Model(k=None, overrun_loss=0.0)  # the textbook's: what cannot contribute counts as zero
BAND = (Model(K_RANGE[0], 1 + LOSS_ALLOWANCE, humps=False), Model(K_RANGE[1], 1 - LOSS_ALLOWANCE))


@dataclass(frozen=True)
class Branch:
    """A pump with its own pipe."""

    curve: Curve
    check_valve: bool = False
    resistance: float = 0.0  # the pipe's loss over V̇², in Pa/(m³/s)²


class Load(NamedTuple):
    """The flow through a part and the Δp that it makes. Of a pump's Δp, its branch takes `loss`."""

    flow: Array
    dp: Array
    loss: Array


@dataclass(frozen=True, eq=False)
class Part(ShortRepr, ABC):
    """A pump in its branch, or a group, as it acts between its two ends."""

    nesting: Nesting
    curve: Curve
    one_way: bool  # check valves let nothing flow back through it

    @property
    @abstractmethod
    def reverse(self) -> Curve:
        """The Δp that drives a flow backwards through it, over the square of that flow."""

    @abstractmethod
    def _divide(self, flow: Array, dp: Array) -> dict[Nesting, Load]:
        """Return the loads of all within it, and last its own."""

    def loads(self, flow: Array) -> dict[Nesting, Load]:
        """Return the load of every pump and group at these total flows, the inner ones first."""
        return self._divide(flow, self.curve.at(flow))

    def flow_at(self, dp: Array) -> Array:
        """Return the flow at each Δp: on the falling branch up to the peak, and backwards above that."""
        peak = self.curve.peak[1]
        forwards = self.curve.flow_at(np.minimum(dp, peak))
        if self.one_way:
            return np.where(dp > peak, 0.0, np.maximum(forwards, 0.0))
        squares = Curve(self.reverse.dp, self.reverse.flow, (0.0, 0.0)).at(dp)
        return np.where(dp > peak, -np.sqrt(np.maximum(squares, 0.0)), forwards)

    def dp_at(self, flow: Array) -> Array:
        """Return the Δp at each flow, in either direction."""
        if self.one_way or flow.min() >= 0:
            return self.curve.at(flow)
        return np.where(flow < 0, self.reverse.at(flow**2), self.curve.at(flow))


def combine(nesting: Nesting, branches: Mapping[str, Branch], model: Model = PREDICTED) -> Part:
    """Return the pumps as one part, whose `curve` is their joint curve."""
    if isinstance(nesting, str):
        return _Pump.of(nesting, branches[nesting], model)
    parts = [combine(part, branches, model) for part in nesting.parts]
    return (_Series if nesting.kind == "series" else _Parallel).of(nesting, parts, model)


def less_loss(curve: Curve, resistance: float) -> Curve:
    """Return what a pipe that loses `resistance` · V̇² leaves of a curve."""
    if not resistance:
        return curve
    flow = _nodes((curve.flow, _LOSS_NODES * curve.runout), curve.runout)
    return Curve(flow, curve.at(flow) - resistance * flow * np.abs(flow), curve.known)


@dataclass(frozen=True, eq=False)
class _Pump(Part):
    branch: Branch
    k: float

    @staticmethod
    def of(name: str, branch: Branch, model: Model) -> _Pump:
        curve = less_loss(branch.curve, branch.resistance)
        return _Pump(name, curve, branch.check_valve or model.k is None, branch, model.k or 0.0)

    @cached_property
    def reverse(self) -> Curve:
        flow = np.array([0.0, self.branch.curve.runout])  # over V̇², the law is a straight line
        dp = reverse_dp(self.branch.curve, flow, self.k) + self.branch.resistance * flow**2
        return Curve(flow**2, dp, (0.0, 0.0))

    def _divide(self, flow: Array, dp: Array) -> dict[Nesting, Load]:
        loss = self.branch.resistance * flow * np.abs(flow)
        is_blocked = self.one_way & (flow <= 0)
        return {self.nesting: Load(flow, np.where(is_blocked, self.curve.shutoff, dp + loss), loss)}


@dataclass(frozen=True, eq=False)
class _Series(Part):
    parts: Sequence[Part]
    model: Model

    @staticmethod
    def of(nesting: Group, parts: Sequence[Part], model: Model) -> _Series:
        curves = [part.curve for part in parts]
        runouts = np.array([curve.runout for curve in curves])
        flow = _nodes((*(curve.flow for curve in curves), runouts), runouts.max())
        if not model.overrun_loss:  # the curve would go on level at zero
            flow = flow[flow <= runouts.max() * (1 + 1e-8)]
        dp = np.sum([_counted(curve.at(flow), model) for curve in curves], axis=0)
        known = (max(curve.known[0] for curve in curves), min(curve.known[1] for curve in curves))
        return _Series(nesting, Curve(flow, dp, known), any(part.one_way for part in parts), parts, model)

    @cached_property
    def reverse(self) -> Curve:
        squares = np.unique(np.concatenate([part.reverse.flow for part in self.parts]))
        squares = np.append(squares, 2 * squares[-1])  # two last nodes that nearly coincide give no slope
        return Curve(squares, np.sum([part.reverse.at(squares) for part in self.parts], axis=0), (0.0, 0.0))

    def _divide(self, flow: Array, dp: Array) -> dict[Nesting, Load]:
        loads: dict[Nesting, Load] = {}
        for part in self.parts:
            loads |= part._divide(flow, _counted(part.dp_at(flow), self.model))
        return loads | {self.nesting: Load(flow, dp, np.zeros_like(dp))}


@dataclass(frozen=True, eq=False)
class _Parallel(Part):
    parts: Sequence[Part]
    falling: Curve  # the sum of the parts' falling branches, without a hump
    flows: Array  # each part's, at the nodes of `falling`

    @staticmethod
    def of(nesting: Group, parts: Sequence[Part], model: Model) -> _Parallel:
        if not model.humps:
            parts = [replace(part, curve=_without_hump(part.curve)) for part in parts]
        curves = [part.curve for part in parts]
        shutoffs = np.array([curve.shutoff for curve in curves])
        levels = [curve.dp[curve.flow > 0] for curve in curves]
        levels += [curve.peak[1] * _ABOVE_PEAK for curve in curves]
        dp = np.unique(np.concatenate((*levels, shutoffs)))[::-1]
        flows = np.array([part.flow_at(dp) for part in parts])
        total = flows.sum(axis=0)
        distinct = np.append(np.diff(total) > 1e-13 * np.abs(total).max(), True)
        falling = Curve(total[distinct], dp[distinct], _known_in_parallel(parts, dp[0]))
        one_way = all(part.one_way for part in parts)
        curve = _with_hump(falling, shutoffs.max())
        return _Parallel(nesting, curve, one_way, parts, falling, flows[:, distinct])

    def flow_at(self, dp: Array) -> Array:
        return np.asarray(sum(part.flow_at(dp) for part in self.parts))

    @cached_property
    def reverse(self) -> Curve:
        flow = np.append(0.0, self.falling.flow[self.falling.flow < 0][::-1])
        return Curve(flow**2, self.falling.at(flow), (0.0, 0.0))

    def _divide(self, flow: Array, dp: Array) -> dict[Nesting, Load]:
        """Divide by the total flow rather than by Δp, so that the flows also add up where one jumps."""
        loads: dict[Nesting, Load] = {}
        for part, own in zip(self.parts, self.flows, strict=True):
            loads |= part._divide(replace(self.falling, dp=own).at(flow), dp)
        return loads | {self.nesting: Load(flow, dp, np.zeros_like(dp))}


def _nodes(flows: Iterable[Array], scale: float) -> Array:
    """Merge flows into ascending nodes, without those that differ by rounding alone."""
    flow = np.unique(np.concatenate(list(flows)))
    return np.asarray(flow[np.append(np.diff(flow) > 1e-9 * scale, True)])


def _counted(dp: Array, model: Model) -> Array:
    return np.where(dp < 0, model.overrun_loss * dp, dp)


def _known_in_parallel(parts: Sequence[Part], ceiling: float) -> tuple[float, float]:
    """Return the range of the total flow in which readings back every part."""
    highest = ceiling
    for part in parts:
        curve = part.curve
        # A one-way part that was read at shut-off is known at any higher Δp too: it gives nothing.
        if not (part.one_way and curve.known[0] <= 0):
            highest = min(highest, curve.at(max(curve.known[0], curve.peak[0])))
    lowest = max(part.curve.at(part.curve.known[1]) for part in parts)
    start, stop = np.sum([part.flow_at(np.array([highest, lowest])) for part in parts], axis=0).tolist()
    return start, stop


def _without_hump(curve: Curve) -> Curve:
    return replace(curve, dp=np.minimum(curve.dp, curve.shutoff)) if curve.shutoff > 0 else curve


def _with_hump(joint: Curve, shutoff: float) -> Curve:
    """Let the curve rise from the pumps' highest shut-off, where falling branches alone begin above it."""
    if joint.shutoff <= shutoff * (1 + 1e-6):
        return joint
    top = int(np.flatnonzero(joint.dp >= joint.shutoff * (1 - 1e-6))[-1])
    if joint.flow[top] <= 0:
        return joint
    rise = joint.dp[top] - (joint.dp[top] - shutoff) * (1 - _RISE) ** 2
    flow = np.append(_RISE * joint.flow[top], joint.flow[top:])
    return Curve(flow, np.append(rise, joint.dp[top:]), joint.known)
