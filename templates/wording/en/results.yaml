report_title: Laboratory experiment
title: Results
caption: Results
caption_groups: Results by group
summary:
  scope:
    one: This report evaluates one row of readings[[ ({tables})]].
    other: This report evaluates {count} rows of readings[[ ({tables})]].
  planned: "There are no readings yet for: {names}."
  values: The evaluation gives {values}.
  range: The result {name} ranges from {low} to {high}.
  see: The results are in {tables}.
task: {one: "the result {names}", other: "the results {names}"}
task_calculated: "{names} from the readings (“{table}”)"
task_read: the readings for “{table}”
task_diagram: "{y} as a function of {x}"
rig: The test rig is “{name}”.
viscosity: The kinematic viscosity is *ν* = {value}.
procedure:
  read:
    one: "{table} records {names} in one row."
    other: "{table} records {names} in {count} rows."
  groups: "The groups are: {groups}."
gives: Result {symbol}
from_table: from the table “{table}”
for_each_group: for each group
calculation: "Result {name}[[, by {formula}]]:"
symbol:
  read: Reading
  calculated: Calculated quantity
  constant: Constant
  result: Result
  rho: Density of the fluid
  g: Standard acceleration of gravity
  nu: Kinematic viscosity
  mu: Dynamic viscosity
function:
  title: Functions over the rows
  lead: These functions run over the *N* rows of a table, or over those of one group. Excluded rows and empty cells do not count.
  mean: "Arithmetic mean:"
  sum: "Sum:"
  std: "Experimental standard deviation:"
  slope: "Slope of the least-squares line:"
  intercept: "Intercept of that line:"
  slope0: "Slope of the least-squares line through the origin:"
  integral: "Integral by the trapezoidal rule, with the rows in the order of *x*:"
  min: The function min gives the least value.
  max: The function max gives the greatest value.
  count: The function count gives the number of values.
  at_max: The function at max gives its first argument in the row in which the second is greatest; it does not interpolate.
uncertainty:
  method: Uncertainties are propagated according to the GUM (JCGM 100). The figure after ± is the expanded uncertainty *U* = *k* · *u* for a coverage of 95 %. The factor *k* is at least 2; where a scatter is estimated from few readings, it follows from Student's distribution and is larger.
  instruments: The instruments' specifications enter[[ by {formula}]]. An instrument's error is common to all rows of a table, and does not shrink with their number.
  scatter: For a mean, a standard deviation or a straight line, the scatter of the rows takes the place of their rounding. Its part shrinks with the number of rows.
  rows: For a sum, an integral or an extreme value, the errors of the single rows are taken as independent. What happens between the rows is not included.
budget:
  title: Uncertainty of a result
  see: "{table} breaks the uncertainty of the results down by source."
  caption: Uncertainty budget of the results
  rows: Scatter
  instruments: Instruments
  constants: Constants
  quoted: Other results
  note: The parts are standard uncertainties in the unit of the result. Scatter includes the rounding of the readings.
  sample: "Uncertainty of {name}[[, from the parts in {table}]]:"
