name:  # inside a sentence
  shaft_power: shaft power
  electrical_power: electrical power
implausible:
  density: >-
    The density of {value} lies outside that of liquids ({low} to {high}). Check its unit: water has
    998 kg/m³, which is 0.998 kg/dm³.
  flow:
    high: The largest flow is {value}; no pump delivers more than {limit}. Check the unit of the flow.
    low: The largest flow is only {value}; even micro pumps deliver more than {limit}. Check the unit of the flow.
  head:
    high: >-
      The largest head is {value}; no centrifugal pump reaches {limit}. Check the unit of the pressure and,
      with two gauges, those of the flow and of the pipe diameters.
    low: The largest head is only {value}; even micro pumps exceed {limit}. Check the unit of the pressure.
  ratio:
    low: >-
      The readings reach a head of {head} with a flow of only {flow} at most. No centrifugal pump has so much
      head for so little flow. Check the units, for instance bar for mbar or kPa.
    high: >-
      The readings reach {flow} with a head of only {head} at most. At {speed} that makes a specific speed of
      {value}, beyond that of any propeller pump (limit {limit}). Check the units of flow, pressure and speed.
  velocity: >-
    The velocity at a pressure tap reaches {value} (limit {limit}), and distorts the head. Check the units of
    the flow and of the diameters under “taps”.
  impeller: >-
    An impeller of {diameter} gives flow coefficients up to {flow} and head coefficients up to {head}; pumps have
    about 0.001 to 0.5, and more than 0.1. Check the units of “impeller”, speed, flow and pressure.
  not_positive: >-
    Row {row}: the {power} is {value}, but a running pump takes up power. Check the sign and the zero of the
    instrument, or leave the cell empty if nothing was read.
  too_low: >-
    The hydraulic power is at most {value} of the {power} (limit {limit}). Check the units of power, flow and
    pressure, for instance kW for W.
  above_one:
    one: "Row {row}: {seen}"
    other: "{count} rows give more than 100 %, row {row} the most: {seen}"
  efficiency:
    shaft_power: >-
      the pump efficiency is {value}, with {useful} of hydraulic power from {spent} at the shaft. A pump cannot
      give more than it takes. Check the values and units of power or torque, speed, flow and pressure.
    electrical_power: >-
      the overall efficiency is {value}, with {useful} of hydraulic power from {spent} of electrical power. A pump
      cannot give more than it takes. Check the values and units of power, flow and pressure.
    derived: >-
      the pump efficiency is {value}, with {useful} of hydraulic power from {spent} at the shaft. That shaft power
      follows from “motor_efficiency”, which is probably too low. Check it, and the units.
    motor: >-
      the motor efficiency is {value}, with {useful} at the shaft from {spent} of electrical power. A motor cannot
      give more than it takes. Check whether the columns are swapped, and their units.
finding:
  torque:
    no_speed: >-
      The torque gives no shaft power, because the speed is not known in 1/min; a setting in % or Hz does not tell
      it. Give the speed in 1/min, for the pump or as a column.
    several_pumps: >-
      The torque gives no shaft power, because several pumps run and it is unclear whose shaft it belongs to.
      Give the sum of their shaft powers as the column “shaft_power”.
  scatter: >-
    The {power} scatters by {scatter} about its curve, which is {share} of its median (limit {limit}); row {row}
    lies furthest off. Efficiency and best point are as uncertain. Check the column for typos.
  overload: >-
    {pump} takes up to {highest} at the shaft (row {row}). With a reserve of {reserve} its motor should be rated at
    {required}, but it is rated at {rated}. Choose a larger motor, or limit the speed or the range of operation.
  not_scaled: >-
    No curve was predicted for the speeds under “evaluation”. That takes a measurement whose pumps all run at
    one speed, given in {unit}. Add that speed under “pumps”.
