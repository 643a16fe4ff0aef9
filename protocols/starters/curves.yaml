# A starter with a made-up rig and made-up readings: labreport new DIR --experiment curves
# Without --exercise, the keys "reference" and "exercise" are left out. The German words are in curves.de.yaml.
format: 1
language: en

report:
  title: Pump curve and operating point
  institution:
  course:
  group:
  authors: [Name 1, Name 2]
  date:
  sections: [cover, summary, task, principles, setup, evaluation, uncertainty, discussion, sheets, calculations]
  titles: {principles: Theory}

rig:
  pumps:
    P1:
      type: Circulator
  instruments:
    flow:
      type: Electromagnetic flowmeter
      accuracy: 2 %
    dp:
      type: Differential pressure gauge
      accuracy: 0.01 bar

measurements:
  - id: 1
    title: Throttling curve
    pumps: {P1: 2400}
    system:
      points:
        flow in l/min: [70]
        dp in bar:     [0.11]
    readings:
      flow in l/min: [0, 15, 30, 45, 60]
      dp in bar:     [0.50, 0.48, 0.43, 0.34, 0.21]

text:
  task: |
    Measure the curve of a centrifugal pump at constant speed and the curve of its system, and find the operating
    point.
  principles: |
    The impeller of a centrifugal pump gives the water energy, which shows as the pressure rise $\Delta p$ or as the
    head $H = \Delta p / (\rho g)$. At constant speed it falls as the flow grows. A closed loop has no height to
    overcome, and its losses grow with the square of the flow. The pump runs where the two curves cross. Throttling
    makes the system curve steeper, and so moves that point along the pump curve.
  setup: |
    The pump drives water round a closed loop ({{ figure.schematic }}). One pair of readings with the throttle fully
    open gives the system curve. The throttle is then set in steps, beginning with shut-off.
  # The discussion is yours to write. What is the shape of the pump curve, and why? What would move the operating
  # point?
  discussion:

reference: hidden

exercise:
  tasks:
    Head:
      value: 1.readings.4.head
      question: Work out the head in row 4.
      points: 2
    Power:
      value: 1.readings.4.hydraulic_power
      question: Work out the hydraulic power in row 4.
      working: yes
      points: 3
    Duty:
      value: 1.operating_point.flow
      question: Draw the pump curve and the system curve. At which flow do they cross?
      tolerance: 5 %
      points: 3
    Reason:
      question: Why does the pressure rise fall as the flow grows?
      words: 40
      points: 4
    Discussion:
      section: discussion
      words: 120
      points: 8
