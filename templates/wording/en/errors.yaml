guess: Did you mean “{guess}”?
file_kind: {office: a Word or Excel document, rtf: formatted text (RTF), pdf: a PDF, image: an image, binary: binary data}
kind:
  flow: flow
  pressure: pressure or head
  length: length
  speed: speed
  power: power
  torque: torque
  volume: volume
  time: time
  velocity: velocity
  density: density
  viscosity: viscosity
  temperature: temperature
  fraction: a share

too_many_errors:
  message: There are more errors than can be listed.
  fix: Mend those above, then check again.
missing_protocol:
  message: This file does not exist.
  fix: Check its name and the folder you are in.
missing_file:
  message: The file “{path}” was not found.
  fix: Put it in the protocol's folder, or correct its name; upper and lower case count.
not_a_file:
  message: “{path}” is a folder or a device, not a file.
  fix: Give the name of the file itself.
unreadable:
  message: "The file “{path}” cannot be read: {cause}."
  fix: Close it in other programs and check that you may read it.
outside:
  message: “{path}” leads out of the protocol's folder.
  fix: Copy the file into that folder, or one below it, and give its path from there.
url:
  message: “{path}” is a URL, and labreport fetches nothing from the network.
  fix: Save the file in the protocol's folder and give its name.
too_large:
  message: “{path}” is larger than the limit of {limit} MB.
  fix: Keep only what is needed. Long tables belong in files of their own, and photos can be scaled down.
too_large_unpacked:
  message: “{path}” unpacks to more than the limit of {limit} MB.
  fix: Copy the readings into a new file.
too_much_data:
  message: Together, the protocol's files exceed the limit of {limit} MB.
  fix: Scale the photos down, or split the protocol.
too_many_rows:
  message: This table or list exceeds the limit of {limit} rows.
  fix: Thin out or average the readings.
too_many_rows_in_all:
  message: Together, the tables exceed the limit of {limit} rows.
  fix: Thin out the readings, or split the protocol.
too_many_cells:
  message: The tables exceed the limit of {limit} cells, counting empty ones up to the last that is used.
  fix: Copy the readings into a new file.
too_many_measurements:
  message: The protocol exceeds the limit of {limit} measurements.
  fix: Split it into several protocols.
too_many_names:
  message: This exceeds the limit of {limit} names.
  fix: List only what belongs to the test section.
too_many_diagrams:
  message: This exceeds the limit of {limit} diagrams.
  fix: Remove some, or split the protocol.
too_many_tables:
  message: This exceeds the limit of {limit} tables.
  fix: Remove some, or split the protocol.
too_deep:
  message: The nesting exceeds the limit of {limit} levels.
  fix: Check the brackets and the indentation.
too_many_aliases:
  message: Aliases (*name) expand past the limit of {limit} values.
  fix: Write the values out, or put tables in files.
too_many_pixels:
  message: The image “{path}” exceeds the limit of {limit} megapixels.
  fix: Scale it down.
not_an_image:
  message: “{path}” is not an image that can be read, or it is damaged.
  fix: Save it as JPEG, PNG or SVG. Photos in HEIC must be converted.
not_markdown:
  message: “{path}” is not a Markdown file.
  fix: Copy its text into a file whose name ends in .md.
not_text:
  message: This is {kind}, not a plain text file.
  fix: Renaming does not convert a file. Copy the content into a text editor and save it as plain text.
control_character:
  message: Here stands an invisible control character ({code}).
  fix: Delete the line and type it again.
empty_file:
  message: The file is empty.
  fix: Save it in your editor, or start afresh with labreport new.
not_a_protocol:
  message: "This is text or a table, not a protocol: it has no keys such as “measurements:”."
  fix: labreport new writes a protocol to fill in, which can name table files.
second_document:
  message: A line of three dashes starts a second document here.
  fix: "Remove that line, or put a # before it."
syntax:
  message: This line cannot be read.
  fix: "Write “key: value”, and put text with special characters in quotes."
indent:
  message: The indentation of this line does not fit the lines above.
  fix: Begin keys that belong together in the same column, and indent what belongs under a key by two more spaces.
no_key:
  message: This line has no key.
  fix: "If it goes on from the line above, or belongs to a pasted table, indent it further than that key. Otherwise write “key: value”."
