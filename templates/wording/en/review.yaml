title: Review of submissions
tally: {one: "1 group: {parts}.", other: "{count} groups: {parts}."}
count:
  ok: "{count} in order"
  not_compared: "{count} without a finding but not compared"
  warning: "{count} with warnings"
  error: "{count} with errors"
  unreadable: "{count} unreadable"
with_plan: The rig and the required measurements are those of {name}.
made: Checked with labreport {version}. A finding is a reason to ask, not a grade.
status: {ok: ok, not_compared: not compared, warning: warning, error: error, unreadable: unreadable}
column:
  number: No.
  submission: Group and files
  file: File
  group: Group
  authors: Authors
  date: Date of test
  rig: Rig
  status: Verdict
  errors: Errors
  warnings: Warnings
  codes: Findings
  messages: Details
  students: Handed in by
  files: All files
  done: Measurements done
  required: Measurements required
  mark: Mark
result:
  shutoff: "{symbol} at shut-off"
  flow: operating flow
  dp: operating {symbol}
  pump_efficiency: best pump efficiency
  overall_efficiency: best overall efficiency
role:
  reviewed: "{name} (reviewed)"
  copy: "{name} (copy)"
  earlier: "{name} (earlier version)"
  unreadable: "{name} (unreadable)"
  other: "{name} (not checked)"
setting: {pump: pump, at_speed: "{pumps} at {speed}"}
measurements: {one: "Measurement {ids}", other: "Measurements {ids}"}
number: No. {number}
no_group: Files of no group
archive: Archive
difference: Difference
skipped: {one: "1 file belongs to no group and was passed over:", other: "{count} files belong to no group and were passed over:"}
of_each: Findings of each group
of_class: Findings on several groups
diagrams: Curves of all groups
common: "{count} of {all} groups have this finding, which points to the rig or the task. It is told only here. For example:"
common_mark: At least half of the class has this finding.
common_note: "{count} of {all} groups have this note. It is told only here. For example:"
more: {one: One more finding is in review.csv., other: "{count} more findings are in review.csv."}
curves: {one: 1 curve, other: "{count} curves"}
slip: "{name} (outlier or wide scatter)"
others: other groups
median: median of the groups
explained: within instruments and scatter
reference: reference
apart: "Standing apart: {names}."
unreadable:
  document: "Neither a protocol (.yaml) nor a PDF from labreport was handed in, only: {cause}."
  empty: Nothing was handed in here.
  zip_limit: The ZIP file exceeds the limit of {entries} entries, {megabytes} MB unpacked, or {depth} levels.
  zip_damaged: The ZIP file is damaged or cannot be opened.
  member: This entry of the ZIP file is damaged, encrypted, too large or packed in an unusual way, or its path is not allowed.
  overdue: The evaluation was stopped after {seconds} seconds.
  crashed: The evaluation crashed, perhaps for lack of memory.
  failed: The evaluation failed ({cause}). “labreport check” on this file gives details.
no_readings: The protocol holds no readings. Whatever results it shows are predictions.
too_smooth:
  one: The readings of Measurement {ids} lie on a smooth curve to their last digit. Readings from a gauge usually scatter more; values that were smoothed, calculated or taken from a diagram look like this.
  other: The readings of Measurements {ids} lie on smooth curves to their last digit. Readings from a gauge usually scatter more; values that were smoothed, calculated or taken from a diagram look like this.
not_compared:
  few:
    one: Measurement {ids} was not compared with the class, since fewer than {fewest} groups name this rig with these pumps and speeds.
    other: Measurements {ids} were not compared with the class, since fewer than {fewest} groups name this rig with these pumps and speeds.
  flows:
    one: Measurement {ids} was not compared with the class, since too few groups have readings at its flows.
    other: Measurements {ids} were not compared with the class, since too few groups have readings at their flows.
plan:
  rig_supplied: The rig file that the protocol names is missing, so the plan's rig was used.
  missing_run: Measurement {id} of the plan has no readings here ({setting}).
  few_readings:
    one: One reading counts here, and the plan asks for at least {least}.
    other: "{count} readings count here, and the plan asks for at least {least}."
  no_text: The plan asks for the section “{title}”, which is missing.
  no_own_text: The plan asks for the section “{title}”, which has hardly a word of the authors' own.
  text_remedy: Write it under {place}.
  differs:
    one: The curve of Measurement {ids} differs from the plan's reference.
    other: The curves of Measurements {ids} differ from the plan's reference.
  above: At {flow}, Measurement {id} lies {gap} above it.
  below: At {flow}, Measurement {id} lies {gap} below it.
