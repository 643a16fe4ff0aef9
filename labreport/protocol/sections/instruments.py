"""The key `rig.instruments`: ranges, resolutions and error limits."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from labreport.core.names import normalize_name
from labreport.core.units import NO_UNIT, Unit
from labreport.protocol.fields import Fields
from labreport.protocol.formulas.parser import NAME, canonical_name
from labreport.protocol.input_error import InputError, SkipSection
from labreport.protocol.model import Accuracy, Instrument
from labreport.protocol.schema import definition
from labreport.protocol.values.any_unit import any_unit
from labreport.protocol.values.lists import allowed, list_parses, only_parse
from labreport.protocol.values.measures import COLUMNS, Measure, column_measure
from labreport.protocol.values.numerals import numeral
from labreport.protocol.values.quantities import ParseContext, Quantity, read_quantity, scalar
from labreport.protocol.yaml.nodes import Items, Node, Scalar

Ends = TypeVar("Ends")

_FROM_TO = re.compile(r"(.*?\d[^\d]{0,12}?) ?(?:\.{2,3}|…|bis|to|[-–—]) ?([-−+]?[.,]?\d.*)")
_NUMBER = r"(\d{1,3}(?:[.,]\d{1,9})?|[.,]\d{1,9})"
_CLASS = re.compile(rf"(?:class|(?:genauigkeits|güte)?klasse|kl\.?|cl\.?) ?{_NUMBER}\b[ ,(]*(.*?)\)?")
_FULL_SCALE = r"f\.? ?s\.?[do]?|(?:of )?full[ -]scale|v\. ?e\.?w?\.?|(?:vom|des) (?:skalen)?endwerte?s?"
_SPAN = r"(?:of )?span|der (?:mess)?spanne"
_READING = r"(?:of )?(?:the )?(?:reading|rdg)\.?|o\.r\.|v\. ?m\.?w?\.?|(?:vom|des) messwerte?s?"
_PERCENT = re.compile(rf"{_NUMBER} ?% ?\(?(?:({_FULL_SCALE})|({_SPAN})|{_READING})?\)?")


def read_instruments(rig: Fields) -> dict[str, Instrument]:
    """Read the key `instruments`.

    A key that is no known column's is taken for an own column's, and checked once the tables are read.
    """
    known = {normalize_name(name) for name in COLUMNS}
    keys = [key.text for key, _ in rig.pairs("instruments")]
    own = [key for key in keys if normalize_name(key) not in known and NAME.fullmatch(key)]
    fields = rig.section("instruments", dict.fromkeys(own, definition.INSTRUMENT))
    instruments = (_read_instrument(name, fields) for name in fields.keys if name in fields)
    return {instrument.column: instrument for instrument in instruments}


def _read_instrument(name: str, instruments: Fields) -> Instrument:
    fields, measure = instruments.section(name), replace(column_measure(name), sign="any")
    takes_any_unit = not measure.kinds or "number" in measure.kinds
    unit = fields.scope.unit_for(measure)
    if takes_any_unit:  # the one unit that its keys name holds for their bare numbers too
        unit = _named_unit(fields)
        measure = replace(measure, bare=unit)
    ends = fields.read("range", lambda node: _read_range(node, measure, fields.scope))
    resolution = fields.read("resolution", lambda node: _read_difference(scalar(node), measure, fields.scope))
    span = (ends[0].value, ends[1].value) if ends else None
    accuracy = fields.read("accuracy", lambda node: _read_accuracy(scalar(node), measure, span, fields))
    if takes_any_unit and not unit and (resolution or (accuracy and accuracy.absolute)):
        unit = NO_UNIT
    return Instrument(
        column=canonical_name(name),
        location=instruments.keys[name].location,
        unit=ends[1].unit if ends else unit,
        type=fields.text("type"),
        make=fields.text("make"),
        number=fields.text("number"),
        range=span,
        resolution=resolution,
        accuracy=accuracy,
    )


def _named_unit(fields: Fields) -> Unit | None:
    """Return the unit in an instrument's range, resolution or accuracy. They must be of one kind."""
    units: list[Unit] = []
    for key in ("range", "resolution", "accuracy"):
        for cell in fields.items(key):
            if not isinstance(cell, Scalar):
                continue
            terms = re.split(r"[+±…]|\.{2,}| (?:bis|to) ", cell.text[:200])
            spelt = [found.unit for term in terms if (found := numeral(term.strip())) and found.unit]
            named = (any_unit(text) for text in spelt if key != "accuracy" or "%" not in text)
            for unit in filter(None, named):
                first = units[0] if units else unit
                if unit.dimension != first.dimension or (unit.kind == "speed") != (first.kind == "speed"):
                    mixed = InputError(cell.location, "mixed_units", units=[first.symbol, unit.symbol])
                    fields.scope.reader.refuse(mixed)
                units.append(unit)
    return units[0] if units else None


