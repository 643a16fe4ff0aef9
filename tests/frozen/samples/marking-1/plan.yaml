units: {flow: l/min, dp: bar}
rig: {pumps: {P1: {speeds: 2400}}}
exercise:
  results: never
  tasks:
    power: {value: 1.readings.3.hydraulic_power, points: 2}
    why: {question: Why does the curve fall?, points: 6}
reference: hidden
measurements: [{pumps: {P1: 2400}, readings: {flow: [0, 20, 40, 60], dp: [0.51, 0.48, 0.41, 0.31]}}]
