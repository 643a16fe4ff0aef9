undefined:
  one: "La fórmula de «{name}» no tiene valor en la fila {rows}: «{part}» {cause}. La celda queda vacía."
  other: "La fórmula de «{name}» no tiene valor en las filas {rows}: «{part}» {cause}. Estas celdas quedan vacías."
differs:
  one: >-
    En la fila {row}, la columna «{header}» contiene {typed}, pero su fórmula da {computed}. Se utiliza el valor
    anotado.
  other: >-
    En las filas {rows}, la columna «{header}» difiere de su fórmula, sobre todo en la fila {row}: se ha anotado
    {typed} y la fórmula da {computed}. Se utilizan los valores anotados.
title: Fórmulas y constantes
lead: >-
  Estas magnitudes no se leen directamente, sino que se calculan a partir de las lecturas directas y de las constantes
  del banco de ensayo.
only: "{quantity}, {within}:"
gives: "{quantity}:"
own: Magnitud {symbol}
in_table: en la tabla «{table}»
empirical: Es una ecuación entre valores numéricos, con cada magnitud en la unidad por la que se divide.
lookup: La función lookup interpola linealmente entre las lecturas de una calibración[[ ({table})]].
constants:
  caption: Constantes de las fórmulas
  symbol: Símbolo
  value: Valor
  limit: Límite de error
  holds: Se aplica a
  rig: Todo el banco
columns:
  title: Magnitudes calculadas con fórmulas
  caption: Magnitudes calculadas con fórmulas ({run})
calculation:
  title: Fórmulas
  lead: "{quantity}, {place}, fila {row}[[, según la {formula}]]:"
  fixed: "{quantity}[[, según la {formula}]]:"
uncertainty: >-
  Los límites de error de las constantes y de los instrumentos, así como la última cifra anotada de cada lectura
  directa, se propagan a través de las fórmulas.
bound: >-
  Donde una fórmula extrae la raíz de una lectura nula, no tiene derivada. La incertidumbre indicada allí es una cota:
  la variación del resultado cuando esa lectura se desvía el doble de su incertidumbre típica.
place:
  readings: "{run}"
  points: puntos del sistema de la {run}
  suction_test: ensayo de aspiración de la {run}
  own: tabla «{table}»
no_result: El resultado «{name}» no tiene valor, porque las lecturas no dan ninguno para «{part}».
