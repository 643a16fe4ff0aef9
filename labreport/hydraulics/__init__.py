"""Pure functions and curves in SI units: no files, words or units.

Glossary: `flow` V̇ in m³/s, `dp` Δp in Pa, `head` H in m, `speed` n in 1/min (or a drive's setting, of which
only ratios count), power in W, efficiencies as fractions, temperature in °C.
"""

GRAVITY = 9.80665  # m/s²
