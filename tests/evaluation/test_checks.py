import pytest
from pytest import approx

from tests.evaluation.exact import campaign, found, parabola, single
from tests.support import BAR, LPM, codes

PAIRS = {"points": {"flow": [80, 55], "dp": [0.1, 0.05]}}  # x = 64000 and 60500


def gauge(**keys):
    return {"instruments": {"dp": keys}}


def with_dp(row, dp):
    readings = {"flow": [10, 20, 30, 40, 50, 60, 70], "dp": [0.49, 0.48, 0.46, 0.42, 0.37, 0.32, 0.26]}
    readings["dp"][row - 1] = dp
    return readings


def test_a_sound_run_has_no_findings():
    assert campaign(single(system=PAIRS)).findings == ()


@pytest.mark.parametrize(
    ("row", "typed", "words"), [(3, 4.6, "decimal point"), (1, 0.049, "decimal point"), (5, 0.73, "swapped")]
)
def test_an_outlier_names_its_row_and_the_slip(row, typed, words):
    (finding,) = campaign(single(readings=with_dp(row, typed))).findings
    assert (finding.code, finding.row) == ("outlier", row)
    assert words in finding.message
    assert {3: "0.46", 1: "0.49", 5: "0.37"}[row] in finding.message


def test_a_slip_in_the_flow_is_an_outlier_too():
    readings = with_dp(1, 0.49)
    readings["flow"][3] = 400
    (finding,) = campaign(single(readings=readings)).findings
    assert (finding.code, finding.row) == ("outlier", 4)
    assert "40\u00a0l/min" in finding.message


def test_an_excluded_row_stays_in_the_table_and_leaves_the_fit():
    readings = parabola()
    readings["dp"][2] = 4.55
    results = campaign(single(readings=readings, exclude={3: "air in the line"}))
    run = results.run("1")
    assert run.readings.table["excluded"].tolist() == [False, False, True, False, False, False, False]
    assert run.curve.shutoff.dp / BAR == approx(0.5)
    assert results.findings == ()


@pytest.mark.parametrize(
    ("readings", "expected"),
    [
        ({"flow": [10, 20, 30, 40, 50], "dp": [0.1, 0.15, 0.2, 0.26, 0.3]}, "rising-curve"),
        ({"flow": [10], "dp": [0.4]}, "few-readings"),
        (parabola(flows=[0, 30, 60]), "few-readings"),
        (parabola(flows=[0, 0, 30, 30, 60, 60]), "few-readings"),
        ({"flow": list(range(0, 80, 10)), "dp": [0.5, 0.38, 0.52, 0.3, 0.42, 0.2, 0.33, 0.1]}, "poor-fit"),
    ],
)
def test_readings_that_give_no_sound_curve(readings, expected):
    assert codes(campaign(single(readings=readings))) == [expected]


def test_rising_readings_get_no_operating_point():
    run = campaign(single(readings={"flow": [10, 20, 30, 40], "dp": [0.1, 0.2, 0.3, 0.4]}, system=PAIRS)).run(
        "1"
    )
    assert (run.operating_point, run.curve.shutoff, run.curve.runout) == (None, None, None)


def test_readings_out_of_range_give_one_finding_and_shut_off_none():
    (finding,) = campaign(single(), rig={"instruments": {"flow": {"range": [10, 70]}}}).findings
    assert (finding.code, finding.row) == ("out-of-range", 6)
    assert "6 and 7" in finding.message


@pytest.mark.parametrize(("limit", "expected"), [("0.05 bar", []), ("0.15 bar", ["coarse-instrument"])])
def test_an_instrument_is_coarse_beyond_a_quarter_of_the_readings(limit, expected):
    assert codes(campaign(single(), rig=gauge(accuracy=limit))) == expected


@pytest.mark.parametrize(("limit", "expected"), [("0.05 bar", []), ("0.01 bar", ["system-points-disagree"])])
def test_pairs_disagree_beyond_their_uncertainty(limit, expected):
    """1/x differs by 0.05/6400 bar·min²/l², and U = 2·√2·a/√3/6400 is less than that for a < 0.031 bar."""
    system = {"points": {"flow": [80, 80], "dp": [0.1, 0.15]}}
    assert codes(campaign(single(system=system), rig=gauge(accuracy=limit))) == expected


def test_a_static_head_above_shut_off_gives_no_operating_point():
    results = campaign(single(system={"static": 0.6, "points": {"flow": [50], "dp": [0.8]}}))
    assert results.run("1").operating_point is None
    assert codes(results) == ["no-operating-point"]


