title: Revisión de las entregas
tally:
  one: "1 grupo: {parts}."
  other: "{count} grupos: {parts}."
count:
  ok: "{count} en orden"
  not_compared: "{count} sin observaciones, pero sin comparar"
  warning: "{count} con advertencias"
  error: "{count} con errores"
  unreadable: "{count} sin poder leerse"
with_plan: El banco de ensayo y las mediciones exigidas son los de {name}.
made: Comprobado con labreport {version}. Una observación es un motivo para preguntar, no una calificación.
status:
  ok: en orden
  not_compared: sin comparar
  warning: advertencia
  error: error
  unreadable: ilegible
column:
  number: N.º
  submission: Grupo y archivos
  file: Archivo
  group: Grupo
  authors: Autores
  date: Fecha del ensayo
  rig: Banco de ensayo
  status: Valoración
  errors: Errores
  warnings: Advertencias
  codes: Observaciones
  messages: Detalles
  students: Entregado por
  files: Todos los archivos
  done: Mediciones realizadas
  required: Mediciones exigidas
  mark: Calificación
result:
  shutoff: "{symbol} a caudal nulo"
  flow: caudal de funcionamiento
  dp: "{symbol} de funcionamiento"
  pump_efficiency: rendimiento máximo de la bomba
  overall_efficiency: rendimiento global máximo
role:
  reviewed: "{name} (revisado)"
  copy: "{name} (copia)"
  earlier: "{name} (versión anterior)"
  unreadable: "{name} (ilegible)"
  other: "{name} (sin comprobar)"
setting:
  pump: bomba
  at_speed: "{pumps} a {speed}"
measurements:
  one: Medición {ids}
  other: Mediciones {ids}
number: N.º {number}
no_group: Archivos sin grupo
archive: Archivo histórico
difference: Diferencia
skipped:
  one: "Se ha omitido 1 archivo que no pertenece a ningún grupo:"
  other: "Se han omitido {count} archivos que no pertenecen a ningún grupo:"
of_each: Observaciones de cada grupo
of_class: Observaciones sobre varios grupos
diagrams: Curvas de todos los grupos
common: >-
  Esta observación aparece en {count} de {all} grupos, lo que apunta al banco de ensayo o al enunciado. Solo se indica
  aquí. Por ejemplo:
common_mark: Al menos la mitad de la clase tiene esta observación.
common_note: "Esta nota aparece en {count} de {all} grupos. Solo se indica aquí. Por ejemplo:"
more:
  one: Hay una observación más en review.csv.
  other: Hay {count} observaciones más en review.csv.
curves:
  one: 1 curva
  other: "{count} curvas"
slip: "{name} (valor atípico o gran dispersión)"
others: otros grupos
median: mediana de los grupos
explained: dentro de instrumentos y dispersión
reference: referencia
apart: "Se apartan del resto: {names}."
unreadable:
  document: "No se ha entregado ni un protocolo (.yaml) ni un PDF de labreport, solo: {cause}."
  empty: Aquí no se ha entregado nada.
  zip_limit: El archivo ZIP supera el límite de {entries} entradas, {megabytes} MB descomprimidos o {depth} niveles.
  zip_damaged: El archivo ZIP está dañado o no puede abrirse.
  member: >-
    Esta entrada del archivo ZIP está dañada, cifrada o comprimida de forma inusual, es demasiado grande o tiene una
    ruta no permitida.
  overdue: El análisis se ha detenido tras {seconds} segundos.
  crashed: El análisis se ha interrumpido, quizá por falta de memoria.
  failed: El análisis ha fallado ({cause}). «labreport check» da detalles sobre este archivo.
no_readings: El protocolo no contiene lecturas. Todos los resultados que muestra son predicciones.
too_smooth:
  one: >-
    Las lecturas de la Medición {ids} están sobre una curva suave hasta su última cifra. Las lecturas de un
    instrumento suelen dispersarse más; este aspecto lo tienen los valores suavizados, calculados o tomados de un
    diagrama.
  other: >-
    Las lecturas de las Mediciones {ids} están sobre curvas suaves hasta su última cifra. Las lecturas de un
    instrumento suelen dispersarse más; este aspecto lo tienen los valores suavizados, calculados o tomados de un
    diagrama.
