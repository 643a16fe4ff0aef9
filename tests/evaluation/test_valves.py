import re
from dataclasses import replace
from itertools import combinations

import pytest

from labreport.core.errors import Location
from labreport.evaluation.valves import analyze_circuit
from labreport.hydraulics import switching
from labreport.i18n.wording import Wording
from labreport.protocol.model import Rig
from tests.rigs import REFERENCE, TWO_PUMPS, ladder, protocol, pump_mesh, rig, run
from tests.support import BERLIN, ROOT, codes, evaluated

MANUAL = (ROOT / "docs/experiments/valves.md").read_text(encoding="utf-8")
VALVE = re.compile(r"\b(?:KH|V[sdx]?)\d+")


def examined(piping, pumps, opened=None, arrangement=None, checked="", language="en"):
    measurement = run(pumps, opened, arrangement)
    return analyze_circuit(protocol(rig(piping, checked), measurement), measurement, Wording(language))


def only(result):
    (finding,) = result.findings
    return finding


@pytest.mark.parametrize(
    ("pumps", "opened", "arrangement"),
    [
        ("P1", "KH1", "single"),
        ("P3", "KH3 KH5", "single"),
        ("P1 P2", "KH1 KH2 KH5", "parallel"),
        ("P1 P2", "KH2 KH4", "series"),
        ("P1 P3", "KH1 KH3 KH5", "parallel"),
        ("P1 P3", "KH3 KH4", "series"),
    ],
)
def test_the_six_runs_of_2005_are_what_their_sheets_say(pumps, opened, arrangement):
    for stated in (arrangement, None):
        result = examined(REFERENCE, pumps, opened, stated)
        assert (result.arrangement, result.findings) == (arrangement, ())


@pytest.mark.parametrize(
    ("pumps", "opened", "stated", "code", "severity", "begins", "remedy"),
    [
        ("P1 P2", "KH1 KH2", None, "no-flow-path", "error", "P2 is running", "parallel circuit, open KH5."),
        ("P1 P2", "KH1 KH2", "series", "no-flow-path", "error", "P2 is", "open KH4 and close KH1."),
        ("P1 P2", "KH2 KH4 KH5", None, "short-circuit", "warning", "P1 pumps in a", "circuit, close KH5."),
        ("P1 P2", "KH1 KH2 KH4", "series", "short-circuit", "warning", "P2 pumps in a", "close KH1."),
        ("P1", "KH1 KH3 KH5", None, "idle-pump-open", "warning", "P3 is idle but lets", "close KH3 or KH5."),
        ("P3", "KH3 KH4", None, "idle-pump-open", "warning", "P1 is idle but the water", "open KH5."),
        ("P1 P2", "KH2 KH4", "parallel", "valves-mismatch", "error", "The", "KH1 and KH5 and close KH4."),
        ("P1 P2", "", "series", "no-flow-path", "error", "P1 and P2 are running", "open KH2 and KH4."),
    ],
)
def test_a_fault_names_its_pump_and_the_valve_to_turn(pumps, opened, stated, code, severity, begins, remedy):
    finding = only(examined(REFERENCE, pumps, opened, stated))
    assert (finding.code, finding.severity, finding.measurement) == (code, severity, "1")
    assert finding.message.startswith(begins)
    assert remedy in finding.message


def test_a_mismatch_keeps_the_stated_arrangement_and_names_both_in_german():
    result = examined(REFERENCE, "P1 P2", "KH1 KH2 KH5", "series", language="de")
    assert result.arrangement == "series"
    assert only(result).message.startswith(
        "Angegeben ist „Reihenschaltung“, die Ventilstellungen ergeben aber eine Parallelschaltung. "
        "Für eine Reihenschaltung öffnen Sie KH4 und schließen Sie KH1 und KH5."
    )


@pytest.mark.parametrize("language", ["de", "en"])
@pytest.mark.parametrize(("pumps", "stated"), [("P2", None), ("P1 P3", "series"), ("P1 P2", "parallel")])
def test_doing_what_the_message_says_mends_every_setting(pumps, stated, language):
    valves = rig(REFERENCE).valves
    for opened in (set(chosen) for size in range(6) for chosen in combinations(valves, size)):
        for finding in examined(REFERENCE, pumps, " ".join(opened), stated, language=language).findings:
            named = VALVE.findall(finding.message)
            alternatives = re.search(r"\d (or|oder) ", finding.message)
            for turns in [{valve} for valve in named] if alternatives else [set(named)]:
                assert not examined(REFERENCE, pumps, " ".join(opened ^ turns), stated).findings


def test_the_valves_give_a_mixed_circuit_its_formula():
    result = examined(REFERENCE, "P1 P2 P3", "KH2 KH3 KH4")
    assert (result.arrangement, str(result.nesting), result.findings) == ("mixed", "P1 + (P2 || P3)", ())


