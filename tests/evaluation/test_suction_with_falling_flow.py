"""The pump gives H = 40 m − 0.01 m · (Q in m³/h)², and loses 6 % of it for each metre of NPSH below 3.5 m.

NPSH3 is therefore 3 m at every flow.
"""

import numpy as np
import pytest

from tests.report.campaigns import html_of, text_of
from tests.support import codes, evaluated

NPSH = np.array([8, 6, 4.5, 3.4, 2.8, 2.2])
FALLING = [40, 39, 37, 35, 32, 28]
WEIGHT = 1000 * 9.80665


def table(flow, npsh, gain=1.0):
    head = gain * (40 - 0.01 * np.square(flow)) * (1 - 0.06 * np.maximum(3.5 - npsh, 0))
    p_in = npsh * WEIGHT + 2000 - 100_000
    return (
        f"{{flow in m³/h: {flow}, p_in in Pa: {p_in.round().tolist()}, head in m: {head.round(4).tolist()}}}"
    )


def campaign(*tests, flows=(0, 15, 30, 45, 50), gain=1.0):
    runs = [f"{{readings: {table(list(flows), 9 - 0.05 * np.array(flows))}}}"] if flows else []
    runs += [f"{{suction_test: {table(flow, NPSH, gain)}}}" for flow in tests]
    return evaluated(f"""
        language: en
        test: {{barometer: 1000 hPa}}
        fluid: {{density: 1000 kg/m3, vapour_pressure: 2000 Pa}}
        measurements: [{", ".join(runs)}]
    """)


@pytest.mark.parametrize("gain", [1.0, 0.96])
def test_the_drop_is_taken_against_the_curve_at_each_flow_whatever_its_level(gain):
    results = campaign(FALLING, gain=gain)
    test = results.run("2").suction_test
    assert (test.npsh3, test.flow * 3600) == pytest.approx((3, 33), abs=2e-3)
    assert test.reference_head == pytest.approx(gain * (40 - 0.01 * 33**2), abs=0.03)
    assert not codes(results)
    text = text_of(html_of(results)[0])
    assert "judged against" in text and "was held" not in text


def test_without_a_curve_nothing_is_claimed():
    results = campaign(FALLING, flows=())
    assert codes(results) == ["unsteady-suction-test"]
    text = text_of(html_of(results)[0])
    assert "does not show where cavitation begins" in text and "lies below" not in text


def test_a_curve_that_is_extrapolated_or_another_pump_s_puts_the_test_in_doubt():
    beyond = campaign(FALLING, flows=(0, 10, 20, 30)).run("2").suction_test
    assert beyond.npsh3.warnings == ("unsteady-suction-test",)
    other = campaign(FALLING, gain=0.7)
    assert not other.run("2").suction_test.against_curve and "unsteady-suction-test" in codes(other)


def test_several_tests_give_npsh3_beside_the_available_npsh():
    results = campaign([20] * 6, [40] * 6)
    tests = [results.run(id).suction_test for id in "23"]
    assert [test.against_curve for test in tests] == [False, False]
    assert [test.available for test in tests] == pytest.approx([8, 7], abs=1e-3)
    assert "exceeds NPSH3 by at least 4.00 m" in text_of(html_of(results)[0])
