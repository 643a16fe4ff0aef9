title: {modes: Funcionamiento regulado, speed: Regulación de velocidad, both: Estrangulación y regulación de velocidad}
mode: {fixed: velocidad fija, constant_dp: presión constante, proportional_dp: presión proporcional, speed: regulación de velocidad}
# Subscripts: throttled, speed-controlled, similar point, predicted.
index: {t: est, s: reg, a: hom, p: prev}
column: {mode: Regulación}
symbol:
  knee: Caudal en el codo de una curva regulada
  slope: Pendiente de la recta de regulación
  saved_power: Potencia ahorrada al regular la velocidad
  saved: Energía ahorrada al regular la velocidad
task:
  modes: la recta de regulación de la bomba y su paso a la curva límite
  measured: la potencia que ahorra la regulación de velocidad frente a la estrangulación
  profile: la energía en el perfil de carga, con estrangulación y con regulación de velocidad
procedure: La válvula de estrangulación permaneció abierta {within}, y el caudal se ajustó con la velocidad de giro.
blank:
  constant_dp: "{name} en marcha, presión constante, consigna: ________"
  proportional_dp: "{name} en marcha, presión proporcional, consigna: ________"
  speed: "{name} en marcha, válvula totalmente abierta"
  rows: Variar la velocidad por pasos
modes:
  constant_dp: "{run}: el regulador mantiene {Δp} = {dp}."
  proportional_dp: "{run}: el regulador eleva {Δp} según una recta, desde {dp} a caudal nulo."
  knee: La bomba alcanza su curva límite en {V}~K~ = {flow} y {Δp} = {dp}.
  no_knee: La bomba no alcanza su curva límite dentro de las lecturas.
  table: Se comparan los modos de funcionamiento[[ ({table})]].
  caption: Comparación de los modos de regulación
  note: El subíndice {index} indica el punto de funcionamiento, al que se refieren también las potencias.
power:
  electrical_power: "*P* es la potencia eléctrica, con estrangulación ({t}) y con regulación de velocidad ({s})."
  shaft_power: "*P* es la potencia en el eje, con estrangulación ({t}) y con regulación de velocidad ({s})."
measured:
  rows: "{run}: las lecturas están sobre la curva de la instalación, cada una a su propia velocidad."
  rows_static: "{run}: las lecturas están sobre la curva de la instalación, cada una a su propia velocidad; su parte estática es {static}."
  table: Se comparan con la bomba estrangulada ({other}[[, {table}]]).
  saving: El mayor ahorro por regulación de velocidad {within} es {saved}, con {flow}.
  caption: Regulación de velocidad medida frente a estrangulación ({run})
  note: El subíndice {p} indica lo que prevén las leyes de semejanza a partir de la bomba estrangulada. No consideran que el motor y el variador pierden rendimiento a baja velocidad.
profile:
  table: Para cada caudal del perfil de carga se prevén la velocidad y las potencias ({run}[[, {formula}]][[, {table}]]).
  system: La curva de la instalación procede de otra medición ({run}).
  static: Debido a la parte estática de {static}, la ley cúbica no se cumple. Con {flow} la bomba regulada absorbe {power}, mientras que la ley cúbica daría {cube}.
  no_static: La instalación no tiene una parte estática apreciable, por lo que la potencia baja casi con el cubo del caudal.
  caption: Estrangulación y regulación de velocidad en el perfil de carga ({run})
  note: "*P*~cub~ es lo que daría la ley cúbica a partir del punto de funcionamiento con la válvula abierta."
  incomplete: La energía no se suma, porque falta la potencia de un caudal del perfil[[ ({section})]].
  energy: En {hours} la bomba consume {throttled} con estrangulación y {controlled} con regulación de velocidad.
  saving: En el perfil de carga se prevé que la regulación de velocidad ahorre {saved}, es decir, {share} ({run}).
  extrapolated: En el perfil de carga se prevé que la regulación de velocidad ahorre {saved}, es decir, {share} ({run}, en parte extrapolado).
  cost: A {price} por kWh, el coste baja de {throttled} a {controlled}, es decir, en {saved}.
  losses:
    electrical_power: No se incluyen las pérdidas del variador ni el menor rendimiento del motor a carga parcial, que reducen el ahorro.
    shaft_power: Estos valores se refieren al eje, sin las pérdidas del motor ni del variador.
