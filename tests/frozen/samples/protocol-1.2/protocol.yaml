language: de
report:
  title: Laufrad, Regelung und Formstücke
  group: Gruppe 1
  authors: [Name 1]
  symbols: {flow: Q}
  include: [specific_speed]
test: {date: 2027-05-03}
units: {flow: l/min, dp: bar, electrical_power: W}
rig:
  pumps:
    P1: {speeds: 2400, impeller: 100 mm, impeller_law: trimmed}
    P2: {same_as: P1}
    P3: {same_as: P1}
evaluation:
  impellers: [90 mm]
  duty:
    profile: [{flow: 50, hours: 1000}]
    price: 0,30 €
measurements:
  - pumps: {P1: 2400}
    system: {points: {flow: [60], dp: [0,27]}}
    readings:
      flow:             [0; 20; 40; 60; 80]
      dp:               [0,500; 0,480; 0,420; 0,320; 0,180]
      electrical_power: [48,0; 57,6; 67,2; 76,8; 86,4]
  - pumps: {P1: 2400, P2: 2400, P3: 2400}
    arrangement: (P1 || P2) + P3
  - pumps: {P2: 2400}
    control: constant_dp
    readings:
      flow: [0; 15; 30; 45; 70; 80; 90]
      dp:   [0,300; 0,300; 0,300; 0,300; 0,255; 0,180; 0,095]
tables:
  formstuecke:
    group_by: Teil
    readings:
      Teil:     [Knie, Knie, Knie, Bogen, Bogen, Bogen]
      hv in mm: [20; 40; 80; 20; 40; 80]
      dh in mm: [24; 48; 96; 8; 16; 32]
    formulas: {zeta: dh / hv}
results:
  zeta_mittel: mean(formstuecke.zeta)
diagrams:
  verlust: {table: formstuecke, x: hv, y: dh, fit: proportional, lines: {Handbuch: 1.1 * hv}}
exercise:
  results: always
  tasks:
    leistung: {value: 1.readings.3.hydraulic_power, points: 2, working: yes}
    zeta: {value: results.zeta_mittel.groups.Knie, points: 2}
    warum: {question: "Warum fällt die Kennlinie?", points: 4}
answers:
  leistung: {value: 28 W, working: rechnung.png}
  zeta: 1,2
  warum: Die Verluste wachsen mit dem Volumenstrom.
