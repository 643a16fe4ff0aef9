"""Protocols unlike the reference campaign and unlike each other."""

import numpy as np

UNITS = "units: {flow: l/min, dp: bar}\n"
READINGS = "readings: {flow: [0, 20, 40, 60], dp: [0.50, 0.45, 0.36, 0.22]}"
WEAK = "readings: {flow: [0, 10, 20, 30, 40], dp: [0.30, 0.28, 0.23, 0.16, 0.06]}"
PAIR = "system: {points: {flow: [60], dp: [0.25]}}"
ODD_NAME = "_$a^2$ <b>&"
LONG_NAME = "Heizungsumwälzpumpe im Vorlauf des großen Kessels, links neben dem Fenster"


def runs(*measurements, head=UNITS):
    return head + "measurements:\n" + "".join(f"  - {{{text}}}\n" for text in measurements)


def logged(rows):
    flow = np.linspace(0, 80, rows)
    dp = 0.5 - 5e-5 * flow**2 + np.random.default_rng(1).normal(0, 0.008, rows)
    return runs(f"readings: {{flow: {flow.round(2).tolist()}, dp: {dp.round(3).tolist()}}}")


def at_speed(pump, speed):
    ratio = speed / 2400
    flow = [round(value * ratio, 1) for value in (0, 20, 40, 60)]
    dp = [round(value * ratio**2, 3) for value in (0.50, 0.45, 0.36, 0.22)]
    return f"pumps: {{{pump}: {speed}}}, readings: {{flow: {flow}, dp: {dp}}}, {PAIR}"


CASES = {
    "smallest": runs(READINGS),
    "static-head": runs(
        "pumps: {Main: 1750}, readings: {flow: [0, 150, 200, 300], head: [380, 330.5, 296, 200]}, "
        "system: {static: 265 ft, points: {flow: [200], head: [296]}}",
        head="units: {flow: gpm, head: ft}\n",
    ),
    "static-too-high": runs(f"{READINGS}, system: {{static: 0.7 bar, points: {{flow: [30], dp: [0.8]}}}}"),
    "hump": runs(
        "pumps: {A: 2900}, readings: {flow: [0, 15, 30, 45, 60], dp: [0.40, 0.43, 0.42, 0.35, 0.22]}",
        f"pumps: {{B: 2900}}, {READINGS}",
        f"pumps: {{A: 2900, B: 2900}}, arrangement: parallel, {PAIR}",
    ),
    "vertical": runs(
        "readings: {flow: [3.275, 3.207, 3.274, 3.174, 2.788, 1.711, 0], "
        "head: [14.6, 18.0, 21.6, 26.6, 33.0, 36.0, 37.5]}",
        head="language: de\nunits: {flow: l/s, head: m}\n",
    ),
    "si": runs(
        "exclude: {4: slip}, readings: {flow: [0, 0.0002, 0.0004, 0.0006, 0.0008], "
        "dp: [340000, 330000, 290000, 120000, 130000]}",
        head="language: de\nunits: {flow: m³/s, dp: Pa}\n",
    ),
    "three": runs(
        f"pumps: {{A: 2400}}, {READINGS}",
        f"pumps: {{C: 1400}}, {WEAK}",
        "pumps: {A: 2400, B: 2400, C: 1400}, arrangement: parallel, "
        "system: {points: {flow: [140], dp: [0.2]}}, "
        "readings: {flow: [10, 40, 70, 100, 130, 150], dp: [0.44, 0.39, 0.335, 0.29, 0.24, 0.19]}",
        "pumps: {A: 2400, B: 2400, C: 1400}, arrangement: series, exclude: {2: slip}, "
        "readings: {flow: [0, 15, 30, 45, 55, 65], dp: [1.3, 0.91, 0.98, 0.66, 0.40, 0.10]}",
        head=UNITS + "rig: {pumps: {A: {speeds: 2400}, B: {same_as: A}, C: {speeds: 1400}}}\n",
    ),
    "prediction": runs(
        f"pumps: {{A: 2400}}, {READINGS}",
        f"pumps: {{C: 1400}}, {WEAK}",
        f"pumps: {{A: 2000}}, {PAIR}",
        f"pumps: {{A: 2400, C: 1400}}, arrangement: series, {PAIR}",
    ),
    "many": runs(*(at_speed("A", speed) for speed in range(1400, 2600, 200)), at_speed("B", 2900)),
    "names": runs(
        f'id: "../Süd 1", pumps: {{"{ODD_NAME}": 2400}}, {READINGS}, {PAIR}',
        f'id: zwei, pumps: {{"{LONG_NAME}": 1400}}, {WEAK}, {PAIR}',
        *(
            f'id: {id}, pumps: {{"{ODD_NAME}": 2400, "{LONG_NAME}": 1400}}, arrangement: parallel, {PAIR}'
            for id in ("a", "A", '"a/*"')
        ),
        head="language: de\n" + UNITS,
    ),
    "begun": runs(
        "pumps: {A: 2400}",
        "pumps: {B: 2400}, readings: {flow: [20], dp: [0.45]}",
        "pumps: {C: 2400}, readings: {flow: [20, 40], dp: [0.45, 0.36]}",
        f"pumps: {{D: 2400}}, {PAIR}",
        "pumps: {A: 2400, D: 2400}, arrangement: series",
    ),
    "not-a-pump": runs(
        "pumps: {A: 2400}, readings: {flow: [0, 20, 40, 60], dp: [0.1, 0.2, 0.3, 0.5]}",
        "pumps: {B: 2400}, readings: {flow: [0, 20, 40], dp: [0, 0, 0]}",
        "pumps: {C: 2400}, readings: {flow: [20, 20, 20], dp: [0.3, 0.2, -0.1]}",
        f"pumps: {{A: 2400, B: 2400}}, arrangement: series, {READINGS}",
    ),
    "check-valve": runs(
        f"pumps: {{A: 2400}}, {READINGS}",
        f"pumps: {{C: 1400}}, {WEAK}",
        "pumps: {A: 2400, C: 1400, D: 1400}, arrangement: parallel",
        "pumps: {A: 2400, E: 1400}, arrangement: parallel, "
        "readings: {flow: [0, 20, 40, 60, 80], dp: [0.40, 0.36, 0.31, 0.26, 0.20]}",
        head=UNITS + "rig: {pumps: {A: {}, C: {check_valve: true}, D: {same_as: C}, E: {}}}\n",
    ),
    "slip": runs(
        "readings: {flow: [0, 10, 20, 30, 40, 50, 60, 70], "
        "dp: [0.50, 0.49, 0.48, 0.54, 0.42, 0.37, 0.32, 0.25]}",
        READINGS,
    ),
    "logged": logged(3000),
}
