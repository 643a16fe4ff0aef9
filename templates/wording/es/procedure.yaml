title: Procedimiento
held: El ensayo se realizó {when}.
planned: Según el protocolo, el ensayo se realizará {when}.
date: el {date}
start: a partir de las {start}
end: hasta las {end}
start_end: de {start} a {end}
place: "Lugar: {place}."
system_pressure: La presión del sistema anotada es de {value}.
table: La {table} recoge las condiciones de cada medición.
readings: >-
  La curva de una bomba se obtiene anotando el caudal y la {pressure_within} en varias posiciones de la válvula de
  regulación; cada posición da una lectura.
volume: Donde se anotan el volumen y el tiempo, el caudal se calcula a partir de ellos[[ con la {formula}]].
p_out: Donde se anotan las presiones antes y después de la bomba, la presión diferencial se calcula a partir de ellas[[ con la {formula}]].
pairs: >-
  Un punto del sistema es un par de valores con la válvula de regulación totalmente abierta; a partir de él se calcula
  la curva del sistema.
sheets: Los valores anotados figuran en el {section}.
remarks: "Comentario en el protocolo: {remarks}"
caption: Condiciones de las mediciones
note: Las válvulas que no se nombran están cerradas.