@pytest.mark.parametrize(
    ("claimed", "wrong"),
    [
        ({"x": [64000, 60500]}, False),
        ({"x": [64000, 62000]}, True),
        ({"x": [62238]}, False),
        ({"system_table": {"dp": [0.1, 0.3], "flow": [79, 137]}}, False),
        ({"system_table": {"dp": [0.1, 0.3], "flow": [79, 140]}}, True),
        ({"operating_point": {"flow": 87, "dp": 0.12}}, False),  # √(0.5/(0.00005 + 1/62238))
        ({"operating_point": {"flow": 80, "dp": 0.12}}, True),
    ],
)
def test_hand_results_are_checked(claimed, wrong):
    assert codes(campaign(single(system=PAIRS, claimed=claimed))) == ["claimed-mismatch"] * wrong


def test_a_speed_that_the_pump_lacks():
    rig = {"pumps": {"P1": {"speeds": [2000, 2400]}}}
    assert codes(campaign(single(speed=2400), single(speed=2200), rig=rig)) == ["unknown-speed"]


def test_one_wrong_time_gives_one_finding():
    runs = [single(time=time) for time in ("13:50", "14:50", "14:10", "14:20", "16:00")]
    results = campaign(*runs, test={"start": "13:45", "end": "15:00"})
    assert [finding.measurement for finding in found(results, "time-order")] == ["3", "5"]


def test_rows_at_a_drifting_speed_are_brought_to_the_runs_speed():
    ratios = [1.02, 1.01, 1.0, 0.99, 0.98, 0.97, 0.96]
    true = parabola()
    readings = {
        "flow": [round(flow * ratio, 6) for flow, ratio in zip(true["flow"], ratios, strict=True)],
        "dp": [round(dp * ratio**2, 6) for dp, ratio in zip(true["dp"], ratios, strict=True)],
        "speed": [round(2400 * ratio) for ratio in ratios],
    }
    run = campaign(single(readings=readings)).run("1")
    assert (run.curve.shutoff.dp / BAR, run.curve.runout.flow / LPM) == approx((0.5, 100), rel=1e-4)
    assert run.readings.table["dp"].to_numpy() / BAR == approx(readings["dp"])


def test_scatter_of_one_gauge_step_on_a_weak_pump_is_no_poor_fit():
    readings = {
        "flow": [15, 17.5, 20, 22.5, 25, 27.5, 30, 32.5],
        "dp": [0.15, 0.15, 0.11, 0.12, 0.08, 0.09, 0.06, 0.07],
    }
    results = campaign(single(readings=readings))
    assert results.measurements[0].curve.distance > 0.05
    assert not found(results, "poor-fit")


def test_a_static_head_between_shut_off_and_peak_keeps_the_pump_from_starting():
    readings = {"flow": [0, 15, 30, 45, 60], "dp": [0.40, 0.43, 0.42, 0.35, 0.22]}

    def warnings(static):
        system = {"static": static, "points": {"flow": [30], "dp": [0.42]}}
        return codes(campaign(single(readings=readings, system=system)), "warning")

    assert (warnings(0.41), warnings(0.39)) == (["cannot-start"], [])


def test_a_flow_just_below_zero_counts_as_shut_off():
    results = campaign(single(readings={**parabola(), "flow": [-0.3, 15, 30, 45, 60, 75, 90]}))
    (finding,) = results.findings
    assert (finding.code, finding.severity, finding.cells) == ("negative-flow", "note", ((1, "flow"),))
    assert results.run("1").readings.table.loc[1, "hydraulic_power"] == 0


def test_a_rising_curve_is_described_by_its_readings_and_not_by_the_fit():
    readings = {"flow": [10, 20, 30, 40, 50], "dp": [0.10, 0.16, 0.20, 0.27, 0.30]}
    (finding,) = campaign(single(readings=readings)).findings
    assert (finding.values["first_dp"], finding.values["last_dp"]) == approx((0.1 * BAR, 0.3 * BAR))


@pytest.mark.parametrize(("flow", "dp", "extrapolated"), [(90, 0.094, False), (95, 0.049, True)])
def test_an_operating_point_at_the_last_reading_is_not_extrapolated(flow, dp, extrapolated):
    point = campaign(single(system={"points": {"flow": [flow], "dp": [dp]}})).run("1").operating_point
    assert point.flow > 90 * LPM
    assert point.extrapolated == extrapolated
