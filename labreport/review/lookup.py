"""Loads a handed-in protocol whose other files a platform has renamed, or put elsewhere."""

import os
import posixpath
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from labreport.core.errors import Location, ProtocolError
from labreport.core.names import normalize_name
from labreport.i18n.wording import Wording
from labreport.protocol import limits
from labreport.protocol.folder import DiskFolder, read_file
from labreport.protocol.input_error import InputError
from labreport.review.gathering import HandedFile, shared_depth

_NEIGHBOURS = 8  # uploads on either side, where Stud.IP does not say whose they are
_COPY_NUMBER = re.compile(r"(-\d+| ?\(\d+\))(?=\.\w+$)")  # of a file that was uploaded or saved again


@dataclass(frozen=True)
class Candidate:
    """A file to load, with the files that may stand in for those that it names."""

    file: HandedFile
    siblings: tuple[HandedFile, ...] = ()  # the nearest first


def candidates(files: Sequence[HandedFile]) -> list[Candidate]:
    """Return the files that may be protocols. None borrows a file from another student."""
    usable = [file for file in files if file.kind != "empty" and not file.fault]
    by_owner: dict[object, list[HandedFile]] = defaultdict(list)
    for file in usable:
        by_owner[_owner(file)].append(file)
    return [Candidate(file, _siblings(file, by_owner[_owner(file)])) for file in files if file.is_tried]


def _owner(file: HandedFile) -> object:
    """Return a key that files share if they were handed in together."""
    origin = file.origin
    if origin.platform == "stud.ip" and not origin.student and origin.name:
        return file.parts[:-1]
    return origin.hand_in if origin.platform else file.parts[:-1]


def _siblings(file: HandedFile, together: Sequence[HandedFile]) -> tuple[HandedFile, ...]:
    def distance(other: HandedFile) -> tuple[int, int, float]:
        shared = shared_depth([file.parts, other.parts])
        return -shared, abs(other.origin.serial - file.origin.serial), -other.changed

    if file.name.lower().endswith(".pdf"):
        return ()
    parts = sorted((it for it in together if it.kind in ("rig", "other", "candidate")), key=distance)
    unowned = file.origin.platform == "stud.ip" and not file.origin.student
    return tuple(parts[: 2 * _NEIGHBOURS] if unowned else parts[: limits.NAMES])


class HandInFolder(DiskFolder):
    """A protocol's folder, in which a file that is not at its path is looked for by its name.

    `used` lists the files that were read, and `shown` names them as the instructor knows them.
    """

    def __init__(self, candidate: Candidate, *, confined: bool = True) -> None:
        self._main, self._siblings, self._confines = candidate.file, candidate.siblings, confined
        super().__init__(self._main.path.parent, self._main.root if confined else None)
        self.used: dict[str, str] = {}  # by the path as typed

    def read_main(self, language: str) -> bytes:
        """Return the protocol or PDF itself. Raises `ProtocolError`."""
        try:
            return self._read_handed(self._main, Location(self._main.file), limits.TOTAL_BYTES)
        except InputError as error:
            raise ProtocolError([error.to_problem(Wording(language))]) from None

    def shown(self, path: str) -> str:
        beside = posixpath.normpath(posixpath.join(posixpath.dirname(self._main.file), path))
        return self.used.get(path, beside)

    def _fetch(self, path: str, at: Location, limit: int, base: str | None) -> bytes:
        sibling = self._by_name(posixpath.basename(path))
        if not (sibling and self._main.origin.name):  # among renamed files, one at this path is another's
            try:
                data = super()._fetch(path, at, limit, base)
            except InputError as error:
                if not sibling or error.reason not in ("missing_file", "outside"):
                    raise
            else:
                self.used[path] = self.shown(path)
                return data
        self.used[path] = sibling.file
        return self._read_handed(sibling, at, limit)

    def _by_name(self, name: str) -> HandedFile | None:
        """Return the sibling of this name, or else the only one that has a copy's number added to it."""
        wanted = _spelled(name)
        named = [file for file in self._siblings if _spelled(file.name) == wanted]
        if self._main.origin.platform == "canvas":  # numbers each later upload of a name
            again = [file for file in self._siblings if _spelled(_COPY_NUMBER.sub("", file.name)) == wanted]
            own = _COPY_NUMBER.search(self._main.name)
            named = [file for file in again if own and own[0] in file.name] or named
            return named[0] if named else again[0] if len(again) == 1 else None
        return named[0] if named else None

    def _read_handed(self, file: HandedFile, at: Location, limit: int) -> bytes:
        real = Path(os.path.realpath(file.path))
        if self._confines and not real.is_relative_to(os.path.realpath(file.root)):
            raise InputError(at, "outside", path=file.name)
        try:
            return read_file(real, at, limit, file.name)
        except (FileNotFoundError, NotADirectoryError):
            raise InputError(at, "missing_protocol") from None


def _spelled(name: str) -> str:
    """Return a file's name without what platforms and editors change."""
    return re.sub(r"[^\w.]", "", normalize_name(re.sub(r"(?i)(?<=\.yaml)\.txt$|(?<=\.yml)\.txt$", "", name)))
