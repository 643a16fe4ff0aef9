import json
import os
import shutil
from pathlib import Path

import bagit
import pytest

import labreport as library
from labreport.archive import Archive
from labreport.evaluation.results.serialize import to_json
from tests.archive.simulation import campaign
from tests.archive.support import blank_pdf, picture, quick_pdf, snapshot, write

SPREAD_OUT = {
    "class/rig.yaml": "name: Rig A\nimages: [{file: photos/rig.png}]\n",
    "class/photos/rig.png": picture(400),
    "class/one/Text Süd #1.md": "Fine.",
    "class/one/50%.md": "Half.",
    "class/one/p.yaml": """\
rig: ../rig.yaml
units: {flow: l/min, dp: bar}
text: {task: "Text Süd #1.md", setup: 50%.md}
measurements: [{readings: {flow: [0, 20, 40, 60], dp: [0.50, 0.45, 0.36, 0.22]}}]
""",
}


def pdf_of(path):
    return quick_pdf(library.evaluate(library.load(path)))


def statuses(done):
    return [(Path(row["file"]).name, row["status"]) for row in done.json["campaigns"]]


def test_a_real_report_is_archived_and_is_its_protocol(labreport):
    write({"p.yaml": campaign()})
    assert "archived as" in labreport("archive", "add", "p.yaml").out
    (bag,) = Path("archive/campaigns").iterdir()
    bagit.Bag(str(bag)).validate()
    assert "already archived" in labreport("archive", "add", bag / "data/report.pdf").out
    checked = json.loads(labreport("check", bag / "data/sources/p.yaml", "--json").out)
    assert json.loads((bag / "data/results.json").read_bytes())["measurements"] == checked["measurements"]
    assert "BagIt" in Path("archive/README.txt").read_text(encoding="utf-8")


def test_sources_stay_inside_the_bag_and_load_again(archive):
    write(SPREAD_OUT)
    done = archive("add", "class")
    assert (done.code, done.json["skipped"]) == (0, [])
    bag = Path(done.json["campaigns"][0]["path"])
    bagit.Bag(str(bag)).validate()
    assert (bag / "data/sources/photos/rig.png").read_bytes() == picture(400)
    assert (bag / "data/sources/campaign/Text Süd #1.md").read_text() == "Fine."
    before = to_json(library.evaluate(library.load("class/one/p.yaml")))["measurements"]
    shutil.rmtree("class")
    opened = Archive(Path("archive"))
    again = opened.load(opened.campaigns()[0])
    assert again.text["setup"].markdown == "Half."
    assert to_json(library.evaluate(again))["measurements"] == before
    assert archive("verify").json["findings"] == []


def test_adding_again_changes_nothing(archive, add):
    first = add(campaign())
    before = snapshot("archive")
    write({"renamed.yml": campaign(), "own.pdf": pdf_of("protocol.yaml")})
    done = archive("add", "protocol.yaml", "renamed.yml", "own.pdf")
    assert {(row["id"], row["status"]) for row in done.json["campaigns"]} == {(first["id"], "present")}
    assert snapshot("archive") == before


def test_of_a_protocol_and_its_pdf_the_pdf_is_kept_as_handed_in(archive):
    write({"in/a.yaml": campaign()})
    write({"in/z.pdf": pdf_of("in/a.yaml") + b"% as handed in\n"})
    done = archive("add", "in")
    assert statuses(done) == [("z.pdf", "added"), ("a.yaml", "present")]
    assert Path(done.json["campaigns"][0]["path"], "data/report.pdf").read_bytes().endswith(b"handed in\n")


def test_full_size_images_win_over_the_pdf(archive):
    write(SPREAD_OUT)
    write({"own.pdf": pdf_of("class/one/p.yaml")})
    assert statuses(archive("add", "own.pdf", "class")) == [("p.yaml", "added"), ("own.pdf", "present")]
    (printed,) = archive("add", "own.pdf", "--archive", "other").json["campaigns"]
    (full,) = archive("add", "class", "--archive", "other").json["campaigns"]
    assert (full["status"], full["replaces"]) == ("added", [printed["id"]])


