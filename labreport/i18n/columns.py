"""The label and the printed symbol of any column, known or the user's own."""

import re

from labreport.core.columns import column_type
from labreport.i18n.wording import Wording

_LETTERS = "alpha beta gamma delta epsilon zeta eta theta lambda mu nu xi pi rho sigma tau phi psi omega"
_GREEK = dict(zip(_LETTERS.split(), "αβγδεζηθλμνξπρστφψω", strict=True))
_RESULT_SYMBOLS = {
    "hydraulic_power": "*P*~h~",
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
    return (f"*{letter}*" if len(letter) <= 2 else letter) + (f"~{index}~" if index else "")


def split_symbol(name: str) -> tuple[str, str]:
    """Return an own name's main part and its subscript. A Greek letter's name becomes that letter.

    >>> [split_symbol(name) for name in ("rho_Hg", "n2", "t_tank", "power_factor")]
    [('ρ', 'Hg'), ('n', '2'), ('t', 'tank'), ('power factor', '')]
    """
    found = re.fullmatch(r"([^\W\d_]+)(?:_(\w+)|(\d+))?", name)
    if not found or (len(found[1]) > 2 and found[1] not in _GREEK):
        return name.replace("_", " ").strip(), ""
    return _GREEK.get(found[1], found[1]), (found[2] or found[3] or "").replace("_", ",")
