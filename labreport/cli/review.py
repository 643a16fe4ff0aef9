"""`labreport review`."""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click
from click.exceptions import Exit

from labreport.cli.failure import FINDINGS, print_json, refusal
from labreport.cli.help import Command
from labreport.cli.options import (
    INPUT_PATH,
    OUTPUT_PATH,
    engine_option,
    json_option,
    language_option,
    strict_option,
)
from labreport.cli.targets import DEFAULT_FOLDER

if TYPE_CHECKING:
    from labreport.review.model import Submission


@click.command(cls=Command)
@click.argument(
    "paths",
    type=INPUT_PATH,
    nargs=-1,
    required=True,
    metavar="PATH...",
    help="Protocols, PDFs, folders, ZIP files.",
)
@click.option("--output", "-o", type=OUTPUT_PATH, metavar="DIR", help="Default: output/; none with --json.")
@click.option("--archive", type=INPUT_PATH, metavar="DIR", help="Look for copies in this archive too.")
@click.option(
    "--plan", type=INPUT_PATH, metavar="PROTOCOL", help="The true rig and the required measurements."
)
@click.option(
    "--feedback", type=OUTPUT_PATH, metavar="DIR", help="Write a short PDF for each group into this folder."
)
@click.option(
    "--roster", type=INPUT_PATH, metavar="FILE", help="Fill in this list, such as Moodle's worksheet."
)
@click.option("--assignment", metavar="TITLE", help="The column to fill in a Canvas gradebook.")
@engine_option
@json_option
@strict_option
@language_option
@click.pass_context
def review(
    context: click.Context,
    paths: tuple[Path, ...],
    output: Path | None,
    archive: Path | None,
    plan: Path | None,
    feedback: Path | None,
    roster: Path | None,
    assignment: str | None,
    engine: str | None,
    json: bool,
    strict: bool,
    lang: str | None,
) -> None:
    """Check a whole class, and write review.pdf and review.csv."""
    from labreport.cli import review_output
    from labreport.evaluation.results.serialize import to_jsonable
    from labreport.protocol import load
    from labreport.review import reviewing
    from labreport.review.marking import Marking
    from labreport.review.marks_file import MarksFile
    from labreport.review.plan import Plan
    from labreport.review.returning import GRADES
    from labreport.review.roster import read_roster

    language, folder = lang, output or DEFAULT_FOLDER
    if missing := next((path for path in paths if not path.exists()), None):
        raise refusal(missing, "missing", language or "en", area="review")
    task = Plan.of(load(plan, language)) if plan else None
    own_language = language or (task.protocol.language if task else "en")
    marks = MarksFile(folder, own_language).read()
    if roster and roster.resolve() == (folder / GRADES).resolve():
        raise refusal(roster, "roster_is_output", own_language, area="marking.refused")
    listed = read_roster(roster, own_language, assignment or "") if roster else None
    own_files = {*(task.paths if task else ()), *([roster.resolve()] if roster else ())}
    archived = list(_archived(archive, language)) if archive else []

    def is_ours(path: Path) -> bool:
        return path.resolve() in own_files or review_output.is_output(path, folder, feedback)

    scratch = context.with_resource(
        tempfile.TemporaryDirectory(prefix="labreport-", ignore_cleanup_errors=True)
    )
    examined = reviewing.examine_class(
        paths, Path(scratch), language, show_progress, plan=task, is_ours=is_ours
    )
    found = reviewing.review(examined, archived, listed, marks.corrections)
    if not found.groups:
        raise refusal(paths[0], "nothing", found.language, area="review")
    marking, written = Marking(found, marks), []
    if output or not json:
        written += review_output.write_overview(found, folder, engine)
    if feedback:
        written += review_output.write_feedback(marking, feedback, engine)
    if roster and (output or not json):
        written += review_output.write_grades(marking, folder, engine, show_progress)
    else:
        written += review_output.changed_groups(marking)
    if json:
        print_json(to_jsonable(review_output.review_json(marking)))
    else:
        review_output.print_review(found, written)
    failing = ("unreadable", "error", "warning") if strict else ("unreadable", "error")
    if any(group.status in failing for group in found.groups):
        raise Exit(FINDINGS)


def _archived(folder: Path, language: str | None) -> Iterator[Submission]:
    from labreport.archive import Archive
    from labreport.protocol import ProtocolError
    from labreport.review.series import of_archived

    archive = Archive(folder, language)
    for stored, results in archive.stored_results():
        try:
            protocol = archive.load(stored)
        except ProtocolError:  # its stored results can still be compared
            protocol = None
        entry = stored.entry
        campaign = of_archived(stored.path.as_posix(), results, protocol)
        yield replace(campaign, id=entry.id, group=entry.group, authors=tuple(entry.authors), date=entry.date)


def show_progress(done: int, count: int) -> None:
    """Count on one line of the terminal, and clear it at the end."""
    if sys.stderr.isatty():
        line = f"{done}/{count}"
        click.echo(f"\r{line}" if done < count else f"\r{' ' * len(line)}\r", err=True, nl=False)
