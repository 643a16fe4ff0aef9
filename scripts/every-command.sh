#!/bin/sh
# Runs each command of the installed labreport once, in the current folder.
example=$(python -c 'from labreport.core.resources import EXAMPLES; print(EXAMPLES / "berlin-2005.yaml")')
labreport --version
labreport build "$example" -o report.pdf >/dev/null
pdftotext report.pdf - | grep -q Rückflusskennlinie
labreport check report.pdf >/dev/null
labreport new lab --lang de >/dev/null
labreport new english --example --lang en >/dev/null
labreport sheets lab/protocol.yaml >/dev/null
labreport placeholders lab/protocol.yaml | grep -q operating_point
labreport templates own >/dev/null
labreport build lab/protocol.yaml --templates own >/dev/null
labreport export english/protocol.yaml -o exported >/dev/null
labreport archive add report.pdf >/dev/null
labreport archive verify >/dev/null
labreport review report.pdf english --archive archive >/dev/null
labreport archive trend P1 >/dev/null
labreport archive export "$(labreport archive list | awk 'NR == 3 {print $1}')" -o campaign.eln >/dev/null
labreport serve --port 0 >served.txt &
server=$!
trap 'kill $server' EXIT
for _ in $(seq 60); do grep -q http:// served.txt || sleep 1; done
python - "$(grep -o 'http://[^ ]*' served.txt)" <<'PYTHON'
import sys, urllib.request
direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
for path in ("", "static/main.js", "api/start/example"):
    assert direct.open(sys.argv[1].rstrip("/") + "/" + path).read()
PYTHON
