import base64
import copy
import io
import json
import pickle
import re
import zipfile

import pytest
from pypdf import PdfReader

from labreport import evaluate, load
from labreport.evaluation.exercise.withholding import for_author
from labreport.protocol import ProtocolError, load_files
from labreport.web.jobs import registry
from labreport.web.jobs.opening import opened
from labreport.web.starter_drafts import read_starts
from tests.support import pdf_text
from tests.web.exercise import PAIR, PLAN, RIGHT, ROWS, WITHHELD

TASKS = ["head", "power", "duty", "why", "text"]
READINGS = """\
language: en
units: {flow: l/min, dp: bar}
fluid: {density: 1000 kg/m³}
text:
  discussion: We found {{ 1.operating_point.flow }} and {{ 1.readings.3.head }}.
measurements:
  - pumps: {P1: 2400}
    readings: {flow: [0, 20, 40, 60, 80], dp: [0.5, 0.48, 0.42, 0.32, 0.18]}
    system: {static: 0.1 bar, points: {flow: [50], dp: [0.3]}}
"""
OWN_EXERCISE = "exercise:\n  tasks:\n    head: {value: 1.readings.3.head}\n"


def starts_of(text, folder):
    (folder / "plan.yaml").write_text(text, encoding="utf-8")
    return read_starts(folder / "plan.yaml")


@pytest.fixture(scope="module")
def starts(tmp_path_factory):
    return starts_of(PLAN, tmp_path_factory.mktemp("plan"))


@pytest.fixture(autouse=True)
def typst(monkeypatch):
    monkeypatch.setenv("LABREPORT_ENGINE", "typst")


def draft_of(text):
    draft = opened({"p.yaml": text.encode()}, "p.yaml", "en")
    return {**draft, "form": copy.deepcopy(draft["opened"])}


def measured(starts, **answers):
    draft = json.loads(starts.drafts["given"].body)
    form = copy.deepcopy(draft["opened"])
    run = form["runs"][0]
    run["readings"]["rows"], run["points"]["rows"] = [{"cells": row} for row in ROWS], [{"cells": PAIR}]
    run["static"] = "0,1 bar"
    form["more"]["answers"] = {id: {"value": text, "working": ["Δp / (ρ g)"]} for id, text in answers.items()}
    return {**draft, "form": form}


def ask(job, draft, served, /, **more):
    reply = registry.perform(job, json.dumps({"draft": draft, **more}).encode(), "en", served)
    assert reply.status == 200, reply.body
    return reply.body


def tasks_of(draft, served):
    return {task["id"]: task for task in json.loads(ask("edit", draft, served))["exercise"]["tasks"]}


def readable(job, body):
    """Return all that a person could read in a reply. A drawing's coordinates are no results."""
    if job == "protocol":
        return body.decode()
    if job in ("pdf", "sheets"):
        attached = [versions[0] for versions in PdfReader(io.BytesIO(body)).attachments.values()]
        return " ".join((pdf_text(body), *(data.decode(errors="replace") for data in attached)))
    if job == "export":
        files = zipfile.ZipFile(io.BytesIO(body))
        names = (name for name in files.namelist() if not name.endswith((".png", ".pdf")))
        text = " ".join(files.read(name).decode(errors="replace") for name in names)
    else:
        text = json.dumps(json.loads(body), ensure_ascii=False).replace('\\"', '"')
    labels = re.findall(r'(?:alt|aria-label|title)="([^"]*)"', text)
    return " ".join((re.sub(r"(?s)<style.*?</style>|<[^>]*>", " ", text), *labels))


def test_answers_are_judged_by_the_student_s_readings(starts):
    tasks = tasks_of(measured(starts, head="4,28 m", power="28 kW", duty="55,5"), starts.served)
    assert [task["status"] for task in tasks.values()] == ["right", "wrong", "open", "open", "open"]
    assert "slip in a unit" in tasks["power"]["message"]
    assert (tasks["power"]["hint"], tasks["why"]["question"]) == ("Pressure, times flow", "Why, <b>then</b>?")
    assert tasks["head"]["tables"] == [{"path": ["runs", 0, "readings"], "row": 3}]
    assert [table["path"][2] for table in tasks["duty"]["tables"]] == ["points", "readings"]


