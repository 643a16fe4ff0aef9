"""Corrections, withdrawals, rejected PDFs, ZIP files, and an archive on other people's systems."""

import json
import shutil
import subprocess
import zipfile
from pathlib import Path

import bagit
import pytest

from labreport.archive import Archive
from labreport.core import files
from labreport.writers import pdf_bytes
from tests.archive.simulation import campaign
from tests.archive.support import codes, snapshot, write
from tests.review.classes import with_pages_of, zipped
from tests.support import evaluated

OF_1_0_0 = Path(__file__).parents[1] / "frozen" / "samples" / "archive-1"


def standing(folder="archive"):
    return [stored.entry.id for stored in Archive(Path(folder)).standing()]


def signed(authors, **options):
    return campaign(**options).replace("title: Pump curve", f"authors: [{authors}]")


def test_another_course_s_group_of_the_same_name_corrects_nothing(add):
    first = add(signed("Anna Beispiel, Ben Probe"))
    assert add(signed("Cem Muster, Dana Test", zero=0.01))["replaces"] == []
    assert add(signed("A. Beispiel", zero=0.02))["replaces"] == [first["id"]]


def test_an_old_draft_need_not_replace_the_final_one(archive, add):
    final, draft = add(campaign()), add(campaign(zero=0.01), "--no-replace")
    assert standing() == [final["id"], draft["id"]]
    assert (
        "exclude each other" in archive("add", "protocol.yaml", "--no-replace", "--replaces", final["id"]).err
    )


def test_withdrawing_deletes_nothing_and_gives_the_place_back(labreport, archive, add):
    final, draft = add(campaign())["id"], add(campaign(zero=0.01))["id"]
    before = snapshot("archive/campaigns")
    assert archive("withdraw", draft, "--reason", " ").code == 2
    assert archive("withdraw", draft[:5], "--reason", "an old draft").json["restored"] == [final]
    assert archive("withdraw", draft, "--reason", "again").json["reason"] == "an old draft"
    assert (standing(), snapshot("archive/campaigns"), codes(archive("verify"))) == ([final], before, [])
    listed = [(row["replaced_by"], row["withdrawn"]) for row in archive("list").json["campaigns"]]
    assert listed == [(None, None), (None, "an old draft")]
    assert [point["id"] for point in archive("trend", "P1").json["series"][0]["points"]] == [final]
    assert "was withdrawn" in labreport("archive", "add", "protocol.yaml").out
    assert archive("add", "archive", "--archive", "copy").json["skipped"] == []
    assert standing("copy") == [final]


def test_withdrawing_a_link_of_a_chain_does_not_bring_back_its_start(archive, add):
    wrong = add(campaign("2002-05-04"))["id"]
    middle, last = add(campaign(), "--replaces", wrong)["id"], add(campaign(zero=0.01))["id"]
    archive("withdraw", middle, "--reason", "slip")
    assert standing() == [last]
    archive("withdraw", last, "--reason", "slip")
    assert standing() == [wrong]


def test_a_withdrawal_is_verified_and_an_unfinished_one_is_finished(archive, add):
    id, register = add(campaign())["id"], Path("archive/register-sha256.txt")
    before = register.read_bytes()
    archive("withdraw", id, "--reason", "air in the line")
    register.write_bytes(before)
    assert (codes(archive("verify")), standing()) == (["add-interrupted"], [])
    add(campaign("2021-05-04"))
    assert codes(archive("verify")) == []
    Path(f"archive/withdrawn/{id}.json").write_text("{")
    assert (codes(archive("verify")), id in standing()) == (["archive-damaged"], False)
    Path(f"archive/withdrawn/{id}.json").unlink()
    assert codes(archive("verify")) == ["archive-damaged"]


def test_a_rejected_pdf_is_warned_of_and_gives_way_to_the_true_one(archive):
    true, other = (
        pdf_bytes(evaluated(campaign(health=h)), engine="typst", length="short")[0] for h in (1, 1.2)
    )
    write({"true.pdf": true, "edited.pdf": with_pages_of(other, true)})
    edited = archive("add", "edited.pdf")
    assert (edited.code, codes(edited), "warning pdf-mismatch" in edited.err) == (0, ["pdf-mismatch"], True)
    (row,) = archive("add", "true.pdf").json["campaigns"]
    assert (row["status"], row["findings"], standing()) == ("added", [], [row["id"]])
    assert Path(row["path"], "data/report.pdf").read_bytes() == true
    again = archive("add", "true.pdf", "edited.pdf").json["campaigns"]
    assert {(it["id"], it["status"]) for it in again} == {(row["id"], "present")}
    archive("add", "archive", "--archive", "copy")
    assert snapshot("copy/campaigns") == snapshot("archive/campaigns")


