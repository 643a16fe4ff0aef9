"""Simulated pumps and test rigs whose true curves are known. Flow is in l/min and Δp in bar."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from labreport.numerics import Array
from labreport.protocol import load_files
from labreport.protocol.model import Protocol

LPM, BAR = 1e-3 / 60, 1e5
SHUTOFF, RUNOUT = 1.0, 100.0  # so that Δp, typed to 0.01 bar, is rounded to 1 % of shut-off

Shape = Callable[[Array], Array]  # Δp over shut-off as a function of flow over run-out


def _parabola(slope: float) -> Shape:
    return lambda q: 1 + slope * q - (1 + slope) * q**2


def _power_law(exponent: float) -> Shape:
    return lambda q: 1 - q**exponent


def _saddle(depth: float) -> Shape:
    """Return a cubic that is flattest at 40 % of run-out. At a depth of 3.6 it is level there."""
    return lambda q: 1 - (1 - 0.28 * depth) * q - depth * ((q - 0.4) ** 3 + 0.064)


SHAPES: dict[str, Callable[[np.random.Generator], Shape]] = {
    "concave": lambda random: _parabola(random.uniform(-0.4, 0.0)),
    "nearly straight": lambda random: _parabola(random.uniform(-1.05, -0.8)),
    "humped": lambda random: _parabola(random.uniform(0.2, 0.6)),
    "flat then steep": lambda random: _power_law(random.uniform(3.0, 6.0)),
    "saddle": lambda random: _saddle(random.uniform(1.0, 3.0)),
}


@dataclass(frozen=True)
class Rig:
    """The errors of one measurement, as shares of shut-off and run-out."""

    random: np.random.Generator
    dp_noise: float
    flow_noise: float
    limit: float  # the gauge's declared error limit; 0 where none is declared
    zero_error: float  # of the gauge, within that limit

    @staticmethod
    def draw(random: np.random.Generator, noisy: bool = False) -> "Rig":
        """Return a quiet or a noisy rig. Every second one declares an accuracy of 0.5 to 2 % of shut-off."""
        limit = float(random.choice([0.0, 0.0, 0.0, 0.005, 0.01, 0.02]))
        noise = (0.015, 0.015) if noisy else (random.uniform(0.005, 0.01), 0.0)
        return Rig(random, *noise, limit, random.uniform(-limit, limit))

    def read(self, flow: Array, dp: Array) -> dict[str, list[float]]:
        """Return the table that is typed for these true values. A shut valve passes nothing."""
        flow_error = RUNOUT * self.random.normal(0, self.flow_noise, len(flow))
        dp_error = SHUTOFF * (self.zero_error + self.random.normal(0, self.dp_noise, len(dp)))
        return {
            "flow": np.where(flow == 0, 0.0, flow + flow_error).round(1).tolist(),
            "dp": (dp + dp_error).round(2).tolist(),
        }

    def read_curve(self, shape: Shape, q: Array) -> dict[str, list[float]]:
        """Return the readings of a pump at these shares of its run-out."""
        return self.read(RUNOUT * q, SHUTOFF * shape(q))

    def protocol(self, *measurements: dict[str, Any], **rig: Any) -> Protocol:
        """Load a protocol of these measurements. Keywords go under `rig`."""
        if self.limit:
            rig["instruments"] = {"dp": {"accuracy": f"{self.limit * SHUTOFF} bar"}}
        units = {"flow": "l/min", "dp": "bar", "power": "W"}
        document = {"units": units, **({"rig": rig} if rig else {}), "measurements": measurements}
        return load_files({"protocol.yaml": json.dumps(document).encode()}, "protocol.yaml")


def any_shape(random: np.random.Generator) -> Shape:
    return list(SHAPES.values())[random.integers(len(SHAPES))](random)


def throttle_steps(random: np.random.Generator, count: int, start: float = 0.0) -> Array:
    """Return evenly spaced shares of run-out, from `start` to between 75 and 95 %."""
    return np.linspace(start, random.uniform(0.75, 0.95), count)


@dataclass(frozen=True)
class Rate:
    """One figure of the calibration: the share of simulated cases in which `trial` is true, or its mean."""

    name: str
    trial: Callable[[np.random.Generator], float]
    at_least: float = 0.0
    at_most: float = 1.0

    def measure(self, trials: int, seed: int = 1) -> float:
        random = np.random.default_rng(seed)
        return float(np.mean([self.trial(random) for _ in range(trials)]))
