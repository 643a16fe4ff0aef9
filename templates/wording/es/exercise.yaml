task:
  one: Tarea «{id}» ({points} punto)
  other: Tarea «{id}» ({points} puntos)
quoted: «{id}»
finding: 'Tarea «{id}»: {message}'
hint: 'Pista: {hint}'
least_words: Al menos {least} palabras.
right: Es correcto.
by_hand: Lo califica el docente.
points: 'Puntos hasta ahora: {points} de {of}.'
points_by_hand: 'Puntos que aún debe calificar el docente: {points}.'
waiting: Las tablas y curvas calculadas aparecen cuando todos los valores son correctos.
solved: Todos los valores son correctos.
solution: 'Solución para estas lecturas: {value}; tolerancia {tolerance}.'
no_solution: El plan no tiene lecturas propias para esto.
withheld: '[aún no disponible]'
ask:
  value: 'Calcule: {label}.'
  read_off: 'Determine a partir de sus curvas: {label}.'
  uncertainty: 'Calcule la incertidumbre expandida para el 95 %: {label}.'
  section: Redacte la sección «{title}».
status:
  right: correcto
  wrong: aún no correcto
  follow_through: error arrastrado
  open: pendiente
  by_hand: por calificar
open:
  no_readings: Sus lecturas aún no dan este valor. Compruebe que están la medición, la fila y sus columnas.
  no_table: Sus lecturas aún no dan este valor. Compruebe que la tabla tiene las filas y columnas necesarias y que sus grupos se llaman como en la tarea.
  no_answer: Aún no hay respuesta.
  no_question: Aún no hay respuesta.
  no_section: Esta sección aún no está redactada.
  too_short:
    one: El texto tiene una palabra y necesita al menos {least}.
    other: El texto tiene {count} palabras y necesita al menos {least}.
  no_working: El valor contará cuando añada el desarrollo, como texto o como foto.
  working_missing: Añada el desarrollo, como texto o como foto.
  not_a_number: Aquí se espera un número con su unidad. Las palabras y los pasos del cálculo van en el desarrollo.
  no_unit: El número no tiene unidad y no se puede comprobar. Escriba una unidad detrás, por ejemplo {usual}.
  unknown_unit: «{unit}» no es una unidad conocida. Escriba solo el número y el símbolo de una unidad, por ejemplo {usual}.
wrong:
  unknown: Esto no se deduce de sus lecturas. Convierta primero todo a unidades SI y repase los pasos.
  wrong_kind: «{unit}» mide una magnitud distinta de la pedida. Lleve las unidades en su fórmula y vea cuál resulta.
  head_or_pressure: «{unit}» no corresponde aquí. Una altura es una longitud y un incremento de presión es una presión. ¿Cuál se pide y cómo se obtiene una de la otra?
  unit: Parece un error de unidades. ¿Convirtió cada valor a unidades SI antes de sustituirlo, y el resultado a la unidad que indica?
  sign: Parece un error de signo. Compruebe qué valor se resta de cuál y qué sentido cuenta como positivo.
  sign_inlet: Parece un error de signo. ¿Está la presión de entrada por encima o por debajo de la atmosférica, y cómo entra en su fórmula?
  sign_height: Parece un error de signo. Compruebe cómo entra la altura de los manómetros en su fórmula.
  sign_velocity: Parece un error de signo. Compruebe cómo entran las velocidades en su fórmula.
  velocity: 'Parece faltar un término. El fluido también tiene energía cinética: ¿tiene en cuenta su fórmula la velocidad en las tomas?'
  height: Parece faltar un término. Fíjese en la altura a la que se miden las presiones.
  both_terms: 'Parecen faltar términos. La ecuación de Bernoulli tiene tres formas de energía: ¿cuáles contiene su fórmula?'
  motor: Parece faltar un paso. ¿Qué hay entre la potencia que el motor toma de la red y la potencia en el eje?
  static: Parece faltar un término. ¿Qué exige esta instalación incluso cuando no hay caudal?
  other_row: Esto parece proceder de otra fila. Las filas se cuentan desde 1, en el orden en que las escribió.
  other_group: Esto parece corresponder a otro grupo de filas. Compruebe cuál nombra la tarea.
  other_measurement: Esto parece proceder de otra medición. Compruebe cuál indica la tarea.
  follow_through:
    one: Esto se deduce correctamente de su respuesta a {tasks} y obtiene sus puntos. Corrija primero esa respuesta y repita después este cálculo.
    other: Esto se deduce correctamente de sus respuestas a {tasks} y obtiene sus puntos. Corríjalas primero y repita después este cálculo.
