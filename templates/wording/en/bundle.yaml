no_pdf:
  message: The file is not a PDF.
  fix: Give the protocol (.yaml), or a PDF that labreport wrote.
foreign:
  message: This PDF holds no protocol. It was not written by labreport, or printing, scanning or merging has dropped its attachments.
  fix: Use the PDF as labreport wrote it, or the protocol (.yaml).
damaged:
  message: The PDF is damaged; its embedded files cannot be read.
  fix: Copy the file again, or build it anew from the protocol.
encrypted:
  message: The PDF is encrypted.
  fix: Use the PDF as labreport wrote it, or the protocol (.yaml).
missing:
  message: The embedded file “{file}” is missing from the PDF.
  fix: Use the PDF as labreport wrote it, or build it anew from the protocol.
altered:
  message: The embedded file “{file}” does not match its checksum. It was changed or is damaged.
  fix: Use the PDF as labreport wrote it, or build it anew from the protocol.
newer:
  message: This PDF was written by a newer labreport (version {version}).
  fix: Update labreport.
too_large:
  message: The PDF or its attachments exceed the limit of {megabytes} MB or {files} files.
  fix: Use the protocol (.yaml) instead.
