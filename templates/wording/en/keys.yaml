# What editors show for each key of the protocol.
protocol:
  format: The version of the protocol's format, 1
  language: The language of the report and of all messages
  report: What stands on the cover
  test: When and where the readings were taken
  fluid: The pumped fluid; by default water at 20 °C
  units: The units of numbers that are typed without one
  rig: The test rig, or the path of a YAML file that describes it
  evaluation: Settings of the evaluation
  measurements: The measurements, each beginning with a dash
  text: Your own sections, as Markdown or the path of a .md file
  sources: Literature
  tables: Your own tables by name, such as a calibration
  results: Single values by name, such as K_mean from mean(fittings.K)
  diagrams: Your own diagrams by name, and changes to the built-in ones
  requires: In a plan, what each group must hand in
  reference: In a plan, hidden keeps its own readings from the students
  exercise: In a plan, the tasks that students work out and labreport checks
  answers: Your answers to the tasks, by each task's id
report:
  symbols: Your own symbols, by the name of the quantity
  title: The report's title
  institution: School or university
  course: Course or class
  term: Term
  exercise: The exercise's name or number
  group: The group
  authors: The authors' names
  supervisor: Who supervised the exercise
  place: Where the report was written
  date: The report's date
  logo: The path of an image for the cover
  declaration: Whether to print a declaration of authorship
  units: Units to print in, if other than typed
  length: The full report, or a short one to read in five minutes
  sections: The parts to print, in their order
  include: Optional parts, which are printed only on request
  titles: Headings of your own sections, and other headings for built-in ones
test:
  date: The day of the test
  start: When the test began
  end: When it ended
  place: The room or laboratory
  system_pressure: The static pressure in the circuit
  remarks: What was noticed
  barometer: The air pressure in the room, such as 1005 hPa
fluid:
  humidity: The relative humidity, if it is air
  name: The fluid's name
  temperature: Its temperature
  density: Its density, if not that of water
  viscosity: Its viscosity, dynamic or kinematic
  vapour_pressure: Its vapour pressure, if not that of water
units:
  flow: Flow
  volume: Collected volume
  time: Time to collect the volume
  dp: Pressure rise
  head: Head
  p_in: Gauge pressure at the inlet, with its sign
  p_out: Gauge pressure at the outlet
  vacuum: Vacuum at the inlet, positive below ambient
  v_in: Velocity at the inlet gauge
  v_out: Velocity at the outlet gauge
  height: Difference in height
  speed: Speed
  temperature: Temperature
  torque: Torque
  shaft_power: Shaft power
  electrical_power: Electrical power
  power: Any power
  length: Length of a pipe
  diameter: Diameter
  roughness: Roughness
  velocity: Any velocity
  density: Density
  viscosity: Viscosity
table:
  file: The path of a CSV, TSV, TXT, XLSX, XLS or ODS file
  sheet: The sheet's name or number
  rows: The rows to read, such as 5-9
  columns: Each column's letter, header or number
  units: Units that override the headers'
image:
  file: The image's path
  caption: Its caption
  source: Where it comes from
rig:
  name: Identifies the rig across campaigns
  pumps: The pumps by name
  valves: The shut-off valves' names
  piping: Chains such as in > P1 > KH1 > out
  accessories: Further parts to draw in the schematic
  instruments: The instrument of each column
  taps: The places of the two gauges
  images: Photos of the rig
  units: The units of the rig's numbers
  format: The version of the format, 1
  constants: Named values for formulas, such as D with 27.2 mm, or Cd with 0.97 ± 0.01
  formulas: Columns to work out from others, such as electrical_power from U * I
  tables: Calibrations that the rig's formulas look up
pump:
  make: Manufacturer
  type: Type
  number: Serial number
  speeds: One speed, a list, or named stages
  same_as: An identical pump, whose keys this one inherits
  check_valve: Whether it has a check valve
  impeller: The impeller's diameter
  impeller_law: How curves are converted to another impeller; by default as for a trimmed one
  motor_efficiency: The motor's efficiency in %
  motor_power: The motor's rated power
  curve: The curve from its data sheet
  guarantee: The guarantee point
  branch_loss: What its own pipe loses when it runs with other pumps
branch_loss:
  flow: A flow through the pump
  loss: The pipe's loss at that flow
curve:
  speed: The speed for which the curve holds
  points: A table of flow and dp or head
guarantee:
  flow: Guaranteed flow
  dp: Guaranteed pressure rise
  head: Guaranteed head
  speed: The speed for which it holds
  efficiency: Guaranteed efficiency in %
  tolerance: Tolerances in %. With a sign, such as +6 %, one holds for that side alone