def test_a_measurement_at_another_speed_does_not_count_and_the_page_says_which_would(starts):
    draft = measured(starts, **RIGHT)
    draft["form"]["runs"][0]["pumps"] = {"P1": "2000"}
    head = tasks_of(draft, starts.served)["head"]
    assert head["status"] == "open"
    assert re.search(r"2\s?400", head["planned"])
    unmeasured = json.loads(starts.drafts["given"].body)
    assert tasks_of({**unmeasured, "form": unmeasured["opened"]}, starts.served)["head"]["planned"] == ""


@pytest.mark.parametrize("job", ["edit", "preview", "placeholders", "pdf", "export"])
def test_a_route_shows_results_only_once_they_are_earned(starts, job):
    bare = draft_of(READINGS)
    assert not re.search(WITHHELD, readable(job, ask(job, bare, starts.served)))
    assert not re.search(WITHHELD, readable(job, ask(job, draft_of(READINGS + OWN_EXERCISE), None)))
    assert re.search(WITHHELD, readable(job, ask(job, bare, None)))
    # The answers are in other units, so that they are not taken for the results.
    solved = measured(starts, head="428 cm", power="0,028 kW", duty="3,33 m³/h")
    assert re.search(WITHHELD, readable(job, ask(job, solved, starts.served)))


def test_withheld_results_leave_no_curve_in_the_diagram_or_the_sketch(starts):
    answer = json.loads(ask("edit", measured(starts), starts.served))
    assert answer["view"]["figures"] == []
    assert (answer["view"]["sketch"].count("<circle"), "polyline" in answer["view"]["sketch"]) == (5, False)
    assert "once every value is right" in answer["exercise"]["withheld"]
    assert not any(mark["code"].startswith("task-") for mark in answer["marks"])


def test_the_blank_sheets_have_the_plan_s_tasks_and_no_result(starts):
    text = pdf_text(ask("sheets", draft_of(READINGS + "reference: hidden\n"), starts.served))
    assert "Pressure, times flow" in text
    assert not re.search(WITHHELD, text)


@pytest.mark.parametrize("keys", [
    "", "reference: hidden\n", "requires: {readings: 3}\n", OWN_EXERCISE + "  results: always\n",
    "exercise: {results: always, tasks: {x: {question: a}}}\nreference: hidden\n",
])  # fmt: skip
@pytest.mark.parametrize("edit", [None, "", {"results": "always", "tasks": {"x": {"question": "a"}}}])
def test_the_plan_s_exercise_counts_whatever_the_draft_says(starts, keys, edit):
    draft = draft_of(READINGS + keys)
    if edit is not None:
        draft["form"]["more"]["exercise"] = edit
    assert list(tasks_of(draft, starts.served)) == TASKS
    assert not re.search(WITHHELD, readable("edit", ask("edit", draft, starts.served)))
    saved = load_files({"p.yaml": ask("protocol", draft, starts.served)}, "p.yaml")
    assert (list(saved.exercise.tasks), saved.exercise.results) == (TASKS, "when_solved")
    assert saved.exercise.tasks["power"].hint == "Pressure, times flow"
    assert for_author(evaluate(saved)).measurements[0].curve is None


def _exercise_deleted(form):
    del form["more"]["exercise"]


def _results_always(form):
    form["more"]["exercise"]["results"] = "always"


def _tolerance_widened(form):
    form["more"]["exercise"]["tolerance"] = "90 %"
    form["more"]["exercise"]["tasks"]["duty"]["tolerance"] = "90 %"


def _gauge_made_coarse(form):
    form["more"]["rig"]["instruments"]["dp"]["accuracy"] = "0.4 bar"


def _wrong_task_deleted(form):
    del form["more"]["exercise"]["tasks"]["duty"]


