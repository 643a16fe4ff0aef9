"""Reviewing a class.

`gathering` lists the files, `submission` examines each one and holds it to the `plan`, and `grouping` forms
the groups, by the `roster` if there is one. `mistakes` and `comparing` compare them. `overview`,
`spreadsheet` and `feedback` print the outcome.
"""
