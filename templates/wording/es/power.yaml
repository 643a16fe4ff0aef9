name:
  shaft_power: potencia en el eje
  electrical_power: potencia eléctrica
implausible:
  density: La densidad de {value} queda fuera de la de los líquidos (de {low} a {high}).
  density_remedy: >-
    Compruebe su unidad: el agua tiene 998 kg/m³, es decir, 0,998 kg/dm³.
  flow:
    high: El mayor caudal es de {value}; ninguna bomba impulsa más de {limit}.
    high_remedy: Compruebe la unidad del caudal.
    low: El mayor caudal es de solo {value}; hasta las microbombas impulsan más de {limit}.
    low_remedy: Compruebe la unidad del caudal.
  head:
    high: La mayor altura es de {value}; ninguna bomba centrífuga alcanza {limit}.
    high_remedy: >-
      Compruebe la unidad de la presión y, si hay dos manómetros, las del caudal y de los diámetros de las tuberías.
    low: La mayor altura es de solo {value}; hasta las microbombas superan {limit}.
    low_remedy: Compruebe la unidad de la presión.
  ratio:
    low: >-
      Las lecturas alcanzan una altura de {head} con un caudal máximo de solo {flow}. Ninguna bomba centrífuga da
      tanta altura con tan poco caudal.
    low_remedy: Compruebe las unidades, por ejemplo bar en lugar de mbar o kPa. Para una bomba volumétrica, empiece con «labreport new DIR --experiment displacement-pump».
    high: >-
      Las lecturas alcanzan {flow} con una altura máxima de solo {head}. A {speed}, eso da una velocidad específica de
      {value}, superior a la de cualquier bomba axial (límite {limit}).
    high_remedy: Compruebe las unidades del caudal, la presión y la velocidad de giro.
  velocity: La velocidad en una toma de presión llega a {value} (límite {limit}) y falsea la altura.
  velocity_remedy: Compruebe las unidades del caudal y de los diámetros de `rig.taps`.
  impeller: >-
    Un rodete de {diameter} da coeficientes de caudal de hasta {flow} y coeficientes de altura de hasta {head}; en las
    bombas, los primeros van de 0,001 a 0,5, aproximadamente, y los segundos superan 0,1.
  impeller_remedy: Compruebe las unidades de `impeller`, la velocidad de giro, el caudal y la presión.
  not_positive: >-
    Fila {row}: la {power} es de {value}, pero una bomba en marcha absorbe potencia.
  not_positive_remedy: Compruebe el signo y el cero del instrumento, o deje la celda vacía si no se leyó nada.
  too_low: La potencia hidráulica es como máximo el {value} de la {power} (límite {limit}).
  too_low_remedy: Compruebe las unidades de la potencia, el caudal y la presión, por ejemplo kW en lugar de W.
  above_one:
    one: "Fila {row}: {seen}"
    other: "Hay {count} filas que dan más del 100 %, sobre todo la fila {row}: {seen}"
  efficiency:
    shaft_power: >-
      el rendimiento de la bomba es del {value}, con {useful} de potencia hidráulica a partir de {spent} en el eje.
      Una bomba no puede dar más de lo que absorbe.
    shaft_power_remedy: >-
      Compruebe los valores y las unidades de la potencia o el par, la velocidad de giro, el caudal y la presión.
    electrical_power: >-
      el rendimiento global es del {value}, con {useful} de potencia hidráulica a partir de {spent} de potencia
      eléctrica. Una bomba no puede dar más de lo que absorbe.
    electrical_power_remedy: Compruebe los valores y las unidades de la potencia, el caudal y la presión.
    derived: >-
      el rendimiento de la bomba es del {value}, con {useful} de potencia hidráulica a partir de {spent} en el eje.
      Esa potencia en el eje resulta del rendimiento del motor indicado, que probablemente es demasiado bajo.
    derived_remedy: Compruebe `motor_efficiency` y las unidades.
    motor: >-
      el rendimiento del motor es del {value}, con {useful} en el eje a partir de {spent} de potencia eléctrica. Un
      motor no puede dar más de lo que absorbe.
    motor_remedy: Compruebe las unidades de las columnas y si están intercambiadas.
