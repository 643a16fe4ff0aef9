import csv
import os
import signal
import time
import zipfile
from pathlib import Path

import numpy as np
import pytest

from labreport.core.processes import map_in_processes
from labreport.review import plan, submission, unpacking
from tests.archive.support import blank_pdf, write
from tests.report.campaigns import SMALLEST
from tests.review.classes import zipped
from tests.review.simulation import COPIES, honest, protocol, rounded
from tests.support import pdf_text


def test_a_class_from_a_learning_platform(labreport, review, report):
    random = np.random.default_rng(5)
    campaigns = [honest(random) for _ in range(6)]
    campaigns[1] = COPIES["shifted"](campaigns[0])
    campaigns[2][0] = campaigns[2][0][0], rounded(campaigns[2][0][1] * 0.65)
    files = {f"Süd {n}/p.yaml": protocol(f"=Group {n}", runs, "de") for n, runs in enumerate(campaigns)}
    files |= {
        "Süd 0/task.pdf": blank_pdf(), "Süd 0/notes.txt": "x", "__MACOSX/Süd 0/._p.yaml": "x",
        "both/protocol.yaml": SMALLEST, "both/output/report.pdf": report,
        "nested/all.zip": zipped({"a/p.yaml": SMALLEST.replace("0.45", "0.46")}),
        "broken/p.yaml": "measurements:\n  - readigns: x",
        "scan/report.pdf": blank_pdf(), "word/report.docx": "x",
    }  # fmt: skip
    write({"class.zip": zipped(files)})
    done = review("class.zip")
    assert not Path("output").exists()
    assert (done.code, len(done.rows), done.json["skipped"]) == (1, 11, ["class.zip/Süd 0/task.pdf"])
    assert [file.split("/")[1] for file in done.status if done.status[file] == "unreadable"] == [
        "broken",
        "scan",
        "word",
    ]
    assert done.rows["class.zip/both/protocol.yaml"]["also"] == ["class.zip/both/output/report.pdf"]
    assert done.status["class.zip/nested/all.zip/a/p.yaml"] == "ok"
    cause = done.rows["class.zip/broken/p.yaml"]["findings"][0]
    assert (cause["file"], cause["line"], "Meinten Sie" in cause["message"]) == (
        "class.zip/broken/p.yaml",
        2,
        True,
    )
    assert [(finding["code"], finding["files"]) for finding in done.json["findings"]] == [
        ("copied-readings", ["class.zip/Süd 0/p.yaml", "class.zip/Süd 1/p.yaml"]),
        ("differs-from-class", ["class.zip/Süd 2/p.yaml"]),
    ]

    assert "11 Gruppen" in labreport("review", "class.zip").out
    text = pdf_text(Path("output/review.pdf").read_bytes())
    for part in ("=Group 5", "um 0,03 bar verschoben", "Median der Gruppen", "Abbildung 6", "readigns"):
        assert part in text
    rows = list(csv.reader(Path("output/review.csv").read_text("utf-8-sig").splitlines(), delimiter=";"))
    assert len(rows) == 12
    assert "'=Group 5" in [row[2] for row in rows]


def test_a_copy_of_an_archived_campaign_is_found_and_a_group_s_own_entry_is_none(labreport, review):
    runs = honest(np.random.default_rng(1))
    write(
        {
            "old.yaml": protocol("A", runs, date="2029-05-06"),
            "new.yaml": protocol("A", COPIES["scaled"](runs)),
        }
    )
    labreport("archive", "add", "old.yaml")
    assert review("old.yaml", "--archive", "archive").json["findings"] == []
    (finding,) = review("new.yaml", "--archive", "archive").json["findings"]
    assert finding["files"][0] == "new.yaml"
    assert "archive/campaigns/2029-05-06" in finding["files"][1]


def test_a_shared_rig_is_read_and_nothing_outside(review, tmp_path):
    rig = "pumps: {P1: {make: SECRET}}"
    write({"rig.yaml": rig, "secret.yaml": SMALLEST, "class/rig.yaml": rig})
    write(
        {"class/a/p.yaml": SMALLEST + "rig: ../rig.yaml", "class/b/p.yaml": SMALLEST + "rig: ../../rig.yaml"}
    )
    write({"class/c/x.zip": zipped({"p.yaml": SMALLEST + "rig: ../rig.yaml"}), "class/d/keep": ""})
    Path("class/d/p.yaml").symlink_to(tmp_path / "secret.yaml")
    assert list(review("class").status.values()) == ["ok", "unreadable", "unreadable", "unreadable"]
    assert list(review("class/a/p.yaml", "class/b/p.yaml").status.values()) == ["ok", "unreadable"]


def test_a_zip_writes_nothing_outside_and_keeps_to_its_limits(review, tmp_path):
    outside = tmp_path / "escaped.yaml"
    write({
        "slip.zip": zipped({f"../../../../..{outside}": "", str(outside): "", "p.yaml": SMALLEST}),
        "many.zip": zipped({f"{number}.txt": "" for number in range(10_001)}),
        "deep.zip": zipped({"a.zip": zipped({"b.zip": zipped({"p.yaml": SMALLEST})})}),
        "lzma.zip": zipped({"p.yaml": SMALLEST}, zipfile.ZIP_LZMA),
        "cut.zip": zipped({"p.yaml": SMALLEST})[:-30],
    })  # fmt: skip
    done = review(".")
    assert not outside.exists()
    assert [file for file, status in done.status.items() if status != "unreadable"] == ["slip.zip/p.yaml"]
    assert len(done.rows) == 7
    assert "10000 entries" in done.rows["many.zip"]["findings"][0]["message"]


def test_a_submission_that_hangs_or_fails_stops_no_other(review, monkeypatch):
    def evaluate(loaded, real=plan.evaluate):
        {"slow": lambda: time.sleep(60), "dies": lambda: os._exit(1), "fails": lambda: 1 / 0}.get(
            Path(loaded.file).stem, int
        )()
        return real(loaded)

    monkeypatch.setattr(plan, "evaluate", evaluate)
    monkeypatch.setattr(submission, "SECONDS", 3)
    write({f"{name}.yaml": SMALLEST for name in ("a", "dies", "fails", "slow", "z")})
    assert list(review(".").status.values()) == ["ok", "unreadable", "unreadable", "unreadable", "ok"]


def test_results_come_in_order():
    assert list(map_in_processes(abs, range(0, -50, -1), str)) == list(range(50))


@pytest.mark.parametrize("path", ["missing", "."])
def test_no_submission_is_a_wrong_call(review, path):
    assert review(path).code == 2


def test_names_from_other_systems_are_unpacked_on_windows(tmp_path, monkeypatch):
    monkeypatch.setattr(unpacking, "_IS_WINDOWS", True)
    names = {
        "./run 12:30.yaml": "run 12_30.yaml", "Group 2 /why?.pdf": "Group 2_/why_.pdf",
        "aux.csv": "_aux.csv", "control.yaml": "control.yaml",
    }  # fmt: skip
    (tmp_path / "in.zip").write_bytes(zipped({name: name for name in names}))
    assert unpacking.unpack(tmp_path / "in.zip", tmp_path / "out", unpacking.full_budget()) == []
    assert [(tmp_path / "out" / stored).read_text() for stored in names.values()] == list(names)


def test_the_time_limit_needs_no_alarm(monkeypatch):
    monkeypatch.delattr(signal, "alarm")
    monkeypatch.setattr(submission, "SECONDS", 0.05)
    with pytest.raises(submission._Overdue), submission._time_limit():
        for _ in range(3000):
            time.sleep(0.01)
