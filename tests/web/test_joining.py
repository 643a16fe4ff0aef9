"""Joining partners' files: nothing is doubled, and nothing is dropped unasked."""

import base64
import io
import json
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

from labreport import as_dict, evaluate
from labreport.protocol import load_files
from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Named
from labreport.web.jobs import registry
from labreport.web.jobs.messages import encoded
from labreport.web.jobs.opening import opened
from tests.support import BAR, LPM
from tests.web.exercise import PLAN
from tests.web.test_draft import PROTOCOLS
from tests.web.test_exercise import starts_of

UNITS = "units: {flow: l/min, dp: bar}\n"
FIRST = "{id: 1, pumps: {P1: 2400}, readings: {flow: [0, 20, 40], dp: [0.5, 0.48, 0.42]}"
OTHER = "{id: 1, pumps: {P1: 2400}, readings: {flow: [0, 25, 50], dp: [0.6, 0.55, 0.4]}"
EMPTY = "rig: {pumps: {P1: }}\nmeasurements:\n- {id: 1, pumps: [P1]}\n"


def protocol(*runs, head=""):
    return UNITS + head + "measurements:\n" + "".join(f"- {run}}}\n" for run in runs)


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return stream.getvalue()


class Draft:
    """A draft as the page holds it."""

    def __init__(self, text, files=None, served=None):
        base = opened({"p.yaml": text.encode(), **(files or {})}, "p.yaml", "en")
        self.draft, self.served = {**base, "form": base["opened"]}, served

    def ask(self, job, **more):
        reply = registry.perform(job, json.dumps({"draft": self.draft, **more}).encode(), "en", self.served)
        assert reply.status == 200, reply.body
        return reply.body

    def join(self, *texts, choose=None, files=None):
        """Join files, with one choice for all differences that offer it. Return the preview's lines."""
        named = {f"{number}.yaml": text.encode() for number, text in enumerate(texts)} | (files or {})
        sent = {name: encoded(data) for name, data in named.items()}
        answer = json.loads(self.ask("join", files=sent))
        if choose:
            choices = {entry["id"]: choose for file in answer["files"] for entry in file["entries"]}
            answer = json.loads(self.ask("join", files=sent, choices=choices))
        self.draft |= {"form": answer["form"], "files": self.draft["files"] | answer["photos"]}
        return [entry for file in answer["files"] for entry in file["entries"]]

    def saved(self):
        data = self.ask("protocol")
        if not data.startswith(b"PK"):
            return {"p.yaml": data}
        archive = zipfile.ZipFile(io.BytesIO(data))
        return {name: archive.read(name) for name in archive.namelist()}

    def loaded(self):
        return load_files(self.saved(), "p.yaml")

    def pressures(self):
        runs = self.loaded().measurements
        return {
            run.id: run.readings and [round(dp / BAR, 6) for dp in run.readings.frame["dp"]] for run in runs
        }


def paths(entries, status):
    return [entry["path"] for entry in entries if entry["status"] == status]


def test_a_suction_test_and_system_points_arrive_in_the_measurement_that_both_have():
    draft = Draft(protocol(FIRST))
    suction = "suction_test: {flow: 40, p_in: [-0.1, -0.4, -0.7], p_out: [0.32, 0.02, -0.35]}"
    entries = draft.join(
        protocol(f"{FIRST}, {suction}, system: {{static: 0.1, points: {{flow: [45], dp: [0.4]}}}}")
    )
    (run,) = draft.loaded().measurements
    assert list(run.suction_test.frame["p_in"] / BAR) == pytest.approx([-0.1, -0.4, -0.7])
    assert (run.system.static, run.system.points.frame["flow"].iloc[0]) == pytest.approx(
        (0.1 * BAR, 45 * LPM)
    )
    assert ["runs", 0, "readings"] in paths(entries, "same")


def test_a_stage_is_the_speed_that_it_names():
    rig = "rig: {pumps: {P1: {speeds: {min: 2000, max: 2400}}}}\n"
    draft = Draft(protocol("{id: 1, pumps: {P1: max}", head=rig))
    assert paths(draft.join(protocol(FIRST, head=rig)), "different") == []
    assert draft.pressures() == {"1": [0.5, 0.48, 0.42]}


def test_one_more_row_is_asked_about_and_planned_measurements_stay_single():
    planned = "{id: 2, pumps: {P1: 2000}"
    draft = Draft(protocol(FIRST, planned))
    draft.join(protocol(OTHER, planned))
    longer = OTHER.replace("50]", "50, 70]").replace("0.4]", "0.4, 0.2]")
    assert paths(draft.join(protocol(longer, planned)), "different") == [["runs", 2]]
    assert draft.pressures() == {"1": [0.5, 0.48, 0.42], "2": None, "3": [0.6, 0.55, 0.4, 0.2]}


@pytest.mark.parametrize(("choice", "expected"), [
    ("own", {"1": [0.5, 0.48, 0.42]}),
    ("other", {"1": [0.6, 0.55, 0.4]}),
    ("both", {"1": [0.5, 0.48, 0.42], "2": [0.6, 0.55, 0.4]}),
])  # fmt: skip
def test_the_choice_decides(choice, expected):
    draft = Draft(protocol(FIRST))
    draft.join(protocol(OTHER), choose=choice)
    assert draft.pressures() == expected


