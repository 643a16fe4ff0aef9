shows: La {figure} muestra lo que se predice para esta bomba.
twins: >-
  {pumps} son idénticas. Las lecturas solo dan su suma; esta se reparte por igual, de modo que los valores son los de
  una sola bomba.
onset:
  measured: Según las lecturas, la aportación de {pump} pasa por cero en el punto {point} de la curva conjunta.
  predicted: >-
    Según las curvas individuales, cabe esperar que la aportación de {pump} se anule en el punto {point} de la curva
    conjunta; esta transición no se ha medido.
helps: El punto de funcionamiento ({flow}) está en el intervalo en que {pump} contribuye.
idles: Por tanto, en el punto de funcionamiento ({flow}) no se gana nada al añadir {pump}.
without_suspects: En lo que sigue se dejan aparte las lecturas dudosas.
supported: El valor supera la incertidumbre, por lo que el efecto queda demostrado.
beyond_scatter: El valor supera la incertidumbre calculada, que sin embargo no incluye todos los instrumentos.
unsupported: El valor no supera la incertidumbre; la medición sugiere el efecto, pero no lo demuestra.
unknown: No se conoce la incertidumbre de este valor.
held:
  beyond: >-
    Con valores mayores de {Δp} se cierra la válvula de retención de {pump}: la bomba deja de impulsar, pero no hay
    flujo inverso a través de ella.
  negative: >-
    Al haber una válvula de retención, los valores negativos no se toman como flujo inverso: son demasiado pequeños
    para contradecirla o están donde la bomba aún puede impulsar.
  title: Aportación de {pump}
  contradicted: >-
    Las lecturas contradicen, pues, la válvula de retención declarada: tiene fugas, se atasca o no está instalada.
  summary: Esto contradice la válvula de retención declarada.
  caption: Aportación de {pump} ({run})
backflow:
  title: Curva de flujo inverso de {pump}
  which: >-
    {pump} es la bomba más débil en paralelo: su valor máximo de {Δp} queda {dp} por debajo del de la bomba más fuerte
    (límite {limit}).
  how: >-
    El caudal de {pump}[[ ({figure})]] es[[, según la {formula},]] el medido menos el que se impulsaría sin {pump} a
    igual {Δp}[[ ({table})]].
  beyond: >-
    Con valores mayores de {Δp}, es decir, con una curva del sistema empinada, el conjunto impulsa menos que sin
    {pump}.
  best: La mayor aportación de {pump} es de {value}, para {Δp} = {at}.
  never: Ninguna de las lecturas muestra flujo inverso.
  worst: >-
    En {number} de {all} lecturas el flujo a través de {pump} se invierte, sobre todo para {Δp} = {at}, con {value}.
  caption: Curva de flujo inverso de {pump} ({run})
  note: >-
    {V}: valor medido. {V}~{others}~: sin {pump}, según las curvas individuales. {V}~{weaker}~: {pump}; un valor
    negativo indica flujo inverso.
  sum: >-
    El valor común de {Δp} supera el que pueden alcanzar {pumps} por separado. Las lecturas solo dan la suma de sus
    caudales, no la parte de cada bomba.
  reached: >-
    Los valores negativos hasta {Δp} = {value} no se toman como flujo inverso, porque según las lecturas {pump}
    alcanza ese valor por sí sola.
  summary_sum: >-
    En paralelo ({run}), las lecturas dan un flujo inverso de hasta {size} a través de {pumps} en conjunto; solo se
    mide esta suma.
  summary_twins: >-
    En paralelo ({run}), las lecturas dan un flujo inverso de hasta {size} a través de cada una de las bombas {pumps};
    solo se mide su suma.
resistance:
  title: Curva de resistencia de {pump}
  which: >-
    {pump} es la bomba más débil en serie: alcanza {Δp} = 0 a {flow}, donde la bomba más fuerte aún da {dp} (límite
    {limit}).
  how: >-
    El valor de {Δp} de {pump}[[ ({figure})]] es[[, según la {formula},]] el medido menos el que se alcanzaría sin
    {pump} a igual caudal[[ ({table})]].
  beyond: >-
    Con caudales mayores, es decir, con una curva del sistema plana, el conjunto alcanza un valor de {Δp} menor que
    sin {pump}.
  best: La mayor aportación de {pump} es de {value}, para {V} = {at}.
  never: Ninguna de las lecturas muestra una pérdida.
  worst: >-
    En {number} de {all} lecturas el valor de {Δp} de {pump} es una pérdida, sobre todo para {V} = {at}, con {value}.
  caption: Curva de resistencia de {pump} ({run})
  note: >-
    {Δp}: valor medido. {Δp}~{others}~: sin {pump}, según las curvas individuales. {Δp}~{weaker}~: {pump}; un valor
    negativo indica una pérdida.
  sum: >-
    El caudal común supera el que pueden impulsar {pumps} por separado. Las lecturas solo dan la suma de sus valores
    de {Δp}, no la parte de cada bomba.
  reached: >-
    Los valores negativos hasta {V} = {value} no se toman como pérdida en {pump}, porque según las lecturas impulsa
    ese caudal por sí sola.
  summary_sum: >-
    En serie ({run}), {pumps} pasan a actuar como resistencias, con una pérdida de hasta {size} en conjunto; solo se
    mide esta suma.
  summary_twins: >-
    En serie ({run}), {pumps} pasan a actuar como resistencias, con una pérdida de hasta {size} cada una; solo se mide
    su suma.
whole:
  title: Curva característica completa de {pump}
  lead: El funcionamiento individual y el conjunto dan tramos de una misma curva característica de {pump}[[ ({figure})]].
  backflow: El funcionamiento en paralelo ({run}) da el tramo que va desde {first} hasta {last}.
  own: La curva propia de la bomba, con su prolongación, va desde {dp} a caudal nulo hasta {flow}.
  resistance: El funcionamiento en serie ({run}) da el tramo que va desde {first} hasta {last}.
marginal: >-
  El valor es solo del orden de su propia incertidumbre; el efecto es probable, pero su magnitud apenas queda
  determinada.
close: El punto de funcionamiento ({flow}) está demasiado cerca de este límite para saber si {pump} contribuye allí.
twins_predicted: "{pumps} son idénticas; los valores son los de una sola bomba."
by_readings: Las lecturas del conjunto muestran que {pump} es la bomba más débil.
chart:
  onset: La aportación de {pump} se anula
  caption: Aportación de {pump}, con {pumps} en serie ({runs})
  piece: Aportación en serie (Medición {id})
  law: Flujo inverso a través de {pump}, predicción con banda
