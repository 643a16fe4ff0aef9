range: Las {number} lecturas analizadas[[ ({table})]] van de {low} a {high}.
excluded:
  one: Se excluye la fila {rows}.
  other: Se excluyen las filas {rows}.
excluded_many: Se excluyen {number} filas.
left_out:
  one: Se omite una fila porque no es un punto de la curva de la bomba[[ ({section})]].
  other: Se omiten {count} filas porque no son puntos de la curva de la bomba[[ ({section})]].
suspects:
  one: La fila {rows} se aparta notablemente de las demás[[ ({section})]], pero entra en el ajuste.
  other: Las filas {rows} se apartan notablemente de las demás[[ ({section})]], pero entran en el ajuste.
corrected: Las lecturas se convierten a una misma velocidad de giro[[ según la {formula}]].
none: "Las lecturas no dan una curva: hacen falta al menos dos caudales distintos."
model:
  controlled: una curva de bomba regulada
  linear: una recta
  quadratic: una parábola
  cubic: un polinomio de tercer grado
  power: una función potencial
  spline: un spline
fit: La curva ajustada es {model}; la desviación de las lecturas es de {rms} (media cuadrática).
exact: La curva ajustada es {model} y pasa por todas las lecturas.
unchecked: La curva es {model}. No hay lecturas suficientes para comprobarla ni para indicar su incertidumbre.
equation: "Con {V} en {flow_unit} y {Δp} en {dp_unit}, de {low} a {high}:"
support: La {table} recoge puntos de esta curva.
support_caption: Puntos de la curva ajustada ({run})
straight: Fuera de este intervalo, la curva se prolonga en línea recta.
not_falling: >-
  La curva no desciende al aumentar el caudal, como lo hace la de una bomba. Por eso no se prolonga ni se sigue
  analizando.
shutoff: A caudal nulo da {Δp}~0~ = {dp}.
no_shutoff: No se indica el valor a caudal nulo porque, al extrapolarlo, su incertidumbre sería mayor que el propio valor.
runout: La curva alcanza {Δp} = 0 con {V} = {flow}.
extrapolated: "{value} (valor extrapolado)"
hump: >-
  La curva tiene un máximo de {dp} a {flow}; donde a un valor de {Δp} le corresponden dos caudales, se toma la rama
  descendente.
operating:
  point: La curva del sistema corta a la curva medida en el punto de funcionamiento, con {point}.
  none: La curva del sistema y la curva medida no se cortan, por lo que no hay punto de funcionamiento.
predicted:
  point: Con la curva del sistema cabe esperar un punto de funcionamiento en {point}.
  none: La curva del sistema y la curva prevista no se cortan, por lo que no cabe esperar un punto de funcionamiento.
  ends: La curva prevista parte de {Δp}~0~ = {dp} a caudal nulo y alcanza {Δp} = 0 con {V} = {flow}.
beyond: Este punto está en el tramo extrapolado de la curva.
system_only: >-
  Se conoce la curva del sistema, pero ninguna curva de la bomba, por lo que no puede darse un punto de
  funcionamiento.
origin:
  run: para {pump}, la curva de la Medición {id}
  run_twin: para {pump}, la curva de la bomba idéntica {twin} de la Medición {id}
  sheet: para {pump}, la curva de la ficha técnica
  sheet_twin: para {pump}, la curva de la ficha técnica de la bomba idéntica {twin}
  scaled: convertida desde {speed}[[ según la {formula}]]
values: Lecturas ({run})
in_doubt: >-
  La comprobación ha encontrado un error en esta medición[[ ({section})]]; sus resultados deben tomarse con reserva.
same_model: Cada curva ajustada es {model}[[ ({table})]].
models: La curva ajustada es {models}[[ ({table})]].
model_in: "{model} {within}"
corrected_in: Las lecturas {within} se convierten a una misma velocidad de giro[[ según la {formula}]].
values_in: Las lecturas con sus incertidumbres figuran en el {section}.
equations_caption: Curvas ajustadas
ends_caption: Valor a caudal nulo y caudal máximo de las curvas medidas
results_caption: Valor a caudal nulo, caudal máximo y punto de funcionamiento de las curvas medidas
span: "{first} a {last}"
below: véase el texto
column:
  count: Puntos
  range: Medido
  equation: Ecuación
  valid: Validez
  rms: RMS
note:
  units: >-
    En las ecuaciones, {V} va en {flow_unit} y {Δp} en {dp_unit}. RMS es la media cuadrática de las desviaciones de
    las lecturas respecto a la curva.
  straight: Fuera de su intervalo de validez, cada curva se prolonga en línea recta.
  runout: "Subíndice max: donde la curva alcanza {Δp} = 0."
  no_uncertainty: No hay lecturas suficientes {within} para indicar una incertidumbre.
readings_in: Las lecturas figuran en la {table}.
stated_in:
  both: La {table} recoge el valor a caudal nulo y el punto de funcionamiento.
  shutoff: La {table} recoge el valor a caudal nulo.
  operating: La {table} recoge el punto de funcionamiento.
