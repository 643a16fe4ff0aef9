title: Comparación con la ficha técnica
task: la desviación de la curva medida respecto a la ficha técnica ({pumps})
summary:
  predicted: >-
    La predicción {within} se basa en una ficha técnica, de la que una bomba real puede diferir en varios puntos
    porcentuales.
  agrees: Las lecturas {within} concuerdan con la ficha técnica.
  partly: Las lecturas {within} concuerdan con la ficha técnica en promedio, pero no a todos los caudales.
  above: Las lecturas {within} quedan en promedio por encima de la curva de la ficha técnica.
  below: Las lecturas {within} quedan en promedio por debajo de la curva de la ficha técnica.
  near: Las lecturas {within} difieren de forma apreciable de la ficha técnica, pero dentro de su tolerancia.
setup:
  see:
    one: La {tables} recoge la curva de la ficha técnica del fabricante.
    other: Las tablas siguientes[[ ({tables})]] recogen las curvas de las fichas técnicas de los fabricantes.
  caption: Ficha técnica de {pumps}
duty:
  title: Predicción según la ficha técnica
  power: Para el punto de funcionamiento previsto {within}, la ficha técnica da {values}.
  beyond: Ese punto queda fuera de los puntos de la ficha técnica.
  npsh: El NPSH requerido en el punto de funcionamiento previsto {within} es de {npsh}.
shows: Las lecturas se comparan con la curva de la ficha técnica a igual caudal[[ ({figure})]].
table: La {run} se compara con la ficha técnica en la {table}.
scaled: La curva de la ficha técnica se convierte de {before} a {after}[[ según la {formula}]].
no_overlap: >-
  Ninguna lectura utilizable cae en el intervalo de caudales de la ficha técnica, por lo que no se da una valoración.
deviations: >-
  En el intervalo de la ficha técnica, la diferencia media es de {mean} (límite {limit}); la mayor es de {largest}, a
  {flow}.
limit: el límite indicado en la tabla
within: Ninguna de las diferencias supera {limit}.
all_beyond:
  one: La diferencia supera {limit}.
  other: Las {count} diferencias superan {limit}.
beyond:
  one: Una de las {all} diferencias supera {limit}.
  other: De las {all} diferencias, {count} superan {limit}.
cause:
  below: >-
    Las posibles causas son una velocidad de giro menor, el desgaste, aire en el agua, pérdidas entre la bomba y los
    manómetros o la dispersión de fabricación.
  above: >-
    Las posibles causas son una velocidad de giro mayor, un rodete más grande, un error de cero de los manómetros o la
    dispersión de fabricación.
column:
  measured: Medición
  sheet: Ficha técnica
  deviation: Diferencia
caption: Lecturas frente a la ficha técnica ({run})
note: Cada diferencia es el valor medido menos el de la ficha técnica.
outside: "{mark} Fuera de los puntos de la ficha técnica; no se cuenta."
uncertainty: >-
  Una ficha técnica no indica incertidumbre, por lo que ningún valor ± la incluye. Una bomba real puede diferir de su
  ficha técnica en varios puntos porcentuales, y lo mismo vale para lo que se predice a partir de ella.
chart:
  caption: Curva medida y ficha técnica de {pump} ({runs})
  sheet: Ficha técnica
  scaled: Ficha técnica, convertida a la velocidad de giro medida
