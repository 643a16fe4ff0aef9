at_least: al menos {low}
between: de {low} a {high}
doubt:
  marginal: >-
    La incertidumbre de medida abarca un límite, por lo que las lecturas no bastan para asegurar esta valoración.
  extrapolated: >-
    Esta valoración se basa en la curva más allá de sus lecturas; mida a ambos lados del punto de garantía.
finding:
  missed: "{pump} no cumple su punto de garantía de {flow} a {dp}."
  converted: La curva se ha convertido a la velocidad de giro garantizada de {speed}.
  flow: "A {dp} impulsa {value} (se exige: {allowed})."
  dp: "A {flow} da {value} (se exige: {allowed})."
  efficiency: "Su rendimiento es del {value} (se exige: {allowed})."
  never: No alcanza {dp} a ningún caudal.
  remedy:
    below: >-
      Compruebe la velocidad de giro, los manómetros y su cota, y si hay aire en el agua. Si todo está en orden, el
      rodete puede estar desgastado u obstruido, o no ser el que se pidió.
    above: >-
      La curva queda por encima de la tolerancia, por lo que el motor puede ir más cargado de lo previsto. Compruebe
      la velocidad de giro, los manómetros y el diámetro del rodete.
  unchecked:
    speed: >-
      El punto de garantía de {pump} no se comprueba en {runs}, porque allí la velocidad de giro no puede relacionarse
      con la garantizada.
    speed_remedy: Indique ambas en la misma unidad.
    efficiency: >-
      El rendimiento garantizado de {pump} no se comprueba en {runs}, porque las lecturas no dan el rendimiento de la
      bomba cerca del punto de garantía.
    efficiency_remedy: >-
      Para ello hay que leer, a ambos lados de ese punto, el par, la potencia en el eje o la potencia eléctrica junto
      con `motor_efficiency`.
title: Punto de garantía
task: si se cumple el punto de garantía ({pumps})
summary:
  met: "{pump} cumple su punto de garantía {within}."
  hydraulics_met: "{pump} cumple el caudal o la altura garantizados {within}; su rendimiento no ha podido comprobarse."
  efficiency_missed: "{pump} no alcanza su rendimiento garantizado {within}."
  missed: "{pump} no cumple su punto de garantía {within}."
  doubtful: Esta valoración no es segura; véase el {section}.
setup:
  point: El punto de garantía de {pump} es de {flow} a {dp}.
  efficiency: Se garantiza un rendimiento del {value}.
  efficiency_tolerance: Se garantiza un rendimiento del {value}, con una tolerancia del {tolerance} de ese valor.
  unchecked: Ninguna medición de este informe permite comprobarlo.
shows: La curva de {pump} de la {run} se compara con su punto de garantía[[ ({figure})]].
converted: La curva se convierte de {before} a la velocidad de giro garantizada de {after}[[ según la {formula}]].
assumed: El protocolo no indica la velocidad de giro de la medición, por lo que se supone que es la garantizada.
minimum:
  met: No se indican tolerancias, por lo que el punto cuenta como un mínimo, y la curva lo alcanza.
  missed: No se indican tolerancias, por lo que el punto cuenta como un mínimo, y la curva queda por debajo.
bar:
  flow:
    met: La curva corta el brazo de caudal de la cruz de tolerancias.
    missed: La curva no corta el brazo de caudal de la cruz de tolerancias.
    none: No se indica tolerancia para el caudal, por lo que la cruz no tiene brazo de caudal.
  dp:
    met: La curva corta el brazo de altura.
    missed: La curva no corta el brazo de altura.
    none: No se indica tolerancia para la altura, por lo que la cruz no tiene brazo de altura.
efficiency:
  met: >-
    La recta que pasa por el origen y el punto de garantía corta a la curva en {flow}; allí el rendimiento de la bomba
    es del {value} y alcanza, por tanto, el {low} exigido.
  missed: >-
    La recta que pasa por el origen y el punto de garantía corta a la curva en {flow}; allí el rendimiento de la bomba
    es del {value}, por debajo del {low} exigido.
  unchecked: >-
    El rendimiento garantizado no puede comprobarse, porque las lecturas no dan el rendimiento de la bomba en ese
    punto.
verdict:
  met: Por tanto, se cumple el punto de garantía[[ ({table})]].
  hydraulics_met: Dejando aparte el rendimiento, se cumple el punto de garantía[[ ({table})]].
  efficiency_missed: A causa del rendimiento, no se cumple el punto de garantía[[ ({table})]].
  missed: Por tanto, no se cumple el punto de garantía[[ ({table})]].
far: >-
  La velocidad de giro {within} dista demasiado de la garantizada, por lo que de ahí no se extrae ninguna valoración.
no_certificate: >-
  Esta comprobación toma su método de la norma ISO 9906 y sus tolerancias del protocolo. No es un ensayo de aceptación
  según esa norma ni demuestra la conformidad con ella.
caption: Curva medida de {pump} frente a la garantía ({run})
column:
  quantity: Magnitud
  guaranteed: Garantizado
  allowed: Exigido
  found: Curva
  deviation: Desviación en %
  result: Resultado
row:
  flow: "{V} para {Δp}~G~ en {unit}"
  dp: "{Δp} para {V}~G~ en {unit}"
  efficiency: "*η* en {unit}"
result:
  met: cumple
  missed: no cumple
marginal: "{mark} La incertidumbre abarca un límite."
one_bar: Basta con un brazo.
chart:
  caption: Curva y punto de garantía de {pump} ({runs})
  converted: "{pump}, convertida a {speed}"
  point: Punto de garantía
  cross: Cruz de tolerancias
  ray: Recta por el origen y el punto de garantía
  least: Rendimiento exigido
calculation:
  speed: "Fila {row} ({run}) a la velocidad de giro garantizada[[, según la {formula}]]:"
  cross: "Cruz de tolerancias de {pump}[[, según la {formula}]]:"
  efficiency: "Rendimiento exigido[[, según la {formula}]]:"
theory:
  title: Punto de garantía y cruz de tolerancias
  cross: >-
    Un punto de garantía fija el caudal y la altura que debe dar una bomba a una velocidad de giro. Sus tolerancias
    forman una cruz: un brazo horizontal para el caudal y uno vertical para la altura. El caudal y la altura se
    cumplen si la curva medida corta o toca al menos uno de ellos. Los brazos terminan en:
  minimum: Un punto de garantía sin tolerancias se toma como un mínimo, que la curva medida debe alcanzar o superar.
  speed: >-
    Las lecturas tomadas a otra velocidad de giro se convierten primero a la garantizada, lo que no altera el
    rendimiento:
  efficiency: >-
    El rendimiento se lee en el caudal en que la recta que pasa por el origen y el punto de garantía corta a la curva
    medida. Debe ser al menos:
meaning:
  point: Punto de garantía
  speed: Velocidad de giro garantizada
  tolerances: Tolerancias de caudal y de altura
  efficiency: Rendimiento garantizado y exigido
  efficiency_tolerance: Tolerancia del rendimiento