not_compared:
  few:
    one: >-
      La Medición {ids} no se ha comparado con la clase, porque menos de {fewest} grupos indican este banco con estas
      bombas y velocidades de giro.
    other: >-
      Las Mediciones {ids} no se han comparado con la clase, porque menos de {fewest} grupos indican este banco con
      estas bombas y velocidades de giro.
  flows:
    one: >-
      La Medición {ids} no se ha comparado con la clase, porque no hay suficientes grupos con lecturas a sus caudales.
    other: >-
      Las Mediciones {ids} no se han comparado con la clase, porque no hay suficientes grupos con lecturas a sus
      caudales.
plan:
  rig_supplied: Falta el archivo del banco de ensayo que nombra el protocolo, por lo que se ha utilizado el del plan.
  missing_run: La Medición {id} del plan no tiene lecturas aquí ({setting}).
  few_readings:
    one: Aquí cuenta una lectura, y el plan pide al menos {least}.
    other: Aquí cuentan {count} lecturas, y el plan pide al menos {least}.
  no_text: Falta el apartado «{title}», que pide el plan.
  no_own_text: El plan pide el apartado «{title}», que apenas tiene palabras propias.
  text_remedy: Escríbalo en {place}.
  differs:
    one: La curva de la Medición {ids} difiere de la referencia del plan.
    other: Las curvas de las Mediciones {ids} difieren de la referencia del plan.
  above: A {flow}, la Medición {id} queda {gap} por encima de ella.
  below: A {flow}, la Medición {id} queda {gap} por debajo de ella.
rig:
  differs: "El banco de ensayo difiere del que indica el plan: {differences}."
  changed: "{key} es «{ours}» en lugar de «{theirs}»"
  absent: falta {key} («{theirs}»)
  added: "{key} («{ours}») no está en el plan"
  more:
    one: y una diferencia más
    other: y {count} diferencias más
  judged: Las lecturas se han valorado con los instrumentos del plan.
  recalculated: Los resultados se han calculado con los instrumentos, las constantes y las fórmulas del plan, por lo que pueden diferir de los del protocolo.
  differs_remedy: Copie {places} del plan.
  other: "{label} difiere"
  label:
    accuracy: la exactitud del instrumento de «{name}»
    resolution: la resolución del instrumento de «{name}»
    range: el rango del instrumento de «{name}»
    inlet_diameter: el diámetro en la toma de aspiración
    outlet_diameter: el diámetro en la toma de impulsión
    height: el desnivel entre los manómetros
    inlet_height: la altura del manómetro de aspiración
    constant: la constante {name}
    formula: la fórmula de {name}
    table: la tabla de calibración {name}
    piping: el trazado de las tuberías
    name: el nombre del banco
    speeds: la lista de velocidades de {name}
    same_as: la bomba idéntica a {name}
    branch_loss: la pérdida en el ramal de {name}
    check_valve: la indicación sobre la válvula de retención de {name}
    impeller: el diámetro del rodete de {name}
    impeller_law: la ley para otros rodetes de {name}
    motor_efficiency: el rendimiento del motor de {name}
    motor_power: la potencia del motor de {name}
    curve: la curva de catálogo de {name}
    guarantee: el punto de garantía de {name}
  overrides: Las constantes y fórmulas que define una medición o una tabla se han usado tal cual, y sus resultados dependen de ellas.
  overrides_remedy: Copie del plan los valores de {places}, salvo que los haya determinado usted.
