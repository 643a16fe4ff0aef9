title: Incertidumbre
method: >-
  Las incertidumbres se propagan según la GUM (JCGM 100). El valor que sigue a ± es la incertidumbre expandida *U* =
  *k* · *u* para una probabilidad de cobertura del 95 %. El factor *k* vale al menos 2; si la dispersión se estima con
  pocas lecturas, resulta de la distribución de Student y es mayor. Siempre se cuenta el redondeo de los valores
  anotados, así como la forma desconocida de la curva entre las lecturas y más allá de ellas.
instruments: >-
  Las especificaciones de los instrumentos se incluyen[[ según la {formula}]]. El error de un instrumento es común a
  todas las lecturas de una medición y no disminuye con su número, a diferencia de la contribución de la dispersión en
  torno al ajuste. Las distintas mediciones se consideran independientes.
missing: >-
  No se indica la exactitud de: {quantities}. Falta esa contribución, por lo que la incertidumbre real puede ser
  mayor.
scatter_alone: >-
  No se indica la exactitud con que se miden {V} y {Δp}. Faltan, por tanto, los errores propios de los instrumentos, y
  las incertidumbres reales pueden ser mucho mayores.
unknown: >-
  No puede darse ninguna incertidumbre: no se indica la exactitud con que se miden {V} y {Δp}, y no hay lecturas
  suficientes para estimar su dispersión.
budget: La {table} desglosa las incertidumbres por fuentes.
dominant: "Mayor fuente de incertidumbre en {symbol}: {sources}."
scatter: Dispersión de las lecturas
rounding: Redondeo de los valores anotados
aggregate: Dispersión de una media o de un ajuste
model: Forma desconocida de la curva
caption: Balance de incertidumbres
pooled: >-
  Como hay pocas lecturas {within}, su dispersión se estima junto con la de mediciones similares hechas con los mismos
  instrumentos.
too_few: >-
  No hay lecturas suficientes {within} para estimar su dispersión, por lo que no se indica incertidumbre para lo que
  se deduce de la curva.
note: Las contribuciones son incertidumbres típicas en la unidad del resultado.
middle: "{Δp} sin subíndice se toma en el centro del intervalo de las lecturas."
column:
  result: Resultado
  value: Valor
  parts: Contribución de
  scatter: Dispersión
  rounding: Redondeo
  aggregate: Promedio
  model: Modelo
conclusions: "Para las conclusiones, esto significa:"
conclusions_scatter: "Sin los errores de los instrumentos, esto significa:"
backflow: El caudal a través de {pump} llega a {value} ({run}).
resistance: El valor de {Δp} de {pump} llega a {value} ({run}).
differs: La incertidumbre no explica la desviación respecto a la teoría {within}.
agrees: No puede demostrarse ninguna desviación respecto a la predicción {within}.
lower_bound: >-
  La constante del sistema {within} solo tiene límite inferior, porque dentro de su incertidumbre la pérdida medida
  podría ser nula[[ ({table})]].
coarse_point: >-
  La incertidumbre de {Δp} en el punto de funcionamiento {within} supera la mitad de su valor, que es por tanto solo
  orientativo.
