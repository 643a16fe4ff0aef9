name:  # inside a sentence
  shaft_power: shaft power
  electrical_power: electrical power
implausible:
  density: The density of {value} lies outside that of liquids ({low} to {high}).
  density_remedy: >-
    Check its unit: water has 998 kg/m³, which is 0.998 kg/dm³.
  flow:
    high: The largest flow is {value}; no pump delivers more than {limit}.
    high_remedy: Check the unit of the flow.
    low: The largest flow is only {value}; even micro pumps deliver more than {limit}.
    low_remedy: Check the unit of the flow.
  head:
    high: The largest head is {value}; no centrifugal pump reaches {limit}.
    high_remedy: Check the unit of the pressure and, with two gauges, those of the flow and of the pipe diameters.
    low: The largest head is only {value}; even micro pumps exceed {limit}.
    low_remedy: Check the unit of the pressure.
  ratio:
    low: >-
      The readings reach a head of {head} with a flow of only {flow} at most. No centrifugal pump has so much head for
      so little flow.
    low_remedy: Check the units, for instance bar for mbar or kPa. For a displacement pump, start with “labreport new DIR --experiment displacement-pump”.
    high: >-
      The readings reach {flow} with a head of only {head} at most. At {speed} that makes a specific speed of {value},
      beyond that of any propeller pump (limit {limit}).
    high_remedy: Check the units of flow, pressure and speed.
  velocity: The velocity at a pressure tap reaches {value} (limit {limit}), and distorts the head.
  velocity_remedy: Check the units of the flow and of the diameters under `rig.taps`.
  impeller: >-
    An impeller of {diameter} gives flow coefficients up to {flow} and head coefficients up to {head}; pumps have
    about 0.001 to 0.5, and more than 0.1.
  impeller_remedy: Check the units of `impeller`, speed, flow and pressure.
  not_positive: >-
    Row {row}: the {power} is {value}, but a running pump takes up power.
  not_positive_remedy: Check the sign and the zero of the instrument, or leave the cell empty if nothing was read.
  too_low: The hydraulic power is at most {value} of the {power} (limit {limit}).
  too_low_remedy: Check the units of power, flow and pressure, for instance kW for W.
  above_one:
    one: "Row {row}: {seen}"
    other: "{count} rows give more than 100 %, row {row} the most: {seen}"
  efficiency:
    shaft_power: >-
      the pump efficiency is {value}, with {useful} of hydraulic power from {spent} at the shaft. A pump cannot give
      more than it takes.
    shaft_power_remedy: Check the values and units of power or torque, speed, flow and pressure.
    electrical_power: >-
      the overall efficiency is {value}, with {useful} of hydraulic power from {spent} of electrical power. A pump
      cannot give more than it takes.
    electrical_power_remedy: Check the values and units of power, flow and pressure.
    derived: >-
      the pump efficiency is {value}, with {useful} of hydraulic power from {spent} at the shaft. That shaft power
      follows from the stated motor efficiency, which is probably too low.
    derived_remedy: Check `motor_efficiency`, and the units.
    motor: >-
      the motor efficiency is {value}, with {useful} at the shaft from {spent} of electrical power. A motor cannot
      give more than it takes.
    motor_remedy: Check whether the columns are swapped, and their units.
finding:
  same_speed: No curve was predicted, because the measurements were already made at the speed that was asked for.
  same_speed_remedy: List another speed under `evaluation.speeds`.
  torque:
    no_speed: >-
      The torque gives no shaft power, because the speed is not known in 1/min; a setting in % or Hz does not tell it.
    no_speed_remedy: Give the speed in 1/min, for the pump or as a column.
    several_pumps: The torque gives no shaft power, because several pumps run and it is unclear whose shaft it belongs to.
    several_pumps_remedy: Give the sum of their shaft powers as the column `shaft_power`.
  scatter: >-
    The {power} scatters by {scatter} about its curve, which is {share} of its median (limit {limit}); row {row}
    lies furthest off. Efficiency and best point are as uncertain.
  scatter_remedy: Check the column for typos.
  overload: >-
    {pump} takes up to {highest} at the shaft (row {row}). With a reserve of {reserve} its motor should be rated at
    {required}, but it is rated at {rated}.
  overload_remedy: Choose a larger motor, or limit the speed or the range of operation.
  not_scaled: >-
    No curve was predicted for the speeds that were asked for. That takes a measurement whose pumps all run at one
    speed, given in {unit}.
  not_scaled_remedy: Add that speed under `pumps`.
