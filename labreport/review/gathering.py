"""Lists every file in the given files, folders and ZIP files, and tells whose it is."""

import hashlib
import os
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import filterfalse, takewhile
from pathlib import Path
from typing import Literal

from labreport.core.zips import ZipBudget, ZipError, ZipTooLarge
from labreport.protocol.file_types import SUFFIXES, has_measurements, is_pdf, is_rig_file, start_of
from labreport.protocol.json_zip import is_json_zip
from labreport.review.platforms import Origin, Parts, platform_origins
from labreport.review.unpacking import DEEPEST, full_budget, unpack

# A protocol is meant as a submission; a candidate is tried, but may be any other PDF or text.
Kind = Literal["protocol", "candidate", "rig", "other", "empty"]
Filter = Callable[[Path], bool]

_ZIPS = (".zip", ".eln")
_DOCUMENTS = (".doc", ".docx", ".odt", ".pages", ".rtf", ".7z", ".rar")
_LITTER = ("Thumbs.db", "desktop.ini", "__MACOSX")
# A group's own folders, which are nobody's hand-in.
_OWN_FOLDERS = re.compile(
    r"output|data|daten|photos?|fotos?|images?|img|bilder|figures|tables", re.IGNORECASE
)


@dataclass(frozen=True, eq=False)
class HandedFile:
    path: Path  # on the disk
    file: str  # its path for the instructor, through ZIP files
    root: Path  # nothing outside is read for it
    source: str  # the given path under which it was found
    parts: Parts  # `file`, from the last part of `source` on
    kind: Kind = "other"
    fault: str = ""  # why it cannot be opened at all: a key of the wording `review.unreadable`
    changed: float = 0.0
    origin: Origin = field(default_factory=Origin)

    @property
    def name(self) -> str:
        """The name that the student gave it."""
        return self.origin.name or self.parts[-1]

    @property
    def is_tried(self) -> bool:
        return self.kind in ("protocol", "candidate")

    @property
    def is_readable(self) -> bool:
        """Whether it is a plain file, and no link that leads out of what was handed in."""
        return _is_inside(self) and self.path.is_file()

    @cached_property
    def digest(self) -> str:
        """The SHA-256 of its content; empty if that cannot be read."""
        if not self.is_readable:
            return ""
        try:
            with self.path.open("rb") as stream:
                return hashlib.file_digest(stream, "sha256").hexdigest()
        except OSError:
            return ""


def _none(path: Path) -> bool:
    return False


def gather(paths: Sequence[Path], scratch: Path, is_ours: Filter = _none) -> list[HandedFile]:
    """Return each file once. ZIP files are unpacked into `scratch`, and empty folders count as files.

    Groups may share a rig file, so the folder that holds all given paths is what they may read from.
    In the given folders, the files for which `is_ours` holds are passed over.
    """
    folders = [path.absolute() if path.is_dir() else path.absolute().parent for path in paths]
    root = _common_folder(folders)
    found: dict[str, HandedFile] = {}
    for path, folder in zip(paths, folders, strict=True):
        shown = _text(path)
        given = HandedFile(
            path, shown, root or folder, shown, (*_home(path), _text(Path(path.resolve().name)))
        )
        for file in _given(given, scratch, is_ours):
            found.setdefault(os.path.abspath(file.file), file)  # noqa: PTH100, links are not followed
    return _with_origins(list(found.values()))


def is_document(file: HandedFile) -> bool:
    """Whether a file may be somebody's report."""
    return file.is_tried or file.name.lower().endswith(_DOCUMENTS)


def in_own_folder(file: HandedFile, depth: int) -> HandedFile:
    """Give a file to the student whose folder is the part of its path at `depth`, or else to nobody."""
    is_folder = len(file.parts) > depth + 1 or (len(file.parts) > depth and file.kind == "empty")
    if not is_folder or _OWN_FOLDERS.fullmatch(file.parts[depth]):
        return replace(file, origin=Origin())
    student = file.parts[depth].removesuffix(".zip")
    return replace(file, origin=Origin(file.parts[: depth + 1], student))


def _home(path: Path) -> Parts:
    """Return the folder above as one part: it tells equal names apart, and no platform has named it."""
    return (f"{_text(path.resolve().parent)}/",)


def _common_folder(folders: Sequence[Path]) -> Path | None:
    """Return the folder above folders that lie side by side. Paths from far apart have none."""
    normal = {Path(os.path.normpath(folder)) for folder in folders}
    top = min(normal, key=lambda folder: len(folder.parts))
    if all(top in (folder, folder.parent) for folder in normal):
        return top
    return top.parent if all(folder.parent == top.parent for folder in normal) else None


def _given(given: HandedFile, scratch: Path, is_ours: Filter) -> Iterator[HandedFile]:
    if given.path.is_dir():
        yield from _in_folder(given, scratch, None, 0, is_ours)
    elif given.path.suffix.lower() in _ZIPS:
        yield from _in_zip(given, scratch, full_budget(), 1)
    else:
        file = _described(given)
        yield file if file.kind == "rig" else replace(file, kind="protocol")


