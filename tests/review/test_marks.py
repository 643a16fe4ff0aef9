"""Marks are summed as stated, and survive other writers, kills, late hand-ins and regrouping."""

import multiprocessing
import os
import signal
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from labreport.core.errors import ProtocolError
from labreport.review.marks import Comment
from labreport.review.marks_file import MarksFile
from labreport.review.sheets import marked_sheet
from labreport.writers.html.page import to_html
from tests.review.marked import EXERCISE, PLAN, Course, moodle, work, worksheet

pytestmark = pytest.mark.usefixtures("labreport")
STUDENTS = [(11, "Student A", ""), (12, "Student B", ""), (13, "Student C", "")]
A, B, C = "moodle:11", "moodle:12", "moodle:13"


def two_students(**options):
    download = moodle({"Student A_11": work(1), "Student B_12": work(2, "28 kW")})
    return Course({"class.zip": download}, **{"roster": worksheet(STUDENTS)} | options)


def test_points_are_automatic_given_or_left_after_deductions():
    course = two_students()
    marking, a, b = course.marking, course.group(A), course.group(B)
    assert [(course.score(it).so_far, course.score(it).points) for it in (A, B)] == [(2, None), (0, None)]
    vague, praise = marking.add_comment("Vague", 1.5, "why"), marking.add_comment("Neat", 0, "why")
    marking.use_comment(a, praise, True)
    assert course.score(A).points is None
    marking.use_comment(a, vague, True)
    marking.use_comment(b, vague, True)
    marking.set_points(b, "why", 1)
    marking.set_points(b, "power", 1)
    assert (course.score(A).points, course.score(B).points) == (2 + 6 - 1.5, 1 + 0)
    marking.edit_comment(vague, "Too vague", 0.5)
    marking.use_comment(a, marking.add_comment("Late", 2), True)
    assert (course.score(A).points, course.score(B).points) == (2 + 6 - 0.5 - 2, 1 + 0.5)
    layout = marking.add_criterion("Layout", 4)
    assert (course.score(A).points, course.score(A).of) == (None, 12)
    marking.remove_criterion(layout)
    marking.set_points(b, "power", None)
    assert (course.score(B).points, course.score(B).of) == (0.5, 8)
    for points in (-1, 6.5, float("nan")):
        with pytest.raises(ProtocolError, match="from 0 to 6"):
            marking.set_points(a, "why", points)
    marking.set_comment(a, "From one tab", was="")
    with pytest.raises(ProtocolError, match="another window"):
        marking.set_comment(a, "From the other", was="")


@pytest.mark.parametrize(
    ("terms", "answer", "automatic", "said"),
    [
        ("words: 40", "The losses grow.", None, "3 words"),
        ("words: 40", "$a^2$", None, "0 words"),
        ("working: yes", "The losses grow.", None, "working"),
        ("words: 40", "' '", 0, "no answer"),
    ],
)
def test_only_an_empty_text_is_marked_without_the_instructor(terms, answer, automatic, said):
    download = moodle({"Student A_11": work(1).replace("The losses grow.", answer)})
    course = Course({"class.zip": download}, plan=PLAN.replace("points: 6", f"points: 6, {terms}"))
    line = course.score(A).lines[1]
    assert (line.automatic, line.result.status) == (automatic, "open") and said in line.result.message
    assert course.score(A).points == (None if automatic is None else 2)


def test_the_feedback_says_that_a_text_is_short_and_where_an_answer_is_cut():
    download = moodle({"Student A_11": work(1, "x" * 61)})
    course = Course({"class.zip": download}, plan=PLAN.replace("points: 6", "points: 6, words: 40"))
    course.give(A, 2)
    sheet = to_html(marked_sheet(course.marking, course.group(A)))
    assert "3 words" in sheet and "x" * 60 + "…" in sheet


def test_the_one_mark_keeps_its_maximum_when_a_roster_comes_later():
    course = two_students(roster=None, plan=None)
    course.give(A, 15, "mark")
    later = two_students(roster=worksheet(STUDENTS, n11={5: "20"}), plan=None, marks=course.marks)
    assert (later.score(A).points, later.score(A).of) == (15, 100)


