"""Controlled circulators."""

import numpy as np
import pytest
from pytest import approx

from labreport.evaluation.results.serialize import to_json
from labreport.hydraulics.control_detection import detect_control
from tests.evaluation import circulators
from tests.pumps import campaign, first, run
from tests.support import LPM, codes

FLOWS = [0, 10, 20, 30, 40, 50, 60, 70]
CONSTANT = [0.3, 0.3, 0.3, 0.3, 0.3, 0.25, 0.15, 0.05]  # the limit 0.75 − 0.01 Q cuts it at 45 l/min
POWER = [9, 14, 20, 27, 36, 40, 40, 40]


def circulator(dp=CONSTANT, **keys):
    return {"pumps": {"P1": 2400}, "readings": {"flow": FLOWS, "dp": dp, "electrical_power": POWER}, **keys}


@pytest.mark.parametrize(
    ("mode", "opening", "flow", "dp"),
    [
        ("constant_dp", 0.19993, 0.5547, 100.0),
        ("constant_dp", 0.49993, 1.2, 90.0),
        ("proportional_dp", 0.19993, 0.4767, 73.83),
        ("proportional_dp", 0.29993, 0.7631, 88.15),
        ("proportional_dp", 0.59993, 1.3298, 83.51),
    ],
)
def test_operating_points_of_the_aixlib_examples(mode, opening, flow, dp):
    """AixLib, DpControlledMovers, DpConst and DpVar: the loop loses 12.5 ṁ² (1 + 1/φ²) kPa."""
    flows = [0, 0.25, 0.5, 0.75, 1.125, 1.25, 1.375, 1.5]
    heads = np.interp(flows, [0, 1, 1.5], [100 if mode == "constant_dp" else 50, 100, 75]).tolist()
    loss = 12.5 * (1 + 1 / (1e-4 + 0.9999 * opening) ** 2)
    system = {"points": {"flow": [flow], "dp": [round(loss * flow**2, 2)]}}
    measurement = {"pumps": "P1", "control": mode, "readings": {"flow": flows, "dp": heads}, "system": system}
    results = campaign(measurement, units={"flow": "l/s", "dp": "kPa"})
    found = first(results)
    point, control = found["operating_point"], found["curve"]["control"]
    assert (point["flow"] * 1e3, point["dp"] / 1e3) == approx((flow, dp), rel=3e-4)
    assert (control["knee_flow"], control["knee_dp"]) == approx((1e-3, 1e5))
    assert codes(results, "warning", "error") == []


def test_without_the_key_the_shape_is_named_and_evaluated_alike():
    stated, unstated = campaign(circulator(control="constant_dp")), campaign(circulator())
    assert (codes(stated), codes(unstated)) == ([], ["controlled-curve"])
    for results in (stated, unstated):
        assert first(results)["curve"]["control"]["knee_flow"] / LPM == approx(45)


def test_the_power_stays_at_its_limit():
    system = {"points": {"flow": [55], "dp": [0.2]}}
    found = first(campaign(circulator(system=system)))
    assert found["power"]["operating_point"]["electrical_power"] == approx(40)
    assert max(point["electrical_power"] for point in found["power"]["points"]) <= 40


def test_no_operating_point_is_guessed_beyond_the_readings():
    results = campaign(circulator([0.31] * 8, system={"points": {"flow": [50], "dp": [0.05]}}))
    assert first(results)["operating_point"] is None
    assert first(results)["curve"]["runout_flow"] is None


@pytest.mark.parametrize("keys", [{}, {"control": "constant_dp"}])
def test_a_controlled_curve_is_not_taken_for_the_pumps(keys):
    pair = {"pumps": {"P1": 2400, "P2": 2400}, "arrangement": "parallel"}
    pump = {"impeller": "80 mm", "guarantee": {"flow": 30, "dp": 0.3, "speed": 2400}}
    results = campaign(
        circulator(**keys), pair, pump=pump, evaluation={"speeds": [2000], "impellers": ["75 mm"]}
    )
    own, combined = to_json(results)["measurements"]
    assert [own[key] for key in ("scaled", "coefficients", "guarantee", "best_efficiency")] == [None] * 4
    assert combined["theory"] is None
    assert campaign(circulator(**keys), run(2000)).maps == ()


def test_rows_are_not_brought_to_one_speed():
    measurement = circulator(control="constant_dp")
    measurement["readings"]["speed"] = [1900, 1950, 2100, 2400, 2800, 3000, 3000, 3000]
    rows = first(campaign(measurement))["readings"]
    assert [row["fit_dp"] / 1e5 for row in rows] == approx(CONSTANT)


def test_a_slip_on_the_control_line_is_found():
    results = campaign(circulator([0.3, 0.3, 0.03, *CONSTANT[3:]], control="constant_dp"))
    assert [(finding.code, finding.row) for finding in results.findings] == [("outlier", 3)]


def detected(flow, head, step, *_):
    fit = detect_control(flow, head * 1e4, step * 1e4)
    return fit and fit.mode


def test_ordinary_pumps_are_not_taken_for_controlled_ones():
    rng = np.random.default_rng(1)
    found = [detected(*circulators.ordinary(rng, shape)) for shape in circulators.ORDINARY for _ in range(40)]
    assert sum(map(bool, found)) <= 1


@pytest.mark.parametrize("mode", ["constant_dp", "proportional_dp"])
def test_most_circulators_are_recognised(mode):
    rng = np.random.default_rng(2)
    found = [detected(*circulators.controlled(rng, mode)) for _ in range(60)]
    assert found.count(mode) >= 36
    assert set(found) <= {mode, None}
