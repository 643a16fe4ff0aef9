"""The keys `report`, `test` and `fluid`."""

import re
from collections.abc import Collection

from labreport.hydraulics import water
from labreport.protocol.fields import Fields, read_text
from labreport.protocol.input_error import InputError
from labreport.protocol.model import Conditions, Cover, Fluid
from labreport.protocol.sections.images import read_image
from labreport.protocol.sections.outline import read_outline
from labreport.protocol.values.dates import read_date, read_time
from labreport.protocol.values.quantities import read_numeral, scalar
from labreport.protocol.values.thousands import Decision, warn_of_value

_DENSITIES = (300, 20_000)  # kg/m³: from liquefied gas to beyond mercury
_LEAST_GAS_DENSITY = 0.01  # kg/m³
_AMBIENT = (45_000, 130_000)  # Pa: from the highest town to a deep mine
_WATER = re.compile(r"wasser|water|h[2₂]o", re.IGNORECASE)
_GAS = re.compile(
    r"^(?!.*(?:liquid|líquido|flüssig|liquefied|licuado|oil|öl)).*(?:luft\b|\baire?\b|gas\b"
    r"|stickstoff|nitr[oó]gen|argon|helium)",
    re.IGNORECASE,
)
_MIXTURE = re.compile(r"gl[yi][ck]|gemisch|mix|salz|salt|meer|sea|%", re.IGNORECASE)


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


def read_fluid(fields: Fields) -> Fluid:
    """Read the key `fluid`. What is not given is that of water at the fluid's temperature."""
    name, temperature = fields.text("name"), _read_temperature(fields)
    as_water = min(max(temperature, water.TEMPERATURES[0]), water.TEMPERATURES[1])
    density, viscosity = _read_density(fields, name) or water.density(as_water), water.viscosity(as_water)
    if typed := fields.quantity("viscosity"):
        viscosity = typed.value * (density if typed.unit.kind == "kinematic_viscosity" else 1)
    if name and "density" not in fields and (not _WATER.search(name) or _MIXTURE.search(name)):
        fields.scope.reader.note("assumed-water", "assumed_water", fields.keys["name"].location, name=name)
    given = frozenset(key for key in fields.keys if key in fields)
    return Fluid(density, viscosity, temperature, name, given, fields.value("vapour_pressure"))


def _read_temperature(fields: Fields) -> float:
    temperature = fields.value("temperature")
    if temperature is None:
        return Fluid.temperature
    low, high = (-273.15, 1000) if "density" in fields else water.TEMPERATURES
    if not low <= temperature <= high:
        fields.refuse_value("temperature", "not_liquid")
    return temperature


def _read_density(fields: Fields, name: str) -> float | None:
    """Read the density. One below that of any liquid needs a gas's name, since it is mostly a wrong unit."""
    quantity = fields.quantity("density")
    if quantity is None:
        return None
    cell, reader = scalar(fields.values["density"]), fields.scope.reader
    found, density, is_gas = read_numeral(cell), quantity.value, bool(_GAS.search(name))
    if found.doubtful and quantity.unit.symbol == "kg/m³" and (is_gas or density < _DENSITIES[0]):
        # The name goes before the way of writing. Without one, stored protocols keep their thousands.
        reader.notes = [note for note in reader.notes if note.location != cell.location]
        decision = Decision(has_thousands=not is_gas, is_settled=is_gas)
        density = decision.apply(found).value
        if not decision.is_settled:
            warn_of_value(found, decision, quantity.unit, cell, reader, "density")
    lowest = _LEAST_GAS_DENSITY if is_gas else _DENSITIES[0]
    if not lowest <= density <= _DENSITIES[1]:
        reader.refuse(InputError(cell.location, "odd_density", typed=cell.text))
    return density
