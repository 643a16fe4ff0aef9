"""What `labreport archive note` and `notes` do, and print."""

import datetime
from collections.abc import Sequence

from labreport.archive import logbook
from labreport.archive.folder import Archive
from labreport.archive.logbook import Note
from labreport.archive.selection import Selection
from labreport.cli.failure import print_json, report_problems, writing
from labreport.cli.lines import echo, print_table
from labreport.i18n.wording import Wording


def write_note(archive: Archive, text: str, date: str, kind: str, rig: str, pump: str, as_json: bool) -> None:
    words = archive.words
    with writing(archive.path, words.language):
        note = logbook.add_note(archive, text, date, kind, rig, pump)
    if as_json:
        print_json(note.to_json())
    else:
        echo(words("archive.logbook.added", id=note.id, path=archive.path))
    if note.day > datetime.date.today().toordinal():
        echo(words("archive.logbook.future", date=note.date, id=note.id), err=True)
    if not any(note.concerns(it.entry.rig, it.entry.pumps) for it in archive.campaigns()):
        echo(words("archive.logbook.unmatched", id=note.id), err=True)


def print_notes(archive: Archive, selection: Selection, as_json: bool) -> None:
    book, withdrawn = logbook.read_logbook(archive), archive.withdrawals()
    counting = [note for note in book.notes if note.id not in withdrawn]
    chosen = [note for note in counting if note.is_among(selection)]
    for path in book.damaged:
        report_problems(archive.refusal(path, "note_damaged").errors)
    if as_json:
        print_json({"notes": [it.to_json() for it in chosen], "unreadable": list(map(str, book.damaged))})
        return
    if chosen:
        print_table(note_rows(chosen, archive.words))
    echo(archive.words("archive.logbook.listed", shown=len(chosen), count=len(counting)))


def note_rows(notes: Sequence[Note], words: Wording) -> list[list[str]]:
    """Return a table of entries, with its heads."""
    rows = [[words(f"archive.field.{name}") for name in ("date", "id", "kind", "rig", "pump", "text")]]
    every = words("archive.logbook.every")
    for note in notes:
        kind = words(f"archive.logbook.kind.{note.kind}")
        rows.append([note.date, note.id, kind, note.rig or every, note.pump or every, note.text])
    return rows
