"""YAML's traps, and errors for people who have never seen YAML."""

import datetime

import pytest

from labreport.protocol import load_files
from labreport.protocol.yaml.preprocess import mask_special_characters
from tests.protocol.support import READINGS, only_problem, pairs, protocol, refused, run, top
from tests.support import BERLIN, loaded


@pytest.mark.parametrize(("typed", "time"), [
    ("13:45", (13, 45)), ("13.45", (13, 45)), ("8:05", (8, 5)), ("14.30 Uhr", (14, 30)), ("14,30", (14, 30)),
    ("9 Uhr", (9, 0)), ("1:45 pm", (13, 45)), ("12:10 a.m.", (0, 10)), ("08:05:30", (8, 5, 30)),
])  # fmt: skip
def test_times(typed, time):
    assert run(f"time: {typed}").time == top(f"test: {{start: {typed}}}").test.start == datetime.time(*time)


@pytest.mark.parametrize("typed", [
    "05.04.05", "5.4.2005", "5. 4. 2005", "2005-04-05", "2005/4/5", "5. April 2005", "5 Apr 2005",
    "April 5th, 2005", "Dienstag, den 5. April 2005", "05-Apr-05",
])  # fmt: skip
def test_dates(typed):
    assert top(f"test:\n  date: {typed}").test.date == datetime.date(2005, 4, 5)


@pytest.mark.parametrize(("typed", "cause"), [
    ("date: 04/05/2005", "ambiguous"), ("date: 2005-02-30", "does not exist"), ("date: 5.4.", "not a date"),
    ("start: 25:00", "not a time"), ("start: 14.3", "not a time"), ("end: 1345", "not a time"),
])  # fmt: skip
def test_bad_dates_and_times(typed, cause):
    assert cause in only_problem(top, f"test:\n  {typed}").message


@pytest.mark.parametrize("typed", ["17/04/2005", "04/17/2005"])
def test_slashes_will_do_where_only_one_order_is_a_date(typed):
    assert top(f"test: {{date: {typed}}}").test.date == datetime.date(2005, 4, 17)


@pytest.mark.parametrize("typed", [
    "010", "1.10", "01", "no", "13:45", "1,5", "Versuch 1: Pumpen", "gilt für p1<p2 & {{ 7*7 }} $5", "<b>",
    "=1+1", "{{ 7*7 }}", "*wichtig*", "!Achtung", "&c. mehr", "@home", "% der Last", "[sic]", "[1] und [2]",
    '"A" und "B"', "- leer", "siehe:", "a, , b", "> 5 bar", "C#-Programm", "`x`",
])  # fmt: skip
def test_text_stays_as_typed(typed):
    read = loaded(protocol(f"remarks: {typed}  # a comment", f"report:\n  group: {typed}"))
    assert read.measurements[0].remarks == read.report.group == typed
    assert not read.notes


def test_braces_may_span_lines():
    report = top("report: {group: 3,\n  title: A, term: B}").report
    assert (report.title, report.term) == ("A", "B")


def test_an_id_is_text():
    assert run("id: 01").id == "01"


def test_a_source_may_hold_a_colon():
    assert top("sources:\n  - Ihle, Bader: Tabellenbuch, 4. Auflage").sources == (
        "Ihle, Bader: Tabellenbuch, 4. Auflage",
    )


def test_a_comma_that_cuts_text_in_braces_is_explained():
    assert "quotes" in only_problem(top, "report: {title: Pumpen, Teil 2}").fix


@pytest.mark.parametrize(("typed", "kept"), [("Pumpe #3", "Pumpe"), ("Pumpe # 3", "Pumpe"), ("#3", "")])
def test_a_comment_that_cuts_text_is_noted(typed, kept):
    read = top(f"report:\n  title: {typed}")
    (note,) = read.notes
    assert (read.report.title, note.code, note.location.line) == (kept, "comment-cut", 5)
    assert f'"{typed}"' in note.remedy


@pytest.mark.parametrize(("typed", "line", "fix"), [
    ("readings:\n  flow:[1, 2]\n  dp: [2, 1]", 4, "flow: [1, 2]"),
    ("readings:\n  flow: [1, 2]\n  dp:[2, 1]", 5, "dp: [2, 1]"),
    ("readings:\n  flow:[1, 2]\n  dp:[2, 1]", 4, "flow: [1, 2]"),
    ("readings:\n  - {flow:1, dp:2}", 4, "{flow: 1, dp: 2}"),
    ("readings:\n\tflow: [1, 2]", 4, "Write:"),
    ("pumps: {P1:2400}", 3, "P1: 2400"),
    ("pumps: P1: 2400", 3, "pumps: {P1: 2400}"),
    ("readings:\n  - flow: 1, dp: 2", 4, "- {flow: 1, dp: 2}"),
    ("readings:\n  flow: [1, 2\n  dp: [2, 1]", 4, "Add ]"),
    ("readings:\n  flow: [1, 2] l/min\n  dp: [2, 1]", 4, "flow in l/min"),
    ("id: 1\nreadings\n  flow: [1]", 4, "readings:"),
    ("id: 1\narrangement = single\ntime: 13:45", 4, "arrangement: single"),
    ("id: 1\n time: 13:45", 4, "same column"),
    ("readings:\n    flow: [1]\n  dp: [1]", 5, "same column"),
    ('title: "Pumpe\ntime: 13:45', 3, "closing quote"),
    ('readings: "C:\\Messung\\a.csv"', 3, "single quotes"),
    ("id: a: b: c", 3, "id:"),
])  # fmt: skip
def test_syntax_errors_come_with_the_mended_line(typed, line, fix):
    problem = refused(run, typed)[0]
    assert (problem.location.line, fix in problem.fix) == (line, True), problem
    assert problem.text == protocol(typed).split("\n")[line - 1]


