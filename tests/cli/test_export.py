import csv
import json
from pathlib import Path
from xml.etree import ElementTree

from PIL import Image

from labreport.writers.report import sheets_pdf
from tests.archive.support import write
from tests.report import campaigns
from tests.support import BERLIN, pdf_text


def table(key, delimiter):
    (path,) = Path("out/tables").glob(f"*-{key}.csv")
    return list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines(), delimiter=delimiter))


def test_tables_diagrams_and_results_are_written(labreport):
    assert labreport("export", BERLIN, "-o", "out").code == 0
    assert json.loads(Path("out/results.json").read_text())["measurements"][0]["id"] == "1"
    assert table("readings-2", ";")[2] == ["2", "17,5", "0,135"]
    headers, first, *_ = table("values-1", ";")
    assert first[headers.index("U (95 %) zu Δp in bar") - 1] == "0,46"
    assert "Extrapoliert." in table("key-results", ";")[1]
    for key in ("single", "combination-3", "backflow-5", "resistance-6"):
        assert ElementTree.parse(f"out/diagrams/{key}.svg").getroot().tag.endswith("svg")
        assert Image.open(f"out/diagrams/{key}.png").width > 1000


def test_a_long_table_is_whole_and_a_formula_stays_text(labreport):
    write({"p.yaml": campaigns.LONG + "rig: {pumps: {P1: {make: '=1+1'}}}"})
    labreport("export", "p.yaml", "-o", "out")
    assert len(table("readings-1", ",")) == 3001
    assert table("pumps", ",")[1] == ["P1", "'=1+1"]


def test_a_table_of_the_protocol_is_not_overwritten(labreport):
    name = "tables/01-key-results.csv"
    write({"p.yaml": f"measurements: [readings: {name}]", name: "flow in l/s,dp in bar\n0,3\n1,2\n2,0"})
    assert labreport("export", "p.yaml", "-o", ".").code == 2
    assert Path(name).read_text().startswith("flow")


def test_every_listed_placeholder_can_be_used(labreport):
    write({"p.yaml": campaigns.THREE_PUMPS})
    names = [line.partition("}}")[0] + "}}" for line in labreport("placeholders", "p.yaml").out.splitlines()]
    assert {"{{ alle parallel.backflow.onset.flow }}", "{{ figure.single }}"} <= set(names)
    results = campaigns.results_of(campaigns.THREE_PUMPS + "text:\n  discussion: |\n    " + " ".join(names))
    assert campaigns.html_of(results)[1] == []


def test_a_blank_sheet_shows_the_expected_curve_and_no_reading():
    data, notices = sheets_pdf(campaigns.results_of(campaigns.PLANNED))
    assert notices == ()
    assert "A at 2000 min⁻¹ (scaled from the data sheet)" in pdf_text(data)
    wide = pdf_text(sheets_pdf(campaigns.results_of(campaigns.GAUGES))[0])
    assert "Page 2 of 2" in wide
    assert "40.2" not in wide
