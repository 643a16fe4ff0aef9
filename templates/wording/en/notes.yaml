quoted: “{text}”
others: {one: one more, other: "{count} more"}
skipped_row: Row {number} lacks a reading and is left out. Later rows keep their numbers.
skipped_rows: Rows {rows} lack a reading and are left out. Later rows keep their numbers.
skipped_line: The line “{text}” below the table is not taken as a reading.
ignored_column:
  one: The column {headers} is not used.
  other: The columns {headers} are not used.
gauges_only: >-
  Δp is the difference of the two gauges alone. The difference in their heights and the velocity head are missing; on
  a small rig they can be 40 % of the head.
gauges_only_remedy: To include them, give `inlet_diameter`, `outlet_diameter` and `height` under `rig.taps`.
one_velocity: The velocity is known at only one of the two gauges, so Δp lacks the velocity head.
one_velocity_remedy: To include it, give both `inlet_diameter` and `outlet_diameter` under `rig.taps`.
comment_cut: >-
  A # after a space begins a comment, so only “{kept}” was read.
comment_cut_remedy: If the rest belongs to the text, write {quoted}.
assumed_water: No density is given for “{name}”, so that of water is used.
assumed_water_remedy: If it differs, give `fluid.density`.
gas_as_liquid: “{name}” seems to be a gas, but the measurements are evaluated with the density of a liquid. For a gas, every head and all that follows from it is wrong.
gas_as_liquid_remedy: Put a gas's readings under `tables`, as “labreport new DIR --experiment fan” shows. For a liquid, give `fluid.density`.
starter_values: These are the made-up readings with which a new protocol starts.
starter_values_remedy: Replace them with your own.
assumed_barometer: No barometer reading is given, so 1013.25 hPa is taken as the air pressure.
assumed_barometer_remedy: To use the day's own, give `test.barometer`.
power_only_row: Row {number} has no pressure reading, so only its power is used.
power_only_rows: Rows {rows} have no pressure reading, so only their power is used.
hidden_row: Row {number} is hidden in the spreadsheet and is left out.
hidden_row_remedy: To use it, show it again.
hidden_rows: Rows {rows} are hidden in the spreadsheet and are left out.
hidden_rows_remedy: To use them, show them again.
error_row: Row {number} is left out, because the spreadsheet shows an error in one of its cells.
error_rows: Rows {rows} are left out, because the spreadsheet shows errors in their cells.
no_value_row: Row {number} is left out, because the result of a formula in it is not stored.
no_value_row_remedy: Open the spreadsheet and save it again.
no_value_rows: Rows {rows} are left out, because the results of their formulas are not stored.
no_value_rows_remedy: Open the spreadsheet and save it again.
vacuum_sign: >-
  The column “{header}” is headed as a vacuum, but its values are negative and fall as the flow rises. So it is read
  as the inlet pressure with its sign.
vacuum_sign_remedy: If that is what you meant, call the column `p_in`.
fraction_as_percent: A speed of {typed} % is probably a cell that the sheet shows as a percentage.
fraction_as_percent_remedy: Save the file as XLSX, or type the percentage as a plain number, such as 80.
ambiguous_value: “{typed}” can mean {read} or {other}, and the file does not settle which. It is read as {read}.
ambiguous_value_remedy: Write the one that you mean, {read} or {other}.
ambiguous_cells:
  one: >-
    In the column “{header}”, “{typed}” in row {rows} can mean {read} or {other}, and the file does not settle which. It is
    read as {read}.
  other: >-
    In the column “{header}”, “{typed}” can mean {read} or {other}, and the file does not settle which. It is read as {read},
    and rows {rows} are all read that way.
ambiguous_cells_remedy: Write the one that you mean, {read} or {other}, and write thousands without a mark.
ambiguous_times: >-
  In the column “{header}”, the time {typed} can mean {read} or {other}, because a spreadsheet takes a stopwatch's minutes
  and seconds for hours and minutes. It is read as {read}, and the column's other times likewise.
ambiguous_times_remedy: Enter the times as plain numbers of seconds.
ambiguous_unit: The column “{header}” is headed {read}, but the spreadsheet shows its cells in {other}. It is read in {read}.
ambiguous_unit_remedy: Correct the header or the cells' number format.
ambiguous_columns: >-
  The rows have one value more than the header. So the first value of “{header}” is {read} if the last column has no header,
  and {other} if the rows are numbered. It is read as {read}.
ambiguous_columns_remedy: Give every column a header.
lacks_two_pi: >-
  The formula for “{name}” multiplies a torque by the speed, which counts revolutions. It is worked out as it stands; with
  the angular velocity, the power would be 2π ≈ 6.28 times as large.
lacks_two_pi_remedy: For the power at the shaft, multiply by 2 * pi.
error_cell:
  one: In row {rows}, the spreadsheet shows an error in the column “{header}”. The row is used without that value.
  other: In rows {rows}, the spreadsheet shows errors in the column “{header}”. The rows are used without those values.
no_value_cell:
  one: In row {rows}, the result of the formula in the column “{header}” is not stored. The row is used without that value.
  other: >-
    In rows {rows}, the results of the formulas in the column “{header}” are not stored. The rows are used without those
    values.
no_value_cell_remedy: Open the spreadsheet and save it again.
formats_unread: >-
  Of “{path}”, only the stored values could be read. Hidden rows are used, a cell shown as 25 % counts as 0.25, and a unit
  in a cell's number format is not seen.
formats_unread_remedy: Save the file as XLSX.
which_power_remedy: “{header}” is a power, but does not say which. To use it, call the column `shaft_power` or `electrical_power`.
efficiency_mismatch: >-
  The column “{header}” gives efficiencies of up to {typed}, but flow, head and power give up to {computed}. The typed
  values are {factor} times the computed ones.
efficiency_mismatch_remedy: Check the units of flow, head and power, and how the column was worked out.
efficiency_units: That is the factor between {first} and {second}, so a unit is probably wrong.
