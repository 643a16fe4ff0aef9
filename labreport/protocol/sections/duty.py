"""The key `evaluation.duty`: a load profile, and the price of energy."""

import re

from labreport.protocol.fields import Fields, needed
from labreport.protocol.input_error import InputError
from labreport.protocol.model import Load, LoadProfile
from labreport.protocol.schema import definition
from labreport.protocol.values.quantities import ParseContext, read_number, read_numeral, scalar
from labreport.protocol.yaml.nodes import Node

MOST_LOADS = 50
_HOUR = 3600.0
_HOUR_SYMBOL = re.compile(r"(?i)\s*(?:h|std\.?|stunden|hours?|horas?)(?:/a)?$")
_CURRENCY = r"[^\W\d_]{1,8}\.?|[A-Z]{0,2}[€$£¥]"
_PRICE = re.compile(rf"({_CURRENCY})?\s*([-−]?[\d.,]+)\s*({_CURRENCY})?(?:\s*/\s*(?i:kWh))?")


def read_duty(node: Node, scope: ParseContext) -> LoadProfile:
    fields = Fields(node, definition.DUTY, scope)
    if not fields.items("profile"):
        raise InputError(node.location, "missing_key", key="profile")
    if len(fields.items("profile")) > MOST_LOADS:
        raise InputError(fields.keys["profile"].location, "too_many_loads", limit=MOST_LOADS)
    loads = fields.each("profile", lambda item: _read_load(Fields(item, definition.LOAD, scope)))
    price, currency = fields.read("price", _read_price) or (None, "")
    return LoadProfile(tuple(loads), node.location, price, currency)


def _read_load(fields: Fields) -> Load:
    flow = fields.value("flow")
    duration = fields.read("hours", _read_duration)
    fields.require("flow")
    fields.require("hours")
    return Load(needed(flow), needed(duration), fields.location)


def _read_duration(node: Node) -> float:
    """Read hours. `2.000` and `2,000` are two thousand, since nobody counts thousandths of an hour."""
    cell = scalar(node)
    number = cell.part(_HOUR_SYMBOL.sub("", cell.text) or cell.text)
    read_number(number)  # refuses a unit and a sign
    return read_numeral(number).as_thousands().value * _HOUR


def _read_price(node: Node) -> tuple[float, str]:
    """Read `0.30`, `0,30 €`, `$0.15` or `30 ct/kWh` as a number and a currency."""
    cell = scalar(node)
    found = _PRICE.fullmatch(cell.text)
    if not found or (found[1] and found[3]):
        raise InputError(cell.location, "not_a_price", typed=cell.text)
    return read_number(cell.part(found[2], found.start(2))), found[1] or found[3] or ""
