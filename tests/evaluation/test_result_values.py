"""Every number is a `ResultValue`, and a warning marks exactly what rests on it.

The pump is Δp = 0.5 − 0.00005 V̇² in bar and l/min, and its shaft power is 30 W + 0.4 W per l/min.
"""

import json
import pickle
import re

import pytest
from pytest import approx

import labreport
from labreport.evaluation.doubts import DOUBTS
from labreport.evaluation.value_names import ValueNames
from labreport.i18n.locale import LANGUAGES
from labreport.i18n.wording import Wording
from labreport.report.blocks import Formula, Items, Note, Paragraph, Table, walk
from labreport.report.context import Context
from labreport.report.document import compose
from tests.released.driving import PROTOCOLS, SUCTION_AND_TABLES, command
from tests.support import evaluated

READINGS = "{flow: [0, 15, 30, 45, 60, 75], dp: [0.500, 0.489, 0.455, 0.399, 0.320, 0.219], shaft_power: %s}"
POWER = "[30, 36, 42, 48, 54, 60]"


def campaign(rig="", first="", pairs="{flow: [60], dp: [0.32]}", speed=2400, more="", power=POWER):
    return evaluated(f"""
        units: {{flow: l/min, dp: bar, shaft_power: W}}
        rig: {{{rig}}}
        {more}
        measurements:
          - {{pumps: {{P1: 2400}}, readings: {READINGS % power}, system: {{points: {pairs}}}, {first}}}
          - {{pumps: {{P1: {speed}}}, system: {{points: {{flow: [60], dp: [0.32]}}}}}}
          - {{pumps: {{P2: 2400}}, readings: {READINGS % POWER}}}
    """)


def warned(results, code):
    """Return the names of the values that a finding marks."""
    assert code in {finding.code for finding in results.findings}
    frame = labreport.values(results)
    return set(frame["name"][[code in codes for codes in frame["warnings"]]])


def test_a_sound_campaign_has_no_marks():
    assert not any(labreport.values(campaign())["warnings"])


def test_a_reading_out_of_range_marks_its_own_row_the_curve_and_what_is_predicted_from_it():
    names = warned(campaign(rig="instruments: {flow: {range: [0, 70]}}"), "out-of-range")
    assert {"1.readings.6.flow", "1.readings.6.pump_efficiency", "1.curve.shutoff_dp"} <= names
    assert {"1.operating_point.head", "1.best_efficiency.efficiency", "2.operating_point.flow"} <= names
    assert not {"1.readings.5.flow", "1.readings.6.dp", "1.system.x_mean", "2.system.x_mean"} & names


def test_system_points_that_disagree_mark_the_operating_point_and_not_the_pump():
    names = warned(campaign(pairs="{flow: [30, 60], dp: [0.30, 0.32]}"), "system-points-disagree")
    assert {"1.system.x_mean", "1.operating_point.flow", "1.power.operating_point.shaft_power"} <= names
    assert not {"1.curve.shutoff_dp", "1.best_efficiency.efficiency", "2.operating_point.flow"} & names


def test_scaling_too_far_marks_only_what_was_scaled_that_far():
    results = campaign(speed=1200, more="evaluation: {speeds: [2200, 3600]}")
    names = warned(results, "affinity-range")
    assert {"2.operating_point.flow", "1.scaled.3600.operating_point.flow"} <= names
    assert not {"1.operating_point.flow", "1.scaled.2200.operating_point.flow"} & names


def test_valves_that_make_another_circuit_mark_the_curve_and_not_the_readings():
    rig = "pumps: [P1, P2], valves: [V1, V2], piping: [in > P1 > V1 > out, in > P2 > V2 > out]"
    names = warned(campaign(rig=rig, first="open: [V1, V2]"), "idle-pump-open")
    assert "1.curve.shutoff_dp" in names
    assert not {"1.readings.2.dp", "3.curve.shutoff_dp"} & names


def test_a_verdict_marks_nothing():
    rig = "pumps: {P1: {guarantee: {flow: 60, dp: 0.5, speed: 2400}}, P2: {}}"
    assert warned(campaign(rig=rig), "guarantee-missed") == set()


