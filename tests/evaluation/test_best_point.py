"""The best point and the motor, where a plain fit or one wrong cell would mislead."""

import pytest
from pytest import approx

from labreport.evaluation.results.serialize import to_json
from tests import pump_cases as cases
from tests.pumps import first
from tests.support import BERLIN, LPM, ROOT, codes, evaluated

M3H = 1 / 3600
TORQUE = (2.30, 2.90, 3.46, 3.95, 4.38, 4.77, 5.14, 5.43)  # N·m, of the same powers at 2900 rpm


def test_a_bulging_head_curve_does_not_lift_the_best_efficiency():
    """A parabola through the three highest efficiencies read peaks at 59.4 %."""
    assert first(evaluated(cases.CAVITATING_END))["best_efficiency"]["efficiency"] == approx(0.594, abs=0.01)


def test_the_uncertainty_of_the_best_flow_covers_the_choice_of_model():
    """The true power is 150 + 1.6 V̇ − 0.000025 V̇³ W, which puts the best point at 97.3 l/min."""
    best = first(evaluated(cases.CUBIC_POWER))["best_efficiency"]
    assert abs(best["flow"] - 97.3 * LPM) < min(best["U_flow"], 1.5 * LPM)


def test_no_operating_point_is_more_efficient_than_the_best_point():
    found = first(evaluated(cases.CAVITATING_END + "    system: {points: {flow: [42], head: [83]}}\n"))
    assert found["power"]["operating_point"]["pump_efficiency"] <= found["best_efficiency"]["efficiency"]


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        (cases.with_power(1, 7.0), (1, "shaft_power")),
        (cases.with_power(4, 12.0), (4, "shaft_power")),
        (cases.with_power(5, 0.133), (5, "shaft_power")),
        (cases.with_power(8, 16.5), (8, "shaft_power")),
        (cases.with_power(8, 1.15), (8, "shaft_power")),
        (cases.with_power(3, 4.36, "torque in Nm", TORQUE), (3, "torque")),
    ],
    ids=["first", "middle", "too small", "last", "moderate", "torque"],
)
def test_a_slip_in_the_power_is_named_and_moves_neither_best_point_nor_motor(text, cell):
    results = evaluated(text)
    assert [(finding.code, finding.cells) for finding in results.findings] == [("outlier", (cell,))]
    found = first(results)
    assert found["best_efficiency"]["flow"] / M3H == approx(18.0, abs=0.2)
    assert found["motor"]["required_power"] == approx(1.1 * 1650, rel=0.01)
    assert all((row["pump_efficiency"] or 0) < 1 for row in found["readings"])
    for result in (found["best_efficiency"], found["motor"]):
        assert [(item["row"], item["column"]) for item in result["doubted"]] == [cell]


def test_a_slip_is_named_in_the_raw_column_of_a_formula():
    amps = (3.50, 4.40, 5.25, 6.00, 6.65, 7.25, 7.80, 8.25)
    text = (
        cases.with_power(6, 72.5, "I in A", amps)
        + "rig: {constants: {U: 230 V}, formulas: {electrical_power: U * I}}"
    )
    assert [finding.cells for finding in evaluated(text).findings] == [((6, "I"),)]


def test_the_power_still_rises_only_where_the_last_reading_is_the_highest():
    assert first(evaluated(cases.POWER_PEAKS))["motor"]["still_rising"] is False
    assert first(evaluated(cases.with_power(0, None)))["motor"]["still_rising"] is True


@pytest.mark.parametrize("typed", ["-0.03", "-0.9"])
def test_no_efficiency_is_negative(typed):
    found = first(evaluated(cases.ZERO_OFFSET.replace("-0.03", typed)))
    assert all((row["pump_efficiency"] or 0) >= 0 for row in (*found["readings"], *found["power"]["points"]))


def test_power_is_fitted_on_its_own_flows():
    """At 55 m³/h, between the readings, the head is 24.4 m and the power 4.85 kW, which makes 75.3 %."""
    results = evaluated(cases.POWER_ON_OWN_FLOWS)
    found = first(results)
    assert found["best_efficiency"]["efficiency"] == approx(0.753, abs=0.01)
    assert found["best_efficiency"]["flow"] / M3H == approx(55, abs=4)
    assert (found["motor"]["max_shaft_power"], found["motor"]["row"]) == (5200, 9)
    assert codes(results, "error", "warning") == []


def test_swapped_columns_are_named_as_a_cause():
    text = "units: {flow: l/min, dp: bar}\nmeasurements: [{pumps: {P1: 2900}, readings: {flow: %s, dp: %s}}]"
    (finding,) = [
        f
        for f in evaluated(text % ([0.9, 0.8, 0.6, 0.3], [10, 40, 70, 95])).findings
        if f.severity == "error"
    ]
    assert "may also be swapped" in finding.message


@pytest.mark.parametrize("name", [BERLIN.name, "four-speeds.yaml", "lift-station.yaml"])
def test_every_standard_uncertainty_has_its_expanded_one_beside_it(name):
    def lacking(node):
        if isinstance(node, dict):
            yield from (key for key in node if key.startswith("u_") and "U" + key[1:] not in node)
            node = list(node.values())
        for child in node if isinstance(node, list) else ():
            yield from lacking(child)

    assert set(lacking(to_json(evaluated((ROOT / "protocols" / name).read_text(encoding="utf-8"))))) == set()
