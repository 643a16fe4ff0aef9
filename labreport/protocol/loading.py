"""The ways into the loader: a path, or files in memory."""

import os
import posixpath
import re
from collections.abc import Callable, Mapping
from pathlib import Path

from labreport.core.errors import Location, ProtocolError
from labreport.i18n.locale import LANGUAGES, guess_language
from labreport.i18n.wording import Wording
from labreport.protocol import limits
from labreport.protocol.file_types import is_pdf
from labreport.protocol.folder import DiskFolder, Folder, InMemoryFolder, read_file
from labreport.protocol.input_error import InputError
from labreport.protocol.load_context import LoadContext
from labreport.protocol.model import Protocol, Rig, SourceFile
from labreport.protocol.sections.rig import read_rig
from labreport.protocol.sections.root import read_campaign
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml import Scalar, compose

_LANGUAGE = re.compile(rb"""^["']?(?:language|sprache)["']?[ \t]*:\W{0,9}([a-z]+)""", re.I | re.MULTILINE)


def load(
    path: str | os.PathLike[str], language: str | None = None, *, root: str | os.PathLike[str] | None = None
) -> Protocol:
    """Load a protocol, or the one that a PDF from labreport holds.

    `language` overrides the protocol's. No file is read outside the folder `root`; without it, the rig
    file alone may lie above the protocol's folder. Raises `ProtocolError` with every problem found.
    """
    return load_observed(Path(path), language, None if root is None else Path(root))


def load_observed(
    file: Path, language: str | None, root: Path | None = None, on_read: Callable[[Path], None] | None = None
) -> Protocol:
    """Like `load`. `on_read` hears of each file before it is tried, also of one that is missing."""
    words = _words(language)
    if on_read:
        on_read(file)
    try:
        data = _read_main(file, root)
    except InputError as refusal:
        raise ProtocolError([refusal.worded(words)]) from None
    return _load(DiskFolder(file.parent, root, on_read), file.name, data, language)


def load_rig(file: Path, language: str) -> tuple[Rig, tuple[SourceFile, ...]]:
    """Load a rig file alone, and return it with its files: itself, then its images."""
    reader = LoadContext(DiskFolder(file.parent), language)
    with reader.collecting():
        rig = read_rig(Scalar(str(file), 1, 1, text=file.name), ParseContext(reader))
        if not reader.refused:
            return rig, tuple(reader.files.values())
    raise reader.error()


def load_files(files: Mapping[str, bytes], main: str, language: str | None = None) -> Protocol:
    """Load the protocol `main` from files in memory, by their paths with `/`. Never touches the disk."""
    words = _words(language)
    if main not in files:
        raise ProtocolError([InputError(Location(main), "missing_protocol").worded(words)])
    home, name = posixpath.split(main)
    return _load(InMemoryFolder(files, home), name, files[main], language)


def _words(language: str | None) -> Wording:
    if language is not None and language not in LANGUAGES:
        raise ValueError(f"language must be one of {LANGUAGES}, not {language!r}")
    return Wording(language or "en")


def _read_main(file: Path, root: Path | None) -> bytes:
    at = Location(str(file))
    try:
        if root and not Path(os.path.realpath(file)).is_relative_to(os.path.realpath(root)):
            raise InputError(at, "outside", path=file.name)
        data = read_file(file, at, limits.TEXT_BYTES, str(file))
        if is_pdf(data) and len(data) > limits.TEXT_BYTES:
            return read_file(file, at, limits.TOTAL_BYTES, str(file))
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise InputError(at, "missing_protocol") from None
    return data


def _load(folder: Folder, name: str, data: bytes, language: str | None) -> Protocol:
    if is_pdf(data) and len(data) <= limits.TOTAL_BYTES:
        from labreport.protocol import bundle

        held = bundle.read(data, folder.shown(name), language or "en")
        home, name = posixpath.split(held.main)
        folder, data, language = (
            InMemoryFolder(held.files, home),
            held.files[held.main],
            language or held.language,
        )
    reader = LoadContext(folder, language or _apparent_language(data))
    with reader.collecting():
        shown = folder.shown(name)
        limit = limits.TOTAL_BYTES if is_pdf(data) else limits.TEXT_BYTES
        if len(data) > limit:
            raise InputError(Location(shown), "too_large", path=name, limit=limit // limits.MEGABYTE)
        reader.files[name] = SourceFile(name, "protocol", data)
        protocol = read_campaign(compose(reader.text(reader.files[name]), shown), reader, language)
        if not reader.refused:
            return protocol
    raise reader.error()


def _apparent_language(data: bytes) -> str:
    """Find the language without parsing, so that syntax errors come in it too."""
    plain = data[: limits.TEXT_BYTES].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
    found = _LANGUAGE.search(plain.replace(b"\r", b"\n"))
    return guess_language(found[1].decode() if found else "")
