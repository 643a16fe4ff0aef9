"""A table's own efficiencies are set against the computed ones."""

import pytest

from tests.support import evaluated

# 1 l/s at 1 kPa is 1 W, so the efficiencies are 40, 64, 72 and 64 %.
TABLE = "flow in {flow}: [10, 20, 30, 40], dp in kPa: [200, 192, 168, 128], {power} in kW: [5, 6, 7, 8]"


def mismatches(column, flow="l/s", power="shaft_power"):
    table = TABLE.format(flow=flow, power=power)
    results = evaluated(f"measurements:\n- readings: {{{table}, {column}}}")
    return [finding for finding in results.findings if finding.code == "efficiency-mismatch"]


@pytest.mark.parametrize("column", [
    "Efficiency in %: [40, 64, 72, 64]", "η: [0,41, 0,65, 0,7, 0,66]", "Motor efficiency: [90, 91, 92, 92]",
    "Gesamtwirkungsgrad: [30, 48, 54, 48]", "beta: [9, 9, 9, 9]", "Efficiency: [-, -, -, -]",
])  # fmt: skip
def test_columns_that_agree_or_mean_something_else(column):
    assert not mismatches(column)


def test_a_wrong_unit_shows_in_the_efficiencies():
    (finding,) = mismatches("eta in %: [40, 64, 72, 64]", flow="m³/h")
    assert finding.values["factor"] == pytest.approx(3.6)
    assert "up to 72" in finding.text and "up to 20" in finding.text and "m³/h and l/s" in finding.text


def test_the_pumps_efficiency_may_exceed_the_overall_one_but_not_fall_short_of_it():
    assert not mismatches("Efficiency: [50, 80, 90, 80]", power="electrical_power")
    assert mismatches("Efficiency: [20, 32, 36, 32]", power="electrical_power")


@pytest.mark.parametrize(("flow", "warnings"), [("l/s", ()), ("m³/h", ("efficiency-mismatch",))])
def test_a_mismatch_marks_what_rests_on_its_table_and_nothing_else(flow, warnings):
    sound, table = (TABLE.format(flow=unit, power="shaft_power") for unit in ("l/s", flow))
    text = f"measurements:\n- readings: {{{table}, eta in %: [40, 64, 72, 64]}}\n- readings: {{{sound}}}"
    doubted, other = evaluated(text).measurements
    assert doubted.power.best.efficiency.value.warnings == warnings
    assert doubted.curve.shutoff.dp.warnings == warnings
    assert other.power.best.warnings == ()
