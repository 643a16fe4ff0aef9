"""What users stored with a release opens whole in every later one. The samples never change: add new ones.

Their pump has Δp = 0.5 − 0.00005·V̇², and 0.05 bar less a year later. The system has Δp = 0.000075·V̇².
"""

import csv
import json
import shutil
from pathlib import Path

import bagit
import pytest

import labreport as api
from tests.cli.conftest import labreport  # noqa: F401
from tests.support import BAR, LPM, pdf_text

SAMPLES = Path(__file__).parent / "samples"
PROTOCOL, PDF = SAMPLES / "protocol-1" / "group" / "protocol.yaml", SAMPLES / "report-1.pdf"


@pytest.mark.parametrize("path", [PROTOCOL, PDF], ids=["protocol", "pdf"])
def test_format_1_opens_whole(labreport, path):  # noqa: F811
    protocol = api.load(path)
    assert [file.path for file in protocol.files] == [
        "protocol.yaml",
        "../rig.yaml",
        "../rig.png",
        "Messung Süd.csv",
        "discussion.md",
    ]
    for file in protocol.files:
        assert file.role == "image" or file.data == (PROTOCOL.parent / file.path).read_bytes()
    point = api.evaluate(protocol).measurements[0].operating_point
    assert (point.flow / LPM, point.dp / BAR) == pytest.approx((4000**0.5, 0.3), rel=1e-3)
    assert labreport("build", path, "-o", "again.pdf").code == 0
    assert "Die Pumpe fördert 63,2 l/min (Abbildung 3) [1]." in pdf_text(Path("again.pdf").read_bytes())


def test_a_pdf_of_format_1_is_no_mismatch(labreport):  # noqa: F811
    (submission,) = json.loads(labreport("review", PDF, "--json").out)["submissions"]
    assert submission["status"] == "ok"


def test_an_archive_of_format_1_is_read_and_added_to(labreport):  # noqa: F811
    shutil.copytree(SAMPLES / "archive-1", "archive")

    def archive(*arguments):
        done = labreport("archive", *arguments, "--json")
        assert done.code == 0, done.err
        return json.loads(done.out)

    assert archive("verify") == {"checked": 2, "findings": []}
    first, second = archive("list")["campaigns"]
    assert (first["date"], second["date"], first["rig"]) == ("2026-05-04", "2027-05-03", "Prüfstand Süd")
    bagit.Bag(first["path"]).validate()
    (series,) = archive("trend", "P1", "--flow", "40 l/min")["series"]
    assert [point["dp"] / BAR for point in series["points"]] == pytest.approx([0.42, 0.37], rel=1e-3)
    assert Path(archive("export", first["id"])["file"]).is_file()
    assert [archive("add", path)["campaigns"][0]["status"] for path in (PROTOCOL, PDF)] == ["present"] * 2
    Path("new.yaml").write_text("measurements: [readings: {flow in l/s: [0, 1], dp in bar: [2, 1]}]")
    assert archive("add", "new.yaml")["campaigns"][0]["status"] == "added"
    assert archive("verify") == {"checked": 3, "findings": []}


WITH_FORMULAS = [
    SAMPLES / "protocol-1.1",
    *(SAMPLES / f"report-1.1-{e}.pdf" for e in ("weasyprint", "typst")),
]


@pytest.mark.parametrize("path", WITH_FORMULAS, ids=lambda path: path.name)
def test_a_protocol_with_formulas_opens_whole(path, tmp_path):
    """Its flow is 10·√(orifice's mbar), its power 24 V · (2 + 0.02·V̇) A, and its pair lies at 60 l/min."""
    protocol = api.load(path)
    assert {file.path: file.data for file in protocol.files} == {
        file.name: file.read_bytes() for file in WITH_FORMULAS[0].iterdir()
    }
    results = api.evaluate(protocol)
    (run,) = results.measurements
    flows = [0, 15, 30, 45, 60, 75]
    assert list(run.readings.table["flow"] / LPM) == pytest.approx(flows)
    assert list(run.readings.table["electrical_power"]) == pytest.approx([48 + 0.48 * flow for flow in flows])
    assert run.operating_point.flow / LPM == pytest.approx(60, rel=1e-3)
    api.render(results, tmp_path / "again.pdf", engine="typst")
    text = pdf_text((tmp_path / "again.pdf").read_bytes())
    assert [part for part in ("Sicherheit", "Kupplung bleibt", "Stromaufnahme") if part not in text] == []


WITH_ANSWERS = [SAMPLES / "protocol-1.2", *(SAMPLES / f"report-1.2-{e}.pdf" for e in ("weasyprint", "typst"))]


