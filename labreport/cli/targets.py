"""Where `build` and `sheets` write, and what they must not replace or should say that they replace."""

import contextlib
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from labreport.cli.failure import refusal
from labreport.core.errors import ProtocolError
from labreport.writers.formats import PDF, OutputFormat, format_of

if TYPE_CHECKING:
    from labreport.i18n.wording import Wording
    from labreport.protocol.model import Protocol

DEFAULT_FOLDER = Path("output")


def names_a_file(protocols: Sequence[Path], output: Path | None) -> bool:
    return output is not None and len(protocols) == 1 and not output.is_dir()


def targets(protocols: Sequence[Path], output: Path | None) -> dict[Path, Path]:
    """Return each protocol's PDF. Equal names are told apart by their folder, then by a number."""
    if output and names_a_file(protocols, output):
        return {protocols[0]: output}
    distinct = list(dict.fromkeys(map(protocol_file, protocols)))
    stems = Counter(path.stem.casefold() for path in distinct)
    found: dict[Path, Path] = {}
    taken: set[str] = set()
    for path in distinct:
        stem = path.stem if stems[path.stem.casefold()] == 1 else f"{path.absolute().parent.name}-{path.stem}"
        names = (stem, *(f"{stem}-{number}" for number in range(2, len(taken) + 2)))
        name = next(name for name in names if name.casefold() not in taken)
        taken.add(name.casefold())
        found[path] = (output or DEFAULT_FOLDER) / f"{name}.pdf"
    return found


def protocol_file(path: Path) -> Path:
    """Return a folder's protocol. Where there is none the folder stays, and loading it says why."""
    with contextlib.suppress(ProtocolError, OSError):
        if path.is_dir():
            from labreport.protocol.loading import find_protocol

            return find_protocol(path)
    return path


def check_target(target: Path, language: str, formats: Sequence[OutputFormat] = (PDF,)) -> None:
    """Refuse another format's ending, and a name without one where it would replace a file that is no PDF."""
    if format_of(target) in formats:
        return
    if target.is_file():
        with target.open("rb") as stream:
            if stream.read(5) not in (b"%PDF-", b""):
                raise refusal(target, "no_pdf", language)
    if target.suffix[1:2].isalpha():  # as in "report-1.2", a number is no ending
        from labreport.i18n.wording import Wording

        known = Wording(language).join((each.endings[0] for each in formats), "or")
        raise refusal(target, "ending", language, "engines", ending=target.suffix, endings=known)


def report_at(target: Path) -> bytes:
    try:
        return target.read_bytes() if target.is_file() else b""
    except OSError:
        return b""


def replacement_notice(old: bytes, target: Path, source: Path, protocol: "Protocol") -> str:
    """Return a notice if the `old` PDF is the report of another protocol, and not of an earlier draft.

    It is another's if a file of the same name nearby is its protocol, or if group or authors differ.
    """
    from labreport.i18n.wording import Wording
    from labreport.protocol import bundle, load_files

    if not old or old == report_at(target):
        return ""
    words = Wording(protocol.language)
    try:
        held = bundle.read(old, str(target))
        theirs = held.files[held.main]
        if theirs == protocol.files[0].data:
            return ""
        for other in _namesakes(source):
            if other.stat().st_size == len(theirs) and other.read_bytes() == theirs:
                return words("engines.replaced.file", path=target, whose=other)
        whose = _owners(load_files(held.files, held.main, held.language), words)
    except (OSError, ProtocolError):
        return ""
    return (
        words("engines.replaced.group", path=target, whose=whose)
        if whose not in ("", _owners(protocol, words))
        else ""
    )


def _namesakes(source: Path) -> Iterator[Path]:
    """Yield the files of this name in the current folder, its subfolders, and those beside the source's."""
    folders = (Path(), *Path().glob("*/"), *source.parent.parent.glob("*/"))
    files = (folder / source.name for folder in folders)
    return (file for file in files if file.is_file() and not file.samefile(source))


def _owners(protocol: "Protocol", words: "Wording") -> str:
    return ", ".join(filter(None, (words.group(protocol.report.group), *protocol.report.authors)))
