"""Words, numbers and units as people read them. Imports nothing heavy."""