tab:
  message: This line is indented with a tab. Only spaces may indent.
  fix: "Write: {line}"
no_space:
  message: A space is missing after the colon or dash.
  fix: "Write: {line}"
no_colon:
  message: The colon after the key is missing.
  fix: "Write: {line}"
needs_quotes:
  message: This text contains a colon, quote or other sign that has a meaning of its own.
  fix: "Put it in quotes: {line}"
needs_braces:
  message: Several keys on one line need braces.
  fix: "Write: {line}"
special_start:
  message: At the start of a value, {sign} has a meaning of its own.
  fix: Put the text in quotes.
open_quote:
  message: The quote that opens here is never closed.
  fix: Add the closing quote at the end of the text.
backslash:
  message: Between double quotes, a backslash has a meaning of its own.
  fix: Use single quotes ('…'), or / in a path.
open_bracket:
  message: The bracket {sign} is never closed.
  fix: Add {closer} after the last value.
stray_bracket:
  message: The bracket {closer} closes nothing.
  fix: Remove it, or add {sign} before the first value.
in_brackets:
  message: What stands between these brackets cannot be read.
  fix: Set a comma and a space between the values, and put text with special characters in quotes.
after_bracket:
  message: Nothing may follow the closing bracket.
  fix: "A unit goes into the key, as in “flow in l/min: [15, 20]”, or behind each value. Text needs quotes."
after_bar:
  message: Nothing may follow this sign on its line.
  fix: Begin the text on the next line, indented.
bad_format:
  message: The format must be a whole number.
  fix: "Write “format: {known}”."
newer_format:
  message: "This file was written by a newer labreport: it has format {typed}, and this version reads format {known}."
  fix: Update labreport.
unknown_key:
  message: The key “{key}” is not known here.
  fix: "Possible here: {options}."
cut_by_comma:
  message: "“{typed}” stands alone: between braces, a comma ends the value before it."
  fix: "Put text that holds a comma in quotes, or write “key: value”."
misplaced_key:
  message: The key “{key}” does not belong at this level.
  fix: "Check the indentation. Its place is: {homes}."
repeated_key:
  message: The key “{key}” stands twice, in line {first} and line {second}.
  fix: Remove or rename one. A new entry of a list, such as a measurement, begins with a dash.
repeated_id:
  message: Two measurements have the id “{id}”, in line {first} and line {second}.
  fix: Give each its own. Without an id, a measurement has that of its position.
repeated_name:
  message: The name “{typed}” is already taken.
  fix: Give each pump and valve a name of its own, other than in and out.
missing_key:
  message: The key {key} is missing here.
  fix: Add it, with its value.
exclusive:
  message: “{first}” and “{second}” exclude each other.
  fix: Keep one of the two.
expected_keys:
  message: Keys with values are expected here.
  fix: "Write them indented on the lines below, as in “{example}: …”."
expected_value:
  message: A single value is expected here, not a list or further keys.
  fix: Check the brackets and the indentation. Text with a colon needs quotes.
unknown_choice:
  message: “{typed}” is not possible here.
  fix: "Possible: {options}."
not_a_number:
  message: “{typed}” is not a number.
  fix: Write digits with at most one decimal comma or point. In a list, set a comma and a space between values; a dash stands for no reading.
date_cell:
  message: This cell holds a date or time ({typed}), not a number.
  fix: The spreadsheet may have turned a number such as 1.5 into a date. Format the cell as a number and type it again.
extreme_number:
  message: “{typed}” is far outside anything that can be measured.
  fix: Check the digits and the exponent.
negative:
  message: “{typed}” is negative, which this value cannot be.
  fix: Remove the minus sign.
zero:
  message: This value must be greater than 0, but is “{typed}”.
  fix: Enter the value, or leave it out.
not_whole:
  message: “{typed}” is not a whole number.
  fix: Write a whole number.
too_slow:
  message: “{typed}” is too low for a pump's speed in 1/min.
  fix: Write it as 2400, or as 80 % or 50 Hz for a drive's setting. Stages get their speeds under rig.pumps.
tolerance_sides:
  message: “{typed}” does not tell how far the value may lie below the guaranteed one, and how far above.
  fix: Write ±5 %, +6 %, -5 % or -3/+8 %.
over_hundred:
  message: "“{typed}” is too high: it must stay below 100 %."
  fix: Check the value.
