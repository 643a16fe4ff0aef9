title: Aspiración y NPSH
sheet: Ensayo de aspiración ({run})
procedure: En el ensayo de aspiración se mantuvo el caudal mientras se reducía paso a paso la presión de entrada.
procedure_falling: En el ensayo de aspiración se redujo paso a paso la presión de entrada y se leyó el caudal en cada paso.
no_result: Como no se mantuvo el caudal y ninguna curva de la bomba corresponde al ensayo, este no muestra dónde empieza la cavitación ({run}).
over_flow:
  caption: NPSH3 frente al caudal
  shows: "En conjunto, los ensayos de aspiración dan el NPSH3 frente al caudal[[ ({table})]][[, representado en la {figures}]]."
  enough: A estos caudales, el NPSH disponible supera al NPSH3 en al menos {margin}; el margen es mínimo a {flow}.
  short: A {flow}, el NPSH disponible queda {margin} por debajo del NPSH3, por lo que allí la bomba cavita.
span: "{low} a {high}"
index:
  atm: atm
  vapour: v
  required: req
  reference: ref
symbol:
  npsh: Altura neta positiva de aspiración disponible
  required: NPSH requerido según la ficha técnica
  npsh3: NPSH con el que la altura ha caído un 3 %
  reference: Altura con el mayor NPSH de un ensayo de aspiración
  thoma: Número de cavitación de Thoma
  curve: Altura sin cavitación en un ensayo de aspiración
  drop: Caída de la altura
  p_atm: Presión atmosférica
  p_vapour: Presión de vapor
  inlet_height: Cota del manómetro de entrada sobre el eje
task:
  test_falling: la altura frente al NPSH y, a partir de ella, el NPSH3
  npsh: el NPSH disponible en cada lectura
  margin: el NPSH disponible en cada lectura y su margen respecto a la ficha técnica
  test: la altura frente al NPSH a caudal constante y, a partir de ella, el NPSH3
summary:
  npsh3: El ensayo de aspiración a {flow} da NPSH3 = {npsh3} ({run}).
  no_drop: >-
    En el ensayo de aspiración a {flow} la altura no llega a caer un 3 %, por lo que el NPSH3 está por debajo de
    {lowest} ({run}).
  short: >-
    El NPSH disponible cae por debajo del requerido por la ficha técnica {within}, por lo que la bomba puede cavitar.
  enough: En el intervalo de la ficha técnica, el NPSH disponible supera al requerido en al menos {margin} {within}.
conditions:
  lead: El NPSH se calcula a partir de la presión de entrada[[ según la {formula}]].
  barometer: La presión atmosférica era {p_atm} = {value}.
  assumed: No se anotó la presión atmosférica, por lo que se supone {p_atm} = {value}.
  water: La presión de vapor es la del agua a {temperature}, {p_vapour} = {value}.
  vapour: La presión de vapor indicada es {p_vapour} = {value}.
  no_velocity: >-
    No se indica el diámetro interior de la entrada, por lo que se omite la altura de velocidad y el NPSH resulta algo
    bajo.
  no_height: Se supone que el manómetro de entrada está a la cota del eje.
lowest: "{run}: el menor NPSH disponible es de {npsh}, a {flow}[[ ({table})]]."
scaled: >-
  El NPSH de la ficha técnica se convierte de {before} a {after} con el cuadrado de la velocidad de giro, lo cual es
  una aproximación.
enough: El margen respecto a la ficha técnica es mínimo a {flow}, donde vale {margin}.
marginal: Un margen menor que su incertidumbre no descarta la cavitación.
short:
  one: Una lectura no llega a lo que requiere la ficha técnica. Allí la bomba puede cavitar.
  other: >-
    Hay {count} lecturas que no llegan a lo que requiere la ficha técnica, por lo que allí la bomba puede cavitar.
shortfall: A {flow} faltan {margin}.
shortfall_beyond: A {flow} faltan más de {margin}.
unjudged:
  one: Una lectura no se valora, porque la ficha técnica no da el NPSH para su caudal.
  other: No se valoran {count} lecturas, porque la ficha técnica no da el NPSH para sus caudales.
