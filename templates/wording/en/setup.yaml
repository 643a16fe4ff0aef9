title: Set-up
rig: The test rig
named_rig: The test rig “{name}”
parts:
  one: '{rig} includes the pump {pumps}.'
  other: '{rig} includes the pumps {pumps}.'
unnamed: The protocol does not name the pump under test.
valves:
  one: The shut-off valve {valves} sets the path of the flow.
  other: The shut-off valves {valves} set the path of the flow.
schematic: '{figures} shows the schematic.'
plain:
  one: '{figures} shows the principle of the measurement, not the actual piping.'
  other: '{figures} show the principle of the measurements, not the actual piping.'
pumps:
  see: The pump data are in {table}.
  caption: Pumps
instruments:
  see: '{table} lists the instruments.'
  caption: Instruments
fluid:
  name: 'Fluid: {name}.'
  given: The density is taken as *ρ* = {density}.
  water: The density is taken as that of water at {temperature}, *ρ* = {density}.
  assumed: The evaluation assumes the density of water at {temperature}, *ρ* = {density}.
  dry_air: As an ideal gas, dry air at {temperature} and {pressure} has the density *ρ* = {density}.
  moist_air: As an ideal gas, air at {temperature}, {pressure} and {humidity} relative humidity has the density *ρ* = {density}.
  assumed_temperature: That temperature is assumed.
  per_row: Where a reading has its own temperature, the density at that temperature applies.
taps:
  inlet_diameter: The bore at the inlet gauge is {value}.
  outlet_diameter: The bore at the outlet gauge is {value}.
  height: The height of the outlet gauge above the inlet gauge is {value}.
same_as: identical to {pump}
check_valve: with check valve
impeller: impeller ⌀ {diameter}
number: no. {number}
range: '{low} to {high}'
class: class
column:
  pump: Pump
  make: Make
  type: Type
  number: Number
  speeds: Speed
  remarks: Remarks
  quantity: Quantity
  instrument: Instrument
  range: Range
  resolution: Resolution
  accuracy: Accuracy
