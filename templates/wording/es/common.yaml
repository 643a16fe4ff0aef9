and: y
or: o
date: "{day} de {month} de {year}"
months:
  1: enero
  2: febrero
  3: marzo
  4: abril
  5: mayo
  6: junio
  7: julio
  8: agosto
  9: septiembre
  10: octubre
  11: noviembre
  12: diciembre
measurement: Medición {id}
arrangement:
  single: funcionamiento individual
  parallel: funcionamiento en paralelo
  series: funcionamiento en serie
  mixed: acoplamiento mixto
severity:
  error: Error
  warning: Advertencia
  note: Nota
measurements:
  one: la medición {ids}
  other: las mediciones {ids}
instrument:
  flow: Caudalímetro
  dp: Manómetro diferencial
  head: Medidor de altura
  p_in: Manómetro de entrada
  p_out: Manómetro de salida
  vacuum: Vacuómetro
  volume: Recipiente de aforo
  time: Cronómetro
  speed: Tacómetro
  torque: Medidor de par
  temperature: Termómetro
  shaft_power: Medidor de potencia en el eje
  electrical_power: Vatímetro