finding:
  same_speed: No se ha predicho ninguna curva, porque ya se midió a la velocidad de giro pedida.
  same_speed_remedy: Indique otra velocidad de giro en `evaluation.speeds`.
  torque:
    no_speed: >-
      El par no da la potencia en el eje, porque no se conoce la velocidad de giro en 1/min; una consigna en % o Hz no
      la determina.
    no_speed_remedy: Indíquela en 1/min, para la bomba o como columna.
    several_pumps: El par no da la potencia en el eje, porque hay varias bombas en marcha y no se sabe a qué eje corresponde.
    several_pumps_remedy: Indique la suma de sus potencias en el eje en la columna `shaft_power`.
  scatter: >-
    La {power} tiene una dispersión de {scatter} en torno a su curva, el {share} de su mediana (límite {limit}); la
    fila {row} es la más alejada. El rendimiento y su máximo son igual de inciertos.
  scatter_remedy: Compruebe si hay erratas en la columna.
  overload: >-
    {pump} absorbe hasta {highest} en el eje (fila {row}). Con una reserva del {reserve}, su motor debería tener una
    potencia nominal de {required}, pero tiene {rated}.
  overload_remedy: Elija un motor mayor, o limite la velocidad de giro o el intervalo de funcionamiento.
  not_scaled: >-
    No se ha predicho ninguna curva para las velocidades de giro solicitadas. Hace falta una medición en la que todas
    las bombas giren a una misma velocidad, indicada en {unit}.
  not_scaled_remedy: Añada esa velocidad en `pumps`.
index:
  overall: tot
kind:
  pump: rendimiento de la bomba
  overall: rendimiento global
title:
  corrected: Lecturas corregidas por la velocidad de giro
  hydraulic: Potencia hidráulica
  power: Potencia y rendimiento
  speed: Potencia y velocidad de giro
  similarity: Semejanza
  map: "{pump} a varias velocidades de giro"
  map_unnamed: La bomba a varias velocidades de giro
  coefficients: Coeficientes adimensionales
  predicted: Predicción para otras velocidades de giro
task:
  power: la potencia y el rendimiento
  best: la potencia, el rendimiento y el punto de máximo rendimiento
  motor: la potencia necesaria del motor
  map: en qué medida se cumplen las leyes de semejanza entre las velocidades de giro medidas
  coefficients: los coeficientes adimensionales
  predict: el comportamiento que cabe esperar a {speeds}
hydraulic:
  table: La {table} recoge la potencia hidráulica[[, según la {formula}]].
  no_input: No se conoce la potencia absorbida {within}, por lo que no puede darse el rendimiento.
origin:
  hydraulic: La potencia hidráulica *P*~hyd~ se calcula con la {hydraulic}.
  torque: La potencia en el eje *P*~2~ se calcula{within} a partir del par y de la velocidad de giro[[ con la {shaft}]].
  shaft_power:
    read: La potencia en el eje *P*~2~ se leyó directamente{within}.
    computed: La potencia en el eje *P*~2~ se calcula{within} a partir de las lecturas con la fórmula del protocolo.
    derived: >-
      La potencia en el eje *P*~2~ se deduce de ella{within} con el rendimiento del motor indicado, del {motor}, que
      se supone constante.
    unknown: >-
      Sin la potencia en el eje ni el rendimiento del motor solo puede darse{within} el rendimiento global, no el de
      la bomba sola.
  electrical_power:
    read: La potencia eléctrica *P*~1~ se leyó directamente{within}.
    computed: La potencia eléctrica *P*~1~ se calcula{within} a partir de las lecturas con la fórmula del protocolo.
    derived: >-
      La potencia eléctrica *P*~1~ se deduce de ella{within} con el rendimiento del motor indicado, del {motor}, que
      se supone constante.
    unknown: No se conoce la potencia eléctrica{within}, por lo que el rendimiento es el de la bomba sin su motor.
  together: >-
    Cuando funcionan varias bombas, la potencia leída se toma como la suma de todas, y el rendimiento es el del
    conjunto.
  implausible: >-
    Los valores{within} no son verosímiles (véanse las observaciones), como tampoco lo es lo que aquí se deduce de
    ellos.
shows:
  one: El rendimiento es el cociente entre la potencia hidráulica y la absorbida[[ ({figures})]].
  other: El rendimiento es el cociente entre la potencia hidráulica y la absorbida[[ ({figures})]].
