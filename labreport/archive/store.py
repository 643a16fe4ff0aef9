"""Putting a bag into the archive, whole or not at all.

A writer holds a lock that ends with its process. It writes the bag under `.incoming`, enters it in the
register, and moves it to `campaigns` by one rename. Whatever it leaves behind, the next writer finishes
where the register has it, and removes otherwise.
"""

import json
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from labreport.archive import bag
from labreport.archive.entry import FORMAT
from labreport.archive.folder import (
    CAMPAIGNS,
    DRAFT_PREFIX,
    INCOMING,
    LOCK,
    MARKER,
    README,
    REGISTER,
    Archive,
)
from labreport.core.files import write_atomic
from labreport.i18n.locale import LANGUAGES
from labreport.i18n.wording import Wording

PATIENCE = 120  # seconds to wait for another writer


def register_key(name: str) -> str:
    """The checksum of a bag's tag manifest vouches for every file in the bag."""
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
    """Be the archive's only writer, with the folder set up and nothing left half done."""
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
    readme = f"\n{'-' * 78}\n\n".join(Wording(language)("archive.readme") for language in languages)
    absent = {
        n: text.encode() for n, text in ((MARKER, marker), (README, readme)) if n not in archive.names()
    }
    if absent and read_register(archive) is not None:
        _enter(archive, {name: bag.checksum(data) for name, data in absent.items()})
    for name, data in absent.items():
        write_atomic(archive.path / name, data)
    (archive.path / CAMPAIGNS).mkdir(exist_ok=True)
    if read_register(archive) is None:
        bags = (stored.path.name for stored in archive.campaigns())
        paths = {name: archive.path / name for name in (MARKER, README, *map(register_key, bags))}
        _enter(archive, {n: bag.checksum(path.read_bytes()) for n, path in paths.items() if path.is_file()})


def _recover(archive: Archive) -> None:
    for name in archive.names():
        if name.startswith(DRAFT_PREFIX):
            (archive.path / name).unlink()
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
    (archive.path / INCOMING / name).rename(archive.path / CAMPAIGNS / name)
    bag.flush_folder(archive.path / CAMPAIGNS)
