"""The ways into the loader: a path, a mapping, or files in memory."""

import os
import posixpath
import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from labreport.core.errors import Location, ProtocolError
from labreport.core.zips import ZipBudget, ZipError, ZipTooLarge, read_zip
from labreport.i18n.locale import LANGUAGES, get_locale, guess_language
from labreport.i18n.wording import Wording
from labreport.protocol import limits, mapping
from labreport.protocol.file_types import has_measurements, is_pdf, start_of
from labreport.protocol.folder import DiskFolder, Folder, InMemoryFolder, OverlaidFolder, read_file
from labreport.protocol.input_error import InputError
from labreport.protocol.json_zip import is_json_zip, zip_in_json
from labreport.protocol.load_context import LoadContext
from labreport.protocol.model import Protocol, Rig, SourceFile
from labreport.protocol.sections.rig import read_rig
from labreport.protocol.sections.root import read_campaign
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml import Scalar, compose

_ZIP = b"PK\x03\x04"
_LANGUAGE = re.compile(rb"""^["']?(?:language|sprache)["']?[ \t]*:\W{0,9}([a-z]+)""", re.I | re.MULTILINE)


def load(
    path: str | os.PathLike[str] | Mapping[str, Any],
    language: str | None = None,
    *,
    root: str | os.PathLike[str] | None = None,
) -> Protocol:
    """Load a protocol from a YAML file, a folder or ZIP file with one, a PDF by labreport, or a mapping.

    A mapping has the keys of the YAML file, and its tables may be pandas DataFrames whose column names are
    headers such as `flow in l/min`. The files that it names are read from `root`, or the current folder.

    `language` overrides the protocol's. No file is read outside the folder `root`; without it, the rig
    file alone may lie above the protocol's folder. Raises `ProtocolError` with every problem found.
    """
    confined = None if root is None else Path(root)
    if not isinstance(path, Mapping):
        return load_observed(Path(path), language, confined)
    words = _words(language)
    try:
        files = mapping.files_of(path)
    except InputError as refusal:
        raise ProtocolError([refusal.to_problem(words)]) from None
    folder = OverlaidFolder(files, confined or Path(), confined)
    return load_from(folder, mapping.MAIN, files[mapping.MAIN], language)


def load_observed(
    file: Path,
    language: str | None,
    root: Path | None = None,
    on_read: Callable[[Path], None] | None = None,
    *,
    fallback_rig: Rig | None = None,
) -> Protocol:
    """Like `load`. `on_read` hears of each file before it is tried, also of one that is missing."""
    words = _words(language)
    file = find_protocol(file, language)
    if on_read:
        on_read(file)
    try:
        data = _read_main(file, root)
    except InputError as refusal:
        raise ProtocolError([refusal.to_problem(words)]) from None
    return load_from(DiskFolder(file.parent, root, on_read), file.name, data, language, fallback_rig)


def find_protocol(path: Path, language: str | None = None) -> Path:
    """Return the protocol in a folder: the one of the usual name, or the only one. A file stays as it is."""
    if not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
        return path
    files = sorted(file for file in path.glob("[!.]*") if file.suffix.lower() in (".yaml", ".yml"))
    found = [file for file in files if has_measurements(start_of(file))]
    usual = {get_locale(code).protocol_file for code in LANGUAGES}
    found = [file for file in found or files if file.name.lower() in usual] or found
    if len(found) == 1:
        return found[0]
    reason = "several_protocols" if found else "no_protocol_in_folder"
    refusal = InputError(Location(str(path)), reason, options=[file.name for file in found])
    raise ProtocolError([refusal.to_problem(_words(language))])


def load_rig(file: Path, language: str) -> tuple[Rig, tuple[SourceFile, ...]]:
    """Load a rig file alone, and return it with its files: itself, then its images."""
    reader = LoadContext(DiskFolder(file.parent), language)
    with reader.collecting():
        rig = read_rig(Scalar(str(file), 1, 1, text=file.name), ParseContext(reader))
        if not reader.refused:
            return rig, tuple(reader.files.values())
    raise reader.error()