two_readings:
  message: "The commas can be read in two ways: as {first}, or with decimal commas as {second}."
  fix: Put a space after each comma that separates values, or write decimal points.
comma_among_points:
  message: In “{typed}” the comma could be decimal or mark thousands, since the table has decimal points. It can mean {read} or {other}.
  fix: Write the number without a comma.
point_among_commas:
  message: In “{typed}” the point could be decimal or mark thousands, since the table has decimal commas. It can mean {read} or {other}.
  fix: Write the number without a point.
no_unit:
  message: “{typed}” has no unit, and none is given for {name}.
  fix: "Write the unit behind the number or in the column's header, or add it under units, as in “{name}: {unit}”."
no_percent:
  message: “{typed}” needs its percent sign.
  fix: Write it in percent, as in 85 %.
unknown_unit:
  message: The unit “{unit}” is not known.
  fix: "Units of {quantity}: {options}."
wrong_unit:
  message: “{unit}” is not a unit of {quantity}.
  fix: "Possible: {options}."
head_or_pressure:
  message: “{typed}” could be a pressure or a head.
  fix: Write “{typed} {dp}” or “{typed} {head}”.
mixed_speed_units:
  message: "These speeds are in units that cannot be converted into each other: {units}."
  fix: Give them all in one.
not_a_date:
  message: “{typed}” is not a date.
  fix: Write day, month and year, as in 2005-04-17 or 17.04.2005.
no_such_date:
  message: The date “{typed}” does not exist.
  fix: Check day, month and year.
ambiguous_date:
  message: "The date “{typed}” is ambiguous: day and month could be swapped."
  fix: Write {first} or {second} (year-month-day).
not_a_time:
  message: “{typed}” is not a time of day.
  fix: Write hours and minutes, as in 13:45.
not_liquid:
  message: Water is not liquid at a temperature of “{typed}”; its properties are known from 0 to 150 °C.
  fix: Check the value and its unit. For another fluid, give fluid.density.
odd_density:
  message: No liquid has a density of “{typed}”.
  fix: "Check the unit: water has 998 kg/m³, or 0.998 kg/dm³. If the fluid is a gas, say so in its name, as in “name: air”."
gas_in_pump:
  message: “{typed}” is a gas, and measurements evaluates pumps for liquids.
  fix: Put the readings under tables. “labreport new DIR --experiment fan” writes a protocol for a fan.
unknown_gas:
  message: The properties of “{typed}” are not known; of the gases, only ambient air is.
  fix: Give fluid.density and fluid.viscosity.
air_temperature:
  message: The properties of air are known from −40 to 200 °C, and not at “{typed}”.
  fix: Check the value and its unit.
humidity_without_air:
  message: A humidity of “{typed}” is given, but the fluid is not air.
  fix: Name the fluid “air”, or leave the humidity out.
odd_humidity:
  message: Air of this temperature and pressure cannot have a relative humidity of “{typed}”.
  fix: Give the reading of the hygrometer, such as 45 %.
head_of_gas:
  message: “{typed}” gives a pressure as a length, which would be a column of the gas itself.
  fix: For a water manometer, write the unit mmWS.
on_both_axes:
  message: “{typed}” stands on both vertical axes.
  fix: Keep it on one of them.
too_many_lines:
  message: A diagram can have at most {limit} theory lines.
  fix: Spread them over several diagrams.
line_unit:
  message: The line “{name}” gives a result in {found}, but the diagram shows {options}.
  fix: Check the formula, and give each number its unit. An empirical law states its unit after the name, as in “Maker in m”.
line_reads_column:
  message: The formula for “{name}” reads “{part}”, which has no value along a line over {x}.
  fix: A theory line may use {x}, constants, results, and formulas of these.
bad_symbol:
  message: “{typed}” cannot be printed as a symbol.
  fix: Write up to 16 plain characters, with _ before a subscript, as in Δp_t.
unknown_symbol_name:
  message: There is no quantity “{typed}” that could get a symbol.
  fix: Name a column, a constant, a formula or a result.
not_a_rig_file:
  message: “{typed}” is not the name of a YAML file.
  fix: "Name a file that ends in .yaml, or describe the rig on the lines below, beginning with “name: …”."
bad_pump:
  message: “{typed}” is not a pump's name.
  fix: "Write name, colon, space and speed, as in “P1: 2400”."
