"""An archive of format 2, with erased entries and a logbook.

It was made from `protocol`. The campaign of 2024 lost its names, that of 2025 its readings too, and that of
2026 is whole. Of the logbook's two entries, one named an erased author, and the other was withdrawn.
"""

import json
import shutil
from pathlib import Path

import bagit
import pytest

import labreport as api
from tests.cli.conftest import labreport  # noqa: F401
from tests.support import BAR

SAMPLE = Path(__file__).parent / "samples" / "archive-2"
AUTHORS = {2024: "Anna Muster", 2025: "Ben Probe", 2026: "Cem Beispiel"}


def protocol(year):
    """Return the text, which never changes, of a pump with Δp = 0.5 − 0.00005·V̇²."""
    return f"""\
language: de
report: {{group: Gruppe 1, authors: [{AUTHORS[year]}], length: short, sections: [summary]}}
test: {{date: {year}-05-04}}
units: {{flow: l/min, dp: bar}}
rig: {{name: Prüfstand Süd, pumps: {{P1: {{number: A-1}}}}}}
measurements:
  - pumps: {{P1: 2400}}
    readings: {{flow: [0, 20, 40, 60, 80], dp: [0.500, 0.480, 0.420, 0.320, 0.180]}}
""".encode()


@pytest.fixture
def archive(labreport):  # noqa: F811
    shutil.copytree(SAMPLE, "archive")

    def run(*arguments):
        done = labreport("archive", *arguments, "--json")
        assert done.code == 0, done.err
        return json.loads(done.out)

    return run


def test_erased_entries_and_the_logbook_open_whole(archive):
    assert archive("verify") == {"checked": 3, "findings": []}
    bare, nameless, whole = rows = archive("list")["campaigns"]
    assert [bool(row["erased"]) for row in rows] == [True, True, False]
    assert (bare["pumps"], nameless["authors"], whole["authors"]) == ([], [], [AUTHORS[2026]])
    for row in rows:
        bagit.Bag(row["path"]).validate()
    kept = api.load(Path(nameless["path"], "data/sources/protocol.yaml"))
    assert list(kept.measurements[0].readings.frame["dp"] / BAR) == pytest.approx(
        [0.5, 0.48, 0.42, 0.32, 0.18]
    )
    (series,) = archive("trend", "P1", "--flow", "40 l/min")["series"]
    dp = {point["date"]: point["dp"] / BAR for point in series["points"]}
    assert dp == pytest.approx({"2024-05-04": 0.42, "2026-05-04": 0.42}, rel=1e-3)
    notes = [(note["date"], note["kind"], note["text"]) for note in series["notes"]]
    assert notes == [("2025-09-01", "repair", "Neues Laufrad, gemeldet von …")]


@pytest.mark.parametrize("year", [2024, 2025])
def test_an_erased_campaign_is_still_recognised(archive, labreport, year):  # noqa: F811
    Path("backup.yaml").write_bytes(protocol(year))
    refused = labreport("archive", "add", "backup.yaml", "--lang", "en")
    assert refused.code == 2 and "was erased" in refused.err
    assert archive("list", "--author", AUTHORS[year])["campaigns"] == []


def test_more_can_be_erased(archive):
    assert len(archive("erase", "--before", "2027", "--all", "--reason", "Frist", "--yes")["erased"]) == 2
    assert archive("verify") == {"checked": 3, "findings": []}
