range: The {number} readings evaluated[[ ({table})]] range from {low} to {high}.
excluded:
  one: Row {rows} is excluded.
  other: Rows {rows} are excluded.
excluded_many: '{number} rows are excluded.'
left_out:
  one: One row is left out, because it is no point of the pump curve[[ ({section})]].
  other: >-
    {count} rows are left out, because they are no points of the pump curve[[ ({section})]].
suspects:
  one: Row {rows} lies conspicuously far from the others[[ ({section})]], but enters the fit.
  other: Rows {rows} lie conspicuously far from the others[[ ({section})]], but enter the fit.
corrected: The readings are brought to one speed[[ by {formula}]].
none: 'The readings give no curve: that takes at least two different flow rates.'
model:
  controlled: a controlled pump's curve
  linear: a straight line
  quadratic: a quadratic
  cubic: a cubic
  power: a power function
  spline: a spline
fit: The fitted curve is {model}, from which the readings deviate by {rms} (root mean square).
exact: The fitted curve is {model}, and all readings lie on it.
unchecked: The curve is {model}. There are too few readings to check it, or to state its uncertainty.
equation: 'With {V} in {flow_unit} and {Δp} in {dp_unit}, from {low} to {high}:'
support: '{table} lists points on this curve.'
support_caption: Points on the fitted curve ({run})
straight: Outside this range the curve is continued as a straight line.
not_falling: The curve does not fall with rising flow as a pump curve does. It is therefore neither continued nor evaluated further.
shutoff: At shut-off it gives {Δp}~0~ = {dp}.
no_shutoff: No shut-off value is given, because extrapolation would make its uncertainty larger than the value itself.
runout: The curve reaches {Δp} = 0 at {V} = {flow}.
extrapolated: '{value} (extrapolated)'
hump: The curve peaks at {dp} and {flow}; where one {Δp} has two flow rates, the falling branch counts.
operating:
  point: The system curve meets the measured curve in the operating point, at {point}.
  none: The system curve and the measured curve do not meet, so there is no operating point.
predicted:
  point: With the system curve, an operating point is to be expected at {point}.
  none: The system curve and the predicted curve do not meet, so no operating point is to be expected.
  ends: The predicted curve starts at shut-off with {Δp}~0~ = {dp}, and reaches {Δp} = 0 at {V} = {flow}.
beyond: It lies on the extrapolated part of the curve.
system_only: The system curve is known but no pump curve is, so no operating point can be given.
origin:
  run: for {pump}, the curve from Measurement {id}
  run_twin: for {pump}, the curve of the identical pump {twin} from Measurement {id}
  sheet: for {pump}, the curve from the data sheet
  sheet_twin: for {pump}, the curve from the data sheet of the identical pump {twin}
  scaled: scaled from {speed}[[ by {formula}]]
values: Readings ({run})
in_doubt: The checks found an error in this measurement[[ ({section})]]; its results are subject to that.
same_model: Every fitted curve is {model}[[ ({table})]].
models: The fitted curve is {models}[[ ({table})]].
model_in: '{model} {within}'
corrected_in: The readings {within} are brought to one speed[[ by {formula}]].
values_in: The readings with their uncertainties are in {section}.
equations_caption: Fitted curves
ends_caption: Shut-off and run-out of the measured curves
results_caption: Shut-off, run-out and operating point of the measured curves
span: '{first} to {last}'
below: see the text
column:
  count: Points
  range: Measured
  equation: Equation
  valid: Valid
  rms: RMS
note:
  units: In the equations {V} is in {flow_unit} and {Δp} in {dp_unit}. RMS is the root mean square of the readings' deviations from the curve.
  straight: Outside its valid range a curve is continued as a straight line.
  runout: 'Subscript max: where the curve reaches {Δp} = 0.'
  no_uncertainty: There are too few readings {within} to state an uncertainty.
readings_in: The readings are in {table}.
stated_in:
  both: '{table} gives shut-off and the operating point.'
  shutoff: '{table} gives the value at shut-off.'
  operating: '{table} gives the operating point.'
