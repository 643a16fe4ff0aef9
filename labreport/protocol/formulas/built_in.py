"""The columns that the program works out by itself: timed flow, total pressure rise, head and powers."""

import math
from collections.abc import Callable, Collection
from functools import partial
from typing import NamedTuple

import numpy as np

from labreport.hydraulics import readings
from labreport.hydraulics.head import head_from_pressure, pressure_from_head
from labreport.numerics import Array
from labreport.protocol.formulas.model import DENSITY
from labreport.protocol.model import Taps


class BuiltIn(NamedTuple):
    inputs: tuple[str, ...]  # names; after `TYPED`, the column as it was typed
    function: Callable[..., Array]


TYPED = "typed "


def built_in_steps(
    typed: Collection[str], supplied: Collection[str], taps: Taps, has_speed: bool
) -> dict[str, BuiltIn]:
    """Return what follows from the columns that were typed and those that formulas supply."""
    has, steps = {*typed, *supplied}, {}
    timings = tuple(name for name in typed if name.rstrip("0123456789") == "time" != name)
    if timings and "time" not in has:
        steps["time"] = BuiltIn(timings, _mean_time)
    if "flow" not in has and "volume" in has and ("time" in has or timings):
        steps["flow"] = BuiltIn(("volume", "time"), _timed_flow)
    if "vacuum" in has and "p_in" not in has:
        steps["p_in"] = BuiltIn(("vacuum",), _negated)
    has |= steps.keys()
    for name, diameter in (("v_in", taps.inlet_diameter), ("v_out", taps.outlet_diameter)):
        if diameter and "flow" in has and name not in supplied:
            inputs = ("flow", TYPED + name) if name in typed else ("flow",)
            steps[name] = BuiltIn(inputs, partial(_velocity, diameter))
    if taps.height is not None and "height" not in supplied:
        steps["height"] = BuiltIn((TYPED + "height",) * ("height" in typed), partial(_filled, taps.height))
    steps |= _rise(typed, has | steps.keys())
    has |= steps.keys()
    if {"flow", "dp"} <= has:
        steps["hydraulic_power"] = BuiltIn(("flow", "dp"), np.multiply)
    if "shaft_power" not in has and "torque" in has and has_speed:
        steps["shaft_power"] = BuiltIn(("torque", "speed"), _shaft_power)
    return steps


def _rise(typed: Collection[str], has: Collection[str]) -> dict[str, BuiltIn]:
    """Return the steps that give Δp and the head.

    A typed head is stored as a pressure; one from a formula is a length.
    """
    head = {"head": BuiltIn(("dp", DENSITY), head_from_pressure)}
    if "dp" in has:
        return head
    if "head" in typed:
        return {"dp": BuiltIn((TYPED + "head",), np.positive), **head}
    if "head" in has:
        return {"dp": BuiltIn(("head", DENSITY), pressure_from_head)}
    if "p_in" not in has or "p_out" not in has:
        return {}
    terms = ("height",) * ("height" in has) + ("v_in", "v_out") * ("v_in" in has and "v_out" in has)
    return {"dp": BuiltIn(("p_out", "p_in", DENSITY, *terms), partial(_total_rise, terms)), **head}


def _mean_time(*columns: Array) -> Array:
    """Average the timings that were taken. A time of 0 is shut-off."""
    timings = np.array(np.broadcast_arrays(*columns))
    taken, total = (timings > 0).sum(axis=0), np.nansum(timings, axis=0)
    return np.where(np.isnan(timings).all(axis=0), np.nan, total / np.maximum(taken, 1))


def _timed_flow(volume: Array, time: Array) -> Array:
    """Return the volume over the time. Shut-off needs only one of the two: a time of 0, or a volume of 0."""
    volume, time = np.broadcast_arrays(volume, time)
    return np.where(volume == 0, 0.0, readings.timed_flow(volume, time))


def _negated(values: Array) -> Array:
    return 0.0 - values


def _filled(values: Array | float, typed: Array | None = None) -> Array:
    return np.asarray(values) if typed is None else np.where(np.isnan(typed), values, typed)


def _velocity(diameter: float, flow: Array, typed: Array | None = None) -> Array:
    return _filled(readings.velocity(flow, diameter), typed)


def _total_rise(names: tuple[str, ...], p_out: Array, p_in: Array, density: Array, *terms: Array) -> Array:
    given = dict(zip(names, terms, strict=True))
    height, v_in, v_out = (given.get(name, 0.0) for name in ("height", "v_in", "v_out"))
    return readings.total_rise(p_out - p_in, density, height, v_in, v_out)


def _shaft_power(torque: Array, speed: Array) -> Array:
    return 2 * math.pi * speed / 60 * torque
