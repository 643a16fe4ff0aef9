"""Erasing entries: choosing them, preparing what stays, and putting that in their place."""

import contextlib
import datetime
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from labreport.archive import store
from labreport.archive.entry import CAMPAIGN, Entry, Kept
from labreport.archive.erased_bag import ErasedBag, bare_record, empty_entry, sources_in, without_names
from labreport.archive.folder import CAMPAIGNS, Archive, Stored, id_in
from labreport.archive.logbook import read_logbook
from labreport.archive.people import (
    PersonalWords,
    may_be,
    people_of,
    resembles,
    spellings_of,
    without_identifiers,
)
from labreport.core.errors import ProtocolError
from labreport.protocol.file_types import text_id
from labreport.review.identity import are_other_authors, group_key


@dataclass(frozen=True)
class Request:
    """What to erase. One of `id`, `author` and `before` is given."""

    reason: str
    id: str = ""
    author: str = ""
    before: str = ""  # an ISO date, which is itself spared
    with_readings: bool = False

    @property
    def kept(self) -> Kept:
        return Kept.NOTHING if self.with_readings else Kept.READINGS


@dataclass(frozen=True)
class Rewritten:
    """A file outside the bags, as it is without the erased names."""

    file: str
    data: bytes
    text: str  # to show; "" where it belongs to an erased entry, and goes whole


@dataclass(frozen=True)
class Erasure:
    """All that an erasure will do. Nothing has been written yet."""

    request: Request
    reason: str  # as it is kept
    personal: PersonalWords
    chosen: Sequence[Stored]
    bags: Mapping[str, ErasedBag]  # by id
    rewritten: Sequence[Rewritten]
    spared: Sequence[Entry]  # later versions and similar names, which the keeper may have meant too

    @property
    def changes_anything(self) -> bool:
        return bool(self.bags or self.rewritten)


def now() -> str:
    return datetime.datetime.now(datetime.UTC).isoformat(timespec="milliseconds")


def prepare(archive: Archive, request: Request) -> Erasure:
    """Return the erasure, or refuse it whole."""
    chosen, when = _chosen(archive, request), now()
    people = [name for it in chosen for name in it.entry.authors or [group_key(it.entry.group)]]
    personal = PersonalWords([request.author, *people], [it.entry.group for it in chosen])
    reason = personal.removed_from(without_identifiers(request.reason))
    campaigns = archive.campaigns()
    done = {it.entry.id: it for it in campaigns if it.entry.kept <= request.kept}
    bags = {}
    for stored in chosen:
        if stored.path.is_symlink():
            raise archive.refusal(stored.path, "erase_link")
        if earlier := done.get(stored.entry.id):  # and a backup was copied in by hand
            bags[stored.entry.id] = ErasedBag(earlier.entry, archive.payload(earlier))
        else:
            bags[stored.entry.id] = _erased_bag(archive, stored, request.kept, when, reason)
    spared = [
        entry
        for entry in (it.entry for it in campaigns)
        if entry.id not in bags and not entry.erased and _is_related(entry, bags, request.author)
    ]
    return Erasure(request, reason, personal, chosen, bags, list(_rewritten(archive, personal, bags)), spared)


def carry_out(archive: Archive, erasure: Erasure) -> None:
    """Erase all chosen entries in one step, unless another writer has changed which they are."""
    with store.writing_to(archive):
        if [it.path for it in _chosen(archive, erasure.request)] != [it.path for it in erasure.chosen]:
            raise archive.refusal(archive.path, "changed_meanwhile")
        files = {it.file: it.data for it in _rewritten(archive, erasure.personal, erasure.bags)}
        bags = {new.entry.folder_name: new.files() for new in erasure.bags.values()}
        store.exchange(archive, bags, files)


def _rewritten(archive: Archive, personal: PersonalWords, erased: Collection[str]) -> Iterator[Rewritten]:
    """Yield the withdrawals of the erased entries, and the other texts that have one of the names."""
    for id, withdrawal in archive.withdrawals().items():
        if id in erased:
            emptied = replace(withdrawal, reason=archive.words("archive.erase.no_reason"))
            yield Rewritten(withdrawal.file, emptied.dumps(), "")
        elif (reason := personal.removed_from(withdrawal.reason)) != withdrawal.reason:
            yield Rewritten(withdrawal.file, replace(withdrawal, reason=reason).dumps(), reason)
    for note in read_logbook(archive).notes:
        if (text := personal.removed_from(note.text)) != note.text:
            yield Rewritten(note.file, replace(note, text=text).dumps(), text)


