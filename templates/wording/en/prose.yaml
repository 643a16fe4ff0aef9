credited: "{caption} (source: {source})"
rig_photo: View of the test rig
see_photos: For the set-up, see also {figures}.
list: “labreport placeholders PROTOCOL” lists all that there are.
placeholder:
  message: There is no placeholder {typed}.
  fix: "{list}"
absent:
  message: This protocol gives no value for {typed}.
  fix: Complete the measurement, or change the sentence. {list}
reference:
  message: The reference {typed} leads nowhere.
  fix: "{list}"
not_printed:
  message: The reference {typed} leads to a section that the report does not print.
  fix: Add the section to report.sections, or change the sentence.
citation:
  message: The source {typed} is not under “sources”, which has {count}.
  fix: Add it there, and cite it by its number, as in [@1] or [@1, p. 12].
ambiguous:
  message: "{typed} fits several sources."
  fix: Cite it by its number, as in [@1].
formula:
  message: The formula “{typed}” cannot be set ({detail}).
  fix: 'Check its brackets and commands, as in $\Delta p = \rho \cdot g \cdot H$. A dollar sign in text is written \$.'
long_formula:
  message: The formula “{typed}” is too long, or nested too deeply.
  fix: Split it into several.
too_long:
  message: Your text is too long to print. In all it may have about {parts} table cells and paragraphs, or {characters} characters.
  fix: Shorten it, or the table that begins here. Empty cells count too.
