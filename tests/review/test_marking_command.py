"""`review` with a roster, with marks from earlier, and what its sheets give away."""

import zipfile
from pathlib import Path

import numpy as np
import pytest

from labreport.review.sheets import marked_sheet
from labreport.writers.pdf import to_pdf
from tests.archive.support import write
from tests.review.marked import PLAN, Course, moodle, rows_of, table, work, worksheet
from tests.review.simulation import SMOOTH, honest, protocol, scaled
from tests.support import pdf_text

STUDENTS = [(11, "Student A", ""), (12, "Student B", ""), (13, "Student C", "")]


def sheet_text(course, key):
    return pdf_text(to_pdf(marked_sheet(course.marking, course.group(key)), engine="typst")[0])


def test_a_roster_gives_grades_and_sheets_and_these_are_no_hand_ins_next_time(review):
    download = moodle({"Student A_11": work(1), "Student B_12": work(2, "41 W")})
    plan = PLAN.replace("    why: {question: Why does the curve fall?, points: 6}\n", "")
    write({"class.zip": download, "list.csv": worksheet(STUDENTS), "plan.yaml": plan})
    arguments = (".", "--plan", "plan.yaml", "--roster", "list.csv", "-o", "out", "--engine", "typst")
    first, second = review(*arguments), review(*arguments)
    assert first.json == second.json
    assert (first.json["missing"], first.json["skipped"]) == (["Student C"], [])
    assert [(it["participants"], it["exercise"]["points"]) for it in first.json["groups"]] == [
        (["11"], 2),
        (["12"], 0),
    ]
    assert [row["Grade"] for row in rows_of(Path("out/grades.csv").read_bytes())] == ["100", "0"]
    assert {"Student C", "no hand-in"} < set(rows_of(Path("out/review.csv").read_bytes())[-1].values())
    with zipfile.ZipFile("out/feedback.zip") as archive:
        text = pdf_text(archive.read("Student B_12_assignsubmission_file_feedback.pdf"))
    assert "0 of 2" in text and "41 W" in text
    assert [part for part in ("28", "Student A", "curve") if part in text] == []
    assert "overwrite" in review("class.zip", "--roster", "out/grades.csv", "-o", "out").err


@pytest.mark.usefixtures("labreport")
def test_a_sheet_tells_a_suspicion_only_if_it_is_passed_on_and_never_the_hidden_reference():
    random = np.random.default_rng(2)
    low = scaled(honest(random, SMOOTH[:4]), 0.7)
    works = {
        f"class/{name}/p.yaml": protocol(name, low, authors=[f"Author {name}"]) for name in ("North", "South")
    }
    course = Course(works, plan=protocol("", honest(random, SMOOTH[:4])) + "reference: hidden\n")
    group = course.group("path:North")
    (gap,) = (it.text for it in group.findings if it.code == "differs-from-reference")
    held_back = sheet_text(course, "path:North")
    assert " bar " in gap.replace("\u00a0", " ") and "differs-from-reference" in held_back
    assert "copied" not in held_back and " bar " not in held_back.partition("differs-from-reference")[2]
    for suspicion in course.score("path:North").suspicions:
        course.marking.pass_on(group, suspicion.id, True)
    passed_on = sheet_text(course, "path:North")
    assert "copied-readings" in passed_on and "South" not in passed_on
    assert "copied" not in sheet_text(course, "path:South")


def test_typed_marks_stay_with_their_groups_through_a_spreadsheet_and_a_late_download(review):
    def run(name, works, *more):
        write({name: moodle(works)})
        review(name, "-o", "out", "--engine", "typst", *more)
        return Path("out/review.csv").read_bytes()

    rows = rows_of(run("a.zip", {"Bea_12": work(2), "Cem_13": work(3), "Zoë_14": work(4)}))
    typed = [
        [*list(row.values())[:-1], mark, "seen"]
        for row, mark in zip(rows, ("1.3", "-", "12/20"), strict=True)
    ]
    saved = table([[*rows[0], "Own"], *reversed(typed)], ";").decode("utf-8-sig").encode("cp1252", "replace")
    Path("out/review.csv").write_bytes(saved)
    later = run("b.zip", {"Abe_11": work(1), "Bea_12": work(5), "Zoë_14": work(4)}, "--lang", "de")
    assert [(row["Abgegeben von"], row["Note"], row["Own"]) for row in rows_of(later, ";")] == [
        ("Abe", "", ""),
        ("Bea", "1.3", "seen"),
        ("Zoë", "12/20", "seen"),
        ("Cem", "-", "seen"),
    ]
    Path("out/review.csv").write_text("Who,Result\nBea,1.3\n")
    run("b.zip", {"Bea_12": work(5)})
    assert [path.read_text() for path in Path("out").glob("review-*.csv")] == ["Who,Result\nBea,1.3\n"]
