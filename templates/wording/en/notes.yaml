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
