title: Comparison with the data sheet
task: the deviation of the measured curve from the data sheet ({pumps})
summary:
  predicted: The prediction {within} rests on a data sheet, from which a real pump may differ by several per cent.
  agrees: The readings {within} agree with the data sheet.
  partly: The readings {within} agree with the data sheet on average, but not at every flow.
  above: The readings {within} lie above the data sheet's curve on average.
  below: The readings {within} lie below the data sheet's curve on average.
  near: The readings {within} differ measurably from the data sheet, but within its tolerance.
setup:
  see: {one: "{tables} gives the curve from the maker's data sheet.", other: "{tables} give the curves from the makers' data sheets."}
  caption: Data sheet of {pumps}
duty:
  title: Predicted from the data sheet
  power: At the predicted operating point {within}, the data sheet gives {values}.
  beyond: That point lies beyond the data sheet's points.
  npsh: The required NPSH at the predicted operating point {within} is {npsh}.
shows: The readings are held to the data sheet's curve at equal flow[[ ({figure})]].
table: '{run} is compared with the data sheet in {table}.'
scaled: The data sheet's curve is converted from {before} to {after}[[ by {formula}]].
no_overlap: No usable reading lies within the data sheet's range of flow, so no verdict is given.
deviations: Within the data sheet's range the difference is {mean} on average (limit {limit}); the largest is {largest}, at {flow}.
limit: the limit given in the table
within: None of the differences exceeds {limit}.
all_beyond: {one: "It exceeds {limit}.", other: "All {count} differences exceed {limit}."}
beyond:
  one: One of the {all} differences exceeds {limit}.
  other: "{count} of the {all} differences exceed {limit}."
cause:
  below: >-
    Possible causes are a lower speed, wear, air in the water, losses between the pump and the gauges, or the spread of
    manufacture.
  above: Possible causes are a higher speed, a larger impeller, an offset of the gauges, or the spread of manufacture.
column: {measured: Measured, sheet: Data sheet, deviation: Difference}
caption: Readings against the data sheet ({run})
note: Each difference is measured minus data sheet.
outside: "{mark} Beyond the data sheet's points; not counted."
uncertainty: >-
  A data sheet states no uncertainty, so no ± value includes one. A real pump may differ from its data sheet by several
  per cent, and so may whatever is predicted from it.
chart:
  caption: Measured curve and data sheet of {pump} ({runs})
  sheet: Data sheet
  scaled: Data sheet, converted to the measured speed
