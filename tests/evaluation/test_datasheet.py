import math

import pytest

from labreport.evaluation.results.serialize import to_json
from tests.support import BAR, LPM, codes, evaluated

SHEET = "{speed: 2400, points: {flow: [0, 20, 40, 60, 80], dp: [0.5, 0.48, 0.42, 0.32, 0.18]}}"
SYSTEM = "{static: 0.2 bar, pipes: [{flow: 50 l/min, loss: 0.25 bar}]}"


def campaign(measurement, sheet=SHEET):
    """The sheet is 0.5 − 0.00005 Q² at 2400 rpm, and the system 0.2 + 0.0001 Q², in l/min and bar."""
    return evaluated(f"""
        units: {{flow: l/min, dp: bar}}
        rig: {{pumps: {{P1: {{curve: {sheet}}}, P2: {{same_as: P1}}}}}}
        measurements: [{measurement}]
        """)


def measured(speed, offset, flows=(0, 15, 30, 45, 60)):
    dp = [round(0.5 * (speed / 2400) ** 2 - 0.00005 * flow**2 + offset, 8) for flow in flows]
    return campaign(f"{{pumps: {{P1: {speed}}}, readings: {{flow: {list(flows)}, dp: {dp}}}}}")


def test_pandapipes_pump():
    """Its pump P1 is 6.1 − 0.0129657 Q − 0.000148621 Q², in m³/h and bar."""
    results = campaign("{pumps: {P1: 2900}}", "{points: {flow in m³/h: [0, 19, 83], dp: [6.1, 5.8, 4]}}")
    curve = results.measurements[0].expected.line.value
    for flow in (0, 10, 50, 83):
        expected = 6.1 - 0.0129657 * flow - 0.000148621 * flow**2
        assert curve.at(flow / 3600) / BAR == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(("speed", "flow"), [(2400, 44.7), (2000, 31.3)])
def test_a_single_pump_is_predicted_from_its_sheet(speed, flow):
    run = to_json(campaign(f"{{pumps: {{P1: {speed}}}, system: {SYSTEM}}}"))["measurements"][0]
    assert run["operating_point"]["flow"] / LPM == pytest.approx(flow, abs=0.05)
    assert (run["curve"], run["data_sheet"], run["expected"]["measurement"]) == (None, None, None)


@pytest.mark.parametrize(("arrangement", "square"), [("parallel", 0.3 / 0.0001125), ("series", 0.8 / 0.0002)])
def test_two_pumps_are_predicted_from_their_sheets(arrangement, square):
    results = campaign(f"{{pumps: {{P1: 2400, P2: 2400}}, arrangement: {arrangement}, system: {SYSTEM}}}")
    point = to_json(results)["measurements"][0]["theory"]["operating_point"]
    assert point["flow"] / LPM == pytest.approx(math.sqrt(square), rel=1e-3)


def test_the_scatter_of_a_sheet_is_not_passed_off_as_an_uncertainty():
    results = campaign(f"{{pumps: {{P1: 2400}}, system: {SYSTEM}}}", SHEET.replace("0.42", "0.425"))
    assert results.measurements[0].expected_point.u_flow is None


@pytest.mark.parametrize("speed", [2400, 2160])
@pytest.mark.parametrize(("offset", "beyond"), [(0, 0), (-0.005, 0), (-0.04, 5), (0.04, 5)])
def test_readings_are_compared_with_the_sheet_at_their_own_speed(speed, offset, beyond):
    sheet = measured(speed, offset).measurements[0].sheet
    assert sheet.table["deviation"].tolist() == pytest.approx([offset * BAR] * 5, abs=2)
    assert sheet.mean.dp == pytest.approx(offset * BAR, abs=2)
    assert (sheet.beyond, sheet.mean.significant) == (beyond, bool(beyond))


def test_readings_beyond_the_sheet_do_not_count():
    sheet = measured(2400, 0, flows=(0, 30, 60, 85, 90)).measurements[0].sheet
    assert sheet.counted == 3


def test_a_sheet_scaled_too_far_is_warned_of():
    assert codes(measured(1700, 0, flows=(0, 15, 30, 45)), "warning") == ["affinity-range"]
