title: Curva del sistema a partir de los datos de las tuberías
level_title: Curva del sistema
index:
  loss: p
  fittings: eq
symbol:
  loss: "{Δp}~p~"
  fitting_length: "*l*~eq~"
name:
  pipe: Tubería {number}
  device: Equipo {number}
material:
  galvanised: acero galvanizado
  new_steel: acero nuevo
  copper: cobre
  plastic: plástico
  old_steel: acero viejo
  encrusted: acero con incrustaciones
  assumed: acero galvanizado (supuesto)
fitting:
  gate_valve: válvula de compuerta
  globe_valve: válvula de globo
  free_flow_valve: válvula de asiento inclinado
  check_valve: válvula de retención
  foot_valve: válvula de pie
  bend_90: curva de 90°
  elbow_90: codo de 90°
column:
  part: Elemento
  wall: Pared
  fittings: Accesorios
  share: Parte
  measured: Medición
  calculated: Cálculo
  deviation: Diferencia
task:
  alone: la curva del sistema a partir de los datos de las tuberías, con la pérdida de carga de cada elemento
  both: la curva del sistema a partir de los datos de las tuberías, comparada con la medida
summary:
  ratio: Las pérdidas del sistema medidas {within} son el {ratio} de las calculadas con los datos de las tuberías.
  calculated: >-
    La curva del sistema {within} se calcula con los datos de las tuberías, cuya incertidumbre no se incluye en ningún
    valor ±.
  fast: La velocidad supera {limit} en al menos una tubería {within}.
setup:
  static: El sistema {within} tiene una componente estática {Δp}~stat~ = {static}.
  no_static: El sistema {within} no tiene componente estática.
  static_parts: >-
    Esta se compone de una diferencia de cotas de {height} y de una diferencia de {pressure} entre las presiones de
    los depósitos.
  pipes: La {table} recoge sus tuberías.
  device: «{name}» pierde {loss} a {flow}.
  viscosity: Se toma una viscosidad del fluido de {value}.
  caption: Tuberías del sistema ({runs})
  note: "*l*~eq~: longitud de tubería recta que pierde tanto como los accesorios."
level: >-
  Para el sistema {within} solo se indica una componente estática. Su curva es por tanto una recta horizontal sin
  pérdidas, y un sistema real daría menos caudal que el punto de funcionamiento situado sobre ella.
at:
  operating: "{run}: la {table} recoge las pérdidas calculadas para el caudal del punto de funcionamiento, de {flow}."
  predicted: "{run}: la {table} recoge las pérdidas calculadas para el caudal previsto de {flow}."
  pair: >-
    {run}: como no hay punto de funcionamiento, la {table} recoge las pérdidas calculadas para el mayor caudal medido
    del sistema, de {flow}.
  typical: >-
    {run}: como no hay punto de funcionamiento, la {table} recoge, a modo de ejemplo, las pérdidas calculadas para un
    caudal de {flow}.
needed: Con la componente estática, el sistema requiere allí {needed}.
largest: La mayor parte, el {share}, corresponde a «{name}».
laminar: El flujo en «{name}» es laminar.
laminar_fittings: >-
  Las longitudes equivalentes de sus accesorios corresponden al régimen turbulento y aquí son solo orientativas.
transitional: El flujo en «{name}» está entre laminar y turbulento, por lo que su pérdida es especialmente incierta.
wider: >-
  En «{name}», la velocidad de {velocity} supera el valor recomendado de {limit}. Con el mismo caudal, una tubería DN
  {dn} daría {new_velocity} y perdería {new_loss} en lugar de {loss}.
wider_us: En «{name}», la velocidad de {velocity} supera el valor recomendado de {limit}. Con el mismo caudal, un diámetro interior de {bore} daría {new_velocity} y perdería {new_loss} en lugar de {loss}.
wider_point: El punto de funcionamiento pasaría entonces a {flow} y {dp}.
wider_point_beyond: >-
  El punto de funcionamiento pasaría entonces a {flow} y {dp}, en un tramo extrapolado de la curva de la bomba.