caption: NPSH disponible ({run})
column:
  margin: Margen
  drop: Caída
  available: NPSH disponible
note:
  curve: "La caída se refiere a {H_ref}: la curva de la bomba al caudal de la fila, ajustada para pasar por la fila {row}."
  beyond: "{mark} Último valor de la ficha técnica; a este caudal, que es mayor, la bomba requiere más."
  drop: La caída se refiere a la altura de la fila {row}.
  corrected: El caudal, el NPSH y la altura están convertidos a la velocidad de giro de la medición.
test:
  falling: "{run}: en el ensayo de aspiración el caudal cambia de {first} a {last}[[ ({table})]]."
  curve: Por eso la altura se compara con el valor {H_ref} de la curva de la bomba al caudal de cada fila.
  there: Allí el caudal es de {flow}, y {H_ref} = {head}.
  caption: Altura y NPSH en el ensayo de aspiración ({run})
  reference: "{run}: en el ensayo de aspiración a {flow}, la altura con el mayor NPSH es {H_ref} = {head}[[ ({table})]]."
  npsh3: Ha caído un 3 % con NPSH3 = {npsh3}.
  no_drop: No llega a caer un 3 %, por lo que el NPSH3 está por debajo de la lectura más baja, {lowest}.
  thoma: El número de cavitación de Thoma es *σ* = {value}.
  required: Para este caudal, la ficha técnica da {required}.
uncertainty:
  curve: Si el caudal cambia, en el NPSH3 entran también su incertidumbre y la de la curva de la bomba.
  npsh: La incertidumbre del NPSH procede de los instrumentos y del redondeo de las lecturas. La presión atmosférica se considera exacta.
  npsh3: >-
    La altura no cae en línea recta, por lo que el NPSH3 puede estar en cualquier punto entre las dos lecturas que
    delimitan la caída. Su incertidumbre lo tiene en cuenta, y se reduciría con pasos más pequeños cerca de la caída.
calculation:
  npsh: "NPSH[[ según la {formula}]] para la {run}, fila {row}:"
  margin: "Margen respecto a la ficha técnica a {flow}:"
  npsh3: "NPSH3[[ según la {formula}]] para la {run}, entre las filas {first} y {second}:"
  thoma: "Número de cavitación de Thoma[[ según la {formula}]]:"
theory:
  curve: >-
    Si el caudal baja durante un ensayo de aspiración, la altura sube a lo largo de la curva de la bomba y oculta la pérdida
    por cavitación. La caída *δ* se refiere entonces a la altura {H_ref} de la curva al caudal de cada fila. El NPSH3, con
    el que alcanza el 3 %, se interpola entre la última lectura anterior (1) y la primera posterior (2):
  title: Cavitación y NPSH
  npsh: >-
    Cuando la presión en la entrada del rodete baja hasta la presión de vapor, se forman burbujas que implosionan más
    adelante. Esta cavitación reduce la altura y erosiona el rodete. La altura neta positiva de aspiración (NPSH)
    indica cuánto supera la altura total en la entrada a la correspondiente a la presión de vapor:
  terms: >-
    Aquí {p_in} es la presión relativa y {v_in} la velocidad en la entrada, {p_atm} la presión atmosférica y
    {p_vapour} la presión de vapor.
  height: El manómetro de entrada está a una cota {z_in} sobre el eje.
  water: La presión de vapor del agua se obtiene de su temperatura con la ecuación de Wagner y Pruss (1993).
  margin: >-
    El NPSH disponible debe superar el valor {NPSHr} que requiere el fabricante; es habitual un margen de al menos 0,5
    m. Entre los puntos de la ficha técnica, {NPSHr} se interpola linealmente.
  test: >-
    En un ensayo de aspiración se mantiene el caudal y se reduce la presión de entrada. El NPSH3 es el NPSH con el que
    la altura ha caído un 3 % respecto a su valor {H_ref} con el mayor NPSH (ISO 9906). Se interpola entre la última
    lectura antes de la caída (1) y la primera después de ella (2):
  thoma: "El número de cavitación de Thoma relaciona el NPSH3 con la altura:"
