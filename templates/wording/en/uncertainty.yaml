title: Uncertainty
method: Uncertainties are propagated according to the GUM (JCGM 100). The figure after ± is the expanded uncertainty *U* = *k* · *u* for a coverage of 95 %. The factor *k* is at least 2; where the scatter is estimated from few readings, it follows from Student's distribution and is larger. The rounding of the typed values always counts, and so does the curve's unknown shape between and beyond the readings.
instruments: The instruments' specifications enter[[ by {formula}]]. An instrument's error is common to all readings of a measurement and does not shrink with their number, whereas the part due to scatter about the fit does. Different measurements are taken as independent.
missing: 'No accuracy is given for: {quantities}. That part is missing, so the true uncertainty may be larger.'
scatter_alone: No accuracy is given for the measurement of {V} and {Δp}. The instruments' own errors are therefore missing, and the true uncertainties may be much larger.
unknown: 'No uncertainty can be stated: no accuracy is given for the measurement of {V} and {Δp}, and there are too few readings to estimate their scatter.'
budget: '{table} breaks the uncertainties down by source.'
dominant: 'Largest source of uncertainty in {symbol}: {sources}.'
scatter: Scatter of the readings
rounding: Rounding of the typed values
aggregate: Scatter behind a mean or a fit of the readings
model: Unknown shape of the curve
caption: Uncertainty budget
pooled: Since there are few readings {within}, their scatter is estimated together with that of similar measurements on the same gauges.
too_few: There are too few readings {within} to estimate their scatter, so no uncertainty is stated for what follows from the curve.
note: The parts are standard uncertainties in the unit of the result.
middle: '{Δp} without a subscript is taken in the middle of the readings.'
column:
  result: Result
  value: Value
  parts: Part due to
  scatter: Scatter
  rounding: Rounding
  aggregate: Mean or fit
  model: Model
conclusions: 'For the conclusions this means:'
conclusions_scatter: 'Without the instruments'' errors, this means:'
backflow: The flow rate through {pump} reaches {value} ({run}).
resistance: The {Δp} of {pump} reaches {value} ({run}).
differs: The uncertainty does not explain the deviation from theory {within}.
agrees: No deviation from the prediction can be established {within}.
lower_bound: The system constant {within} has a lower bound only, because within its uncertainty the measured loss could be zero[[ ({table})]].
coarse_point: The {Δp} at the operating point {within} is uncertain by more than half its value, and so is only a rough guide.
