"""A plan with an exercise, and a student's readings whose results are derived by hand."""

PLAN = """\
language: en
reference: hidden
units: {flow: l/min, dp: bar}
fluid: {density: 1000 kg/m³}
rig:
  pumps: {P1: {speeds: [2000, 2400]}}
  instruments: {dp: {accuracy: 0.002 bar}}
exercise:
  tasks:
    head: {value: 1.readings.3.head, points: 2, working: yes}
    power: {value: 1.readings.3.hydraulic_power, hint: Pressure, times flow}
    duty: {value: 1.operating_point.flow, points: 2}
    why: {question: "Why, <b>then</b>?", words: 3}
    text: {section: discussion, words: 3}
measurements:
  - pumps: {P1: 2400}
    readings: {flow: [0, 25, 50, 75, 85], dp: [0.6111, 0.5799, 0.4861, 0.3299, 0.2499]}
    system: {static: 0.1 bar, points: {flow: [50], dp: [0.3]}}
"""
# Δp = 0.5 − 0.00005·V̇², and the system's 0.1 + 0.00008·V̇².
ROWS = [["0", "0,5"], ["20", "0,48"], ["40", "0,42"], ["60", "0,32"], ["80", "0,18"]]
PAIR = ["50", "0,3"]
# 42 000 Pa / (1000 kg/m³ · g); 42 000 Pa · 40 l/min; √(0.4 / 0.00013)
RIGHT = {"head": "4,28 m", "power": "28 W", "duty": "55,5 l/min"}
# These, and the heads of rows 1, 2 and 4, as any output would print them.
WITHHELD = r"(?<![\d.,])(4[.,]28\d*|28[.,]0+|55[.,][45]\d*|5[.,](10|09\d+)|4[.,]89\d*|3[.,]26\d*)(?!\d)"
