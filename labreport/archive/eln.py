"""A campaign as an `.eln` file: a ZIP with one root folder that is an RO-Crate 1.1.

The crate holds one dataset, the bag's payload, which a lab notebook imports as one experiment.
"""

import datetime
import html
import io
import itertools
import json
import posixpath
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from labreport.archive import bag
from labreport.archive.entry import CAMPAIGN, REPORT, RESULTS, Entry
from labreport.archive.logbook import Note
from labreport.archive.names import is_portable
from labreport.i18n.wording import Wording

METADATA = "ro-crate-metadata.json"
SPECIFICATION = "https://w3id.org/ro/crate/1.1"
# The context of RO-Crate 1.1 is older than schema.org's `sha256`.
_CONTEXT = [f"{SPECIFICATION}/context", {"sha256": "https://schema.org/sha256"}]
# The system's own table differs from machine to machine.
_MEDIA_TYPES = {
    ".yaml": "application/yaml", ".yml": "application/yaml", ".json": "application/json",
    ".pdf": "application/pdf", ".csv": "text/csv", ".tsv": "text/tab-separated-values", ".txt": "text/plain",
    ".md": "text/markdown", ".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg",
    ".svg": "image/svg+xml", ".gif": "image/gif", ".webp": "image/webp", ".xls": "application/vnd.ms-excel",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".ods": "application/vnd.oasis.opendocument.spreadsheet",
}  # fmt: skip

Node = dict[str, Any]


