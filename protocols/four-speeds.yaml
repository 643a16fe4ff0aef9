# Made up: no rig stands behind these numbers. They were calculated from a model of a small
# end-suction pump, with some scatter added, to show power, efficiency and several speeds.
format: 1
language: en

report:
  title: A centrifugal pump at four speeds
  exercise: Example with made-up readings
  authors: [Name 1, Name 2]
  declaration: false

test:
  remarks: The readings are made up. They were calculated from a model of a pump, with some scatter added.

fluid: {temperature: 20}

units: {flow: m³/h, head: m, p_in: bar, p_out: bar, torque: Nm}

rig:
  name: Made-up pump rig
  pumps:
    P1:
      type: End-suction pump with a variable-speed drive
      impeller: 128 mm
      motor_power: 2.2 kW
  taps: {inlet_diameter: 50 mm, outlet_diameter: 40 mm, height: 0.25 m}
  instruments:
    flow: {type: Electromagnetic flowmeter, range: [0, 40], accuracy: 1 %}
    p_in: {type: Pressure transmitter, range: [-1, 0.6], accuracy: 0.5 % FS}
    p_out: {type: Pressure transmitter, range: [0, 2.5], accuracy: 0.5 % FS}
    torque: {type: Torque sensor, range: [0, 10], accuracy: 0.5 % FS}
    speed: {type: Optical tachometer, accuracy: 0.1 %}

evaluation:
  system_table: [8, 10, 12, 14, 16, 18, 20]
  speeds: [2450, 3100]  # curves and operating points to predict

# The motor slows a little under load. Each row is brought to the speed under `pumps` before the fit.
measurements:
  - pumps: {P1: 2900}
    readings: |
      flow   p_in    p_out   torque   speed
       0.0   -0.09    2.01     2.29    2914
       3.6   -0.09    1.97     2.88    2910
       7.6   -0.10    1.87     3.49    2906
      11.2   -0.11    1.72     3.98    2903
      15.0   -0.13    1.51     4.42    2898
      18.4   -0.15    1.28     4.80    2894
      22.3   -0.18    0.95     5.16    2892
      25.9   -0.22    0.59     5.52    2887
    system: &riser  # the line to a tank 6 m higher, which the pump is to serve
      static: 6 m
      points: [{flow: 12.1, head: 9.4}, {flow: 19.0, head: 14.5}]

  - pumps: {P1: 2600}
    readings: |
      flow   p_in    p_out   torque   speed
       0.0   -0.09    1.59     1.88    2611
       3.1   -0.09    1.56     2.35    2610
       6.6   -0.10    1.49     2.82    2605
       9.7   -0.11    1.38     3.22    2601
      12.7   -0.12    1.24     3.54    2600
      16.5   -0.14    1.00     3.93    2597
      19.5   -0.16    0.78     4.19    2592
      22.5   -0.19    0.52     4.42    2590
    system: *riser

  - pumps: {P1: 2300}
    readings: |
      flow   p_in    p_out   torque   speed
       0.0   -0.09    1.22     1.53    2311
       2.6   -0.09    1.20     1.87    2308
       5.7   -0.10    1.14     2.24    2304
       7.9   -0.10    1.08     2.50    2302
      11.1   -0.11    0.95     2.81    2299
      13.9   -0.13    0.80     3.07    2296
      16.4   -0.14    0.64     3.27    2293
      19.1   -0.16    0.45     3.47    2290
    system: *riser

  - pumps: {P1: 2000}
    readings: |
      flow   p_in    p_out   torque   speed
       0.0   -0.09    0.90     1.21    2010
       2.4   -0.09    0.88     1.48    2007
       4.5   -0.09    0.84     1.70    2003
       6.5   -0.10    0.80     1.89    2002
       8.8   -0.10    0.72     2.11    2000
      11.0   -0.11    0.63     2.28    1998
      13.3   -0.12    0.51     2.46    1994
      15.4   -0.14    0.39     2.60    1991
    system: *riser