unknown_pump:
  message: The rig has no pump “{typed}”.
  fix: "Declared under rig.pumps: {options}."
unknown_valve:
  message: The rig has no valve “{typed}”.
  fix: "Declared under rig.valves: {options}."
unknown_stage:
  message: “{typed}” is neither a speed nor a stage of this pump.
  fix: "Its stages: {options}."
no_stages:
  message: “{typed}” is not a speed, and {pump} has no named stages.
  fix: Write the speed, as in 2400, or name the stages with their speeds under rig.pumps.
no_valve_state:
  message: The valve “{typed}” has no position.
  fix: Write open or closed.
circular_pumps:
  message: "same_as goes round in a circle: {pumps}."
  fix: Remove it from one of these pumps.
which_impeller:
  message: The running pumps have different impellers, so one diameter cannot hold for all.
  fix: Give impeller for each pump under rig.pumps.
not_corrected:
  message: “{typed}” cannot be converted to another speed.
  fix: With corrected, a diagram can show {options}.
one_point:
  message: A curve needs points at two flows or more.
  fix: Add points from the data sheet. A single point belongs under guarantee.
bad_chain:
  message: “{typed}” is not a chain of piping.
  fix: Join two names or more by >, as in “in > P1 > KH1 > out”.
loose_junction:
  message: “{typed}” is neither a pump nor a valve, and as a junction it would have to occur twice.
  fix: Correct the name, declare it under pumps or valves, or connect it.
not_in_piping:
  message: “{name}” does not occur in the piping.
  fix: Add it to a chain under piping.
missing_end:
  message: The piping lacks its end “{name}”.
  fix: The test section runs from in to out, as in “in > P1 > out”.
bad_range:
  message: A range has two values, the lower one first.
  fix: Write it as [15, 150] or as 0 … 1.6 bar.
bad_accuracy:
  message: The accuracy “{typed}” is not understood.
  fix: Write it as 0.05 bar, 2 % (of the reading), 1.6 % FS, class 1.6, or class 1.6 VDI/VDE 3513.
no_range:
  message: The accuracy “{typed}” refers to the instrument's range, which is missing.
  fix: "Add it, as in “range: [0, 1.6]”."
no_measurements:
  message: The protocol has no measurements.
  fix: Add “measurements:”, and below it an entry that begins with a dash for each. An experiment without a pump curve needs “tables:” instead.
which_pump:
  message: The rig has several pumps, and this measurement does not say which ran.
  fix: "Add the key pumps with name and speed. Declared: {options}."
no_running_pump:
  message: No pump runs in this measurement.
  fix: "Give a pump its speed, as in “P1: 2400”."
no_arrangement:
  message: Several pumps run ({pumps}), but the arrangement is missing.
  fix: "Add “arrangement: parallel” or “arrangement: series”, or a formula such as (P1 || P2) + P3."
arrangement_formula:
  message: The arrangement “{typed}” cannot be read as a circuit.
  fix: Join the pumps with || for parallel and + for series, and close every bracket, as in (P1 || P2) + P3.
arrangement_brackets:
  message: The arrangement “{typed}” can be read in two ways.
  fix: Put brackets round the pumps that belong together, as in (P1 || P2) + P3 or P1 || (P2 + P3).
arrangement_unknown:
  message: The arrangement names “{typed}”, but no pump of that name runs in this measurement.
  fix: "These pumps run: {options}."
arrangement_idle:
  message: The arrangement names {pump}, which does not run in this measurement.
  fix: Name it among the running pumps, or take it out of the arrangement.
arrangement_twice:
  message: The arrangement names {pump} twice.
  fix: Name each running pump once. Two identical pumps need two names.
arrangement_lacks:
  message: "The arrangement leaves out what runs in this measurement: {pumps}."
  fix: Name each running pump once, and list only those pumps as running.
not_single:
  message: "The arrangement is single, but several pumps run: {pumps}."
  fix: Write parallel or series, or name only the pump that runs.
needs_two_pumps:
  message: The arrangement “{arrangement}” needs two running pumps or more.
  fix: Name each under pumps, with its speed.
several_speeds:
  message: "The readings were taken at several speeds (speed → rows): {groups}."
  fix: Make one measurement for each speed. If a speed is mistyped, correct it. If the speed was varied on purpose or by the pump's controller, add the key control.
