task:
  one: Task “{id}” ({points} point)
  other: Task “{id}” ({points} points)
quoted: “{id}”
finding: 'Task “{id}”: {message}'
hint: 'Hint: {hint}'
least_words: At least {least} words.
right: That is right.
by_hand: The instructor marks this.
points: 'Points so far: {points} of {of}.'
points_by_hand: 'Points still to be marked by the instructor: {points}.'
waiting: The calculated tables and curves appear once every value is right.
solved: Every value is right.
solution: 'Solution for these readings: {value}; tolerance {tolerance}.'
no_solution: The plan has no readings of its own for this.
withheld: '[withheld]'
ask:
  value: 'Calculate: {label}.'
  read_off: 'Determine from your curves: {label}.'
  uncertainty: 'Calculate the expanded uncertainty for 95 %: {label}.'
  section: Write the section “{title}”.
status:
  right: right
  wrong: not yet right
  follow_through: followed through
  open: open
  by_hand: to be marked
open:
  no_readings: Your readings do not give this value yet. Check that the measurement, the row and its columns are there.
  no_table: Your readings do not give this value yet. Check that the table has the rows and columns for it, and that its groups are spelt as in the task.
  no_answer: There is no answer yet.
  no_question: There is no answer yet.
  no_section: This section is not written yet.
  too_short:
    one: The text has one word, and needs at least {least}.
    other: The text has {count} words, and needs at least {least}.
  no_working: The value counts once you add your working, as text or as a photo.
  working_missing: Add your working, as text or as a photo.
  not_a_number: This task needs one number with its unit. Words and the steps of your calculation belong in the working.
  no_unit: The number has no unit, so it cannot be judged. Write a unit behind it, such as {usual}.
  unknown_unit: “{unit}” is not a known unit. Write only the number and a unit's symbol, such as {usual}.
wrong:
  unknown: This does not follow from your readings. Convert everything to SI units first, and go through your steps once more.
  wrong_kind: “{unit}” measures another kind of quantity than the one asked for. Carry the units through your formula, and see which one comes out.
  head_or_pressure: “{unit}” does not fit here. A head is a length, and a pressure rise is a pressure. Which of them is asked for, and how does one follow from the other?
  unit: This looks like a slip in a unit. Did you convert every value to SI units before you put it in, and the result back to the unit that you wrote?
  sign: This looks like a slip in a sign. Check which value is subtracted from which, and which direction counts as positive.
  sign_inlet: This looks like a slip in a sign. Is the pressure at the inlet above or below that of the air, and how does it enter your formula?
  sign_height: This looks like a slip in a sign. Check how the height of the gauges enters your formula.
  sign_velocity: This looks like a slip in a sign. Check how the velocities enter your formula.
  velocity: 'A term seems to be missing. The fluid also has kinetic energy: does your formula account for its velocity at the taps?'
  height: A term seems to be missing. Look at the height at which the pressures are measured.
  both_terms: 'Terms seem to be missing. Bernoulli''s equation has three kinds of energy: which of them does your formula have?'
  motor: A step seems to be missing. What lies between the power that the motor takes from the mains and the power at the shaft?
  static: A term seems to be missing. What does this system need even when nothing flows?
  other_row: This seems to come from another row. Rows count from 1, in the order in which you typed them.
  other_group: This seems to belong to another group of rows. Check which one the task names.
  other_measurement: This seems to come from another measurement. Check which one the task names.
  follow_through:
    one: This follows rightly from your answer to {tasks}, so it earns its points. Correct that answer, and then work this one out again.
    other: This follows rightly from your answers to {tasks}, so it earns its points. Correct those, and then work this one out again.
seen:
  duty-unreachable: The pump's curves give no power for this flow of the load profile.
  rows:
    one: Row {rows}
    other: Rows {rows}
  pairs:
    one: System point {rows}
    other: System points {rows}
  outlier: A reading lies far off the others, and is probably misread or mistyped.
  out-of-range: A reading lies outside its instrument's range.
  implausible-value: These readings give a result that no such pump can have. A unit is probably wrong.
  efficiency-mismatch: The efficiencies in the table do not fit its other columns.
  poor-fit: The readings scatter widely about any smooth curve.
  rising-curve: The readings do not fall with the flow, as those of a pump do.
  system-points-disagree: The system points do not lie on one curve.
  unsteady-suction-test: The suction test did not run steadily.
  differs-from-reference: The readings differ from what this rig usually gives.
  remedy: Compare the values and their units with your notes before you calculate.
refused:
  unknown: The task “{id}” asks for “{typed}”, which is not the name of a value.
  unknown_fix: The command “labreport placeholders” lists the names.
  absent: The task “{id}” asks for “{typed}”, which the plan's measurements do not give.
  absent_fix: Add the readings that it needs, or choose a value that “labreport placeholders” lists.
  no_uncertainty: The task “{id}” asks for “{typed}”, but that value has no uncertainty.
  no_uncertainty_fix: Give the accuracy of the instruments under rig.instruments.
column:
  task: Task
  answer: Answer
  solution: Solution
  status: Check
  points: Points
  of: Possible
report:
  title: Tasks
  lead: labreport has checked each value against the readings in this report[[ ({table})]].
  caption: Tasks and points
  task:
    one: Task {number} ({id}), {points} point
    other: Task {number} ({id}), {points} points
  see: See {section}.
  working: 'Working:'
  answer: 'Answer:'
  notes: 'Notes:'
  check: 'Check by labreport:'
  photo: Working by hand
  points_title: Measured points
  points_caption: Measured points
  withheld: The points are drawn from the readings, without a curve.
  results_title: Diagrams and tables
  shown: labreport has calculated these from the readings. The figure after ± is the expanded uncertainty for 95 %.
declaration:
  own:
    one: I declare that the readings, the answers, the working and my texts are my own work, and that I have named all sources used.
    other: We declare that the readings, the answers, the working and our texts are our own work, and that we have named all sources used.
  readings: The tasks and the description of the rig come from the instructor's plan. The program labreport {version} has checked the values, drawn the measured points, and written the standard text on
    set-up, procedure and findings.
  calculated: The tasks and the description of the rig come from the instructor's plan. The program labreport {version} has checked the values, calculated the diagrams and tables, and written the standard
    text on set-up, procedure and findings.
  always: Its results could be seen while the tasks were worked on.
given:
  caption: Given values
  name: Quantity
  value: Value
  motor: Motor efficiency of {pump}
  static: Static part of the system ({run})
  barometer: Air pressure
