"""What the report says once, and what it calls a group, a column and a table."""

from labreport.report.context import Context
from labreport.report.document import compose
from tests.report.campaigns import SMALLEST, printed, results_of
from tests.support import codes

TWO_GAUGES = """
units: {flow: l/min, dp: bar}
measurements:
  - pumps: {P1: 2400}
    readings: {flow: [0, 30, 60, 90], p_in: [0, -0.01, -0.04, -0.09], p_out: [0.5, 0.445, 0.28, 0.005]}
  - pumps: {P2: 2400}
    readings: {flow: [0, 30, 60, 90], p_in: [0, -0.01, -0.04, -0.09], p_out: [0.6, 0.545, 0.38, 0.105]}
"""

OWN_COLUMNS = """
rig:
  formulas: {electrical_power: U * I}
measurements:
  - readings:
      flow in m³/h: [0, 2, 4, 6, 8]
      head in m:    [20.0, 19.4, 17.6, 14.6, 10.4]
      U in V:       [230, 230, 229, 229, 228]
      I in A:       [1.05, 1.37, 1.67, 1.91, 2.10]
"""


def test_a_finding_that_measurements_share_is_printed_once():
    results = results_of(TWO_GAUGES)
    assert codes(results) == ["gauges-only", "gauges-only"]
    text = printed(TWO_GAUGES)
    assert text.count(results.findings[0].text[:40]) == 1
    assert "Note, Measurements 1 and 2:" in text


def test_a_symbol_keeps_its_case_in_a_sentence():
    assert "No accuracy is given for: I and U." in printed(OWN_COLUMNS)


def test_a_bare_group_number_is_named_in_the_running_header():
    results = results_of("report: {group: 4}" + SMALLEST, "de")
    assert compose(Context(results)).header[1] == "Gruppe 4"


def test_a_caption_names_no_operating_point_where_there_is_none():
    assert "Shut-off and run-out of the measured curves" in printed(TWO_GAUGES)


def test_a_head_from_a_formula_is_not_worked_back_from_its_own_pressure_rise():
    text = printed("""
rig: {formulas: {head in m: "10 * gauge[bar] + 0.4"}}
measurements:
  - readings: {flow in l/s: [0, 1, 2, 3], gauge in bar: [2.0, 1.9, 1.6, 1.1]}
""")
    assert "Pressure rise for Measurement 1" in text
    assert "Head for Measurement 1" not in text