def test_syntax_errors_come_in_the_protocols_language():
    assert "Tabulator" in only_problem(loaded, "language: de\nreport:\n\ttitle: A").message
    assert "tab" in only_problem(loaded, "language: de\nreport:\n\ttitle: A", language="en").message


def test_repeated_keys_and_ids_name_both_lines():
    assert "line 3 and line 4" in only_problem(run, "time: 9:00\ntime: 9:30").message
    assert "line 2 and line 3" in only_problem(loaded, "measurements:\n- id: A\n- id: A").message
    assert "line 2 and line 3" in only_problem(loaded, "measurements:\n- id: 2\n- title: second").message


@pytest.mark.parametrize(("text", "meant"), [
    (protocol(READINGS.replace("readings", "readngs")), "readings"),
    (protocol(READINGS.replace("readings", "Messwerte")), "readings"),
    (protocol().replace("measurements", "messungen"), "measurements"),
    (protocol().replace("units", "unit"), "units"),
    (protocol().replace("l/min", "l/mni"), "l/min"),
    (protocol().replace("bar", "mbr"), "mbar"),
    (protocol("readings: {flwo: [1], dp: [1]}"), "flow"),
    (protocol("arrangement: paralel"), "parallel"),
    (protocol("pumps: {Wilo1: 2400}", "rig: {pumps: [Wilo, Grundfos]}"), "Wilo"),
    (protocol("open: [HK1]", "rig: {valves: [KH1, Bypass]}"), "KH1"),
    (protocol("id: 1", "rig: {pumps: [P1], valves: [KH1], piping: in > P1 > KHl > out}"), "KH1"),
])  # fmt: skip
def test_a_misspelling_gives_one_error_with_a_suggestion(text, meant):
    assert only_problem(loaded, text).fix.startswith(f"Did you mean “{meant}”?")


def test_a_key_at_the_wrong_level_is_shown_its_place():
    assert "measurements.readings" in only_problem(top, READINGS).fix
    assert "measurements.readings.dp" in only_problem(run, "readings:\ndp: [1]").fix
    assert "measurements.pumps" in only_problem(run, "speed: 2400").fix


def test_the_case_of_a_key_does_not_matter():
    assert run("Pumps: {P1: 2400}").pumps == {"P1": 2400}


def test_all_errors_come_in_one_run_and_in_order():
    text = BERLIN.read_text(encoding="utf-8")
    slips = {
        "2005-04-17": "2005-04-31",
        "[15, 150]": "[15]",
        "13:50": "13:70",
        "0.135": "0.l35",
        "[KH3, KH4]": "[KH3, KH9]",
    }
    lines = [text[: text.index(right)].count("\n") + 1 for right in slips]
    for right, wrong in slips.items():
        text = text.replace(right, wrong)
    problems = refused(loaded, text)
    assert [problem.location.line for problem in problems] == lines
    assert "Uhrzeit" in problems[2].message


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(encoding, newline):
    files = {
        "p.yaml": "report: {title: Übung bei 20 °C}\nmeasurements:\n  - readings: Prüfung.csv\n",
        "Prüfung.csv": "Förderstrom in m³/h;Differenzdruck in bar\n0,9;0,46\n",
    }
    read = load_files(
        {name: text.replace("\n", newline).encode(encoding) for name, text in files.items()}, "p.yaml"
    )
    assert read.report.title == "Übung bei 20 °C"
    assert pairs(read.measurements[0].readings) == [(15, 0.46)]


def test_a_bare_percent_sign_is_a_unit():
    read = loaded("units: {speed: %}\nmeasurements:\n  - pumps: {P1: 80}").measurements[0]
    assert (read.pumps, read.speed_unit) == ({"P1": 80}, "%")


def test_anchors_and_merges():
    text = "measurements:\n- &first {id: a, pumps: {P1: &n 2400}}\n- {<<: *first, id: b}\n- pumps: {P2: *n}"
    assert [(m.id, m.pumps) for m in loaded(text).measurements] == [
        ("a", {"P1": 2400}),
        ("b", {"P1": 2400}),
        ("3", {"P2": 2400}),
    ]


def test_a_code_fence_around_the_protocol_is_ignored():
    assert len(loaded(f"```yaml\n{protocol()}```").measurements) == 1


def test_tags_are_refused():
    assert "!" in only_problem(run, "time: !!python/name:os.getcwd ''").message


def test_mending_keeps_every_position():
    text = "a: [0,46, , -]\ntitle: *a: b\nr: |\n  \tx\n  1\t2\nu: %"
    assert list(map(len, mask_special_characters(text).split("\n"))) == list(map(len, text.split("\n")))
    assert mask_special_characters(text) != text


def test_a_newer_format_is_refused_before_its_keys():
    assert "newer labreport" in only_problem(loaded, "format: 2\nnovelty: 1").message
