"""Reviewing a class.

`gathering` lists the files, `submission` examines each one and holds it to the `plan`, and `grouping` forms
the groups. `copies` and `differences` compare them. `overview`, `marks` and `feedback` print the outcome.
"""