range: "{first} a {last}"
best:
  point: El {kind} {within} alcanza su máximo, del {value}, con {point}.
  edge: >-
    El {kind} {within} es máximo en el extremo de las lecturas, donde llega al {value} con {point}; no se alcanzó el
    punto de máximo rendimiento propiamente dicho.
  flat: El máximo es tan plano que, dentro de su incertidumbre, también puede estar más allá de las lecturas.
  powers: Allí se tiene {values}.
  highest: El {kind} más alto se alcanza {within}; la {table} recoge los puntos de máximo rendimiento.
  specific_us: En unidades estadounidenses (rpm, gpm, ft) equivale a *N*~s~ = {value}.
  specific: La velocidad específica en este punto es *n*~q~ = {value}[[, según la {formula}]].
operating:
  point: En el punto de funcionamiento ({run}) se tiene {values}.
  unknown: Las lecturas no dan la potencia absorbida en ese punto.
  extrapolated: Estos valores son extrapolados.
motor:
  unnamed: la bomba
  required: >-
    La mayor potencia en el eje en las lecturas de {pump} es de {highest} ({run}, fila {row}). Con una reserva del
    {reserve}, hace falta un motor con una potencia nominal de al menos {required}[[, según la {formula}]].
  enough: El motor, con una potencia nominal de {rated}, es suficiente; su carga llega al {load}.
  part_load: >-
    El motor, con una potencia nominal de {rated}, es mucho mayor: su carga solo llega al {load}. Con una carga
    parcial así, el rendimiento de un motor suele bajar.
  no_reserve: El motor, con una potencia nominal de {rated}, no tiene esa reserva; su carga llega al {load}.
  overloaded: El motor, con una potencia nominal de {rated}, está sobrecargado; su carga llega al {load}.
  rising: La potencia sigue creciendo en el mayor caudal leído, por lo que un caudal mayor puede requerir más.
  estimated: >-
    La lectura con la mayor potencia en el eje de {pump} es dudosa ({run}, fila {row}); las demás lecturas dan allí
    {highest}. Con una reserva del {reserve}, hace falta un motor con una potencia nominal de al menos {required}[[,
    según la {formula}]].
comparison:
  shows: >-
    Las lecturas a las demás velocidades de giro se comparan[[ ({figures})]] con la curva de la Medición {id}
    ({speed}), convertida[[ según la {formula}]].
  agrees: La curva de la bomba sigue las leyes de semejanza {within}.
  differs: Las lecturas difieren de la curva convertida {within}.
  apart: No es posible una comparación {within}, porque las lecturas convertidas no llegan a los mismos caudales.
  more_power: La potencia absorbida {within} es mayor de lo que predice el cubo de la velocidad de giro.
  less_power: La potencia absorbida {within} es menor de lo que predice el cubo de la velocidad de giro.
  causes: >-
    Las posibles causas son una velocidad de giro distinta de la indicada o que baja con la carga, la cavitación y las
    pérdidas por fricción, que no varían con el cuadrado de la velocidad de giro.
  within_limit: >-
    Las lecturas {within} se desvían de forma apreciable de la curva convertida, pero todas quedan dentro de su
    límite.
  odd_reading: Una lectura aislada {within} supera su límite, lo que no basta para contradecir las leyes de semejanza.
summary:
  agrees: >-
    La curva de la bomba de la Medición {id}, convertida con las leyes de semejanza, concuerda con las lecturas
    {within}.
  differs: >-
    La curva de la bomba de la Medición {id}, convertida con las leyes de semejanza, no concuerda con las lecturas
    {within}.
  within_limit: >-
    La curva de la bomba de la Medición {id}, convertida con las leyes de semejanza, queda dentro de la tolerancia de
    las lecturas {within}.
  odd_reading: >-
    La curva de la bomba de la Medición {id}, convertida con las leyes de semejanza, concuerda con las lecturas
    {within}, salvo alguna aislada.
map:
  shows: >-
    [[La {figure} es el campo de curvas de la bomba de {low} a {high}. ]]Los puntos homólogos a distintas velocidades
    de giro están sobre las parábolas de semejanza.
  lines: >-
    Las líneas de igual {kind}, hasta el {highest}, se interpolan entre las curvas medidas y terminan donde lo hacen
    las lecturas. Si el rendimiento no dependiera de la velocidad de giro, seguirían las parábolas.
