"""Circuits against two oracles that share no code with them: Kirchhoff's laws, and trying every setting."""

import random
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from labreport.hydraulics.piping import INLET, OUTLET
from labreport.hydraulics.switching import Goal, ways_to
from tests.rigs import REFERENCE, TWO_PUMPS, circuit, ladder, random_circuit

PIPE = 1e-5  # of a pump's inner resistance


def solved(made, throttle, seed=None):
    """Solve the rig as a linear network of equal pumps with Δp = 1 − Q. Return each part's flow, and Δp."""
    chance, piping = random.Random(seed), made.piping
    pipes = {**piping.pipes, **{valve: piping.valves[valve] for valve in made.open_valves}}
    edges = {key: (ends, PIPE if seed is None else chance.uniform(0.5, 2)) for key, ends in pipes.items()}
    edges |= {pump: (ends, 1) for pump, ends in piping.pumps.items()}
    edges["return"] = ((OUTLET, INLET), throttle)
    incidence = np.zeros((len(edges), piping.nodes))
    for row, ((a, b), _) in enumerate(edges.values()):
        incidence[row, a] += 1
        incidence[row, b] -= 1
    conductance = np.array([1 / resistance for _, resistance in edges.values()])
    drive = np.array([float(key in made.running) for key in edges])
    weighted = incidence.T * conductance
    pressure = np.linalg.lstsq(weighted @ incidence, -weighted @ drive, rcond=1e-13)[0]
    flows = conductance * (incidence @ pressure + drive)
    return dict(zip(edges, flows, strict=True)), pressure[OUTLET] - pressure[INLET]


def shape_by_kirchhoff(made):
    """Against a throttle of 1, n pumps give Δp = n/(n + 1) either way, but carry different flows."""
    flows, dp = solved(made, throttle=1)
    count = len(made.running)
    idle = [flows[pump] for pump in made.piping.pumps if pump not in made.running]
    if abs(dp - count / (count + 1)) > 1e-3 or any(abs(flow) > 1e-3 for flow in idle):
        return None
    for shape, share in (("series", dp), ("parallel", dp / count)):
        if all(abs(flows[pump] - share) < 1e-3 for pump in made.running):
            return shape if count > 1 else "single"
    return None


def with_check_valves_settled(made):
    """Take out the idle pumps whose check valve shuts: none may run backwards, and no shut one would open."""

    def without(shut):
        pumps = {pump: ends for pump, ends in made.piping.pumps.items() if pump not in shut}
        return replace(made, piping=replace(made.piping, pumps=pumps))

    idle = made.piping.checked - set(made.running)
    for shut in subsets(sorted(idle)):
        flows, _ = solved(without(shut), throttle=1)
        if all(flows[pump] > -1e-3 for pump in idle - shut) and all(
            solved(without(shut - {pump}), throttle=1)[0][pump] < 1e-3 for pump in shut
        ):
            return without(shut)
    raise AssertionError("the check valves find no rest")


def faultless_shape(made):
    return None if made.leaking or made.obstructing or made.shape == "mixed" else made.shape


def subsets(names):
    return [frozenset(chosen) for size in range(len(names) + 1) for chosen in combinations(names, size)]


@pytest.mark.parametrize("checked", ["", "P2", "P1 P2 P3"])
@pytest.mark.parametrize("piping", [REFERENCE, TWO_PUMPS, ladder(2)], ids=["reference", "two", "ladder"])
def test_every_setting_of_a_rig_agrees_with_kirchhoff(piping, checked):
    rig = circuit(piping, "", checked=checked)
    shapes = set()
    for running in subsets(rig.piping.pumps)[1:]:
        for opened in subsets(rig.piping.valves):
            made = replace(rig, running=tuple(sorted(running)), open_valves=opened)
            assert faultless_shape(made) == shape_by_kirchhoff(with_check_valves_settled(made)), made
            shapes.add(made.shape)
    assert shapes >= {None, "single", "parallel", "series"}


def test_random_rigs_agree_with_kirchhoff():
    shapes = set()
    for seed in range(2000):
        made = random_circuit(seed, most=5, check_valves=seed % 2)
        assert faultless_shape(made) == shape_by_kirchhoff(with_check_valves_settled(made)), seed
        shapes.add(faultless_shape(made))
    assert shapes == {None, "single", "parallel", "series"}