def _made_a_plan(form):
    form["more"]["reference"] = "hidden"
    del form["more"]["answers"]


def _measurement_renamed(form):
    form["runs"][0]["id"] = "mine"


def _measurement_doubled(form):
    form["runs"].append({**copy.deepcopy(form["runs"][0]), "id": "2", "origin": None})


@pytest.mark.parametrize("change", [
    _exercise_deleted, _results_always, _tolerance_widened, _gauge_made_coarse, _wrong_task_deleted,
    _made_a_plan, _measurement_renamed, _measurement_doubled,
])  # fmt: skip
def test_no_change_to_the_draft_gets_a_result_out_of_any_route(starts, change):
    draft = measured(starts, head="428 cm", power="0,028 kW", duty="45 l/min")
    change(draft["form"])
    id = draft["form"]["runs"][-1]["id"]
    draft["form"]["fields"]["text.discussion"] = "We found {{ " + id + ".operating_point.flow }} there."
    tasks = tasks_of(draft, starts.served)
    assert (list(tasks), tasks["duty"]["status"]) == (TASKS, "open" if change is _made_a_plan else "wrong")
    for job in ("edit", "preview", "placeholders", "export", "sheets", "pdf", "protocol"):
        body = ask(job, draft, starts.served, run=len(draft["form"]["runs"]) - 1, facts=True)
        assert not re.search(WITHHELD, readable(job, body)), job


def test_a_request_cannot_name_its_own_plan(starts):
    answer = ask("edit", draft_of(READINGS), starts.served, _served=None, served=None, exercise=None)
    assert len(json.loads(answer)["exercise"]["tasks"]) == len(TASKS)


def test_the_pdf_s_protocol_has_the_plan_s_exercise_and_the_answers(starts, tmp_path):
    draft = draft_of(READINGS + "reference: hidden\n")
    draft["form"]["more"]["answers"] = {"power": {"value": "28 W"}}
    (tmp_path / "report.pdf").write_bytes(ask("pdf", draft, starts.served))
    judged = for_author(evaluate(load(tmp_path / "report.pdf"))).exercise
    assert [(found.status, found.solution) for found in judged.tasks[:2]] == [("open", None), ("right", None)]


def test_the_pdf_prints_a_working_with_its_lines_and_its_times_signs(starts):
    draft = measured(starts, power="28 W")
    draft["form"]["more"]["answers"]["power"]["working"] = [
        "P = 0,42*100000*40/60000\nP = 28 W\n\n$$\na = b\n$$"
    ]
    text = pdf_text(ask("pdf", draft, starts.served))
    assert "P = 0,42*100000*40/60000" in text
    assert "$" not in text
    assert re.search(r"60000\s*<br", json.loads(ask("preview", draft, starts.served))["html"])


def test_a_calculation_in_the_result_s_place_is_sent_to_the_working(starts):
    assert "working" in tasks_of(measured(starts, power="40*0,42"), starts.served)["power"]["message"]


def test_a_task_on_a_section_of_the_plan_s_own_works_in_a_draft_that_lacks_it(tmp_path):
    plan = PLAN.replace("section: discussion", "section: errors")
    plan += "report: {titles: {errors: Errors}, sections: [cover, errors]}\ntext: {errors: Mine.}\n"
    served, draft = starts_of(plan, tmp_path).served, draft_of(READINGS)
    assert not [mark for mark in json.loads(ask("edit", draft, served))["marks"] if mark["blocks"]]
    draft["form"]["fields"]["text.errors"] = "The gauge sticks."
    assert tasks_of(draft, served)["text"]["status"] == "by_hand"


def test_the_plan_s_taps_count_and_the_draft_is_told_so(tmp_path):
    served = starts_of(PLAN.replace("rig:\n", "rig:\n  taps: {height: 1 m}\n"), tmp_path).served
    gauges = "p_in: [0, 0, 0, 0, 0], p_out: [0.5,"
    draft = draft_of(READINGS.replace("dp: [0.5,", gauges) + "answers: {head: {value: 5.28 m, working: a}}\n")
    assert tasks_of(draft, served)["head"]["status"] == "right"
    assert "rig-differs" in [mark["code"] for mark in json.loads(ask("edit", draft, served))["marks"]]