@pytest.mark.parametrize("path", WITH_ANSWERS, ids=lambda path: path.name)
def test_a_protocol_with_answers_opens_whole(path, tmp_path):
    """Its pump takes 48 + 0.48·V̇ W. At 90 % of the diameter, its curve is 0.405 − 0.00005·V̇²."""
    protocol = api.load(path)
    typed, photo = protocol.files
    assert (typed.data, photo.path) == ((WITH_ANSWERS[0] / "protocol.yaml").read_bytes(), "rechnung.png")
    results, open_flow, kilowatt_hour = api.evaluate(protocol), 4000**0.5, 3.6e6
    expected = {
        "1.operating_point.flow": open_flow * LPM,
        "1.scaled.90mm.operating_point.flow": (0.405 / 0.000125) ** 0.5 * LPM,
        "1.energy.throttled": (48 + 0.48 * 50) * kilowatt_hour,
        "1.energy.controlled": (48 + 0.48 * open_flow) * (50 / open_flow) ** 3 * kilowatt_hour,
        "3.curve.control.knee_flow": open_flow * LPM,
        "results.zeta_mittel.groups.Knie": 24 / 20,
        "results.zeta_mittel.groups.Bogen": 8 / 20,
    }
    values = api.values(results).set_index("name")["value"]
    assert {name: values[name] for name in expected} == pytest.approx(expected, rel=1e-3)
    mixed = api.as_dict(results)["measurements"][1]
    assert mixed["theory"]["ideal"][0]["dp"] / BAR == pytest.approx(0.5 + 0.5, rel=1e-3)
    assert [task.status for task in results.exercise.tasks] == ["right", "right", "by_hand"]
    api.render(results, tmp_path / "again.pdf", engine="typst")
    assert "Die Verluste wachsen mit dem Volumenstrom." in pdf_text((tmp_path / "again.pdf").read_bytes())


@pytest.mark.parametrize("pdfs", [WITH_FORMULAS[1:], WITH_ANSWERS[1:]], ids=["1.1", "1.2"])
def test_the_pdfs_of_both_engines_are_no_mismatch(labreport, pdfs):  # noqa: F811
    submissions = json.loads(labreport("review", *pdfs, "--json").out)["submissions"]
    assert len(submissions) == 2
    assert not [f for one in submissions for f in one["findings"] if f["severity"] == "error"]


def test_marks_of_format_1_give_the_same_grades(labreport):  # noqa: F811
    """11 has 2 + (5 − 1.5) + 2 of 10 points. 12 has 1 + 6 + 0 − 0.5, and 13 was joined to 12."""
    shutil.copytree(SAMPLES / "marking-1", "class")
    given = ("class/class.zip", "--plan", "class/plan.yaml", "--roster", "class/list.csv")
    done = labreport("review", *given, "-o", "class", "--json", "--engine", "typst")
    assert [group["changed"] for group in json.loads(done.out)["groups"]] == [False, False]
    rows = list(csv.DictReader(Path("class/grades.csv").read_text("utf-8-sig").splitlines()))
    assert [row["Grade"] for row in rows] == ["75", "65", "65"]
    for text in ("Gut gemacht", "Too vague (−1.5)", "Name the losses"):
        assert text in rows[0]["Feedback comments"]


SAVED_AS_JSON = SAMPLES / "saved-1.json"


def test_a_protocol_that_was_saved_as_json_opens_whole(labreport):  # noqa: F811
    """It is `PROTOCOL` with a group's number, saved by Chromium on plain http."""
    protocol = api.load(SAVED_AS_JSON)
    assert protocol.report.group == "7"
    assert [file.data for file in protocol.files[1:]] == [file.data for file in api.load(PROTOCOL).files[1:]]
    point = api.evaluate(protocol).measurements[0].operating_point
    assert (point.flow / LPM, point.dp / BAR) == pytest.approx((4000**0.5, 0.3), rel=1e-3)
    shutil.copy(SAVED_AS_JSON, "handed-in.json")
    Path("other.json").write_text('{"measurements": []}')
    (submission,) = json.loads(labreport("review", ".", "--json").out)["submissions"]
    assert submission["status"] == "ok"
    assert labreport("archive", "add", "handed-in.json").code == 0


@pytest.mark.parametrize(("old", "new", "said"), [
    ('"format": 1', '"format": 2', "newer labreport"), ('"format": 1', '"format": "1"', "damaged"),
    ('"\n}', "", "damaged"), ('"zip": "', '"zip": "", "other": "', "damaged"),
])  # fmt: skip
def test_a_json_file_that_is_newer_or_damaged_is_refused(tmp_path, old, new, said):
    (tmp_path / "saved.json").write_text(SAVED_AS_JSON.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(api.ProtocolError, match=said):
        api.load(tmp_path / "saved.json")
