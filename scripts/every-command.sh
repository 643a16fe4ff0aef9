#!/bin/sh
# Runs each command of the installed labreport once, in the current folder.
# Usage: every-command.sh ENGINE, where ENGINE is the one that labreport should choose by itself.
engine=$1
unset LABREPORT_ENGINE
example=$(python -c 'from labreport.core.resources import EXAMPLES; print(EXAMPLES / "berlin-2005.yaml")')
labreport --version
labreport build "$example" -o report.pdf >/dev/null
pdftotext report.pdf - | grep -q Rückflusskennlinie
pdfdetach -savefile manifest.json -o manifest.json report.pdf
grep -q "\"engine\": \"$engine\"" manifest.json
labreport check report.pdf >/dev/null
labreport new lab --lang de >/dev/null
labreport new english --example --lang en >/dev/null
labreport sheets lab/protocol.yaml >/dev/null
labreport placeholders lab/protocol.yaml | grep -q operating_point
labreport templates own >/dev/null
labreport build lab/protocol.yaml --templates own >/dev/null
labreport build lab/protocol.yaml --engine typst --length short -o short.pdf >/dev/null
labreport build lab/protocol.yaml -o report.html >/dev/null
labreport export english/protocol.yaml -o exported >/dev/null
labreport archive add report.pdf >/dev/null
labreport archive verify >/dev/null
labreport review report.pdf english --archive archive >/dev/null
labreport archive trend P1 -o trend.pdf >/dev/null
labreport archive export "$(labreport archive list | awk 'NR == 3 {print $1}')" -o campaign.eln >/dev/null
labreport mark report.pdf --no-browser >marking.txt &
marking=$!
trap 'kill $marking' EXIT
for _ in $(seq 60); do grep -q http:// marking.txt || sleep 1; done
python - "$(grep -o 'http://[^ ]*' marking.txt)" <<'PYTHON'
import json, sys, time, urllib.request
direct, address = urllib.request.build_opener(urllib.request.ProxyHandler({})), sys.argv[1]
assert direct.open(address + "static/marking/main.js").read()
while (state := json.load(direct.open(address + "api/state")))["activity"]:
    time.sleep(0.2)
assert json.load(direct.open(address + "api/work/" + state["class"]["groups"][0]["id"]))["charts"]
PYTHON
kill $marking
labreport serve --port 0 >served.txt &
server=$!
trap 'kill $server' EXIT
for _ in $(seq 60); do grep -q http:// served.txt || sleep 1; done
python - "$(grep -o 'http://[^ ]*' served.txt)" <<'PYTHON'
import json, sys, urllib.request
direct, address = urllib.request.build_opener(urllib.request.ProxyHandler({})), sys.argv[1].rstrip("/") + "/"
for path in ("", "static/main.js"):
    assert direct.open(address + path).read()
start = json.load(direct.open(address + "api/start/example"))
body = json.dumps({"draft": {**start, "form": start["opened"]}}).encode()
request = urllib.request.Request(address + "api/pdf", body, {"Content-Type": "application/json"})
assert direct.open(request).read().startswith(b"%PDF-")
PYTHON
