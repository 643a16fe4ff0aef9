speed_of: Speed of {pump}
outlier_at: '{place}: doubtful reading'
doubt:
  sentence: This is in doubt ({causes}).
  note: '{mark} In doubt ({causes}).'
  marked: What is marked {mark} is in doubt ({causes}).
  general: What is marked {mark} rests on something that a warning puts in doubt.
cause:
  trim-range: scaled over a wide range of diameter
  out-of-range: reading outside the instrument's range
  ambiguous-number: ambiguous number
  vacuum-sign: sign of the vacuum
  efficiency-mismatch: the table's own efficiencies differ
  poor-fit: widely scattered readings
  implausible-value: implausible value
  starter-values: made-up readings
  gas-as-liquid: gas evaluated as a liquid
  system-points-disagree: system points disagree
  unsteady-suction-test: unsteady suction test
  rising-curve: curve does not fall
  few-readings: too few readings
  valves-mismatch: valves make another circuit
  no-flow-path: no open path
  idle-pump-open: idle pump not shut off
  short-circuit: open bypass
  unknown-speed: unknown speed
  affinity-range: scaled over a wide range of speed
quantity:
  impeller: Impeller diameter
  impeller_from: Diameter that it is scaled from
  available: Available NPSH
  power_deviation: Deviation of the power
  power_limit: Limit of the deviation of the power
  knee_flow: Flow at the knee
  knee_dp: Pressure rise at the knee
  knee_head: Head at the knee
  throttled_power: Power when throttled
  controlled_power: Power with speed control
  saved_power: Power saved
  cube_law_power: Power by the cube law
  speed_ratio: Ratio of the speeds
  similar_flow: Flow at the similar point
  similar_power: Power at the similar point
  predicted_speed: Predicted speed
  predicted_power: Predicted power
  hours: Hours of operation
  largest_flow: Flow with the throttle open
  throttled: Energy when throttled
  controlled: Energy with speed control
  saved: Energy saved
  saved_share: Share of energy saved
  throttled_cost: Cost when throttled
  controlled_cost: Cost with speed control
  saved_cost: Cost saved
  shutoff_dp: Shut-off value
  runout_flow: Flow at run-out
  fit_flow: Flow at the measurement's speed
  fit_dp: Pressure rise at the measurement's speed
  rms: Root mean square deviation
  scatter: Scatter of a reading
  valid: End of the equation's range
  static: Static part
  x: System constant
  x_mean: Mean system constant
  x_bounds: Bound of the system constant
  x_mean_bounds: Bound of the mean system constant
  flows: Flow by one system point
  flow_range: End of the range of flow
  ideal: Pressure rise by the ideal curve
  predicted: Predicted pressure rise
  dp_low: Lower edge of the band
  dp_high: Upper edge of the band
  deviation: Deviation
  mean_deviation: Mean deviation
  limit: Limit
  mean_limit: Limit of the mean deviation
  tolerance: Tolerance
  sheet: Pressure rise by the data sheet
  k: Coefficient of reverse flow
  k_low: Lowest coefficient
  k_high: Highest coefficient
  scaled_from: Speed that it is scaled from
  efficiency: Efficiency
  specific_speed: Specific speed
  power: Power
  max_shaft_power: Highest shaft power
  required_power: Required motor power
  rated_power: Rated motor power
  tip_speed: Tip speed
  flow_coefficient: Flow coefficient
  head_coefficient: Head coefficient
  power_coefficient: Power coefficient
  branch_loss: Loss in the pump's branch
  loss: Loss
  loss_ratio: Measured over calculated loss
  velocity: Velocity
  total_length: Length with fittings
  reynolds: Reynolds number
  friction_factor: Friction factor
  value: Value reached
  guaranteed: Guaranteed value
  low: Lower limit
  high: Upper limit
  required: Required NPSH
  margin: NPSH margin
  least_margin: Least NPSH margin
  npsh3: NPSH3
  lowest_npsh: Lowest NPSH
  reference_head: Reference head
  drop: Drop in head
  thoma_number: Thoma number
  density: Density
  viscosity: Dynamic viscosity
part:
  corrected: corrected for speed
  impeller_comparison: comparison of impellers
  control: control
  speed_control: speed control
  energy: load profile
  curve: pump curve
  hump: top of the curve
  system: system
  table: table of values
  pipes: pipes
  at: point of calculation
  wider: next pipe size
  operating_point: operating point
  ideal_operating_point: ideal operating point
  expected: expected curve
  theory: prediction
  comparison: comparison
  gap: largest deviation
  implied: one of the equal pumps
  backflow: backflow curve
  resistance: resistance curve
  onset: onset
  worst: most negative point
  shortfall: gap to the stronger pump
  shaft_power: shaft power
  electrical_power: electrical power
  best_efficiency: best point
  data_sheet: data sheet
  guarantee: guarantee
  flow: flow
  dp: pressure rise
  efficiency: efficiency
  efficiency_point: point of the efficiency
  npsh_margin: suction side
  suction_test: suction test
number:
  shares: pump {number}
  overruns: overrun pump {number}
  impeller: scaled to an impeller of {number} mm
  row: row {number}
  pairs: system point {number}
  x: system point {number}
  x_bounds: system point {number}
  flows: system point {number}
  parts: part {number}
  scaled: scaled to speed {number}
  other: no. {number}
