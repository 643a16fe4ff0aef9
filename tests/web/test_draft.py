"""A protocol goes into the forms and back; what is not edited stays as it was."""

import json
from functools import reduce

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from labreport import evaluate
from labreport.core.resources import EXAMPLES
from labreport.evaluation.results.serialize import to_json
from labreport.i18n.wording import Wording
from labreport.protocol import load_files
from labreport.protocol.schema import definition
from labreport.protocol.values import measures
from labreport.web.draft.form import FIELDS, Row, Run
from labreport.web.draft.form_schema import describe_forms
from labreport.web.draft.from_form import written
from labreport.web.draft.source import DraftSource
from labreport.web.draft.to_form import read_form
from labreport.web.jobs import opening, registry
from tests.evaluation.test_aggregates import FITTINGS, PUMP
from tests.report import campaigns
from tests.support import BAR, BERLIN

PROTOCOLS = {path.stem: path.read_text("utf-8") for path in sorted(EXAMPLES.glob("*.yaml"))} | campaigns.ALL
PROTOCOLS["braces"] = (
    "{units: {flow: l/s, dp: bar}, measurements: [{readings: {flow: [0, 1, 2], dp: [3, 2, 0]}}]}"
)
PROTOCOLS["aliases"] = (
    "units: {flow: l/s, dp: bar}\nmeasurements:\n- &a {readings: {flow: [0, 1], dp: [3, 2]}}\n- *a"
)


def edited(text, edit, files=None):
    source = DraftSource({"p.yaml": text.encode(), **(files or {})}, "p.yaml")
    before = read_form(source)
    form = before.model_copy(deep=True)
    edit(form)
    return written(source, before, type(form).model_validate_json(form.model_dump_json()))


def results(files):
    return to_json(evaluate(load_files(files, "p.yaml")))["measurements"]


@pytest.mark.parametrize("name", PROTOCOLS)
def test_an_untouched_protocol_comes_back_byte_for_byte(name):
    assert edited(PROTOCOLS[name], lambda form: None) == {"p.yaml": PROTOCOLS[name].encode()}


@pytest.mark.parametrize("name", PROTOCOLS)
def test_tables_that_are_written_anew_give_the_same_results(name):
    def edit(form):
        form.fields["report.group"] = "New"
        for run in form.runs:
            run.remarks = "New"
            for table in (run.readings, run.points):
                for row in table.rows[:1]:
                    row.cells[0] = f"+{row.cells[0]}"

    files = edited(PROTOCOLS[name], edit)
    assert load_files(files, "p.yaml").report.group == "New"
    assert results(files) == results({"p.yaml": PROTOCOLS[name].encode()})


def test_one_edit_leaves_comments_and_hidden_keys():
    def edit(form):
        form.runs[1].readings.rows[0].cells[1] = "0,17"
        del form.runs[3]
        form.runs.append(
            Run(id="7", pumps={"P2": "2000"}, open=["KH2", "KH5"], readings=form.runs[0].readings)
        )

    text = BERLIN.read_text("utf-8")
    new = edited(text, edit)["p.yaml"].decode()
    assert new.partition("  - id: 2")[0] == text.partition("  - id: 2")[0]
    runs = load_files({"p.yaml": new.encode()}, "p.yaml").measurements
    assert [run.id for run in runs] == ["1", "2", "3", "5", "6", "7"]
    assert runs[1].readings.frame["dp"].iloc[0] == pytest.approx(0.17 * BAR)
    assert runs[1].claimed.x


def test_a_table_file_is_edited_as_cells_and_a_text_file_in_place():
    files = {"t.csv": "Q in l/s;Δp in bar;Notiz\n0;3,0;a\n1;2,5;b, c\n2;1,0;".encode(), "d.md": b"Old"}

    def edit(form):
        form.runs[0].readings.rows.append(Row(cells=["2,2", "0,5", ""]))
        form.fields["text.discussion"] = "New"

    new = edited("text: {discussion: d.md}\nmeasurements:\n  - readings: t.csv\n", edit, files)
    assert new["d.md"] == b"New\n"
    assert b"b, c" in new["p.yaml"]
    assert [row["dp"] for row in results(new)[0]["readings"]] == [3e5, 2.5e5, 1e5, 0.5e5]


