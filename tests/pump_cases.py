"""Made-up protocols on which combinations, power or the guarantee are easily misjudged."""
# ruff: noqa: E501

THREE_UNEQUAL = """
units: {flow: l/min, dp: bar}
rig:
  instruments:
    flow: {range: [0, 250], accuracy: 2 %}
    dp: {range: [0, 2.5], accuracy: Klasse 0.6}
measurements:
  - pumps: {P1: 2800}
    system: {points: {flow: [81], dp: [0.30]}}
    readings: {flow: [0, 15, 30, 45, 60, 75], dp: [1.00, 0.94, 0.85, 0.72, 0.57, 0.38]}
  - pumps: {P2: 2800}
    system: {points: {flow: [70], dp: [0.22]}}
    readings: {flow: [0, 15, 30, 45, 60, 70], dp: [0.70, 0.65, 0.58, 0.47, 0.33, 0.22]}
  - pumps: {P3: 2800}
    system: {points: {flow: [47], dp: [0.10]}}
    readings: {flow: [0, 10, 20, 30, 40, 47], dp: [0.50, 0.46, 0.40, 0.31, 0.20, 0.10]}
  - pumps: {P1: 2800, P2: 2800, P3: 2800}
    arrangement: parallel
    system: {points: {flow: [104], dp: [0.50]}}
    readings: {flow: [0, 20, 40, 60, 80, 104], dp: [0.70, 0.68, 0.64, 0.59, 0.55, 0.50]}
  - pumps: {P1: 2800, P2: 2800, P3: 2800}
    arrangement: series
    system: {points: {flow: [72], dp: [0.24]}}
    readings: {flow: [0, 15, 30, 45, 60, 72], dp: [2.20, 2.03, 1.74, 1.32, 0.78, 0.26]}
"""

EQUAL_MEASURED_APART = """
units: {flow: l/min, dp: bar}
measurements:
  - pumps: {P1: 2400}
    system: {points: {flow: [75], dp: [0.12]}}
    readings: {flow: [15, 25, 35, 45, 55, 65, 75], dp: [0.47, 0.44, 0.39, 0.34, 0.28, 0.20, 0.12]}
  - pumps: {P2: 2400}
    system: {points: {flow: [75], dp: [0.12]}}
    readings: {flow: [15, 25, 35, 45, 55, 65, 75], dp: [0.46, 0.43, 0.40, 0.34, 0.27, 0.21, 0.12]}
  - pumps: {P1: 2400, P2: 2400}
    arrangement: parallel
    system: {points: {flow: [114], dp: [0.27]}}
    readings: {flow: [0, 20, 40, 60, 80, 100, 114], dp: [0.50, 0.48, 0.45, 0.42, 0.37, 0.31, 0.27]}
  - pumps: {P1: 2400, P2: 2400}
    arrangement: series
    system: {points: {flow: [80], dp: [0.14]}}
    readings: {flow: [15, 25, 35, 45, 55, 65, 80], dp: [0.93, 0.87, 0.79, 0.68, 0.55, 0.41, 0.14]}
"""

CHOKED = """
units: {flow: l/s, head: m}
measurements:
  - pumps: {A: 2900}
    readings: {flow: [0, 1.3, 2.2, 2.5, 2.62, 2.56, 2.61], head: [30.0, 28.9, 26.4, 21.2, 17.3, 14.5, 11.6]}
  - pumps: {B: 2900}
    readings: {flow: [0, 1, 2, 3, 3.5], head: [30.2, 29.6, 27.7, 24.4, 22.3]}
  - pumps: {A: 2900, B: 2900}
    arrangement: parallel
    readings: {flow: [0, 1.6, 3.2, 4.9], head: [29.6, 28.2, 24.8, 15]}
"""

