"""A campaign as an `.eln` file: a ZIP with one root folder that is an RO-Crate 1.1.

The crate holds one dataset, the bag's payload, which a lab notebook imports as one experiment.
"""

import datetime
import html
import io
import json
import posixpath
import zipfile
from collections.abc import Iterator, Mapping
from typing import Any
from urllib.parse import quote

from labreport.archive import bag
from labreport.archive.entry import CAMPAIGN, REPORT, RESULTS, Entry
from labreport.archive.folder import Archive, Stored
from labreport.archive.names import is_portable
from labreport.i18n.wording import Wording

METADATA = "ro-crate-metadata.json"
SPECIFICATION = "https://w3id.org/ro/crate/1.1"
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


def eln_bytes(archive: Archive, stored: Stored, stem: str) -> bytes:
    """Return the file. Its root folder is called `stem`, like the file, where any system allows that name."""
    entry, words = stored.entry, Wording(stored.entry.language)
    payload = {name: data for name, data in archive.files(stored).items() if name.startswith("data/")}
    crate = {"@context": f"{SPECIFICATION}/context", "@graph": list(_graph(entry, payload, words))}
    files = {METADATA: json.dumps(crate, ensure_ascii=False, indent=1).encode(errors="replace")}
    files |= {_place(entry, name): data for name, data in payload.items()}
    root, buffer = stem if is_portable(stem) else entry.id, io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as packed:
        for name, data in files.items():
            member = zipfile.ZipInfo(f"{root}/{name}", _added(entry).timetuple()[:6])
            member.external_attr = 0o100644 << 16
            packed.writestr(member, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _graph(entry: Entry, payload: Mapping[str, bytes], words: Wording) -> Iterator[Node]:
    files = [_file(entry, name, data, words) for name, data in payload.items()]
    people, facts = list(_authors(entry)), list(_facts(entry, words))
    about = {
        "@type": "Dataset",
        "name": ", ".join(filter(None, (entry.title or words("archive.eln.title"), entry.group, entry.date))),
        "description": "; ".join(f"{fact['name']}: {fact['value']}" for fact in facts),
        "inLanguage": entry.language,
        **({"author": _links(people)[0]} if people else {}),
    }
    dataset = {**_experiment(entry, about), "variableMeasured": _links(facts), "hasPart": _links(files)}
    published = {"datePublished": _added(entry).isoformat(), "license": {"@id": "#rights"}}
    yield _descriptor(entry)
    yield {"@id": "./", **about, **published, "hasPart": _links([dataset])}
    yield from (dataset, *files, *people, *facts)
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
    """The consortium's schema wants a time with the date; noon keeps the day in nearly every time zone."""
    return {
        "@id": f"./{entry.id}/",
        **about,
        "identifier": entry.id,
        "genre": "experiment",
        "dateCreated": f"{entry.date}T12:00:00+00:00" if entry.date else _added(entry).isoformat(),
        "dateModified": _added(entry).isoformat(),
        "keywords": ",".join(
            word.replace(",", "") for word in ("labreport", entry.rig, *entry.pumps) if word
        ),
        "text": f"<p>{html.escape(about['description'])}</p>",
    }


def _file(entry: Entry, name: str, data: bytes, words: Wording) -> Node:
    roles = {
        REPORT: "report",
        RESULTS: "results",
        CAMPAIGN: "campaign",
        entry.sources[entry.main]: "protocol",
    }
    return {
        "@id": f"./{_encoded(_place(entry, name))}",
        "@type": "File",
        "name": posixpath.basename(name),
        "description": words(f"archive.eln.file.{roles.get(name, 'source')}"),
        "encodingFormat": _MEDIA_TYPES.get(posixpath.splitext(name)[1].lower(), "application/octet-stream"),
        "contentSize": str(len(data)),
        "sha256": bag.checksum(data),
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


def _place(entry: Entry, name: str) -> str:
    return f"{entry.id}/{name.removeprefix('data/')}"


def _encoded(path: str) -> str:
    """RO-Crate escapes what a URI cannot hold, and prefers letters such as `ü` as they are.

    >>> _encoded("a/Süd #1.csv")
    'a/Süd%20%231.csv'
    """
    return "".join(character if character.isalnum() else quote(character) for character in path)


def _added(entry: Entry) -> datetime.datetime:
    return datetime.datetime.fromisoformat(entry.added).replace(microsecond=0)
