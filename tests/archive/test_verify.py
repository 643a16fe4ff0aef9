import os
import shutil
import unicodedata
from pathlib import Path

import bagit
import pytest

from tests.archive.simulation import campaign
from tests.archive.support import codes, snapshot, write

REGISTER = Path("archive/register-sha256.txt")


@pytest.fixture
def bag(add):
    add(campaign("2019-05-04"))
    write({"Süd.md": "Text."})
    return Path(add(campaign(more="text: {task: Süd.md}"))["path"])


def blamed(archive):
    done = archive("verify")
    assert done.code == 1 and set(codes(done)) == {"archive-damaged"}
    return [Path(finding["file"]) for finding in done.json["findings"]]


def test_a_change_to_any_file_is_found_and_so_is_its_loss(archive, bag):
    paths = [Path("archive", name) for name in snapshot("archive") if name != ".gitattributes"]
    assert len(paths) == 20
    for path in paths:
        data = path.read_bytes()
        middle = len(data) // 2
        for changed in (data[:middle] + bytes([data[middle] ^ 1]) + data[middle + 1 :], data + b"x", b""):
            path.write_bytes(changed)
            assert blamed(archive) == [path] or "sha256" in path.name
        path.unlink()
        assert path == REGISTER or blamed(archive) == [path]
        path.write_bytes(data)
    assert archive("verify").json == {"checked": 2, "findings": []}


@pytest.mark.parametrize(
    "name", ["x.txt", "data/x.txt", "data/sources/.x", "a/b/x", "../x.txt", "../../x.txt"]
)
def test_an_extra_file_is_found(archive, bag, name):
    write({bag / name: "x"})
    assert blamed(archive) == [Path(os.path.normpath(bag / name))]


def test_a_link_is_not_followed(archive, bag):
    (bag / "data/report.pdf").rename("elsewhere.pdf")
    (bag / "data/report.pdf").symlink_to(Path("elsewhere.pdf").resolve())
    (bag / "data/loop").symlink_to(bag.resolve())
    assert blamed(archive) == [bag / "data/report.pdf", bag / "data/loop"]


def test_a_bag_with_renewed_checksums_is_found(archive, bag):
    (bag / "data/results.json").write_text("{}")
    bagit.Bag(str(bag)).save(manifests=True)
    bagit.Bag(str(bag)).validate()
    assert all(path.is_relative_to(bag) for path in blamed(archive))


def test_a_missing_bag_is_found_even_after_later_adds(archive, add, bag):
    shutil.rmtree(bag)
    add(campaign("2021-05-04"))
    assert blamed(archive) == [bag]


def test_a_stray_bag_is_found_until_it_is_added(archive, add, bag):
    other = Path(add(campaign("2021-05-04"), "--archive", "other")["path"])
    stray = other.rename(bag.with_name(other.name))
    assert blamed(archive) == [stray]
    assert archive("add", stray).code == 0
    assert archive("verify").json == {"checked": 3, "findings": []}


def test_the_bags_alone_are_enough_and_the_rest_is_rebuilt(archive, bag):
    before, listed = snapshot("archive"), archive("list").json
    for path in filter(Path.is_file, Path("archive").iterdir()):
        path.unlink()
    done = archive("verify")
    assert (done.code, codes(done), archive("list").json) == (0, ["no-register"], listed)
    archive("add", bag)
    assert snapshot("archive") == before


def test_names_as_macos_spells_them_and_its_litter_are_no_damage(archive, bag):
    source = bag / "data/sources/Süd.md"
    source.rename(unicodedata.normalize("NFD", str(source)))
    write({"archive/.DS_Store": "", "archive/campaigns/.DS_Store": ""})
    assert archive("verify").json["findings"] == []
