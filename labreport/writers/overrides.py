"""A folder of own templates: the wording that it replaces, and the files in it that replace nothing."""

import zipfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from labreport.core.errors import Location, Problem, ProtocolError
from labreport.core.resources import TEMPLATES
from labreport.i18n.wording import PLACEHOLDER, Wording, current_key, entries
from labreport.protocol import limits
from labreport.protocol.folder import read_file
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.yaml import Node, Pairs, Scalar, compose, decode

_ALWAYS_FILLED = {"V", "Δp", "pressure", "pressure_within"}
# These are in words before a report is begun, or never printed in one.
FIXED_AREAS = (
    "archive", "bundle", "cli", "engines", "errors", "findings", "keys", "notes", "pump_findings",
    "recipes", "review", "serve", "valves", "web",
)  # fmt: skip


def own_file(templates: Path | None, name: str) -> Path | None:
    """Return the folder's file of this name, unless it is an unchanged copy of one that a release shipped."""
    file = templates and templates / name
    if not (templates and file and file.is_file() and file.resolve().is_relative_to(templates.resolve())):
        return None
    content = file.read_bytes().replace(b"\r\n", b"\n")
    return None if content in _released_files().get(name, ()) else file


def has_own_html(templates: Path | None) -> bool:
    names = (
        (file.relative_to(templates).as_posix() for file in templates.rglob("*.html")) if templates else ()
    )
    return any(own_file(templates, name) for name in names)


@cache
def _released_files() -> dict[str, list[bytes]]:
    """Return every version of each file. `templates/<release>.zip` is what `labreport templates` wrote."""
    versions: dict[str, list[bytes]] = {}
    for release in TEMPLATES.glob("*.zip"):
        with zipfile.ZipFile(release) as packed:
            for name in packed.namelist():
                versions.setdefault(name, []).append(packed.read(name))
    return versions


def _released_wordings(path: str) -> Iterator[dict[str, str]]:
    for content in _released_files().get(path, ()):
        leaves = _leaves(current_key(Path(path).stem), compose(content.decode(), path))
        yield {key: node.text for key, node in leaves if isinstance(node, Scalar)}


def wording_of(language: str, templates: Path | None) -> tuple[Wording, list[str]]:
    """Return the wording with the folder's own entries, and a notice for each file or entry that is not used.

    An entry that is word for word that of a release replaces nothing, so that it gets our corrections.
    """
    words = Wording(language)
    if templates is None:
        return words, []
    if not templates.is_dir():
        raise ProtocolError([Problem(Location(str(templates)), words("report.templates.missing"))])
    overrides: dict[str, str] = {}
    problems, notices = [], []
    for file in sorted((templates / "wording" / language).glob("*.yaml")):
        path = file.relative_to(templates).as_posix()
        if not (own_file(templates, path) and (path in replaceable() or path in _released_files())):
            continue
        shipped, released = entries(language, current_key(file.stem)), list(_released_wordings(path))
        for key, node in _typed(file, words):
            if isinstance(node, Scalar) and any(node.text == ours.get(key) for ours in (shipped, *released)):
                continue
            problem = _mistake(key, node, shipped, words)
            if problem and any(not _mistake(key, node, earlier, words) for earlier in released):
                notices.append(words("report.templates.outdated", path=file, key=key.partition(".")[2]))
            elif problem:
                problems.append(problem)
            elif isinstance(node, Scalar):
                overrides[key] = node.text
    if problems:
        raise ProtocolError(problems)
    return Wording(language, overrides), [*notices, *_unused_file_notices(templates, words)]


def replaceable() -> list[str]:
    """Return the paths of the shipped files that a folder may replace."""
    files = (*TEMPLATES.glob("**/*.html"), *TEMPLATES.glob("*.css"), *TEMPLATES.glob("wording/*/*.yaml"))
    kept = (
        f
        for f in files
        if f.stem not in ("fonts", "review") and not (f.suffix == ".yaml" and f.stem in FIXED_AREAS)
    )
    return sorted(file.relative_to(TEMPLATES).as_posix() for file in kept)


def _typed(file: Path, words: Wording) -> list[tuple[str, Node]]:
    name = str(file)
    try:
        text = decode(read_file(file, Location(name), limits.TEXT_BYTES, name), name)
        return list(_leaves(current_key(file.stem), compose(text, name)))
    except InputError as refusal:
        raise ProtocolError([refusal.to_problem(words)]) from None


def _leaves(key: str, node: Node) -> Iterator[tuple[str, Node]]:
    if isinstance(node, Pairs):
        for name, child in node.pairs:
            yield from _leaves(f"{key}.{name.text}", child)
    else:
        yield key, node


def _mistake(key: str, node: Node, shipped: dict[str, str], words: Wording) -> Problem | None:
    if key not in shipped or not isinstance(node, Scalar):
        guess = closest(key, shipped)
        fix = words("errors.guess", guess=guess.partition(".")[2]) if guess else words("report.templates.fix")
        return Problem(node.location, words("report.templates.key", key=key.partition(".")[2]), fix)
    known = set(PLACEHOLDER.findall(shipped[key]))
    unknown = (
        set(PLACEHOLDER.findall(node.text)) - known - (_ALWAYS_FILLED if known & _ALWAYS_FILLED else set())
    )
    if unknown:
        message = words("report.templates.placeholder", name="{" + min(unknown) + "}")
        return Problem(node.location, message, words("report.templates.original", text=shipped[key]))
    return None


def _unused_file_notices(templates: Path, words: Wording) -> Iterator[str]:
    """Yield a notice for each file that replaces nothing and that no other own file names."""
    shipped = replaceable()
    own = [
        file
        for pattern in ("*", "sections/*", "wording/*", "wording/*/*")
        for file in templates.glob(pattern)
    ]
    texts = {f: f.read_bytes() for f in sorted(own) if f.suffix in (".html", ".css", ".yaml") and f.is_file()}
    for file in texts:
        path = file.relative_to(templates).as_posix()
        if path not in (*shipped, *_released_files()) and not any(
            file.name.encode() in texts[f] for f in texts if f != file
        ):
            guess = next((s for s in shipped if s.endswith("/" + file.name)), None) or closest(path, shipped)
            advice = f" {words('errors.guess', guess=guess)}" if guess else ""
            yield words("report.templates.unused", path=file) + advice
