"""How often combinations and power readings are judged rightly, on simulated rigs."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from benchmarks.calibration.rigs import LPM, RUNOUT, SHUTOFF, Rate, Rig, Shape, any_shape, throttle_steps
from labreport.evaluation import evaluate
from labreport.evaluation.results.run import Results
from labreport.numerics import Array

Random = np.random.Generator
_Q = np.linspace(0, 1, 2001)
_WATTS = 100 / 60  # of 1 l/min at 1 bar


@dataclass(frozen=True)
class _Pump:
    shape: Shape
    shutoff: float = SHUTOFF
    runout: float = RUNOUT
    k: float = 1.8

    def dp(self, flow: Array) -> Array:
        """Past run-out the loss grows with the square of flow, from the slope that the curve has there."""
        q, slope = flow / self.runout, float(np.diff(self.shape(_Q[-2:]))[0] / _Q[1])
        return self.shutoff * np.where(q <= 1, self.shape(q), slope * (q**2 - 1) / 2)

    def flow(self, dp: Array) -> Array:
        level = self.shutoff * self.shape(_Q)
        top = int(np.argmax(level))
        forward = np.interp(dp, level[top:][::-1], _Q[top:][::-1])
        backwards = -np.sqrt(np.maximum(dp / self.shutoff - 1, 0) / self.k)
        return self.runout * np.where(dp > level[top], backwards, forward)


def _read(rig: Rig, flow: Array, dp: Array) -> dict[str, list[float]]:
    """The gauge's zero error is drawn anew for each measurement."""
    return replace(rig, zero_error=rig.random.uniform(-rig.limit, rig.limit)).read(flow, dp)


def _campaign(random: Random, first: _Pump, second: _Pump, arrangement: str, loss: float = 0.0) -> Results:
    """Measure each pump alone, at 5 to 10 flows, and then both, which fall short of theory by `loss`."""
    rig, start = Rig.draw(random), float(random.choice([0.0, 0.0, 0.2]))
    runs: list[dict[str, Any]] = []
    for name, pump in (("P1", first), ("P2", second)):
        flow = pump.runout * throttle_steps(random, int(random.integers(5, 11)), start)
        runs.append({"pumps": {name: 2900}, "readings": _read(rig, flow, pump.dp(flow))})
    if arrangement == "parallel":
        dps = np.linspace(1.3 * SHUTOFF, 0, 2001)
        flows = first.flow(dps) + second.flow(dps)
    else:
        flows = np.linspace(0, 1.2 * RUNOUT, 2001)
        dps = first.dp(flows) + second.dp(flows)
    flow = flows[dps >= 0].max() * throttle_steps(random, int(random.integers(5, 11)), start)
    readings = _read(rig, flow, (1 - loss) * np.interp(flow, flows, dps))
    runs.append({"pumps": {"P1": 2900, "P2": 2900}, "arrangement": arrangement, "readings": readings})
    return evaluate(rig.protocol(*runs))


def _unequal(random: Random, k: float | None = None) -> tuple[_Pump, _Pump]:
    size = random.uniform(0.4, 0.8), random.uniform(0.5, 0.85)
    k = random.uniform(0.5, 3.0) if k is None else k
    return _Pump(any_shape(random)), _Pump(any_shape(random), SHUTOFF * size[0], RUNOUT * size[1], k)


def _mismatch(random: Random, arrangement: str, k: float | None = None, loss: float = 0.0) -> bool:
    results = _campaign(random, *_unequal(random, k), arrangement, loss)
    return any(finding.code == "theory-mismatch" for finding in results.findings)


def _weaker(random: Random, arrangement: str, size: float = 1.0) -> bool:
    shape = any_shape(random)
    run = _campaign(random, _Pump(shape), _Pump(shape, size * SHUTOFF, size * RUNOUT), arrangement).run("3")
    return bool(run.backflow or run.resistance)


