"""A folder of own templates: the wording that it replaces, and the files in it that replace nothing."""

from collections.abc import Iterator
from pathlib import Path

from labreport.core.errors import Location, Problem, ProtocolError
from labreport.core.resources import TEMPLATES
from labreport.i18n.wording import PLACEHOLDER, Wording, entries
from labreport.protocol import limits
from labreport.protocol.folder import read_file
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.yaml import Node, Pairs, Scalar, compose, decode

_ALWAYS_FILLED = {"V", "Δp", "pressure", "pressure_within"}
# These are in words before a report is begun, or never printed in one.
FIXED_AREAS = (
    "archive", "bundle", "cli", "errors", "findings", "keys", "notes", "review", "serve", "valves", "web",
)  # fmt: skip


def wording_of(language: str, templates: Path | None) -> tuple[Wording, list[str]]:
    """Return the wording with the folder's own entries, and a notice for each file that is not used."""
    words = Wording(language)
    if templates is None:
        return words, []
    if not templates.is_dir():
        raise ProtocolError([Problem(Location(str(templates)), words("report.templates.missing"))])
    overrides: dict[str, str] = {}
    problems = []
    for file in sorted((templates / "wording" / language).glob("*.yaml")):
        if file.relative_to(templates).as_posix() in replaceable():
            for key, node in _typed(file, words):
                if problem := _mistake(key, node, words):
                    problems.append(problem)
                elif isinstance(node, Scalar):
                    overrides[key] = node.text
    if problems:
        raise ProtocolError(problems)
    return Wording(language, overrides), list(_strays(templates, words))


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
        return list(_leaves(file.stem, compose(text, name)))
    except InputError as refusal:
        raise ProtocolError([refusal.worded(words)]) from None


def _leaves(key: str, node: Node) -> Iterator[tuple[str, Node]]:
    if isinstance(node, Pairs):
        for name, child in node.pairs:
            yield from _leaves(f"{key}.{name.text}", child)
    else:
        yield key, node


def _mistake(key: str, node: Node, words: Wording) -> Problem | None:
    shipped = entries(words.language, key.partition(".")[0])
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


def _strays(templates: Path, words: Wording) -> Iterator[str]:
    """A file that no other own file names is most likely misspelt, or in the wrong folder."""
    shipped = replaceable()
    own = [
        file
        for pattern in ("*", "sections/*", "wording/*", "wording/*/*")
        for file in templates.glob(pattern)
    ]
    texts = {f: f.read_bytes() for f in sorted(own) if f.suffix in (".html", ".css", ".yaml") and f.is_file()}
    for file in texts:
        path = file.relative_to(templates).as_posix()
        if path not in shipped and not any(file.name.encode() in texts[f] for f in texts if f != file):
            guess = next((s for s in shipped if s.endswith("/" + file.name)), None) or closest(path, shipped)
            advice = f" {words('errors.guess', guess=guess)}" if guess else ""
            yield words("report.templates.unused", path=file) + advice
