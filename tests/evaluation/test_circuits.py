"""Mixed circuits and branch losses. P1 and its twins are Δp = 0.5 − 0.00005·V̇², in l/min and bar."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from labreport import ProtocolError
from labreport.charts import charts
from labreport.hydraulics.combine import BAND, Branch, combine
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.nesting import group, shape_of
from labreport.protocol.display import Display
from labreport.protocol.sections.arrangement import read_arrangement
from labreport.protocol.yaml.nodes import Scalar
from labreport.review.matching import distance
from labreport.review.series import settings_of
from tests.evaluation.exact import both, campaign, found, parabola, single, text_of, weak
from tests.support import BAR, LPM, codes

TWINS = {"P1": {"type": "A"}, **{name: {"same_as": "P1"} for name in ("P2", "P3", "P4", "P5")}}
VALVES = {
    "pumps": {name: TWINS[name] for name in ("P1", "P2", "P3")},
    "valves": ["V1", "V2", "V3", "V4"],
    "piping": [
        "in > P1 > a > P3 > out", "in > V1 > b > P2 > c > V2 > a", "a > V3 > b", "c > V4 > out",
    ],
}  # fmt: skip


def mixed(formula=None, pumps="P1 P2 P3", at=None, **keys):
    """Return a run, whose system passes through the point `at`."""
    keys |= {"arrangement": formula} if formula else {}
    keys |= {"system": {"points": {"flow": [at[0]], "dp": [at[1]]}}} if at else {}
    return {"pumps": dict.fromkeys(pumps.split(), 2400), **keys}


def shares(run):
    return {
        s.pump: (approx(s.flow / LPM, abs=0.05), approx(s.dp / BAR, abs=5e-4), s.state)
        for s in run.theory.shares
    }


def test_two_in_parallel_feed_a_third():
    """At 80 l/min each of the pair gives 0.5 − 0.00005·40² = 0.42 bar, and the third 0.18 bar."""
    results = campaign(single(), mixed("(P1 || P2) + P3", at=(80, 0.6)), rig={"pumps": TWINS})
    run = results.run("2")
    assert (run.arrangement, str(run.nesting)) == ("mixed", "(P1 || P2) + P3")
    assert shares(run) == {
        "P1": (40, 0.42, "delivers"),
        "P2": (40, 0.42, "delivers"),
        "P3": (80, 0.18, "delivers"),
    }
    (overrun,) = run.theory.overruns
    assert (overrun.pump, overrun.state, overrun.onset.flow / LPM) == (
        "P3",
        "resistance",
        approx(100, rel=1e-3),
    )
    assert not {"mixed-circuit", "resistance", "backflow"} & set(codes(results))


def test_past_its_run_out_the_third_is_a_resistance():
    results = campaign(single(), mixed("(P1 || P2) + P3", at=(120, 0.1)), rig={"pumps": TWINS})
    assert shares(results.run("2"))["P3"] == (120, -0.22, "resistance")
    assert [finding.values["pumps"] for finding in found(results, "resistance")] == ["P3"]


def test_two_in_series_drive_a_third_backwards():
    """At 0.68 bar the pair gives √3200 l/min, and 0.68 = 0.5·(1 + 1.8·(V̇/100)²) takes √2000 of it."""
    total = math.sqrt(3200) - math.sqrt(2000)
    run = mixed("(P1 + P2) || P3", at=(total, 0.68))
    results = campaign(single(), run, rig={"pumps": TWINS})
    assert shares(results.run("2"))["P3"] == (-math.sqrt(2000), 0.68, "backflow")
    assert results.run("2").theory.overruns[0].onset.flow / LPM == approx(math.sqrt(5000), rel=2e-3)
    assert len(found(results, "backflow")) == 1
    held = campaign(single(), run, rig={"pumps": {**TWINS, "P3": {"same_as": "P1", "check_valve": True}}})
    assert shares(held.run("2"))["P3"] == (0, 0.5, "blocked")
    assert "backflow" not in codes(held)


def test_a_chain_that_is_driven_backwards_loses_in_its_branches_too():
    """At −20 l/min: 2·0.5·(1 + 1.8·0.2²) + 0.1 = 1.172 bar, where three in series give √(0.328/0.00015)."""
    rig = {"pumps": {**TWINS, "P5": {"same_as": "P1", "branch_loss": {"flow": 20, "loss": 0.1}}}}
    run = mixed("(P1 + P2 + P3) || (P4 + P5)", "P1 P2 P3 P4 P5", (math.sqrt(0.328 / 0.00015) - 20, 1.172))
    evaluated = campaign(single(), run, rig=rig).run("2")
    assert shares(evaluated)["P4"] == shares(evaluated)["P5"] == (-20, 0.536, "backflow")
    assert evaluated.theory.shares[-1].branch_loss / BAR == approx(0.1, rel=5e-3)


@pytest.mark.parametrize(
    ("ratio", "each", "between_headers"), [(0.8, 2.0, 136.85248), (0.4, 0.26009, 37.531152)]
)
def test_three_parallel_pumps_with_branch_losses(ratio, each, between_headers):
    """ShoheiMiyata/phyvac, Documents/API_Documents/pv.Pump_para_JP.md, in m³/min and kPa.

    Δp = 233·r² + 5.9578·r·q − 4.95·q², and each branch loses 0.5·q². In the second row the pumps also feed a
    bypass, so that each delivers (0.5 + √(37.531152/477.83))/3.
    """
    flows = [0, 1, 2, 3, 4, 5, 6, 7]
    readings = {"flow": flows, "dp": [round(233 + 5.9578 * q - 4.95 * q**2, 4) for q in flows]}
    pumps = {**TWINS, "P1": {"branch_loss": {"flow": 1, "loss": 0.5}}}
    three = mixed("parallel", at=(3 * each, between_headers))
    three["pumps"] = dict.fromkeys(three["pumps"], 2400 * ratio)
    units = {"flow": "m3/min", "dp": "kPa"}
    theory = campaign(single(readings=readings), three, rig={"pumps": pumps}, units=units).run("2").theory
    assert theory.line.value.at(3 * each / 60) / 1000 == approx(between_headers, rel=1e-4)
    for share in theory.shares:
        assert share.flow * 60 == approx(each, rel=1e-3)
        assert share.dp / 1000 == approx(between_headers + 0.5 * each**2, rel=1e-4)


def test_the_resistance_curve_is_the_pumps_own_without_the_branch_losses():
    """At 60 l/min P1 gives 0.32 bar, P2 −0.25 bar, and each pipe loses 0.02 bar."""
    loss = {"branch_loss": {"flow": 60, "loss": 0.02}}
    run = campaign(
        single(), weak(), both("series", [60], [0.03]), rig={"pumps": {"P1": loss, "P2": loss}}
    ).run("3")
    assert run.resistance.points["dp"].item() / BAR == approx(-0.25, abs=1e-4)


def test_the_shares_of_twins_have_half_the_totals_uncertainty():
    rig = {"pumps": TWINS, "instruments": {"dp": {"accuracy": "0.01 bar"}, "flow": {"accuracy": "2 %"}}}
    theory = campaign(single(), mixed("(P1 || P2) + P3", at=(80, 0.6)), rig=rig).run("2").theory
    total = theory.operating_point.flow.u
    assert [share.flow.u for share in theory.shares] == approx([total / 2, total / 2, total], rel=0.02)


def test_readings_are_judged_against_the_mixed_prediction():
    def verdict(formula):
        readings = parabola(1.0, 0.0000625, [0, 20, 40, 60, 80, 95])
        return (
            campaign(single(), mixed(formula, readings=readings), rig={"pumps": TWINS}).run("2").theory.agrees
        )

    assert (verdict("(P1 || P2) + P3"), verdict("(P1 + P2) || P3")) == (True, False)


def test_the_valves_give_the_same_as_the_formula():
    runs = [mixed(formula, at=(80, 0.6), open=["V1", "V2"]) for formula in (None, "P3 + (P2 || P1)")]
    results = campaign(single(), *runs, rig=VALVES)
    assert str(results.run("2").nesting) == "(P1 || P2) + P3"
    assert shares(results.run("2"))["P3"] == shares(results.run("3"))["P3"] == (80, 0.18, "delivers")
    assert not results.run("2").valves.findings + results.run("3").valves.findings


def test_valves_that_make_another_nesting_are_told_with_the_way_to_the_stated_one():
    results = campaign(mixed("P1 + (P2 || P3)", open=["V1", "V2"]), rig=VALVES, language="en")
    (finding,) = found(results, "valves-mismatch")
    assert "“P1 + (P2 || P3)”, but the valve positions give the circuit (P1 || P2) + P3" in finding.text
    assert "open V3 and V4 and close V1 and V2" in finding.remedy


def test_a_bridge_keeps_its_warning():
    piping = ["in > P1 > a > P2 > out", "in > P3 > b > P4 > out", "a > P5 > b"]
    results = campaign(single(), mixed(pumps="P1 P2 P3 P4 P5"), rig={"pumps": TWINS, "piping": piping})
    assert (results.run("2").arrangement, results.run("2").theory) == (None, None)
    assert "mixed-circuit" in codes(results)


@pytest.mark.parametrize(
    ("formula", "reason", "at"),
    [
        ("(P1 || P2) + P4", "idle", "P4"),
        ("(P1 || P2) + X9", "unknown", "X9"),
        ("(P1 || P2) + P3 + p1", "twice", "p1"),
        ("P1 || P2", "lacks", "P1"),
        ("P1 || P2 + P3", "brackets", "+"),
        ("(P1 || P2)) + P3", "formula", ") +"),
        ("(P1 P2) + P3", "formula", "P1"),
        ("P1 + + P2", "formula", "+ P2"),
        ("mixed", "formula", "mixed"),
    ],
)
def test_a_wrong_formula_is_refused_where_it_is_wrong(formula, reason, at):
    with pytest.raises(ProtocolError) as caught:
        campaign(mixed(formula), rig={"pumps": TWINS})
    (problem,) = caught.value.errors
    line = text_of(mixed(formula), rig={"pumps": TWINS}).splitlines()[problem.location.line - 1]
    assert problem.reason == f"arrangement_{reason}"
    assert line[problem.location.column - 1 :].startswith(at)


def test_single_series_and_parallel_curves_share_a_diagram():
    def tags(*runs):
        results = campaign(single(), weak(), *runs)
        drawn = (
            chart for chart in charts(results, Display(results.protocol)) if chart.kind == "arrangements"
        )
        return [item.tag for chart in drawn for item in chart.panels[0].series if getattr(item, "tag", "")]

    assert tags(both("parallel"), both("series")) == ["P1", "P2", "P1 || P2", "P1 + P2"]
    assert tags(both("parallel")) == []


@st.composite
def nestings(draw):
    names = parts = ["A", "B 2", "C (alt)", "D+", "E", "F"][: draw(st.integers(2, 6))]
    while len(parts) > 1:
        at, kind = draw(st.integers(0, len(parts) - 2)), draw(st.sampled_from(["series", "parallel"]))
        parts = [*parts[:at], group(kind, parts[at : at + 2]), *parts[at + 2 :]]
    return parts[0], names


@given(nestings())
def test_a_formula_reads_back_as_it_is_printed(drawn):
    nesting, names = drawn
    typed = Scalar("p.yaml", 1, 1, (1, 99), str(nesting), "")
    assert read_arrangement(typed, names, ()) == (shape_of(nesting), nesting)


@settings(max_examples=40)
@given(nestings(), st.integers(0, 10**6))
def test_the_shares_obey_kirchhoffs_laws_and_the_pumps_curves(drawn, seed):
    (nesting, names), chance = drawn, np.random.default_rng(seed)
    x, branches = np.linspace(0, 1, 101), {}
    x = np.append(x, np.geomspace(1.01, 30, 300))
    for name in names:
        shutoff, runout = chance.uniform(0.5, 2, 2)
        curve = Curve(x * runout, shutoff * (1 - 0.2 * x - 0.8 * x**2), (0, runout))
        branches[name] = Branch(curve, resistance=chance.choice([0, 0.3]))
    joint = combine(nesting, branches)
    flow = np.linspace(0, joint.curve.runout, 9)
    loads = joint.loads(flow)
    for part, load in loads.items():
        if isinstance(part, str):
            curve = branches[part].curve
            backwards = curve.shutoff * (1 + 1.8 * (load.flow / curve.runout) ** 2)
            assert load.dp == approx(np.where(load.flow < 0, backwards, curve.at(load.flow)), abs=0.01)
        elif part.kind == "parallel":
            assert sum(loads[inner].flow for inner in part.parts) == approx(load.flow, abs=1e-6)
        else:
            assert sum(loads[inner].dp - loads[inner].loss for inner in part.parts) == approx(
                load.dp, abs=0.01
            )
    low, high = (combine(nesting, branches, model).curve.at(flow) for model in BAND)
    assert (low - 0.01 <= joint.curve.at(flow)).all()
    assert (joint.curve.at(flow) <= high + 0.01).all()


def test_a_review_matches_mixed_circuits_by_their_nesting():
    formulas = ("(P1 || P2) + P3", "P3 + (P2 || P1)", "(P1 || P3) + P2")
    first, *others = map(settings_of, campaign(*map(mixed, formulas)).measurements)
    assert [distance(first, other) is not None for other in others] == [True, False]