several_speeds_in_file:
  message: "The readings were taken at several speeds (speed → rows of the file): {groups}."
  fix: Make one measurement for each speed, and give it the keys file and rows under readings.
not_a_price:
  message: "{typed} is not a price."
  fix: Give the price of one kWh, such as 0.30 or 0.30 €.
too_many_loads:
  message: The load profile has more than {limit} flows.
  fix: Join similar flows, and add up their hours.
no_such_row:
  message: The readings have no row {typed}.
  fix: "Data rows count from 1. There are: {rows}."
all_excluded:
  message: Every reading is excluded.
  fix: Exclude fewer rows, or remove the readings.
bad_rows:
  message: “{typed}” does not name rows.
  fix: Write a number from 1, or the first and the last, as in 5-9.
empty_pair:
  message: "System pair {row} fixes no curve: its flow and Δp must both be greater than 0."
  fix: Enter what was read with the throttle fully open, or remove the pair.
pair_below_static:
  message: The Δp of system pair {row} is not above the static part, which leaves no loss.
  fix: Check both values and their units.
static_needs_pairs:
  message: The static part can only be fitted to two or more system points whose Δp rises with the flow.
  fix: Check or add system points, or give the static part as a head or a pressure.
count_of_x:
  message: The number of values for x does not fit the number of system pairs ({pairs}).
  fix: Give one for each pair, or one for their mean.
too_rough:
  message: The roughness is as large as the pipe's radius.
  fix: "Check its unit: galvanised steel has 0.15 mm."
odd_friction_factor:
  message: “{typed}” is not a friction factor.
  fix: Give Darcy's factor, between 0 and 1; 0.02 is typical.
unequal_columns:
  message: The columns have different numbers of values ({counts}).
  fix: Add the missing value, or a dash for no reading. A comma between digits is a decimal comma; one that separates values needs a space after it.
bad_row:
  message: This row has no named values.
  fix: "Give each value its column's name, as in “flow: 15” and “dp: 0.46”."
ragged_row:
  message: The values of this row do not match the table's columns.
  fix: Give one value for each column, and a dash for no reading. Where numbers have decimal commas, separate them by semicolons or tabs.
no_flow_column:
  message: "The table has no values for the flow. Columns with values: {headers}."
  fix: It needs a column flow, or volume and time. For a file, the key columns says which is which.
no_rise_column:
  message: "The table has no values for the pressure rise. Columns with values: {headers}."
  fix: It needs a column dp or head, or p_out with p_in or vacuum. For a file, the key columns says which is which.
no_header:
  message: No table with headers and numbers was found here.
  fix: >-
    Put a header such as “flow in l/min” above each column. If a file has no headers, say which column is which,
    as in “readings: {file: curve.csv, columns: {flow: 1, head: 2}}”.
no_own_readings:
  message: The table has no complete row yet.
  fix: Enter the readings, or remove the table.
no_readings:
  message: The table has no row with both a flow and a pressure.
  fix: Enter the readings, or remove the table.
empty_rows:
  message: The rows {rows} hold no readings.
  fix: Count rows as the spreadsheet or the editor numbers them. The last is {last}.
two_columns:
  message: "Two columns could be {name}: “{first}” and “{second}”."
  fix: Remove or rename one.
two_columns_in_grid:
  message: "Two columns could be {name}: “{first}” and “{second}”."
  fix: "Rename one. For a file, you can also choose under the key columns, as in “{name}: {letter}”."
unknown_column:
  message: The table has no column “{typed}”.
  fix: "Name a column by its letter, its number from 1, or its header: {options}."
column_twice:
  message: Column {letter} is chosen for both {first} and {second}.
  fix: Give each a column of its own.
letter_or_header:
  message: “{typed}” is both the letter of column {number} and the header of column {other}.
  fix: Name the column by its number.
two_tables:
  message: There are several tables here, in rows {rows}.
  fix: "Keep one, or choose it with the keys file and rows, as in “rows: {first}”."
two_tables_sideways:
  message: Several tables stand side by side here, in columns {spans}.
  fix: Keep one, or put each on a sheet or in a file of its own.
which_sheet:
  message: "Several sheets hold a table: {options}."
  fix: Choose one with the keys file and sheet.
