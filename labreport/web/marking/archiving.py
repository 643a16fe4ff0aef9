"""Adds a class's groups to the archive. This runs in a worker, which is given no marks."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from labreport.archive import curves, intake, trend_output
from labreport.archive.deposit import WasErased
from labreport.archive.folder import Stored, results_of, successors
from labreport.i18n.wording import Wording
from labreport.review.lookup import Candidate
from labreport.review.plan import Plan
from labreport.web.marking.browsing import ArchiveFolder


@dataclass(frozen=True)
class Outcome:
    """What became of one group."""

    status: Literal["added", "present", "erased", "failed"]
    id: str = ""  # of its entry
    remarks: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)  # why trends do not count it


def archive_group(
    folder: ArchiveFolder,
    language: str,
    copies: Sequence[Candidate],
    plan: Plan | None,
    engine: str | None,
    restore: bool,
) -> Outcome:
    """Archive one work, of which `copies` are the protocol and its PDFs. Raises `ProtocolError`."""
    archive = folder.open(language)
    words = archive.words
    arrivals = [intake.arrival_of(archive, copy, plan) for copy in copies]
    arrivals.sort(key=lambda arrival: arrival.is_second_best)
    try:
        deposits = [intake.add(archive, arrival, engine=engine, restore=restore) for arrival in arrivals]
    except WasErased:
        return Outcome("erased", remarks=[words("marking_page.archiving.was_erased")])
    added = [deposited for deposited in deposits if deposited.is_new]
    entry = (added or deposits)[-1].stored.entry
    remarks = []
    if added and entry.replaces:
        ids = words.join(entry.replaces)
        remarks.append(words("archive.add.replaces", count=len(entry.replaces), ids=ids))
    if entry.report_check == "failed":
        remarks.append(words("marking_page.archiving.mismatch"))
    return Outcome("added" if added else "present", entry.id, remarks)


def left_out(folder: ArchiveFolder, language: str, ids: Collection[str]) -> dict[str, list[str]]:
    """Return for each of these entries why trends leave it out, or some of its measurements."""
    archive = folder.open(language)
    words, campaigns, withdrawn = archive.words, archive.campaigns(), archive.withdrawals()
    replaced, apart = successors(campaigns, withdrawn), trend_output.apart_findings(archive, ids)
    reasons = {}
    for stored in (it for it in campaigns if it.entry.id in ids):
        id = stored.entry.id
        if id in withdrawn:
            reasons[id] = [words("marking_page.archiving.withdrawn", reason=withdrawn[id].reason)]
        elif id in replaced:
            reasons[id] = [words("archive.add.replaced", id=replaced[id])]
        else:
            reasons[id] = list(_faults(stored, words))
        if id in apart:
            reasons[id].append(apart[id].text)
    return reasons


def _faults(stored: Stored, words: Wording) -> Iterator[str]:
    results = results_of(stored)
    if results is None:
        return
    runs = [run for pump in stored.entry.pumps for run in curves.single_runs(results, pump)]
    spoiled = [run["id"] for run in runs if curves.is_spoiled(run, results)]
    if runs and not stored.entry.date:
        yield words("marking_page.archiving.undated")
    elif spoiled:
        yield words("marking_page.archiving.spoiled", count=len(spoiled), ids=words.join(spoiled))
