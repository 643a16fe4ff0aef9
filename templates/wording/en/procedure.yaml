title: Procedure
held: The test took place {when}.
planned: The protocol schedules the test {when}.
date: on {date}
start: from {start}
end: until {end}
start_end: from {start} to {end}
place: 'Place: {place}.'
system_pressure: The system pressure is recorded as {value}.
table: '{table} gives the settings.'
readings: A pump curve is taken by recording flow rate and {pressure_within} at several throttle positions; each position gives one reading.
volume: Where volume and time are recorded, the flow rate follows from them[[ by {formula}]].
p_out: Where the pressures before and after the pump are recorded, the pressure rise follows from them[[ by {formula}]].
pairs: A system point is a pair of values with the throttle fully open; the system curve is calculated from it.
sheets: The recorded values are in {section}.
remarks: 'Remark in the protocol: {remarks}'
caption: Settings of the measurements
note: Valves that are not named are shut.
