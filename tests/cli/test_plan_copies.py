"""What students get of a plan, tested with a marker in every field and file."""

import base64
import io
import json
import re
from dataclasses import fields, is_dataclass
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image, PngImagePlugin

from labreport.core.errors import Location
from labreport.protocol import load
from labreport.protocol.model import SourceFile, Table
from labreport.protocol.plan_keys import KEY_KINDS, OTHERS
from labreport.protocol.reference import files_for_students, protocol_for_students
from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Either, ListOf, Named, Record
from labreport.web.starter_drafts import read_starts
from tests.archive.support import snapshot, write
from tests.support import BERLIN, loaded, pdf_text

# A marker says who may see it: PASS everyone, READING those of an open plan, SOLUTION those of an open plan
# without an exercise, and PRIVATE nobody. Numbers and dates are listed below.
PLAN = """\
# SOLUTION-comment
format: 1
language: en
requires: {readings: 4, text: [procedure]}
report:
  title: PASS-title  # SOLUTION-line-comment
  institution: PASS-institution
  course: PASS-course
  term: PASS-term
  exercise: PASS-exercise
  group: PRIVATE-group
  authors:
    - PRIVATE-author
  supervisor: PASS-supervisor
  place: PASS-place
  date: 2031-03-04
  logo: {file: logo.png}
  titles: {safety: PASS-own-title}
test: {date: 2032-03-04, start: "07:41", end: "19:43", place: PASS-room, system_pressure: 1.6161 bar,
  barometer: 971.71 hPa, remarks: READING-remarks}
fluid: {name: PASS-oil, temperature: 23.232, density: 871.5 kg/m³, viscosity: 32 mPa·s}
units: {flow: l/min, dp: bar}
rig: rig/rig.yaml
evaluation: {system_table: [0,1, 0,2], speeds: [2000]}
sources:
  - PASS-writer, Other: PASS-book, 4th edition
tables:
  own: {caption: PASS-caption, readings: {x in m: [1, 2], y in m: [7.3737, 8]}}
  gauge:
    readings: |
      raw in V;value in bar
      0;0
      10;1,250
measurements:
  - id: A
    title: PASS-run
    time: "11:47"
    remarks: READING-run-remarks
    pumps: {P1: 2400}
    constants: {k: 2}
    formulas: {check in bar: "lookup(5 V, gauge.raw, gauge.value) * k"}
    system:
      static: {height: 0.5 m}
      points: {flow: [70], dp: [0.1212]}
    readings: {file: book.xlsx, sheet: Readings}
    exclude: {2: READING-reason}
    claimed: {x: 39708}
  - id: B
    pumps: {P1: 2400}
    suction_test: {flow: 30, p_in in bar: [-0.1, -0.5353, -0.8], p_out in bar: [0.3, -0.1, -0.5]}
text:
  summary: SOLUTION-summary
  task: task.md
  theory: PASS-theory <!-- SOLUTION-inline-note -->
  setup: PASS-setup
  procedure: SOLUTION-required-section
  safety: PASS-safety
  discussion: discussion.md
  conclusion: SOLUTION-conclusion
"""
EXERCISE = """\
  introduction: PRIVATE-section-of-a-task
exercise:
  tasks:
    head: {value: A.readings.3.head, working: yes, hint: PASS-hint, with a comma}
    "no: 2": {value: A.readings.3.hydraulic_power}
    why: {question: "PASS-question\\nin two lines", words: 5}
    long: {section: introduction}
"""
ANSWERS = "answers:\n  head: {value: 4.747 m, working: working.png}  # PRIVATE-note\n  why: PRIVATE-answer\n"
RIG = """\
rig:  # SOLUTION-rig-comment
  name: PASS-rig
  pumps:
    P1: {make: PASS-make, speeds: 2400, curve: {speed: 2400, points: {file: sheet.xlsx, sheet: Maker}}}
  instruments: {flow: {type: PASS-gauge, range: [0 l/min, 100 l/min], accuracy: 1,5 l/min}}
  images: [{file: photo.jpg, caption: PASS-photo}, sketch.svg]
"""
SKETCH = """<svg xmlns="http://www.w3.org/2000/svg" content="SOLUTION-drawio"><!-- SOLUTION-svg-comment -->
<metadata>SOLUTION-svg-metadata</metadata><text y="5">PASS-sketch</text></svg>"""
NUMBERS = {
    "PRIVATE": ("2031", "2032", "07:41", "19:43"),
    "READING": ("1.6161", "971.71", "23.232", "7.3737", "11:47", "0.1212", "0.5353", "0.4343"),
    "SOLUTION": ("39708",),
    "PASS": ("871.5", "0.5151"),
}
KINDS = {
    "hidden": ("reference: hidden\n", {"PASS"}),
    "hidden exercise": (EXERCISE + ANSWERS + "reference: hidden\n", {"PASS"}),
    "open exercise": (EXERCISE + ANSWERS, {"PASS", "READING"}),
    "open": ("reference: shown\n", {"PASS", "READING", "SOLUTION"}),
}
MARKER = re.compile(r"(?:PASS|READING|SOLUTION|PRIVATE)(?:-[a-z]+)+")


