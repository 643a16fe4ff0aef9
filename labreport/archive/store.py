"""Putting a bag into the archive, whole or not at all.

A writer holds a lock that ends with its process. It writes the bag under `.incoming`, enters it in the
register, and moves it to `campaigns` by one rename. Whatever it leaves behind, the next writer finishes
where the register has it, and removes otherwise.
"""

import json
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path

from filelock import FileLock, Timeout

from labreport.archive import bag
from labreport.archive.entry import FORMAT
from labreport.archive.folder import (
    CAMPAIGNS,
    DRAFT_PREFIX,
    GIT_ATTRIBUTES,
    INCOMING,
    LOCK,
    MARKER,
    README,
    REGISTER,
    WITHDRAWN,
    Archive,
    Withdrawal,
)
from labreport.archive.names import is_portable
from labreport.core.files import retry_rename, write_atomic
from labreport.i18n.locale import LANGUAGES
from labreport.i18n.wording import Wording

PATIENCE = 120  # seconds to wait for another writer
_NO_CONVERSION = b"# Git must not convert line ends here: that would break every checksum.\n* -text\n"


def register_key(name: str) -> str:
    """Return a bag's line in the register: its tag manifest, which vouches for every file in it."""
    return f"{CAMPAIGNS}/{name}/{bag.TAG_MANIFEST}"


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


def registered_name(archive: Archive, id: str) -> str | None:
    """Return the folder's name under which the register knows an entry, so that a lost bag gets it back."""
    names = (key.split("/")[1] for key in read_register(archive) or {} if key.startswith(f"{CAMPAIGNS}/"))
    return next((name for name in names if name.endswith(f"_{id}") and is_portable(name, 120)), None)


def withdraw(archive: Archive, withdrawal: Withdrawal) -> Withdrawal:
    """Record that an entry no longer counts. Return the record, which is the first one if there are two."""
    with writing_to(archive):
        if earlier := archive.withdrawals().get(withdrawal.id):
            return earlier
        text = json.dumps({"format": FORMAT, **asdict(withdrawal)}, ensure_ascii=False, indent=1) + "\n"
        write_atomic(archive.path / withdrawal.file, text.encode(errors="replace"))
        bag.flush_folder(archive.path / WITHDRAWN)
        _enter(archive, {withdrawal.file: bag.checksum(text.encode(errors="replace"))})
    return withdrawal


def adopt(archive: Archive, path: Path) -> None:
    """Enter a bag that was copied in by hand, within `writing_to`."""
    if register_key(path.name) not in (read_register(archive) or {}):
        _enter(archive, {register_key(path.name): bag.checksum((path / bag.TAG_MANIFEST).read_bytes())})


def is_settled(archive: Archive, path: Path) -> bool:
    """Whether a writer would find nothing to do for this bag or for the folder."""
    whole = {MARKER, README} <= set(archive.names()) and not archive.names(INCOMING)
    return whole and register_key(path.name) in (read_register(archive) or {})


def _set_up(archive: Archive) -> None:
    """Write what is absent of marker, README and register. The marker makes the folder an archive."""
    marker = json.dumps({"format": FORMAT, "language": archive.words.language}) + "\n"
    languages = sorted(LANGUAGES, key=lambda language: language != archive.words.language)
    readme = f"\n{'-' * 78}\n\n".join(dict.fromkeys(Wording(it)("archive.readme") for it in languages))
    absent = {
        n: text.encode() for n, text in ((MARKER, marker), (README, readme)) if n not in archive.names()
    }
    if absent and read_register(archive) is not None:
        _enter(archive, {name: bag.checksum(data) for name, data in absent.items()})
    for name, data in absent.items():
        write_atomic(archive.path / name, data)
    if not (archive.path / GIT_ATTRIBUTES).exists():  # the keeper may edit it, so it has no checksum
        write_atomic(archive.path / GIT_ATTRIBUTES, _NO_CONVERSION)
    (archive.path / CAMPAIGNS).mkdir(exist_ok=True)
    if read_register(archive) is None:
        bags = (stored.path.name for stored in archive.campaigns())
        paths = {name: archive.path / name for name in (MARKER, README, *map(register_key, bags))}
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
    for name in archive.names(INCOMING):
        draft = archive.path / INCOMING / name
        expected = (read_register(archive) or {}).get(register_key(name), "")
        whole = not bag.compare(draft / bag.TAG_MANIFEST, name, expected) and not bag.faults(draft)
        if whole and not (archive.path / CAMPAIGNS / name).exists():
            _move_in(archive, name)
        else:
            shutil.rmtree(draft, ignore_errors=True)


def _enter(archive: Archive, sums: Mapping[str, str]) -> None:
    write_atomic(archive.path / REGISTER, bag.manifest({**(read_register(archive) or {}), **sums}))
    bag.flush_folder(archive.path)


def _move_in(archive: Archive, name: str) -> None:
    retry_rename((archive.path / INCOMING / name).rename, archive.path / CAMPAIGNS / name)
    bag.flush_folder(archive.path / CAMPAIGNS)