rig:
  differs: "The rig differs from the plan's: {differences}."
  changed: "{key} is “{ours}” in place of “{theirs}”"
  absent: "{key} (“{theirs}”) is missing"
  added: "{key} (“{ours}”) is not in the plan"
  more: {one: and one more difference, other: "and {count} more differences"}
  judged: The readings were judged with the plan's instruments.
  recalculated: The results were calculated with the plan's instruments, constants and formulas, so they may differ from the protocol's own.
  differs_remedy: Take {places} from the plan.
  other: "{label} differs"
  label:
    accuracy: the accuracy of the instrument for “{name}”
    resolution: the resolution of the instrument for “{name}”
    range: the range of the instrument for “{name}”
    inlet_diameter: the diameter at the inlet tap
    outlet_diameter: the diameter at the outlet tap
    height: the height between the gauges
    inlet_height: the height of the inlet gauge
    constant: the constant {name}
    formula: the formula for {name}
    table: the calibration table {name}
    piping: the piping
    name: the rig's name
    speeds: the choice of speeds of {name}
    same_as: the pump that is identical to {name}
    branch_loss: the branch loss of {name}
    check_valve: the statement on the check valve of {name}
    impeller: the impeller diameter of {name}
    impeller_law: the law for other impellers of {name}
    motor_efficiency: the motor efficiency of {name}
    motor_power: the motor power of {name}
    curve: the data sheet curve of {name}
    guarantee: the guarantee point of {name}
  overrides: Constants and formulas that a measurement or a table sets itself were used as written, so its results rest on them.
  overrides_remedy: Unless you have determined them yourself, take the values under {places} from the plan.
pdf:
  stored: {one: "A stored result does not follow from the embedded protocol (SI units): {places}.", other: "{count} stored results do not follow from the embedded protocol (SI units), among them: {places}."}
  printed: {one: "A printed row does not agree with the data in the PDF: {places}.", other: "{count} printed rows do not agree with the data in the PDF, among them: {places}."}
  corrected: {one: "One key result differs from today's: {places}.", other: "{count} key results differ from today's, among them: {places}."}
  value: "{name} is {theirs} in place of {ours}"
  row: "“{table}” shows “{theirs}” in place of “{ours}”"
  no_row: "“{table}” lacks “{ours}”"
  malformed: the results are incomplete
  remedy: The PDF was changed afterwards, or made with a template of its own. “labreport build” on this PDF gives the report that belongs to its protocol.
  version: The PDF was written by labreport {theirs}, and has been evaluated again with version {ours}.
  pages:
    one: Another program has drawn or written on page {pages} after the report was built. What the page shows may not be what the protocol holds.
    other: Another program has drawn or written on pages {pages} after the report was built. What they show may not be what the protocol holds.
  pages_remedy: Make the change in the protocol, and build the report again.
mistake:
  column: “{name}”
  unit: "{runs}: The numbers for {names} are probably in {meant}, but stand under {typed}. Read in {meant}, they fit this rig."
  too_large: "{runs}: The values for {names} are about {typed} times too large for this rig. A unit is probably wrong."
  too_small: "{runs}: The values for {names} are about {typed} times too small for this rig. A unit is probably wrong."
  columns: "{runs}: The columns {names} are probably swapped. The other way round, they fit this rig."
  absolute: "{runs}: The numbers for {names} are probably absolute pressures, but stand as gauge pressures."
  sign: "{runs}: The numbers for {names} probably have the wrong sign. This pressure falls as the flow rises."
  minus: "{runs}: The minus sign is probably missing from the numbers for {names}. On this rig, that pressure goes below the ambient one."
  pumps: "{runs}: The pumps {names} are probably swapped. The readings of each fit the other."
  setting: "{runs}: The readings do not fit the stated setting, but they fit another one ({meant})."
  follows: The results that rest on this are then wrong, and findings on them are left out.
  columns_remedy: Compare {places} with your notes and with the dials, and correct the header or the numbers.
  settings_remedy: Compare `pumps` and `arrangement` with your notes, and correct them.