def test_what_file_managers_leave_in_a_bag_is_a_note(archive, add):
    row = add(campaign())
    clean = snapshot(row["path"])
    write({Path(row["path"], name): "x" for name in (".DS_Store", "data/Thumbs.db", "data/._report.pdf")})
    done = archive("verify")
    assert (done.code, codes(done)) == (0, ["system-file"] * 3)
    assert archive("export", row["id"]).code == 0
    assert snapshot(archive("add", row["path"], "--archive", "other").json["campaigns"][0]["path"]) == clean


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_an_archive_outlasts_git_with_conversion_of_line_ends(archive, add):
    add(campaign())
    git = ["git", "-c", "core.autocrlf=true", "-c", "user.name=T", "-c", "user.email=t@example.org"]
    for command in (
        "init -q archive",
        "-C archive add -A",
        "-C archive commit -qm all",
        "clone -q archive clone",
    ):
        subprocess.run([*git, *command.split()], check=True, capture_output=True)
    assert archive("verify", "--archive", "clone").json == {"checked": 1, "findings": []}


def test_a_platform_s_zip_file_is_archived(archive):
    text = "rig: rig.yaml\nmeasurements: [readings: {flow in l/s: [0, 1], dp in bar: [2, 1]}]"
    members = {
        "a_301_901_p.yaml": text,
        "a_301_902_rig.yaml": "name: R\npumps: {P1: {}}",
        "b_302_903_p.yaml": campaign(),
    }
    write({"class.zip": zipped(members | {"c_303_904_r.docx": "x"}), "cut.zip": zipped(members)[:-30]})
    done = archive("add", "class.zip")
    assert [(row["file"], row["rig"]) for row in done.json["campaigns"]] == [
        ("class.zip/a_301_901_p.yaml", "R"),
        ("class.zip/b_302_903_p.yaml", "Rig A"),
    ]
    assert (done.code, done.json["skipped"]) == (0, ["class.zip/c_303_904_r.docx"])
    assert "ZIP file is damaged" in archive("add", "cut.zip").err


def test_an_eln_file_gives_back_the_bag_that_it_was_made_from(archive, add):
    write({"Süd #1.md": "Text."})
    row = add(campaign(more='text: {task: "Süd #1.md"}'))
    archive("export", row["id"], "-o", "my test.eln")
    (back,) = archive("add", "my test.eln", "--archive", "other").json["campaigns"]
    assert (back["file"], snapshot(back["path"])) == ("my test.eln", snapshot(row["path"]))
    with zipfile.ZipFile("my test.eln") as packed:
        members = {name: packed.read(name).replace(b"Text.", b"Test.") for name in packed.namelist()}
    write({"changed.eln": zipped(members)})
    assert "checksum" in archive("add", "changed.eln", "--archive", "third").err


def test_each_serial_number_has_its_own_series(archive, add):
    for year in range(8):
        add(campaign(f"{2015 + year}-05-04", health=1 - 0.03 * year, number="A-1" if year != 3 else ""))
    for year in (2023, 2024):
        add(campaign(f"{year}-05-04", number="B-2"))
    done = archive("trend", "P1")
    assert [(one["number"], len(one["points"])) for one in done.json["series"]] == [("A-1", 8), ("B-2", 2)]
    assert codes(done) == ["drift", "pump-changed"]


def test_a_rename_that_a_scanner_blocks_is_tried_again(archive, add, monkeypatch):
    refused = set()

    def blocked_once(real):
        def call(path, target):
            if path not in refused:
                refused.add(path)
                raise PermissionError(13, "The file is in use")
            return real(path, target)

        return call

    monkeypatch.setattr(files, "_PAUSES", (0,))
    for name in ("rename", "replace"):
        monkeypatch.setattr(Path, name, blocked_once(getattr(Path, name)))
    add(campaign())
    assert len(refused) > 3 and archive("verify").json == {"checked": 1, "findings": []}


def test_paths_in_a_new_bag_are_short(add):
    names = ["n" * 61 + ".md", "m" * 110 + ".md"]
    write(dict.fromkeys(names, "Text."))
    add(campaign(rig="R" * 50, group="G" * 50, more=f"text: {{task: {names[0]}, setup: {names[1]}}}"))
    assert max(map(len, snapshot("archive"))) <= 140


def test_a_lost_bag_of_1_0_0_gets_its_long_name_back(archive):
    shutil.copytree(OF_1_0_0, "archive")
    lost = min(Path("archive/campaigns").iterdir())
    shutil.move(lost, "backup")
    assert archive("add", "backup/data/sources/campaign/protocol.yaml").json["campaigns"][0]["path"] == str(
        lost
    )
    bagit.Bag(str(lost)).validate()
    assert (codes(archive("verify")), json.loads((lost / "data/campaign.json").read_bytes())["format"]) == (
        [],
        1,
    )