pdf:
  stored:
    one: "Un resultado guardado no se deduce del protocolo adjunto (unidades del SI): {places}."
    other: >-
      Hay {count} resultados guardados que no se deducen del protocolo adjunto (unidades del SI), entre ellos:
      {places}.
  printed:
    one: "Una fila impresa no concuerda con los datos del PDF: {places}."
    other: "Hay {count} filas impresas que no concuerdan con los datos del PDF, entre ellas: {places}."
  corrected:
    one: "Un resultado principal difiere del actual: {places}."
    other: "Hay {count} resultados principales que difieren de los actuales, entre ellos: {places}."
  value: "{name} es {theirs} en lugar de {ours}"
  row: «{table}» muestra «{theirs}» en lugar de «{ours}»
  no_row: en «{table}» falta «{ours}»
  malformed: los resultados están incompletos
  remedy: >-
    El PDF se modificó después o se generó con una plantilla propia. «labreport build» genera a partir de este PDF el
    informe que corresponde a su protocolo.
  version: El PDF se generó con labreport {theirs} y se ha vuelto a analizar con la versión {ours}.
  pages:
    one: Otro programa ha dibujado o escrito en la página {pages} después de generarse el informe. Lo que muestra puede no ser lo que contiene el protocolo.
    other: Otro programa ha dibujado o escrito en las páginas {pages} después de generarse el informe. Lo que muestran puede no ser lo que contiene el protocolo.
  pages_remedy: Haga el cambio en el protocolo y vuelva a generar el informe.
mistake:
  column: «{name}»
  unit: "{runs}: Los números de {names} están probablemente en {meant}, pero figuran en {typed}. Leídos en {meant}, encajan con este banco."
  too_large: "{runs}: Los valores de {names} son unas {typed} veces mayores que los de este banco. Probablemente hay una unidad errónea."
  too_small: "{runs}: Los valores de {names} son unas {typed} veces menores que los de este banco. Probablemente hay una unidad errónea."
  columns: "{runs}: Las columnas {names} están probablemente intercambiadas. Al revés, encajan con este banco."
  absolute: "{runs}: Los números de {names} son probablemente presiones absolutas, pero figuran como presiones manométricas."
  sign: "{runs}: Los números de {names} tienen probablemente el signo cambiado. Esta presión baja al aumentar el caudal."
  minus: "{runs}: Probablemente falta el signo menos en los números de {names}. En este banco, esa presión baja de la atmosférica."
  pumps: "{runs}: Las bombas {names} están probablemente intercambiadas. Las lecturas de cada una encajan con la otra."
  setting: "{runs}: Las lecturas no encajan con el ajuste indicado, pero sí con otro ({meant})."
  follows: En ese caso, los resultados que dependen de ello son erróneos, y se omiten las observaciones sobre ellos.
  columns_remedy: Compare {places} con sus notas y con las escalas, y corrija el encabezado o los números.
  settings_remedy: Compare `pumps` y `arrangement` con sus notas, y corríjalos.
copied_text:
  section: el apartado «{name}»
  answer: la respuesta a la tarea «{name}»
  working: el desarrollo de la tarea «{name}»
  pair: "{first} y {second} tienen la misma redacción en {place} ({same} de {all} palabras): «{quote} …»."
  picture: "{first} y {second} tienen la misma imagen en {place}."
  causes: También ocurriría si escribieron juntos o citaron la misma fuente; pregúnteles.
  feedback: Parte de su texto tiene la misma redacción que otro protocolo. Explique a su docente cómo se escribió.
earlier:
  seen: Este trabajo puede ser de un curso anterior.
  old: Lleva fecha del {date}, muy anterior a los días de ensayo de este curso.
  authors: Quien lo ha entregado no figura entre sus autores.
  archived: Ya está en el archivo histórico.
copied:
  pair: >-
    Las lecturas de {first} y {second} se parecen más de lo que explican la dispersión y la resolución ({details}).
    Con {rows} lecturas, esto ocurre por azar menos de una vez cada {odds} pares de grupos.
  identical: "{first} y {second} han entregado el mismo protocolo."
  archived: "{name} del archivo histórico"
  more: En total, {count} protocolos están relacionados de este modo.
  equal: iguales
  flows: iguales salvo en el caudal
  shifted: desplazadas en {shift}
  scaled: multiplicadas por cerca de {factor}
  partly: "{equal} de {rows} lecturas iguales"
  causes: También ocurriría si midieron juntos o si se repartió un conjunto de datos; pregúnteles.
  feedback:
    one: >-
      Las lecturas de la Medición {ids} se parecen a las de otro protocolo más de lo que explica la dispersión.
      También ocurriría al medir juntos. Explique a su docente cómo se obtuvieron.
    other: >-
      Las lecturas de las Mediciones {ids} se parecen a las de otro protocolo más de lo que explica la dispersión.
      También ocurriría al medir juntos. Explique a su docente cómo se obtuvieron.
