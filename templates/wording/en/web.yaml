title: Pump lab
tabs: Parts of the protocol
skip: Go to the readings
language: Language of the page
undo: Undo
redo: Redo
close: Close this message
offline: There is no connection to the server. You can go on typing and saving. Diagram and findings follow once it is back.
unreachable: The server does not answer. The page tries again in a moment.
unsaved: This browser does not keep your entries, because its store is full or switched off. Choose Save before you close the page. Deleting old drafts under File makes room.
failed: 'That failed: {fault}'
drop: Remove the entry “{key}”
unit_of: 'Unit: {name}'
placeholders: Insert a placeholder
tab:
  runs: Measurements
  tasks: Tasks
  rig: Rig
  evaluation: Evaluation
  cover: Cover
  text: Text
  files: File
download:
  protocol: Save
  pdf: PDF
  sheets: Blank sheets (PDF)
  export: Tables and diagrams (ZIP)
  sheets_file: '{name}-sheets'
  export_file: '{name}-export'
  wait: Writing the file …
  pdf_wait: Making the report; this takes a few seconds …
  done: The browser has been asked to save {name}.
  held: This connection is not encrypted, so Chrome and Edge hold the file back. Open the browser's downloads and choose “Keep”.
  held_json: 'Your entries also get through as a JSON file, which opens here and can be handed in:'
  json: Save as JSON
  json_note: This file holds a protocol with its photos and tables. Open it on the lab page under File, or with labreport.
  offline: The browser wrote this file without the server. It holds all your entries.
  no_comments: The comments of the file that you opened are not in it. Save again once the server is back to keep them.
reminder:
  text: Your latest entries are only in this browser, which may delete them after a few days.
  save: Save them now
files:
  welcome: Type your readings at the rig, see the curve at once, and download the finished report.
  start: Start a new draft
  given: The lab's protocol
  example: Example
  empty: Empty protocol
  open: Open
  experiment: Experiment
  experiment_hint: Or begin with the starter of an experiment. Its readings are made up.
  experiment_start: Begin with this starter
  open_hint: A saved protocol or a PDF from labreport opens as a new draft. A table or a photo is added to the present one.
  pick: Pick files
  partner: Join your partners' work
  partner_hint: Pick the files that others in your group have saved. A preview shows what is new and what differs, and you choose what to keep.
  partner_pick: Pick their files
  drafts: Drafts in this browser
  kept_hint: Drafts are kept in this browser alone; the server keeps nothing. Save the protocol or the PDF when you finish. On a shared computer, delete your draft afterwards.
  downloads: More downloads
  downloads_hint: The blank sheets are for writing at the rig. The ZIP file has every table as CSV and every diagram as an image.
  new_given: The lab has a new protocol to start from. You still see your earlier draft.
drafts:
  earlier: Earlier draft
  copy: '{name} (copy)'
  forked: This draft was changed in another tab meanwhile. Your version goes on as “{name}”, and both are listed under File.
  rows: 'Readings: {rows}'
  current: open now
  unsaved: not saved to a file
  discard: Delete the draft “{name}”
  discard_sure: Delete the draft “{name}” from this browser? This cannot be undone.
  leave_sure: This browser could not store the draft “{name}”. If you go on, all is lost that you have not saved as a file. Go on?
  lost: The draft “{name}” cannot be opened.
run:
  name: Measurement {id}
  legend: Legend
  settings: 'Running:'
  open: 'open: {valves}'
  pumps: Pumps
  valves: Open valves
  speed: Speed of {pump}
  speed_short: Speed
  arrangement: Arrangement
  circuit: Formula of the circuit
  circuit_hint: Write || for parallel and + for series, with brackets round each group.
  by_valves: as the valves have it
  choose: please choose
  result: Diagram and findings
  diagram: The curve of this measurement
  schematic: Schematic of the rig with the open path
  no_view: The diagram appears once the marked entries are right.
  add: Measurement
  notes: About this measurement
  remove: Delete this measurement
  undo_entry: Take back the last entry
  suction_diagram: The curve of the suction test
