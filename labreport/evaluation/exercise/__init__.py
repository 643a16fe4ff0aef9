"""Exercises: judges a student's answers by their own readings, and withholds what they are to work out."""
