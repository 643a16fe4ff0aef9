title: Suction side and NPSH
sheet: Suction test ({run})
procedure: In the suction test the flow was held while the inlet pressure was lowered in steps.
procedure_falling: In the suction test the inlet pressure was lowered in steps, and the flow was read at each step.
no_result: Since the flow was not held and no pump curve suits the test, it does not show where cavitation begins ({run}).
over_flow:
  caption: NPSH3 over the flow
  shows: "Together the suction tests give NPSH3 over the flow[[ ({table})]][[, as drawn in {figures}]]."
  enough: At these flows the available NPSH exceeds NPSH3 by at least {margin}; it comes closest at {flow}.
  short: At {flow} the available NPSH lies {margin} below NPSH3, so the pump cavitates there.
span: "{low} to {high}"
index: {atm: atm, vapour: v, required: req, reference: ref}
symbol:
  npsh: Net positive suction head that is available
  required: NPSH that the data sheet requires
  npsh3: NPSH at which the head has dropped by 3 %
  reference: Head at the highest NPSH of a suction test
  thoma: Thoma's cavitation number
  curve: Head without cavitation in a suction test
  drop: Drop in head
  p_atm: Air pressure
  p_vapour: Vapour pressure
  inlet_height: Height of the inlet gauge above the shaft
task:
  test_falling: the head over NPSH, and from it NPSH3
  npsh: the available NPSH at each reading
  margin: the available NPSH at each reading, and its margin over the data sheet
  test: the head over NPSH at a constant flow, and from it NPSH3
summary:
  npsh3: The suction test at {flow} gives NPSH3 = {npsh3} ({run}).
  no_drop: In the suction test at {flow} the head does not drop by 3 %, so NPSH3 lies below {lowest} ({run}).
  short: The available NPSH falls below what the data sheet requires {within}, so the pump may cavitate.
  enough: Within the data sheet's range, the available NPSH exceeds the required one by at least {margin} {within}.
conditions:
  lead: "NPSH follows from the inlet pressure[[ by {formula}]]."
  barometer: The air pressure was {p_atm} = {value}.
  assumed: The air pressure was not recorded, so {p_atm} = {value} is assumed.
  water: The vapour pressure is that of water at {temperature}, {p_vapour} = {value}.
  vapour: The vapour pressure is given as {p_vapour} = {value}.
  no_velocity: The inlet's bore is not given, so the velocity head is left out and NPSH comes out a little low.
  no_height: The inlet gauge is taken to be level with the shaft.
lowest: "{run}: the lowest available NPSH is {npsh}, at {flow}[[ ({table})]]."
scaled: The data sheet's NPSH is converted from {before} to {after} with the square of the speed, which is an approximation.
enough: The margin over the data sheet is smallest at {flow}, where it is {margin}.
marginal: A margin within its uncertainty does not rule out cavitation.
short:
  one: One reading has less than the data sheet requires. The pump may cavitate there.
  other: "{count} readings have less than the data sheet requires, so the pump may cavitate there."
shortfall: At {flow} it falls short by {margin}.
shortfall_beyond: At {flow} it falls short by more than {margin}.
unjudged:
  one: One reading is not judged, since the data sheet gives no NPSH for its flow.
  other: "{count} readings are not judged, since the data sheet gives no NPSH for their flows."
caption: Available NPSH ({run})
column: {margin: Margin, drop: Drop, available: Available NPSH}
note:
  curve: "The drop refers to {H_ref}: the pump curve at the row's flow, scaled to pass through row {row}."
  beyond: "{mark} The data sheet's last value; at this higher flow the pump requires more."
  drop: "The drop refers to the head in row {row}."
  corrected: Flow, NPSH and head are converted to the speed of the measurement.
test:
  falling: "{run}: in the suction test the flow changes from {first} to {last}[[ ({table})]]."
  curve: The head is therefore judged against {H_ref}, which the pump curve gives at each row's flow.
  there: There the flow is {flow}, and {H_ref} = {head}.
  caption: Head and NPSH in the suction test ({run})
  reference: "{run}: in the suction test at {flow}, the head at the highest NPSH is {H_ref} = {head}[[ ({table})]]."
  npsh3: It has dropped by 3 % at NPSH3 = {npsh3}.
  no_drop: It never drops by 3 %, so NPSH3 lies below the lowest reading, {lowest}.
  thoma: Thoma's cavitation number is *σ* = {value}.
  required: For this flow the data sheet gives {required}.
uncertainty:
  curve: Where the flow changes, the uncertainties of the pump curve and of the flow enter NPSH3 too.
  npsh: The uncertainty of NPSH comes from the instruments and the rounding of the readings. The air pressure is taken as exact.
  npsh3: >-
    The head falls along a bend, so NPSH3 may lie anywhere between the two readings that enclose the drop. Its uncertainty
    allows for that, and smaller steps near the drop would reduce it.