table:
  readings: Readings
  readings_hint: Type one row for each throttle setting, or paste a table.
  points: System points
  points_hint: These are read with the throttle fully open. One pair is enough.
  row: Row
  cell: '{column}, row {row}'
  menu: 'Row {row}: insert or delete'
  exclude: Exclude row {row} from the evaluation
  insert: Insert above
  remove: Delete row {row}
  removed: Row {row} was deleted.
  reason: Reason for excluding it
  sign: Change the sign
  next: Next cell
  columns: Choose columns
  own_name: Own column
  own_hint: An own column is printed on the sheet, and formulas can use it by its name.
  import: Load a file
  not_converted: '{name} is now in {unit}. The numbers were not converted.'
  locked: This table is too long to edit here. It is evaluated as it stands in the protocol.
  too_wide: The table has no room for so many columns.
import:
  wait: Reading {name} …
  title: Take in a table
  hint: Check what each column is, and its unit.
  which: Table
  table: '{number}. {sheet} (rows: {rows})'
  column: Column {number}
  skip: leave out
  own: Own column {name}
  more: 'Further rows: {count}'
  from: From row
  to: To row
  where: The table has values already
  append: Add the new rows below
  overwrite: Write them from row {row} on
  replace: Replace all rows
  new_run: Make them a new measurement
  turn: Swap rows and columns
  take: Take in
  cancel: Cancel
  nothing: Choose at least one column and one row.
  twice: Two columns are both set to {name}.
  gone: The draft was changed in another tab, and the place for these values is gone. Cancel, and try again.
  done: 'Rows taken in: {count}.'
join:
  title: Join your partners' work
  hint: Your draft changes only when you choose Join, and you can undo that.
  take: Join
  done: 'Joined to your draft: {names}'
  nothing: Your draft has all of this already.
  changed: Some differences are now other than they were shown. Check them, and choose Join again.
  status:
    different: Different, please choose
    refused: Cannot be taken over
    new: New
    only_own: Only in your draft, and will hold for their readings too
    same: Already in your draft
  own: Yours
  other: Theirs
  keep:
    own: Keep yours
    other: Take theirs
    both: Keep both
  both_runs: Theirs becomes a measurement of its own.
  both_texts: Their text follows yours.
  renumbered: Measurement {id} (in their file, measurement {other})
  rows: '{name} (rows: {count})'
  no_readings: No readings yet
  working: Working
  reason:
    rig: The lab has set the rig.
    pump: Your rig lacks a pump of this measurement.
    exercise: The lab has set the exercise.
    task: Your exercise has no such task.
    too_long: The table is too long for this page. Open their file, and join yours to it.
    units: The system constant x that was worked out by hand is in other units than your draft's.
photo:
  choose: Pick an image
  take: Take a photo
  added: The image was added.
  caption: The test rig
  unreadable: This browser cannot read the image “{name}”. Save it as JPEG or PNG.
  into_text: A photo of your own goes into your discussion, under Text.
recipe:
  hint: If you read a venturi, a weir, or volts and amps, a formula computes flow or power from that.
  choose: Add a ready-made formula …
  constant: '{description}, such as {sample}'
  added: The formula was added. The readings now ask for {about}.
  about:
    venturi:
      venturi: difference in pressure at the venturi
    dp_orifice: difference in pressure at the orifice
    D: Bore of the pipe
    d: Bore at the narrowest place
    Cd: Discharge coefficient
    rho_m: Density of the liquid in the U-tube
    h: height that is read
    angle: Angle of the notch
    width: Width of the weir
    hook: reading of the hook gauge
    crest: Reading of the hook gauge at the crest
    rise: rise of the level
    area: Area of the tank
    mass: collected mass
    scale: reading on the scale
    d_in: Bore at the inlet
    d_out: Bore at the outlet
    U: voltage
    I: current
    cos_phi: Power factor
    t_meter: time for the counted revolutions
    revolutions: Revolutions that are counted
    meter_constant: Constant of the energy meter
    F: force
    arm: Length of the arm
    M1: first torque
    n1: first speed
    M2: second torque
    n2: second speed
    dp_valve: loss across the valve
