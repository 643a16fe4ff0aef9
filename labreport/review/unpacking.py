"""Unpacks a stranger's ZIP file into a scratch folder, within fixed limits."""

import contextlib
import os
import re
import time
from pathlib import Path

from labreport.core.zips import ZipBudget, ZipError, ZipMember, open_zip
from labreport.protocol import limits

MOST_ENTRIES, MOST_MEGABYTES = 10_000, 2000  # of a ZIP file and all within it
DEEPEST = 2  # a platform's ZIP file, and the students' own in it

_IS_WINDOWS = os.name == "nt"
_FORBIDDEN_ON_WINDOWS = re.compile(r'[\x00-\x1f<>:"|?*]|[. ]\Z')
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\.|\Z)", re.IGNORECASE)


def full_budget() -> ZipBudget:
    return ZipBudget(MOST_ENTRIES, MOST_MEGABYTES * limits.MEGABYTE)


def unpack(file: Path, target: Path, budget: ZipBudget) -> list[str]:
    """Unpack into the new folder `target`, and return the names of the files that had to be left out.

    Links become plain files. Raises `ZipError` or `ZipTooLarge`.
    """
    with open_zip(file, budget, folders=True) as members:
        target.mkdir()
        return [it.name for it in members if not _extract(it, target) and not it.name.endswith("/")]


def _extract(member: ZipMember, target: Path) -> bool:
    """Write one member below `target`, and return whether that worked."""
    parts = member.name.split("/")
    if not parts[0] or ".." in parts or member.size > limits.TOTAL_BYTES:
        return False
    path = target.joinpath(*(map(_windows_name, parts) if _IS_WINDOWS else parts))
    try:
        if not path.resolve().is_relative_to(target.resolve()):
            return False
        if member.name.endswith("/"):
            path.mkdir(parents=True, exist_ok=True)
        else:
            _write_new(path, member.read())
    except (ZipError, OSError, ValueError):  # a bad checksum, a name that is taken, a full disk
        return False
    with contextlib.suppress(OSError, OverflowError, ValueError):
        changed = time.mktime((*member.date_time, 0, 0, -1))
        os.utime(path, (changed, changed))
    return True


def _windows_name(name: str) -> str:
    """Return a name that Windows can store. It would put what follows a colon into a hidden stream."""
    plain = name if name == "." else _FORBIDDEN_ON_WINDOWS.sub("_", name)
    return f"_{plain}" if _WINDOWS_DEVICE.match(plain) else plain


def _write_new(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    stream = path.open("xb")
    try:
        with stream:
            stream.write(data)
    except OSError:
        path.unlink()
        raise