def test_a_folder_s_other_files_are_passed_over_and_a_broken_protocol_stops_nothing(archive):
    broken = campaign().replace("units", "unitz")
    write({"in/bad.yaml": broken, "in/x/good.yaml": campaign(), "in/ci.yml": "a: 1", "in/b.pdf": blank_pdf()})
    done = archive("add", "in")
    assert (done.code, statuses(done)) == (2, [("good.yaml", "added")])
    assert {Path(error["file"]).name for error in done.json["errors"]} == {"bad.yaml"}
    assert sorted(Path(path).name for path in done.json["skipped"]) == ["b.pdf", "ci.yml"]


@pytest.mark.parametrize("path", ["absent.yaml", "empty", "foreign.pdf", "cut"])
def test_unusable_input_makes_no_archive(archive, path):
    write({"foreign.pdf": blank_pdf(), "empty/notes.txt": "", "cut/report.pdf": blank_pdf()[:200]})
    done = archive("add", path)
    assert done.code == 2 and done.json["errors"] and not Path("archive").exists()


@pytest.mark.parametrize("place", ["mine", "mine/README.txt"])
def test_a_folder_with_other_files_is_not_taken_over(archive, place):
    write({"p.yaml": campaign(), "mine/README.txt": "Mine."})
    assert archive("add", "p.yaml", "--archive", place).code == 2
    assert snapshot("mine") == {"README.txt": b"Mine."}


def test_a_correction_is_a_new_entry_and_the_old_one_stays(archive, add):
    old = add(campaign())
    before = snapshot(old["path"])
    new = add(campaign(zero=0.01))
    assert new["replaces"] == [old["id"]] and snapshot(old["path"]) == before
    assert add(campaign())["replaced_by"] == new["id"]
    assert [row["id"] for row in archive("list").json["campaigns"]] == [old["id"], new["id"]]
    assert [stored.entry.id for stored, _ in Archive(Path("archive")).stored_results()] == [new["id"]]
    shutil.rmtree(old["path"])
    assert add(campaign())["replaces"] == []


@pytest.mark.parametrize(
    "other", [{"group": "Group 2"}, {"rig": "Rig B"}, {"date": "2020-05-05"}, {"pump": "P2", "health": 0.5}]
)
def test_another_campaign_is_no_correction(add, other):
    add(campaign())
    assert add(campaign(**other))["replaces"] == []


def test_without_a_group_the_readings_tell_a_correction(add):
    first = add(campaign(group=""))
    assert add(campaign(group="", zero=0.01))["replaces"] == []
    assert add(campaign(group="").replace("0.495", "0.49"))["replaces"] == [first["id"]]


def test_a_corrected_date_is_named_with_replaces(archive, add):
    wrong = add(campaign("2002-05-04"))["id"]
    early = add(campaign())["id"]
    assert "never change" in archive("add", "protocol.yaml", "--replaces", wrong).err
    assert add(campaign() + "# date\n", "--replaces", wrong[:6])["replaces"] == sorted([wrong, early])


def test_in_a_folder_the_newest_file_is_the_correction(archive):
    write({"in/a.yaml": campaign(zero=0.01), "in/b.yaml": campaign()})
    os.utime("in/b.yaml", (0, 0))
    old, new = archive("add", "in").json["campaigns"]
    assert (Path(new["file"]).name, new["replaces"]) == ("a.yaml", [old["id"]])


def test_a_damaged_entry_does_not_pass_for_archived_and_is_restored_from_a_backup(archive, add):
    bag = Path(add(campaign())["path"])
    shutil.copytree("archive", "backup")
    (bag / "data/report.pdf").write_bytes(b"")
    assert "is damaged" in archive("add", "protocol.yaml").err
    shutil.rmtree(bag)
    assert archive("add", "backup").code == 0
    assert snapshot("archive") == snapshot("backup")
