given: Given values
gravity: Use g = 9.81 m/s².
water: For water, ρ = 1000 kg/m³ will do.
no_row: Row {number} is still empty.
no_rows: Nothing has been entered here yet.
waiting: The tasks are loading …
faulty: Nothing can be checked while the protocol has errors. They are marked on the other tabs.
never: In this exercise you work out the results yourself, so the diagram shows only your points.
planned: 'The plan wants this measurement made with: {setting}.'
excluded: '{number} (excluded)'
hint: Hint
answer: Result with its unit
unit: Type one number and its unit. Any unit of the right kind will do, such as {unit}.
text: Your text
least_words: At least {least} words.
working: Working (optional)
working_required: Working (required)
working_text: Working as text
working_hint: Type the steps, or add a photo of your sheet. A formula between two $ signs is typeset in the report.
photo: 'Photo of the working: {name}'
spare: Answer to “{id}”
spare_hint: The exercise has no task of this name. Copy what you still need, and then remove the answer, so that the report can be made.
spare_remove: Remove this answer
