"""Published experiments of a lab course, worked out from their raw readings.

Each source is a repository on GitHub. The sources take g = 9.81 m/s², which is 0.03 % above ours.
"""

import math

import numpy as np
import pytest
from pytest import approx

from tests.support import evaluated

FOOT, INCH = 0.3048, 0.0254


def column(results, table, name):
    (found,) = (own for own in results.tables if own.source.name == table)
    return found.rows[name].tolist()


def value(results, name):
    return results.results[name].value


def groups(results, name):
    return dict(results.results[name].groups)


def only_fit(results):
    (diagram,) = results.diagrams
    return diagram.series[0].fit


def test_pipe_friction():
    """dustykat/ce-3105-webroot, 1-LabManual/experiments/7ex4-pipeloss/ex4_sample_report.ipynb."""
    results = evaluated("""
        fluid: {viscosity: 1.14 mm²/s}
        tables:
          pipe:
            constants: {d: 3 mm, L: 524 mm}
            readings:
              volume: 80 ml
              time in s: [51.94, 35.24, 20.73, 15.26, 14.46]
              h1 in mm:  [293, 302, 322, 382, 365]
              h2 in mm:  [258, 245, 219, 181, 166]
            formulas:
              u: 4 * volume / (pi * d^2 * time)
              Re: u * d / nu
              f: (h1 - h2) * d / L * 2 * g / u^2
        results:
          exponent: slope(ln(pipe.f), ln(pipe.Re))
        diagrams:
          moody: {table: pipe, x: Re, y: f, log: xy, fit: power, lines: {Laminar: 64 / Re}}
    """)
    assert column(results, "pipe", "Re") == approx([573.7, 844.7, 1436.8, 1952.6, 2063.2], rel=2e-3)
    assert column(results, "pipe", "f") == approx([0.083, 0.062, 0.039, 0.041, 0.036], abs=5e-4)
    # The source fits its rounded table, and gets 4.2093 Re^-0.6247. Both laws agree among the readings.
    factor, exponent = only_fit(results).coefficients
    reynolds = np.array([574, 1437, 2063])
    assert factor * reynolds**exponent == approx(4.2093 * reynolds**-0.6247, rel=6e-3)
    assert value(results, "exponent") == approx(-0.6247, rel=0.01)


def test_loss_coefficients_of_fittings():
    """dustykat/ce-3105-webroot, 1-LabManual/experiments/7ex4-pipeloss/ex4_sample_report.ipynb."""
    flows = ["12.34 9.2 9.71", "6.13 18.8 19.6", "5.81 19.9 20.6", "5.49 21.1 21.7", "5.26 22.3 22.8"]
    tubes = {
        "mitre": ["413 397", "347 291", "322 263", "291 215", "270 192"],
        "elbow": ["389 378", "260 225", "230 190", "180 136", "156 111"],
        "expansion": ["376 380", "220 230", "187 198", "131 144", "108 120"],
        "contraction": ["380 370", "230 195", "198 160", "144 100", "120 73"],
        "bend": ["370 365", "194 174", "153 135", "97 74", "70 49"],
    }
    rows = [f"{name} {flow} {pair}" for name in tubes for flow, pair in zip(flows, tubes[name], strict=True)]
    table = "\n".join(["fitting;t in s;qA in l/min;qB in l/min;h1 in mm;h2 in mm", *rows])
    table = table.replace(" in ", "|").replace(" ", ";").replace("|", " in ")
    results = evaluated(
        """
        tables:
          losses:
            constants: {d: 22 mm, V: 2 l}
            group_by: fitting
            readings: losses.csv
            formulas:
              q: mean(V / t, qA, qB)
              K: abs(h1 - h2) * 2 * g / (4 * q / (pi * d^2))^2
        results:
          K_mean: mean(losses.K)
        """,
        {"losses.csv": table.encode()},
    )
    assert column(results, "losses", "q")[:5] == approx([159e-6, 322e-6, 340e-6, 359e-6, 378e-6], abs=1e-6)
    assert column(results, "losses", "K")[5:10] == approx([1.235, 0.957, 0.982, 0.967, 0.895], abs=4e-3)
    # The source has 1.438 in the mitre's second row, where its own 0.056 m and 0.847 m/s give 1.53.
    mitre = 1.581 + (0.056 * 2 * 9.81 / 0.847**2 - 1.438) / 5
    published = {"mitre": mitre, "elbow": 1.007, "expansion": 0.303, "contraction": 0.983, "bend": 0.495}
    assert groups(results, "K_mean") == approx(published, abs=2e-3)