coefficients:
  shows:
    one: >-
      [[La {figures} muestra las lecturas como coeficientes adimensionales[[ según la {formula}]]. ]]Donde se cumplen
      las leyes de semejanza, las lecturas de una bomba a todas las velocidades de giro caen sobre una sola curva.
    other: >-
      Los diagramas[[ ({figures})]] muestran las lecturas como coeficientes adimensionales[[ según la {formula}]].
      Donde se cumplen las leyes de semejanza, las lecturas de una bomba a todas las velocidades de giro caen sobre
      una sola curva.
predicted:
  measured: La predicción para {speed} ({run}) puede compararse con las lecturas {within}.
  method: >-
    Cada predicción se obtiene convirtiendo[[ según la {formula}]] la curva de la velocidad de giro más cercana[[
    ({figures})]].
  power: La potencia varía con el cubo de la velocidad de giro[[, según la {formula}]], lo que supone el mismo rendimiento en los puntos homólogos.
  table: Los puntos de funcionamiento están donde las curvas convertidas cortan a la curva del sistema[[ ({table})]].
  static: A causa de la componente estática, no se obtienen convirtiendo el propio punto de funcionamiento.
  no_point: A {speed}, la curva de la bomba no corta a la del sistema ({run}).
  far: La predicción para {speed} ({run}) dista más del {limit} de su origen y es solo una estimación.
  motor: A {speed}, el motor debería tener una potencia nominal de {required}, más que sus {rated}.
  point: Para {speed} se predice un punto de funcionamiento en {point} ({run}).
  summary: La {table} recoge los puntos de funcionamiento previstos para otras velocidades de giro.
uncertainty:
  dominant: "Mayor fuente de incertidumbre en el rendimiento máximo: {sources}."
  missing: >-
    A la incertidumbre de la potencia y del rendimiento le falta una contribución, porque no se indica la exactitud
    de: {quantities}.
  motor: El rendimiento del motor indicado se considera exacto, aunque varía con la carga.
caption:
  hydraulic: Potencia hidráulica
  readings: Potencia y rendimiento ({run})
  scaled: Lecturas convertidas a {speed} ({run})
  best: Puntos de máximo rendimiento
  operating: Potencia y rendimiento en los puntos de funcionamiento
  predicted: Puntos de funcionamiento previstos
  comparison: Lecturas frente a la curva convertida de la Medición {id}
  coefficients: Coeficientes con la máxima potencia hidráulica
column:
  from: De la medición
note:
  peak: "*P*~hyd,max~: la mayor de las lecturas, con sus valores de {V} y {Δp}."
  operating: "*P*~hyd,{index}~: en el punto de funcionamiento."
  extrapolated: "{mark} Valor extrapolado más allá de las lecturas."
  predicted: "{mark} Valor previsto, no medido."
  edge: "{mark} Máximo en el extremo de las lecturas; no se alcanzó el punto de máximo rendimiento."
  as_read: Las potencias de cada fila[[ ({tables})]] corresponden a la velocidad de giro a la que se leyó.
  deviation: >-
    {Δp}′ es el valor de la curva convertida, y {Δp} − {Δp}′ la mayor diferencia en relación con su límite, que se da
    con el caudal {V}.
  power_deviation: La diferencia de potencia es la media de las lecturas.
calculation:
  hydraulic: "Potencia hidráulica[[ según la {formula}]] ({run}, fila {row}):"
  chain: "Potencia y rendimiento[[, a partir de la {formula}]] ({run}, fila {row}):"
  specific_speed: "Velocidad específica en el punto de máximo rendimiento[[ según la {formula}]] ({run}):"
  motor: "Potencia del motor[[ según la {formula}]] ({run}, fila {row}):"
  coefficients: "Coeficientes[[ según la {formula}]] ({run}, fila {row}):"
  scaled: "Conversión a {speed} ({run}, fila {row}):"
