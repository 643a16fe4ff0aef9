title: {tables: Further tables, diagrams: Further diagrams, both: Further tables and diagrams}
table: Readings for “{name}”
caption: "{y} over {x}"
extract: An extract of {shown} out of {all} rows. The whole table is embedded in this PDF.
in_unit: "{symbol}\u00a0in\u00a0{unit}"
right_axis: right axis
right_axis_description: "On the right axis: {y}."
fit:
  series: Series
  caption: "Coefficients of the {model}, where *x* is {x}"
  linear: straight line *y* = *a*~0~ + *a*~1~ *x*
  quadratic: parabola *y* = *a*~0~ + *a*~1~ *x* + *a*~2~ *x*²
  cubic: cubic *y* = *a*~0~ + *a*~1~ *x* + *a*~2~ *x*² + *a*~3~ *x*³
  power: power law *y* = *a* · *x*^*b*
  proportional: straight line through the origin *y* = *a* · *x*
  exponential: exponential function *y* = *a* · exp(*b* · *x*)
  logarithmic: logarithmic function *y* = *a* + *b* · ln *x*
  note: Fitted by least squares. *R*² is the coefficient of determination.
  note_power: Fitted by least squares as a straight line through the logarithms, to which the coefficient of determination *R*² refers too.
  note_exponential: Fitted by least squares as a straight line through ln *y*, to which the coefficient of determination *R*² refers too.
  exact: A curve with as many coefficients as points passes through them all, so its uncertainty is unknown.
finding:
  rows: {one: "row {rows} of {place}", other: "rows {rows} of {place}"}
  log: "Diagram “{key}” leaves out values of zero or less, since they have no logarithm: {rows}."
  power: "The power law in diagram “{key}” leaves out values of zero or less, since they have no logarithm: {rows}."
  fit_log: "The fit in diagram “{key}” leaves out values of zero or less, since they have no logarithm: {rows}."
  too_few: Diagram “{key}” has no fit for {names}. That takes at least {needed} different values of {x}.
  overflow: Diagram “{key}” has no fit for {names}, since the values of {x} lie too close together for their distance from zero.
  lacking: Diagram “{key}” leaves out {runs}, for want of the columns that it draws.
  absent: Diagram “{key}” has no values for {names}.
  empty: Diagram “{key}” is left out, because no row has a value both for {x} and for {y}.
  range: In diagram “{key}”, {name} is ignored, because no axis can be given in {unit}.
  range_x: the horizontal range
  range_y: the vertical range
