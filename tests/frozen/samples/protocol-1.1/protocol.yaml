# Erfundene Werte: V̇ = 10·√blende, Δp = 0,5 − 0,00005·V̇².
language: de
rig: rig.yaml
report:
  title: Rohwerte
  group: Gruppe 2
  length: short
  titles: {sicherheit: Sicherheit}
test: {date: 2026-12-01, barometer: 1000 hPa}
units: {flow: l/min, dp: bar}
measurements:
  - pumps: {P1: 2400}
    readings:
      blende in mbar: [0,00, 2,25, 9,00, 20,25, 36,00, 56,25]
      dp in bar:      [0,500, 0,489, 0,455, 0,399, 0,320, 0,219]
      U in V: 24
      I in A:         [2,00, 2,30, 2,60, 2,90, 3,20, 3,50]
    system: {points: {flow: [60], dp: ["0,320"]}}
diagrams:
  strom: {x: flow, y: I, fit: linear, caption: Stromaufnahme}
text:
  sicherheit: Die Kupplung bleibt abgedeckt.
  conclusion: Die Stromaufnahme steigt linear ({{ figure.strom }}).
