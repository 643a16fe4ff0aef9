name: Prüfstand Nord
pumps: [P1]
constants: {k: "0,5 ± 0,005"}
formulas:
  flow in l/min: k * 20 * sqrt(blende[mbar])
  electrical_power: U * I
instruments:
  blende: {resolution: "0,01 mbar"}
