"""The sheet is H = 30 m − 0.01 Q² and P₂ = 4 kW + 0.15 Q at 3000 rpm, with Q in l/s."""

import numpy as np
import pytest

from labreport.core.errors import ProtocolError
from labreport.evaluation.results.serialize import to_json
from labreport.hydraulics.power import fit_power
from labreport.report.context import Context
from labreport.report.document import compose
from labreport.writers.html.page import to_html
from tests.support import codes, evaluated, loaded

WEIGHT = 998.2 * 9.80665
POWER = "shaft_power in kW: [4.0, 5.5, 7.0, 8.5, 10.0]"
AT_90 = "{pumps: {P1: 2700}, system: {points: [{flow: 18.0 l/s, head: 21.06 m}]}}"


def predicted(columns=POWER, run=AT_90, more=""):
    return evaluated(f"""
        {more}
        rig:
          pumps:
            P1:
              curve:
                speed: 3000
                points: {{flow in l/s: [0, 10, 20, 30, 40], head in m: [30, 29, 26, 21, 14], {columns}}}
            P2: {{same_as: P1}}
        measurements: [{run}]
    """)


@pytest.mark.parametrize("columns", [POWER, "efficiency in %: [0, 51.6, 72.7, 72.6, 54.8]"])
def test_a_sheet_brings_its_power_efficiency_and_npsh(columns):
    results = predicted(columns + ", npsh in m: [-, 2.0, 3.0, 4.5, 7.0]")
    power = results.measurements[0].power
    assert power.operating.values["shaft_power"].value == pytest.approx(7000 * 0.9**3, rel=1e-3)
    assert power.operating.values["pump_efficiency"].value == pytest.approx(0.727, abs=1e-3)
    assert power.required_npsh == pytest.approx(3.0 * 0.9**2, rel=1e-3)
    assert codes(results) == [] and "72.7" in to_html(compose(Context(results)))


@pytest.mark.parametrize(("arrangement", "flow", "head"), [("parallel", 40, 26), ("series", 20, 52)])
def test_the_powers_of_several_pumps_add(arrangement, flow, head):
    system = f"{{points: [{{flow: {flow} l/s, head: {head} m}}]}}"
    results = predicted(
        run=f"{{pumps: {{P1: 3000, P2: 3000}}, arrangement: {arrangement}, system: {system}}}"
    )
    assert results.measurements[0].power.operating.values["shaft_power"].value == pytest.approx(
        14_000, rel=1e-3
    )


def test_the_power_follows_speed_and_density():
    results = predicted(more="evaluation: {speeds: [3000]}\n        fluid: {density: 1198 kg/m³}")
    (scaled,) = results.measurements[0].scaled
    assert scaled.operating.values["shaft_power"].value == pytest.approx(8400, rel=1e-3)
    to_html(compose(Context(results)))


def test_a_sheet_goes_through_its_points():
    flows, heads = [0, 0.8, 1.6, 2.4, 3.0], [4.1, 4.0, 2.9, 1.7, 0.9]
    points = f"{{flow in m³/h: {flows}, head in m: {heads}}}"
    results = evaluated(
        f"{{rig: {{pumps: {{P1: {{curve: {{points: {points}}}}}}}}}, measurements: [pumps: P1]}}"
    )
    line = results.measurements[0].expected.line.value
    assert line.at(np.array(flows) / 3600) / WEIGHT == pytest.approx(heads, rel=1e-4)
    assert (np.diff(line.at(np.linspace(0, 4, 200) / 3600)) <= 0).all()


def test_a_power_curve_does_not_dip_in_a_gap():
    flow, power = (
        np.array([6.6, 10.2, 10.5, 11.9, 12.2, 12.6]),
        5.5 * np.array([0.17, 0.13, 0.12, 0.13, 0.13, 0.11]),
    )
    assert fit_power(flow, power).curve.dp.min() > 0.98 * power.min()


def guaranteed(tolerance):
    """The pump gives 29.8 m at the guaranteed flow, which is 3.9 % short."""
    return f"""
        units: {{flow: m³/h, head: m}}
        rig:
          pumps:
            P1: {{speeds: 2900, guarantee: {{flow: 45, head: 31, tolerance: {{head: "{tolerance}"}}}}}}
        measurements:
          - readings: {{flow: [0, 15, 30, 45, 60, 75], head: [35.0, 34.4, 32.7, 29.8, 25.7, 20.6]}}
    """


@pytest.mark.parametrize(
    ("typed", "low", "high"),
    [
        ("6 %", -6, 6), ("±6 %", -6, 6), ("+/- 6 %", -6, 6), ("+6 %", 0, 6), ("−5 %", -5, 0),
        ("-3/+8 %", -3, 8), ("+8 % / -4,5 %", -4.5, 8), ("0 bis +6 %", 0, 6), ("+6/-0 %", 0, 6),
        ("0...6 %", 0, 6),
    ],
)  # fmt: skip
def test_a_tolerance_keeps_its_sign(typed, low, high):
    results = evaluated(guaranteed(typed))
    bar = results.measurements[0].acceptance.dp
    assert (bar.low / bar.guaranteed, bar.high / bar.guaranteed) == pytest.approx(
        (1 + low / 100, 1 + high / 100)
    )
    assert ("guarantee-missed" in codes(results)) == (low > -3.9)


@pytest.mark.parametrize("typed", ["0-6 %", "3/8 %"])
def test_a_tolerance_with_unclear_sides_is_refused(typed):
    with pytest.raises(ProtocolError, match="how far"):
        loaded(guaranteed(typed))


def test_the_report_prints_the_sides():
    assert "0 % to +6 %" in to_html(compose(Context(evaluated(guaranteed("+6 %"))))).replace("\u00a0", " ")


def test_a_best_point_among_the_readings_is_not_extrapolated():
    """The rows' efficiencies are 0, 32, 61, 61, 60 and 58 %."""
    results = evaluated("""
        measurements:
          - readings:
              flow in m³/h: [0, 20, 60, 95, 106, 118]
              head in m: [76.1, 76.4, 72.4, 61.5, 59.9, 55.7]
              shaft_power in kW: [11.1, 13.0, 19.5, 26.1, 28.6, 31.0]
    """)
    best = to_json(results)["measurements"][0]["best_efficiency"]
    assert 60 < best["flow"] * 3600 < 106
    assert not best["extrapolated"] and codes(results) == []
