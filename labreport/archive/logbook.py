"""The rig's logbook: one file for each entry, as `logbook/<id>.json`. An entry is withdrawn, never edited."""

import datetime
import json
import os
from collections.abc import Container, Iterable
from dataclasses import asdict, dataclass, fields, replace
from pathlib import Path

from labreport.archive import bag, store
from labreport.archive.entry import FORMAT, NewerFormat, load_versioned_json
from labreport.archive.folder import INCOMING, LOGBOOK, SHORTEST_ID, Archive
from labreport.archive.selection import Selection, named, period
from labreport.core.names import normalize_name

KINDS = ("repair", "calibration", "other")
_FORMAT = 2  # of the archive that first had a logbook
_LONGEST_TEXT = 2000
_ID_BYTES = 6


@dataclass(frozen=True)
class Note:
    """One entry of the logbook. Without a rig it concerns every rig, and without a pump every pump."""

    id: str  # random, so that it tells nothing of a name that was erased from the text
    date: str
    kind: str
    text: str
    rig: str = ""
    pump: str = ""
    added: str = ""

    @property
    def day(self) -> int:
        return datetime.date.fromisoformat(self.date).toordinal()

    @property
    def file(self) -> str:
        return f"{LOGBOOK}/{self.id}.json"

    def concerns(self, rig: str, pumps: Iterable[str]) -> bool:
        is_of_pump = not self.pump or normalize_name(self.pump) in map(normalize_name, pumps)
        return is_of_pump and (not self.rig or named(self.rig, rig))

    def is_among(self, selection: Selection) -> bool:
        """Whether it may concern the chosen rig and pump, and lies in the chosen time."""
        rig, pump = selection.rig, selection.pump
        is_of_rig = not (rig and self.rig) or named(rig, self.rig) or named(self.rig, rig)
        is_of_pump = not (pump and self.pump) or normalize_name(pump) == normalize_name(self.pump)
        return is_of_rig and is_of_pump and selection.first <= self.date <= (selection.last or self.date)

    def to_json(self) -> dict[str, str | None]:
        return {name: value or None for name, value in asdict(self).items()}

    def dumps(self) -> bytes:
        text = json.dumps({"format": _FORMAT, **asdict(self)}, ensure_ascii=False, indent=1)
        return (text + "\n").encode(errors="replace")

    @staticmethod
    def parse(data: bytes) -> "Note":
        """Raise `ValueError` for what is no entry, or `NewerFormat`."""
        document = load_versioned_json(data)
        values = [document.get(item.name) for item in fields(Note)]
        if not all(isinstance(value, str) for value in values):
            raise ValueError(LOGBOOK)
        note = Note(*map(str, values))
        is_date = datetime.date.fromisoformat(note.date).isoformat() == note.date
        if not (is_date and note.kind in KINDS and store.is_note_file(note.file)):
            raise ValueError(LOGBOOK)
        return note


@dataclass(frozen=True)
class Logbook:
    notes: list[Note]  # by date, with the withdrawn ones
    damaged: list[Path]

    def without(self, withdrawn: Container[str]) -> list[Note]:
        """Return the entries whose ids are not among these."""
        return [note for note in self.notes if note.id not in withdrawn]


def read_logbook(archive: Archive) -> Logbook:
    """Return all entries. One that is lost, cannot be read, or fails its checksum, counts as damaged."""
    register, waiting = store.read_register(archive) or {}, archive.names(INCOMING)
    # The register has an entry a moment before its file is in place.
    registered = [Path(it).name for it in filter(store.is_note_file, register) if register[it] not in waiting]
    names = [name for name in archive.names(LOGBOOK) if Path(name).match("[!.]*.json")]
    notes, damaged = [], []
    for name in sorted({*names, *registered}):
        path, file = archive.path / LOGBOOK / name, f"{LOGBOOK}/{name}"
        try:
            data = path.read_bytes()
            note = Note.parse(data)
        except NewerFormat as error:
            raise archive.refusal(path, "newer", found=error.args[0], known=FORMAT) from error
        except (OSError, ValueError, RecursionError):
            damaged.append(path)
            continue
        if note.file == file and register.get(file) in (None, bag.checksum(data)):
            notes.append(note)
        else:
            damaged.append(path)
    return Logbook(sorted(notes, key=lambda note: (note.date, note.added)), damaged)


def notes_in(archive: Archive) -> list[Note]:
    """Return the entries that count, by date."""
    return read_logbook(archive).without(archive.withdrawals())


def find_note(archive: Archive, id: str) -> Note | None:
    """Return the entry with this id or the start of it, unless that fits another entry or a campaign."""
    start = id.lower()
    found = [note for note in read_logbook(archive).notes if note.id.startswith(start)]
    if len(found) != 1 or len(start) < SHORTEST_ID:
        return None
    return None if any(it.entry.id.startswith(start) for it in archive.campaigns()) else found[0]


def add_note(archive: Archive, text: str, date: str, kind: str, rig: str = "", pump: str = "") -> Note:
    """Store an entry as it was typed, unless the logbook has the same one. Raises `ProtocolError`."""
    kind = kind.strip().lower()
    text, rig, pump = (_one_line(typed) for typed in (text, rig, pump))
    if not text or len(text) > _LONGEST_TEXT:
        raise archive.refusal("TEXT", "note_text", most=_LONGEST_TEXT)
    if kind not in KINDS:
        raise archive.refusal("--kind", "note_kind", typed=kind, kinds=archive.words.join(KINDS, "or"))
    now = datetime.datetime.now(datetime.UTC).isoformat(timespec="milliseconds")
    note = Note(os.urandom(_ID_BYTES).hex(), _iso_day(archive, date), kind, text, rig, pump, now)
    with store.writing_to(archive):
        for earlier in notes_in(archive):
            if replace(earlier, id=note.id, added=now) == note:
                return earlier
        store.exchange(archive, {}, {note.file: note.dumps()})
    return note


def copy_notes(archive: Archive, source: Archive) -> list[Note]:
    """Store the entries of another archive or a backup that this one lacks, and return them."""
    theirs = notes_in(source)
    if not theirs:
        return []
    with store.writing_to(archive):
        own = {note.id for note in read_logbook(archive).notes}
        register = store.read_register(archive) or {}
        lacking = [note for note in theirs if note.id not in own]
        # One that differs from the registered entry has a name that was erased since.
        lacking = [it for it in lacking if register.get(it.file) in (None, bag.checksum(it.dumps()))]
        if lacking:
            store.exchange(archive, {}, {note.file: note.dumps() for note in lacking})
    return lacking


def _one_line(typed: str) -> str:
    return " ".join(typed.encode(errors="replace").decode().split())


def _iso_day(archive: Archive, typed: str) -> str:
    try:
        first, last = period(typed)
    except ValueError:
        first = last = ""
    if not first or first != last:
        raise archive.refusal("--date", "note_date", typed=typed)
    return first
