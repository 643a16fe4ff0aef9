# Made up: no rig stands behind these numbers. They were calculated from a model of a small
# end-suction pump, with some scatter added, to show power, efficiency and several speeds.
format: 1
language: en

report:
  title: A centrifugal pump at four speeds
  exercise: Example with made-up readings
  authors: [Name 1, Name 2]

test:
  remarks: The readings are made up. They were calculated from a model of a pump, with some scatter added.

fluid: {name: Water, temperature: 20}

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
  speeds: [2450, 3100]  # curves and operating points to predict

# The motor slows a little under load. Each row is brought to the speed under `pumps` before the fit.
measurements:
  - pumps: {P1: 2900}
    readings: |
      flow   p_in    p_out   torque   speed
       0.0    0.03    2.13     2.29    2914
       3.6    0.03    2.09     2.88    2910
       7.6    0.02    1.99     3.49    2906
      11.2    0.01    1.84     3.98    2903
      15.0   -0.01    1.63     4.42    2898
      18.4   -0.03    1.40     4.80    2894
      22.3   -0.06    1.07     5.16    2892
      25.9   -0.10    0.71     5.52    2887
    system:
      static: 4 m
      points: [{flow: 25.9, head: 9.5}]

  - pumps: {P1: 2600}
    readings: |
      flow   p_in    p_out   torque   speed
       0.0    0.03    1.71     1.88    2611
       3.1    0.03    1.68     2.35    2610
       6.6    0.02    1.61     2.82    2605
       9.7    0.01    1.50     3.22    2601
      12.7   -0.00    1.36     3.54    2600
      16.5   -0.02    1.12     3.93    2597
      19.5   -0.04    0.90     4.19    2592
      22.5   -0.07    0.64     4.42    2590
    system:
      static: 4 m
      points: [{flow: 22.5, head: 8.2}]

  - pumps: {P1: 2300}
    readings: |
      flow   p_in    p_out   torque   speed
       0.0    0.03    1.34     1.53    2311
       2.6    0.03    1.32     1.87    2308
       5.7    0.02    1.26     2.24    2304
       7.9    0.02    1.20     2.50    2302
      11.1    0.01    1.07     2.81    2299
      13.9   -0.01    0.92     3.07    2296
      16.4   -0.02    0.76     3.27    2293
      19.1   -0.04    0.57     3.47    2290
    system:
      static: 4 m
      points: [{flow: 19.1, head: 7.0}]

  - pumps: {P1: 2000}
    readings: |
      flow   p_in    p_out   torque   speed
       0.0    0.03    1.02     1.21    2010
       2.4    0.03    1.00     1.48    2007
       4.5    0.03    0.96     1.70    2003
       6.5    0.02    0.92     1.89    2002
       8.8    0.02    0.84     2.11    2000
      11.0    0.01    0.75     2.28    1998
      13.3   -0.00    0.63     2.46    1994
      15.4   -0.02    0.51     2.60    1991
    system:
      static: 4 m
      points: [{flow: 15.4, head: 5.9}]