@pytest.mark.parametrize("name", [name for name in PROTOCOLS if name != "long"])
def test_a_protocol_gives_its_own_results_in_an_empty_draft_of_other_units(name):
    text = PROTOCOLS[name]
    draft = Draft("units: {flow: m³/h, dp: kPa}\n" + EMPTY)
    entries = draft.join(text, choose="other")
    before = draft.saved()

    def figures(files):
        runs = as_dict(evaluate(load_files(files, "p.yaml")))["measurements"]
        return [[run.get(key) for key in ("id", "curve", "operating_point", "power")] for run in runs]

    assert {entry["reason"] for entry in entries} <= {"", "units"}
    assert figures(before) == figures({"p.yaml": text.encode()})
    assert {entry["status"] for entry in draft.join(text)} <= {"same", "refused"}
    assert draft.saved() == before


def test_rig_data_come_along_and_a_difference_is_shown():
    rig = "rig: {pumps: {P1: {motor_efficiency: %s}}, %s}\n"
    draft = Draft(protocol(FIRST, head=rig % ("90 %", "taps: {height: 0.2 m}")))
    theirs = protocol(OTHER, head=rig % ("79 %", "units: {dp: mbar}, instruments: {dp: {accuracy: 5}}"))
    entries = draft.join(theirs, choose="other")
    assert ["pumps", 0, "more", "motor_efficiency"] in paths(entries, "different")
    assert paths(entries, "only_own") == [["more", "rig", "taps"]]
    joined = draft.loaded().rig
    assert (joined.pumps["P1"].motor_efficiency, joined.taps.height) == pytest.approx((0.79, 0.2))
    assert joined.instruments["dp"].accuracy.absolute == pytest.approx(500)


def photo(colour):
    stream = io.BytesIO()
    Image.new("RGB", (4, 4), colour).save(stream, "PNG")
    return stream.getvalue()


def test_photos_of_one_name_both_stay_and_a_text_follows_its_measurement_and_source():
    head = "rig: {images: [a.png]}\nsources: [%s]\n"
    head += "text: {discussion: '%s {{ 1.curve.shutoff_dp }} [@1] ![x](a.png)'}\n"
    draft = Draft(protocol(FIRST, head=head % ("Book A", "Mine")), {"a.png": photo("red")})
    theirs = zipped({"q.yaml": protocol(OTHER, head=head % ("Book B", "Theirs")), "a.png": photo("blue")})
    for _ in range(2):
        draft.join(files={"partner.zip": theirs})
        joined = draft.loaded()
        assert [image.source.data for image in joined.rig.images] == [photo("red"), photo("blue")]
        mine, added = joined.text["discussion"].markdown.strip().split("\n\n")
        assert mine == "Mine {{ 1.curve.shutoff_dp }} [@1] ![x](a.png)"
        assert added.startswith("Theirs {{ 2.curve.shutoff_dp }} [@2]")
        assert {file.data for file in joined.text["discussion"].images.values()} == {
            photo("red"),
            photo("blue"),
        }
        assert joined.sources == ("Book A", "Book B")


def test_a_rig_file_stays_and_what_it_cannot_take_is_listed():
    rig = {"rig.yaml": b"pumps: {P1: {motor_efficiency: 90 %}}\n"}
    draft = Draft(protocol(FIRST, head="rig: rig.yaml\n"), rig)
    before = draft.saved()
    stranger = OTHER.replace("P1", "P9").replace("id: 1", "id: 2")
    entries = draft.join(
        protocol(FIRST, stranger, head="rig: {pumps: {P1: {motor_efficiency: 70 %}, P9: }}\n")
    )
    assert [entry["reason"] for entry in entries if entry["status"] == "refused"] == ["rig", "rig", "pump"]
    assert draft.saved() == before
    assert {entry["status"] for entry in draft.join(files={"own.zip": zipped(before)})} == {"same"}


def test_a_served_plan_keeps_its_rig_and_exercise_and_answers_arrive(tmp_path):
    starts = starts_of(PLAN, tmp_path)
    given = json.loads(starts.drafts["given"].body)
    draft = Draft(base64.b64decode(given["files"][given["main"]]).decode(), served=starts.served)
    head = (
        "rig: {instruments: {dp: {accuracy: 1 bar}}}\n"
        "exercise: {results: always, tasks: {head: {value: 1.readings.1.head}, own: {question: Why}}}\n"
        "answers: {head: {value: 4.28 m, working: by hand}, own: because}\n"
    )
    entries = draft.join(protocol(FIRST, head=head), choose="other")
    joined = draft.loaded()
    assert joined.rig.instruments["dp"].accuracy.absolute == pytest.approx(200)
    assert (len(joined.exercise.tasks), joined.exercise.results) == (5, "when_solved")
    assert {id: answer.text for id, answer in joined.answers.items() if answer.text} == {"head": "4.28 m"}
    assert {entry["reason"] for entry in entries} == {"", "rig", "exercise", "task"}


