# A starter with a made-up rig and made-up readings: labreport new DIR --experiment impellers
# Without --exercise, the keys "reference" and "exercise" are left out. The German words are in impellers.de.yaml.
format: 1
language: en

report:
  title: Trimming the impeller of a pump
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
      type: End-suction pump
      impeller: 130 mm
      impeller_law: trimmed
  instruments:
    flow:
      type: Electromagnetic flowmeter
      accuracy: 1 %
    head:
      type: Differential pressure transmitter
      accuracy: 0.1 m

evaluation:
  impellers: [125 mm]

measurements:
  - id: 1
    title: Full impeller
    pumps: {P1: 2900}
    impeller: 130 mm
    readings:
      flow in m³/h: [0, 4.0, 8.0, 12.0, 16.0, 20.0]
      head in m:    [22.0, 21.6, 20.2, 18.0, 14.8, 10.8]

  - id: 2
    title: Trimmed impeller
    pumps: {P1: 2900}
    impeller: 115 mm
    readings:
      flow in m³/h: [0, 3.5, 7.1, 10.6, 14.2, 17.7]
      head in m:    [17.1, 16.7, 15.6, 13.9, 11.5, 8.4]

diagrams:
  single: {hide: all}
  coefficients: {hide: all}

text:
  task: |
    Measure the curve of a pump with its full and with a trimmed impeller. Test the rule for trimming, and predict the
    curve of a diameter between the two.
  principles: |
    A pump that is too large for its system can be fitted to it for good by turning its impeller down. The tip speed
    falls with the diameter $D$, and the head with the square of the tip speed. So at the same speed, roughly
    $\dot V \sim D$ and $H \sim D^2$. This is a rule of experience for small changes: the casing and the width of the
    impeller stay as they are, so the two pumps are not geometrically similar.
  setup: |
    The pump drives water round a loop with a throttle ({{ figure.schematic }}). Between the measurements, the rig is
    drained, the impeller is changed, and the pump is vented again. The speed stays the same.
  # The discussion is yours to write. How well does the rule predict the trimmed curve? When is trimming better than a
  # lower speed?
  discussion:

reference: hidden

exercise:
  tasks:
    Power:
      value: 1.readings.4.hydraulic_power
      question: Work out the hydraulic power in row 4 of measurement 1.
      points: 2
    Rate:
      value: 1.scaled.125mm.readings.4.flow
      question: Convert the flow of that row to an impeller of 125 mm.
      points: 2
    Head:
      value: 1.scaled.125mm.readings.4.head
      question: Convert the head of that row to an impeller of 125 mm.
      working: yes
      points: 3
    Reason:
      question: Why do the laws for geometrically similar pumps not hold here?
      words: 40
      points: 4
    Discussion:
      section: discussion
      words: 120
      points: 8
