# Sentences put the article before a reference: la {figure}, la {table}, la {formula}, la {run}, el {section}.
# {Δp} may stand for Δp or H, so it takes no article: el valor de {Δp}.
title: Curvas características de bombas
kind: Informe de laboratorio
contents: Índice
list:
  figure: Figuras
  table: Tablas
symbols: Símbolos
appendix: Anexos
page: Página {page} de {pages}
label:
  figure: Figura {number}
  table: Tabla {number}
  formula: Ecuación ({number})
  section: Apartado {number}
  appendix: Anexo {number}
  in_full: Apartado «{title}» del informe completo
cover:
  course: Asignatura
  term: Semestre
  group: Grupo
  authors: Elaborado por
  supervisor: Docente
  rig: Banco de ensayo
  test_place: Lugar del ensayo
  test_date: Fecha del ensayo
runs:
  one: Medición {ids}
  other: Mediciones {ids}
within:
  one: en la Medición {ids}
  other: en las Mediciones {ids}
span: "{first} a {last}"
pump: bomba
at_speed: "{pumps} a {speed}"
point: "{V} = {flow} y {Δp} = {dp}"
none: ninguna
other_circuit: Funcionamiento conjunto
short:
  single: individual
  parallel: paralelo
  series: serie
  mixed: mixto
  other: otro
index:
  operating: F
  weaker: d
  others: r
  in: e
  out: s
column:
  row: Fila
  run: Medición
  time: Hora
  arrangement: Acoplamiento
  pumps: Bombas
  open: Abiertas
  readings: Lecturas
  pairs: Puntos del sistema
  symbol: Símbolo
  meaning: Significado
  unit: Unidad
note:
  excluded: "{mark} Lectura excluida del análisis."
  extract: >-
    Extracto de {shown} de las {all} filas, incluidas las de menor y mayor {V} y {Δp}. El análisis se basa en la tabla
    completa, que va adjunta a este PDF.
  extrapolated: "{mark} Valor extrapolado."
  predicted: "{mark} Valor previsto, no medido."
doubt:
  row: Medición {id}, fila {row}
  suction_row: Medición {id}, ensayo de aspiración, fila {row}
  marked:
    one: Lo marcado con {mark} se basa en una lectura dudosa ({places}).
    other: Lo marcado con {mark} se basa en lecturas dudosas ({places}).
  pair: Medición {id}, punto del sistema {row}
  sentence:
    one: Esto se basa en una lectura dudosa ({places}).
    other: Esto se basa en lecturas dudosas ({places}).
  note:
    one: "{mark} Se basa en una lectura dudosa ({places})."
    other: "{mark} Se basa en lecturas dudosas ({places})."
quantity:
  flow: Caudal
  dp: Presión diferencial
  head: Altura
  p_in: Presión de entrada
  p_out: Presión de salida
  vacuum: Vacío
  volume: Volumen
  time: Tiempo
  speed: Velocidad de giro
  temperature: Temperatura
  torque: Par
  shaft_power: Potencia en el eje
  electrical_power: Potencia eléctrica
  v_in: Velocidad de entrada
  v_out: Velocidad de salida
  height: Diferencia de cotas
symbol:
  same: la de la magnitud
  flow: Caudal
  dp: Presión diferencial (incremento de presión)
  head: Altura manométrica
  gravity: Aceleración normal de la gravedad
  density: Densidad del fluido
  speed: Velocidad de giro o su consigna
  shutoff: "{pressure} a caudal nulo"
  operating_flow: Caudal en el punto de funcionamiento
  operating_dp: "{pressure} en el punto de funcionamiento"
  static: Componente estática de la curva del sistema
  x: Constante del sistema
  x_mean: Constante de la curva media del sistema
  pair: Punto del sistema medido
  system_point: Punto calculado de la curva del sistema
  flow_mean: Media de los caudales calculados
  pair_count: Número de puntos del sistema
  own_flow: Caudal de la bomba más débil
  others_flow: Caudal de las bombas restantes
  own_dp: "{pressure} de la bomba más débil"
  others_dp: "{pressure} de las bombas restantes"
  count: Número de bombas en marcha
  volume: Volumen
  time: Tiempo
  gauges: Presión relativa en la entrada y en la salida
  velocities: Velocidad en la entrada y en la salida
  height: Cota del manómetro de salida sobre el de entrada
  limit: Límite de error de un instrumento
  standard: Incertidumbre típica
  coverage: Factor de cobertura
  expanded: Incertidumbre expandida (95 %)
export:
  expanded: U (95 %) de {header}
  remark: Nota sobre {header}
notice:
  no_discussion: El protocolo no tiene discusión (text.discussion), por lo que el informe omite ese apartado.
  no_text: El protocolo no tiene texto para el apartado «{name}» (text.{name}), por lo que el informe lo omite.
  not_listed: El texto «{name}» no se imprime, porque no figura en report.sections.
  no_reason: "{run}: indique en exclude por qué se excluye la fila {rows}."
  lost: "Se ha omitido algo al componer el PDF: {detail}"
  reference: La referencia «{key}» no lleva a ninguna parte y aparece como «??» en el informe.
templates:
  missing: La carpeta de plantillas no existe.
  broken: "La plantilla no puede utilizarse: {detail}"
  fix: Compare el archivo con la plantilla original del mismo nombre.
  key: Este archivo no tiene ningún texto «{key}».
  placeholder: Este texto no tiene valor para {name}.
  original: "El texto original es: {text}"
  outdated: "{path}: el texto «{key}» ya no se imprime de esta forma, por lo que se utiliza la redacción original."
  unused: "{path} no sustituye a ninguna plantilla y no se utiliza."
