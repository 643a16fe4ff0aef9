"""A guarantee's tolerance, with the signs that data sheets write."""

import re

from labreport.protocol.input_error import InputError
from labreport.protocol.model import Tolerance
from labreport.protocol.values.measures import FRACTION
from labreport.protocol.values.quantities import ParseContext, read_quantity, scalar
from labreport.protocol.yaml.nodes import Node, Scalar

_BOTH = re.compile(r"^(?:±|\+\s*/?\s*[-−–]|[-−–]\s*/?\s*\+)\s*")
_SIDE = r"([-−–+]?)\s*(\d+(?:[.,]\d+)?)\s*%?"
_TWO_SIDES = re.compile(rf"{_SIDE}\s*(?:/|…|\.\.\.?|;|to|bis|a|(?=[-−–+]))\s*{_SIDE}")


def read_tolerance(node: Node, scope: ParseContext) -> Tolerance:
    """Read `8 %` or `±8 %` as both sides, `+6 %` or `−5 %` as one, and `−3/+8 %` or `0 to +6 %` as two."""
    cell = scalar(node)
    text = cell.text.strip()
    if two := _TWO_SIDES.fullmatch(text):
        return _two_sides(cell, two, scope)
    is_both = bool(_BOTH.match(text)) or not text.startswith(tuple("+-−–"))
    share = _share(cell, _BOTH.sub("", text).lstrip("+-−– "), scope)
    if is_both:
        return Tolerance(share, share)
    return Tolerance(0.0, share) if text.startswith("+") else Tolerance(share, 0.0)


def _two_sides(cell: Scalar, found: re.Match[str], scope: ParseContext) -> Tolerance:
    first_sign, first, second_sign, second = found.groups()
    unit = " %" * ("%" in cell.text)
    # In `0–6 %` the dash may be a minus or stand for "to".
    is_range = (
        not first_sign and second_sign not in ("", "+") and not re.search(r"[/….;a-z]\s*[-−–]", cell.text)
    )
    signed = (
        _share(cell, digits + unit, scope) * (1 if sign in ("", "+") else -1)
        for sign, digits in ((first_sign, first), (second_sign, second))
    )
    low, high = sorted(signed)
    if is_range or low > 0 or high < 0:
        raise InputError(cell.location, "tolerance_sides", typed=cell.text)
    return Tolerance(abs(low), abs(high))


def _share(cell: Scalar, text: str, scope: ParseContext) -> float:
    share = read_quantity(cell.part(text), FRACTION, scope).value
    if share >= 1:
        raise InputError(cell.location, "over_hundred", typed=cell.text)
    return share