def eln_bytes(entry: Entry, payload: Mapping[str, bytes], stem: str, notes: Sequence[Note] = ()) -> bytes:
    """Return the file. Its root folder is called `stem`, like the file, where any system allows that name.

    Entries of the logbook become comments on the dataset.
    """
    words = Wording(entry.language)
    places = member_names(entry.id, payload)
    crate = {"@context": _CONTEXT, "@graph": list(_graph(entry, payload, places, notes, words))}
    files = {METADATA: json.dumps(crate, ensure_ascii=False, indent=1).encode(errors="replace")}
    files |= {places[name]: data for name, data in payload.items()}
    root, buffer = _plain(stem) if is_portable(stem, 120) else entry.id, io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as packed:
        for name, data in files.items():
            member = zipfile.ZipInfo(f"{root}/{name}", _added(entry).timetuple()[:6])
            member.external_attr = 0o100644 << 16
            packed.writestr(member, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def member_names(id: str, names: Iterable[str]) -> dict[str, str]:
    """Return where in the crate each file of a bag lies. No name needs escaping, which eLabFTW does not undo.

    >>> list(member_names("ab", ["data/Süd #1.csv", "data/Süd__1.csv"]).values())
    ['ab/Süd__1.csv', 'ab/Süd__1-2.csv']
    """
    found: dict[str, str] = {}
    taken: set[str] = set()
    for name in sorted(names):
        stem, suffix = posixpath.splitext(_plain(f"{id}/{name.removeprefix('data/')}"))
        options = (f"{stem}{f'-{number}' if number > 1 else ''}{suffix}" for number in itertools.count(1))
        found[name] = next(option for option in options if option.casefold() not in taken)
        taken.add(found[name].casefold())
    return found


def read_payload(folder: Path) -> tuple[Entry, dict[str, bytes]]:
    """Return the campaign in an unpacked crate's dataset, with its bag's payload.

    Raises `ValueError` or `OSError` unless each file is there and matches the crate's checksum.
    """
    entry = Entry.parse((folder / posixpath.basename(CAMPAIGN)).read_bytes())
    names = {CAMPAIGN, RESULTS, *entry.sources.values()}
    if not entry.erased:
        names.add(REPORT)
    _added(entry)
    try:
        graph = json.loads((folder.parent / METADATA).read_bytes())["@graph"]
        sums = {unquote(node["@id"]).removeprefix("./"): node.get("sha256") for node in graph}
    except (KeyError, TypeError, AttributeError, RecursionError) as error:
        raise ValueError(METADATA) from error
    payload = {}
    for name, place in member_names(entry.id, names).items():
        if not (name.startswith("data/") and is_portable(name, 255)):
            raise ValueError(CAMPAIGN)
        member = place if place in sums else f"{entry.id}/{name.removeprefix('data/')}"  # as 1.0.0 wrote it
        payload[name] = (folder.parent / member).read_bytes()
        if bag.checksum(payload[name]) != sums.get(member):
            raise ValueError(name)
    return entry, payload


def _graph(
    entry: Entry,
    payload: Mapping[str, bytes],
    places: Mapping[str, str],
    notes: Sequence[Note],
    words: Wording,
) -> Iterator[Node]:
    files = [_file(entry, name, places[name], data, words) for name, data in payload.items()]
    people, facts = list(_authors(entry)), list(_facts(entry, words))
    about = {
        "@type": "Dataset",
        "name": ", ".join(filter(None, (entry.title or words("archive.eln.title"), entry.group, entry.date))),
        "description": "; ".join(f"{fact['name']}: {fact['value']}" for fact in facts),
        "inLanguage": entry.language,
        **({"author": _links(people)[0]} if people else {}),
    }
    dataset = {**_experiment(entry, about), "variableMeasured": _links(facts), "hasPart": _links(files)}
    comments = [_comment(note, words) for note in notes]
    if comments:
        dataset["comment"] = _links(comments)
    published = {"datePublished": _added(entry).isoformat(), "license": {"@id": "#rights"}}
    yield _descriptor(entry)
    yield {"@id": "./", **about, **published, "hasPart": _links([dataset])}
    yield from (dataset, *files, *people, *facts, *comments)
    yield {"@id": "#labreport", "@type": "Organization", "name": "labreport"}
    rights = {part: words(f"archive.eln.rights.{part}") for part in ("name", "description")}
    yield {"@id": "#rights", "@type": "CreativeWork", **rights}


def _descriptor(entry: Entry) -> Node:
    return {
        "@id": METADATA,
        "@type": "CreativeWork",
        "about": {"@id": "./"},
        "conformsTo": {"@id": SPECIFICATION},
        "version": "1.0",
        "dateCreated": _added(entry).isoformat(),
        "sdPublisher": {"@id": "#labreport"},
    }


def _experiment(entry: Entry, about: Node) -> Node:
    """Return the dataset. Its date needs a time, and noon keeps the day in nearly every time zone."""
    day = f"{entry.date}T12:00:00+00:00" if entry.date else _added(entry).isoformat()
    return {
        "@id": f"./{entry.id}/",
        **{key: value for key, value in about.items() if key != "description"},  # `text` has it
        "identifier": entry.id,
        "genre": "experiment",
        "dateCreated": day,
        "temporal": day,
        "dateModified": _added(entry).isoformat(),
        "keywords": ",".join(
            word.replace(",", "") for word in ("labreport", entry.rig, *entry.pumps) if word
        ),
        "text": f"<p>{html.escape(about['description'])}</p>",
    }


def _file(entry: Entry, name: str, place: str, data: bytes, words: Wording) -> Node:
    roles = {
        REPORT: "report",
        RESULTS: "results",
        CAMPAIGN: "campaign",
        entry.sources[entry.main]: "protocol",
    }
    return {
        "@id": f"./{place}",
        "@type": "File",
        "name": posixpath.basename(name),
        "description": words(f"archive.eln.file.{roles.get(name, 'source')}"),
        "encodingFormat": _MEDIA_TYPES.get(posixpath.splitext(name)[1].lower(), "application/octet-stream"),
        "contentSize": str(len(data)),
        "sha256": bag.checksum(data),
    }


def _comment(note: Note, words: Wording) -> Node:
    about = ", ".join(filter(None, (words(f"archive.logbook.kind.{note.kind}"), note.pump)))
    return {
        "@id": f"#note-{note.id}",
        "@type": "Comment",
        "dateCreated": f"{note.date}T12:00:00+00:00",
        "text": html.escape(f"{about}: {note.text}", quote=False),
        "author": {"@id": "#labreport"},
    }


def _authors(entry: Entry) -> Iterator[Node]:
    """Yield the author first. The consortium's schema takes only one, so several make a group."""
    people = [
        {"@id": f"#author-{number}", "@type": "Person", "name": name}
        for number, name in enumerate(entry.authors, 1)
    ]
    if len(people) > 1 or (entry.group and not people):
        group = {"@id": "#authors", "@type": "Organization", "name": ", ".join(entry.authors) or entry.group}
        yield {**group, "member": _links(people)} if people else group
    yield from people


def _facts(entry: Entry, words: Wording) -> Iterator[Node]:
    facts = {name: getattr(entry, name) for name in ("rig", "date", "group", "institution")}
    facts |= {"pumps": ", ".join(entry.pumps), "id": entry.id, "replaces": ", ".join(entry.replaces)}
    for key, value in facts.items():
        if value:
            name = words(f"archive.field.{key}")
            yield {
                "@id": f"#{key}",
                "@type": "PropertyValue",
                "propertyID": key,
                "name": name,
                "value": value,
            }


def _links(nodes: list[Node]) -> list[Node]:
    return [{"@id": node["@id"]} for node in nodes]


def _plain(path: str) -> str:
    return re.sub(r"[^\w./-]", "_", path)


def _added(entry: Entry) -> datetime.datetime:
    return datetime.datetime.fromisoformat(entry.added).replace(microsecond=0)
