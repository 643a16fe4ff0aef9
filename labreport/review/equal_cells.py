"""How many rows two tables share cell for cell, and how likely honest groups are to share one.

One coarse gauge is often read alike by chance, but not the flow and all other instruments of the row as well.
"""

import math
from collections.abc import Sequence

import numpy as np

from labreport.numerics import Array, probability
from labreport.review.model import RunCurve

_LEAST_CHANCE = (
    0.4  # of an equal cell, however wide its column scatters: honest groups aim at the same values
)
_FEWEST_PEERS = 3  # to tell whether the flows were prescribed
_PRESCRIBED = 0.5  # another group with this share of the flows shows that they were
_ROUND = 4  # flows that are multiples of so many last digits were set, and not just read
_PARAMETERS = 4  # of the cubic about which a column scatters


def equal_rows(own: RunCurve, other: RunCurve) -> int:
    """Count the rows that are equal in every column that the own table has; 0 if the other lacks one."""
    if not own.typed or not own.typed.keys() <= other.typed.keys():
        return 0
    first, second = ({*zip(*(_cells(run, name) for name in own.typed), strict=True)} for run in (own, other))
    return len(first & second)


def further_chance(run: RunCurve, peers: Sequence[RunCurve]) -> float:
    """Return the chance that an honest row with the same main gauge reading is equal in all other cells too.

    `peers` are the other groups' runs at the same settings, without the suspected one.
    """
    chances = [_flow_chance(run, peers)]
    for column in run.typed.values():
        if column is not run.main_gauge and not column.gives_flow and np.isfinite(column.values).all():
            variance = 2 * _scatter(run.flow, column.values) ** 2
            chances.append(max(probability.equal_reading_probability(variance, column.step), _LEAST_CHANCE))
    return math.prod(chances)


def _flow_chance(run: RunCurve, peers: Sequence[RunCurve]) -> float:
    """Return 1 for flows that were prescribed, or that anybody would set."""
    steps, typed = np.diff(run.flow[:-1]), run.typed.get("flow")  # the last flow is that of the open valve
    if len(peers) < _FEWEST_PEERS or np.ptp(steps) <= 1.5 * run.flow_step:
        return 1.0
    if typed and math.gcd(*np.round(run.flow[:-1] / run.flow_step).astype(int).tolist()) >= _ROUND:
        return 1.0
    own = set(_rounded(run.flow))
    shares = [len(own.intersection(_rounded(peer.flow))) / len(own) for peer in peers]
    if sum(share >= _PRESCRIBED for share in shares) > len(peers) / 10:
        return 1.0
    return max(float(np.mean(shares)), _LEAST_CHANCE)


def _scatter(flow: Array, values: Array) -> float:
    powers = np.vander(flow / (np.abs(flow).max() or 1.0), _PARAMETERS)
    residuals = values - powers @ np.linalg.lstsq(powers, values, rcond=None)[0]
    return math.sqrt(residuals @ residuals / (len(flow) - _PARAMETERS))


def _cells(run: RunCurve, name: str) -> list[str]:
    return _rounded(run.typed[name].values)


def _rounded(values: Array) -> list[str]:
    return [f"{value + 0.0:.6g}" for value in values.tolist()]
