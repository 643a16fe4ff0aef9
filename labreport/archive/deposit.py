"""One campaign on its way into the archive: from a protocol, a PDF or a bag to a bag of this archive."""

import datetime
import json
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from labreport.archive import bag, store
from labreport.archive.corrections import corrected_by
from labreport.archive.entry import CAMPAIGN, REPORT, RESULTS, Entry, Kept
from labreport.archive.folder import CAMPAIGNS, WITHDRAWN, Archive, Stored, withdrawals_in
from labreport.archive.names import places
from labreport.core.findings import Finding
from labreport.evaluation import evaluate
from labreport.evaluation.instruments import instruments_of
from labreport.evaluation.results import serialize as results_document
from labreport.evaluation.results.run import Results
from labreport.protocol import bundle
from labreport.protocol.file_types import campaign_id, text_id
from labreport.protocol.model import Protocol
from labreport.review.pdfs import mismatches
from labreport.review.submission import without_names_of
from labreport.version import __version__
from labreport.writers import pdf_bytes

_BAG_NAME = re.compile(r"[a-z0-9_-]{12,73}")

# Gives a bag's name and files, from what the archive holds at the moment of writing.
Packer = Callable[[list[Stored]], tuple[Entry, Mapping[str, bytes]]]


@dataclass(frozen=True)
class Deposited:
    stored: Stored
    is_new: bool
    findings: tuple[Finding, ...] = ()  # `pdf-mismatch`, of the given PDF or of the one that is kept


class WasErased(Exception):
    """Holds the id of an erased entry whose campaign is about to be added again."""


def sources_of(protocol: Protocol) -> tuple[dict[str, bytes], str]:
    """Return the files by path as typed, and the protocol's own path."""
    return {file.path: file.data for file in protocol.files}, protocol.files[0].path


def deposit(
    archive: Archive,
    protocol: Protocol,
    pdf: bytes | None = None,
    replaces: Sequence[str] | None = (),
    *,
    name: str = "",
    engine: str | None = None,
    restore: bool = False,
    plan: Protocol | None = None,
) -> Deposited:
    """Archive a campaign, unless it is there. A given PDF is kept as it is; the results are always new.

    It replaces the entries in `replaces`, and those that it plainly corrects; with None, it replaces none.
    Where the archive holds it with a PDF that `review` rejects, a sound PDF becomes a correction of that.
    `name` is the PDF's in messages. A campaign that was erased raises `WasErased`, unless `restore` is set.
    Names that the protocol has left over from its `plan` do not describe the entry.
    """
    id, results = campaign_id(*sources_of(protocol)), cache(lambda: evaluate(protocol))
    findings = _rejections(pdf, name, results()) if pdf else ()
    campaigns, own_text_id = archive.campaigns(), text_id(protocol.files)
    found = _present(archive, campaigns, id)
    erased = [it.entry for it in campaigns if it.entry.text_id == own_text_id]
    if erased and not found and not restore:
        raise WasErased(erased[0].id)
    if found and found.entry.erased:
        if found.entry.id == id:
            replaces = [*(replaces or ()), *found.entry.replaces]
    elif found and found.entry.report_check != "passed" and (pdf or found.entry.report_check):
        kept = (found.path / REPORT).read_bytes()
        if (
            kept != pdf
            and not findings
            and (faults := _rejections(kept, str(found.path / REPORT), results()))
        ):
            if pdf is None:
                findings = faults
            else:
                id = bag.checksum(id.encode() + pdf)[: len(id)]
                replaces = [*(replaces or ()), found.entry.id]

    def prepare() -> Packer:
        report = pdf or pdf_bytes(results(), engine=engine)[0]
        return _packer(results(), report, replaces, id, "failed" if findings else "passed", plan)

    return replace(_once(archive, id, prepare, restore=restore), findings=findings)


def deposit_bag(archive: Archive, source: Stored, restore: bool = False) -> Deposited:
    """Copy a bag from another archive or a backup, byte for byte, and its withdrawal if it has one."""
    files, entry = archive.files(source), source.entry
    name = source.path.name if _BAG_NAME.fullmatch(source.path.name) else ""
    done = _copy(archive, entry, files, name if name.endswith(entry.id) else "", restore)
    withdrawal = withdrawals_in(source.path.resolve().parent.parent / WITHDRAWN).get(entry.id)
    if withdrawal and entry.id not in archive.withdrawals():
        store.withdraw(archive, withdrawal)
    return done


def deposit_payload(
    archive: Archive, entry: Entry, payload: Mapping[str, bytes], restore: bool = False
) -> Deposited:
    """Archive what an `.eln` file holds. That gives the bag from which it was exported."""
    return _copy(archive, entry, bag.build_bag(payload, entry.bag_info()), "", restore)


def _copy(archive: Archive, entry: Entry, files: Mapping[str, bytes], name: str, restore: bool) -> Deposited:
    return _once(archive, entry.id, lambda: lambda _: (entry, files), name, kept=entry.kept, restore=restore)


def _rejections(pdf: bytes, name: str, results: Results) -> tuple[Finding, ...]:
    return tuple(finding for finding in mismatches(pdf, name, results) if finding.code == "pdf-mismatch")


