"""Which files are one group's, and which version counts."""

import os
from pathlib import Path

import numpy as np
import pytest

from tests.archive.support import blank_pdf, write
from tests.report.campaigns import SMALLEST
from tests.review.classes import zipped
from tests.review.simulation import SMOOTH, honest, protocol, scaled

ANNA, BEA = ["Anna Beispiel", "Ben Probe"], ["Bea Muster", "Cem Test"]
RANDOM = np.random.default_rng(4)
FIRST, SECOND, THIRD, FOURTH = (honest(RANDOM, SMOOTH[:4]) for _ in range(4))


def files_by_group(done):
    return sorted(sorted(Path(file).parts[-2] for file in group["files"]) for group in done.json["groups"])


@pytest.mark.parametrize(("second", "is_one"), [
    (protocol("Gruppe 1", FIRST, authors=ANNA), True),
    (protocol("G01", SECOND, authors=["Beispiel, A."]), True),
    (protocol("Gruppe 1", SECOND, authors=BEA), False),
    (protocol("Gruppe 1", SECOND), False),
], ids=["a copy", "measured again", "another course", "unsigned"])  # fmt: skip
def test_names_tell_a_resubmission_from_another_group(review, second, is_one):
    write({"class/a/p.yaml": protocol("Gruppe 1", FIRST, authors=ANNA), "class/b/p.yaml": second})
    done = review("class")
    assert files_by_group(done) == ([["a", "b"]] if is_one else [["a"], ["b"]])
    assert done.json["findings"] == []


@pytest.mark.parametrize("name", ["Gruppe 1", "Gruppe 2"])
def test_the_same_readings_under_other_names_are_copied(review, name):
    write(
        {
            "class/a/p.yaml": protocol("Gruppe 1", FIRST, authors=ANNA),
            "class/b/p.yaml": protocol(name, FIRST, authors=BEA),
        }
    )
    done = review("class")
    assert len(done.groups) == 2
    assert all("copied-readings" in codes for codes in done.codes.values())


def test_members_who_each_sign_their_own_report_are_one_group(review):
    write({f"class/{name}/p.yaml": protocol("Gruppe 1", FIRST, authors=[name]) for name in ANNA})
    (group,) = review("class").json["groups"]
    assert sorted(group["authors"]) == group["students"] == ANNA


def test_a_wrong_group_that_hands_in_four_times_has_one_vote(review):
    write({f"class/{n}/p.yaml": protocol("Low", scaled(FIRST, 0.8)) + f"# {n}" for n in range(4)})
    write(
        {f"class/r{n}/p.yaml": protocol(f"Right {n}", runs) for n, runs in enumerate((SECOND, THIRD, FOURTH))}
    )
    done = review("class")
    assert [name for name, codes in done.codes.items() if "differs-from-class" in codes] == ["Low"]
    assert len(done.groups) == 4


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ("p", "p (1)"),
        ("p_alt", "p"),
        ("z", "a korrigiert"),
        ("v9", "v10"),
        ("p_28.11", "p_05.12"),
        ("p_20.12", "p_08.01"),
    ],
)
def test_of_files_of_one_time_the_name_tells_the_latest(review, earlier, later):
    write(
        {f"class/a/{later}.yaml": protocol("G", FIRST), f"class/a/{earlier}.yaml": protocol("G", FIRST[:3])}
    )
    (group,) = review("class").json["groups"]
    assert group["roles"] == {f"class/a/{later}.yaml": "reviewed", f"class/a/{earlier}.yaml": "earlier"}
    os.utime(f"class/a/{later}.yaml", (0, 0))
    assert review("class").json["groups"][0]["file"] == f"class/a/{earlier}.yaml"


def test_a_broken_protocol_counts_only_if_it_is_the_latest(review):
    write(
        {
            "class/a/good.yaml": SMALLEST,
            "class/a/bad.yaml": "measurements: [readigns: 1]",
            "class/b/x.jpg": "",
        }
    )
    os.utime("class/a/bad.yaml", (0, 0))
    assert review("class").groups["a"]["status"] == "ok"
    os.utime("class/a/good.yaml", (0, 0))
    os.utime("class/a/bad.yaml")
    assert review("class").groups["a"]["status"] == "error"


def test_untouched_starters_are_neither_one_group_nor_copies(labreport, review):
    for student in "abc":
        labreport("new", f"class/{student}", "--lang", "en")
    write({"class/c/a.yaml": SMALLEST})
    os.utime("class/c/a.yaml", (0, 0))
    done = review("class")
    assert {name: "starter-values" in codes for name, codes in done.codes.items()} == {
        "a": True,
        "b": True,
        "c": False,
    }
    assert done.json["findings"] == []


