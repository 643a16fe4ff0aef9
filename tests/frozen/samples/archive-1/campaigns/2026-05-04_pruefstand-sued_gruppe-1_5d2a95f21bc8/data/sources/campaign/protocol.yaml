# Made-up readings.
format: 1
language: de
report: {title: Pumpenkennlinie, group: Gruppe 1, authors: [Name 1]}
test: {date: 04.05.2026}
units: {flow: l/min, dp: bar}
rig: ../rig.yaml
sources: ["Verfasser: Titel"]
text: {discussion: discussion.md}
measurements:
  - pumps: {P1: max}
    open: [V1]
    system: {points: {flow: [100], dp: [0,75]}}
    readings: Messung Süd.csv
