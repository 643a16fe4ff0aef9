import itertools
import json
import os
import shutil
import signal
import zipfile
from pathlib import Path

import bagit
import pytest

from labreport.archive import Archive, logbook
from labreport.archive.verify import verify
from tests.archive.simulation import campaign
from tests.archive.support import codes, snapshot
from tests.archive.test_store import killed_at, start, wait

FROZEN = Path(__file__).parents[1] / "frozen" / "samples"


@pytest.fixture
def note(archive):
    def call(text="New impeller", date="2020-03-02", *options, kind="repair"):
        done = archive("note", text, "--date", date, "--kind", kind, *options)
        assert done.code == 0, done.err
        return done.json

    return call


def texts(archive, *options):
    return [one["text"] for one in archive("notes", *options).json["notes"]]


def test_entries_are_listed_by_date_and_chosen_by_what_they_concern(archive, add, note, labreport):
    add(campaign())
    note("Laufrad für P1", "2.3.2021", "--pump", "P1", "--rig", "Rig A")
    note("Gauges", "2019-01-07", kind="calibration")
    note("Seal", "2020-06-01", "--pump", "P2", "--rig", "Rig B")
    assert texts(archive) == ["Gauges", "Seal", "Laufrad für P1"]
    assert texts(archive, "--pump", "p1") == texts(archive, "--rig", "A") == ["Gauges", "Laufrad für P1"]
    assert texts(archive, "--date", "2020") == ["Seal"]
    assert "Kalibrierung" in labreport("archive", "notes", "--lang", "de").out
    assert archive("verify").json == {"checked": 1, "findings": []}


def test_the_same_entry_is_stored_once_and_a_withdrawn_one_can_be_written_anew(archive, add, note):
    add(campaign())
    first = note()
    assert note() == first
    assert archive("withdraw", first["id"][:8], "--reason", "wrong day").code == 0
    assert texts(archive) == [] and note()["id"] != first["id"]
    assert archive("verify").json["findings"] == []


def test_a_mistyped_pump_is_pointed_out(archive, add):
    add(campaign())
    typed = ("note", "Seal", "--date", "2020-03-02", "--kind", "other", "--pump")
    assert "No archived campaign" in archive(*typed, "P7").err and not archive(*typed, "p1").err


def test_a_date_in_the_future_is_pointed_out(archive, add):
    add(campaign())
    typed = ("note", "Seal", "--kind", "repair", "--date")
    done = archive(*typed, "2.3.2920")
    assert "2920-03-02 lies in the future" in done.err and f"withdraw {done.json['id']}" in done.err
    assert not archive(*typed, "2.3.2020").err


@pytest.mark.parametrize(
    ("text", "date", "kind", "said"),
    [
        (" ", "2020-03-02", "repair", "needs a text"),
        ("Seal", "2020", "repair", "no day"),
        ("Seal", "2020-02-30", "repair", "no day"),
        ("Seal", "2020-03-02", "mending", "repair, calibration or other"),
    ],
)
def test_a_wrong_entry_changes_nothing(archive, add, text, date, kind, said):
    add(campaign())
    before = snapshot("archive")
    done = archive("note", text, "--date", date, "--kind", kind)
    assert done.code == 2 and said in done.err and snapshot("archive") == before


@pytest.mark.parametrize("sample", ["archive-1", "archive-withdrawn"])
def test_an_old_archive_rises_with_its_first_entry_and_keeps_its_bags(archive, note, sample):
    shutil.copytree(FROZEN / sample, "archive")
    before, listed = snapshot("archive"), archive("list").json
    assert texts(archive) == [] and snapshot("archive") == before
    note()
    assert Archive(Path("archive")).marker()["format"] == 2
    assert snapshot("archive/campaigns") == snapshot(FROZEN / sample / "campaigns")
    assert archive("list").json == listed and archive("verify").json["findings"] == []
    bagit.Bag(listed["campaigns"][0]["path"]).validate()


@pytest.mark.parametrize("damage", ["changed", "lost"])
def test_a_damaged_entry_is_reported_and_restored_from_a_backup(archive, add, note, damage):
    add(campaign())
    file = Path("archive/logbook", note()["id"] + ".json")
    shutil.copytree("archive", "backup")
    if damage == "lost":
        file.unlink()
    else:
        file.write_bytes(file.read_bytes().replace(b"2020-03", b"2021-03"))
    assert codes(archive("verify")) == codes(archive("trend", "P1")) == ["archive-damaged"]
    assert texts(archive) == []
    assert archive("add", "backup").code == 0
    assert texts(archive) == ["New impeller"] and archive("verify").json["findings"] == []


def test_a_stray_file_is_reported_and_a_lost_register_is_rebuilt(archive, add, note):
    add(campaign())
    note()
    Path("archive/logbook/todo.txt").write_text("seal")
    assert codes(archive("verify")) == ["archive-damaged"]
    Path("archive/logbook/todo.txt").unlink()
    for name in ("register-sha256.txt", "labreport-archive.json"):
        Path("archive", name).unlink()
    add(campaign("2021-05-04"))
    assert archive("verify").json["findings"] == [] and Archive(Path("archive")).marker()["format"] == 2


def test_an_erased_name_leaves_the_logbook_and_no_backup_brings_it_back(archive, add, note):
    add(campaign().replace("{title:", "{authors: [Anna Muster], title:"))
    note("Seal, reported by Anna Muster")
    shutil.copytree("archive", "backup")
    assert archive("erase", "--author", "Anna Muster", "--reason", "asked", "--yes").code == 0
    assert texts(archive) == ["Seal, reported by …"] and archive("verify").json["findings"] == []
    shutil.rmtree("archive/logbook")
    archive("add", "backup")
    assert not any(b"Muster" in data for data in snapshot("archive").values())


def test_an_export_has_the_entries_up_to_its_day_unless_it_is_anonymous(archive, add, note):
    id = add(campaign())["id"]
    note("Seal <3 mm")
    note("Later", "2020-05-05")
    note("Other pump", "2020-03-02", "--pump", "P2")

    def comments(*options):
        archive("export", id, "-o", "one.eln", *options)
        graph = json.loads(zipfile.ZipFile("one.eln").read("one/ro-crate-metadata.json"))["@graph"]
        nodes = {node["@id"]: node for node in graph}
        return [nodes[link["@id"]]["text"] for link in nodes[f"./{id}/"].get("comment", [])]

    assert comments("--anonymous") == [] and comments() == ["Repair: Seal &lt;3 mm"]
    assert archive("add", "one.eln", "--archive", "other").code == 0


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_kill_at_any_moment_leaves_the_whole_entry_or_none(add, monkeypatch):
    monkeypatch.setattr(os, "fsync", os.fstat)
    add(campaign())
    place, counts = Path("archive"), set()
    shutil.copytree(place, "before")

    def write():
        logbook.add_note(Archive(place), "New impeller", "2020-03-02", "repair")

    for moment in itertools.count():
        shutil.rmtree(place)
        shutil.copytree("before", place)
        if (code := wait(start(lambda moment=moment: killed_at(moment, write)))) == 0:
            break
        book = logbook.read_logbook(Archive(place))
        assert code == -signal.SIGKILL and not book.damaged
        assert [finding for finding in verify(Archive(place))[1] if finding.severity == "error"] == []
        counts.add(len(book.notes))
        write()
        assert len(logbook.notes_in(Archive(place))) == 1 and verify(Archive(place)) == (1, [])
    assert counts == {0, 1}