def test_a_table_that_is_too_long_is_recognised_or_listed():
    def long(first):
        rows = "".join(f"      {flow} {first - flow / 1000:.3f}\n" for flow in range(301))
        return f"{UNITS}measurements:\n  - readings: |\n      flow dp\n{rows}"

    draft = Draft(long(0.9))
    assert {entry["status"] for entry in draft.join("# moved\n" + long(0.9))} == {"same"}
    assert "too_long" in {entry["reason"] for entry in draft.join(long(0.8))}


def test_a_key_that_the_schema_gains_comes_along(monkeypatch):
    monkeypatch.setitem(definition.PROTOCOL.keys, "later", Named("text"))
    draft = Draft(protocol(FIRST, head="later: {a: one}\n"))
    draft.join(protocol(FIRST, head="later: {b: two}\n"))
    assert draft.draft["form"]["more"]["later"] == {"a": "one", "b": "two"}


ROWS = st.lists(
    st.sampled_from([(0, 0.51), (10, 0.47), (20, 0.43), (20, 0.44), (30, 0.29)]), max_size=4, unique=True
)
WORDS = st.sampled_from(["", "alpha", "beta", "alpha beta", "gamma\n\nalpha"])


def table(rows):
    return [{"flow": flow, "dp": dp} for flow, dp in rows]


def without_empty(keys):
    pruned = {key: without_empty(value) if isinstance(value, dict) else value for key, value in keys.items()}
    return {key: value for key, value in pruned.items() if value}


@st.composite
def protocols(draw):
    runs = [
        without_empty({
            "id": id,
            "pumps": draw(st.sampled_from([{"P1": 2000}, {"P1": 2400}, {"P2": 2400}])),
            "remarks": draw(WORDS),
            "readings": table(draw(ROWS)),
            "system": {"points": table(draw(ROWS)[:1])},
        })
        for id in draw(st.lists(st.sampled_from("123"), min_size=1, max_size=3, unique=True))
    ]  # fmt: skip
    keys = {
        "units": {"flow": "l/min", "dp": "bar"},
        "report": {"title": draw(WORDS).replace("\n\n", " ")},
        "rig": {"pumps": ["P1", "P2"], "taps": {"height": draw(st.sampled_from(["", "0.11 m", "0.22 m"]))}},
        "text": {"discussion": draw(WORDS)},
        "answers": {"why": {"value": draw(WORDS), "working": draw(WORDS)}},
        "tables": {"own": {"readings": table(draw(ROWS))}},
    }
    return "".join(f"{key}: {json.dumps(value)}\n" for key, value in without_empty(keys).items()) + (
        "measurements:\n" + "".join(f"- {json.dumps(run)}\n" for run in runs)
    )


def statements(value, place=()):
    """Yield each word and each row of a form, with its key and the setting of its measurement."""
    if isinstance(value, dict) and "cells" in value:
        yield (*place, *value["cells"])
    elif isinstance(value, dict):
        if "origin" in value:
            place = ("runs", *value["pumps"].items())
            yield place
        for key in value.keys() - {"id", "origin", "columns", "pumps", "units.flow", "units.dp"}:
            yield from statements(value[key], (*place, key))
    elif isinstance(value, list):
        for item in value:
            yield from statements(item, place)
    elif isinstance(value, str):
        yield from ((*place, word) for word in value.split())


CHOICES = st.sampled_from([None, "own", "other", "both"])


@settings(max_examples=80, deadline=None)
@given(protocols(), protocols(), CHOICES)
def test_joining_twice_changes_nothing(own, other, choice):
    draft = Draft(own)
    draft.join(other, choose=choice)
    once = draft.saved()
    assert paths(draft.join(other, choose=choice), "new") == []
    assert draft.saved() == once
    reopened = Draft(once["p.yaml"].decode())
    reopened.join(other, choose=choice)
    assert reopened.saved() == once


@settings(max_examples=40, deadline=None)
@given(protocols(), protocols(), protocols())
def test_joining_two_files_twice_changes_nothing(own, first, second):
    draft = Draft(own)
    draft.join(first, second)
    once = draft.saved()
    draft.join(first, second)
    assert draft.saved() == once


@settings(max_examples=80, deadline=None)
@given(protocols(), st.lists(protocols(), min_size=1, max_size=2), CHOICES)
def test_nothing_of_either_side_is_dropped_unasked(own, others, choice):
    draft = Draft(own)
    entries = draft.join(*others, choose=choice)
    kept = set(statements(Draft(draft.saved()["p.yaml"].decode()).draft["form"]))
    for entry in (entry for entry in entries if entry["status"] == "different" and entry["choice"] != "both"):
        given_up, path = entry["other" if entry["choice"] == "own" else "own"], entry["path"]
        if path[0] == "runs" and len(path) > 2:
            path = ["runs", *draft.draft["form"]["runs"][path[1]]["pumps"].items(), *path[2:]]
        kept |= set(statements(given_up, tuple(step for step in path if not isinstance(step, int))))
    for text in (own, *others):
        assert set(statements(Draft(text).draft["form"])) - kept == set()
