title: Montaje experimental
rig: El banco de ensayo
named_rig: El banco de ensayo «{name}»
parts:
  one: "{rig} incluye la bomba {pumps}."
  other: "{rig} incluye las bombas {pumps}."
unnamed: El protocolo no identifica la bomba ensayada.
valves:
  one: La válvula de corte {valves} determina el recorrido del flujo.
  other: Las válvulas de corte {valves} determinan el recorrido del flujo.
schematic: La {figures} muestra el esquema.
plain:
  one: La {figures} muestra el principio de la medición, no el trazado real de las tuberías.
  other: Los esquemas[[ ({figures})]] muestran el principio de las mediciones, no el trazado real de las tuberías.
pumps:
  see: Los datos de cada bomba figuran en la {table}.
  caption: Bombas
instruments:
  see: La {table} recoge los instrumentos.
  caption: Instrumentos
fluid:
  name: "Fluido: {name}."
  given: Se toma una densidad *ρ* = {density}.
  water: Se toma la densidad del agua a {temperature}, *ρ* = {density}.
  assumed: El análisis supone la densidad del agua a {temperature}, *ρ* = {density}.
  dry_air: Como gas ideal, el aire seco a {temperature} y {pressure} tiene una densidad *ρ* = {density}.
  moist_air: Como gas ideal, el aire a {temperature}, {pressure} y {humidity} de humedad relativa tiene una densidad *ρ* = {density}.
  assumed_temperature: Esta temperatura es supuesta.
  per_row: Si una lectura tiene su propia temperatura, se aplica la densidad a esa temperatura.
taps:
  inlet_diameter: El diámetro interior en la toma de entrada es de {value}.
  outlet_diameter: El diámetro interior en la toma de salida es de {value}.
  height: La cota del manómetro de salida sobre el de entrada es de {value}.
same_as: idéntica a {pump}
check_valve: con válvula de retención
impeller: rodete ⌀ {diameter}
number: n.º {number}
range: "{low} a {high}"
class: clase
column:
  pump: Bomba
  make: Fabricante
  type: Modelo
  number: Número
  speeds: Velocidad de giro
  remarks: Comentarios
  quantity: Magnitud
  instrument: Instrumento
  range: Intervalo
  resolution: Resolución
  accuracy: Exactitud
