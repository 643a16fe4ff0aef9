"""`erase`, `list --author` and `export --anonymous`."""

import errno
import io
import itertools
import json
import os
import re
import shutil
import signal
import stat
from pathlib import Path

import bagit
import pytest

import labreport as api
from labreport.archive import Archive, bag, erasure, store
from labreport.archive.erased_bag import _have_same_readings
from labreport.archive.kept_keys import ERASED_KEYS, KEPT_KEYS
from labreport.archive.people import PersonalWords
from labreport.archive.readings_copy import PROTOCOL_FILE, ReadingsCopy
from labreport.archive.verify import verify
from labreport.core.errors import ProtocolError
from labreport.protocol import load_files
from labreport.protocol.plan_keys import OTHERS
from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Either, ListOf, Named, Record
from tests.archive.marked import AUTHOR, PROTOCOL, RIG, marked_files, markers_under
from tests.archive.simulation import campaign
from tests.archive.support import snapshot, write
from tests.archive.test_store import killed_at, start, wait
from tests.support import BAR, LPM

ROOT = Path(__file__).parents[2]
YES = ("--reason", "asked for it", "--yes")


def by(*authors, date="2020-05-04", **options):
    return campaign(date, **options).replace("report: {", f"report: {{authors: {json.dumps(authors)}, ")


def assert_sound(archive):
    assert archive("verify").json["findings"] == []
    for path in Path("archive/campaigns").iterdir():
        bagit.Bag(str(path)).validate()


@pytest.fixture
def marked(archive):
    write({f"in/{name}": content for name, content in marked_files().items()})
    done = archive("add", "in/SECRETfile.yaml")
    assert done.code == 0, done.err
    return done.json["campaigns"][0]["id"]


@pytest.fixture
def answer(monkeypatch):
    return lambda text: monkeypatch.setattr("sys.stdin", io.StringIO(text))


def records_in(shape):
    if isinstance(shape, Record):
        yield shape
        for key, inner in (*shape.keys.items(), (OTHERS, shape.others)):
            if key in KEPT_KEYS.get(shape.name, ()):
                yield from records_in(inner)
    elif isinstance(shape, ListOf | Named):
        yield from records_in(shape.item if isinstance(shape, ListOf) else shape.value)
    elif isinstance(shape, Either):
        for option in shape.options:
            yield from records_in(option)


def test_it_is_decided_for_every_key_of_the_schema_whether_it_stays():
    """Add a new key to `archive/kept_keys.py`. If it goes, also give it a marker in `marked.py`."""
    in_schema = {it.name: {*it.keys, *[OTHERS] * bool(it.others)} for it in records_in(definition.PROTOCOL)}
    assert {name: {*KEPT_KEYS[name], *ERASED_KEYS[name]} for name in KEPT_KEYS} == in_schema
    assert {key for keys in ERASED_KEYS.values() for key in keys} <= set(
        re.findall(r"(\w+):", PROTOCOL + RIG)
    )


@pytest.mark.parametrize("scope", [(), ("--all",)])
def test_no_marker_is_left_in_any_version_name_or_export(archive, add, marked, scope):
    other = add(by("Ben Probe", date="2021-05-04"))["id"]
    write({"in/SECRETfile.yaml": PROTOCOL.replace("0.455", "0.456")})
    (later,) = archive("add", "in/SECRETfile.yaml").json["campaigns"]
    archive("withdraw", later["id"], "--reason", "SECRETwithdrawal")
    archive("withdraw", other, "--reason", f"copied from {AUTHOR}")
    write({"archive/campaigns/.DS_Store": Path(later["path"]).name.encode("utf-16-be")})
    assert markers_under("in") <= markers_under("archive") | {"secretfile"}
    assert len(markers_under("archive")) > 60

    done = archive("erase", "--author", "secretlast", "--reason", f"{AUTHOR} of SECRETgroup", "--yes", *scope)
    assert (done.json["erased"], done.json["reason"]) == ([marked, later["id"]], "… of …")
    exported = [archive("export", id, "-o", f"out/{id}.eln").code for id in done.json["erased"]]
    assert exported == [2 * bool(scope)] * 2
    assert markers_under("archive") | markers_under("out") == set()
    assert_sound(archive)
    rows = {row["id"]: row for row in archive("list").json["campaigns"]}
    assert (rows[other]["withdrawn"], rows[other]["authors"]) == ("copied from …", ["Ben Probe"])
    assert rows[marked]["erased"].startswith("20") and not rows[other]["erased"]
    assert (rows[marked]["date"], rows[marked]["rig"]) == ((None, None) if scope else ("2020-05-04", "Rig A"))
    if scope:
        assert [path.name for path in Path(rows[marked]["path"], "data").iterdir()] == ["campaign.json"]
        assert archive("trend", "P1").code == 2


