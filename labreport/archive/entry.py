"""What a bag says about its campaign, in `data/campaign.json`."""

import datetime
import json
from dataclasses import MISSING, asdict, dataclass, fields
from typing import Any, get_args, get_origin

from labreport.archive.names import short_slug
from labreport.core.units import UNITS
from labreport.i18n.locale import LANGUAGES

FORMAT = 1
CAMPAIGN, RESULTS, REPORT = "data/campaign.json", "data/results.json", "data/report.pdf"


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

    @property
    def folder_name(self) -> str:
        parts = (self.date or "undated", short_slug(self.rig), short_slug(self.group), self.id)
        return "_".join(filter(None, parts))

    def dumps(self) -> bytes:
        text = json.dumps({"format": FORMAT, **asdict(self)}, ensure_ascii=False, indent=1)
        return (text + "\n").encode(errors="backslashreplace")

    @staticmethod
    def parse(data: bytes) -> "Entry":
        """Raise `ValueError` for what is no entry, or `NewerFormat`."""
        document = _DEFAULTS | load_versioned_json(data)
        if not all(_is(document.get(name), outer, inner) for name, outer, inner in _SHAPES):
            raise ValueError(CAMPAIGN)
        entry = Entry(*(document[name] for name, _, _ in _SHAPES))
        known = entry.language in LANGUAGES and all(entry.units.get(name) in UNITS for name in ("flow", "dp"))
        if not (known and entry.id.isalnum() and entry.main in entry.sources):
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
