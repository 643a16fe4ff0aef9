offer: >-
  Una fórmula en `rig.formulas` puede utilizar estas columnas: {title}.
offer_lines: Añada las líneas siguientes; en docs/reference/recipes.md hay otros instrumentos.
own_values: Las constantes son ejemplos; ponga las de su banco de ensayo.
rename: Llame «{name}» a la columna «{header}» y conserve su unidad.
title:
  venturi: Caudal con un tubo de Venturi
  orifice: Caudal con una placa de orificio
  venturi_u_tube: Caudal con un tubo de Venturi y un manómetro en U
  v_notch: Caudal sobre un vertedero triangular
  rect_weir: Caudal sobre un vertedero rectangular
  empirical_weir: Caudal sobre un vertedero con una ley empírica
  collecting_tank: Caudal con un depósito de aforo
  weighing: Caudal por pesada
  rotameter: Caudal con un rotámetro calibrado
  u_tube: Presión diferencial de la bomba con un manómetro en U
  direct_current: Potencia a partir de tensión e intensidad, solo en corriente continua
  single_phase: Potencia de un motor monofásico
  three_phase: Potencia de un motor trifásico
  energy_meter: Potencia con un contador de energía
  force_on_arm: Par a partir de la fuerza en un brazo
  two_motors: Potencia en el eje de dos motores
  kv: Coeficiente de caudal kv de una válvula
