"""How far an honest group's named result may lie from those of the class, and from the plan's.

Nothing is known of a result but its values. So the class's own scatter sets the limit, as the prediction
interval of Student's t, and the uncertainties only keep it from being too narrow.
"""

import math
from typing import NamedTuple

import numpy as np

from labreport.numerics import Array
from labreport.review.deviations import REPEATABILITY, t_quantile

FEWEST_OTHERS = 3
_FALSE_ALARMS = 0.003  # for all of one group's results
_DAY_TO_DAY = 3 * math.sqrt(2) * REPEATABILITY  # three standard deviations of two days' difference
_WITHOUT_CLASS = 0.2  # the same where no class shows the scatter, which may then be 5 %
_WIDER = 1.5  # takes an uncertainty for 95 % to about 99.7 %
_MOST_SCATTERS = 8.0  # from the plan; a small class's t would excuse any value
_MAD = 1.4826  # a normal distribution's standard deviation over its median absolute deviation
_GROSS_SCATTERS, _GROSS_SHARE = 8.0, 0.3  # a value that lies beyond both is no part of the class's scatter


class Usual(NamedTuple):
    """What the other groups have found."""

    median: float
    scatter: float  # the standard deviation of one more group's value from it
    factor: float  # the multiple of that which chance explains
    expanded: float  # their usual uncertainty
    groups: int


def usual_of(values: Array, expanded: Array, tests: int) -> Usual:
    """Return the consensus of at least `FEWEST_OTHERS` values. `tests` counts the judged group's results."""
    median, usual_expanded = float(np.median(values)), float(np.median(expanded))
    gaps = np.abs(values - median)
    robust_scatter = max(_MAD * float(np.median(gaps)), usual_expanded / 2)
    core = values[gaps <= max(_GROSS_SCATTERS * robust_scatter, _GROSS_SHARE * abs(median))]
    core = core if len(core) >= FEWEST_OTHERS else values
    median = float(np.median(core))
    scatter = math.sqrt(float(((core - median) ** 2).sum()) / (len(core) - 1) * (1 + 1 / len(core)))
    return Usual(median, scatter, t_quantile(_FALSE_ALARMS / tests, len(core) - 1), usual_expanded, len(core))


def class_limit(usual: Usual, own_expanded: float) -> float:
    least = least_limit(usual.median, 0.0, max(own_expanded, usual.expanded))
    return max(usual.factor * usual.scatter, least)


def scatter_limit(usual: Usual) -> float:
    """Return the difference from the plan that the class's scatter explains. The plan scatters too."""
    return math.sqrt(2) * min(usual.factor, _MOST_SCATTERS) * usual.scatter


def limit_without_class(true: float, true_expanded: float, own_expanded: float) -> float:
    return math.hypot(_WITHOUT_CLASS * true, _WIDER * true_expanded, _WIDER * own_expanded)


def least_limit(true: float, true_expanded: float, own_expanded: float) -> float:
    """Return the difference that two measurements' uncertainties, and two different days, explain."""
    return math.hypot(_DAY_TO_DAY * true, _WIDER * true_expanded, _WIDER * own_expanded)
