"""Grades and sheets go back by the rules of each platform's importer. No platform is run."""

import html
import io
import re
import zipfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from labreport.core.errors import ProtocolError
from labreport.review import returning
from labreport.review.grade_tables import as_html
from labreport.review.roster import is_roster, read_roster, read_table
from labreport.review.upload_notes import cautions, upload_steps
from tests.review.classes import zipped
from tests.review.marked import ENGLISH, GERMAN, Course, moodle, rows_of, table, work, worksheet

pytestmark = pytest.mark.usefixtures("labreport")
SINGLE = [(11, "Student O'A", ""), (12, "Student B", ""), (13, "Student B", ""), (14, "Student D", "")]
TEAMS = [(11, "Student A", "T_1 Mo/Di"), (12, "Student B", "T_1 Mo/Di"), (13, "Student C", "T 2")]
SPANISH = [
    "Identificador", "Nombre completo", "Estado", "Grupo", "Calificación", "Calificación máxima",
    "La calificación puede ser cambiada", "Última modificación (calificación)",
    "Comentarios de retroalimentación",
]  # fmt: skip
ILIAS = ["update", "usr_id", "login", "lastname", "firstname", "status", "mark", "notice", "comment"]


@pytest.fixture(autouse=True)
def titles_for_pdfs(monkeypatch):
    monkeypatch.setattr(returning, "to_pdf", lambda sheet, engine: (sheet.title.encode(), ()))


def returned(course):
    """Return the files, and whose sheet each member of the ZIP file is."""
    files = returning.returned_files(course.marking)
    with zipfile.ZipFile(io.BytesIO(files["feedback.zip"])) as archive:
        return files, {
            it: archive.read(it).decode().removeprefix("Feedback for ") for it in archive.namelist()
        }


def by_moodle_number(sheets):
    """Read the names as Moodle does: split at `_`, and take the number and the plugin."""
    parts = {name: name.split("_") for name in sheets}
    assert all(it[2:4] == ["assignsubmission", "file"] and it[0][0] not in ".~" for it in parts.values())
    return {parts[name][1]: owner for name, owner in sheets.items()}


@pytest.mark.parametrize("header", [ENGLISH, GERMAN], ids=["en", "de"])
def test_moodle_gets_its_own_worksheet_with_only_the_graded_rows(header):
    download = moodle({"Student OA_11": work(1), "Student B_12": work(2, "3 W"), "Student B_13": work(3)})
    earlier = {7: "Dienstag, 6. März 2031, 14:05", 8: "Earlier & kept"}
    course = Course({"class.zip": download}, worksheet(SINGLE, header, n12=earlier))
    course.give("moodle:11", 5)
    course.give("moodle:12", 0)
    course.marking.set_comment(course.group("moodle:11"), '=a < b\n"C:\\"\\')
    files, sheets = returned(course)
    rows = [list(row.values()) for row in rows_of(files["grades.csv"])]
    assert list(rows_of(files["grades.csv"])[0]) == header
    assert [(row[0][-2:], row[4], row[7], row[8]) for row in rows] == [
        ("11", "87.5", "-", '<p>=a &lt; b<br>"C:&#92;"&#92;</p>'),
        ("12", "0", "2031-03-06 14:05", "<p>Earlier &amp; kept</p>"),
    ]
    assert by_moodle_number(sheets) == {"11": "Student O'A", "12": "Student B (12)", "13": "Student B (13)"}
    told = " ".join(cautions(course.marking))
    for part in ("not marked yet: Student B (13)", "handed in: Student D", "grade of 0"):
        assert part in told
    first, *_, last = upload_steps(course.marking)
    assert "grades.csv" in first and "feedback.zip" in last


def test_a_spanish_worksheet_is_filled_in_and_its_dates_become_readable():
    graded_at = "martes, 1 de julio de 2031, 13:05"
    rows = [
        [f"Participante{n}", "", "Enviado para calificar", "", "", "10,00", unlocked, graded_at, ""]
        for n, unlocked in ((1, "Sí"), (2, "No"))
    ]
    download = moodle({f"Participante_{n}": work(n) for n in (1, 2)})
    course = Course({"class.zip": download}, table([SPANISH, *rows]))
    for key in ("moodle:1", "moodle:2"):
        course.give(key, 5)
    (row,) = rows_of(returned(course)[0]["grades.csv"])
    assert [row[SPANISH[index]] for index in (0, 4, 7)] == ["Participante1", "8.75", "2031-07-01 13:05"]