unknown_sheet:
  message: The file has no sheet “{typed}”.
  fix: "Its sheets: {options}."
bad_workbook:
  message: "“{path}” is not a spreadsheet that can be read: it is damaged, has a password, or is another kind of document."
  fix: Open it and save it again as XLSX, ODS or CSV.
empty_table_file:
  message: The table file “{path}” is empty.
  fix: Save the readings in it.
no_protocol_in_folder:
  message: This folder holds no protocol.
  fix: Give the protocol's file, or start one with “labreport new”.
damaged_json:
  message: This file from the lab page is damaged or cut off.
  fix: Save it again on the lab page.
several_protocols:
  message: "There are several protocols in it: {options}."
  fix: Give the file that you mean.
repeated_section:
  message: The section “{typed}” is listed twice.
  fix: Keep it where it is to be printed.
untitled_section:
  message: “{typed}” is no built-in section, and has no title.
  fix: "For a section of your own, give its heading under report.titles. The built-in ones are: {options}."
unused_title:
  message: There is no section “{typed}” to give a title to.
  fix: For a section of your own, write its text under this name in “text”, and list it in report.sections.
bad_key:
  message: “{typed}” cannot be the name of a table or a diagram.
  fix: Use one word of letters, digits and _, and put the full wording into “caption”.
unknown_measurement:
  message: There is no measurement “{typed}”.
  fix: "The measurements are: {options}."
unknown_table:
  message: There is no table “{typed}” under “tables”.
  fix: "The tables are: {options}."
unknown_own_unit:
  message: The unit “{unit}” is not known.
  fix: Use units such as mm, bar, l/min, V, A, N, kg, s, h, kWh or °, or their products and quotients, such as m², N·m or 1/kWh. Upper and lower case count.
not_absolute:
  message: “{unit}” is an absolute pressure, which only p_in, p_out and the barometer can be.
  fix: A difference of pressures is neither absolute nor gauge, so leave the “abs” out. Give an absolute inlet pressure as p_in.
odd_barometer:
  message: “{typed}” cannot be the air pressure in a laboratory.
  fix: Check the number and its unit. Usual values lie between 900 and 1050 hPa.
no_inlet_pressure:
  message: A suction test needs the inlet pressure.
  fix: Add a column p_in or vacuum.
bad_name:
  message: “{typed}” cannot be the name of a constant or a formula.
  fix: Use one word that begins with a letter, such as Cd or p_mid. A unit may follow, as in “loss in m”.
reserved_name:
  message: The name “{typed}” stands for a value that labreport reads or works out itself.
  fix: Choose another name, such as “{typed}_1”.
bad_limit:
  message: The error limit in “{typed}” does not fit the value.
  fix: Give it in a unit of the same kind, or in %, as in 27.2 ± 0.1 mm or 0.97 ± 1 %.
mixed_units:
  message: "These units are of different kinds: {units}."
  fix: Give all values of one column or instrument in units of one kind, best in its header.
instrument_unit:
  message: The instrument “{name}” is described in {found}, but its column is in {wanted}.
  fix: Write the unit beside its range, resolution and accuracy, and into the column's header.
too_many_formulas:
  message: There are more than {limit} formulas or constants.
  fix: Keep those that the report needs.
formula_too_long:
  message: The formula for “{name}” is longer than {limit} characters.
  fix: Split it into several formulas that use each other.
formula_too_deep:
  message: The formula for “{name}” is nested more than {limit} levels deep.
  fix: Split it into several formulas that use each other.
formula_ends:
  message: The formula for “{name}” ends too early.
  fix: A number or a name must follow.
formula_no_operator:
  message: In the formula for “{name}”, an operator is missing before “{part}”.
  fix: Write every multiplication out, as in 2 * pi * n. A name is one word.
formula_sign:
  message: In the formula for “{name}”, “{part}” cannot stand here.
  fix: A formula consists of numbers, names, functions, + - * / ^ and round brackets.
formula_bracket:
  message: In the formula for “{name}”, a bracket is not closed.
  fix: Add the missing “)”.
formula_commas:
  message: In the formula for “{name}”, the commas in “{part}” can be read in two ways.
  fix: Separate arguments by a semicolon, or by a comma and a space.
formula_function:
  message: In the formula for “{name}”, “{typed}” is no function.
  fix: "To multiply, write * before the bracket. The functions are: {options}."
