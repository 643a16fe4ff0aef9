title: Resumen
scope:
  one: Este informe abarca una medición {parts}{see}.
  other: Este informe abarca {count} mediciones {parts}{see}.
scope_mixed: "Este informe abarca {count} mediciones: {parts}{see}."
kind:
  single: de una sola bomba
  parallel: de bombas en paralelo
  series: de bombas en serie
  mixed: de bombas en acoplamiento mixto
  other: de bombas con un acoplamiento distinto o desconocido
planned: El protocolo no contiene lecturas de la curva de ninguna bomba.
unread: No hay lecturas de la curva de la bomba {within}.
cannot_start: Desde el reposo, el flujo no puede establecerse contra la componente estática del sistema {within}.
see: " ({table})"
consistent: Sin embargo, las {runs} concuerdan entre sí.
backflow: >-
  En paralelo ({run}), las lecturas dan un flujo inverso de hasta {size} a través de la bomba más débil, {pump}.
backflow_onset: Empieza por debajo de un caudal total de {flow}.
resistance: >-
  En serie ({run}), la bomba más débil, {pump}, pasa a actuar como resistencia, con una pérdida de hasta {size}.
resistance_onset: La pérdida empieza por encima de {flow}.
unsupported: Sin embargo, su valor no supera la incertidumbre.
findings: Los detalles figuran en el {section}.
caption: Resultados principales
note:
  shutoff: "Subíndice 0: caudal nulo."
  uncertainty: "±: incertidumbre expandida (95 %)."
  operating: "Subíndice {index}: punto de funcionamiento."
marginal: Sin embargo, su valor es solo del orden de su incertidumbre.
backflow_many: Hay flujo inverso en {count} mediciones; aquí solo se indica el mayor.
resistance_many: Hay una pérdida en una de las bombas en {count} mediciones; aquí solo se indica la mayor.