chart:
  caption_tests: NPSH disponible y NPSH3 frente al caudal ({runs})
  caption_npsh3: NPSH3 frente al caudal ({runs})
  test_curve: Altura frente al NPSH en el ensayo de aspiración con caudal variable ({runs})
  curve: Curva de la bomba al mismo caudal
  available: NPSH disponible
  required: NPSH requerido (ficha técnica)
  caption: NPSH disponible ({runs})
  caption_sheet: NPSH disponible y requerido ({runs})
  test: Altura frente al NPSH en el ensayo de aspiración a {flow} ({runs})
  reference: Altura con el mayor NPSH
  limit: 3 % menos
finding:
  below: A {flow}, la curva de la bomba se midió con un NPSH de {npsh}, pero el ensayo de aspiración da NPSH3 = {npsh3}.
  beyond: >-
    El caudal del ensayo de aspiración cambia de {first} a {flow} en la fila {row} y sale del intervalo en el que se conoce
    la curva de la bomba. La caída se refiere a una curva extrapolada.
  beyond_remedy: Mida la curva de la bomba en todos los caudales del ensayo.
  risk: En la fila {row}, a {flow}, el NPSH disponible es de {npsh}, pero la ficha técnica requiere {required}.
  risk_beyond: >-
    En la fila {row}, a {flow}, el NPSH disponible es de {npsh}, pero la ficha técnica ya requiere {required} a un
    caudal menor.
  risk_rows: Es demasiado bajo en las filas {rows}.
  risk_cause: Allí la bomba puede cavitar, lo que reduce su altura.
  risk_cause_remedy: Compruebe si la tubería de aspiración está estrangulada u obstruida, o si el nivel del agua es bajo.
  outlier: "Ensayo de aspiración, fila {row}: la altura de {head} queda lejos de las demás filas, que admiten allí {expected} (límite ±{limit})."
  boiling: La fila {row} da una presión absoluta de entrada de {absolute}, inferior a la presión de vapor de {vapour}.
  boiling_remedy: Compruebe el signo y la unidad de la lectura, el barómetro y la temperatura.
  few:
    one: >-
      El ensayo de aspiración tiene una fila utilizable, pero necesita al menos {needed} para mostrar dónde cae la
      altura.
    other: >-
      El ensayo de aspiración tiene {count} filas utilizables, pero necesita al menos {needed} para mostrar dónde cae
      la altura.
  no_head: En la fila {row} del ensayo de aspiración la bomba no da altura, aunque allí el NPSH es máximo.
  no_head_remedy: Compruebe si los manómetros están intercambiados.
  flow: >-
    En la fila {row} del ensayo de aspiración el caudal es de {flow}, frente a {first} al principio. La altura también
    varía con el caudal, por lo que el resultado es dudoso.
  flow_remedy: Mantenga el caudal con la válvula de impulsión, o mida también la curva de esta bomba a la misma velocidad de giro.
  recovers: >-
    En la fila {row} del ensayo de aspiración la altura ha caído un {drop}, pero se recupera con un NPSH menor. El
    NPSH3 se toma en esta primera caída y puede ser demasiado alto.
  recovers_remedy: Compruebe la fila.
  barometer: >-
    No se indica la lectura del barómetro, por lo que el NPSH se calcula para 1013,25 hPa. A 500 m sobre el nivel del
    mar, resulta así unos 0,6 m demasiado alto.
  barometer_us: No se indica la lectura del barómetro, por lo que el NPSH se calcula para 14,696 psi. A 1000 ft sobre el nivel del mar, resulta así unos 1,2 ft demasiado alto.
  barometer_remedy: Indique en `test.barometer` la presión atmosférica del laboratorio, por ejemplo 965 hPa.