def test_the_readings_still_open_and_the_trend_is_unchanged(archive, add, marked, labreport):
    add(by("Ben Probe", date="2021-05-04", number="4711"))
    add(by("Ben Probe", date="2022-05-04", number="4711", health=-1))  # it rises, and is left out
    before = archive("trend", "P1").json
    assert len(archive("erase", "--before", "2023", *YES).json["erased"]) == 3
    after = archive("trend", "P1").json
    assert after["series"] == before["series"] and len(after["findings"]) == len(before["findings"]) > 0
    (path,) = Path("archive/campaigns").glob(f"*{marked}/data/sources/protocol.yaml")
    results = api.evaluate(api.load(path))
    point = results.measurements[0].operating_point
    assert (point.flow / LPM, point.dp / BAR) == pytest.approx((63, 0.3), rel=0.01)
    assert results.results["working_flow"].value / LPM == pytest.approx(63, rel=0.01)
    assert list(map(float, results.results["middle"].groups.values())) == pytest.approx([0.03, 0.1])
    assert labreport("review", "protocol.yaml", "--archive", "archive", "--json").code in (0, 1)


SHIPPED = [*ROOT.glob("protocols/*.yaml"), *ROOT.glob("tests/released/protocols/*.yaml")]
SHIPPED += [ROOT / "tests/frozen/samples" / name for name in ("protocol-1/group", "protocol-1.1")]


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.name)
def test_every_shipped_protocol_keeps_its_readings(path):
    protocol = api.load(path)
    copy = load_files(ReadingsCopy(protocol, PersonalWords([])).files(), PROTOCOL_FILE)
    assert _have_same_readings(protocol, copy)
    for run, copied in zip(protocol.measurements, copy.measurements, strict=True):
        assert (run.pumps, run.open_valves, [*run.exclude]) == (
            copied.pumps,
            copied.open_valves,
            [*copied.exclude],
        )


def test_an_anonymous_export_has_no_marker_and_gives_the_same_trend(archive, marked):
    before = snapshot("archive")
    file = archive("export", marked, "--anonymous").json["file"]
    assert markers_under("output") == set() and snapshot("archive") == before
    assert archive("add", file).json["campaigns"][0]["erased"] is None
    assert archive("add", file, "--archive", "other").json["campaigns"][0]["status"] == "added"
    assert (
        archive("trend", "P1", "--archive", "other").json["series"] == archive("trend", "P1").json["series"]
    )
    assert archive("verify", "--archive", "other").json["findings"] == []
    archive("export", marked)
    assert "secretothersheet" in markers_under("output")


@pytest.mark.parametrize(("typed", "code"), [("", 2), ("n\n", 2), ("\n", 2), ("y\n", 0), ("Ja\n", 0)])
def test_it_shows_what_it_will_do_and_asks(archive, add, labreport, answer, typed, code):
    id, before = add(by("Anna Muster"))["id"], snapshot("archive")
    answer(typed)
    done = labreport("archive", "erase", id[:4], "--reason", "asked")
    assert done.code == code and "Anna Muster" in done.out and "Erase? [y/N]" in done.err
    assert (snapshot("archive") == before) == bool(code)


