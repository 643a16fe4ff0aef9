# In the report's wording, *p* is set in italics and ~stat~ as a subscript. {V} and {Δp} are the symbols of flow
# and pressure rise, {pressure} is the latter's name; where the report shows head, they are H and its name.
title: Pump curves
kind: Laboratory report
contents: Contents
list: {figure: Figures, table: Tables}
symbols: Symbols
appendix: Appendix
page: Page {page} of {pages}
label:
  figure: Figure {number}
  table: Table {number}
  formula: Equation ({number})
  section: Section {number}
  appendix: Appendix {number}
  in_full: Section “{title}” of the full report
cover:
  course: Course
  term: Term
  group: Group
  authors: Written by
  supervisor: Supervisor
  rig: Test rig
  test_place: Place of test
  test_date: Date of test
runs: {one: "Measurement {ids}", other: "Measurements {ids}"}
within: {one: "in Measurement {ids}", other: "in Measurements {ids}"}
span: "{first} to {last}"
pump: pump
at_speed: "{pumps} at {speed}"
point: "{V} = {flow} and {Δp} = {dp}"
none: none
other_circuit: Joint operation
short: {single: single, parallel: parallel, series: series, mixed: mixed, other: other}
index: {operating: op, weaker: w, others: o, in: in, out: out}
column:
  row: Row
  run: Measurement
  time: Time
  arrangement: Circuit
  pumps: Pumps
  open: Open
  readings: Readings
  pairs: System points
  symbol: Symbol
  meaning: Meaning
  unit: Unit
note:
  excluded: "{mark} Excluded from the evaluation."
  extract: An extract of {shown} out of {all} rows, including those with the lowest and highest {V} and {Δp}. The evaluation rests on the whole table, which is embedded in this PDF.
  extrapolated: "{mark} Extrapolated."
  predicted: "{mark} Predicted, not measured."
doubt:
  row: Measurement {id}, row {row}
  suction_row: Measurement {id}, suction test, row {row}
  marked:
    one: What is marked {mark} rests on a doubtful reading ({places}).
    other: What is marked {mark} rests on doubtful readings ({places}).
  pair: Measurement {id}, system point {row}
  sentence:
    one: This rests on a doubtful reading ({places}).
    other: This rests on doubtful readings ({places}).
  note:
    one: "{mark} Rests on a doubtful reading ({places})."
    other: "{mark} Rests on doubtful readings ({places})."
quantity:
  flow: Flow rate
  dp: Pressure rise
  head: Head
  p_in: Inlet pressure
  p_out: Outlet pressure
  vacuum: Vacuum
  volume: Volume
  time: Time
  speed: Speed
  temperature: Temperature
  torque: Torque
  shaft_power: Shaft power
  electrical_power: Electrical power
  v_in: Inlet velocity
  v_out: Outlet velocity
  height: Height difference
symbol:
  same: as the quantity
  flow: Flow rate
  dp: Pressure rise
  head: Head
  gravity: Standard acceleration of gravity
  density: Density of the fluid
  speed: Speed, or speed setting
  shutoff: "{pressure} at shut-off"
  operating_flow: Flow rate at the operating point
  operating_dp: "{pressure} at the operating point"
  static: Static part of the system curve
  x: System constant
  x_mean: System constant of the mean system curve
  pair: Measured system point
  system_point: Calculated point on the system curve
  flow_mean: Mean of the calculated flow rates
  pair_count: Number of system points
  own_flow: Flow rate of the weaker pump
  others_flow: Flow rate of the other pumps
  own_dp: "{pressure} of the weaker pump"
  others_dp: "{pressure} of the other pumps"
  count: Number of running pumps
  volume: Volume
  time: Time
  gauges: Gauge pressure at inlet and outlet
  velocities: Velocity at inlet and outlet
  height: Height of the outlet gauge above the inlet gauge
  limit: Error limit of an instrument
  standard: Standard uncertainty
  coverage: Coverage factor
  expanded: Expanded uncertainty (95 %)
export: {expanded: "U (95 %) of {header}", remark: "Note on {header}"}
notice:
  no_discussion: The protocol has no discussion (text.discussion), so the report leaves that section out.
  no_text: The protocol has no text for the section “{name}” (text.{name}), so the report leaves it out.
  not_listed: The text “{name}” is not printed, because report.sections does not list it.
  no_reason: "{run}: Please state under exclude why row {rows} is excluded."
  lost: "Something was passed over in setting the PDF: {detail}"
  reference: The reference “{key}” leads nowhere, and shows as “??” in the report.
templates:
  missing: The folder of templates does not exist.
  broken: "The template cannot be used: {detail}"
  fix: Compare the file with the shipped template of the same name.
  key: This file has no text “{key}”.
  placeholder: This text has no value for {name}.
  original: "The shipped text is: {text}"
  outdated: "{path}: The text “{key}” is no longer printed in this form, so the shipped wording is used."
  unused: "{path} replaces no template and is not used."
