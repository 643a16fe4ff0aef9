and: and
or: or
date: "{day} {month} {year}"
months: {1: January, 2: February, 3: March, 4: April, 5: May, 6: June, 7: July, 8: August, 9: September, 10: October, 11: November, 12: December}
measurement: Measurement {id}
arrangement: {single: single operation, parallel: parallel operation, series: series operation, mixed: mixed circuit}
severity: {error: Error, warning: Warning, note: Note}
measurements: {one: "measurement {ids}", other: "measurements {ids}"}
instrument:
  flow: Flow meter
  dp: Differential pressure gauge
  head: Head gauge
  p_in: Inlet gauge
  p_out: Outlet gauge
  vacuum: Vacuum gauge
  volume: Measuring vessel
  time: Stopwatch
  speed: Tachometer
  torque: Torque meter
  temperature: Thermometer
  shaft_power: Shaft power meter
  electrical_power: Wattmeter