caption: Pérdidas de carga calculadas a {flow} ({run})
sum: Suma
note: Las incertidumbres solo incluyen la del caudal, no la de los datos de las tuberías.
compared:
  shows: >-
    El punto de funcionamiento está sobre la curva del sistema medida, con la que se compara aquí la calculada[[
    ({figure}, {table})]].
  caption: Puntos medidos frente a la curva del sistema calculada ({run})
  ratio: A {flow}, las pérdidas de la curva medida son el {ratio} de las calculadas.
  within: Ambas concuerdan dentro de la incertidumbre de medida.
  higher: >-
    Las posibles causas son accesorios no indicados, una válvula no del todo abierta, incrustaciones o una componente
    estática mayor que la indicada.
  lower: >-
    Las posibles causas son tuberías más lisas o más anchas, accesorios con menos pérdida o una componente estática
    menor que la indicada.
  point: Sobre la curva calculada, el punto de funcionamiento sería de {flow} a {dp}.
  near: >-
    La diferencia queda dentro del {limit} que explican las incertidumbres de la medición y de los datos de las
    tuberías.
  beyond: >-
    La diferencia supera el {limit} que explican las incertidumbres de la medición y de los datos de las tuberías.
chart:
  caption: Curva del sistema medida y calculada ({runs})
  measured: Curva del sistema, medida
  calculated: Curva del sistema, calculada
  static: Componente estática
uncertainty:
  unstated: >-
    No se conoce la incertidumbre de los datos de las tuberías ni de la componente estática, por lo que ningún valor ±
    la incluye. La rugosidad y los accesorios son estimaciones y pueden influir más que los instrumentos.
  effect: >-
    Si las pérdidas fueran un {share} mayores o menores que las calculadas, el caudal de funcionamiento iría {ranges}.
  range: de {low} a {high} {within}
calculation:
  title: Componente estática y pérdidas de carga
  static: "Componente estática ({runs})[[, según la {formula}]]:"
  velocity: "Velocidad y número de Reynolds en «{name}» a {flow} ({run})[[, según la {formula}]]:"
  laminar: "El flujo es laminar:"
  colebrook: "Factor de fricción[[ según la {formula}]], por resolución numérica:"
  material: "Con el factor del material de la tubería:"
  fittings: "Longitud equivalente de sus accesorios:"
  loss: "Su pérdida de carga[[, según la {formula}]]:"
  device: "Pérdida de carga de «{name}» a {flow} ({run})[[, según la {formula}]]:"
  total: "Punto de la curva del sistema calculada a {flow} ({run})[[, según la {formula}]]:"
theory:
  title: Componente estática y fricción en tuberías
  static: >-
    La componente estática de una curva del sistema no depende del caudal. Se compone de la diferencia de cotas entre
    los dos niveles de líquido y de la diferencia entre las presiones sobre ellos:
  sum: "Por todos los elementos del sistema pasa el mismo caudal, por lo que sus pérdidas se suman:"
  sum_static: >-
    Por todos los elementos del sistema pasa el mismo caudal, por lo que sus pérdidas se suman a la componente
    estática:
  velocity: "La velocidad media en una tubería y su número de Reynolds son:"
  darcy: "La pérdida de carga de una tubería resulta de la ecuación de Darcy-Weisbach:"
  fittings: >-
    Un accesorio cuenta como la longitud de tubería recta que pierde lo mismo. Estas longitudes son las de la hoja de
    trabajo de EDUR sobre fricción en tuberías para 2 m/s y se utilizan a cualquier caudal; entre sus diámetros
    nominales se interpolan, y fuera de ellos crecen en proporción al diámetro interior.
  colebrook: >-
    Por debajo de *Re* = {limit}, el flujo es laminar y *λ* = 64/*Re*. A partir de ahí, el factor de fricción se
    obtiene para cada caudal con la ecuación de Colebrook:
  galvanised: Para el acero galvanizado se toma una rugosidad *k*~s~ = {roughness}.
  materials: >-
    Si se indica un material, *λ* es el del acero galvanizado con *k*~s~ = {roughness}. En régimen turbulento se
    multiplica por el factor del material de la hoja de trabajo de EDUR: {factors}.
  device: "La pérdida de un equipo del que se conoce un punto crece con el cuadrado del caudal:"
meaning:
  geodetic: Diferencia de cotas entre los niveles de líquido
  tanks: Presión en los depósitos de aspiración y de impulsión
  loss: Pérdida de carga en una tubería o un equipo
  length: Longitud de una tubería
  fitting_length: Longitud equivalente de los accesorios
  diameter: Diámetro interior de una tubería
  roughness: Rugosidad de la pared
  velocity: Velocidad media en una tubería
  reynolds: Número de Reynolds
  friction: Factor de fricción
  zeta: Suma de los coeficientes de pérdida de una tubería
  viscosity: Viscosidad dinámica
  device: Punto conocido de un equipo
