"""Finds what might be a submission in the given files, folders and ZIP files."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from labreport.protocol.file_types import SUFFIXES, has_measurements, is_rig_file, start_of
from labreport.review.unpacking import DEEPEST, Allowance, NotUnpacked, unpack

OVERVIEW = "review.pdf"
_OTHER_DOCUMENTS = (".doc", ".docx", ".odt", ".pages", ".rtf", ".7z", ".rar")


@dataclass(frozen=True)
class Candidate:
    path: Path
    file: str  # its name for the instructor
    root: Path  # nothing outside is read for it
    owner: str = ""  # the student's folder, if it lies in one
    meant: bool = True  # False: it may be any other file that lies among the submissions
    fault: str = ""  # why it cannot be opened at all: a key of the wording `review.unreadable`


def gather(paths: Sequence[Path], scratch: Path) -> list[Candidate]:
    """Groups may share a rig file, so the folder that holds all given paths is what they may read from."""
    folders = [path.absolute() if path.is_dir() else path.absolute().parent for path in paths]
    root = _common_folder(folders)
    found: dict[str, Candidate] = {}
    for path, folder in zip(paths, folders, strict=True):
        for candidate in _given(path, root or folder, scratch):
            found.setdefault(os.path.abspath(candidate.file), candidate)  # noqa: PTH100, links are not followed
    return list(found.values())


def _common_folder(folders: Sequence[Path]) -> Path | None:
    """Only folders side by side share their parent: paths from far apart do not open all between them."""
    normal = {Path(os.path.normpath(folder)) for folder in folders}
    top = min(normal, key=lambda folder: len(folder.parts))
    if all(top in (folder, folder.parent) for folder in normal):
        return top
    return top.parent if all(folder.parent == top.parent for folder in normal) else None


def _given(path: Path, root: Path, scratch: Path) -> Iterator[Candidate]:
    if path.is_dir():
        yield from _in_folder(path, _text(path), root, scratch)
    elif path.suffix.lower() == ".zip":
        yield from _in_zip(Candidate(path, _text(path), root), scratch, Allowance(), 1)
    else:
        is_rig = path.suffix.lower() != ".pdf" and is_rig_file(start_of(path))
        yield Candidate(path, _text(path), root, meant=not is_rig, fault="document" if is_rig else "")


def _in_folder(
    folder: Path,
    shown: str,
    root: Path,
    scratch: Path,
    allowance: Allowance | None = None,
    depth: int = 0,
    owner: str = "",
) -> Iterator[Candidate]:
    files = sorted(_files(folder), key=_naturally)
    # The students' folders begin below any that holds everything.
    shared = len(Path(os.path.commonpath([path.parent for path in files])).parts) if files else 0
    for path in files:
        name, suffix = _text(Path(shown, path.relative_to(folder))), path.suffix.lower()
        own = owner or (f"{shown}/{path.parts[shared]}" if len(path.parts) > shared + 1 else "")
        if suffix == ".zip":
            inner = Candidate(path, name, root, own, meant=False)
            yield from _in_zip(inner, scratch, allowance or Allowance(), depth + 1)
        elif suffix in _OTHER_DOCUMENTS:
            yield Candidate(path, name, root, own, meant=False, fault="document")
        elif suffix in SUFFIXES and path.name != OVERVIEW:
            text = start_of(path) if suffix != ".pdf" and not path.is_symlink() else b""
            if not is_rig_file(text):
                yield Candidate(path, name, root, own, meant=has_measurements(text))


def _in_zip(zipped: Candidate, scratch: Path, allowance: Allowance, depth: int) -> Iterator[Candidate]:
    target = scratch / os.urandom(8).hex()
    try:
        if depth > DEEPEST:
            raise NotUnpacked("zip_limit")
        if not zipped.path.is_file() or not zipped.path.resolve().is_relative_to(zipped.root.resolve()):
            raise NotUnpacked("zip_damaged")
        left_out = unpack(zipped.path, target, allowance)
    except NotUnpacked as error:
        yield replace(zipped, meant=True, fault=error.args[0])
        return
    for name in left_out:
        if name.lower().endswith((*SUFFIXES, ".zip")):
            yield replace(zipped, file=f"{zipped.file}/{name}", meant=True, fault="member")
    yield from _in_folder(target, zipped.file, target, scratch, allowance, depth, zipped.owner)


def _files(folder: Path) -> Iterator[Path]:
    """Links to folders are not followed."""
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".") and name != "__MACOSX"]
        yield from (Path(parent, name) for name in names if not name.startswith((".", "~$")))


def _naturally(path: Path) -> list[str]:
    """Put group 2 before group 10."""
    return [re.sub(r"[0-9]+", lambda digits: digits[0].zfill(9), part.casefold()) for part in path.parts]


def _text(path: Path) -> str:
    """A name may be in any encoding."""
    return path.as_posix().encode(errors="replace").decode()
