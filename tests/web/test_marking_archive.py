"""The archive on the page of `labreport mark`, over HTTP."""

import shutil
from contextlib import contextmanager
from xml.etree import ElementTree

import httpx
import pytest

from labreport.archive import Archive
from labreport.archive.verify import verify
from labreport.web.marking import browsing
from tests.archive.support import snapshot
from tests.review.classes import zipped
from tests.review.marked import work
from tests.support import pdf_text, started
from tests.web import marking as small_class
from tests.web.archiving import ODD_RIG, write_archive, write_class
from tests.web.marking import marking
from tests.web.test_marking_server import drop, group, settled

NOTE = {"date": "2022-01-10", "kind": "repair", "rig": "Rig A", "pump": "P1", "text": "New <b>impeller</b>"}


@contextmanager
def connected(folder, *arguments):
    with (
        marking(folder, *arguments) as running,
        httpx.Client(base_url=running.url, timeout=120, trust_env=False) as client,
    ):
        yield client


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("keeper")
    write_archive(folder / "kept")
    return folder


@pytest.fixture(scope="module")
def keeper(folder):
    """The page of a keeper who has no class."""
    with connected(folder, "--archive", "kept") as client:
        yield client


def found(client, **search):
    return client.get("api/archive/campaigns", params=search).json()["campaigns"]


def archived(client, **change):
    """Press the button, and return each group's outcome by its name."""
    client.post("api/change", json={"do": "archive", **change}).raise_for_status()
    state = settled(client)
    assert state["failures"] == {}
    return {one["name"]: state["archived"]["outcomes"][one["id"]] for one in state["class"]["groups"]}


def statuses(outcomes):
    return [outcome["status"] for outcome in outcomes.values()]


def test_a_keeper_needs_no_class_and_looking_writes_nothing(folder, keeper):
    before = snapshot(folder)
    assert settled(keeper)["archive"]["is_alone"]
    rigs = keeper.get("api/archive/rigs").json()
    assert rigs == [{"name": "Rig A", "pumps": ["P1"]}, {"name": ODD_RIG, "pumps": ["P1"]}]
    assert keeper.post("api/change", json={"do": "archive"}).status_code == 404
    assert snapshot(folder) == before and [path.name for path in folder.iterdir()] == ["kept"]


@pytest.mark.parametrize(
    ("search", "years"),
    [
        ({"name": "mueller"}, [2016]),
        ({"name": "Probe, Jose"}, [2021]),
        ({"name": "group 5"}, [2015]),
        ({"name": "group 1"}, []),
        ({"rig": ODD_RIG}, [2014]),
        ({"date": "5.2017"}, [2017]),
        ({"name": "muster", "rig": "rig a", "date": "2020..2022"}, [2022, 2020]),
    ],
)
def test_campaigns_are_found_by_name_rig_and_date(keeper, search, years):
    assert [int(one["date"][:4]) for one in found(keeper, **search)] == years


def test_a_search_for_no_date_is_refused_in_the_language_of_the_page(keeper):
    reply = keeper.get("api/archive/campaigns", params={"date": "Mai", "lang": "de"})
    assert reply.status_code == 422 and reply.json()["messages"][0].startswith("„Mai“ ist weder")


def test_the_pages_hold_each_campaign_once(folder, monkeypatch):
    monkeypatch.setattr(browsing, "PAGE_LENGTH", 4)
    pages = [browsing.campaigns(Archive(folder / "kept"), page=number) for number in (1, 2, 99)]
    assert [int(one["date"][:4]) for page in pages for one in page["campaigns"]] == [*range(2024, 2013, -1)]
    assert [(page["page"], page["pages"]) for page in pages] == [(1, 3), (2, 3), (3, 3)]


