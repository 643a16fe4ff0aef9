"""The files of a class: those that the command names, and those that are dropped on the page.

Dropped files are kept in the marks' folder, so that a later run finds them again.
"""

import filecmp
import posixpath
import re
import shutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Literal

from labreport.archive.folder import MARKER
from labreport.core.errors import Location
from labreport.core.files import retry_rename
from labreport.protocol import load
from labreport.protocol.file_types import has_measurements, is_rig_file, start_of
from labreport.protocol.folder import DiskFolder
from labreport.protocol.loading import find_protocol, load_from
from labreport.protocol.model import Protocol
from labreport.review.returning import is_returned
from labreport.review.roster import is_roster, read_table

Slot = Literal["hand_ins", "plan", "roster"]
SLOTS: tuple[Slot, ...] = ("hand_ins", "plan", "roster")
DROPPED = "dropped"

_YAML = (".yaml", ".yml")
_TABLES = (".csv", ".tsv", ".xlsx", ".xls", ".ods")
_PLAN_KEY = re.compile(rb"(?m)^(reference|requires)\s*:")
_UNSAFE_IN_NAME = re.compile(r'[\x00-\x1f<>:"/\\|?*\ud800-\udfff]')
_ASSIGNMENT = re.compile(r".+ \(\d+\)")
_LONGEST_NAME = 200  # bytes; file systems allow 255


def safe_name(name: str) -> str:
    """Return a name for a dropped file that stays in its folder on any system.

    >>> safe_name("../a:b.zip"), safe_name("..")
    ('_a_b.zip', '_')
    """
    plain = _UNSAFE_IN_NAME.sub("_", name).encode()[-_LONGEST_NAME:].decode(errors="ignore")
    return plain.strip(". ") or "_"


@dataclass
class Inputs:
    folder: Path  # of the marks
    named: dict[Slot, list[Path]]  # on the command line
    assignment: str = ""  # the column to fill in a Canvas gradebook

    def paths(self, slot: Slot) -> list[Path]:
        """Return a slot's files. Dropped hand-ins add to the named ones; a named plan or roster wins."""
        if slot == "hand_ins":
            return [*self.named[slot], *sorted(self._home(slot).glob("[0-9]*/[!.]*"))]
        return self.named[slot] or sorted(self._home(slot).glob("[!.]*"))

    def take(self, files: Sequence[Path], slot: Slot | None) -> set[Slot]:
        """Move dropped files into a slot, or each into the one that it seems meant for. Return the slots."""
        slots = dict.fromkeys(files, slot) if slot else self._guess_slots(files)
        for each in set(slots.values()):
            self._store([file for file in files if slots[file] == each], each)
        return set(slots.values())

    def remove(self, slot: Slot, name: str) -> None:
        """Leave a file out. Only a dropped copy is deleted."""
        for path in self.paths(slot):
            if str(path) == name and path in self.named[slot]:
                self.named[slot].remove(path)
            elif str(path) == name:
                path.unlink()

    def load_plan(self, language: str | None) -> Protocol | None:
        files = self.paths("plan")
        if not files:
            return None
        if self.named["plan"] or (len(files) == 1 and files[0].suffix.lower() not in _YAML):
            return load(files[0], language)
        main = find_protocol(self._home("plan"), language)
        return load_from(_FlatFolder(main.parent, main.parent), main.name, main.read_bytes(), language)

    def assignments(self) -> list[str]:
        """Return the columns to choose from, if the roster is a gradebook with several."""
        for file in filter(is_roster, self.paths("roster")):
            (header, *_), _ = read_table(file.read_bytes())
            titles = [title for title in header.cells if _ASSIGNMENT.fullmatch(title)]
            return titles if len(titles) > 1 else []
        return []

    def own_files(self, plan: Protocol | None, archive: Path) -> Callable[[Path], bool]:
        """Return a test for the instructor's own files, which may lie in the class's folder."""
        of_plan = [Path(plan.file).parent / file.path for file in plan.files] if plan else []
        empty_folders = (self.folder, archive, *map(self._home, SLOTS))  # else each counts as a hand-in
        own = (*of_plan, *self.paths("plan"), *self.paths("roster"), *empty_folders)
        return partial(_is_own, {path.resolve() for path in own}, self.folder, archive.resolve())

    def _home(self, slot: Slot) -> Path:
        return self.folder / DROPPED / slot.replace("_", "-")

    def _guess_slots(self, files: Sequence[Path]) -> dict[Path, Slot]:
        protocols = list(filter(_is_protocol, files))
        plans = [file for file in protocols if _PLAN_KEY.search(start_of(file))]
        if len(protocols) == 1 and not self.paths("plan") and b"\nanswers:" not in start_of(protocols[0]):
            plans = protocols
        rigs = [file for file in files if file.suffix.lower() in _YAML and is_rig_file(start_of(file))]
        plan_text = b"".join(map(start_of, (*(plans or self.paths("plan")), *rigs)))
        has_hand_ins = len(protocols) > len(plans)  # whose files may be named as the plan's are

        def slot_of(file: Path) -> Slot:
            is_named = file.name.encode() in plan_text and file not in protocols
            if file in plans[:1] or (is_named and not has_hand_ins and not self.named["plan"]):
                return "plan"
            return "roster" if file.suffix.lower() in _TABLES and not is_named else "hand_ins"

        return {file: slot_of(file) for file in files}

    def _store(self, files: Sequence[Path], slot: Slot) -> None:
        home, replaced = self._home(slot), []
        if slot == "hand_ins":  # a late ZIP may have the first one's name, so each drop has a folder
            known = [path for path in self.paths(slot) if path.is_file()]
            if all(any(filecmp.cmp(file, old, shallow=False) for old in known) for file in files):
                return
            home /= f"{len(list(home.glob('*'))) + 1:03}"
        elif slot == "roster":
            files, replaced = files[-1:], list(home.glob("*"))
        elif any(map(_is_protocol, files)) or any(file.suffix.lower() in (".zip", ".pdf") for file in files):
            replaced = [old for old in home.glob("*") if _is_protocol(old) or old.suffix in (".zip", ".pdf")]
        home.mkdir(parents=True, exist_ok=True)
        for file in files:
            draft = home.parent / f".{slot}.tmp"
            shutil.move(file, draft)
            retry_rename(draft.replace, home / file.name)
        for old in set(replaced) - {home / file.name for file in files}:
            old.unlink(missing_ok=True)
        if slot != "hand_ins":
            self.named[slot] = []


def _is_own(given: set[Path], folder: Path, archive: Path, path: Path) -> bool:
    real = path.resolve()
    is_archived = real.is_relative_to(archive) and (archive / MARKER).is_file()
    return real in given or is_archived or is_returned(path, folder)


def _is_protocol(file: Path) -> bool:
    if file.suffix.lower() not in _YAML:
        return False
    text = start_of(file)
    return has_measurements(text) or bool(_PLAN_KEY.search(text))


class _FlatFolder(DiskFolder):
    """Dropped files have lost their folders, so `../rig.yaml` is looked for beside the plan."""

    def _fetch(self, path: str, at: Location, limit: int, base: str | None) -> bytes:
        return super()._fetch(posixpath.basename(path), at, limit, "")
