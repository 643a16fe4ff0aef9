"""Reviewing a class.

`gathering` lists the files, `submission` examines each one and holds it to the `plan`, and `grouping` forms
the groups, by the `roster` if there is one. `mistakes` and `comparing` compare them. `overview`,
`spreadsheet` and `sheets` print the outcome.

`marking` changes the `marks`, which `marks_file` keeps. `scores` and `grades` sum them up, and `returning`
makes the files for the learning platform.
"""
