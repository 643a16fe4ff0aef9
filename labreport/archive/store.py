"""Putting a bag into the archive, whole or not at all.

A writer holds a lock that ends with its process. It writes the bag under `.incoming`, enters it in the
register, and moves it to `campaigns` by one rename. Whatever it leaves behind, the next writer finishes
where the register has it, and removes otherwise.

An erasure or a note puts bags and files in the same way, and one write of the register decides it. A file
waits under `.incoming` with its checksum for a name, and beside each bag lies a flag that it replaces others.
"""

import json
import os
import re
import shutil
import stat
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from labreport.archive import bag
from labreport.archive.entry import FIRST_FORMAT, FORMAT, Kept
from labreport.archive.folder import (
    CAMPAIGNS,
    DRAFT_PREFIX,
    GIT_ATTRIBUTES,
    INCOMING,
    LOCK,
    LOGBOOK,
    MARKER,
    README,
    REGISTER,
    WITHDRAWN,
    Archive,
    Withdrawal,
    id_in,
)
from labreport.archive.names import is_portable
from labreport.core.files import retry_rename, write_atomic
from labreport.i18n.locale import LANGUAGES
from labreport.i18n.wording import Wording

PATIENCE = 120  # seconds to wait for another writer
REPLACING, _REPLACED = ".replacing", ".replaced"  # endings under `.incoming`: a flag, and a bag to delete
_NO_CONVERSION = b"# Git must not convert line ends here: that would break every checksum.\n* -text\n"


def register_key(name: str) -> str:
    """Return a bag's line in the register: its tag manifest, which vouches for every file in it."""
    return f"{CAMPAIGNS}/{name}/{bag.TAG_MANIFEST}"


def is_note_file(key: str) -> bool:
    """Whether a line of the register is about an entry of the logbook."""
    return bool(re.fullmatch(rf"{LOGBOOK}/[0-9a-z]+\.json", key))


def read_register(archive: Archive) -> dict[str, str] | None:
    try:
        return bag.parse_manifest((archive.path / REGISTER).read_bytes())
    except FileNotFoundError:
        return None
    except OSError as error:
        raise archive.refusal(archive.path / REGISTER, "unreadable", cause=error.strerror) from error


@contextmanager
def writing_to(archive: Archive) -> Iterator[None]:
    """Lock the archive for writing.

    Be the archive's only writer, with the folder set up and nothing left half done.
    """
    archive.path.mkdir(parents=True, exist_ok=True)
    try:
        with FileLock(archive.path / LOCK, timeout=PATIENCE, mode=0o666):  # keepers may share an archive
            _set_up(archive)
            _recover(archive)
            yield
    except Timeout as error:
        raise archive.refusal(archive.path, "busy", seconds=PATIENCE) from error


def put(archive: Archive, name: str, files: Mapping[str, bytes]) -> Path:
    """Add a bag, within `writing_to`."""
    draft, target = archive.path / INCOMING / name, archive.path / CAMPAIGNS / name
    if target.exists():
        raise archive.refusal(target, "damaged", file=next((f.file for f in bag.faults(target)), name))
    try:
        bag.write(draft, files)
        _enter(archive, {register_key(name): bag.checksum(files[bag.TAG_MANIFEST])})
    except OSError:
        shutil.rmtree(draft, ignore_errors=True)
        raise
    _move_in(archive, name)
    return target


def exchange(archive: Archive, bags: Mapping[str, Mapping[str, bytes]], files: Mapping[str, bytes]) -> None:
    """Put bags in the place of all others with their ids, and write files, within `writing_to`.

    The archive rises to the format that has erased entries and a logbook.
    """
    if archive.marker().get("format") != FORMAT:
        files = {**_own_files(archive, FORMAT), **files}
    drafts = {bag.checksum(data): data for data in files.values()}
    sums = {file: bag.checksum(data) for file, data in files.items()}
    for name, content in bags.items():
        target, key = archive.path / CAMPAIGNS / name, register_key(name)
        sums[key] = bag.checksum(content[bag.TAG_MANIFEST])
        if target.exists() and (bag.faults(target) or bag.compare(archive.path / key, key, sums[key])):
            raise archive.refusal(target, "damaged", file=bag.TAG_MANIFEST)
        drafts |= {f"{name}/{file}": data for file, data in content.items()}
        drafts[name + REPLACING] = b""
    ids, register = set(map(id_in, bags)), read_register(archive) or {}
    others = {key: it for key, it in register.items() if id_in(_bag_name(key)) not in ids}
    try:
        bag.write(archive.path / INCOMING, drafts)
        _write_register(archive, others | sums)
    finally:
        _recover(archive)