def test_an_author_is_found_however_spelt_and_no_other(archive, add):
    names = ["Anna Müller", "Mueller, Anna (123456)", "A. Müller", "Anton Müller", "Johanna Müllers"]
    ids = [add(by(name, "Ben Probe", date=f"202{n}-05-04"))["id"] for n, name in enumerate(names)]
    assert [row["id"] for row in archive("list", "--author", "anna müller").json["campaigns"]] == ids[:3]
    assert "fits several people" in archive("erase", "--author", "Müller", *YES).err
    done = archive("erase", "--author", "Anna Müller", *YES).json
    assert (done["erased"], done["spared"]) == (ids[:2], [ids[2]])
    assert archive("erase", "--author", "Nobody", *YES).json["erased"] == []


@pytest.mark.parametrize("typed", ["Jorg Muller", "123456"])
def test_a_name_without_its_umlauts_or_a_student_number_is_found_but_erases_nothing(archive, add, typed):
    id = add(by("Jörg Müller (123456)"))["id"]
    assert [row["id"] for row in archive("list", "--author", typed).json["campaigns"]] == [id]
    done = archive("erase", "--author", typed, *YES).json
    assert (done["erased"], done["spared"]) == ([], [id])


def test_the_reason_does_not_say_whose_entry_it_was(archive, add):
    id = add(by("Jörg Müller", "Ayşe Yıldız"))["id"]
    reason = "Art. 17: Muller and Yildiz, no. 7654321, from jm4@example.org"
    kept = archive("erase", id, "--reason", reason, "--yes").json["reason"]
    assert kept == "Art. 17: … and …, no. …, from …"


def test_earlier_versions_go_and_later_ones_are_named(archive, add):
    first = add(by("Ana Mustr"))["id"]
    second = add(by("Anna Muster", zero=0.01), "--replaces", first)["id"]
    third = add(by("Ben Probe", zero=0.02), "--replaces", second)["id"]
    done = archive("erase", "--author", "Anna Muster", *YES).json
    assert (done["erased"], done["spared"]) == ([first, second], [third])
    assert [point["id"] for point in archive("trend", "P1").json["series"][0]["points"]] == [third]


def test_work_that_a_withdrawn_entry_replaced_by_mistake_is_spared(archive, add):
    wrong = add(by("Anna Muster", zero=0.01), "--replaces", add(by("Ben Probe"))["id"])["id"]
    archive("withdraw", wrong, "--reason", "a slip")
    for scope in ((), ("--all",)):
        assert archive("erase", wrong, *YES, *scope).json["erased"] == [wrong]


def test_before_spares_the_day_itself_and_dates_the_undated_by_their_adding(archive, add):
    ids = [add(campaign(date))["id"] for date in ("2020-05-03", "2020-05-04", "")]
    assert archive("erase", "--before", "4.5.2020", *YES).json["erased"] == ids[:1]
    assert set(archive("erase", "--before", "9999", *YES).json["erased"]) == set(ids[1:])


@pytest.mark.parametrize("arguments", [
    (), ("abcd", "--author", "A"), ("--author", " "), ("--before", "2020.."), ("--before", "soon"), ("ffff",),
])  # fmt: skip
def test_an_unclear_request_changes_nothing(archive, add, arguments):
    add(by("Anna Muster"))
    before = snapshot("archive")
    assert archive("erase", *arguments, *YES).code == 2 and snapshot("archive") == before


def test_a_name_in_another_text_is_shown_and_erased_even_without_an_entry(archive, add, labreport):
    other = add(by("Ben Probe"))["id"]
    archive("withdraw", other, "--reason", "Pump ran dry, says Anna Muster")
    archive("erase", add(by("Cem Test", date="2021-05-04", group="Dry Pump"))["id"], *YES)
    assert (
        f"{other}.json: Pump ran dry, says …"
        in labreport("archive", "erase", "--author", "Anna Muster", *YES).out
    )
    assert archive("list").json["campaigns"][0]["withdrawn"] == "Pump ran dry, says …"
    assert_sound(archive)


def test_a_name_that_is_also_a_symbol_or_a_speed_changes_no_number(archive, add):
    more = "  constants: {n_max: 2}\nresults: {twice: 'max(n_max, 1) * 3'}"
    text = by("Max Muster", more=more).replace("{number: 1}", "{speeds: {min: 2000, max: 2400}}")
    text = text.replace("P1: 2400", "P1: max")
    assert archive("erase", add(text)["id"], *YES).code == 0
    results = api.evaluate(api.load(next(Path("archive").rglob("protocol.yaml"))))
    assert results.results["twice"].value == 6
    assert archive("trend", "P1").json["series"][0]["speed"] == 2400