def test_a_lone_pump_wets_the_parts_that_kirchhoff_gives_a_flow():
    delivering = 0
    for seed in range(500):
        made = random_circuit(seed)
        made = replace(made, running=made.running[:1])
        if not made.delivering:
            continue
        delivering += 1
        flows, _ = solved(made, throttle=1)
        pumps = {pump: ends for pump, ends in made.piping.pumps.items() if abs(flows[pump]) > 1e-3}
        assert made.flowing
        assert made.wet_pumps == pumps.keys(), seed
        # Uneven pipes leave no bridge balanced. An idle pump that open valves bypass takes next to nothing.
        flows, _ = solved(replace(made, piping=replace(made.piping, pumps=pumps)), throttle=1, seed=seed)
        wet = {key for key, flow in flows.items() if abs(flow) > 1e-9}
        assert made.wet_valves | made.wet_pipes | made.wet_pumps | {"return"} == wet, seed
    assert delivering > 50


def test_a_pump_is_short_circuited_only_if_it_turns_water_over_to_no_effect():
    shorted = 0
    for seed in range(600):
        made = random_circuit(seed)
        for pump in made.shorted:
            flows, dp = solved(replace(made, running=(pump,)), throttle=1)
            assert abs(dp) < 1e-3, seed
            assert flows[pump] > 1e-3, seed
            shorted += 1
    assert shorted > 50


@pytest.mark.parametrize("goal", [Goal("single"), Goal("parallel"), Goal("series"), Goal(through_idle=True)])
def test_the_search_finds_all_shortest_remedies_that_trying_every_setting_finds(goal):
    rigs = [random_circuit(seed, most=5, check_valves=seed % 2) for seed in range(250)]
    rigs = [made for made in rigs if len(made.piping.valves) < 7]
    for pumps in ("P1", "P3", "P1 P2", "P2 P3", "P1 P2 P3"):
        rigs += [circuit(REFERENCE, pumps, opened) for opened in ("", "KH1 KH4", "KH1 KH2 KH3 KH4 KH5")]
    mendable = 0
    for made in rigs:
        good = [s for s in subsets(made.piping.valves) if goal.met_by(replace(made, open_valves=s))]
        turns = [setting ^ made.open_valves for setting in good]
        ways = ways_to(goal, made)
        assert ways.certain
        assert set(ways.options) == {t for t in turns if len(t) == min(map(len, turns))}, made
        mendable += bool(turns)
    assert mendable > 5


def test_pumps_in_series_are_listed_as_the_water_passes_them():
    assert circuit("in>P3>P1>P2>out", "P1 P2 P3").order == ("P3", "P1", "P2")


@pytest.mark.parametrize(
    ("piping", "leaking", "obstructing"),
    [
        ("in>P1>out; in>P2>out", (), ()),  # P1 holds the check valve shut
        ("in>P1>P2>out", (), ("P2",)),  # it opens forwards
        ("in>P1>out; out>P2>in", ("P2",), ()),  # it points the way the water would return
    ],
)
def test_an_idle_pump_with_a_check_valve_passes_water_only_forwards(piping, leaking, obstructing):
    made = circuit(piping, "P1", checked="P2")
    assert (made.shape, made.leaking, made.obstructing) == ("single", leaking, obstructing)


def test_one_check_valve_shuts_a_whole_row_of_idle_pumps_beside_a_running_one():
    made = circuit("in>P1>a>P2>out; in>P3>P4>a", "P1 P2", checked="P3")
    assert (made.shape, made.wet_pumps) == ("series", {"P1", "P2"})


def test_a_check_valve_against_the_flow_cuts_the_running_pump_off():
    piping = "in>P1>a; out>P2>a"
    assert circuit(piping, "P1").obstructing == ("P2",)
    assert circuit(piping, "P1", checked="P2").cut_off == ("P1",)


def test_a_valve_is_the_same_in_whichever_direction_it_is_written():
    for piping in ("in>P1>a; out>V1>a", "in>P1>a>V1>out; out>V1>a"):
        assert circuit(piping, "P1", "V1").shape == "single"
        assert circuit(piping, "P1").cut_off == ("P1",)
