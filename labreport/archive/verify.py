"""Finding every changed, missing or extra file of an archive."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from labreport.archive import bag
from labreport.archive.entry import CAMPAIGN
from labreport.archive.folder import (
    CAMPAIGNS,
    DRAFT_PREFIX,
    INCOMING,
    MARKER,
    OWN_NAMES,
    README,
    REGISTER,
    Archive,
)
from labreport.archive.store import read_register, register_key
from labreport.core.errors import Location
from labreport.core.findings import Finding, by_severity

_NOTES = {"interrupted": "add-interrupted", "no_register": "no-register"}

Seen = tuple[str, Path]  # the key of a sentence, and the place it is about


def verify(archive: Archive) -> tuple[int, list[Finding]]:
    """Return the number of bags, and the findings."""
    # In this order, a writer at work cannot make a bag look missing or stray.
    before = read_register(archive)
    drafts, names = archive.names(INCOMING), archive.names(CAMPAIGNS)
    register = read_register(archive)
    seen = [
        *_top_level(archive, register),
        *_missing_bags(archive, before or {}, {*drafts, *names}),
        *(fault for name in names for fault in _bag(archive, name, register)),
        *(("interrupted", archive.path / INCOMING / name) for name in drafts),
    ]
    findings = [
        Finding(
            _NOTES.get(key, "archive-damaged"), archive.words(f"archive.fault.{key}"), Location(_text(path))
        )
        for key, path in seen
    ]
    bags = sum((archive.path / CAMPAIGNS / name).is_dir() for name in names)
    return bags, by_severity(findings)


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
        yield "missing_bag", archive.path / key.removesuffix(f"/{bag.TAG_MANIFEST}")


def _bag(archive: Archive, name: str, register: Mapping[str, str] | None) -> Iterator[Seen]:
    path = archive.path / CAMPAIGNS / name
    expected = (register or {}).get(register_key(name))
    if not path.is_dir() or not (expected or (path / bag.DECLARATION).exists() or (path / CAMPAIGN).exists()):
        yield "extra", path
        return
    faults = bag.faults(path)
    yield from ((fault.kind, path / fault.file) for fault in faults)
    if register is not None and expected is None:
        yield "stray_bag", path
    elif expected and not faults and bag.compare(path / bag.TAG_MANIFEST, name, expected):
        yield "other_bag", path
    elif not faults and archive.open(path) is None:
        yield "changed", path / CAMPAIGN


def _text(path: Path) -> str:
    """A stray file's name may be in any encoding."""
    return str(path).encode(errors="replace").decode()
