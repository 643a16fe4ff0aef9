"""Finds the curves that stand apart from the others of their set. Each group has one vote: one curve.

The votes are ranked by their distance from the tightest half. The furthest ones are set aside where even the
nearest of them is too far from the rest (after Rosner's generalised ESD test), or where they
form a second cluster. Every curve is then judged against the votes that remain.
"""

import math
import warnings
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from labreport.i18n.scale import COVERAGE
from labreport.numerics import Array
from labreport.numerics.regression import t_two_sided_p

FLOWS = 15  # at which curves are compared
REPEATABILITY = 0.02  # of the rig's Δp: the scatter among groups that is expected before any is seen
_PRIOR_DOF = 3  # the weight of that expectation
_LEAST = 0.03  # of the rig's Δp; a smaller deviation matters to nobody
_SHARE = 1 / 3  # of its flows, at which a curve must be beyond the limit
_FALSE_ALARMS = 0.005  # for one set of curves
_SET_ASIDE = 0.05  # the chance that an honest vote is set aside
_MANY = 10  # votes, which tell the scatter well
_COVERED = 0.8  # where the instruments explain this share of the scatter, it counts as known
_KNOWN_FACTOR = 4.0  # the limit as a multiple of a known scatter
_FEWEST_OTHERS = 3
_SEPARATION = 5.0  # of two clusters, in their own scatter; the halves of one normal class have 2.7
_GAP = 2.5  # between their nearest members


@dataclass(frozen=True)
class Consensus:
    """What most groups have measured, at each of the flows. NaN where too few have."""

    median: Array
    limit: Array  # the deviation that instruments and scatter explain
    agreeing: np.ndarray  # which votes it rests on
    apart: np.ndarray  # which votes form a second cluster; none where the class does not fall into two


def consensus(votes: Array, expanded: Array, scale: float) -> Consensus:
    """Return the consensus of curves (one row each) with their expanded uncertainties.

    `scale` is the rig's usual highest Δp. The uncertainty is the class's median, so that no group can widen
    its own limit.
    """
    with warnings.catch_warnings(), np.errstate(invalid="ignore", divide="ignore"):
        warnings.simplefilter("ignore", RuntimeWarning)  # flows that no curve covers
        usual = np.nanmedian(expanded, axis=0)
        floor, standard = np.fmax(usual, _LEAST * scale), float(np.nanmedian(usual)) / COVERAGE
        expected = float(np.clip(standard, REPEATABILITY * scale, _LEAST * scale))
        agreeing = _larger_cluster(votes, floor, expected)
        apart = ~agreeing
        agreeing[agreeing] = _inliers(votes[agreeing], floor, expected)
        core = votes[agreeing]
        _, spread, dof = (part[-1] for part in _prefix_statistics(core, expected))
        factor = t_quantile(_FALSE_ALARMS / len(votes), int(dof))
        if standard >= _COVERED * np.nanmedian(spread):  # the instruments vouch for the scatter
            factor = min(factor, _KNOWN_FACTOR)
        known = np.isfinite(core).sum(axis=0) >= min(_FEWEST_OTHERS, len(core))
        median = np.where(known, np.nanmedian(core, axis=0), np.nan)
        return Consensus(median, np.fmax(factor * spread, floor), agreeing, apart)


def limit_ratio(deviations: Array, limits: Array) -> Array:
    """Return each row's k-th largest ratio of deviation to limit, k = max(2, ⌈n/3⌉); NaN if n < 2."""
    ratios = np.atleast_2d(np.abs(deviations) / limits)
    counts = np.isfinite(ratios).sum(axis=1)
    descending = -np.sort(-ratios, axis=1)
    k = np.maximum(np.ceil(_SHARE * counts), 2).astype(int)
    return np.asarray(descending[np.arange(len(ratios)), k - 1])


