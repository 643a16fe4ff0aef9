# Made up. Reaches the keys and results that the three examples leave out.
report: {title: Everything, group: Group 1, authors: [Name 1], logo: rig.png, date: 2026-05-05}
test: {date: 2026-05-04}
fluid: {name: Brine}
units: {flow: l/min, dp: bar, shaft_power: W, electrical_power: W}
rig:
  name: Rig 1
  images: [{file: rig.png, caption: The rig, source: Own}]
  pumps:
    P1:
      number: "1"
      impeller: 80 mm
      motor_power: 40 W
      curve: {speed: 2000, points: {flow: [0, 30, 60], dp: [0.41, 0.33, 0.1]}}
      guarantee: {flow: 40, dp: 0.5, speed: 2400, efficiency: 60 %}
    P2: {same_as: P1}
    P3:
  instruments:
    flow: {range: [0, 100], resolution: 0.1, accuracy: 0.5 %}
    dp: {range: [0, 2], accuracy: 0.002 bar}
    shaft_power: {accuracy: 1 %}
    electrical_power: {accuracy: 1 %}
evaluation: {speeds: [2200]}
text:
  setup: "![The rig](rig.png)"
measurements:
  - pumps: {P1: 2400}
    readings:
      flow: [0, 10, 20, 30, 40, 50, 60, 70, 80]
      dp: [0.500, 0.495, 0.480, 0.455, 0.420, 0.375, 0.320, 0.255, 0.180]
      shaft_power: [30, 34, 38, 42, 46, 50, 54, 58, 62]
      electrical_power: [40, 45, 50, 55, 60, 65, 70, 75, 80]
      temperature: 20
    exclude: {2: air}
    system:
      points: {flow: [63], dp: [0.3]}
      pipes: [{length: 10 m, dn: 20, friction_factor: 0.02}]
    claimed: {operating_point: {flow: 50, dp: 0.3}}
  - pumps: {P1: 2000}
    fit: spline
    readings:
      flow: [0, 15, 30, 45, 60]
      dp: [0.347, 0.336, 0.302, 0.246, 0.167]
      shaft_power: [17, 21, 26, 30, 34]
      electrical_power: [24, 29, 35, 40, 45]
  - pumps: {P3: 2400}
    readings:
      flow: [0, 10, 20, 30, 40, 50, 60, 70]
      dp: [0.250, 0.280, 0.290, 0.280, 0.250, 0.200, 0.130, 0.040]
  - pumps: {P1: 2400, P2: 2400}
    arrangement: series
    readings: {flow: [0, 20, 40, 60, 80], dp: [0.90, 0.86, 0.74, 0.54, 0.26]}
  - pumps: {P2: 2100}
    system: {points: {flow: [63], dp: [0.3]}}
  - pumps: {P2: 2400}
    readings:
      volume: 10 l
      time in s: [60, 30, 20, 15, 12, 10, 8]
      p_out: [0.495, 0.480, 0.455, 0.420, 0.375, 0.320, 0.219]
      p_in: [0, 0, 0, 0, 0, 0, 0]
