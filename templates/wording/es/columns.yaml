label:
  flow: Caudal
  volume: Volumen
  time: Tiempo
  dp: Presión diferencial
  head: Altura
  p_in: Presión de entrada
  vacuum: Vacío
  p_out: Presión de salida
  speed: Velocidad de giro
  torque: Par
  shaft_power: Potencia en el eje
  electrical_power: Potencia eléctrica
  temperature: Temperatura
  v_in: Velocidad de entrada
  v_out: Velocidad de salida
  height: Diferencia de cotas
  throttle: Posición de la válvula
  npsh: NPSH
  hydraulic_power: Potencia hidráulica
  pump_efficiency: Rendimiento de la bomba
  overall_efficiency: Rendimiento global
symbol:
  vacuum: Vacío
  temperature: Temperatura
  throttle: Válvula
  p_in: "*p*~e~"
  p_out: "*p*~s~"
  v_in: "*v*~e~"
  v_out: "*v*~s~"
