"""A protocol's sources as attachments of its PDF, and back.

`manifest.json` maps each attachment's ASCII name to its path as typed and its SHA-256. Paths are only ever
keys: nothing here reads or writes a file.
"""

import hashlib
import io
import json
import logging
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from labreport.core.errors import Location, Problem, ProtocolError
from labreport.i18n.locale import LANGUAGES
from labreport.i18n.wording import Wording
from labreport.protocol.model import Protocol, SourceFile
from labreport.protocol.pictures import for_print
from labreport.version import __version__

FORMAT = 1
MANIFEST, RESULTS = "manifest.json", "results.json"
MOST_MEGABYTES = 200  # of a PDF, and of its attachments once unpacked
MOST_FILES = 2000


@dataclass(frozen=True)
class Attachment:
    name: str  # ASCII
    data: bytes = field(repr=False)
    role: str  # a source file's, or `results` or `manifest`
    path: str = ""  # as typed, for a source file

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()

    @property
    def relationship(self) -> str:
        """What the file is to the PDF, in the terms of PDF/A-3."""
        return {"results": "Data", "manifest": "Supplement"}.get(self.role, "Source")

    @property
    def description(self) -> str:
        return self.path or self.name


@dataclass(frozen=True)
class Bundle:
    """What a PDF carries. `load_files(files, main, language)` gives its protocol."""

    files: Mapping[str, bytes] = field(repr=False)  # by path as typed
    main: str  # the protocol's path
    results: dict[str, Any] = field(repr=False)  # as stored: the document of `check --json`
    version: str  # of the labreport that wrote the PDF
    language: str  # of the report, which `--lang` may have made another than the protocol's
    engine: str = "weasyprint"  # that wrote the PDF
    length: str | None = None  # of the report, which `--length` may have changed


def attachments(protocol: Protocol, results: str) -> tuple[Attachment, ...]:
    """Return the sources, the results' JSON and, last, their manifest."""
    sources = {file.path: file for file in protocol.files}.values()
    digits = max(len(str(len(sources))), 2)  # a PDF wants its attachments sorted by name
    files = [
        Attachment(f"{number:0{digits}}-{_ascii_name(file.path)}", _embedded(file), file.role, file.path)
        for number, file in enumerate(sources, 1)
    ]
    stored = Attachment(RESULTS, results.encode(), "results")
    manifest = {
        "format": FORMAT,
        "labreport": __version__,
        "language": protocol.language,
        "main": files[0].path,
        "files": {file.name: {"path": file.path, "role": file.role, "sha256": file.sha256} for file in files},
        "results": {"name": stored.name, "sha256": stored.sha256},
    }
    return (*files, stored, Attachment(MANIFEST, json.dumps(manifest, indent=1).encode(), "manifest"))


def with_settings(files: Sequence[Attachment], **settings: str) -> list[Attachment]:
    """Return the attachments with a manifest that also says how the PDF was made."""
    return [
        replace(file, data=json.dumps(json.loads(file.data) | settings, indent=1).encode())
        if file.role == "manifest"
        else file
        for file in files
    ]


def _embedded(file: SourceFile) -> bytes:
    return for_print(file.data) if file.role == "image" else file.data


def _ascii_name(path: str) -> str:
    """Return the ASCII name of a file's attachment.
    >>> _ascii_name("../Daten/Messung Süd.csv")
    'Messung_Sud.csv'
    """
    letters = unicodedata.normalize("NFKD", path.rpartition("/")[2]).encode("ascii", "ignore").decode()
    return re.sub(r"[^A-Za-z0-9.-]", "_", letters)[-60:]


class _Refused(Exception):
    """Holds the key of the wording, and its values."""

    def __init__(self, key: str, **values: object) -> None:
        self.key, self.values = key, values


