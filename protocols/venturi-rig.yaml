# A made-up example: no rig was measured. It shows a protocol of raw readings, from which formulas give the
# flow and the power, with a diagram of the authors' own and a suction test.
format: 1
language: en

report:
  title: A centrifugal pump on a venturi rig (made-up example)
  course: Fluid machinery laboratory
  units: {flow: m³/h, head: m}

test:
  barometer: 1005 hPa
  remarks: All readings in this protocol are made up.

fluid: {temperature: 20 °C}

rig:
  name: Venturi rig
  pumps:
    P1: {type: End-suction pump with a DC motor, speeds: 2900, motor_efficiency: 82 %}
  taps: {inlet_diameter: 40 mm, outlet_diameter: 32 mm, height: 0.15 m, inlet_height: 0 m}
  constants:
    D: 40 ± 0.1 mm   # bore of the pipe
    d: 24 ± 0.05 mm  # throat of the venturi
    Cd: 0.98 ± 0.01
  formulas:
    flow: orifice(venturi, D, d, Cd)
    electrical_power: U * I
    Re: 4 * flow / (pi * D * nu)
  instruments:
    venturi: {type: Differential pressure gauge of the venturi, range: 0 … 1000 mbar, resolution: 1 mbar, accuracy: 0.5 %}
    p_in: {range: -1 … 0.6 bar, resolution: 0.01 bar, accuracy: class 0.6}
    p_out: {range: 0 … 4 bar, resolution: 0.01 bar, accuracy: class 0.6}
    U: {type: Voltmeter, resolution: 0.1 V, accuracy: 0.5 %}
    I: {type: Ammeter, resolution: 0.01 A, accuracy: 1 %}

measurements:
  - id: 1
    remarks: In the suction test the suction valve was closed in steps, and the flow was held with the throttle.
    readings:
      venturi in mbar: [0, 15, 61, 137, 246, 382, 552]
      p_in in bar:     [-0.05, -0.06, -0.09, -0.13, -0.20, -0.28, -0.39]
      p_out in bar:    [2.49, 2.45, 2.31, 2.09, 1.79, 1.37, 0.86]
      U in V:          [220.4, 220.2, 220.0, 219.7, 219.5, 219.3, 219.2]
      I in A:          [3.32, 3.98, 4.70, 5.33, 5.92, 6.37, 6.71]
    suction_test:
      venturi in mbar: [246, 245, 246, 247, 245, 246, 244]
      p_in in bar:     [-0.20, -0.40, -0.60, -0.68, -0.72, -0.76, -0.80]
      p_out in bar:    [1.79, 1.59, 1.38, 1.29, 1.22, 1.10, 0.80]

diagrams:
  current:
    x: flow
    y: I
    fit: quadratic
    caption: Motor current over flow

text:
  discussion: |
    The motor current rises with the flow over the whole range ({{ figure.current }}), so the pump should be
    started against a closed throttle.

    The venturi's discharge coefficient is taken as constant, which holds best at high Reynolds numbers.
    They rise from {{ 1.readings.2.columns.Re }} at the first opening of the throttle to
    {{ 1.readings.7.columns.Re }} ({{ table.columns-1 }}), so the smallest flow is the least certain.

    At {{ 1.suction_test.flow }} the head has dropped by 3 % at an NPSH of {{ 1.suction_test.npsh3 }}.
