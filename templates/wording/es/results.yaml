report_title: Práctica de laboratorio
title: Resultados
caption: Resultados
caption_groups: Resultados por grupo
summary:
  scope:
    one: Este informe evalúa una fila de lecturas[[ ({tables})]].
    other: Este informe evalúa {count} filas de lecturas[[ ({tables})]].
  planned: "Aún no hay lecturas para: {names}."
  values: La evaluación da {values}.
  range: El resultado {name} va de {low} a {high}.
  see: "Los resultados figuran en: {tables}."
task: {one: "el resultado {names}", other: "los resultados {names}"}
task_calculated: "{names} a partir de las lecturas («{table}»)"
task_read: las lecturas de «{table}»
task_diagram: "{y} en función de {x}"
rig: Se utiliza el banco de ensayo «{name}».
viscosity: La viscosidad cinemática es *ν* = {value}.
procedure:
  read:
    one: La {table} recoge {names} en una fila.
    other: La {table} recoge {names} en {count} filas.
  groups: "Los grupos son: {groups}."
gives: Resultado {symbol}
from_table: de la tabla «{table}»
for_each_group: para cada grupo
calculation: "Resultado {name}[[, según la {formula}]]:"
symbol:
  read: Magnitud medida
  calculated: Magnitud calculada
  constant: Constante
  result: Resultado
  rho: Densidad del fluido
  g: Aceleración normal de la gravedad
  nu: Viscosidad cinemática
  mu: Viscosidad dinámica
function:
  title: Funciones sobre las filas
  lead: Estas funciones recorren las *N* filas de una tabla o de un grupo. Las filas excluidas y las celdas vacías no cuentan.
  mean: "Media aritmética:"
  sum: "Suma:"
  std: "Desviación típica experimental:"
  slope: "Pendiente de la recta de mínimos cuadrados:"
  intercept: "Ordenada en el origen de esa recta:"
  slope0: "Pendiente de la recta de mínimos cuadrados que pasa por el origen:"
  integral: "Integral por la regla del trapecio, con las filas ordenadas según *x*:"
  min: La función min da el valor más pequeño.
  max: La función max da el valor más grande.
  count: La función count da el número de valores.
  at_max: La función at max da su primer argumento en la fila en la que el segundo es máximo; no interpola.
uncertainty:
  method: Las incertidumbres se propagan según la GUM (JCGM 100). La cifra que sigue a ± es la incertidumbre expandida *U* = *k* · *u* para una cobertura del 95 %. El factor *k* es al menos 2; si una dispersión se estima con pocas lecturas, se obtiene de la distribución de Student y es mayor.
  instruments: Se tienen en cuenta las especificaciones de los instrumentos[[ según la {formula}]]. El error de un instrumento es común a todas las filas de una tabla y no disminuye con su número.
  scatter: En una media, una desviación típica o una recta, la dispersión de las filas sustituye a su redondeo. Su contribución disminuye con el número de filas.
  rows: En una suma, una integral o un valor extremo, los errores de las distintas filas se consideran independientes. No se incluye lo que ocurre entre las filas.
budget:
  title: Incertidumbre de un resultado
  see: La {table} desglosa la incertidumbre de los resultados según su origen.
  caption: Balance de incertidumbre de los resultados
  rows: Dispersión
  instruments: Instrumentos
  constants: Constantes
  quoted: Otros resultados
  note: Las contribuciones son incertidumbres típicas en la unidad del resultado. La dispersión incluye el redondeo de las lecturas.
  sample: "Incertidumbre de {name}[[, a partir de las contribuciones de la {table}]]:"