def test_a_report_is_served_as_a_download_unless_it_was_changed(folder, keeper):
    id = found(keeper, date="2018")[0]["id"]
    assert [one["id"] for one in found(keeper, name=id[:6])] == [id]
    (file,) = folder.glob(f"kept/campaigns/*_{id}/data/report.pdf")
    reply, true = keeper.get(f"api/archive/report/{id}"), file.read_bytes()
    assert (reply.content, reply.headers["content-type"]) == (true, "application/octet-stream")
    file.write_text("<html>")
    refused = keeper.get(f"api/archive/report/{id}")
    file.write_bytes(true)
    assert refused.status_code == 422 and "damaged" in refused.json()["messages"][0]
    assert keeper.get("api/archive/report/README.txt").status_code == 404


def test_the_trend_names_the_wear_and_keeps_names_as_text(keeper):
    def trend(rig, **more):
        return keeper.get("api/archive/trend", params={"rig": rig, "pump": "P1", **more})

    worn = trend("Rig A", flow="40 l/min").json()
    assert [one["severity"] for one in worn["findings"] if "wear" in one["text"]] == ["warning"]
    (odd,) = trend(ODD_RIG).json()["series"]
    drawing = ElementTree.fromstring(odd["chart"]["svg"])
    assert not [part for part in drawing.iter() if part.tag.endswith(("script", "img"))]
    assert "<script>" in "".join(drawing.itertext())
    refused = trend("Rig A", flow="much")
    assert (refused.status_code, refused.json()["messages"]) == (
        422,
        ["“much” is no flow with a known unit."],
    )


def test_a_logbook_entry_is_stored_once_and_can_be_withdrawn(folder, keeper):
    for bad in ({"date": "soon"}, {"text": " "}, {"kind": "party"}, {"text": 3}):
        reply = keeper.post("api/archive/notes", json=NOTE | bad)
        assert reply.status_code in (400, 422) and reply.json()["messages"][0], bad
    keeper.post("api/archive/notes", json=NOTE)
    (note,) = keeper.post("api/archive/notes", json=NOTE).json()
    assert {name: note[name] for name in NOTE} == NOTE
    assert keeper.post("api/archive/notes/withdraw", json={"id": found(keeper)[0]["id"]}).status_code == 404
    assert keeper.post("api/archive/notes/withdraw", json={"id": note["id"]}).json() == []
    assert verify(Archive(folder / "kept")) == (11, [])


def test_the_archive_is_served_only_to_its_own_page(keeper):
    origin = str(keeper.base_url).rstrip("/").rsplit("/", 1)[0]
    id = found(keeper)[0]["id"]
    for path in ("rigs", "campaigns", f"report/{id}", "trend", "notes"):
        assert keeper.get(f"{origin}/wrong/api/archive/{path}").status_code == 403, path
        assert keeper.get(f"api/archive/{path}", headers={"Host": "school.test"}).status_code == 403, path
    for path in ("notes", "notes/withdraw"):
        assert keeper.post(f"api/archive/{path}", json=NOTE, headers={"Origin": "null"}).status_code == 403


def test_a_class_is_archived_once_and_what_was_erased_stays_out(tmp_path, labreport):
    with connected(write_class(tmp_path), "class.zip", "--archive", "kept") as client:
        settled(client)
        first = archived(client)
        assert statuses(first) == [*["added"] * 6, "failed"] and first["Gus Eta"]["remarks"]
        left_out = {name: outcome["left_out"] for name, outcome in first.items() if outcome["left_out"]}
        assert list(left_out) == ["Group 5", "Group 6"] and "no date" in left_out["Group 6"][0]
        before = snapshot(tmp_path / "kept")
        assert statuses(archived(client)) == [*["present"] * 6, "failed"]
        assert snapshot(tmp_path / "kept") == before

        for name in ("Ada Alpha", "Bo Beta"):
            erasing = ("--author", name, "--reason", "asked", "--yes", "--archive", tmp_path / "kept")
            assert labreport("archive", "erase", *erasing).code == 0
        assert statuses(archived(client))[:3] == ["erased", "erased", "present"]
        assert found(client, name="Alpha") == []
        erasing = (first["Group 2"]["id"], "--all", "--reason", "asked", "--yes")
        assert labreport("archive", "erase", *erasing, "--archive", tmp_path / "kept").code == 0
        erased = [(one["group"], one["has_readings"]) for one in found(client) if one["erased"]]
        assert erased == [("", True), ("", False)]
        assert client.get(f"api/archive/report/{first['Group 1']['id']}").status_code == 404
        again = archived(client, group=group(client, "Group 1")["id"], on=True)
        assert statuses(again)[:3] == ["added", "erased", "present"]
        assert [one["authors"] for one in found(client, name="Alpha")] == [["Ada Alpha"]]


