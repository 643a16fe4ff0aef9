"""The keys `report` and `test`."""

import re
from collections.abc import Collection

from labreport.protocol.fields import Fields, read_text
from labreport.protocol.model import Conditions, Cover
from labreport.protocol.sections.images import read_image
from labreport.protocol.sections.outline import read_included, read_outline
from labreport.protocol.sections.symbols import read_symbols
from labreport.protocol.values.dates import read_date, read_time
from labreport.protocol.values.quantities import scalar

_AMBIENT = (45_000, 130_000)  # Pa: from the highest town to a deep mine


def read_cover(fields: Fields, text_keys: Collection[str]) -> Cover:
    sections, titles = read_outline(fields, text_keys)
    authors = fields.each("authors", lambda node: read_text(node, fields.scope))
    declaration = fields.choice("declaration")
    return Cover(
        title=fields.text("title"),
        institution=fields.text("institution"),
        course=fields.text("course"),
        term=fields.text("term"),
        exercise=fields.text("exercise"),
        group=fields.text("group"),
        authors=tuple(name for text in authors for name in _names(text, alone=len(authors) == 1)),
        supervisor=fields.text("supervisor"),
        place=fields.text("place"),
        date=fields.read("date", lambda node: read_date(scalar(node))),
        logo=fields.read("logo", lambda node: read_image(node, fields.scope)),
        declaration=declaration == "true" if declaration else bool(authors),
        length="short" if fields.choice("length") == "short" else "full",
        sections=sections,
        titles=titles,
        symbols=fields.read("symbols", lambda node: read_symbols(node, fields.scope)) or {},
        include=fields.read("include", read_included) or (),
    )


def _names(text: str, alone: bool) -> list[str]:
    """Split `Name 1, Name 2`, but not `Surname, Forename`."""
    names = [name.strip() for name in re.split(r"[;\n]" if re.search(r"[;\n]", text) else ",", text)]
    several = ";" in text or "\n" in text or len(names) > 2 or all(" " in name for name in names)
    return list(filter(None, names)) if alone and several else [text]


def read_conditions(fields: Fields) -> Conditions:
    return Conditions(
        date=fields.read("date", lambda node: read_date(scalar(node))),
        start=fields.read("start", lambda node: read_time(scalar(node))),
        end=fields.read("end", lambda node: read_time(scalar(node))),
        place=fields.text("place"),
        system_pressure=fields.value("system_pressure"),
        remarks=fields.text("remarks"),
        barometer=_read_barometer(fields),
    )


def _read_barometer(fields: Fields) -> float | None:
    pressure = fields.value("barometer")
    if pressure and not _AMBIENT[0] <= pressure <= _AMBIENT[1]:
        fields.refuse_value("barometer", "odd_barometer")
    return pressure
