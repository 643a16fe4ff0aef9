"""Mappings, folders, plans, and the keys that shape a report."""

import datetime
import zipfile

import numpy as np
import pandas as pd
import pytest

from labreport.core.columns import COLUMNS
from labreport.i18n.wording import own_entries
from labreport.protocol import load, load_files
from labreport.protocol.reference import files_for_students, protocol_for_students
from tests.protocol.support import only_problem, pairs, protocol, run, top
from tests.support import BAR, LPM, loaded


@pytest.mark.parametrize("language", ["de", "en"])
def test_every_column_has_a_label(language):
    assert {f"columns.label.{name}" for name in COLUMNS} <= set(own_entries(language, "columns"))


@pytest.mark.parametrize("rows", [3, 300])
def test_a_mapping_with_a_dataframe_loads_again_from_its_own_files(rows):
    flow = np.linspace(1.234, 150, rows)
    frame = pd.DataFrame({"flow in l/min": flow, "dp in Pa": 60_000 - flow**2, "note": "a; b"})
    first = load({
        "report": {"title": "Pump: #3", "date": datetime.date(2026, 3, 1), "declaration": False},
        "measurements": [{"pumps": {"P1": 2400}, "readings": frame}],
    })  # fmt: skip
    again = load_files({file.path: file.data for file in first.files}, first.files[0].path)
    for loaded_protocol in (first, again):
        table = loaded_protocol.measurements[0].readings.frame
        np.testing.assert_allclose(table.flow, flow * LPM)
        np.testing.assert_allclose(table.dp, 60_000 - flow**2)
        assert (loaded_protocol.report.title, loaded_protocol.report.date.day) == ("Pump: #3", 1)


def test_a_folder_gives_its_protocol(tmp_path):
    assert "no protocol" in only_problem(load, tmp_path).message
    (tmp_path / "rig.yaml").write_text("pumps: [P1]")
    (tmp_path / "a.yaml").write_text(protocol())
    assert load(tmp_path).file.endswith("a.yaml")
    (tmp_path / "b.yaml").write_text(protocol())
    assert "a.yaml, b.yaml" in only_problem(load, tmp_path).message
    (tmp_path / "protocol.yaml").write_text(protocol())
    assert load(tmp_path).file.endswith("protocol.yaml")


def test_reprs_are_short():
    whole = load("protocols/berlin-2005.yaml")
    parts = [whole, whole.rig, whole.report, *whole.measurements, *whole.rig.pumps.values()]
    assert max(len(repr(part)) for part in [*parts, whole.measurements[0].readings]) < 200


def test_own_sections_need_a_title():
    outline = "report: {sections: [cover, safety, Evaluation], titles: {safety: At the rig}, length: short}\n"
    whole = top(outline + "text: {safety: Goggles., conclusion: Done.}")
    assert (whole.report.sections, whole.report.length) == (("cover", "safety", "evaluation"), "short")
    assert list(whole.text) == ["safety", "conclusion"]
    assert "evaluation" in only_problem(top, "report: {sections: [evalution]}").fix
    assert "conclusion" in only_problem(top, "text: {Fazit: Done.}").fix
    assert only_problem(top, "report: {titles: {safty: At the rig}}").reason == "unused_title"


def test_a_plan_hides_its_readings_comments_and_files():
    text = protocol(
        "id: A  # 0.4321\npumps: {P1: 2400}\nreadings: secret.csv\n"
        "system: {points: {flow: [70], dp: [0.1234]}}\nclaimed: {x: 39708}",
        "reference: hidden\nrequires: {readings: 6, text: [discussion]}\n"
        "text: {task: Measure it., discussion: It is 0.4321 bar.}",
    )
    plan = loaded(text, {"secret.csv": b"Q in l/s;H in m\n0;4.321\n1;3\n"})
    (data,) = files_for_students(plan).values()
    assert not any(secret in data for secret in (b"321", b"1234", b"39708", b"secret"))
    assert b"flow in l/s" in data
    passed_on = protocol_for_students(plan)
    assert (passed_on.requires.readings, passed_on.requires.text) == (6, ("discussion",))
    assert (passed_on.measurements[0].id, passed_on.measurements[0].readings) == ("A", None)
    assert list(passed_on.text) == ["task"]


def test_a_fallback_stands_in_only_for_a_missing_rig_file():
    rig, files = top("rig: {name: Plan}").rig, {"p.yaml": protocol(top="rig: ../rig.yaml").encode()}
    missing = load_files(files, "p.yaml", fallback_rig=rig)
    present = load_files(files | {"../rig.yaml": b"name: Own"}, "p.yaml", fallback_rig=rig)
    assert [(p.rig.name, p.uses_fallback_rig) for p in (missing, present)] == [("Plan", True), ("Own", False)]


@pytest.mark.parametrize("unit", ["bar abs", "bara", "bar(a)"])
def test_an_absolute_pressure_is_read_beside_a_gauge_pressure(unit):
    table = run(
        f"readings:\n  flow: [0, 20]\n  p_in in {unit}: [0.9, 0.8]\n  p_out: [1, 0.8]",
        "test: {barometer: 950 hPa}",
    ).readings
    assert pairs(table) == [(0, 1.05), (20, 0.95)]
    assert table.frame.p_in[1] == pytest.approx(-0.05 * BAR)
    assert only_problem(run, f"readings:\n  flow: [0]\n  dp in {unit}: [1]").reason == "not_absolute"


def test_a_suction_test_takes_one_flow_for_all_rows():
    table = run("suction_test: {flow: 12 m³/h, p_in: [-0.2, -0.4], p_out: [1.8, 1.5]}").suction_test
    assert pairs(table) == [(200, 2), (200, 1.9)]


def test_a_throttle_column_is_kept_where_it_is_numbers():
    readings = "readings: {flow: [0, 20], dp: [0.5, 0.4], "
    assert run(readings + "throttle in %: [0, 50]}").readings.frame.throttle.tolist() == [0, 0.5]
    assert "throttle" not in run(readings + "Drossel: [zu, halb]}").readings.frame


def test_a_diagram_is_read():
    diagram = top("diagrams: {re: {x: flow, y: [dp, head], log: y, x_range: [0, 100 l/min]}}").diagrams["re"]
    assert (diagram.x, diagram.y, diagram.log) == ("flow", ("dp", "head"), "y")
    assert (diagram.x_range.low, diagram.x_range.high, diagram.x_range.unit.symbol) == (0, 100, "l/min")


def test_a_zip_file_gives_its_protocol(tmp_path):
    with zipfile.ZipFile(tmp_path / "saved.zip", "w") as archive:
        archive.writestr("group/p.yaml", protocol(top="rig: ../rig.yaml"))
        archive.writestr("rig.yaml", "name: Shared")
    assert load(tmp_path / "saved.zip").rig.name == "Shared"


def test_an_incomplete_row_may_be_excluded():
    assert run("readings: {flow: [0, 20, 40], dp: [0.5, 0.4, -]}\nexclude: {3: not read}").exclude == {}
