"""The archive as the page shows it, and its logbook. It is read anew each time, as others may write to it."""

import datetime
import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from labreport.archive import logbook, store, trend_output
from labreport.archive.entry import CAMPAIGN, REPORT, Entry, Kept
from labreport.archive.folder import Archive, Withdrawal, successors
from labreport.archive.people import plain_forms
from labreport.archive.plot import trend_chart
from labreport.archive.selection import Selection, period
from labreport.archive.trend import trend_of
from labreport.charts import describe
from labreport.charts.render import to_svg
from labreport.core.errors import Location, Problem, ProtocolError
from labreport.core.names import normalize_name

Json = dict[str, Any]

PAGE_LENGTH = 50  # campaigns
_WORD = re.compile(r"[^\W\d_]+|\d+")
_SHORTEST_ID = 4


@dataclass(frozen=True)
class ArchiveFolder:
    path: Path
    is_named: bool  # on the command line; else it is the archive commands' default

    def open(self, language: str | None) -> Archive:
        """Return the archive, which may not exist yet. Raises `ProtocolError` for any other folder."""
        return Archive(self.path, language, may_be_new=True)

    def holds(self, path: Path) -> bool:
        return path.resolve().is_relative_to(self.path.resolve())


class _NewNote(BaseModel, strict=True, extra="forbid"):
    text: str
    date: str
    kind: str
    rig: str = ""
    pump: str = ""


class _NoteId(BaseModel, strict=True, extra="forbid"):
    id: str


def rigs(archive: Archive) -> list[Json]:
    """Return each rig with its pumps, as the latest campaign spells them. The rig last used comes first."""
    names: dict[str, str] = {}
    pumps: dict[str, dict[str, str]] = defaultdict(dict)
    for stored in reversed(archive.campaigns()):
        rig = normalize_name(stored.entry.rig)
        names.setdefault(rig, stored.entry.rig)
        for pump in stored.entry.pumps:
            pumps[rig].setdefault(normalize_name(pump), pump)
    return [{"name": name, "pumps": sorted(pumps[rig].values())} for rig, name in names.items()]


def campaigns(archive: Archive, name: str = "", rig: str = "", date: str = "", page: int = 1) -> Json:
    """Return one page of the campaigns that fit a search, the latest first."""
    try:
        selection = Selection(None, None, None, *(period(date.strip()) if date.strip() else ()))
    except ValueError:
        raise archive.refusal("", "no_date", typed=date) from None
    stored, withdrawn = archive.campaigns(), archive.withdrawals()
    replaced = successors(stored, withdrawn)
    entries = [it.entry for it in reversed(stored) if selection.takes(it.entry)]
    if rig:
        entries = [entry for entry in entries if normalize_name(entry.rig) == normalize_name(rig)]
    if name.strip():
        entries = [entry for entry in entries if _is_found_by(name, entry)]
    pages = max(math.ceil(len(entries) / PAGE_LENGTH), 1)
    page = min(max(page, 1), pages)
    shown = entries[(page - 1) * PAGE_LENGTH : page * PAGE_LENGTH]
    damage = archive.words("archive.refused.damaged.message", file=CAMPAIGN)
    return {
        "campaigns": [_campaign(entry, replaced, withdrawn) for entry in shown],
        "matching": len(entries),
        "count": len(stored),
        "page": page,
        "pages": pages,
        "problems": [f"{path.name}: {damage}" for path in archive.unreadable()],
    }


def report(archive: Archive, id: str) -> bytes:
    """Return a campaign's PDF, if its bag is intact. Raises `LookupError` if there is none."""
    by_id = {stored.entry.id: stored for stored in archive.campaigns()}
    return archive.files(by_id[id])[REPORT]


def trend(folder: ArchiveFolder, language: str, rig: str, pump: str, flow: str) -> Json:
    """Return a diagram for each of a pump's series, and the findings. This runs in a worker."""
    archive = folder.open(language)
    words = archive.words
    try:
        found = trend_of(archive, Selection(rig, pump), flow=flow.strip() or None)
    except ProtocolError as error:
        # The advice is for the command line.
        raise ProtocolError([Problem(Location(""), error.errors[0].message)]) from None
    charts = [trend_chart([series], words) for series in found.series]
    return {
        "series": [
            {
                "chart": {"caption": chart.caption, "description": describe(chart), "svg": to_svg(chart)},
                "verdicts": trend_output.verdicts(series, words),
            }
            for series, chart in zip(found.series, charts, strict=True)
        ],
        "findings": [
            {"text": finding.text, "severity": finding.severity}
            for finding in trend_output.findings_of(found, archive)
        ],
    }


def notes(archive: Archive) -> list[Json]:
    """Return the logbook, the latest entry first."""
    return [vars(note) for note in reversed(logbook.notes_in(archive))]


def add_note(archive: Archive, request: bytes) -> None:
    new = _NewNote.model_validate_json(request)
    logbook.add_note(archive, new.text, new.date, new.kind, new.rig, new.pump)


def withdraw_note(archive: Archive, request: bytes) -> None:
    """Take back an entry of the logbook. Raises `LookupError` for any other id."""
    by_id = {note.id: note for note in logbook.notes_in(archive)}
    note = by_id[_NoteId.model_validate_json(request).id]
    now = datetime.datetime.now(datetime.UTC).isoformat(timespec="milliseconds")
    store.withdraw(archive, Withdrawal(note.id, archive.words("marking_page.logbook.reason"), now))


def _campaign(entry: Entry, replaced: Mapping[str, str], withdrawn: Mapping[str, Withdrawal]) -> Json:
    names = ("id", "date", "rig", "title", "course", "group", "authors", "erased")
    return {
        **{name: getattr(entry, name) for name in names},
        "pumps": list(entry.pumps),
        "has_readings": entry.kept > Kept.NOTHING,
        "replaced_by": replaced.get(entry.id, ""),
        "withdrawn": withdrawn[entry.id].reason if entry.id in withdrawn else None,
    }


def _is_found_by(typed: str, entry: Entry) -> bool:
    """Whether the typed text begins the id, or stands in one name, in the title or in the course."""
    start = typed.strip().lower()
    if len(start) >= _SHORTEST_ID and entry.id.startswith(start):
        return True
    return any(has_words(text, typed) for text in (entry.group, *entry.authors, entry.title, entry.course))


def has_words(text: str, typed: str) -> bool:
    """Whether a text has every typed number, and every typed word or part of one, in any order.

    >>> has_words("Jörg Müller", "mueller, jorg"), has_words("José Probe", "jose pro")
    (True, True)
    >>> has_words("Gruppe 1", "gruppe1"), has_words("Gruppe 12", "Gruppe 1"), has_words("Gruppe 1", "?")
    (True, False, False)
    """
    own = {spelling for word in _words(text) for spelling in plain_forms(word)}

    def is_there(word: str) -> bool:
        if word.isdecimal():
            return word in own
        return any(spelling in other for spelling in plain_forms(word) for other in own)

    wanted = _words(typed)
    return bool(wanted) and all(map(is_there, wanted))


def _words(text: str) -> list[str]:
    return _WORD.findall(unicodedata.normalize("NFKC", text))
