"""BagIt 1.0 bags (RFC 8493): making one, writing it durably, and finding its faults.

The `bagit` library neither flushes a bag to disk nor notices an extra tag file. The tests validate with it.
"""

import contextlib
import hashlib
import os
import re
import unicodedata
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Literal, NamedTuple

DECLARATION, INFO = "bagit.txt", "bag-info.txt"
MANIFEST, TAG_MANIFEST = "manifest-sha256.txt", "tagmanifest-sha256.txt"
_LINE = re.compile(r"([0-9a-f]{64})  ([^\0\r]+)")
# What file managers put into any folder that they show.
_SYSTEM_FILE = re.compile(r"\.DS_Store|\._.*|Thumbs\.db|ehthumbs\.db|desktop\.ini|\.directory", re.IGNORECASE)


class BagFault(NamedTuple):
    kind: Literal["changed", "missing", "extra", "unreadable"]
    file: str


def is_system_file(path: str) -> bool:
    return bool(_SYSTEM_FILE.fullmatch(path.rpartition("/")[2]))


def checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def manifest(sums: Mapping[str, str]) -> bytes:
    """Return the lines that `sha256sum -c` reads."""
    return "".join(f"{sums[path]}  {path}\n" for path in sorted(sums)).encode()


def parse_manifest(data: bytes) -> dict[str, str]:
    """Return path to checksum, from the lines that can be read."""
    lines = map(_LINE.fullmatch, re.split(r"\r?\n", data.decode(errors="replace")))
    return {line[2]: line[1] for line in lines if line}


def build_bag(payload: Mapping[str, bytes], info: Mapping[str, str]) -> dict[str, bytes]:
    """Return all files of a bag. The payload's paths begin with `data/`; empty tags are left out."""
    tags = {**info, "Payload-Oxum": f"{sum(map(len, payload.values()))}.{len(payload)}"}
    lines = (f"{name}: {' '.join(text.split())}\n" for name, text in tags.items() if text.strip())
    files = {
        DECLARATION: b"BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n",
        INFO: "".join(lines).encode(errors="replace"),
        MANIFEST: manifest({path: checksum(data) for path, data in payload.items()}),
    }
    return {**payload, **files, TAG_MANIFEST: manifest({n: checksum(data) for n, data in files.items()})}


def write(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write a new folder, and return once it is on the disk."""
    for name, data in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
    for parent in {parent for name in files for parent in Path(name).parents}:
        flush_folder(folder / parent)
    flush_folder(folder.parent)


def flush_folder(folder: Path) -> None:
    """Make a folder's entries outlast a power cut. Windows and some network shares have no such call."""
    with contextlib.suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def contents(folder: Path) -> dict[str, Path]:
    """Return a bag's files and links, by their names as a manifest spells them, without system files."""
    found = _everything(folder)
    return {name: found[name] for name in found.keys() - _unlisted_system_files(found)}


def system_files(folder: Path) -> list[str]:
    """Return what file managers have left in a bag."""
    return sorted(_unlisted_system_files(_everything(folder)))


def _unlisted_system_files(present: Mapping[str, Path]) -> set[str]:
    names = set(filter(is_system_file, present))
    return names and names - parse_manifest(_bytes(present.get(MANIFEST)) or b"").keys()


def _everything(folder: Path) -> dict[str, Path]:
    found: dict[str, Path] = {}
    for path in _walk(folder):
        name = path.relative_to(folder).as_posix()
        composed = unicodedata.normalize("NFC", name)  # macOS may hand back `ü` as `u` and two dots
        twin = composed != name and (folder / composed).exists() and not path.samefile(folder / composed)
        found[name if twin else composed] = path
    return found


def _walk(folder: Path) -> Iterator[Path]:
    for parent, folders, files in os.walk(folder):
        links = [name for name in folders if Path(parent, name).is_symlink()]
        yield from (Path(parent, name) for name in (*files, *links))


def faults(folder: Path) -> list[BagFault]:
    """Compare a bag with its manifests. A manifest that is itself at fault blames no other file."""
    present = contents(folder)
    tags = {name: path for name, path in present.items() if not name.startswith("data/")}
    payload = {name: path for name, path in present.items() if name not in tags}
    found = _tag_faults(tags)
    listed = _bytes(tags.get(MANIFEST))
    if listed is not None and all(fault.file != MANIFEST for fault in found):
        found += _compared(parse_manifest(listed), payload)
    return found


def _tag_faults(tags: dict[str, Path]) -> list[BagFault]:
    data = _bytes(tags.pop(TAG_MANIFEST, None))
    if data is None:
        return [BagFault("missing", TAG_MANIFEST)]
    sums = parse_manifest(data)
    if manifest(sums) != data or not {DECLARATION, INFO, MANIFEST} <= set(sums):
        return [BagFault("changed", TAG_MANIFEST)]
    return _compared(sums, tags)


def _compared(sums: Mapping[str, str], present: Mapping[str, Path]) -> list[BagFault]:
    found = [compare(present.get(name), name, expected) for name, expected in sums.items()]
    return [*filter(None, found), *(BagFault("extra", name) for name in sorted(present.keys() - sums.keys()))]


def compare(path: Path | None, name: str, expected: str) -> BagFault | None:
    """Return what is wrong with one file, if anything."""
    try:
        if path is None or not os.path.lexists(path):
            return BagFault("missing", name)
        if path.is_symlink() or not path.is_file():
            return BagFault("changed", name)
        with path.open("rb") as stream:
            same = hashlib.file_digest(stream, "sha256").hexdigest() == expected
    except OSError:
        return BagFault("unreadable", name)
    return None if same else BagFault("changed", name)


def _bytes(path: Path | None) -> bytes | None:
    try:
        return path.read_bytes() if path and path.is_file() and not path.is_symlink() else None
    except OSError:
        return None