def finish_interrupted(archive: Archive) -> None:
    """Finish or remove what a writer has left, if anything."""
    if archive.names(INCOMING) or any(name.startswith(DRAFT_PREFIX) for name in archive.names()):
        with writing_to(archive):
            pass


def registered_name(archive: Archive, id: str) -> str | None:
    """Return the folder's name under which the register knows an entry, so that a lost bag gets it back."""
    names = map(_bag_name, read_register(archive) or {})
    return next((name for name in names if name.endswith(f"_{id}") and is_portable(name, 120)), None)


def withdraw(archive: Archive, withdrawal: Withdrawal) -> Withdrawal:
    """Record that an entry no longer counts. Return the record, which is the first one if there are two."""
    with writing_to(archive):
        if earlier := archive.withdrawals().get(withdrawal.id):
            return earlier
        write_atomic(archive.path / withdrawal.file, withdrawal.dumps())
        bag.flush_folder(archive.path / WITHDRAWN)
        _enter(archive, {withdrawal.file: bag.checksum(withdrawal.dumps())})
    return withdrawal


def adopt(archive: Archive, path: Path) -> None:
    """Enter a bag that was copied in by hand, within `writing_to`."""
    if register_key(path.name) not in (read_register(archive) or {}):
        _enter(archive, {register_key(path.name): bag.checksum((path / bag.TAG_MANIFEST).read_bytes())})


def is_settled(archive: Archive, path: Path) -> bool:
    """Whether a writer would find nothing to do for this bag or for the folder."""
    whole = {MARKER, README} <= set(archive.names()) and not archive.names(INCOMING)
    return whole and register_key(path.name) in (read_register(archive) or {})


def _bag_name(key: str) -> str:
    """Return the folder that a line of the register is about, or "" if it is about no bag."""
    return key.split("/")[1] if key.startswith(f"{CAMPAIGNS}/") else ""


def _own_files(archive: Archive, format: int) -> dict[str, bytes]:
    """Return the marker and the README."""
    own = archive.marker().get("language")
    first = own if own in LANGUAGES else archive.words.language
    marker = json.dumps({"format": format, "language": first}) + "\n"
    languages = sorted(LANGUAGES, key=lambda language: language != first)
    readme = f"\n{'-' * 78}\n\n".join(dict.fromkeys(Wording(it)("archive.readme") for it in languages))
    return {MARKER: marker.encode(), README: readme.encode()}


def _set_up(archive: Archive) -> None:
    """Write what is absent of marker, README and register. The marker makes the folder an archive."""
    has_erased = any(Kept.in_folder(name) < Kept.EVERYTHING for name in archive.names(CAMPAIGNS))
    own = _own_files(archive, FORMAT if has_erased or archive.names(LOGBOOK) else FIRST_FORMAT)
    absent = {name: data for name, data in own.items() if name not in archive.names()}
    if absent and read_register(archive) is not None:
        _enter(archive, {name: bag.checksum(data) for name, data in absent.items()})
    for name, data in absent.items():
        write_atomic(archive.path / name, data)
    if not (archive.path / GIT_ATTRIBUTES).exists():  # the keeper may edit it, so it has no checksum
        write_atomic(archive.path / GIT_ATTRIBUTES, _NO_CONVERSION)
    (archive.path / CAMPAIGNS).mkdir(exist_ok=True)
    if read_register(archive) is None:
        bags = (stored.path.name for stored in archive.campaigns())
        notes = (f"{LOGBOOK}/{name}" for name in archive.names(LOGBOOK))
        paths = {name: archive.path / name for name in (MARKER, README, *map(register_key, bags), *notes)}
        _enter(archive, {n: bag.checksum(path.read_bytes()) for n, path in paths.items() if path.is_file()})