def _inliers(votes: Array, floor: Array, expected: float) -> np.ndarray:
    """Return which votes are kept by a forward search, which adds them nearest first."""
    count = len(votes)
    order = _by_distance(votes)
    mean, spread, dof = _prefix_statistics(votes[order], expected)
    gaps = votes[order][1:] - mean[:-1]  # of each vote from those that are nearer
    scores, over_floor = limit_ratio(gaps, spread[:-1]), limit_ratio(gaps, floor)
    kept = np.ones(count, dtype=bool)
    for size in range(max(count // 2 + 1, _FEWEST_OTHERS), count):
        # Few votes may lie close by chance. Among many, setting an honest one aside does no harm.
        chance = _SET_ASIDE / size if size >= _MANY else _SET_ASIDE / size / (count - size) ** 2 / 2
        suspect = over_floor[size - 1] > 1 and scores[size - 1] > 3
        if suspect and t_two_sided_p(scores[size - 1], int(dof[size - 1])) < chance:
            kept[order[size:]] = False
            break
    return kept


def _by_distance(votes: Array) -> np.ndarray:
    """Rank the votes by their distance from the mean of the tightest majority."""
    centre, half = np.nanmedian(votes, axis=0), len(votes) // 2 + 1
    for _ in range(4):
        order = np.argsort(np.nanmean(np.abs(votes - centre), axis=1), kind="stable")
        centre = np.nanmean(votes[order[:half]], axis=0)
    return np.asarray(order)


def _prefix_statistics(votes: Array, expected: float) -> tuple[Array, Array, Array]:
    """Return for the first 1, 2, … votes their mean, the standard error of prediction, and its dof."""
    middle = np.nanmedian(votes, axis=0)
    known, values = np.isfinite(votes), np.nan_to_num(votes - middle)
    count, total = known.cumsum(axis=0), values.cumsum(axis=0)
    squares = np.maximum((values**2).cumsum(axis=0) - total**2 / count, 0)
    prior = _PRIOR_DOF * expected**2
    local = (squares + prior) / (count - 1 + _PRIOR_DOF)
    variance = np.fmax(local, np.nanmean(local, axis=1, keepdims=True))
    dof = np.arange(len(votes), dtype=np.float64) + _PRIOR_DOF
    return middle + total / count, np.sqrt(variance * (1 + 1 / count)), dof


def _larger_cluster(votes: Array, floor: Array, expected: float) -> np.ndarray:
    """Return which votes form the larger of two clusters, or else all. A tie goes to the higher one."""
    count, everyone = len(votes), np.ones(len(votes), dtype=bool)
    middle = np.nanmedian(votes, axis=0)
    weights = np.isfinite(votes) * middle**2  # a wrong speed or unit shows most where Δp is high
    level = np.nan_to_num(np.nansum((votes - middle) * weights, axis=1) / np.nansum(weights, axis=1))
    order = np.argsort(level)
    fewest = max(2, math.ceil(count / 4))
    sizes = np.arange(fewest, count - fewest + 1)
    if not sizes.size:
        return everyone
    ranked = level[order]
    size = int(sizes[np.argmax(np.diff(ranked)[sizes - 1])])  # split at the widest gap
    low, high = ranked[:size], ranked[size:]
    squares = sum(float(((part - np.median(part)) ** 2).sum()) for part in (low, high))
    scatter = math.sqrt((squares + _PRIOR_DOF * expected**2) / (count - 2 + _PRIOR_DOF))
    apart = np.nanmedian(votes[order[size:]], axis=0) - np.nanmedian(votes[order[:size]], axis=0)
    centres_apart = np.median(high) - np.median(low) > _SEPARATION * scatter
    edges_apart = high[0] - low[-1] > _GAP * scatter
    if not (centres_apart and edges_apart and limit_ratio(apart, floor)[0] > 1):
        return everyone
    everyone[order[:size] if size <= count - size else order[size:]] = False
    return everyone


@lru_cache(maxsize=256)
def t_quantile(chance: float, dof: int) -> float:
    """Return the two-sided quantile of Student's t, by bisection."""
    low, high = 1.0, 1000.0
    while high - low > 0.005:
        middle = (low + high) / 2
        low, high = (middle, high) if t_two_sided_p(middle, dof) > chance else (low, middle)
    return high