formula_arguments:
  message: In the formula for “{name}”, “{part}” has the wrong arguments.
  fix: Write it as {usage}, with a space after each comma.
formula_table_column:
  message: In the formula for “{name}”, “{part}” is a whole column of another table.
  fix: Make one value of it, as in mean({part}), or read a calibration with lookup(x, table.x_column, table.y_column).
formula_comma_in_call:
  message: In the formula for “{name}”, the comma in “{part}” may be a decimal comma, or part two values.
  fix: Put a space after a comma between values. For the {function} of a whole column, write a decimal point.
aggregate_no_column:
  message: In the formula for “{name}”, “{part}” has no column to run over.
  fix: Name a column, as in mean(K) or mean(table.K). For values within one row, give at least two.
aggregate_two_tables:
  message: In the formula for “{name}”, “{part}” is no column of the table “{table}”, over whose rows this function runs.
  fix: Take all columns of one function from the same table, each as {table}.column.
aggregate_empty:
  message: In the formula for “{name}”, “{part}” has no value, since it needs {needs}.
  fix: Add readings. Empty cells and excluded rows do not count.
aggregate_empty_group:
  message: In the formula for “{name}”, “{part}” has no value for the group “{group}”, since it needs {needs}.
  fix: Add readings, check the spelling of the group, or exclude all its rows. Empty cells and excluded rows do not count.
aggregate_needs:
  one_row: at least one row with a value
  two_rows: at least two rows with a value
  two_x: at least two rows with different x
  any_x: at least one row in which x is not zero
formula_has_groups:
  message: In the formula for “{name}”, “{part}” has a value for each group, and this table has no groups.
  fix: "Set “group_by” here too, or pick one group under “results”, as in {{ results.name.groups.group }}. The groups are: {options}."
lookup_in_groups:
  message: In the formula for “{name}”, “{part}” reads the table “{table}”, which has groups.
  fix: A calibration is one curve. Give each group a table of its own.
formula_placeholder:
  message: In the formula for “{name}”, “{part}” is a placeholder.
  fix: A placeholder can stand only in a formula under “results”.
result_cycle:
  message: "The formula for “{name}” goes round in a circle: {cycle}."
  fix: A table cannot use a result that is worked out from it. Within the table, write the function itself, as in K / mean(K).
result_late:
  message: In the formula for “{name}”, “{part}” is not yet known, since it rests on a placeholder.
  fix: Use such a result only in other results, in the text and in tasks.
result_placeholder:
  message: In the formula for “{name}”, “{part}” is no number of this protocol.
  fix: “labreport placeholders” lists the names.
result_unknown_name:
  message: In the formula for “{name}”, “{part}” is no constant and no result.
  fix: Name a table's column or constant as table.name. Upper and lower case count.
result_unknown_group:
  message: In the formula for “{name}”, “{part}” has no value for the group “{group}”.
  fix: "Its groups are: {options}."
too_many_results:
  message: There are more than {limit} results.
  fix: Work out values that belong together as a column of a table.
unknown_group_column:
  message: The table has no column “{typed}” to group by.
  fix: "Its columns are: {options}."
no_group:
  message: Row {row} has no entry in the column “{header}”.
  fix: Name the group in every row.
too_many_groups:
  message: This column makes more than {limit} groups.
  fix: Group by a column whose entries repeat, such as a setting or a part's name.
formula_unlike_units:
  message: "In the formula for “{name}”, the units do not match: “{left}” is in {left_unit}, and “{part}” is in {unit}."
  fix: Only quantities of one kind can be added or compared. Give each column and number its unit; a head becomes a pressure by * rho * g.
formula_argument_unit:
  message: In the formula for “{name}”, “{part}” is in {found}, where {wanted} is needed.
  fix: Check the units in the headers and constants, and the order of the arguments.
formula_result_unit:
  message: The formula for “{name}” gives a result in {found}, but “{name}” is in {wanted}.
  fix: Check the formula, and the units in the headers and constants. For an empirical law, write h[cm] for the bare number of h in cm.
formula_needs_unit:
  message: The formula for “{name}” gives a bare number, and its key does not say in which unit.
  fix: Put the unit for which the law holds into the key, as in “{name} in {wanted}”.