form:
  add: Add
  choose: Add …
  unset: not specified
  entry: Entry
  name: Name
  unit: Unit
  from: '{name} from'
  to: '{name} to'
  up: Move “{name}” up
  rename: Rename “{name}”
  new_name: New name
  remove: Remove “{name}”
  removed: “{name}” was removed.
  taken: The name “{name}” cannot be used, or is taken already.
  kept: This stays as it stands in the protocol.
  further: Further settings
  as:
    named: Give each a name
    record: Give it in parts
    list: Give a plain list
    value: Give one value
  fixed_name: “{name}” cannot be renamed, because the lab's rig or tasks use this name.
rig:
  fixed: The lab's file {path} describes the rig, so it cannot be changed here.
  pump: Pump {number}
  name: Name
  add: + Pump
  remove: Remove this pump
  schematic: Schematic of the rig
text:
  hint: The discussion is yours to write. In a section that has a standard text, yours replaces it; tables and diagrams stay.
  help: What a text can hold
  example:
    emphasis: Italic and bold
    value: A result
    figure: A figure's number
    formula: A formula
    citation: The first source
    heading: A heading
    list: A list
    numbered: A numbered list
    table: A table
  preview: Preview of the report
  preview_lost: The preview follows once the server is back.
  preview_wait: Making the preview …
  no_preview: The preview appears once the marked entries are right.
  photo: Insert an image
  search: Search
outline:
  title: Length and sections
  hint: Tick the sections to print. Typing in a line gives that section another title.
  print: Print “{name}”
  heading: Title of “{name}”
  own: Title of an own section
  reset: Back to the standard sections
  was_reset: The report has the standard sections again.
  unprinted: This text is not printed, because its section is not ticked under “Length and sections”.
section:
  cover: Cover
  contents: Contents
  lists: Lists of figures and tables
  symbols: Symbols
  summary: Summary
  introduction: Introduction
  task: Task
  setup: Set-up
  procedure: Procedure
  evaluation: Evaluation
  uncertainty: Uncertainty
  findings: Findings
  discussion: Discussion
  conclusion: Conclusion
  sources: Sources
  sheets: Measurement sheets
  calculations: Sample calculations
  theory: Theory
  files: Embedded files
  declaration: Declaration
figure:
  point: Operating point
  predicted: Predicted operating point
  shutoff: Shut-off
  best: Best efficiency
  extrapolated: '{label} (extrapolated)'
  doubted: '{label}, in doubt (‡)'
  npsh3: NPSH3
  no_drop: not reached, since the head has not dropped by 3 %
