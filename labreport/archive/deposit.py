"""One campaign on its way into the archive: from a protocol, a PDF or a bag to a bag of this archive."""

import datetime
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from labreport.archive import bag, store
from labreport.archive.corrections import corrected_by
from labreport.archive.entry import CAMPAIGN, FORMAT, REPORT, RESULTS, Entry
from labreport.archive.folder import Archive, Stored
from labreport.archive.names import places
from labreport.evaluation import evaluate
from labreport.evaluation.instruments import read_on
from labreport.evaluation.results import serialize as results_document
from labreport.evaluation.results.run import Results
from labreport.protocol import bundle
from labreport.protocol.file_types import campaign_id
from labreport.protocol.model import Protocol
from labreport.report import pdf_bytes
from labreport.version import __version__

# Gives a bag's name and files, from what the archive holds at the moment of writing.
Packer = Callable[[list[Stored]], tuple[Entry, Mapping[str, bytes]]]


@dataclass(frozen=True)
class Deposited:
    stored: Stored
    is_new: bool


def sources_of(protocol: Protocol) -> tuple[dict[str, bytes], str]:
    """Return the files by path as typed, and the protocol's own path."""
    return {file.path: file.data for file in protocol.files}, protocol.files[0].path


def deposit(
    archive: Archive, protocol: Protocol, pdf: bytes | None = None, replaces: Sequence[str] = ()
) -> Deposited:
    """Archive a campaign, unless it is there. A given PDF is kept as it is; the results are always new."""
    id = campaign_id(*sources_of(protocol))
    return _once(archive, id, lambda: _packer(evaluate(protocol), pdf, replaces))


def deposit_bag(archive: Archive, source: Stored) -> Deposited:
    """Copy a bag from another archive or a backup, byte for byte."""
    files = archive.files(source)
    return _once(archive, source.entry.id, lambda: lambda _: (source.entry, files))


def _once(archive: Archive, id: str, prepare: Callable[[], Packer]) -> Deposited:
    """The slow work is done before the lock is taken, so another writer may come first."""
    found = _present(archive, archive.campaigns(), id)
    if found and store.is_settled(archive, found.path):
        return Deposited(found, is_new=False)
    pack = None if found else prepare()
    with store.writing_to(archive):
        campaigns = archive.campaigns()
        if found := _present(archive, campaigns, id):
            store.adopt(archive, found.path)
            return Deposited(found, is_new=False)
        entry, files = (pack or prepare())(campaigns)
        return Deposited(Stored(store.put(archive, entry.folder_name, files), entry), is_new=True)


def _present(archive: Archive, campaigns: list[Stored], id: str) -> Stored | None:
    """A damaged copy must not pass for a safe one: its owner might throw the original away."""
    found = next((stored for stored in campaigns if id in (stored.entry.id, stored.entry.report_id)), None)
    if found:
        archive.require_intact(found)
    return found


def _packer(results: Results, pdf: bytes | None, replaces: Sequence[str]) -> Packer:
    report = pdf or pdf_bytes(results)[0]
    described = _describe(results.protocol, report)
    sources = {described.sources[file.path]: file.data for file in results.protocol.files}
    text = results_document.dumps_portable(results)
    payload = {**sources, REPORT: report, RESULTS: text.encode(errors="backslashreplace")}
    document = json.loads(text)

    def pack(campaigns: list[Stored]) -> tuple[Entry, Mapping[str, bytes]]:
        corrected = sorted({*replaces, *corrected_by(described, document, campaigns)})
        now = datetime.datetime.now(datetime.UTC).isoformat(timespec="milliseconds")
        entry = replace(described, replaces=corrected, added=now)
        return entry, bag.build_bag({**payload, CAMPAIGN: entry.dumps()}, _info(entry))

    return pack


def _describe(protocol: Protocol, report: bytes) -> Entry:
    files, main = sources_of(protocol)
    cover, date = protocol.report, protocol.test.date or protocol.report.date
    tables = [run.readings for run in protocol.measurements if run.readings]
    gauges = [read_on(protocol, table, "dp") for table in tables]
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
        rig=protocol.rig.name,
        title=cover.title,
        group=cover.group,
        authors=list(cover.authors),
        institution=cover.institution,
        pumps={name: protocol.rig.pumps[name].number for name in running},
        units={name: protocol.units[name].symbol for name in ("flow", "dp")},
        accuracy_stated=all(read and all(gauge.accuracy for gauge, _, _ in read) for read in gauges),
        main=main,
        sources=places(list(files)),
    )


def _info(entry: Entry) -> dict[str, str]:
    return {
        "External-Identifier": entry.id,
        "External-Description": ", ".join(filter(None, (entry.title, entry.rig, entry.group, entry.date))),
        "Source-Organization": entry.institution,
        "Bagging-Date": entry.added[:10],
        "Bag-Software-Agent": f"labreport {entry.labreport}",
        "Labreport-Format": str(FORMAT),
    }
