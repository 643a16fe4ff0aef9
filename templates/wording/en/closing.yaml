findings: Findings
tally: Checking the protocol gives {counts}.
no_findings: Checking the protocol gives no errors, warnings or notes.
count:
  error:
    one: one error
    other: '{count} errors'
  warning:
    one: one warning
    other: '{count} warnings'
  note:
    one: one note
    other: '{count} notes'
row: row {row}
discussion: Discussion and conclusion
discussion_alone: Discussion
introduction: Introduction
conclusion: Conclusion
sources: Sources
files: Embedded files
files_and_declaration: Embedded files and declaration
embedded: "[[The files in {table} are attached to this PDF. ]]From them, labreport {version} can build and check the report again."
files_caption: Embedded files
column:
  file: File
  content: Content
  checksum: Checksum (SHA-256)
role:
  protocol: Protocol
  rig: Test rig
  table: Table
  text: Text
  image: Image
  results: Results
declaration:
  title: Declaration
  text:
    one: I declare that the protocol and the texts in it are my own work, and that I have named all sources used. The evaluation, the diagrams and the standard text were generated from the protocol by the program labreport {version}.
    other: We declare that the protocol and the texts in it are our own work, and that we have named all sources used. The evaluation, the diagrams and the standard text were generated from the protocol by the program labreport {version}.
  place_date: Place, date
  signature: Signature
