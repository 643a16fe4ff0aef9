"""A kill, a full disk and several writers, each in real processes or at every step."""

import errno
import itertools
import os
import shutil
import signal
import sys
from pathlib import Path

import bagit
import pytest
from filelock import FileLock

from labreport.archive import Archive, bag, deposit, store
from labreport.archive.verify import verify
from labreport.core import files
from tests.archive.simulation import campaign
from tests.archive.support import snapshot, write
from tests.support import evaluated

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
PLACE = Path("archive")
DISK_CALLS = {"open", "write", "flush", "fsync", "mkdir", "rename", "replace", "unlink", "rmdir", "flock"}


@pytest.fixture(scope="module")
def adders():
    """Functions that add a campaign each; the evaluation is done beforehand."""

    def adder(results):
        id = deposit.campaign_id(*deposit.sources_of(results.protocol))
        pack = deposit._packer(results, b"%PDF-1.7\n", (), id, "passed")
        return lambda: deposit._once(Archive(PLACE, may_be_new=True), id, lambda: pack)

    return [adder(evaluated(campaign(f"{2020 + year}-05-04"))) for year in range(6)]


@pytest.fixture(autouse=True)
def _in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def start(work):
    """Run `work` in a process of its own, whose exit code is its result."""
    if pid := os.fork():
        return pid
    try:
        os._exit(int(work()))
    finally:
        os._exit(99)


def wait(pid):
    return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])


def killed_at(moment, work, calls=DISK_CALLS):
    """Send SIGKILL after the n-th call that can change the disk; between two of them nothing does."""
    count = itertools.count()

    def watch(frame, event, function):
        touches = (
            event == "c_return" and function.__name__ in calls and not isinstance(function.__self__, str)
        )
        if touches and next(count) == moment:
            os.kill(os.getpid(), signal.SIGKILL)

    sys.setprofile(watch)
    work()
    return 0


def assert_sound(count):
    for path in (PLACE / "campaigns").iterdir():
        bagit.Bag(str(path)).validate()
    assert verify(Archive(PLACE)) == (count, [])


@pytest.mark.parametrize("earlier", [0, 1])
def test_a_kill_at_any_moment_loses_nothing(adders, earlier, monkeypatch):
    monkeypatch.setattr(os, "fsync", os.fstat)  # a kill leaves what the kernel has, flushed or not
    if earlier:
        adders[0]()
    PLACE.mkdir(exist_ok=True)
    shutil.copytree(PLACE, "before")
    kept, outcomes = snapshot("before/campaigns"), set()
    for moment in itertools.count():
        shutil.rmtree(PLACE)
        shutil.copytree("before", PLACE)
        if (code := wait(start(lambda moment=moment: killed_at(moment, adders[1])))) == 0:
            break
        assert code == -signal.SIGKILL and kept.items() <= snapshot(PLACE / "campaigns").items()
        opened = Archive(PLACE, may_be_new=True)
        assert [finding for finding in verify(opened)[1] if finding.severity == "error"] == []
        outcomes.add((len(opened.campaigns()) - earlier, adders[1]().is_new))
        assert_sound(earlier + 1)
    # Killed before the register had it, between register and rename, and after the rename.
    assert outcomes == {(0, True), (0, False), (1, False)} and moment > 40


def test_a_bag_is_on_the_disk_before_it_is_moved_in(adders, monkeypatch):
    flushed, unflushed, rename = set(), [], Path.rename
    monkeypatch.setattr(os, "fsync", lambda descriptor: flushed.add(os.fstat(descriptor).st_ino))

    def checked_rename(draft, target):
        paths = (draft, *draft.rglob("*"), PLACE / "register-sha256.txt")
        unflushed.append([path for path in paths if path.stat().st_ino not in flushed])
        rename(draft, target)

    monkeypatch.setattr(Path, "rename", checked_rename)
    adders[0]()
    assert unflushed == [[]]


@pytest.mark.parametrize("earlier", [0, 1])
def test_a_disk_that_fills_at_any_step_loses_nothing(adders, earlier, monkeypatch):
    for room in itertools.count():
        shutil.rmtree(PLACE, ignore_errors=True)
        kept = adders[0]() and snapshot(PLACE / "campaigns") if earlier else {}
        with monkeypatch.context() as patch:
            fill_disk(patch, room)
            try:
                adders[1]()
                break
            except OSError as error:
                assert error.errno == errno.ENOSPC
        assert snapshot(PLACE / "campaigns") == kept
        assert all(finding.severity == "note" for finding in verify(Archive(PLACE, may_be_new=True))[1])
        adders[1]()
        assert_sound(earlier + 1)
    assert room > 15


def fill_disk(patch, room):
    """Let so many calls that need space succeed, and no later one."""
    count = itertools.count()

    def limited(function):
        def call(*arguments, **options):
            if next(count) >= room:
                raise OSError(errno.ENOSPC, "No space left on device")
            return function(*arguments, **options)

        return call

    patch.setattr(bag, "flush_folder", lambda folder: None)
    patch.setattr(files.os, "fsync", limited(os.fstat))
    for name in ("mkdir", "rename", "replace"):
        patch.setattr(os, name, limited(getattr(os, name)))


def test_a_write_that_the_system_cuts_short_is_told_and_leaves_the_archive_as_it_was(archive, add):
    import resource

    add(campaign())
    write({"next.yaml": campaign("2021-05-04")})
    before = snapshot(PLACE)

    def with_little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (3000, 3000))
        done = archive("add", "next.yaml")
        return done.code if "disk is full" in done.err else 98

    assert wait(start(with_little_room)) == 2
    assert snapshot(PLACE) == before


def test_writers_at_once_add_each_campaign_once_and_a_reader_sees_no_damage(adders):
    gate, opener = os.pipe()

    def writer(order):
        os.read(gate, 1)
        return sum(adder().is_new for adder in order)

    def reader():
        os.read(gate, 1)
        findings = (f for _ in range(60) for f in verify(Archive(PLACE, may_be_new=True))[1])
        return sum(finding.severity == "error" for finding in findings)

    orders = (adders, adders, adders[::-1], adders[3:] + adders[:3])
    writers, watcher = [start(lambda order=order: writer(order)) for order in orders], start(reader)
    os.write(opener, b"12345")
    assert sum(map(wait, writers)) == len(adders) and wait(watcher) == 0
    assert_sound(len(adders))


def test_a_writer_that_never_ends_is_told(archive, add, monkeypatch):
    add(campaign())
    write({"next.yaml": campaign("2021-05-04")})
    monkeypatch.setattr(store, "PATIENCE", 0.05)
    with FileLock(PLACE / ".lock"):
        assert "Another program" in archive("add", "next.yaml").err
        assert len(archive("list").json["campaigns"]) == 1
