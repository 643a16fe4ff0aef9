shape:
  single: un funcionamiento individual
  parallel: un acoplamiento en paralelo
  series: un acoplamiento en serie
  mixed: un acoplamiento mixto (ni puramente en paralelo ni puramente en serie)
cut_off:
  one: >-
    {pumps} está en marcha, pero no tiene un paso abierto, en su sentido de impulsión, desde la entrada del tramo de
    ensayo hasta su salida.
  other: >-
    {pumps} están en marcha, pero no tienen un paso abierto, en su sentido de impulsión, desde la entrada del tramo de
    ensayo hasta su salida.
shorted:
  one: "{pumps} solo recircula, porque un paso abierto lleva de su impulsión a su aspiración, y apenas aporta presión."
  other: >-
    {pumps} solo recirculan, porque un paso abierto lleva de su impulsión a su aspiración, y apenas aportan presión.
leaking:
  one: >-
    {pumps} está parada, pero deja que el agua vuelva a la aspiración, por lo que el caudal medido es demasiado bajo.
  other: >-
    {pumps} están paradas, pero dejan que el agua vuelva a la aspiración, por lo que el caudal medido es demasiado
    bajo.
obstructing:
  one: "{pumps} está parada, pero el agua pasa por ella, lo que reduce la presión diferencial medida."
  other: "{pumps} están paradas, pero el agua pasa por ellas, lo que reduce la presión diferencial medida."
unchecked: La red de tuberías es demasiado grande o mallada para comprobar la posición de las válvulas.
unchecked_remedy: Describa en `rig.piping` solo el tramo de ensayo.
mismatch: El protocolo indica «{stated}», pero la posición de las válvulas da {actual}.
mixed: "El acoplamiento de {pumps} no puede descomponerse en grupos en serie y en paralelo. Para un acoplamiento así no se calcula una curva teórica."
open: abra {valves}
close: cierre {valves}
remedy:
  turn: Para corregirlo, {turns}. Después repita la medición, o corrija el protocolo si solo es una errata.
  turn_for: Para {shape}, {turns}. Después repita la medición, o corrija el protocolo si solo es una errata.
  none: Ninguna posición de las válvulas cambia esto. Compruebe las bombas en marcha, el acoplamiento y `rig.piping`.
  not_found: >-
    Esto no se corrige maniobrando unas pocas válvulas. Compare todas las posiciones con el esquema del banco de
    ensayo.
