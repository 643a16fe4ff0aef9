"""`labreport archive`: add, withdraw, erase, list, verify, trend and export."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from labreport.cli.failure import FINDINGS, print_json, writing
from labreport.cli.options import EngineOption, JsonOption, Language, code_of

if TYPE_CHECKING:
    from labreport.archive import Archive
    from labreport.archive.selection import Selection

app = typer.Typer(help="Keep campaigns for years, and follow a pump's wear.", rich_markup_mode=None)

DEFAULT_ARCHIVE, DEFAULT_FOLDER = Path("archive"), Path("output")

ArchiveOption = Annotated[
    Path,
    typer.Option("--archive", metavar="DIR", envvar="LABREPORT_ARCHIVE", readable=False, help="The archive."),
]
LanguageOption = Annotated[
    Language | None,
    typer.Option("--lang", case_sensitive=False, help="Default: that of the archive's first campaign."),
]
IdArgument = Annotated[
    str, typer.Argument(metavar="ID", help="A campaign's id, or its first four characters.")
]
RigOption = Annotated[str | None, typer.Option(metavar="NAME", help="The rig's name, or words of it.")]
GroupOption = Annotated[str | None, typer.Option(metavar="NAME", help="The group's name, or words of it.")]
DateOption = Annotated[
    str | None,
    typer.Option(metavar="WHEN", help="2024, 2024-05, 2024-05-17, or a range: 2019..2024, 2019.., ..2024."),
]
AuthorOption = Annotated[str | None, typer.Option(metavar="NAME", help="An author's name, in any order.")]


@app.command()
def add(
    paths: Annotated[
        list[Path],
        typer.Argument(
            metavar="PATH...", readable=False, help="Protocols, labreport's PDFs, folders, ZIP files."
        ),
    ],
    replaces: Annotated[
        str | None, typer.Option(metavar="ID", help="The entry it corrects, if rig, date or group differ.")
    ] = None,
    no_replace: Annotated[
        bool, typer.Option("--no-replace", help="Correct no entry, even of the same rig, date and group.")
    ] = False,
    yes: Annotated[
        bool, typer.Option("--yes", help="Add a campaign that was erased without asking.")
    ] = False,
    engine: EngineOption = None,
    archive: ArchiveOption = DEFAULT_ARCHIVE,
    json: JsonOption = False,
    lang: LanguageOption = None,
) -> None:
    """Archive campaigns. One that is there already is left as it is."""
    from labreport.archive import Archive
    from labreport.cli.archive_adding import add_all

    opened = Archive(archive, code_of(lang), may_be_new=True)
    raise typer.Exit(
        add_all(
            opened, paths, replaces, may_replace=not no_replace, engine=code_of(engine), as_json=json, yes=yes
        )
    )


@app.command()
def withdraw(
    id: IdArgument,
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Why; it is kept in the archive.")],
    archive: ArchiveOption = DEFAULT_ARCHIVE,
    json: JsonOption = False,
    lang: LanguageOption = None,
) -> None:
    """Let an entry no longer count. Nothing is deleted, and what it corrected counts again."""
    from labreport.archive import Archive
    from labreport.cli.archive_adding import withdraw_one

    withdraw_one(Archive(archive, code_of(lang)), id, reason, json)


@app.command()
def erase(
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Why; it is kept, without the names in it.")],
    id: Annotated[
        str | None, typer.Argument(metavar="ID", help="A campaign's id, or its first four characters.")
    ] = None,
    author: AuthorOption = None,
    before: Annotated[
        str | None, typer.Option(metavar="DATE", help="Every campaign before this day, month or year.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Erase rig, date and readings too.")] = False,
    yes: Annotated[bool, typer.Option("--yes", help="Do not ask.")] = False,
    archive: ArchiveOption = DEFAULT_ARCHIVE,
    json: JsonOption = False,
    lang: LanguageOption = None,
) -> None:
    """Erase names, text, photos and the PDF for good. Backups and git history are not reached."""
    from labreport.archive import Archive
    from labreport.cli.archive_erasing import erase_chosen, request_of

    opened = Archive(archive, code_of(lang))
    request = request_of(opened, reason, id, author, before, with_readings=everything)
    erase_chosen(opened, request, yes=yes, as_json=json)


@app.command("list")
def list_campaigns(
    rig: RigOption = None,
    pump: Annotated[str | None, typer.Option(metavar="NAME", help="A pump that ran.")] = None,
    group: GroupOption = None,
    author: AuthorOption = None,
    date: DateOption = None,
    archive: ArchiveOption = DEFAULT_ARCHIVE,
    json: JsonOption = False,
    lang: LanguageOption = None,
) -> None:
    """List the campaigns by date."""
    from labreport.archive import Archive
    from labreport.cli.archive_listing import print_list

    opened = Archive(archive, code_of(lang))
    print_list(opened, replace(_selection(opened, rig, pump, group, date), author=author), json)


@app.command()
def verify(
    archive: ArchiveOption = DEFAULT_ARCHIVE, json: JsonOption = False, lang: LanguageOption = None
) -> None:
    """Find every changed, missing or extra file. Exits with 1 if there is one."""
    from labreport.archive import Archive
    from labreport.archive.verify import verify
    from labreport.cli.lines import echo
    from labreport.cli.terminal import print_findings

    opened = Archive(archive, code_of(lang))
    count, findings = verify(opened)
    if json:
        print_json({"checked": count, "findings": [finding.to_json() for finding in findings]})
    else:
        echo(opened.words("archive.verified", count=count))
        print_findings(findings, opened.words)
    if any(finding.severity == "error" for finding in findings):
        raise typer.Exit(FINDINGS)


@app.command()
def trend(
    pump: Annotated[str, typer.Argument(metavar="PUMP", help="The pump's name in the protocols.")],
    flow: Annotated[
        str | None,
        typer.Option("--flow", metavar="FLOW", help="Such as '40 l/min'. Default: amid the readings."),
    ] = None,
    speed: Annotated[str | None, typer.Option(metavar="N", help="Default: each speed measured.")] = None,
    rig: RigOption = None,
    group: GroupOption = None,
    date: DateOption = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", help="A .png, .svg or .pdf. Default: output/trend-PUMP.png; none with --json."
        ),
    ] = None,
    engine: EngineOption = None,
    archive: ArchiveOption = DEFAULT_ARCHIVE,
    json: JsonOption = False,
    lang: LanguageOption = None,
) -> None:
    """Plot a pump's Δp at one flow and speed over the years, and report drift."""
    from labreport.archive import Archive, plot
    from labreport.archive.trend import trend_of
    from labreport.cli.archive_trend import print_trend

    opened = Archive(archive, code_of(lang))
    found = trend_of(opened, _selection(opened, rig, pump, group, date), speed, flow)
    target = None
    if output or not json:
        target = _target(opened, output, plot.file_stem(found.series[0].pump), plot.SUFFIXES)
        _write(opened, target, plot.plot(found.series, opened.words, target.suffix.lower(), code_of(engine)))
    print_trend(opened, found, target, json)


