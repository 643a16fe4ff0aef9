checklist: Antes de la medición
valve:
  open: Abrir {name}
  shut: Cerrar {name}
  unknown: "{name}: abierta / cerrada"
pump:
  "off": "{name} parada"
  "on": "{name} en marcha, velocidad de giro: ________"
  at: "{name} en marcha, {speed}"
zero: Comprobar los ceros
pairs: Válvula de regulación totalmente abierta
readings: Cierre paso a paso de la válvula de regulación
suction: "Ensayo de aspiración: mantener el caudal y reducir paso a paso la presión de entrada"
grid: Dibuje cada punto en el momento, para detectar errores de lectura
group_signature: Firma del grupo
supervisor_signature: Firma del docente
groups: "Bajo «{column}», escriba una de estas palabras: {names}."
