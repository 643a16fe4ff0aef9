"""The rates of `copied-readings` and `differs-from-class` in simulated classes."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from labreport.i18n.wording import Wording
from labreport.numerics import probability
from labreport.review.copies import find_copies
from labreport.review.differences import class_findings, compare
from labreport.review.typed_columns import gauge_step
from tests.review.simulation import COPIES, READ, SMOOTH, honest, rounded, scaled, submission
from tests.support import loaded

WORDS = Wording("en")


def groups(seed, count=30, **options):
    random = np.random.default_rng(seed)
    return [honest(random, **options) for _ in range(count)]


def handed_in(campaigns, step=0.01):
    return [submission(f"g{number}", runs, step) for number, runs in enumerate(campaigns)]


def flagged(campaigns, step=0.01):
    return [finding.files for finding in find_copies(handed_in(campaigns, step), (), WORDS)]


@pytest.mark.parametrize("options", [
    {}, {"truth": READ}, {"zero": 0}, {"zero": 0, "scatter": 0.002}, {"step": 0.05}, {"step": 0.001},
    {"truth": SMOOTH[:1]}, {"count": 3, "truth": READ},
], ids=(lambda options: "-".join(options) or "usual"))  # fmt: skip
def test_twenty_honest_classes_get_at_most_one_flag(options):
    step = options.get("step", 0.01)
    assert sum(len(flagged(groups(seed, **options), step)) for seed in range(20)) <= 1


@pytest.mark.parametrize("count", [1, 29])
@pytest.mark.parametrize("truth", [SMOOTH, READ], ids=["smooth", "as read"])
@pytest.mark.parametrize("kind", COPIES)
def test_every_planted_copy_is_found(kind, truth, count):
    for seed in range(100, 110):
        campaigns = groups(seed, count, truth=truth)
        assert flagged([*campaigns, COPIES[kind](campaigns[0])]) == [("g0", f"g{count}")], seed


def test_many_copies_of_one_campaign_are_one_finding():
    first, *others = groups(1, 5)
    assert flagged([first] * 12 + others) == [tuple(f"g{number}" for number in range(12))]


def test_one_copied_run_is_found_on_a_fine_gauge():
    campaigns = groups(2, step=0.001)
    campaigns[4][2] = campaigns[9][2]
    assert flagged(campaigns, 0.001) == [("g4", "g9")]


def test_the_finding_says_how_the_readings_are_alike():
    (first,) = groups(3, 1)
    for kind, said in (
        ("shifted", "shifted by 0.03\u00a0bar"),
        ("scaled", "about 1.07"),
        ("equal", ": equal"),
    ):
        (finding,) = find_copies(handed_in([first, COPIES[kind](first)]), (), WORDS)
        assert said in finding.message


@pytest.mark.parametrize("count", [4, 8, 30])
def test_honest_groups_do_not_differ_from_their_class(count):
    assert (
        sum(len(list(class_findings(compare(handed_in(groups(seed, count))), WORDS))) for seed in range(20))
        <= 1
    )


def test_a_pump_at_the_wrong_stage_differs():
    for seed in range(5):
        campaigns = groups(seed)
        flow, dp = campaigns[7][0]
        campaigns[7][0] = flow, rounded(dp * (2000 / 2400) ** 2)
        (finding,) = class_findings(compare(handed_in(campaigns)), WORDS)
        assert finding.files == ("g7",)
        assert "in Measurement 1" in finding.message
        assert "below" in finding.message


def differing_files(campaigns):
    return {finding.files[0] for finding in class_findings(compare(handed_in(campaigns)), WORDS)}


@pytest.mark.parametrize(("count", "low"), [(4, 1), (9, 3), (9, 4), (30, 5), (30, 14)])
def test_groups_that_lie_low_together_do_not_hide_each_other(count, low):
    for seed in range(5):
        campaigns = groups(seed, count)
        campaigns[:low] = [scaled(runs, 0.75 + 0.05 * n / low) for n, runs in enumerate(campaigns[:low])]
        assert differing_files(campaigns) == {f"g{number}" for number in range(low)}, seed


def test_a_class_that_falls_into_two_is_said_to():
    campaigns = groups(1, 10)
    campaigns[:5] = [scaled(runs, 0.75) for runs in campaigns[:5]]
    findings = list(class_findings(compare(handed_in(campaigns)), WORDS))
    assert len(findings) == 5
    assert all("falls into two: 5 groups" in finding.message for finding in findings)


def test_a_group_that_repeats_a_measurement_has_one_vote():
    wrong, *right = handed_in([scaled(groups(2, 1)[0][:1], 0.7), *(runs[:1] for runs in groups(3, 3))])
    repeated = tuple(replace(wrong.series[0], id=str(place), place=place) for place in range(5))
    (finding,) = class_findings(compare([replace(wrong, series=repeated), *right]), WORDS)
    assert finding.files == ("g0",)


@given(st.integers(3, 400), st.floats(0.01, 0.99))
def test_the_tails_agree_with_scipy(count, share):
    assert probability.chi_squared_below(share * count, count) == pytest.approx(
        stats.chi2.cdf(share * count, count)
    )
    hits = int(share * count) + 1
    assert probability.binomial_tail(hits, count, share) == pytest.approx(
        stats.binom.sf(hits - 1, count, share)
    )


def test_the_chance_of_an_equal_reading_agrees_with_a_simulation():
    random = np.random.default_rng(0)
    first, second = np.round(random.uniform(0, 9, 10**5) + random.normal(0, 0.7, (2, 10**5)))
    assert probability.equal_reading_probability(np.var(first - second), 1) == pytest.approx(
        np.mean(first == second), abs=0.01
    )


@pytest.mark.parametrize(("dp", "step"), [
    ("0.50, 0.45, 0.45, 0.40, 0.35, 0.32, 0.25, 0.20", 5),
    ("0.50, 0.48, 0.44, 0.40, 0.36, 0.31, 0.26, 0.20", 1),  # seven even digits of eight happen by chance
])  # fmt: skip
def test_a_gauge_s_step_is_read_from_its_readings(dp, step):
    protocol = loaded(f"measurements: [readings: {{flow in l/s: {list(range(8))}, dp in bar: [{dp}]}}]")
    assert gauge_step(protocol.measurements[0].readings.column("dp")) == step
