title: "{arrangement} de {pumps}"
overview: Predicción para bombas acopladas
shows:
  predicted: La {figure} muestra la predicción para {pumps}; no hay lecturas de la curva.
no_basis: No puede darse una curva teórica, porque no hay una curva individual utilizable para {pumps}.
no_arrangement: No consta que el acoplamiento se componga de grupos en serie y en paralelo, por lo que no se calcula una curva teórica.
basis:
  parallel: En paralelo, la predicción suma los caudales a igual {Δp}[[, según la {formula}]].
  series: En serie, la predicción suma los valores de {Δp} a igual caudal[[, según la {formula}]].
origins: Utiliza, {origins}.
ideal:
  textbook: En la curva ideal, una bomba que ya no puede aportar nada cuenta como cero.
  parallel: >-
    En paralelo, la predicción admite en cambio un flujo inverso a través de ella[[, según la {formula},]] con el
    coeficiente *k*~R~ = {k}; su banda abarca coeficientes de {low} a {high}.
  series: >-
    En serie, la predicción prolonga en cambio su curva por debajo de cero; la banda admite una desviación del {share}
    en esta pérdida.
rule: >-
  La desviación de una lectura puede llegar hasta un límite que combina en cuadratura su incertidumbre y una
  tolerancia del {tolerance} del valor máximo de {Δp}.
rule_band: Donde la predicción tiene una banda, se añade la distancia hasta su borde.
verdicts:
  see: Las lecturas se juzgan con ese límite[[ ({table})]].
  caption: Lecturas frente a la predicción
  note: Cada línea indica la lectura con la mayor desviación en relación con su límite.
verdict:
  agrees: La medición y la predicción concuerdan[[ ({figure})]].
  within_limit: >-
    La desviación respecto a la predicción es significativa en {number} de {all} lecturas, pero en todas queda dentro
    de su límite[[ ({figure})]].
  odd_reading: >-
    La desviación supera su límite en {number} de {all} lecturas[[ ({figure})]]; eso no basta para contradecir la
    predicción.
  differs: >-
    La desviación supera su límite en {number} de {all} lecturas[[ ({figure})]], por lo que la medición no confirma la
    predicción.
verdict_in:
  within_limit: La desviación es significativa en algunas lecturas, pero en todas queda dentro de su límite ({table}[[, {figure}]]).
  odd_reading: La desviación supera su límite en muy pocas lecturas para contradecir la predicción ({table}[[, {figure}]]).
  differs: La medición no confirma la predicción ({table}[[, {figure}]]).
short:
  agrees: concuerda
  within_limit: dentro del límite
  odd_reading: concuerda en general
  differs: difiere
summary:
  agrees: La predicción a partir de las curvas individuales concuerda con las lecturas {within}.
  within_limit: >-
    Las lecturas {within} se desvían de forma apreciable de la predicción a partir de las curvas individuales, pero
    dentro de lo admitido; la desviación más clara es de {dp} a {flow} (límite {limit}).
  odd_reading: >-
    Las lecturas {within} siguen la predicción a partir de las curvas individuales, salvo una desviación aislada de
    {dp} a {flow} (límite {limit}).
  differs: >-
    Las lecturas {within} difieren de lo que predicen las curvas individuales; la desviación más clara es de {dp} a
    {flow} (límite {limit}).
conclusion:
  within_limit: >-
    La desviación respecto a la predicción {within} es significativa, pero queda dentro de lo admitido para la
    predicción.
  odd_reading: >-
    Una lectura aislada {within} se desvía de la predicción más de lo que explican la incertidumbre y la tolerancia.
  by_chance: >-
    No puede demostrarse una desviación sistemática respecto a la predicción {within}; alguna lectura aislada supera
    ligeramente su incertidumbre.
count: "{number} de {all}"
ideal_misses: De la curva ideal, las lecturas se desvían hasta {deviation}.
without_suspects: Aquí no se cuentan las lecturas dudosas.
flow_range: Dentro de la banda, el caudal en el punto de funcionamiento está entre {low} y {high}.
see_implied: El {section} examina la causa.
caption: Comparación entre medición y teoría ({run})
note: "Desviación: valor medido menos valor previsto."
exceeded: "{mark} La desviación supera este límite."
column:
  measured: "{Δp} medida"
  ideal: "{Δp} ideal"
  predicted: "{Δp} prevista"
  deviation: Desviación
  limit: Límite
  beyond: Fuera del límite
  verdict: Valoración
points:
  caption: Comparación de los puntos de funcionamiento de los acoplamientos
  measured: medido
  predicted: previsto
  ideal: ideal
  see: Con la curva del sistema de la medición, cada curva da su propio punto de funcionamiento[[ ({table})]].
symbol:
  runout: Caudal para {Δp} = 0
  k: Coeficiente de flujo inverso
calculation:
  reverse_flow: "Flujo inverso previsto a través de {pump} para {Δp} = {at} ({run})[[, según la {formula}]]:"
chart:
  band:
    plain: Banda de la predicción
    parallel: Banda de la predicción (coeficiente de {low} a {high})
    series: Banda de la predicción (pérdida ±{share})
  ideal: ideal
  ideal_as: Curva ideal (en parte, la de {pump} sola)
hump: >-
  En paralelo, una bomba cuya curva tiene un máximo puede dejar de impulsar en cualquier punto entre el valor a caudal
  nulo y ese máximo; la banda de la predicción lo tiene en cuenta.
by_chance: >-
  La desviación supera su incertidumbre en {number} de {all} lecturas, demasiado pocas veces o por demasiado poco para
  tenerla en cuenta.
