import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from labreport.archive import store
from tests.archive.simulation import campaign
from tests.archive.support import snapshot


@pytest.fixture
def ids(add):
    texts = (
        campaign("2021-05-04", group="Group 12", rig="Rig B"),
        campaign("2019-12-31", pump="P2"),
        campaign("2020-05-04"),
        campaign("", group=""),
    )
    return [add(text)["id"] for text in texts]


def test_list_filters_and_sorts_by_date(archive, ids):
    cases = {
        (): [3, 1, 2, 0],
        ("--rig", "rig b"): [0],
        ("--pump", "p2"): [1],
        ("--group", "Group 1"): [1, 2],
        ("--group", "12"): [0],
        ("--date", "2020"): [2],
        ("--date", "31.12.2019"): [1],
        ("--date", "..2020-05"): [1, 2],
        ("--date", "2020-05-04.."): [2, 0],
        ("--date", "2019..2021", "--rig", "A", "--pump", "P1"): [2],
        ("--rig", "Rig C"): [],
    }
    for options, expected in cases.items():
        assert [ids.index(row["id"]) for row in archive("list", *options).json["campaigns"]] == expected
    for date in ("2020-02-30", "04/05/2020", "2021..2020", "0000", ""):
        assert "no date or period" in archive("list", "--date", date).err


def test_list_as_text_and_what_it_cannot_read(labreport, archive, ids):
    (broken,) = Path("archive/campaigns").glob(f"*{ids[1]}")
    for text in ("", "[]", '{"format": 1}', "[" * 100_000):
        (broken / "data/campaign.json").write_text(text)
        assert archive("list").json["unreadable"] == [str(broken)]
    done = labreport("archive", "list", "--rig", "Rig B", "--lang", "de")
    assert f"{ids[0]}  2021-05-04  Rig B" in done.out and "1 von 3" in done.out and broken.name in done.err


def test_list_imports_nothing_heavy(ids):
    script = (
        "import sys; from labreport.cli.app import run; run(['archive', 'list']); "
        "print({'pandas', 'numpy', 'matplotlib'} & set(sys.modules))"
    )
    out = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert ids[0] in out and out.endswith("set()\n")


def commands(id):
    return [["list"], ["verify"], ["trend", "P1"], ["export", id], ["add", "protocol.yaml"]]


def test_a_read_only_archive_works(archive, ids, monkeypatch):
    Path("archive/.lock").unlink()
    paths = [Path("archive"), *Path("archive").rglob("*")]
    for path in paths:  # permissions do not bind root, so the times show that nothing was written
        os.utime(path, (0, 0))
    monkeypatch.setattr(store, "FileLock", None)
    assert [archive(*command).code for command in commands(ids[0])] == [0] * 5
    assert {path.stat().st_mtime for path in paths} == {0}


def test_a_newer_archive_is_refused_untouched(archive, ids):
    Path("archive/labreport-archive.json").write_text('{"format": 3}')
    before = snapshot("archive")
    for command in commands(ids[0]):
        done = archive(*command)
        assert done.code == 2 and "newer labreport" in done.json["errors"][0]["message"]
    assert snapshot("archive") == before


def test_a_newer_bag_is_refused(archive, ids):
    (path,) = Path("archive/campaigns").glob(f"*{ids[0]}/data/campaign.json")
    path.write_text(json.dumps({**json.loads(path.read_bytes()), "format": 3}))
    assert "format 3" in archive("list").err


def test_a_missing_archive_is_told(archive):
    for command in commands("abcd")[:4]:
        assert "no archive here" in archive(*command, "--archive", "typo").err
    assert not Path("typo").exists()
