with: "{name} con rodete de {diameter}"
title:
  compared: Comparación de los rodetes
  predicted: Predicción para otros rodetes
  laws: Conversión a otro rodete
task: la validez de la conversión entre los rodetes medidos
summary: La {table} recoge los puntos de funcionamiento previstos para otros rodetes.
law:
  trimmed: la regla del recorte
  similar: la ley de semejanza geométrica
origin: convertida de un rodete de {before} a uno de {after}[[ según la {formula}]]
sheet: La ficha técnica vale para un rodete de {before} y se convierte a {after}[[ según la {formula}]].
shows: >-
  La curva de la Medición {id}, con el rodete de {diameter}, se convierte a los rodetes menores[[ según la {formula}]] y se
  compara con sus lecturas[[ en la {figures}]][[ ({table})]].
verdict:
  agrees: La curva de la bomba sigue {law} {within}.
  within_limit: Las lecturas {within} se desvían de forma apreciable de {law}, pero todas quedan dentro de su límite.
  odd_reading: Una lectura aislada {within} supera su límite, lo que no basta para contradecir {law}.
  differs: La curva de la bomba no sigue {law} {within}.
  apart: No es posible una comparación según {law} {within}, porque las lecturas convertidas no llegan a los mismos caudales.
more_power: La potencia absorbida {within} es mayor de lo que predice la conversión.
less_power: La potencia absorbida {within} es menor de lo que predice la conversión.
fitting: En cambio, las lecturas {within} siguen {law}.
method: Cada predicción se obtiene convirtiendo[[ según la {formula}]] la curva del rodete más cercano, a la misma velocidad de giro[[ ({figures})]].
coefficients: Las bombas geométricamente semejantes comparten esa curva; un rodete recortado se aparta de ella.
uncertainty: Los diámetros de los rodetes se consideran exactos. La incertidumbre de una curva convertida no incluye el error de la propia ley.
calculation: "Conversión de un punto de {before} a {after}[[ según la {formula}]]:"
theory:
  trimmed: >-
    El recorte reduce la velocidad periférica, mientras que la carcasa y el ojo del rodete no cambian. Hasta un recorte de
    cerca del {limit} del diámetro *D*, los puntos homólogos siguen esta regla aproximada:
  similar: >-
    En bombas geométricamente semejantes, todas las longitudes crecen con el diámetro *D* del rodete. A igual rendimiento,
    que una bomba menor no suele alcanzar del todo, los puntos homólogos cumplen:
chart:
  compared: Lecturas con rodetes menores frente a la curva convertida de la Medición {id} ({runs})
  predicted: Curvas {of} previstas para otros rodetes ({runs})
  legend: Predicción para otro rodete
finding:
  range: >-
    La curva se ha convertido de un rodete de {origin} a uno de {target}, un recorte del {share}. La regla del recorte solo
    es fiable hasta cerca del {limit}; más allá, el rodete menor suele dar menos de lo calculado.
  range_remedy: Mida un rodete más cercano a ese diámetro. Si las bombas son geométricamente semejantes, ponga `impeller_law` en similar.
  law: Convertida a partir de la Medición {id}, la curva de la bomba no sigue {used}, pero sí {fitting}.
  law_remedy: Ponga `impeller_law` de la bomba en {law} si eso describe sus rodetes.
  unknown: >-
    El diámetro del rodete de {pump} solo se indica en algunos lugares. Las curvas, fichas técnicas y garantías sin diámetro
    no se aplican a las mediciones que lo tienen, ni al revés.
  unknown_remedy: Indique el diámetro habitual como `impeller` de la bomba.
  not_scaled: No se ha predicho ninguna curva para un rodete de {diameters}. Para ello hace falta una medición con otro diámetro conocido.
  not_scaled_remedy: Indique el diámetro medido como `impeller`, y los demás en `evaluation.impellers`.
