# Formulas for common instruments. Messages and the lab page offer them, and docs/reference/recipes.md shows the same lines.
# Titles are in wording/<language>/recipes.yaml. Of the recipes whose `clues` fit a table, the first is offered.
venturi:
  supplies: flow
  columns: {venturi: bar}
  constants: {D: 27.2 mm, d: 18.5 mm, Cd: 0.97 ± 0.01}
  formulas: {flow: "orifice(venturi, D, d, Cd)"}
  clues: {venturi: venturi düse nozzle}
orifice:
  supplies: flow
  columns: {dp_orifice: mbar}
  constants: {D: 50 mm, d: 30 mm, Cd: 0.61 ± 0.01}
  formulas: {flow: "orifice(dp_orifice, D, d, Cd)"}
  clues: {dp_orifice: orifice blende wirkdruck meter}
venturi_u_tube:
  supplies: flow
  columns: {h: mm}
  constants: {D: 300 mm, d: 150 mm, Cd: 0.98 ± 0.01, rho_m: 13600 kg/m³}
  formulas: {flow: "orifice(u_tube(h, rho_m), D, d, Cd)"}
  clues: {h: venturi orifice blende manometer urohr utube}
v_notch:
  supplies: flow
  columns: {h: cm}
  constants: {angle: 90°, Cd: 0.60 ± 0.01}
  formulas: {flow: "v_notch(h, angle, Cd)"}
  clues: {h: notch weir wehr überfall hook h}
rect_weir:
  supplies: flow
  columns: {h: cm}
  constants: {width: 30 cm, Cd: 0.62 ± 0.02}
  formulas: {flow: "rect_weir(h, width, Cd)"}
empirical_weir:
  supplies: flow
  columns: {hook: cm}
  constants: {crest: 1.24 cm}
  formulas: {flow in ml/s: "14.17 * (hook - crest)[cm]^2.5"}
collecting_tank:
  supplies: flow
  columns: {rise: cm, time: s}
  constants: {area: 0.49 m²}
  formulas: {volume: area * rise}
  clues: {rise: rise level anstieg füllhöhe pegel tank}
weighing:
  supplies: flow
  columns: {mass: kg, time: s}
  formulas: {volume: mass / rho}
  clues: {mass: "*"}
rotameter:
  supplies: flow
  columns: {scale: ""}
  tables:
    calibration:
      readings:
        scale: [0, 20, 40, 60, 80]
        q in l/min: [0, 9.8, 19.9, 29.9, 40.0]
  formulas: {flow: "lookup(scale, calibration.scale, calibration.q)"}
u_tube:
  supplies: dp
  columns: {h: mm}
  constants: {rho_m: 13600 kg/m³, d_in: 100 mm, d_out: 80 mm}
  formulas: {dp: "u_tube(h, rho_m) + rho / 2 * (4 * flow / pi)^2 * (1 / d_out^4 - 1 / d_in^4)"}
  clues: {h: manometer urohr utube quecksilber mercury}
direct_current:
  supplies: power
  columns: {U: V, I: A}
  formulas: {electrical_power: U * I}
  clues: {U: "*", I: "*"}
single_phase:
  supplies: power
  columns: {U: V, I: A}
  constants: {cos_phi: 0.9 ± 0.02}
  formulas: {electrical_power: U * I * cos_phi}
three_phase:
  supplies: power
  columns: {U: V, I: A}
  constants: {cos_phi: 0.8 ± 0.02}
  formulas: {electrical_power: sqrt(3) * U * I * cos_phi}
energy_meter:
  supplies: power
  columns: {t_meter: s}
  constants: {revolutions: "10", meter_constant: 750 rev/kWh}
  formulas: {electrical_power: revolutions / (meter_constant * t_meter)}
  clues: {t_meter: meter zähler}
force_on_arm:
  supplies: power
  columns: {F: N}
  constants: {arm: 0.2 m ± 1 mm}
  formulas: {torque: F * arm}
  clues: {F: "*"}
two_motors:
  supplies: power
  columns: {M1: N·m, n1: 1/min, M2: N·m, n2: 1/min}
  formulas: {shaft_power: 2 * pi * (n1 * M1 + n2 * M2)}
  clues: {M1: M1, n1: n1, M2: M2, n2: n2}
kv:
  supplies: own
  columns: {dp_valve: kPa}
  formulas: {kv in m³/h: flow * sqrt(rho / 999.1 kg/m³ * 1 bar / dp_valve)}
