"""The pump gives H = 40 m − 0.01 m · (Q in m³/h)² and P = 2000 W + 60 W · Q with 200 mm at 2900 1/min."""

import json

import numpy as np
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from labreport import ProtocolError
from labreport.evaluation.results.serialize import to_json
from labreport.evaluation.value_names import ValueNames
from labreport.review.matching import distance
from labreport.review.series import settings_of
from tests.report.campaigns import html_of, text_of
from tests.support import codes, evaluated

FLOWS = np.array([0, 10, 20, 30, 40, 50.0])
EXPONENTS = {"trimmed": (1, 3), "similar": (3, 5)}  # of the diameter, for flow and power
SHEET = {"speed": 2900, "points": {"flow": [0, 20, 40], "head": [40, 36, 24], "npsh": [1, 2, 4]}}


def run(diameter=200, speed=2900, law="trimmed", pump="P1", **keys):
    size, turns, (of_flow, of_power) = diameter / 200, speed / 2900, EXPONENTS[law]
    readings = {
        "flow": FLOWS * turns * size**of_flow,
        "head": (40 - 0.01 * FLOWS**2) * (turns * size) ** 2,
        "shaft_power": (2000 + 60 * FLOWS) * turns**3 * size**of_power,
    }
    return {"pumps": {pump: speed}, "readings": {k: v.round(4).tolist() for k, v in readings.items()}, **keys}


def campaign(*runs, pumps=None, **keys):
    rig = {"pumps": pumps or {"P1": {"impeller": "200 mm"}}}
    units = {"flow": "m³/h", "head": "m", "shaft_power": "W", "diameter": "mm"}
    protocol = {"language": "en", "units": units, "rig": rig, "measurements": runs, **keys}
    return evaluated(json.dumps(protocol, indent=1, ensure_ascii=False))


def value(results, name):
    return ValueNames(results).find(name).value


def test_the_hydraulic_institute_s_trim():
    """Engineering Data Library, Pump Curves, example 2: 2000 gal/min at 80 ft with 10.625 in.

    67 ft take 9.72 in., and the 9.75 in. that are chosen give 1835 gal/min.
    """
    results = evaluated("""
        rig: {pumps: {P1: {impeller: 269.875 mm}}}
        evaluation: {impellers: [246.96 mm, 247.65 mm]}
        measurements:
          - readings: {flow in gpm: [0, 1000, 2000, 2500], head in ft: [100, 95, 80, 68.75]}
    """)
    exact, chosen = (scaled["readings"][2] for scaled in to_json(results)["measurements"][0]["scaled"])
    assert exact["head"] / 0.3048 == pytest.approx(67, abs=0.02)
    assert chosen["flow"] * 60 / 3.785411784e-3 == pytest.approx(1835, abs=0.5)
    assert not codes(results, "warning")


@seed(1)
@settings(max_examples=6, deadline=None)
@given(st.integers(172, 198), st.integers(2400, 3200), st.sampled_from(list(EXPONENTS)))
def test_a_pump_that_follows_its_law_agrees_with_its_scaled_curve(diameter, speed, law):
    pumps = {"P1": {"impeller": 200, "impeller_law": law}}
    results = campaign(run(), run(diameter, speed, law, impeller=diameter), pumps=pumps)
    found = to_json(results)["measurements"][1]["impeller_comparison"]
    assert (found["reference"], found["law"], found["verdict"]) == ("1", law, "agrees")
    assert found["power_deviation"] == pytest.approx(0, abs=1e-3)
    assert not results.maps


@pytest.mark.parametrize(("law", "flow", "power"), [("trimmed", 27, 2770.2), ("similar", 21.87, 2243.86)])
def test_a_prediction_follows_the_pump_s_law(law, flow, power):
    pumps = {"P1": {"impeller": 200, "impeller_law": law}}
    results = campaign(run(), pumps=pumps, evaluation={"impellers": [180], "speeds": [2610]})
    row = [value(results, f"1.scaled.180mm.readings.4.{name}") for name in ("flow", "head", "shaft_power")]
    assert row == pytest.approx([flow / 3600, 0.81 * 31, power], rel=1e-4)
    assert value(results, "1.scaled.2610.readings.4.flow") == pytest.approx(27 / 3600)
    assert [scaled["impeller"] for scaled in to_json(results)["measurements"][0]["scaled"]] == [0.2, 0.18]


@pytest.mark.parametrize(("diameter", "warned"), [(180, False), (160, True)])
def test_a_twin_with_another_impeller_gets_the_scaled_curve(diameter, warned):
    pumps = {"P1": {"impeller": 200}, "P2": {"same_as": "P1", "impeller": diameter}}
    system = {"points": {"flow": [40], "head": [24]}}
    results = campaign(run(), {"pumps": {"P2": 2900}, "system": system}, pumps=pumps)
    flow = value(results, "2.operating_point.flow")
    assert flow * 3600 == pytest.approx(40 * diameter / 200, rel=1e-3)  # the system is an affinity parabola
    assert flow.warnings == ("trim-range",) * warned
    assert [f.location.line for f in results.findings if f.code == "trim-range"] == (
        [results.protocol.rig.pumps["P2"].location.line] * warned
    )
    assert not value(results, "1.curve.shutoff_dp").warnings
    assert f"converted from an impeller of 200 mm to one of {diameter} mm" in text_of(html_of(results)[0])


def test_a_deep_trim_marks_only_its_own_prediction():
    results = campaign(run(), evaluation={"impellers": [190, 140]})
    assert codes(results, "warning") == ["trim-range"]
    assert value(results, "1.scaled.140mm.readings.2.head").warnings == ("trim-range",)
    assert not value(results, "1.scaled.190mm.readings.2.head").warnings


