"""Rates over seeded, simulated decades: 0.42 bar, measured once a year with an error of 0.012 bar."""

import numpy as np
import pytest

from labreport.archive.drift import change_of

YEARS = np.arange(10.0)


def rate(truth, stated, complete=True, groups=1, decades=400):
    random = np.random.default_rng(7)
    days = np.repeat(365 * YEARS, groups) + np.tile(np.arange(groups), 10)
    found = 0
    for _ in range(decades):
        values = np.repeat(truth + random.normal(0, 0.012, 10), groups) + random.normal(0, 0.003, len(days))
        found += change_of(days, values, np.full(len(days), stated), complete).is_drift
    return found / decades


@pytest.mark.parametrize(
    ("stated", "complete", "groups"),
    [(0.012, True, 1), (0.012, True, 30), (0.029, True, 1), (0.003, False, 1)],
)
def test_honest_decades_rarely_drift(stated, complete, groups):
    assert rate(0.42, stated, complete, groups) <= 0.02


@pytest.mark.parametrize(("stated", "complete"), [(0.012, True), (0.003, False)])
def test_wear_of_two_percent_a_year_is_found(stated, complete):
    assert rate(0.42 * (1 - 0.02 * YEARS), stated, complete) >= 0.93


def test_a_loss_of_a_fifth_in_the_last_year_is_found():
    assert rate(0.42 * np.where(YEARS < 9, 1, 0.8), 0.012) >= 0.93


def test_a_smooth_change_within_the_gauge_s_uncertainty_counts_only_as_a_loss_that_matters():
    def change(yearly):
        return change_of(365 * YEARS, 0.42 + yearly * YEARS, np.full(10, 0.029), True)

    assert change(-0.005).is_drift and change(-0.005).by_scatter_alone
    assert not change(-0.001).is_drift and not change(0.005).is_drift
    # u of the slope over nine years is 9·u/√Σ(t − 4.5)² = 9·u/√82.5.
    assert (change(0.005).size, change(0.005).u_size) == pytest.approx((0.045, 9 * 0.029 / 82.5**0.5))


def test_a_step_is_dated():
    change = change_of(365 * YEARS, np.where(YEARS < 6, 0.42, 0.32), np.full(10, 0.012), True)
    assert change.is_step and change.between == (5 * 365, 6 * 365) and change.size == pytest.approx(-0.1)


def test_one_odd_year_in_the_middle_is_no_drift():
    assert not change_of(365 * YEARS, np.where(YEARS == 3, 0.2, 0.42), np.full(10, 0.012), True).is_drift


def test_two_dates_need_the_gauge_s_accuracy_and_one_date_tells_nothing():
    days, values, u = np.array([0.0, 365]), np.array([0.42, 0.30]), np.full(2, 0.012)
    assert change_of(days, values, u, True).is_drift
    assert change_of(days, values, u, False) is None
    assert change_of(0 * days, values, u, True) is None


def test_campaigns_of_one_term_count_as_one():
    weeks = np.arange(8.0)
    assert change_of(7 * weeks, 0.42 - 0.01 * weeks, np.full(8, 0.012), True) is None
