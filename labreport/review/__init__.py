"""Reviewing a class.

`gathering` finds the files, `submission` examines each one, `copies` and `differences` compare them, and
`overview` prints the outcome.
"""
