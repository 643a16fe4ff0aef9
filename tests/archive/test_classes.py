"""Whole classes in the archive: with their plan, and with groups that stand apart."""

import shutil
from pathlib import Path

import pytest

from benchmarks import trend_rates
from labreport.archive import Archive
from tests.archive.rig_lives import SimulatedRig
from tests.archive.simulation import FLOWS, campaign
from tests.archive.support import codes, snapshot, write
from tests.support import BAR, LPM


def group(number, date="2020-05-04", **options):
    text = campaign(date, group=f"Team {number}", scatter=0.004, seed=number, **options)
    return text.replace("{title:", f"{{authors: [Kim Muster{'abcdefghij'[number]}], title:")


def add_class(archive, texts):
    write({f"in/{number}.yaml": text for number, text in enumerate(texts)})
    done = archive("add", "in")
    assert done.code == 0, done.err
    return done, {Path(row["file"]).stem: row["id"] for row in done.json["campaigns"]}


def test_a_group_that_stands_apart_is_archived_left_out_and_named(archive, labreport):
    added, ids = add_class(archive, [*map(group, range(5)), group(5, health=0.7)])
    assert [row["id"] for row in added.json["campaigns"] if row["findings"]] == [ids["5"]]
    done = archive("trend", "P1")
    assert done.json["apart"] == [ids["5"]] and len(done.json["series"][0]["points"]) == 5
    assert codes(done) == ["left-out"] and "Team 5" in done.json["findings"][0]["message"]
    assert "stands apart" in archive("trend", "P1", "--group", "Team 5").err
    assert "5.yaml: Measurement 1 (P1) stands apart" in labreport("archive", "add", "in").out


def test_the_last_group_of_a_long_course_is_judged_with_it(archive):
    dates = ("2020-01-06", "2020-02-10", "2020-03-02", "2020-03-16", "2020-03-30")
    _, ids = add_class(archive, [*map(group, range(5), dates), group(5, "2020-04-20", health=0.7)])
    assert archive("trend", "P1").json["apart"] == [ids["5"]]


def test_no_class_reaches_across_a_repair(archive):
    add_class(archive, [*(group(n, health=0.8) for n in range(5)), group(5, "2020-06-08")])
    assert len(archive("trend", "P1").json["apart"]) == 1
    archive("note", "New impeller", "--date", "2020-06-01", "--kind", "repair")
    assert archive("trend", "P1").json["apart"] == []


def test_other_impellers_and_controlled_curves_spoil_nothing_and_erasing_changes_nothing(archive):
    def year(number):
        date = f"{2019 + number}-05-04"
        yield from (group(n, date, health=1 - 0.02 * number) for n in range(4))
        yield group(4, date, health=0.81) + "    impeller: 90 mm\n"
        if number == 3:
            yield group(5, date, health=0.6)
            yield group(6, date, health=0, zero=0.3) + "    control: constant_dp\n"
            yield campaign(date, group="Team 7", health=0, zero=0.25)

    texts = [text for number in range(5) for text in year(number)]
    add_class(archive, [text.replace("number: 1", "number: 1, impeller: 100 mm") for text in texts])
    before = archive("trend", "P1")
    full, trimmed = before.json["series"]
    assert (len(full["points"]), len(trimmed["points"]), len(before.json["apart"])) == (20, 5, 1)
    assert full["change"]["dp"] == pytest.approx(-0.08 * 0.42 * BAR, rel=0.1)
    assert codes(before) == ["drift", "left-out", "left-out"] and "controlled pump" in before.out
    assert archive("erase", "--before", "2030", "--reason", "old", "--yes").code == 0
    after = archive("trend", "P1")
    assert (after.json["series"], after.json["apart"]) == (before.json["series"], before.json["apart"])
    assert codes(after) == codes(before) and "Team" not in after.out


RIG = """\
name: Rig A  # the hidden solution
pumps: {P1: {number: 7, curve: {speed: 2400, points: sheet.csv}}}
instruments: {dp: {accuracy: 0.02}}
"""
SHEET = "flow in l/min,dp in bar\n0,0.5\n30,0.455\n50,0.375\n70,0.255\n"


def with_rig(rig, report="{}", health=1.0, seed=0):
    readings = campaign(health=health, scatter=0.004, seed=seed).partition("measurements:")[2]
    head = f"report: {report}\ntest: {{date: 2020-05-04}}\nunits: {{flow: l/min, dp: bar}}\n"
    return f"{head}rig: {rig}\nmeasurements:{readings}"


@pytest.mark.parametrize("typed", ["stand.yaml", "../rigs/stand.yaml", r"C:\Users\kim\stand.yaml"])
@pytest.mark.parametrize("is_inline", [False, True])
def test_the_plan_supplies_a_missing_rig_and_the_bag_opens_without_it(archive, typed, is_inline):
    inline = "".join(f"\n  {line}" for line in RIG.splitlines())
    plan = "reference: hidden\n" + with_rig(inline if is_inline else "../lab/own.yaml", health=0.9)
    sheet = "plan/sheet.csv" if is_inline else "lab/sheet.csv"
    write({"plan/plan.yaml": plan, "lab/own.yaml": RIG + "units: {dp: bar}\n", sheet: SHEET})
    write({"in/a/p.yaml": with_rig(typed)})
    assert archive("add", "in").code == 2
    (row,) = archive("add", "in", "--plan", "plan/plan.yaml").json["campaigns"]
    assert archive("add", "in", "--plan", "plan/plan.yaml").json["campaigns"][0]["status"] == "present"
    for folder in ("plan", "lab"):
        shutil.rmtree(folder)
    opened = Archive(Path("archive"))
    sheet = opened.load(opened.find(row["id"])).rig.pumps["P1"].curve.points
    assert row["rig"] == "Rig A" and sheet.frame["flow"].max() == pytest.approx(FLOWS[-1] * LPM)
    assert not any(b"hidden" in data for data in snapshot("archive/campaigns").values() if b"name:" in data)
    (point,) = archive("trend", "P1").json["series"][0]["points"]
    assert point["u_dp"] == pytest.approx(0.02 / 3**0.5 * BAR, rel=0.1)
    assert archive("erase", row["id"], "--reason", "asked", "--yes").code == 0


def test_groups_that_kept_the_plan_s_names_do_not_replace_each_other(archive):
    def signed(*authors, seed=0):
        return with_rig("{name: Rig A}", f"{{group: Reference, authors: {list(authors)}}}", seed=seed)

    files = {f"in/{name}/p.yaml": signed("Teacher", name, seed=len(name)) for name in ("Ada", "Bo", "Cyril")}
    write({"in/plan.yaml": signed("Teacher"), **files})
    rows = archive("add", "in", "--plan", "in/plan.yaml").json["campaigns"]
    assert sorted((row["authors"], row["replaces"]) for row in rows) == [
        ([name], []) for name in ("Ada", "Bo", "Cyril")
    ]


def test_most_simulated_losses_are_found_and_no_sound_pump_drifts():
    def found(life):
        series = (trend_rates.trend_for(SimulatedRig(200_000 + seed), life)[0] for seed in range(20))
        return sum(bool(trend_rates.drifts(one)) for one in series)

    # At the rates of 90 % and 2 %, twenty rigs miss each of these limits about once in a hundred.
    assert all(found(life) >= 15 for life in trend_rates.WORN.values())
    assert found(trend_rates.SOUND["after four years"]) <= 2
