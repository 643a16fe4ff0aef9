"""The rules of the ELN Consortium's specification and checks, and of RO-Crate 1.1."""

import datetime
import hashlib
import json
import re
import zipfile
from pathlib import Path

import pytest

from tests.archive.simulation import campaign
from tests.archive.support import write

TITLE = 'title: "<b>Pumps</b>", authors: [Name 1, Name 2]'
CASES = {
    "full": campaign(rig="A & <B>", more='text: {task: "Süd #1.md"}').replace("title: Pump curve", TITLE),
    "bare": "units: {flow: l/min, dp: bar}\nmeasurements: [{readings: {flow: [0, 20], dp: [0.5, 0.4]}}]",
}


@pytest.fixture(params=CASES)
def crate(request, archive, add):
    """Returns the files below the root folder, and the nodes by id."""
    write({"Süd #1.md": "Text."})
    assert archive("export", add(CASES[request.param])["id"][:4], "-o", "My test.eln").code == 0
    with zipfile.ZipFile("My test.eln") as packed:
        assert {name.split("/")[0] for name in packed.namelist()} == {"My_test"}
        assert not [name for name in packed.namelist() if " " in name]
        files = {name.removeprefix("My_test/"): packed.read(name) for name in packed.namelist()}
    document = json.loads(files.pop("ro-crate-metadata.json"))
    assert document["@context"] == [
        "https://w3id.org/ro/crate/1.1/context",
        {"sha256": "https://schema.org/sha256"},
    ]
    nodes = {node["@id"]: node for node in document["@graph"]}
    assert len(nodes) == len(document["@graph"])
    return files, nodes


def test_the_metadata_follow_the_rules(crate):
    _, nodes = crate
    descriptor, root = nodes["ro-crate-metadata.json"], nodes["./"]
    assert descriptor.pop("conformsTo") == {"@id": "https://w3id.org/ro/crate/1.1"}
    assert (descriptor["@type"], descriptor["about"]) == ("CreativeWork", {"@id": "./"})
    assert descriptor["version"] and nodes[descriptor["sdPublisher"]["@id"]]["@type"] == "Organization"
    assert root["@type"] == "Dataset" and {"name", "description", "datePublished", "license"} <= set(root)
    for id, node in nodes.items():
        assert isinstance(node["@type"], str) and (node is descriptor or node["name"])
        assert not re.search(r"\s|.#", id)
        for key, value in node.items():
            assert value and isinstance(value, list) == (key in ("hasPart", "variableMeasured", "member"))
            for item in value if isinstance(value, list) else [value]:  # flat, and no link dangles
                assert isinstance(item, str) or (set(item) == {"@id"} and item["@id"] in nodes)
            assert not key.startswith("date") or datetime.datetime.fromisoformat(value).tzinfo


def test_one_dataset_describes_every_file(crate):
    files, nodes = crate
    (dataset,) = (nodes[link["@id"]] for link in nodes["./"]["hasPart"])
    assert dataset["@type"] == "Dataset" and dataset["@id"].endswith("/") and "<B>" not in dataset["text"]
    assert "description" not in dataset and dataset["temporal"] == dataset["dateCreated"]
    parts = {link["@id"].removeprefix("./"): nodes[link["@id"]] for link in dataset["hasPart"]}
    assert set(parts) == set(files)
    assert {"report.pdf", "results.json", "protocol.yaml"} <= {node["name"] for node in parts.values()}
    for name, node in parts.items():
        assert node["@type"] == "File" and "/" in node["encodingFormat"]
        assert node["contentSize"] == str(len(files[name]))
        assert node["sha256"] == hashlib.sha256(files[name]).hexdigest()


def test_an_unknown_or_damaged_campaign_is_not_exported(archive, add):
    row = add(campaign())
    assert "No campaign has" in archive("export", "zzzz").err
    assert "must end in .eln" in archive("export", row["id"], "-o", "protocol.yaml").err
    Path(row["path"], "data/report.pdf").write_bytes(b"")
    assert "is damaged" in archive("export", row["id"]).err
    assert not Path("output").exists()
