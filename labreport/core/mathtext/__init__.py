"""Formulas as a tree, from which Typst's mathematics and the alternative text are written."""
