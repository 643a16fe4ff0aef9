"""How likely it is that two honest groups' readings are as alike as two given ones.

Honest groups on one rig read the same curve, each with its own zero error and scatter, rounded to the gauge's
step. The difference of two readings then has a variance v, of which step²/6 comes from rounding.
"""

import math
from collections.abc import Callable, Sequence
from typing import TypeVar

Part = TypeVar("Part")


def chi_squared_below(value: float, dof: int) -> float:
    """Return P(χ² ≤ value), or at least that where it is large (Abramowitz and Stegun, 6.5.29).

    >>> round(chi_squared_below(2.733, 8), 3)  # the 5 % point of the tables
    0.05
    """
    if value >= dof:
        return 1.0
    shape, x = dof / 2, max(value, 1e-300) / 2
    term = total = 1.0
    for step in range(1, 1000):
        term *= x / (shape + step)
        total += term
        if term < 1e-12:
            break
    return math.exp(shape * math.log(x) - x - math.lgamma(shape + 1)) * total


def binomial_tail(hits: int, tries: int, chance: float) -> float:
    """Return P(X ≥ hits) for a binomial X, or 1 where `hits` is no more than expected.

    >>> round(binomial_tail(9, 10, 0.5) * 1024)
    11
    """
    if hits <= tries * chance:
        return 1.0
    hit, miss, ways = math.log(max(chance, 1e-300)), math.log1p(-chance), math.lgamma(tries + 1)
    return sum(
        math.exp(ways - math.lgamma(k + 1) - math.lgamma(tries - k + 1) + k * hit + (tries - k) * miss)
        for k in range(hits, tries + 1)
    )


def equal_reading_probability(variance: float, step: float) -> float:
    """Return the chance of one equal reading, with no zero error to prevent it.

    Two values that are e apart round alike with the chance 1 − |e|/step; this is its mean over a normal e.
    """
    noise = variance - step**2 / 6
    if noise <= 0:
        return 1.0
    z = max(step / math.sqrt(noise), 1e-3)
    return math.erf(z / math.sqrt(2)) + math.sqrt(2 / math.pi) * math.expm1(-(z**2) / 2) / z


def fisher_combined(p_values: Sequence[float]) -> float:
    """Return the joint p-value of independent tests, by Fisher's method.

    >>> round(fisher_combined([0.1, 0.0871]), 3)  # χ² = 9.488, the 5 % point for 4 degrees of freedom
    0.05
    """
    x = -sum(math.log(max(p, 1e-30)) for p in p_values)
    return math.exp(-x) * sum(x**k / math.factorial(k) for k in range(len(p_values)))


def best_subset(
    parts: Sequence[Part], runs: int, p_value: Callable[[Sequence[Part]], float]
) -> tuple[float, Sequence[Part]]:
    """Return the Bonferroni-corrected p-value of the best subset of `parts`, and that subset."""
    ranked = sorted(parts, key=lambda part: p_value([part]))
    # A subset of k is one of C(runs, k), and k is one of `runs` sizes.
    corrected = [(p_value(ranked[:k]) * math.comb(runs, k) * runs, k) for k in range(1, len(ranked) + 1)]
    least, size = min(corrected, default=(1.0, 0))
    return min(least, 1.0), ranked[:size]