seen:
  duty-unreachable: Las curvas de la bomba no dan ninguna potencia para este caudal del perfil de carga.
  rows:
    one: Fila {rows}
    other: Filas {rows}
  pairs:
    one: Punto {rows} de la instalación
    other: Puntos {rows} de la instalación
  outlier: Una lectura queda muy lejos de las demás y probablemente está mal leída o mal escrita.
  out-of-range: Una lectura está fuera del rango de su instrumento.
  implausible-value: Estas lecturas dan un resultado imposible para una bomba así. Probablemente una unidad es incorrecta.
  efficiency-mismatch: Los rendimientos de la tabla no concuerdan con las demás columnas.
  poor-fit: Las lecturas se dispersan mucho respecto a cualquier curva suave.
  rising-curve: Las lecturas no descienden con el caudal, como ocurre en una bomba.
  system-points-disagree: Los puntos de la instalación no están sobre una misma curva.
  unsteady-suction-test: El ensayo de aspiración no fue estable.
  differs-from-reference: Las lecturas difieren de lo que suele dar este banco.
  remedy: Compare los valores y sus unidades con sus notas antes de calcular.
refused:
  unknown: La tarea «{id}» pide «{typed}», que no es el nombre de un valor.
  unknown_fix: La orden «labreport placeholders» muestra los nombres.
  absent: La tarea «{id}» pide «{typed}», que las mediciones del plan no dan.
  absent_fix: Añada las lecturas necesarias o elija un valor que muestre «labreport placeholders».
  no_uncertainty: La tarea «{id}» pide «{typed}», pero ese valor no tiene incertidumbre.
  no_uncertainty_fix: Indique la exactitud de los instrumentos en rig.instruments.
column:
  task: Tarea
  answer: Respuesta
  solution: Solución
  status: Comprobación
  points: Puntos
  of: Posibles
report:
  title: Tareas
  lead: labreport ha comprobado cada valor con las lecturas de este informe[[ ({table})]].
  caption: Tareas y puntos
  task:
    one: Tarea {number} ({id}), {points} punto
    other: Tarea {number} ({id}), {points} puntos
  see: Véase {section}.
  working: 'Desarrollo:'
  answer: 'Respuesta:'
  notes: 'Notas:'
  check: 'Comprobación de labreport:'
  photo: Desarrollo a mano
  points_title: Puntos medidos
  points_caption: Puntos medidos
  withheld: Los puntos se han dibujado a partir de las lecturas, sin curva.
  results_title: Diagramas y tablas
  shown: labreport los ha calculado a partir de las lecturas. La cifra tras ± es la incertidumbre expandida para el 95 %.
declaration:
  own:
    one: Declaro que las lecturas, las respuestas, los desarrollos y mis textos son trabajo propio y que he indicado todas las fuentes utilizadas.
    other: Declaramos que las lecturas, las respuestas, los desarrollos y nuestros textos son trabajo propio y que hemos indicado todas las fuentes utilizadas.
  readings: Las tareas y la descripción del banco proceden del plan del docente. El programa labreport {version} ha comprobado los valores, ha dibujado los puntos medidos y ha generado el texto estándar
    sobre montaje, procedimiento y hallazgos.
  calculated: Las tareas y la descripción del banco proceden del plan del docente. El programa labreport {version} ha comprobado los valores, ha calculado los diagramas y las tablas y ha generado el texto
    estándar sobre montaje, procedimiento y hallazgos.
  always: Sus resultados eran visibles mientras se resolvían las tareas.
given:
  caption: Valores dados
  name: Magnitud
  value: Valor
  motor: Rendimiento del motor de {pump}
  static: Componente estática del sistema ({run})
  barometer: Presión atmosférica
