"""The bag that takes an erased entry's place. It is built from what may stay, and never by deleting."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from labreport.archive import bag
from labreport.archive.entry import CAMPAIGN, RESULTS, Entry
from labreport.archive.folder import Archive, Stored, results_of
from labreport.archive.kept_keys import FINDING_FIELDS, RESULT_PARTS, RESULT_WORDS
from labreport.archive.people import PersonalWords
from labreport.archive.readings_copy import PROTOCOL_FILE, ReadingsCopy, tables_of
from labreport.core.errors import ProtocolError
from labreport.protocol import load_files
from labreport.protocol.file_types import text_id
from labreport.protocol.model import Protocol
from labreport.review.identity import group_key
from labreport.version import __version__

Json = dict[str, Any]


@dataclass(frozen=True)
class ErasedBag:
    entry: Entry
    payload: Mapping[str, bytes]  # its campaign.json is written from `entry`
    names_left: tuple[str, ...] = ()  # words of the rig's description that are also people's names

    def data(self) -> dict[str, bytes]:
        return {**self.payload, CAMPAIGN: self.entry.dumps()}

    def files(self) -> dict[str, bytes]:
        return bag.build_bag(self.data(), self.entry.bag_info())


def bare_record(old: Entry, when: str, reason: str) -> ErasedBag:
    """Return a bag that only says that an entry was erased. Its ids let `add` recognise the campaign."""
    entry = replace(
        empty_entry(old.id), report_id=old.report_id, text_id=old.text_id, replaces=old.replaces,
        added=when, erased=when, erasure_reason=reason,
    )  # fmt: skip
    return ErasedBag(entry, {})


def empty_entry(id: str) -> Entry:
    return Entry(
        id=id, report_id=id, replaces=[], added="", labreport=__version__, language="en", date="", rig="",
        title="", group="", authors=[], institution="", pumps={}, units={"flow": "l/min", "dp": "bar"},
        accuracy_stated=False, main="", sources={},
    )  # fmt: skip


def without_names(
    archive: Archive, stored: Stored, when: str, reason: str, refusal: str = "not_separable"
) -> ErasedBag:
    """Return a bag with an entry's rig, date and readings. The results keep their stored numbers."""
    old, results = stored.entry, results_of(stored)
    needed = {CAMPAIGN, RESULTS, bag.MANIFEST, *old.sources.values()}
    damaged = [fault.file for fault in bag.faults(stored.path) if fault.file in needed]
    if damaged or results is None:
        raise archive.refusal(stored.path, "erase_damaged", file=(*damaged, RESULTS)[0], id=old.id)
    try:
        protocol = sources_in(stored)
        personal = PersonalWords([*old.authors, protocol.report.supervisor, group_key(old.group)])
        copy = ReadingsCopy(protocol, personal)
        files = copy.files()
        is_faithful = _have_same_readings(protocol, load_files(files, PROTOCOL_FILE, old.language))
    except ProtocolError as error:
        raise archive.refusal(stored.path, refusal, id=old.id) from error
    if not is_faithful:
        raise archive.refusal(stored.path, refusal, id=old.id)
    sources = {name: f"data/sources/{name}" for name in files}
    entry = replace(
        bare_record(old, when, reason).entry, added=old.added, labreport=old.labreport, language=old.language,
        date=old.date, rig=old.rig, pumps=old.pumps, units=old.units, accuracy_stated=old.accuracy_stated,
        main=PROTOCOL_FILE, sources=sources, text_id=old.text_id or text_id(protocol.files),
    )  # fmt: skip
    payload = {sources[name]: data for name, data in files.items()}
    numbers = json.dumps(_kept_results(results, copy.renamed), ensure_ascii=False) + "\n"
    payload[RESULTS] = numbers.encode(errors="backslashreplace")
    names_left = PersonalWords(old.authors).found_in(b"".join(files.values()).decode())
    return ErasedBag(entry, payload, tuple(names_left))


def anonymous(archive: Archive, stored: Stored, when: str) -> ErasedBag:
    """Return an entry as it may be handed on: as an erasure leaves it, and without a reason."""
    if stored.entry.erased:
        return ErasedBag(replace(stored.entry, erasure_reason=""), archive.payload(stored))
    archive.require_intact(stored)
    return without_names(archive, stored, when, "", "not_anonymous")


def sources_in(stored: Stored) -> Protocol:
    """Load a bag's protocol, even if the bag's other files are damaged."""
    entry, present = stored.entry, bag.contents(stored.path)
    files = {typed: present[place].read_bytes() for typed, place in entry.sources.items() if place in present}
    return load_files(files, entry.main, entry.language)


def _have_same_readings(one: Protocol, other: Protocol) -> bool:
    """Whether both have the same rows and numbers. A column that only a diagram read is not in the frame."""
    first, second = tables_of(one), tables_of(other)
    if len(first) != len(second) or one.fluid.density != other.fluid.density:
        return False
    for table, copied in zip(first, second, strict=True):
        shared = table.frame.columns.intersection(copied.frame.columns)
        if not table.frame.index.equals(copied.frame.index):
            return False
        if not np.allclose(table.frame[shared], copied.frame[shared], rtol=1e-9, atol=0, equal_nan=True):
            return False
    return True


def _kept_results(results: Json, renamed: Callable[[str], str]) -> Json:
    kept: Json = {part: _numbers(results[part], renamed) for part in RESULT_PARTS if part in results}
    ids = {run["id"]: str(place) for place, run in enumerate(results["measurements"], 1)}
    for run, old in zip(kept["measurements"], results["measurements"], strict=True):
        run |= {"id": ids[old["id"]], "pumps": old["pumps"]}
    kept["findings"] = []
    for finding in results["findings"]:
        fields = {name: finding[name] for name in FINDING_FIELDS}
        place = finding["measurement"] and ids.get(finding["measurement"], "")
        kept["findings"].append({**fields, "measurement": place})
    return kept


def _numbers(value: Any, renamed: Callable[[str], str], field: str = "") -> Any:
    """Return nested data with None for every text that labreport did not choose."""
    if isinstance(value, dict):
        return {renamed(key): _numbers(inner, renamed, key) for key, inner in value.items()}
    if isinstance(value, list):
        return [_numbers(inner, renamed, field) for inner in value]
    if isinstance(value, str) and field not in RESULT_WORDS:
        return None
    return value
