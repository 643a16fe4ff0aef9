"""Whatever numbers are typed, the evaluation gives sound JSON or the loader a located error."""

import json

from hypothesis import given, settings
from hypothesis import strategies as st

from labreport.evaluation.results.serialize import dumps
from labreport.protocol import ProtocolError
from tests.evaluation.exact import campaign

FLOW = st.sampled_from([0, 0, 0.001, 5, 10, 20, 20, 30, 40, 55, 70, 100, 4000])
DP = st.sampled_from([-0.1, 0, 0.001, 0.05, 0.1, 0.2, 0.2, 0.3, 0.35, 0.4, 0.5, 7])
RIGS = [
    {"name": "A"},
    {"pumps": {"P1": {"type": "A"}, "P2": {"same_as": "P1"}, "P3": {"check_valve": True}}},
    {"instruments": {"flow": {"accuracy": "2 %", "range": [5, 80]}, "dp": {"accuracy": "0.05 bar"}}},
]


@st.composite
def tables(draw, most):
    count = draw(st.integers(1, most))
    flow, dp = (draw(st.lists(values, min_size=count, max_size=count)) for values in (FLOW, DP))
    return {"flow": sorted(flow), "dp": sorted(dp, reverse=True) if draw(st.integers(0, 3)) else dp}


@st.composite
def runs(draw):
    names = draw(st.sampled_from([["P1"], ["P3"], ["P1", "P2"], ["P1", "P3"], ["P1", "P2", "P3"]]))
    run = {"pumps": {name: draw(st.sampled_from([2400, 2400, 1500])) for name in names}}
    if len(names) > 1:
        run["arrangement"] = draw(st.sampled_from(["series", "parallel"]))
    if draw(st.integers(0, 4)):
        run["readings"] = draw(tables(9))
        run["fit"] = draw(st.sampled_from(["auto"] * 5 + ["linear", "quadratic", "cubic", "power", "spline"]))
        run |= draw(st.sampled_from([{}, {}, {"exclude": {1: "air"}}]))
    if draw(st.booleans()):
        pairs = {"flow": [30, 60], "dp": [0.15, draw(st.sampled_from([0.2, 0.3, 9]))]}
        run["system"] = {"static": draw(st.sampled_from([0, 0.1, -0.1])), "points": pairs}
    return run


CAMPAIGNS = st.tuples(tables(9), tables(9), st.lists(runs(), min_size=1, max_size=3), st.sampled_from(RIGS))


def evaluated_or_none(drawn):
    first, third, others, rig = drawn
    singles = [{"pumps": {"P1": 2400}, "readings": first}, {"pumps": {"P3": 2400}, "readings": third}]
    try:
        return campaign(*singles, *others, rig=rig)
    except ProtocolError as error:
        assert all(problem.location.line for problem in error.errors)
        return None


@settings(max_examples=120)
@given(CAMPAIGNS)
def test_any_readings_give_sound_results(drawn):
    results = evaluated_or_none(drawn)
    for run in json.loads(dumps(results))["measurements"] if results else ():
        if run["curve"]:
            assert len(run["curve"]["points"]) >= 50
            assert all(point["dp"] is not None for point in run["curve"]["points"])
        if point := run["operating_point"]:
            assert point["flow"] >= 0
            assert point["dp"] >= run["system"]["static"] - 1
