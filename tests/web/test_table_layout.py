"""An edited cell changes that cell in the saved files, and comments stay where they were."""

import io
import json
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from labreport.web.draft.form import TABLE, Row
from labreport.web.draft.source import DraftSource
from labreport.web.draft.to_form import read_form
from labreport.web.jobs import opening, registry
from labreport.web.jobs.messages import encoded
from tests.web.test_draft import edited

PROTOCOL = """\
units: {flow: l/min, dp: bar}
measurements:
  - readings:   # by rows
      # throttle shut
      - {flow: 0, dp: 0,49}    # needle at rest
      - {flow: 20, dp: 0,44}   # air?
      # another reader
      - {flow: 40, dp: 0,35}
      - {flow: 60, dp: 0,21}   # loud
  - readings: |   # on its side
      # from a slip of paper
      Volumenstrom in l/min   0     15    30    45
      Differenzdruck in bar   0,36  0,32  0,26  0,17   # last one unsure
  - readings:
      flow: [0, 15, 30, 45]          # float
      dp:   [0,34, 0,31, 0,25, 0,16] # gauge 2
      temperature: 25  # once
    system: {points: {flow: [70], dp: [0,125]}}   # fully open
  - readings: data/log.csv   # logger
  - readings: {file: plain.csv, columns: {flow: B, dp: C}}
  - {readings: {flow: [0, 10, 20], dp: [0.91, 0.81, 0.61]}}  # in braces
  - readings: |
      flow  dp
      0     0,71   # first
      # pause
      10    0,62
      20    0,43   # last
tables:
  scale:
    readings:
      - {mark: 1, volume in l: 5,5}  # low
      - {mark: 2, volume in l: 9,5}  # high
"""
LOG = "# zeroed\r\nPrüfstand 2\r\nNr;Q;dp;Notiz\r\n;l/min;mbar;\r\n1;0;500;zu\r\n2;15;460;\r\n3;30;410;\r\n"
FILES = {"data/log.csv": LOG.encode("cp1252"), "plain.csv": b"No,Q,dp\n1,0,0.50\n2,40,0.44\n3,80,0.35\n"}
ALL = {"p.yaml": PROTOCOL.encode(), **FILES}


def typing(run, row, column, text, table="readings"):
    def edit(form):
        getattr(form.runs[run], table).rows[row].cells[column] = text

    return edit


def own_table(form):
    form.more["tables"]["scale"]["readings"][TABLE]["rows"][1]["cells"][1] = "9,75"


@pytest.mark.parametrize(("edit", "file", "old", "new"), [
    (typing(0, 1, 1, "0,445"), "p.yaml", "0,44", "0,445"),
    (typing(0, 3, 1, ""), "p.yaml", "0,21", "-"),
    (typing(1, 3, 1, "0,2"), "p.yaml", "0,17", "0,2"),
    (typing(2, 1, 1, "0,3"), "p.yaml", "0,31", "0,3"),
    (typing(2, 1, 2, "26"), "p.yaml", ": 25 ", ": [25, 26, 25, 25] "),
    (typing(2, 0, 1, "0,13", "points"), "p.yaml", "0,125", "0,13"),
    (typing(3, 1, 1, "455"), "data/log.csv", "460", "455"),
    (typing(3, 1, 3, "laut"), "data/log.csv", "460;", "460;laut"),
    (typing(4, 1, 1, "0,45"), "plain.csv", "0.44", "0.45"),
    (typing(5, 2, 1, "0.6"), "p.yaml", "0.61", "0.6"),
    (typing(6, 0, 1, "0,7"), "p.yaml", "0,71", "0,7"),
    (own_table, "p.yaml", "9,5", "9,75"),
])  # fmt: skip
def test_one_cell_changes_and_nothing_else(edit, file, old, new):
    assert edited(PROTOCOL, edit, FILES) == ALL | {file: ALL[file].replace(old.encode(), new.encode())}


def test_comments_follow_their_rows_when_rows_come_and_go():
    def edit(form):
        for run in (form.runs[0], form.runs[6]):
            run.readings.rows.insert(0, Row(cells=["1", "0,8"]))
        del form.runs[0].readings.rows[2]
        form.runs[0].readings.rows[3].cells[1] = "0,2"

    text = edited(PROTOCOL, edit, FILES)["p.yaml"].decode()
    lines = " | ".join(line.strip() for line in text.splitlines())
    assert (
        "- readings:  # by rows | - {flow: 1, dp: 0,8} | # throttle shut"
        " | - {flow: 0, dp: 0,49}  # needle at rest"
        " | # another reader | - {flow: 40, dp: 0,35} | - {flow: 60, dp: 0,2}  # loud | "
    ) in lines
    assert "0,71}  # first | # pause | - {flow: 10, dp: 0,62} | - {flow: 20, dp: 0,43}  # last" in lines


@settings(max_examples=60, deadline=None)
@given(
    st.integers(0, 6), st.integers(0, 2), st.integers(0, 1), st.booleans(),
    st.sampled_from(["7", "0.5", "1 200", "-3", "", "x", "1, 2", "4 # 5", "2 bar", "a: b", "]"]),
)  # fmt: skip
def test_any_edit_reads_back_and_loses_no_comment(run, row, column, adds_a_row, text):
    wanted = []

    def edit(form):
        table = form.runs[run].readings
        table.rows[row].cells[column] = text
        if adds_a_row:
            table.rows.append(Row(cells=["9"] * len(table.columns)))
        wanted.extend([row.cells for row in one.readings.rows] for one in form.runs)

    files = edited(PROTOCOL, edit, FILES)
    runs = read_form(DraftSource(files, "p.yaml")).runs
    assert [[row.cells for row in one.readings.rows] for one in runs] == wanted
    for line in PROTOCOL.splitlines():
        assert line.partition("#")[2].encode() in files["p.yaml"]


def test_a_file_that_two_measurements_read_is_not_edited():
    text = "units: {flow: l/min, dp: bar}\nmeasurements:\n- readings: plain.csv\n- readings: plain.csv\n"
    runs = read_form(DraftSource(edited(text, typing(0, 1, 1, "0.4"), FILES), "p.yaml")).runs
    assert [run.readings.rows[1].cells[1] for run in runs] == ["0.4", "0.44"]


def test_a_saved_zip_has_no_table_file_that_the_protocol_no_longer_names():
    draft = opening.opened(ALL, "p.yaml", "en")
    form = json.loads(json.dumps(draft["opened"]))
    form["runs"][3]["readings"]["rows"].append({"cells": ["45", "330", "4", ""]})
    reply = registry.perform("protocol", json.dumps({"draft": {**draft, "form": form}}).encode(), "en")
    saved = zipfile.ZipFile(io.BytesIO(reply.body))
    assert sorted(saved.namelist()) == ["p.yaml", "plain.csv"]
    assert "# zeroed\n      # Prüfstand 2\n" in saved.read("p.yaml").decode()


def test_a_number_that_a_spreadsheet_computed_is_rounded():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in (("Q in l/min", "dp in Pa"), (0, 101325.25), (50 / 3, 1000 / 3), (0.1 + 0.2, 2e6 / 3)):
        book.active.append(row)
    book.save(stream)
    body = json.dumps({"name": "a.xlsx", "data": encoded(stream.getvalue())}).encode()
    (table,) = json.loads(registry.perform("tables", body, "en").body)["tables"]
    assert table["rows"] == [["0", "101325.25"], ["16.6667", "333.3333"], ["0.3", "666667"]]