def test_a_team_with_an_ampersand_in_its_name_fits_its_folder():
    """Moodle escapes a team's name as HTML, and then removes the `&` from the folder's name."""
    students = [(11, "Student A", "A & B"), (12, "Student B", "A & B")]
    course = Course({"class.zip": moodle({"A amp; B_7": work(1)})}, worksheet(students))
    course.give("moodle:7", 6)
    files, sheets = returned(course)
    assert [row["Grade"] for row in rows_of(files["grades.csv"])] == ["100", "100"]
    assert by_moodle_number(sheets) == {"7": "A & B"}


def test_a_team_s_number_is_not_taken_for_a_student_s():
    students = [*TEAMS, (14, "Student D", "Default group"), (15, "Student E", "T 5")]
    download = moodle({"T 1 MoDi_13": work(1), "T 2_11": work(2), "Default group": work(3)})
    course = Course({"class.zip": download}, worksheet(students))
    course.give("moodle:13", 6)
    course.give("moodle:11", 2)
    course.marking.join(course.group("moodle:11"), course.marking.review.missing[0])
    files, sheets = returned(course)
    grades = {row["Identifier"][-2:]: row["Grade"] for row in rows_of(files["grades.csv"])}
    assert grades == {"11": "100", "12": "100", "13": "50", "15": "50"}
    assert by_moodle_number(sheets) == {"13": "T_1 Mo/Di", "11": "T 2"}
    assert [name for name in files if name.endswith(".pdf")] == [
        "feedback/02-t-2.pdf",
        "feedback/06-default-group.pdf",
    ]


def test_older_teams_get_a_sheet_for_each_member_s_number():
    folders = {
        "T 1 MoDi-Student A_11": work(1),
        "T 1 MoDi-Student B_12": work(1),
        "T 2-Student C_13": work(2),
    }
    _, sheets = returned(Course({"class.zip": moodle(folders)}, worksheet(TEAMS)))
    assert by_moodle_number(sheets) == {"11": "T_1 Mo/Di", "12": "T_1 Mo/Di", "13": "T 2"}


@pytest.mark.parametrize("line_break", ["\n", "   ", "    "])  # newer Moodle writes three spaces for one
def test_anonymous_students_get_items_of_a_scale_unless_their_grade_is_locked(line_break):
    header = ["Identifier", "Grade", "Scale", "Grade can be changed", "Last modified (grade)"]
    scale = f"Not passed{line_break}Pass"
    rows = [[f"Participant {n}", "", scale, "No" if n == 3 else "Yes", "-"] for n in (1, 2, 3)]
    download = moodle({f"Participant_{n}": work(n) for n in (1, 2, 3)})
    course = Course({"class.zip": download}, table([header, *rows]))
    assert course.marking.review.roster.scale == ("Not passed", "Pass")
    course.give("moodle:2", 6)
    for key in ("moodle:1", "moodle:3"):
        course.marking.set_grade(course.group(key), "Pass")
    files, sheets = returned(course)
    assert [(row["Identifier"], row["Grade"]) for row in rows_of(files["grades.csv"])] == [
        ("Participant 1", "Pass")
    ]
    assert by_moodle_number(sheets) == {f"{n}": f"Participant {n}" for n in (1, 2, 3)}


@pytest.mark.parametrize(("folder", "students"), [
    ("Student X_12", SINGLE), ("Student B_19", SINGLE), ("T 1 MoDi_12", SINGLE), ("T 9_13", TEAMS),
    ("T 1_5", [(11, "Student A", "T_1"), (12, "Student B", "T 1")]),
    ("T 1_11", [(11, "", ""), (12, "", "")]),
], ids=["other name", "other number", "teams", "other team", "two teams of a name", "no names"])  # fmt: skip
def test_a_roster_that_does_not_fit_is_refused_with_both_sides(folder, students):
    course = Course({"class.zip": moodle({folder: work(1)})}, worksheet(students))
    with pytest.raises(ProtocolError) as refusal:
        _ = course.marking
    assert folder in str(refusal.value) and "list.csv:3" in str(refusal.value)


