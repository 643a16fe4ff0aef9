rig: Schematic of the test rig
plain:
  single: Basic circuit for single operation
  parallel: Basic circuit for pumps in parallel
  series: Basic circuit for pumps in series
  mixed: Basic circuit for pumps in series and in parallel
  unknown: Basic circuit, with one symbol for all pumps
runs:
  one: "{name} (Measurement {ids})"
  other: "{name} (Measurements {ids})"
key: "Thick line: fluid flows. Filled valve: shut. Filled triangle: pump running."
key_plain: "Thick line: fluid flows. Filled triangle: pump running."
description:
  parts: "{caption}. It shows: {items}."
  running: "Running: {names}."
  open: "Open: {names}."
items:
  pump:
    one: "Pump: {names}"
    other: "Pumps: {names}"
  valve:
    one: "Shut-off valve: {names}"
    other: "Shut-off valves: {names}"
  check_valve: Check valve (dot on the inlet side)
  dp_gauge: Differential pressure gauge (PDI)
  inlet_gauge: Suction pressure gauge (PI)
  outlet_gauge: Discharge pressure gauge (PI)
  flow_meter: Flow meter (FI)
  measuring_vessel: Measuring vessel
  throttle: Throttle valve
  manometer: System pressure gauge (PI)
  expansion_vessel: Expansion vessel
  fill_drain: Fill and drain valve
  tank: Tank
  open_tank: Open tank
  vent: Air vent