def test_calibration_of_an_orifice():
    """maikelonu/Experimento03_-Fundamentos-de-Flujo-Calibracion-de-orificio, test_orificio.txt.

    Its results are in df.output.csv and df.base.desc.csv. The area is inferred from its columns.
    """
    results = evaluated("""
        tables:
          orifice:
            constants: {A: 330.2 mm²}
            readings:
              q in l/s: [2.7780, 3.0300, 3.1800, 3.3390, 3.4250, 2.2990]
              dh in m:  [9.136, 10.541, 11.630, 12.684, 13.521, 7.625]
            formulas:
              Cd: q / (A * sqrt(2 * g * dh))
        results:
          Cd_mean: mean(orifice.Cd)
          spread: std(orifice.Cd)
        diagrams:
          calibration: {table: orifice, x: dh, y: q, fit: logarithmic}
    """)
    assert column(results, "orifice", "Cd") == approx([0.629, 0.638, 0.638, 0.641, 0.637, 0.569], abs=1e-3)
    mean = value(results, "Cd_mean")
    assert (mean, value(results, "spread"), mean.U) == approx((0.625, 0.028, 0.029), abs=6e-4)
    curve = only_fit(results).points
    heads = [9.136, 10.541, 11.630, 12.684, 13.521, 7.625]
    fitted, band = (np.interp(heads, curve["x"], curve[name]) for name in ("y", "U_y"))
    assert fitted == approx([2.712, 2.987, 3.177, 3.344, 3.467, 2.363], abs=1e-3)
    assert fitted - band == approx([2.632, 2.925, 3.109, 3.261, 3.369, 2.239], abs=2e-3)
    assert fitted + band == approx([2.791, 3.050, 3.245, 3.428, 3.566, 2.487], abs=2e-3)


def test_kv_of_a_valve():
    """RWTH-EBC/AixLib, the reference results of Fluid/Actuators/Valves/Examples/TwoWayValveTable.mo."""
    results = evaluated("""
        fluid: {density: 995.586 kg/m³}
        tables:
          valve:
            constants: {loss: 6000 Pa}
            readings:
              stroke: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]
              m in kg/s: [0.0079151, 0.015259, 0.021781, 0.027016, 0.030483,
                          0.032448, 0.034779, 0.037609, 0.040663, 0.044032]
            formulas:
              kv in m³/h: m / rho * sqrt(1 bar / loss)
              share: kv / max(kv)
        results:
          kvs in m³/h: max(valve.kv)
    """)
    kv = np.array([0.11684, 0.22525, 0.32153, 0.39882, 0.45, 0.479, 0.51341, 0.55519, 0.60027, 0.65])
    assert column(results, "valve", "kv") == approx(kv / 3600, rel=5e-5)
    assert column(results, "valve", "share") == approx(kv / 0.65, rel=5e-5)
    assert value(results, "kvs") == approx(0.65 / 3600, rel=5e-5)