def _read_range(node: Node, measure: Measure, scope: ParseContext) -> tuple[Quantity, Quantity]:
    """Read `[15, 150]`, `[0, 1,6 bar]` or `15 … 150 l/min`. The upper end's unit also holds for the lower."""

    def read(cells: list[Scalar]) -> tuple[Quantity, Quantity]:
        if len(cells) != 2:
            raise InputError(node.location, "bad_range")
        high = read_quantity(cells[1], measure, scope)
        low = read_quantity(cells[0], measure, scope, high.unit)
        if low.value >= high.value:
            raise InputError(node.location, "bad_range")
        return low, high

    return range_ends(node, read)


def range_ends(node: Node, read: Callable[[list[Scalar]], Ends]) -> Ends:
    """Split a range into cells in the one way that `read` accepts."""
    single = node.items[0] if isinstance(node, Items) and len(node.items) == 1 else node
    if isinstance(single, Scalar) and (found := _FROM_TO.fullmatch(single.text[:100])):
        return read([single.part(found[1]), single.part(found[2], found.start(2))])
    return read(only_parse(node, allowed(list_parses(node), read)))


def _read_difference(cell: Scalar, measure: Measure, scope: ParseContext) -> float:
    """Read a step or a limit, to which a temperature scale's zero does not apply."""
    found = numeral(cell.text)
    if found and found.value < 0:
        raise InputError(cell.location, "negative", typed=cell.text)
    quantity = read_quantity(cell, measure, scope)
    return quantity.value - quantity.unit.offset


def _read_accuracy(
    cell: Scalar, measure: Measure, span: tuple[float, float] | None, fields: Fields
) -> Accuracy:
    """Read one limit, or a sum such as `0.5 % + 0.01 bar`."""
    text = re.sub(r"±|\+/?-", "", " ".join(cell.text.split())).strip()
    absolute = relative = 0.0
    for term in re.split(r" ?\+ ?", text[1:-1] if text[:1] + text[-1:] == "()" else text):
        shares = _shares(term.lower())
        if shares is None:
            if "%" in term or not numeral(term):
                raise InputError(cell.location, "bad_accuracy", typed=cell.text)
            absolute += _read_difference(cell.part(term), measure, fields.scope)
            continue
        of_reading, of_full_scale, of_span = shares
        if (of_full_scale or of_span) and span is None:
            raise SkipSection if "range" in fields else InputError(cell.location, "no_range", typed=cell.text)
        low, high = span or (0.0, 0.0)
        absolute += of_full_scale * max(high, high - low) + of_span * (high - low)
        relative += of_reading
    return Accuracy(cell.text, absolute, relative)


def _shares(term: str) -> tuple[float, float, float] | None:
    """Return a limit's fractions of the reading, of the full scale and of the span.

    >>> _shares("class 2 vdi/vde 3513"), _shares("klasse 2"), _shares("2 % fs")
    ((0.015, 0.005, 0.0), (0.0, 0.0, 0.02), (0.0, 0.02, 0.0))
    """
    found = _CLASS.fullmatch(term) or _PERCENT.fullmatch(term)
    if not found:
        return None
    share = float(found[1].replace(",", ".")) / 100
    if found.re is _PERCENT:
        return (0.0, share, 0.0) if found[2] else (0.0, 0.0, share) if found[3] else (share, 0.0, 0.0)
    if re.search("vdi|vde|3513", found[2]):
        return 0.75 * share, 0.25 * share, 0.0
    return (0.0, 0.0, share) if not found[2] or "837" in found[2] else None
