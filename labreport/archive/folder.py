"""An archive's folder, and reading from it. Reading never writes, so a read-only archive works."""

from __future__ import annotations

import contextlib
import json
import os
from collections.abc import Collection, Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from labreport.archive import bag
from labreport.archive.entry import (
    CAMPAIGN,
    FIRST_FORMAT,
    FORMAT,
    RESULTS,
    Entry,
    Kept,
    NewerFormat,
    load_versioned_json,
)
from labreport.core.errors import Location, Problem, ProtocolError
from labreport.i18n.locale import LANGUAGES
from labreport.i18n.wording import Wording

if TYPE_CHECKING:
    from labreport.protocol.model import Protocol

MARKER, README, REGISTER = "labreport-archive.json", "README.txt", "register-sha256.txt"
CAMPAIGNS, WITHDRAWN, INCOMING, LOCK = "campaigns", "withdrawn", ".incoming", ".lock"
LOGBOOK, GIT_ATTRIBUTES = "logbook", ".gitattributes"
OWN_NAMES = frozenset({MARKER, README, REGISTER, CAMPAIGNS, WITHDRAWN, LOGBOOK, INCOMING, LOCK})
DRAFT_PREFIX = ".labreport-"  # of a file that `write_atomic` had not finished
# What file systems and version control put into any folder.
_LITTER = frozenset({"lost+found", ".git", ".gitignore", GIT_ATTRIBUTES})
SHORTEST_ID = 4


@dataclass(frozen=True)
class Stored:
    path: Path  # of the bag
    entry: Entry


@dataclass(frozen=True)
class Withdrawal:
    """Why and when an entry was withdrawn. It is stored as `withdrawn/<id>.json`."""

    id: str
    reason: str = ""
    withdrawn: str = ""

    @property
    def file(self) -> str:
        return f"{WITHDRAWN}/{self.id}.json"

    def dumps(self) -> bytes:
        text = json.dumps({"format": FIRST_FORMAT, **asdict(self)}, ensure_ascii=False, indent=1)
        return (text + "\n").encode(errors="replace")


