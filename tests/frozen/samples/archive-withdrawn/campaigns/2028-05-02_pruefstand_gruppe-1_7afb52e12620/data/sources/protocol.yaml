language: de
report: {group: Gruppe 1, course: Kurs A, length: short, sections: [summary]}
test: {date: 2028-05-02}
units: {flow: l/min, dp: bar}
rig: {name: Prüfstand Süd, pumps: {P1: {number: A-1}}}
measurements:
  - pumps: {P1: 2400}
    readings: {flow: [0, 20, 40, 60, 80], dp: [0.450, 0.430, 0.370, 0.270, 0.130]}
