# A starter with a made-up rig and made-up readings: labreport new DIR --experiment control
# Without --exercise, the keys "reference" and "exercise" are left out. The German words are in control.de.yaml.
format: 1
language: en

report:
  title: Throttling and speed control of a pump
  institution:
  course:
  group:
  authors: [Name 1, Name 2]
  date:
  sections: [cover, summary, task, principles, setup, evaluation, uncertainty, discussion, sheets]
  titles: {principles: Theory}

rig:
  pumps:
    P1:
      type: Centrifugal pump with a frequency converter
  accessories: [tank]
  instruments:
    flow:
      type: Electromagnetic flowmeter
      accuracy: 1 %
    head:
      type: Differential pressure transmitter
      accuracy: 0.1 m
    electrical_power:
      type: Power meter
      accuracy: 1 %

evaluation:
  duty:
    price: 0.30 €
    profile:
      - {flow: 17 m³/h, hours: 500}
      - {flow: 15 m³/h, hours: 2000}
      - {flow: 13 m³/h, hours: 3500}

measurements:
  - id: 1
    title: Throttling
    pumps: {P1: 2900}
    system:
      static: 4 m
      points:
        flow in m³/h: [18.0]
        head in m:    [10.3]
    readings:
      flow in m³/h:          [0, 3.0, 6.0, 9.0, 12.0, 15.0, 18.0]
      head in m:             [20.1, 19.6, 18.9, 17.7, 15.7, 13.2, 10.3]
      electrical_power in W: [477, 598, 708, 812, 915, 988, 1057]

  - id: 2
    title: Speed control
    pumps: [P1]
    control: speed
    system:
      static: 4 m
    readings:
      speed in 1/min:        [2900, 2600, 2300, 2000, 1700]
      flow in m³/h:          [18.0, 15.6, 13.2, 10.6, 7.6]
      head in m:             [10.3, 8.7, 7.4, 6.2, 5.1]
      electrical_power in W: [1063, 750, 511, 325, 189]

diagrams:
  single: {hide: all}
  power: {hide: all}

text:
  task: |
    Lower the flow of a pump first by throttling and then by slowing it. Compare the power of both, and the energy
    that they need in a year.
  principles: |
    A throttle moves the operating point up the pump curve, and turns the spare head into heat. A lower speed moves it
    down the system curve, so the pump gives only the head that is needed. At similar points $\dot V \sim n$,
    $H \sim n^2$ and $P \sim n^3$. But where the system has a static head, its operating points are not similar, and
    the saving is smaller than the cube law promises.
  setup: |
    The pump lifts water from a tank to a higher outlet ({{ figure.schematic }}). In measurement 1 it runs at full
    speed, and the throttle sets the flow. In measurement 2 the throttle stays open, and the converter sets the speed.
  # The discussion is yours to write. How much does speed control save? Does the measured power follow the prediction?
  discussion:

reference: hidden

exercise:
  tasks:
    Power:
      value: 1.readings.5.hydraulic_power
      question: Work out the hydraulic power in row 5 of measurement 1.
      working: yes
      points: 2
    Efficiency:
      value: 1.readings.5.overall_efficiency
      question: Work out the overall efficiency in that row.
      points: 2
    Energy:
      value: 1.energy.throttled
      question: How much energy does the throttled pump need for 500 h at 17 m³/h, 2000 h at 15 m³/h and 3500 h at 13 m³/h?
      tolerance: 5 %
      points: 3
    Reason:
      question: Why does half the flow need more than an eighth of the power here?
      words: 40
      points: 4
    Discussion:
      section: discussion
      words: 120
      points: 8
