axis:
  flow: Caudal
  dp: Presión diferencial
  head: Altura
key:
  extrapolated: tramo extrapolado
  faded: "punteado o tenue: extrapolado"
  excluded: lectura excluida
  bars: incertidumbre de una lectura (95 %)
  band: incertidumbre de la curva (95 %)
  doubted: lectura dudosa
detail: Detalle ampliado
description:
  axes: "Diagrama: {y} frente a {x}."
  panel: "Debajo: {y}."
  sketch: "Esquema sin valores: {y} frente a {x}. Rótulos: {names}."
  point: "{y} a {x}"
  markers:
    one: "{name}: un punto, {first}."
    other: "{name}: {count} puntos, desde {first} hasta {last}."
  line: "{name}: una curva desde {first} hasta {last}."
  peak: El valor máximo es {point}.
  spot: "{name}: {point}."
  more:
    one: Hay una curva más.
    other: Hay {count} curvas más.
pump: Bomba
pump_at: "{pump} a {speed}"
runs:
  one: Medición {ids}
  other: Mediciones {ids}
combined: Funcionamiento conjunto
measured: "{arrangement}, medido"
corrected: "{name}, n corregida"
estimated: "{name} (predicción)"
predicted: Predicción a partir de las curvas individuales
ideal: Curva ideal
system: Curva del sistema
system_of: Curva del sistema ({runs})
operating_point: Punto de funcionamiento
point_name: PF{id}
predicted_point: Punto de funcionamiento previsto
alone: "{pump} sola"
others:
  one: "{pumps} sola"
  other: "{pumps} juntas"
readings: Lecturas
readings_of: Lecturas, {pump}
fit: Curva ajustada
in_doubt: "{value}‡ (dudoso)"
suspect: fila {row} dudosa
origin:
  run:
    taken: de la Medición {id}
    scaled: convertida de la Medición {id}
  sheet:
    taken: de la ficha técnica
    scaled: convertida de la ficha técnica
implied:
  parallel: Del funcionamiento en paralelo, V̇/{count} (Medición {id})
  series: Del funcionamiento en serie, {dp}/{count} (Medición {id})
backflow:
  caption: Curva de flujo inverso de {pump}, con {pumps} en paralelo ({runs})
  prediction: Predicción del flujo inverso a través de {pump}, con {pumps} en paralelo ({runs})
  curve: Curva de flujo inverso de {pump}
  piece: Curva de flujo inverso (Medición {id})
  onset: Inicio del flujo inverso
  zone: Flujo inverso a través de {pump}
held:
  caption: Aportación de {pump}, con {pumps} en paralelo ({runs})
  prediction: Predicción de la aportación de {pump}, con {pumps} en paralelo ({runs})
  curve: Aportación de {pump}
  piece: Aportación en paralelo (Medición {id})
  onset: Cierre de la válvula de retención de {pump}
resistance:
  caption: Curva de resistencia de {pump}, con {pumps} en serie ({runs})
  prediction: Predicción de la resistencia de {pump}, con {pumps} en serie ({runs})
  curve: Curva de resistencia de {pump}
  piece: Curva de resistencia (Medición {id})
  onset: Inicio de la resistencia
  zone: "{pump} actúa como resistencia"
caption:
  pump_curve:
    one: curva característica
    other: curvas características
  system_curve:
    one: curva del sistema
    other: curvas del sistema
  point:
    one: punto de funcionamiento
    other: puntos de funcionamiento
  single: "{shown} de {pumps} ({runs})"
  unnamed: "{shown} ({runs})"
  combination: "{arrangement} de {pumps} ({runs})"
  prediction: "{arrangement} de {pumps}, predicción ({runs})"
  implied: Curva de una bomba, deducida del funcionamiento conjunto de {pumps} ({runs})
  characteristic: Curva característica completa de {pump}
sketch:
  pump_curve: curva de la bomba
  system_curve: curva del sistema
  operating_point: punto de funcionamiento
  dp_of_one: "{dp}₁"
  one_pump: una bomba
  two_pumps: dos bombas
  stronger: bomba más fuerte
  weaker: bomba más débil
  backflow: flujo inverso
  resistance: resistencia
  onset: inicio
  parabola: parábola de semejanza
  caption:
    operating-point: El punto de funcionamiento, donde se cortan la curva de la bomba y la del sistema (esquema)
    parallel: Dos bombas iguales en paralelo (esquema)
    series: Dos bombas iguales en serie (esquema)
    backflow: Flujo inverso a través de la más débil de dos bombas en paralelo (esquema)
    resistance: La más débil de dos bombas en serie como resistencia (esquema)
    affinity: Los puntos homólogos a dos velocidades de giro están sobre parábolas que pasan por el origen (esquema)