TEXTS = st.lists(
    st.sampled_from([*"aü1,.:#-'\"{}[]|>&*!%@`\\ \n\t", ": ", "- ", "null", "x.md", "---"]), max_size=12
)


@given(TEXTS.map("".join))
def test_any_text_comes_back_as_it_was_typed(text):
    def edit(form):
        form.fields["report.title"] = form.fields["text.task"] = form.runs[0].remarks = text

    protocol = load_files(edited(campaigns.SMALLEST, edit), "p.yaml")
    task = protocol.text["task"].markdown if protocol.text else ""
    assert [part.split() for part in (protocol.report.title, task, protocol.measurements[0].remarks)] == [
        text.split()
    ] * 3


@given(
    TEXTS.map("".join),
    st.integers(0, 3),
    st.integers(0, 1),
    st.sampled_from(["time", "static", "speed", None]),
)
def test_whatever_is_typed_gets_an_answer(text, row, column, other):
    draft = opening.opened(
        {"p.yaml": (campaigns.SMALLEST + "    pumps: {P1: 2400}").encode()}, "p.yaml", "de"
    )
    form = json.loads(json.dumps(draft["opened"]))
    run = form["runs"][0]
    run["readings"]["rows"][row]["cells"][column] = text
    run.update({"pumps": {"P1": text}} if other == "speed" else {other: text} if other else {})
    reply = registry.perform("edit", json.dumps({"draft": {**draft, "form": form}}).encode(), "de")
    assert reply.status == 200, reply.body
    assert all(mark["paths"] for mark in json.loads(reply.body)["marks"] if mark["blocks"])


RIG_WITH_FORMULAS = """\
rig:
  constants:  # from the drawing
    D: 27.2 mm  # the pipe
    Cd: 0.97
  formulas:
    flow: orifice(h * rho * g, D, 18.5 mm, Cd)
measurements:
  - readings:
      h in cm: [0, 10, 30, 50]
      dp in bar: [1.09, 0.82, 0.66, 0.46]
"""


def test_a_key_without_a_field_of_its_own_is_edited_in_place():
    def edit(form):
        form.more["rig"]["constants"] |= {"d": "18,5 mm", "Cd": "0,98"}
        form.more["diagrams"] = {"own": {"x": "h", "y": ["flow", ""], "caption": ""}}
        form.runs[0].more["fit"] = "linear"
        form.runs[0].readings.rows[1].excluded = "air"

    files = edited(RIG_WITH_FORMULAS, edit)
    assert b"constants:  # from the drawing\n    D: 27.2 mm  # the pipe\n" in files["p.yaml"]
    protocol = load_files(files, "p.yaml")
    values = {name: constant.value for name, constant in protocol.rig.constants.items()}
    assert values == pytest.approx({"D": 0.0272, "d": 0.0185, "Cd": 0.98})
    (run,) = protocol.measurements
    assert (protocol.diagrams["own"].y, run.fit, run.exclude) == (("flow",), "linear", {2: "air"})


def test_a_raw_column_is_shown_under_its_own_name_and_gets_no_flow_beside_it():
    draft = opening.opened({"p.yaml": RIG_WITH_FORMULAS.encode()}, "p.yaml", "en")
    (run,) = draft["opened"]["runs"]
    for table in ("readings", "points"):
        assert [(c["header"], c["name"]) for c in run[table]["columns"]] == [
            ("h in cm", ""),
            ("dp in bar", "dp"),
        ]
    assert draft["facts"]["raw"] == ["h"]