NARROW_MISS = """
units: {flow: m³/h, head: m, shaft_power: kW}
rig:
  pumps:
    KW1: {impeller: 780 mm, motor_power: 1000 kW, motor_efficiency: 96 %, guarantee: {flow: 6000, head: 48, speed: 740, efficiency: 86 %, tolerance: {flow: 5 %, head: 3 %}}}
  instruments:
    flow: {accuracy: 0.5 %}
    head: {accuracy: 0.5 %}
    shaft_power: {accuracy: 1 %}
evaluation: {speeds: [650]}
measurements:
  - pumps: {KW1: 740}
    system: {static: 30 m, points: {flow: [6150], head: [47.2]}}
    readings:
      flow: [0, 1520, 3040, 4490, 5510, 6030, 6980, 7810]
      head: [62.1, 60.8, 58.2, 54.1, 50.2, 47.9, 42.6, 37.1]
      shaft_power: [480, 585, 705, 815, 875, 902, 948, 975]
"""

SOFT_REVERSE_FLOW = """
units: {flow: l/min, dp: bar}
measurements:
  - pumps: {P1: 2800}
    readings: {flow: [0, 15, 30, 45, 60, 75, 90], dp: [1.00, 0.94, 0.85, 0.72, 0.57, 0.38, 0.16]}
  - pumps: {P2: 2800}
    readings: {flow: [0, 10, 20, 30, 40, 50, 60], dp: [0.60, 0.57, 0.51, 0.45, 0.36, 0.26, 0.14]}
  - pumps: {P1: 2800, P2: 2800}
    arrangement: parallel
    system: {points: {flow: [140], dp: [0.22]}}
    readings: {flow: [0, 20, 40, 60, 80, 100, 120, 140], dp: [0.78, 0.70, 0.63, 0.59, 0.53, 0.45, 0.34, 0.22]}
"""

HUMP_IN_PARALLEL = """
units: {flow: m³/h, head: m}
measurements:
  - pumps: {P1: 2900}
    system: {static: 25 m, points: {flow: [12], head: [29]}}
    readings: {flow: [0, 5, 10, 15, 20, 25], head: [21.5, 21.0, 19.6, 17.4, 14.2, 10.1]}
  - pumps: {P2: 2900}
    system: {static: 25 m, points: {flow: [12], head: [29]}}
    readings: {flow: [0, 5, 10, 15, 20, 25], head: [10.1, 14.0, 17.1, 19.5, 21.0, 21.4]}
  - pumps: {P3: 2900}
    system: {static: 20.5 m, pipes: [{length: 30 m, dn: 65}]}
    readings: {flow: [0, 4, 8, 12, 16, 20, 25], head: [20.0, 21.3, 21.8, 21.2, 19.7, 17.2, 12.8]}
  - pumps: {P1: 2900, P3: 2900}
    arrangement: series
    system: {static: 25 m, points: {flow: [12], head: [29]}}
  - pumps: {P1: 2900, P3: 2900}
    arrangement: parallel
    system: {static: 18 m, points: {flow: [12], head: [19]}}
"""

LOW_SHUTOFF_IN_SERIES = """
units: {flow: l/min, dp: kPa}
rig: {pumps: {P1: {}, P2: {same_as: P1}}}
measurements:
  - pumps: {P1: 2800}
    readings: {flow: [0, 25, 45, 55, 62], dp: [130, 99, 78, 56, 41]}
  - pumps: {P1: 2800, P2: 2800}
    arrangement: series
    readings: {flow: [0, 35, 45, 50, 56, 70], dp: [198, 167, 143, 122, 102, 52]}
"""

TWO_BACKWARDS = """
units: {flow: l/min, dp: bar}
measurements:
  - pumps: {P1: 2800}
    readings: {flow: [0, 15, 30, 45, 60, 75, 90], dp: [1.00, 0.94, 0.85, 0.72, 0.57, 0.38, 0.16]}
  - pumps: {P2: 2800}
    readings: {flow: [0, 10, 20, 30, 40, 50, 60], dp: [0.60, 0.57, 0.51, 0.45, 0.36, 0.26, 0.14]}
  - pumps: {P3: 2800}
    readings: {flow: [0, 10, 20, 30, 40, 50, 60], dp: [0.55, 0.52, 0.47, 0.41, 0.33, 0.24, 0.13]}
  - pumps: {P1: 2800, P2: 2800, P3: 2800}
    arrangement: parallel
    readings: {flow: [0, 20, 40, 60, 80, 110, 140, 170], dp: [0.66, 0.62, 0.59, 0.56, 0.54, 0.48, 0.40, 0.30]}
"""