field:
  any:
    constants: Constants
    formulas: Formulas
    caption: Caption
    remarks: Remarks
    make: Make
    type: Type
    number: Serial number
    speed: Speed
    flow: Flow
    dp: Pressure rise
    head: Head
    efficiency: Efficiency
    name: Name
    title: Title
    fit: Fitted curve
  protocol:
    language: Language of the report
    report: Cover
    test: Test
    fluid: Fluid
    units: Units of numbers typed without one
    rig: Rig
    evaluation: Evaluation
    text: Text
    sources: Sources
    tables: Own tables
    diagrams: Own diagrams
    requires: 'In a plan: what each group must hand in'
    reference: 'In a plan: its own readings'
    results: Results
  report:
    symbols: Own symbols
    institution: Institution
    course: Course
    term: Term
    exercise: Exercise
    group: Group
    authors: Authors
    supervisor: Supervisor
    place: Place
    date: Date of the report
    logo: Logo
    declaration: Declaration of authorship
    units: Units in the report
    length: Length
    sections: Sections
    include: Optional parts
    titles: Titles
  test:
    date: Date of the test
    start: Start
    end: End
    place: Place of the test
    system_pressure: System pressure
    barometer: Barometer reading
  fluid:
    temperature: Temperature
    density: Density
    viscosity: Viscosity
    vapour_pressure: Vapour pressure
    humidity: Relative humidity of air
  rig:
    name: Name of the rig
    pumps: Pumps
    valves: Valves
    piping: Piping
    accessories: Accessories
    instruments: Instruments
    taps: Places of the two gauges
    tables: Calibration tables
    images: Photos
    units: Units of the rig's numbers
  image:
    file: Image
    source: Source
  pump:
    speeds: Speeds
    same_as: Identical to
    check_valve: Check valve
    impeller: Impeller diameter
    impeller_law: Law for other impellers
    motor_efficiency: Motor efficiency
    motor_power: Rated motor power
    curve: Curve from the data sheet
    guarantee: Guarantee point
    branch_loss: Loss in its own pipe
  curve:
    points: Points
  branch_loss:
    flow: At this flow
    loss: Loss
  guarantee:
    tolerance: Tolerances
  instrument:
    range: Range
    resolution: Resolution
    accuracy: Accuracy
  taps:
    inlet_diameter: Bore at the inlet gauge
    outlet_diameter: Bore at the outlet gauge
    height: Height of the outlet gauge above the inlet gauge
    inlet_height: Height of the inlet gauge above the shaft
  evaluation:
    system_table: Steps of the system curve's table
    speeds: Speeds to predict curves for
    motor_reserve: Motor reserve
    impellers: Impeller diameters to predict curves for
    duty: Load profile for throttling against speed control
  duty:
    profile: Flows and their hours
    price: Price of one kWh
  load:
    hours: Hours
  measurement:
    exclude: ⊘
    control: Control
    time: Time of day
    pumps: Pumps
    arrangement: Arrangement
    open: Open valves
    system: System
    claimed: Own hand results, to be checked
    suction_test: Suction test
    impeller: Impeller diameter in this measurement
    constants: Constants of this measurement
    formulas: Formulas of this measurement
  system:
    static: Static part
    pipes: Pipes and devices
  static:
    height: Difference in height
    pressure_difference: Difference in pressure
  pipe:
    length: Length
    diameter: Bore
    dn: Nominal size (DN)
    roughness: Roughness
    material: Material
    friction_factor: Friction factor
    fittings: Fittings, each with its count
    zeta: Loss coefficients
    flow: 'For a device: flow'
    loss: 'For a device: loss at that flow'
  claimed:
    x: System constants x
    system_table: Table of the system curve
    operating_point: Operating point
  own_table:
    readings: Values
    group_by: Group the rows by the column
    exclude: Excluded rows
  diagram:
    x: Horizontal axis
    y: Vertical axis
    y2: Second vertical axis
    lines: Theory lines
    table: From an own table
    measurements: Only these measurements
    log: Logarithmic axes
    x_range: Horizontal
    y_range: Vertical
    hide: Parts to hide
    corrected: Rows corrected for speed
  requires:
    readings: Readings in each measurement
    text: Sections to write
entry:
  any:
    constants: Name, such as D
    formulas: Result
    speeds: Speed
    tables: Table name
  protocol:
    diagrams: Diagram name
    results: Name of the result
  rig:
    valves: Valve
    piping: Line
    accessories: Part
    instruments: For an own column
    images: Photo
  system:
    pipes: Pipe or device
  evaluation:
    system_table: Step
  diagram:
    y: Quantity
    y2: Quantity
    table: Table
    lines: Name in the legend
    measurements: Measurement
    hide: Part
  report:
    include: Part
sample:
  any:
    date: YYYY-MM-DD
    time: hh:mm
    start: hh:mm
    end: hh:mm
hint:
  any:
    formulas: A formula computes flow, pressure or power from what you read, or adds a column. It takes + - * / ^, brackets, sqrt(…), and the names of columns and constants.
    constants: Formulas use these values by name. An error limit may follow the number, as in 0.97 ± 0.01.
  protocol:
    sources: Type one source on each line.
    fluid: What you leave empty is that of water, by default at 20 °C, or that of air if you name it so.
    units: Changing one of these changes the meaning of numbers that rely on it. They are not converted.
    diagrams: The report has the usual diagrams already. Here you can plot any quantities over any other. The preview under Text shows the result.
    tables: Type a row for each reading. Formulas add further columns.
    results: A result is one value from a table's rows, such as mean(table.K), or one for each group. It takes mean, sum, min, max, std, slope and integral.
  report:
    authors: Type one name on each line.
    group: Downloads are named after the group.
    units: Without a choice, the report prints the units that you typed in.
  rig:
    valves: Give each shut-off valve its name, such as V1.
    piping: A line leads through pumps and valves, as in “in > P1 > V1 > out”. The test section begins at “in” and ends at “out”; any other name is a junction.
    taps: With two gauges, these give the difference in height and the velocity head.
  instrument:
    accuracy: 'Type it with its unit: 0.05 bar, 2 % (of the reading), 1.6 % FS, or class 1.6.'
  system:
    static: Fill this in only where there is a difference in height or pressure. Type “fit” to take it from the system points.
  measurement:
    suction_test: Hold one flow, and lower the inlet pressure in steps. Type one row for each step.
  text:
    discussion: What is the curve's shape, and why? What does a second pump gain? Which conclusions do the instruments support?
  own_table:
    group_by: Each word or number in that column gets its own means, series and fit.