copied_text:
  section: the section “{name}”
  answer: the answer to task “{name}”
  working: the working for task “{name}”
  pair: "{first} and {second} have the same wording in {place} ({same} of {all} words): “{quote} …”."
  picture: "{first} and {second} have the same picture in {place}."
  causes: Writing together, or quoting the same source, would also do this; please ask.
  feedback: Part of your text has the same wording as another protocol. Please tell your instructor how it came about.
earlier:
  seen: This may be the work of an earlier term.
  old: It is dated {date}, long before this course's rig days.
  authors: Whoever handed it in is not among its authors.
  archived: It is in the archive already.
copied:
  pair: "The readings of {first} and {second} are more alike than scatter and gauge step explain ({details}). With {rows} readings, chance does this less than once in {odds} pairs of groups."
  identical: "{first} and {second} handed in the same protocol."
  archived: "{name} from the archive"
  more: In all, {count} protocols are linked in this way.
  equal: equal
  flows: equal but for the flow
  shifted: shifted by {shift}
  scaled: scaled by about {factor}
  partly: "{equal} of {rows} readings equal"
  causes: Measuring together, or a data set that was handed out, would also do this; please ask.
  feedback:
    one: The readings of Measurement {ids} are more like those of another protocol than scatter explains. Measuring together would also do this. Please tell your instructor how they came about.
    other: The readings of Measurements {ids} are more like those of another protocol than scatter explains. Measuring together would also do this. Please tell your instructor how they came about.
differs:
  class:
    one: "{name} differs from the other groups in Measurement {ids}."
    other: "{name} differs from the other groups in Measurements {ids}."
  above: At {flow}, Measurement {id} lies {gap} above the median of {groups} groups.
  below: At {flow}, Measurement {id} lies {gap} below the median of {groups} groups.
  limit: Instruments and scatter explain up to {limit}.
  split: "The class falls into two: {count} groups lie together on this side, and {others} on the other. The readings alone cannot tell which side is right."
  causes: Check speed stage, valves, venting, zero and units.
values:
  title: Results of all groups
  median: Median
  plan: Plan
  differs: "{name} differs from the other groups."
  class: "{name} is {own}, and the median of {groups} other groups is {true}; instruments and scatter explain a difference of up to {limit}."
  reference: "{name} is {own}, and the plan's reference is {true}; instruments and scatter explain a difference of up to {limit}."
  hidden: "These results differ from the plan's reference: {names}."
  causes: Check the readings, their units, the zeros and the constants.
  not_compared: "These results were not compared with the class, since fewer than {fewest} groups have them for this rig: {names}."
tables:
  no_readings: The protocol holds no readings.
  missing: The table “{title}” of the plan has no readings here.
  missing_groups: The table “{title}” has no rows for {names}, which the plan asks for.
  few_readings:
    one: One row counts in the table “{title}”, and the plan asks for at least {least}.
    other: "{count} rows count in the table “{title}”, and the plan asks for at least {least}."
  equal_rows: "table “{title}”: {equal} of {rows} rows equal"
  alike_column: "table “{title}”: column {column} largely equal, shifted or scaled"
  feedback: The readings in the table “{title}” are more like those of another protocol than scatter explains. Measuring together would also do this. Please tell your instructor how they came about.
feedback:
  title: Feedback for {name}
  you: Your protocol
  file: The file {name} was reviewed.
  done: {one: It holds one measurement with readings., other: "It holds {count} measurements with readings."}
  required: {one: The task asks for one., other: "The task asks for {count}."}
  findings: Findings
  none: The checks found nothing to remark on.
  more: {one: “labreport check” shows one more finding., other: "“labreport check” shows {count} more findings."}
  curves: Your curves and those of the class
  curve: your curve
  made: Checked with labreport {version}. This sheet is no grade, and the wording of your report was not assessed.
  written: {one: "1 feedback sheet written to {path}", other: "{count} feedback sheets written to {path}"}
missing:
  message: There is no such file or folder.
  fix: Check the path.
nothing:
  message: There is no submission here.
  fix: Give protocols (.yaml), PDFs from labreport, or folders and ZIP files that hold some.
occupied:
  message: This file is a submission, and the review would overwrite it.
  fix: Give another folder after -o or --feedback.