def test_a_number_that_two_downloads_give_to_different_students_gets_no_sheet():
    course = Course({"a.zip": moodle({"A_11": work(1), "B_12": work(2)}), "b.zip": moodle({"C_11": work(3)})})
    assert by_moodle_number(returned(course)[1]) == {"12": "Group B"}


def test_students_share_a_grade_only_for_the_same_readings_and_it_is_said():
    cover = "report: {group: G1, authors: [Student A, Student B]}\n"
    other = work(9, more=cover).replace("0.48", "0.47")
    works = {
        "Student OA_11": work(1, "3 W", cover),
        "Student B_12": work(1, more=cover),
        "Student B_13": other,
    }
    course = Course({"class.zip": moodle(works)}, worksheet(SINGLE))
    groups = course.marking.review.groups
    assert sorted(sorted(one.id for one in group.participants) for group in groups) == [["11", "12"], ["13"]]
    assert sum("another member" in caution for caution in cautions(course.marking)) == 1


def test_ilias_gets_three_levels_and_its_status_file():
    download = zipped({f"Lab/Abgaben/Last{n}_First_s{n}_50{n}/p.yaml": work(n) for n in (1, 2)})
    rows = [["1", f"50{n}", f"s{n}", f"Last{n}", "First", "notgraded", "", "", ""] for n in (1, 2)]
    course = Course({"class.zip": download}, table([ILIAS, *rows], ";"))
    course.give("ilias:502", 4.5)
    files, sheets = returned(course)
    assert [(row["update"], row["mark"]) for row in rows_of(files["grades.csv"], ";")] == [
        ("0", ""),
        ("1", "6.5"),
    ]
    assert {tuple(name.split("/")[1:]): owner for name, owner in sheets.items()} == {
        (f"Last{n}_First_s{n}_50{n}", "feedback.pdf"): f"First Last{n}" for n in (1, 2)
    }


def test_every_member_of_an_ilias_team_gets_its_sheet():
    members = {f"Lab/Abgaben/Team 7/Last{n}_First_s{n}_50{n}/p.yaml": work(1) for n in (1, 2)}
    roster = table([["update", "team_id", "logins", "status", "mark"], ["0", "7", "s1, s2", "", ""]])
    course = Course({"class.zip": zipped(members)}, roster)
    course.give("ilias:Team 7", 6)
    files, sheets = returned(course)
    assert [row["mark"] for row in rows_of(files["grades.csv"])] == ["8"]
    assert [name.split("/")[1][-3:] for name in sheets] == ["501", "502"]


def test_canvas_gets_one_column_and_the_numbers_of_user_and_file():
    names = {"lab_4_LATE_301_901_p.yaml": work(1), "b_302_902_p.yaml": work(2), "c_303_903_p.yaml": work(3)}
    header = ["Student", "ID", "SIS Login ID", "Section", "Pumps (77)", "Current Score"]
    rows = [[f"S, {n}", f"30{n}", "", "A", "EX" if n == 3 else "", "1"] for n in (1, 2, 3)]
    course = Course(
        {"class.zip": zipped(names)}, table([header, ["  Points Possible", *[""] * 3, "20.00"], *rows])
    )
    course.give("canvas:301", 5)
    course.give("canvas:303", 5)
    files, sheets = returned(course)
    assert [list(row.cells) for row in read_table(files["grades.csv"])[0]] == [
        header[:5],
        ["  Points Possible", "", "", "", "20.00"],
        ["S, 1", "301", "", "A", "17.5"],
    ]
    numbers = {
        tuple(part for part in name.split("_") if part.isdigit()): owner for name, owner in sheets.items()
    }
    assert numbers == {(f"30{n}", f"90{n}"): f"S, {n}" for n in (1, 2, 3)}