def test_pitot_traverse_of_a_fan():
    """ORNL-AMO/AMO-Tools-Suite, test "Fan203" in tests/cpp/Fan.unit.cpp: 250 332.6 ft³/min at the inlet.

    Its barometer is 26.57 inHg at 13.63 inH₂O each, and its air has 0.0547 lb/ft³ at -17.6 inH₂O.
    """
    traverse = {
        ("A", -18.1): """0.701 0.703 0.6675 0.815 0.979 1.09 1.155 1.320 1.578 2.130
                         0.690 0.648 0.555 0.760 0.988 1.060 1.100 1.110 1.458 1.865
                         0.691 0.621 0.610 0.774 0.747 0.835 0.8825 1.23 1.210 1.569""",
        ("B", -17.0): """0.662 0.568 0.546 0.564 0.463 0.507 0.865 1.017 1.247 1.630
                         0.639 0.542 0.530 0.570 0.603 0.750 0.965 1.014 1.246 1.596
                         0.554 0.452 0.453 0.581 0.551 0.724 0.844 1.077 1.323 1.620""",
    }
    rows = [f"{duct},{ps},{pv}" for (duct, ps), points in traverse.items() for pv in points.split()]
    results = evaluated(
        """
        rig:
          constants: {rho_0: 0.0547 lb/ft³, p_b: 362.1491 inH₂O, p_0: -17.6 inH₂O, p_1: -17.55 inH₂O}
        tables:
          traverse:
            constants: {width: 143.63 in, depth: 32.63 in, probe: 0.762}
            group_by: duct
            readings: traverse.csv
            formulas:
              rho_d: rho_0 * (p_b + ps) / (p_b + p_0)
              v: sqrt(2 * probe * pv / rho_d)
        results:
          mass: mean(traverse.rho_d * traverse.v) * traverse.width * traverse.depth
          inlet: sum(mass) / (rho_0 * (p_b + p_1) / (p_b + p_0))
        """,
        {"traverse.csv": "\n".join(["duct,ps in inH₂O,pv in inH₂O", *rows]).encode()},
    )
    # The source's v = 1096 √(p/ρ) ft/min is rounded, and is meant for warmer water in the gauge.
    exact = math.sqrt(2 * INCH * 9806.65 / (0.45359237 / FOOT**3)) * 60 / FOOT
    assert value(results, "inlet") * 60 / FOOT**3 == approx(250_332.6 * exact / 1096, rel=2e-5)


def test_pelton_turbine():
    """Alberto-CruzUAL/Proyectos, Fluidomécanica/turbina_Pelton.pdf, 14 rows of tables 1 to 6."""
    results = evaluated("""
        tables:
          wheel:
            constants: {p: 0.2 bar, r: 25 mm}
            group_by: needle
            readings:
              needle:     [5, 5, 5, 5, 5, 3, 3, 3, 3, 3, 1, 1, 1, 1]
              V in l:     [25, 25, 25, 25, 25, 20, 20, 20, 20, 20, 15, 15, 15, 15]
              t in s:     [45.27, 45.27, 45.27, 45.27, 45.27, 45.98, 45.98, 45.98, 45.98, 45.98,
                           62.50, 62.50, 62.50, 62.50]
              n in 1/min: [856, 702, 555, 455, 160, 850, 685, 505, 445, 190, 720, 530, 439, 105]
              F1 in N:    [0.5, 3.0, 6.0, 8.0, 12.0, 0.5, 3.0, 6.0, 7.0, 10.0, 0.5, 2.0, 3.0, 5.5]
              F2 in N:    [0.1, 1.0, 2.3, 3.2, 5.1, 0.2, 1.0, 2.3, 2.7, 4.1, 0.2, 0.6, 1.0, 2.2]
            formulas:
              P in W: (F1 - F2) * r * 2 * pi * n
              P_h in W: p * V / t
              eta in %: P / P_h
        results:
          supplied in W: mean(wheel.P_h)
          best in %: max(wheel.eta)
          n_best in 1/min: at_max(wheel.n, wheel.eta)
    """)
    power = [0.90, 3.68, 5.38, 5.71, 2.90, 0.67, 3.59, 4.89, 5.01, 2.94, 0.57, 1.94, 2.30, 0.91]
    percent = [8.2, 33.3, 48.7, 51.7, 26.3, 7.7, 41.3, 56.2, 57.6, 33.8, 11.9, 40.4, 47.9, 19.0]
    assert column(results, "wheel", "P") == approx(power, abs=0.011)  # the source rounds on the way
    assert column(results, "wheel", "eta") == approx(np.array(percent) / 100, abs=1.5e-3)
    assert groups(results, "supplied") == approx({"5": 11.04, "3": 8.70, "1": 4.80}, abs=0.005)
    assert groups(results, "best") == approx({"5": 0.517, "3": 0.576, "1": 0.479}, abs=1e-3)
    assert groups(results, "n_best") == approx({"5": 455, "3": 445, "1": 439})


