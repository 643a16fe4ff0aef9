title: Measurement sheets
short_title: Readings
lead:
  one: "The sheet gives the values as they were recorded. {key}"
  other: "The sheets give the values as they were recorded. {key}"
fact:
  when: Date and time
  arrangement: Circuit
  pumps: Running
  open: Open
  shut: Shut
time: '{time}'
pairs: System points as recorded ({run})
readings: Readings as recorded ({run})
with_results: Readings and results ({run})
typed: as recorded
results: evaluated
expanded: '*U* and ±: expanded uncertainty (95 %).'
excluded: 'Row {row} excluded:'
excluded_without_reason: Row {row} is excluded, with no reason given.
remarks: 'Remarks:'
date: Date
signature: Signature
column:
  flow: '{V}'
  dp: Δ*p*
  head: '*H*'
  p_in: '*p*~in~'
  p_out: '*p*~out~'
  vacuum: Vacuum
  volume: '*V*'
  time: '*t*'
  speed: '*n*'
  temperature: Temperature
  torque: '*M*'
  shaft_power: '*P*~2~'
  electrical_power: '*P*~1~'
  v_in: '*v*~in~'
  v_out: '*v*~out~'
  height: Δ*h*
