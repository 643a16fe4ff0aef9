title: Review of submissions
tally: {one: "1 submission: {parts}.", other: "{count} submissions: {parts}."}
count: {ok: "{count} in order", warning: "{count} with warnings", error: "{count} with errors", unreadable: "{count} unreadable"}
made: Checked with labreport {version}. A finding is a reason to ask, not a grade.
status: {ok: ok, warning: warning, error: error, unreadable: unreadable}
column:
  number: No.
  submission: Submission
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
number: No. {number}
archive: Archive
difference: Difference
skipped: {one: "1 file is no submission and was passed over:", other: "{count} files are no submissions and were passed over:"}
of_class: The groups compared
nothing_in_class: Comparing the groups gives no finding.
diagrams: Curves of all groups
common: "{count} of {all} submissions have this finding, which points to the rig or the task; it is not repeated below. For example:"
slip: "{name} (with an outlier or wide scatter)"
of_each: Findings of each submission
more: {one: One more finding is in review.csv., other: "{count} more findings are in review.csv."}
curves: {one: 1 curve, other: "{count} curves"}
others: other groups
median: median of the groups
unreadable:
  document: There is neither a protocol (.yaml) nor a PDF from labreport here.
  zip_limit: The ZIP file exceeds the limit of {entries} entries, {megabytes} MB unpacked, or {depth} levels.
  zip_damaged: The ZIP file is damaged or cannot be opened.
  member: This entry of the ZIP file is damaged, encrypted, too large or packed in an unusual way, or its path is not allowed.
  overdue: The evaluation was stopped after {seconds} seconds.
  crashed: The evaluation crashed, perhaps for lack of memory.
  failed: The evaluation failed ({cause}). “labreport check” on this file gives details.
pdf:
  stored: {one: "A stored result does not follow from the embedded protocol (SI units): {places}.", other: "{count} stored results do not follow from the embedded protocol (SI units), among them: {places}."}
  printed: {one: "A printed row does not follow from the embedded protocol: {places}.", other: "{count} printed rows do not follow from the embedded protocol, among them: {places}."}
  value: "{name} is {theirs} in place of {ours}"
  row: "{table} shows “{theirs}” in place of “{ours}”"
  remedy: The PDF was changed afterwards, or made with a template of its own. “labreport build” on this PDF gives the report that belongs to its protocol.
  version: The PDF was written by labreport {theirs}, and has been evaluated again with version {ours}.
copied:
  pair: "The readings of {first} and {second} are more alike than scatter and gauge step explain ({details}). With {rows} readings, chance does this less than once in {odds} pairs of groups."
  identical: "{first} and {second} hold the same protocol."
  archived: "{name} from the archive"
  more: In all, {count} protocols are linked in this way.
  equal: equal
  flows: equal but for the flow
  shifted: shifted by {shift}
  scaled: scaled by about {factor}
  partly: "{equal} of {rows} readings equal"
  causes: Measuring together, a data set that was handed out, or one work handed in twice would also do this; please ask.
differs:
  above: "{name} differs from the other groups {within}. At {flow}, Measurement {id} lies {gap} above the median of {groups} groups; instruments and scatter explain up to {limit}."
  below: "{name} differs from the other groups {within}. At {flow}, Measurement {id} lies {gap} below the median of {groups} groups; instruments and scatter explain up to {limit}."
  causes: Check speed stage, valves, venting, zero and units.
missing:
  message: There is no such file or folder.
  fix: Check the path.
nothing:
  message: There is no submission here.
  fix: Give protocols (.yaml), PDFs from labreport, or folders and ZIP files that hold some.
