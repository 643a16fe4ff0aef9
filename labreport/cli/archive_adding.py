"""What `labreport archive add` and `withdraw` do, and say about it."""

import datetime
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from labreport.archive import logbook, store
from labreport.archive.folder import Archive, Withdrawal, successors
from labreport.cli.archive_listing import campaign_json
from labreport.cli.failure import UNUSABLE, print_json, printable, report_problems, writing
from labreport.cli.lines import confirm, echo
from labreport.core.errors import ProtocolError

if TYPE_CHECKING:
    from labreport.archive.deposit import Deposited
    from labreport.archive.intake import Arrival


def add_all(
    archive: Archive,
    paths: Sequence[Path],
    replaces: str | None,
    *,
    may_replace: bool,
    engine: str | None,
    as_json: bool,
    yes: bool = False,
    plan: Path | None = None,
) -> int:
    """Return the exit code. Each campaign is told as soon as it is safe."""
    from labreport.archive import intake
    from labreport.protocol import load
    from labreport.review.plan import Plan

    if replaces and not may_replace:
        raise archive.refusal("--no-replace", "replaces_or_not")
    with tempfile.TemporaryDirectory(prefix="labreport-") as scratch:
        found = intake.survey(archive, paths, Path(scratch), Plan.of(load(plan)) if plan else None)
        archive.speak(found.language)
        if replaces and len({arrival.text_id for arrival in found.arrivals}) > 1:
            raise archive.refusal("--replaces", "replaces_several")
        corrected = [archive.find(replaces).entry.id] if replaces else [] if may_replace else None
        done, problems = [], found.problems
        for arrival in found.arrivals:
            try:
                with writing(archive.path, archive.words.language):
                    deposited = _add_one(archive, arrival, corrected, engine, yes)
            except ProtocolError as error:
                problems += error.errors
                continue
            done.append(_told(archive, arrival.file, deposited, quiet=as_json))
        with writing(archive.path, archive.words.language):
            notes = [note for other in found.archives for note in logbook.copy_notes(archive, Archive(other))]
    _remark_on_apart(archive, done, quiet=as_json)
    report_problems(problems)
    if as_json:
        errors = {"errors": [problem.to_json() for problem in problems]} if problems else {}
        findings = [finding for row in done for finding in row["findings"]]
        print_json({"campaigns": done, "skipped": found.skipped, "findings": findings, **errors})
    else:
        for file in found.skipped:
            echo(archive.words("archive.add.skipped", file=file))
        if notes:
            echo(archive.words("archive.logbook.copied", count=len(notes)))
    return UNUSABLE if problems else 0


def _add_one(
    archive: Archive, arrival: "Arrival", replaces: Sequence[str] | None, engine: str | None, yes: bool
) -> "Deposited":
    from labreport.archive import intake
    from labreport.archive.deposit import WasErased

    try:
        return intake.add(archive, arrival, replaces, engine, restore=yes)
    except WasErased as erased:
        if not confirm(archive.words("archive.add.ask_erased", file=arrival.file, id=erased.args[0])):
            raise archive.refusal(arrival.file, "was_erased", id=erased.args[0]) from None
    return intake.add(archive, arrival, replaces, engine, restore=True)


def _remark_on_apart(archive: Archive, rows: Sequence[dict[str, Any]], quiet: bool) -> None:
    """Give a finding to each added campaign that stands apart from its class."""
    from labreport.archive.trend_output import apart_findings

    apart = apart_findings(archive, {row["id"] for row in rows}) if rows else {}
    for row in rows:
        if finding := apart.pop(row["id"], None):
            row["findings"].append(finding.to_json())
            if not quiet:
                echo(f"{row['file']}: {finding.text}")


def withdraw_one(archive: Archive, id: str, reason: str, as_json: bool) -> None:
    entry, words = logbook.find_note(archive, id) or archive.find(id).entry, archive.words
    if not reason.strip():
        raise archive.refusal("--reason", "no_reason")
    before = {it.entry.id for it in archive.standing()}
    now = datetime.datetime.now(datetime.UTC).isoformat(timespec="milliseconds")
    wanted = Withdrawal(entry.id, reason.strip(), now)
    with writing(archive.path, words.language):
        kept = store.withdraw(archive, wanted)
    restored = [it.entry.id for it in archive.standing() if it.entry.id not in before]
    if as_json:
        print_json({"id": kept.id, "reason": kept.reason, "withdrawn": kept.withdrawn, "restored": restored})
        return
    echo(
        words("archive.withdraw." + ("done" if kept is wanted else "already"), id=kept.id, reason=kept.reason)
    )
    if restored:
        echo(words("archive.withdraw.restored", count=len(restored), ids=words.join(restored)))


def _told(archive: Archive, file: str, deposited: "Deposited", quiet: bool) -> dict[str, Any]:
    stored, words, withdrawn = deposited.stored, archive.words, archive.withdrawals()
    id, status = stored.entry.id, "added" if deposited.is_new else "present"
    row = {
        "file": file,
        "status": status,
        **campaign_json(stored, successors(archive.campaigns(), withdrawn), withdrawn),
    }
    lines = [words(f"archive.add.{status}", file=file, id=id, path=stored.path)]
    if deposited.is_new and (ids := stored.entry.replaces):
        lines.append(words("archive.add.replaces", count=len(ids), ids=words.join(ids)))
        lines.append(words("archive.add.undo", id=id))
    if row["replaced_by"]:
        lines.append(words("archive.add.replaced", id=row["replaced_by"]))
    if id in withdrawn:
        lines.append(words("archive.add.withdrawn", reason=withdrawn[id].reason))
    if not quiet:
        echo("\n    ".join(lines))
    for finding in deposited.findings:
        key = "archive.add.mismatch" + ("" if stored.entry.report_check == "failed" else "_not_kept")
        click.echo(printable(words(key, file=finding.location, text=finding.text)), err=True)
    return {**row, "findings": [finding.to_json() for finding in deposited.findings]}
