"""Finds the protocol among the files that a user picked: loose ones, or what labreport has packed."""

import posixpath
import re
import unicodedata
from collections.abc import Mapping

from labreport.core.errors import Location
from labreport.core.zips import ZipBudget, ZipError, ZipTooLarge, read_zip
from labreport.protocol import bundle
from labreport.protocol.file_types import has_measurements, is_pdf
from labreport.protocol.json_zip import is_json_zip, zip_in_json
from labreport.web import limits
from labreport.web.reply import RequestError

_TEXTS = (".yaml", ".yml", ".md", ".markdown", ".txt")
_LEVELS = 3  # a protocol names a rig file or a text, and these name images


def unpacked(files: Mapping[str, bytes], language: str) -> tuple[dict[str, bytes], str]:
    """Return the files by their path from the protocol's folder, and the protocol's name."""
    files = {unicodedata.normalize("NFC", name): data for name, data in files.items()}
    name, data = next(iter(files.items()))
    if len(files) == 1 and is_pdf(data):
        held = bundle.read(data, name, language)
        return _from_folder_of(held.main, held.files)
    if len(files) == 1 and is_json_zip(data):
        members = _members(zip_in_json(data, Location(name)))
        return _from_folder_of(_protocol_among(members), members)
    if len(files) == 1 and name.lower().endswith(".zip"):
        members = _members(data)
        return _from_folder_of(_protocol_among(members), members)
    main = _protocol_among(files)
    return _where_named(files, main), main


def by_protocol(files: Mapping[str, bytes]) -> dict[str, dict[str, bytes]]:
    """Return the files of each protocol among these, by its name. Loose ones share all other loose files."""
    packed = _packed(files)
    loose = _loose_protocols(files)
    others = {name: data for name, data in files.items() if name not in (*packed, *loose)}
    found = {name: {name: files[name]} for name in packed}
    found |= {name: {name: files[name], **others} for name in loose}
    if others and not loose:  # each is then opened or refused by itself, and not passed over
        found |= {name: {name: data} for name, data in others.items()}
    return {name: found[name] for name in files if name in found}


def _packed(files: Mapping[str, bytes]) -> list[str]:
    return [
        name
        for name, data in files.items()
        if is_pdf(data) or is_json_zip(data) or name.lower().endswith(".zip")
    ]


def _loose_protocols(files: Mapping[str, bytes]) -> list[str]:
    texts = [name for name in files if name.lower().endswith((".yaml", ".yml"))]
    return [name for name in texts if has_measurements(files[name])]


def _protocol_among(files: Mapping[str, bytes]) -> str:
    if len(files) == 1:
        return next(iter(files))
    found = _loose_protocols(files)
    if not found and len(_packed(files)) > 1:
        found = _packed(files)
    if len(found) != 1:
        raise RequestError(422, "several_protocols" if found else "no_protocol", names=", ".join(found[:5]))
    return found[0]


def _from_folder_of(main: str, files: Mapping[str, bytes]) -> tuple[dict[str, bytes], str]:
    home, name = posixpath.split(main)
    if not home:
        return dict(files), name
    return {posixpath.relpath(f"/{path}", f"/{home}"): data for path, data in files.items()}, name


def _members(data: bytes) -> dict[str, bytes]:
    try:
        return read_zip(data, ZipBudget(limits.FILES, limits.FILES_BYTES))
    except ZipTooLarge:
        raise too_many_files() from None
    except ZipError:
        raise RequestError(422, "bad_zip") from None


def too_many_files() -> RequestError:
    return RequestError(413, "files", megabytes=limits.FILES_BYTES // limits.MEGABYTE, files=limits.FILES)


def _where_named(loose: Mapping[str, bytes], main: str) -> dict[str, bytes]:
    """A browser sends names without folders. Put each file at the paths by which the others name it."""
    files, unread = dict(loose), [main]
    for _ in range(_LEVELS):
        named = {
            posixpath.normpath(posixpath.join(posixpath.dirname(path), typed)): loose[name]
            for path in unread
            for name in loose
            for typed in _paths_to(name, files[path].decode(errors="replace"))
        }
        files = named | files
        unread = [path for path in named if path.lower().endswith(_TEXTS)]
    return files


def _paths_to(name: str, text: str) -> list[str]:
    paths = []
    for found in re.finditer(re.escape(name), text):
        folder = re.split(r"""["'(\[,\n]|: |- """, text[max(found.start() - 200, 0) : found.start()])[-1]
        paths.append(folder.strip().replace("\\", "/") + name)
    return paths
