running: |-
  The page for marking is at:

      {url}

  Only this computer reaches it. Marks are stored in {folder} as you go. Ctrl+C ends the program.
running_archive: |-
  The page of the archive {folder} is at:

      {url}

  Only this computer reaches it. Ctrl+C ends the program.
in_archive:
  message: The marks would be stored inside the archive, which must hold none.
  fix: Start with a folder outside the archive after -o.
port:
  message: "The page cannot be served on this port: {cause}."
  fix: Leave --port out, or choose another.
occupied:
  message: The results would overwrite this file, which you have named as an input.
  fix: Rename the file, or start with another folder after -o.
forbidden: Open the whole address that "labreport mark" printed in the terminal. It is new after each start.
failed:
  disk: "The file {file} cannot be read or written: {cause}."
  gone: That is no longer there. The files of the class may have changed.
  regrouped: This group is no longer there, because the groups have been formed anew.
  no_file: This file cannot be opened.
  other: "labreport could not do that ({cause}). The stored marks are unchanged."
offline: labreport does not answer. If it has ended, start it again with the same command, and go on in the page that it opens.
waiting: labreport has not answered yet.
not_stored: {one: 1 change is not stored., other: "{count} changes are not stored."}
trying_again: The page keeps trying. Do not close it before this message goes, or before you have entered these changes again.
stored: {done: All stored, sending: Storing…, failed: Not stored}
views: Views
view: {files: Files, class: Class, group: Mark, results: Results, archive: Archive}
hide_names: Hide names
language: Language
alias: Work {letters}
person: Person {number}
file: File {number}
save: Save
cancel: Cancel
close: Close
remove: Remove
really_remove: Remove "{text}"?
download: Download {name}
open: open
grade: Grade
own_curve: this group
progress:
  starting: One moment…
  reading: "Reading the hand-ins: {done} of {all}"
  writing: "Writing the feedback: {done} of {all}"
  archiving: "Archiving the groups: {done} of {all}"
files:
  title: Drop the files here
  lead: Drop them all at once anywhere on this page, or one by one on their fields. They stay on this computer.
  hand_ins:
    title: Hand-ins
    hint: The ZIP file from the learning platform, as you downloaded it. Add late hand-ins at any time; all marks are kept.
    choose: Choose hand-ins
  plan:
    title: Plan (optional)
    hint: Your protocol with the rig and the tasks, together with the files that it names.
    choose: Choose the plan
  roster:
    title: Worksheet (optional)
    hint: Moodle's grading worksheet, Canvas's gradebook or a list of names, as CSV. It tells who handed in nothing, and you get it back filled in.
    choose: Choose the worksheet
  assignment: Column to fill in
  remove_named: Remove {name}
  no_folders: A folder cannot be dropped. Drop it as a ZIP file, or name it after "labreport mark".
  open: {one: Show the group, other: "Show the {count} groups"}
  read_again: Read the files again
  folder: Marks and copies of dropped files are kept in {folder}. For another class, start labreport mark with another folder after -o.
class:
  tally: {one: "{done} of 1 group marked", other: "{done} of {count} groups marked"}
  missing: {one: 1 student handed in nothing., other: "{count} students handed in nothing."}
  changed: {one: 1 group has changed since it was marked., other: "{count} groups have changed since they were marked."}
  begin: Start marking
  continue: Go on marking
  finish: On to the results
  column: {group: Group, status: Check, findings: Findings, points: Points}
  through: Mark {task} in all groups
  nothing: nothing handed in
  is_changed: changed
  unowned: {one: 1 file belongs to no group, other: "{count} files belong to no group"}
group:
  previous: Previous group (k)
  next: Next group (j)
  go_on: Next group
  position: "{number} of {all}"
  tasks: Tasks to show
  all: All tasks
  only: Only {task}
  changed: This group's files or members have changed since it was marked. Its marks are kept; check that they still fit.
  accept: The marks still fit
  private: Only for you
  pass_on: Tell the group in its feedback
  common: half of the class or more
  no_findings: The checks of the readings found nothing.
  curves: Diagrams
  no_curves: There is no curve to show.
  photo: Photo
  enlarge: "Enlarge: {title}"
task:
  answer: Answer
  solution: Right value
  verdict: Check
  working: Working
  remark: Remark
  status: {right: right, wrong: wrong, follow_through: follows through, open: open}
points:
  label: Points for {task}, out of {most}
  invalid: Enter a number from 0 to {most}.
  no_number: Enter a number.
  automatic: automatic
  overruled: in place of {points}
whole:
  title: The whole work
  remark: Remark for this group alone
comment:
  add: New comment
  edit: Edit the comment
  edit_named: "Edit: {text}"
  text: Comment
  number: Deduction
  hint: The comment is offered for every group. A change to it counts for all that have it.
  used: {one: 1 group has this comment., other: "{count} groups have this comment."}
