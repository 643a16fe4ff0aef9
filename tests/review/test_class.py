"""One class of 30 groups, with members' duplicates and one of each fault, as each platform lays it out."""

import csv
from pathlib import Path

import numpy as np
import pytest

from labreport.writers import pdf_bytes
from tests.archive.support import write
from tests.review import classes
from tests.review.simulation import SMOOTH
from tests.support import evaluated, pdf_text

OF_COMPARING = {"copied-readings", "differs-from-class", "differs-from-reference"}


@pytest.fixture(scope="module")
def uploads():
    return classes.uploads(lambda text: pdf_bytes(evaluated(text), engine="typst", length="short")[0])


def group_of(done, number):
    (group,) = (it for it in done.json["groups"] if f"müster{number:02}a" in " ".join(it["students"]).lower())
    return group


@pytest.mark.parametrize("platform", classes.PLATFORMS)
def test_every_fault_is_in_its_own_row(review, uploads, platform):
    write({"class.zip": classes.PLATFORMS[platform](uploads), "plan.yaml": classes.plan()})
    done = review("class.zip", "--plan", "plan.yaml")
    assert (done.code, len(done.json["groups"])) == (1, 30)
    for number in range(1, 31):
        group = group_of(done, number)
        found = {finding["code"] for finding in group["findings"]} & classes.OF_THE_REVIEW
        assert found == classes.FAULTS.get(number, set()), number
        assert len(group["files"]) == sum(upload.group == number for upload in uploads), number
    assert sorted(group_of(done, 4)["roles"].values()) == ["copy", "copy", "reviewed"]
    assert group_of(done, 20)["file"].endswith("korrigiert.yaml")
    assert [group_of(done, number)["status"] for number in (11, 17, 9)] == ["unreadable", "error", "warning"]


def test_without_a_plan_the_class_is_the_measure(review, uploads):
    write({"class.zip": classes.moodle(uploads)})
    done = review("class.zip")
    found = {n: {finding["code"] for finding in group_of(done, n)["findings"]} for n in range(1, 31)}
    assert [number for number, codes in found.items() if codes & OF_COMPARING] == [2, 3, 4, 5, 6]
    for number, code in {7: "no-readings", 8: "starter-values", 10: "too-smooth", 14: "unreadable"}.items():
        assert code in found[number]


def test_terminal_csv_and_pdf_name_everyone_and_feedback_nobody_else(labreport, uploads):
    some = [upload for upload in uploads if upload.group in (1, 2, 3, 4, 12, 19, 20, 23)]
    write({"class.zip": classes.moodle(some), "plan.yaml": classes.plan()})
    done = labreport(
        "review", "class.zip", "--plan", "plan.yaml", "--feedback", "sheets", "--engine", "typst"
    )
    table, overview = Path("output/review.csv").read_text("utf-8-sig"), Path("output/review.pdf").read_bytes()
    for text in (" ".join(done.out.split()), table, pdf_text(overview)):
        assert [it for it in some if it.last_name not in text or it.name not in text] == []
    assert "Standing apart: Gruppe 4." in pdf_text(overview)
    assert "assignsubmission" not in pdf_text(overview)

    rows = list(csv.DictReader(table.splitlines()))
    first = rows[0]
    assert (len(rows), first["Date of test"], first["Measurements done"], first["Mark"]) == (
        8,
        "2031-05-06",
        "4",
        "",
    )
    shutoff = first["Single operation, P1 at 2400\u00a0min⁻¹: Δp at shut-off in bar"]
    assert float(shutoff) == pytest.approx(np.polyfit(*SMOOTH[0], 2)[-1], abs=0.05)

    sheets = {path.name: pdf_text(path.read_bytes()) for path in Path("sheets").iterdir()}
    assert len(sheets) == 7
    assert "copied-readings" not in sheets["02-gruppe-2.pdf"]
    assert "differs-from-class" in sheets["04-gruppe-4.pdf"]
    for name, text in sheets.items():
        own = int(name.removesuffix(".pdf").rpartition("-")[2])
        assert {it.group for it in some if it.last_name in text or f"Gruppe {it.group} " in text} == {own}
