"""Reads ZIP files from strangers within limits on their entries and their unpacked size."""

import contextlib
import io
import unicodedata
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

_UTF8, _ENCRYPTED = 0x800, 0x1
_BOUNDED_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)  # the others ignore the stated size


class ZipError(Exception):
    """The ZIP file, or one member of it, is damaged, encrypted or packed in an unusual way."""


class ZipTooLarge(ZipError):
    """The ZIP file exceeds its `ZipBudget`."""


@dataclass
class ZipBudget:
    """What may still be unpacked. ZIP files within a ZIP file share one budget."""

    entries: int
    size: int  # in bytes


@dataclass(frozen=True)
class ZipMember:
    """A file in an open ZIP file."""

    name: str  # decoded, with `/`; it may be absolute or hold `..`
    _archive: zipfile.ZipFile
    _info: zipfile.ZipInfo

    @property
    def size(self) -> int:
        return self._info.file_size

    @property
    def date_time(self) -> tuple[int, int, int, int, int, int]:
        """When the file was last changed, in local time."""
        return self._info.date_time

    def read(self) -> bytes:
        """Return the content, which is never longer than `size`. Raises `ZipError`."""
        if self._info.flag_bits & _ENCRYPTED or self._info.compress_type not in _BOUNDED_METHODS:
            raise ZipError(self.name)
        try:
            with self._archive.open(self._info) as stream:
                return stream.read(self.size + 1)  # reaching the end checks the checksum
        except Exception:  # zipfile and zlib raise errors of many kinds
            raise ZipError(self.name) from None


@contextlib.contextmanager
def open_zip(source: bytes | Path, budget: ZipBudget, *, folders: bool = False) -> Iterator[list[ZipMember]]:
    """Yield the files of a ZIP file, and take them off the budget. Raises `ZipError` or `ZipTooLarge`.

    The resource forks that macOS adds are left out. With `folders`, those come too; their names end in `/`.
    """
    try:
        archive = zipfile.ZipFile(io.BytesIO(source) if isinstance(source, bytes) else source)
    except Exception:
        raise ZipError from None
    with archive:
        named = (ZipMember(_decoded_name(info), archive, info) for info in archive.infolist())
        wanted = (member for member in named if folders or not member.name.endswith("/"))
        members = [member for member in wanted if "__MACOSX" not in member.name.split("/")]
        size = sum(member.size for member in members)
        if len(members) > budget.entries or size > budget.size:
            raise ZipTooLarge
        budget.entries, budget.size = budget.entries - len(members), budget.size - size
        yield members


def read_zip(source: bytes | Path, budget: ZipBudget) -> dict[str, bytes]:
    """Return all files of a ZIP file by name. Raises `ZipError` or `ZipTooLarge`."""
    with open_zip(source, budget) as members:
        return {member.name: member.read() for member in members}


def _decoded_name(info: zipfile.ZipInfo) -> str:
    """Decode a name. macOS writes UTF-8 without saying so; Windows and Stud.IP write code page 850."""
    name = info.filename
    if not info.flag_bits & _UTF8:
        with contextlib.suppress(UnicodeEncodeError):  # an extra field gave the name in Unicode
            raw = name.encode("cp437")
            try:
                name = raw.decode()
            except UnicodeDecodeError:
                name = raw.decode("cp850")
    return unicodedata.normalize("NFC", name.replace("\\", "/"))
