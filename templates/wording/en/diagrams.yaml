axis: {flow: Flow, dp: Pressure rise, head: Head}
key:
  extrapolated: extrapolated
  faded: "dotted or pale: extrapolated"
  excluded: excluded reading
  bars: uncertainty of a reading (95 %)
  band: uncertainty of the curve (95 %)
  doubted: suspect reading
detail: Detail, enlarged
description:
  axes: "Diagram: {y} over {x}."
  panel: "Below it: {y}."
  sketch: "Sketch without numbers: {y} over {x}. It names: {names}."
  point: "{y} at {x}"
  markers: {one: "{name}: one point, {first}.", other: "{name}: {count} points, from {first} to {last}."}
  line: "{name}: a curve from {first} to {last}."
  peak: "The highest value is {point}."
  spot: "{name}: {point}."
  more: {one: There is one more curve., other: "There are {count} more curves."}
pump: Pump
pump_at: "{pump} at {speed}"
runs: {one: "Measurement {ids}", other: "Measurements {ids}"}
combined: Combined operation
measured: "{arrangement}, measured"
corrected: "{name}, speed-corrected"
estimated: "{name} (predicted)"
predicted: Prediction from the single curves
ideal: Ideal curve
system: System curve
system_of: System curve ({runs})
operating_point: Operating point
point_name: OP{id}
predicted_point: Predicted operating point
alone: "{pump} alone"
others: {one: "{pumps} alone", other: "{pumps} together"}
readings: Readings
readings_of: Readings, {pump}
fit: Fitted curve
in_doubt: "{value}‡ (in doubt)"
suspect: row {row} is suspect
origin:
  run: {taken: "from Measurement {id}", scaled: "scaled from Measurement {id}"}
  sheet: {taken: from the data sheet, scaled: scaled from the data sheet}
implied:
  parallel: From parallel operation, V̇/{count} (Measurement {id})
  series: From series operation, {dp}/{count} (Measurement {id})
backflow:
  caption: Backflow curve of {pump}, with {pumps} in parallel ({runs})
  prediction: Prediction of backflow through {pump}, with {pumps} in parallel ({runs})
  curve: Backflow curve of {pump}
  piece: Backflow curve (Measurement {id})
  onset: Onset of backflow
  zone: Reverse flow through {pump}
held:
  caption: Share of {pump}, with {pumps} in parallel ({runs})
  prediction: Prediction of the share of {pump}, with {pumps} in parallel ({runs})
  curve: Share of {pump}
  piece: Share in parallel operation (Measurement {id})
  onset: Check valve of {pump} closes
resistance:
  caption: Resistance curve of {pump}, with {pumps} in series ({runs})
  prediction: Prediction of the resistance of {pump}, with {pumps} in series ({runs})
  curve: Resistance curve of {pump}
  piece: Resistance curve (Measurement {id})
  onset: Onset of resistance
  zone: "{pump} acts as a resistance"
caption:
  pump_curve: {one: pump curve, other: pump curves}
  system_curve: {one: system curve, other: system curves}
  point: {one: operating point, other: operating points}
  single: "{shown} of {pumps} ({runs})"
  unnamed: "{shown} ({runs})"
  combination: "{arrangement} of {pumps} ({runs})"
  prediction: "{arrangement} of {pumps}, predicted ({runs})"
  implied: Curve of one pump, as implied by the combined operation of {pumps} ({runs})
  characteristic: Whole characteristic of {pump}
sketch:
  pump_curve: pump curve
  system_curve: system curve
  operating_point: operating point
  dp_of_one: "{dp}₁"
  one_pump: one pump
  two_pumps: two pumps
  stronger: stronger pump
  weaker: weaker pump
  backflow: backflow
  resistance: resistance
  onset: onset
  parabola: affinity parabola
  caption:
    operating-point: The operating point, where pump curve and system curve meet (schematic)
    parallel: Two equal pumps in parallel (schematic)
    series: Two equal pumps in series (schematic)
    backflow: Backflow through the weaker of two pumps in parallel (schematic)
    resistance: The weaker of two pumps in series as a resistance (schematic)
    affinity: Corresponding points at two speeds lie on parabolas through the origin (schematic)
