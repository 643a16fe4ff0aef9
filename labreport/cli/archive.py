"""`labreport archive`: add, withdraw, erase, list, note, notes, verify, trend and export."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click
from click.exceptions import Exit

from labreport.cli.failure import FINDINGS, print_json, writing
from labreport.cli.help import Group
from labreport.cli.options import INPUT_PATH, LANGUAGE, OUTPUT_PATH, engine_option, json_option

if TYPE_CHECKING:
    from labreport.archive import Archive
    from labreport.archive.selection import Selection

app = Group("archive", help="Keep campaigns for years, and follow a pump's wear.", no_args_is_help=False)

DEFAULT_ARCHIVE, DEFAULT_FOLDER = Path("archive"), Path("output")

archive_option = click.option(
    "--archive",
    type=INPUT_PATH,
    default=DEFAULT_ARCHIVE,
    envvar="LABREPORT_ARCHIVE",
    show_envvar=True,
    metavar="DIR",
    help="The archive.",
)
language_option = click.option("--lang", type=LANGUAGE, help="Default: that of the archive's first campaign.")
id_argument = click.argument("id", help="A campaign's id, or its first four characters.")
rig_option = click.option("--rig", metavar="NAME", help="The rig's name, or words of it.")
group_option = click.option("--group", metavar="NAME", help="The group's name, or words of it.")
date_option = click.option(
    "--date", metavar="WHEN", help="2024, 2024-05, 2024-05-17, or a range: 2019..2024, 2019.., ..2024."
)
author_option = click.option("--author", metavar="NAME", help="An author's name, in any order.")


@app.command()
@click.argument(
    "paths",
    type=INPUT_PATH,
    nargs=-1,
    required=True,
    metavar="PATH...",
    help="Protocols, labreport's PDFs, folders, ZIP files.",
)
@click.option("--replaces", metavar="ID", help="The entry it corrects, if rig, date or group differ.")
@click.option("--no-replace", is_flag=True, help="Correct no entry, even of the same rig, date and group.")
@click.option("--yes", is_flag=True, help="Add a campaign that was erased without asking.")
@click.option("--plan", type=INPUT_PATH, metavar="PROTOCOL", help="As for review: it supplies a missing rig.")
@engine_option
@archive_option
@json_option
@language_option
def add(
    paths: tuple[Path, ...],
    replaces: str | None,
    no_replace: bool,
    yes: bool,
    plan: Path | None,
    engine: str | None,
    archive: Path,
    json: bool,
    lang: str | None,
) -> None:
    """Archive campaigns. One that is there already is left as it is."""
    from labreport.archive import Archive
    from labreport.cli.archive_adding import add_all

    opened = Archive(archive, lang, may_be_new=True)
    code = add_all(
        opened, paths, replaces, may_replace=not no_replace, engine=engine, as_json=json, yes=yes, plan=plan
    )
    raise Exit(code)


@app.command()
@id_argument
@click.option("--reason", required=True, metavar="TEXT", help="Why; it is kept in the archive.")
@archive_option
@json_option
@language_option
def withdraw(id: str, reason: str, archive: Path, json: bool, lang: str | None) -> None:
    """Let an entry no longer count. Nothing is deleted, and what it corrected counts again."""
    from labreport.archive import Archive
    from labreport.cli.archive_adding import withdraw_one

    withdraw_one(Archive(archive, lang), id, reason, json)


@app.command()
@click.option("--reason", required=True, metavar="TEXT", help="Why; it is kept, without the names in it.")
@click.argument("id", required=False, help="A campaign's id, or its first four characters.")
@author_option
@click.option("--before", metavar="DATE", help="Every campaign before this day, month or year.")
@click.option("--all", "everything", is_flag=True, help="Erase rig, date and readings too.")
@click.option("--yes", is_flag=True, help="Do not ask.")
@archive_option
@json_option
@language_option
def erase(
    reason: str,
    id: str | None,
    author: str | None,
    before: str | None,
    everything: bool,
    yes: bool,
    archive: Path,
    json: bool,
    lang: str | None,
) -> None:
    """Erase names, text, photos and the PDF for good. Backups and git history are not reached."""
    from labreport.archive import Archive
    from labreport.cli.archive_erasing import erase_chosen, request_of

    opened = Archive(archive, lang)
    request = request_of(opened, reason, id, author, before, with_readings=everything)
    erase_chosen(opened, request, yes=yes, as_json=json)


@app.command("list")
@rig_option
@click.option("--pump", metavar="NAME", help="A pump that ran.")
@group_option
@author_option
@date_option
@archive_option
@json_option
@language_option
def list_campaigns(
    rig: str | None,
    pump: str | None,
    group: str | None,
    author: str | None,
    date: str | None,
    archive: Path,
    json: bool,
    lang: str | None,
) -> None:
    """List the campaigns by date."""
    from labreport.archive import Archive
    from labreport.cli.archive_listing import print_list

    opened = Archive(archive, lang)
    print_list(opened, replace(_selection(opened, rig, pump, group, date), author=author), json)


@app.command()
@click.argument("text", help="What was done.")
@click.option("--date", required=True, metavar="DAY", help="2024-05-17 or 17.05.2024.")
@click.option("--kind", required=True, help="repair, calibration or other. A trend starts anew at a repair.")
@click.option("--rig", default="", metavar="NAME", help="Default: every rig.")
@click.option("--pump", default="", metavar="NAME", help="Default: every pump.")
@archive_option
@json_option
@language_option
def note(
    text: str, date: str, kind: str, rig: str, pump: str, archive: Path, json: bool, lang: str | None
) -> None:
    """Write an entry in the logbook. `withdraw` takes one back."""
    from labreport.archive import Archive
    from labreport.cli.archive_notes import write_note

    write_note(Archive(archive, lang, may_be_new=True), text, date, kind, rig, pump, json)


@app.command()
@rig_option
@click.option("--pump", metavar="NAME", help="The pump's name.")
@date_option
@archive_option
@json_option
@language_option
def notes(
    rig: str | None, pump: str | None, date: str | None, archive: Path, json: bool, lang: str | None
) -> None:
    """List the logbook by date."""
    from labreport.archive import Archive
    from labreport.cli.archive_notes import print_notes

    opened = Archive(archive, lang)
    print_notes(opened, _selection(opened, rig, pump, None, date), json)


@app.command()
@archive_option
@json_option
@language_option
def verify(archive: Path, json: bool, lang: str | None) -> None:
    """Find every changed, missing or extra file. Exits with 1 if there is one."""
    from labreport.archive import Archive
    from labreport.archive.verify import verify
    from labreport.cli.lines import echo
    from labreport.cli.terminal import print_findings

    opened = Archive(archive, lang)
    count, findings = verify(opened)
    if json:
        print_json({"checked": count, "findings": [finding.to_json() for finding in findings]})
    else:
        echo(opened.words("archive.verified", count=count))
        print_findings(findings, opened.words)
    if any(finding.severity == "error" for finding in findings):
        raise Exit(FINDINGS)


@app.command()
@click.argument("pump", help="The pump's name in the protocols.")
@click.option("--flow", metavar="FLOW", help="Such as '40 l/min'. Default: amid the readings.")
@click.option("--speed", metavar="N", help="Default: each speed measured.")
@rig_option
@group_option
@date_option
@click.option(
    "--output",
    "-o",
    type=OUTPUT_PATH,
    help="A .png, .svg or .pdf. Default: output/trend-PUMP.png; none with --json.",
)
@engine_option
@archive_option
@json_option
@language_option
def trend(
    pump: str,
    flow: str | None,
    speed: str | None,
    rig: str | None,
    group: str | None,
    date: str | None,
    output: Path | None,
    engine: str | None,
    archive: Path,
    json: bool,
    lang: str | None,
) -> None:
    """Plot a pump's Δp at one flow and speed over the years, and report drift."""
    from labreport.archive import Archive, plot
    from labreport.archive.trend import trend_of
    from labreport.cli.archive_trend import print_trend

    opened = Archive(archive, lang)
    found = trend_of(opened, _selection(opened, rig, pump, group, date), speed, flow)
    target = None
    if output or not json:
        target = _target(opened, output, plot.file_stem(found.series[0].pump), plot.SUFFIXES)
        _write(opened, target, plot.plot(found.series, opened.words, target.suffix.lower(), engine))
    print_trend(opened, found, target, json)


@app.command()
@id_argument
@click.option("--output", "-o", type=OUTPUT_PATH, help="The .eln file. Default: in output/.")
@click.option("--anonymous", is_flag=True, help="Only rig, date and readings, as `erase` leaves them.")
@archive_option
@json_option
@language_option
def export(
    id: str, output: Path | None, anonymous: bool, archive: Path, json: bool, lang: str | None
) -> None:
    """Write a campaign as an .eln file, which electronic lab notebooks import."""
    from labreport.archive import Archive
    from labreport.archive.eln import eln_bytes
    from labreport.archive.entry import Kept
    from labreport.archive.logbook import notes_in
    from labreport.cli.lines import echo

    opened = Archive(archive, lang)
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
    book = [] if anonymous else notes_in(opened)  # an entry's text may name anyone
    earlier = [it for it in book if it.concerns(entry.rig, entry.pumps) and it.date <= entry.date]
    _write(opened, target, eln_bytes(entry, payload, target.stem, earlier))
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
