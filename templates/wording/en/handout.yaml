measurements: Type your readings between the square brackets, one for each setting and with a comma and a space after each, such as [1.5, 2.5, 4].
exercise: The tasks of the plan. Change nothing here.
answers: |-
  Type each answer after the colon and a space, and give every number its unit. After “working” comes your calculation, as text or as the file name of a photo.
  The command “labreport check” checks the values against your own readings.
text: For a longer text, put | after the colon and write below it, indented by four spaces.
groups: "In the table {table}, each row has one of these words under “{column}”: {names}."
