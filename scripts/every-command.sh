#!/bin/sh
# Runs each command of the installed labreport once, in the current folder.
example=$(python -c 'from labreport.text.resources import EXAMPLES; print(EXAMPLES / "berlin-2005.yaml")')
labreport --version
labreport build "$example" -o report.pdf >/dev/null
pdftotext report.pdf - | grep -q Rückflusskennlinie
labreport check report.pdf >/dev/null
