"""Constants and formulas: arithmetic on whole columns with checked units. Nothing here runs text as code."""