def test_the_workers_get_none_of_the_plan_s_readings(starts):
    assert all(one.reference is None for one in starts.served.plan.required)
    assert b"0.5799" not in pickle.dumps(starts.served)


def test_a_plan_whose_task_names_no_value_is_not_served(tmp_path):
    with pytest.raises(ProtocolError, match="hed"):
        starts_of(PLAN.replace("3.head", "3.hed"), tmp_path)


def test_a_draft_without_an_exercise_has_no_tasks_and_gets_no_key():
    draft = draft_of(READINGS)
    assert json.loads(ask("edit", draft, None))["exercise"] is None
    assert ask("protocol", draft, None).decode() == READINGS


@pytest.mark.parametrize("text", [
    "4,2 m", "-0,5 bar", "38 %", "Because: it falls, # really", "notes.md", "a\n\n- b: c", "{value: 1}",
    "null", r"$H = \frac{\Delta p}{\rho g}$", "[1, 2]", "'", "  ~",
])  # fmt: skip
def test_what_is_typed_is_saved_and_opens_as_it_was(starts, text):
    draft = measured(starts)
    answers = {"why": {"value": text, "working": [""]}, "head": {"value": text, "working": [text]}}
    draft["form"]["more"]["answers"] = answers
    saved = ask("protocol", draft, starts.served)
    again = draft_of(saved.decode())["opened"]["more"]["answers"]
    assert (again["why"]["value"], again["head"]["value"], *again["head"]["working"]) == (text.strip(),) * 3
    assert load_files({"p.yaml": saved}, "p.yaml").answers["head"].working.markdown == text.strip()


def test_an_answer_written_by_hand_shows_whole_and_only_an_edited_one_is_rewritten():
    typed = "answers:\n  Head: {value: 4,2 m, working: first, then}\n  x: 1 m  # stays\n"
    draft = draft_of(READINGS + OWN_EXERCISE + "    x: {question: Well, why?}\n" + typed)
    answers = draft["form"]["more"]["answers"]
    assert answers["Head"] == {"value": "4,2 m", "working": ["first, then"]}
    assert list(tasks_of(draft, None)) == ["Head", "x"]
    answers["Head"]["value"] = "4,28 m"
    assert tasks_of(draft, None)["Head"]["status"] == "right"
    assert b"x: 1 m  # stays" in ask("protocol", draft, None)


def test_a_student_s_copy_without_answers_does_not_become_a_plan():
    draft = draft_of(READINGS + OWN_EXERCISE + "requires: {readings: 3}\nanswers: {head: 4 m}\n")
    draft["form"]["more"]["answers"]["head"]["value"] = ""
    saved = load_files({"p.yaml": ask("protocol", draft, None)}, "p.yaml")
    assert (saved.answers, for_author(evaluate(saved)).measurements[0].curve) == ({}, None)


def test_an_answer_to_no_task_is_marked_and_the_others_are_judged(starts):
    draft = measured(starts, power="28 W", gone="1 m")
    marks = json.loads(ask("edit", draft, starts.served))["marks"]
    assert [mark["paths"] for mark in marks if mark["blocks"]] == [[["more", "answers", "gone"]]]
    assert tasks_of(draft, starts.served)["power"]["status"] == "right"
    saved = base64.b64encode(ask("protocol", draft, starts.served)).decode()
    assert registry.perform("open", json.dumps({"files": {"p.yaml": saved}}).encode(), "en").status == 200


def test_a_faulty_exercise_is_refused_with_its_line_since_it_has_no_fields():
    with pytest.raises(ProtocolError, match=r"p\.yaml:12"):
        draft_of(READINGS + OWN_EXERCISE.replace("}", ", points: many}"))
