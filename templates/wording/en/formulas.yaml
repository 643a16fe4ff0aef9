undefined:
  one: "The formula for “{name}” has no value in row {rows}: “{part}” {cause}. The cell stays empty."
  other: "The formula for “{name}” has no value in rows {rows}: “{part}” {cause}. These cells stay empty."
differs:
  one: In row {row}, the column “{header}” has {typed}, but its formula gives {computed}. The typed value is used.
  other: >-
    In rows {rows}, the column “{header}” differs from its formula, most in row {row}: {typed} is typed, and the
    formula gives {computed}. The typed values are used.
title: Formulas and constants
lead: These quantities are not read directly, but worked out from the raw readings and the rig's constants.
only: "{quantity}, {within}:"
gives: "{quantity}:"
own: Quantity {symbol}
in_table: in the table “{table}”
empirical: This is an equation of numerical values, with each quantity in the unit that divides it.
lookup: The function lookup interpolates linearly between the readings of a calibration[[ ({table})]].
constants:
  caption: Constants of the formulas
  symbol: Symbol
  value: Value
  limit: Error limit
  holds: Holds for
  rig: Whole rig
columns:
  title: Quantities from formulas
  caption: Quantities from formulas ({run})
calculation:
  title: Formulas
  lead: "{quantity}, {place}, row {row}[[, by {formula}]]:"
  fixed: "{quantity}[[, by {formula}]]:"
uncertainty: >-
  The error limits of the constants and instruments, and the last typed digit of each raw reading, are carried through
  the formulas.
bound: >-
  Where a formula takes the root of a reading of zero, it has no derivative. The uncertainty given there is a bound:
  the change of the result when that reading is off by twice its standard uncertainty.
place:
  readings: "{run}"
  points: system points of {run}
  suction_test: suction test of {run}
  own: table “{table}”
no_result: The result “{name}” has no value, since the readings give none for “{part}”.