def _once(
    archive: Archive,
    id: str,
    prepare: Callable[[], Packer],
    name: str | None = None,
    *,
    kept: Kept = Kept.EVERYTHING,
    restore: bool = False,
) -> Deposited:
    """Add a bag unless its id is there. The slow work comes before the lock, so it is looked for twice.

    A bag that is copied has a `name`, which may be "". No other entry of the same sources stands for it.
    """

    def present() -> Stored | None:
        found = _present(archive, archive.campaigns(), id, exactly=name is not None)
        if found is None or found.entry.kept >= kept:
            return found
        if restore:
            return None
        raise WasErased(found.entry.id)

    found = present()
    if found and store.is_settled(archive, found.path):
        return Deposited(found, is_new=False)
    pack = None if found else prepare()
    with store.writing_to(archive):
        if found := present():
            store.adopt(archive, found.path)
            return Deposited(found, is_new=False)
        return Deposited(_put(archive, id, pack or prepare(), name, restore), is_new=True)


def _put(archive: Archive, id: str, pack: Packer, name: str | None, restore: bool) -> Stored:
    """Write a bag, within `writing_to`. A restored entry keeps its place among its versions."""
    campaigns, withdrawn = archive.campaigns(), archive.withdrawals()
    known_as = store.registered_name(archive, id)
    takes_erased_place = any(it.entry.id == id for it in campaigns)
    takes_erased_place |= Kept.in_folder(known_as or "") < Kept.EVERYTHING
    counting = [it for it in campaigns if it.entry.id not in withdrawn]
    entry, files = pack([] if takes_erased_place else counting)
    if not restore:
        if Kept.in_folder(known_as or "") < entry.kept:
            raise WasErased(id)
        if not entry.erased and (repeated := _erased_versions(entry, files[RESULTS], campaigns)):
            raise WasErased(repeated[0])
    if entry.erased or takes_erased_place:
        name = name if name and not entry.erased else entry.folder_name
        store.exchange(archive, {name: files}, {})
        return Stored(archive.path / CAMPAIGNS / name, entry)
    return Stored(store.put(archive, known_as or name or entry.folder_name, files), entry)


def _erased_versions(entry: Entry, results: bytes, campaigns: list[Stored]) -> list[str]:
    """Return the ids of the erased entries whose rig, day and readings an entry repeats."""
    erased = [it for it in campaigns if it.entry.kept == Kept.READINGS and it.entry.date == entry.date]
    if not erased:
        return []
    return corrected_by(replace(entry, group="", authors=[], course=""), json.loads(results), erased)


def _present(archive: Archive, campaigns: list[Stored], id: str, *, exactly: bool = False) -> Stored | None:
    """Return the entry of these sources, which must be intact: its owner might throw the original away."""
    same = [
        stored
        for stored in campaigns
        if stored.entry.id == id or (stored.entry.report_id == id and not exactly)
    ]
    replaced = {old for stored in same for old in stored.entry.replaces}
    found = min(same, key=lambda it: (it.entry.id in replaced, -it.entry.kept), default=None)
    if found:
        archive.require_intact(found)
    return found


def _packer(
    results: Results,
    report: bytes,
    replaces: Sequence[str] | None,
    id: str,
    check: str,
    plan: Protocol | None = None,
) -> Packer:
    described = replace(_describe(results.protocol, report, plan), id=id, report_check=check)
    sources = {described.sources[file.path]: file.data for file in results.protocol.files}
    text = results_document.dumps_portable(results)
    payload = {**sources, REPORT: report, RESULTS: text.encode(errors="backslashreplace")}
    document = json.loads(text)

    def pack(campaigns: list[Stored]) -> tuple[Entry, Mapping[str, bytes]]:
        corrected = []
        if replaces is not None:
            corrected = [*replaces, *corrected_by(described, document, campaigns)]
            corrected += _erased_versions(described, payload[RESULTS], campaigns)
        now = datetime.datetime.now(datetime.UTC).isoformat(timespec="milliseconds")
        entry = replace(described, replaces=sorted(set(corrected)), added=now)
        return entry, bag.build_bag({**payload, CAMPAIGN: entry.dumps()}, entry.bag_info())

    return pack


def _describe(protocol: Protocol, report: bytes, plan: Protocol | None) -> Entry:
    files, main = sources_of(protocol)
    cover, date = protocol.report, protocol.test.date or protocol.report.date
    rig = protocol.rig.name
    if plan:
        cover = without_names_of(plan.report, cover)
        rig = rig or plan.rig.name
    tables = [run.readings for run in protocol.measurements if run.readings]
    gauges = [instruments_of(protocol, table, "dp") for table in tables]
    running = (name for run in protocol.measurements for name in run.pumps)
    printed = bundle.read(report, protocol.file) if any(f.role == "image" for f in protocol.files) else None
    return Entry(
        id=campaign_id(files, main),
        report_id=campaign_id(printed.files, printed.main) if printed else campaign_id(files, main),
        replaces=[],
        added="",
        labreport=__version__,
        language=protocol.language,
        date=date.isoformat() if date else "",
        rig=rig,
        title=cover.title,
        group=cover.group,
        authors=list(cover.authors),
        institution=cover.institution,
        pumps={name: protocol.rig.pumps[name].number for name in running},
        units={name: protocol.units[name].symbol for name in ("flow", "dp")},
        accuracy_stated=all(read and all(gauge.accuracy for gauge, _, _ in read) for read in gauges),
        main=main,
        sources=places(list(files)),
        course=cover.course,
    )
