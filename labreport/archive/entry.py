"""What a bag says about its campaign, in `data/campaign.json`."""

import datetime
import json
from dataclasses import MISSING, asdict, dataclass, fields
from enum import IntEnum
from typing import Any, get_args, get_origin

from labreport.archive.names import short_slug
from labreport.core.units import UNITS
from labreport.i18n.locale import LANGUAGES

FIRST_FORMAT, FORMAT = 1, 2  # format 2 is for erased entries, the logbook, and an archive with either
CAMPAIGN, RESULTS, REPORT = "data/campaign.json", "data/results.json", "data/report.pdf"
_SINCE_FORMAT_2 = ("erased", "erasure_reason", "text_id")
# In the folder's name of an erased entry. No group's slug is as long as the first, and no date is the second.
_WITHOUT_NAMES, _ERASED = "without-names", "erased"


class Kept(IntEnum):
    """How much of its campaign an entry holds."""

    NOTHING = 0
    READINGS = 1
    EVERYTHING = 2

    @staticmethod
    def in_folder(name: str) -> "Kept":
        if name.startswith(f"{_ERASED}_"):
            return Kept.NOTHING
        return Kept.READINGS if f"_{_WITHOUT_NAMES}_" in name else Kept.EVERYTHING


class NewerFormat(Exception):
    """Holds the version of a format that this labreport does not know."""


@dataclass(frozen=True)
class Entry:
    """One archived campaign. Text that the protocol left out is ""."""

    id: str
    report_id: str  # the id of the sources in its PDF: another where images were scaled for print
    replaces: list[str]  # the ids of the entries that it corrects
    added: str
    labreport: str
    language: str
    date: str
    rig: str
    title: str
    group: str
    authors: list[str]
    institution: str
    pumps: dict[str, str]  # each pump that ran, to its serial number
    units: dict[str, str]  # `flow` and `dp`, as the report prints them
    accuracy_stated: bool  # of the gauges; without it, uncertainties are those of the scatter alone
    main: str  # the protocol's path as typed
    sources: dict[str, str]  # each path as typed, to its place in the bag
    course: str = ""
    report_check: str = ""  # "passed", or "failed" for a PDF that `review` rejects; 1.0.0 did not check
    erased: str = ""  # when
    erasure_reason: str = ""
    text_id: str = ""  # of an erased entry's former sources without their images

    @property
    def kept(self) -> Kept:
        if not self.erased:
            return Kept.EVERYTHING
        return Kept.READINGS if self.sources else Kept.NOTHING

    @property
    def format(self) -> int:
        return FORMAT if self.erased else FIRST_FORMAT

    @property
    def folder_name(self) -> str:
        if self.kept == Kept.NOTHING:
            return f"{_ERASED}_{self.id}"
        group = _WITHOUT_NAMES if self.erased else short_slug(self.group)
        return "_".join(filter(None, (self.date or "undated", short_slug(self.rig), group, self.id)))

    def bag_info(self) -> dict[str, str]:
        return {
            "External-Identifier": self.id,
            "External-Description": ", ".join(filter(None, (self.title, self.rig, self.group, self.date))),
            "Source-Organization": self.institution,
            "Bagging-Date": (self.erased or self.added)[:10],
            "Bag-Software-Agent": f"labreport {self.labreport}",
            "Labreport-Format": str(self.format),
        }

    def dumps(self) -> bytes:
        own = {name: it for name, it in asdict(self).items() if self.erased or name not in _SINCE_FORMAT_2}
        text = json.dumps({"format": self.format, **own}, ensure_ascii=False, indent=1)
        return (text + "\n").encode(errors="backslashreplace")

    @staticmethod
    def parse(data: bytes) -> "Entry":
        """Raise `ValueError` for what is no entry, or `NewerFormat`."""
        document = _DEFAULTS | load_versioned_json(data)
        if not all(_is(document.get(name), outer, inner) for name, outer, inner in _SHAPES):
            raise ValueError(CAMPAIGN)
        entry = Entry(*(document[name] for name, _, _ in _SHAPES))
        known = entry.language in LANGUAGES and all(entry.units.get(name) in UNITS for name in ("flow", "dp"))
        has_protocol = entry.main in entry.sources or entry.kept == Kept.NOTHING
        if not (known and entry.id.isalnum() and has_protocol):
            raise ValueError(CAMPAIGN)
        if entry.date and datetime.date.fromisoformat(entry.date).isoformat() != entry.date:
            raise ValueError(entry.date)
        return entry


_SHAPES = [(item.name, get_origin(item.type) or item.type, get_args(item.type)) for item in fields(Entry)]
_DEFAULTS = {item.name: item.default for item in fields(Entry) if item.default is not MISSING}


def load_versioned_json(data: bytes) -> dict[str, Any]:
    """Return a JSON object whose `format` this labreport reads."""
    document = json.loads(data)
    version = document.get("format") if isinstance(document, dict) else None
    if type(version) is not int or version < 1:
        raise ValueError("format")
    if version > FORMAT:
        raise NewerFormat(version)
    return dict(document)


def _is(value: Any, outer: Any, inner: tuple[Any, ...]) -> bool:
    if not isinstance(value, outer):
        return False
    items = value.values() if isinstance(value, dict) else value
    return not inner or all(isinstance(item, inner[-1]) for item in items)
