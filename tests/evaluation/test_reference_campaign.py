"""The 2005 campaign against its printed report, and against values computed separately from its readings."""

import numpy as np
import pytest
from pytest import approx

from tests.support import BAR, LPM

X = LPM**2 / BAR
# x for each pair, and the mean flow at 0.025, 0.1, 0.3 and 0.5 bar.
PRINTED = {
    "1": ([64000, 60500], [39.4, 78.9, 136.6, 176.4]),
    "2": ([24500], [24.7, 49.5, 85.7, 110.7]),
    "3": ([61952, 74420], [41.2, 82.5, 142.9, 184.4]),
    "4": ([54914, 72250], [39.8, 79.6, 137.8, 177.9]),
    "5": ([67500], [41.1, 82.2, 142.3, 183.7]),
    "6": ([59853], [38.7, 77.4, 134.0, 173.0]),
}


def own(weaker, known, value, wanted):
    """Return the weaker pump's `wanted` in the row where `known` has this value."""
    return weaker.points[wanted][np.isclose(weaker.points[known], value)].item()


@pytest.mark.parametrize("run", PRINTED)
def test_system_curves_are_those_printed(berlin, run):
    constants, flows = PRINTED[run]
    system = berlin.run(run).system
    assert [round(constant.x / X) for constant in system.constants] == constants
    table = dict(zip((system.table["dp"] / BAR).round(3), (system.table["flow"] / LPM).round(1), strict=True))
    assert [table[dp] for dp in (0.025, 0.1, 0.3, 0.5)] == flows


def test_operating_flows(berlin):
    flows = [run.operating_point.flow / LPM for run in berlin.measurements]
    assert flows == approx([77, 35, 88, 60, 91, 67], abs=3)


def test_every_run_gets_the_parabola_that_teachers_expect(berlin):
    assert {run.curve.model for run in berlin.measurements} == {"quadratic"}


def test_the_convex_pump_has_a_shut_off_and_a_run_out(berlin):
    curve = berlin.run("2").curve
    assert 0.20 <= curve.shutoff.dp / BAR <= 0.27
    assert 42 <= curve.runout.flow / LPM <= 52
    assert curve.shutoff.extrapolated
    assert curve.runout.extrapolated


def test_backflow(berlin):
    backflow = berlin.run("5").backflow
    assert backflow.pump == "P3"
    assert 58 <= backflow.onset.flow / LPM <= 65
    assert 0.195 <= backflow.onset.dp / BAR <= 0.235
    assert own(backflow, "dp", 0.36 * BAR, "flow") / LPM == approx(-25, abs=2)
    assert own(backflow, "dp", 0.14 * BAR, "flow") / LPM == approx(13.5, abs=2)
    assert backflow.supported


def test_resistance(berlin):
    resistance = berlin.run("6").resistance
    assert resistance.pump == "P3"
    assert 48 <= resistance.onset.flow / LPM <= 53
    assert own(resistance, "flow", 15 * LPM, "dp") / BAR == approx(0.175, abs=0.015)
    assert own(resistance, "flow", 65 * LPM, "dp") / BAR == approx(-0.085, abs=0.015)
    # Two runs on a gauge of ±0.05 bar: U is at least 2·√2·0.05/√3.
    assert 2 * resistance.worst.u_dp / BAR == approx(0.0816, abs=0.012)


@pytest.mark.parametrize("run", ["5", "6"])
def test_unequal_pumps_are_predicted_from_their_single_runs(berlin, run):
    comparison = berlin.run(run).theory.comparison
    assert comparison["deviation"].abs().max() < 0.04 * BAR
    assert (comparison["dp"] - comparison["ideal"]).abs().max() > 0.07 * BAR


def test_a_twin_at_another_speed_stands_in(berlin):
    basis = [(item.pump, item.measurement, item.scaled_from) for item in berlin.run("3").theory.basis]
    assert basis == [("P1", "1", 2400), ("P2", "1", 2400)]


def test_equal_pumps_agree_with_each_other_and_not_with_affinity(berlin):
    (implied,) = berlin.implied
    assert [run.id for run in implied.runs] == ["3", "4"]
    assert implied.spread.dp / BAR < 0.035
    assert not implied.spread.significant
    assert implied.above.dp / BAR == approx(0.1, abs=0.02)
    assert implied.below.dp / BAR == approx(-0.07, abs=0.02)
    assert implied.above.flow < implied.below.flow


def test_findings(berlin):
    assert {(finding.code, finding.measurement) for finding in berlin.findings} == {
        ("backflow", "5"),
        ("resistance", "6"),
        ("theory-mismatch", "3"),
        ("theory-mismatch", "4"),
        ("coarse-instrument", None),
    }
