# An instructor's plan with an exercise. Change the rig, the readings and the tasks to your own.
# Keep this file to yourself: it holds your readings, and so the solutions.
#   labreport check protocol.yaml                 shows each task with its solution
#   labreport placeholders protocol.yaml          lists the values that a task can ask for
#   labreport new students --rig protocol.yaml    writes the copy that you hand out
#   labreport serve protocol.yaml                 serves that copy as a page for the lab
#   labreport sheets protocol.yaml                prints blank sheets with the tasks
format: 1
language: en

reference: hidden  # students get none of your readings, names, dates and comments
requires: {readings: 6}  # at least so many in each measurement

report:
  title: Pump curves and operating points
  institution:
  course:
  exercise: Lab exercise 1

# Each value is checked against the student's own readings.
# `1.readings.4.head` is the head in measurement 1, in row 4 of its readings.
exercise:
  results: when_solved  # when students see the calculated tables and curves; or `never`, or `always`
  tolerance: 2 %
  tasks:
    head:
      value: 1.readings.4.head
      points: 2
      hint: How high is a column of water that exerts this pressure?
    power:
      value: 1.readings.4.hydraulic_power
      points: 3
      working: yes  # the calculation must be shown, as text or as a photo
      hint: Convert the flow and the pressure to SI units first.
    slower:
      value: 1.scaled.2000.readings.4.head
      question: Convert the head in row 4 of measurement 1 to 2000 min⁻¹ by the affinity laws.
      points: 2
    constant:
      value: 1.system.x.1
      question: Calculate the system constant X = V̇²/Δp from the system point of measurement 1, in (l/min)²/bar.
      points: 2
    system:
      value: 1.system.table.3.flow
      question: Which flow passes through the system of measurement 1 at a differential pressure of 0.2 bar?
      points: 2
      hint: Use your system constant.
    parallel:
      value: 3.operating_point.flow
      question: Draw the pump curve and the system curve of measurement 3. At which flow do they cross?
      points: 3
      tolerance: 5 %
    why:
      question: Why do two pumps in parallel not deliver twice the flow, and why does the series connection add so little here?
      points: 4
      words: 40
    discussion:
      section: discussion
      points: 8
      words: 120

text:
  task: |
    Measure the curve of a circulator at two speeds, and of two equal pumps in parallel and in series.
    For each measurement, first note the system point with the throttle fully open. Then set at least
    six flows with the throttle, beginning with the smallest.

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
  system_table: [0.05, 0.1, 0.2, 0.3, 0.4]  # the task `system` asks for the third
  speeds: [2000]  # the task `slower` needs this conversion

# These readings are made up. Students get the measurements with empty tables.
measurements:
  - id: 1
    arrangement: single
    pumps: {P1: 2400}
    open: [KH1]
    system:
      points:
        flow: [77]
        dp:   [0.10]
    readings:
      flow: [15, 25, 35, 45, 55, 65, 70, 77]
      dp:   [0.46, 0.43, 0.38, 0.33, 0.26, 0.20, 0.15, 0.10]

  - id: 2
    arrangement: single
    pumps: {P1: 2000}
    open: [KH1]
    system:
      points:
        flow: [64]
        dp:   [0.07]
    readings:
      flow: [15, 20, 30, 40, 45, 50, 55, 64]
      dp:   [0.32, 0.30, 0.26, 0.21, 0.19, 0.16, 0.13, 0.07]

  - id: 3
    arrangement: parallel
    pumps: {P1: 2400, P2: 2400}
    open: [KH1, KH2, KH5]
    system:
      points:
        flow: [120]
        dp:   [0.23]
    readings:
      flow: [20, 35, 50, 65, 80, 95, 110, 120]
      dp:   [0.48, 0.45, 0.43, 0.39, 0.36, 0.31, 0.27, 0.23]

  - id: 4
    arrangement: series
    pumps: {P1: 2400, P2: 2400}
    open: [KH2, KH4]
    system:
      points:
        flow: [81]
        dp:   [0.11]
    readings:
      flow: [15, 25, 35, 45, 55, 65, 75, 81]
      dp:   [0.92, 0.86, 0.76, 0.66, 0.53, 0.38, 0.23, 0.11]