index: {overall: tot}
kind: {pump: pump efficiency, overall: overall efficiency}
title:
  corrected: Readings corrected for speed
  hydraulic: Hydraulic power
  power: Power and efficiency
  speed: Power and speed
  similarity: Similarity
  map: "{pump} at several speeds"
  map_unnamed: The pump at several speeds
  coefficients: Dimensionless coefficients
  predicted: Prediction for other speeds
task:
  power: power and efficiency
  best: power, efficiency and the best-efficiency point
  motor: the motor power required
  map: how well the affinity laws hold between the measured speeds
  coefficients: the dimensionless coefficients
  predict: the performance to be expected at {speeds}
hydraulic:
  table: "{table} gives the hydraulic power[[, from {formula}]]."
  no_input: The power taken up is not known {within}, so no efficiency can be given.
origin:  # {within} is empty, or begins with a space
  hydraulic: The hydraulic power *P*~hyd~ follows from {hydraulic}.
  torque: The shaft power *P*~2~ follows{within} from torque and speed[[ by {shaft}]].
  shaft_power:
    read: The shaft power *P*~2~ was read{within}.
    computed: The shaft power *P*~2~ is calculated{within} from the readings by the protocol's formula.
    derived: The shaft power *P*~2~ is derived from it{within} with the given motor efficiency of {motor}, taken as constant.
    unknown: Without shaft power or motor efficiency only the overall efficiency can be given{within}, not that of the pump alone.
  electrical_power:
    read: The electrical power *P*~1~ was read{within}.
    computed: The electrical power *P*~1~ is calculated{within} from the readings by the protocol's formula.
    derived: The electrical power *P*~1~ is derived from it{within} with the given motor efficiency of {motor}, taken as constant.
    unknown: The electrical power is not known{within}, so the efficiency is that of the pump without its motor.
  together: Where several pumps run, the power read is taken as their sum, and the efficiency is that of all together.
  implausible: The values{within} are not plausible (see the findings), and neither is what follows from them here.
shows:
  one: "The efficiency is the hydraulic power over the power taken up[[ ({figures})]]."
  other: "The efficiency is the hydraulic power over the power taken up[[ ({figures})]]."
range: "{first} to {last}"
best:
  point: The {kind} {within} peaks at {value}, with {point}.
  edge: >-
    The {kind} {within} is highest at the edge of the readings, with {value} at {point}; the best-efficiency
    point itself was not reached.
  flat: The top is so flat that, within its uncertainty, it may also lie beyond the readings.
  powers: There, {values}.
  highest: The {kind} is highest {within}; {table} gives the best-efficiency points.
  specific_us: In US units (rpm, gpm, ft) that is *N*~s~ = {value}.
  specific: The specific speed at this point is *n*~q~ = {value}[[, by {formula}]].
operating:
  point: At the operating point ({run}), {values}.
  unknown: The readings give no power taken up for that point.
  extrapolated: These values are extrapolated.
motor:
  unnamed: the pump
  required: The highest shaft power in the readings of {pump} is {highest} ({run}, row {row}). With a reserve of {reserve}, that calls for a motor rated at {required} or more[[, by {formula}]].
  enough: The motor, rated at {rated}, is large enough; its load reaches {load}.
  part_load: >-
    The motor, rated at {rated}, is much larger: its load reaches only {load}. At such part load a motor's efficiency
    usually falls off.
  no_reserve: The motor, rated at {rated}, lacks that reserve; its load reaches {load}.
  overloaded: The motor, rated at {rated}, is overloaded; its load reaches {load}.
  rising: The power still rises at the largest flow read, so a larger flow may need more.
  estimated: The reading at the highest shaft power of {pump} is in doubt ({run}, row {row}); the other readings give {highest} there. With a reserve of {reserve}, that calls for a motor rated at {required} or more[[, by {formula}]].
