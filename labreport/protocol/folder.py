"""Where a protocol's files come from. No path leads out of the protocol's folder."""

import os
import posixpath
import re
import stat
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from pathlib import Path

from labreport.core.errors import Location
from labreport.protocol import limits
from labreport.protocol.input_error import InputError, closest

_URL = re.compile(r"[a-z][a-z0-9+.-]+:(//|.*,)|www\.|file:", re.IGNORECASE)
_ABSOLUTE = re.compile(r"/|~/|[A-Za-z]:")


def joined(base: str, typed: str, at: Location) -> str:
    """Return a typed path relative to the protocol's folder, with `/`.

    >>> joined("..", r".\\photos\\rig.jpg", Location("protocol.yaml"))
    '../photos/rig.jpg'
    """
    path = typed.strip().replace("\\", "/")
    if _URL.match(path):
        raise InputError(at, "url", path=typed)
    if _ABSOLUTE.match(path):
        raise InputError(at, "outside", path=typed)
    return posixpath.normpath(posixpath.join(base, path))


class Folder(ABC):
    def read(self, path: str, at: Location, limit: int, base: str | None) -> bytes:
        """Return a file in or below the protocol's folder or `base`; with no base, also one above."""
        if base is not None and _leaves(path, "") and _leaves(path, base):
            raise InputError(at, "outside", path=path)
        data = self._fetch(path, at, limit, base)
        if len(data) > limit:
            raise InputError(at, "too_large", path=path, limit=limit // limits.MEGABYTE)
        return data

    @abstractmethod
    def shown(self, path: str) -> str:
        """Return the file's name in messages."""

    @abstractmethod
    def _fetch(self, path: str, at: Location, limit: int, base: str | None) -> bytes: ...


class InMemoryFolder(Folder):
    """Files by their path. The protocol lies in the folder `home`."""

    def __init__(self, files: Mapping[str, bytes], home: str = "") -> None:
        self._files = {_composed(posixpath.normpath(path)): data for path, data in files.items()}
        self._home = home

    def shown(self, path: str) -> str:
        return posixpath.normpath(posixpath.join(self._home, path))

    def _fetch(self, path: str, at: Location, limit: int, base: str | None) -> bytes:
        name = _composed(self.shown(path))
        if name not in self._files:
            raise InputError(at, "missing_file", closest(name, self._files), path=path)
        return self._files[name]


class DiskFolder(Folder):
    """The folder `home`. Nothing is read outside `root`. `on_read` hears of each file before it is tried."""

    def __init__(
        self, home: Path, root: Path | None = None, on_read: Callable[[Path], None] | None = None
    ) -> None:
        self._home, self._root, self._on_read = home, root and _real(root), on_read

    def shown(self, path: str) -> str:
        return os.path.normpath(self._home / path)

    def _fetch(self, path: str, at: Location, limit: int, base: str | None) -> bytes:
        if self._on_read:
            self._on_read(self._home / path)
        try:
            return read_file(self._confined(path, at, base), at, limit, path)
        except (FileNotFoundError, NotADirectoryError, ValueError):
            raise InputError(at, "missing_file", self._similar(path), path=path) from None

    def _confined(self, path: str, at: Location, base: str | None) -> Path:
        """Follow links, and make sure that they end where the file may lie."""
        home = _real(self._home)
        file = _real(next((f for f in _spellings(home, path) if os.path.lexists(f)), home / path))
        # A rig file may lie as far up as its path says, but no link may take it further.
        above = "../" * path.split("/").count("..") if base is None else base
        inside = file.is_relative_to(home) or file.is_relative_to(_real(home / above))
        if not inside or (self._root and not file.is_relative_to(self._root)):
            raise InputError(at, "outside", path=path)
        return file

    def _similar(self, path: str) -> str | None:
        folder, name = posixpath.split(path)
        try:
            guess = closest(name, (entry.name for entry in (self._home / folder).iterdir()))
        except (OSError, ValueError):
            return None
        return guess and posixpath.join(folder, guess)


class OverlaidFolder(DiskFolder):
    """A folder on disk, with some files in memory that go before its own."""

    def __init__(self, files: Mapping[str, bytes], home: Path, root: Path | None) -> None:
        super().__init__(home, root)
        self._files = files

    def shown(self, path: str) -> str:
        return path if path in self._files else super().shown(path)

    def _fetch(self, path: str, at: Location, limit: int, base: str | None) -> bytes:
        return self._files[path] if path in self._files else super()._fetch(path, at, limit, base)


def read_file(file: Path, at: Location, limit: int, path: str) -> bytes:
    """Read a regular file, up to one byte more than the limit."""
    try:
        if not stat.S_ISREG(file.stat().st_mode):
            raise InputError(at, "not_a_file", path=path)
        with file.open("rb") as stream:
            return stream.read(min(limit, file.stat().st_size) + 1)
    except (FileNotFoundError, NotADirectoryError):
        raise
    except OSError as error:
        raise InputError(at, "unreadable", path=path, cause=error.strerror) from None


def _leaves(path: str, folder: str) -> bool:
    prefix = f"{folder}/" if folder else ""
    return not path.startswith(prefix) or path.removeprefix(prefix).split("/")[0] == ".."


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))


def _composed(path: str) -> str:
    return unicodedata.normalize("NFC", path)


def _spellings(home: Path, path: str) -> list[Path]:
    """Return the paths that a typed name may have on disk.

    macOS stores `ü` as two characters, and an archive made there keeps them.
    """
    return [home / path, home / _composed(path), home / unicodedata.normalize("NFD", path)]