def _chosen(archive: Archive, request: Request) -> list[Stored]:
    """Return the bags that hold more than may stay, of the entries asked for and their earlier versions."""
    bags = archive.bags()
    if request.id:
        lost = _lost_entry(archive, request.id, bags)
        bags += [lost] if lost else []
        ids = {(lost or archive.find(request.id)).entry.id}
    elif unreadable := archive.unreadable():  # nobody can tell whose it is
        raise archive.refusal(unreadable[0], "erase_damaged", file=CAMPAIGN, id=id_in(unreadable[0].name))
    elif request.author:
        ids = _of_author(archive, request.author, bags)
    else:
        ids = {it.entry.id for it in bags if (it.entry.date or it.entry.added[:10]) < request.before}
    ids = _with_earlier_versions(archive, ids, bags)
    unread = [Stored(path, empty_entry(id_in(path.name))) for path in archive.unreadable()]
    bags += [it for it in unread if it not in bags]
    return [it for it in bags if it.entry.id in ids and it.entry.kept > request.kept]


def _lost_entry(archive: Archive, id: str, bags: Sequence[Stored]) -> Stored | None:
    """Return a stand-in for an entry whose folder is gone or unreadable. Its name still has the group's."""
    wanted = id_in(Path(id).name).lower()
    if not wanted.isalnum() or any(it.entry.id == wanted for it in bags):
        return None
    names = [store.registered_name(archive, wanted), *(path.name for path in archive.unreadable())]
    name = next((name for name in names if name and id_in(name) == wanted), None)
    return Stored(archive.path / CAMPAIGNS / name, empty_entry(wanted)) if name else None


def _of_author(archive: Archive, author: str, bags: Sequence[Stored]) -> set[str]:
    names = sorted({name for it in bags for name in people_of(it.entry)})
    spellings = spellings_of(author, names)
    if spellings is None:
        fitting = archive.words.join(name for name in names if may_be(author, name))
        raise archive.refusal("--author", "several_authors", typed=author, names=fitting)
    return {it.entry.id for it in bags if set(people_of(it.entry)) & set(spellings)}


def _with_earlier_versions(archive: Archive, ids: set[str], bags: Sequence[Stored]) -> set[str]:
    """Add what the entries correct. A withdrawn entry may have replaced other authors' work by mistake."""
    entries, withdrawn = {it.entry.id: it.entry for it in bags}, archive.withdrawals()
    found, waiting = set(ids), [entries[id] for id in ids if id in entries]
    while waiting:
        entry = waiting.pop()
        for old in set(entry.replaces) - found:
            earlier = entries.get(old, empty_entry(old))
            if not (entry.id in withdrawn and _is_foreign(entry, earlier)):
                found.add(old)
                waiting.append(earlier)
    return found


def _is_foreign(entry: Entry, earlier: Entry) -> bool:
    """Whether an earlier entry is other authors' work. If only the later one was erased, it was found so."""
    was_spared = bool(entry.erased) and not earlier.erased
    return was_spared or are_other_authors(entry.authors, earlier.authors)


def _is_related(entry: Entry, erased: Mapping[str, ErasedBag], author: str) -> bool:
    is_later_version = any(old in erased for old in entry.replaces)
    return is_later_version or any(resembles(author, name) for name in people_of(entry))


def _erased_bag(archive: Archive, stored: Stored, kept: Kept, when: str, reason: str) -> ErasedBag:
    entry = stored.entry
    if kept == Kept.READINGS and stored.path.exists():
        return without_names(archive, stored, when, reason)
    if entry.sources and not entry.text_id:
        with contextlib.suppress(ProtocolError, OSError):
            entry = replace(entry, text_id=text_id(sources_in(stored).files))
    return bare_record(entry, when, reason)
