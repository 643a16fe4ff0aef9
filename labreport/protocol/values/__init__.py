"""Single values as people type them: numbers, units, lists, dates and names."""