def test_double_acting_piston_pump():
    """virtual-labs/exp-reciprocating-pump-nitk, experiment/simulation/index.html."""
    results = evaluated("""
        fluid: {density: 1000 kg/m³}
        tables:
          pump:
            constants: {V: 12.5 l, q_th: 0.760 l/s, suction: 0.816 m, z: 0.15 m, E: 12 kJ,
                        r: 0.1 m, n_motor: 1200 1/min}
            readings:
              p in kp/cm²: [0, 0.4, 0.8, 1.2, 1.6, 2.0, 2.4, 2.8]
              m in kg:     [1.35, 1.85, 2.00, 2.15, 2.25, 2.55, 2.75, 2.94]
              t_tank in s: [22, 23, 23.5, 24, 24.2, 24.5, 24.5, 24.6]
              t_disc in s: [43.5, 41, 39, 30, 27, 25, 23, 20.5]
            formulas:
              q: V / t_tank
              slip in %: 1 - q / q_th
              P in W: q * (p + rho * g * (suction + z))
              eta_pump in %: P / (m * g * r * 2 * pi * n_motor)
              eta_all in %: P * t_disc / E
    """)
    slip = np.array([25.27, 28.55, 30.01, 31.45, 31.97, 32.89, 32.89, 33.16])
    overall = np.array([1.95, 9.03, 15.20, 16.56, 19.30, 21.80, 23.94, 24.65])
    # In its last two rows the source takes the balance's kilograms for the torque, without g r = 0.981.
    pump = np.array([3.25, 11.63, 19.00, 25.11, 31.12, 33.39, 36.28 / 0.981, 39.09 / 0.981])
    assert column(results, "pump", "slip") == approx(slip / 100, abs=8e-4)
    assert column(results, "pump", "eta_all") == approx(overall / 100, abs=8e-4)
    assert column(results, "pump", "eta_pump") == approx(pump / 100, rel=5e-3)


@pytest.mark.parametrize("force", ["M * g * (a + y) / a", "M * g * y / a"], ids=["source", "balanced"])
def test_force_of_a_jet(force):
    """dustykat/ce-3105-webroot, 1-LabManual/experiments/8ex5-momentum/ex5_sample_report.ipynb.

    Its force includes the weight that was balanced out, which leaves the slopes as they are.
    """
    results = evaluated(f"""
        fluid: {{density: 1000 kg/m³}}
        tables:
          jet:
            constants: {{d: 10 mm, s: 35 mm, a: 150 mm, M: 0.6 kg}}
            group_by: vane
            readings:
              vane:       [plate, plate, plate, plate, plate, cup, cup, cup, cup, cup]
              y in mm:    [102, 86, 68, 42, 19, 188, 140, 90, 50, 20]
              q in l/min: [35.5, 28.4, 27.2, 22.6, 17.3, 33.1, 29.8, 24.3, 18.2, 12.6]
            formulas:
              J in N: rho * q * sqrt((4 * q / (pi * d^2))^2 - 2 * g * s)
              F in N: {force}
        results:
          k: slope(jet.F, jet.J)
    """)
    momentum = [4.430, 2.826, 2.590, 1.779, 1.031, 3.848, 3.114, 2.061, 1.144, 0.534]
    published = np.array([9.888, 9.261, 8.554, 7.534, 6.632, 13.263, 11.380, 9.418, 7.848, 6.671])
    weight = 0 if "a + y" in force else 0.6 * 9.81
    assert column(results, "jet", "J") == approx(momentum, abs=6e-4)
    assert column(results, "jet", "F") == approx(published - weight, rel=1e-3)
    assert groups(results, "k") == approx({"plate": 0.98, "cup": 1.94}, abs=0.005)
