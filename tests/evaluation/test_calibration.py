"""A quick version of `python -m benchmarks.calibration`."""

import math

import pytest

from benchmarks.calibration import all_rates

TRIALS = 60


@pytest.mark.parametrize(
    "rate", [r for r in all_rates() if r.at_least or r.at_most < 1], ids=lambda r: r.name
)
def test_a_rate_is_within_chance_of_its_target(rate):
    """So few trials can show only a clear miss: one of more than two standard deviations."""
    target = rate.at_least or rate.at_most
    chance = 2 * math.sqrt(target * (1 - target) / TRIALS)
    assert rate.at_least - chance <= rate.measure(TRIALS) <= rate.at_most + chance