def test_no_mark_reaches_the_default_archive_and_it_is_not_read_as_hand_ins(tmp_path, monkeypatch):
    monkeypatch.delenv("LABREPORT_ARCHIVE", raising=False)
    (tmp_path / "plan.yaml").write_bytes(small_class.FILES["plan.yaml"])
    (tmp_path / "ada.yaml").write_text(work(1, more="report: {authors: [Ada Alpha]}"))
    with connected(tmp_path, ".", "--plan", "plan.yaml") as client:
        state = settled(client)
        assert (state["archive"]["folder"], state["archive"]["can_open"]) == (
            str(tmp_path / "archive"),
            False,
        )
        ada = {"group": state["class"]["groups"][0]["id"]}
        for change in (
            {"do": "points", "id": "why", "number": 4.321},
            {"do": "remark", "text": "Sloppy"},
            {"do": "add_comment", "text": "Sloppy again", "number": 1},
        ):
            client.post("api/change", json=ada | change).raise_for_status()
        assert statuses(archived(client)) == ["added"]
        client.post("api/change", json={"do": "read"})
        state = settled(client)
    assert state["archive"]["can_open"] and not state["archived"]["fresh"]
    assert [[file["name"] for file in one["files"]] for one in state["class"]["groups"]] == [["ada.yaml"]]
    assert state["class"]["unowned"] == []
    for name, data in snapshot(tmp_path / "archive").items():
        text = pdf_text(data) if name.endswith(".pdf") else data.decode()
        assert not any(mark in text for mark in ("Sloppy", "4.321", '"solved"', "Why does the curve")), name


def test_a_group_without_its_rig_file_is_archived_with_the_rig_of_the_plan(tmp_path):
    readings = "measurements: [{pumps: {P1: 2400}, readings: {flow in l/s: [0, 1, 2], dp in bar: [5, 4, 1]}}]"
    (tmp_path / "rig.yaml").write_text("name: Rig B\npumps: {P1: {number: 7}}")
    (tmp_path / "plan.yaml").write_text(f"rig: rig.yaml\ntext: {{discussion: Solution}}\n{readings}")
    (tmp_path / "class.zip").write_bytes(zipped({"Ada/p.yaml": f"rig: rig.yaml\n{readings}"}))
    with connected(tmp_path, "class.zip", "--plan", "plan.yaml", "--archive", "kept") as client:
        settled(client)
        assert statuses(archived(client)) == ["added"]
        assert [one["rig"] for one in found(client)] == ["Rig B"]
    assert not any(b"Solution" in data for data in snapshot(tmp_path / "kept").values())


def test_the_marks_are_never_stored_in_the_archive(folder, tmp_path):
    shutil.copytree(folder / "kept", tmp_path / "kept")
    with connected(tmp_path / "kept", "--archive", ".") as client:
        with pytest.raises(httpx.HTTPStatusError, match="422"):
            drop(client, {"p.yaml": work(1).encode()})
        assert len(found(client)) == 11
    assert not (tmp_path / "kept/marking").exists()


def test_a_folder_that_is_no_archive_ends_the_command(tmp_path):
    (tmp_path / "letter.txt").write_text("Dear all")
    process = started("mark", "--archive", ".", "--no-browser", cwd=tmp_path)
    said = process.communicate(timeout=120)[0]
    assert (process.returncode, "neither an archive nor an empty folder" in said) == (2, True), said