def workbook(name, rows):
    book = openpyxl.Workbook()
    book.active.title, book.properties.creator = name, "SOLUTION-workbook-author"
    for row in rows:
        book.active.append(row)
    book.create_sheet("Other").append(["SOLUTION-other-sheet"])
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def picture(kind, note):
    image, stream = Image.new("RGB", (8, 8), "red"), io.BytesIO()
    (exif := Image.Exif())[0x010E] = note
    (info := PngImagePlugin.PngInfo()).add_text("Comment", note)
    image.save(stream, kind, exif=exif, pnginfo=info)
    return stream.getvalue()


def plan_files(ending):
    headers = ["Q in l/min", "dp in bar", "SOLUTION-unused-column"]
    readings = [headers, [0, 0.5, 1], [15, 0.48, 2], [30, 0.4343, 3], [45, 0.34, 4], [60, 0.21, 5]]
    files = {
        "plan.yaml": PLAN + ending,
        "book.xlsx": workbook("Readings", readings),
        "logo.png": picture("PNG", "SOLUTION-png-text"),
        "task.md": "PASS-task\n<!--\nSOLUTION-markdown-comment\n-->\n",
        "discussion.md": "SOLUTION-discussion ![](result.png)",
        "result.png": picture("PNG", "SOLUTION-result-picture"),
        "rig/rig.yaml": RIG,
        "rig/sheet.xlsx": workbook("Maker", [headers[:2], [0, 0.5151], [30, 0.42], [60, 0.23]]),
        "rig/photo.jpg": picture("JPEG", "SOLUTION-exif"),
        "rig/sketch.svg": SKETCH,
    }
    if "answers" in ending:
        files["working.png"] = picture("PNG", "PRIVATE-working")
    return {path: data.encode() if isinstance(data, str) else data for path, data in files.items()}


def markers_in(files):
    """Return each marker that the files hold, with who may see it."""
    texts = []
    for path, data in files.items():
        if path.endswith(".xlsx"):
            book = openpyxl.load_workbook(io.BytesIO(data))
            texts += [book.properties.creator, *(str(list(sheet.values)) for sheet in book)]
        else:
            texts.append(data.decode("latin-1"))
    text = "\n".join(texts)
    found = {(marker.partition("-")[0], marker) for marker in MARKER.findall(text)}
    return found | {
        (kind, number) for kind, numbers in NUMBERS.items() for number in numbers if number in text
    }


def served(path):
    """Return the files of the page's first draft, and the rest of that draft as a file too."""
    draft = json.loads(read_starts(Path(path)).drafts["given"].body)
    files = {name: base64.b64decode(data) for name, data in draft.pop("files").items()}
    del draft["digest"]
    return files | {"draft.json": json.dumps(draft).encode()}


def records_in(shape):
    if isinstance(shape, Record):
        yield shape
        for key, inner in shape.keys.items():
            if KEY_KINDS.get(shape.name, {}).get(key) in ("setting", "reading"):
                yield from records_in(inner)
        yield from records_in(shape.others)
    elif isinstance(shape, ListOf | Named):
        yield from records_in(shape.item if isinstance(shape, ListOf) else shape.value)
    elif isinstance(shape, Either):
        for option in shape.options:
            yield from records_in(option)


AIR_PLAN = """
reference: hidden
fluid: {name: air, humidity: 47.11 %}
tables: {t: {readings: {a: [1, 2]}}}
"""


