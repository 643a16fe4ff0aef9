import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from labreport.protocol.schema.json_schema import json_schema
from tests.archive.support import picture, snapshot, write
from tests.i18n.test_wording import GERMAN
from tests.support import BERLIN, pdf_text

RIG = """\
units: {flow: m³/h, dp: kPa}
pumps: {Süd: {speeds: [1450, 2900]}, "B: 2": {same_as: Süd}}
valves: [V1, V2, V3]
piping: ["in > Süd > a > V1 > out", "a > V2 > b", "in > V3 > b", "b > B: 2 > out"]
instruments: {flow: {range: [0, 20]}, dp: {range: [0, 250]}}
images: [photos/rig.png]
"""


def checked(labreport, *arguments):
    done = labreport("check", *arguments, "--json")
    assert done.code == 0, done.err
    return json.loads(done.out)


@pytest.mark.parametrize("language", ["de", "en"])
def test_a_new_protocol_builds_at_once_and_its_discussion_once_uncommented(labreport, language):
    assert labreport("new", "lab", "--lang", language).code == 0
    path = Path("lab/protocol.yaml")
    assert [found["code"] for found in checked(labreport, path)["findings"]] == ["starter-values"]
    path.write_text(re.sub(r"(?m)^# (text:|  discussion|    \w.*\{\{)", r"\1", path.read_text()))
    assert labreport("build", path).code == 0
    text = pdf_text(Path("output/protocol.pdf").read_bytes())
    assert re.search(r"(erreicht die Pumpe|the pump reaches) \(0.50", text)
    assert re.search("Erfundene Beispielwerte|Made-up values", text)


@pytest.mark.parametrize("options", [["--lang", "de"], ["--example"], ["--rig", "rig.yaml", "--lang", "en"]])
def test_the_schema_beside_it_is_current_and_accepts_it(labreport, options):
    write({"rig.yaml": RIG, "photos/rig.png": picture(8)})
    labreport("new", "lab", *options)
    text, schema = (
        Path("lab/protocol.yaml").read_text(),
        json.loads(Path("lab/protocol.schema.json").read_text()),
    )
    assert text.startswith("# yaml-language-server: $schema=protocol.schema.json")
    assert schema == json_schema("en" if "en" in options else "de")
    document = json.loads(json.dumps(yaml.safe_load(text), default=str))
    jsonschema.validate(document, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({**document, "mesurements": []}, schema)


def test_the_english_example_has_the_same_results_and_no_german(labreport):
    labreport("new", "lab", "--example", "--lang", "en")
    assert (
        checked(labreport, "lab/protocol.yaml")["measurements"] == checked(labreport, BERLIN)["measurements"]
    )
    labreport("build", "lab/protocol.yaml")
    text = pdf_text(Path("output/protocol.pdf").read_bytes())
    assert set(re.findall(r"\w*(?:" + GERMAN.replace("(", "(?:") + r")\w*", text)) <= {
        "und",
        "für",
    }  # in names


def test_a_rig_file_gives_the_runs_that_its_piping_allows(labreport):
    write({"class/rig.yaml": RIG, "class/photos/rig.png": picture(8)})
    assert labreport("new", "lab", "--rig", "class/rig.yaml").code == 0
    assert {"rig.yaml", "photos/rig.png"} <= snapshot("lab").keys()
    protocol = yaml.safe_load(Path("lab/protocol.yaml").read_text())
    assert protocol["units"] == {"flow": "m³/h", "dp": "kPa"}
    assert [(run["arrangement"], run["open"]) for run in protocol["measurements"]] == [
        ("single", ["V1"]), ("single", ["V3"]), ("parallel", ["V1", "V3"]), ("series", ["V2"]),
    ]  # fmt: skip
    assert labreport("check", "lab/protocol.yaml", "--strict").code == 0
    assert labreport("sheets", "lab/protocol.yaml", "--lang", "en").code == 0
    sheets = pdf_text(Path("output/protocol-sheets.pdf").read_bytes())
    assert re.search(
        "Measurement 4: Series.*Close V1.*Open V2.*Süd on, 2900 min⁻¹.*in kPa.*Signature", sheets
    )
    assert "Page 4 of 4" in sheets


@pytest.mark.parametrize("existing", ["protocol.yaml", "rig.yaml"])
def test_nothing_is_overwritten(labreport, existing):
    write({"rig.yaml": RIG, "photos/rig.png": picture(8), f"lab/{existing}": "mine"})
    done = labreport("new", "lab", "--rig", "rig.yaml")
    assert (done.code, existing in done.err) == (2, True)
    assert snapshot("lab") == {existing: b"mine"}


@pytest.mark.parametrize("rig", ["missing.yaml", "broken.yaml", "."])
def test_an_unusable_rig_makes_no_folder(labreport, rig):
    write({"broken.yaml": "pumbs: {}"})
    assert labreport("new", "lab", "--rig", rig).code == 2
    assert not Path("lab").exists()