def test_a_name_in_the_rig_is_pointed_out(archive, add):
    id = add(by("Anna Muster", rig="Annas rig"))["id"]
    assert archive("erase", id, *YES).json["names_left"] == ["Annas"]


@pytest.mark.parametrize("scope", [(), ("--all",)])
@pytest.mark.parametrize("source", ["backup", "in/SECRETfile.yaml", "report.pdf", "export.eln"])
def test_adding_it_again_asks(archive, marked, answer, source, scope):
    shutil.copytree("archive", "backup")
    shutil.copy(next(Path("archive").rglob("report.pdf")), "report.pdf")
    archive("export", marked, "-o", "export.eln")
    archive("erase", marked, *YES, *scope)
    answer("n\n")
    refused = archive("add", source)
    assert refused.code == 2 and "Add it again" in refused.err and markers_under("archive") == set()
    answer("y\n")
    assert archive("add", source).json["campaigns"][0]["authors"][0] == AUTHOR
    assert archive("add", source).json["campaigns"][0]["status"] == "present"
    assert len(archive("trend", "P1", "--speed", "2400").json["series"][0]["points"]) == 1
    assert_sound(archive)


def test_another_version_of_it_asks_and_another_group_does_not(archive, add):
    id = add(by("Anna Muster"))["id"]
    archive("erase", id, *YES)
    assert add(by("Ben Probe", zero=0.01))["replaces"] == []
    write({"again.yaml": by("Anna Muster", more="# a comment")})
    assert "was erased" in archive("add", "again.yaml").err
    assert archive("add", "again.yaml", "--yes").json["campaigns"][0]["replaces"] == [id]


def test_a_backup_that_was_copied_over_the_archive_is_erased_again(archive, marked):
    shutil.copytree("archive/campaigns", "backup")
    archive("erase", marked, *YES)
    erased = snapshot("archive")
    shutil.copytree("backup", "archive/campaigns", dirs_exist_ok=True)
    assert archive("verify").code == 1
    assert archive("erase", "--author", AUTHOR, *YES).json["erased"] == [marked]
    assert snapshot("archive") == erased


@pytest.mark.parametrize("lost", ["", "data/campaign.json", "data/results.json"])
def test_a_damaged_or_deleted_entry_is_erased_with_all(archive, marked, lost):
    (folder,) = Path("archive/campaigns").iterdir()
    if lost:
        (folder / lost).unlink()
        assert "--all" in archive("erase", "--author", AUTHOR, *YES).err
    else:
        shutil.rmtree(folder)
    assert archive("erase", marked, *YES, "--all").json["erased"] == [marked]
    assert markers_under("archive") == set()
    assert_sound(archive)


def test_the_format_rises_only_with_the_first_erasure(archive, add):
    shutil.copytree(ROOT / "tests/frozen/samples/archive-1", "archive")
    row, marker = add(by("Anna Muster")), Path("archive/labreport-archive.json")
    assert json.loads(marker.read_bytes())["format"] == 1
    assert json.loads(Path(row["path"], "data/campaign.json").read_bytes())["format"] == 1
    before = archive("trend", "P1").json["series"]
    assert len(archive("erase", "--before", "2027", *YES, "--lang", "en").json["erased"]) == 2
    assert json.loads(marker.read_bytes()) == {"format": 2, "language": "de"}
    assert archive("trend", "P1").json["series"] == before
    assert_sound(archive)


@pytest.fixture
def planned(archive, add):
    """The erasure of two versions, of which one is withdrawn."""
    add(by(AUTHOR, group="Secret"))
    archive("withdraw", add(by(AUTHOR, group="Secret", zero=0.01))["id"], "--reason", "SECRETwithdrawal")
    return erasure.prepare(Archive(Path("archive")), erasure.Request("asked", author=AUTHOR))


def test_a_version_that_arrives_during_the_question_stops_the_erasure(add, planned):
    add(by(AUTHOR, date="2021-05-04"))
    with pytest.raises(ProtocolError, match="meanwhile"):
        erasure.carry_out(Archive(Path("archive")), planned)