@pytest.mark.parametrize("reference", ["hidden", "shown"])
def test_the_humidity_is_a_reading_of_the_plans_own_test(reference, tmp_path):
    (tmp_path / "plan.yaml").write_text(AIR_PLAN.replace("hidden", reference), "utf-8")
    passed = b"".join(served(tmp_path / "plan.yaml").values())
    assert (b"47.11" in passed) == (reference == "shown")


def test_it_is_decided_for_every_key_of_the_schema_whether_it_passes():
    """Add a new key to `plan_keys.py`. Unless it is a setting, also give it a marker in `PLAN`."""
    records = records_in(definition.PROTOCOL)
    in_schema = {record.name: {*record.keys, *[OTHERS] * bool(record.others)} for record in records}
    assert {name: set(kinds) for name, kinds in KEY_KINDS.items()} == in_schema
    withheld = {key for kinds in KEY_KINDS.values() for key, kind in kinds.items() if kind != "setting"}
    assert withheld <= set(re.findall(r"(\w+):", PLAN + AIR_PLAN + KINDS["hidden exercise"][0]))


@pytest.mark.parametrize("command", ["new", "serve"])
@pytest.mark.parametrize("kind", KINDS)
def test_just_the_markers_pass_that_may(labreport, kind, command):
    ending, allowed = KINDS[kind]
    write(files := plan_files(ending))
    planted = markers_in(files)
    assert {(who, number) for who, numbers in NUMBERS.items() for number in numbers} <= planted
    if command == "new":
        done = labreport("new", "lab", "--rig", "plan.yaml")
        assert done.code == 0, done.err
    copy = snapshot("lab") if command == "new" else served("plan.yaml")
    copy.pop("protocol.schema.json", None)
    assert markers_in(copy) == {(who, marker) for who, marker in planted if who in allowed}
    assert ("result.png" in copy, "working.png" in copy) == (kind == "open", False)
    assert not any(b"4.747" in data or b"reference:" in data for data in copy.values())


@pytest.mark.parametrize("kind", ["hidden exercise", "open"])
def test_the_sheets_show_no_more(labreport, kind):
    ending, allowed = KINDS[kind]
    write(plan_files(ending))
    done = labreport("sheets", "plan.yaml", "-o", "sheets.pdf", "--engine", "typst")
    assert done.code == 0, done.err
    text = pdf_text(Path("sheets.pdf").read_bytes())
    assert {who for who, _ in markers_in({"sheets": text.encode()})} == allowed - {"SOLUTION"}
    assert ("PASS-question" in text) == ("exercise" in kind)