formula_key_unit:
  message: “{name}” cannot be given in {unit}.
  fix: Use a unit of its kind, such as {example}. A pressure rise in metres is “head”.
formula_turns:
  message: In the formula for “{name}”, “{part}” mixes revolutions and radians, which differ by the factor 2π.
  fix: Convert one of them, as in 2 * pi * speed.
formula_exponent:
  message: In the formula for “{name}”, the exponent “{part}” must be a fixed number of at most 100, since its base is in {unit}.
  fix: For an empirical law, take the bare number of the base, as in h[cm]^n.
formula_odd_unit:
  message: In the formula for “{name}”, “{part}” has no sensible unit.
  fix: For an empirical law, take bare numbers, as in h[cm]^2.5.
formula_unit_or_name:
  message: In the formula for “{name}”, the “{word}” in “{part}” could be a unit or a name.
  fix: To multiply, write * before it. If it is a unit, give the quantity a name under “constants”.
formula_cycle:
  message: "The formula for “{name}” needs its own result: {cycle}."
  fix: "Give the raw reading a name of its own, as in flow: 1.02 * flow_read."
formula_late:
  message: In the formula for “{name}”, “{part}” is not yet known, since it is worked out after “{column}”.
  fix: Use it only in columns of your own. For a given efficiency, name a constant.
formula_meter_name:
  message: In the formula for “{name}”, “{part}” is the pump's own pressure rise or head, not the flow meter's reading.
  fix: Give the meter's column another name, such as dp_meter, in the table and in the formula.
formula_lacks_column:
  message: "The formula for “{name}” needs “{part}”, which is no constant and no column of the table at {table}. Its columns are: {headers}."
  fix: Upper and lower case count. For a file, the key “columns” can give a column this name.
formula_unknown_name:
  message: In the formula for “{name}”, “{part}” is no constant, column or formula.
  fix: "Upper and lower case count. A column that was not read this time can stay empty, as in “{part}: []”."
formula_unknown_lookup:
  message: In the formula for “{name}”, “{part}” is no column of a table under “tables”.
  fix: "The columns are: {options}."
formula_fault_in_row:
  message: "The formula for “{name}” has no value in row {row}: “{part}” {cause}."
  fix: "{remedy}"
formula_fault:
  message: "The formula for “{name}” has no value: “{part}” {cause}."
  fix: "{remedy}"
unknown_diagram_column:
  message: The tables of this diagram have no column “{typed}”.
  fix: "Their columns are: {options}."
pure_number: 1 (a pure number)
fault:
  division: is zero, and is divided by
  root: is negative, and its root is taken
  logarithm: is not positive, and its logarithm is taken
  overflow: is too large
  negative: is negative or zero, which this quantity cannot be
  throat: must be greater than zero and smaller than the pipe's bore
  angle: must lie between 0° and 180°
  outside: lies outside the calibration
  calibration: needs a calibration of at least two rows
  difference: is a difference of temperatures, which is given in K
fault_remedy:
  difference: Write “in K” in the formula's key, or add the temperature that it is counted from.
  division: Check the reading, or put a dash in its place.
  root: Check the reading and its sign. If a gauge shows slightly below zero at rest, subtract that offset in the formula.
  logarithm: Check the reading and its sign.
  overflow: Check the reading, the constants and their units.
  negative: Check the reading and the signs in the formula.
  throat: The order is orifice(dp, D, d, Cd), with the pipe's bore D before the throat's d.
  angle: Give the angle with its unit, as in 90°.
  outside: A calibration is not extrapolated. Add a row that covers this reading; for shut-off, a row of zeros.
  calibration: Add readings to its table.
unknown_diagram:
  message: No built-in diagram is called “{typed}”.
  fix: "A diagram of your own needs x and y. The keys of built-in ones begin with: {options}."
range_unit:
  message: This axis of diagram “{key}” cannot be given in {unit}.
  fix: Use the unit that the axis shows, or leave the unit out.
bad_axis:
  message: The range of an axis needs two ends in one unit, the lower first.
  fix: Write it as [0, 100] or [0, 100 l/min]. A dash leaves one end open.
no_stored_values:
  message: The cells of this table hold formulas whose results were not stored in the file.
  fix: Open the file in a spreadsheet program and save it again.
too_many_tasks:
  message: An exercise may have at most {limit} tasks.
  fix: Divide it into several plans.
