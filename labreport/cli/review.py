"""`labreport review`."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from labreport.cli.build import DEFAULT_FOLDER
from labreport.cli.failure import FINDINGS, print_json, refusal, writing
from labreport.cli.lines import echo, print_table
from labreport.cli.options import JsonOption, LanguageOption, StrictOption, code_of
from labreport.core.files import write_atomic

if TYPE_CHECKING:
    from labreport.review.model import Review, Submission


def review(
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="PATH...", readable=False, help="Protocols, PDFs, folders, ZIP files."),
    ],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="Default: output/; none with --json.")
    ] = None,
    archive: Annotated[
        Path | None, typer.Option(metavar="DIR", readable=False, help="Look for copies in this archive too.")
    ] = None,
    json: JsonOption = False,
    strict: StrictOption = False,
    lang: LanguageOption = None,
) -> None:
    """Check a whole class, and write review.pdf and review.csv."""
    from labreport.review import reviewing

    language = code_of(lang)
    if missing := next((path for path in paths if not path.exists()), None):
        raise refusal(missing, "missing", language or "en", area="review")
    found = reviewing.review(
        paths, language, list(_archived(archive, language)) if archive else (), _with_progress
    )
    if not found.submissions:
        raise refusal(paths[0], "nothing", found.language, area="review")
    written = _write(found, output or DEFAULT_FOLDER) if output or not json else []
    if json:
        print_json(found.to_json())
    else:
        _print(found, written)
    failing = ("unreadable", "error", "warning") if strict else ("unreadable", "error")
    if any(found.status(submission) in failing for submission in found.submissions):
        raise typer.Exit(FINDINGS)


def _archived(folder: Path, language: str | None) -> Iterator[Submission]:
    from labreport.archive import Archive
    from labreport.review.series import of_archived

    for stored, results in Archive(folder, language).stored_results():
        entry = stored.entry
        campaign = of_archived(stored.path.as_posix(), results)
        yield replace(campaign, id=entry.id, group=entry.group, authors=tuple(entry.authors), date=entry.date)


def _with_progress(found: Iterator[Submission], count: int) -> Iterator[Submission]:
    with typer.progressbar(
        found, count, file=sys.stderr, show_pos=True, hidden=not sys.stderr.isatty()
    ) as bar:
        yield from bar


def _write(found: Review, folder: Path) -> list[str]:
    """Return what to tell of it."""
    from labreport.i18n.wording import Wording
    from labreport.review.gathering import OVERVIEW
    from labreport.review.overview import overview_csv, overview_pdf

    pdf, notices = overview_pdf(found)
    files = {folder / OVERVIEW: pdf, (folder / OVERVIEW).with_suffix(".csv"): overview_csv(found)}
    with writing(folder, found.language):
        for path, data in files.items():
            write_atomic(path, data)
    return [*notices, *(Wording(found.language)("cli.written", path=path) for path in files)]


def _print(found: Review, written: list[str]) -> None:
    from labreport.cli.terminal import wrapped
    from labreport.i18n.wording import Wording
    from labreport.review.overview import codes, tally

    words = Wording(found.language)
    rows = [
        [one.file, words(f"review.status.{found.status(one)}"), codes(found, one)]
        for one in found.submissions
    ]
    print_table([[words(f"review.column.{name}") for name in ("file", "status", "codes")], *rows])
    errors = [
        (str(f.location), f.message)
        for one in found.submissions
        for f in one.findings
        if f.severity == "error"
    ]
    for head, message in (*errors, *((finding.code, finding.message) for finding in found.findings)):
        echo(f"\n{head}:\n{wrapped(message, '    ')}")
    echo("\n".join(("", tally(found), *written)))
