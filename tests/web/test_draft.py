"""A protocol goes into the forms and back; what is not edited stays as it was."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from labreport import evaluate
from labreport.core.resources import EXAMPLES
from labreport.evaluation.results.serialize import to_json
from labreport.protocol import load_files
from labreport.web.draft.form import Row, Run
from labreport.web.draft.from_form import written
from labreport.web.draft.source import Source
from labreport.web.draft.to_form import read_form
from labreport.web.jobs import opening, registry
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
    source = Source({"p.yaml": text.encode(), **(files or {})}, "p.yaml")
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