def _powered(random: Random, count: int) -> tuple[Rig, dict[str, list[float]], Array]:
    """Return a pump's readings with a shaft power that scatters as its Δp does, and its true efficiency."""
    rig, shape, q = Rig.draw(random), any_shape(random), throttle_steps(random, count)
    idle, bend, cubic = random.uniform(0.35, 0.6), random.uniform(0.0, 0.6), random.random() < 0.5

    def relative(at: Array) -> Array:
        return idle + (1 - idle) * (at - bend * at ** (3 if cubic else 2) / (1.5 if cubic else 1))

    eta = _WATTS * RUNOUT * SHUTOFF * _Q * shape(_Q) / relative(_Q)
    watts = eta.max() / random.uniform(0.4, 0.8)
    power = watts * (relative(q) + random.normal(0, rig.dp_noise, count) * relative(q).max())
    return rig, {**rig.read_curve(shape, q), "shaft_power": power.round().tolist()}, eta / watts


def _outliers(rig: Rig, readings: dict[str, list[float]]) -> list[tuple[int, str]]:
    findings = evaluate(rig.protocol({"readings": readings})).findings
    return [cell for finding in findings if finding.code == "outlier" for cell in finding.cells]


def _slip_located(random: Random, factors: tuple[float, ...], counts: tuple[int, ...]) -> bool:
    rig, readings, _ = _powered(random, int(random.choice(counts)))
    row = int(random.integers(len(readings["flow"])))
    readings["shaft_power"][row] = round(readings["shaft_power"][row] * float(random.choice(factors)), 1)
    return _outliers(rig, readings) == [(row + 1, "shaft_power")]


def _honest_accused(random: Random) -> bool:
    rig, readings, _ = _powered(random, int(random.integers(5, 13)))
    return any(column == "shaft_power" for _, column in _outliers(rig, readings))


def best_point_errors(random: Random) -> tuple[float, float, float, float]:
    """Return the error of the best efficiency and its U, and the same of its flow, as a share of run-out."""
    rig, readings, eta = _powered(random, int(random.integers(5, 13)))
    power = evaluate(rig.protocol({"readings": readings})).run("1").power
    assert power and power.best
    point, found = power.best.duty.point, power.best.efficiency
    flow, spread = point.flow / LPM / RUNOUT, (point.U_flow or np.inf) / LPM / RUNOUT
    return found.value - eta.max(), found.U or np.inf, flow - _Q[eta.argmax()], spread


def _best_point_covered(random: Random, part: int) -> bool:
    error, spread = best_point_errors(random)[part : part + 2]
    return abs(error) <= spread


_ARRANGEMENTS = ("parallel", "series")
RATES = [
    Rate(
        "A decimal slip in a power reading is located, 5 to 10 rows",
        partial(_slip_located, factors=(0.1, 10.0), counts=(5, 6, 7, 8, 10)),
        at_least=0.95,
    ),
    Rate(
        "A power reading off by a quarter is located, 8 rows",
        partial(_slip_located, factors=(0.75, 1.25), counts=(8,)),
        at_least=0.75,
    ),
    Rate("An honest power column gets `outlier`", _honest_accused, at_most=0.01),
    Rate("U covers the best efficiency", partial(_best_point_covered, part=0), at_least=0.92),
    Rate("U covers the flow of the best point", partial(_best_point_covered, part=2), at_least=0.9),
    *(
        Rate(
            f"Honest unequal pumps in parallel get `theory-mismatch`, k = {name}",
            partial(_mismatch, arrangement="parallel", k=k),
            at_most=0.05,
        )
        for name, k in (("0.5", 0.5), ("3", 3.0), ("0.5 to 3", None))
    ),
    Rate(
        "Honest unequal pumps in series get `theory-mismatch`",
        partial(_mismatch, arrangement="series"),
        at_most=0.05,
    ),
    *(
        Rate(
            f"Unequal pumps in {name} that lose 20 % of Δp get `theory-mismatch`",
            partial(_mismatch, arrangement=name, loss=0.2),
            at_least=0.75,
        )
        for name in _ARRANGEMENTS
    ),
    *(
        Rate(f"Equal pumps in {name} get a weaker one", partial(_weaker, arrangement=name), at_most=0.05)
        for name in _ARRANGEMENTS
    ),
    *(
        Rate(
            f"A pump that is 20 % smaller is found weaker in {name}",
            partial(_weaker, arrangement=name, size=0.8),
            at_least=0.85,
        )
        for name in _ARRANGEMENTS
    ),
]
