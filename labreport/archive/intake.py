"""From the paths given to `add` to campaigns in the archive. One that cannot be used stops no other."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from labreport.archive import bag
from labreport.archive.deposit import Deposited, deposit, deposit_bag
from labreport.archive.entry import CAMPAIGN
from labreport.archive.folder import Archive
from labreport.core.errors import Problem, ProtocolError
from labreport.protocol import load
from labreport.protocol.file_types import SUFFIXES, has_measurements, is_pdf, start_of, text_id


@dataclass(frozen=True)
class Candidate:
    path: Path
    text_id: str  # of its sources other than images, which a protocol and its PDF share
    is_second_best: bool = False
    language: str | None = None


@dataclass
class Intake:
    """What was found under the given paths."""

    candidates: list[Candidate] = field(default_factory=list)
    skipped: list[Path] = field(default_factory=list)  # YAML and PDF files in folders that are no campaigns
    problems: list[Problem] = field(default_factory=list)

    @property
    def language(self) -> str | None:
        return next((found.language for found in self.candidates if found.language), None)


def survey(archive: Archive, paths: Sequence[Path]) -> Intake:
    """Load everything once, to put a protocol and its own PDF in the order that keeps the most."""
    intake, parts = Intake(), set[Path]()
    for given in paths:
        for path in _within(given, archive) if given.is_dir() else [given]:
            try:
                intake.candidates.append(_candidate(path, parts))
            except ProtocolError as error:
                if path == given or _is_meant(path, error):
                    intake.problems += error.errors
                else:
                    intake.skipped.append(path)
    intake.skipped = [path for path in intake.skipped if path.resolve() not in parts]
    first = {found.text_id: place for place, found in reversed(list(enumerate(intake.candidates)))}
    intake.candidates.sort(key=lambda found: (first[found.text_id], found.is_second_best))
    if not intake.candidates and not intake.problems:
        intake.problems += archive.refusal(paths[0], "nothing").errors
    return intake


def add(archive: Archive, path: Path, replaces: Sequence[str] = ()) -> Deposited:
    """Archive one protocol, PDF or bag."""
    if path.is_dir():
        source = archive.open(path)
        if source is None:
            raise archive.refusal(path, "damaged", file=CAMPAIGN)
        return deposit_bag(archive, source)
    protocol = load(path)
    done = deposit(archive, protocol, path.read_bytes() if is_pdf(start_of(path, 1024)) else None, replaces)
    if not set(replaces) <= set(done.stored.entry.replaces):
        raise archive.refusal(path, "replaces_late", id=done.stored.entry.id)
    return done


def _candidate(path: Path, parts: set[Path]) -> Candidate:
    """The PDF as handed in is the better record, unless only the protocol has the images at full size."""
    if path.is_dir():
        return Candidate(path, str(path))
    protocol = load(path)
    parts.update((path.parent / file.path).resolve() for file in protocol.files)
    has_images = any(file.role == "image" for file in protocol.files)
    return Candidate(
        path, text_id(protocol.files), is_pdf(start_of(path, 1024)) == has_images, protocol.language
    )


def _within(folder: Path, archive: Archive) -> list[Path]:
    """Return the bags, PDFs and YAML files below a folder, the oldest first, as corrections come last."""
    return sorted(_walk(folder, archive), key=lambda path: (path.lstat().st_mtime, path))


def _walk(folder: Path, archive: Archive) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        raise archive.refusal(error.filename, "unreadable", cause=error.strerror)

    own = archive.path.resolve()
    for parent, folders, files in os.walk(folder, onerror=refuse):
        here = Path(parent)
        if bag.DECLARATION in files and (here / CAMPAIGN).exists():
            folders.clear()
            yield here
            continue
        folders[:] = [name for name in folders if not name.startswith(".") and (here / name).resolve() != own]
        yield from (here / name for name in files if name.lower().endswith(SUFFIXES) and name[0] != ".")


def _is_meant(path: Path, error: ProtocolError) -> bool:
    """Whether a file that does not load is a broken campaign, and not a rig file or a data sheet."""
    if path.suffix.lower() == ".pdf":
        return error.errors[0].reason not in ("pdf_foreign", "pdf_encrypted")
    return has_measurements(start_of(path))
