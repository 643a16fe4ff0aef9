# A made-up example: the plant, the pumps and all readings are invented.
# It shows a static head, pipes, data sheets, a guarantee point, and predictions for a pump not yet installed.
format: 1
language: en

report:
  title: Pump test at a lift station (made-up example)
  exercise: Guarantee check of P1, and the effect of a second pump
  authors: [Name 1, Name 2]
  date: 2025-05-16

test:
  date: 2025-05-14
  remarks: All figures in this protocol are made up.

fluid: {temperature: 12}

units: {flow: m³/h, head: m, electrical_power: kW}

rig:
  name: Lift station
  pumps:
    P1:
      type: End-suction pump, installed
      check_valve: true
      motor_efficiency: 90 %
      motor_power: 7.5 kW
      curve:                          # from the data sheet
        speed: 2900
        points:
          flow: [0, 15, 30, 45, 60, 75]
          head: [36.0, 35.5, 33.8, 31.0, 27.1, 22.1]
      guarantee:
        flow: 45 m³/h
        head: 31 m
        speed: 2900
        efficiency: 70 %
        tolerance: {flow: 8 %, head: 5 %, efficiency: 5 %}
    P2:
      type: End-suction pump, planned
      check_valve: true
      curve:
        speed: 2900
        points:
          flow: [0, 20, 40, 60, 80, 100]
          head: [40.0, 39.4, 37.4, 34.2, 29.8, 24.0]
  instruments:
    flow: {type: Magnetic flow meter, range: [0, 120], accuracy: 1 %}
    head: {type: Differential pressure transmitter, range: [0, 50], accuracy: 0.5 % FS}
    electrical_power: {type: Power analyser, accuracy: 1 %}

measurements:
  - id: 1
    title: P1 as installed
    pumps: {P1: 2930}
    readings:
      flow:             [0,    10.2, 19.8, 30.1, 37.6, 44.9, 50.3, 56.4]
      head:             [36.6, 36.4, 35.5, 34.2, 32.9, 31.2, 30.0, 28.2]
      electrical_power: [3.02, 3.60, 4.21, 4.95, 5.48, 6.02, 6.46, 6.97]
    system:
      points:                         # read with the throttle fully open; they set the operating point
        flow: [56.1]
        head: [28.3]
      static: &static {height: 15 m, pressure_difference: 0.3 bar}
      pipes: &pipes                   # "&pipes" names the list, and "*pipes" below repeats it
        - name: Suction pipe
          length: 6 m
          dn: 125
          material: galvanised
          fittings: {foot_valve: 1, bend_90: 1}
        - name: Station pipework
          length: 8 m
          dn: 80
          material: new_steel
          fittings: {check_valve: 1, gate_valve: 1, bend_90: 3}
        - name: Filter
          flow: 50 m³/h
          loss: 1.2 m
        - name: Rising main
          length: 260 m
          diameter: 123.4 mm
          roughness: 0.05 mm
          fittings: {bend_90: 4}
          zeta: 1                     # the outlet into the tank

  - id: 2
    title: P2 in place of P1
    pumps: {P2: 2900}                 # no readings: its curve comes from the data sheet
    system: {static: *static, pipes: *pipes}

  - id: 3
    title: P1 and P2 together
    pumps: {P1: 2930, P2: 2900}
    arrangement: parallel
    system: {static: *static, pipes: *pipes}

text:
  task: |
    The lift station is to deliver more water. Pump P1 is checked against its guarantee point, and the flow is
    predicted for a larger pump P2, alone and beside P1. The plant and all readings are made up.
  discussion: |
    P1 meets its guarantee, so the flow is limited by the system and not by a fault of the pump.
    Two pumps in parallel deliver far less than the sum of their single flows, because the losses grow with the
    square of the flow. Widening the short station pipework should be considered before a second pump is bought.
