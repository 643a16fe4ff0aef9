"""A stranger's ZIP file, unpacked into a scratch folder within fixed limits."""

import contextlib
import shutil
import zipfile
from dataclasses import dataclass
from pathlib import Path

from labreport.protocol import limits

MOST_ENTRIES, MOST_MEGABYTES = 10_000, 2000  # of a ZIP file and all within it
DEEPEST = 2  # a platform's ZIP file, and the students' own in it

_UTF8, _ENCRYPTED = 0x800, 0x1
_BOUNDED = (
    zipfile.ZIP_STORED,
    zipfile.ZIP_DEFLATED,
)  # other methods unpack without regard to the stated size


class NotUnpacked(Exception):
    """Holds the key of the wording `review.unreadable`."""


@dataclass
class Allowance:
    entries: int = MOST_ENTRIES
    size: int = MOST_MEGABYTES * limits.MEGABYTE


def unpack(file: Path, target: Path, allowance: Allowance) -> list[str]:
    """Return the names of the members that had to be left out. Links become plain files."""
    try:
        with zipfile.ZipFile(file) as archive:
            members = archive.infolist()
            size = sum(member.file_size for member in members)
            if len(members) > allowance.entries or size > allowance.size:
                raise NotUnpacked("zip_limit")
            allowance.entries, allowance.size = allowance.entries - len(members), allowance.size - size
            target.mkdir()
            return [_name(m) for m in members if not m.is_dir() and not _extracted(archive, m, target)]
    except NotUnpacked:
        raise
    except Exception:  # zipfile raises errors of many kinds
        raise NotUnpacked("zip_damaged") from None


def _extracted(archive: zipfile.ZipFile, member: zipfile.ZipInfo, target: Path) -> bool:
    parts = _name(member).split("/")
    if not parts[0] or ".." in parts:
        return False
    if (
        member.flag_bits & _ENCRYPTED
        or member.compress_type not in _BOUNDED
        or member.file_size > limits.TOTAL_BYTES
    ):
        return False
    path, begun = target.joinpath(*parts), False
    try:
        if not path.resolve().is_relative_to(target.resolve()):
            return False
        path.parent.mkdir(parents=True, exist_ok=True)
        with archive.open(member) as source, path.open("xb") as copy:
            begun = True
            shutil.copyfileobj(source, copy)
    except Exception:  # a bad checksum, a name that is taken, a full disk
        if begun:
            path.unlink()
        return False
    return True


def _name(member: zipfile.ZipInfo) -> str:
    """macOS writes UTF-8 without saying so."""
    name = member.filename.replace("\\", "/")
    if not member.flag_bits & _UTF8:
        with contextlib.suppress(UnicodeError):
            return name.encode("cp437").decode()
    return name
