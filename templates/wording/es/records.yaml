title: Hojas de datos
short_title: Lecturas
lead:
  one: La hoja recoge los valores tal como se anotaron. {key}
  other: Las hojas recogen los valores tal como se anotaron. {key}
fact:
  when: Fecha y hora
  arrangement: Acoplamiento
  pumps: En marcha
  open: Abiertas
  shut: Cerradas
time: "{time}"
pairs: Puntos del sistema anotados ({run})
readings: Lecturas anotadas ({run})
with_results: Lecturas y resultados ({run})
typed: anotado
results: calculado
expanded: '*U* y ±: incertidumbre expandida (95 %).'
excluded: "Fila {row} excluida:"
excluded_without_reason: La fila {row} se excluye sin indicar el motivo.
remarks: "Comentarios:"
date: Fecha
signature: Firma
column:
  flow: "{V}"
  dp: Δ*p*
  head: "*H*"
  p_in: "*p*~e~"
  p_out: "*p*~s~"
  vacuum: Vacío
  volume: "*V*"
  time: "*t*"
  speed: "*n*"
  temperature: Temperatura
  torque: "*M*"
  shaft_power: "*P*~2~"
  electrical_power: "*P*~1~"
  v_in: "*v*~e~"
  v_out: "*v*~s~"
  height: Δ*h*