def _in_folder(
    folder: HandedFile, scratch: Path, budget: ZipBudget | None, depth: int, is_ours: Filter = _none
) -> Iterator[HandedFile]:
    for path in sorted(filterfalse(is_ours, _walk(folder.path)), key=lambda path: natural_order(path.parts)):
        file = _below(folder, path, _text(path.relative_to(folder.path)))
        if path.is_dir():
            yield replace(file, kind="empty")
        elif path.suffix.lower() in _ZIPS:
            yield from _in_zip(file, scratch, budget or full_budget(), depth + 1)
        else:
            yield _described(file)


def _below(folder: HandedFile, path: Path, name: str) -> HandedFile:
    file = name if folder.file == "." else f"{folder.file}/{name}"
    return replace(folder, path=path, file=file, parts=(*folder.parts, *name.split("/")))


def _in_zip(zipped: HandedFile, scratch: Path, budget: ZipBudget, depth: int) -> Iterator[HandedFile]:
    target = scratch / os.urandom(4).hex()
    try:
        if depth > DEEPEST:
            raise ZipTooLarge
        is_inside = (depth == 1 and zipped.file == zipped.source) or _is_inside(zipped)
        if not zipped.path.is_file() or not is_inside:
            raise ZipError
        left_out = unpack(zipped.path, target, budget)
    except (ZipError, OSError) as error:
        fault = "zip_limit" if isinstance(error, ZipTooLarge) else "zip_damaged"
        yield replace(_described(zipped), kind="protocol", fault=fault)
        return
    folder = replace(zipped, path=target, root=target)
    for name in left_out:
        file = _below(folder, target / os.urandom(4).hex(), name)
        if name.startswith("/") or ".." in file.parts:  # such a path names no student's folder
            file = replace(file, parts=(*folder.parts, name))
        yield replace(
            file, kind="protocol" if name.lower().endswith(SUFFIXES + _ZIPS) else "other", fault="member"
        )
    files = list(_in_folder(folder, scratch, budget, depth))
    yield from files if files or left_out else [replace(zipped, kind="empty")]


def _is_inside(file: HandedFile) -> bool:
    return Path(os.path.realpath(file.path)).is_relative_to(os.path.realpath(file.root))


def _described(file: HandedFile) -> HandedFile:
    try:
        changed = file.path.lstat().st_mtime
    except OSError:
        changed = 0.0
    return replace(file, kind=_kind(file), changed=changed)


def _kind(file: HandedFile) -> Kind:
    """Tell by the content too: editors and platforms add `.txt` to a protocol's name."""
    suffix = file.path.suffix.lower()
    if suffix == ".pdf" or (suffix in SUFFIXES and not _is_inside(file)):
        return "candidate"
    if suffix == ".json" and _is_inside(file) and is_json_zip(start_of(file.path)):
        return "protocol"
    if suffix not in (*SUFFIXES, ".txt", "") or not _is_inside(file):
        return "other"
    text, named_yaml = start_of(file.path), bool(re.search(r"\.ya?ml\b", file.path.name, re.IGNORECASE))
    if is_pdf(text):
        return "candidate"
    if has_measurements(text):
        return "protocol" if named_yaml else "candidate"
    return "other" if not named_yaml else "rig" if is_rig_file(text) else "candidate"


def _walk(top: Path) -> Iterator[Path]:
    """Yield the files and the empty folders. Links to folders are not followed."""
    for parent, folders, names in os.walk(top):
        folders[:] = [name for name in folders if not name.startswith(".") and name not in _LITTER]
        files = [name for name in names if not name.startswith((".", "~$")) and name not in _LITTER]
        yield from (Path(parent, name) for name in files)
        if not files and not folders and Path(parent) != top:
            yield Path(parent)


def _with_origins(files: list[HandedFile]) -> list[HandedFile]:
    """Return the files with who handed each in.

    Where no platform's layout applies, the students' folders begin below any that holds everything.
    """
    by_parts = {_as_path(file): file for file in files}
    origins = platform_origins(list(by_parts), lambda parts: _content(by_parts[parts]))
    of_platform = {it.hand_in[:end] for it in origins.values() for end in range(len(it.hand_in))}
    parents = defaultdict(list)
    for file in files:
        parents[file.source].append(file.parts[:-1])
    shared = {source: shared_depth(folders) for source, folders in parents.items()}

    def placed(file: HandedFile) -> HandedFile:
        if origin := origins.get(_as_path(file)):
            return replace(file, origin=origin)
        depth = shared[file.source]
        while depth < len(file.parts) and file.parts[: depth + 1] in of_platform:
            depth += 1
        return in_own_folder(file, depth)

    return list(map(placed, files))


def _as_path(file: HandedFile) -> Parts:
    """Return a path as if an empty folder held a file, so that it is read as a folder."""
    return (*file.parts, "") if file.kind == "empty" else file.parts


def _content(file: HandedFile) -> bytes:
    return start_of(file.path) if _is_inside(file) else b""


def shared_depth(paths: Sequence[Sequence[str]]) -> int:
    """Return how many leading parts all these paths share."""
    return len(list(takewhile(lambda parts: len(set(parts)) == 1, zip(*paths, strict=False))))


def natural_order(parts: Sequence[str]) -> list[str]:
    """Return a key that sorts group 2 before group 10."""
    return [re.sub(r"[0-9]+", lambda digits: digits[0].zfill(9), part.casefold()) for part in parts]


def _text(path: Path) -> str:
    """Return a path as text, whatever its encoding."""
    return path.as_posix().encode(errors="replace").decode()
