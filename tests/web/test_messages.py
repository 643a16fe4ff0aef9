"""What the server tells the page: in the page's language, with the page's names, and at the field."""

import json
import re

import pytest

from labreport.i18n.wording import PLACEHOLDER, entries
from labreport.protocol import load_files
from labreport.web.jobs import opening, registry
from tests.support import pdf_text

# Δp = 0.5 − 0.00005·V̇²
PROTOCOL = """\
language: en
units: {flow: l/min, dp: bar}
measurements:
  - readings: {flow: [0, 20, 40, 60, 80], dp: [0.5, 0.48, 0.42, 0.32, 0.18]}
"""
SUCTION = """\
    suction_test:
      flow in l/min: [40, 40, 40, 40]
      p_in in bar: [-0.2, -0.4, -0.6, -0.8]
      dp in bar: [1.0, 1.0, 1.0, %s]
"""
YAML = re.compile(
    r"\b(rig|text|report|fluid)\.[a-z]|\[\d|\[\]|Schlüssel|\bkey\b|same_as|p_in|„(x|y|flow|table)“"
)


def ask(job, edit=None, text=PROTOCOL, files=None, **more):
    draft = opening.opened({"p.yaml": text.encode(), **(files or {})}, "p.yaml", "de")
    form = json.loads(json.dumps(draft["opened"]))
    if edit:
        edit(form)
    return registry.perform(job, json.dumps({"draft": {**draft, "form": form}, **more}).encode(), "de")


def answer(*arguments, **more):
    reply = ask("edit", *arguments, **more)
    assert reply.status == 200, reply.body
    return json.loads(reply.body)


def with_diagram(**keys):
    return lambda form: form["more"].update(diagrams={"own": keys or ""})


AXES = {"x": "flow", "y": ["dp"]}
CALIBRATION = "tables: {cal: {readings: {a: [1, 2], b: [3, 4]}}}\n"


@pytest.mark.parametrize(
    ("keys", "code", "said"),
    [
        ({}, "undrawn_diagram", "für jede Achse"),
        ({"caption": "Two words"}, "unknown_diagram", "für jede Achse"),
        ({"x": "flow"}, "missing_key", "„Senkrechte Achse“"),
        ({"x": "flow", "y": ["torque"]}, "unknown_diagram_column", "„Drehmoment“"),
        ({"x": "flow", "y": ["npsh"]}, "no-fit", "Volumenstrom"),
        ({**AXES, "x_range": ["9", "1"]}, "bad_axis", "leer bleibt"),
        ({**AXES, "table": "cal", "measurements": ["1"]}, "exclusive", "„Nur diese Messungen“"),
        ({"x": "a", "y": ["b"], "table": "cal", "fit": "cubic"}, "no-fit", "4"),
        ({"x": "a", "y": ["b"], "table": "planned"}, "undrawn_diagram", "keine Werte"),
    ],
)
def test_a_diagram_that_falls_short_says_why_at_its_fields(keys, code, said):
    def edit(form):
        with_diagram(**keys)(form)
        form["more"]["tables"]["planned"] = {"caption": "Still empty"}

    marks = answer(edit, PROTOCOL + CALIBRATION)["marks"]
    (mark,) = [
        mark for mark in marks if mark["paths"] and mark["paths"][0][:3] == ["more", "diagrams", "own"]
    ]
    assert mark["code"] == code
    assert said in mark["message"]
    assert not YAML.search(mark["message"])


@pytest.mark.parametrize(
    ("ends", "limits"), [(["10"], (10, None)), (["", "50 l/min"], (None, 50)), (["10 … 50"], (10, 50))]
)
def test_an_empty_end_of_an_axis_is_open(ends, limits):
    saved = ask("protocol", with_diagram(**AXES, x_range=ends)).body
    axis = load_files({"p.yaml": saved}, "p.yaml").diagrams["own"].x_range
    assert (axis.low, axis.high) == limits


@pytest.mark.parametrize(
    ("more", "code"),
    [
        ({"rig": {"formulas": {"q": "Volumenstrom * 2"}}}, "formula_unknown_name"),
        ({"rig": {"formulas": {"q": "lookup(flow, cal.a, cal.a)"}}}, "formula_unknown_lookup"),
        ({"rig": {"instruments": {"gone": {"resolution": "1"}}}}, "unknown_key"),
        ({"fluid": {"density": "0,01 kg/m³"}}, "odd_density"),
    ],
)
def test_a_mistake_is_told_without_yaml(more, code):
    (mark,) = [mark for mark in answer(lambda form: form["more"].update(more))["marks"] if mark["blocks"]]
    assert mark["code"] == code
    assert not re.search(f"{YAML.pattern}|„tables“|name:", mark["message"])


