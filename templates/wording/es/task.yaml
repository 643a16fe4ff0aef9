title: Objetivos
lead: "Se trata de determinar:"
single:
  one: la curva característica de una sola bomba
  other: las curvas características en funcionamiento individual
parallel:
  one: la curva de bombas en paralelo
  other: las curvas de bombas en paralelo
series:
  one: la curva de bombas en serie
  other: las curvas de bombas en serie
mixed:
  one: la curva de un acoplamiento mixto
  other: las curvas de acoplamientos mixtos
other:
  one: la curva de bombas en funcionamiento conjunto
  other: las curvas de bombas en funcionamiento conjunto
system:
  one: la curva del sistema y el punto de funcionamiento
  other: las curvas del sistema y los puntos de funcionamiento
theory: cuánto difieren las curvas medidas de las previstas
backflow: la curva de flujo inverso de {pumps}
resistance: la curva de resistencia de {pumps}