tolerance:
  flow: Of the flow
  head: Of the head
  efficiency: Of the efficiency
instrument:
  type: Kind of instrument
  make: Manufacturer
  number: Serial number
  range: Lowest and highest value
  resolution: The smallest step that can be read
  accuracy: Such as 0.05 bar, 2 %, 1.6 % FS or class 1.6
taps:
  inlet_diameter: The bore at the inlet gauge
  outlet_diameter: The bore at the outlet gauge
  height: The outlet gauge's height above the inlet gauge
  inlet_height: The inlet gauge's height above the pump's shaft
evaluation:
  system_table: The Δp steps of the system curve's table
  fit: The model of the pump curves
  speeds: Speeds to predict curves for
  motor_reserve: The motor's reserve; by default 10 %
  impellers: Impeller diameters to predict curves for
  duty: A load profile, over which throttling and speed control are compared
duty:
  profile: The flows, each with its hours
  price: The price of one kWh, such as 0.30 €
load:
  flow: The flow
  hours: The hours of operation at this flow
measurement:
  control: How the pump was controlled; with speed, the throttle stays open and each row has its own speed
  id: A unique name; by default the position
  title: A title
  time: The time of day
  remarks: What was noticed
  pumps: The running pumps, each with its speed or stage
  arrangement: How the pumps are connected, as single, parallel, series or a formula such as (P1 || P2) + P3
  open: The open valves; the rest are shut
  valves: Each valve with open or closed
  readings: The table of the throttling curve
  system: The system curve
  exclude: Rows to leave out of the fit, each with its reason
  fit: The model of this pump curve
  claimed: Your own hand results, to be checked
  suction_test: A table at one flow, with the inlet pressure lowered in steps
  impeller: The impeller's diameter in this measurement
  constants: Named values for formulas, such as D with 27.2 mm, or Cd with 0.97 ± 0.01
  formulas: Columns to work out from others, such as electrical_power from U * I
system:
  points: Pairs taken with the throttle fully open
  static: The static head or pressure, or “fit” to take it from the system points
  pipes: Pipes and devices
static:
  height: The geodetic height
  pressure_difference: The difference in pressure between the two tanks
pipe:
  name: A name for the report
  length: Length
  diameter: Bore
  dn: Nominal size, taken as the bore in mm
  roughness: Roughness
  material: Material
  friction_factor: Darcy's friction factor
  fittings: Each kind of fitting with its count
  zeta: Loss coefficients, which are added up
  flow: The flow at which a device's loss is known
  loss: The device's loss at that flow
claimed:
  x: The system constants, in flow²/dp of units
  system_table: A table of dp and flow
  operating_point: The operating point
point:
  flow: Flow
  dp: Pressure rise
  head: Head
text:
  summary: Summary
  task: Task
  setup: Set-up
  procedure: Procedure
  discussion: Discussion
  theory: Theory
  introduction: Introduction
  conclusion: Conclusion
own_table:
  caption: The table's caption
  readings: Its columns, in any form that a measurement's readings take
  constants: Named values for formulas, such as D with 27.2 mm, or Cd with 0.97 ± 0.01
  formulas: Columns to work out from others, such as electrical_power from U * I
  group_by: The column whose words or numbers divide the rows into groups
  exclude: Rows that aggregates, fits and lookups leave out, each with its reason
diagram:
  y2: Columns on a second vertical axis, at the right
  lines: Theory curves by name, each a formula of the column x
  x: The column on the horizontal axis
  y: One or more columns on the vertical axis
  table: The own tables to draw
  measurements: The measurements to draw; by default all that have these columns
  fit: The curve to fit, whose equation is printed
  log: The logarithmic axes
  x_range: The ends of the horizontal axis
  y_range: The ends of the vertical axis
  caption: The diagram's caption
  hide: Parts to leave out; all leaves out the whole diagram
  corrected: Whether each row is converted to its measurement's speed
requires:
  readings: The least number of readings in each measurement
  text: The sections that each group must write
exercise:
  results: When students see the calculated tables and curves
  tolerance: By how much an answer may be off; 2 % unless given
  tasks: The tasks, each under an id of your choice
task:
  value: The value to work out, by the name that labreport placeholders lists
  question: The task in your own words; without a value, a question that is marked by hand
  section: The section of text to write, such as discussion
  points: What the task is worth; 1 unless given
  tolerance: By how much this answer may be off
  hint: A hint that is shown with the task
  working: Whether the working must be shown
  words: The least number of words
answer:
  value: Your result with its unit
  working: Your working as text with formulas, or the name of a photo
