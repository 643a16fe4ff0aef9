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
gas_as_liquid: «{name}» parece ser un gas, pero las mediciones se evalúan con la densidad de un líquido. Para un gas, las alturas y todo lo que se deriva de ellas son incorrectos.
gas_as_liquid_remedy: Ponga las lecturas de un gas en `tables`, como muestra «labreport new DIR --experiment fan». Para un líquido, indique `fluid.density`.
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
ambiguous_value: «{typed}» puede significar {read} o {other}, y el archivo no lo aclara. Se lee como {read}.
ambiguous_value_remedy: Escriba el valor que quiere indicar, {read} o {other}.
ambiguous_cells:
  one: >-
    En la columna «{header}», «{typed}» en la fila {rows} puede significar {read} o {other}, y el archivo no lo aclara. Se lee
    como {read}.
  other: >-
    En la columna «{header}», «{typed}» puede significar {read} o {other}, y el archivo no lo aclara. Se lee como {read}, y
    las filas {rows} se leen todas de ese modo.
ambiguous_cells_remedy: Escriba el valor que quiere indicar, {read} o {other}, y los millares sin separador.
ambiguous_times: >-
  En la columna «{header}», el tiempo {typed} puede significar {read} o {other}, porque una hoja de cálculo toma los minutos
  y segundos de un cronómetro por horas y minutos. Se lee como {read}, y los demás tiempos de la columna del mismo modo.
ambiguous_times_remedy: Escriba los tiempos como números simples, en segundos.
ambiguous_unit: >-
  El encabezado de la columna «{header}» indica {read}, pero la hoja de cálculo muestra sus celdas en {other}. Se lee en
  {read}.
ambiguous_unit_remedy: Corrija el encabezado o el formato numérico de las celdas.
ambiguous_columns: >-
  Las filas tienen un valor más que el encabezado. Por eso, el primer valor de «{header}» es {read} si la última columna
  carece de encabezado, y {other} si las filas están numeradas. Se lee como {read}.
ambiguous_columns_remedy: Ponga un encabezado a cada columna.
lacks_two_pi: >-
  La fórmula de «{name}» multiplica un par por la velocidad de giro, que cuenta revoluciones. Se calcula tal como está; con
  la velocidad angular, la potencia sería 2π ≈ 6,28 veces mayor.
lacks_two_pi_remedy: Para obtener la potencia en el eje, multiplique por 2 * pi.
error_cell:
  one: En la fila {rows}, la hoja de cálculo muestra un error en la columna «{header}». La fila se utiliza sin ese valor.
  other: >-
    En las filas {rows}, la hoja de cálculo muestra errores en la columna «{header}». Las filas se utilizan sin esos valores.
no_value_cell:
  one: >-
    En la fila {rows} no está guardado el resultado de la fórmula de la columna «{header}». La fila se utiliza sin ese valor.
  other: >-
    En las filas {rows} no están guardados los resultados de las fórmulas de la columna «{header}». Las filas se utilizan sin
    esos valores.
no_value_cell_remedy: Abra la hoja de cálculo y guárdela de nuevo.
formats_unread: >-
  De «{path}» solo se han podido leer los valores guardados. Se utilizan las filas ocultas, una celda que muestra 25 % cuenta
  como 0,25 y no se reconoce una unidad en el formato numérico.
formats_unread_remedy: Guarde el archivo como XLSX.
which_power_remedy: >-
  «{header}» es una potencia, pero no dice cuál. Para utilizarla, llame a la columna `shaft_power` o `electrical_power`.
efficiency_mismatch: >-
  La columna «{header}» indica rendimientos de hasta {typed}, pero el caudal, la altura y la potencia dan hasta {computed}.
  Los valores escritos son {factor} veces los calculados.
efficiency_mismatch_remedy: Compruebe las unidades del caudal, la altura y la potencia, y cómo se calculó la columna.
efficiency_units: Ese es el factor entre {first} y {second}, por lo que probablemente una unidad es errónea.