criterion:
  add: Add a criterion
  edit: Edit the criterion
  text: Criterion
  number: Points
  hint: Every group is marked on it.
  removal: Removing it takes its points from every group.
documents:
  title: PDF and files
  report: Report, built from the protocol
  feedback: Feedback as the group will get it
  loading: Opening…
  no_preview: This file cannot be shown here.
  has_names: The file may show names.
  show: Show it all the same
role: {reviewed: counts, copy: copy, earlier: other version, part: named by the protocol, unreadable: unreadable, other: not checked}
correct:
  open: Correct the group
  title: Correct {name}
  version: The version that counts, oldest first
  use_version: Use this version
  leaving: Who does not belong to this group?
  split: Split off as a group
  joining: Who else belongs to this group?
  join: Join
  undo: Take back all corrections of this group
  hint: All members of a group get the same points and the same feedback.
results:
  files: Grades and feedback
  hint: This fills in the grades and writes a PDF with points and comments for each group.
  write: Write the files
  stale: The marks or the groups have changed since the files were written. Write them again.
  folder: The files are also in {folder}.
  steps: How to hand them back
archiving:
  hint: This keeps each group's report and readings, in the version that counts. Your points, comments and grades are not archived.
  other_folder: For another folder, start labreport mark with --archive.
  start: Archive the class
  stale: The groups have changed since the class was archived. Archive it again; nothing is added twice.
  open: Open the archive
  status: {added: archived, present: already there, erased: erased earlier, failed: not archived}
  left_out: not in the trend
  tally:
    added: {one: 1 group was archived., other: "{count} groups were archived."}
    present: {one: 1 group was already there., other: "{count} groups were already there."}
    erased: {one: 1 group was erased earlier and stays out., other: "{count} groups were erased earlier and stay out."}
    failed: {one: 1 group could not be archived., other: "{count} groups could not be archived."}
    left_out: {one: The trend leaves out measurements of 1 group., other: "The trend leaves out measurements of {count} groups."}
  was_erased: This campaign was erased from the archive, perhaps at a student's request.
  restore: Archive it again…
  really_restore: The campaign of {name} was erased from the archive. Archive it again, with the names and all else that was erased?
  withdrawn: It was withdrawn ({reason}), and does not count.
  mismatch: The PDF is kept as it was handed in, although it does not agree with its readings. The results were computed anew.
  undated: The protocol gives no date.
  spoiled:
    one: Measurement {ids} has an error, a faulty circuit or a rising curve.
    other: The measurements {ids} have an error, a faulty circuit or a rising curve.
archive:
  folder: The archive is the folder {folder}.
  part: {campaigns: Campaigns, trend: Trend, logbook: Logbook}
  rig: Rig
  all_rigs: All rigs
  pump: Pump
  date: Date
campaigns:
  name: Name, group, title or ID
  dates: 2024, 2024-05 or 2019..2024
  none: This archive has no campaigns yet. To add a class, drop it under "Files" and archive it under "Results".
  tally: {one: "{matching} of 1 campaign", other: "{matching} of {count} campaigns"}
  page: Page {page} of {pages}
  newer: Newer
  older: Older
  column: {date: Date, group: Group, rig: Rig, title: Title, report: Report}
  undated: no date
  erased: names and report erased on {date}
  erased_whole: erased with its readings on {date}
  replaced: corrected by {id}
  withdrawn: "withdrawn: {reason}"
  open: "PDF: {name}"
trend:
  no_pumps: No archived campaign has a pump.
  flow: Compare at the flow
  usual_flow: automatic, or such as 40 l/min
logbook:
  add: New entry
  hint: The trend shows every entry, and starts anew at a repair.
  entries: Entries
  none: The logbook has no entries yet.
  column: {date: Date, kind: Kind, place: Rig and pump, text: Description}
  kind: {repair: Repair, calibration: Calibration, other: Other}
  all_pumps: All pumps
  saved: The entry is in the logbook.
  future: Its date lies in the future. If that is mistyped, withdraw the entry and write it again.
  withdraw: Withdraw
  really_withdraw: Withdraw the entry "{text}"? The logbook and the trend then no longer show it.
  withdrawn: The entry is withdrawn.
  reason: withdrawn on the page
keys:
  title: Keys
  brief: Enter goes on, + gives all points, and ? lists all keys.
  number: Type the points, with a comma or a point. An empty field takes them back.
  "on": Go on to the next task that you mark by hand, and after the last to the next group.
  full: Give all points, less the ticked comments, and go on.
  comment: Tick a comment of this task, or take it back. Without typed points, its deduction counts from the full points.
  add: Write a new comment.
  tasks: Go to any task, also to overrule automatic points.
  groups: Go to the next or the previous group.
  remark: Write a remark on this task, for this group alone.
  whole: Write a remark on the whole work.
  leave: Leave a remark. Ctrl+Enter leaves it and goes on.
  documents: Show or hide the PDF and the other files.
  hide: Hide or show the names.
  class: Go to the class.
  help: Show this list.