def test_the_page_s_messages_use_only_values_that_their_problems_have():
    errors = entries("en", "errors")
    for key, text in entries("en", "web").items():
        if key.startswith(("web.problem.", "web.fix.")):
            reason = key.rpartition(".")[2]
            original = "".join(errors.get(f"errors.{reason}.{part}", "") for part in ("message", "fix"))
            given = {"typed"} if reason.startswith("prose_") else set(PLACEHOLDER.findall(original))
            assert set(PLACEHOLDER.findall(text)) <= given, key


def test_an_english_report_s_notices_are_german_on_the_german_page(monkeypatch):
    def edit(form):
        form["more"]["report"] = {"sections": ["summary", "discussion"]}
        form["fields"]["text.conclusion"] = "Done."
        form["runs"][0]["readings"]["rows"][1]["excluded"] = ""

    monkeypatch.setenv("LABREPORT_ENGINE", "typst")
    notices = " ".join(json.loads(ask("pdf", edit).headers["X-Notices"]))
    for said in ("„Diskussion“ hat keinen Text", "„Fazit“ wird nicht gedruckt", "Ausschluss von Zeile 2"):
        assert said in notices
    assert not YAML.search(notices)


def test_a_mistyped_cell_leaves_the_blank_sheets_and_a_mistyped_speed_does_not(monkeypatch):
    def mistype(form):
        form["runs"][0]["readings"]["rows"][1]["cells"][1] = "0,4,8x"

    monkeypatch.setenv("LABREPORT_ENGINE", "typst")
    text = PROTOCOL + "    pumps: {P1: 2400}\n"
    assert "l/min" in pdf_text(ask("sheets", mistype, text).body)
    assert ask("pdf", mistype, text).status == 422
    assert ask("sheets", lambda form: form["runs"][0].update(pumps={"P1": "24x0"}), text).status == 422


def test_a_suction_test_has_its_curve_and_npsh3():
    suction = answer(text=PROTOCOL + SUCTION % 0.94)["view"]["suction"]
    (figure,) = suction["figures"]
    # The drop of 3 % lies at −0.7 bar: (101325 − 70000 − 2339) Pa / (998.2 kg/m³ · g) = 2.96 m.
    npsh3 = float(re.search(r"\d+,\d+", figure["values"][0])[0].replace(",", "."))
    assert npsh3 == pytest.approx(2.96, abs=0.05)
    assert suction["diagram"].count("<svg") == 1
    (figure,) = answer(text=PROTOCOL + SUCTION % 0.99)["view"]["suction"]["figures"]
    assert "nicht erreicht" in figure["values"][0]


def test_a_finding_on_a_suction_test_marks_its_row():
    text = PROTOCOL + (SUCTION % 0.94).replace("[40, 40, 40, 40]", "[40, 40, 25, 40]")
    (mark,) = [mark for mark in answer(text=text)["marks"] if mark["code"] == "unsteady-suction-test"]
    assert mark["paths"] == [["runs", 0, "more", "suction_test", "_table", 2]]
    assert "⊘" not in mark["message"]


def test_placeholders_say_what_they_are():
    listed = dict(json.loads(ask("placeholders").body))
    assert re.match(r".+ \(Messung 1, .+\): \(?0,50", listed["{{ 1.curve.shutoff_dp }}"])
    assert listed["{{ figure.single }}"].startswith("Abbildung: ")


def test_common_latex_commands_are_set():
    def edit(form):
        form["fields"]["text.discussion"] = (
            r"$a \le b \ge c \implies \left( \tfrac{1}{2} \right) \lt \textrm{d}$"
        )

    preview = json.loads(ask("preview", edit).body)
    assert preview["html"]
    assert preview["marks"] == []


def test_a_removed_section_goes_from_the_protocol_even_if_a_file_held_it():
    text = PROTOCOL + "text: {safety: safety.md, discussion: Fine.}\n"
    saved = ask(
        "protocol", lambda form: form["fields"].pop("text.safety"), text, {"safety.md": b"Goggles"}
    ).body
    assert list(load_files({"p.yaml": saved}, "p.yaml").text) == ["discussion"]


def test_a_renamed_valve_goes_from_a_measurement_that_lists_it_as_shut():
    text = "rig: {valves: [V1, V2]}\n" + PROTOCOL + "    valves: {V1: open, V2: closed}\n"
    saved = ask("protocol", lambda form: form["more"]["rig"].update(valves=["V1", "Bypass"]), text).body
    assert load_files({"p.yaml": saved}, "p.yaml").measurements[0].open_valves == {"V1"}
