quoted: «{text}»
others:
  one: 1 más
  other: "{count} más"
skipped_row: A la fila {number} le falta una lectura, por lo que se omite. Las filas siguientes conservan su número.
skipped_rows: >-
  A las filas {rows} les falta una lectura, por lo que se omiten. Las filas siguientes conservan su número.
skipped_line: La línea «{text}», debajo de la tabla, no se toma como lectura.
ignored_column:
  one: La columna {headers} no se utiliza.
  other: Las columnas {headers} no se utilizan.
gauges_only: >-
  Δp es solo la diferencia entre los dos manómetros. Faltan su diferencia de cotas y la altura de velocidad, que en un
  banco pequeño pueden suponer el 40 % de la altura.
gauges_only_remedy: Para incluirlas, indique `inlet_diameter`, `outlet_diameter` y `height` en `rig.taps`.
one_velocity: La velocidad solo se conoce en uno de los dos manómetros, por lo que a Δp le falta la altura de velocidad.
one_velocity_remedy: Para incluirla, indique tanto `inlet_diameter` como `outlet_diameter` en `rig.taps`.
comment_cut: >-
  Un # tras un espacio inicia un comentario, por lo que solo se ha leído «{kept}».
comment_cut_remedy: Si el resto forma parte del texto, escriba {quoted}.
assumed_water: No se indica la densidad de «{name}», por lo que se utiliza la del agua.
assumed_water_remedy: Si es distinta, indique `fluid.density`.
starter_values: Estas son las lecturas ficticias con las que empieza un protocolo nuevo.
starter_values_remedy: Sustitúyalas por las suyas.
assumed_barometer: No se indica la lectura del barómetro, por lo que se toma una presión atmosférica de 1013,25 hPa.
assumed_barometer_remedy: Para usar la del día, indique `test.barometer`.
power_only_row: La fila {number} no tiene lectura de presión, por lo que solo se utiliza su potencia.
power_only_rows: Las filas {rows} no tienen lectura de presión, por lo que solo se utiliza su potencia.
hidden_row: La fila {number} está oculta en la hoja de cálculo y se omite.
hidden_row_remedy: Para utilizarla, vuelva a mostrarla.
hidden_rows: Las filas {rows} están ocultas en la hoja de cálculo y se omiten.
hidden_rows_remedy: Para utilizarlas, vuelva a mostrarlas.
error_row: La fila {number} se omite, porque la hoja de cálculo muestra un error en una de sus celdas.
error_rows: Las filas {rows} se omiten, porque la hoja de cálculo muestra errores en sus celdas.
no_value_row: La fila {number} se omite, porque no está guardado el resultado de una de sus fórmulas.
no_value_row_remedy: Abra la hoja de cálculo y guárdela de nuevo.
no_value_rows: Las filas {rows} se omiten, porque no están guardados los resultados de sus fórmulas.
no_value_rows_remedy: Abra la hoja de cálculo y guárdela de nuevo.
vacuum_sign: >-
  La columna «{header}» figura como vacío, pero sus valores son negativos y disminuyen al aumentar el caudal. Por eso
  se lee como presión de entrada con su signo.
vacuum_sign_remedy: Si es lo que quería indicar, llame a la columna `p_in`.
fraction_as_percent: Una velocidad de {typed} % es probablemente una celda que la hoja muestra como porcentaje.
fraction_as_percent_remedy: Guarde el archivo como XLSX o escriba el porcentaje como un número simple, por ejemplo 80.
