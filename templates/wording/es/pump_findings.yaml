no_reference:
  seen:
    one: "{pumps} no tiene curva propia, por lo que no se da una curva teórica."
    other: "{pumps} no tienen curva propia, por lo que no se da una curva teórica."
  remedy:
    one: Mida la bomba sola, indique una idéntica con `same_as` o anote su ficha técnica en `curve`.
    other: Mida cada bomba sola, indique una idéntica con `same_as` o anote su ficha técnica en `curve`.
affinity:
  seen: >-
    La curva se ha convertido de {origin} a {target}, es decir, en un {share}. Las leyes de semejanza solo son fiables
    hasta cerca del {limit}, porque el rendimiento cambia.
  remedy: Si es posible, mida más cerca de esa velocidad de giro.
within_uncertainty: Eso queda dentro de la incertidumbre de medida.
backflow:
  seen: Hay flujo inverso a través de {pump}, con un máximo de {flow} a {dp}.
  suggested: >-
    Las lecturas sugieren un flujo inverso a través de {pump} de hasta {flow} a {dp}, pero queda dentro de su
    incertidumbre.
  sum: >-
    Hay flujo inverso a través de {pumps}, con un máximo de {flow} en conjunto a {dp}. De las lecturas solo se deduce
    esta suma, no la parte de cada bomba.
  twins: >-
    Hay flujo inverso a través de {pumps}, con un máximo de {flow} en cada una a {dp}. De las lecturas solo se deduce
    la suma; como las bombas son idénticas, se reparte por igual.
  predicted: En el punto de funcionamiento previsto, de {flow}, hay flujo inverso a través de {pump}.
  onset: El flujo inverso empieza por encima de {dp}, es decir, por debajo de un caudal total de {flow}.
  cause:
    one: Allí la presión común supera la que puede generar esta bomba.
    other: Allí la presión común supera la que pueden generar estas bombas.
  check_valve:
    one: Esto contradice la válvula de retención declarada para la bomba.
    other: Esto contradice las válvulas de retención declaradas para las bombas.
  remedy: Una válvula de retención impide el flujo inverso.
resistance:
  seen: "{pump} actúa como resistencia, con una pérdida máxima de {dp} a {flow}."
  suggested: >-
    Las lecturas sugieren que {pump} actúa como resistencia, con una pérdida de hasta {dp} a {flow}, pero esta queda
    dentro de su incertidumbre.
  sum: >-
    {pumps} actúan como resistencias, con una pérdida máxima de {dp} en conjunto a {flow}. De las lecturas solo se
    deduce esta suma, no la parte de cada bomba.
  twins: >-
    {pumps} actúan como resistencias, con una pérdida máxima de {dp} en cada una a {flow}. De las lecturas solo se
    deduce la suma; como las bombas son idénticas, se reparte por igual.
  predicted: En el punto de funcionamiento previsto, de {flow}, {pump} actúa como resistencia.
  onset: La pérdida empieza por encima de {flow}, es decir, por debajo de un total de {dp}.
  cause:
    one: Allí el caudal supera el que puede impulsar esta bomba por sí sola.
    other: Allí el caudal supera el que pueden impulsar estas bombas por sí solas.
  remedy: Una derivación evita la pérdida.
theory:
  seen: Las lecturas quedan {deviations}.
  above: "{dp} por encima de la predicción a {flow} (límite {limit})"
  below: "{dp} por debajo de la predicción a {flow} (límite {limit})"
  check_valve:
    cause: >-
      La predicción supone estanca la válvula de retención declarada, pero las lecturas muestran flujo inverso a
      través de la bomba.
    remedy: Compruebe si la válvula está instalada y cierra; si no la hay, quite `check_valve`.
  scaled:
    cause: >-
      La predicción se basa en una conversión con la velocidad de giro indicada; la real puede ser distinta o bajar
      con la carga.
    remedy: Mida la velocidad de giro o ensaye la bomba sola a esta velocidad.
  twin:
    cause: La predicción supone que las bombas son idénticas, y puede que no lo sean.
    remedy: Ensaye cada bomba sola y compruebe la posición de las válvulas.
  sheet:
    cause: La predicción se basa en la ficha técnica, de la que la bomba instalada puede diferir.
    remedy: Ensaye la bomba sola.
  own:
    cause: >-
      Las posibles causas son pérdidas en las tuberías de conexión, otra velocidad de giro o una válvula con fugas.
    remedy: Compruebe las velocidades de giro y la posición de las válvulas.
swapped: También puede que estén intercambiadas las columnas de caudal y de presión.
