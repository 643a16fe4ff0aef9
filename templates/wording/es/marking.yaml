missing: "Sin entrega: {names}."
no_hand_in: sin entrega
unserved_row: "Ninguna entrega corresponde a la fila de {name} ({id})."
misfit: "La entrega de {name} no corresponde a ninguna fila de {roster}, o corresponde a varias."
misfit_team: "No está claro qué equipo de {roster} entregó {name}."
refused:
  roster_misfit:
    message: La lista no corresponde a las entregas, por lo que no se ha asignado ninguna calificación.
    fix: Descargue de nuevo la lista y las entregas, de la misma tarea y con el mismo filtro. Con una lista propia, dé a cada carpeta el nombre que su estudiante o grupo tiene en ella.
  roster_unreadable:
    message: Esta lista no se puede leer.
    fix: Indique el archivo CSV tal como lo escribió la plataforma. Guarde antes un libro de cálculo como CSV.
  roster_empty:
    message: Esta lista no tiene estudiantes.
    fix: Descárguela de nuevo sin filtro.
  roster_unknown:
    message: Esto no es la hoja de calificaciones de Moodle en español, inglés o alemán, ni el libro de calificaciones de Canvas, ni el archivo de estado de ILIAS.
    fix: Descargue de nuevo la lista. Una lista propia necesita la columna «Nombre», y puede tener «ID» y «Grupo».
  roster_assignment:
    message: "No está claro qué columna del libro de calificaciones hay que rellenar. Sus tareas son: {names}."
    fix: Indique una por su título o su número (--assignment).
  roster_ragged:
    message: Esta fila tiene {count} celdas, pero el encabezado tiene {width}.
    fix: Descargue de nuevo la lista y no la edite.
  roster_twice:
    message: "{id} figura dos veces en la lista."
    fix: Deje una sola fila por estudiante. Los nombres iguales necesitan una columna «ID».
  roster_no_id:
    message: Esta fila no indica de quién es.
    fix: Rellene sus primeras columnas o descargue de nuevo la lista.
  roster_maximum:
    message: La lista no indica una calificación máxima.
    fix: Fije los puntos de la tarea en la plataforma y descargue de nuevo la lista.
  marks_damaged:
    message: Las calificaciones no se pueden leer ({cause}). El archivo no se ha modificado.
    fix: Repárelo o restaure una copia. Para empezar de nuevo, elija otra carpeta.
  marks_newer:
    message: Estas calificaciones son de una versión más reciente de labreport. El archivo no se ha modificado.
    fix: Actualice labreport.
  marks_busy:
    message: Otro programa bloquea las calificaciones desde hace {seconds} segundos; este cambio no se ha guardado.
    fix: Inténtelo de nuevo.
  points:
    message: Los puntos deben ser un número de 0 a {maximum}.
    fix: Corrija el número.
  gone:
    message: Esta entrada ya no existe; el cambio no se ha guardado.
    fix: Vuelva a cargar la página.
  comment_changed:
    message: Este comentario se ha modificado en otra ventana; su texto no se ha guardado.
    fix: Copie su texto y vuelva a cargar la página.
  split_without_row:
    message: Por separado, {name} no pertenecería a nadie de la lista.
    fix: Dé al archivo o a la carpeta el nombre de su estudiante y vuelva a leer las entregas.
  without_exercise:
    message: Esta clase se calificó con las tareas de un ejercicio, que ahora faltan. No se ha asignado ninguna calificación.
    fix: Indique de nuevo el plan (--plan).
  roster_is_output:
    message: Las calificaciones sobrescribirían esta lista.
    fix: Indique la lista tal como se descargó, o elija otra carpeta tras -o.