theory:
  constant: "Una bomba circuladora regulada ajusta su propia velocidad. A presión constante mantiene su consigna con cualquier caudal:"
  both: "Una bomba circuladora regulada ajusta su propia velocidad. A presión constante mantiene su consigna (*m* = 0). A presión proporcional la consigna sube con el caudal, porque también crecen las pérdidas en las tuberías:"
  limit: En el codo la bomba alcanza su velocidad o su potencia máxima, y desde ahí la curva desciende. Cada punto tiene su propia velocidad, por lo que las leyes de semejanza no se aplican a la curva en su conjunto.
  speed: "Una válvula desplaza el punto de funcionamiento sobre la curva de la bomba y disipa la presión sobrante. La regulación de velocidad lo desplaza sobre la curva de la instalación. La parábola que pasa por el origen y por el punto deseado corta la curva de la bomba en el punto homólogo ({a}), que tiene el mismo rendimiento:"
  cube: "Solo sin parte estática coincide la curva de la instalación con esa parábola, y solo entonces baja la potencia con el cubo del caudal. Con altura estática la bomba debe girar más deprisa y ahorra menos. El ahorro frente a la estrangulación es:"
calculation:
  knee: "Recta de regulación en el codo, con {flow} ({run}[[, {formula}]]):"
  last: "Recta de regulación con el mayor caudal, {flow} ({run}[[, {formula}]]):"
  speed: "Con {flow} la instalación requiere {dp}. La parábola por este punto corta la curva de la bomba en {V}~{a}~ = {similar} ({run}[[, {formula}]]):"
  energy: "Energía ahorrada en el perfil de carga[[ ({formula})]]:"
  row: "Potencia ahorrada en la fila {row} ({run}[[, {formula}]]):"
chart:
  throttled: Estrangulación
  controlled: Regulación de velocidad, medida
  slowed: Regulación de velocidad, prevista
  cube: Ley cúbica
  loads: Perfil de carga
  caption:
    control-modes: Modos de regulación {of} ({runs})
    speed-control: Regulación de velocidad {of} ({runs})
    energy: Estrangulación y regulación de velocidad {of} en el perfil de carga ({runs})
finding:
  constant_dp: "{symbol} se mantiene al aumentar el caudal. La curva se evalúa como la de una bomba regulada a presión constante."
  proportional_dp: "{symbol} sube en línea recta con el caudal. La curva se evalúa como la de una bomba regulada a presión proporcional."
  shape_remedy: Si es así, ponga `control` en {mode}. Si la bomba giraba a velocidad fija, revise las lecturas o elija una curva en `fit`.
  too_large: La bomba no alcanza el caudal de {flow} del perfil de carga. Con la válvula abierta entrega {largest}.
  too_large_remedy: Revise el caudal y su unidad en `evaluation.duty`; si son correctos, hace falta una bomba más rápida o más grande.
  no_flow: La bomba no alcanza el caudal de {flow} del perfil de carga, porque no tiene punto de funcionamiento en esta instalación.
  no_flow_remedy: Revise `system`.
  no_rise: El caudal de {flow} del perfil de carga no puede ajustarse con la velocidad, porque ya circula sin la bomba.
  no_rise_remedy: Revise el caudal en `evaluation.duty` y el signo de `system.static`.
  no_power: Se desconoce la potencia para el caudal de {flow} del perfil de carga, porque ese caudal o su punto homólogo queda demasiado lejos de las lecturas de potencia.
  no_power_remedy: Mida la potencia en un intervalo más amplio o cambie el caudal en `evaluation.duty`.
  slow: Para {flow} la velocidad se reduce al {share}. Por debajo del {limit} las leyes de semejanza son menos fiables, y la potencia real será probablemente mayor.
  slow_remedy: Para comprobar la previsión, añada una medición cuyo `control` sea speed.
  slow_compare: Para comprobar la previsión, compárela con la potencia a este caudal en la Medición {id}.
  unused: El perfil de carga no se evalúa, porque ninguna bomba sola a velocidad fija tiene a la vez curva de potencia y curva de la instalación.
  unused_remedy: Añada a una medición así una columna `electrical_power` o `shaft_power`, y `system`.
