title: Pump lab
tabs: Parts of the protocol
close: Close this message
offline: No connection to the server. What you type is kept in this browser; diagram and findings will follow once the connection is back.
unsaved: This browser does not keep the draft. Download the protocol before you close the page.
failed: 'That failed: {fault}'
drop: Remove the entry “{key}”
tab:
  runs: Runs
  cover: Cover
  rig: Rig
  text: Text
  files: File
download:
  protocol: Save protocol
  pdf: Report (PDF)
  protocol_wait: Writing the protocol …
  pdf_wait: Making the report; this takes a few seconds …
  done: 'Downloaded: {name}'
files:
  pick: Pick files
  welcome: Type your readings at the rig, see the curve at once, and download the finished report.
  start: Start anew
  given: The lab's protocol
  example: Example
  empty: Empty protocol
  open: Open
  open_hint: A protocol together with the files that it names, a ZIP file of them, or a PDF from labreport.
  kept: Where your data stays
  kept_hint: The draft is kept in this browser alone; the server keeps nothing. Save the protocol or the report when you finish. On a shared computer, delete the draft afterwards.
  discard: Delete the draft
  discard_sure: Delete the draft from this browser?
  replace_sure: This replaces your present draft. Go on?
  new_given: The lab has a new protocol to start from. You still see your earlier draft.
placeholders: Insert a placeholder
run:
  legend: Legend
  settings: 'Run {id}: pumps and valves'
  pumps: Pumps
  valves: Open valves
  speed: Speed of {pump}
  arrangement: Arrangement
  by_valves: as the valves have it
  choose: please choose
  result: Diagram and findings
  no_view: The diagram appears once the marked entries are right.
  add: + Run
  notes: About this run
  title: Title
  time: Time
  remarks: Remarks
  remove: Delete this run
  remove_sure: Delete run {id} with all its values?
  static: Static part
  static_hint: Only with a difference in height or pressure, such as 2 m or 0.2 bar.
table:
  readings: Readings
  readings_hint: One row for each throttle setting. You can also paste a table.
  points: System points
  points_hint: With the throttle fully open; one pair is enough.
  row: Row
  cell: '{column}, row {row}'
  exclude: Exclude row {row} from the evaluation
  remove: Delete row {row}
  reason: Reason for excluding it
  sign: Sign ±
  columns: Choose columns
  ignored: not evaluated
  locked: This table is too long to edit. It is evaluated as it stands in the protocol.
  too_wide: The pasted table has more columns than there is room for. Paste it into the first column, or copy its headers too.
  replace: The pasted table replaces the present values. Go on?
  drop_column: Remove the column with its values?
column:
  flow: Flow
  volume: Volume
  time: Time
  dp: Pressure rise
  head: Head
  p_in: Inlet pressure
  vacuum: Vacuum
  p_out: Outlet pressure
  speed: Speed
  torque: Torque
  shaft_power: Shaft power
  electrical_power: Electrical power
  temperature: Temperature
  v_in: Inlet velocity
  v_out: Outlet velocity
  height: Height
figure:
  point: Operating point
  predicted: Predicted operating point
  shutoff: Shut-off
  extrapolated: '{label} (extrapolated)'
field:
  language: Language of the report
  report:
    title: Title
    institution: Institution
    course: Course
    term: Term
    exercise: Exercise
    group: Group
    authors: Authors
    supervisor: Supervisor
    place: Place
    date: Date of the report
  test:
    date: Date of the test
    start: Start
    end: End
    place: Place of the test
    system_pressure: System pressure
    remarks: Remarks
  fluid:
    temperature: Temperature of the fluid in °C
  rig:
    name: Name of the rig
  text:
    discussion: Discussion and conclusion
    summary: Summary
    task: Task
    setup: Set-up
    procedure: Procedure
    theory: Theory
  sources: Sources
hint:
  lines: One entry on each line.
  date: YYYY-MM-DD
  pressure: With its unit, such as 1.2 bar.
  unit: Applies to all numbers that are typed; they are not converted.
  fixed: Set by the protocol.
  text: 'The discussion is yours to write. In the other sections your text replaces the standard text; tables and diagrams stay. It takes Markdown, placeholders for results and figures, formulas and citations:'
  discussion: What is the curve's shape, and why? What does a second pump gain? Which conclusions do the instruments support?
rig:
  test: Test
  unit: 'Unit: {column}'
  pump: Pump {number}
  name: Name
  make: Make
  type: Type
  same_as: Identical to
  add: + Pump
  remove: Remove this pump
  remove_sure: '{name} runs in a measurement. Remove it all the same?'
problem:
  unfinished: 'The table is not complete yet: each row needs flow and pressure.'
  which_pump: Choose which pump runs.
  no_running_pump: Choose which pump runs.
  no_arrangement: Choose the arrangement, or set the valves.
fix:
  placeholders: “Insert a placeholder” shows all that there are.
  not_a_number: Type digits with at most one decimal sign.
  no_unit: Type the unit after the number.
  too_slow: Type something like 2400, or for a drive's setting 80 % or 50 Hz.
  no_stages: Type the speed, such as 2400.
  needs_two_pumps: Switch on a second pump.
  outlier: Take the reading again, correct it, or exclude the row by ⊘ and give the reason.
  pick_files: Pick the protocol together with all the files that it names.
declined:
  malformed: The server does not understand the request. Reload the page.
  missing: There is no such thing here.
  upload: The upload took too long.
  files: At most {files} files of {megabytes} MB in all are allowed.
  rows: At most {rows} rows can be edited here.
  runs: At most {runs} runs and {pumps} pumps can be edited here.
  size: That is more than the {megabytes} MB allowed.
  tables: Protocol and tables may have at most {megabytes} MB in all.
  too_long: A text or a table is too long.
  bad_zip: The ZIP file is damaged, or packed in an unusual way.
  paste: Flow and pressure cannot be found in the pasted table. Copy the numbers alone.
  several_protocols: These are several protocols ({names}). Pick one.
  no_protocol: There is no protocol among these files.
  building: Your report is being made already.
  rate: Too many requests. Please wait a moment.
  bug: labreport failed through a fault of its own ({fault}). Your draft is unchanged.
  crashed: The calculation crashed. Your draft is unchanged.
  busy: The server is busy. Try again in a moment.
  timeout: The calculation was stopped after {seconds} seconds.
  mistakes: 'The report can be made once these entries are right:'
