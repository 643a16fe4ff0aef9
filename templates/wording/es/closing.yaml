findings: Observaciones
tally: La comprobación del protocolo da {counts}.
no_findings: La comprobación del protocolo no da errores, advertencias ni notas.
count:
  error:
    one: un error
    other: "{count} errores"
  warning:
    one: una advertencia
    other: "{count} advertencias"
  note:
    one: una nota
    other: "{count} notas"
row: fila {row}
discussion: Discusión y conclusiones
discussion_alone: Discusión
introduction: Introducción
conclusion: Conclusiones
sources: Referencias
files: Archivos adjuntos
files_and_declaration: Archivos adjuntos y declaración
embedded: >-
  [[Los archivos de la {table} van adjuntos a este PDF. ]]Con ellos, labreport {version} puede volver a generar y
  comprobar el informe.
files_caption: Archivos adjuntos
column:
  file: Archivo
  content: Contenido
  checksum: Suma de verificación (SHA-256)
role:
  protocol: Protocolo
  rig: Banco de ensayo
  table: Tabla
  text: Texto
  image: Imagen
  results: Resultados
declaration:
  title: Declaración
  text:
    one: >-
      Declaro que el protocolo y los textos que contiene son de mi autoría y que he citado todas las fuentes
      utilizadas. El análisis, los diagramas y el texto estándar se han generado a partir del protocolo con el
      programa labreport {version}.
    other: >-
      Declaramos que el protocolo y los textos que contiene son de nuestra autoría y que hemos citado todas las
      fuentes utilizadas. El análisis, los diagramas y el texto estándar se han generado a partir del protocolo con el
      programa labreport {version}.
  place_date: Lugar y fecha
  signature: Firma
