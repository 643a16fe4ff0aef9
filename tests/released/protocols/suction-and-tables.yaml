# Made up. Reaches the suction side, formulas, own tables and diagrams, and results that rest on a slip.
test: {barometer: 985 hPa}
units: {flow: m³/h, dp: m, head: m}
rig:
  taps: {inlet_diameter: 40 mm, outlet_diameter: 32 mm, height: 0.15 m}
  constants: {D: 25 mm}
  formulas:
    Re: 4 * flow / (pi * D * nu)
  pumps:
    P1:
      curve:
        speed: 2900
        points:
          flow in m³/h: [0, 5, 10, 15, 18]
          head in m:    [26, 25, 22.5, 18.5, 15.3]
          npsh in m:    [-, 1.5, 2.2, 5.8, 7.4]
    P2:
      motor_power: 400 W
      guarantee: {flow: 8, dp: 16, speed: 2900, efficiency: 40 %}
measurements:
  - pumps: {P1: 2900}
    readings:
      flow in m³/h:  [0, 4, 8, 12, 15]
      vacuum in bar: [0.20, 0.22, 0.29, 0.40, 0.51]
      p_out in bar:  [2.33, 2.24, 2.00, 1.61, 1.19]
    suction_test:
      flow in m³/h: 8
      p_in in bar:  [-0.10, -0.30, -0.50, -0.60, -0.70, -0.75, -0.80]
      p_out in bar: [2.19, 1.99, 1.79, 1.68, 1.56, 1.44, 1.19]
  - pumps: {P2: 2900}
    readings:
      flow:             [0, 2, 4, 6, 8, 10, 12, 14]
      head:             [18.0, 17.8, 17.2, 1.62, 14.8, 13.0, 10.8, 8.2]
      shaft_power in W: [300, 350, 400, 450, 5000, 550, 600, 650]
    system: {points: {flow: [10], head: [13.0]}}
  - pumps: {P1: 2900, P2: 2900}
    arrangement: parallel
    readings: {flow: [0, 4, 10, 16, 22, 28], head: [22.2, 20.9, 19.3, 18.1, 16.4, 13.6]}
tables:
  calibration:
    caption: Calibration of the rotameter
    readings: {scale: [20, 40, 60, 80], volume: 10 l, time in s: [61, 30.2, 20.1, 15]}
    formulas: {q in l/min: volume / time}
diagrams:
  calibration: {table: calibration, x: scale, y: q, fit: linear}
  reynolds: {x: flow, y: [Re, head], fit: quadratic}