def test_students_are_found_below_the_folders_of_courses(review):
    write(
        {f"class/monday/{name}/p.yaml": protocol(name, runs) for name, runs in (("A", FIRST), ("B", SECOND))}
    )
    write(
        {
            "class/monday/C/photo.jpg": "",
            "class/tuesday/D/p.yaml": protocol("D", THIRD),
            "class/task.pdf": blank_pdf(),
        }
    )
    Path("class/monday/E").mkdir()
    done = review("class")
    assert [name for name, group in done.groups.items() if group["status"] == "unreadable"] == ["C", "E"]
    assert "photo.jpg" in done.groups["C"]["findings"][0]["message"]
    assert done.json["skipped"] == ["class/task.pdf"]


def test_one_group_s_own_folder_has_no_students_and_earlier_output_is_not_reviewed(labreport, review):
    write({"protocol.yaml": SMALLEST, "photos/unused.jpg": ""})
    assert labreport("review", ".", "-o", "marks", "--engine", "typst").code == 0
    done = review(".", "-o", "marks", "--engine", "typst")
    assert (done.code, list(done.groups), done.json["skipped"]) == (
        0,
        ["protocol.yaml"],
        ["photos/unused.jpg"],
    )


def test_the_review_does_not_overwrite_a_student_s_file_of_its_name(labreport, report):
    write({"class/review.pdf": report})
    assert "would overwrite" in labreport("review", "class", "-o", "class", "--engine", "typst").err
    assert Path("class/review.pdf").read_bytes() == report


def test_nobody_borrows_another_student_s_table(review):
    text, table = "measurements: [readings: run.csv]\n", "flow in l/min;dp in bar\n0;0.5\n20;0.45\n40;0.36\n"
    names = {"a_301_901_p.yaml": text, "a_301_902_run.csv": table, "b_302_903_p.yaml": text + "#"}
    write({"canvas.zip": zipped(names)})
    done = review("canvas.zip")
    assert {name: group["status"] == "unreadable" for name, group in done.groups.items()} == {
        "a": False,
        "b": True,
    }


def test_stud_ip_without_its_list_has_a_row_for_each_hand_in(review):
    names = {
        "F/[1]_p.yaml": SMALLEST + "rig: rig.yaml",
        "F/[2]_rig.yaml": "pumps: {P1: {}}",
        "F/[3]_B.docx": "x",
    }
    write({"class.zip": zipped(names)})
    assert [len(group["files"]) for group in review("class.zip").json["groups"]] == [2, 1]


def test_what_has_no_like_is_said_not_to_be_compared(labreport, review):
    texts = [protocol(f"G{n}", runs) for n, runs in enumerate((FIRST, SECOND, THIRD, FOURTH))]
    odd = protocol("Odd", scaled(honest(RANDOM, SMOOTH[:2]), 0.75)).replace(
        "Pumpentafel Raum 120", "Anlage 2"
    )
    write({f"class/{n}/p.yaml": text for n, text in enumerate([*texts, odd])})
    done = review("class")
    assert [name for name, codes in done.codes.items() if "not-compared" in codes] == ["Odd"]
    assert [name for name, group in done.groups.items() if not group["compared"]] == ["Odd"]


def test_a_bare_group_number_is_named_in_sentences(review):
    write(
        {
            "class/a/p.yaml": protocol("3", FIRST, authors=ANNA),
            "class/b/p.yaml": protocol("4", FIRST, authors=BEA),
        }
    )
    groups = review("class", "--lang", "en").json["groups"]
    assert [group["name"] for group in groups] == ["3", "4"]
    (copied,) = (found for found in groups[0]["findings"] if found["code"] == "copied-readings")
    assert "Group 4" in copied["message"]


def test_groups_that_kept_the_plan_s_author_and_group_stay_apart(review):
    write({"plan.yaml": protocol("Lab", FOURTH, authors=["Lab Teacher"])})
    for folder, runs, authors in (("a", FIRST, ANNA), ("b", SECOND, BEA), ("c", THIRD, ["Dora Dritt"])):
        write({f"class/{folder}/p.yaml": protocol("Lab", runs, authors=["Lab Teacher", *authors])})
    assert files_by_group(review("class")) == [["a"], ["b"], ["c"]]
    groups = review("class", "--plan", "plan.yaml").json["groups"]
    assert [group["authors"] for group in groups] == [ANNA, BEA, ["Dora Dritt"]]


def test_a_group_has_the_number_that_is_in_its_name(review):
    named = {"a": ("Nord", FIRST), "b": ("Gruppe 4", SECOND), "c": ("G2", THIRD)}
    write({f"class/{folder}/p.yaml": protocol(*work) for folder, work in named.items()})
    assert [(it["number"], it["name"]) for it in review("class").json["groups"]] == [
        (2, "G2"),
        (4, "Gruppe 4"),
        (5, "Nord"),
    ]
