"""What `labreport archive add` does with each path, and says about it."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from labreport.archive import intake
from labreport.archive.deposit import Deposited
from labreport.archive.folder import Archive, successors
from labreport.cli.archive_listing import campaign_json
from labreport.cli.failure import UNUSABLE, print_json, report_problems, writing
from labreport.cli.lines import echo
from labreport.core.errors import ProtocolError


def add_all(archive: Archive, paths: Sequence[Path], replaces: str | None, as_json: bool) -> int:
    """Return the exit code. Each campaign is told as soon as it is safe."""
    found = intake.survey(archive, paths)
    archive.speak(found.language)
    if replaces and len({candidate.text_id for candidate in found.candidates}) > 1:
        raise archive.refusal("--replaces", "replaces_several")
    corrected = [archive.find(replaces).entry.id] if replaces else []
    done, problems = [], found.problems
    for candidate in found.candidates:
        try:
            with writing(archive.path, archive.words.language):
                deposited = intake.add(archive, candidate.path, corrected)
        except ProtocolError as error:
            problems += error.errors
            continue
        done.append(_told(archive, candidate.path, deposited, quiet=as_json))
    report_problems(problems)
    if as_json:
        errors = {"errors": [problem.to_json() for problem in problems]} if problems else {}
        print_json({"campaigns": done, "skipped": [str(path) for path in found.skipped], **errors})
    else:
        for path in found.skipped:
            echo(archive.words("archive.add.skipped", file=path))
    return UNUSABLE if problems else 0


def _told(archive: Archive, path: Path, deposited: Deposited, quiet: bool) -> dict[str, Any]:
    stored, words = deposited.stored, archive.words
    status = "added" if deposited.is_new else "present"
    row = {"file": str(path), "status": status, **campaign_json(stored, successors(archive.campaigns()))}
    lines = [words(f"archive.add.{status}", file=path, id=stored.entry.id, path=stored.path)]
    if deposited.is_new and stored.entry.replaces:
        ids = stored.entry.replaces
        lines.append(words("archive.add.replaces", count=len(ids), ids=words.join(ids)))
    if row["replaced_by"]:
        lines.append(words("archive.add.replaced", id=row["replaced_by"]))
    if not quiet:
        echo("\n    ".join(lines))
    return row
