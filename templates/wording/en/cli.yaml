written: "Written: {path}"
understood: {one: "Read in measurement {ids}: {columns}", other: "Read in measurements {ids}: {columns}"}
column: {plain: "{name} in {unit}", renamed: "“{header}” as {name} in {unit}"}
table:
  id: No.
  pumps: Pumps
  rows: Rows
  shutoff: Shut-off
  point: Operating point
  extrapolated: extrapolated
  predicted: predicted, not measured
count:
  none: No findings.
  error: {one: 1 error, other: "{count} errors"}
  warning: {one: 1 warning, other: "{count} warnings"}
  note: {one: 1 note, other: "{count} notes"}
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
