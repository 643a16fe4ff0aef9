"""The files around a protocol, and the limits."""

import io
import zipfile

import PIL.Image
import pytest

from labreport.protocol import load, load_files
from tests.protocol.support import from_file, only_problem, pairs, protocol, refused, run, top, workbook
from tests.support import BAR, loaded

TABLE = b"flow;dp\n1;2\n"
RIG = b"units: {dp: mbar}\nname: Stand 1\ninstruments: {dp: {range: [0, 600]}}\nimages: [photo.png]\n"


def image(kind="PNG"):
    stream = io.BytesIO()
    PIL.Image.effect_noise((40, 40), 50).save(stream, kind)
    return stream.getvalue()


@pytest.fixture
def group(tmp_path):
    """A group's folder inside a class's, which holds the rig."""
    (tmp_path / "group").mkdir()
    for name, data in {"rig.yaml": RIG, "photo.png": image(), "t.csv": TABLE, "group/t.csv": TABLE}.items():
        (tmp_path / name).write_bytes(data)

    def write(run="readings: t.csv", top=""):
        (tmp_path / "group/p.yaml").write_text(protocol(run, top), encoding="utf-8")
        return tmp_path / "group/p.yaml"

    return write


def test_a_shared_rig_has_its_own_units_and_images(group):
    read = load(group(top="rig: ../rig.yaml"))
    assert read.rig.instruments["dp"].range == (0, 0.6 * BAR)
    files = {file.path: file.data for file in read.files}
    assert list(files) == ["p.yaml", "../rig.yaml", "../photo.png", "t.csv"]
    assert load_files(files, "p.yaml").rig.images[0].source == read.rig.images[0].source


def test_a_rig_file_never_borrows_units():
    problem = only_problem(
        top, "rig: rig.yaml", {"rig.yaml": b"rig:\n  instruments: {dp: {range: [0, 600]}}"}
    )
    assert (problem.location.file, problem.location.line, "no unit" in problem.message) == (
        "rig.yaml",
        2,
        True,
    )


def test_a_missing_rig_file_is_the_only_error():
    assert "not found" in only_problem(run, "pumps: {P1: max, P2: max}\nopen: [KH1]", "rig: rig.yaml").message


def test_nothing_leaves_the_root(group, tmp_path):
    path = group(top="rig: ../rig.yaml")
    assert "leads out" in only_problem(load, path, root=path.parent).message
    assert load(path, root=tmp_path).rig.name == "Stand 1"
    assert "leads out" in only_problem(load, path, root=tmp_path / "other").message


@pytest.mark.parametrize(
    "path", ["../t.csv", "a/../../t.csv", "..\\t.csv", "{folder}/t.csv", "link.csv", "up/t.csv"]
)
def test_a_table_stays_in_the_folder(group, tmp_path, path):
    (tmp_path / "group/link.csv").symlink_to(tmp_path / "t.csv")
    (tmp_path / "group/up").symlink_to(tmp_path)
    assert "leads out" in only_problem(load, group(f"readings: {path.format(folder=tmp_path)}")).message


def test_a_rig_file_lies_above_but_not_beside(group, tmp_path):
    (tmp_path / "group/link.yaml").symlink_to(tmp_path / "rig.yaml")
    assert "leads out" in only_problem(load, group(top="rig: link.yaml")).message


def test_a_url_is_refused():
    assert "URL" in only_problem(run, "readings: https://example.invalid/t.csv").message


def test_files_in_memory_are_relative_to_the_protocol():
    files = {"a/p.yaml": protocol("readings: data\\t.csv").encode(), "a/data/t.csv": TABLE}
    read = load_files(files, "a/p.yaml")
    assert (pairs(read.measurements[0].readings), read.files[1].path) == ([(1, 2)], "data/t.csv")


def test_missing_files(group, tmp_path):
    assert "“t.csv”?" in only_problem(load, group("readings: tt.csv")).fix
    assert "not found" in only_problem(load, group(top="report: {logo: logo.png}")).message
    assert "does not exist" in only_problem(load, tmp_path / "none.yaml").message
    assert "folder" in only_problem(load, tmp_path).message


@pytest.mark.parametrize(("data", "cause"), [
    (b"", "empty"), (b"# nothing\n", "empty"), (b"PK\x03\x04\x14\0", "Word"), (b"\xd0\xcf\x11\xe0", "Word"),
    (b"{\\rtf1", "RTF"), (bytes(range(9)) * 9, "binary"), (TABLE, "not a protocol"), (b"a: \x07", "U+0007"),
])  # fmt: skip
def test_what_is_no_protocol(data, cause):
    assert cause in only_problem(load_files, {"p.yaml": data}, "p.yaml").message


@pytest.mark.parametrize("data", [b"", TABLE, image()[:-40], image("JPEG")[:-200], b"<html/>"], ids=range(5))
def test_an_image_must_be_one(data):
    assert "not an image" in only_problem(top, "report: {logo: a.png}", {"a.png": data}).message


def test_prose_brings_its_images():
    files = {"text/a.md": "Text\n\n![Stand](../Bild%20ü.png) `![](code.png)`".encode(), "Bild ü.png": image()}
    text = top("text:\n  task: Siehe *oben*.\n  setup: text/a.md", files).text
    assert text["task"].markdown == "Siehe *oben*."
    assert {file.path for file in text["setup"].images.values()} == {"Bild ü.png"}
    assert str(only_problem(top, "text:\n  task: |\n    a\n\n    ![](x.png)").location) == "protocol.yaml:8:1"


def zipped(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return stream.getvalue()


def sparse_sheet():
    with zipfile.ZipFile(io.BytesIO(workbook("xlsx", {"A": [["flow", "dp"], [1, 2]]}))) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    far = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'
    return zipped({name: data.replace(b"</sheetData>", far) for name, data in members.items()})


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(30))
PAST_A_LIMIT = {
    "5 MB": lambda: loaded("#" * 5_000_001),
    "500 measurements": lambda: loaded("measurements:\n" + "- {}\n" * 501),
    "20 levels": lambda: loaded("a: " + "[" * 1_000_000),
    "Aliases": lambda: loaded(ALIASES),
    "100000 rows": lambda: from_file(b"flow;dp\n" + b"1;2\n" * 100_001),
    "of 100000 rows": lambda: run("readings:\n" + "- {flow: 1, dp: 2}\n" * 100_001),
    "limit of 100000 rows": lambda: run("readings:\n  dp: [1]\n  flow: " + "1 " * 100_001),
    "50 MB": lambda: from_file(zipped({"sheet.xml": bytes(50_000_001)})),
    "cells": lambda: from_file(sparse_sheet()),
}


@pytest.mark.parametrize("limit", PAST_A_LIMIT)
def test_a_limit_is_named(limit):
    assert limit in only_problem(PAST_A_LIMIT[limit]).message


def test_the_list_of_errors_ends():
    problems = refused(loaded, "measurements:\n" + "- time: x\n" * 400)
    assert (len(problems), "more errors" in problems[-1].message) == (101, True)


@pytest.mark.parametrize(
    "data",
    [zipped({"word/document.xml": "<a/>"}), b"PK\x03\x04 cut", b"\xd0\xcf\x11\xe0" * 200],
    ids=range(3),
)
def test_what_is_no_spreadsheet(data):
    assert "not a spreadsheet" in only_problem(from_file, data).message