@app.command()
def export(
    id: IdArgument,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The .eln file. Default: in output/.")
    ] = None,
    anonymous: Annotated[
        bool, typer.Option("--anonymous", help="Only rig, date and readings, as `erase` leaves them.")
    ] = False,
    archive: ArchiveOption = DEFAULT_ARCHIVE,
    json: JsonOption = False,
    lang: LanguageOption = None,
) -> None:
    """Write a campaign as an .eln file, which electronic lab notebooks import."""
    from labreport.archive import Archive
    from labreport.archive.eln import eln_bytes
    from labreport.archive.entry import Kept
    from labreport.cli.lines import echo

    opened = Archive(archive, code_of(lang))
    stored = opened.find(id)
    if stored.entry.kept == Kept.NOTHING:
        raise opened.refusal(stored.path, "nothing_left", id=stored.entry.id)
    if anonymous:
        from labreport.cli.archive_erasing import anonymous_copy

        entry, payload = anonymous_copy(opened, stored)
        stem = entry.folder_name
    else:
        entry, payload, stem = stored.entry, opened.payload(stored), stored.path.name
    target = _target(opened, output, stem, (".eln", ".zip"))
    _write(opened, target, eln_bytes(entry, payload, target.stem))
    if json:
        print_json({"id": stored.entry.id, "file": str(target)})
    else:
        echo(opened.words("cli.written", path=target))


def _selection(
    archive: "Archive", rig: str | None, pump: str | None, group: str | None, date: str | None
) -> "Selection":
    from labreport.archive.selection import Selection, period

    try:
        return Selection(rig, pump, group, *(period(date) if date is not None else ()))
    except ValueError:
        raise archive.refusal("--date", "no_date", typed=date) from None


def _target(archive: "Archive", output: Path | None, stem: str, suffixes: tuple[str, ...]) -> Path:
    """Return the file to write: never a protocol, and never in the archive."""
    named = output and not output.is_dir()
    target = output if output and named else (output or DEFAULT_FOLDER) / f"{stem}{suffixes[0]}"
    if target.suffix.lower() not in suffixes:
        raise archive.refusal(target, "suffix", suffixes=archive.words.join(suffixes, "or"))
    if target.resolve().is_relative_to(archive.path.resolve()):
        raise archive.refusal(target, "inside")
    return target


def _write(archive: "Archive", target: Path, data: bytes) -> None:
    from labreport.core.files import write_atomic

    with writing(target, archive.words.language):
        write_atomic(target, data)