def test_a_new_key_of_the_schema_gets_a_field_and_is_written(monkeypatch):
    monkeypatch.setitem(definition.RIG.keys, "offset", measures.HEIGHT)
    rig = describe_forms(Wording("de"))["protocol"]["keys"]["rig"]["options"][0]
    offset = rig["keys"]["offset"]
    assert (offset["kind"], offset["label"], "cm" in offset["units"]) == ("quantity", "offset", True)
    files = edited(campaigns.SMALLEST, lambda form: form.more.update(rig={"offset": "3 cm"}))
    assert read_form(DraftSource(files, "p.yaml")).more["rig"] == {"offset": "3 cm"}


def _fields(shape, path):
    """Yield a path to every field that takes text."""
    if shape["kind"] == "either":
        shape = shape["options"][0]
    if shape["kind"] == "record":
        for key, inner in [
            *list(shape["keys"].items())[: 1 if shape["sparse"] else None],
            ("own", shape["others"]),
        ]:
            yield from _fields(inner, (*path, key)) if inner else ()
    elif shape["kind"] in ("list", "range"):
        yield from _fields(shape.get("item", {"kind": "text"}), (*path, 0))
    elif shape["kind"] not in ("table", "image", "choice"):
        yield path


FREE_FIELDS = [
    path
    for path in _fields(describe_forms(Wording("en"))["protocol"], ())
    if ".".join(map(str, path[:2])) not in FIELDS
    and path[0] not in ("text", "sources", "exercise", "answers")  # for the last two, see test_exercise.py
    and path[2:3] not in (("pumps",), ("open",), ("exclude",), ("id",), ("title",), ("time",), ("remarks",))
    and path[2:4] != ("system", "static")
    and path[3:] not in (("make",), ("type",), ("same_as",))
]


@settings(max_examples=150)
@given(st.sampled_from(FREE_FIELDS), TEXTS.map("".join).filter(str.strip))
def test_whatever_is_typed_in_any_field_is_marked_there_and_opens_again(path, text):
    draft = opening.opened({"p.yaml": (campaigns.SMALLEST + "    pumps: [P1]").encode()}, "p.yaml", "en")
    form = json.loads(json.dumps(draft["opened"]))
    owner, steps = {"measurements": (form["runs"][0], path[2:])}.get(path[0], (form, path))
    owner, steps = (form["pumps"][0], path[3:]) if path[:2] == ("rig", "pumps") else (owner, steps)
    owner["more"] = reduce(lambda inner, step: [inner] if step == 0 else {step: inner}, reversed(steps), text)
    body = json.dumps({"draft": {**draft, "form": form}, "facts": True}).encode()
    reply = registry.perform("edit", body, "en")
    assert reply.status == 200, reply.body
    assert all(mark["paths"] for mark in json.loads(reply.body)["marks"] if mark["blocks"]), reply.body
    saved = registry.perform("protocol", body, "en").body
    assert json.dumps(text.strip()) in json.dumps(opening.opened({"p.yaml": saved}, "p.yaml", "en")["opened"])


def test_groups_exclusions_and_results_survive_an_edit_of_their_neighbours():
    text = PUMP + FITTINGS.replace("    group_by", "    exclude: {2: a bubble}\n    group_by")
    text += "results:\n  K: mean(fittings.K)\n  twice: {{ results.K.groups.bend }} * 2\n"

    def edit(form):
        form.fields["report.group"] = "New"
        form.more["tables"]["fittings"]["caption"] = "Fittings"
        form.more["results"]["half"] = "{{ results.K.groups.bend }} / 2"

    assert edited(text, lambda form: None) == {"p.yaml": text.encode()}
    before, after = (load_files(files, "p.yaml") for files in ({"p.yaml": text.encode()}, edited(text, edit)))
    table, found = after.tables["fittings"], evaluate(after).results
    assert (table.caption, table.exclude, table.group_by) == ("Fittings", {2: "a bubble"}, "fitting")
    assert found["K"].groups == evaluate(before).results["K"].groups
    assert found["twice"].value == pytest.approx(4 * found["half"].value)
