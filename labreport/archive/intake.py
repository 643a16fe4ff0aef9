"""Finds the campaigns under the paths given to `add`. One that cannot be used stops no other."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from labreport.archive import bag, eln
from labreport.archive.deposit import Deposited, deposit, deposit_bag, deposit_payload
from labreport.archive.entry import CAMPAIGN, FORMAT, NewerFormat
from labreport.archive.folder import MARKER, OWN_NAMES, Archive
from labreport.archive.supplied_rig import with_rig_file
from labreport.core.errors import Location, Problem, ProtocolError
from labreport.protocol.file_types import is_pdf, text_id
from labreport.protocol.loading import load_from
from labreport.protocol.model import Protocol
from labreport.review.gathering import HandedFile, gather, is_document
from labreport.review.lookup import Candidate, HandInFolder, candidates
from labreport.review.plan import Plan
from labreport.review.submission import cause_of
from labreport.review.versions import oldest_first


@dataclass(frozen=True)
class Arrival:
    """A protocol or PDF; or a folder that is a bag, or the dataset of an `.eln` file."""

    file: str  # as the keeper knows it
    source: Candidate | Path
    text_id: str  # of its sources other than images, which a protocol and its PDF share
    is_second_best: bool = False
    language: str | None = None
    plan: Plan | None = None


@dataclass
class Intake:
    """What was found under the given paths."""

    arrivals: list[Arrival] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)  # documents in folders that are no campaigns
    problems: list[Problem] = field(default_factory=list)
    archives: list[Path] = field(default_factory=list)  # other ones, whose logbooks are to be copied

    @property
    def language(self) -> str | None:
        return next((found.language for found in self.arrivals if found.language), None)


def survey(archive: Archive, paths: Sequence[Path], scratch: Path, plan: Plan | None = None) -> Intake:
    """Load everything once, to put it in order: corrections last, and of a protocol and its PDF the better.

    ZIP files are unpacked into `scratch`, which must last until all is added. A `plan` supplies a missing
    rig file, and is no campaign where it lies in a given folder.
    """
    for path in paths:
        _require_readable(archive, path)
    of_plan = plan.paths if plan else set()
    gathered = gather(paths, scratch, lambda path: path.resolve() in of_plan)
    files = _outside(archive, gathered)
    packed = dict(_packed_campaigns(files))
    loose = [file for file in files if not any(folder in packed for folder in file.path.parents)]
    intake, parts = Intake([Arrival(name, folder, name) for folder, name in packed.items()]), set[str]()
    markers = (file.path.parent for file in gathered if file.name == MARKER)
    intake.archives = [folder for folder in markers if folder.resolve() != archive.path.resolve()]
    tried = {candidate.file: candidate for candidate in candidates(loose)}
    intake.skipped = [file.file for file in loose if not file.is_tried and is_document(file)]
    for file in oldest_first(list(tried)):
        try:
            intake.arrivals.append(arrival_of(archive, tried[file], plan, parts))
        except ProtocolError as error:
            if _is_meant(file, error):
                intake.problems += error.errors
            else:
                intake.skipped.append(file.file)
    intake.skipped = [file for file in intake.skipped if file not in parts]
    first = {found.text_id: place for place, found in reversed(list(enumerate(intake.arrivals)))}
    intake.arrivals.sort(key=lambda found: (first[found.text_id], found.is_second_best))
    if not (intake.arrivals or intake.problems or intake.archives):
        intake.problems += archive.refusal(paths[0], "nothing").errors
    return intake


def add(
    archive: Archive,
    arrival: Arrival,
    replaces: Sequence[str] | None = (),
    engine: str | None = None,
    restore: bool = False,
) -> Deposited:
    """Archive one campaign. `replaces` and `restore` are as for `deposit`."""
    if isinstance(arrival.source, Path):
        return _add_packed(archive, arrival.source, arrival.file, restore)
    protocol, data, _ = _load(arrival.source, arrival.plan)
    done = deposit(
        archive,
        protocol,
        data if is_pdf(data) else None,
        replaces,
        name=arrival.file,
        engine=engine,
        restore=restore,
        plan=arrival.plan.protocol if arrival.plan else None,
    )
    if not set(replaces or ()) <= set(done.stored.entry.replaces):
        raise archive.refusal(arrival.file, "replaces_late", id=done.stored.entry.id)
    return done


def _require_readable(archive: Archive, path: Path) -> None:
    """Refuse a folder with a part that cannot be listed, since campaigns in it would be missed."""

    def refuse(error: OSError) -> None:
        raise archive.refusal(error.filename, "unreadable", cause=error.strerror)

    for _, folders, _ in os.walk(path, onerror=refuse) if path.is_dir() else ():
        folders[:] = [name for name in folders if not name.startswith(".")]


def _outside(archive: Archive, files: Sequence[HandedFile]) -> list[HandedFile]:
    """Leave out the archive itself where it lies within a given folder, and other archives' own files."""
    own = archive.path.resolve()
    within = {
        source for source in {file.source for file in files} if Path(source).resolve().is_relative_to(own)
    }
    return [
        file
        for file in files
        if file.source in within
        or not (file.path.parent.resolve().is_relative_to(own) or file.name in OWN_NAMES)
    ]


