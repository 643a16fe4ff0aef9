"""`labreport mark` over HTTP: who is served, what is refused, and which file goes where."""

import json
import time
from pathlib import Path

import httpx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from labreport.web.marking.inputs import SLOTS, Inputs, safe_name
from tests.review.marked import PLAN, RIG, work, worksheet
from tests.support import started
from tests.web.marking import DRAWING, FILES, NAMED, STUDENTS, marking, write_class


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with marking(write_class(tmp_path_factory.mktemp("class")), *NAMED) as running:
        yield running


@pytest.fixture(scope="module")
def client(server):
    with httpx.Client(base_url=server.url, timeout=120, trust_env=False) as opened:
        yield opened


def settled(client):
    while (state := client.get("api/state").json())["activity"]:
        time.sleep(0.2)
    return state


def group(client, name):
    return next(one for one in settled(client)["class"]["groups"] if one["name"] == name)


def drop(client, files):
    index = json.dumps([[name, len(data)] for name, data in files.items()]).encode()
    client.post("api/drop", content=b"".join((index, b"\n", *files.values()))).raise_for_status()
    return settled(client)


def test_only_its_own_page_with_the_token_is_served(server, client):
    origin, token = server.url.rstrip("/").rsplit("/", 1)
    change = {"do": "add_criterion", "text": "Layout", "number": 2}
    assert origin.startswith("http://127.0.0.1:") and len(token) >= 32
    for path in ("/", "/api/state", "/static/marking/main.js", f"/{token[:-1]}/api/state", "/ä/"):
        assert client.get(origin + path).status_code == 403, path
    assert client.post(f"{origin}/{token[::-1]}/api/change", json=change).status_code == 403
    for headers in ({"Host": "school.test"}, {"Origin": "http://127.0.0.1"}, {"Origin": "null"}):
        assert client.get("api/state", headers=headers).status_code == 403, headers
        assert client.post("api/change", json=change, headers=headers).status_code == 403, headers
    assert [one["id"] for one in settled(client)["class"]["rubric"]] == ["power", "why"]
    page = client.get("", headers={"Origin": origin})
    policy = page.headers["content-security-policy"]
    assert page.status_code == 200 and "default-src 'none'" in policy and "unsafe" not in policy


def test_a_handed_in_file_is_never_served_as_a_page(client):
    unreadable = group(client, "Cy Gamma")
    number = next(i for i, file in enumerate(unreadable["files"]) if file["name"].endswith(".svg"))
    reply = client.get(f"api/document/{unreadable['id']}/{number}")
    assert (reply.text, reply.headers["content-type"]) == (DRAWING, "application/octet-stream")
    assert client.get(f"api/document/{unreadable['id']}/9").status_code == 404
    assert client.get("api/result/marks.json").status_code == 404


@pytest.mark.parametrize(
    "change",
    [{"number": 6.5}, {"number": -1}, {"number": "3"}, {"id": "other"}, {"group": "gone"}, {"do": "nothing"}],
)
def test_a_bad_change_is_refused_in_words_and_stores_nothing(client, change):
    good = {"do": "points", "group": group(client, "Ada Alpha")["id"], "id": "why", "number": 3}
    reply = client.post("api/change", json=good | change)
    assert reply.status_code in (400, 422) and reply.json()["messages"][0]
    assert group(client, "Ada Alpha")["lines"][1]["given"] is None


def test_a_remark_that_another_tab_has_changed_is_not_overwritten(server, client):
    remark = {"do": "remark", "group": group(client, "Bo Beta")["id"], "was": ""}
    assert client.post("api/change", json=remark | {"text": "First"}).status_code == 200
    assert client.post("api/change", json=remark | {"text": "Second"}).status_code == 422
    assert server.marks("moodle:12")["comment"] == "First"


def test_a_roster_that_does_not_fit_is_refused_until_it_is_replaced(client):
    state = drop(client, {"other.csv": worksheet(STUDENTS[1:])})
    assert state["class"] is None and "Ada Alpha" in state["failures"]["reading"][0]
    state = drop(client, {"list.csv": FILES["list.csv"]})
    assert [one["name"] for one in state["class"]["missing"]] == ["Di Delta"]
    assert [one["name"] for one in state["inputs"]["roster"]] == ["list.csv"]