DATA_SHEETS_ALONE = """
units: {flow: gpm, head: ft}
rig:
  pumps:
    A: {curve: {speed: 1780, points: {flow: [0, 1000, 2000, 3000], head: [300, 290, 255, 190]}}}
    B: {curve: {speed: 1780, points: {flow: [0, 600, 1200, 1800], head: [220, 210, 180, 125]}}}
    C: {same_as: B, check_valve: yes}
evaluation: {speeds: [1500]}
measurements:
  - pumps: {A: 1780}
    system: &s {static: 200 ft, pipes: [{length: 3000 ft, diameter: 12 in, roughness: 0.046 mm, zeta: 8}]}
  - pumps: {A: 1780, B: 1780}
    arrangement: parallel
    system: *s
  - pumps: {A: 1780, C: 1780}
    arrangement: parallel
    system: *s
  - pumps: {A: 1780, B: 1780}
    arrangement: series
    system: *s
"""

CAVITATING_END = """
units: {flow: m3/h, head: m, power: kW}
measurements:
  - pumps: {P1: 2950}
    readings:
      flow: [0, 16, 31, 45, 54, 58.5]
      head: [98, 97.8, 91, 73, 60, 34.5]
      shaft_power: [7.9, 10.4, 13.5, 15.1, 15.8, 15.6]
"""

CUBIC_POWER = """
units: {flow: l/min, dp: bar, shaft_power: W}
measurements:
  - pumps: {P1: 2900}
    readings:
      flow: [0, 25, 50, 75, 100, 125, 150, 170]
      dp: [2.0, 1.90, 1.76, 1.58, 1.35, 1.08, 0.76, 0.48]
      shaft_power: [152, 188, 229, 257, 287, 299, 307, 298]
"""

POWER_PEAKS = """
units: {flow: m3/h, head: m, power: W}
measurements:
  - readings:
      flow: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
      head: [20, 19.8, 19.3, 18.5, 17.4, 16, 14.3, 12.2, 9.9, 7.2, 4.2]
      shaft_power: [300, 330, 365, 400, 440, 475, 505, 525, 545, 570, 550]
"""

ZERO_OFFSET = """
units: {flow: m3/h, head: m, power: W}
measurements:
  - readings:
      flow: [-0.03, 2, 4, 6, 8, 10]
      head: [22.0, 21.4, 19.7, 16.9, 12.9, 7.8]
      shaft_power: [260, 330, 400, 450, 480, 495]
"""

POWER_ON_OWN_FLOWS = """
units: {flow: m3/h, head: m, power: kW}
measurements:
  - readings:
      flow:        [0, 20, 40, 60, 80, 10, 30, 50, 70]
      head:        [32, 31, 28, 23, 16, -, -, -, -]
      shaft_power: [2.4, -, -, -, -, 2.9, 3.9, 4.7, 5.2]
"""

LEAKING_CHECK_VALVE = SOFT_REVERSE_FLOW + "rig: {pumps: {P1: {check_valve: yes}, P2: {check_valve: yes}}}\n"


def with_power(row, typed, column="shaft_power in kW", true=(0.70, 0.88, 1.05, 1.20, 1.33, 1.45, 1.56, 1.65)):
    """Return a pump whose best point lies at 18.0 m³/h, with one cell of its power replaced."""
    cells = [typed if number == row else value for number, value in enumerate(true, 1)]
    return f"""
units: {{flow: m³/h, head: m}}
measurements:
  - pumps: {{P1: 2900}}
    readings:
      flow: [0, 4, 8, 12, 16, 20, 24, 28]
      head: [21.5, 21.2, 20.4, 19.1, 17.4, 15.2, 12.5, 9.3]
      {column}: {cells}
"""


def unrounded(measurement):
    """Return the measurement as if typed to seven decimals, so that no rounding adds to its uncertainty."""
    table = measurement["readings"]
    exact = {name: [round(value + 1e-7, 7) for value in table[name]] for name in table if name != "flow"}
    return measurement | {"readings": table | exact}