def test_a_full_disk_leaves_the_old_entries(planned, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    before = snapshot("archive")
    monkeypatch.setattr(store, "write_atomic", full)
    with pytest.raises(OSError, match="No space"):
        erasure.carry_out(Archive(Path("archive")), planned)
    assert snapshot("archive") == before


@pytest.fixture
def open_files(monkeypatch):
    """Refuse what Windows refuses. The set that is returned names the files that another program has open."""
    held, unlink, rmdir, rename, replace = set(), os.unlink, os.rmdir, os.rename, os.replace

    def refuse_if(condition, path):
        if condition:
            raise PermissionError(errno.EACCES, "Access is denied", str(path))

    def removing(remove):
        def call(path, *, dir_fd=None):
            refuse_if(not os.stat(path, dir_fd=dir_fd).st_mode & stat.S_IWUSR, path)
            remove(path, dir_fd=dir_fd)

        return call

    def renaming(source, target):
        refuse_if(Path(target).exists() or held & {it.name for it in Path(source).rglob("*")}, source)
        rename(source, target)

    def replacing(source, target):
        old = Path(target)
        refuse_if(old.exists() and (old.is_dir() or not old.stat().st_mode & stat.S_IWUSR), target)
        replace(source, target)

    calls = {"unlink": removing(unlink), "rmdir": removing(rmdir), "rename": renaming, "replace": replacing}
    for name, call in calls.items():
        monkeypatch.setattr(os, name, call)
    monkeypatch.setattr("labreport.core.files._PAUSES", ())
    return held


def test_files_that_are_read_only_are_erased(archive, planned, open_files):
    for pattern in ("campaigns/*", "campaigns/**/*", "withdrawn/*", "README.txt", "*.json"):
        for path in Path("archive").glob(pattern):
            path.chmod(path.stat().st_mode & ~0o222)
    assert archive("erase", "--author", AUTHOR, *YES).json["erased"] == list(planned.bags)
    assert markers_under("archive") == set()
    assert_sound(archive)


def test_an_open_pdf_is_told_and_the_next_run_finishes(archive, planned, open_files):
    open_files.add("report.pdf")
    stopped = archive("erase", "--author", AUTHOR, *YES)
    assert stopped.code == 2 and "erasure is not finished" in stopped.err
    assert archive("list", "--author", AUTHOR).json["campaigns"] == []
    open_files.clear()
    assert archive("erase", "--author", AUTHOR, *YES).code == 0
    assert markers_under("archive") == set()
    assert_sound(archive)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_kill_at_any_moment_leaves_the_old_entry_or_the_new_one(planned, monkeypatch):
    def erase():
        erasure.carry_out(Archive(place), planned)
        return 0

    monkeypatch.setattr(os, "fsync", os.fstat)  # a kill leaves what the kernel has, flushed or not
    place, old = Path("archive"), snapshot("archive")
    shutil.copytree(place, "before")
    erase()
    new, seen, outcomes = snapshot(place), [], set()
    assert markers_under(place) == set()
    changes = {"write", "flush", "mkdir", "rename", "replace", "unlink", "rmdir"}
    for moment in itertools.count():
        shutil.rmtree(place)
        shutil.copytree("before", place)
        if (code := wait(start(lambda moment=moment: killed_at(moment, erase, changes)))) == 0:
            break
        assert code == -signal.SIGKILL
        if (left := snapshot(place)) in seen:
            continue
        seen.append(left)
        opened = Archive(place)
        assert [finding for finding in verify(opened)[1] if finding.severity == "error"] == []
        assert [it.entry.id for it in opened.campaigns()] == list(planned.bags)
        assert [bag.faults(it.path) for it in opened.bags()] == [[]] * len(opened.bags())
        count = sum(bool(it.entry.erased) for it in opened.campaigns())
        store.finish_interrupted(opened)
        assert snapshot(place) in (old, new)
        outcomes.add((count, snapshot(place) == new))
    assert outcomes == {(0, False), (0, True), (1, True), (2, True)} and len(seen) > 30