def test_marks_of_a_later_release_end_the_command_untouched(tmp_path):
    (tmp_path / "marks.json").write_text('{"format": 99}')
    process = started("mark", "-o", ".", "--no-browser", cwd=tmp_path)
    said = process.communicate(timeout=120)[0]
    assert (process.returncode, said.startswith("marks.json")) == (2, True), said
    assert (tmp_path / "marks.json").read_text() == '{"format": 99}'


def test_the_results_do_not_overwrite_a_named_roster(tmp_path):
    (write_class(tmp_path) / "list.csv").rename(tmp_path / "grades.csv")
    with (
        marking(tmp_path, "class.zip", "--roster", "grades.csv", "-o", ".") as running,
        httpx.Client(base_url=running.url, timeout=120, trust_env=False) as client,
    ):
        settled(client)
        client.post("api/change", json={"do": "write"})
        assert "would overwrite" in settled(client)["failures"]["writing"][0]
    assert (tmp_path / "grades.csv").read_bytes() == FILES["list.csv"]


def take(inputs, files):
    """Drop files, and return the names in each slot."""
    for name, data in files.items():
        (inputs.folder / name).write_bytes(data if isinstance(data, bytes) else data.encode())
    inputs.take([inputs.folder / name for name in files], None)
    return [[path.name for path in inputs.paths(slot)] for slot in SLOTS]


def test_dropped_files_are_sorted_and_a_plan_finds_its_own(tmp_path):
    inputs = Inputs(tmp_path, {slot: [] for slot in SLOTS})
    plan = (
        "reference: hidden\nrig: ../rig.yaml\nmeasurements: [{pumps: {P1: 2400}, readings: data/own.csv}]\n"
    )
    own = {"plan.yaml": plan, "rig.yaml": RIG, "own.csv": "flow in l/min,dp in bar\n0,0.5\n20,0.4\n40,0.2\n"}
    assert take(inputs, FILES | own) == [["class.zip"], ["own.csv", "plan.yaml", "rig.yaml"], ["list.csv"]]
    assert [file.path for file in inputs.load_plan("en").files] == [
        "plan.yaml",
        "../rig.yaml",
        "data/own.csv",
    ]
    assert take(inputs, {"new.yaml": PLAN})[1] == ["new.yaml", "own.csv", "rig.yaml"]


def test_late_hand_ins_are_added_even_under_the_same_name(tmp_path):
    inputs = Inputs(tmp_path, {slot: [] for slot in SLOTS})
    take(inputs, FILES)
    assert take(inputs, {"class.zip": FILES["class.zip"]})[0] == ["class.zip"]
    assert take(inputs, {"class.zip": b"PK late"})[0] == ["class.zip", "class.zip"]
    assert take(inputs, {"p.yaml": work(3)})[:2] == [["class.zip", "class.zip", "p.yaml"], ["plan.yaml"]]


def test_a_named_file_is_left_out_but_never_deleted(tmp_path):
    named = write_class(tmp_path) / "class.zip"
    inputs = Inputs(tmp_path / "marking", {"hand_ins": [named], "plan": [], "roster": []})
    inputs.remove("hand_ins", str(named))
    inputs.remove("plan", str(tmp_path / "plan.yaml"))
    assert inputs.paths("hand_ins") == [] and named.exists() and (tmp_path / "plan.yaml").exists()


@settings(derandomize=True, max_examples=200)
@given(st.text(st.sampled_from("./\\: \0aä\ud800"), max_size=300))
def test_a_dropped_name_stays_in_its_folder(name):
    safe = safe_name(name)
    assert Path("folder", safe).parent == Path("folder") and safe not in (".", "..")
    assert "\\" not in safe and "\0" not in safe and len(safe.encode()) <= 255


def test_what_a_file_manager_leaves_among_the_dropped_files_is_no_hand_in(tmp_path):
    drop = tmp_path / "dropped" / "hand-ins" / "001"
    drop.mkdir(parents=True)
    for name in (".DS_Store", "class.zip"):
        (drop / name).touch()
    assert Inputs(tmp_path, {slot: [] for slot in SLOTS}).paths("hand_ins") == [drop / "class.zip"]
