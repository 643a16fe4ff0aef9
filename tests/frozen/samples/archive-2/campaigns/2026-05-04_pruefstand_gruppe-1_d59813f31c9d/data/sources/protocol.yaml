language: de
report: {group: Gruppe 1, authors: [Cem Beispiel], length: short, sections: [summary]}
test: {date: 2026-05-04}
units: {flow: l/min, dp: bar}
rig: {name: Prüfstand Süd, pumps: {P1: {number: A-1}}}
measurements:
  - pumps: {P1: 2400}
    readings: {flow: [0, 20, 40, 60, 80], dp: [0.500, 0.480, 0.420, 0.320, 0.180]}