class Archive:
    """An archive's folder. Messages are in `language`, by default that of the archive's first campaign."""

    def __init__(self, path: Path, language: str | None = None, *, may_be_new: bool = False) -> None:
        self.path = path
        self.words = Wording(language or "en")
        own = self.marker().get("language")
        self._language: str | None = None
        self.speak(language or (own if own in LANGUAGES else None))
        self._read: dict[str, Stored | None] = {}
        if not self._exists() and not (may_be_new and self._is_free()):
            raise self.refusal(path, "not_empty" if may_be_new else "no_archive")

    def speak(self, language: str | None) -> None:
        """Take this language, unless one is settled."""
        self._language = self._language or language
        self.words = Wording(self._language or "en")

    def refusal(self, path: Path | str, key: str, **values: object) -> ProtocolError:
        message, fix = (self.words(f"archive.refused.{key}.{part}", **values) for part in ("message", "fix"))
        return ProtocolError([Problem(Location(str(path)), message, fix)])

    def names(self, folder: str = "") -> list[str]:
        """Return what lies in one of the archive's folders."""
        try:
            with os.scandir(self.path / folder) as found:
                return sorted({item.name for item in found if not bag.is_system_file(item.name)} - _LITTER)
        except (FileNotFoundError, NotADirectoryError):
            return []
        except OSError as error:
            raise self.refusal(self.path / folder, "unreadable", cause=error.strerror) from error

    def campaigns(self) -> list[Stored]:
        """Return the campaigns that can be read, by date, then in the order they were added.

        Of an erased bag and a fuller one with its id, as in the middle of an erasure, the erased one counts.
        """
        bags = self.bags()
        erased = sorted((it.entry for it in bags if it.entry.erased), key=lambda entry: -entry.kept)
        least = {entry.id: entry.kept for entry in erased}
        return [it for it in bags if it.entry.id not in least or it.entry.kept == least[it.entry.id]]

    def bags(self) -> list[Stored]:
        """Return every bag that can be read, in the order of `campaigns`."""
        names = self.names(CAMPAIGNS)
        self._read = {name: self._read.get(name) or self.open(self.path / CAMPAIGNS / name) for name in names}
        return sorted(filter(None, self._read.values()), key=lambda it: (it.entry.date, it.entry.added))

    def withdrawals(self) -> dict[str, Withdrawal]:
        """Return the withdrawals by the entry's id. One whose file is damaged still counts."""
        return withdrawals_in(self.path / WITHDRAWN)

    def standing(self) -> list[Stored]:
        """Return the campaigns that are neither replaced, nor withdrawn, nor erased with their readings."""
        campaigns, withdrawn = self.campaigns(), self.withdrawals()
        gone = {*withdrawn, *successors(campaigns, withdrawn)}
        return [it for it in campaigns if it.entry.id not in gone and it.entry.kept > Kept.NOTHING]

    def unreadable(self) -> list[Path]:
        """Return the folders that the last call of `campaigns` had to leave out."""
        paths = (self.path / CAMPAIGNS / name for name, stored in self._read.items() if stored is None)
        return [path for path in paths if path.is_dir()]

    def open(self, path: Path) -> Stored | None:
        """Return the campaign in a bag, or None where its description cannot be read."""
        try:
            return Stored(path, Entry.parse((path / CAMPAIGN).read_bytes()))
        except NewerFormat as error:
            raise self.refusal(path, "newer", found=error.args[0], known=FORMAT) from error
        except (OSError, ValueError, RecursionError):
            return None

    def find(self, id: str) -> Stored:
        """Return the campaign with this id, the start of it, or this folder's name."""
        start = id.lower() if len(id) >= SHORTEST_ID else "-"
        found = [
            it for it in self.campaigns() if it.entry.id.startswith(start) or it.path.name == Path(id).name
        ]
        if len(found) == 1:
            return found[0]
        if damaged := [path for path in self.unreadable() if id_in(path.name).startswith(start)]:
            raise self.refusal(damaged[0], "damaged", file=CAMPAIGN)
        ids = self.words.join(stored.entry.id for stored in found)
        raise self.refusal(self.path, "ambiguous_id" if found else "unknown_id", id=id, ids=ids)

    def require_intact(self, stored: Stored) -> None:
        if faults := bag.faults(stored.path):
            raise self.refusal(stored.path, "damaged", file=faults[0].file)

    def files(self, stored: Stored) -> dict[str, bytes]:
        """Return all files of a bag, which must be intact."""
        self.require_intact(stored)
        return {name: path.read_bytes() for name, path in sorted(bag.contents(stored.path).items())}

    def payload(self, stored: Stored) -> dict[str, bytes]:
        """Return the files under `data/` of a bag, which must be intact."""
        return {name: data for name, data in self.files(stored).items() if name.startswith("data/")}

    def load(self, stored: Stored) -> Protocol:
        """Load an archived campaign again from its sources."""
        from labreport.protocol import load_files

        files, entry = self.files(stored), stored.entry
        sources = {typed: files[place] for typed, place in entry.sources.items() if place in files}
        return load_files(sources, entry.main, entry.language)

    def stored_results(self) -> Iterator[tuple[Stored, dict[str, Any]]]:
        """Yield each campaign that is not replaced, withdrawn or damaged, with its results."""
        for stored in self.standing():
            if results := results_of(stored):
                yield stored, results

    def marker(self) -> dict[str, Any]:
        """Return the content of the archive's marker file.

        The bags say all that matters, so a marker that is lost or damaged stops nothing.
        """
        try:
            return load_versioned_json((self.path / MARKER).read_bytes())
        except NewerFormat as error:
            raise self.refusal(self.path, "newer", found=error.args[0], known=FORMAT) from error
        except (OSError, ValueError, RecursionError):
            return {}

    def _exists(self) -> bool:
        bags = (self.path / CAMPAIGNS / name for name in self.names(CAMPAIGNS))
        return MARKER in self.names() or any((path / bag.DECLARATION).is_file() for path in bags)

    def _is_free(self) -> bool:
        """Whether the folder is absent, empty, or holds only the beginnings of an archive."""
        names = {name for name in self.names() if not name.startswith(DRAFT_PREFIX)}
        return MARKER in names or (names <= {LOCK} and not self.path.is_file())


def id_in(folder_name: str) -> str:
    return folder_name.rpartition("_")[2]


def successors(campaigns: list[Stored], withdrawn: Collection[str] = ()) -> dict[str, str]:
    """Return the id of each corrected entry, with that of its latest correction.

    A withdrawn entry gives back the place of what it corrected, unless it has a correction of its own.
    """
    entries = {stored.entry.id: stored.entry for stored in campaigns}
    found: dict[str, str] = {}
    for entry in sorted(entries.values(), key=lambda entry: entry.added):
        waiting = [] if entry.id in withdrawn else list(entry.replaces)
        while waiting:
            old = waiting.pop()
            if old in withdrawn and old in entries and found.get(old) != entry.id:
                waiting += entries[old].replaces
            found[old] = entry.id
    return found


def withdrawals_in(folder: Path) -> dict[str, Withdrawal]:
    found = {}
    for path in folder.glob("*.json"):
        if path.stem.isalnum():
            found[path.stem] = Withdrawal(path.stem)
            with contextlib.suppress(OSError, ValueError, RecursionError, NewerFormat, KeyError):
                document = load_versioned_json(path.read_bytes())
                found[path.stem] = Withdrawal(path.stem, str(document["reason"]), str(document["withdrawn"]))
    return found


def results_of(stored: Stored) -> dict[str, Any] | None:
    """Return the stored results; None where they or the campaign's description fail their checksum."""
    try:
        sums = bag.parse_manifest((stored.path / bag.MANIFEST).read_bytes())
        data = {name: (stored.path / name).read_bytes() for name in (CAMPAIGN, RESULTS)}
        intact = all(bag.checksum(content) == sums.get(name) for name, content in data.items())
        return dict(json.loads(data[RESULTS])) if intact else None
    except (OSError, ValueError):
        return None
