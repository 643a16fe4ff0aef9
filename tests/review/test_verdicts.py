"""Each fault of a class gets the one finding that names it, and honest work gets none."""

import datetime
import io
from dataclasses import replace

import pypdf
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from pypdf.annotations import FreeText, Highlight, Rectangle
from pypdf.generic import ArrayObject, DecodedStreamObject, FloatObject, NameObject

from labreport.i18n.wording import Wording
from labreport.protocol import load
from labreport.review.copied_text import find_copied_text
from labreport.review.earlier_work import find_earlier_work
from labreport.review.model import Review, StudentGroup, Submission
from labreport.review.own_text import OwnText, phrases, words_of
from labreport.review.pdfs import mismatches
from labreport.review.plan import Plan, judge
from labreport.review.verdicts import for_the_group
from labreport.writers import pdf_bytes
from tests.archive.support import write
from tests.report.campaigns import SMALLEST
from tests.review.semester import FAULTS, RIGS, write_class
from tests.review.simulation import as_yaml
from tests.support import codes, evaluated, loaded

WORDS = Wording("en")


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    written = write_class(tmp_path_factory.mktemp("class"), "gauges", groups=1)
    return Plan.of(load(written.plan)), (written.submissions / "Group 1" / "protocol.yaml").read_text("utf-8")


def judged(lab, change):
    plan, text = lab
    work = yaml.safe_load(text)
    change(work)
    return judge(loaded(as_yaml(work)), plan)


def planted(fault):
    return lambda work: FAULTS[fault](work, None, RIGS["gauges"])


def each_table(**changes):
    def change(work):
        for table in (run["readings"] for run in work["measurements"]):
            table.update(
                {name: [how(table, row) for row in range(len(table[name]))] for name, how in changes.items()}
            )

    return change


@pytest.mark.parametrize(("change", "said"), [
    (planted("swapped pumps"), "The pumps A and B are probably swapped"),
    (planted("swapped speeds"), "they fit another one"),
    (planted("wrong unit"), "“Inlet pressure” and “Outlet pressure” are probably in bar"),
    (planted("dropped minus"), "minus sign is probably missing"),
    (each_table(p_in=lambda table, row: -table["p_in"][row]), "wrong sign"),
    (each_table(p_in=lambda table, row: table["p_in"][row] + 101), "absolute pressures"),
    (each_table(p_in=lambda it, row: it["p_out"][row], p_out=lambda it, row: it["p_in"][row]), "columns"),
    (each_table(flow=lambda table, row: round(table["flow"][row] / 3.6, 2)), "probably in l/s"),
    (each_table(torque=lambda table, row: round(table["torque"][row] * 100)), "probably in N·cm"),
])  # fmt: skip
def test_one_finding_names_the_mistake(lab, change, said):
    (finding,) = (it for it in judged(lab, change).results.findings if it.severity != "note")
    assert said in finding.text
    assert "`" not in finding.text and "`" in finding.remedy


def test_a_weak_pump_is_no_mistake_and_keeps_the_reference_hidden(lab):
    found = judged(lab, planted("low curves"))
    (told,) = (it for it in found.results.findings if it.code == "differs-from-reference")
    assert "likely-mistake" not in codes(found.results)
    assert "kPa" in told.text
    group = StudentGroup("1", Submission("p.yaml", series=found.series), (), own_findings=(told,))
    (shown,) = for_the_group(group, Review("en", [], [group], [], reference_hidden=True), WORDS)
    assert "differ from the plan's reference" in shown.text and "kPa" not in shown.message


def test_a_class_shows_the_faults_without_readings_in_the_plan(review):
    faults = ["copied measurement", "copied working", "last year's file", "swapped pumps"]
    written = write_class(".", "gauges", 8, faults, exercise=True, reference=False)
    groups = review(written.submissions, "--plan", written.plan).groups.values()
    found = [
        [it["code"] for it in group["findings"] if it["severity"] != "note" and "task" not in it["values"]]
        for group in groups
    ]
    copies = [["copied-readings"], ["copied-text"]]
    assert found == [*copies, ["earlier-work"], ["likely-mistake"], [], [], *copies[::-1]]


HEADS = """\
fluid: {temperature: 19}
test: {barometer: 1013 hPa}
rig:
  pumps:
    A:
      curve: {points: {flow in l/s: [0, 1, 2], head in m: [31, 29, 22]}}
      guarantee: {flow: 1 l/s, head: 29 m}
  instruments:
    head: {range: 0 … 40 m, resolution: 0.1 m, accuracy: 0.2 m}
    p_in: {range: 0 … 2 bar abs}
measurements: [readings: {flow in l/s: [0, 0.5, 1, 1.5, 2], head in m: [30.9, 30.4, 29.1, 26.2, 21.9]}]
"""


@pytest.mark.parametrize(("old", "new", "said"), [
    ("temperature: 19", "temperature: 35", None), ("1013 hPa", "960 hPa", None),
    ("[31, 29, 22]", "[31, 28, 22]", "the data sheet curve of A is “31 / 28 / 22 m” in place of"),
    ("[0, 1, 2]", "[0, 1, 3]", "the data sheet curve of A differs"),
])  # fmt: skip
def test_the_rig_is_compared_as_typed(old, new, said):
    findings = judge(loaded(HEADS.replace(old, new)), Plan.of(loaded(HEADS))).results.findings
    assert [said in it.text for it in findings if it.code == "rig-differs"] == [True] * bool(said)


ESSAY = (
    "Our second pump gained little because the pipe is narrow and its loss grows with the square of "
    "the flow, so that a wider pipe would have been the cheaper way to more water."
)
OTHER = "Air kept collecting in the lines, and the needle swung over two marks until we opened the vent."


