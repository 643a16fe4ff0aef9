"""A pump loses 7.5 % over four years, and gets a new impeller in the fifth."""

import re
from pathlib import Path

import numpy as np
import pytest

from labreport.archive.drift import periods_of
from tests.archive.simulation import campaign
from tests.archive.support import codes, write
from tests.support import BAR

HEALTH = [*np.linspace(1, 0.925, 5), 1.0]
REPAIR = ("note", "New impeller", "--date", "2023-02-01", "--kind", "repair")


@pytest.fixture
def worn(archive):
    write({f"in/{n}.yaml": campaign(f"{2018 + n}-05-04", health=it) for n, it in enumerate(HEALTH)})
    assert archive("add", "in").code == 0


def spans(done):
    return [(it["from"][:4], it["to"][:4], it["drift"]) for it in done.json["series"][0]["periods"]]


def test_a_rise_after_a_fall_asks_for_an_entry_and_the_entry_answers(archive, worn):
    unlogged = archive("trend", "P1")
    assert codes(unlogged) == ["drift", "likely-repair"]
    assert re.search("4 May 2022 and 4 May 2023.*archive note", unlogged.json["findings"][1]["message"])
    archive(*REPAIR, "--pump", "P1")
    logged = archive("trend", "P1")
    assert codes(logged) == ["drift"] and "1 February 2023" in logged.json["findings"][0]["message"]
    for done in (unlogged, logged):
        assert spans(done) == [("2018", "2022", True), ("2023", "2023", False)]
        assert done.json["series"][0]["change"]["dp"] == pytest.approx(-0.075 * 0.42 * BAR, rel=1e-3)


@pytest.mark.parametrize("other", [("--pump", "P2"), ("--rig", "Rig B"), ("--kind", "calibration")])
def test_only_a_repair_of_this_pump_explains_its_rise(archive, worn, other):
    archive(*REPAIR, *other)
    assert codes(archive("trend", "P1")) == ["drift", "likely-repair"]


def test_the_diagram_has_the_entry_and_its_axis_shows_the_change(archive, worn):
    archive(*REPAIR)
    archive("trend", "P1", "-o", "t.svg")
    drawn = Path("t.svg").read_text(encoding="utf-8")
    ticks = [float(tick) for tick in re.findall(r">(0\.\d+|0)<", drawn)]
    assert "New impeller" in drawn and 0.3 < min(ticks) < 0.925 * 0.42 and 0.42 < max(ticks) < 0.5


def test_a_logged_repair_is_no_drift_but_a_calibration_is_named_with_one(archive):
    steps = enumerate((1, 1, 1, 1.2, 1.2, 1.2))
    write({f"in/{n}.yaml": campaign(f"{2020 + n}-05-04", health=it) for n, it in steps})
    archive("add", "in")
    archive(*REPAIR, "--kind", "calibration")
    (finding,) = archive("trend", "P1").json["findings"]
    assert finding["code"] == "drift" and "calibration" in finding["message"]
    archive(*REPAIR)
    assert codes(archive("trend", "P1")) == []


def test_a_calibration_during_the_loss_is_told_before_the_repair_that_ended_it(archive, worn):
    archive(*REPAIR)
    archive("note", "Gauge", "--date", "2020-01-15", "--kind", "calibration")
    (finding,) = archive("trend", "P1").json["findings"]
    assert re.search("in that time.*15 January 2020.*after that, on 1 February 2023", finding["message"])


def judged(health, repairs=()):
    days = 365.0 * np.arange(len(health))
    periods = periods_of(days, np.array(health), np.full(len(days), 0.02), True, repairs)
    return [(it.rows.stop, bool(it.change and it.change.is_drift), bool(it.rise)) for it in periods]


def test_each_of_two_repairs_is_found():
    assert judged([*HEALTH[:5], *HEALTH]) == [(5, True, True), (10, True, True), (11, False, False)]


@pytest.mark.parametrize(
    "health", [[1, 1, 1, 1, 0.9, 1, 1], [1, 1, 1, 1.1, 1, 1], [1, 0.98, 0.96, 0.94, 0.94, 0.94, 0.94]]
)
def test_one_odd_year_or_the_end_of_a_fall_is_no_repair(health):
    assert len(judged(health)) == 1


def test_a_campaign_on_the_day_of_a_repair_comes_after_it():
    assert [stop for stop, _, _ in judged([1.0] * 6, [3 * 365])] == [3, 6]