def test_without_a_plan_nobody_sets_their_own_terms():
    lenient = work(3, "50 W", EXERCISE.replace("points: 2", "points: 2, tolerance: 90 %"))
    works = {"A_11": work(1, more=EXERCISE), "B_12": work(2, more=EXERCISE), "C_13": lenient}
    course = Course({"class.zip": moodle(works)}, plan=None)
    assert [course.score(key).lines[0].points for key in (A, B, C)] == [2, 2, None]


def test_a_late_download_keeps_every_mark_and_flags_changed_files():
    course = two_students()
    course.give(A, 5)
    course.give(B, 4)
    works = {"Student A_11": work(1), "Student B_12": work(2), "Student C_13": work(3)}
    later = Course({"again.zip": moodle(works)}, worksheet(STUDENTS), marks=course.marks)
    later.give(B, 3)
    assert [(later.score(key).points, later.score(key).changed) for key in (A, B, C)] == [
        (7, False),
        (5, True),
        (None, False),
    ]
    later.marking.accept_files(later.group(B))
    assert not later.score(B).changed


def test_marks_follow_a_renamed_folder():
    course = Course({"first/a/p.yaml": work(1), "first/b/p.yaml": work(2)})
    course.give("path:a", 5)
    later = Course({"second/b/p.yaml": work(2), "second/c/p.yaml": work(1)}, marks=course.marks)
    assert (later.score("path:b").points, later.score("path:c").points) == (None, 7)


def test_joining_and_splitting_loses_no_mark_and_gives_none_to_another_work():
    course = two_students()
    course.give(A, 5)
    course.marking.join(course.group(A), course.group(B))
    course.marking.join(course.group(A), course.marking.review.missing[0])
    assert [one.id for one in course.group(B).participants] == ["11", "12", "13"]
    assert (course.score(A).points, course.score(A).changed) == (5, True)  # B's version counts

    course.marking.choose_version(course.group(A), course.group(A).versions[0].version)
    course.marking.accept_files(course.group(A))
    course.give(A, 6)
    assert course.score(B).points == 8

    course.marking.split(course.group(A))
    assert (course.score(A).points, course.score(B).points) == (7, None)
    assert [one.id for one in course.marking.review.missing] == ["13"]


def add_comments(writer):
    for number in range(10):
        with MarksFile(Path("marks")).changing() as marks:
            marks.comments[f"{writer}{number}"] = Comment(text="")


def die_before_the_rename():
    os.fsync = lambda _: os.kill(os.getpid(), signal.SIGKILL)
    add_comments("lost")


def test_neither_other_writers_nor_a_kill_lose_a_change():
    fork = multiprocessing.get_context("fork")
    processes = [fork.Process(target=add_comments, args=name) for name in "ab"]
    processes.append(fork.Process(target=die_before_the_rename))
    for process in processes:
        process.start()
    with ThreadPoolExecutor() as threads:
        list(threads.map(add_comments, "cd"))
    for process in processes:
        process.join()
    marks = MarksFile(Path("marks")).read()
    assert [process.exitcode for process in processes] == [0, 0, -signal.SIGKILL]
    assert (len(marks.comments), marks.revision) == (40, 40)


@pytest.mark.parametrize(("text", "told"), [
    ('{"format": 2}', "newer version"), ('{\n"format": 1,', "marks.json:2"), ("[]", "format"), ("", "JSON"),
    ('{"format": 1, "groups": [{"points": {"a": NaN}}]}', "groups.0.points.a"),
    ('{"format": 1, "x": 1}', "(x)"),
])  # fmt: skip
def test_a_newer_or_damaged_file_is_refused_untouched(text, told):
    Path("marks.json").write_text(text)
    with pytest.raises(ProtocolError) as refusal, MarksFile(Path()).changing():
        pass
    assert told in str(refusal.value)
    assert Path("marks.json").read_text() == text
