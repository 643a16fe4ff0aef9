speed_of: Velocidad de {pump}
outlier_at: '{place}: lectura dudosa'
doubt:
  sentence: Esto queda en duda ({causes}).
  note: '{mark} En duda ({causes}).'
  marked: Lo marcado con {mark} queda en duda ({causes}).
  general: Lo marcado con {mark} se basa en algo que una advertencia pone en duda.
cause:
  trim-range: conversión en un intervalo amplio de diámetro
  out-of-range: lectura fuera del rango del instrumento
  ambiguous-number: número ambiguo
  vacuum-sign: signo del vacío
  efficiency-mismatch: los rendimientos de la tabla difieren
  poor-fit: lecturas muy dispersas
  implausible-value: valor inverosímil
  starter-values: lecturas inventadas
  gas-as-liquid: gas evaluado como líquido
  system-points-disagree: puntos de la instalación contradictorios
  unsteady-suction-test: ensayo de aspiración inestable
  rising-curve: la curva no desciende
  few-readings: muy pocas lecturas
  valves-mismatch: las válvulas forman otro circuito
  no-flow-path: ningún paso abierto
  idle-pump-open: bomba parada sin aislar
  short-circuit: derivación abierta
  unknown-speed: velocidad desconocida
  affinity-range: convertido en un intervalo amplio de velocidad
quantity:
  impeller: Diámetro del rodete
  impeller_from: Diámetro de partida de la conversión
  available: NPSH disponible
  power_deviation: Desviación de la potencia
  power_limit: Límite de la desviación de la potencia
  knee_flow: Caudal en el codo
  knee_dp: Presión diferencial en el codo
  knee_head: Altura en el codo
  throttled_power: Potencia con estrangulación
  controlled_power: Potencia con regulación de velocidad
  saved_power: Potencia ahorrada
  cube_law_power: Potencia según la ley cúbica
  speed_ratio: Relación de velocidades
  similar_flow: Caudal en el punto homólogo
  similar_power: Potencia en el punto homólogo
  predicted_speed: Velocidad prevista
  predicted_power: Potencia prevista
  hours: Horas de funcionamiento
  largest_flow: Caudal con la válvula abierta
  throttled: Energía con estrangulación
  controlled: Energía con regulación de velocidad
  saved: Energía ahorrada
  saved_share: Proporción de energía ahorrada
  throttled_cost: Coste con estrangulación
  controlled_cost: Coste con regulación de velocidad
  saved_cost: Coste ahorrado
  shutoff_dp: Valor a caudal nulo
  runout_flow: Caudal a descarga libre
  fit_flow: Caudal a la velocidad de la medición
  fit_dp: Incremento de presión a la velocidad de la medición
  rms: Desviación cuadrática media
  scatter: Dispersión de una lectura
  valid: Límite del intervalo de validez
  static: Componente estática
  x: Constante de la instalación
  x_mean: Constante media de la instalación
  x_bounds: Límite de la constante de la instalación
  x_mean_bounds: Límite de la constante media de la instalación
  flows: Caudal según un punto de la instalación
  flow_range: Límite del intervalo de caudal
  ideal: Incremento de presión según la curva ideal
  predicted: Incremento de presión previsto
  dp_low: Borde inferior de la banda
  dp_high: Borde superior de la banda
  deviation: Desviación
  mean_deviation: Desviación media
  limit: Límite
  mean_limit: Límite de la desviación media
  tolerance: Tolerancia
  sheet: Incremento de presión según la hoja de datos
  k: Coeficiente de flujo inverso
  k_low: Coeficiente mínimo
  k_high: Coeficiente máximo
  scaled_from: Velocidad de partida
  efficiency: Rendimiento
  specific_speed: Velocidad específica
  power: Potencia
  max_shaft_power: Potencia máxima en el eje
  required_power: Potencia necesaria del motor
  rated_power: Potencia nominal del motor
  tip_speed: Velocidad periférica
  flow_coefficient: Coeficiente de caudal
  head_coefficient: Coeficiente de altura
  power_coefficient: Coeficiente de potencia
  branch_loss: Pérdida en el ramal de la bomba
  loss: Pérdida
  loss_ratio: Relación entre la pérdida medida y la calculada
  velocity: Velocidad del flujo
  total_length: Longitud con accesorios
  reynolds: Número de Reynolds
  friction_factor: Factor de fricción
  value: Valor alcanzado
  guaranteed: Valor garantizado
  low: Límite inferior
  high: Límite superior
  required: NPSH requerido
  margin: Margen de NPSH
  least_margin: Margen mínimo de NPSH
  npsh3: NPSH3
  lowest_npsh: NPSH mínimo
  reference_head: Altura de referencia
  drop: Caída de altura
  thoma_number: Número de Thoma
  density: Densidad
  viscosity: Viscosidad dinámica
part:
  corrected: corregido por la velocidad de giro
  impeller_comparison: comparación de los rodetes
  control: regulación
  speed_control: regulación de velocidad
  energy: perfil de carga
  curve: curva de la bomba
  hump: máximo de la curva
  system: instalación
  table: tabla de valores
  pipes: tuberías
  at: punto de cálculo
  wider: diámetro nominal siguiente
  operating_point: punto de funcionamiento
  ideal_operating_point: punto de funcionamiento ideal
  expected: curva esperada
  theory: predicción
  comparison: comparación
  gap: desviación máxima
  implied: una de las bombas iguales
  backflow: curva de flujo inverso
  resistance: curva de resistencia
  onset: inicio
  worst: punto más negativo
  shortfall: diferencia con la bomba más fuerte
  shaft_power: potencia en el eje
  electrical_power: potencia eléctrica
  best_efficiency: punto de máximo rendimiento
  data_sheet: hoja de datos
  guarantee: garantía
  flow: caudal
  dp: incremento de presión
  efficiency: rendimiento
  efficiency_point: punto del rendimiento
  npsh_margin: lado de aspiración
  suction_test: ensayo de aspiración
number:
  shares: bomba {number}
  overruns: bomba superada {number}
  impeller: convertido a un rodete de {number} mm
  row: fila {number}
  pairs: punto {number} de la instalación
  x: punto {number} de la instalación
  x_bounds: punto {number} de la instalación
  flows: punto {number} de la instalación
  parts: tramo {number}
  scaled: convertido a la velocidad {number}
  other: n.º {number}