calculation:
  npsh: "NPSH[[ by {formula}]] for {run}, row {row}:"
  margin: "Margin over the data sheet at {flow}:"
  npsh3: "NPSH3[[ by {formula}]] for {run}, between rows {first} and {second}:"
  thoma: "Thoma's cavitation number[[ by {formula}]]:"
theory:
  curve: >-
    If the flow falls during a suction test, the head rises along the pump curve and hides the loss by cavitation. The drop
    *δ* is then taken against the curve's head {H_ref} at each row's flow. NPSH3, at which it reaches 3 %, is interpolated
    between the last reading before that (1) and the first one after it (2):
  title: Cavitation and NPSH
  npsh: >-
    Where the pressure in the impeller's eye falls to the vapour pressure, bubbles form and collapse again further on.
    This cavitation lowers the head and erodes the impeller. The net positive suction head (NPSH) says how far the total
    head at the inlet lies above the vapour pressure:
  terms: Here {p_in} is the gauge pressure and {v_in} the velocity at the inlet, {p_atm} the air pressure and {p_vapour} the vapour pressure.
  height: The inlet gauge is {z_in} above the shaft.
  water: The vapour pressure of water follows from its temperature by the equation of Wagner and Pruss (1993).
  margin: >-
    The available NPSH must exceed the value {NPSHr} that the maker requires; a margin of at least 0.5 m is customary.
    Between the data sheet's points, {NPSHr} is interpolated on a straight line.
  test: >-
    A suction test holds the flow and lowers the inlet pressure. NPSH3 is the NPSH at which the head has dropped by 3 %
    from its value {H_ref} at the highest NPSH (ISO 9906). It is interpolated between the last reading before the drop (1)
    and the first one after it (2):
  thoma: "Thoma's cavitation number relates NPSH3 to the head:"
chart:
  caption_tests: Available NPSH and NPSH3 over the flow ({runs})
  caption_npsh3: NPSH3 over the flow ({runs})
  test_curve: Head over NPSH in the suction test with changing flow ({runs})
  curve: Pump curve at the same flow
  available: Available NPSH
  required: Required NPSH (data sheet)
  caption: Available NPSH ({runs})
  caption_sheet: Available and required NPSH ({runs})
  test: Head over NPSH in the suction test at {flow} ({runs})
  reference: Head at the highest NPSH
  limit: 3 % less
finding:
  below: At {flow} the pump curve was read with an NPSH of {npsh}, but the suction test gives NPSH3 = {npsh3}.
  beyond: >-
    The flow of the suction test changes from {first} to {flow} in row {row}, and leaves the range in which the pump curve
    is known. The drop is taken against an extrapolated curve.
  beyond_remedy: Measure the pump curve over all flows of the test.
  risk: In row {row}, at {flow}, the available NPSH is {npsh}, but the data sheet requires {required}.
  risk_beyond: In row {row}, at {flow}, the available NPSH is {npsh}, but the data sheet requires {required} at a lower flow already.
  risk_rows: It is too low in rows {rows}.
  risk_cause: The pump may cavitate there, which lowers its head.
  risk_cause_remedy: Look for a throttled or clogged suction line, or a low water level.
  outlier: "Suction test, row {row}: a head of {head} lies far off the other rows, which allow {expected} there (limit ±{limit})."
  boiling: Row {row} gives an absolute inlet pressure of {absolute}, which is below the vapour pressure of {vapour}.
  boiling_remedy: Check the reading's sign and unit, the barometer and the temperature.
  few:
    one: The suction test has one usable row, but needs at least {needed} to show where the head drops.
    other: The suction test has {count} usable rows, but needs at least {needed} to show where the head drops.
  no_head: In row {row} of the suction test the pump gives no head, although NPSH is highest there.
  no_head_remedy: Check whether the gauges are swapped.
  flow: >-
    In row {row} of the suction test the flow is {flow}, against {first} at the start. The head changes with the flow
    too, so the result is in doubt.
  flow_remedy: Hold the flow with the delivery valve, or also measure this pump's curve at the same speed.
  recovers: >-
    In row {row} of the suction test the head has dropped by {drop}, but it recovers at a lower NPSH. NPSH3 is taken
    at this first drop and may be too high.
  recovers_remedy: Check the row.
  barometer: No barometer reading is given, so NPSH is worked out for 1013.25 hPa. At 500 m above sea level that makes it about 0.6 m too high.
  barometer_us: No barometer reading is given, so NPSH is worked out for 14.696 psi. At 1000 ft above sea level that makes it about 1.2 ft too high.
  barometer_remedy: Give the air pressure in the lab under `test.barometer`, for example 965 hPa.