choice:
  constant_dp: constant Δp
  proportional_dp: proportional Δp
  speed: speed varied, throttle open
  'true': 'yes'
  'false': 'no'
  auto: automatic
  linear: straight line
  quadratic: parabola
  cubic: cubic
  power: power law
  proportional: line through the origin
  exponential: exponential
  logarithmic: logarithmic
  spline: spline
  trimmed: trimmed impeller
  similar: geometrically similar pump
  full: full report
  short: short report
  settings: table of settings
  circuits: circuit of each measurement
  separate_tables: readings and results in separate tables
  separate_diagrams: curve and power in separate diagrams
  signature: signature below the readings
  system_table: table of the system curve
  hydraulic_power: hydraulic power
  motor: motor sizing
  specific_speed: specific speed
  coefficients: dimensionless coefficients
  everything: all parts
  shown: are passed on
  hidden: stay hidden
  x: horizontal
  y: vertical
  xy: both
  error_bars: error bars
  band: uncertainty band
  ideal: ideal curve
  predicted: predicted curve
  system: system curve
  all: the whole diagram
  expansion_vessel: expansion vessel
  vent: vent
  fill_drain: fill and drain cock
  manometer: pressure gauge
  tank: tank
  galvanised: galvanised steel
  new_steel: new steel
  copper: copper
  plastic: plastic
  old_steel: old steel
  encrusted: encrusted
  gate_valve: gate valve
  globe_valve: globe valve
  free_flow_valve: free-flow valve
  check_valve: check valve
  foot_valve: foot valve
  bend_90: 90° bend
  elbow_90: 90° elbow
problem:
  unfinished: The table is not complete yet. Each row needs flow and pressure, or the columns that formulas compute them from.
  empty_constant: This constant needs its value.
  which_pump: Choose which pump runs.
  no_running_pump: Choose which pump runs.
  no_arrangement: Choose the arrangement, or set the valves.
  undrawn_diagram: This diagram is left out until there are values for its axes.
  unknown_diagram: This diagram needs a quantity for each axis.
  unknown_diagram_column: The tables of this diagram have no values for “{typed}”.
  unknown_table: There is no table “{typed}”. Choose another.
  missing_key: “{key}” is still missing here.
  exclusive: Fill in either “{first}” or “{second}”, not both.
  no_unit: “{typed}” has no unit.
  two_columns: The columns “{first}” and “{second}” both stand for “{name}”. Remove or rename one.
  circular_pumps: 'These pumps are each identical to the next, in a circle: {pumps}. Clear “Identical to” for one of them.'
  no_header: This table needs a column with numbers.
  no_flow_column: Each row needs the flow, or the columns that a formula computes it from.
  no_rise_column: Each row needs the pressure rise, the head, or both gauges.
  formula_needs_unit: The formula for “{name}” gives a bare number. Rename it, and add the unit for which the law holds, such as “in {wanted}”.
  formula_lacks_column: The formula for “{name}” needs “{part}”, which is no constant, and which a table lacks.
  formula_unknown_lookup: In the formula for “{name}”, “{part}” is no column of an own table.
  unknown_key: “{key}” names no column, and nothing else that is known here.
  prose_citation: There is no source {typed}. Add it under “Sources”, and cite it by its number, as in [@1].