comparison:
  shows: >-
    {figures} sets the readings at the other speeds against the curve of Measurement {id} ({speed}), scaled[[ by
    {formula}]].
  agrees: The pump curve follows the affinity laws {within}.
  differs: The readings differ from the scaled curve {within}.
  apart: No comparison is possible {within}, because the scaled readings do not reach the same flows.
  more_power: The power taken up {within} is higher than the cube of the speed predicts.
  less_power: The power taken up {within} is lower than the cube of the speed predicts.
  causes: >-
    Possible causes are a speed other than stated or one that drops under load, cavitation, and friction losses, which
    do not scale with the square of speed.
  within_limit: The readings {within} deviate measurably from the scaled curve, but all stay within their limit.
  odd_reading: An odd reading {within} exceeds its limit, which is too little to contradict the affinity laws.
summary:
  agrees: The pump curve of Measurement {id}, scaled by the affinity laws, matches the readings {within}.
  differs: The pump curve of Measurement {id}, scaled by the affinity laws, misses the readings {within}.
  within_limit: The pump curve of Measurement {id}, scaled by the affinity laws, comes within the tolerance of the readings {within}.
  odd_reading: The pump curve of Measurement {id}, scaled by the affinity laws, matches all but an odd reading {within}.
map:
  shows: >-
    [[{figure} is the pump's map from {low} to {high}. ]]Points that correspond to each other at different speeds lie
    on the affinity parabolas.
  lines: >-
    The lines of equal {kind}, up to {highest}, are interpolated between the measured curves and end where the readings
    do. If the efficiency did not depend on speed, they would follow the parabolas.
coefficients:
  shows:
    one: >-
      [[{figures} shows the readings as the coefficients[[ of {formula}]]. ]]Where the affinity laws hold, a pump's
      readings at all speeds fall on one curve.
    other: >-
      [[{figures} show the readings as the coefficients[[ of {formula}]]. ]]Where the affinity laws hold, a pump's
      readings at all speeds fall on one curve.
predicted:
  measured: The prediction for {speed} ({run}) can be compared with the readings {within}.
  method: Each prediction is scaled[[ by {formula}]] from the curve at the nearest speed[[ ({figures})]].
  power: The power changes with the cube of the speed[[, by {formula}]], which takes the efficiency to stay the same at corresponding points.
  table: The operating points lie where the scaled curves meet the system curve[[ ({table})]].
  static: Because of the static head, these do not follow from scaling the operating point itself.
  no_point: At {speed} the pump curve does not meet the system curve ({run}).
  far: The prediction for {speed} ({run}) lies more than {limit} from its source and is only an estimate.
  motor: At {speed} the motor would have to be rated at {required}, more than its {rated}.
  point: For {speed} an operating point of {point} is predicted ({run}).
  summary: "{table} gives the operating points predicted for other speeds."
uncertainty:
  dominant: "Largest source of uncertainty in the highest efficiency: {sources}."
  missing: "No accuracy is given for: {quantities}. The uncertainty of power and efficiency lacks that part."
  motor: The given motor efficiency is taken as exact, although it changes with load.
caption:
  hydraulic: Hydraulic power
  readings: Power and efficiency ({run})
  scaled: Readings scaled to {speed} ({run})
  best: Best-efficiency points
  operating: Power and efficiency at the operating points
  predicted: Predicted operating points
  comparison: Readings against the scaled curve of Measurement {id}
  coefficients: Coefficients at the highest hydraulic power
column: {from: From measurement}
note:
  peak: "*P*~hyd,max~: the highest of the readings, with its {V} and {Δp}."
  operating: "*P*~hyd,{index}~: at the operating point."
  extrapolated: "{mark} Extrapolated beyond the readings."
  predicted: "{mark} Predicted, not measured."
  edge: "{mark} Highest at the edge of the readings; the best-efficiency point was not reached."
  as_read: The powers of each row[[ ({tables})]] hold for the speed at which that row was read.
  deviation: '{Δp}′ is the scaled curve''s value, and {Δp} − {Δp}′ the difference that uses most of its limit, found at {V}.'
  power_deviation: The difference in power is the mean over the readings.
calculation:
  hydraulic: "Hydraulic power[[ by {formula}]] ({run}, row {row}):"
  chain: "Power and efficiency[[, beginning with {formula}]] ({run}, row {row}):"
  specific_speed: "Specific speed at the best-efficiency point[[ by {formula}]] ({run}):"
  motor: "Motor power[[ by {formula}]] ({run}, row {row}):"
  coefficients: "Coefficients[[ by {formula}]] ({run}, row {row}):"
  scaled: "Scaling to {speed} ({run}, row {row}):"
theory:
  hydraulic_power: "The hydraulic power is what the pump passes on to the liquid:"
  torque: "The pump takes up the shaft power, which follows from speed and torque:"
  shaft_power: >-
    Friction, leakage through the clearances and losses in the flow make the hydraulic power less than the shaft power.
    Their ratio is the pump efficiency:
  electrical_power: >-
    The motor takes up the electrical power *P*~1~ and passes the shaft power *P*~2~ on to the pump. The overall
    efficiency includes the losses of both:
  best: The power taken up is fitted by a polynomial of at most the third degree. The efficiency curve follows from it and from the pump curve, which for this purpose is drawn towards the readings where it misses them by more than 1 %. It is zero at shut-off, and its top is the best-efficiency point, near which a pump should run.
  motor: "The motor's rated power is to exceed the highest shaft power by the reserve *r*:"
  affinity: "Where the efficiency stays the same, the power at corresponding points grows with the cube of speed:"
  specific_speed: >-
    The specific speed is that of a similar pump which delivers {V}~q~ = 1 m³/s at *H*~q~ = 1 m at its best-efficiency
    point. Radial impellers lie below about 50 min⁻¹ and axial ones above about 150 min⁻¹. It is formed here with the
    head of the whole pump; with several stages, that of each impeller is higher:
  coefficients: >-
    Referred to the impeller's diameter *D* and its tip speed *u*~D~, the readings no longer depend on the speed or on
    the size of geometrically similar pumps. They become the flow coefficient *φ*, the head coefficient *ψ* and, with the
    shaft power, the power coefficient *λ*:
symbol:
  hydraulic_power: Hydraulic power
  shaft_power: Shaft power
  electrical_power: Electrical power
  pump_efficiency: Pump efficiency
  overall_efficiency: Overall efficiency
  motor_efficiency: Motor efficiency
  torque: Torque
  rated: Rated power of the motor
  reserve: The motor's power reserve
  specific_speed: Specific speed
  impeller: Impeller diameter
  tip_speed: Tip speed of the impeller
  flow_coefficient: Flow coefficient
  head_coefficient: Head coefficient
  power_coefficient: Power coefficient
chart:
  of: of {pumps}
  of_unnamed: of the pump
  axis:
    power: Power P
    efficiency: Efficiency η
    shaft_power: Shaft power P₂
    electrical_power: Power P₁
    flow_coefficient: Flow coefficient φ
    head_coefficient: Head coefficient ψ
    power_coefficient: Power coefficient λ
  tag: {shaft_power: P₂, electrical_power: P₁}
  legend:
    shaft_power: Shaft power P₂, pump efficiency
    electrical_power: Electrical power P₁, overall efficiency
    hydraulic: Hydraulic power
    best: Best-efficiency point
    edge: Highest efficiency, at the edge of the readings
    parabola: Affinity parabola
    equal_pump_efficiency: Equal pump efficiency
    equal_overall_efficiency: Equal overall efficiency
    scaled: Scaled from Measurement {id}
    predicted: Predicted by the affinity laws
  caption:
    power: Pump curve, power and efficiency {of} ({runs})
    affinity: Readings {of} against the scaled curve of Measurement {id} ({runs})
    map: Map {of} ({runs})
    coefficients: Dimensionless coefficients {of} ({runs})
    scaled: Curves {of} predicted for other speeds ({runs})
    corrected: "{caption}; readings corrected for drifting speed"
    shaft_power: Pump curve, shaft power and pump efficiency {of} ({runs})
    electrical_power: Pump curve, electrical power and overall efficiency {of} ({runs})
own_flows: The power curve {within} also takes in the rows that give a power but no {Δp}.
corrected: "The speed changed from row to row, so each row is converted[[ by {formula}]] to the speed of its measurement[[ ({tables})]]."
without:
  one: A doubtful power reading is left out of this ({places}).
  other: Doubtful power readings are left out of this ({places}).