theory:
  hydraulic_power: "La potencia hidráulica es la que la bomba transmite al líquido:"
  torque: "La bomba absorbe la potencia en el eje, que resulta de la velocidad de giro y del par:"
  shaft_power: >-
    La fricción, las fugas por las holguras y las pérdidas hidráulicas hacen que la potencia hidráulica sea menor que
    la potencia en el eje. Su cociente es el rendimiento de la bomba:
  electrical_power: >-
    El motor absorbe la potencia eléctrica *P*~1~ y transmite a la bomba la potencia en el eje *P*~2~. El rendimiento
    global incluye las pérdidas de ambos:
  best: >-
    A la potencia absorbida se le ajusta un polinomio de tercer grado como máximo. La curva de rendimiento resulta de
    él y de la curva de la bomba, que para ello se acerca a las lecturas allí donde se aparta de ellas más de un 1 %.
    El rendimiento es cero a caudal nulo, y su valor más alto define el punto de máximo rendimiento, cerca del cual
    debería funcionar una bomba.
  motor: "La potencia nominal del motor debe superar la mayor potencia en el eje en la reserva *r*:"
  affinity: >-
    Si el rendimiento se mantiene, la potencia en los puntos homólogos crece con el cubo de la velocidad de giro:
  specific_speed: >-
    La velocidad específica es la de una bomba semejante que impulsa {V}~q~ = 1 m³/s con *H*~q~ = 1 m en su punto de
    máximo rendimiento. Los rodetes radiales están por debajo de unos 50 min⁻¹ y los axiales por encima de unos 150
    min⁻¹. Aquí se calcula con la altura de toda la bomba; si hay varias etapas, la velocidad específica de cada
    rodete es mayor:
  coefficients: >-
    Referidas al diámetro *D* del rodete y a su velocidad periférica *u*~D~, las lecturas dejan de depender de la
    velocidad de giro y del tamaño de bombas geométricamente semejantes. Se convierten en el coeficiente de caudal
    *φ*, el coeficiente de altura *ψ* y, con la potencia en el eje, el coeficiente de potencia *λ*:
symbol:
  hydraulic_power: Potencia hidráulica
  shaft_power: Potencia en el eje
  electrical_power: Potencia eléctrica
  pump_efficiency: Rendimiento de la bomba
  overall_efficiency: Rendimiento global
  motor_efficiency: Rendimiento del motor
  torque: Par
  rated: Potencia nominal del motor
  reserve: Reserva de potencia del motor
  specific_speed: Velocidad específica
  impeller: Diámetro del rodete
  tip_speed: Velocidad periférica del rodete
  flow_coefficient: Coeficiente de caudal
  head_coefficient: Coeficiente de altura
  power_coefficient: Coeficiente de potencia
chart:
  of: de {pumps}
  of_unnamed: de la bomba
  axis:
    power: Potencia P
    efficiency: Rendimiento η
    shaft_power: Potencia P₂
    electrical_power: Potencia P₁
    flow_coefficient: Coef. de caudal φ
    head_coefficient: Coef. de altura ψ
    power_coefficient: Coef. de potencia λ
  tag:
    shaft_power: P₂
    electrical_power: P₁
  legend:
    shaft_power: Potencia en el eje P₂, rendimiento de la bomba
    electrical_power: Potencia eléctrica P₁, rendimiento global
    hydraulic: Potencia hidráulica
    best: Punto de máximo rendimiento
    edge: Mayor rendimiento, en el extremo de las lecturas
    parabola: Parábola de semejanza
    equal_pump_efficiency: Igual rendimiento de la bomba
    equal_overall_efficiency: Igual rendimiento global
    scaled: Convertida de la Medición {id}
    predicted: Predicción con las leyes de semejanza
  caption:
    power: Curva característica, potencia y rendimiento {of} ({runs})
    affinity: Lecturas {of} frente a la curva convertida de la Medición {id} ({runs})
    map: Campo de curvas {of} ({runs})
    coefficients: Coeficientes adimensionales {of} ({runs})
    scaled: Curvas {of} previstas para otras velocidades de giro ({runs})
    corrected: "{caption}; lecturas corregidas por la variación de la velocidad de giro"
    shaft_power: Curva característica, potencia en el eje y rendimiento {of} ({runs})
    electrical_power: Curva característica, potencia eléctrica y rendimiento global {of} ({runs})
own_flows: La curva de potencia {within} incluye también las filas que dan una potencia, pero no {Δp}.
corrected: "La velocidad de giro cambió de una fila a otra, por lo que cada fila se convierte[[ según la {formula}]] a la de su medición[[ ({tables})]]."
without:
  one: Aquí no se incluye una lectura de potencia dudosa ({places}).
  other: Aquí no se incluyen las lecturas de potencia dudosas ({places}).
