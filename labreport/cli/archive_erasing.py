"""What `labreport archive erase` shows, asks and says."""

from collections.abc import Iterator, Sequence

from labreport.archive import erasure, store
from labreport.archive.entry import Entry
from labreport.archive.erased_bag import ErasedBag, anonymous
from labreport.archive.erasure import Erasure, Request
from labreport.archive.folder import Archive, Stored
from labreport.archive.selection import period
from labreport.cli.failure import print_json, writing
from labreport.cli.lines import confirm, echo, table_text, wrapped
from labreport.i18n.wording import Wording

_COLUMNS = ("id", "date", "rig", "group")


def request_of(
    archive: Archive,
    reason: str,
    id: str | None,
    author: str | None,
    before: str | None,
    *,
    with_readings: bool,
) -> Request:
    """Return the request for what was typed, or refuse it."""
    given = [text for text in (id, author, before) if text is not None]
    if len(given) != 1 or not given[0].strip():
        raise archive.refusal("erase", "erase_what")
    if not reason.strip():
        raise archive.refusal("--reason", "no_erasure_reason")
    try:
        if before and ".." in before:
            raise ValueError(before)
        day = period(before)[0] if before else ""
    except ValueError:
        raise archive.refusal("--before", "no_day", typed=before) from None
    return Request(reason.strip(), id or "", author or "", day, with_readings)


def erase_chosen(archive: Archive, request: Request, *, yes: bool, as_json: bool) -> None:
    """Show the erasure, ask, and carry it out. With `as_json`, the words go to the standard error."""
    words = archive.words
    with writing(archive.path, words.language):
        store.finish_interrupted(archive)
        planned = erasure.prepare(archive, request)
    if not (as_json and yes):
        echo("\n".join(_preview(planned, words)), err=as_json)
    if planned.changes_anything:
        if not (yes or confirm(words("archive.erase.ask"))):
            raise archive.refusal(archive.path, "not_confirmed")
        with writing(archive.path, words.language):
            erasure.carry_out(archive, planned)
    if as_json:
        print_json({
            "erased": list(planned.bags), "all": request.with_readings, "reason": planned.reason,
            "spared": [entry.id for entry in planned.spared],
            "rewritten": [it.file for it in planned.rewritten],
            "names_left": _names_left(list(planned.bags.values())),
        })  # fmt: skip
    elif planned.bags:
        echo(words("archive.erase.done", count=len(planned.bags)))
    if planned.changes_anything and not as_json:
        echo(wrapped(words("archive.erase.not_reached"), ""))


def anonymous_copy(archive: Archive, stored: Stored) -> tuple[Entry, dict[str, bytes]]:
    """Return an entry and its payload without names, and warn of any that the rig's description has."""
    copy = anonymous(archive, stored, erasure.now())
    if copy.names_left:
        names = archive.words.join(copy.names_left)
        echo(archive.words("archive.erase.names_exported", names=names), err=True)
    return copy.entry, copy.data()


def _preview(planned: Erasure, words: Wording) -> Iterator[str]:
    entries = list({it.entry.id: it.entry for it in planned.chosen}.values())
    if entries:
        yield words("archive.erase.chosen", count=len(entries))
        yield f"\n{_table(entries, words)}\n"
        scope = "everything" if planned.request.with_readings else "personal"
        yield wrapped(words(f"archive.erase.{scope}"), "")
        yield wrapped(words("archive.erase.record", reason=planned.reason), "")
    elif not planned.rewritten:
        yield words("archive.erase.none")
    if texts := [it for it in planned.rewritten if it.text]:
        yield words("archive.erase.rewritten", count=len(texts))
        yield from (f"    {it.file}: {' '.join(it.text.split())}" for it in texts)
    if names := _names_left(list(planned.bags.values())):
        yield wrapped(words("archive.erase.names_left", names=words.join(names)), "")
    if planned.spared:
        yield "\n" + wrapped(words("archive.erase.spared", count=len(planned.spared)), "")
        yield f"\n{_table(planned.spared, words)}\n"


def _names_left(bags: Sequence[ErasedBag]) -> list[str]:
    return sorted({name for bag in bags for name in bag.names_left})


def _table(entries: Sequence[Entry], words: Wording) -> str:
    rows = [[words(f"archive.field.{name}") for name in (*_COLUMNS, "authors")]]
    for entry in entries:
        cells = [*(getattr(entry, name) for name in _COLUMNS), "; ".join(entry.authors)]
        rows.append([" ".join(cell.split()) or "–" for cell in cells])
    return table_text(rows)
