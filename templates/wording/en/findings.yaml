unknown_speed: >-
  {pump} is entered with {speed}, but the rig lists only {speeds} for it. This is probably a typo.
unknown_speed_remedy: Correct the speed, or add it to the pump's `speeds`.
time:
  order: The time {time} is earlier than that of measurement {other} ({other_time}), which comes first in the protocol.
  order_remedy: Check the times and the order of the measurements.
  early: The time {time} is before the start of the test at {limit}.
  early_remedy: Check both for typos.
  late: The time {time} is after the end of the test at {limit}.
  late_remedy: Check both for typos.
outlier:
  seen: >-
    Row {row}: {dp} at {flow} lies far off the curve of the other readings, which gives {expected} there
    (limit ±{limit}).
  beyond: >-
    Row {row}: {dp} at {flow} lies far off the curve of the other readings, which does not reach that flow.
  column: >-
    Row {row}, {column}: {dp} at {flow} lies far off the curve of the other readings, which gives {expected}
    there (limit ±{limit}).
  cell: The doubtful cell is in the column “{header}”.
  decimal: "The decimal point has probably slipped: {meant} in place of {typed} would fit."
  swapped: "Two digits are probably swapped: {meant} in place of {typed} would fit."
  unit: "The unit is probably wrong: {meant} in place of {typed} would fit."
  sign: "The sign is probably wrong: {meant} in place of {typed} would fit."
  unknown: It may have been misread, mistyped, or taken before the flow had settled.
  rival: The readings would also fit if row {row} were the wrong one.
  steep_end: >-
    This may be real: at the largest flows a curve can end steeply, above all when cavitation sets in.
    A misreading would look the same.
  droop: >-
    This may be real: some curves droop towards shut-off, because the flow recirculates in the impeller.
    A misreading would look the same.
  knee: >-
    This may be real: a controlled pump holds its pressure up to a knee, where it reaches full speed.
    A misreading would look the same.
  remedy: >-
    Compare the row with your notes, or take the reading again. If it proves wrong and cannot be corrected, leave out
    row {row} with `exclude`, and give a reason.
  typo_remedy: Compare with your notes, and correct the value if it is wrong.
  physical_remedy: Compare the row with your notes. If it is right, keep it; a further reading nearby would confirm it.
pair_outlier:
  pump: >-
    System point {row}: {dp} at {flow} lies far off the pump curve, which gives {expected} there (limit ±{limit}).
    A system point that is read with the throttle fully open lies on that curve.
  far: It is too far off even for a planned system, so a number or a unit is probably wrong.
  remedy: Check the numbers and the units of `system`. A point that was read at another speed needs a column `speed`.
  pairs: >-
    System point {row}: {dp} at {flow} lies far off the system curve of the other system points, which gives {expected}
    there (limit ±{limit}).
  beyond: "System point {row}: {dp} at {flow} lies far off the pump curve, which does not reach that flow."
negative_flow:
  offset: >-
    Row {row}: the flow of {flow} is just below zero. That is taken to be the meter's zero error with the valve
    shut, so the flow counts as zero.
  reverse: >-
    Row {row}: the flow of {flow} is negative, and counts as reverse flow through the pump.
  more: {one: The same holds for one more row., other: "The same holds for {count} more rows."}
  remedy: Check the sign, and the zero of the flow meter.
range:
  readings: {one: "Row {rows} lies", other: "Rows {rows} lie"}
  pairs: {one: "System point {rows} lies", other: "System points {rows} lie"}
  seen: >-
    {where} outside the range of {low} to {high} ({instrument}); the furthest is {value}.
    The error limit does not hold there.
  remedy: Check the value, its unit and the range.
below_range:
  seen:
    one: >-
      Row {rows} shows no flow, although the pressure rise is already below its shut-off value. The flow was
      probably below {low}, where the range begins ({instrument}). The row is left out of the evaluation.
    other: >-
      Rows {rows} show no flow, although the pressure rise is already below its shut-off value. The flow was
      probably below {low}, where the range begins ({instrument}). These rows are left out of the evaluation.
  remedy: Measure such small flows another way, or confirm with `exclude` that they do not count.