def with_texts(*texts, supplied=""):
    groups = [
        Submission(str(n), id=str(n), texts=(OwnText("answer", "why", it),)) for n, it in enumerate(texts)
    ]
    return [it.files for it in find_copied_text(groups, (), frozenset(phrases(words_of(supplied))), WORDS)]


def test_copied_text_is_told_from_what_everybody_has():
    assert with_texts(ESSAY, OTHER, f"{ESSAY.upper()} We also liked the lab.") == [("0", "2")]
    assert with_texts(ESSAY, ESSAY, supplied=ESSAY) == []
    assert with_texts(*[ESSAY] * 6, OTHER) == []
    assert with_texts(*[r"$H = \Delta p / (\rho g) + (v_2^2 - v_1^2) / (2 g) + z = 4.2 m$"] * 2) == []


def test_each_of_many_groups_with_one_text_is_shown_its_own_pairs():
    texts = [ESSAY] * 6 + [""] * 10
    groups = [
        Submission(f"g{n}", id=str(n), texts=(OwnText("answer", "why", it),)) for n, it in enumerate(texts)
    ]
    (finding,) = find_copied_text(groups, (), frozenset(), WORDS)
    told = finding.for_file("g5").message
    assert told.count("g5") == told.count("have the same wording") == 3
    assert "In all, 6 protocols" in told


@given(st.lists(st.text(max_size=200), max_size=3))
def test_any_text_is_compared_with_itself_alone(texts):
    assert [found for text in texts for found in with_texts(text)] == []


def test_last_year_s_text_and_readings_are_found_in_the_archive(labreport, review):
    written = write_class(".", "digital", 2, ["last year's file"])
    old = (written.submissions / "Group 1" / "protocol.yaml").read_text("utf-8")
    write({"old.yaml": old})
    assert labreport("archive", "add", "old.yaml", "--archive", "archive", "--engine", "typst").code == 0
    (finding,) = review(written.submissions, "--plan", written.plan, "--archive", "archive").json["findings"]
    assert (finding["code"], "in the archive already" in finding["message"]) == ("earlier-work", True)
    renewed = yaml.safe_load(old.replace("2030", "2031").replace("Student", "Person")) | {
        "fluid": {"temperature": 35}
    }
    write({"new.yaml": as_yaml(renewed)})
    copied = review("new.yaml", "--archive", "archive").json["findings"]
    assert [it["code"] for it in copied] == ["copied-readings", "copied-text"]
    assert "4: equal" in copied[0]["message"]


def test_an_archived_work_is_earlier_work_only_from_other_hands():
    works = [
        Submission(name, id=name, authors=(f"Kim {name}",), date="2031-11-12") for name in ("Eins", "Zwei")
    ]
    groups = [StudentGroup(one.file, one, (), one.authors) for one in works]
    archived, day = [replace(one, archived=True) for one in works], datetime.date(2031, 11, 3)
    assert list(find_earlier_work(groups, archived, day, WORDS)) == []
    groups[1] = replace(groups[1], students=("Alex Drei",))
    assert [it.files for it in find_earlier_work(groups, archived, day, WORDS)] == [("Zwei",)]


BOX = (100, 500, 160, 515)


def painted(writer):
    box = DecodedStreamObject()
    box.set_data(b"q 1 g 100 500 60 15 re f Q")
    page = writer.pages[1]
    page[NameObject("/Contents")] = ArrayObject([page.raw_get("/Contents"), writer._add_object(box)])


def stamped(writer):
    stamp = pypdf.PdfWriter().add_blank_page(595, 842)
    text = DecodedStreamObject()
    text.set_data(b"1 g 100 500 60 15 re f 0 g BT /F9 10 Tf 100 503 Td (0.41) Tj ET")
    font = {
        "/Type": NameObject("/Font"),
        "/Subtype": NameObject("/Type1"),
        "/BaseFont": NameObject("/Helvetica"),
    }
    for key in ("/F9", "/Font", "/Resources"):
        font = {key: pypdf.generic.DictionaryObject({NameObject(name): it for name, it in font.items()})}
    stamp.update({NameObject("/Resources"): font["/Resources"], NameObject("/Contents"): text})
    writer.pages[1].merge_page(stamp)


EDITS = {
    "box": (lambda writer: writer.add_annotation(1, Rectangle(BOX, interior_color="ffffff")), ["2"]),
    "note": (lambda writer: writer.add_annotation(1, FreeText(text="0.41", rect=BOX)), ["2"]),
    "painted": (painted, ["2"]),
    "stamped": (stamped, ["2"]),
    "saved again": (lambda writer: None, []),
    "highlighted": (
        lambda writer: writer.add_annotation(
            1, Highlight(rect=BOX, quad_points=ArrayObject([FloatObject(0)] * 8))
        ),
        [],
    ),
    "signed": (
        lambda writer: writer.add_annotation(len(writer.pages) - 1, FreeText(text="Name", rect=BOX)),
        [],
    ),
}


@pytest.mark.parametrize("engine", ["typst", "weasyprint"])
def test_a_page_that_was_written_over_is_named(engine):
    results = evaluated(SMALLEST + "report: {declaration: true}\n")
    data = pdf_bytes(results, engine=engine)[0]
    for name, (edit, pages) in EDITS.items():
        writer, stream = pypdf.PdfWriter(clone_from=io.BytesIO(data)), io.BytesIO()
        edit(writer)
        writer.write(stream)
        assert [it.values.get("pages") for it in mismatches(stream.getvalue(), "r.pdf", results)] == pages, (
            name
        )
