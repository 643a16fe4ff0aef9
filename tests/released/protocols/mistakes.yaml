# Made up. Each run has a mistake or more, for the findings.
report:
  title: Pump #3
units: {flow: l/min, dp: bar, shaft_power: W}
evaluation: {speeds: [50 Hz]}
rig:
  pumps:
    P1: {speeds: [1000, 2400]}
    P2: {guarantee: {flow: 40, dp: 0.4, speed: 2400, efficiency: 60 %}}
    P3:
  valves: [V1, V2, V3, V4, V5]
  piping: [in > P1 > V1 > out, in > P2 > V2 > out, in > V5 > P3 > V3 > out, in > V4 > out]
  instruments:
    flow: {range: [0, 75], accuracy: 1 %}
    dp: {accuracy: 0.005 bar}
measurements:
  - pumps: {P1: 2400}
    time: 14:00
    open: [V1]
    readings:
      flow: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90]
      dp: [0.500, 0.495, 0.480, 0.155, 0.420, 0.375, 0.320, 0.255, 0.180, "-"]
      colour: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    system: {points: {flow: [30, 60], dp: [0.3, 0.3]}}
  - pumps: {P1: 1700}
    time: 13:00
    open: [V1, V2]
    readings: {flow: [0, 20, 40, 60], dp: [0.1, 0.2, 0.3, 0.4]}
  - pumps: {P2: 2400}
    open: [V2, V4]
    readings: {flow: [0, 30, 60], dp: [0.5, 0.45, 0.3]}
    system: {static: 2 bar, points: {flow: [30], dp: [2.5]}}
  - {pumps: {P1: 2400}, open: [V2]}
  - {pumps: {P1: 2400, P2: 2400}, arrangement: series, open: [V1, V2]}
  - {pumps: {P1: 2400, P3: 2400}, arrangement: parallel, open: [V1, V3, V5]}
  - {pumps: {P2: 1200}, open: [V2]}
  - pumps: {P2: 2000}
    readings: {flow: [0, 20, 40, 60], dp: [0.35, 0.33, 0.27, 0.17], shaft_power: [1, 2, 3, 4]}
  - pumps: {P2: 2200}
    readings:
      flow: [0, 10, 20, 30, 40, 50, 60, 70]
      dp: [0.55, 0.38, 0.53, 0.30, 0.44, 0.20, 0.33, 0.08]
