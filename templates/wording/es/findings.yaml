unknown_speed: >-
  {pump} figura con {speed}, pero el banco de ensayo solo indica {speeds} para ella. Probablemente es una errata.
unknown_speed_remedy: Corrija la velocidad de giro o añádala a `speeds` de la bomba.
time:
  order: La hora {time} es anterior a la de la medición {other} ({other_time}), que la precede en el protocolo.
  order_remedy: Compruebe las horas y el orden de las mediciones.
  early: La hora {time} es anterior al inicio del ensayo ({limit}).
  early_remedy: Compruebe si hay una errata en alguna de las dos.
  late: La hora {time} es posterior al final del ensayo ({limit}).
  late_remedy: Compruebe si hay una errata en alguna de las dos.
outlier:
  seen: >-
    Fila {row}: el valor de {dp} a {flow} queda lejos de la curva de las demás lecturas, que da allí {expected}
    (límite ±{limit}).
  beyond: >-
    Fila {row}: el valor de {dp} a {flow} queda lejos de la curva de las demás lecturas, que no alcanza ese caudal.
  column: >-
    Fila {row}, {column}: el valor de {dp} a {flow} queda lejos de la curva de las demás lecturas, que da allí
    {expected} (límite ±{limit}).
  cell: La celda dudosa está en la columna «{header}».
  decimal: "Probablemente se ha corrido la coma decimal: encajaría {meant} en lugar de {typed}."
  swapped: "Probablemente hay dos cifras intercambiadas: encajaría {meant} en lugar de {typed}."
  unit: "Probablemente la unidad es incorrecta: {meant} en lugar de {typed} encajaría."
  sign: "Probablemente el signo es erróneo: encajaría {meant} en lugar de {typed}."
  unknown: Puede haberse leído o escrito mal, o haberse tomado antes de estabilizarse el caudal.
  rival: Las lecturas también encajarían si la fila errónea fuera la {row}.
  steep_end: >-
    Puede ser real: a los caudales más altos una curva puede caer bruscamente, sobre todo si empieza la cavitación. Un
    error de lectura tendría el mismo aspecto.
  droop: >-
    Puede ser real: algunas curvas descienden hacia el caudal nulo, porque el flujo recircula en el rodete. Un error
    de lectura tendría el mismo aspecto.
  knee: >-
    Puede ser real: una bomba regulada mantiene su presión hasta un codo de la curva, donde alcanza su velocidad de
    giro máxima. Un error de lectura tendría el mismo aspecto.
  remedy: >-
    Compare la fila con sus apuntes o repita la lectura. Si resulta errónea y no puede corregirse, excluya la fila
    {row} con `exclude` e indique el motivo.
  typo_remedy: Compare el valor con sus apuntes y corríjalo si es erróneo.
  physical_remedy: Compare la fila con sus apuntes. Si es correcta, consérvela; otra lectura cercana la confirmaría.
pair_outlier:
  pump: >-
    Punto del sistema {row}: el valor de {dp} a {flow} queda lejos de la curva de la bomba, que da allí {expected}
    (límite ±{limit}). Un punto del sistema leído con la válvula de regulación totalmente abierta está sobre esa
    curva.
  far: Queda demasiado lejos incluso para un sistema en proyecto, por lo que probablemente hay un número o una unidad incorrectos.
  remedy: Compruebe los números y las unidades de `system`. Un punto leído a otra velocidad de giro necesita una columna `speed`.
  pairs: >-
    Punto del sistema {row}: el valor de {dp} a {flow} queda lejos de la curva de los demás puntos del sistema, que da
    allí {expected} (límite ±{limit}).
  beyond: >-
    Punto del sistema {row}: el valor de {dp} a {flow} queda lejos de la curva de la bomba, que no alcanza ese caudal.
negative_flow:
  offset: >-
    Fila {row}: el caudal de {flow} está apenas por debajo de cero. Se interpreta como error de cero del caudalímetro
    con la válvula cerrada, por lo que el caudal cuenta como nulo.
  reverse: "Fila {row}: el caudal de {flow} es negativo y cuenta como flujo inverso a través de la bomba."
  more:
    one: Lo mismo vale para una fila más.
    other: Lo mismo vale para {count} filas más.
  remedy: Compruebe el signo y el cero del caudalímetro.
range:
  readings:
    one: La fila {rows} queda
    other: Las filas {rows} quedan
  pairs:
    one: El punto del sistema {rows} queda
    other: Los puntos del sistema {rows} quedan
  seen: >-
    {where} fuera del intervalo de medida de {low} a {high} ({instrument}); el valor más alejado es {value}. Allí no
    es válido el límite de error.
  remedy: Compruebe el valor, su unidad y el intervalo de medida.
below_range:
  seen:
    one: >-
      La fila {rows} no muestra caudal, aunque el aumento de presión ya es menor que a caudal nulo. Probablemente el
      caudal era inferior a {low}, donde empieza el intervalo de medida ({instrument}). La fila no entra en el
      análisis.
    other: >-
      Las filas {rows} no muestran caudal, aunque el aumento de presión ya es menor que a caudal nulo. Probablemente
      el caudal era inferior a {low}, donde empieza el intervalo de medida ({instrument}). Estas filas no entran en
      el análisis.
  remedy: Mida esos caudales pequeños de otro modo, o confirme con `exclude` que no cuentan.