def _packed_campaigns(files: Sequence[HandedFile]) -> Iterator[tuple[Path, str]]:
    """Yield the folder of each bag, and of each of our `.eln` files' datasets, with its name."""
    for file in files:
        folder, name = file.path.parent, file.file.rpartition("/")[0] or "."
        is_bag = file.name == bag.DECLARATION and (folder / CAMPAIGN).exists()
        if is_bag or (file.name == Path(CAMPAIGN).name and (folder.parent / eln.METADATA).is_file()):
            yield folder, name if is_bag else name.rsplit("/", 2)[0]


def _add_packed(archive: Archive, folder: Path, name: str, restore: bool) -> Deposited:
    if (folder / bag.DECLARATION).exists():
        source = archive.open(folder)
        if source is None:
            raise archive.refusal(name, "damaged", file=CAMPAIGN)
        return deposit_bag(archive, source, restore)
    try:
        entry, payload = eln.read_payload(folder)
    except NewerFormat as error:
        raise archive.refusal(name, "newer", found=error.args[0], known=FORMAT) from error
    except (OSError, ValueError, RecursionError) as error:
        raise archive.refusal(name, "damaged_eln") from error
    return deposit_payload(archive, entry, payload, restore)


def _load(candidate: Candidate, plan: Plan | None) -> tuple[Protocol, bytes, HandInFolder]:
    """Load a protocol. The keeper's own may name a rig file anywhere above; one in a ZIP file stays in it."""
    file = candidate.file
    folder = HandInFolder(candidate, confined=Path(file.file) != file.path)
    data = folder.read_main("en")
    protocol = load_from(folder, file.path.name, data, None, plan.protocol.rig if plan else None)
    if plan and protocol.uses_fallback_rig:
        protocol = with_rig_file(protocol, plan.protocol)
    return protocol, data, folder


def arrival_of(
    archive: Archive, candidate: Candidate, plan: Plan | None = None, parts: set[str] | None = None
) -> Arrival:
    """Return the campaign to archive for one group's files. `parts` gains the files that it names.

    The PDF as handed in is the better record, unless only the protocol has the images at full size.
    """
    file = candidate.file
    if file.fault:
        raise ProtocolError([Problem(Location(file.file), cause_of(file.fault, archive.words))])
    protocol, data, folder = _load(candidate, plan)
    if parts is not None:
        parts.update(folder.used.values())
    has_images = any(source.role == "image" for source in protocol.files)
    return Arrival(
        file.file, candidate, text_id(protocol.files), is_pdf(data) == has_images, protocol.language, plan
    )


def _is_meant(file: HandedFile, error: ProtocolError) -> bool:
    """Whether a file that does not load is a broken campaign, and not a data sheet or some other file."""
    is_our_pdf = file.name.lower().endswith(".pdf") and error.errors[0].reason not in (
        "pdf_foreign",
        "pdf_encrypted",
    )
    return file.kind == "protocol" or is_our_pdf
