"""The scatter of single readings: its size, how well that is known, and what similar runs add to it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from labreport.evaluation.results.single import Scatter
from labreport.numerics.uncertainty import coverage_factor, dof_for_factor

POOL_BELOW = 5  # degrees of freedom; a run with fewer draws on similar runs
POOLED = "pooled"
_SIZE_RATIO = 3.0  # by which the largest Δp of two similar runs may differ


@dataclass(frozen=True)
class Observed:
    """The readings' standard deviation about one run's curve."""

    run: str
    deviation: float
    dof: int
    step: float  # the last typed digit
    size: float  # the largest reading
    gauges: tuple[str, ...] | None  # the typed columns; None where the deviation is more than scatter


def scatter_of(
    observed: float, dof: float, step: float, estimate: str, runs: tuple[str, ...] = ()
) -> Scatter:
    """Return a scatter of at least the rounding to `step`, which is known without any reading.

    Where the rounding is larger, U is the larger of t · observed and 2 · rounding.

    >>> scatter_of(0.0, 1, 1.2, "1").dof, scatter_of(0.5, 1, 1.2, "1").dof
    (inf, 1)
    """
    rounding = step / math.sqrt(12)
    if observed >= rounding or dof == 0:
        return Scatter(max(observed, rounding), dof, estimate, runs)
    return Scatter(
        rounding, dof_for_factor(float(coverage_factor(dof)) * observed / rounding), estimate, runs
    )


def pooled_scatters(runs: Sequence[Observed]) -> dict[str, Scatter]:
    """Return each run's scatter. A short run pools its variance with similar runs (JCGM 100, 4.2.4)."""
    lenders = [run for run in runs if run.gauges and run.dof > 0]
    return {run.run: _pooled(run, lenders if run.gauges and run.dof < POOL_BELOW else ()) for run in runs}


def _pooled(own: Observed, lenders: Sequence[Observed]) -> Scatter:
    group = [run for run in lenders if run is own or _similar(own, run)]
    if all(run is own for run in group):
        return scatter_of(own.deviation, own.dof, own.step, f"{own.run} dp")
    # Scatter may be constant or grow with the reading, so a smaller run's counts at this run's size.
    variances = [(run.deviation * max(own.size / run.size, 1.0)) ** 2 for run in group]
    dof = [run.dof for run in group]
    deviation = math.sqrt(np.average(variances, weights=dof))
    return scatter_of(
        deviation, sum(dof), own.step, POOLED, tuple(run.run for run in group if run is not own)
    )


def _similar(own: Observed, other: Observed) -> bool:
    """Whether two runs share gauges and size, and their scatters pass an F test at 5 % (Fisher's z)."""
    if own.gauges != other.gauges or max(own.size / other.size, other.size / own.size) > _SIZE_RATIO:
        return False
    if own.dof == 0:
        return True
    first, second = (max(run.deviation, run.step / math.sqrt(12), 1e-9 * run.size) for run in (own, other))
    return abs(math.log(first / second)) <= 2 * math.sqrt((1 / own.dof + 1 / other.dof) / 2)
