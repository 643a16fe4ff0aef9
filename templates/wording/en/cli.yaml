written: "Written: {path}"
understood: {one: "Read in measurement {ids}: {columns}", other: "Read in measurements {ids}: {columns}"}
understood_system:
  one: "Read for the system curve in measurement {ids}: {columns}"
  other: "Read for the system curve in measurements {ids}: {columns}"
column: {with_unit: "{name} in {unit}", renamed: "“{header}” as {name}"}
range:
  title: "Ranges as read:"
  readings: "Measurement {name}: {ranges}"
  system: "Measurement {name}, system curve: {ranges}"
  suction_test: "Measurement {name}, suction test: {ranges}"
  datasheet: "Data sheet of {name}: {ranges}"
  own: "Table {name}: {ranges}"
  density: "Density: {value} kg/m³"
table:
  id: No.
  pumps: Pumps
  rows: Rows
  shutoff: Shut-off
  point: Operating point
  extrapolated: extrapolated
  predicted: predicted, not measured
  doubted: rests on something that a finding puts in doubt
count:
  none: No findings.
  error: {one: 1 error, other: "{count} errors"}
  warning: {one: 1 warning, other: "{count} warnings"}
  note: {one: 1 note, other: "{count} notes"}
crashed:
  message: The build was ended halfway, probably for lack of memory.
  fix: Build this protocol by itself.
no_pdf:
  message: This file is no PDF and will not be overwritten.
  fix: After -o, give a name that ends in .pdf.
write:
  full:
    message: "The file cannot be written: the disk is full ({cause})."
    fix: Make room, or choose another place. An older version is intact.
  locked:
    message: "The file cannot be written: it is locked or write-protected ({cause})."
    fix: Close the program that has it open, or choose another place. An older version is intact.
  other:
    message: The file cannot be written ({cause}).
    fix: Check the path, or choose another place.
exists:
  message: This file exists already, and is not overwritten.
  fix: Choose another folder.
exercise_or_rig:
  message: The example plan has a rig of its own.
  fix: Give either --exercise or --rig. A plan after --rig brings its tasks along.
experiment_alone:
  message: Each experiment has a rig of its own.
  fix: Give --experiment without --example and --rig.
unknown_experiment:
  message: There is no starter for the experiment “{typed}”.
  fix: "Choose one of: {options}."
example_or_rig:
  message: The example has a rig of its own.
  fix: Give either --example or --rig.
source:
  message: This file is part of the protocol, and is not overwritten.
  fix: Name another folder after -o.
next:
  exercise: |-
    This is a plan with made-up readings. Adapt it in a text editor, and keep it to yourself.
      See the tasks and their solutions: labreport check {path}
      Write the copy to hand out: labreport new students --rig {path}
      Or serve that copy as a lab page: labreport serve {path}
  plain: "Open the file in a text editor. This writes the report: labreport build {path}"
  planned: "The measurements are planned. This prints the sheets for the lab: labreport sheets {path}"
templates: The templates are in {path}. Delete all that you do not change, so that those stay current.
exported: "Written: {count} files in {path}"
watching: "{time} Waiting for changes; Ctrl+C ends."
