# Only what is printed beside the findings. Other messages fall back to English.
written: "Guardado: {path}"
understood:
  one: "Leído en la medición {ids}: {columns}"
  other: "Leído en las mediciones {ids}: {columns}"
column:
  plain: "{name} en {unit}"
  renamed: «{header}» como {name} en {unit}
table:
  id: N.º
  pumps: Bombas
  rows: Filas
  shutoff: Caudal nulo
  point: Punto de funcionamiento
  extrapolated: extrapolado
  predicted: previsto, no medido
  doubted: se basa en una lectura dudosa; véanse las observaciones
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
