"""The rates on curves that no equation of the fit describes: makers' curves, knees, and unequal pumps."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from benchmarks.calibration.rigs import BAR, LPM, RUNOUT, SHUTOFF, Rate, Rig, Shape
from labreport import evaluate
from labreport.numerics import Array

Random = np.random.Generator
ROWS = (6, 10, 25, 60)
SCATTER = 0.005  # of shut-off
_OPERATING = 0.7  # the operating flow, as a share of the largest reading
_NARROW = 0.02  # of shut-off


def makers_curve(random: Random) -> Shape:
    """Return straight lines between 7 to 30 points, which lie a little off a concave or convex curve.

    Every second one is cut off level or slightly rising at small flows, as a circulator's electronics do.
    """
    q = np.linspace(0, 1, int(random.integers(7, 31)))
    level_to = random.uniform(0.08, 0.35) * (random.random() < 0.5)
    past = np.maximum(q - level_to, 0) / (1 - level_to)
    exponent = random.uniform(0.75, 1.6) if level_to else random.uniform(0.75, 2.8)
    dp = 1 + random.uniform(0, 0.15) * np.minimum(q, level_to) - random.uniform(0.65, 0.95) * past**exponent
    dp[1:] += random.normal(0, random.uniform(0, 0.006), len(q) - 1)
    return lambda at: np.interp(at, q, dp)


def knee(random: Random) -> Shape:
    """Return a pump that is controlled to a constant Δp until it meets its curve at full speed."""
    onset, end = random.uniform(0.3, 0.75), random.uniform(0.15, 0.45)
    return lambda q: np.minimum(1, 1 - (1 - end) * (q**2 - onset**2) / (1 - onset**2))


def unequal_pumps(random: Random) -> Shape:
    """Return two pumps in parallel. Above its shut-off the weaker one is shut, or lets flow back."""
    weak_dp, weak_flow = random.uniform(0.5, 0.9), random.uniform(0.5, 0.95)
    backflow = (random.random() < 0.7) / np.sqrt(random.uniform(0.5, 3.0))
    dp = np.linspace(1, random.uniform(0.1, 0.3), 2001)
    surplus = 1 - dp / weak_dp
    flow = np.sqrt(1 - dp) + weak_flow * np.sqrt(np.abs(surplus)) * np.where(surplus > 0, 1, -backflow)
    shutoff = np.interp(0, flow, dp)
    return lambda q: np.interp(q * flow[-1], flow, dp) / shutoff


FAMILIES: dict[str, Callable[[Random], Shape]] = {
    "makers' curves": makers_curve,
    "knees": knee,
    "unequal pumps": unequal_pumps,
}


@dataclass(frozen=True)
class Outcome:
    """What one honest run shows. `curve` is the share of the flows at which U covers it."""

    shutoff: bool
    operating_point: float
    curve: float
    narrow: bool
    outlier: bool


def read_and_judge(random: Random, shape: Shape, rows: int, flow_scatter: float = 0.0) -> Outcome:
    """Read a curve at even steps and to three digits, with one system point, and evaluate it."""

    def read(q: Array) -> dict[str, list[float]]:
        dp = SHUTOFF * (shape(q) + random.normal(0, SCATTER, len(q)))
        if flow_scatter:
            q = np.where(q > 0, q + random.normal(0, flow_scatter, len(q)), 0.0)
        return {"flow": (RUNOUT * q).round(1).tolist(), "dp": dp.round(3).tolist()}

    operating = np.array([_OPERATING])
    measurement = {"readings": read(np.linspace(0, 1, rows)), "system": {"points": read(operating)}}
    results = evaluate(Rig(random, SCATTER, 0.0, 0.0, 0.0).protocol(measurement))
    curve, point = results.measurements[0].curve, results.measurements[0].operating_point
    assert curve and curve.shutoff and point
    inside = curve.points[~curve.points["extrapolated"]]
    true_dp = SHUTOFF * BAR * shape(inside["flow"].to_numpy() / LPM / RUNOUT)
    shutoff_spread = curve.shutoff.U_dp or 0.0
    flow_covered = abs(point.flow - _OPERATING * RUNOUT * LPM) <= (point.U_flow or 0.0)
    dp_covered = abs(point.dp - SHUTOFF * BAR * shape(operating)[0]) <= (point.U_dp or 0.0)
    return Outcome(
        shutoff=abs(curve.shutoff.dp - SHUTOFF * BAR) <= shutoff_spread,
        operating_point=float(np.mean([flow_covered, dp_covered])),
        curve=float(np.mean((inside["dp"] - true_dp).abs() <= inside["U_dp"])),
        narrow=0 < shutoff_spread <= _NARROW * SHUTOFF * BAR,
        outlier=any(finding.code == "outlier" for finding in results.findings),
    )


def _any_shape(random: Random) -> Shape:
    family = list(FAMILIES.values())[random.integers(len(FAMILIES))]
    return family(random)


def covers_point_with_flow_scatter(random: Random) -> float:
    return read_and_judge(random, _any_shape(random), 25, flow_scatter=SCATTER).operating_point


@cache
def _outcome(seed: int, rows: int) -> Outcome:
    """One evaluation serves all rates of a number of rows."""
    random = np.random.default_rng([seed, rows])
    return read_and_judge(random, _any_shape(random), rows)


def _trial(random: Random, rows: int, field: str) -> float:
    return float(getattr(_outcome(int(random.integers(2**32)), rows), field))


def _rates(rows: int) -> list[Rate]:
    def rate(name: str, field: str, at_least: float = 0.0, at_most: float = 1.0) -> Rate:
        trial = partial(_trial, rows=rows, field=field)
        return Rate(f"Unknown shapes, {rows} rows: {name}", trial, at_least, at_most)

    return [
        rate("U covers the shut-off", "shutoff", at_least=0.92),
        rate("U covers the operating point", "operating_point", at_least=0.92),
        rate("U covers the curve", "curve", at_least=0.92),
        # The median is at most 2 % if half of all are.
        rate("U of the shut-off is at most 2 %", "narrow", at_least=0.5 if rows >= 10 else 0.0),
        rate("an honest run gets an outlier", "outlier", at_most=0.02),
    ]


RATES = [
    *(rate for rows in ROWS for rate in _rates(rows)),
    Rate("Unknown shapes, flow scatters too: U covers the point", covers_point_with_flow_scatter, 0.92),
]