def _recover(archive: Archive) -> None:
    """Finish or remove what an interrupted writer has left."""
    for folder in ("", WITHDRAWN):
        for name in archive.names(folder):
            if name.startswith(DRAFT_PREFIX):
                (archive.path / folder / name).unlink()
    if files := {it.file for it in archive.withdrawals().values()}:
        for file in files - (read_register(archive) or {}).keys():
            _enter(archive, {file: bag.checksum((archive.path / file).read_bytes())})
    register, incoming = read_register(archive) or {}, archive.path / INCOMING
    drafts = archive.names(INCOMING)
    for file in (MARKER, README, *sorted(files), *filter(is_note_file, register)):
        expected = register.get(file, "")
        if expected in drafts and not bag.compare(incoming / expected, file, expected):
            (archive.path / file).parent.mkdir(exist_ok=True)
            _make_writable(archive.path / file)
            retry_rename((incoming / expected).replace, archive.path / file)
            bag.flush_folder((archive.path / file).parent)
    for name in drafts:
        draft, expected = incoming / name, register.get(register_key(name), "")
        whole = not bag.compare(draft / bag.TAG_MANIFEST, name, expected) and not bag.faults(draft)
        if whole and not (archive.path / CAMPAIGNS / name).exists():
            _move_in(archive, name)
    replacing = {name.removesuffix(REPLACING) for name in drafts if name.endswith(REPLACING)}
    arrived = replacing.intersection(archive.names(CAMPAIGNS), map(_bag_name, register))
    try:
        if arrived:
            _move_out_replaced(archive, arrived)
        for path in incoming.glob(f"*{_REPLACED}"):
            shutil.rmtree(path)
    except OSError as error:  # on Windows, a PDF that is open
        raise archive.refusal(error.filename or incoming, "not_deleted", cause=error.strerror) from error
    for name in archive.names(INCOMING):
        if (incoming / name).is_dir():
            shutil.rmtree(incoming / name, ignore_errors=True)
        else:
            (incoming / name).unlink()
    bag.flush_folder(incoming)


def _move_out_replaced(archive: Archive, names: set[str]) -> None:
    """Move out every other bag with the id of one of these, and drop what file managers remember of it."""
    folder, ids = archive.path / CAMPAIGNS, set(map(id_in, names))
    stated = {it.path.name: it.entry.id for it in archive.bags()}
    for name in archive.names(CAMPAIGNS):
        if name not in names and stated.get(name, id_in(name)) in ids:
            _make_writable(folder / name)
            retry_rename((folder / name).rename, archive.path / INCOMING / (os.urandom(6).hex() + _REPLACED))
    for path in (*folder.iterdir(), *archive.path.iterdir()):
        if bag.is_system_file(path.name) and path.is_file():
            _make_writable(path)
            path.unlink()
    bag.flush_folder(folder)


def _make_writable(path: Path) -> None:
    """Lift the write protection of a file or a whole folder. Windows deletes no read-only file."""
    for part in (path, *path.rglob("*")):
        with suppress(OSError):  # another keeper's file may be writable as it is
            if not part.is_symlink():
                part.chmod(part.stat().st_mode | stat.S_IWUSR)


def _enter(archive: Archive, sums: Mapping[str, str]) -> None:
    _write_register(archive, {**(read_register(archive) or {}), **sums})


def _write_register(archive: Archive, sums: Mapping[str, str]) -> None:
    write_atomic(archive.path / REGISTER, bag.manifest(sums))
    bag.flush_folder(archive.path)


def _move_in(archive: Archive, name: str) -> None:
    retry_rename((archive.path / INCOMING / name).rename, archive.path / CAMPAIGNS / name)
    bag.flush_folder(archive.path / CAMPAIGNS)
