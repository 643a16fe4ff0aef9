label:
  flow: Volumenstrom
  volume: Volumen
  time: Zeit
  dp: Differenzdruck
  head: Förderhöhe
  p_in: Eintrittsdruck
  vacuum: Unterdruck
  p_out: Austrittsdruck
  speed: Drehzahl
  torque: Drehmoment
  shaft_power: Wellenleistung
  electrical_power: Elektrische Leistung
  temperature: Temperatur
  v_in: Eintrittsgeschwindigkeit
  v_out: Austrittsgeschwindigkeit
  height: Höhendifferenz
  throttle: Drosselstellung
  npsh: NPSH
  hydraulic_power: Hydraulische Leistung
  pump_efficiency: Pumpenwirkungsgrad
  overall_efficiency: Gesamtwirkungsgrad
symbol:
  p_vapour: '*p*~D~'
  p_in: '*p*~E~'
  p_out: '*p*~A~'
  vacuum: Unterdruck
  temperature: Temperatur
  v_in: '*v*~E~'
  v_out: '*v*~A~'
  overall_efficiency: '*η*~ges~'
  throttle: Drossel
