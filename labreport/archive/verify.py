"""Finding every changed, missing or extra file of an archive."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from labreport.archive import bag
from labreport.archive.entry import CAMPAIGN
from labreport.archive.folder import (
    CAMPAIGNS,
    DRAFT_PREFIX,
    INCOMING,
    LOGBOOK,
    MARKER,
    OWN_NAMES,
    README,
    REGISTER,
    WITHDRAWN,
    Archive,
    id_in,
)
from labreport.archive.store import REPLACING, is_note_file, read_register, register_key
from labreport.core.errors import Location
from labreport.core.findings import Finding, by_severity

_NOTES = {"interrupted": "add-interrupted", "no_register": "no-register", "system_file": "system-file"}

Seen = tuple[str, Path]  # the key of a sentence, and the place it is about


def verify(archive: Archive) -> tuple[int, list[Finding]]:
    """Return the number of bags, and the findings."""
    # In this order, a writer at work cannot make a bag look missing or stray.
    before = read_register(archive)
    drafts, names = archive.names(INCOMING), archive.names(CAMPAIGNS)
    notes = archive.names(LOGBOOK)
    register = read_register(archive)
    seen = [
        *_top_level(archive, register),
        *_withdrawals(archive, register or {}),
        *_notes(archive, notes, register),
        *_missing_bags(archive, before or {}, {*drafts, *names}),
        *(fault for name in names for fault in _bag(archive, name, register)),
        *(("interrupted", archive.path / INCOMING / name) for name in drafts),
    ]
    unfinished = _unfinished(archive, register or {}, drafts)
    seen = [(key, path) for key, path in seen if path not in unfinished]
    findings = [
        Finding(
            _NOTES.get(key, "archive-damaged"), archive.words(f"archive.fault.{key}"), Location(_text(path))
        )
        for key, path in seen
    ]
    bags = sum((archive.path / CAMPAIGNS / name).is_dir() for name in names)
    return bags, by_severity(findings)


def _unfinished(archive: Archive, register: Mapping[str, str], drafts: list[str]) -> set[Path]:
    """Return the files and bags that an interrupted writer has yet to exchange. The register is ahead."""
    files = {archive.path / file for file, expected in register.items() if expected in drafts}
    ids = {id_in(name.removesuffix(REPLACING)) for name in drafts if name.endswith(REPLACING)}
    bags = (name for name in archive.names(CAMPAIGNS) if register_key(name) not in register)
    return files | {archive.path / CAMPAIGNS / name for name in bags if id_in(name) in ids}


def _top_level(archive: Archive, register: Mapping[str, str] | None) -> Iterator[Seen]:
    for name in archive.names():
        if name not in OWN_NAMES:
            yield "interrupted" if name.startswith(DRAFT_PREFIX) else "extra", archive.path / name
    if register is None:
        yield "no_register", archive.path / REGISTER
        return
    lines = (archive.path / REGISTER).read_bytes().splitlines()
    own = {name: register[name] for name in (MARKER, README) if name in register}
    if len(own) < 2 or any(line.strip() and not bag.parse_manifest(line) for line in lines):
        yield "register", archive.path / REGISTER
    for name, expected in own.items():
        if fault := bag.compare(archive.path / name, name, expected):
            yield fault.kind, archive.path / name


def _missing_bags(archive: Archive, register: Mapping[str, str], names: set[str]) -> Iterator[Seen]:
    for key in sorted(register.keys() - {MARKER, README, *map(register_key, names)}):
        if not (key.startswith(f"{WITHDRAWN}/") or is_note_file(key)):
            yield "missing_bag", archive.path / key.removesuffix(f"/{bag.TAG_MANIFEST}")


def _withdrawals(archive: Archive, register: Mapping[str, str]) -> Iterator[Seen]:
    """Check the withdrawals against the register.

    A withdrawal is written before it is entered, so one that the register lacks is unfinished.
    """
    written = {withdrawal.file for withdrawal in archive.withdrawals().values()}
    for file in (f"{WITHDRAWN}/{name}" for name in archive.names(WITHDRAWN)):
        if file not in register:
            is_unfinished = file in written or file.startswith(f"{WITHDRAWN}/{DRAFT_PREFIX}")
            yield "interrupted" if is_unfinished else "extra", archive.path / file
    for file, expected in register.items():
        if file.startswith(f"{WITHDRAWN}/") and (fault := bag.compare(archive.path / file, file, expected)):
            yield fault.kind, archive.path / file


def _notes(archive: Archive, names: list[str], register: Mapping[str, str] | None) -> Iterator[Seen]:
    if register is None:
        return
    files = (f"{LOGBOOK}/{name}" for name in names)
    yield from (("extra", archive.path / file) for file in files if file not in register)
    for file in filter(is_note_file, register):
        if fault := bag.compare(archive.path / file, file, register[file]):
            yield "note", archive.path / fault.file


def _bag(archive: Archive, name: str, register: Mapping[str, str] | None) -> Iterator[Seen]:
    path = archive.path / CAMPAIGNS / name
    expected = (register or {}).get(register_key(name))
    if not path.is_dir() or not (expected or (path / bag.DECLARATION).exists() or (path / CAMPAIGN).exists()):
        yield "extra", path
        return
    faults = bag.faults(path)
    yield from ((fault.kind, path / fault.file) for fault in faults)
    yield from (("system_file", path / file) for file in bag.system_files(path))
    if register is not None and expected is None:
        yield "stray_bag", path
    elif expected and not faults and bag.compare(path / bag.TAG_MANIFEST, name, expected):
        yield "other_bag", path
    elif not faults and archive.open(path) is None:
        yield "changed", path / CAMPAIGN


def _text(path: Path) -> str:
    """Return a path as text, whatever its encoding."""
    return str(path).encode(errors="replace").decode()
