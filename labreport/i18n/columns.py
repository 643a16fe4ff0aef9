"""The label and the printed symbol of any column, known or the user's own."""

import re

from labreport.core.columns import column_type
from labreport.i18n.wording import Wording

_LETTERS = "alpha beta gamma delta epsilon zeta eta theta lambda mu nu xi pi rho sigma tau phi psi omega"
_GREEK = dict(zip(_LETTERS.split(), "αβγδεζηθλμνξπρστφψω", strict=True))
_SIMILARITY_NUMBERS = ("Re", "Fr", "Eu", "We", "Ma", "Pr", "Nu", "St", "Sr", "Th")
_RESULT_SYMBOLS = {
    "hydraulic_power": "*P*~hyd~",
    "p_vapour": "*p*~v~",
    "pump_efficiency": "*η*~P~",
    "overall_efficiency": "*η*~tot~",
}


def column_label(name: str, words: Wording) -> str:
    """Return a column's name in words. One that the wording lacks is called by its own name."""
    known = column_type(name)
    key = f"columns.label.{known.name if known else name}"
    return words(key) if key in words else name


def column_symbol(name: str, words: Wording) -> str:
    """Return a column's symbol, with *italics* and ~subscripts~. Names hold only letters, digits and `_`.

    >>> [column_symbol(name, Wording("en")) for name in ("p_in", "time2", "M1", "eta_mot", "Re", "venturi")]
    ['*p*~in~', '*t*~2~', '*M*~1~', '*η*~mot~', '*Re*', 'venturi']
    """
    known = column_type(name)
    if (key := f"columns.symbol.{name}") in words:
        return words(key)
    if known:
        repeat = name.removeprefix(known.name)
        return known.symbol + (f"~{repeat}~" if repeat else "")
    if name in _RESULT_SYMBOLS:
        return _RESULT_SYMBOLS[name]
    letter, index = split_symbol(name)
    main = letter if len(letter) > 2 else f"Δ*{letter[1]}*" if letter[:-1] == "Δ" else f"*{letter}*"
    return main + (f"~{index}~" if index else "")


def split_symbol(name: str) -> tuple[str, str]:
    """Return an own name's main part and its subscript. A Greek letter's name becomes that letter.

    >>> [split_symbol(name) for name in ("rho_Hg", "n2", "Cd", "dp_valve", "power_factor")]
    [('ρ', 'Hg'), ('n', '2'), ('C', 'd'), ('Δp', 'valve'), ('power factor', '')]
    """
    function = re.fullmatch(r"(cos|sin|tan)_?(\w+)", name)
    if function and function[2] in _GREEK:
        return f"{function[1]} {_GREEK[function[2]]}", ""
    found = re.fullmatch(r"([^\W\d_]+)(?:_(\w+)|(\d+))?", name)
    if not found or (len(found[1]) > 2 and found[1] not in _GREEK):
        return name.replace("_", " ").strip(), ""
    letter, index = _GREEK.get(found[1], found[1]), (found[2] or found[3] or "").replace("_", ",")
    if letter in ("dp", "dh", "dz", "dt", "dT", "dH"):
        return f"Δ{letter[1]}", index
    if len(letter) == 2 and letter[1].islower() and letter not in _SIMILARITY_NUMBERS:
        return letter[0], ",".join(filter(None, (letter[1], index)))
    return letter, index