def test_a_finding_that_states_a_doubted_result_says_so():
    results = campaign(rig="pumps: {P1: {motor_power: 40 W}, P2: {}}", power="[30, 36, 420, 48, 54, 60]")
    (overload,) = (finding for finding in results.findings if finding.code == "motor-overload")
    assert "60\u00a0W‡" in overload.text
    assert "doubtful reading (Measurement 1, row 3)" in overload.text


def test_a_result_is_a_float_that_keeps_its_doubts_through_a_pickle():
    results = pickle.loads(pickle.dumps(campaign(pairs="{flow: [30, 60], dp: [0.30, 0.32]}").measurements))
    flow = results[0].operating_point.flow
    assert (flow.kind, flow.warnings) == ("flow", ("system-points-disagree",))
    assert json.loads(json.dumps(flow)) == flow.value
    assert results[0].operating_point.U_flow == flow.U > 0


@pytest.fixture(scope="module", params=PROTOCOLS, ids=lambda path: path.stem)
def results(request):
    return labreport.evaluate(labreport.load(request.param, "en"))


def numbers_in(node, path):
    if isinstance(node, float):
        yield path
    elif isinstance(node, dict):
        for key, item in node.items():
            yield from () if key[:2] in ("u_", "U_") else numbers_in(item, f"{path}.{key}")
    elif isinstance(node, list) and not (node and path.endswith("points") and "row" not in node[0]):
        for item in node:
            yield from numbers_in(item, path)


def test_every_number_of_a_measurement_has_a_kind_and_a_name(results):
    """Points along a curve and an equation's terms are the exceptions."""
    named = {re.sub(r"\.[\d.]+(mm)?(?=\.|$)", "", value.name) for value in ValueNames(results)}
    for run in labreport.as_dict(results)["measurements"]:
        plain = set(numbers_in(run, run["id"])) - named
        assert not {
            name for name in plain if not re.search(r"\.(terms|(ideal|predicted|calculated)\.)", name)
        }


@pytest.mark.parametrize("language", LANGUAGES)
def test_labels_tell_the_values_apart_in_words(results, language):
    words = Wording(language)
    values = [named for named in ValueNames(results) if isinstance(named.value, float)]
    own = [
        named
        for named in values
        if "columns" not in named.path and named.path[0] not in ("tables", "results")
    ]
    assert [named.name for named in own if "_" in named.label(words)] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_doubt_has_its_words(language):
    assert {code for code in DOUBTS if f"values.cause.{code}" not in Wording(language)} == {"outlier"}


def test_every_mark_in_a_report_is_explained_where_it_stands(results):
    blocks = list(walk(compose(Context(results)).sections))
    explained = re.compile("doubt|marked ‡")
    texts = [block.text for block in blocks if isinstance(block, Paragraph | Note)]
    texts += [item for block in blocks if isinstance(block, Items) for item in block.items]
    assert [text for text in texts if "‡" in text and not explained.search(text)] == []
    tables = [block for block in blocks if isinstance(block, Table) and "‡" in str(block.rows)]
    assert [table.key for table in tables if not explained.search(table.note)] == []
    is_doubted = any(finding.code in DOUBTS for finding in results.findings)
    formulas = [block for block in blocks if isinstance(block, Formula) and "‡" in str(block.parts)]
    assert bool(tables) == is_doubted
    assert is_doubted or not formulas


def test_the_command_lists_the_values_of_the_json_document():
    document = json.loads(command("check", SUCTION_AND_TABLES, "--json").out)
    values = json.loads(command("placeholders", SUCTION_AND_TABLES, "--json", "--lang", "de").out)["values"]
    by_name = {value["name"]: value for value in values}
    point = document["measurements"][1]["operating_point"]
    assert by_name["2.operating_point.head"] == {
        "name": "2.operating_point.head",
        "value": point["head"],
        "U": point["U_head"],
        "kind": "head",
        "extrapolated": False,
        "warnings": ["outlier"],
        "label": "Förderhöhe (Messung 2, Betriebspunkt)",
    }
    assert point["warnings"] == ["outlier"]
    rows = document["measurements"][1]["readings"]
    assert [row["row"] for row in rows if row["warnings"]] == [4, 5]
    assert by_name["tables.calibration.readings.4.q"]["value"] == approx(0.010 / 15)
    assert by_name["1.suction_test.points.2.npsh"]["label"] == "NPSH (Messung 1, Saugversuch, Zeile 2)"