def test_a_circuit_that_the_rig_cannot_make_is_said_to_be_impossible():
    finding = only(examined(REFERENCE, "P2 P3", "KH2 KH3 KH5", "series"))
    assert finding.code == "valves-mismatch"
    assert "No valve setting changes this" in finding.message


def test_a_remedy_that_gives_another_circuit_than_the_stated_one_says_so():
    assert (
        "For a parallel circuit, open KH5." in only(examined(REFERENCE, "P2 P3", "KH2 KH3", "series")).message
    )


def test_a_check_valve_stops_the_return_through_an_idle_pump():
    assert examined(REFERENCE, "P1", "KH1 KH3 KH5", checked="P3").findings == ()


def test_an_open_bypass_is_a_short_circuit():
    finding = only(examined("in>P1>out; in>V1>out", "P1", "V1"))
    assert finding.code == "short-circuit"
    assert "Please close V1." in finding.message


@pytest.mark.parametrize(
    ("piping", "pumps", "opened", "arrangement"),
    [
        (TWO_PUMPS, "P1 P2", "V2", "series"),
        (TWO_PUMPS, "P1 P2", "V1 V3", "parallel"),
        (TWO_PUMPS, "P2", "V3", "single"),
        (ladder(4), "P1 P2 P3 P4", "Vs1 Vx1 Vx2 Vx3 Vd4", "series"),
        (ladder(4), "P1 P2 P4", "Vs1 Vd1 Vs2 Vd2 Vs4 Vd4", "parallel"),
        ("in>P1>P2>out", "P1 P2", None, "series"),  # without valves, no positions are needed
        (TWO_PUMPS, "P1 P2", None, None),  # with valves, they are
    ],
)
def test_the_arrangement_is_inferred_on_other_rigs(piping, pumps, opened, arrangement):
    result = examined(piping, pumps, opened)
    assert (result.arrangement, result.findings) == (arrangement, ())


def test_the_manual_is_right_about_its_rig():
    rows = re.findall(r"^\| (P.*?) \| (.*?) \| .*?`(.*?)`.*?\|(.*)\|$", MANUAL, re.MULTILINE)
    assert len(rows) == 5
    for pumps, opened, outcome, remedy in rows:
        result = examined(TWO_PUMPS, pumps.replace(",", ""), opened.replace(",", ""))
        assert outcome == (only(result).code if result.findings else result.arrangement)
        assert all(f"{remedy.strip()}." in finding.message for finding in result.findings)


def test_the_manuals_example_is_read_as_a_series_circuit():
    results = evaluated(re.search(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)[1])
    assert [run.arrangement for run in results.measurements] == ["series"]
    assert codes(results, "error", "warning") == []


def test_a_valve_left_out_of_the_2005_protocol_is_found_in_its_line():
    text = BERLIN.read_text(encoding="utf-8").replace("open: [KH1, KH2, KH5]", "open: [KH1, KH2]")
    (error,) = (finding for finding in evaluated(text).findings if finding.severity == "error")
    assert (error.code, error.measurement) == ("no-flow-path", "3")
    assert text.splitlines()[error.location.line - 1].strip() == "open: [KH1, KH2]"
    assert "öffnen Sie KH5" in error.message


def test_without_piping_the_stated_arrangement_stands():
    measurement = run("P1 P2", "V1", "series")
    result = analyze_circuit(protocol(Rig(valves=("V1",)), measurement), measurement, Wording("en"))
    assert (result.arrangement, result.circuit, result.findings) == ("series", None, ())


def test_a_finding_points_at_the_line_of_the_valves():
    line = Location("protocol.yaml", 17)
    measurement = replace(run("P1", ""), keys={"open": line})
    assert (
        only(analyze_circuit(protocol(rig(REFERENCE), measurement), measurement, Wording("en"))).location
        == line
    )


def test_among_59_valves_few_settings_are_tried_and_the_remedy_works(monkeypatch):
    tried = []
    turned = switching.turned
    monkeypatch.setattr(switching, "turned", lambda *given: tried.append(1) or turned(*given))
    piping, pumps = ladder(20), "P1 P2 P3 P4 P5 P6"
    opened = set(rig(piping).valves[::3])
    findings = examined(piping, pumps, " ".join(opened), "series").findings
    assert 0 < len(tried) < 2000  # of 2⁵⁹
    mended = opened ^ set(VALVE.findall(findings[0].message))
    assert examined(piping, pumps, " ".join(mended), "series").findings == ()


@pytest.mark.parametrize(
    "piping",
    [pump_mesh(13), "in>P0>" + ">".join(f"V{n}" for n in range(5000)) + ">out"],
    ids=["mesh", "long"],
)
def test_piping_beyond_all_bounds_gets_a_note_and_no_verdict(piping):
    result = examined(piping, "P0", "")
    assert (result.arrangement, result.circuit) == ("single", None)
    assert (only(result).code, only(result).severity) == ("valves-unchecked", "note")