def test_a_gradebook_may_have_first_and_last_names_in_two_columns():
    header = ["LastName", "FirstName", "ID", "SIS Login ID", "Section", "Pumps (77)"]
    rows = [["    Points Possible", "", "", "", "", "20.00"], ["Last", "First", "301", "s1", "A", ""]]
    course = Course({"class.zip": zipped({"lastfirst_301_901_p.yaml": work(1)})}, table([header, *rows]))
    course.give("canvas:301", 5)
    files, sheets = returned(course)
    assert [list(row.cells) for row in read_table(files["grades.csv"])[0]] == [
        header,
        rows[0],
        [*rows[1][:-1], "17.5"],
    ]
    assert list(sheets.values()) == ["First Last"]


@pytest.mark.parametrize("rows", [
    [["Nombre", "Apellidos"], ["First", "Last"]], [["Name", "Surname"], ["First", "Last"]],
    [["Name", "Vorname"], ["Last", "First"]], [["Name"], ["First\u00a0 Last"]],
    [["Full name", "Last name", "First name"], ["Last, First", "Last", "First"]],
])  # fmt: skip
def test_a_plain_list_gives_whole_names(rows):
    Path("list.csv").write_bytes(table(rows))
    assert [one.name for one in read_roster(Path("list.csv")).rows] == ["First Last"]


def test_a_gradebook_with_two_assignments_needs_one_named():
    rows = [
        ["Student", "ID", "Section", "A (1)", "B (2)"],
        ["Points Possible", "", "", "5", "7,5"],
        ["S", "1"],
    ]
    Path("list.csv").write_bytes(table(rows))
    with pytest.raises(ProtocolError, match=r"A \(1\), B \(2\)"):
        read_roster(Path("list.csv"))
    assert read_roster(Path("list.csv"), assignment="B").maximum == 7.5


def test_anything_else_gets_a_table_and_a_folder_without_stale_sheets():
    roster = table([["Name", "Group"], ["=Student A", "G4"], ["Student B", "G4"], ["Student C", "G5"]])
    course = Course({"class/g4/p.yaml": work(1), "class/Student C/p.yaml": work(2)}, roster)
    course.give("path:g4", 1.5)
    files, sheets = returned(course)
    assert [(row["Name"], row["Points"]) for row in rows_of(files["grades.csv"])] == [
        ("'=Student A", "3.5"),
        ("Student B", "3.5"),
        ("Student C", ""),
    ]
    assert sheets == {"04-g-4.pdf": "G4", "05-g-5.pdf": "G5"}
    returning.write_files(files, Path("out"))
    Path("out/feedback/own.pdf").write_text("the instructor's")
    course.marking.join(course.group("path:g4"), course.group("path:Student C"))
    returning.write_files(returned(course)[0], Path("out"))
    assert len(list(Path("out/feedback").glob("0*.pdf"))) == 1
    assert Path("out/feedback/own.pdf").exists()


def test_marks_by_an_exercise_give_no_grade_without_it():
    course = Course({"class.zip": moodle({"A_11": work(1)})})
    course.give("moodle:11", 1, course.marking.add_criterion("Layout", 1))
    with pytest.raises(ProtocolError, match="--plan"):
        returned(Course({"class.zip": moodle({"A_11": work(1)})}, plan=None, marks=course.marks))


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.text('a <>&"\\=\n,', min_size=1).filter(str.strip))
def test_a_comment_stays_text_in_moodle(text):
    cell = as_html([text])
    assert cell.startswith("<p>") and "\\" not in cell
    assert html.unescape(re.sub("<[^>]*>", "", cell.replace("<br>", "\n"))) == text.strip()


def test_any_table_is_read_or_refused_with_its_file():
    @settings(derandomize=True, max_examples=150, deadline=None)
    @given(
        st.sampled_from([ENGLISH, ILIAS, ["Student", "ID", "Section", "A (1)"], ["Name"]]),
        st.text('a1,;"\n\0 '),
    )
    def check(header, rest):
        path = Path("list.csv")
        path.write_bytes(table([header]) + rest.encode())
        assert is_roster(path)
        try:
            assert all(one.id for one in read_roster(path).rows)
        except ProtocolError as error:
            assert error.errors[0].location.file == "list.csv"

    check()


def test_a_cell_may_hold_a_long_online_text():
    text = "data:image/png;base64," + "A" * 200_000
    (_, row), _ = read_table(f'Name,Online text\nA,"{text}"\n'.encode())
    assert row.cells == ("A", text)
