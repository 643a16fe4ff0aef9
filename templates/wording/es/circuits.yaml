index: r
basis: En un acoplamiento mixto, la predicción combina las curvas grupo por grupo, desde el paréntesis más interior hacia fuera.
formula: el acoplamiento {formula}
setup: pérdida en el ramal de {loss} a {flow}
loss:
  included:
    one: La predicción incluye la pérdida en el ramal de {pumps}.
    other: La predicción incluye las pérdidas en los ramales de {pumps}.
  backflow: La curva de flujo inverso se refiere al valor de {Δp} común a los ramales.
  resistance: En la curva de resistencia, todas las pérdidas de los ramales se atribuyen a las demás bombas.
  others: '{name}, menos las pérdidas de los ramales'
backflow:
  range: Según la predicción, hay flujo inverso a través de {pump} por debajo de un caudal total de {flow}.
  always: Según la predicción, hay flujo inverso a través de {pump} en toda la curva.
  point: En el punto de funcionamiento previsto hay un flujo inverso de {size} a través de {pump}.
  summary: En el punto de funcionamiento previsto {within} hay flujo inverso a través de {pump}.
resistance:
  range: Según la predicción, {pump} actúa como resistencia por encima de un caudal total de {flow}.
  always: Según la predicción, {pump} actúa como resistencia en toda la curva.
  point: En el punto de funcionamiento previsto, {pump} actúa como resistencia, con una pérdida de {size}.
  summary: En el punto de funcionamiento previsto {within}, {pump} actúa como resistencia.
shares:
  see: En el punto de funcionamiento previsto, cada bomba trabaja en un punto de su propia curva[[ ({table})]].
  caption: Aportación de cada bomba en el punto de funcionamiento previsto ({run})
  pump: Bomba
  loss: Pérdida en el ramal
  state: Estado
  chart: Aportación de {pump}
state:
  delivers: impulsa
  backflow: flujo inverso
  resistance: actúa como resistencia
  blocked: no impulsa
  uncertain: '{state} (sin certeza)'
together:
  title: Comparación de los acoplamientos
  see: Las curvas de los distintos acoplamientos se comparan en la {figures}.
  caption: Comparación de las curvas de los acoplamientos ({runs})
  predicted: '{name}, predicción'
theory:
  title: {mixed: Acoplamientos mixtos, loss: Pérdidas en los ramales, both: Acoplamientos mixtos y pérdidas en los ramales}
  mixed: >-
    En la fórmula de un acoplamiento, «||» une bombas en paralelo y «+» las une en serie. Un grupo actúa como una sola
    bomba con la curva del grupo, por lo que las curvas se suman desde el paréntesis más interior hacia fuera. El
    camino inverso da la aportación de cada bomba: las partes en serie tienen el mismo caudal, y las partes en
    paralelo, el mismo valor de {Δp}.
  loss: >-
    La tubería propia de una bomba pierde {Δp}~{index}~ con el caudal {V}~{index}~. La pérdida crece con el cuadrado
    del caudal y se opone al flujo en ambos sentidos. Por tanto, el ramal de la bomba *i* da:
calculation:
  operating: El acoplamiento {circuit} ({run}) se calcula en su punto de funcionamiento previsto, con un caudal total de {flow}.
  anywhere: El acoplamiento {circuit} ({run}) se calcula para un caudal total de {flow}.
  loss: '{pump} con la pérdida de su ramal[[, según la {formula}]]:'
  parallel: '{group} con el valor común {Δp} = {at}[[, según la {formula}]]:'
  series: '{group} con el caudal común de {at}[[, según la {formula}]]:'
symbol:
  loss: Pérdida indicada del ramal de una bomba
  flow: Caudal para el que se indica esa pérdida