fix:
  prose_placeholder: “Insert a placeholder” shows all that there are.
  prose_reference: “Insert a placeholder” shows all that there are.
  prose_absent: Complete the measurement, or change the sentence.
  not_a_number: Type digits with at most one decimal sign.
  no_unit: Choose its unit, or type it after the number.
  too_slow: Type something like 2400, or for a drive's setting 80 % or 50 Hz.
  no_stages: Type the speed, such as 2400.
  needs_two_pumps: Switch on a second pump.
  bad_range: Fill in both ends.
  no_range: Fill in both ends of the range.
  unknown_valve: Shut it here, or add it to the rig's valves.
  not_in_piping: Add it to a line of the piping.
  loose_junction: Correct the name, or add the pump or valve to the rig.
  pick_files: Pick the protocol together with all the files that it names.
  unknown_key: Rename or remove it.
  unknown_diagram_column: Choose another quantity or table, or type its values.
  bad_axis: Leave an end empty to keep it open.
  bad_key: Rename it.
  formula_lacks_column: Add it under “Choose columns”, or pick another name from the list.
  formula_unknown_name: “Insert a name” shows all that there are.
  formula_unknown_lookup: “Insert a name” shows all that there are.
  formula_cycle: Type the raw reading into an own column, and compute from that.
  formula_unit_or_name: To multiply, write * before it. If it is a unit, make the quantity a constant.
  no_inlet_pressure: Add it under “Choose columns”.
  not_liquid: Check the value and its unit. For another fluid, fill in its density.
  odd_density: 'Check the unit: water has 998 kg/m³. If the fluid is a gas, give its name, such as air.'
  one_point: Add points from the data sheet. A single point belongs under “Guarantee point”.
  not_single: Choose the arrangement, or switch a pump off.
  unknown_pump: Add it to the rig's pumps, or choose another.
  prose_not_printed: Tick that section under “Length and sections”, or change the sentence.
  untitled_section: Give it one under “Length and sections”.
  unused_title: Remove it under “Length and sections”.
declined:
  malformed: The server does not understand the request. Reload the page.
  missing: There is no such thing here.
  no_plan: The server does not offer this experiment at the moment. You can go on typing and saving.
  starter: The experiment “{name}” is damaged on the server. Installing labreport there again mends it.
  upload: The upload took too long.
  files: At most {files} files of {megabytes} MB in all are allowed.
  rows: At most {rows} rows can be edited here.
  runs: At most {runs} measurements and {pumps} pumps can be edited here.
  size: That is more than the {megabytes} MB allowed.
  tables: Protocol and tables may have at most {megabytes} MB in all.
  too_long: A text or a table is too long.
  locked: That file has a table that is too long to edit, so its measurements cannot be added here.
  bad_zip: The ZIP file is damaged, or packed in an unusual way.
  paste: Flow and pressure cannot be found in the pasted table. Copy the numbers alone.
  no_table: No table of numbers was found in this file.
  several_protocols: These are several protocols ({names}). Pick one.
  no_protocol: There is no protocol among these files.
  building: Your file is being made already.
  rate: Too many requests. Please wait a moment.
  bug: labreport failed through a fault of its own ({fault}). Your draft is unchanged.
  crashed: The calculation crashed. Your draft is unchanged.
  busy: The server is busy. Try again in a moment.
  timeout: The calculation was stopped after {seconds} seconds.
  mistakes: 'The report can be made once these entries are right:'
own_table:
  title: Lab
  no_results: Results and diagrams appear here. You define them on the tab Evaluation.
  no_view: The results appear once the mistakes are mended.
  diagram: Diagram of the table
  add: Table
  name: Table {number}
  rename: Rename this table
  remove: Delete this table
formula:
  insert: Insert a name …
  name:
    rho: Density
    g: Acceleration of gravity
    nu: Kinematic viscosity
    mu: Dynamic viscosity
    p_vapour: Vapour pressure
    p_atm: Barometer reading
    pi: π
reference:
  figure: Figure
  table: Table
  section: Section
  equation: Equation
notice:
  no_discussion: The report has no discussion yet. Write it under Text.
  no_text: The section “{name}” has no text, so the report leaves it out.
  not_listed: Your text for “{name}” is not printed. Tick it under Text, “Length and sections”.
  no_reason: 'Measurement {id}: Please give the reason for excluding row {numbers}.'