def test_a_combination_takes_the_curves_of_its_own_impeller():
    both = {"pumps": {"P1": 2900, "P2": 2900}, "arrangement": "series", "impeller": 180}
    pumps = {"P1": {"impeller": 200}, "P2": {"same_as": "P1"}}
    theory = campaign(run(), run(180, impeller=180), both, pumps=pumps).run("3").theory
    assert [(basis.measurement, basis.impeller_from) for basis in theory.basis] == [("2", None)] * 2


def test_each_impeller_has_its_own_map_and_its_own_prediction():
    runs = [run(size, speed, impeller=size) for size in (200, 180) for speed in (2900, 2400)]
    results = campaign(*runs, evaluation={"speeds": [2800]})
    assert [list(found.runs) for found in results.maps] == [["2", "1"], ["4", "3"]]
    assert [run.scaled[0].preferred for run in results.measurements] == [True, False, True, False]
    assert [results.run(id).impeller_comparison.reference for id in "34"] == ["1", "2"]


def test_a_sheet_is_converted_and_a_guarantee_is_not_and_the_eye_keeps_its_npsh():
    pump = {"impeller": 200, "curve": SHEET, "guarantee": {"flow": 30, "head": 31, "speed": 2900}}
    trimmed = run(180, impeller=180)
    trimmed["readings"]["p_in in bar"] = [0] * 6
    found = campaign(trimmed, pumps={"P1": pump}).run("1")
    assert (found.sheet.side, found.acceptance) == ("agrees", None)
    assert found.suction.required.to_numpy()[-1] == pytest.approx([40 / 3600, 4])


def test_the_other_law_is_named_where_it_fits():
    results = campaign(run(), run(170, law="similar", impeller=170))
    assert results.run("2").impeller_comparison.comparison.agrees is False
    assert [f.values["fitting_law"] for f in results.findings if f.code == "impeller-law"] == ["similar"]


def test_pumps_of_their_own_are_compared_as_similar_unless_their_types_differ():
    runs = run(pump="A"), run(170, law="similar", pump="B")
    pumps = {"A": {"impeller": 200}, "B": {"impeller": 170}}
    assert campaign(*runs, pumps=pumps).run("2").impeller_comparison.comparison.agrees
    pumps["B"]["type"] = "Other"
    assert campaign(*runs, pumps=pumps).run("2").impeller_comparison is None


def test_a_curve_without_a_diameter_does_not_stand_in_for_one_with():
    results = campaign(run(), {"pumps": {"P1": 2900}, "impeller": 160}, pumps={"P1": {}})
    assert results.run("2").expected is None
    assert "unknown-impeller" in codes(results)


def test_one_diameter_is_refused_for_pumps_with_different_ones():
    both = {"pumps": {"A": 2900, "B": 2900}, "arrangement": "series", "impeller": 180}
    with pytest.raises(ProtocolError, match="different impellers"):
        campaign(both, pumps={"A": {"impeller": 200}, "B": {"impeller": 170}})


def test_the_review_matches_runs_of_the_same_impeller_only():
    full, trimmed = map(settings_of, campaign(run(), run(180, impeller=180)).measurements)
    (alone,) = map(settings_of, campaign(run()).measurements)
    (mistyped,) = map(settings_of, campaign(run(), pumps={"P1": {"impeller": 210}}).measurements)
    assert distance(trimmed, full) is distance(trimmed, alone) is None
    assert distance(full, alone) == distance(mistyped, alone) == (0, 0)


def test_a_run_at_its_own_speed_can_be_quoted_and_does_not_hide_the_prediction_for_it():
    results = campaign(run(), run(speed=2400), evaluation={"speeds": [2400]})
    fast, slow = results.measurements
    assert [scaled.preferred for scaled in slow.scaled] == [False]
    assert value(results, "2.scaled.2400.readings.2.head") == pytest.approx(
        value(results, "2.readings.2.head")
    )
    assert [(scaled.preferred, scaled.measured) for scaled in fast.scaled] == [(True, ("2",))]
    assert "not-scaled" in codes(campaign(run(), evaluation={"speeds": [2900]}))


def test_drifting_rows_are_corrected_in_a_table_and_in_an_own_diagram():
    drifting = run()
    drifting["readings"]["speed"] = [2900, 2900, 2900, 2900, 2900, 2800]
    diagram = {"x": "flow", "y": ["head", "shaft_power"], "corrected": "yes"}
    results, ratio = campaign(drifting, diagrams={"own": diagram}), 29 / 28
    assert value(results, "1.corrected.6.head") == pytest.approx(15 * ratio**2)
    head, power = (series.points.iloc[-1] for series in results.diagrams[0].series)
    assert (head["x"] * 3600, head["y"], power["y"]) == pytest.approx(
        (50 * ratio, 15 * ratio**2, 5000 * ratio**3)
    )
    assert "Readings scaled to 2900 min⁻¹ (Measurement 1)" in text_of(html_of(results)[0])
    with pytest.raises(ProtocolError, match="cannot be converted"):
        campaign(drifting, diagrams={"own": {**diagram, "y": "speed"}})


def test_impellers_share_one_diagram_of_coefficients_and_have_colours_of_their_own():
    from labreport.charts import charts
    from labreport.protocol.display import Display

    results = campaign(*(run(size, impeller=size) for size in (200, 190, 180, 170)))
    drawn = charts(results, Display(results.protocol))
    for kind in ("coefficients", "power", "impellers"):
        (chart,) = (chart for chart in drawn if chart.kind == kind)
        assert len({item.colour for item in chart.panels[-1].series if hasattr(item, "U_y")}) == 4
