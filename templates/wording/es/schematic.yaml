rig: Esquema del banco de ensayo
plain:
  single: Esquema básico del funcionamiento individual
  parallel: Esquema básico de bombas en paralelo
  series: Esquema básico de bombas en serie
  mixed: Esquema básico del acoplamiento mixto
  unknown: Esquema básico, con un solo símbolo para todas las bombas
runs:
  one: "{name} (Medición {ids})"
  other: "{name} (Mediciones {ids})"
key: "Línea gruesa: circula fluido. Válvula rellena: cerrada. Triángulo relleno: bomba en marcha."
key_plain: "Línea gruesa: circula fluido. Triángulo relleno: bomba en marcha."
description:
  parts: "{caption}. Muestra: {items}."
  running: "En marcha: {names}."
  open: "Abiertas: {names}."
items:
  pump:
    one: "Bomba: {names}"
    other: "Bombas: {names}"
  valve:
    one: "Válvula de corte: {names}"
    other: "Válvulas de corte: {names}"
  check_valve: Válvula de retención (punto en la entrada)
  dp_gauge: Manómetro diferencial (PDI)
  inlet_gauge: Manómetro de entrada (PI)
  outlet_gauge: Manómetro de salida (PI)
  flow_meter: Caudalímetro (FI)
  measuring_vessel: Recipiente de aforo
  throttle: Válvula de regulación
  manometer: Manómetro del sistema (PI)
  expansion_vessel: Vaso de expansión
  fill_drain: Válvula de llenado y vaciado
  tank: Depósito
  open_tank: Depósito abierto
  vent: Purgador
