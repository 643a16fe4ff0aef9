"""A protocol in US units gets no SI unit in its report."""

import re

import pytest

from labreport.report.context import Context
from tests.report.campaigns import printed, results_of

US_PUMP = """
units: {flow: gpm, head: ft}
fluid: {temperature: 68 °F}
test: {barometer: 29.5 inHg, system_pressure: 15 psi}
rig:
  pumps: {P1: {impeller: 5 in, motor_power: 1.5 hp}}
  taps: {inlet_diameter: 2 in, outlet_diameter: 1.5 in, height: 1 ft}
  instruments: {flow: {accuracy: 1 %}, p_out: {accuracy: 0.2 psi}, torque: {accuracy: 1 %}}
measurements:
  - pumps: {P1: 3450}
    readings:
      flow: [0, 15, 30, 45, 60, 75]
      p_in in psi: [-1, -1.1, -1.3, -1.6, -2.0, -2.5]
      p_out in psi: [29, 28.3, 26.4, 23.2, 18.8, 13.1]
      torque in lbf·ft: [0.8, 1.05, 1.28, 1.5, 1.68, 1.82]
    system:
      static: 20 ft
      pipes: [{length: 200 ft, diameter: 1.6 in, roughness: 0.0018 in, fittings: {bend_90: 4}}]
report: {include: [symbols, coefficients, specific_speed, system_table, separate_diagrams]}
"""
SI_UNIT = re.compile(r"(?:\d|\b[ie]n) (?:m|mm|m?bar|[kh]?Pa|k?W|kg|°C|N·m|min⁻¹|l/min)(?![a-zá-ú])|DN \d")


@pytest.mark.parametrize("language", ["de", "en", "es"])
def test_text_tables_and_diagrams_have_no_si_unit(language):
    assert SI_UNIT.findall(printed(US_PUMP.replace("specific_speed, ", ""), language)) == []
    charts = Context(results_of(US_PUMP, language)).charts
    assert {panel.y.unit for chart in charts if not chart.sketch for panel in chart.panels} <= {
        "ft",
        "hp",
        "%",
        "",
    }


def test_a_sample_calculation_gives_what_the_handbook_formula_gives():
    """P in hp = torque in lbf·ft × rpm / 5252."""
    horsepower = re.search(r"1\.68 lbf·ft = 607 ft·lbf/s = ([\d.]+) hp", printed(US_PUMP))[1]
    assert float(horsepower) == pytest.approx(1.68 * 3450 / 5252, abs=5e-4)


def test_the_specific_speed_is_also_given_for_gpm_and_ft():
    """Ns = 51.64 nq."""
    text = printed(US_PUMP)
    metric, customary = (
        float(re.search(rf"{name} = \(?([\d. ]+\d)", text)[1].replace(" ", "")) for name in ("nq", "Ns")
    )
    assert customary / metric == pytest.approx(51.64, rel=5e-3)
