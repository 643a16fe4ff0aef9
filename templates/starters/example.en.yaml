# Readings: lab exercise on pump curves, Staatliche Technikerschule Berlin,
# class THK 3, group 3, 5 April 2005. The names are placeholders.
format: 1
language: en

report:
  title: Measurement of pump curves
  institution: Staatliche Technikerschule Berlin
  course: THK 3
  term: Summer term 2005
  exercise: Lab exercise 1
  group: Group 3
  authors: [Name 1, Name 2, Name 3]
  supervisor: Name of the instructor
  place: Berlin
  date: 2005-04-17

test:
  date: 2005-04-05
  start: 13:45
  end: 15:15
  place: Room 120
  system_pressure: 1.2 bar
  remarks: The zero of the differential pressure gauge drifted and was reset several times.

units:
  flow: l/min
  dp: bar

rig:
  name: Pump panel, room 120
  pumps:
    P1:
      make: Wilo
      type: Glandless pump
      number: 865997/813.1
      speeds: {min: 2000, max: 2400}
    P2:
      same_as: P1
    P3:
      make: Wilo
      type: Glandless pump
      number: 447993/794
      speeds: 2200
  valves: [KH1, KH2, KH3, KH4, KH5]
  # Deduced from the six valve settings below.
  piping:
    - in > P1 > a > KH1 > out
    - a > KH4 > b
    - in > KH5 > b
    - b > P2 > KH2 > out
    - b > P3 > KH3 > out
  accessories: [expansion_vessel, vent, fill_drain, manometer]
  instruments:
    flow:
      type: Variable-area flow meter RA 65
      make: Kirchner und Tochter
      number: 32329/82
      range: [15, 150]
      accuracy: class 1.6 VDI/VDE 3513
    dp:
      type: Differential pressure gauge
      accuracy: 0.05 bar

evaluation:
  system_table: [0.025, 0.05, 0.075, 0.1, 0.125, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.65]

# {{ … }} quotes a result or names a figure; `labreport placeholders` lists them all.
text:
  discussion: |
    A second pump hardly pays on this system. P1 alone delivers {{ 1.operating_point.flow }};
    in parallel with P3 the flow is {{ 5.operating_point.flow }}, in series only {{ 6.operating_point.flow }}.
    The flat system curve favours parallel operation ({{ figure.single }}): it asks for flow, not pressure.

    Unequal pumps help each other over part of their range only:

    - **In parallel**, P3 is driven backwards once the throttle brings the flow below
      {{ 5.backflow.onset.flow }} ({{ figure.backflow-5 }}). A check valve behind P3 would prevent this.
    - **In series**, P3 is a resistance above {{ 6.resistance.onset.flow }}
      ({{ figure.resistance-6 }}). The operating point lies in this range.

    Measurements 3 and 4 agree with each other but not with the theory, which rests on scaling measurement 1
    by $\Delta p \sim n^2$; the speed was not measured. A repetition should therefore measure P1 alone at
    its low stage too, and with a finer gauge ({{ section.uncertainty }}).

sources:
  - "Ihle, Bader, Golla: Tabellenbuch, 4th edition"
  - "Recknagel, Sprenger, Schramek: Taschenbuch für Heizung und Klimatechnik, 2000"

# The sheets give no speed for a second system pair; the higher flow belongs to the higher stage.