def load_files(
    files: Mapping[str, bytes],
    main: str,
    language: str | None = None,
    *,
    fallback_rig: Rig | None = None,
    true_rig: Rig | None = None,
) -> Protocol:
    """Load the protocol `main` from files in memory, by their paths with `/`. Never touches the disk.

    `fallback_rig` stands in for a rig file that the protocol names and that is not among the files.
    The instruments, taps, constants, formulas and tables that `true_rig` states replace the protocol's.
    """
    words = _words(language)
    if main not in files:
        raise ProtocolError([InputError(Location(main), "missing_protocol").to_problem(words)])
    home, name = posixpath.split(main)
    return load_from(InMemoryFolder(files, home), name, files[main], language, fallback_rig, true_rig)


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
        if (is_pdf(data) or data.startswith(_ZIP) or is_json_zip(data)) and len(data) > limits.TEXT_BYTES:
            return read_file(file, at, limits.TOTAL_BYTES, str(file))
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise InputError(at, "missing_protocol") from None
    return data


def load_from(
    folder: Folder,
    name: str,
    data: bytes,
    language: str | None,
    fallback_rig: Rig | None = None,
    true_rig: Rig | None = None,
    plan: Protocol | None = None,
) -> Protocol:
    """Load a protocol or a PDF whose bytes are at hand, with its other files from `folder`."""
    if is_pdf(data) and len(data) <= limits.TOTAL_BYTES:
        from labreport.protocol import bundle

        held = bundle.read(data, folder.shown(name), language or "en")
        home, name = posixpath.split(held.main)
        folder, data, language = (
            InMemoryFolder(held.files, home),
            held.files[held.main],
            language or held.language,
        )
    elif data.startswith(_ZIP) and len(data) <= limits.TOTAL_BYTES:
        folder, name, data = _unzipped(data, Location(folder.shown(name)), language) or (folder, name, data)
    elif is_json_zip(data) and len(data) <= limits.TOTAL_BYTES:
        folder, name, data = _from_json(data, Location(folder.shown(name)), language)
    reader = LoadContext(folder, language or _apparent_language(data), fallback_rig, true_rig, plan)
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


def _unzipped(data: bytes, at: Location, language: str | None) -> tuple[Folder, str, bytes] | None:
    """Return the folder, name and text of the one protocol in a ZIP file; None if it holds none."""
    try:
        files = read_zip(data, ZipBudget(limits.ZIP_ENTRIES, limits.TOTAL_BYTES))
    except ZipTooLarge:
        refusal = InputError(at, "too_much_data", limit=limits.TOTAL_BYTES // limits.MEGABYTE)
        raise ProtocolError([refusal.to_problem(_words(language))]) from None
    except ZipError:
        return None
    texts = [path for path in files if path.lower().endswith((".yaml", ".yml"))]
    found = [path for path in texts if has_measurements(files[path][: limits.TEXT_BYTES])]
    if len(found) > 1:
        raise ProtocolError([InputError(at, "several_protocols", options=found).to_problem(_words(language))])
    if not found:
        return None
    home, name = posixpath.split(found[0])
    return InMemoryFolder(files, home), name, files[found[0]]


def _from_json(data: bytes, at: Location, language: str | None) -> tuple[Folder, str, bytes]:
    """Return the folder, name and text of the protocol in a JSON file that the lab page saved."""
    try:
        if found := _unzipped(zip_in_json(data, at), at, language):
            return found
        raise InputError(at, "damaged_json")
    except InputError as refusal:
        raise ProtocolError([refusal.to_problem(_words(language))]) from None


def _apparent_language(data: bytes) -> str:
    """Find the language without parsing, so that syntax errors come in it too."""
    plain = data[: limits.TEXT_BYTES].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
    found = _LANGUAGE.search(plain.replace(b"\r", b"\n"))
    return guess_language(found[1].decode() if found else "")
