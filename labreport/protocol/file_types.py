"""What a file among many others is: a protocol, a rig file, a PDF, or the same campaign as another."""

import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from labreport.protocol import limits

if TYPE_CHECKING:
    from labreport.protocol.model import SourceFile

SUFFIXES = (".pdf", ".yaml", ".yml")

_ID_DIGITS = 12
_MEASUREMENTS_KEY = re.compile(rb"(?im)^\W{0,9}(measurements?|messungen)\W?:")
_READINGS_KEY = re.compile(rb"(?im)^\W{0,9}readings\W?:")
_TOP_KEY = re.compile(rb"(?m)^[^\w\s#-]{0,4}(\w+)\W?:")
_ONLY_IN_A_RIG = {b"name", b"pumps", b"valves", b"piping", b"instruments", b"taps", b"constants", b"formulas"}
_RIG_KEY = re.compile(rb"(?im)^\W{0,9}(rig|pumps|piping|valves|instruments)\W?:")


def campaign_id(files: Mapping[str, bytes], main: str) -> str:
    """Return a checksum of the sources, given by path as typed. The protocol's own name does not count."""
    sums = {"" if path == main else path: hashlib.sha256(data).hexdigest() for path, data in files.items()}
    return hashlib.sha256(json.dumps(sorted(sums.items())).encode()).hexdigest()[:_ID_DIGITS]


def text_id(files: "Sequence[SourceFile]") -> str:
    """Return an id that a protocol and its PDF share: images, which the PDF holds scaled, do not count."""
    return campaign_id({file.path: file.data for file in files if file.role != "image"}, files[0].path)


def is_pdf(data: bytes) -> bool:
    return data[:1024].lstrip().startswith(b"%PDF-")


def start_of(path: Path, size: int = limits.TEXT_BYTES) -> bytes:
    """Return a regular file's first bytes; nothing of any other, or of one that cannot be read."""
    try:
        if not path.is_file():
            return b""
        with path.open("rb") as stream:
            return stream.read(min(size, path.stat().st_size))
    except OSError:
        return b""


def has_measurements(text: bytes) -> bool:
    """Tell whether a text is a protocol. One of own tables is, but a rig file with a table is not."""
    text = text.replace(b"\0", b"")
    if _MEASUREMENTS_KEY.search(text):
        return True
    keys = {key.lower() for key in _TOP_KEY.findall(text)}
    is_rig = bool(keys & _ONLY_IN_A_RIG) or keys - {b"format", b"units"} == {b"rig"}
    if is_rig and b"tables" in text:
        return False
    return b"tables" in keys or bool(_READINGS_KEY.search(text))


def is_rig_file(text: bytes) -> bool:
    return bool(_RIG_KEY.search(text.replace(b"\0", b""))) and not has_measurements(text)