def described(value):
    """Return a part of a protocol as plain values, without where it was typed."""
    if isinstance(value, Table):
        steps = {column.name: column.step for column in value.columns}
        return value.frame.fillna(-1).to_dict(), steps, described(value.power_only)
    if isinstance(value, Location | SourceFile):
        return None
    if is_dataclass(value):
        return {field.name: described(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, dict):
        return {key: described(inner) for key, inner in value.items()}
    return list(map(described, value)) if isinstance(value, tuple | list) else value


def test_the_settings_mean_the_same_in_the_copy():
    files = plan_files(KINDS["hidden exercise"][0])
    plan = loaded(files.pop("plan.yaml").decode(), files)
    copy = protocol_for_students(plan)
    for name in ("rig", "exercise", "evaluation", "requires", "sources", "units"):
        assert described(getattr(copy, name)) == described(getattr(plan, name))
    assert described(copy.tables["gauge"]) == described(plan.tables["gauge"])
    assert (copy.fluid.density, copy.fluid.given) == (871.5, plan.fluid.given - {"temperature"})
    assert (copy.report.authors, copy.report.declaration, copy._is_plan) == ((), False, False)


@pytest.mark.parametrize("path", sorted(Path(BERLIN).parent.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_open_exercise_keeps_its_rig_and_readings(path):
    plan = loaded(path.read_text("utf-8") + "\nexercise: {tasks: {why: {question: Why}}}")
    copy = protocol_for_students(plan)
    assert described(copy.rig) == described(plan.rig)
    assert [described(run.tables) for run in copy.measurements] == [
        described(run.tables) for run in plan.measurements
    ]


@settings(max_examples=30, derandomize=True, deadline=None)
@given(st.lists(st.one_of(st.none(), st.integers(1, 400_000)), min_size=3, max_size=8))
def test_a_table_from_a_file_keeps_its_values_and_row_numbers(thousandths):
    cells = ["" if number is None else f"{number / 1000:.3f}".replace(".", ",") for number in thousandths]
    rows = [f"{row};{cell};{50 + row}" for row, cell in enumerate([*cells, "0,5"])]
    table = "\n".join(["Q in l/min;dp in Pa;shaft_power in W", *rows]).encode()
    text = "measurements: [{readings: t.csv}]\nexercise: {tasks: {why: {question: Why}}}"
    plan = loaded(text, {"t.csv": table})
    copied, typed = (protocol.measurements[0].readings for protocol in (protocol_for_students(plan), plan))
    pd.testing.assert_frame_equal(copied.frame, typed.frame)
    assert described(copied.power_only and copied.power_only.frame.to_dict()) == described(
        typed.power_only and typed.power_only.frame.to_dict()
    )


def test_every_task_has_an_empty_place_below_its_sentence(labreport):
    write(plan_files(KINDS["hidden exercise"][0]))
    labreport("new", "lab", "--rig", "plan.yaml")
    text = Path("lab/protocol.yaml").read_text("utf-8")
    typed = yaml.safe_load(text)
    assert typed["answers"] == {"head": {"value": None, "working": None}, "no: 2": None, "why": None}
    assert (typed["text"]["introduction"], typed["text"]["procedure"], typed["report"]["authors"]) == (
        None,
    ) * 3
    assert re.search(r"# .*[Hh]ead.*row 3.*\n  # Hint: PASS-hint, with a comma\n  head:", text)
    assert "  # PASS-question\n  # in two lines At least 5 words.\n  why:\n" in text


@pytest.mark.parametrize("ending", ["reference: shown\n", "reference: hidden\n", EXERCISE])
def test_no_copy_is_taken_for_a_plan(ending):
    files = plan_files(ending)
    plan = loaded(files.pop("plan.yaml").decode(), files)
    assert plan._is_plan and not protocol_for_students(plan)._is_plan


@pytest.mark.parametrize("text", [
    "{report: {Authors: [PRIVATE]}, requires: {readings: 2}, measurements: [{id: A}]}",
    "report: {authors: &a PRIVATE, group: *a}\nrequires: {readings: 2}\nmeasurements: [{id: A}]",
    "---\nReport:\n  - Authors: PRIVATE\n  - title: T\nrequires: {readings: 2}\nmeasurements: [{id: A}]\n...",
    "reference: shown\nreport:\n  authors: PRIVATE\nmeasurements: [{id: A}]\nanswers:",
])  # fmt: skip
def test_names_stay_behind_however_an_open_plan_is_written(text):
    (data,) = files_for_students(loaded(text)).values()
    assert b"PRIVATE" not in data


def test_a_student_who_serves_their_own_protocol_keeps_everything():
    assert served(BERLIN)[Path(BERLIN).name] == Path(BERLIN).read_bytes()


def test_any_protocol_after_rig_is_a_plan(labreport):
    labreport("new", "lab", "--rig", BERLIN)
    copy = load("lab")
    assert (copy.report.authors, copy.report.group, copy.test.date) == ((), "", None)
    assert copy.measurements[0].readings and "# The sheets give no speed" in copy.files[0].data.decode()


@pytest.mark.parametrize(
    "command", [["new", "lab", "--rig"], ["sheets"], ["serve", "--port", 0]], ids=lambda c: c[0]
)
@pytest.mark.parametrize("value", ["A.readings.3.haed", "A.readings.3.pump_efficiency"])
def test_a_plan_with_an_impossible_task_is_refused(labreport, command, value):
    plan = "measurements: [{id: A, readings: {flow in l/s: [0, 1, 2], dp in bar: [3, 2.5, 1]}}]\n"
    write({"plan.yaml": plan + f"exercise: {{tasks: {{t: {{value: {value}}}}}}}"})
    done = labreport(*command, "plan.yaml")
    assert (done.code, "plan.yaml:2:" in done.err, value in done.err) == (2, True, True)
    assert set(snapshot(".")) == {"plan.yaml"}