pump_off:
  seen:
    one: >-
      Row {rows} shows neither flow nor pressure rise, so the pump was probably standing still. The row is left out
      of the evaluation.
    other: >-
      Rows {rows} show neither flow nor pressure rise, so the pump was probably standing still. These rows are left
      out of the evaluation.
  remedy: If that is so, confirm it with `exclude`. Otherwise correct the values.
no_shutoff: >-
  The readings begin only at {flow}. A shut-off value extrapolated from there would be smaller than its uncertainty,
  so none is given.
coarse: >-
  {instrument}: the error limit of ±{limit} exceeds a quarter of most readings in {runs}
  and reaches {share} of the median. Small values and differences are therefore known
  only roughly.
coarse_remedy: An instrument with a smaller range would help.
few:
  unchecked: >-
    There are readings at only {flows} flows; it takes {needed} to check the fitted curve against them.
  no_curve: >-
    The readings in use give no curve: that takes two different flows, and {needed} for one that can be checked.
  remedy: Take readings at more throttle positions.
rising: >-
  {symbol} does not fall with flow over most of the range: {first} at {first_flow}, {last} at {last_flow}.
  This is no pump curve, so there is no operating point and no extrapolation.
rising_remedy: >-
  Check whether one column is in reverse order, the taps are swapped, or the system curve was recorded.
poor_fit: >-
  The readings differ from the fitted curve by {rms} (root mean square); at right angles to the curve that is
  {share} of the range (limit {limit}). Whatever follows from the curve is as uncertain.
poor_fit_remedy: Check the readings for typos and a changing speed, or choose another model with `fit`.
unstable: >-
  The curve is unstable: it rises from {shutoff} at shut-off to a peak of {dp} at {flow}. Where one pressure has
  two flows, the falling branch is used. The pump should run to the right of the peak.
pairs_differ:
  one: >-
    System points {other} and {row} give different system curves. Point {row} has {dp} at {flow}, where the curve
    through point {other} gives {expected} (limit ±{limit}).
  other: >-
    System point {row} has {dp} at {flow}, where the system curve of the other system points gives {expected}
    (limit ±{limit}).
static_fitted:
  needed: >-
    The {count} system points lie on no parabola through the origin, so the system curve is fitted to them with a static
    part. That part is {static}.
  asked: The static part of the system curve is fitted to the {count} system points. It is {static}.
  remedy: If you know the static part, enter it as `system.static`. If the system has none, check the gauge's zero.
off_curve:
  seen: The system point of {flow} and {dp} lies far off the pump curve. It is taken for a point of a planned system.
  remedy: If it was read with this pump and the throttle open, check its values and their units.
pairs_remedy: >-
  Check whether the throttle was fully open each time, whether a static part is missing, and the zero of the
  pressure gauge.
no_point:
  controlled: The system curve does not meet the controlled curve within its readings. Beyond them the pump's limit is unknown.
  controlled_remedy: Take readings up to the fully open throttle, or check `system`.
  static: >-
    Pump curve and system curve do not meet: the static part is {static}, and the pump curve reaches {top} at
    most.
  static_remedy: Check the value and unit of `system.static`; if they are right, it takes a higher speed or pumps in series.
  elsewhere: >-
    The system curve (static part {static}) does not meet the pump curve ({top} at most) while the pump builds up
    pressure.
  elsewhere_remedy: Check the system's values and units.
cannot_start:
  seen: >-
    The system's static part of {static} exceeds the shut-off value of {shutoff}. Started from rest against a
    full pipe, the pump delivers nothing and never reaches the operating point.
  remedy: Check `system.static`; if it is right, the pump needs a higher speed, or a bypass for starting.
claimed:
  seen: "The hand calculation differs: {items}."
  remedy: Check the working and the units.
  item: "{label} is given as {claimed}, the evaluation finds {right} (limit ±{limit})"
  more: {one: "and one more value", other: "and {count} more values"}
  x: x of system point {pair}
  mean: the mean x
  table: the flow at {dp}
  flow: the flow at the operating point
  dp: "{symbol} at the operating point"