pump_off:
  seen:
    one: >-
      La fila {rows} no muestra caudal ni aumento de presión; probablemente la bomba estaba parada. La fila no entra
      en el análisis.
    other: >-
      Las filas {rows} no muestran caudal ni aumento de presión; probablemente la bomba estaba parada. Estas filas
      no entran en el análisis.
  remedy: Si es así, confírmelo con `exclude`. Si no, corrija los valores.
no_shutoff: >-
  Las lecturas no empiezan hasta {flow}. Un valor a caudal nulo extrapolado desde allí sería menor que su
  incertidumbre, por lo que no se indica.
coarse: >-
  {instrument}: el límite de error de ±{limit} supera la cuarta parte de la mayoría de las lecturas en {runs} y llega
  al {share} de la mediana. Por eso los valores pequeños y las diferencias solo se conocen de forma aproximada.
coarse_remedy: Convendría un instrumento con un intervalo de medida menor.
few:
  unchecked: Solo hay lecturas a {flows} caudales; hacen falta {needed} para comprobar con ellas la curva ajustada.
  no_curve: >-
    Las lecturas utilizadas no dan una curva: hacen falta dos caudales distintos, y {needed} para poder comprobarla.
  remedy: Tome lecturas en más posiciones de la válvula de regulación.
rising: >-
  {symbol} no desciende con el caudal en la mayor parte del intervalo: {first} a {first_flow}, {last} a {last_flow}.
  No es la curva de una bomba, por lo que no hay punto de funcionamiento ni extrapolación.
rising_remedy: >-
  Compruebe si una columna está en orden inverso, si las tomas de presión están intercambiadas o si se ha registrado
  la curva del sistema.
poor_fit: >-
  Las lecturas se desvían {rms} de la curva ajustada (media cuadrática); en perpendicular a la curva, eso es el
  {share} del intervalo (límite {limit}). Todo lo que se deduce de la curva es igual de incierto.
poor_fit_remedy: Compruebe si hay erratas en las lecturas o si varió la velocidad de giro, o elija otro modelo con `fit`.
unstable: >-
  La curva es inestable: sube desde {shutoff} a caudal nulo hasta un máximo de {dp} a {flow}. Donde a una presión le
  corresponden dos caudales, se toma la rama descendente. La bomba debería funcionar a la derecha del máximo.
pairs_differ:
  one: >-
    Los puntos del sistema {other} y {row} dan curvas del sistema distintas. El punto {row} tiene {dp} a {flow}, donde
    la curva que pasa por el punto {other} da {expected} (límite ±{limit}).
  other: >-
    El punto del sistema {row} tiene {dp} a {flow}, donde la curva de los demás puntos del sistema da {expected}
    (límite ±{limit}).
static_fitted:
  needed: >-
    Los {count} puntos del sistema no están sobre ninguna parábola que pase por el origen, por lo que la curva del sistema
    se ajusta a ellos con una componente estática. Esta vale {static}.
  asked: La componente estática de la curva del sistema se ajusta a los {count} puntos del sistema. Vale {static}.
  remedy: Si conoce la componente estática, indíquela en `system.static`. Si el sistema no la tiene, compruebe el cero del manómetro.
off_curve:
  seen: El punto del sistema con {flow} y {dp} queda lejos de la curva de la bomba. Se evalúa como punto de un sistema proyectado.
  remedy: Si se midió con esta bomba y la válvula de regulación abierta, compruebe sus valores y sus unidades.
pairs_remedy: >-
  Compruebe si la válvula de regulación estuvo siempre totalmente abierta, si falta una componente estática y si el
  cero del manómetro es correcto.
no_point:
  controlled: La curva de la instalación no corta la curva regulada dentro de sus lecturas. Más allá se desconoce el límite de la bomba.
  controlled_remedy: Mida hasta la válvula totalmente abierta o revise `system`.
  static: >-
    La curva de la bomba y la del sistema no se cortan: la componente estática es de {static} y la curva de la bomba
    alcanza como máximo {top}.
  static_remedy: >-
    Compruebe el valor y la unidad de `system.static`; si son correctos, hace falta una velocidad de giro mayor o
    bombas en serie.
  elsewhere: >-
    La curva del sistema (componente estática de {static}) no corta a la de la bomba ({top} como máximo) en el tramo
    en que la bomba genera presión.
  elsewhere_remedy: Compruebe los valores y las unidades del sistema.
cannot_start:
  seen: >-
    La componente estática del sistema, de {static}, supera el valor a caudal nulo, de {shutoff}. Si arranca desde el
    reposo contra la tubería llena, la bomba no impulsa nada y nunca alcanza el punto de funcionamiento.
  remedy: >-
    Compruebe `system.static`; si es correcto, la bomba necesita una velocidad de giro mayor o una derivación para el
    arranque.
claimed:
  seen: "El cálculo manual difiere: {items}."
  remedy: Compruebe las operaciones y las unidades.
  item: para {label} se indica {claimed}, mientras que el análisis da {right} (límite ±{limit})
  more:
    one: y un valor más
    other: y {count} valores más
  x: x del punto del sistema {pair}
  mean: el valor medio de x
  table: el caudal a {dp}
  flow: el caudal en el punto de funcionamiento
  dp: "{symbol} en el punto de funcionamiento"