def read(data: bytes, name: str, language: str | None = None) -> Bundle:
    """Return a PDF's sources, checked against the manifest. `name` and `language` are for the messages."""
    from pypdf.errors import DependencyError

    try:
        with quiet_pypdf():
            return _read(data)
    except _Refused as refusal:
        reason = refusal
    except DependencyError:  # AES needs a library that is not installed
        reason = _Refused("encrypted")
    except Exception:  # pypdf raises errors of any kind for a broken file, as does a broken manifest
        reason = _Refused("damaged")
    words = Wording(language or "en")
    message, fix = (words(f"bundle.{reason.key}.{part}", **reason.values) for part in ("message", "fix"))
    raise ProtocolError([Problem(Location(name), message, fix, reason=f"pdf_{reason.key}")])


@contextmanager
def quiet_pypdf() -> Iterator[None]:
    """Silence pypdf's log for the block. What matters is raised."""
    logger = logging.getLogger("pypdf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        yield
    finally:
        logger.setLevel(level)


def _read(data: bytes) -> Bundle:
    embedded = _Embedded(data)
    manifest = _manifest(embedded)
    files = {
        _text(entry["path"]): embedded.checked(name, entry["sha256"])
        for name, entry in manifest["files"].items()
    }
    results = json.loads(embedded.checked(manifest["results"]["name"], manifest["results"]["sha256"]))
    main, language = manifest["main"], manifest["language"]
    if main not in files or language not in LANGUAGES or not isinstance(results, dict):
        raise _Refused("damaged")
    engine = _text(manifest.get("engine", "weasyprint"))
    length = manifest.get("length") if manifest.get("length") in ("full", "short") else None
    return Bundle(files, main, results, _text(manifest["labreport"]), language, engine, length)


class _Embedded:
    """A PDF's attachments, unpacked only on request and within the limit."""

    def __init__(self, data: bytes) -> None:
        from pypdf import PdfReader

        self.room = MOST_MEGABYTES * 10**6
        if len(data) > self.room:
            raise _Refused("too_large", megabytes=MOST_MEGABYTES, files=MOST_FILES)
        if b"%PDF-" not in data[:1024]:
            raise _Refused("no_pdf")
        try:
            reader = PdfReader(io.BytesIO(data))
            is_locked = reader.is_encrypted and not reader.decrypt("")  # many open without a password
        except Exception:  # what pypdf raises for a cipher that it cannot try depends on its version
            if b"/Encrypt" not in data:
                raise
            is_locked = True
        if is_locked:
            raise _Refused("encrypted")
        self.files = {file.name: file for file in reader.attachment_list}

    def content(self, name: str) -> bytes:
        from pypdf.errors import LimitReachedError

        try:
            data = self.files[name].content
        except LimitReachedError:
            data, self.room = b"", -1
        self.room -= len(data)
        if self.room < 0 or len(self.files) > MOST_FILES:
            raise _Refused("too_large", megabytes=MOST_MEGABYTES, files=MOST_FILES)
        return data

    def checked(self, name: str, sha256: str) -> bytes:
        if name not in self.files:
            raise _Refused("missing", file=_text(name))
        data = self.content(name)
        if hashlib.sha256(data).hexdigest() != sha256:
            raise _Refused("altered", file=_text(name))
        return data


def _manifest(embedded: _Embedded) -> dict[str, Any]:
    manifest = json.loads(embedded.content(MANIFEST)) if MANIFEST in embedded.files else None
    if not isinstance(manifest, dict) or "labreport" not in manifest:
        raise _Refused("foreign")
    if type(manifest["format"]) is not int or manifest["format"] < 1:
        raise _Refused("damaged")
    if manifest["format"] > FORMAT:
        raise _Refused("newer", version=_text(manifest["labreport"]))
    return manifest


def _text(value: object) -> str:
    """Refuse what is no line of text, so that a manifest cannot put control characters into a message."""
    if not isinstance(value, str) or len(value) > 4096 or re.search("[\0-\x1f\x7f-\x9f\ud800-\udfff]", value):
        raise _Refused("damaged")
    return value
