"""Throttling against speed control."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import labreport
from labreport.core.errors import ProtocolError
from labreport.evaluation.results.serialize import to_json
from tests.pumps import LIFT, campaign, first, run
from tests.support import LPM, codes, evaluated


def duty(*flows, **keys):
    return {"duty": {"profile": [{"flow": flow, "hours": 1000} for flow in flows], **keys}}


def slowed(**keys):
    """Return the exact pump slowed in the system `LIFT`: 0.5 r² − 0.00005 Q² = 0.2 + 0.0001 Q²."""
    flow = np.array([10, 20, 30, 40])
    ratio = np.sqrt(0.4 + 0.0003 * flow**2)
    columns = {"flow": flow, "dp": 0.2 + 1e-4 * flow**2, "speed": 2400 * ratio, "shaft_power": 60 * ratio**3}
    readings = {name: rows.round(4).tolist() for name, rows in columns.items()}
    return {"pumps": "P1", "control": "speed", "readings": readings, **keys}


def test_half_flow_in_the_ntnu_example():
    """NTNU TMR4222, "Centrifugal Pump Control": 1270.8 kW throttled, and 763.2 1/min when slowed.

    At the similar point η is 0.8195, which gives 420.1 kW. The cube law gives 1701.3 kW / 8.
    """
    flow = np.linspace(0.5, 1.4, 10)
    head = 150 - 20 * flow**2
    power = 998.21 * 9.80665 * flow * head / (0.188 + 1.06 * flow - 0.42 * flow**2) / 1000
    results = evaluated(f"""
        units: {{flow: m³/s, head: m, shaft_power: kW}}
        evaluation: {{duty: {{profile: [{{flow: 0.6288, hours: 1000}}], price: 0.2}}}}
        measurements:
          - pumps: {{P1: 1170}}
            readings:
              flow: {flow.round(2).tolist()}
              head: {head.round(2).tolist()}
              shaft_power: {power.round(1).tolist()}
            system: {{static: 35 m, pipes: [{{length: 450 m, diameter: 428.46 mm, roughness: 0.5 mm}}]}}
    """)
    energy = first(results)["energy"]
    (point,) = energy["points"]
    powers = [point[f"{name}_power"] / 1e3 for name in ("throttled", "controlled", "cube_law")]
    assert powers == approx([1270.8, 420.1, 212.7], rel=3e-3)
    assert point["speed"] == approx(763.2, rel=1e-3)
    assert (energy["saved"], energy["saved_cost"]) == approx((851e3 * 3.6e6, 851e3 * 0.2), rel=3e-3)


def test_a_system_curve_from_varied_speeds():
    """wy3057/physics-data-processing, table 2. Least squares give H = 0.11 m + 1.80 m/(l/s)² · Q²."""
    results = evaluated("""
        units: {flow: l/s, head: m, speed: Hz}
        measurements:
          - control: speed
            system: {static: fit}
            readings:
              speed: [50, 45, 40, 35, 30, 25]
              flow: [2.1, 1.9, 1.7, 1.5, 1.3, 1.1]
              head: [7.839, 6.707, 5.474, 4.241, 3.099, 2.161]
    """)
    system, weight = first(results)["system"], 998.2 * 9.80665
    assert (system["static"] / weight, 1e-6 / system["x_mean"] / weight) == approx((0.11, 1.80), abs=0.01)
    assert codes(results, "warning", "error") == []


@settings(max_examples=10)
@given(st.integers(5, 57))
def test_without_a_static_head_the_cube_law_holds(flow):
    system = {"points": [{"flow": 50, "dp": 0.25}]}  # it meets the pump at 100/√3 l/min
    (point,) = first(campaign(run(system=system), evaluation=duty(flow)))["energy"]["points"]
    expected = 60 * (flow * 3**0.5 / 100) ** 3
    assert (point["controlled_power"], point["cube_law_power"]) == approx((expected, expected), rel=1e-3)


def test_measured_rows_stand_beside_the_prediction_and_lend_their_system():
    throttled, measured = to_json(campaign(run(), slowed(), evaluation=duty(40)))["measurements"]
    for row in measured["speed_control"]["points"]:
        assert row["saved_power"] == approx(60 - row["controlled_power"])
        assert row["predicted_speed"] == approx(row["speed"], rel=1e-3)
        assert row["predicted_power"] == approx(row["controlled_power"], rel=1e-3)
    assert throttled["energy"]["controlled"] == approx(60 * 0.88**1.5 * 3.6e6, rel=1e-3)
    assert (measured["curve"], measured["energy"]) == (None, None)


def test_an_excluded_row_is_no_system_point():
    measurement = slowed(exclude=[2], formulas={"flow": "V1 / t1"})
    measurement["readings"] |= {"V1 in l": measurement["readings"].pop("flow"), "t1 in min": [1] * 4}
    measurement["readings"]["dp"][1] = 0.9
    assert first(campaign(measurement))["system"]["static"] == approx(0.2e5)


def test_a_flow_out_of_reach_is_named_at_its_line_and_nothing_is_summed():
    results = campaign(run(system=LIFT), evaluation=duty(40, 60))
    (finding,) = results.findings
    lines = results.protocol.files[0].data.decode().splitlines()
    assert (finding.code, lines[finding.location.line - 1].strip()) == ("duty-unreachable", "- flow: 60")
    assert finding.values["largest_flow"] / LPM == approx(2000**0.5, rel=1e-4)
    assert first(results)["energy"]["saved"] is None


def test_a_profile_that_nothing_can_use_is_noted():
    assert codes(campaign(run(), evaluation=duty(40))) == ["duty-unused"]


@pytest.mark.parametrize(
    ("typed", "price", "currency"), [("0,30 €", 0.3, "€"), ("$0.15", 0.15, "$"), ("28 ct/kWh", 28, "ct")]
)
def test_prices(typed, price, currency):
    results = campaign(run(system=LIFT), evaluation=duty(40, price=typed))
    assert results.protocol.evaluation.duty.currency == currency
    values = labreport.values(results).set_index("name")["value"]
    assert values["1.energy.throttled_cost"] == approx(60 * price)


@pytest.mark.parametrize(
    "bad",
    [
        duty(0),
        duty(),
        duty(40, price="cheap"),
        duty(40, price="90 €/MWh"),
        {"duty": {"profile": [{"flow": 4}]}},
    ],
)
def test_a_bad_profile_is_refused(bad):
    with pytest.raises(ProtocolError):
        campaign(run(), evaluation=bad)


@pytest.mark.parametrize(
    ("typed", "hours"), [("2.000", 2000), ("2,000 h", 2000), ("0.500", 0.5), ("1,5", 1.5)]
)
def test_hours(typed, hours):
    results = campaign(run(system=LIFT), evaluation={"duty": {"profile": [{"flow": 40, "hours": typed}]}})
    assert first(results)["energy"]["throttled"] == approx(60 * hours * 3600)


@pytest.mark.parametrize(("more", "advice"), [([], "add a measurement"), ([slowed()], "in Measurement 2")])
def test_a_run_with_varied_speed_is_asked_for_only_if_there_is_none(more, advice):
    results = campaign(run(system=LIFT), *more, evaluation=duty(10))
    (finding,) = (it for it in results.findings if it.code == "affinity-range")
    assert advice in finding.remedy
