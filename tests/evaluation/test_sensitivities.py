"""Factors and exponents that only show where speeds drift, bores differ, or runs differ in size."""

import math

from pytest import approx

from tests.evaluation.exact import campaign, single
from tests.support import evaluated


def test_the_required_npsh_of_a_slower_row_falls_with_the_square_of_its_speed():
    """At 96 % and 98 % of the speed, 4.8 and 14.7 m³/h are similar to the sheet's 5 and 15 m³/h."""
    results = evaluated("""
        test: {barometer: 1000 hPa}
        rig:
          pumps:
            P1:
              curve:
                speed: 2900
                points: {flow in m³/h: [0, 5, 10, 15], head in m: [26, 25, 22, 18], npsh: [-, 2, 3, 5]}
        measurements:
          - pumps: {P1: 2900}
            readings:
              flow in m³/h: [0, 4.8, 10, 14.7]
              p_in in bar: [-0.1, -0.1, -0.1, -0.1]
              p_out in bar: [2.45, 2.16, 2.05, 1.60]
              speed: [2900, 2784, 2900, 2842]
    """)
    assert list(results.run("1").suction.table["required"])[1:] == approx([0.96**2 * 2, 3, 0.98**2 * 5])


def test_an_error_in_flow_counts_twice_in_the_velocity_head():
    """The term ρ (v_out² − v_in²) / 2 goes with V̇², so 2 % of the flow are 4 % of it."""
    results = evaluated("""
        fluid: {density: 1000 kg/m³}
        rig:
          taps: {inlet_diameter: 50 mm, outlet_diameter: 25 mm, height: 0 m}
          instruments: {flow: {accuracy: 2 %}}
        measurements:
          - readings:
              flow in l/s: [0, 1, 2, 3, 4]
              p_in in bar: [0.1001, 0.1001, 0.1001, 0.1001, 0.1001]
              p_out in bar: [3.0001, 2.9001, 2.6001, 2.1001, 1.4001]
    """)
    v_in, v_out = (0.004 / (math.pi / 4 * bore**2) for bore in (0.050, 0.025))
    velocity_term = 1000 * (v_out**2 - v_in**2) / 2
    assert results.run("1").readings.table["u_dp"][5] == approx(0.04 * velocity_term / math.sqrt(3), rel=0.01)


def test_a_smaller_run_lends_its_scatter_at_the_borrowers_size():
    """Scatter may grow with the reading, so half the scatter at half the pressure says the same."""

    def borrowed(size):
        three = {"flow": [0, 30, 60], "dp": [1.000, 0.821, 0.480]}
        lender = {"flow": [0, 20, 40, 60], "dp": [round(size * dp, 3) for dp in (1.000, 0.882, 0.722, 0.480)]}
        return campaign(single(readings=three), single("P2", readings=lender)).run("1").curve.shutoff.U_dp

    assert borrowed(0.5) == approx(borrowed(1.0), rel=0.01)


def test_a_suction_test_s_rows_are_brought_to_the_run_s_speed():
    """Flow goes with the speed, and NPSH and head with its square."""

    def suction_test(speeds):
        table = {"flow in m³/h": [12] * 3, "p_in in bar": [-0.2, -0.4, -0.6], "p_out in bar": [1.8, 1.6, 1.3]}
        run = {"pumps": {"P1": 2900}, "suction_test": {**table, "speed": speeds}}
        return campaign(run).run("1").suction_test

    steady, sagging = suction_test([2900] * 3), suction_test([2900, 2900, 2842])
    for name, exponent in (("flow", 1), ("npsh", 2), ("head", 2)):
        assert sagging.points[name][3] == approx(steady.points[name][3] / 0.98**exponent)
    assert (steady.speed_corrected, sagging.speed_corrected) == (False, True)
    assert steady.points["drop"][3] == approx(1 - 1.9 / 2.0)
