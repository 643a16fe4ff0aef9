"""Recognises units and names in their usual spellings."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import replace
from functools import lru_cache

from labreport.core.units import UNITS, Kind, Unit

PERCENT_SETTING = Unit("%", "setting", 1.0)

_OTHER_SPELLINGS = {
    "l/min": "lpm l/m dm3/min", "l/s": "lps dm3/s", "l/h": "lph dm3/h", "ml/s": "cm3/s cc/s",
    "ml/min": "cm3/min", "m³/h": "cbm/h cmh m3h", "m³/s": "m3s", "gpm": "gal/min usgpm usgal/min",
    "ft³/s": "cfs", "bar": "bars bares barg bar(g) barü bar(ü)", "mbar": "millibar millibars milibar mbarg",
    "Pa": "n/m2 pascal pascals pascales", "kPa": "kn/m2 kpag kilopascal kilopascals", "MPa": "n/mm2",
    "psi": "psig lbf/in2", "kp/cm²": "kgf/cm2 kg/cm2 at atü",
    "mmHg": "torr", "mWS": "mwc mwg mca mce mda", "mmWS": "mmwc mmwg mmca mmce",
    "inH₂O": "inwc inwg", "lbf·ft": "ftlbf ftlb ftlbs lbft", "lbf·in": "inlbf inlb inlbs lbin",
    "°": "deg degree degrees", "turns": "turn umdrehungen umdrehung umdr",
    "m": "meter metre meters metres metro metros mfs",
    "cm": "zentimeter centimeter centimetre centimeters centimetres centímetros",
    "mm": "millimeter millimetre millimeters millimetres milímetros", "kW": "kilowatt kilowatts kilovatios",
    "Hz": "hertz", "N·m": "newtonmeter newtonmetre newtonmeters newtonmetres",
    "ft": "feet foot pie pies fuß", "in": 'inch inches zoll pulgada pulgadas pulg "',
    "1/min": "u/min rpm upm rev/min r/min /min umdr/min",
    "1/s": "u/s rps rev/s /s", "W": "watt watts vatios", "hp": "bhp horsepower", "ml": "cm3", "l": "dm3",
    "m³": "cbm", "kg/m³": "g/l", "kg/dm³": "kg/l g/cm3 g/ml", "mPa·s": "cp", "mm²/s": "cst", "Pa·s": "ns/m2",
    "°C": "c degc gradc celsius grad", "°F": "f degf", "K": "kelvin", "%": "percent prozent pct",
}  # fmt: skip
_WORDS = (
    (r"lit(?:er|re|ro)s?|ltr", "l"), (r"minutes?|minuten|minutos?", "min"), (r"gallons?|galones", "gal"),
    (r"sec(?:onds?)?|sek(?:unden?)?|seg(?:undos?)?", "s"), (r"hours?|hr|std|stunden?|horas?", "h"),
    (r"per|pro|por", "/"), (r"of|de", ""),
    (r"mercury", "hg"), (r"water", "h2o"),
)  # fmt: skip
_WORD = re.compile(rf"(?<![a-z])(?:{'|'.join(f'({word})' for word, _ in _WORDS)})(?![a-z])")


def _plain(spelling: str) -> str:
    """Return `m3/s` for `m³ s⁻¹`, `m^3/sec` and the like."""
    text = unicodedata.normalize("NFKC", spelling.replace("º", "°").replace("˚", "°")).lower()
    text = _WORD.sub(lambda word: _WORDS[(word.lastindex or 0) - 1][1], text)
    text = re.sub(r"^(in|ft|lbf?|m?n)[-−–](?=[a-z])", r"\1", text)  # a torque, as in in-lb
    text = re.sub(r"[\s.·⋅∙*^{}_]", "", re.sub("[−–]", "-", text).replace("⁄", "/").replace("∕", "/"))
    return re.sub(r"/?(min|s|h)\(?-1\)?$", r"/\1", text).replace("kgm-3", "kg/m3").replace("h20", "h2o")


_BY_SPELLING = {
    _plain(spelling): unit
    for symbol, unit in UNITS.items()
    for spelling in (symbol, *_OTHER_SPELLINGS.get(symbol, "").split())
    if symbol
}
_ABSOLUTE = re.compile(r"(.+?)[ ,_]*(?:\(?abs(?:olute?)?\.?\)?|\(a\))|(m?bar|psi|[hkM]Pa) ?a", re.IGNORECASE)


@lru_cache(maxsize=1024)
def unit_named(spelling: str) -> Unit | None:
    """Return the unit of this spelling.

    >>> [unit_named(typed).symbol for typed in ("Ls-1", "m^3/h", "U/min", "MBAR", "rev.min-1")]
    ['l/s', 'm³/h', '1/min', 'mbar', '1/min']
    """
    if len(spelling) > 40 or spelling.strip() in ("mPa", "Mm", "MNm"):  # their case is their meaning
        return None
    if found := _ABSOLUTE.fullmatch(spelling.strip()):
        gauge = _BY_SPELLING.get(_plain(found[1] or found[2]))
        if gauge and gauge.kind == "pressure":
            return replace(gauge, symbol=f"{gauge.symbol} abs", absolute=True)
    return _BY_SPELLING.get(_plain(spelling))


def unit_if_kind(unit: Unit | None, kinds: Collection[Kind]) -> Unit | None:
    """Return the unit if it is of one of these kinds. For a speed, `%` is a drive's setting."""
    if unit is UNITS["%"] and "setting" in kinds:
        return PERCENT_SETTING
    if unit is UNITS["°C"] and "angle" in kinds:  # as `Grad` is read
        return UNITS["°"]
    return unit if unit and unit.kind in kinds else None


def symbols(kinds: Collection[Kind]) -> list[str]:
    return [symbol for symbol, unit in UNITS.items() if symbol and symbol == _symbol(unit, kinds)]


def _symbol(unit: Unit, kinds: Collection[Kind]) -> str | None:
    fitting = unit_if_kind(unit, kinds)
    return fitting.symbol if fitting else None