one_mark: Calificación global
task: Tarea «{id}»
earlier_row: no está en esta revisión
kept_copy: "No se han podido leer las notas de la tabla anterior, que se conserva como {path}."
column: {number: N.º, group: Grupo, id: ID, name: Nombre, points: Puntos, of: Máximo, comment: Comentario, task: Tarea y comentarios}
sheet:
  total: "Puntos: {points} de {of}"
  grade: "Calificación: {grade}"
  unfinished: La calificación aún no está terminada.
  answer: "Su respuesta: {answer}"
  overruled: Su docente ha fijado estos puntos.
  made: Generado con labreport {version}.
  too-smooth: Sus lecturas se dispersan menos de lo habitual en valores medidos. Explique a su docente cómo se obtuvieron.
  pages-changed: Su PDF se modificó después de generarlo. Explique a su docente qué se cambió.
  pdf-mismatch: Su PDF no coincide con los datos que contiene. Explique a su docente cómo se generó.
  suspicion: Su docente tiene una pregunta sobre cómo se elaboró este trabajo. Póngase en contacto.
steps:
  moodle_grades: En la lista de entregas de la tarea, elija subir la hoja de calificaciones y suba grades.csv con UTF-8 y coma. Hágalo primero, porque tras los archivos de retroalimentación Moodle omite filas.
  moodle_box: No marque la casilla que permite actualizar registros modificados más recientemente. Márquela solo si faltan calificaciones en la vista previa, como ocurre al subir por segunda vez. Entonces se sobrescribe lo introducido entretanto en Moodle.
  moodle_sheets: En la tarea de la que proceden las entregas, elija subir varios archivos de retroalimentación en un ZIP y suba feedback.zip. Compruebe los nombres en la vista previa antes de confirmar.
  ilias_grades: Con el complemento de archivos de estado, cambie el nombre de grades.csv a status.csv y súbalo. Si no, teclee sus puntos en la lista de entregas. Fije usted mismo quién aprueba.
  ilias_sheets: En la lista de entregas, elija «Multi-Feedback» y suba feedback.zip. En un equipo, llega a los miembros que tienen una carpeta en la descarga.
  canvas_grades: En el libro de calificaciones, elija «Importar» y suba grades.csv. Compruebe los cambios antes de guardarlos. Los comentarios solo están en las hojas.
  canvas_sheets: En la página de la tarea, elija volver a subir las entregas («Re-Upload Submissions») y suba feedback.zip. Canvas muestra cada hoja con el nombre del archivo entregado; avise a los estudiantes de que es un PDF.
  own_grades: grades.csv contiene todos los puntos y comentarios. Introdúzcalos donde lleve las calificaciones.
  with_roster: Para subir las calificaciones directamente, indique también la lista de la plataforma, como la hoja de calificaciones de Moodle.
  own_sheets: La carpeta «feedback» y feedback.zip contienen una hoja por grupo. Entregue a cada grupo solo la suya.
caution:
  changed: "Los archivos han cambiado desde que se calificaron, y los puntos anteriores siguen contando: {names}."
  unmarked: "Sin calificación, porque aún faltan puntos: {names}."
  no_scale_item: "Sin calificación, porque no se ha elegido un nivel de la escala: {names}."
  several_groups: "Sin calificación, por pertenecer a más de un grupo: {names}."
  locked: "Sin calificación, porque está bloqueada o eximida en la plataforma: {names}."
  missing: "Sin calificación, porque no hay entrega: {names}."
  not_downloaded: "Sin calificación, porque la lista indica una entrega que falta en la descarga: {names}. Descargue de nuevo las entregas."
  other_version: "Calificados por la versión que entregó otro miembro del grupo: {names}. Divida el grupo si cada persona debe calificarse por separado."
  not_served: "La plataforma no puede hacer llegar estas hojas a todos los miembros; repártalas desde la carpeta «feedback»: {names}."
  zero: "Algunas versiones de Moodle no guardan una calificación de 0. Compruébelo tras la subida: {names}."
  replaces: "La subida sustituye una calificación o un comentario que ya figura en la lista: {names}."