differs:
  class:
    one: "{name} difiere de los demás grupos en la Medición {ids}."
    other: "{name} difiere de los demás grupos en las Mediciones {ids}."
  above: A {flow}, la Medición {id} queda {gap} por encima de la mediana de {groups} grupos.
  below: A {flow}, la Medición {id} queda {gap} por debajo de la mediana de {groups} grupos.
  limit: Los instrumentos y la dispersión explican hasta {limit}.
  split: >-
    La clase se divide en dos: {count} grupos coinciden en este lado y {others} en el otro. Las lecturas por sí solas
    no permiten saber qué lado es el correcto.
  causes: Compruebe el escalón de velocidad, las válvulas, la purga, el cero y las unidades.
values:
  title: Resultados de todos los grupos
  median: Mediana
  plan: Plan
  differs: "{name} difiere de los demás grupos."
  class: "{name} vale {own}, y la mediana de otros {groups} grupos es {true}; los instrumentos y la dispersión explican una diferencia de hasta {limit}."
  reference: "{name} vale {own}, y la referencia del plan es {true}; los instrumentos y la dispersión explican una diferencia de hasta {limit}."
  hidden: "Estos resultados difieren de la referencia del plan: {names}."
  causes: Compruebe las lecturas, sus unidades, los ceros y las constantes.
  not_compared: "Estos resultados no se han comparado con la clase, porque menos de {fewest} grupos los tienen para este banco de ensayo: {names}."
tables:
  no_readings: El protocolo no contiene lecturas.
  missing: La tabla «{title}» del plan no tiene lecturas aquí.
  missing_groups: La tabla «{title}» no tiene filas para {names}, que pide el plan.
  few_readings:
    one: En la tabla «{title}» cuenta una fila, y el plan pide al menos {least}.
    other: En la tabla «{title}» cuentan {count} filas, y el plan pide al menos {least}.
  equal_rows: "tabla «{title}»: {equal} de {rows} filas iguales"
  alike_column: "tabla «{title}»: columna {column} casi igual, desplazada o multiplicada"
  feedback: Las lecturas de la tabla «{title}» se parecen a las de otro protocolo más de lo que explica la dispersión. También ocurriría al medir juntos. Explique a su docente cómo se obtuvieron.
feedback:
  title: Comentarios para {name}
  you: Su protocolo
  file: Se ha revisado el archivo {name}.
  done:
    one: Contiene una medición con lecturas.
    other: Contiene {count} mediciones con lecturas.
  required:
    one: El enunciado pide una.
    other: El enunciado pide {count}.
  findings: Observaciones
  none: La comprobación no ha encontrado nada que señalar.
  more:
    one: «labreport check» muestra una observación más.
    other: «labreport check» muestra {count} observaciones más.
  curves: Sus curvas y las de la clase
  curve: su curva
  made: >-
    Comprobado con labreport {version}. Esta hoja no es una calificación, y no se ha valorado la redacción de su
    informe.
  written:
    one: 1 hoja de comentarios guardada en {path}
    other: "{count} hojas de comentarios guardadas en {path}"
missing:
  message: No existe ese archivo o carpeta.
  fix: Compruebe la ruta.
nothing:
  message: Aquí no hay ninguna entrega.
  fix: Indique protocolos (.yaml), PDF de labreport, o carpetas y archivos ZIP que los contengan.
occupied:
  message: Este archivo es una entrega, y la revisión lo sobrescribiría.
  fix: Indique otra carpeta tras -o o --feedback.
