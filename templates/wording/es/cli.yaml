written: "Guardado: {path}"
understood:
  one: "Leído en la medición {ids}: {columns}"
  other: "Leído en las mediciones {ids}: {columns}"
understood_system:
  one: "Leído para la curva del sistema en la medición {ids}: {columns}"
  other: "Leído para la curva del sistema en las mediciones {ids}: {columns}"
column:
  with_unit: "{name} en {unit}"
  renamed: «{header}» como {name}
range:
  title: "Intervalos leídos:"
  readings: "Medición {name}: {ranges}"
  system: "Medición {name}, curva del sistema: {ranges}"
  suction_test: "Medición {name}, ensayo de aspiración: {ranges}"
  datasheet: "Ficha técnica de {name}: {ranges}"
  own: "Tabla {name}: {ranges}"
  density: "Densidad: {value} kg/m³"
table:
  id: N.º
  pumps: Bombas
  rows: Filas
  shutoff: Caudal nulo
  point: Punto de funcionamiento
  extrapolated: extrapolado
  predicted: previsto, no medido
  doubted: se basa en algo que un hallazgo pone en duda
count:
  none: Sin observaciones.
  error:
    one: 1 error
    other: "{count} errores"
  warning:
    one: 1 advertencia
    other: "{count} advertencias"
  note:
    one: 1 nota
    other: "{count} notas"
crashed:
  message: La generación del informe se ha interrumpido, probablemente por falta de memoria.
  fix: Genere este protocolo por separado.
no_pdf:
  message: Este archivo no es un PDF y no se sobrescribirá.
  fix: Indique tras -o un nombre que termine en .pdf.
write:
  full:
    message: "No puede escribirse el archivo: el disco está lleno ({cause})."
    fix: Libere espacio o elija otra ubicación. Si había una versión anterior, sigue intacta.
  locked:
    message: "No puede escribirse el archivo: está bloqueado o protegido contra escritura ({cause})."
    fix: Cierre el programa que lo tiene abierto o elija otra ubicación. Si había una versión anterior, sigue intacta.
  other:
    message: No puede escribirse el archivo ({cause}).
    fix: Compruebe la ruta o elija otra ubicación.
exists:
  message: Este archivo ya existe y no se sobrescribe.
  fix: Elija otra carpeta.
exercise_or_rig:
  message: El plan de ejemplo tiene su propio banco de ensayo.
  fix: Indique --exercise o --rig, pero no ambos. Un plan tras --rig trae sus propias tareas.
experiment_alone:
  message: Cada experimento tiene su propio banco de ensayo.
  fix: Indique --experiment sin --example ni --rig.
unknown_experiment:
  message: No hay plantilla para el experimento «{typed}».
  fix: "Elija uno de estos: {options}."
example_or_rig:
  message: El ejemplo tiene su propio banco de ensayo.
  fix: Indique --example o --rig, pero no ambos.
source:
  message: Este archivo forma parte del protocolo y no se sobrescribe.
  fix: Indique otra carpeta tras -o.
next:
  exercise: |-
    Este es un plan con lecturas inventadas. Adáptelo con un editor de texto y no lo reparta.
      Ver las tareas y sus soluciones: labreport check {path}
      Escribir la copia para repartir: labreport new grupo --rig {path}
      O servir esa copia como página de laboratorio: labreport serve {path}
  plain: "Abra el archivo con un editor de texto. Así se genera el informe: labreport build {path}"
  planned: "Las mediciones están planificadas. Así se generan las hojas para el laboratorio: labreport sheets {path}"
templates: Las plantillas están en {path}. Borre todas las que no modifique, para que se mantengan al día.
exported: "Guardados: {count} archivos en {path}"
watching: "{time} Esperando cambios; Ctrl+C para terminar."
