title:
  tables: Otras tablas
  diagrams: Otros diagramas
  both: Otras tablas y diagramas
table: Lecturas de «{name}»
caption: "{y} frente a {x}"
extract: Extracto de {shown} de las {all} filas. La tabla completa va adjunta a este PDF.
in_unit: "{symbol}\u00a0en\u00a0{unit}"
right_axis: eje derecho
right_axis_description: "En el eje derecho: {y}."
fit:
  series: Serie
  caption: Coeficientes de la {model}, donde *x* es {x}
  linear: recta *y* = *a*~0~ + *a*~1~ *x*
  quadratic: parábola *y* = *a*~0~ + *a*~1~ *x* + *a*~2~ *x*²
  cubic: función cúbica *y* = *a*~0~ + *a*~1~ *x* + *a*~2~ *x*² + *a*~3~ *x*³
  power: función potencial *y* = *a* · *x*^*b*
  proportional: recta por el origen *y* = *a* · *x*
  exponential: función exponencial *y* = *a* · exp(*b* · *x*)
  logarithmic: función logarítmica *y* = *a* + *b* · ln *x*
  note: Ajuste por mínimos cuadrados. *R*² es el coeficiente de determinación.
  note_power: >-
    Ajuste por mínimos cuadrados de una recta a los logaritmos, a los que se refiere también el coeficiente de
    determinación *R*².
  note_exponential: Ajuste por mínimos cuadrados de una recta a ln *y*, al que se refiere también el coeficiente de determinación *R*².
  exact: Una curva con tantos coeficientes como puntos pasa por todos ellos, por lo que se desconoce su incertidumbre.
finding:
  rows:
    one: fila {rows} de {place}
    other: filas {rows} de {place}
  log: "El diagrama «{key}» omite los valores nulos o negativos, porque no tienen logaritmo: {rows}."
  power: >-
    La función potencial del diagrama «{key}» omite los valores nulos o negativos, porque no tienen logaritmo: {rows}.
  fit_log: "El ajuste del diagrama «{key}» omite los valores nulos o negativos, porque no tienen logaritmo: {rows}."
  too_few: El diagrama «{key}» no tiene ajuste para {names}. Hacen falta al menos {needed} valores distintos de {x}.
  overflow: El diagrama «{key}» no tiene ajuste para {names}, porque los valores de {x} están demasiado juntos para su distancia al cero.
  lacking: El diagrama «{key}» omite {runs}, por faltar las columnas que representa.
  absent: El diagrama «{key}» no tiene valores para {names}.
  empty: El diagrama «{key}» se omite, porque ninguna fila tiene valor a la vez para {x} y para {y}.
  range: En el diagrama «{key}» se ignora {name}, porque ningún eje puede expresarse en {unit}.
  range_x: el intervalo horizontal
  range_y: el intervalo vertical
