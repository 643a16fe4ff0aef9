"""What a column's header means, in German and English."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from labreport.core.columns import COLUMNS
from labreport.core.names import normalize_name
from labreport.protocol.formulas.parser import NAME, canonical_name
from labreport.protocol.values.any_unit import any_unit
from labreport.protocol.values.spelling import unit_if_kind, unit_named

# A symbol may stand for several columns. The unit tells which; without one, the first is meant.
_SYMBOLS: dict[str, list[str]] = {}
for _column in sorted(COLUMNS.values(), key=lambda column: column.name == "flow"):  # a bare V is a volume
    for _letter in _column.letters.split():
        _SYMBOLS.setdefault(_letter, []).append(_column.name)
_NEED_A_UNIT = ("m", "z", "p1", "p2", "T")
_FILLER = re.compile(
    r"pumpe?|motor|water|wasser|fluid|overall|total|measured|gemessen(er?)?|der|of|the|gauge|mean|average|avg"
    r"|mittlerer?|required|erforderlich(er?)?|requerid[oa]",
    re.IGNORECASE,
)
_BY_WORD = {
    normalize_name(word): name for name, column in COLUMNS.items() for word in (name, *column.headers.split())
}
_BRACKETED = re.compile(r"(.*?)\s*(?:\bin\s*)?[(\[{]\s*((?:[^()\[\]]|\(\w\))*?)\s*[)\]}]")
_BEFORE_UNIT = re.compile(r"\s+in\s+|\s*[/,:_]\s*|\s+")
_LABELLED = re.compile(
    rf"({NAME.pattern})(?: ?(?:in |/ ?)?[(\[](?:in )?(.*)[)\]]|(?: in | ?[/,] ?)(.+)| (.+))?:?", re.IGNORECASE
)
_SUBSCRIPT = re.compile(r"(?<=^[hq])(?:tot(?:al)?|ges(?:amt)?|pumpe?|bomba|man)$")  # as in Htotal and Qges
_TIMING = re.compile(r"(?:time|zeit|t)(\d{1,2})")


class Header(NamedTuple):
    text: str
    name: str | None  # the column that it stands for
    unit: str  # as typed, and perhaps not a known one


@lru_cache(maxsize=4096)
def read_header(text: str, unit_below: str = "") -> Header:
    """Split a header into the column's name and its unit.

    >>> [read_header(text)[1:] for text in ("Flow Rate Q [l/s]", "q_lps", "Δp in mbar", "T / °C", "Ventil")]
    [('flow', 'l/s'), ('flow', 'lps'), ('dp', 'mbar'), ('temperature', '°C'), (None, '')]
    """
    text = " ".join(text.split())
    splits = _splits(text.rstrip(":")) if len(text) <= 100 else []
    for label, unit in splits:
        name = _name(label, unit or unit_below)
        if name in ("p_in", "p_out") and unit_if_kind(unit_named(unit or unit_below), ["power"]):
            break  # `Pin [W]` and `Pout [kW]` are powers, and do not say which
        if name:
            return Header(text, name, unit or unit_below or (label if normalize_name(label) == "rpm" else ""))
    return Header(text, None, next((unit for _, unit in splits if unit), unit_below))


@lru_cache(maxsize=4096)
def split_label(text: str) -> tuple[str, str]:
    """Return the name by which a formula can read a header, and its unit; nothing if it is no single name.

    >>> [split_label(text) for text in ("U in V", "M₁ [N·m]", "h/cm", "Re", "Inlet pressure")]
    [('U', 'V'), ('M1', 'N·m'), ('h', 'cm'), ('Re', ''), ('', '')]
    """
    found = _LABELLED.fullmatch(" ".join(text.split())) if len(text) <= 100 else None
    if found is None or (found[4] and not any_unit(found[4])):
        return "", ""
    return canonical_name(found[1]), (found[2] or found[3] or found[4] or "").strip()


def is_phrase(text: str) -> bool:
    """Tell whether text is a known header as it stands."""
    return normalize_name(text) in _BY_WORD


def bare_unit(cell: str) -> str | None:
    """Return the unit of a cell that holds nothing else: `bar`, `[bar]`, `(bar)`, `in bar`."""
    if found := re.fullmatch(r"(?:in )?[(\[](.{0,20})[)\]]|in (.{1,20})", cell):
        return (found[1] or found[2] or "").strip()
    return cell if unit_named(cell) else None


def _splits(text: str) -> list[tuple[str, str]]:
    """Return the ways to part label and unit, the most certain first."""
    text = re.sub(r"(?i)(bar|psi|pa) ?\((?:a|abs\.?)\)$", r"\1 abs", text)
    if found := _BRACKETED.fullmatch(text):
        label, inside = found[1].rstrip("/ "), found[2].removeprefix("in ")
        if unit_named(inside):
            return [(label, inside)]
        # The brackets hold a symbol, as in `Flow (Q)`, or a unit that is misspelt.
        return _splits(label) if normalize_name(inside) in (*_SYMBOLS, *_BY_WORD, "") else [(label, inside)]
    gaps = [(text[: gap.start()], text[gap.end() :], gap[0].strip()) for gap in _BEFORE_UNIT.finditer(text)]
    known = [(label, unit) for label, unit, _ in gaps if unit_named(unit.replace("_", "/")) and unit != "in"]
    unknown = [(label, unit) for label, unit, gap in gaps if gap in ("in", "/") and " " not in unit]
    whole = [(text, "")]
    units = [(label, unit.replace("_", "/")) for label, unit in known]
    if normalize_name(text) in _BY_WORD:
        return whole + units
    says_its_unit = any(gap == "in" and unit_named(unit) for _, unit, gap in gaps)  # `P in W` is no `p_in`
    return units + unknown + ([] if says_its_unit else whole)


def _name(label: str, unit: str) -> str | None:
    words = re.findall(r"[^\s_,.()\[\]-]+", label)
    plain = [word for word in words if not _FILLER.fullmatch(word)]
    known = unit_named(unit) if unit else None
    for kept in (words, plain):
        key = normalize_name("".join(kept))
        if timing := _TIMING.fullmatch(key):
            return f"time{int(timing[1])}" if not known or known.kind == "time" else None
        if key in _BY_WORD:
            return _BY_WORD[key]
        key = key if key in _SYMBOLS else _SUBSCRIPT.sub("", key)
        if key in _SYMBOLS:
            if not known and ({key, label} & set(_NEED_A_UNIT)):
                return None
            names = _SYMBOLS[key]
            return next(
                (name for name in names if not known or unit_if_kind(known, COLUMNS[name].kinds)), None
            )
    return _beside_symbol(plain)


def _beside_symbol(words: list[str]) -> str | None:
    """Read `Inlet Pressure Pin` and `Q Volumenstrom`, but not `Head loss`."""
    for cut in range(1, len(words)):
        first, second = normalize_name("".join(words[:cut])), normalize_name("".join(words[cut:]))
        for word, symbol in ((first, second), (second, first)):
            name = _BY_WORD.get(word)
            short = len(unicodedata.normalize("NFD", symbol).replace("\u0307", "")) <= 2
            if name and (short or symbol in _SYMBOLS or _BY_WORD.get(symbol) == name):
                return name
    return None
